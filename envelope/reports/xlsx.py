"""A report's words and tables as a workbook: a sheet for each section, and figures as unrounded numbers."""

import io
import math
import re
from collections.abc import Iterator, Sequence
from typing import Any

from envelope.reports.content import (
    Block,
    Cell,
    HeadlineRow,
    Paragraph,
    Picture,
    Report,
    Section,
    Table,
    Warnings,
)
from materials.tables.formulas import NOT_IN_XML, xlsx_text

_NOT_IN_SHEET_NAME = re.compile(r"[\\/*?:\[\]'\s]+")
_ROUNDED = re.compile(r"(\D*)\d[\d\u202f]*(\.\d+)?(\D*)")
_Line = tuple[bool, Sequence[Cell | str]]  # whether it is a heading, and its cells


def xlsx_of(report: Report) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font

    book, bold = Workbook(write_only=True), Font(bold=True)

    def written(page: Any, cell: Cell | str, is_heading: bool) -> Any:
        cell = Cell(cell) if isinstance(cell, str) else cell
        if cell.value is not None and math.isfinite(cell.value):
            target = WriteOnlyCell(page, cell.value)
            target.number_format = _number_format(cell)
        else:
            target = xlsx_text(page, cell.text)
        if is_heading:
            target.font = bold
        return target

    for section in report.sections:
        page = book.create_sheet(_NOT_IN_SHEET_NAME.sub(" ", NOT_IN_XML.sub("", section.title))[:31].strip())
        for column in "ABCDEFGHI":
            page.column_dimensions[column].width = 48 if column == "A" else 24
        for is_heading, cells in _section_lines(report, section):
            page.append([written(page, cell, is_heading) for cell in cells])
    book.save(file := io.BytesIO())
    return file.getvalue()


def _section_lines(report: Report, section: Section) -> Iterator[_Line]:
    if section is report.sections[0]:
        yield True, [f"{report.kind}: {report.title}"]
        yield from ((False, fact) for fact in report.facts.items())
    else:
        yield True, [section.title]
    for block in section.flat():
        if found := list(_lines(block)):
            yield False, []
            yield from found


def _lines(block: Block) -> Iterator[_Line]:
    match block:
        case Paragraph():
            yield False, [block.text]
        case Warnings():
            yield from ((False, [f"Warning: {message}"]) for message in block.messages)
        case HeadlineRow():
            yield from ((False, [label, h.value, h.unit, h.note]) for label, h in block.headlines)
        case Table() if block.rows:
            yield from _table(block)
        case Picture() if block.caption:
            yield False, [f"Drawing {block.name}.svg: {block.caption}"]


def _table(table: Table) -> Iterator[_Line]:
    if table.title:
        yield True, [table.title]
    if table.note:
        yield False, [table.note]
    if any(column.title for column in table.columns):
        yield True, [f"{c.title} ({c.unit})" if c.unit else c.title for c in table.columns]
    for place, row in enumerate(table.cells, 1):
        notes = [
            cell.note if cell.value is None else f"{column.title}: {cell.note}"
            for column, cell in zip(table.columns, row, strict=True)
            if cell.note
        ]
        yield table.has_total and place == len(table.rows), [*row, "; ".join(notes)]


def _number_format(cell: Cell) -> str:
    """Show the number as the PDF does: to the same decimals, and with any currency."""
    if not (parts := _ROUNDED.fullmatch(cell.text.removeprefix("−"))):
        return "General"
    before, after = ("".join(f"\\{c}" for c in NOT_IN_XML.sub("", parts[n]).lstrip("-")) for n in (1, 3))
    return before + "0" + re.sub(r"\d", "0", parts[2] or "") + after
