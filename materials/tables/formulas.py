"""Text that a spreadsheet must not run as a formula, for every CSV and XLSX file that we write."""

import re
from collections.abc import Iterable
from typing import Any

NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
# A spreadsheet that expects semicolons ignores our quotation marks, so a cell also starts after one of
# these separators. Apostrophes that the text already has get one more, so that reading gives it back.
_FORMULA = re.compile(r"[;\r\n](?='*[=+\-@\t])")
_GUARDED = re.compile(r"([;\r\n])'(?='*[=+\-@\t])")


def csv_row(cells: Iterable[Any]) -> list[Any]:
    """Put an apostrophe before whatever could start a formula."""
    return [_FORMULA.sub(r"\g<0>'", f";{cell}")[1:] if isinstance(cell, str) else cell for cell in cells]


def unguarded(cells: Iterable[str]) -> list[str]:
    """Undo `csv_row`."""
    return [_GUARDED.sub(r"\1", f";{cell}")[1:] if "'" in cell else cell for cell in cells]


def xlsx_text(page: Any, text: str) -> Any:
    """Return a cell for an openpyxl `page` in which `text` stays text, even once it is edited."""
    from openpyxl.cell import WriteOnlyCell

    text = NOT_IN_XML.sub("", text)
    cell = WriteOnlyCell(page, text or None)
    if text.startswith(("=", "+", "-", "@", "#")):
        cell.data_type, cell.quotePrefix = "s", True
    return cell
