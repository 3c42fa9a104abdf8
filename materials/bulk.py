"""Writing many rows through one prepared statement. For a wide table the ORM takes several times as long."""

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache, partial
from typing import Any

import msgspec
from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import DateTimeField, JSONField, Model


@contextmanager
def collector_paused() -> Iterator[None]:
    """The rows of a long table all stay alive, and looking for garbage among them takes a third of the time."""
    if not gc.isenabled():  # whoever paused it starts it again
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


def insert(rows: Sequence[Model]) -> None:
    if rows:
        fields = [field for field in rows[0]._meta.concrete_fields if not field.auto_created]
        columns, slots = ", ".join(f'"{field.column}"' for field in fields), ", ".join(["%s"] * len(fields))
        _execute(f'INSERT INTO "{rows[0]._meta.db_table}" ({columns}) VALUES ({slots})', rows, fields)


def update(rows: Sequence[Model]) -> None:
    if rows:
        key, *fields = rows[0]._meta.concrete_fields
        settings = ", ".join(f'"{field.column}" = %s' for field in fields)
        _execute(
            f'UPDATE "{rows[0]._meta.db_table}" SET {settings} WHERE "{key.column}" = %s',
            rows,
            [*fields, key],
        )


def _execute(statement: str, rows: Sequence[Model], fields: Sequence[Any]) -> None:
    connection = connections[DEFAULT_DB_ALIAS]
    columns = []
    for field in fields:
        values = [getattr(row, field.attname) for row in rows]
        if isinstance(field, JSONField):
            values = [None if v is None else msgspec.json.encode(v).decode() for v in values]
        elif isinstance(field, DateTimeField):
            values = list(map(cache(partial(field.get_db_prep_save, connection=connection)), values))
        columns.append(values)
    with connection.cursor() as cursor:
        cursor.executemany(statement, list(zip(*columns, strict=True)))
