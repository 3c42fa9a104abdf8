"""The water that one path stores over a year, and whether it grows from one year to the next."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from calc.engine.moisture.glaser.diffusion import PeriodOutcome, Water, advance
from calc.engine.moisture.glaser.grid import TRACE, VapourGrid

DRY, DRIES_OUT, ACCUMULATES = range(3)
_NO_GROWTH = 1e-9  # kg/m²
# Water that the seasons drive to and fro between two tight layers can go on growing for centuries before the
# year repeats. A store that still grows after this many years accumulates.
_MOST_YEARS = 10


class Year(NamedTuple):
    """The year that repeats or, where water accumulates, the first. Months count from 0, January."""

    grid: VapourGrid
    grade: int
    outcomes: list[PeriodOutcome]
    growth: float = 0.0  # kg/m² a year
    first: int | None = None  # the month that starts dry, where water accumulates

    @property
    def stored(self) -> list[float]:
        return [sum(outcome.water.values(), 0.0) for outcome in self.outcomes]

    def water_before(self, month: int) -> Water:
        return {} if month == self.first else self.outcomes[month - 1].water


def grade_of(grid: VapourGrid) -> int:
    return year_of(grid).grade


def year_of(grid: VapourGrid) -> Year:
    if not grid.condenses:
        passing = (
            flow.inflow * time for flow, time in zip(grid.flows, grid.periods.seconds.tolist(), strict=True)
        )
        return Year(grid, DRY, [PeriodOutcome({}, vapour, vapour) for vapour in passing])
    first = _onset(grid.wetting)
    years: list[list[PeriodOutcome]] = []
    before: Water = {}
    for outcomes in islice(repeated_years(grid, first), _MOST_YEARS):
        years.append(outcomes)
        if grid.endless_growth > TRACE:
            return Year(grid, ACCUMULATES, outcomes, grid.endless_growth, first)
        after = outcomes[first - 1].water
        growth, before = sum(after.values()) - sum(before.values()), after
        if growth < _NO_GROWTH:  # from a dry start no plane ever loses from one year to the next
            break
    if growth > TRACE:
        return Year(grid, ACCUMULATES, years[0], growth, first)
    return Year(grid, DRIES_OUT, years[-1])


def repeated_years(grid: VapourGrid, first: int) -> Iterator[list[PeriodOutcome]]:
    """Yield year after year, from dry at the start of month `first`, each in calendar order."""
    saturation_limits, seconds = grid.saturation_limits.tolist(), grid.periods.seconds.tolist()
    water: Water = {}
    while True:
        outcomes = {}
        for month in (*range(first, 12), *range(first)):
            outcomes[month] = advance(grid.sd, saturation_limits[month], water, seconds[month])
            water = outcomes[month].water
        yield [outcomes[month] for month in range(12)]


def _onset(wetting: list[float]) -> int:
    """Return the month in which the wettest season begins or, if every month condenses, the least wet."""
    if all(wetting):
        return wetting.index(min(wetting))
    month = wetting.index(max(wetting))
    while wetting[month - 1]:
        month = (month - 1) % 12
    return month
