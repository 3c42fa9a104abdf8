"""Unit expressions such as `Btu·in/(h·ft²·°F)` or `W/m2K`, reduced to a factor and a dimension."""

import re
import unicodedata
from functools import lru_cache
from math import inf, pi
from typing import NamedTuple

from calc.engine.core.units.words import in_symbols

INCH = 0.0254
FOOT = 0.3048
POUND = 0.45359237
BTU = 1055.05585262  # International Table
GALLON = 231 * INCH**3  # US
PERM = 5.74525e-11  # kg/(Pa·s·m²) at 23 °C: ASHRAE 1981 Fundamentals, ch. 23, Table 18
_LONGEST = 60

Dimension = tuple[int, ...]  # powers of m, kg, s, K and the degree of angle


class Unit(NamedTuple):
    factor: float
    dimension: Dimension


_FAMILIES: dict[Dimension, dict[str, float]] = {
    (0, 0, 0, 0, 0): {"%": 0.01},
    (1, 0, 0, 0, 0): {
        "m metre metres meter meters": 1,
        "km": 1e3,
        "dm": 0.1,
        "cm": 1e-2,
        "mm": 1e-3,
        "μm um": 1e-6,
        'in inch inches "': INCH,
        "ft foot feet '": FOOT,
        "yd": 3 * FOOT,
        "mil mils": INCH / 1000,
    },
    (2, 0, 0, 0, 0): {"sqft sf": FOOT**2, "sqm": 1},
    (3, 0, 0, 0, 0): {"L litre litres liter liters": 1e-3, "gal": GALLON},
    (0, 1, 0, 0, 0): {
        "kg Kg": 1,
        "g": 1e-3,
        "ng": 1e-12,
        "t tonne": 1e3,
        "lb lbs": POUND,
        "oz": POUND / 16,
        "gr grain grains": POUND / 7000,
    },
    (0, 0, 1, 0, 0): {
        "s sec": 1,
        "min": 60,
        "h hr hour hours": 3600,
        "d day days": 86400,
        "yr year years": 365 * 86400,
    },
    (0, 0, -1, 0, 0): {"ACH": 1 / 3600},
    (0, 0, 0, 1, 0): {"K °K °C degC oC C": 1, "°F degF oF F °R": 5 / 9},
    (0, 0, 0, 0, 1): {"° deg degrees": 1, "rad": 180 / pi},
    (1, 0, -1, 0, 0): {"mph": 5280 * FOOT / 3600, "fpm": FOOT / 60},
    (3, 0, -1, 0, 0): {"cfm": FOOT**3 / 60},
    (-3, 1, 0, 0, 0): {"pcf": POUND / FOOT**3},
    (2, 1, -2, 0, 0): {
        "J": 1,
        "kJ KJ": 1e3,
        "MJ": 1e6,
        "GJ": 1e9,
        "Wh": 3600,
        "kWh KWh": 3.6e6,
        "MWh": 3.6e9,
        "cal": 4.1868,
        "kcal": 4186.8,
        "Btu": BTU,
        "kBtu": BTU * 1e3,
        "MMBtu": BTU * 1e6,
        "therm therms": BTU * 1e5,
    },
    (2, 1, -3, 0, 0): {"W": 1, "mW": 1e-3, "kW": 1e3, "MW": 1e6, "Btuh": BTU / 3600},
    (-1, 1, -2, 0, 0): {
        "Pa": 1,
        "hPa": 1e2,
        "kPa": 1e3,
        "MPa": 1e6,
        "bar": 1e5,
        "psi": POUND * 9.80665 / INCH**2,
        "inHg": 3386.389,
    },
    (1, 1, -2, 0, 0): {"MN": 1e6, "GN": 1e9},
    (-1, 0, 1, 0, 0): {"perm perms": PERM},
}
_SYMBOLS = {
    symbol: Unit(factor, dimension)
    for dimension, family in _FAMILIES.items()
    for spellings, factor in family.items()
    for symbol in spellings.split()
}
# Letter case tells milli from mega, so those symbols must be spelled exactly.
_FOLDED = {s.lower(): unit for s, unit in _SYMBOLS.items() if s not in ("mW", "MW", "MWh", "MPa", "MN", "GN")}
_SPELLINGS = str.maketrans(
    {"º": "°", "˚": "°", "″": '"', "”": '"', "“": '"', "′": "'", "’": "'", "٪": "%"}
    | dict.fromkeys("−–‐‑", "-")
    | dict.fromkeys("⁄∕", "/")
    | dict.fromkeys("[{", "(")
    | dict.fromkeys("]}", ")")
)
_SEPARATORS = re.compile(r"[\s*·⋅∙•×x.,\-]*")
_POWER = re.compile(r"(?:\^|\*\*)\((-?[1-4])\)|(?:\^|\*\*)?(-?[1-4])| (-[1-4]|[23])")
_ONE = Unit(1.0, (0,) * 5)


