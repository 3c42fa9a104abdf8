"""From JSON data to a checked document: the only validator, for page, API and batch alike."""

import re
from collections.abc import Callable, Mapping
from difflib import get_close_matches
from typing import Any, TypeVar

import msgspec
from msgspec import inspect

from calc.engine.core.errors import InputError, Problem, join_path, not_found
from calc.engine.core.messages import sentence
from calc.engine.core.ranges import NumberType, in_range, range_message
from calc.engine.core.schema import Spec, spec_of
from calc.engine.core.units import NUMBER
from calc.engine.core.units.quantity import Quantity

T = TypeVar("T")
Lookups = Mapping[str, Callable[[str], Any]]
_MOST_PROBLEMS = 50


class UnreadNumber(msgspec.Struct, frozen=True):
    """What a page could not read. It keeps its field's unit, without which it might pass as another number."""

    text: str
    unit: str


def read(declared: type[T], data: object, lookups: Lookups | None = None) -> T:
    """Return `data` as a `declared`, or raise an `InputError` that names every bad field.

    Quantities may be strings with units. Where a document has a `reference`, a string is an id, which the
    lookup of that name turns into the document, or into None if there is no such object.
    """
    try:
        return msgspec.convert(data, declared)
    except msgspec.ValidationError:
        # Trying msgspec first halves the time of a batch. But it stops at the first fault, and
        # knows neither units nor ids.
        return _Reader(lookups or {}).value(spec_of(declared), data)


def _refuse(code: str, message: str) -> InputError:
    return InputError("", code, message)


class _Reader:
    def __init__(self, lookups: Lookups) -> None:
        self.lookups = lookups

    def value(self, spec: Spec, data: Any) -> Any:
        if data is None and not isinstance(spec.type, inspect.AnyType):
            if spec.optional:
                return None
            raise _refuse("required", "A value is needed.")
        if spec.variants:
            return self.struct(_variant(spec, data), data)
        match spec.type:
            case inspect.StructType():
                return self.struct(spec, data)
            case inspect.CollectionType() | inspect.TupleType():
                return self.sequence(spec, data)
            case inspect.DictType():
                return self.mapping(spec, spec.type, data)
            case inspect.UnionType(types=members):
                return self.either(members, data)
        return _scalar(spec, data)

    def each(self, entries: Mapping[Any, tuple[Spec | Problem, Any]]) -> dict[Any, Any]:
        values, problems = {}, []
        for key, (spec, data) in entries.items():
            if isinstance(spec, Problem):
                problems.append(spec)
            else:
                try:
                    values[key] = self.value(spec, data)
                except InputError as error:
                    problems += error.moved("", join_path(key)).problems
            if len(problems) >= _MOST_PROBLEMS:
                break
        if problems:
            raise InputError.of(problems)
        return values

    def struct(self, spec: Spec, data: Any) -> Any:
        assert isinstance(spec.type, inspect.StructType)
        if isinstance(data, spec.type.cls):
            return data
        if isinstance(data, str) and spec.reference in self.lookups:
            known = len(data) <= 200 and data.isprintable() and self.lookups[spec.reference](data)
            if not known:
                raise not_found("", spec.reference, data)
            return known
        if not isinstance(data, dict):
            raise _refuse(
                "invalid_type",
                sentence("Give an object with the fields {fields}.", fields=", ".join(spec.fields)),
            )
        if spec.tag_field and data.get(spec.tag_field, spec.type.tag) != spec.type.tag:
            raise InputError(
                spec.tag_field, "invalid_choice", sentence("This must be {tag}.", tag=spec.type.tag)
            )
        given = {name: None for name, field in spec.fields.items() if field.required} | data
        given.pop(spec.tag_field, None)
        values = self.each({k: (spec.fields.get(k) or _unknown(k, spec), v) for k, v in given.items()})
        return spec.type.cls(**values)

    def sequence(self, spec: Spec, data: Any) -> Any:
        if not isinstance(data, list | tuple):
            raise _refuse("invalid_type", "Give a list.")
        exactly = len(spec.type.item_types) if isinstance(spec.type, inspect.TupleType) else None
        least, most = getattr(spec.type, "min_length", exactly), getattr(spec.type, "max_length", exactly)
        if least == most and least is not None and len(data) != least:
            raise _refuse(
                "wrong_count",
                sentence("Give exactly {wanted} values, not {count}.", wanted=least, count=len(data)),
            )
        if least and len(data) < least:
            raise _refuse("too_few", sentence("Give at least {least}.", least=least))
        _check_count(len(data), most)
        values = self.each({i: (spec.item(i), item) for i, item in enumerate(data)}).values()
        return list(values) if isinstance(spec.type, inspect.ListType) else tuple(values)

    def mapping(self, spec: Spec, declared: inspect.DictType, data: Any) -> dict[Any, Any]:
        if not isinstance(data, dict):
            raise _refuse("invalid_type", "Give an object.")
        _check_count(len(data), declared.max_length)
        self.each({key: (Spec(declared.key_type), key) for key in data})
        return self.each({key: (spec.item(), item) for key, item in data.items()})

    def either(self, members: tuple[inspect.Type, ...], data: Any) -> Any:
        """Read an untagged union, whose members differ in their JSON type."""
        errors = []
        for member in members:
            try:
                return self.value(Spec.of(member), data)
            except InputError as error:
                errors.append(error)
        # The member of the right type has the most to say.
        raise min(errors, key=lambda error: error.problems[0].code == "invalid_type")


