"""The values that designs take from the library."""

import json
from collections.abc import Iterable, Iterator
from typing import Any, TypeVar

import msgspec
from django.db import connection
from django.db.models import QuerySet
from django.db.models.expressions import RawSQL

from calc.engine.model.material import LibraryValues
from materials.models import Material

_Rows = TypeVar("_Rows", bound=QuerySet[Material, Any])


def library_values(user: Any, ids: Iterable[str]) -> dict[str, LibraryValues]:
    """Return the values of those materials among `ids` that `user` may use."""
    wanted, found = set(ids), dict[str, LibraryValues]()
    for asker in (None, user):  # most are open to all, and finding what a user may see takes two more queries
        if missing := wanted - found.keys():
            rows = Material.objects.visible_to(asker).values(*LibraryValues.__struct_fields__)
            found |= {row["id"]: msgspec.convert(row, LibraryValues) for row in among(rows, missing)}
    return found


def with_ids(rows: _Rows, ids: Iterable[str]) -> _Rows:
    """Keep those of `rows` that have one of `ids`, however many and whatever text these are."""
    wanted = [id for id in ids if id.isascii() and id.isprintable()]
    if wanted and connection.vendor == "sqlite":  # it limits the parameters of a statement, so they go as one
        return rows.filter(id__in=RawSQL("SELECT value FROM json_each(%s)", [json.dumps(wanted)]))
    return rows.filter(id__in=wanted)


def among(rows: QuerySet[Material, Any], ids: Iterable[str]) -> Iterator[Any]:
    """Yield those of `rows` that have one of `ids`, in the order of their ids."""
    yield from with_ids(rows, ids).order_by("id")
