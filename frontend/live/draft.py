"""The edits that a page can make to a draft."""

import copy
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import reduce
from operator import getitem
from typing import Any

from msgspec import inspect

from calc.engine.core.schema import Spec
from calc.engine.core.units import NUMBER
from calc.engine.core.writing import write
from frontend.live.form import as_data, chosen, fixed_length, plain
from materials.library import library_values

# Choosing a material drops what would hide its values.
_OVERRIDES = (
    "name",
    "conductivity",
    "conductivity_curve",
    "resistance",
    "density",
    "specific_heat",
    "mu",
    "sd",
    "air",
)


class Draft:
    """Paths are dotted. One that leads nowhere raises `LookupError`."""

    def __init__(self, spec: Spec, data: dict[str, Any], user: Any) -> None:
        self.spec, self.data, self.user = spec, data, user

    def _locate(self, path: str) -> tuple[Any, Any, Spec, Spec]:
        """Return the container of `path`, its key there, its spec and the container's. Groups are made on the way."""
        container: Any = self.data
        outer = self.spec
        *parents, last = path.split(".")
        for name in parents:
            key, spec = _member(outer, container, name)
            held = container.get(key) if isinstance(container, dict) else container[key]
            if not isinstance(held, list if spec.is_list else dict):
                container[key] = _new_group(spec)
            container, outer = container[key], spec
        return container, *_member(outer, container, last), outer

    def get(self, path: str) -> Any:
        container, key, _, _ = self._locate(path)
        return container.get(key) if isinstance(container, dict) else container[key]

    def put(self, path: str, value: Any) -> None:
        """Store JSON data, with numbers in SI. None empties the field."""
        container, key, _, _ = self._locate(path)
        if value is None and isinstance(container, dict):
            container.pop(key, None)
        else:
            container[key] = value

    def enter(self, path: str, entry: str | bool) -> None:
        """Store what a control now holds: its text, its choice, or whether it is ticked."""
        container, _, spec, outer = self._locate(path)
        if isinstance(entry, bool):
            self.put(
                path,
                entry if isinstance(spec.type, inspect.BoolType) else _new_group(spec) if entry else None,
            )
        elif not entry.strip():
            self.put(path, None)
        elif spec.is_number:
            self.put(path, {"text": entry, "unit": (spec.quantity or outer.quantity or NUMBER).unit})
        elif spec.variants:
            before = self.get(path)
            kept = (
                {k: v for k, v in before.items() if k in spec.variants[entry].fields}
                if isinstance(before, dict)
                else {}
            )
            self.put(path, kept | {spec.tag_field: entry})
        elif isinstance(spec.type, inspect.LiteralType):
            self.put(path, {str(choice): choice for choice in spec.type.values}[entry])
        else:
            self.put(path, entry)
        if spec.picker == "material" and "library" in chosen(outer, container).fields:
            self._take_material(container, chosen(outer, container))

    def _take_material(self, part: dict[str, Any], spec: Spec) -> None:
        part.pop("library", None)
        id = str(part.get("material", ""))
        if values := library_values(self.user, [id]).get(id):
            for name in _OVERRIDES:
                part.pop(name, None)
            part["library"] = write(values)
            conducts = values.conductivity or values.conductivity_curve
            if "thickness" in spec.fields and not (conducts and "thickness" in part):
                part.pop("thickness", None)
                part.update({"thickness": values.thickness} if values.thickness else {})

    def _row(self, path: str) -> tuple[list[Any], int, Spec]:
        rows, index, spec, outer = self._locate(path)
        if not isinstance(rows, list) or fixed_length(outer):
            raise LookupError(path)
        return rows, index, spec

    def insert(self, path: str, row: Any = None) -> None:
        """Add a row at `path`, such as "layers.3"."""
        rows, index, spec = self._row(path)
        rows.insert(index, _new_group(spec) if row is None and not spec.reference else row)

    def remove(self, path: str) -> None:
        rows, index, _ = self._row(path)
        del rows[index]

    def copy(self, path: str) -> None:
        rows, index, _ = self._row(path)
        rows.insert(index + 1, copy.deepcopy(rows[index]))

    def move(self, path: str, to: int) -> int:
        """Move a row as near to the position `to` as its list allows, and return where it is."""
        rows, index, _ = self._row(path)
        to = min(max(to, 0), len(rows) - 1)
        rows.insert(to, rows.pop(index))
        return to

    @contextmanager
    def following(self, rows: str, number: str) -> Iterator[None]:
        """Keep the field `number` on its row while the list `rows` changes, and empty it if the row goes."""
        named = None
        with suppress(LookupError, TypeError, ValueError, OverflowError):
            named = self.get(rows)[int(reduce(getitem, number.split("."), plain(self.spec, self.data)))]
        yield
        if named is not None:
            now = self.get(rows)
            places = (place for place, row in enumerate(now if isinstance(now, list) else ()) if row is named)
            self.put(number, next(places, None))


def _member(outer: Spec, container: Any, name: str) -> tuple[Any, Spec]:
    if isinstance(container, list):
        if not name.isdecimal() or len(name) > 6:
            raise LookupError(name)
        return int(name), outer.item(int(name))
    return name, chosen(outer, container).fields[name]


def _new_group(spec: Spec) -> Any:
    if spec.default is not None:
        return as_data(spec.default)
    if spec.variants:
        return {spec.tag_field: next(iter(spec.variants))}
    if spec.is_list:
        return [
            _new_group(spec.item(i))
            for i in range(fixed_length(spec) or getattr(spec.type, "min_length", 0) or 0)
        ]
    return {} if spec.fields else None
