"""The period method of DIN 4108-3: ninety days of wetting against ninety of drying, in a fixed German climate."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from msgspec.structs import replace

from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice, Step, Working
from calc.engine.core.schema import Document
from calc.engine.core.units.quantity import VAPOUR_PERMEABILITY_OF_AIR
from calc.engine.model.assembly import Assembly
from calc.engine.model.conditions import AirState, Conditions
from calc.engine.moisture.air import DAY, one_period
from calc.engine.moisture.glaser import figures
from calc.engine.moisture.glaser.cautions import cautions, no_verdict
from calc.engine.moisture.glaser.figures import Mass, MoistureResult, PathCheck, WetZone
from calc.engine.moisture.glaser.grid import VapourGrid, grids_of
from calc.engine.moisture.glaser.remedies import Judge, remedies
from calc.engine.moisture.options import Absorbent, WithRemedies
from calc.engine.moisture.quantities import WATER
from calc.engine.moisture.surface import surface_check, surface_warnings, surface_working, with_sheltered_film
from calc.engine.moisture.vapour import missing_layers
from calc.engine.steady.stack import LayerStack, stack_of

_VERDICTS: tuple[Literal["dry", "passes", "fails"], ...] = ("dry", "passes", "fails")
_OUTCOMES = (
    "No water condenses in the wetting period of DIN 4108-3.",
    "Some water condenses, within the limits of DIN 4108-3.",
)
_PERIOD = 90 * DAY
_WINTER = one_period(Conditions(AirState(20, 0.5), AirState(-5, 0.8)), _PERIOD)
_OUTSIDE_FILM = 0.04
_SUMMER_AIR, _WET_WALL, _WET_ROOF = 1200.0, 1700.0, 2000.0  # Pa
_MOST_WATER = {False: 0.5, True: 1.0}  # kg/m², by whether the layers at the plane absorb it
_MOST_GAIN = {"timber": 0.05, "wood board": 0.03}  # of the dry mass, by library category


class Din4108Input(Document):
    assembly: Assembly
    absorbent: Absorbent = False
    remedies: WithRemedies = False


class PeriodZone(WetZone):
    condensate: Mass


class Din4108Result(MoistureResult, kw_only=True):
    verdict: Literal["dry", "passes", "fails"] | None = None
    condensate: Mass | None = None
    evaporation: Mass | None = None  # what the drying period could remove; null if it is dry
    limit: Mass
    zones: tuple[PeriodZone, ...] = ()


class _Balance(NamedTuple):
    zones: tuple[PeriodZone, ...]
    condensate: float
    evaporation: float | None
    faults: tuple[str, ...]

    @property
    def grade(self) -> int:
        return 2 if self.faults else int(bool(self.zones))


def din4108(request: Din4108Input) -> Din4108Result:
    """Condensation and evaporation by the period method of DIN 4108-3, for homes in Germany that are not cooled.

    It passes if all the water can dry, stays within the limit, and does not wet timber too much.
    """
    stack, limit = _stack(request.assembly), _MOST_WATER[request.absorbent]
    surface, grids = surface_check(stack, _WINTER), grids_of(stack, _WINTER)
    if not grids:
        notice = no_verdict(stack)
        return Din4108Result(
            summary=notice.message,
            missing_layers=missing_layers(stack),
            surface=surface,
            limit=limit,
            warnings=(notice, *surface_warnings(surface)),
            working=(surface_working(surface),),
        )

    def grade(grid: VapourGrid) -> int:
        return _balance(grid, limit).grade

    grid = max(grids, key=lambda grid: (grade(grid), grid.wetting[0], grid.dampest))
    balance, flow = _balance(grid, limit), grid.flows[0]
    return Din4108Result(
        verdict=_VERDICTS[balance.grade],
        summary=_summary(grid, balance),
        condensate=balance.condensate,
        evaporation=balance.evaporation,
        limit=limit,
        zones=balance.zones,
        missing_layers=(),
        surface=surface,
        path=grid.path.name,
        paths=tuple(
            PathCheck(
                each.path.name, each.path.fraction, _VERDICTS[grade(each)], _balance(each, limit).condensate
            )
            for each in grids
        ),
        dampest=figures.dampest_of(grid),
        profile=figures.profile_of(grid, 0, flow, wet=bool(balance.zones)),
        remedies=remedies(stack, Judge(_WINTER, grade, _OUTCOMES, _stack)) if request.remedies else (),
        warnings=(
            *surface_warnings(surface),
            *cautions(grids, balance.grade, grade),
            *_about_timber(stack, balance),
        ),
        working=(
            figures.vapour_working(grid),
            figures.flow_working(grid, 0, flow, "Diffusion in the wetting period"),
            _working(grid, balance),
            surface_working(surface),
        ),
    )


def _stack(assembly: Assembly) -> LayerStack:
    if assembly.exposure in ("ground", "indoor"):
        message = "DIN 4108-3's periods are for an assembly that faces outdoor air. Check this one at one set of conditions."
        raise InputError("assembly.exposure", "not_applicable", message)
    stack = with_sheltered_film(stack_of(assembly))
    if assembly.films and assembly.films.outside is not None:
        return replace(stack, outside_film=assembly.films.outside)
    return replace(stack, outside_film=_OUTSIDE_FILM)


def _wet_pressure(assembly: Assembly) -> float:
    """The sun warms a roof, but not a ceiling under a loft or another space."""
    is_sunlit = assembly.kind == "roof" and assembly.exposure == "outdoor" and not assembly.includes_loft
    return _WET_ROOF if is_sunlit else _WET_WALL


def _balance(grid: VapourGrid, limit: float) -> _Balance:
    if not grid.condenses:
        return _Balance((), 0.0, None, ())
    rates = grid.flows[0].rates
    groups = figures.wet_nodes_of(grid, rates)
    zones = tuple(
        PeriodZone(*group.zone, _PERIOD * sum(rates[node] for node in group.nodes)) for group in groups
    )
    middles = [(grid.sd[group.nodes[0]] + grid.sd[group.nodes[-1]]) / 2 for group in groups]
    condensate = sum(zone.condensate for zone in zones)
    evaporation = _evaporation(grid, middles, [zone.condensate for zone in zones])
    faults = []
    if condensate > evaporation:
        faults.append(sentence("Only {water} can dry in summer.", water=WATER.show(evaporation)))
    if condensate > limit:
        faults.append(sentence("The limit is {limit}.", limit=WATER.show(limit)))
    return _Balance(zones, condensate, evaporation, (*faults, *_soaked_timber(grid, zones)))


def _evaporation(grid: VapourGrid, planes: list[float], water: list[float]) -> float:
    """Dry the outermost plane outwards and the innermost inwards, until one is left to dry both ways."""
    drive = VAPOUR_PERMEABILITY_OF_AIR * (_wet_pressure(grid.stack.assembly) - _SUMMER_AIR)
    total, left = 0.0, _PERIOD
    while left > 0:
        outward, inward = drive / planes[0], drive / (grid.sd[-1] - planes[-1])
        step = left if len(planes) == 1 else min(left, water[0] / outward, water[-1] / inward)
        water[0] -= outward * step
        water[-1] -= inward * step
        total, left = total + (outward + inward) * step, left - step
        spent = 0 if water[0] < water[-1] else -1
        del planes[spent], water[spent]
    return total


def _soaked_timber(grid: VapourGrid, zones: tuple[PeriodZone, ...]) -> Iterator[str]:
    assembly = grid.stack.assembly
    for whole in sorted({tuple(grid.whole_of(index)) for zone in zones for index in zone.layers}):
        index = whole[0]
        layer = assembly.layers[index]
        part = layer.framing if layer.framing and index in grid.path.framed else layer
        most = _MOST_GAIN.get(part.library.category if part.library else "")
        mass = (part.value("density") or 0) * sum(assembly.layers[at].depth for at in whole)
        water = sum(zone.condensate for zone in zones if set(whole) & set(zone.layers))
        if most and mass and (gain := water / mass) > most:
            yield sentence(
                "The wood of {layer} gains {gain} of its mass, where {limit} is allowed.",
                layer=assembly.layer_title(index),
                gain=units.FRACTION.show(gain),
                limit=units.FRACTION.show(most),
            )


def _summary(grid: VapourGrid, balance: _Balance) -> str:
    if not balance.zones:
        return figures.dry_summary(_OUTCOMES[0], grid)
    where = _where_it_condenses(grid, WATER.show(balance.condensate))
    if balance.faults:
        return " ".join([where, "That fails DIN 4108-3.", *balance.faults])
    return " ".join([where, "It can all dry in summer, and is within the limits of DIN 4108-3."])


def _where_it_condenses(grid: VapourGrid, water: str) -> str:
    groups = figures.wet_nodes_of(grid, grid.flows[0].rates)
    places = [group.place(grid) for group in groups]
    if len(places) > 1:
        labels = "; ".join(place.label for place in places)
        return sentence(
            "In winter {water} of water condenses in these places: {places}.", water=water, places=labels
        )
    return places[0].worded(
        "In winter {water} of water condenses between {outer} and {inner}.",
        "In winter {water} of water condenses in {layers}.",
        water=water,
    )


def _about_timber(stack: LayerStack, balance: _Balance) -> Iterator[Notice]:
    layers = stack.assembly.layers
    own = {
        i
        for zone in balance.zones
        for i in zone.layers
        if layers[i].kind == "solid" and not layers[i].library
    }
    if own and not balance.faults:
        names = ", ".join(map(stack.assembly.layer_title, sorted(own)))
        message = sentence(
            "Timber may gain 5 % of its mass, and wood boards 3 %. That is checked for library "
            "materials only, so not for {layers}.",
            layers=names,
        )
        yield Notice("timber_not_checked", message)


def _working(grid: VapourGrid, balance: _Balance) -> Working:
    steps = [Step("Condensate", "condensation × 90 days", WATER.show(balance.condensate, 3))]
    if balance.evaporation is not None:
        wet, air = units.PRESSURE.number(_wet_pressure(grid.stack.assembly)), units.PRESSURE.show(_SUMMER_AIR)
        how = f"δ₀ × 90 days × ({wet} − {air}) × (1 / sd outwards + 1 / sd inwards)"
        steps.append(Step("Evaporation", how, WATER.show(balance.evaporation, 3)))
    return Working("The two periods", "DIN 4108-3", tuple(steps))
