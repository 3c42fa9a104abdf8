"""The control for each type of field, with its label, unit, help and error."""

from collections.abc import Iterable
from typing import Any

from django.urls import reverse
from django.utils.safestring import SafeString
from msgspec import inspect

from calc.engine.core.messages import sentence
from calc.engine.core.schema import Noun
from calc.engine.core.units import NUMBER
from envelope.documents import references
from envelope.drawings.chart import MONTHS
from envelope.drawings.svg import element
from frontend.live.form import Field, fixed_length, number_of, row_name, typed_text

_NOTHING = SafeString("")
_SHORT = 16  # characters that fit in one column of a form


def control_id(path: str) -> str:
    return f"field-{path}"


def _input(**attributes: Any) -> SafeString:
    return SafeString(element("input", autocomplete="off", **attributes).removesuffix("</input>"))


def _note(field: Field, kind: str, text: str | None) -> SafeString:
    return element("p", text, class_=kind, id=f"{kind}-{field.path}") if text else _NOTHING


def render(
    field: Field,
    label: str = "",
    placeholder: Any = None,
    compact: bool = False,
    fold: str = "",
    **extra: Any,
) -> SafeString:
    """Return the control for `field`, or its whole group. A `compact` one, for a table, hides its label and unit.

    `placeholder` is text, or an SI value. `extra` become attributes of the control.
    """
    spec, label = field.spec, label or (field.spec.quantity or NUMBER).caption(field.spec.title)
    if not spec.reference and (spec.fields or spec.variants or spec.is_list):
        return _group(field, label, fold)
    return _single(field, label, placeholder, compact, extra)


def _single(field: Field, label: str, placeholder: Any, compact: bool, extra: dict[str, Any]) -> SafeString:
    spec = field.spec
    error = field.errors.get(field.path)
    advice = "" if compact or spec.picker else spec.description.replace("`", "")  # a picker's is about ids
    described = [f"{kind}-{field.path}" for kind, text in (("error", error), ("help", advice)) if text]
    attributes = {
        "id": control_id(field.path),
        "name": field.path,
        "aria_invalid": "true" if error else None,
        "aria_describedby": " ".join(described) or None,
        **extra,
    }
    notes = (_note(field, "error", error), _note(field, "help", advice))
    if isinstance(spec.type, inspect.BoolType):
        return element(
            "div",
            _tick(label, spec.default if field.given is None else field.given, attributes),
            *notes,
            class_="field wide",
        )
    unit = (spec.quantity or NUMBER).unit if spec.is_number else ""
    spoken = element("span", f", {unit}" if unit else "", class_="sr-only")
    caption = element("label", label, spoken, for_=attributes["id"], class_="sr-only" if compact else None)
    control = _control(field, field.hint if placeholder is None else placeholder, attributes)
    suffix = element("span", unit, class_="unit", aria_hidden="true") if unit and not compact else _NOTHING
    is_long_text = isinstance(spec.type, inspect.StrType) and (spec.type.max_length or _SHORT + 1) > _SHORT
    wide = spec.picker or spec.reference or is_long_text
    classes = "field compact" if compact else "field wide" if wide else "field"
    return element("div", caption, element("div", control, suffix, class_="control"), *notes, class_=classes)


def toggle(field: Field, label: str) -> SafeString:
    """Return only the tick box that adds or removes an optional group."""
    return _tick(label, field.data is not None, {"id": control_id(field.path), "name": field.path})


def render_all(fields: Iterable[Field], fold: str = "") -> SafeString:
    """`fold` names the fields, here or in the groups within, that few people need."""
    shown = [field for field in fields if not field.spec.hidden]
    folded = fold.split()
    rare = [field for field in shown if field.path.rpartition(".")[2] in folded]
    controls = [render(field, fold=fold) for field in shown if field.path.rpartition(".")[2] not in folded]
    return element("div", *controls, _folded(rare) if rare else _NOTHING, class_="fields")


def _folded(fields: list[Field]) -> SafeString:
    """It opens by itself while it holds a value of the user's, or a fault."""
    titles = (field.spec.noun.in_text for field in fields)
    summary = element("summary", "More: ", element("small", ", ".join(titles)))
    wanted = "" if any(field.is_changed or field.is_faulty for field in fields) else None
    return element("details", summary, render_all(fields), class_="wide", open=wanted, data_wanted=wanted)


def _tick(label: str, ticked: Any, attributes: dict[str, Any]) -> SafeString:
    return element(
        "label", _input(type="checkbox", checked="" if ticked else None, **attributes), label, class_="tick"
    )


