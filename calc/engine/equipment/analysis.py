"""What the results for a pipe and for other equipment have in common."""

from typing import Any

from calc.engine.core import units
from calc.engine.core.measured import HeatFlux, Share, Temperature
from calc.engine.core.results import Notice, Result, Working
from calc.engine.equipment.balance import HeatBalance, solve_bare
from calc.engine.equipment.cautions import cautions, touch_cautions
from calc.engine.equipment.goals import SafeToTouch, SizingLimit
from calc.engine.equipment.insulated import Insulated
from calc.engine.equipment.sizing import Goal, SizeChoice, SizeRow, size_layer
from calc.engine.equipment.working import Basis, section_steps, working


class InsulatedResult(Result, kw_only=True):
    """Of the layers as they were given. Heat flows outwards, so a gain is negative."""

    temperature: Temperature  # of the bare surface
    surface_temperature: Temperature  # of the face that differs most from the air
    heat_flux: HeatFlux  # through the outer surface
    saving: Share | None  # of the bare heat flow
    dew_point: Temperature | None
    sizing: SizeChoice | None

    @property
    def summary(self) -> str:
        return self.sizing.summary if self.sizing else ""


def analyse(
    item: Insulated, balance: HeatBalance, goal: Goal | None, basis: Basis, row: type[SizeRow]
) -> dict[str, Any]:
    """Return the fields of an `InsulatedResult`, and those that its subclasses declare in their own units."""
    bare = solve_bare(item).heat_flow
    warnings, stages = _cautions(item, balance, goal, bare), working(item, balance, basis)
    if steps := section_steps(item):
        stages.append(Working("Sections", "ASHRAE 1981 Fundamentals, ch. 23, Tables 15 and 16", steps))
    sized = size_layer(item, goal, balance) if goal else None
    if sized and sized.balance:
        known, size = {notice.code for notice in warnings}, units.THICKNESS.show(sized.choice.thickness or 0)
        warnings += [
            Notice(notice.code, f"With {size}: {notice.message}")
            for notice in _cautions(item, sized.balance, goal, bare)
            if notice.code not in known or (notice.code.endswith("when_calm") and notice not in warnings)
        ]
    if sized:
        warnings += sized.warnings
    if goal and not isinstance(goal, SizingLimit):
        source = "Installed price, plus the present value of heat flow × hours × the cost of heat"
        stages.append(Working("Life-cycle cost", source, tuple(goal.terms.steps())))
    return {
        "temperature": item.service_temperature,
        "surface_temperature": balance.surface_temperature,
        "heat_flow": balance.heat_flow,
        "heat_flux": balance.heat_flux,
        "bare_heat_flow": bare,
        "saving": 1 - balance.heat_flow / bare if bare else None,
        "dew_point": None if item.is_buried else item.ambient.dew_point,
        "sizing": sized.choice if sized else None,
        "by_thickness": tuple(row(**fields) for fields in sized.rows) if sized else (),
        "warnings": tuple(warnings),
        "working": tuple(stages),
    }


def _cautions(item: Insulated, balance: HeatBalance, goal: Goal | None, bare: float) -> list[Notice]:
    found = cautions(item, balance, bare)
    for limit in goal.limits if goal else ():
        if isinstance(limit, SafeToTouch):
            found += touch_cautions(item, balance, limit)
    return found
