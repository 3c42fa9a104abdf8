"""The one place where the bytes of a user's file become text."""

import codecs
import re

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence

# UTF-32 first: its little-endian mark starts with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
ENCODINGS = (
    *("utf-8", "utf-16", "cp1250", "cp1251", "cp1252", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257"),
    *("mac-roman", "shift_jis", "gb18030", "big5", "euc_kr", "cp850"),
)
# Programs that declare an encoding on the left write the larger one on the right.
_LARGER = {
    "iso8859-1": "cp1252",
    "gb2312": "gb18030",
    "gbk": "gb18030",
    "shift_jis": "cp932",
    "euc_kr": "cp949",
    "big5": "cp950",
}
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_CODE_PAGES = ("cp", "iso8859", "gb", "big5", "euc", "shift_jis", "koi8", "mac-", "tis-")


def _code_page(declared: str | None) -> str | None:
    """A file's word is taken only for a code page: those that declare UTF-16 or ASCII are often UTF-8."""
    try:
        name = codecs.lookup(declared or "").name
    except (LookupError, ValueError):
        return None
    return _LARGER.get(name, name) if name.startswith(_CODE_PAGES) else None


def _likely_encodings(data: bytes, declared: str | None) -> tuple[str, ...]:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return (encoding,)
    # Unmarked UTF-16 shows in the zero half of each Latin letter.
    head = data[:400]
    for encoding, halves in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if halves.count(0) > len(halves) / 2:
            return (encoding,)
    # UTF-8 comes first, because an editor that saves a file in it leaves the declaration as it was.
    return ("utf-8", _code_page(declared) or "cp1252")


def _western(data: bytes) -> str:
    """Read Windows-1252, or UTF-8 into which a few of its bytes were pasted."""
    mixed = data.decode("utf-8", "surrogateescape")
    strays = sum(1 for _ in _STRAY_BYTE.finditer(mixed))
    sound = len(mixed) - len(mixed.encode("ascii", "ignore")) - strays
    if strays >= sound:
        return data.decode("cp1252")
    return _STRAY_BYTE.sub(lambda stray: stray[0].encode("utf-8", "surrogateescape").decode("cp1252"), mixed)


def decode(data: bytes, encoding: str | None = None, declared: str | None = None) -> tuple[str, str]:
    """Return a file's text, with `\\n` line ends, and the encoding it was read in.

    Unless `encoding` is given: by byte-order mark, then strict UTF-8, then the code page that the file has
    `declared`, or else cp1252. The last is a guess, which the caller reports wherever names depend on it.
    Detectors misread short tables.
    """
    if encoding and encoding not in ENCODINGS:
        raise InputError(
            "encoding",
            "invalid_choice",
            sentence("Choose one of: {encodings}.", encodings=", ".join(ENCODINGS)),
        )
    for candidate in (encoding,) if encoding else _likely_encodings(data, declared):
        try:
            text = _western(data) if candidate == "cp1252" and not encoding else data.decode(candidate)
        except UnicodeError:
            continue
        if "\0" not in text:
            return text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n"), candidate
    if encoding:
        message = sentence(
            "This file is not text in {encoding}. Save it as UTF-8 and try again.", encoding=encoding
        )
    else:
        message = "This file is not text in any usual encoding. Save it as UTF-8 and try again."
    raise InputError("file", "not_text", message)


def is_guess(used: str, chosen: str | None = None, declared: str | None = None) -> bool:
    """Whether `decode` had nothing to go by for the encoding that it `used`."""
    return not (chosen or _code_page(declared) or used.startswith("utf"))
