"""The air on both sides of an assembly, in one period or in each month of a year."""

from dataclasses import dataclass

import numpy as np

from calc.engine.climate.climate import Climate
from calc.engine.climate.months import MONTH_DAYS
from calc.engine.core.arrays import Array
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.units import TEMPERATURE
from calc.engine.model.conditions import AirState, Conditions
from calc.engine.moisture.options import Indoor
from calc.engine.physics.psychrometrics import saturation_pressure

DAY = 86_400.0
_COLDEST, _HOTTEST = -70.0, 80.0
_ROOM = 20.0
_UNKNOWN_USE = 3
_USUAL_HUMIDITY = 0.5
# Indoor less outdoor vapour pressure [Pa], at 0 °C and below and at 20 °C and above outside.
_EXCESS = {1: (270, 100), 2: (540, 100), 3: (810, 100), 4: (1080, 100), 5: (1360, 200)}
_CONTINENTAL = {"normal": (0.35, 0.65), "high": (0.40, 0.70)}  # at -10 °C and at 20 °C outside


@dataclass(frozen=True, eq=False)
class Periods:
    """One entry for each period, in °C, Pa and s."""

    inside_temperature: Array
    inside_pressure: Array
    outside_temperature: Array
    outside_pressure: Array
    seconds: Array

    @property
    def inside_humidity(self) -> Array:
        return self.inside_pressure / saturation_pressure(self.inside_temperature)


def vapour_pressure(conditions: Conditions, side: str) -> float:
    """Return that of the "inside" or "outside" air, or raise if its state does not give it."""
    air: AirState = getattr(conditions, side)
    if air.relative_humidity is None:
        message = "Give the inside humidity." if side == "inside" else "Give the outside humidity."
        raise InputError(f"conditions.{side}.relative_humidity", "required", message)
    if not _COLDEST <= air.temperature <= _HOTTEST:
        message = sentence(
            "Condensation is checked from {coldest} to {hottest}.",
            coldest=TEMPERATURE.show(_COLDEST),
            hottest=TEMPERATURE.show(_HOTTEST),
        )
        raise InputError(f"conditions.{side}.temperature", "out_of_range", message)
    return air.relative_humidity * saturation_pressure(air.temperature)


def one_period(conditions: Conditions, seconds: float) -> Periods:
    inside = conditions.inside.temperature, vapour_pressure(conditions, "inside")
    outside = conditions.outside.temperature, vapour_pressure(conditions, "outside")
    return Periods(*(np.array([value]) for value in (*inside, *outside, seconds)))


def months_of(climate: Climate, indoor: Indoor, cooling: float = 0.0) -> Periods:
    """Return the site's months with indoor air after ISO 13788. `cooling` [K] is that of the outer side by the sky."""
    outside, humidity = map(
        np.array, climate.need("temperature", "relative_humidity", purpose="The yearly check")
    )
    outside_pressure = humidity * saturation_pressure(outside, ice=False)
    inside, pressure = indoor_air(indoor, outside, outside_pressure)
    return Periods(inside, pressure, outside - cooling, outside_pressure, DAY * np.array(MONTH_DAYS))


def indoor_air(indoor: Indoor, outside: Array, outside_pressure: Array) -> tuple[Array, Array]:
    """Return the indoor temperatures [°C] and vapour pressures [Pa] that go with those outside (ISO 13788)."""
    if indoor.chosen == "continental" and indoor.temperature is None:
        inside = np.interp(outside, (10, 20), (_ROOM, 25))
    else:
        inside = np.full_like(outside, _ROOM if indoor.temperature is None else indoor.temperature)
    saturated = saturation_pressure(inside)
    if indoor.chosen == "humidity_class":
        excess = np.interp(outside, (0, 20), _EXCESS[indoor.humidity_class or _UNKNOWN_USE])
        pressure = np.minimum(outside_pressure + excess, saturated)
    elif indoor.chosen == "continental":
        pressure = saturated * np.interp(outside, (-10, 20), _CONTINENTAL[indoor.occupancy])
    else:
        humidity = _USUAL_HUMIDITY if indoor.relative_humidity is None else indoor.relative_humidity
        pressure = saturated * humidity
    return inside, pressure
