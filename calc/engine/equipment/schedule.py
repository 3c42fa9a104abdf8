"""Several lines with their fittings: a year's heat and its cost, bare against insulated."""

import math
from typing import Annotated, Literal

from msgspec import Meta

from calc.engine.core import units
from calc.engine.core.errors import InputError, within
from calc.engine.core.measured import HeatFlow, Kwh, Temperature
from calc.engine.core.messages import sentence
from calc.engine.core.results import Figures, Notice, Result, Step, Working
from calc.engine.core.schema import Document, Name, Noun, about, measure
from calc.engine.economics.finance import YEARS
from calc.engine.economics.fuels import MASS
from calc.engine.economics.money import Money
from calc.engine.economics.options import CostTerms, example_notice
from calc.engine.equipment.balance import Cost, solve_as_given, solve_bare
from calc.engine.equipment.cautions import cautions
from calc.engine.equipment.goals import Hours, require_cooling, yearly_bill
from calc.engine.equipment.pipe import Pipe
from calc.engine.equipment.sizes import fitting_area
from calc.engine.equipment.working import section_steps

_KINDS = {
    "flange": "Flanged coupling",
    "elbow": "90° elbow",
    "long_elbow": "Long-radius elbow",
    "tee": "Tee",
    "cross": "Cross",
}


class PipeFitting(Document):
    kind: Annotated[Literal["flange", "elbow", "long_elbow", "tee", "cross"], about(labels=_KINDS)] = "flange"
    count: Annotated[int, measure(units.NUMBER, ge=0, le=100_000)] = 1
    area: Annotated[
        Annotated[float, measure(units.AREA, gt=0, le=100)] | None,
        about("Own area", "Of one, bare: for a valve, say."),
    ] = None
    extra_heavy: bool = False
    insulated: Annotated[bool, about("Insulated like the pipe")] = False


class PipeLine(Pipe, kw_only=True):
    name: Name = ""
    length: Annotated[float, measure(units.LENGTH, ge=0, le=1e6), about(description="Without its fittings.")]
    hours_per_year: Hours = 8760.0
    fittings: Annotated[
        tuple[PipeFitting, ...], Meta(max_length=20), about(row=Noun("Fitting", "fitting"))
    ] = ()
    cost: Annotated[Money | None, about("Cost of insulating it")] = None


class PipeScheduleInput(CostTerms, kw_only=True):
    lines: Annotated[
        tuple[PipeLine, ...], Meta(min_length=1, max_length=200), about(row=Noun("Line", "line"))
    ]


class YearOfHeat(Figures):
    """Losses and gains both count as positive."""

    heat_flow: HeatFlow
    heat_kwh: Kwh
    cost: Cost


class PipeLineResult(Figures):
    name: str
    cold: bool
    surface_temperature: Temperature
    bare: YearOfHeat
    insulated: YearOfHeat


class PipeScheduleResult(Result, kw_only=True):
    lines: tuple[PipeLineResult, ...]
    bare: YearOfHeat
    insulated: YearOfHeat
    heat_saved_kwh: Kwh
    annual_saving: Cost
    co2_saved: Annotated[float, measure(MASS)] | None
    # These two need a cost for every insulated line.
    simple_payback_years: Annotated[float, measure(YEARS)] | None
    npv: Cost | None


