"""The words that a material is found by."""

import re
from itertools import pairwise

from calc.letters import without_case_or_accents

# A material whose name holds a word or pair of words on the left is also found by the words on the right.
SYNONYMS = {
    "mineral wool|rock wool|stone wool": "mineral wool fibre rockwool rock stonewool stone",
    "mineral fibre": "wool rockwool rock stonewool fibreglass glass glasswool",
    "glass wool|glass fibre": "fibreglass glass fibre wool glasswool",
    "plasterboard|gypsum board|drywall": "plasterboard drywall gypsum wallboard sheetrock gyprock gwb",
    "eps|expanded polystyrene": "eps expanded polystyrene beadboard styropor foam",
    "xps|extruded polystyrene": "xps extruded polystyrene styrofoam foam",
    "pir|polyisocyanurate|polyiso": "pir polyisocyanurate rigid foam board celotex kingspan",
    "pur|polyurethane": "pur polyurethane foam",
    "spray polyurethane": "spf sprayfoam",
    "osb|oriented strand": "osb oriented strand board sheathing",
    "plywood": "sheathing",
    "particleboard|chipboard": "particleboard chipboard",
    "mdf": "medium density fibreboard",
    "softwood": "wood timber lumber stud joist rafter pine fir spruce 2x4 2x6",
    "hardwood": "wood timber lumber oak maple",
    "aerated|aircrete|aac": "aac aircrete autoclaved aerated concrete block",
    "concrete block|cinder block": "cmu concrete masonry unit blockwork breeze",
    "render|stucco": "render stucco",
    "siding": "siding weatherboard clapboard",
    "polyethylene sheet": "polythene vapour barrier retarder control layer vcl dpm",
    "breather": "housewrap house wrap weather barrier wrb underlay tyvek",
    "cellular glass": "foamglass foam",
    "bitumen|bituminous|asphalt": "bitumen asphalt",
    "vacuum insulation": "vip",
    "loose fill|blown": "loose fill blown",
    "batt|blanket|quilt|roll": "batt blanket quilt roll",
}
_AMERICAN = {"fibre": "fiber", "aluminium": "aluminum", "vapour": "vapor", "mould": "mold", "grey": "gray"}
_ALSO = {
    tuple(phrase.split()): also.split() for phrases, also in SYNONYMS.items() for phrase in phrases.split("|")
}
_WORD = re.compile(r"\w+(?:[./]\d+)*")
_RATING = re.compile(r"\br[- ](?=\d)")
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")
END_OF_NAME = " | "


def words(text: str) -> list[str]:
    """Split `text` into plain lower-case words. `R-19`, `0,035` and `1/2` each stay one word."""
    plain = without_case_or_accents(text.replace("½", " ½")).replace("⁄", "/")
    plain = _RATING.sub("r", _DECIMAL_COMMA.sub(".", plain))
    return _WORD.findall(plain.replace("_", " "))


def search_text(name: str, other_words: str) -> str:
    """Return the words of the name, `END_OF_NAME`, and every other word that should find it."""
    own, others = words(name), words(other_words)
    british = _in_british_spelling(own + others)
    others += british + _synonyms(british)
    others += _american_spellings(others)
    rest = [word for word in dict.fromkeys(others) if word not in own]
    return f" {' '.join(own)}{END_OF_NAME}{' '.join(rest)} "


def _in_british_spelling(given: list[str]) -> list[str]:
    text = " ".join(given)
    for british, american in _AMERICAN.items():
        text = text.replace(american, british)
    return text.split()


def _synonyms(given: list[str]) -> list[str]:
    phrases = [*((word,) for word in given), *pairwise(given)]
    return [synonym for phrase in phrases for synonym in _ALSO.get(phrase, ())]


def _american_spellings(given: list[str]) -> list[str]:
    return [
        word.replace(british, american)
        for british, american in _AMERICAN.items()
        for word in given
        if british in word
    ]
