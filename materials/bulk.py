"""Storing many rows through one prepared statement.

An import holds SQLite's only write lock while its rows are stored, and other writers give up after 30 s.
`bulk_create` prepares each value by itself, and holds the lock about twice as long.
"""

from collections.abc import Sequence
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import DateTimeField, JSONField, Model


def insert(rows: Sequence[Model], *, update_conflicts: bool = False) -> None:
    """Store rows of one model. With `update_conflicts`, each replaces the stored row that has its id."""
    if not rows:
        return
    connection, model = connections[DEFAULT_DB_ALIAS], rows[0]._meta
    fields = [field for field in model.concrete_fields if not field.auto_created]
    names = [f'"{field.column}"' for field in fields]
    slots = ", ".join(["%s"] * len(fields))
    statement = f'INSERT INTO "{model.db_table}" ({", ".join(names)}) VALUES ({slots})'
    if update_conflicts:
        settings = ", ".join(f"{name} = excluded.{name}" for name in names if name != '"id"')
        statement += f" ON CONFLICT (id) DO UPDATE SET {settings}"
    columns = [_column(field, rows, connection) for field in fields]
    with connection.cursor() as cursor:
        cursor.executemany(statement, list(zip(*columns, strict=True)))


def _column(field: Any, rows: Sequence[Model], connection: Any) -> list[Any]:
    values = [getattr(row, field.attname) for row in rows]
    if isinstance(field, JSONField | DateTimeField):  # the driver takes text and numbers as they are
        return [field.get_db_prep_save(value, connection) for value in values]
    return values
