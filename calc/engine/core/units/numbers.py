"""Numbers as people type them: `0,035`, `5 1/2`, `5½`, `۱۴۰`, `۱۲/۵`."""

import math
import re
import unicodedata
from typing import NamedTuple

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.units.slashes import Slashed

_LONGEST = 100
_MARKS = str.maketrans(
    dict.fromkeys("٫．", ".")
    | dict.fromkeys("،，", ",")
    | dict.fromkeys("−–—‐‑－", "-")
    | {"／": "/", "∕": "⁄"}
)
ARABIC_SCRIPT = re.compile("[\u0620-\u06ff]")
_RAISED, _LOWERED = "⁰¹²³⁴⁵⁶⁷⁸⁹", "₀₁₂₃₄₅₆₇₈₉"
_LEVEL = str.maketrans(f"{_RAISED}{_LOWERED}⁻⁺", "0123456789" * 2 + "-+")
_RAISED_FRACTION = re.compile(f"([{_RAISED}]+)[/⁄]([{_LOWERED}]+)")
_POWER_OF_TEN = re.compile(rf"(?<=\d) *[x×·⋅*] *10(?:\^([+-]?\d+)|([⁻⁺]?[{_RAISED}]+))")
# The Arabic thousands mark and the Swiss apostrophe group digits and do nothing else.
_PLAINLY_GROUPED = re.compile(r"(?<![\d.,])[1-9]\d{0,2}(?:[٬'’]\d{3})+(?!\d)")
_SLASHED = re.compile(r"(?:(\d+)( +| *- *))?(\d+)([/⁄])(\d+)")
_GROUPS_BEFORE_SLASH = re.compile(r"^([1-9]\d{0,2}(?:[ ,]\d{3})+)/(?=\d)")
_DECIMAL = re.compile(r"([1-9]\d{0,2}(?: \d{3}(?!\d))+(?:[.,]\d+)?|[\d.,]*\d[.,]?)([eE][+-]?\d+)?")
_GROUPED = {
    ",": re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?"),
    ".": re.compile(r"[1-9]\d{0,2}(\.\d{3})+(,\d*)?"),
}
_MONTH = (
    "(?:jan|ene|gen|f[eé][bv]|m[aä]r|mrz|a[bpv]r|ma[yig]|ju[nil]|giu|lug|aug|ago|aoû|se[pt]|o[ckt]t|nov|d[eéi][cz])"
    r"[^\W\d]*"
)
_DATE = re.compile(
    rf"\d{{1,4}}([-./])\d\d?\1\d{{2,4}}\b|\d\d?[-. ]+{_MONTH}|{_MONTH}[-. ]+\d\d", re.IGNORECASE
)


class Written(NamedTuple):
    """The number that a text starts with, before its quantity decides what a slash in it means."""

    sign: int
    size: float | Slashed
    digits: str  # with the marks that they were given
    rest: str
    persian: bool


def _plain(character: str) -> str:
    if character.isdecimal():
        return str(int(character))
    if unicodedata.name(character, "").startswith("VULGAR FRACTION"):
        return " " + unicodedata.normalize("NFKC", character)
    if unicodedata.category(character) == "Cf":  # direction marks come along with right-to-left text
        return ""
    return " " if character.isspace() else character


def in_plain_figures(text: str) -> str:
    """Spell the numbers in `text` with ASCII digits and marks. Slashes, points and commas stay as they are."""
    text = "".join(map(_plain, text)).translate(_MARKS)
    text = _RAISED_FRACTION.sub(lambda parts: f" {parts[1]}⁄{parts[2]}".translate(_LEVEL), text)
    text = _POWER_OF_TEN.sub(lambda power: f"e{power[1] or power[2].translate(_LEVEL)}", text)
    text = _PLAINLY_GROUPED.sub(lambda number: re.sub(r"\D", "", number[0]), text)
    # The letter ر looks like the Arabic decimal mark, and is on every keyboard.
    return re.sub(r"(?<=\d)ر(?=\d)", ".", text).replace("٬", ",").strip()


def which_of(digits: str, grouped: str, decimal: str) -> InputError:
    return InputError(
        "",
        "ambiguous",
        sentence(
            "Is “{digits}” {grouped} or {decimal}? Type one of those.",
            digits=digits,
            grouped=grouped,
            decimal=decimal,
        ),
    )


def _decimal(digits: str) -> str | None:
    """Return `digits` with a decimal point and no grouping, or None if they are no number."""
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        raise which_of(digits, digits.replace(",", ""), digits.replace(",", "."))
    if len(re.findall("[.,]", digits)) <= 1:
        return digits.replace(" ", "").replace(",", ".")
    for mark, pattern in _GROUPED.items():
        if pattern.fullmatch(digits):
            return digits.replace(mark, "").replace(",", ".")
    return None


def scan(text: str, persian: bool = False) -> Written:
    """Return the number that `text` starts with. It counts as `persian` if it holds any Arabic script."""
    persian = persian or bool(ARABIC_SCRIPT.search(text))
    rest = in_plain_figures(text) if len(text) <= _LONGEST else ""
    if _DATE.match(rest):
        message = sentence(
            "“{text}” is a date, which is what a spreadsheet makes of 4-9, 1/2 or 1.5. Type the "
            "number again.",
            text=text[:40],
        )
        raise InputError("", "not_a_number", message)
    sign = -1 if rest.startswith("-") else 1
    rest = rest[1:].lstrip() if rest.startswith(("+", "-")) else rest
    if persian:
        rest = _GROUPS_BEFORE_SLASH.sub(r"\1.", rest)
    if match := _SLASHED.match(rest):
        whole, gap, above, slash, below = match.groups("")
        if int(below):
            slashed = Slashed(whole, above, below, persian, slash == "⁄", "-" in gap)
            return Written(sign, slashed, match[0], rest[match.end() :].strip(), persian)
        if persian:  # nothing is divided by zero, so this is 1.0
            rest = rest.replace("/", ".", 1)
    if (match := _DECIMAL.match(rest)) and (digits := _decimal(match[1])):
        size = float(digits + (match[2] or ""))
        if math.isfinite(size):
            return Written(sign, size, match[0], rest[match.end() :].strip(), persian)
    raise InputError("", "not_a_number", sentence("“{text}” is not a number.", text=text[:40]))


def split_number(text: str) -> tuple[float, str]:
    """Return the number that `text` starts with, and the text after it.

    A slash is a decimal mark in Arabic script and otherwise a fraction. `Quantity.parse` is stricter.
    """
    sign, size, _, rest, _ = scan(text)
    if isinstance(size, Slashed):
        size = size.decimal if size.is_persian_decimal else size.fraction
    return sign * size, rest


def round_figures(value: float, figures: int, most_decimals: int = 12) -> str:
    """Write `value` to `figures` significant figures, keeping every digit before the point."""
    if not math.isfinite(value):
        return {math.inf: "∞", -math.inf: "−∞"}.get(value, "–")
    magnitude = int(f"{value:.{figures - 1}e}".partition("e")[2])
    if magnitude < -5 and most_decimals > 5:
        return f"{value:.{figures - 1}e}".replace("-", "−")
    decimals = min(max(figures - 1 - magnitude, 0), most_decimals)
    if not value and most_decimals != 1:  # zero is bare, except among figures in tenths, such as temperatures
        decimals = 0
    grouping = "," if magnitude >= 4 else ""
    return f"{value:z{grouping}.{decimals}f}".replace(",", "\u202f").replace("-", "−")
