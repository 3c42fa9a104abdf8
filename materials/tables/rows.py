"""The rows of a sheet as values, with the file's own way of writing numbers taken into account."""

import re
from collections.abc import Iterator
from difflib import get_close_matches
from typing import Any, NamedTuple, get_args

from calc.engine.core.errors import InputError, Problem
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.core.units.numbers import ARABIC_SCRIPT, in_plain_figures
from materials.entry import BASES, USES, Category
from materials.properties import PROPERTIES
from materials.tables.categories import category_named
from materials.tables.cells import read_cells
from materials.tables.columns import QUANTITIES
from materials.tables.sheets import Line, Sheet
from materials.tables.workbooks import FailedFormula, SavedNumber

# A mark with three digits after it, and up to three before, may be a decimal mark or may group thousands.
_GROUPING = r"(?<![\d.,])[1-9۱-۹١-٩]\d{0,2}(?:%s\d{3})+(?![\d.,])"
_GROUPS = {",": re.compile(_GROUPING % ","), ".": re.compile(_GROUPING % r"\.")}
_IN_THOUSANDS = [name for name, declared in PROPERTIES.items() if declared.listing.reaches_thousands]
_CHOICES = {"category": list(get_args(Category)), "use": list(USES), "basis": list(BASES)}
_TOTALS = (
    "total",
    "totals",
    "sum",
    "average",
    "mean",
    "summe",
    "gesamt",
    "somme",
    "suma",
    "totale",
    "جمع",
    "مجموع",
)
# A workbook's decimals are saved as numbers, which show no mark. Text such as 2,300 among them is then taken for
# thousands only where a decimal would be absurd.
_SAVED_ONLY = "saved"
_PERSIAN_DIGITS = str.maketrans("0123456789", "۰۱۲۳۴۵۶۷۸۹")
_MOST_NAMED = 10
_LONGEST_CURVE = 3000
_LEFT_OUT = {
    "columns_left_out": (
        "These columns were not read: {named}.",
        "These columns were not read: {named} and {more} more.",
    ),
    "rows_left_out": (
        "These rows were taken for titles, notes or totals: {named}.",
        "These rows were taken for titles, notes or totals: {named} and {more} more.",
    ),
    "words_left_out": (
        "These are not among the choices, and were left out: {named}.",
        "These are not among the choices, and were left out: {named} and {more} more.",
    ),
}


class Row(NamedTuple):
    number: int
    name: str
    values: dict[str, Any]
    problems: list[Problem]


def read_rows(sheet: Sheet) -> Iterator[Row]:
    """Yield each row that is meant as a material. What is passed over is added to the sheet's warnings."""
    mark = _decimal_mark(sheet)
    is_persian = any(ARABIC_SCRIPT.search(column.heading) for column in sheet.columns.values())
    width = max(index for index, heading in enumerate(sheet.headings) if heading) + 1
    name_at = _name_position(sheet)
    titles: list[str] = []
    unknown: dict[str, None] = {}
    for line in sheet.lines:
        name = line.cells[name_at] if name_at < len(line.cells) else ""
        name = "" if isinstance(name, FailedFormula) else str(name)
        failed = _failed_formulas(sheet, line)
        if (_is_title(line, width) and not failed) or name.lower().rstrip(":") in _TOTALS:
            titles.append(f"row {line.number} (“{(name or ''.join(line.cells))[:40]}”)")
            continue
        try:
            if failed:
                raise InputError.of(failed)
            _check_shape(line, name, len(sheet.headings))
            values = _values(sheet, line, mark, is_persian)
        except InputError as error:
            yield Row(line.number, name, {}, error.problems)
        else:
            unknown |= dict.fromkeys(_drop_unknown_choices(values))
            yield Row(line.number, name, values, [])
    unread = [f"“{h[:40]}”" for index, h in enumerate(sheet.headings) if h and index not in sheet.columns]
    left_out = {"columns_left_out": unread, "rows_left_out": titles, "words_left_out": list(unknown)}
    sheet.warnings.extend(_left_out(code, items) for code, items in left_out.items() if items)


def _name_position(sheet: Sheet) -> int:
    """Return the position of the first column of names, or else of the first one of descriptions."""
    names = [index for index, column in sheet.columns.items() if column.field == "name"]
    descriptions = [index for index, column in sheet.columns.items() if column.field == "description"]
    return min(names or descriptions)


