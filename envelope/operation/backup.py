"""The whole database in one file that SQLite and PostgreSQL both read.

A backup is a zip of one JSON Lines file a table, and names the migrations that had been applied. A restore
builds that very schema, fills it and migrates onwards, so every later release can read it.
"""

import json
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Any

from django.core.exceptions import ValidationError
from django.core.management.color import no_style
from django.db import DatabaseError, connection, transaction
from django.db.migrations import Migration
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.recorder import MigrationRecorder
from django.db.migrations.state import ProjectState

from calc.engine.core.messages import sentence
from envelope.operation.installation import migrate

_NEWER_DATABASE = "This database is from a newer release (it has {migration}). Upgrade Envelope first."
_NEWER_BACKUP = "This backup is from a newer release (it has {migration}). Upgrade Envelope first."
_MANIFEST = "envelope-backup.json"
_BYTES_AT_ONCE = 200_000
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    EOFError,
    AttributeError,
    KeyError,
    TypeError,
    ValueError,
    ValidationError,
)


class BackupError(Exception):
    pass


def write_backup(file: IO[bytes]) -> int:
    """Write the database as it is at one moment, without holding up its users. Return the number of rows."""
    rows = 0
    with _snapshot(), zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        loader = MigrationExecutor(connection).loader
        applied = sorted(loader.applied_migrations)
        if not applied:
            raise BackupError("This database is empty. Check ENVELOPE_HOME and DATABASE_URL.")
        _require_known(applied, loader.graph.nodes, _NEWER_DATABASE)
        archive.writestr(_MANIFEST, json.dumps({"migrations": applied}))
        for model in _tables(loader.project_state(applied)):
            with archive.open(_member(model), "w", force_zip64=True) as member:
                for row in model._base_manager.order_by("pk").iterator(chunk_size=100):
                    member.write(json.dumps(_values(row)).encode() + b"\n")
                    rows += 1
    return rows


def restore_backup(file: IO[bytes]) -> int:
    """Replace the database with the backup, or leave it untouched. Return the number of rows."""
    try:
        with zipfile.ZipFile(file) as archive, connection.constraint_checks_disabled(), transaction.atomic():
            applied = [tuple(key) for key in json.loads(archive.read(_MANIFEST))["migrations"]]
            models = _tables(_empty_schema(applied))
            rows = sum(_fill(model, archive) for model in models)
            connection.check_constraints()
            _execute(connection.ops.sequence_reset_sql(no_style(), models))
            _apply(_pending())
            migrate()  # only what follows every migration is left, such as the permissions of new models
    except _DAMAGE as error:
        raise BackupError(
            sentence("This file is damaged or is not an Envelope backup: {error}", error=error)
        ) from None
    except DatabaseError as error:
        raise BackupError(sentence("The database refused the backup: {error}", error=error)) from None
    return rows


@contextmanager
def _snapshot() -> Iterator[None]:
    # Django's own transactions take SQLite's write lock, which a long read must not.
    _execute(["BEGIN ISOLATION LEVEL REPEATABLE READ" if connection.vendor == "postgresql" else "BEGIN"])
    try:
        yield
    finally:
        _execute(["ROLLBACK"])


def _require_known(applied: list[Any], known: Any, refusal: str) -> None:
    if unknown := [".".join(key) for key in applied if key not in known]:
        raise BackupError(sentence(refusal, migration=unknown[0]))


def _empty_schema(applied: list[Any]) -> ProjectState:
    """Drop Envelope's tables, and make them anew as they were after the migrations `applied`."""
    ours = {*connection.introspection.django_table_names(), MigrationRecorder.Migration._meta.db_table}
    drop = connection.SchemaEditorClass.sql_delete_table
    existing = ours.intersection(connection.introspection.table_names())
    _execute([drop % {"table": connection.ops.quote_name(table)} for table in existing])
    _require_known(applied, MigrationExecutor(connection).loader.graph.nodes, _NEWER_BACKUP)
    state = _apply(
        [migration for migration in _pending() if (migration.app_label, migration.name) in applied]
    )
    # Rows that a migration adds are in the backup too.
    _execute(connection.ops.sql_flush(no_style(), [model._meta.db_table for model in _tables(state)]))
    return state


def _pending() -> list[Migration]:
    executor = MigrationExecutor(connection)
    return [migration for migration, _ in executor.migration_plan(executor.loader.graph.leaf_nodes())]


def _apply(migrations: list[Migration]) -> ProjectState:
    """Apply them within the restore's one transaction, each as if it had a transaction of its own."""

    def as_if_committed(event: str, *_: Any) -> None:
        # PostgreSQL alters no table whose checks are pending, and keeps a foreign key that a migration adds
        # immediate until the commit, when tables could be filled in one order only. This checks and defers all.
        if event == "apply_success" and connection.vendor == "postgresql":
            connection.check_constraints()

    plan = [(migration, False) for migration in migrations]
    return MigrationExecutor(connection, as_if_committed).migrate([], plan)


def _tables(state: ProjectState) -> list[Any]:
    """Return a model for each table. Sessions stay out: each is a way in, and no one's work."""
    models = state.apps.get_models(include_auto_created=True)
    return [m for m in models if m._meta.managed and not m._meta.proxy and m._meta.app_label != "sessions"]


def _member(model: Any) -> str:
    return f"{model._meta.label_lower}.jsonl"


def _values(row: Any) -> dict[str, Any]:
    return {
        field.attname: None if field.value_from_object(row) is None else field.value_to_string(row)
        for field in row._meta.local_concrete_fields
        if not field.generated
    }


def _fill(model: Any, archive: zipfile.ZipFile) -> int:
    fields = {field.attname: field for field in model._meta.local_concrete_fields}
    for field in fields.values():  # these models are ours alone, and timestamps must stay as they were
        field.auto_now = field.auto_now_add = False
    rows = 0
    with archive.open(_member(model)) as member:
        while lines := member.readlines(_BYTES_AT_ONCE):
            model._base_manager.bulk_create(
                model(**{name: fields[name].to_python(value) for name, value in json.loads(line).items()})
                for line in lines
            )
            rows += len(lines)
    return rows


def _execute(statements: list[str]) -> None:
    with connection.cursor() as cursor:
        for statement in statements:
            cursor.execute(statement)
