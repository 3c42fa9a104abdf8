"""What a file is, by its signature or its first lines, and what to do with it where it cannot be read."""

import io
import re
import zipfile
from typing import Literal, NamedTuple

Content = Literal["model", "table", "weather"]
HEAD_BYTES = 8000


class Format(NamedTuple):
    what: str  # a sentence
    read_as: Content | None = None  # the reader that takes it
    advice: str = ""  # for one that no reader takes
    code: str = ""  # of its refusal, where that is not the reader's own


_EXPORT_MODEL = "Export the model as gbXML or IFC."
_EXPORT_ENERGY_MODEL = "Export it as IDF or gbXML."
_SAVE_TABLE = "Save a table of materials as XLSX or CSV."
_UNPACK = "Unpack it, and choose the file inside."
_WHERE: dict[Content, str] = {
    "model": "Open it with Import, under Assemblies or Projects.",
    "table": "Import a table of materials under Materials.",
    "weather": "Add it under Climates.",
}

ZIP = Format("This file is a zip archive.", advice=_UNPACK)
GZIP = Format("This file is compressed with gzip.", advice=_UNPACK)
WORKBOOK = Format("This file is an Excel workbook.", "table")
_WEATHER = Format("This file is a weather file.", "weather")
_WORD = Format("This file is a Word document.", advice="Copy a table from it into a spreadsheet.")

