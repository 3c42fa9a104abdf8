"""The monthly heat balance of ISO 13790, and the sun that enters it."""

from collections import defaultdict
from functools import lru_cache

import numpy as np

from calc.engine.building.resolved import ResolvedBuilding
from calc.engine.building.surfaces import facing
from calc.engine.climate.climate import Climate
from calc.engine.climate.months import MONTH_DAYS
from calc.engine.climate.sky import sky_of
from calc.engine.climate.synthetic import synthetic_year
from calc.engine.core.arrays import Array, Indices, Values
from calc.engine.physics.sun import Sky

KILO_HOURS = np.array(MONTH_DAYS) * 24 / 1000  # in each month: times W, they give kWh


def heating_need(loss: Values, gain: Values, time_constant_h: Values) -> Values:
    """Return loss − η × gain, where η = (1 − γ^a) / (1 − γ^(a+1)), γ = gain / loss and a = 1 + τ / 15 h.

    That is loss × (γ − 1) / (γ^(a+1) − 1), which is worked out from ln γ to keep its figures near γ = 1.
    """
    loss = np.maximum(loss, 1e-12)
    a_plus_one = 2 + time_constant_h / 15
    log_ratio = np.log(np.maximum(gain / loss, 1e-300))
    log_ratio = np.where(np.abs(log_ratio) < 1e-12, 1e-12, log_ratio)  # the limit at γ = 1 is finite
    log_power = np.minimum(a_plus_one * log_ratio, 700)  # e to any more would overflow
    need: Values = loss * np.expm1(log_ratio) / np.expm1(log_power)
    return need


@lru_cache(maxsize=8)  # spares each edit a year of sun positions, a tenth of its time
def _sky(climate: Climate) -> tuple[Sky, Indices]:
    weather = synthetic_year(climate)
    return sky_of(weather), weather.month


def irradiation(climate: Climate, slope: int, azimuth: int) -> Array:
    """Return each month's sun [kWh/m²] on a surface."""
    sky, month = _sky(climate)
    return np.bincount(month, sky.irradiance(slope, azimuth)) / 1000


def sun_by_opening_type(resolved: ResolvedBuilding) -> dict[str, Array]:
    """Return each month's sun [kWh] that would come through each opening type at a solar factor of 1."""
    apertures: dict[tuple[str, tuple[int, int]], float] = defaultdict(float)
    for surface in resolved.surfaces:
        if surface.is_opening_to_outdoors:
            orientation = facing(surface.element.tilt, surface.element.azimuth)
            apertures[surface.construction, orientation] += resolved.aperture(surface)
    sun: dict[str, Array] = defaultdict(lambda: np.zeros(12))
    for (name, orientation), aperture in apertures.items():
        sun[name] += aperture * irradiation(resolved.climate, *orientation)
    return dict(sun)
