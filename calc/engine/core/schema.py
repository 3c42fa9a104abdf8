"""How inputs and results are declared: msgspec Structs whose fields carry their unit, range and label."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Annotated, Any, ClassVar, dataclass_transform

from msgspec import NODEFAULT, Meta, Struct, field, inspect

from calc.engine.core.units.quantity import Quantity


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
class Document(Struct, frozen=True, forbid_unknown_fields=True):
    """An input. Checks across fields go in `__post_init__` and raise `InputError`."""

    # Set where the id of a stored object may stand in for the document: "assembly", "climate".
    reference: ClassVar[str] = ""


@dataclass(frozen=True)
class Noun:
    """What something is called at the head of a label, and further on in one: "Layer 2" and "Remove layer 2"."""

    title: str
    in_text: str


def about(
    title: str | None = None,
    description: str | None = None,
    *,
    labels: Mapping[str, str] | None = None,
    picker: str = "",
    hidden: bool = False,
    row: Noun | None = None,
    automatic: bool = False,
) -> Meta:
    """Describe a field for forms and the API docs.

    `labels` word a Literal's choices. `picker` marks a text field as the id of a "material" or a "climate".
    A `hidden` field is left out of generated forms. `row` names one row of a list. An `automatic` choice is made
    by the engine if it is left empty.
    """
    hints = {"labels": labels, "picker": picker, "hidden": hidden, "row": row, "automatic": automatic}
    return Meta(title=title, description=description, extra={k: v for k, v in hints.items() if v})


def measure(
    quantity: Quantity,
    *,
    gt: float | None = None,
    ge: float | None = None,
    le: float | None = None,
    fixed_unit: bool = False,
) -> Meta:
    """Give a float its quantity. An input also gets both ends of its range, and may then come with a unit.

    A field whose name says its unit, as `heating_kwh` does, has a `fixed_unit`: JSON gives it in that unit in
    inch-pound too. Pages convert it like any other.
    """
    json_schema: dict[str, Any] = {"x-unit": quantity.si} if quantity.si else {}
    bounds: dict[str, Any] = {"gt": gt, "ge": ge, "le": le}
    hints = {"quantity": quantity, "fixed_unit": fixed_unit}
    return Meta(**bounds, extra=hints, extra_json_schema=json_schema)


# PostgreSQL stores no NUL, and SVG and spreadsheets hold no control characters.
_PRINTABLE = r"^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$"
Name = Annotated[str, Meta(max_length=200, pattern=_PRINTABLE)]
Text = Annotated[str, Meta(max_length=4000, pattern=_PRINTABLE)]


@dataclass(frozen=True, eq=False)
class Spec:
    """A declared type with its annotations unwrapped: what readers, writers and forms walk.

    Its members are unwrapped when first asked for, and kept, so that each declaration is read once.
    """

    type: inspect.Type
    optional: bool = False  # None is allowed
    required: bool = True  # the field has no default
    default: Any = None
    title: str = ""
    description: str = ""
    quantity: Quantity | None = None
    labels: Mapping[str, str] | None = None
    picker: str = ""
    hidden: bool = False
    fixed_unit: bool = False
    row: Noun | None = None
    automatic: bool = False

    @staticmethod
    def of(declared: inspect.Type) -> "Spec":
        return _unwrap(declared)

    @property
    def noun(self) -> Noun:
        """Further on in a label, a title loses its capital, unless that is a symbol's, as in "U-value"."""
        return Noun(self.title, re.sub("^[A-Z](?=[a-z])", lambda first: first[0].lower(), self.title))

    @property
    def is_number(self) -> bool:
        return isinstance(self.type, inspect.FloatType | inspect.IntType)

    @property
    def is_list(self) -> bool:
        return isinstance(self.type, inspect.CollectionType | inspect.TupleType)

    @property
    def required_groups(self) -> tuple[str, ...]:
        """The fields that must be given, and given as structs."""
        return tuple(
            name
            for name, f in self.fields.items()
            if f.required and f.fields and not (f.reference or f.optional)
        )

    @cached_property
    def fields(self) -> dict[str, "Spec"]:
        """A struct's fields by name."""
        return {
            member.encode_name: _unwrap(
                member.type,
                required=member.required,
                default=None if member.default is NODEFAULT else member.default,
                title=member.name.replace("_", " ").capitalize(),
            )
            for member in getattr(self.type, "fields", ())
        }

    @cached_property
    def variants(self) -> dict[Any, "Spec"]:
        """A tagged union's structs by tag."""
        members = map(_unwrap, getattr(self.type, "types", ()))
        return {m.type.tag: m for m in members if isinstance(m.type, inspect.StructType) and m.type.tag}

    @property
    def tag_field(self) -> str | None:
        return getattr(next(iter(self.variants.values()), self).type, "tag_field", None)

    @cached_property
    def _items(self) -> tuple["Spec", ...]:
        if isinstance(self.type, inspect.TupleType):
            return tuple(map(_unwrap, self.type.item_types))
        item = getattr(self.type, "item_type", None) or getattr(self.type, "value_type", inspect.AnyType())
        return (_unwrap(item),)

    def item(self, index: int = 0) -> "Spec":
        """The members of a list, a tuple or a dict."""
        return self._items[min(index, len(self._items) - 1)]

    @property
    def reference(self) -> str:
        return getattr(getattr(self.type, "cls", None), "reference", "")


def _unwrap(declared: inspect.Type, **known: Any) -> Spec:
    if isinstance(declared, inspect.Metadata):
        words = {k: v for k, v in (declared.extra_json_schema or {}).items() if k in ("title", "description")}
        hints = {k: v for k, v in (declared.extra or {}).items() if k in Spec.__dataclass_fields__}
        return _unwrap(declared.type, **(known | words | hints))
    if isinstance(declared, inspect.UnionType) and declared.includes_none:
        others = tuple(t for t in declared.types if not isinstance(t, inspect.NoneType))
        return _unwrap(others[0] if len(others) == 1 else inspect.UnionType(others), **known, optional=True)
    return Spec(declared, **known)


# Typed as a Callable, because a cached function's own signature would refuse a class as its argument.
spec_of: Callable[[Any], Spec] = cache(lambda declared: Spec.of(inspect.type_info(declared)))