def _check_count(count: int, limit: int | None) -> None:
    if limit is not None and count > limit:
        raise _refuse(
            "too_many", sentence("The limit is {limit}, and there are {count}.", limit=limit, count=count)
        )


def _variant(spec: Spec, data: Any) -> Spec:
    if not isinstance(data, dict):
        raise _refuse(
            "invalid_type", sentence("Give an object with a “{tag_field}”.", tag_field=spec.tag_field)
        )
    tag = data.get(spec.tag_field)
    if not isinstance(tag, str) or tag not in spec.variants:
        raise InputError(
            spec.tag_field or "",
            "invalid_choice",
            sentence("Choose one of: {choices}.", choices=", ".join(spec.variants)),
        )
    return spec.variants[tag]


def _unknown(name: object, spec: Spec) -> Problem:
    name = str(name)[:100]
    close = get_close_matches(name, spec.fields, n=1)
    advice = (
        sentence("Did you mean “{field}”?", field=close[0])
        if close
        else sentence("The fields are: {fields}.", fields=", ".join(spec.fields))
    )
    return Problem(name, "unknown_field", " ".join(["There is no such field.", advice]))


def _scalar(spec: Spec, data: Any) -> Any:
    match spec.type:
        case inspect.FloatType() | inspect.IntType():
            return _number(spec.type, spec.quantity or NUMBER, data)
        case inspect.StrType():
            return _text(spec.type, data)
        case inspect.BoolType() if not isinstance(data, bool):
            raise _refuse("invalid_type", "Give true or false.")
        case inspect.LiteralType(values=values):
            return _choice(values, data)
    return data


def _choice(values: tuple[Any, ...], data: Any) -> Any:
    # Some clients write 2 as 2.0, which is the same choice. True is not 1.
    if isinstance(data, bool) or data not in values:
        raise _refuse(
            "invalid_choice", sentence("Choose one of: {choices}.", choices=", ".join(map(str, values)))
        )
    return values[values.index(data)]


def _text(declared: inspect.StrType, data: Any) -> str:
    if not isinstance(data, str):
        raise _refuse("invalid_type", "Give text.")
    if len(data) < (declared.min_length or 0):
        raise _refuse("required", sentence("Give at least {least} characters.", least=declared.min_length))
    if declared.max_length is not None and len(data) > declared.max_length:
        raise _refuse(
            "too_long",
            sentence(
                "The limit is {limit} characters, and there are {count}.",
                limit=declared.max_length,
                count=len(data),
            ),
        )
    if declared.pattern and not re.search(declared.pattern, data):
        raise _refuse("invalid_text", "This text holds characters that are not allowed here.")
    return data


def _number(declared: NumberType, quantity: Quantity, data: Any) -> float:
    if isinstance(data, UnreadNumber):
        data = quantity.parse(data.text, data.unit, typed=True)
    if isinstance(data, bool) or not isinstance(data, int | float | str):
        raise _refuse("invalid_type", "Give a number, or a string with a number and its unit.")
    value = quantity.parse(data) if isinstance(data, str) else data
    if not in_range(declared, value):
        raise _refuse("out_of_range", range_message(declared, quantity, value, data))
    if isinstance(declared, inspect.FloatType):
        return float(value)
    if value != int(value):
        raise _refuse("invalid_type", "Give a whole number.")
    return int(value)
