"""A draft seen through its document's type: one `Field` for each path.

A draft is the document as JSON, except that a typed number stays as `{"text", "unit"}`. So what was typed is
never lost, and the unit switch changes no value.
"""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from msgspec import Struct, inspect

from calc.engine.core.errors import InputError, join_path
from calc.engine.core.reading import UnreadNumber
from calc.engine.core.schema import Noun, Spec
from calc.engine.core.units import NUMBER
from calc.engine.core.writing import write
from calc.engine.model.material import RIVALS

_MOST_ROWS = 5000


class UnknownFieldError(LookupError):
    """A name that the document does not declare. It is no `KeyError`, which a template would pass over in silence."""


def declared_fields(spec: Spec) -> dict[str, Spec]:
    """Return a group's fields: for a tagged union, those of all its members."""
    return {name: field for group in (spec, *spec.variants.values()) for name, field in group.fields.items()}


def fixed_length(spec: Spec) -> int | None:
    if isinstance(spec.type, inspect.TupleType):
        return len(spec.type.item_types)
    least = getattr(spec.type, "min_length", None)
    return least if least == getattr(spec.type, "max_length", None) else None


def row_name(spec: Spec, index: int) -> Noun:
    """Return what a list's row is called. In a list of fixed length, it may have a title of its own."""
    if not spec.row and spec.item(index).title:
        return spec.item(index).noun
    noun = spec.row or spec.noun
    return Noun(f"{noun.title} {index + 1}", f"{noun.in_text} {index + 1}")


def as_data(value: Any) -> Any:
    if isinstance(value, Struct):
        return write(value)
    return [as_data(item) for item in value] if isinstance(value, tuple | list) else value


def chosen(spec: Spec, value: Any) -> Spec:
    """Return the member of a tagged union that `value` is. Any other spec is returned as it is."""
    tag = value.get(spec.tag_field) if spec.variants and isinstance(value, dict) else None
    return spec.variants.get(tag, spec) if isinstance(tag, str) else spec


def typed_text(value: Any) -> str | None:
    return str(value.get("text", "")) if isinstance(value, dict) else None


def _typed_unit(value: dict[str, Any]) -> str:
    return str(value.get("unit", ""))[:50]


def number_of(spec: Spec, value: Any) -> Any:
    """Return a number's SI value. Text that is none stays as it is, for the reader to explain."""
    text = typed_text(value)
    if text is None and not isinstance(value, str):
        return value
    with suppress(InputError):
        quantity = spec.quantity or NUMBER
        if text is None:
            return quantity.parse(value)
        return quantity.parse(text, _typed_unit(value), typed=True)
    return value if text is None else text


def plain(spec: Spec, value: Any) -> Any:
    """Return a draft as the JSON that the API would take."""
    if spec.is_number:
        number = number_of(spec, value)
        if isinstance(value, dict) and isinstance(number, str):
            return UnreadNumber(number, _typed_unit(value))
        return number
    if spec.is_list and isinstance(value, list):
        defaults = dict(enumerate(as_data(spec.default) or ()))
        return [
            plain(spec.item(i), defaults.get(i) if item is None else item) for i, item in enumerate(value)
        ]
    spec = chosen(spec, value)
    fields = spec.fields
    if not fields or not isinstance(value, dict):
        return value
    # An empty group in place of a missing one puts the errors at its fields.
    data: dict[str, Any] = {name: {} for name in spec.required_groups} | value
    for name, item in data.items():
        if name in fields:
            data[name] = plain(fields[name], item)
    return data


@dataclass(slots=True)
class Field:
    """`form.films.outside` in a template is the field at that path, and a list's field yields its rows."""

    spec: Spec
    path: str
    given: Any
    errors: Mapping[str, str]
    user: Any
    hint: Any = None  # what applies while the field is empty: its default, or its library material's value

    @property
    def data(self) -> Any:
        """What the draft holds here. A group that it lacks shows its default."""
        if self.given is None and (self.spec.fields or self.spec.variants or self.spec.is_list):
            return as_data(self.spec.default)
        return self.given

    @property
    def is_changed(self) -> bool:
        return plain(self.spec, self.given) not in (None, as_data(self.spec.default))

    @property
    def is_faulty(self) -> bool:
        return any(f"{path}.".startswith(f"{self.path}.") for path in self.errors)

    @property
    def members(self) -> dict[str, Spec]:
        return chosen(self.spec, self.data).fields

    def __getitem__(self, key: str | int) -> "Field":
        data = self.data
        if self.spec.is_list and str(key).isdecimal():
            index, spec = int(key), self.spec.item(int(key))
            defaults = dict(enumerate(as_data(self.spec.default) or ()))
            given = data[index] if isinstance(data, list) and index < len(data) else None
            spec = replace(spec, quantity=self.spec.quantity) if self.spec.quantity else spec
            return Field(
                spec, join_path(self.path, index), given, self.errors, self.user, defaults.get(index)
            )
        # A template asks for an attribute, such as `given`, by key first.
        if str(key) not in self.members and not hasattr(Field, str(key)):
            self.check_names([str(key)])
        spec, data = chosen(self.spec, data).fields[str(key)], data if isinstance(data, dict) else {}
        library, hint = data.get("library"), spec.default
        if isinstance(library, dict) and all(data.get(rival) is None for rival in RIVALS.get(str(key), ())):
            hint = library.get(key, hint)
        return Field(spec, join_path(self.path, key), data.get(key), self.errors, self.user, hint)

    def check_names(self, names: Iterable[str]) -> None:
        """Refuse a name that this group has under none of its kinds."""
        for name in names:
            if name not in declared_fields(self.spec):
                raise UnknownFieldError(f"{self.path or 'the document'} has no field {name!r}")

    def __len__(self) -> int:
        if not self.spec.is_list:
            return len(self.members)
        return fixed_length(self.spec) or (
            min(len(self.data), _MOST_ROWS) if isinstance(self.data, list) else 0
        )

    def __iter__(self) -> Iterator["Field"]:
        keys: Any = range(len(self)) if self.spec.is_list else self.members
        return (self[key] for key in keys)

    def __bool__(self) -> bool:
        return self.data is not None

    def whereabouts(self, path: str) -> str:
        """Word a path under this field for a person: "Layer 4, framing, spacing"."""
        names: list[Noun] = []
        field = self
        for key in filter(None, path.split(".")):
            try:
                parent, field = field, field[key]
            except LookupError:
                break
            if key.isdecimal() and names:
                names[-1] = row_name(parent.spec, int(key))
            else:
                names.append(field.spec.noun)
        return ", ".join(name.in_text if place else name.title for place, name in enumerate(names))
