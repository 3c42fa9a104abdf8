"""The words that a material is found by."""

import re
import unicodedata
from functools import lru_cache
from itertools import chain, filterfalse, pairwise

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
# A pattern that starts with a plain character is found several times faster.
_RATING = re.compile(r"r(?<!\wr)[- ](?=\d)")
_DECIMAL_COMMA = re.compile(r",(?<=\d,)(?=\d)")
END_OF_NAME = " | "


def words(text: str) -> list[str]:
    """Split `text` into plain lower-case words. `R-19`, `0,035` and `1/2` each stay one word."""
    if not text.isascii():
        text = unicodedata.normalize("NFKD", text.replace("½", " ½")).casefold().replace("⁄", "/")
        text = "".join(filterfalse(unicodedata.combining, text))
    plain = _RATING.sub("r", _DECIMAL_COMMA.sub(".", text.casefold()))
    return _WORD.findall(plain.replace("_", " "))


_recurring_words = lru_cache(256)(words)  # most materials have only their category as other words


def search_text(name: str, other_words: str) -> str:
    """Return the words of the name, `END_OF_NAME`, and every other word that should find it."""
    own = words(name)
    others = _recurring_words(other_words).copy()
    british = " ".join(own + others)
    for ours, theirs in _AMERICAN.items():
        british = british.replace(theirs, ours)
    plain = british.split()
    others += plain
    others += chain.from_iterable(filter(None, map(_ALSO.get, chain(zip(plain), pairwise(plain)))))
    held = filter(" ".join(others).__contains__, _AMERICAN)
    others += [w.replace(ours, _AMERICAN[ours]) for ours in held for w in others if ours in w]
    rest = filterfalse(set(own).__contains__, dict.fromkeys(others))
    return f" {' '.join(own)}{END_OF_NAME}{' '.join(rest)} "