def pipe_schedule(request: PipeScheduleInput) -> PipeScheduleResult:
    """The yearly heat loss and cost of several lines and their fittings, bare against insulated."""
    lines, stages, warnings = [], [], list(example_notice(request.examples))
    for index, line in enumerate(request.lines):
        require_cooling(line, request, "cooling")
        with within(f"lines.{index}"):
            figures, stage, notices = _line(line, line.name or f"Line {index + 1}", request)
        lines.append(figures)
        stages.append(stage)
        warnings += [Notice(notice.code, f"{figures.name}: {notice.message}") for notice in notices]
    bare, insulated = _total([line.bare for line in lines]), _total([line.insulated for line in lines])
    heating, cooling = (
        sum(line.bare.heat_kwh - line.insulated.heat_kwh for line in lines if line.cold == cold)
        for cold in (False, True)
    )
    saving, outlay = bare.cost - insulated.cost, _outlay(request)
    return PipeScheduleResult(
        lines=tuple(lines),
        bare=bare,
        insulated=insulated,
        heat_saved_kwh=heating + cooling,
        annual_saving=saving,
        co2_saved=request.co2(heating, cooling),
        simple_payback_years=outlay / saving if outlay is not None and saving > 1e-9 else None,
        npv=None if outlay is None else saving * request.finance.energy_factor - outlay,
        warnings=tuple(warnings),
        working=(*stages, Working("Prices", "Wilkes 1950, ch. 9", tuple(request.steps()))),
    )


def _outlay(request: PipeScheduleInput) -> float | None:
    costs = [line.cost for line in request.lines if any(line.stated_thicknesses)]
    return None if not costs or None in costs else sum(cost or 0 for cost in costs)


def _total(years: list[YearOfHeat]) -> YearOfHeat:
    return YearOfHeat(
        sum(y.heat_flow for y in years), sum(y.heat_kwh for y in years), sum(y.cost for y in years)
    )


def _lengths(line: PipeLine) -> tuple[float, float]:
    """Return the lengths that are insulated and left bare. A fitting counts as pipe of the same bare area."""
    lengths = {True: line.length, False: 0.0}
    for index, fitting in enumerate(line.fittings):
        area = fitting.area or fitting_area(line.diameter, fitting.kind, fitting.extra_heavy)
        if area is None:
            message = "Fittings are tabulated for steel pipe of NPS 1 to 6, 8, 10 and 12. Give the area of this one."
            raise InputError(f"fittings.{index}.area", "required", message)
        lengths[fitting.insulated] += fitting.count * area / (math.pi * line.diameter)
    return lengths[True], lengths[False]


def _line(line: PipeLine, name: str, terms: CostTerms) -> tuple[PipeLineResult, Working, list[Notice]]:
    balance, bare_flow = solve_as_given(line), solve_bare(line).heat_flow
    covered, exposed = _lengths(line)

    def year(flow: float) -> YearOfHeat:
        kwh = flow * line.hours_per_year / 1000
        return YearOfHeat(abs(flow), abs(kwh), yearly_bill(terms, kwh))

    def flow_formula(length: float, flow: float) -> str:
        return f"{units.LENGTH.show(length, 4)} × {units.LINEAR_HEAT_FLOW.show(abs(flow), 4)}"

    bare = year((covered + exposed) * bare_flow)
    insulated = year(covered * balance.heat_flow + exposed * bare_flow)
    formula = flow_formula(covered, balance.heat_flow) + (
        f" + {flow_formula(exposed, bare_flow)}" if exposed else ""
    )
    yearly = f"{units.HEAT_FLOW.show(insulated.heat_flow)} × {line.hours_per_year:g} h"
    steps = (
        *section_steps(line),
        Step("Bare", flow_formula(covered + exposed, bare_flow), units.HEAT_FLOW.show(bare.heat_flow)),
        Step("Insulated", formula, units.HEAT_FLOW.show(insulated.heat_flow)),
        Step("A year, insulated", yearly, units.ENERGY.show(insulated.heat_kwh)),
    )
    stage = Working(
        name,
        "Lengths include the fittings, by their areas in ASHRAE 1981 Fundamentals, ch. 23, Table 14",
        steps,
    )
    figures = PipeLineResult(name, line.is_cold, balance.surface_temperature, bare, insulated)
    notices, dew_point = cautions(line, balance, bare_flow), line.ambient.dew_point
    if exposed and not line.is_buried and dew_point is not None and line.service_temperature < dew_point:
        message = sentence(
            "The bare fittings sweat: they are below the dew point, {dew_point}.",
            dew_point=units.TEMPERATURE.show(dew_point),
        )
        notices.append(Notice("sweating", message))
    return figures, stage, notices
