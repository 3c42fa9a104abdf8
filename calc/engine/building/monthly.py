"""The monthly heat balance of ISO 13790, and the sun that enters it."""

from functools import lru_cache

import numpy as np

from calc.engine.climate.climate import Climate
from calc.engine.climate.months import MONTH_DAYS
from calc.engine.climate.sky import sky_of
from calc.engine.climate.synthetic import synthetic_year
from calc.engine.core.arrays import Array, Indices, Values
from calc.engine.physics.sun import Sky

KILO_HOURS = np.array(MONTH_DAYS) * 24 / 1000  # in each month: times W, they give kWh
OBLIQUE_SUN = 0.9  # glass passes less than its rating at the angles that the sun mostly has
# J/K for each m² of floor.
HEAT_CAPACITY = {
    "very_light": 80e3,
    "light": 110e3,
    "medium": 165e3,
    "heavy": 260e3,
    "very_heavy": 370e3,
}
_ANGLE_STEP = 5  # degrees: an imported model can have a different orientation on every surface


def heating_need(loss: Values, gain: Values, time_constant_h: Values) -> Values:
    """Return loss − η × gain, where η = (1 − γ^a) / (1 − γ^(a+1)), γ = gain / loss and a = 1 + τ / 15 h."""
    loss, power = np.maximum(loss, 1e-12), 2 + time_constant_h / 15
    log_ratio = np.log(np.maximum(gain / loss, 1e-300))
    log_ratio = np.where(np.abs(log_ratio) < 1e-12, 1e-12, log_ratio)  # the limit at γ = 1 is finite
    return loss * np.expm1(log_ratio) / np.expm1(np.minimum(power * log_ratio, 700))


def facing(slope: float, azimuth: float) -> tuple[int, int]:
    """Round an orientation, so that nearly parallel surfaces share their sun."""
    slope, azimuth = (_ANGLE_STEP * round(angle / _ANGLE_STEP) for angle in (slope, azimuth))
    return int(slope), int(azimuth % 360 if slope % 180 else 0)


@lru_cache(maxsize=8)
def _sky(climate: Climate) -> tuple[Sky, Indices]:
    weather = synthetic_year(climate)
    return sky_of(weather), weather.month


@lru_cache(maxsize=4096)
def irradiation(climate: Climate, slope: int, azimuth: int) -> Array:
    """Return each month's sun [kWh/m²] on a surface."""
    sky, month = _sky(climate)
    return np.bincount(month, sky.irradiance(slope, azimuth)) / 1000
