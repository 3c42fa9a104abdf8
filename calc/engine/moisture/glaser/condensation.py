"""Condensation inside an assembly at one set of conditions."""

from typing import Literal

from calc.engine.core.messages import sentence
from calc.engine.core.schema import Document
from calc.engine.model.assembly import Assembly
from calc.engine.model.conditions import Conditions
from calc.engine.moisture.air import DAY, one_period
from calc.engine.moisture.glaser import figures
from calc.engine.moisture.glaser.cautions import cautions, no_verdict
from calc.engine.moisture.glaser.figures import WATER_RATE, MoistureResult, PathCheck, Rate, WetZone
from calc.engine.moisture.glaser.grid import VapourGrid, lines_of
from calc.engine.moisture.glaser.remedies import Judge, remedies
from calc.engine.moisture.options import WithRemedies
from calc.engine.moisture.surface import surface_check, surface_warnings, surface_working
from calc.engine.moisture.vapour import missing_layers
from calc.engine.steady.stack import LayerStack, stack_of
from calc.engine.steady.standards import StandardName

_VERDICTS: tuple[Literal["dry", "condenses"], ...] = ("dry", "condenses")
_DRY = "No water condenses inside the assembly at these conditions."
_YEAR = 365 * DAY  # a rate is a trace only if a year of it is


class CondensationInput(Document):
    assembly: Assembly
    conditions: Conditions
    standard: StandardName = "iso6946"
    remedies: WithRemedies = False


class CondensingZone(WetZone):
    rate: Rate


class CondensationResult(MoistureResult, kw_only=True):
    verdict: Literal["dry", "condenses"] | None = None
    rate: Rate | None = None  # at all planes together
    f_rsi: float
    zones: tuple[CondensingZone, ...] = ()


def _grade(grid: VapourGrid) -> int:
    return int(grid.condenses)


def _rate(grid: VapourGrid) -> float:
    return _grade(grid) * grid.wetting[0] / _YEAR


def condensation(request: CondensationInput) -> CondensationResult:
    """Where and how fast water condenses in an assembly at fixed conditions, by the Glaser method of ISO 13788.

    Each path through framing is checked on its own, and the worst is given. Humidity below freezing is over ice.
    """

    def resolve(assembly: Assembly) -> LayerStack:
        return stack_of(assembly, request.standard, request.conditions)

    period = one_period(request.conditions, _YEAR)
    stack = resolve(request.assembly)
    surface, grids = surface_check(stack, period), lines_of(stack, period)
    if not grids:
        notice = no_verdict(stack)
        return CondensationResult(
            summary=notice.message,
            missing_layers=missing_layers(stack),
            surface=surface,
            f_rsi=surface.f_rsi,
            warnings=(notice, *surface_warnings(surface)),
            working=(surface_working(surface),),
        )
    grid = max(grids, key=lambda grid: (_rate(grid), grid.dampest))
    flow, rate = grid.flows[0], _rate(grid)
    runs = figures.runs_of(grid, flow.rates if rate else ())
    places = ", and ".join(run.zone[0] for run in runs)
    dampest = figures.dampest_of(grid)
    wet = sentence("Water condenses {places}, at {rate}.", places=places, rate=WATER_RATE.show(rate))
    return CondensationResult(
        verdict=_VERDICTS[_grade(grid)],
        summary=wet if rate else figures.with_margin(_DRY, dampest),
        rate=rate,
        f_rsi=surface.f_rsi,
        zones=tuple(CondensingZone(*run.zone, sum(flow.rates[node] for node in run.nodes)) for run in runs),
        missing_layers=(),
        surface=surface,
        path=grid.path.name,
        paths=tuple(
            PathCheck(a.path.name, a.path.fraction, _VERDICTS[_grade(a)], _rate(a) * DAY) for a in grids
        ),
        dampest=dampest,
        profile=figures.profile_of(grid, 0, flow, wet=bool(rate)),
        remedies=remedies(stack, Judge(period, _grade, (_DRY,), resolve)) if request.remedies else (),
        warnings=(*surface_warnings(surface), *cautions(grids, _grade(grid), _grade)),
        working=(
            figures.vapour_working(grid),
            figures.flow_working(grid, 0, flow, "Diffusion"),
            surface_working(surface),
        ),
    )
