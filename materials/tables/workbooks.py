"""The cells of an XLSX workbook, as text."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, time, timedelta
from typing import Any, NamedTuple

from calc.engine.core import limits
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence

# A sheet is read as a stream, and its XML is many times the size of its text. The other parts are read whole.
_MOST_SHEET_BYTES = 10 * limits.UPLOAD_BYTES
_MOST_TAGS = limits.UPLOAD_BYTES // 2
MOST_COLUMNS = 100  # of a table, in any format
_CHUNK = 1 << 20
_FORMULA_TAG = re.compile(rb"<(?:\w+:)?f[\s>/]")
_MERGED_TAG = re.compile(rb"""<(?:\w+:)?mergeCell +ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})["']""")
_MOST_MERGED = 10 * limits.TABLE_ROWS
_NEVER_CALCULATED = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")


class SavedNumber(str):
    """A cell that holds a number and not text, so that its point is a decimal one."""


class FailedFormula(str):
    """A formula that gives no value. The text is a sentence that says so."""


class _Survey(NamedTuple):
    """What a sheet's XML holds that openpyxl does not give while it streams."""

    has_formulas: bool
    merged: dict[int, dict[str, int]]  # by its first row and first column, the last row of a merged cell


class Page:
    """One sheet of a workbook."""

    def __init__(self, sheet: Any, archive: zipfile.ZipFile, survey: _Survey) -> None:
        self.title: str = sheet.title
        self.is_hidden: bool = sheet.sheet_state != "visible"
        self._sheet, self._archive, self._survey = sheet, archive, survey

    def rows(self) -> Iterator[list[str]]:
        """Yield the rows. A cell that is merged downwards counts in each of its rows that has anything else."""
        from openpyxl.utils import column_index_from_string

        failed = self._failed_formulas() if self._survey.has_formulas else {}
        carried: dict[int, tuple[int, str]] = {}  # by position: the last row, and the text
        self._sheet.reset_dimensions()  # some programs write the wrong ones
        for number, row in enumerate(self._sheet.iter_rows(values_only=True), 1):
            cells = [failed.get((number, column)) or _text(value) for column, value in enumerate(row, 1)]
            if carried and any(cells):
                carried = {index: (last, text) for index, (last, text) in carried.items() if last >= number}
                for index, (_, text) in carried.items():
                    cells += [""] * (index + 1 - len(cells))
                    cells[index] = text
            for letters, last in self._survey.merged.get(number, {}).items():
                if (index := column_index_from_string(letters) - 1) < min(len(cells), MOST_COLUMNS):
                    carried[index] = (last, cells[index])
            yield cells

    def _failed_formulas(self) -> dict[tuple[int, int], FailedFormula]:
        """Find them in the sheet's XML: openpyxl gives a formula with no saved value as an empty cell."""
        from defusedxml.ElementTree import iterparse
        from openpyxl.utils import coordinate_to_tuple, get_column_letter

        # A library that cannot calculate saves a zero, and asks for a calculation when the file is opened.
        stand_in = "0" if _NEVER_CALCULATED.search(self._archive.read("xl/workbook.xml")) else ""
        failed, number = {}, 0
        with self._archive.open(self._sheet._worksheet_path) as source:
            for _, row in iterparse(source):
                if not row.tag.endswith("}row"):
                    continue
                number, column = int(row.get("r", number + 1)), 0
                for cell in row:
                    column = coordinate_to_tuple(cell.get("r"))[1] if cell.get("r") else column + 1
                    if fault := _fault(cell, f"{get_column_letter(column)}{number}", stand_in):
                        failed[number, column] = FailedFormula(fault)
                row.clear()
        return failed


def _fault(cell: Any, address: str, stand_in: str) -> str | None:
    if cell.find("{*}f") is None or cell.find("{*}is") is not None:
        return None
    saved = cell.findtext("{*}v")
    if cell.get("t") == "e":
        return sentence(
            "The formula in cell {address} gives {error}. Correct it, or type the value.",
            address=address,
            error=(saved or "")[:20],
        )
    is_empty_text = saved == "" and cell.get("t") == "str"
    if saved in (None, "", stand_in) and not is_empty_text:
        return sentence(
            "The formula in cell {address} has no saved value. Open the workbook in a spreadsheet "
            "program and save it again, or type the value.",
            address=address,
        )
    return None


def _text(value: Any) -> str:
    if value is None:
        return ""
    if isinstance(value, int | float) and not isinstance(value, bool):
        return SavedNumber(value)
    # A spreadsheet turns a range such as 4-9 into a date, which must not pass for numbers.
    return f"the date {value}" if isinstance(value, date | time | timedelta) else str(value)


@contextmanager
def opened_workbook(data: bytes) -> Iterator[list[Page]]:
    """Give the sheets. They are parsed as they are read, so damage is reported from within the block too."""
    from openpyxl import load_workbook

    try:
        # The warnings are about styles and validation, which we do not read.
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings(action="ignore"):
            surveys = _surveys(archive)
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            yield [Page(sheet, archive, surveys[sheet._worksheet_path]) for sheet in book.worksheets]
    except InputError:
        raise
    except Exception:  # openpyxl lets through whatever its ZIP and XML parsers raise
        raise InputError(
            "file", "not_a_table", "This is not a workbook that can be read. Save it as XLSX or CSV."
        ) from None


def _surveys(archive: zipfile.ZipFile) -> dict[str, _Survey]:
    """Refuse a workbook that is too large to parse, and survey each of its parts by name."""
    sheets = [member for member in archive.infolist() if member.filename.startswith("xl/worksheets/")]
    sheet_bytes = sum(member.file_size for member in sheets)
    other_bytes = sum(member.file_size for member in archive.infolist()) - sheet_bytes
    if sheet_bytes > _MOST_SHEET_BYTES or other_bytes > limits.UPLOAD_BYTES:
        raise _too_large()
    tags, merges, surveys = 0, 0, {}
    for member in archive.infolist():
        has_formulas = False
        merged: dict[int, dict[str, int]] = {}
        with archive.open(member) as source:
            last = b""
            while chunk := source.read(_CHUNK):
                tags += chunk.count(b"<") if member in sheets else 0
                has_formulas = has_formulas or bool(_FORMULA_TAG.search(last + chunk))
                for letters, top, bottom in _MERGED_TAG.findall(last + chunk):
                    merged.setdefault(int(top), {})[letters.decode()] = int(bottom)
                    merges += 1
                if tags > _MOST_TAGS or merges > _MOST_MERGED:
                    raise _too_large()
                last = chunk[-60:]  # a tag may lie across two chunks
        surveys[member.filename] = _Survey(has_formulas, merged)
    return surveys


def _too_large() -> InputError:
    message = sentence(
        "This workbook is too large once unzipped. The limits are {for_sheets} MB for its "
        "sheets and {for_rest} MB for the rest. Save the table alone, or split it.",
        for_sheets=_MOST_SHEET_BYTES // 1_000_000,
        for_rest=limits.UPLOAD_BYTES // 1_000_000,
    )
    return InputError("file", "too_large", message)
