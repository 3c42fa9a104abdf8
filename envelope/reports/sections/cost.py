"""The Economic thickness section of an assembly's report."""

from collections.abc import Iterator

from calc.engine.core.messages import sentence
from calc.engine.economics.options import PriceList
from envelope.assemblies.settings.cost import COST
from envelope.drawings.economics import cost_curves
from envelope.reports.blocks import (
    cell,
    money,
    shown,
    unit,
    warnings,
    working,
)
from envelope.reports.content import Block, Cell, Column, Paragraph, Picture, Table
from envelope.reports.extensions import AssemblySection
from envelope.studies import cost
from envelope.studies.study import Study


def _blocks(study: Study) -> Iterator[Block]:
    result = cost.economic(study)
    yield Paragraph(
        sentence(
            "With its energy, layer {number} ({layer_name}) costs least at {thickness}.",
            number=result.layer + 1,
            layer_name=result.layer_name,
            thickness=shown(result.optimum, "thickness:2"),
        )
    )
    code = cost.economic_code(study, result)
    yield Paragraph(code.value, code.tone)
    yield from warnings(result.warnings, besides=study.steady.warnings)
    yield Picture("cost", cost_curves(result, isinstance(COST.of(study.design).price, PriceList)))
    sizes = {"Thickness": "thickness", "U": "u_value"}
    costs = {
        "First cost": "first_cost",
        "Energy a year": "yearly_energy",
        "Life-cycle cost": "life_cycle_cost",
    }
    columns = [
        Column(share=1),
        *(Column(title, unit(result.optimum, name)) for title, name in (sizes | costs).items()),
    ]
    rows: list[list[Cell | str]] = [
        [
            title,
            *(cell(point, name) for name in sizes.values()),
            *(money(point, name, result.currency) for name in costs.values()),
        ]
        for title, point in cost.cost_cases(result)
    ]
    yield Table("", columns, rows, has_total=True)
    yield from working(result.working)


def _has_own_prices(study: Study) -> bool:
    return COST.of(study.design) != COST.default


SECTIONS = (AssemblySection("Economic thickness", 60, _blocks, applies=_has_own_prices),)
