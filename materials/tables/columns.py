"""What a column holds, and in which unit, from the heading that someone gave it."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from calc.engine import units
from calc.engine.errors import InputError
from calc.engine.units.quantity import Quantity
from materials.entry import FIELDS

RESISTIVITY = Quantity("resistance per thickness", "m·K/W", "h·ft²·°F/(Btu·in)")
QUANTITIES = {name: spec.quantity for name, spec in FIELDS.items() if spec.quantity} | {
    "conductivity_range": units.CONDUCTIVITY,
    "conductivity_curve": units.CONDUCTIVITY,
    "resistivity": RESISTIVITY,
    "conductance": units.U_VALUE,
}
# Where two properties share a symbol, the unit decides; with none, the first.
_HEADINGS = {
    "id": "id|slug",
    "name": "name|material|material name|product|product name|bezeichnung|baustoff|nom|matériau|nombre|ماده|نام",
    "description": "description",
    "category": "category|group|class|type|material type|kategorie",
    "source": "source|reference|ref|citation|quelle",
    "basis": "basis",
    "conductivity": "conductivity|thermal conductivity|λ|λd|λ d|λ value|lambda|lambda value|k|k value|k factor"
    "|wärmeleitfähigkeit|conductivité|conductivité thermique|conductividad",
    "conductivity_range": "conductivity range",
    "conductivity_curve": "conductivity curve",
    "curve_basis": "curve basis",
    "resistance": "resistance|thermal resistance|rated resistance|r|r value|rd|rsi|rsi value",
    "resistivity": "resistivity|thermal resistivity|1/k|r|r value|resistance|r/in|r/inch|r per inch|r value per inch"
    "|r value/in|r value/inch",
    "thickness": "thickness|d|dicke|épaisseur|espesor",
    "density": "density|bulk density|dry density|ρ|rho|rohdichte|dichte|masse volumique|densité|densidad",
    "specific_heat": "specific heat|specific heat capacity|heat capacity|c|cp|c p|wärmekapazität",
    "conductance": "conductance|thermal conductance|c|c value",
    "mu": "mu|μ|mu dry|μ dry|mu value|μ value|vapour resistance factor|water vapour resistance factor"
    "|vapour resistance|vapour resistivity|permeability|vapour permeability",
    "mu_wet": "mu wet|μ wet|vapour permeability damp",
    "sd": "sd|s d|sd value|equivalent air thickness|vapour resistance|permeance|vapour permeance|perm|perms",
    "emittance": "emittance|emissivity|thermal emittance|ε|epsilon",
    "max_temperature": "max temperature|maximum temperature|max temp|service limit|service temperature",
    "typical": "typical",
    "use": "use",
    "asbestos": "asbestos",
    "aliases": "aliases|also known as|synonyms",
    "notes": "notes|note|comment|comments|remarks",
}
_IMPLIED_UNITS = {
    "rsi|rsi value": units.RESISTANCE.si,
    "r/in|r/inch|r per inch|r value per inch|r value/in|r value/inch": RESISTIVITY.ip,
    "sd|s d|sd value": "m",
    "perm|perms": "perm",
    "mu|μ|mu dry|μ dry|mu wet|μ wet|mu value|μ value|vapour resistance factor|water vapour resistance factor": "",
    "emittance|emissivity|thermal emittance|ε|epsilon": "",
}
_IMPLIED = {word: unit for spellings, unit in _IMPLIED_UNITS.items() for word in spellings.split("|")}
_AT = re.compile(r" \(?(?:at|@) ?(\d+ ?°? ?[CF])\b\)?", re.IGNORECASE)
_QUALIFIER = re.compile(rf"(?i)^(design|declared|nominal|typical|mean|average) |{_AT.pattern}")
_GAP = r"[\s_.,:\-]"
_BETWEEN_WORDS = rf"(?:{_GAP}|\()+"
_PATTERNS = [
    (
        field,
        word,
        re.compile(rf"[(\[]?{word.replace(' ', _BETWEEN_WORDS)}(?![^\W_])[)\]]?{_GAP}*", re.IGNORECASE),
    )
    for field, word in sorted(
        ((field, word) for field, spellings in _HEADINGS.items() for word in spellings.split("|")),
        key=lambda pair: -len(pair[1]),
    )
]


class Column(NamedTuple):
    heading: str
    field: str
    unit: str | None = None  # None where the heading names none
    temperature_unit: str | None = None  # of a curve, whose heading ends `[°C: W/(m·K)]`
    remarks: tuple[str, ...] = ()  # for the notes of each row that has a value here


def recognise(heading: str) -> Column | None:
    """Return the column under `heading`, or None if it is none of ours. Its unit may still be a wrong one."""
    text = " ".join(unicodedata.normalize("NFKC", heading[:200]).split())
    column = _recognised(heading, _QUALIFIER.sub("", re.sub("(?i)vapor", "vapour", text)))
    if column and column.field in QUANTITIES and (at := _AT.search(text)):
        return column._replace(remarks=(f"The {QUANTITIES[column.field].name} is that at {at[1]}.",))
    return column


def _recognised(heading: str, text: str) -> Column | None:
    doubtful = None
    for field, word, pattern in _PATTERNS:
        if not (match := pattern.match(text)):
            continue
        symbol, rest = _after_symbol(field, text[match.end() :])
        if _bare(rest) in ("", "-", "–"):
            return Column(heading, field, _IMPLIED.get(symbol, _IMPLIED.get(word)))
        if field not in QUANTITIES:
            continue
        scale, _, unit = _bare(rest).rpartition(":")
        for spelling in _spellings(unit.strip()):
            with suppress(InputError):
                QUANTITIES[field].to_si(1, spelling)
                return Column(heading, field, spelling, scale.strip() or None)
        if (rest[0] in "([" or "/" in rest) and (len(word) > 1 or word in "λρ"):
            doubtful = doubtful or Column(heading, field, _bare(rest))
    return doubtful


def _after_symbol(field: str, rest: str) -> tuple[str, str]:
    """Split off the λ of `Conductivity λ (W/mK)`, or the RSI of `Resistance (RSI)`."""
    for other, symbol, pattern in _PATTERNS:
        if other == field and (match := pattern.match(rest)):
            return symbol, rest[match.end() :]
    return "", rest


def _bare(unit: str) -> str:
    unit = re.sub(r"^(in (?=\D)|/ *)", "", unit.strip())
    while unit[:1] + unit[-1:] in ("()", "[]") and not re.match(r"\([^(]*\).", unit):
        unit = unit[1:-1].strip()
    return unit


def _spellings(unit: str) -> Iterator[str]:
    """Yield the ways to read a unit. In `kg_m3` or `m2K_W`, one of the underscores is a slash."""
    parts = unit.replace(" per ", "/").split("_")
    yield " ".join(parts)
    for slash in range(1, len(parts)):
        yield f"{' '.join(parts[:slash])}/{' '.join(parts[slash:])}"
