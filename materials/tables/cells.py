"""From the cells of a row to the values of a material, in SI."""

import json
import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from calc.engine.core import units
from calc.engine.core.errors import InputError, Problem, within
from calc.engine.core.messages import one_of, sentence
from calc.engine.core.units.numbers import scan
from calc.engine.core.units.quantity import Quantity, VapourResistance
from calc.engine.core.units.slashes import Slashed
from calc.engine.core.units.words import folded
from materials.entry import FIELDS
from materials.properties import PROPERTIES
from materials.tables.columns import QUANTITIES, Column

_UNKNOWN = {"", "-", "--", "–", "—", "−", "?", "n/a", "na", "n.a.", "none", "null", "unknown"}
_UNKNOWN |= {
    "k.a.",
    "k. a.",
    "unbekannt",
    "n.d.",
    "n/d",
    "n.c.",
    "inconnu",
    "desconocido",
    "؟",
    "نامشخص",
    "ـ",
}
_TIGHT = {
    "tight",
    "vapour-tight",
    "vapor-tight",
    "dampfdicht",
    "dicht",
    "etanche",
    "estanco",
    "stagno",
    "بخاربند",
}
_INFINITE = _TIGHT | {"inf", "∞", "infinite", "unendlich", "infini", "infinito", "بینهایت"}
_YES = ("yes", "y", "true", "1", "x", "ja", "wahr", "oui", "vrai", "si", "verdadero", "vero", "بله", "دارد")
_NO = ("no", "n", "false", "0", "nein", "falsch", "non", "faux", "falso", "خیر", "ندارد")
_YES_NO = dict.fromkeys(_YES, True) | dict.fromkeys(_NO, False)
_FREE_TEXT = ("id", "name", "description", "aliases", "notes")  # in which a dash is a dash
_END = r"[\d.,٫٬،/]*\d(?:[eE][+-]?\d+)?"
_RANGE = re.compile(rf"([-−]?{_END}) *(?:[-–—−‐~…÷]|\.\.\.?|to|bis|à|a|hasta|تا|الی) *\+?({_END})(.*)")
_PAIR = re.compile(r"([0-9.,]+) */ *([0-9.,]+)")
_USUAL_FRACTION = re.compile(r"(?:1/2|[12]/3|[1-3]/4|[1-7]/8|(?:[1-9]|1[0-5])/16)(?!\d)")
_INVISIBLE = re.compile("[\u061c\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]")
_POWERS = str.maketrans("23", "²³")
_INVERSES = {"resistivity": "conductivity", "conductance": "resistance"}
_CORRECT_ONE = "Correct one, or leave it out."
_AGAINST_EARLIER_COLUMN = "This disagrees with an earlier column in the same row."
_AGAINST_THICKNESS = "This disagrees with the thickness and conductivity in the same row."
_AGAINST_FIELD = {
    "conductivity": "This disagrees with the conductivity in the same row.",
    "resistance": "This disagrees with the resistance in the same row.",
}

_Reading = tuple[Mapping[str, Any], tuple[str, ...]]  # the values in a cell, and remarks for the notes


def read_cells(cells: Iterable[tuple[Column, str]]) -> dict[str, Any]:
    """Return the fields of a `MaterialEntry` that the cells give, or raise for every cell that cannot be read."""
    values: dict[str, Any] = {}
    remarks: list[str] = []
    problems: list[Problem] = []
    for column, cell in cells:
        try:
            if column.field in QUANTITIES:
                if (figures := _INVISIBLE.sub("", cell)).lower() not in _UNKNOWN:
                    measured, remark = _measured(column, figures)
                    remarks += column.remarks + remark
                    for field, value in measured.items():
                        if values.setdefault(field, value) != value and isinstance(value, float):
                            _check_agrees(values[field], value, _AGAINST_EARLIER_COLUMN)
            elif cell and (column.field in _FREE_TEXT or cell.lower() not in _UNKNOWN):
                values.setdefault(column.field, _worded(column.field, cell))
        except InputError as error:
            problems += error.moved("", column.field).problems
    if problems:
        raise InputError.of(problems)
    if remarks:
        values["notes"] = " ".join([values.get("notes", ""), *remarks]).strip()
    return _reconciled(values)


def _worded(field: str, cell: str) -> Any:
    if field == "typical":
        return cell.replace(",", " ").split()
    if field in PROPERTIES:
        try:
            return json.loads(cell)
        except (ValueError, RecursionError):
            raise InputError("", "invalid_text", "Write this as JSON, as the API gives it.") from None
    if field == "asbestos":
        return _YES_NO.get(folded(cell), cell)
    return cell.lower() if field in ("category", "basis", "use", "curve_basis") else cell


def _measured(column: Column, cell: str) -> _Reading:
    if column.field == "conductivity_curve":
        points = [_point(column, pair) for pair in re.split("[;؛]", cell) if pair.strip()]
        return {column.field: {"points": points}}, ()
    read = _recurring_figures if len(cell) <= 100 else _figures
    return read(column.field, column.unit, cell)


