"""The declared range of a number: whether a value lies in it, and what to say if it does not."""

import math
from typing import NamedTuple

from msgspec import inspect

from calc.engine.core.messages import sentence
from calc.engine.core.units.numbers import split_number
from calc.engine.core.units.quantity import Quantity

NumberType = inspect.FloatType | inspect.IntType


class _Wording(NamedTuple):
    alone: str
    with_value: str


# By the ends that the range has.
_WORDINGS: dict[tuple[str, ...], _Wording] = {
    (): _Wording("This must be a finite number.", "This must be a finite number, not {value}."),
    ("gt",): _Wording("This must be more than {gt}.", "This must be more than {gt}, not {value}."),
    ("ge",): _Wording("This must be at least {ge}.", "This must be at least {ge}, not {value}."),
    ("lt",): _Wording("This must be less than {lt}.", "This must be less than {lt}, not {value}."),
    ("le",): _Wording("This must be at most {le}.", "This must be at most {le}, not {value}."),
    ("gt", "lt"): _Wording(
        "This must be more than {gt} and less than {lt}.",
        "This must be more than {gt} and less than {lt}, not {value}.",
    ),
    ("gt", "le"): _Wording(
        "This must be more than {gt} and at most {le}.",
        "This must be more than {gt} and at most {le}, not {value}.",
    ),
    ("ge", "lt"): _Wording(
        "This must be at least {ge} and less than {lt}.",
        "This must be at least {ge} and less than {lt}, not {value}.",
    ),
    ("ge", "le"): _Wording(
        "This must be at least {ge} and at most {le}.",
        "This must be at least {ge} and at most {le}, not {value}.",
    ),
}


def in_range(declared: NumberType, value: float) -> bool:
    return (
        abs(value) < 1e300
        and (declared.gt is None or value > declared.gt)
        and (declared.ge is None or value >= declared.ge)
        and (declared.lt is None or value < declared.lt)
        and (declared.le is None or value <= declared.le)
    )


def range_message(declared: NumberType, quantity: Quantity, value: float, given: float | str) -> str:
    """Say what is allowed in place of `value`, which is what was `given`, in SI."""
    if quantity.from_si(2) < quantity.from_si(1):  # a permeance falls as its resistance rises
        return "This cannot be negative or that large."

    def shown(number: float) -> str:
        return quantity.labelled(quantity.exact(number))

    bounds = {"gt": declared.gt, "ge": declared.ge, "lt": declared.lt, "le": declared.le}
    ends = {end: shown(bound) for end, bound in bounds.items() if bound is not None}
    wording = _WORDINGS[tuple(ends)]
    allowed = sentence(wording.alone, **ends)
    if not abs(value) < 1e15:  # too long to show, or not a number
        return allowed
    has_unit = isinstance(given, str) and split_number(given)[1]
    if not has_unit and (question := _unit_question(declared, quantity, value)):
        return f"{allowed} {question}"
    return sentence(wording.with_value, value=shown(value), **ends)


def _unit_question(declared: NumberType, quantity: Quantity, value: float) -> str:
    """Ask after the unit in which a bare number would be in range, or return "" if there is none."""
    for unit in quantity.slips:
        meant = quantity.to_si(value, unit)
        if math.isfinite(meant) and in_range(declared, meant):
            in_si = f"{meant:g} {quantity.si}".strip()
            return sentence(
                "Did you mean “{value:g} {unit}”? That is {in_si}.", value=value, unit=unit, in_si=in_si
            )
    return ""