_SIGNATURES = {
    rb"\x1f\x8b": GZIP,
    rb"\s*%PDF-": Format("This file is a PDF document."),
    rb"Rar!\x1a": Format("This file is a RAR archive.", advice=_UNPACK),
    rb"7z\xbc\xaf\x27\x1c": Format("This file is a 7-Zip archive.", advice=_UNPACK),
    rb".{257}ustar[\0 ][0 ][0\0]": Format("This file is a tar archive.", advice=_UNPACK),
    rb"BZh\d1AY&SY|\xfd7zXZ\0|\x28\xb5\x2f\xfd": Format("This file is compressed.", advice=_UNPACK),
    rb"AC10\d\d(?:\0|$)": Format("This file is an AutoCAD drawing (DWG).", advice=_EXPORT_MODEL),
    rb"AutoCAD Binary DXF": Format("This file is a DXF drawing.", advice=_EXPORT_MODEL),
    rb"\xff\xfe\xff\x0eS\0k\0e\0t\0c\0h\0": Format("This file is a SketchUp model.", advice=_EXPORT_MODEL),
    rb"3D Geometry File Format": Format("This file is a Rhino model.", advice=_EXPORT_MODEL),
    rb"ROF FDB ": Format("This file is an Archicad project.", advice=_EXPORT_MODEL),
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF.{4}WEBP|BM.{4}\0{4}|.{4}ftyp(?:hei|avif|mif1)": Format(
        "This file is a picture, not text.", code="not_text"
    ),
    rb"\{\\rtf": _WORD,
    rb"SQLite format 3\0": Format("This file is a database."),
}
# Revit and the old Office formats share a container, whose directory names its streams in UTF-16.
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_STREAMS = {
    "BasicFileInfo": Format("This file is a Revit model.", advice="From Revit, export gbXML or IFC."),
    "EncryptedPackage": Format(
        "This file is an Office document with a password.", advice="Save a copy that has no password."
    ),
    "WordDocument": _WORD,
    "Workbook": Format("This file is an old Excel workbook (XLS).", advice=_SAVE_TABLE),
}
_OTHER_COMPOUND_FILE = Format(
    "This file is a Revit model, or an old or a protected Office document.",
    advice="From Revit, export gbXML or IFC. From Excel, save as XLSX or CSV.",
)
# Documents that are zip archives, by a member that each has.
_PARTS = {
    "xl/workbook.bin": Format("This file is a binary Excel workbook (XLSB).", advice=_SAVE_TABLE),
    "word/document.xml": _WORD,
    "ppt/presentation.xml": Format("This file is a PowerPoint presentation."),
    "content.xml": Format("This file is an OpenDocument file, such as ODS.", advice=_SAVE_TABLE),
    "index/document.iwa": Format("This file is from Apple Numbers or Pages.", advice=_SAVE_TABLE),
    "xl/workbook.xml": WORKBOOK,
    "[content_types].xml": WORKBOOK,
}
# Each is specific enough that no table of materials, whatever its headings, can match.
_OPENINGS = {
    r'\A[\s,;"]*LOCATION[ "]*[,;\t|].*^\W*(?:DESIGN CONDITIONS|DATA PERIODS)[ "]*[,;\t|]': _WEATHER,
    r"\ALOCATION(?:,[^,\n]*){5}(?:, *-?[\d.]+){4}": _WEATHER,
    r"\A\s*(?:/\*.*?\*/\s*)?ISO-10303-21;": Format("This file is an IFC model.", "model"),
    r"\A\s*<.*<(?:\w+:)?(?:ifcXML|iso_10303_28)\b|\A\s*<ifcXML\b": Format(
        "This file is ifcXML.", advice="Export the model as plain IFC (.ifc)."
    ),
    r"\A\s*(?:<.*)?<(?:\w+:)?gbXML\b": Format("This file is a gbXML model.", "model"),
    r"\A\s*<.*urn:schemas-microsoft-com:office:(?:spreadsheet|excel)": Format(
        "This file is a spreadsheet saved as XML or as a web page.", advice=_SAVE_TABLE
    ),
    r"\A\s*(?:<[?!][^>]*>\s*)*<(?:!doctype html|html)\b": Format(
        "This file is a web page (<html>).", advice="If it came from a link, download the file itself."
    ),
    r'\A\s*\{\s*"format"\s*:\s*"envelope"': Format("This file is an export from Envelope.", "model"),
    r'\A\s*\{.*"type"\s*:\s*"Model(?:Energy)?Properties"': Format(
        "This file is a Honeybee or Dragonfly model.", advice=_EXPORT_ENERGY_MODEL
    ),
    r'\A\s*\{.*"(?:idf_order|version_identifier|north_axis)"': Format(
        "This file is an epJSON model.", "model"
    ),
    r"^OS:Version,": Format("This file is an OpenStudio model.", advice=_EXPORT_ENERGY_MODEL),
    r"^[ \t]*Version,\s*\d+\.[\d.]+ *;": Format("This file is an EnergyPlus model.", "model"),
    r"\A\s*(?:999\s*\n[^\n]*\n\s*)*0\s*\nSECTION\s": Format(
        "This file is a DXF drawing.", advice=_EXPORT_MODEL
    ),
    r"\A\s*-?\s*(?:EnergyPlus Weather Converter|Statistics for )": Format(
        "This file is the summary of a weather file (STAT).", advice="Choose the .epw file that came with it."
    ),
    r"^[ \t]*SizingPeriod:DesignDay,": Format("This file is EnergyPlus input (IDF or DDY).", "model"),
    r"^Date \(MM/DD/YYYY\),Time \(HH:MM\),ETR": Format(
        "This file is weather in the TMY3 format.", advice="Download the same station as EPW."
    ),
}


def format_of(data: bytes) -> Format | None:
    """Return a file's format, or None if nothing marks it, as nothing does a CSV table."""
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        parts = _parts(data)
        return next((found for part, found in _PARTS.items() if part in parts), ZIP)
    if data.startswith(_COMPOUND_FILE):
        streams = (found for name, found in _STREAMS.items() if name.encode("utf-16-le") in data)
        return next(streams, _OTHER_COMPOUND_FILE)
    head = data[:HEAD_BYTES]
    for signature, found in _SIGNATURES.items():
        if re.match(signature, head, re.DOTALL):
            return found
    # The marks are ASCII, which is all that is left of any encoding once its other bytes are dropped.
    text = head.replace(b"\0", b"").decode("ascii", "ignore").replace("\r\n", "\n").replace("\r", "\n")
    for opening, found in _OPENINGS.items():
        if re.search(opening, text, re.IGNORECASE | re.MULTILINE | re.DOTALL):
            return found
    return None


def _parts(data: bytes) -> set[str]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return {name.lower() for name in archive.namelist()}
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        return set()


def advice_on(found: Format) -> str:
    """Return what a file is, and where it belongs or what to export instead."""
    advice = _WHERE[found.read_as] if found.read_as else found.advice
    return f"{found.what} {advice}".strip()