def _figures(field: str, unit: str | None, cell: str) -> _Reading:
    if field in ("mu", "mu_wet", "sd") and folded(cell) in _tight_words(unit):
        return {field: (units.SD if field == "sd" else units.MU).tight}, ()
    ends = _ends(field, unit, cell) if len(cell) <= 100 else [cell]
    numbers = [_number(QUANTITIES[field], end, unit) for end in ends]
    if field in _INVERSES:
        if min(numbers) <= 0:
            raise InputError("", "out_of_range", "This must be more than 0.")
        numbers = [1 / number for number in numbers]
    low, high = min(numbers), max(numbers)
    if field == "conductivity_range":
        return {field: (low, high)}, ()
    if low == high:
        return {field: low}, ()
    if field in ("conductivity", "resistivity"):
        return {field: (low + high) / 2, "conductivity_range": (low, high)}, ()
    if field == "mu":
        return {"mu": high, "mu_wet": low}, ()
    if field in PROPERTIES and PROPERTIES[field].listing.of_a_range == "highest":
        return {field: high}, ()
    title = FIELDS[_INVERSES.get(field, field)].title
    unit = "" if scan(ends[1]).rest else (unit or "").translate(_POWERS)
    remark = sentence(
        "{title} is the middle of the range {range}.", title=title, range=f"{cell} {unit}".strip()
    )
    ends_kept = {"resistance_range": (low, high)} if field in ("resistance", "conductance") else {}
    return {field: (low + high) / 2, **ends_kept}, (remark,)


# A long table gives the same few values again and again. Parsing each once spares a tenth of its import or more.
_recurring_figures = lru_cache(4096)(_figures)


def _tight_words(unit: str | None) -> set[str]:
    """An infinite resistance is vapour-tight, but an infinite permeance is not."""
    return _INFINITE if unit in (None, "", "m") else _TIGHT


def _ends(field: str, unit: str | None, cell: str) -> list[str]:
    """Return the two ends of a range, or else the cell."""
    if field == "mu" and not unit and (pair := _PAIR.fullmatch(cell)):
        return [pair[1], pair[2]]  # German tables give μ as 5/10
    span = _RANGE.fullmatch(cell)
    if not span or (span[1].isdecimal() and "/" in span[2] and _is_mixed_number(QUANTITIES[field], cell)):
        return [cell]
    return [span[1] + span[3], span[2] + span[3]]


def _is_mixed_number(quantity: Quantity, cell: str) -> bool:
    """Tell 3-1/2 from a range that ends in a Persian decimal."""
    slashed = scan(cell).size
    if not isinstance(slashed, Slashed):
        return False
    return not slashed.persian or (quantity.fractions == "sizes" and slashed.is_usual)


def _number(quantity: Quantity, text: str, unit: str | None) -> float:
    # Data sheets give halves and quarters of anything. Any other slash is as doubtful as one that is typed.
    typed = not _USUAL_FRACTION.match(text)
    if unit is not None:
        return quantity.parse(text, unit, typed=typed)
    if not text[:1].isalpha() and not scan(text).rest:
        choices = one_of(f"“{unit}”" for unit in (quantity.metric or quantity.si, quantity.ip) if unit)
        if isinstance(quantity, VapourResistance):
            message = sentence(
                "“{text}” has no unit. Put {choices} in the column's heading or in the cell.",
                text=text[:40],
                choices=choices,
            )
        else:
            message = sentence(
                "“{text}” has no unit. Choose the units of bare numbers (bare_units in the API), or "
                "put {choices} in the column's heading.",
                text=text[:40],
                choices=choices,
            )
        raise InputError("", "ambiguous", message)
    return quantity.parse(text, typed=typed)


def _point(column: Column, pair: str) -> dict[str, float]:
    temperature, colon, conductivity = pair.partition(":")
    if not colon:
        raise InputError("", "invalid_text", "Write a curve as pairs, like “10 °C: 0.035; 100 °C: 0.048”.")
    return {
        "temperature": _number(units.TEMPERATURE, temperature.strip(), column.temperature_unit),
        "conductivity": _number(units.CONDUCTIVITY, conductivity.strip(), column.unit),
    }


def _reconciled(values: dict[str, Any]) -> dict[str, Any]:
    """Reduce the several ways in which a table may state one thing to a single one."""
    for inverse, field in _INVERSES.items():
        if inverse in values:
            with within(inverse):
                inverted = values.pop(inverse)
                _check_agrees(values.setdefault(field, inverted), inverted, _AGAINST_FIELD[field])
    low, high = values.pop("resistance_range", (0, 0))
    if low > 0 and (thickness := values.get("thickness")) and "conductivity" not in values:
        # Only a range of conductivity gives a range of U.
        values["conductivity"] = thickness / values["resistance"]
        values.setdefault("conductivity_range", (thickness / high, thickness / low))
    if "conductivity_range" in values:
        values.setdefault("conductivity", sum(values["conductivity_range"]) / 2)
    if values.get("conductivity", 0) > 0 and "resistance" in values and values.get("thickness"):
        with within("resistance"):
            implied = values["thickness"] / values["conductivity"]
            _check_agrees(implied, values.pop("resistance"), _AGAINST_THICKNESS)
    if (basis := values.pop("curve_basis", None)) and "conductivity_curve" in values:
        values["conductivity_curve"]["basis"] = basis
    if description := values.pop("description", None):
        values.setdefault("notes" if "name" in values else "name", description)
    return values


def _check_agrees(first: float, second: float, disagreement: str) -> None:
    # Makers round a declared resistance down, by up to 0.05 m²·K/W.
    if abs(first - second) > 0.1 * max(first, second):
        raise InputError("", "conflict", f"{disagreement} {_CORRECT_ONE}")
