import io
import json
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.apps import apps
from django.contrib.admin.models import ADDITION, LogEntry
from django.contrib.auth.models import Group, Permission
from django.core.management import CommandError, call_command
from django.db import connection

from calc.models import Chunk, Run
from envelope.accounts.models import Token, User
from envelope.exchange.models import RememberedMatch
from envelope.operation import backup as backups
from envelope.operation.backup import write_backup
from tests.installation import Installation, posix_only
from tests.office import client_of, furnish
from tests.services import new_database

pytestmark = pytest.mark.django_db(transaction=True)


def everything():
    """Read each table through the ORM, not through the backup's own code."""
    models = apps.get_models(include_auto_created=True)
    return {model._meta.label: list(model._base_manager.order_by("pk").values()) for model in models}


def contents(file):
    with zipfile.ZipFile(file) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def rows_in(file):
    """Each database has its own order for rows and for the keys of JSON."""
    return {
        name: sorted(json.dumps(json.loads(line), sort_keys=True) for line in text.splitlines())
        for name, text in contents(file).items()
    }


def rewritten(file, changes):
    members = contents(file) | changes
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, text in members.items():
            if text is not None:
                archive.writestr(name, text)
    return stream.getvalue()


@pytest.fixture
def stored(owner):
    owner.groups.add(Group.objects.create(name='دیوار\u2028\n"wall"'))
    Token.issue(owner, "Nightly")
    run = Run.objects.create(owner=owner, kind="hourly", chunk_count=1, packed_inputs=bytes(range(256)))
    Chunk.objects.create(run=run, index=0, progress=0.1 + 0.2)


@pytest.fixture
def backup(stored, tmp_path):
    call_command("backup", tmp_path / "backup.zip")
    return tmp_path / "backup.zip"


@pytest.fixture
def whole_office(db):
    """A row in every table: what the API stores, and what only the admin and the imports do."""
    owner = furnish().users["owner"]
    permission = Permission.objects.get(codename="change_material")
    curators = Group.objects.create(name='دیوار\u2028\n"wall"')
    curators.permissions.add(permission)
    owner.groups.add(curators)
    owner.user_permissions.add(permission)
    LogEntry.objects.log_actions(owner.pk, [curators], ADDITION)
    RememberedMatch.objects.create(owner=owner, name="gyp. bd", use="material", material="plasterboard")
    curator = User.objects.create_superuser("curator")
    published = {"name": "Cork", "source": "A data sheet", "conductivity": 0.04, "state": "published"}
    reply = client_of(curator).post("/api/v1/materials/", published, headers={"Idempotency-Key": "cork"})
    assert reply.status_code == 201


def test_every_kind_of_stored_thing_comes_back_exactly(whole_office, tmp_path):
    before = everything()
    assert [table for table, rows in before.items() if not rows] == [], "add one of each to `whole_office`"
    call_command("backup", tmp_path / "backup.zip")
    User.objects.all().delete()
    User.objects.create_user("later")
    call_command("restore", tmp_path / "backup.zip", "--replace")
    assert everything() == before | {"sessions.Session": []}
    assert User.objects.create_user("next").pk > before["accounts.User"][-1]["id"]


@pytest.mark.parametrize("backwards", [False, True])
def test_the_tables_can_be_filled_in_any_order(whole_office, tmp_path, monkeypatch, backwards):
    """Of any two tables, each is filled first in one of these orders."""
    tables = backups._tables
    monkeypatch.setattr(
        backups, "_tables", lambda state: sorted(tables(state), key=backups._member, reverse=backwards)
    )
    before = everything()
    call_command("backup", tmp_path / "backup.zip")
    call_command("restore", tmp_path / "backup.zip", "--replace")
    assert everything() == before | {"sessions.Session": []}


def test_an_office_moves_between_the_databases_under_any_hash_seed(whole_office, tmp_path, postgres_url):
    """Python's hash seed sets the order in which Django lists the tables."""
    call_command("backup", tmp_path / "original.zip")
    latest = "original.zip"
    for seed, on_postgresql in enumerate([True, True, False, True, True]):
        with new_database(postgres_url) as url:
            database = {"DATABASE_URL": url} if on_postgresql else {}
            elsewhere = Installation(tmp_path / f"home-{seed}", PYTHONHASHSEED=str(seed), **database)
            elsewhere.run("restore", latest)
            elsewhere.run("backup", latest := f"{seed}.zip")
        assert rows_in(tmp_path / latest) == rows_in(tmp_path / "original.zip")


def test_a_backup_is_of_one_moment_and_holds_up_no_save(stored):
    def save():
        Token.issue(User.objects.create_user("meanwhile"), "Meanwhile")
        connection.close()

    class Interrupted(io.BytesIO):
        def write(self, data):
            if not self.getvalue():
                with ThreadPoolExecutor() as elsewhere:
                    elsewhere.submit(save).result()
            return super().write(data)

    write_backup(file := Interrupted())
    assert User.objects.count() == 2
    assert b"meanwhile" not in b"".join(contents(file).values()).lower()


def test_a_backup_of_an_older_schema_is_migrated(stored, tmp_path):
    call_command("migrate", "admin", "0001", verbosity=0)
    call_command("migrate", "calc", "zero", verbosity=0)
    call_command("backup", tmp_path / "old.zip")
    call_command("restore", tmp_path / "old.zip", "--replace")
    assert (Token.objects.get().name, Run.objects.count()) == ("Nightly", 0)


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda file: b"", "not an Envelope backup"),
        (lambda file: file.read_bytes()[:-100], "damaged"),
        (lambda file: rewritten(file, {"calc.run.jsonl": None}), "damaged"),
        (lambda file: rewritten(file, {"calc.run.jsonl": "[1]"}), "damaged"),
        (lambda file: rewritten(file, {"accounts.user.jsonl": ""}), "refused"),
        (
            lambda file: rewritten(file, {"envelope-backup.json": '{"migrations": [["calc", "9999"]]}'}),
            "newer release",
        ),
    ],
    ids=["empty", "cut short", "table missing", "not a row", "rows missing", "from the future"],
)
def test_a_bad_backup_changes_nothing(backup, damage, message):
    backup.write_bytes(damage(backup))
    User.objects.create_user("later")
    before = everything()
    with pytest.raises(CommandError, match=message):
        call_command("restore", backup, "--replace")
    assert everything() == before


def test_nothing_is_overwritten_unasked(backup):
    with pytest.raises(CommandError, match="--replace"):
        call_command("restore", backup)
    with pytest.raises(CommandError, match="exists already"):
        call_command("backup", backup)


@posix_only
def test_only_its_maker_can_read_a_backup(backup):
    assert backup.stat().st_mode & 0o077 == 0
