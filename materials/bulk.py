"""Making many rows, and writing them through one prepared statement. The ORM takes several times as long."""

import gc
from collections.abc import Container, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache, partial
from operator import attrgetter, itemgetter
from typing import Any, TypeVar

import msgspec
from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import DateTimeField, JSONField, Model
from django.db.models.base import ModelState

M = TypeVar("M", bound=Model)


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


def instance(model: type[M], values: dict[str, Any], stored: bool = False) -> M:
    """Return `model(**values)`, without signals or checks. A foreign key goes by its column: `owner_id`."""
    row = model.__new__(model)
    row.__dict__ = _defaults(model) | values
    for name, default in _fresh_defaults(model):
        if name not in values:
            setattr(row, name, default())
    row._state = ModelState()
    if stored:
        row._state.adding, row._state.db = False, DEFAULT_DB_ALIAS
    return row


@cache
def _defaults(model: type[Model]) -> dict[str, Any]:
    return {field.attname: field.get_default() for field in model._meta.concrete_fields}


@cache
def _fresh_defaults(model: type[Model]) -> list[tuple[str, Any]]:
    """Those that no two rows may share: an id, a time, a list."""
    return [
        (f.attname, f.default) for f in model._meta.concrete_fields if f.has_default() and callable(f.default)
    ]


def insert(rows: Sequence[Model]) -> None:
    if rows:
        insert_values(type(rows[0]), list(map(vars, rows)))


def insert_values(model: type[Model], rows: Sequence[dict[str, Any]]) -> None:
    """Store rows that each hold a value for every column, but for an automatic id."""
    if rows:
        fields = [field for field in model._meta.concrete_fields if not field.auto_created]
        columns = _columns(fields, map(itemgetter(*(field.attname for field in fields)), rows))
        # SQLite's driver is slow to pass on a None.
        filled = {name: values for name, values in columns.items() if values.count(None) < len(rows)}
        slots = ", ".join(["%s"] * len(filled))
        _execute(
            f'INSERT INTO "{model._meta.db_table}" ({", ".join(filled)}) VALUES ({slots})', filled.values()
        )


def update(rows: Sequence[Model], unchanged: Container[str] = ()) -> None:
    if rows:
        key, *others = rows[0]._meta.concrete_fields
        fields = [*(field for field in others if field.name not in unchanged), key]
        columns = _columns(fields, map(attrgetter(*(field.attname for field in fields)), rows))
        *settings, which = (f"{name} = %s" for name in columns)
        _execute(
            f'UPDATE "{rows[0]._meta.db_table}" SET {", ".join(settings)} WHERE {which}', columns.values()
        )


def _columns(fields: Sequence[Any], rows: Iterable[tuple[Any, ...]]) -> dict[str, Sequence[Any]]:
    """Return the values as the database takes them, under the quoted name of each column."""
    connection = connections[DEFAULT_DB_ALIAS]
    columns: dict[str, Sequence[Any]] = {}
    values: Sequence[Any]
    for field, values in zip(fields, zip(*rows, strict=True), strict=True):
        if isinstance(field, JSONField):
            values = [None if v is None else msgspec.json.encode(v).decode() for v in values]
        elif isinstance(field, DateTimeField):
            values = list(map(cache(partial(field.get_db_prep_save, connection=connection)), values))
        columns[f'"{field.column}"'] = values
    return columns


def _execute(statement: str, columns: Iterable[Sequence[Any]]) -> None:
    with connections[DEFAULT_DB_ALIAS].cursor() as cursor:
        cursor.executemany(statement, list(zip(*columns, strict=True)))