def _left_out(code: str, items: list[str]) -> Notice:
    all_named, some_named = _LEFT_OUT[code]
    more = len(items) - _MOST_NAMED
    text = some_named if more > 0 else all_named
    return Notice(code, sentence(text, named=", ".join(items[:_MOST_NAMED]), more=more))


def _failed_formulas(sheet: Sheet, line: Line) -> list[Problem]:
    """Such a cell is not an empty one, which would clear a stored value."""
    return [
        Problem(sheet.columns[index].field, "formula", str(cell))
        for index, cell in enumerate(line.cells)
        if isinstance(cell, FailedFormula) and index in sheet.columns
    ]


def _is_title(line: Line, width: int) -> bool:
    filled = [cell for cell in line.cells if cell]
    return len(filled) == 1 and "\n" not in filled[0] and (width > 2 or len(line.cells) == 1)


def _check_shape(line: Line, name: str, width: int) -> None:
    if any(line.cells[width:]):
        message = (
            "It has more cells than headings. Put quotation marks round a name or number that holds a comma."
        )
        raise InputError("", "too_many", message)
    if "\n" in name and re.search(r"[,;\t]\s*\d.*\n", name):
        raise InputError("name", "invalid_text", "It runs on into the next rows. Close its quotation mark.")


def _values(sheet: Sheet, line: Line, mark: str, is_persian: bool) -> dict[str, Any]:
    def figures(cell: str, field: str) -> str:
        # A spreadsheet set to Persian saves its decimal slash between Latin digits.
        if is_persian and re.search("[0-9]/[0-9]", cell) and not _may_be_two_values(cell, field):
            return re.sub("[0-9]+/[0-9]+", lambda number: number[0].translate(_PERSIAN_DIGITS), cell)
        return _ungrouped(cell, field, mark)

    return read_cells(
        (column, figures(cell, column.field) if column.field in QUANTITIES else str(cell))
        for index, cell in enumerate(line.cells)
        if cell and (column := sheet.columns.get(index))
    )


def _may_be_two_values(cell: str, field: str) -> bool:
    """Whether it is like the μ of 5/10 or the sizes 50/100."""
    return bool(re.match(r"\d+/[1-9]\d" if field == "mu" else r"\d\d+/[1-9]\d", cell))


def _decimal_mark(sheet: Sheet) -> str:
    """Return the mark that the file's unmistakable decimals use, or nothing if they use both or neither."""
    numeric = {index for index, column in sheet.columns.items() if column.field in QUANTITIES}
    cells = {
        cell
        for line in sheet.lines
        for index, cell in enumerate(line.cells)
        if index in numeric and _is_text(cell)
    }
    text = " ; ".join(in_plain_figures(cell) for cell in cells if len(cell) < _LONGEST_CURVE)
    marks = [
        mark
        for mark, groups in _GROUPS.items()
        if re.search(rf"\d\{mark}\d+(?![\d.,])", groups.sub("", text))
    ]
    if not marks and any(isinstance(c, SavedNumber) and "." in c for line in sheet.lines for c in line.cells):
        return _SAVED_ONLY
    return marks[0] if len(marks) == 1 else ""


def _is_text(cell: str) -> bool:
    return not isinstance(cell, SavedNumber | FailedFormula)


def _ungrouped(cell: str, field: str, mark: str) -> str:
    """Rewrite each number like 1,250 or 1.800 so that nothing is left to ask about it."""
    if not _is_text(cell):
        return cell
    if mark == _SAVED_ONLY and field in ("density", "specific_heat"):
        return _GROUPS[","].sub(lambda number: number[0].replace(",", ""), cell)
    if mark not in _GROUPS:
        return cell
    other = "," if mark == "." else "."
    if mark == "." or field in _IN_THOUSANDS:
        cell = _GROUPS[other].sub(lambda number: number[0].replace(other, ""), cell)
    return _GROUPS[mark].sub(lambda number: _as_decimal(number[0], mark), cell)


def _as_decimal(digits: str, mark: str) -> str:
    return f"{float(digits.replace(mark, '.')):g}" if digits.count(mark) == 1 else digits


def _drop_unknown_choices(values: dict[str, Any]) -> Iterator[str]:
    """Other people's tables have their own categories, which are no reason to refuse a row."""
    for field, choices in _CHOICES.items():
        if field in values and values[field] not in choices:
            word = values.pop(field)
            if field == "category" and (category := category_named(word)):
                values[field] = category
            elif close := get_close_matches(word[:40], choices, n=1, cutoff=0.85):
                values[field] = close[0]
            else:
                yield f"{field} “{word[:40]}”"