def _term_pattern(symbols: dict[str, Unit]) -> re.Pattern[str]:
    # A one stands only above a slash, as in 1/h. Anywhere else it is a stray second number.
    longest_first = "|".join(re.escape(symbol) for symbol in sorted(symbols, key=len, reverse=True))
    return re.compile(rf"1(?= */)|{longest_first}")


_TERM, _FOLDED_TERM = _term_pattern(_SYMBOLS), _term_pattern(_FOLDED)


def _product(text: str, term: re.Pattern[str], symbols: dict[str, Unit]) -> tuple[Unit | None, str]:
    """Multiply out `text` up to the bracket that closes it, and return the text after that."""
    total, sign = _ONE, 1
    while text := _SEPARATORS.sub("", text, count=1):
        if text[0] == ")":
            return total, text[1:]
        if text[0] == "/":  # as the trade writes them, all that follows a slash divides: W/m·K is W/(m·K)
            sign, text = -1, text[1:]
            continue
        if text[0] == "(":
            unit, text = _product(text[1:], term, symbols)
        elif match := term.match(text):
            unit, text = symbols.get(match[0], _ONE), text[match.end() :]
        else:
            unit = None
        if unit is None:
            return None, text
        power = sign
        if raised := _POWER.match(text):
            power, text = sign * int(raised[1] or raised[2] or raised[3]), text[raised.end() :]
        dimension = tuple(a + b * power for a, b in zip(total.dimension, unit.dimension, strict=True))
        total = Unit(total.factor * unit.factor**power, dimension)
    return total, ""


def _reduce(text: str, term: re.Pattern[str], symbols: dict[str, Unit]) -> Unit | None:
    try:
        unit, rest = _product(text, term, symbols)
    except (OverflowError, ZeroDivisionError):  # powers of powers
        return None
    return unit if unit and not rest and 0 < unit.factor < inf else None


def tidy(text: str) -> str:
    """Spell a unit in plain characters: words as symbols, `m²·K` with digits, primes as quotes."""
    visible = "".join(c for c in text.translate(_SPELLINGS) if unicodedata.category(c) != "Cf")
    symbols = in_symbols(unicodedata.normalize("NFKC", visible))
    plain = unicodedata.normalize("NFKC", symbols).translate(_SPELLINGS)
    return re.sub(r"(°|deg|degrees) (?=[CFcf])", "°", plain).replace("''", '"').strip()


@lru_cache(maxsize=1024)  # spares nearly half of a batch whose values come with units
def parse_unit(text: str) -> Unit | None:
    """Return the unit that `text` names, or None if it names none."""
    if len(text) > _LONGEST:
        return None
    if (plain := tidy(text)) == "1":
        return _ONE
    return _reduce(plain, _TERM, _SYMBOLS) or _reduce(plain.lower(), _FOLDED_TERM, _FOLDED)
