"""From the bytes of a CSV or XLSX file to the cells of its table."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from datetime import date, time
from itertools import islice
from typing import Any, NamedTuple

from calc.engine import limits
from calc.engine.errors import InputError
from calc.engine.results import Notice
from calc.engine.text import decode
from calc.engine.units.symbols import parse_unit
from materials.tables.columns import QUANTITIES, Column, recognise
from materials.tables.formulas import unguarded

_LINES_ABOVE_HEADER = 30
_MOST_COLUMNS = 100
_MOST_LINES = 3 * limits.TABLE_ROWS + _LINES_ABOVE_HEADER  # with room for empty ones
_NO_HEADER = (
    "No row of headings was found. The table needs a column of names and one of values, "
    "such as “Name” and “Conductivity [W/(m·K)]”."
)


class Line(NamedTuple):
    number: int  # as a spreadsheet shows it
    cells: list[str]


class Sheet(NamedTuple):
    headings: list[str]
    columns: dict[int, Column]  # by position
    lines: list[Line]
    warnings: list[Notice]


def read_sheet(data: bytes, encoding: str | None = None) -> Sheet:
    if len(data) > limits.UPLOAD_BYTES:
        raise _too_large()
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(
            "file", "not_a_table", "This is an old or a protected workbook. Save it as XLSX or CSV."
        )
    sheet = _workbook(data) if data.startswith(b"PK\x03\x04") else _delimited(data, encoding)
    if len(sheet.lines) > limits.TABLE_ROWS:
        raise _too_long()
    return sheet


def _too_large() -> InputError:
    return InputError(
        "file",
        "too_large",
        f"The limit for a table is {limits.UPLOAD_BYTES // 1_000_000} MB, also once unzipped.",
    )


def _too_long() -> InputError:
    return InputError("file", "too_large", f"The limit for a table is {limits.TABLE_ROWS} rows.")


def _delimited(data: bytes, chosen: str | None) -> Sheet:
    text, encoding = decode(data, chosen)

    def rows(delimiter: str) -> Iterator[list[str]]:
        return map(unguarded, csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True))

    try:
        delimiter = max(",;\t|", key=lambda mark: len(_header(islice(rows(mark), _LINES_ABOVE_HEADER))[1]))
        sheet = _sheet(rows(delimiter))
    except csv.Error:
        raise InputError(
            "file", "not_a_table", "A cell is far too long. Look for a quotation mark that is never closed."
        ) from None
    if not sheet:
        raise InputError("file", "no_header", _NO_HEADER)
    if encoding == "cp1252" and not chosen:
        message = (
            "This is not UTF-8, so it was read as Western (cp1252). If names look wrong, choose its encoding."
        )
        sheet.warnings.append(Notice("encoding_guessed", message))
    return sheet


def _workbook(data: bytes) -> Sheet:
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > limits.UPLOAD_BYTES:
                raise _too_large()
        with warnings.catch_warnings(action="ignore"):  # about styles and validation, which we do not read
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            sheets = {page.title: sheet for page in book.worksheets if (sheet := _sheet(_texts(page)))}
    except InputError:
        raise
    except Exception:  # openpyxl lets through whatever its ZIP and XML parsers raise
        raise InputError(
            "file", "not_a_table", "This is not a workbook that can be read. Save it as XLSX or CSV."
        ) from None
    if not sheets:
        raise InputError("file", "no_header", _NO_HEADER)
    first, *others = sheets
    if others:
        message = f"Only the sheet “{first}” was read. Import these one at a time: {', '.join(others)}."
        sheets[first].warnings.append(Notice("sheets_left_out", message))
    return sheets[first]


def _texts(page: Any) -> Iterator[list[str]]:
    page.reset_dimensions()  # some programs write the wrong ones
    for row in page.iter_rows(values_only=True):
        # A spreadsheet turns a range such as 4-9 into a date, which must not pass for numbers.
        yield [f"the date {v}" if isinstance(v, date | time) else "" if v is None else str(v) for v in row]


def _columns(headings: list[str]) -> dict[int, Column]:
    found = ((index, recognise(heading.strip())) for index, heading in enumerate(headings[:_MOST_COLUMNS]))
    return {index: column for index, column in found if column}


def _header(rows: Iterable[list[str]]) -> tuple[int, dict[int, Column]]:
    """Return the index of the first row that heads names and values, and its columns."""
    for index, row in enumerate(rows):
        columns = _columns(row)
        fields = {column.field for column in columns.values()}
        if fields & {"name", "description"} and fields & QUANTITIES.keys():
            return index, columns
    return 0, {}


def _sheet(source: Iterator[list[str]]) -> Sheet | None:
    rows = list(islice(source, _LINES_ABOVE_HEADER))
    top, columns = _header(rows)
    if not columns:
        return None
    rows += islice(source, _MOST_LINES)
    if any(map(any, source)):
        raise _too_long()
    headings = [cell.strip() for cell in rows[top]]
    trimmed = (
        Line(number, [cell.replace("\xa0", " ").strip() for cell in row])
        for number, row in enumerate(rows, 1)
        if number > top
    )
    lines = [line for line in trimmed if any(line.cells) and line.cells != headings]
    if lines and (with_units := _with_units(columns, lines[0].cells)):
        columns, lines = with_units, lines[1:]
    return Sheet(headings, columns, lines, [])


def _with_units(columns: dict[int, Column], cells: list[str]) -> dict[int, Column] | None:
    """Return the columns with their units, if `cells` is a row of units under the headings."""
    numeric = {i: cell for i, cell in enumerate(cells) if i in columns and columns[i].field in QUANTITIES}
    units = {i: unit for i, cell in numeric.items() if (unit := cell.strip("[]-– ")) and parse_unit(unit)}
    if not units or any(re.match(r"[-R.,SI ]*\d", cell) for cell in numeric.values()):
        return None
    renamed = {i: recognise(f"{columns[i].field} [{unit}]") for i, unit in units.items()}
    return columns | {i: new._replace(heading=columns[i].heading) for i, new in renamed.items() if new}
