"""Fields whose choices come from the building, and fields that exclude each other."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from msgspec import inspect

from calc.engine.components.air import METHOD_FIELDS, TEST_FIELDS
from frontend.live.draft import Draft
from frontend.live.form import Field, typed_text

_RIVALS = (TEST_FIELDS, ("air_changes_per_hour", "room_type", "flow"), ("assembly", "u_value"))


def as_choice(field: Field, choices: Mapping[Any, str]) -> Field:
    """Return a text or whole-number field as a choice. A value that is not among `choices` stays."""
    given = typed_text(field.given) or field.given
    labels = {str(key): text for key, text in choices.items()}
    if given is not None:
        labels.setdefault(str(given), f"{given} (not found)")
    choice = inspect.LiteralType(tuple(labels))
    spec = replace(field.spec, type=choice, labels=labels, picker="", description="")
    return replace(field, spec=spec, given=given)


def method_fields(leakage: Field) -> str:
    """Name the fields that the chosen infiltration method uses."""
    return " ".join(METHOD_FIELDS.get(str(leakage["method"].given), METHOD_FIELDS["air_change"]))


def clear_rivals(
    draft: Draft, path: str, value: str | bool, rivalries: Sequence[Sequence[str]] = _RIVALS
) -> None:
    """Empty the fields that exclude the `value` just entered at `path`, so that the user need not."""
    parent, _, name = path.rpartition(".")
    unwanted = {rival for rivals in rivalries if value and name in rivals for rival in rivals} - {name}
    # A bad value in a field that is not shown could not be mended.
    if name == "method" and value in METHOD_FIELDS:
        unwanted = {field for fields in METHOD_FIELDS.values() for field in fields} - {*METHOD_FIELDS[value]}
    group = draft.get(parent) if parent else draft.data
    for field in unwanted:
        group.pop(field, None)
