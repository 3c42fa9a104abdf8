"""A year of hours made from a climate's monthly figures, which it keeps exactly."""

from functools import lru_cache
from pathlib import Path

import numpy as np

from calc.engine.climate.climate import Climate
from calc.engine.climate.months import MONTH_DAYS
from calc.engine.climate.weather import Weather
from calc.engine.core.arrays import Hours
from calc.engine.core.results import Notice
from calc.engine.core.tables import read_table
from calc.engine.physics.sun import SunPath

_DATA = Path(__file__).parent / "data"

# The share of the daily range by which the air is below its maximum, at 1 to 24 o'clock solar time.
BELOW_MAXIMUM = np.array([float(row["percent"]) / 100 for row in read_table(_DATA / "daily_range.csv")])
SYNTHETIC = Notice(
    "synthetic_year",
    "This year is synthetic: it is built from monthly means, and has no cold spells or heat waves. Its peaks are "
    "too mild to size equipment by. Upload an EPW file for real hours.",
)
_HOURS = 24 * np.array(MONTH_DAYS)
_MONTH = np.repeat(np.arange(12), _HOURS)
_OVERCAST, _CLOUDLESS = 0.05, 0.75  # a day's share of the radiation outside the air
_GOLDEN_SECTION = (5**0.5 - 1) / 2


# Each edit on the Thermal mass tab asks for the same year. This spares making it, and placing its sun, again.
@lru_cache(maxsize=16)
def synthetic_year(climate: Climate) -> Weather:
    """Return 8760 hours. They have sun only if the climate has a latitude and monthly irradiation."""
    (means,) = climate.need("temperature", purpose="A year by the hour")
    latitude, longitude = climate.latitude or 0.0, climate.longitude or 0.0
    offset = climate.utc_offset_h
    if offset is None or climate.longitude is None:
        offset = longitude / 15
    solar_time = np.arange(1, 8761) + round(longitude / 15 - offset)  # whole hours, to keep the peak
    wave = np.interp(solar_time, np.arange(1, 25), BELOW_MAXIMUM.mean() - BELOW_MAXIMUM, period=24)
    ranges = np.array(climate.daily_range or [0.0] * 12)
    total = cover = None
    if climate.irradiation_kwh_per_m2 and climate.latitude is not None:
        total, cover = _sunshine(SunPath.of_year(latitude, longitude, offset), climate.irradiation_kwh_per_m2)
    return Weather(
        latitude=latitude,
        longitude=longitude,
        utc_offset_h=offset,
        temperature=_through_means(means) + ranges[_MONTH] * wave,
        relative_humidity=np.array(climate.relative_humidity)[_MONTH] if climate.relative_humidity else None,
        global_horizontal=total,
        sky_cover=cover,
    )


def _monthly(hourly: Hours) -> Hours:
    return np.bincount(_MONTH, hourly) / _HOURS


def _through_means(means: tuple[float, ...]) -> Hours:
    """Return a line, bent at the middle of each month, that has these monthly means."""
    middles = np.cumsum(_HOURS) - _HOURS / 2
    # The line is a sum of twelve hats, each 1 at the middle of its month and 0 at the middle of the others.
    hats = np.array([np.interp(np.arange(8760) + 0.5, middles, unit, period=8760) for unit in np.eye(12)])
    means_of_hats = np.array([_monthly(hat) for hat in hats]).T
    heights = np.linalg.solve(means_of_hats, means)
    return heights @ hats


def _sunshine(path: SunPath, irradiation: tuple[float, ...]) -> tuple[Hours, Hours]:
    """Return global radiation and cloud cover. Days are clear and dull, since mean days have too little beam."""
    wanted = 1000 * np.array(irradiation) / _HOURS
    height = np.maximum(path.up, 0)
    outside_air = path.extraterrestrial * height * path.risen + 1e-6  # the polar night has some twilight
    mean = np.clip(wanted / _monthly(outside_air), _OVERCAST, _CLOUDLESS)[_MONTH]
    # The fractional parts of n × 0.618… fill 0 to 1 evenly over any few days, so each month gets every kind of day.
    day = np.arange(8760) // 24
    evenly_mixed = 2 * (day * _GOLDEN_SECTION % 1) - 1  # from −1, the dullest, to 1
    clearness = mean + evenly_mixed * np.minimum(mean - _OVERCAST, _CLOUDLESS - mean)
    shape = clearness * outside_air * (height + 0.01) ** 0.25  # a low sun crosses more air
    radiation = shape * (wanted / _monthly(shape))[_MONTH]
    cover = np.clip((_CLOUDLESS - clearness) / 0.5, 0, 1)
    return radiation, cover