def _control(field: Field, hint: Any, attributes: dict[str, Any]) -> SafeString:
    spec = field.spec
    if kind := spec.picker or spec.reference:
        return picker(
            kind, _chosen_name(field, kind), **{"placeholder": hint or "Type to search", **attributes}
        )
    if spec.is_number:
        hint = (spec.quantity or NUMBER).exact(hint) if isinstance(hint, int | float) else hint
        return _input(
            type="text",
            class_="number",
            value=_number_text(field),
            placeholder=hint,
            spellcheck="false",
            **attributes,
        )
    if isinstance(spec.type, inspect.LiteralType):
        return _select(
            field, spec.type.values, spec.default if field.given is None else field.given, hint, attributes
        )
    text = field.given if isinstance(field.given, str) else ""
    if (getattr(spec.type, "max_length", 0) or 0) > 200:
        # HTML drops a first line break.
        return element("textarea", f"\n{text}", rows=3, dir="auto", autocomplete="off", **attributes)
    return _input(type="text", value=text, placeholder=hint or None, dir="auto", **attributes)


def _number_text(field: Field) -> str:
    quantity, text = field.spec.quantity or NUMBER, typed_text(field.given)
    if text is not None and field.given.get("unit") == quantity.unit:
        return text
    value = number_of(field.spec, field.given)
    if isinstance(value, int | float) and abs(value) < 1e300:
        return quantity.exact(value)
    return value if isinstance(value, str) else ""


def _select(
    field: Field, choices: Iterable[Any], current: Any, hint: Any, attributes: dict[str, Any]
) -> SafeString:
    labels = dict(field.spec.labels or {})
    ordered = dict.fromkeys([*(c for c in labels if c in choices), *choices])
    entries = {str(c): labels.get(c) or str(c).replace("_", " ").capitalize() for c in ordered}
    if field.spec.optional or current is None:
        nothing = "Automatic" if field.spec.automatic else "–"
        entries = {"": hint if isinstance(hint, str) and hint not in entries else nothing, **entries}
    selected = "" if current is None else str(current)
    options = [
        element("option", text, value=key, selected="" if key == selected else None)
        for key, text in entries.items()
    ]
    return element("select", *options, autocomplete="off", **attributes)


def picker(kind: str, shown: str = "", **attributes: Any) -> SafeString:
    """Return a search box over the stored objects of one `kind`."""
    options = f"{attributes['id']}-options"
    box = _input(
        type="text",
        role="combobox",
        value=shown,
        dir="auto",
        spellcheck="false",
        aria_expanded="false",
        aria_controls=options,
        aria_autocomplete="list",
        data_picker=reverse("options", args=[kind]),
        **attributes,
    )
    listbox = element("ul", id=options, role="listbox", aria_label="Matches", hidden="", data_keep="")
    return element("div", box, listbox, class_="picker")


def _chosen_name(field: Field, kind: str) -> str:
    if isinstance(field.given, dict):
        return str(field.given.get("name") or references()[kind].unnamed)
    if not isinstance(field.given, str) or not field.given.isprintable():
        return ""
    return getattr(
        references()[kind].find(field.user, field.given), "name", sentence("{id} (not found)", id=field.given)
    )


def _group(field: Field, label: str, fold: str) -> SafeString:
    spec, present = field.spec, field.data is not None
    attributes = {"id": control_id(field.path), "name": field.path}
    body: list[str] = [_note(field, "error", field.errors.get(field.path))]
    legend: str = label
    if spec.variants:
        tag = field.data.get(spec.tag_field) if isinstance(field.data, dict) else None
        choice = _select(field, spec.variants, tag, None, attributes | {"aria_label": label})
        body += [element("div", choice, class_="control variant"), render_all(field, fold)]
    else:
        if spec.optional:
            legend = toggle(field, label)
        if present or not spec.optional:
            body += [
                _note(field, "help", spec.description.replace("`", "")),
                _rows(field, fold) if spec.is_list else render_all(field, fold),
            ]
    return element("fieldset", element("legend", legend), *body, class_="group")


def _rows(field: Field, fold: str) -> SafeString:
    spec = field.spec
    if count := fixed_length(spec):
        titles = MONTHS if count == len(MONTHS) else [row_name(spec, index).title for index in range(count)]
        return element("div", *map(render, field, titles), class_="fields")
    rows = [_row(row, row_name(spec, index), fold) for index, row in enumerate(field)]
    add = sentence("+ Add {row}", row=(spec.row or spec.noun).in_text)
    return element("div", *rows, _button(add, "insert", f"{field.path}.{len(field)}", class_="quiet"))


def _row(row: Field, name: Noun, fold: str) -> SafeString:
    spoken = sentence("Remove {row}", row=name.in_text)
    remove = _button("×", "remove", row.path, class_="icon", aria_label=spoken)
    return element("div", render(row, name.title, fold=fold), remove, class_="row")


def _button(text: str, action: str, path: str, **attributes: Any) -> SafeString:
    return element("button", text, type="button", data_action=action, data_path=path, **attributes)
