"""Figures in the user's units, and generated forms. `{% load envelope %}`."""

from collections.abc import Iterator
from html import escape
from typing import Any

import msgspec
from django import template
from django.urls import reverse
from django.utils.html import format_html
from django.utils.safestring import SafeString

from calc.engine.core import units
from calc.engine.core.schema import Spec, spec_of
from calc.engine.core.units.quantity import Quantity, current_system
from calc.engine.model.assembly import EXPOSURES, KINDS
from frontend.live import widgets
from frontend.live.form import Field, UnknownFieldError, as_data, declared_fields
from frontend.live.parts import part

register = template.Library()
register.simple_tag(current_system, name="unit_system")
register.simple_tag(part)
register.simple_tag(widgets.picker)
register.simple_tag(widgets.toggle)

_NAVIGATION = {
    "editor": "Editor",
    "assemblies": "Assemblies",
    "projects": "Projects",
    "materials": "Materials",
    "climates": "Climates",
    "tools": "Tools",
    "runs": "Runs",
    "api:docs": "API",
}


def _resolve(subject: Any, name: Quantity | str) -> tuple[Any, Quantity, int | None]:
    """`name` is a field of the result `subject`, or the quantity of the value `subject`. ":2" asks for 2 figures."""
    if isinstance(name, Quantity):
        return subject, name, None
    name, _, digits = name.partition(":")
    figures = int(digits) if digits else None
    if name.isupper():
        return subject, getattr(units, name), figures
    if _is_nothing(subject):
        return None, units.NUMBER, None
    declared = spec_of(type(subject)).fields if isinstance(subject, msgspec.Struct) else {}
    if name not in declared:
        raise UnknownFieldError(f"{type(subject).__name__} has no field {name!r}")
    return getattr(subject, name), declared[name].quantity or units.NUMBER, figures


def _is_nothing(value: Any) -> bool:
    """A template passes "" for a result that is not there."""
    return value is None or isinstance(value, str)


def _written(subject: Any, name: Quantity | str, *, with_unit: bool) -> str:
    value, quantity, figures = _resolve(subject, name)
    write = quantity.show if with_unit else quantity.number
    return "–" if _is_nothing(value) else write(value, figures)


@register.filter
def show(subject: Any, name: Quantity | str) -> str:
    """`result|show:"u_value:2"` or `value|show:"U_VALUE"`: rounded, with its unit. Nothing is a dash."""
    return _written(subject, name, with_unit=True)


@register.filter
def number(subject: Any, name: Quantity | str) -> str:
    """As `show`, without the unit, for a column that has it in its heading."""
    return _written(subject, name, with_unit=False)


@register.filter
def kind_title(kind: str) -> str:
    return KINDS[kind]


@register.filter
def exposure_title(exposure: str) -> str:
    return EXPOSURES[exposure]


@register.filter
def cells(subject: Any, names: str) -> SafeString:
    """`result|cells:"thickness u_value:2"`: a table cell with each `number`."""
    return SafeString(
        "".join([f'<td class="num">{escape(number(subject, name))}</td>' for name in names.split()])
    )


@register.simple_tag
def unit(name: Quantity | str) -> str:
    return _resolve(None, name)[1].unit


@register.simple_tag
def figure(label: str, subject: Any, name: Quantity | str, note: str = "") -> SafeString:
    """One large figure, for a `<div class="strip">`."""
    return format_html(
        '<div class="figure"><span class="label">{}</span><span class="value">{} <small>{}</small></span>'
        '<span class="note">{}</span></div>',
        label,
        number(subject, name),
        _resolve(subject, name)[1].unit,
        note,
    )


@register.simple_tag
def field(member: Field | str, *words: Any, **options: Any) -> str:
    """One control. The template passes "" for a member of a union while the draft is none of its kinds."""
    if member == "":
        return ""
    if not isinstance(member, Field):
        raise UnknownFieldError(f"{member!r} is no field of a form")
    _check_folded(member, options.get("fold", ""))
    return widgets.render(member, *words, **options)


@register.simple_tag
def fields(group: Field, only: str = "", skip: str = "", fold: str = "") -> SafeString:
    """The controls of a group: all of them, `only` those named, or all but those to `skip`.

    Those named in `fold`, at any depth, are put away under "More".
    """
    group.check_names([*only.split(), *skip.split()])
    _check_folded(group, fold)
    names = [name for name in only.split() or group.members if name not in skip.split()]
    return widgets.render_all((group[name] for name in names), fold)


def _check_folded(group: Field, fold: str) -> None:
    for name in fold.split():
        if name not in _names_within(group.spec):
            raise UnknownFieldError(f"{group.path or 'the document'} has no field {name!r} at any depth")


def _names_within(spec: Spec) -> Iterator[str]:
    if spec.is_list:
        yield from _names_within(spec.item())
    fields = declared_fields(spec)
    yield from fields
    for member in fields.values():
        yield from _names_within(member)


@register.filter
def as_json(value: Any) -> str:
    """For the `value` of a button whose action is `put` or `insert`."""
    return msgspec.json.encode(as_data(value)).decode()


@register.simple_tag
def navigation() -> list[tuple[str, str, str]]:
    return [(name, title, reverse(name)) for name, title in _NAVIGATION.items()]
