"""A building's hourly year as a run."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from calc.engine.building.hourly import BuildingYear, BuildingYearResult, year_flows, year_result
from calc.engine.climate.months import hour_stamps
from calc.engine.core.jobs import Job, Progress
from calc.engine.core.units import HEAT_FLOW, TEMPERATURE


def _compute(inputs: BuildingYear, index: int, progress: Progress) -> BuildingYearResult:
    return year_result(inputs, year_flows(inputs, progress))


def _combine(inputs: BuildingYear, parts: list[BuildingYearResult]) -> BuildingYearResult:
    return parts[0]


def _rows(inputs: BuildingYear, result: BuildingYearResult, case: int | None) -> Iterator[Sequence[Any]]:
    flows, weather = year_flows(inputs, lambda share: None), inputs.weather
    watts = {title.lower(): loss for title, loss in flows.losses.items()}
    watts |= {"sun": flows.sun, "heating": flows.heating}
    headings = [f"outside air ({TEMPERATURE.unit})", *(f"{name} ({HEAT_FLOW.unit})" for name in watts)]
    yield ["month", "day", "hour", *headings]
    temperature: Any = weather.temperature
    columns: list[Any] = list(watts.values())
    shown = [TEMPERATURE.from_si(temperature), *map(HEAT_FLOW.from_si, columns)]
    for stamp, values in zip(hour_stamps(weather.hours // 24), np.round(shown, 2).T.tolist(), strict=True):
        yield (*stamp, *values)


BUILDING_YEAR = Job("building_year", lambda inputs: 1, _compute, _combine, _rows)
JOBS = (BUILDING_YEAR,)
