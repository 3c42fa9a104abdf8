"""From the bytes of a CSV or XLSX file to the cells of its table."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from calc.engine.core import limits
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.core.units.symbols import parse_unit
from calc.engine.files import Wanted, open_file
from calc.engine.files.text import decode, is_guess
from materials.tables.columns import QUANTITIES, Column, recognise
from materials.tables.formulas import unguarded
from materials.tables.workbooks import MOST_COLUMNS, FailedFormula, SavedNumber, opened_workbook

_LINES_ABOVE_HEADER = 30
_MOST_LINES = 3 * limits.TABLE_ROWS + _LINES_ABOVE_HEADER  # with room for empty ones
_TOP_CHARACTERS = 100_000  # in which the headings are looked for
_WORD = re.compile(r"[^\W\d_]{3}")
_DELIMITERS = ",;\t|"
_CODE_PAGES = {
    "cp1252": "Western",
    "cp1256": "Persian or Arabic",
    "mac-roman": "Macintosh",
    "cp850": "DOS",
    "cp1253": "Greek",
    "gb18030": "Chinese",
    "cp932": "Japanese",
    "cp949": "Korean",
}
_TABLE = Wanted(
    "table",
    (".csv", ".tsv", ".xlsx"),
    limits.UPLOAD_BYTES,
    "not_a_table",
    "Materials are read from CSV or XLSX.",
)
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
        raise InputError(
            "file",
            "too_large",
            sentence("The limit for a table is {megabytes} MB.", megabytes=limits.UPLOAD_BYTES // 1_000_000),
        )
    data = open_file(data, _TABLE).data
    sheet = _workbook(data) if data.startswith(b"PK\x03\x04") else _delimited(data, encoding)
    if len(sheet.lines) > limits.TABLE_ROWS:
        raise _too_long()
    return sheet


def _too_long() -> InputError:
    return InputError(
        "file",
        "too_large",
        sentence("The limit for a table is {rows} rows.", rows=limits.TABLE_ROWS),
    )


def _delimited(data: bytes, chosen: str | None) -> Sheet:
    try:
        text, encoding = _decoded(data, chosen)
        sheet = _sheet(_split(text, max(_DELIMITERS, key=lambda mark: _known_headings(text, mark))))
    except csv.Error:
        raise InputError(
            "file", "not_a_table", "A cell is far too long. Look for a quotation mark that is never closed."
        ) from None
    if not sheet:
        raise InputError("file", "no_header", _NO_HEADER)
    if is_guess(encoding, chosen):
        message = sentence(
            "This is not UTF-8, so it was read as {script} ({encoding}). If names look wrong, "
            "choose its encoding.",
            script=_CODE_PAGES[encoding],
            encoding=encoding,
        )
        sheet.warnings.append(Notice("encoding_guessed", message))
    return sheet


def _decoded(data: bytes, chosen: str | None) -> tuple[str, str]:
    """Return the text and its encoding. Of the code pages, take the first in which most headings are known."""
    if chosen:
        return decode(data, chosen)
    with suppress(InputError):
        text, encoding = decode(data)
        if not is_guess(encoding):
            return text, encoding

    def known_headings(code_page: str) -> int:
        top = data[:_TOP_CHARACTERS].decode(code_page, "replace").replace("\r", "\n")
        return max(_known_headings(top, mark) for mark in _DELIMITERS)

    return decode(data, declared=max(_CODE_PAGES, key=known_headings))


def _split(text: str, delimiter: str) -> Iterator[list[str]]:
    return map(unguarded, csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True))


def _known_headings(text: str, delimiter: str) -> int:
    """Count the known headings. One whose unit is known too counts twice."""
    columns = _header(_split(text[:_TOP_CHARACTERS], delimiter))[1].values()
    return len(columns) + sum(1 for column in columns if column.unit and parse_unit(column.unit))


def _workbook(data: bytes) -> Sheet:
    with opened_workbook(data) as pages:
        tables = [page for page in pages if _header(page.rows())[1]]
        tables.sort(key=lambda page: _is_name_guessed(_header(page.rows())[1]))
        visible = [page for page in tables if not page.is_hidden]
        sheet = _sheet(visible[0].rows()) if visible else None
    if tables and not visible:
        message = sentence(
            "The only table is on the hidden sheet “{title}”. Unhide it if it is meant.",
            title=tables[0].title,
        )
        raise InputError("file", "no_header", f"{message} {_NO_HEADER}")
    if not sheet:
        raise InputError("file", "no_header", _NO_HEADER)
    first, *others = (page.title for page in visible)
    if others:
        message = sentence(
            "Only the sheet “{first}” was read. Import these one at a time: {others}.",
            first=first,
            others=", ".join(others),
        )
        sheet.warnings.append(Notice("sheets_left_out", message))
    return sheet


def _columns(headings: list[str]) -> dict[int, Column]:
    found = ((index, recognise(heading.strip())) for index, heading in enumerate(headings[:MOST_COLUMNS]))
    columns = {index: column for index, column in found if column}
    # A guess is taken only where nothing else gives its property.
    counts = Counter(column.field for column in columns.values())
    return {i: column for i, column in columns.items() if not column.is_guess or counts[column.field] == 1}


def _header(rows: Iterable[list[str]]) -> tuple[int, dict[int, Column]]:
    """Return the index of the first row that heads names and values, and its columns."""
    top: list[list[str]] = []
    nameless = None
    for index, row in enumerate(islice(rows, _LINES_ABOVE_HEADER)):
        top.append(row)
        columns = _columns(row)
        fields = {column.field for column in columns.values()}
        if fields & QUANTITIES.keys():
            if fields & {"name", "description"}:
                return index, columns
            if not nameless and "id" not in fields:  # a wrong guess would rename stored materials
                nameless = index, columns
    if nameless:
        index, columns = nameless
        if name := _column_of_words(top[index], columns, top[index + 1 :]):
            return index, name | columns
    return 0, {}


def _column_of_words(
    headings: list[str], known: dict[int, Column], below: list[list[str]]
) -> dict[int, Column]:
    """Names are headed in countless ways. Take the first column before the values that holds mostly words."""
    first_value = min(index for index, column in known.items() if column.field in QUANTITIES)
    for index in range(first_value):
        cells = [row[index] for row in below if len(row) > first_value and row[index]]
        if index not in known and 2 * sum(bool(_WORD.search(cell)) for cell in cells) > len(cells):
            return {index: Column(headings[index].strip() or f"Column {index + 1}", "name", is_guess=True)}
    return {}


def _is_name_guessed(columns: dict[int, Column]) -> bool:
    return any(column.field == "name" and column.is_guess for column in columns.values())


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
        Line(number, [_trimmed(cell) for cell in row]) for number, row in enumerate(rows, 1) if number > top
    )
    lines = [line for line in trimmed if any(line.cells) and line.cells != headings]
    if lines and (with_units := _with_units(columns, lines[0].cells, headings)):
        columns, lines = with_units, lines[1:]
    guesses = [_about_guess(column) for column in columns.values() if column.is_guess]
    return Sheet(headings, columns, lines, guesses)


def _about_guess(column: Column) -> Notice:
    heading = column.heading[:60]
    if column.field in QUANTITIES:
        message = sentence(
            "“{heading}” was read as the {quantity}. Check that it is.",
            heading=heading,
            quantity=QUANTITIES[column.field].name,
        )
    else:
        message = sentence("“{heading}” was read as the name. Check that it is.", heading=heading)
    return Notice("column_guessed", message)


def _trimmed(cell: str) -> str:
    return cell if isinstance(cell, SavedNumber | FailedFormula) else cell.replace("\xa0", " ").strip()


def _with_units(
    columns: dict[int, Column], cells: list[str], headings: list[str]
) -> dict[int, Column] | None:
    """Return the columns with their units, if `cells` is a row of units under the headings."""
    numeric = {i: cell for i, cell in enumerate(cells) if i in columns and columns[i].field in QUANTITIES}
    # A heading that is merged over both rows stands in each.
    numeric = {i: cell for i, cell in numeric.items() if cell != headings[i]}
    units = {i: unit for i, cell in numeric.items() if (unit := cell.strip("[]-– ")) and parse_unit(unit)}
    if not units or any(re.match(r"[-R.,SI ]*\d", cell) for cell in numeric.values()):
        return None
    renamed = {i: recognise(f"{columns[i].field} [{unit}]") for i, unit in units.items()}
    return columns | {i: new._replace(heading=columns[i].heading) for i, new in renamed.items() if new}
