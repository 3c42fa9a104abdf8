"""Filling the gaps in a year of hourly values. A gap is NaN."""

import numpy as np

from calc.engine.core.arrays import Hours

_SHORT_GAP, _LONGEST_GAP = 5, 31 * 24  # hours


def filled(hourly: Hours, *, smooth: bool) -> Hours | None:
    """Return the year without gaps, or None if one is over a month, or any hour of the day is mostly missing.

    Short gaps in a `smooth` quantity are bridged by a straight line. Others are filled from the same hour of
    the days on either side, which keeps the daily cycle.
    """
    known = np.flatnonzero(~np.isnan(hourly))
    if len(known) == len(hourly):
        return hourly
    if not len(known):
        return None
    gap_after = np.diff(known, append=known[0] + len(hourly)) - 1
    if smooth:
        gap = gap_after[np.searchsorted(known, np.arange(len(hourly)), side="right") - 1]
        hourly = np.where(gap <= _SHORT_GAP, _interpolated(hourly), hourly)
    by_day = hourly.reshape(-1, 24)
    if gap_after.max() > _LONGEST_GAP or np.isnan(by_day).mean(axis=0).max() > 0.5:
        return None
    return np.apply_along_axis(_interpolated, 0, by_day).ravel()


def _interpolated(cycle: Hours) -> Hours:
    known = np.flatnonzero(~np.isnan(cycle))
    return np.interp(np.arange(len(cycle)), known, cycle[known], period=len(cycle))
