"""Numbers as people type them: `0,035`, `5 1/2`, `5½`, `۱۴۰`."""

import math
import re
import unicodedata
from functools import lru_cache

from calc.engine.errors import InputError

_MARKS = str.maketrans({"٫": ".", "٬": ",", "−": "-", "–": "-", "⁄": "/", "．": ".", "，": ",", "－": "-"})
_FRACTION = re.compile(r"(?:(\d+)(?: +| *- *))?(\d+)/(\d+)")
_DECIMAL = re.compile(r"(\d{1,3}(?: \d{3}(?!\d))+(?:[.,]\d+)?|[\d.,]*\d[.,]?)([eE][+-]?\d+)?")
_GROUPED = {
    ",": re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?"),
    ".": re.compile(r"[1-9]\d{0,2}(\.\d{3})+(,\d*)?"),
}


def _plain(character: str) -> str:
    if character.isdecimal():
        return str(int(character))
    if unicodedata.name(character, "").startswith("VULGAR FRACTION"):
        return " " + unicodedata.normalize("NFKC", character)
    if unicodedata.category(character) == "Cf":  # direction marks come along with right-to-left text
        return ""
    return " " if character.isspace() else character


def _decimal(digits: str) -> str | None:
    """Return `digits` with a decimal point and no grouping, or None if they are no number."""
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        raise InputError(
            "",
            "ambiguous",
            f"Is “{digits}” {digits.replace(',', '')} or {digits.replace(',', '.')}? Type one of those.",
        )
    if len(re.findall("[.,]", digits)) <= 1:
        return digits.replace(" ", "").replace(",", ".")
    for mark, pattern in _GROUPED.items():
        if pattern.fullmatch(digits):
            return digits.replace(mark, "").replace(",", ".")
    return None


def split_number(text: str) -> tuple[float, str]:
    """Return the number that `text` starts with, and the text after it."""
    rest = "".join(map(_plain, text[:101])).translate(_MARKS).strip()
    sign = -1 if rest.startswith("-") else 1
    rest = rest[1:].lstrip() if rest.startswith(("+", "-")) else rest
    value = math.nan
    if (match := _FRACTION.match(rest)) and int(match[3]):
        value = int(match[1] or 0) + int(match[2]) / int(match[3])
    elif (match := _DECIMAL.match(rest)) and (digits := _decimal(match[1])):
        value = float(digits + (match[2] or ""))
    if not match or not math.isfinite(value) or len(text) > 100:
        raise InputError("", "not_a_number", f"“{text[:40]}” is not a number.")
    return sign * value, rest[match.end() :].strip()


@lru_cache(maxsize=4096)  # an edit leaves most of a page's figures as they were
def round_figures(value: float, figures: int, most_decimals: int = 12) -> str:
    """Write `value` to `figures` significant figures, keeping every digit before the point."""
    if not math.isfinite(value):
        return "∞" if value > 0 else "−∞" if value < 0 else "–"
    magnitude = int(f"{value:.{figures - 1}e}".partition("e")[2])
    if magnitude < -5 and most_decimals > 5:
        return f"{value:.{figures - 1}e}".replace("-", "−")
    decimals = min(max(figures - 1 - magnitude, 0), most_decimals) if value or most_decimals == 1 else 0
    grouping = "," if magnitude >= 4 else ""
    return f"{value:z{grouping}.{decimals}f}".replace(",", "\u202f").replace("-", "−")
