"""A calculation that a project keeps. A kind with no layout of its own prints from its declared fields."""

from collections.abc import Callable, Iterator
from typing import Any

from msgspec import Struct

from calc.engine.core.schema import Spec, spec_of
from calc.engine.core.units import NUMBER
from calc.engine.equipment.schedule import PipeScheduleInput
from calc.engine.model.material import MaterialUse
from calc.engine.section.junction import JunctionInput, JunctionResult
from envelope.drawings.field import junction_drawing
from envelope.projects.models import SavedCalculation
from envelope.reports import equipment
from envelope.reports.blocks import Row, figure, figure_table, number, section, warnings, working
from envelope.reports.content import Block, Cell, Column, HeadlineRow, Paragraph, Picture, Section, Table

_MOST_ROWS = 200  # longer series are the points of a drawing
_MOST_COLUMNS = 8


def calculation_section(kept: SavedCalculation, place: int) -> Section:
    return section(f"C{place} {kept.name}", _calculation(kept, place))


def _calculation(kept: SavedCalculation, place: int) -> Iterator[Block]:
    yield Paragraph("A kept calculation. It is not part of the building's heat balance.")
    result = kept.calculate()
    yield from warnings(result.warnings)
    yield from _LAYOUTS.get(kept.calculator, _any_result)(kept.input, result, f"calculation-c{place}")
    yield from _input_tables(kept.input)
    yield from working(result.working)


def _input_tables(request: Struct) -> Iterator[Table]:
    """Each line of a schedule has a table of its own."""
    lines = request.lines if isinstance(request, PipeScheduleInput) else ()
    tables = {"Input": _group(request, "", leave_out=lines)}
    tables |= {f"Input, line {place}": _group(line, "") for place, line in enumerate(lines, 1)}
    yield from (Table(title, [Column(share=1)] * 2, list(rows)) for title, rows in tables.items())


def _junction(request: JunctionInput, result: JunctionResult, name: str) -> Iterator[Block]:
    is_winter = not request.conditions or request.conditions.difference >= 0
    yield HeadlineRow(
        [
            ("ψ, inside dimensions", figure(result, "psi_inside:2")),
            ("ψ, outside dimensions", figure(result, "psi_outside:2")),
            ("Temperature factor fRsi", figure(result, "f_rsi:2")),
            (
                "Coldest surface" if is_winter else "Warmest surface",
                figure(result.weakest_point, "temperature"),
            ),
        ]
    )
    yield Picture(
        name, junction_drawing(result), "Use the ψ that matches how the areas beside it are measured."
    )


def _any_result(request: Struct, result: Struct, name: str) -> Iterator[Block]:
    if summary := getattr(result, "summary", ""):
        yield Paragraph(summary)
    yield figure_table("Results", _figures(result))
    yield from _tables(result)


_LAYOUTS: dict[str, Callable[[Any, Any, str], Iterator[Block]]] = {
    "junction": _junction,
    "pipe": equipment.pipe,
    "pipe/schedule": equipment.schedule,
    "equipment": equipment.equipment,
}


def _cell(value: Any, spec: Spec) -> Cell:
    if isinstance(value, bool):
        return Cell("Yes" if value else "No")
    if isinstance(value, str):
        return Cell((spec.labels or {}).get(value, value))
    return Cell(str(value), value) if isinstance(value, int) else number(value, spec.quantity or NUMBER)


def _unit(spec: Spec) -> str:
    return spec.quantity.unit if spec.quantity else ""


def _members(part: Struct) -> Iterator[tuple[Any, Spec]]:
    return (
        (getattr(part, name), spec)
        for name, spec in spec_of(type(part)).fields.items()
        if not spec.hidden and spec.picker != "material"
    )


def _figures(result: Struct, prefix: str = "") -> Iterator[Row]:
    for value, spec in _members(result):
        if isinstance(value, float | bool):
            yield prefix + spec.title, _cell(value, spec), _unit(spec)
        elif isinstance(value, Struct) and not prefix:
            yield from _figures(value, f"{spec.title}: ")


def _tables(result: Struct) -> Iterator[Table]:
    for parts, spec in _members(result):
        if isinstance(parts, tuple) and 0 < len(parts) <= _MOST_ROWS and isinstance(parts[0], Struct):
            fields = {n: f for n, f in spec.item().fields.items() if f.quantity or n in ("name", "title")}
            if any(field.quantity for field in fields.values()) and len(fields) <= _MOST_COLUMNS:
                columns = [Column(f.title, _unit(f), share=0 if f.quantity else 1) for f in fields.values()]
                rows = [[_cell(getattr(part, n), field) for n, field in fields.items()] for part in parts]
                yield Table(spec.title, columns, rows)


def _inputs(value: Any, spec: Spec, label: str) -> Iterator[tuple[str, Cell | str]]:
    if isinstance(value, Struct):
        if isinstance(tag := value.__struct_config__.tag, str):
            yield label, (spec.labels or {}).get(tag, tag.replace("_", " "))
        yield from _group(value, label)
    elif isinstance(value, tuple | list):
        for index, item in enumerate(value[:_MOST_ROWS]):
            yield from _inputs(item, spec.item(index), f"{label} {index + 1}")
        if len(value) > _MOST_ROWS:
            yield label, f"{len(value) - _MOST_ROWS} more are not listed"
    elif spec.quantity and isinstance(value, float):
        yield label, spec.quantity.labelled(spec.quantity.exact(value))
    elif isinstance(value, float | int | str):
        yield label, _cell(value, spec)


def _group(group: Any, label: str, leave_out: object = None) -> Iterator[tuple[str, Cell | str]]:
    """Yield every measured figure and choice, and all else that is not a default. A stored thing goes by its name."""
    if label and getattr(group, "reference", "") and getattr(group, "name", ""):
        yield label, group.name
        return
    if isinstance(group, MaterialUse) and group.library:
        yield label or "Material", Cell(group.library.name, note=group.library.source)
    for value, field in _members(group):
        if value not in (None, "", leave_out) and (
            value != field.default or field.quantity or isinstance(value, str | Struct)
        ):
            title = field.quantity.caption(field.title) if field.quantity else field.title
            yield from _inputs(value, field, f"{label}: {title}" if label else title)
