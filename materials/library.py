"""The values that designs take from the library."""

from collections.abc import Iterable, Iterator
from typing import Any

import msgspec
from django.db.models import QuerySet

from calc.engine.model.material import LibraryValues
from materials.models import Material

_IDS_PER_QUERY = 900  # SQLite limits the parameters of a statement


def library_values(user: Any, ids: Iterable[str]) -> dict[str, LibraryValues]:
    """Return the values of those materials among `ids` that `user` may use."""
    wanted, found = set(ids), dict[str, LibraryValues]()
    for asker in (None, user):  # most are open to all, and finding what a user may see takes two more queries
        if missing := wanted - found.keys():
            rows = Material.objects.visible_to(asker).values(*LibraryValues.__struct_fields__)
            found |= {row["id"]: msgspec.convert(row, LibraryValues) for row in among(rows, missing)}
    return found


def among(rows: QuerySet[Material, Any], ids: Iterable[str]) -> Iterator[Any]:
    """Yield those of `rows` that have one of `ids`, however many and whatever text these are."""
    wanted = sorted({id for id in ids if id.isascii() and id.isprintable()})
    for start in range(0, len(wanted), _IDS_PER_QUERY):
        yield from rows.filter(id__in=wanted[start : start + _IDS_PER_QUERY]).order_by("id")
