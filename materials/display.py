"""Stored values as the pages show them, in the units shown."""

import json
import math
from typing import Any

from calc.engine.core.units import CONDUCTIVITY, TEMPERATURE
from materials.entry import BASES, FIELDS
from materials.models import Material
from materials.properties import PROPERTIES, QUANTITIES

_TITLES = {"conductivity_range": "Range of conductivity", "state": "State"}


def title(field: str, short: str = "") -> str:
    """A field's title, or a `short` one. In inch-pound, a vapour resistance takes the name of its inverse."""
    if field == "mu_wet":
        return f"{title('mu')}, damp"
    text = short or _TITLES.get(field) or FIELDS[field].title
    return QUANTITIES[field].caption(text) if field in QUANTITIES else text


def number(field: str, value: float | None) -> str:
    """A figure for a column whose heading has the unit."""
    if value is None:
        return "–"
    quantity = QUANTITIES[field]
    return "vapour-tight" if value >= getattr(quantity, "tight", math.inf) else quantity.number(value)


def worded(field: str, value: Any) -> str:
    """Any field of a material, with its unit."""
    if value in (None, "", []):
        return "–"
    match field:
        case "conductivity_range":
            return f"{CONDUCTIVITY.number(value[0])} to {CONDUCTIVITY.show(value[1])}"
        case "conductivity_curve":
            points = value["points"]
            return ", ".join(
                f"{CONDUCTIVITY.number(p['conductivity'])} at {TEMPERATURE.show(p['temperature'])}"
                for p in points
            )
        case "typical":
            return ", ".join(title(name) for name in value)
        case "basis":
            return BASES[value]
        case "asbestos":
            return "Yes" if value else "No"
    if field not in QUANTITIES:
        return json.dumps(value, ensure_ascii=False) if field in PROPERTIES else value
    text = number(field, value)
    return text if text[0].isalpha() else QUANTITIES[field].labelled(text)


def heat(material: Material) -> str:
    """How a material conducts, in a few words."""
    entry = material.entry
    if entry.resistance is not None:
        return f"R {worded('resistance', entry.resistance)}"
    if entry.conductivity:
        return worded("conductivity", entry.conductivity)
    if entry.conductivity_curve:
        return f"{worded('conductivity', entry.nominal_conductivity)}, curve"
    return "–"


def edits(differences: dict[str, list[Any]]) -> list[tuple[str, str, str]]:
    """Return the title, the earlier value and the later one of each difference."""
    found = []
    for name in ("state", *FIELDS):  # PostgreSQL does not keep the order of JSON keys
        if name in differences:
            before, after = (worded(name, value) for value in differences[name])
            if name in ("source", "notes") and after.startswith(before):
                before, after = "", f"…{after.removeprefix(before)}"
            found.append((title(name), before, after))
    return found


def summary(material: Material) -> str:
    """Every property of a material, on one line."""
    values = ((name, getattr(material, name)) for name in FIELDS if name in PROPERTIES)
    return " · ".join(f"{title(name)} {worded(name, value)}" for name, value in values if value is not None)


def missing(material: Material) -> list[str]:
    """What a solid material lacks for the analyses of heat storage and moisture."""
    entry = material.entry
    if entry.category == "membrane" or not (entry.nominal_conductivity or entry.resistance):
        return []
    needs = [
        ("density", entry.density),
        ("specific heat", entry.specific_heat),
        ("vapour resistance", entry.sd if entry.mu is None else entry.mu),
    ]
    return [name for name, value in needs if value is None]
