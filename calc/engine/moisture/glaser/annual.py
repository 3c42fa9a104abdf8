"""Condensation and drying month by month over the site's year (ISO 13788)."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Literal

import numpy as np

from calc.engine.climate.climate import Climate
from calc.engine.climate.months import MONTHS
from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.measured import Pressure, Share, Temperature
from calc.engine.core.messages import sentence
from calc.engine.core.results import Figures, Notice, Step, Working
from calc.engine.core.schema import Document
from calc.engine.model.assembly import Assembly
from calc.engine.moisture.air import Periods, months_of
from calc.engine.moisture.glaser import figures
from calc.engine.moisture.glaser.cautions import cautions, no_verdict
from calc.engine.moisture.glaser.diffusion import Flow, steady_flow
from calc.engine.moisture.glaser.figures import Mass, MoistureResult, PathCheck, WetNodes, WetZone
from calc.engine.moisture.glaser.grid import VapourGrid, grids_of
from calc.engine.moisture.glaser.remedies import Judge, remedies
from calc.engine.moisture.glaser.year import ACCUMULATES, DRIES_OUT, Year, grade_of, year_of
from calc.engine.moisture.options import Indoor, Month, SkyCooling, WithRemedies
from calc.engine.moisture.quantities import WATER
from calc.engine.moisture.surface import SurfaceCheck, surface_check, surface_warnings, surface_working
from calc.engine.moisture.vapour import missing_layers
from calc.engine.physics.psychrometrics import saturation_pressure
from calc.engine.steady.stack import LayerStack, stack_of
from calc.engine.steady.standards import StandardName

Verdict = Literal["dry", "dries_out", "accumulates"]
_VERDICTS: tuple[Verdict, ...] = ("dry", "dries_out", "accumulates")
_OUTCOMES = (
    "No water condenses inside the assembly in any month.",
    "Some water condenses, but it dries out each year.",
)
_SKY_COOLING = 2.0  # K
_COOLED_ROOM = 22.0  # °C: our own choice of a low but common thermostat setting
_RUN_OFF = 0.2  # kg/m²


class AnnualInput(Document):
    assembly: Assembly
    climate: Climate
    indoor: Indoor = Indoor()
    sky_cooling: SkyCooling = False
    month: Month | None = None
    standard: StandardName = "iso6946"
    remedies: WithRemedies = False


class MonthBalance(Figures):
    outside_temperature: Temperature
    outside_vapour_pressure: Pressure
    inside_temperature: Temperature
    inside_humidity: Share
    vapour_in: Mass  # from the room; negative where vapour is driven inwards
    vapour_out: Mass  # to the outside
    stored: Mass  # at the month's end


class StoringZone(WetZone):
    stored: tuple[Mass, ...]  # at the end of each month, from January


class AnnualResult(MoistureResult, kw_only=True):
    """The year that repeats; or, where water accumulates, the first year from dry."""

    verdict: Verdict | None = None
    peak: Mass | None = None
    growth: Mass | None = None  # each year, once that is steady
    first_month: int | None = None  # from 1: where water accumulates, the month that starts dry
    month: int | None = None  # from 1: that of `profile`
    months: tuple[MonthBalance, ...] = ()  # from January
    zones: tuple[StoringZone, ...] = ()


def annual_verdict(
    assembly: Assembly,
    climate: Climate,
    indoor: Indoor,
    standard: str = "iso6946",
    *,
    sky_cooling: bool = False,
) -> Verdict:
    """Return the verdict of `annual_condensation` alone, or raise where it has none."""
    stack = _stack(assembly, standard)
    if grids := grids_of(stack, months_of(climate, indoor, _cooling(assembly, sky_cooling))):
        return _VERDICTS[max(map(grade_of, grids))]
    raise InputError("assembly.layers", "no_vapour_data", no_verdict(stack).message)


def annual_condensation(request: AnnualInput) -> AnnualResult:
    """Whether an assembly stays dry, dries out or accumulates water over a site's year, following ISO 13788.

    The year is repeated until it is periodic. Each path through framing is checked on its own, and the worst is given.
    """
    stack = _stack(request.assembly, request.standard)
    periods = months_of(request.climate, request.indoor, _cooling(request.assembly, request.sky_cooling))
    surface, grids = surface_check(stack, periods), grids_of(stack, periods)
    warnings = (*surface_warnings(surface), *_about_air(request, periods))
    if not grids:
        notice = no_verdict(stack)
        return AnnualResult(
            summary=notice.message,
            missing_layers=missing_layers(stack),
            surface=surface,
            warnings=(notice, *warnings),
            working=(surface_working(surface),),
        )
    years = list(map(year_of, grids))
    year = max(years, key=lambda year: (year.grade, max(year.stored), year.grid.dampest))
    grid, grade, peak = year.grid, year.grade, max(year.stored)
    month = request.month - 1 if request.month else _critical_month(grid)
    flow = steady_flow(grid.sd, grid.saturation_limits[month].tolist(), year.water_before(month))
    judge = Judge(periods, grade_of, _OUTCOMES, partial(stack_of, standard=request.standard))
    return AnnualResult(
        verdict=_VERDICTS[grade],
        summary=_summary(year),
        peak=peak,
        growth=year.growth,
        first_month=None if year.first is None else year.first + 1,
        month=month + 1,
        months=_balances(year),
        zones=tuple(StoringZone(*group.zone, _stored_in(year, group)) for group in _wet_nodes(year)),
        missing_layers=(),
        surface=surface,
        path=grid.path.name,
        paths=tuple(
            PathCheck(each.grid.path.name, each.grid.path.fraction, _VERDICTS[each.grade], max(each.stored))
            for each in years
        ),
        dampest=figures.dampest_of(grid),
        profile=figures.profile_of(grid, month, flow, wet=bool(grade)),
        remedies=remedies(stack, judge) if request.remedies else (),
        warnings=(*warnings, *cautions(grids, grade, grade_of), *_about_year(request, grid, grade, peak)),
        working=_working(year, month, flow, surface),
    )


def _working(year: Year, month: int, flow: Flow, surface: SurfaceCheck) -> tuple[Working, ...]:
    return (
        figures.vapour_working(year.grid),
        figures.flow_working(year.grid, month, flow, f"Diffusion at the start of {MONTHS[month]}"),
        _balance_working(year),
        surface_working(surface),
    )


def _stack(assembly: Assembly, standard: str) -> LayerStack:
    if assembly.exposure in ("ground", "indoor"):
        message = "The yearly check is for an assembly that faces outdoor air. Check this one at one set of conditions."
        raise InputError("assembly.exposure", "not_applicable", message)
    return stack_of(assembly, standard)


def faces_sky(assembly: Assembly) -> bool:
    return assembly.meets_open_air and (assembly.kind == "roof" or assembly.includes_loft)


def _cooling(assembly: Assembly, sky_cooling: bool) -> float:
    return _SKY_COOLING if sky_cooling and faces_sky(assembly) else 0.0


def _critical_month(grid: VapourGrid) -> int:
    """Return the month that condenses most or, if none does, comes nearest."""
    if grid.condenses:
        return grid.wetting.index(max(grid.wetting))
    return grid.dampest[1]


def _wet_nodes(year: Year) -> list[WetNodes]:
    return figures.wet_nodes_of(year.grid, {node for outcome in year.outcomes for node in outcome.water})


def _stored_in(year: Year, group: WetNodes) -> tuple[float, ...]:
    return tuple(sum(outcome.water.get(node, 0.0) for node in group.nodes) for outcome in year.outcomes)


def _balances(year: Year) -> tuple[MonthBalance, ...]:
    air = year.grid.periods
    states = np.column_stack(
        (air.outside_temperature, air.outside_pressure, air.inside_temperature, air.inside_humidity)
    )
    return tuple(
        MonthBalance(outside, pressure, inside, humidity, outcome.vapour_in, outcome.vapour_out, stored)
        for (outside, pressure, inside, humidity), outcome, stored in zip(
            states.tolist(), year.outcomes, year.stored, strict=True
        )
    )


def _summary(year: Year) -> str:
    groups = _wet_nodes(year)
    if not groups:
        return figures.dry_summary(_OUTCOMES[0], year.grid)
    wettest = max(groups, key=lambda group: max(_stored_in(year, group)))
    elsewhere = ["It also condenses elsewhere."] if len(groups) > 1 else []
    return " ".join([_where_it_condenses(year.grid, wettest), *elsewhere, _how_it_dries(year)])


def _where_it_condenses(grid: VapourGrid, group: WetNodes) -> str:
    place = group.place(grid)
    month = _critical_month(grid)
    if grid.periods.outside_temperature[month] > grid.periods.inside_temperature[month]:
        return place.worded(
            "Vapour driven in from outside condenses between {outer} and {inner}.",
            "Vapour driven in from outside condenses in {layers}.",
        )
    return place.worded("Water condenses between {outer} and {inner}.", "Water condenses in {layers}.")


def _how_it_dries(year: Year) -> str:
    if year.growth:
        return sentence(
            "It never dries out: {growth} more is left each year.", growth=WATER.show(year.growth)
        )
    stored = year.stored
    peak = max(stored)
    fullest = stored.index(peak)
    dry = next((month % 12 for month in range(fullest, fullest + 12) if not stored[month % 12]), None)
    if dry is None:
        return sentence(
            "It peaks at {peak} in {month}, and each place dries within the year.",
            peak=WATER.show(peak),
            month=MONTHS[fullest],
        )
    return sentence(
        "It peaks at {peak} in {month}, and is gone in {dry_month}.",
        peak=WATER.show(peak),
        month=MONTHS[fullest],
        dry_month=MONTHS[dry],
    )


def _balance_working(year: Year) -> Working:
    steps = [
        Step(
            MONTHS[month],
            f"{WATER.number(year.outcomes[month].vapour_in, 3)} enters − "
            f"{WATER.number(year.outcomes[month].vapour_out, 3)} leaves",
            WATER.show(stored, 3),
        )
        for month, stored in enumerate(year.stored)
    ]
    first = year.first or 0
    return Working("Water stored at each month's end", "ISO 13788", (*steps[first:], *steps[:first]))


def _about_air(request: AnnualInput, periods: Periods) -> Iterator[Notice]:
    yield from request.climate.warnings("temperature", "humidity")
    if request.indoor.chosen == "humidity_class" and (periods.inside_humidity > 0.8).any():
        message = sentence(
            "This humidity class takes the indoor humidity to {humidity}. The classes are for heated "
            "buildings in maritime climates. For a cooled one, choose another model.",
            humidity=units.FRACTION.show(periods.inside_humidity.max()),
        )
        yield Notice("humid_class", message)
    assembly = request.assembly
    if assembly.exposure == "unheated" or assembly.includes_loft:
        message = "The unheated space is taken to have the outdoor air's temperature and humidity."
        if assembly.kind in ("roof", "ceiling"):
            message += " The roof above it is not checked: water condenses there unless the space is well ventilated."
        yield Notice("unheated_space", message)


def _wets_if_cooled(stack: LayerStack, periods: Periods) -> bool:
    """Only a month whose outdoor dew point is above the cooled room's temperature can change the verdict."""
    saturated = saturation_pressure(_COOLED_ROOM)
    muggy = (periods.outside_pressure > saturated) & (periods.inside_temperature > _COOLED_ROOM)
    if not muggy.any():
        return False
    cooled = replace(
        periods,
        inside_temperature=np.where(muggy, _COOLED_ROOM, periods.inside_temperature),
        inside_pressure=np.where(muggy, periods.inside_humidity * saturated, periods.inside_pressure),
    )
    return any(grid.condenses for grid in grids_of(stack, cooled))


