"""What a column holds, and in which unit, from the heading that someone gave it."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice, takewhile
from typing import NamedTuple

from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.units.quantity import Quantity, VapourResistance
from calc.engine.core.units.words import folded
from materials import properties
from materials.tables.headings import WORD, is_known, loose_meanings, meanings

RESISTIVITY = Quantity("resistance per thickness", "m·K/W", "h·ft²·°F/(Btu·in)")
# A table may also give the inverse of a conductivity or of a resistance.
QUANTITIES = properties.QUANTITIES | {"resistivity": RESISTIVITY, "conductance": units.U_VALUE}
BARE_UNITS = {
    "si": "SI, with thickness in m",
    "si_mm": "SI, with thickness in mm",
    "ip": "Inch-pound, with conductivity per inch",
}
_AT = re.compile(
    r"[ ,]*[ (]\(?(?:(?:at|@|bei|a|در(?: دمای)?) ?|(?=\d+ ?°))(\d+ ?°? ?[CF])\b(?:\)(?=[ (\[]|$))?", re.I
)
_GAP = " _.,;:-–=*"
_NO_UNIT = (
    "-",
    "–",
    "—",
    "/",
    "1",
    "dimensionless",
    "adim",
    "adimensional",
    "adimensionale",
    "sans unite",
    "بدون واحد",
)
_STRENGTH = re.compile(r"[MGk]Pa\b|N/mm|kg/cm|psi")  # which several languages also call a resistance
_QUALIFIED = re.compile(r"\(?[^\s/(\[]+(?: [^\s/(\[]+)* ([(\[].*[)\]])")  # more words, and a unit
_TOLD_BY_UNIT = ("conductivity", "resistance", "density", "specific_heat")
_MOST_WORDS = 14


class Column(NamedTuple):
    heading: str
    field: str
    unit: str | None = None  # None where the heading names none
    temperature_unit: str | None = None  # of a curve, whose heading ends `[°C: W/(m·K)]`
    remarks: tuple[str, ...] = ()  # for the notes of each row that has a value here
    is_guess: bool = False  # its heading has words that we do not know


def recognise(heading: str) -> Column | None:
    """Return the column under `heading`, or None if it is none of ours. Its unit may still be a wrong one."""
    text = _plain(heading)
    if at := _AT.search(text):
        text = text.replace(at[0], "")
    column = _recognised(heading, text)
    # Text that runs from right to left is often saved with its unit first.
    if not column and (turned := re.fullmatch(r"([(\[].*[)\]])(.+)", text)):
        column = _recognised(heading, f"{turned[2]} {turned[1]}")
    if column and column.field in QUANTITIES and at:
        remark = sentence(
            "The {quantity} is that at {temperature}.",
            quantity=QUANTITIES[column.field].name,
            temperature=at[1],
        )
        return column._replace(remarks=(remark,))
    return column


def _plain(heading: str) -> str:
    """Drop accents and direction marks. Letter case stays, because it tells mW from MW."""
    text = re.sub(r"(?i)(?<=ta)['’`]", "", heading[:200])  # Italian without accents writes densita'
    letters = unicodedata.normalize("NFKD", text.replace("º", "°").replace("˚", "°"))
    return " ".join("".join(c for c in letters if unicodedata.category(c) not in ("Mn", "Cf")).split())


def _recognised(heading: str, text: str) -> Column | None:
    """Try each place at which the words may end and the unit start, the last first."""
    known = list(takewhile(lambda word: is_known(word[0]), islice(WORD.finditer(text), _MOST_WORDS)))
    doubtful = None
    for word in reversed(known):
        label, rest = text[: word.end()], text[word.end() :].lstrip(")]").lstrip(_GAP).rstrip(" :*")
        unit = _bare(rest)
        for field, implied in meanings(label):
            if not unit or folded(unit).rstrip(".") in _NO_UNIT:
                is_plain_number = bool(unit) and field in QUANTITIES and not QUANTITIES[field].si
                return Column(heading, field, "" if is_plain_number else implied)
            if field not in QUANTITIES:
                continue
            if column := _measured_in(heading, field, unit):
                return column
            if len(label) > 1 or label in "λρ":  # other letters may stand for anything
                doubtful = doubtful or _doubtful(heading, field, rest)
        for field in loose_meanings(label) if unit else ():
            if column := _measured_in(heading, field, unit):
                return column
    return doubtful


def _doubtful(heading: str, field: str, rest: str) -> Column | None:
    """Return the column whose name is followed by unknown words, or by a wrong unit that its rows will report."""
    if qualified := _QUALIFIED.fullmatch(rest):
        column = _measured_in(heading, field, _bare(qualified[1])) if field in _TOLD_BY_UNIT else None
        return column._replace(is_guess=True) if column else None
    if field in ("resistance", "resistivity") and _STRENGTH.search(rest):
        return None
    return Column(heading, field, _bare(rest)) if rest[0] in "([" or "/" in rest else None


def _measured_in(heading: str, field: str, text: str) -> Column | None:
    scale, _, unit = text.rpartition(":")
    for spelling in _spellings(unit.strip()):
        with suppress(InputError):
            QUANTITIES[field].to_si(1, spelling)
            return Column(heading, field, spelling, scale.strip() or None)
    return None


def _bare(unit: str) -> str:
    unit = unit.strip()
    while unit[:1] + unit[-1:] in ("()", "[]") and not re.match(r"\([^(]*\).", unit):
        unit = unit[1:-1].strip()
    if unit != (shorter := re.sub(r"(?i)^((?:in|en|بر ?حسب|به) (?=\D)|/ *(?=.))", "", unit)):
        return _bare(shorter)
    return unit


def _spellings(unit: str) -> Iterator[str]:
    """Yield the ways to read a unit. In `kg_m3` or `m2K_W`, one of the underscores is a slash."""
    parts = unit.split("_")
    yield " ".join(parts)
    for slash in range(1, len(parts)):
        yield f"{' '.join(parts[:slash])}/{' '.join(parts[slash:])}"


def with_bare_unit(column: Column, bare_units: str) -> Column:
    """Return `column` with the unit that the user's choice among `BARE_UNITS` gives it, if it has none."""
    if column.field not in QUANTITIES:
        return column
    if column.field == "conductivity_curve" and not column.temperature_unit:
        column = column._replace(temperature_unit=_chosen_unit(units.TEMPERATURE, bare_units))
    quantity = QUANTITIES[column.field]
    if column.unit is not None:
        return column
    if isinstance(quantity, VapourResistance):
        # SI has several units for a permeance or a resistance to vapour, so no choice settles those.
        is_in_perms = bare_units == "ip" and "perm" in column.heading.lower()
        return column._replace(unit=quantity.ip) if is_in_perms else column
    return column._replace(unit=_chosen_unit(quantity, bare_units))


def _chosen_unit(quantity: Quantity, bare_units: str) -> str:
    return {"si": quantity.si, "si_mm": quantity.metric or quantity.si, "ip": quantity.ip}[bare_units]
