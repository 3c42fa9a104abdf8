"""The one wanted file out of a zip or gzip archive."""

import gzip
import io
import zipfile
import zlib
from pathlib import PurePosixPath
from typing import IO, NamedTuple

from calc.engine.core.errors import InputError
from calc.engine.core.messages import first_of, sentence
from calc.engine.files.formats import GZIP, HEAD_BYTES, ZIP, Content, advice_on, format_of

_MOST_NAMED = 5
_MOST_COMPARED = 20
_CLUTTER = ("thumbs.db", "desktop.ini")
_ENCRYPTED = 0x1
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, NotImplementedError, OverflowError)


class Wanted(NamedTuple):
    """What one reader takes."""

    content: Content
    suffixes: tuple[str, ...]  # in lower case, by which its file is found in an archive
    most_bytes: int  # once unpacked
    code: str  # of the refusal of another format
    formats: str  # a sentence that names what it reads
    damaged_code: str = ""  # of the refusal of a damaged archive, if it is another


class File(NamedTuple):
    name: str
    data: bytes


def open_file(data: bytes, wanted: Wanted, name: str = "") -> File:
    """Return the file to read, taken out of its archive if it has one, or refuse one of another format."""
    file = File(name, data)
    found = format_of(data)
    if found in (ZIP, GZIP):
        try:
            file = _unzipped(data, wanted) if found == ZIP else _gunzipped(file, wanted)
        except InputError:
            raise
        except _DAMAGE:
            message = sentence(
                "This {format} archive is damaged or cut short, and is not text either. Fetch it again.",
                format="zip" if found == ZIP else "gzip",
            )
            raise InputError("file", wanted.damaged_code or wanted.code, message) from None
        found = format_of(file.data)
        if found in (ZIP, GZIP):
            message = "This archive holds another archive. Unpack it, and choose the file inside."
            raise InputError("file", wanted.code, message)
    if found and found.read_as != wanted.content:
        raise InputError("file", found.code or wanted.code, f"{advice_on(found)} {wanted.formats}")
    return file


def _gunzipped(file: File, wanted: Wanted) -> File:
    with gzip.open(io.BytesIO(file.data)) as stream:
        name = file.name[:-3] if file.name.lower().endswith(".gz") else file.name
        return File(name, _limited(stream, wanted))


def _unzipped(data: bytes, wanted: Wanted) -> File:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = [member for member in archive.infolist() if not _is_clutter(member)]
        if not members:
            raise InputError("file", wanted.code, " ".join(["This archive is empty.", wanted.formats]))
        named = [member for member in members if _path(member).suffix.lower() in wanted.suffixes]
        if not named and len(members) > 1:
            message = sentence(
                "This archive holds no file that can be read here, only {files}.", files=_listed(members)
            )
            raise InputError("file", wanted.code, f"{message} {wanted.formats}")
        candidates = named or members  # the contents of a lone file decide, whatever its name
        if 1 < len(candidates) <= _MOST_COMPARED:
            candidates = [m for m in candidates if _holds(archive, m, wanted.content)] or candidates
        if len(candidates) > 1:
            message = sentence(
                "This archive holds several files that could be meant: {files}. Unzip it, and choose one.",
                files=_listed(candidates),
            )
            raise InputError("file", "several_files", message)
        with _opened(archive, candidates[0]) as stream:
            return File(_path(candidates[0]).name, _limited(stream, wanted))


def _path(member: zipfile.ZipInfo) -> PurePosixPath:
    return PurePosixPath(member.filename.replace("\\", "/"))


def _is_clutter(member: zipfile.ZipInfo) -> bool:
    """Folders, and what macOS, Windows and Office leave in them."""
    path = _path(member)
    return (
        member.filename.endswith(("/", "\\"))
        or "__MACOSX" in path.parts
        or path.name.startswith((".", "~$"))
        or path.name.lower() in _CLUTTER
    )


def _listed(members: list[zipfile.ZipInfo]) -> str:
    names = ["".join(filter(str.isprintable, member.filename))[-80:] for member in members[: _MOST_NAMED + 1]]
    return first_of(names, _MOST_NAMED)


def _holds(archive: zipfile.ZipFile, member: zipfile.ZipInfo, content: Content) -> bool:
    """Whether a member may be the wanted file. XML and JSON serve many ends, so their contents must say so."""
    if _path(member).suffix.lower() not in (".xml", ".json"):
        return True
    with _opened(archive, member) as stream:
        found = format_of(stream.read(HEAD_BYTES))
    return found is not None and found.read_as == content


def _opened(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> IO[bytes]:
    if member.flag_bits & _ENCRYPTED:
        message = "This archive has a password. Unzip it, and choose the file inside."
        raise InputError("file", "password", message)
    # Only these two are unpacked in steps, so that a limit on the size can hold.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        message = "This archive is packed by an unusual method. Unzip it, and choose the file inside."
        raise InputError("file", "unknown_format", message)
    return archive.open(member)


def _limited(stream: IO[bytes] | gzip.GzipFile, wanted: Wanted) -> bytes:
    """An archive can misstate a size, so what comes out is counted."""
    data = stream.read(wanted.most_bytes + 1)
    if len(data) > wanted.most_bytes:
        message = sentence(
            "Once unpacked, this file is over the limit of {limit} MB.",
            limit=wanted.most_bytes // 1_000_000,
        )
        raise InputError("file", "too_large", message)
    return data