def _about_year(request: AnnualInput, grid: VapourGrid, grade: int, peak: float) -> Iterator[Notice]:
    assembly, stack, periods = request.assembly, grid.stack, grid.periods
    if grade == DRIES_OUT and peak > _RUN_OFF:
        message = sentence(
            "More than {water} collects before it dries. So much can run off a layer that does not "
            "absorb it, or wet one that does enough to harm it.",
            water=WATER.show(_RUN_OFF),
        )
        yield Notice("much_water", message)
    if not grade and request.indoor.temperature is None and _wets_if_cooled(stack, periods):
        message = sentence(
            "Vapour driven in from outside condenses if the room is cooled to {cooled}. Here it "
            "warms to {warmest}. For an air-conditioned building, give the indoor temperature.",
            cooled=units.TEMPERATURE.show(_COOLED_ROOM),
            warmest=units.TEMPERATURE.show(periods.inside_temperature.max()),
        )
        yield Notice("little_margin", message)
    if grade < ACCUMULATES and faces_sky(assembly) and not request.sky_cooling:
        cooled = annual_verdict(assembly, request.climate, request.indoor, request.standard, sky_cooling=True)
        if _VERDICTS.index(cooled) > grade:
            message = (
                "Water accumulates if the night sky cools this roof, as ISO 13788 allows for. Switch that on."
                if cooled == "accumulates"
                else "Water condenses if the night sky cools this roof, as ISO 13788 allows for. Switch that on."
            )
            yield Notice("sky_cooling", message)
