"""Degree-days to any base, from each day's mean temperature, and the ASHRAE 169 zone."""

import math
from statistics import pstdev
from typing import Literal

import numpy as np

from calc.engine.climate.climate import Climate
from calc.engine.climate.months import MONTH_DAYS, month_days

Season = Literal["heating", "cooling"]
_SIGN = {"heating": 1, "cooling": -1}
_HOT_ZONES = ((6000, 0), (5000, 1), (3500, 2))  # above this many cooling degree-days to 10 °C
# Up to this many heating degree-days to 18 °C.
_COLD_ZONES = ((2000, 3), (3000, 4), (4000, 5), (5000, 6), (7000, 7), (math.inf, 8))


def degree_days(climate: Climate, base: float = 18.0, season: Season = "heating") -> float:
    """Return the year's degree-days [K·d] below `base` [°C], or above it for cooling."""
    if climate.daily_temperature is None and (total := _totals(climate, season).get(base)) is not None:
        return total
    return sum(monthly_degree_days(climate, base, season))


def monthly_degree_days(
    climate: Climate, base: float = 18.0, season: Season = "heating"
) -> tuple[float, ...]:
    """Return each month's degree-days: exact from daily means, else estimated from the monthly ones."""
    sign = _SIGN[season]
    if days := climate.daily_temperature:
        each_day = np.maximum(sign * (base - np.array(days)), 0)
        first_days = np.cumsum((0, *month_days(len(days))[:-1]))
        return tuple(np.add.reduceat(each_day, first_days).tolist())
    (means,) = climate.need("temperature", purpose="Counting degree-days")
    months = _estimate(means, base, sign)
    estimate = sum(months)
    # Bend the estimate through zero and each known total, so that it never disagrees with them.
    totals = _totals(climate, season)
    estimated = [0.0, *(sum(_estimate(means, stated_base, sign)) for stated_base in totals)]
    stated = [0.0, *totals.values()]
    beyond_the_last = max(estimate - estimated[-1], 0)
    year = float(np.interp(estimate, estimated, stated)) + beyond_the_last
    return tuple(month / estimate * year if month else 0.0 for month in months)


def climate_zone(climate: Climate) -> int:
    """Return the thermal zone of ASHRAE 169, from 0 (extremely hot) to 8 (subarctic)."""
    warmth = degree_days(climate, 10, "cooling")
    hot = [zone for least, zone in _HOT_ZONES if warmth > least]
    return hot[0] if hot else next(zone for most, zone in _COLD_ZONES if degree_days(climate) <= most)


def _totals(climate: Climate, season: Season) -> dict[float, float]:
    """Return the totals that the climate states by their base, the smaller first."""
    given = {18.0: climate.hdd18} if season == "heating" else {18.0: climate.cdd18, 10.0: climate.cdd10}
    return {base: total for base, total in given.items() if total is not None}


def _estimate(means: tuple[float, ...], base: float, sign: int) -> tuple[float, ...]:
    """Take a month's days as normally distributed, with a spread fitted to the bundled places' totals."""
    swing = pstdev(means)
    months = []
    for mean, days in zip(means, MONTH_DAYS, strict=True):
        spread = max(2.09 - 0.044 * mean + 0.253 * swing, 0.5)
        z = sign * (base - mean) / spread
        # A day's expected degrees are σ (z Φ(z) + φ(z)), with Φ the normal distribution and φ its density.
        distribution = math.erfc(-z / math.sqrt(2)) / 2
        density = math.exp(-z * z / 2) / math.sqrt(2 * math.pi)
        months.append(days * spread * max(z * distribution + density, 0.0))
    return tuple(months)
