"""What the name of a layer in an architect's model usually means."""

import re
import unicodedata
from functools import cache
from pathlib import Path
from typing import NamedTuple

from calc.engine.core.tables import read_table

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
_SMALL_WORDS = "[a-zа-я]{1,2}|and|the|for|und|der|des|del"
# Of the stems in the table of usual names.
_ENDINGS = (
    "[a-z]{1,2}|at(ion|ed|ing|o)|ant[es]?|ung|ing|ers|[ae]n[eo]|hane|os[ea]|inous|ium|mi?ento|cyanurate"
    "|[а-я]{1,3}|(яц|итель|янн|ированн|ионн|яционн)[а-я]{0,2}"
)
# What follows one of these words lies beside the layer, or is a small part of it.
_BESIDE = _pattern(r" (?:with|w|on|over|between|mit|auf|zwischen|avec|sur|entre|con|sobre) ")


@cache
def names_table() -> list[UsualName]:
    rows = read_table(Path(__file__).parent / "data" / "usual_names.csv")
    return [
        UsualName(_pattern(row["pattern"]), row["suggestion"], float(row["thickest [mm]"] or "inf") / 1000)
        for row in rows
    ]


@cache  # bundled data, read and compiled once for each meaning
def _companions(meaning: str) -> re.Pattern[str]:
    """Return what fits a word that changes nothing beside a meaning. A usual name in it is written `*`."""
    rows = read_table(Path(__file__).parent / "data" / "companion_words.csv")
    companions = "|".join(row["pattern"] for row in rows if re.search(row["beside"], meaning))
    return _pattern(rf"{_SMALL_WORDS}|(\*({_ENDINGS})?|{companions}){{1,4}}")


def mentioned_meaning(name: str, thickness: float = 0.0) -> str | None:
    """Return the meaning of the first usual name that occurs in a layer's name, whatever else that says."""
    words = _spelt_plainly(name)
    fitting = (usual for usual in names_table() if thickness <= usual.thickest)
    return next((usual.meaning for usual in fitting if usual.pattern.search(words)), None)


def usual_meaning(name: str, thickness: float = 0.0) -> str | None:
    """Return what a layer is, or None if its name has a word that this leaves unexplained.

    One word more can make another thing of it: a brick tie is no brick, and steel wool no steel.
    """
    meaning = mentioned_meaning(name, thickness)
    if meaning is None or meaning == UNCLEAR:
        return meaning
    for part in _BESIDE.split(_spelt_plainly(name)):
        if mentioned_meaning(part, thickness) == meaning and _is_explained(part, meaning):
            return meaning
        if not _is_explained(part, FRAMING):  # studs with batts are batts, but tiles on battens no battens
            break
    return None


def _is_explained(words: str, meaning: str) -> bool:
    """Whether each word names the meaning, or the framing in it, or is a companion of it."""
    letters = list(words)
    for usual in names_table():
        if usual.meaning in (meaning, FRAMING):
            for match in usual.pattern.finditer(words):
                letters[match.start() : match.end()] = "*" * len(match[0])
    fits = _companions(meaning).fullmatch
    for word in re.finditer(r"[^\W\d]+", words):
        starred = re.sub(r"\*+", "*", "".join(letters[word.start() : word.end()]))
        if not (fits(starred) or fits(word[0])):
            return False
    return True


def speaks_of_framing(name: str) -> bool:
    words = _spelt_plainly(name)
    return any(usual.pattern.search(words) for usual in names_table() if usual.meaning == FRAMING)


def speaks_of_ventilation(name: str) -> bool:
    words = _spelt_plainly(name)
    return bool(_VENTILATED.search(words)) and not _NOT_VENTILATED.search(words)
