"""Materials as a CSV or XLSX table, in the units shown, that imports back unchanged."""

import csv
import io
import json
import math
from collections.abc import Iterable, Iterator
from typing import Any

from django.http import HttpResponse

from calc.engine.core.units import CONDUCTIVITY, TEMPERATURE
from calc.engine.core.units.quantity import Quantity
from materials.display import title
from materials.entry import FIELDS
from materials.models import Material
from materials.properties import PROPERTIES, QUANTITIES
from materials.tables.formulas import csv_row, xlsx_text

MEDIA_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_WORDS_LAST = ("curve_basis", "basis", "source", "notes", "id")
_COLUMNS = (*(name for name in FIELDS if name not in _WORDS_LAST), *_WORDS_LAST)

Cell = str | float | None


def heading(field: str) -> str:
    unit = QUANTITIES[field].unit if field in QUANTITIES else ""
    if field == "conductivity_curve":
        unit = f"{TEMPERATURE.unit}: {unit}"
    words = field.replace("_", " ").capitalize()
    if unit.startswith("perm"):  # these figures are no longer μ and sd
        words = title(field)
    return words + (f" [{unit}]" if unit else "")


def cell(field: str, value: Any, figures: int = 12) -> Cell:
    """Write one stored value as the column under `heading(field)` holds it."""

    def number(quantity: Quantity, si: float) -> str:
        return f"{quantity.from_si(si):z.{figures}g}"

    if value is None:
        return None
    match field:
        case "conductivity_range":
            return " to ".join(number(CONDUCTIVITY, end) for end in value)
        case "conductivity_curve":
            pairs = (
                (number(TEMPERATURE, p["temperature"]), number(CONDUCTIVITY, p["conductivity"]))
                for p in value["points"]
            )
            return "; ".join(map(": ".join, pairs))
        case "typical":
            return " ".join(value)
        case "asbestos":
            return "yes" if value else ""
    if not (quantity := QUANTITIES.get(field)):
        return json.dumps(value, ensure_ascii=False) if field in PROPERTIES else value
    if quantity.unit == quantity.si and value >= getattr(quantity, "tight", math.inf):
        return "inf"
    shown = float(number(quantity, value))
    return shown if math.isfinite(shown) else f"{value:g} {quantity.si}"


def _rows(materials: Iterable[Material]) -> Iterator[list[Cell]]:
    yield [heading(field) for field in _COLUMNS]
    for material in materials:
        values = dict(vars(material))
        values["curve_basis"] = (values["conductivity_curve"] or {}).get("basis")
        yield [cell(field, values[field]) for field in _COLUMNS]


def _csv(rows: Iterable[list[Cell]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(map(csv_row, rows))
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel does not take it for UTF-8


def _xlsx(rows: Iterable[list[Cell]]) -> bytes:
    from openpyxl import Workbook

    book = Workbook(write_only=True)
    page = book.create_sheet("Materials")
    page.freeze_panes = "B2"
    page.column_dimensions["A"].width = 50
    for row in rows:
        page.append([xlsx_text(page, value) if isinstance(value, str) else value for value in row])
    book.save(file := io.BytesIO())
    return file.getvalue()


def download(materials: Iterable[Material], kind: str) -> HttpResponse:
    content = {"csv": _csv, "xlsx": _xlsx}[kind](_rows(materials))
    disposition = f'attachment; filename="materials.{kind}"'
    return HttpResponse(content, MEDIA_TYPES[kind], headers={"Content-Disposition": disposition})
