"""What the name of a layer in an architect's model usually means."""

import re
import unicodedata
from functools import cache
from pathlib import Path
from typing import NamedTuple

from calc.engine.tables import read_table

AIR, FRAMING, UNCLEAR = "air", "framing", "unclear"


class UsualName(NamedTuple):
    pattern: re.Pattern[str]
    meaning: str  # the id of a library material, `AIR`, `FRAMING` or `UNCLEAR`
    thickest: float  # m; a thicker layer is something else, of which the name mentions this as a part


def _without_accents(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.replace("ß", "ss").replace("ł", "l"))
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return bare.translate(str.maketrans("يك\u200c", "یک "))  # Persian as an Arabic keyboard types it


def _pattern(text: str) -> re.Pattern[str]:
    """German is also typed with ae, oe and ue."""
    for umlaut, spelt in {"ä": "ae?", "ö": "oe?", "ü": "ue?"}.items():
        text = text.replace(umlaut, spelt)
    return re.compile(_without_accents(text), re.IGNORECASE)


def _spelt_plainly(name: str) -> str:
    """Return a name as words: `GypBd_5/8` is `Gyp Bd 5 8`, and `EPS100` is `EPS 100`."""
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z]{2})(?=\d)|(?<=\d)(?=[A-Za-z]{2})", " ", name)
    return " ".join(re.findall(r"[^\W_]+", _without_accents(parted)))


_VENTILATED = _pattern(
    r"\bvent(ed|ilated|ilation|ilee?|ilad[ao]|ilat[ao])\b|(hinter|\bbe)lüft|geventileerd|\bвент|rain ?screen"
)
_NOT_VENTILATED = _pattern(
    r"\b(non?|not|sin|nicht|niet|slightly|faiblement|ligeramente|debolmente|schwach)\b"
)


@cache
def names_table() -> list[UsualName]:
    rows = read_table(Path(__file__).parent / "data" / "usual_names.csv")
    return [
        UsualName(_pattern(row["pattern"]), row["suggestion"], float(row["thickest [mm]"] or "inf") / 1000)
        for row in rows
    ]


def usual_meaning(name: str, thickness: float = 0.0) -> str | None:
    """Return the meaning of the first usual name that a layer fits, or None if it fits none."""
    words = _spelt_plainly(name)
    fitting = (usual for usual in names_table() if thickness <= usual.thickest)
    return next((usual.meaning for usual in fitting if usual.pattern.search(words)), None)


def speaks_of_framing(name: str) -> bool:
    words = _spelt_plainly(name)
    return any(usual.pattern.search(words) for usual in names_table() if usual.meaning == FRAMING)


def speaks_of_ventilation(name: str) -> bool:
    words = _spelt_plainly(name)
    return bool(_VENTILATED.search(words)) and not _NOT_VENTILATED.search(words)
