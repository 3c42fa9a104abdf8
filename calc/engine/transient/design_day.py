"""The summer design day, repeated until each day is like the last."""

from typing import Annotated

import numpy as np
from msgspec import Meta

from calc.engine.climate.climate import Climate
from calc.engine.climate.months import MONTH_DAYS, MONTHS
from calc.engine.climate.synthetic import BELOW_MAXIMUM
from calc.engine.core import units
from calc.engine.core.measured import HeatFlux, Temperature
from calc.engine.core.results import Figures, Result, Step, Working
from calc.engine.core.schema import about
from calc.engine.model.conditions import AirTemperature
from calc.engine.physics.sun import Sky, SunPath
from calc.engine.transient.dynamic_assembly import DynamicAssembly, DynamicAssemblyInput
from calc.engine.transient.options import Facing, Sun
from calc.engine.transient.year import Outside, angles_of, exposure_notices, radiation_gains

_CLEAR_SKY_DEFICIT = 63.0  # W/m² from a roof. Walls get as much from the hot ground as they lose to the sky.


class DesignDayInput(DynamicAssemblyInput, kw_only=True):
    climate: Climate
    inside_temperature: AirTemperature = 24.0
    sun: Sun = True
    facing: Facing = Facing()
    month: Annotated[
        Annotated[int, Meta(ge=1, le=12)] | None,
        about(description="The sun is that of its 21st. By default July, or January south of the equator."),
    ] = None


class DesignHour(Figures):
    hour: int  # solar time
    air_temperature: Temperature
    irradiance: HeatFlux
    sol_air_temperature: Temperature
    gain: HeatFlux  # into the room
    steady_gain: HeatFlux  # as if there were no mass
    surface_temperature: Temperature  # inside


class DesignDayResult(Result, kw_only=True):
    peak_gain: HeatFlux
    peak_hour: int
    steady_peak_gain: HeatFlux
    steady_peak_hour: int
    mean_gain: HeatFlux
    hours: tuple[DesignHour, ...]


def design_day(request: DesignDayInput) -> DesignDayResult:
    """Heat gain by the hour on a cloudless day at the climate's cooling design temperature and daily range."""
    facing = request.facing if request.sun else None
    return design_day_of(
        request.dynamic(), request.climate, facing, request.inside_temperature, request.month
    )


def design_day_of(
    dynamic: DynamicAssembly,
    climate: Climate,
    facing: Facing | None,
    inside: float,
    month: int | None = None,
) -> DesignDayResult:
    hottest, swing = climate.need(
        "cooling_design_temperature", "cooling_daily_range", purpose="The design day"
    )
    air = sol_air = hottest - swing * BELOW_MAXIMUM
    irradiance, summer = np.zeros(24), dynamic.in_summer()
    formula = (
        f"{units.TEMPERATURE.show(hottest)} − {units.TEMPERATURE_DIFFERENCE.show(swing)} × share for the hour"
    )
    steps = [
        Step("U-value", "with the films and air spaces of summer", units.U_VALUE.show(summer.u_value)),
        Step("Outdoor air", formula, f"mean {units.TEMPERATURE.show(air.mean())}"),
    ]
    if facing:
        (latitude,) = climate.need("latitude", purpose="The sun")
        month = month or (7 if latitude >= 0 else 1)
        slope, azimuth = angles_of(dynamic, facing, latitude)
        sky = Sky.clear(SunPath.of_day(latitude, sum(MONTH_DAYS[: month - 1]) + 21))
        irradiance = sky.irradiance(slope, azimuth, facing.ground_reflectance)
        deficit = _CLEAR_SKY_DEFICIT * max(np.cos(np.radians(slope)), 0)
        by_sun, by_sky = radiation_gains(summer, facing)
        sol_air = air + by_sun * irradiance - by_sky * deficit
        where = f"clear sky on 21 {MONTHS[month - 1]}, slope {slope:g}°, facing {azimuth:g}°"
        formula = (
            f"air + Rse × ({facing.absorptance:g} × sun − ε × {units.HEAT_FLUX.show(round(deficit, 9))})"
        )
        steps += [
            Step("Sun", where, f"peak {units.HEAT_FLUX.show(irradiance.max())}"),
            Step("Sol-air temperature", formula, f"peak {units.TEMPERATURE.show(sol_air.max())}"),
        ]
    flow = Outside(sol_air).heat_flow(summer, np.full(24, inside))
    gain, steady = -flow.loss, -flow.steady_loss
    table = np.column_stack([air, irradiance, sol_air, gain, steady, flow.surface_temperature]).tolist()
    source = "Daily range: ASHRAE Cooling and Heating Load Calculation Manual, 1992"
    return DesignDayResult(
        peak_gain=float(gain.max()),
        peak_hour=int(gain.argmax()) + 1,
        steady_peak_gain=float(steady.max()),
        steady_peak_hour=int(steady.argmax()) + 1,
        mean_gain=float(gain.mean()),
        hours=tuple(DesignHour(hour, *row) for hour, row in enumerate(table, start=1)),
        warnings=(*dynamic.notices, *exposure_notices(dynamic, bool(facing)), *climate.warnings("design")),
        working=(dynamic.working, Working("The design day", source, tuple(steps))),
    )
