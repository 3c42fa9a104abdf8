"""The fonts of a PDF, and what text needs before it is set in them."""

import re
import unicodedata
from collections.abc import Collection
from functools import cache

import fontpkg
import typst

_BUNDLED = ("Noto Sans", "Noto Sans Arabic")
# Typst's own fonts add mathematical signs and Hebrew. After these come any that the server has.
FAMILIES = (*_BUNDLED, "DejaVu Sans Mono", "Libertinus Serif")
# An override in a name would reverse the figures that follow it.
_UNSETTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufeff]")
_LONG_RUN = re.compile(r"\S{16}(?=\S{6})")
_UNIT_SLASH = re.compile(r"\u00a0[^\s/]{1,12}/")
_NUMBERED = re.compile(r"^([A-Za-z ]*[0-9]+ )?(.+)")


@cache  # finding them reads every font on the server, and one PDF takes a dozen compilers
def _fonts() -> typst.Fonts:
    return typst.Fonts(font_paths=[str(fontpkg.path(family).parent) for family in _BUNDLED])


def compiler() -> typst.Compiler:
    return typst.Compiler(font_paths=_fonts())


def missing_glyphs(text: str) -> list[str]:
    """Return the characters that no font has.

    Typst prints those as boxes and says nothing, except in PDF/A. So each is tried there, on a line of its own.
    """
    doubtful = sorted(
        c
        for c in set(text)
        if not c.isascii() and unicodedata.category(c) not in ("Cf", "Cc", "Zs", "Zl", "Zp")
    )
    source = "\n".join(f'#"\\u{{{ord(character):x}}}" #parbreak()' for character in doubtful)
    try:
        compiler().compile(source.encode(), format="pdf", pdf_standards="a-2b", pdf_tags=False)
    except typst.TypstError as error:
        lines = {int(line) for line in re.findall(r"\.typ:(\d+):", error.diagnostic)}
        return [character for line, character in enumerate(doubtful, 1) if line in lines]
    return []


def code_point(character: str) -> str:
    return f"U+{ord(character):04X}"


def spelt_out(text: str, missing: Collection[str]) -> str:
    return "".join(f"[{code_point(c)}]" if c in missing else c for c in text) if missing else text


def settable(text: str) -> str:
    """Let long words wrap but not units, and read a line from the right if most of its letters are read so."""
    return "\n".join(map(_line, _UNSETTABLE.sub("", text).split("\n")))


def _line(line: str) -> str:
    if _is_right_to_left(line):
        return _NUMBERED.sub("\\1\u2067\\2\u2069", line)  # “Behind 2” stays before the name
    return _UNIT_SLASH.sub("\\g<0>\u2060", _LONG_RUN.sub("\\g<0>\u200b", line))


def _is_right_to_left(line: str) -> bool:
    directions = list(map(unicodedata.bidirectional, line))
    return directions.count("R") + directions.count("AL") > directions.count("L")
