"""The results of a kept pipe, tank or pipe schedule. `name` is that of the main drawing."""

from collections.abc import Iterator

from calc.engine.core.units import TEMPERATURE
from calc.engine.equipment.goals import SizingLimit
from calc.engine.equipment.pipe import PipeInput, PipeResult
from calc.engine.equipment.schedule import PipeLineResult, PipeScheduleInput, PipeScheduleResult
from calc.engine.equipment.sizing import SizeRow
from calc.engine.equipment.vessel import EquipmentInput, EquipmentResult
from envelope.drawings.equipment import equipment_section, pipe_rings, schedule_bars, thickness_chart
from envelope.headline import Headline
from envelope.plans.wording import payback
from envelope.reports.blocks import cell, figure, money, result_table, shown, unit
from envelope.reports.content import Block, Cell, Column, HeadlineRow, Paragraph, Picture, Table

_COSTS = {"Installed": "outlay", "A year": "yearly_cost", "Life cycle": "life_cycle_cost"}


def pipe(request: PipeInput, result: PipeResult, name: str) -> Iterator[Block]:
    yield from _verdict(result)
    yield _headlines(request, result)
    yield Picture(name, pipe_rings(request, result), "With the thicknesses as entered.")
    yield from _sizes(request, result, name)


def equipment(request: EquipmentInput, result: EquipmentResult, name: str) -> Iterator[Block]:
    yield from _verdict(result)
    yield _headlines(request, result)
    yield Picture(name, equipment_section(request, result), "With the thicknesses as entered.")
    if len(result.faces) > 1:
        fields = {"Outer area": "area", "Surface": "surface_temperature", "Heat flow": "heat_flow"}
        note = "The drawing shows the first. The surface temperature above is that of the worst."
        yield result_table("By face", "Face", [(face.name, face) for face in result.faces], fields, note)
    yield from _sizes(request, result, name)


def _verdict(result: PipeResult | EquipmentResult) -> Iterator[Block]:
    """It is green only if what was entered passes, with no warning against it."""
    if not (choice := result.sizing):
        return
    text = f"{choice.summary} {choice.least}".strip()
    if choice.thickness is None or choice.met_as_given is False:
        yield Paragraph(text, "bad")
    else:
        yield Paragraph(text, "caution" if result.warnings else "good")


def _headlines(request: PipeInput | EquipmentInput, result: PipeResult | EquipmentResult) -> HeadlineRow:
    figures = [
        ("Heat flow (a gain)" if request.is_cold else "Heat loss", figure(result, "heat_flow", "As entered")),
        ("Against the soil" if request.is_buried else "Surface", figure(result, "surface_temperature")),
    ]
    if result.dew_point is not None:
        figures.append(("Dew point", figure(result, "dew_point")))
    if result.saving:
        figures.append(("Saved", figure(result, "saving:3", f"Bare: {shown(result, 'bare_heat_flow')}")))
    return HeadlineRow(figures)


def _sizes(
    request: PipeInput | EquipmentInput, result: PipeResult | EquipmentResult, name: str
) -> Iterator[Block]:
    goal, choice, sizes = request.sizing, result.sizing, result.by_thickness
    if not (goal and choice):
        return
    if chart := thickness_chart(request, result):
        yield Picture(f"{name}-sizes", chart)
    fields = {"Thickness": "thickness"}
    if request.is_nominal(choice.layer):
        fields = {"Nominal": "thickness", "Real": "real_thickness"}
    fields |= {
        "Surface": "surface_temperature",
        "Heat flow": "heat_flow",
        "Per area": "heat_flux",
        "Saved": "saving:3",
    }
    columns = [Column(title, unit(sizes[0], field)) for title, field in fields.items()]
    rows: list[list[Cell]] = [[cell(size, field) for field in fields.values()] for size in sizes]
    if any(size.make_up for size in sizes):
        columns.insert(1, Column("Built of"))
        for cells, size in zip(rows, sizes, strict=True):
            cells.insert(1, Cell(size.make_up))
    if not isinstance(goal, SizingLimit):
        columns += map(Column, _COSTS)
        for cells, size in zip(rows, sizes, strict=True):
            cells += [money(size, field, goal.terms.currency) for field in _COSTS.values()]
    rows = [[*cells, _outcome(size, choice.thickness)] for cells, size in zip(rows, sizes, strict=True)]
    yield Table(f"Layer {choice.layer + 1}, by thickness", [*columns, Column(share=1)], rows)


def _outcome(size: SizeRow, chosen: float | None) -> Cell:
    if size.thickness == chosen:
        return Cell("Chosen", tone="good")
    if size.overheats:
        return Cell("Past its limit", tone="bad")
    return Cell("Too thin" if size.meets_goal is False else "")


def schedule(request: PipeScheduleInput, result: PipeScheduleResult, name: str) -> Iterator[Block]:
    currency = request.currency
    figures = [
        (
            "Saved a year",
            Headline(money(result, "annual_saving", currency).text, note=shown(result, "heat_saved_kwh")),
        ),
    ]
    if result.co2_saved is not None:
        figures.append(("CO₂ saved a year", figure(result, "co2_saved")))
    if result.npv is not None:
        note = f"Net present value {money(result, 'npv', currency).text}"
        figures.append(("Payback", Headline(payback(result.simple_payback_years), note=note)))
    yield HeadlineRow(figures)
    yield Picture(name, schedule_bars(result))

    def year(line: PipeLineResult | PipeScheduleResult) -> list[Cell]:
        both = (line.bare, line.insulated)
        return [*(cell(one, "heat_kwh") for one in both), *(money(one, "cost", currency) for one in both)]

    energy = unit(result.bare, "heat_kwh")
    columns = [
        Column("Line", share=1),
        Column("Surface", TEMPERATURE.unit),
        Column("Heat, bare", energy),
        Column("Insulated", energy),
        Column("Cost, bare"),
        Column("Insulated"),
    ]
    rows = [
        [Cell(line.name, note="a gain" if line.cold else ""), cell(line, "surface_temperature"), *year(line)]
        for line in result.lines
    ]
    yield Table("A year", columns, [*rows, ["Total", "", *year(result)]], has_total=True)
