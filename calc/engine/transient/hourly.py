"""Many assemblies and facings in one year's weather, each summed up by month and year.

A "wall-year" is one assembly, of any kind, with one facing. The API's schema and stored runs fix that name.
"""

from bisect import bisect
from collections.abc import Iterator

import numpy as np
from msgspec import Struct
from msgspec.structs import asdict

from calc.engine.climate.climate import Climate
from calc.engine.climate.months import month_days
from calc.engine.climate.synthetic import SYNTHETIC
from calc.engine.climate.weather import Weather
from calc.engine.core.arrays import Hours
from calc.engine.core.measured import Angle, HeatFlux, KwhPerM2, Temperature, UValue
from calc.engine.core.messages import sentence
from calc.engine.core.results import Figures, Notice, Result
from calc.engine.transient.dynamic_assembly import DynamicAssembly, DynamicAssemblyInput
from calc.engine.transient.options import Facing
from calc.engine.transient.year import HeatFlow, angles_of, exposure_notices, year_in

_MONTH_STARTS = {
    24 * days: [24 * sum(month_days(days)[:month]) for month in range(12)] for days in (365, 366)
}


class WallYears(Struct, frozen=True, kw_only=True):
    """Everything that the hours depend on. Each assembly is taken with each facing in turn."""

    walls: tuple[DynamicAssemblyInput, ...]
    facings: tuple[Facing | None, ...]  # None for the outdoor air alone
    inside: tuple[float, ...]  # at 1 to 24 o'clock
    climate: Climate
    weather: Weather
    synthetic: bool

    @property
    def count(self) -> int:
        return len(self.walls) * len(self.facings)

    @property
    def inside_hours(self) -> Hours:
        return np.tile(self.inside, self.weather.hours // 24)


class Peak(Figures):
    flux: HeatFlux
    month: int
    day: int
    hour: int  # 1 to 24, local standard time


class YearTotals(Figures):
    """Loss and gain are summed apart, hour by hour, at the inside surface."""

    net_loss_kwh_per_m2: KwhPerM2
    loss_kwh_per_m2: KwhPerM2
    gain_kwh_per_m2: KwhPerM2
    monthly_loss_kwh_per_m2: tuple[KwhPerM2, ...]
    monthly_gain_kwh_per_m2: tuple[KwhPerM2, ...]
    peak_loss: Peak | None  # None if heat never flows that way
    peak_gain: Peak | None


class WallYear(YearTotals):
    assembly: int  # its place in the request
    name: str
    u_value: UValue
    slope: Angle | None  # these three are None without sun
    azimuth: Angle | None
    absorptance: float | None
    lowest_surface_temperature: Temperature
    highest_surface_temperature: Temperature
    steady: YearTotals  # the same hours with no mass
    warnings: tuple[Notice, ...]


class HourlyResult(Result, kw_only=True):
    net_loss_kwh_per_m2: KwhPerM2  # of the first case
    climate: str
    synthetic: bool
    hours: int
    cases: tuple[WallYear, ...]


class YearResult(HourlyResult, kw_only=True):
    """One case with its hours. Entry 0 is at 01:00 on 1 January, local standard time."""

    heat_loss: tuple[HeatFlux, ...]  # at the inside surface; a gain is negative
    surface_temperature: tuple[Temperature, ...]  # inside
    sol_air_temperature: tuple[Temperature, ...]


def single_year(inputs: WallYears, case: int = 0) -> YearResult:
    ((summary, flow),) = wall_years(inputs, range(case, case + 1))
    return YearResult(
        **asdict(hourly_result(inputs, [summary])),
        heat_loss=tuple(flow.loss.tolist()),
        surface_temperature=tuple(flow.surface_temperature.tolist()),
        sol_air_temperature=tuple(flow.sol_air.tolist()),
    )


def wall_years(inputs: WallYears, cases: range) -> Iterator[tuple[WallYear, HeatFlow]]:
    """Yield each case's summary and hours in turn, so that only one year is in memory."""
    year, inside, dynamic = year_in(inputs.weather), inputs.inside_hours, None
    for case in cases:
        place, turn = divmod(case, len(inputs.facings))
        if dynamic is None or turn == 0:
            dynamic = inputs.walls[place].dynamic()
        facing = inputs.facings[turn]
        flow = year.heat_flow(dynamic, facing, inside)
        yield _summary(place, dynamic, facing, inputs.weather.latitude, flow), flow


def hourly_result(inputs: WallYears, cases: list[WallYear]) -> HourlyResult:
    warnings = [SYNTHETIC] if inputs.synthetic else []
    warnings += inputs.climate.warnings("temperature")
    if inputs.facings[0]:
        warnings += [*inputs.climate.warnings("site", "sun"), *year_in(inputs.weather).sky_notices]
    if cases[0].assembly == cases[-1].assembly:
        warnings += cases[0].warnings
    elif noted := len({case.assembly for case in cases if case.warnings}):
        warnings.append(
            Notice(
                "case_warnings",
                sentence("There are notes on {count} of the assemblies: see each case.", count=noted),
            )
        )
    return HourlyResult(
        net_loss_kwh_per_m2=cases[0].net_loss_kwh_per_m2,
        climate=inputs.climate.name,
        synthetic=inputs.synthetic,
        hours=inputs.weather.hours,
        cases=tuple(cases),
        warnings=tuple(warnings),
    )


def _summary(
    place: int, dynamic: DynamicAssembly, facing: Facing | None, latitude: float, flow: HeatFlow
) -> WallYear:
    slope, azimuth = angles_of(dynamic, facing, latitude) if facing else (None, None)
    return WallYear(
        **asdict(_totals(flow.loss)),
        assembly=place,
        name=dynamic.steady.stack.assembly.name or f"Assembly {place + 1}",
        u_value=dynamic.u_value,
        slope=slope,
        azimuth=azimuth,
        absorptance=facing.absorptance if facing else None,
        lowest_surface_temperature=float(flow.surface_temperature.min()),
        highest_surface_temperature=float(flow.surface_temperature.max()),
        steady=_totals(flow.steady_loss),
        warnings=(*dynamic.notices, *exposure_notices(dynamic, bool(facing)), *_about_film(dynamic, facing)),
    )


def _about_film(dynamic: DynamicAssembly, facing: Facing | None) -> Iterator[Notice]:
    stack = dynamic.steady.stack
    assembly = stack.assembly
    is_given = assembly.wind_speed is not None or (assembly.films and assembly.films.outside is not None)
    if (
        facing
        and assembly.meets_open_air
        and not is_given
        and (stack.standard.name, assembly.season) == ("ashrae", "winter")
    ):
        message = (
            "ASHRAE's winter film, for a strong wind, is used all year, so the sun's heat is understated. "
            "Where gains matter, give the site's wind speed."
        )
        yield Notice("winter_film", message)


def _totals(loss: Hours) -> YearTotals:
    starts = _MONTH_STARTS[len(loss)]
    lost = np.add.reduceat(np.maximum(loss, 0), starts) / 1000
    gained = np.add.reduceat(np.maximum(-loss, 0), starts) / 1000
    losses, gains = tuple(lost.tolist()), tuple(gained.tolist())
    peaks = _peak(loss, int(loss.argmax()), 1), _peak(loss, int(loss.argmin()), -1)
    return YearTotals(sum(losses) - sum(gains), sum(losses), sum(gains), losses, gains, *peaks)


def _peak(loss: Hours, at: int, sign: int) -> Peak | None:
    starts, flux = _MONTH_STARTS[len(loss)], sign * float(loss[at])
    month = bisect(starts, at)
    day, hour = divmod(at - starts[month - 1], 24)
    return Peak(flux, month, day + 1, hour + 1) if flux > 1e-9 else None
