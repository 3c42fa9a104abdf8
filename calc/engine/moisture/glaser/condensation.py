"""Condensation inside an assembly at one set of conditions."""

from typing import Literal

from calc.engine.core.messages import sentence
from calc.engine.core.schema import Document
from calc.engine.model.assembly import Assembly
from calc.engine.model.conditions import Conditions
from calc.engine.moisture.air import DAY, one_period
from calc.engine.moisture.glaser import figures
from calc.engine.moisture.glaser.cautions import cautions, no_verdict
from calc.engine.moisture.glaser.figures import MoistureResult, PathCheck, Rate, WetNodes, WetZone
from calc.engine.moisture.glaser.grid import VapourGrid, grids_of
from calc.engine.moisture.glaser.remedies import Judge, remedies
from calc.engine.moisture.options import WithRemedies
from calc.engine.moisture.quantities import WATER_RATE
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
    return grid.wetting[0] / _YEAR if grid.condenses else 0.0


def _summary(grid: VapourGrid, groups: list[WetNodes]) -> str:
    if not groups:
        return figures.dry_summary(_DRY, grid)
    rate = WATER_RATE.show(_rate(grid))
    places = [group.place(grid) for group in groups]
    if len(places) > 1:
        labels = "; ".join(place.label for place in places)
        return sentence("Water condenses at {rate}, in these places: {places}.", rate=rate, places=labels)
    return places[0].worded(
        "Water condenses between {outer} and {inner}, at {rate}.",
        "Water condenses in {layers}, at {rate}.",
        rate=rate,
    )


def condensation(request: CondensationInput) -> CondensationResult:
    """Where and how fast water condenses in an assembly at fixed conditions, by the Glaser method of ISO 13788.

    Each path through framing is checked on its own, and the worst is given. Humidity below freezing is over ice.
    """

    def resolve(assembly: Assembly) -> LayerStack:
        return stack_of(assembly, request.standard, request.conditions)

    period = one_period(request.conditions, _YEAR)
    stack = resolve(request.assembly)
    surface, grids = surface_check(stack, period), grids_of(stack, period)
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
    groups = figures.wet_nodes_of(grid, flow.rates if rate else ())
    return CondensationResult(
        verdict=_VERDICTS[_grade(grid)],
        summary=_summary(grid, groups),
        rate=rate,
        f_rsi=surface.f_rsi,
        zones=tuple(
            CondensingZone(*group.zone, sum(flow.rates[node] for node in group.nodes)) for group in groups
        ),
        missing_layers=(),
        surface=surface,
        path=grid.path.name,
        paths=tuple(
            PathCheck(each.path.name, each.path.fraction, _VERDICTS[_grade(each)], _rate(each) * DAY)
            for each in grids
        ),
        dampest=figures.dampest_of(grid),
        profile=figures.profile_of(grid, 0, flow, wet=bool(rate)),
        remedies=remedies(stack, Judge(period, _grade, (_DRY,), resolve)) if request.remedies else (),
        warnings=(*surface_warnings(surface), *cautions(grids, _grade(grid), _grade)),
        working=(
            figures.vapour_working(grid),
            figures.flow_working(grid, 0, flow, "Diffusion"),
            surface_working(surface),
        ),
    )
