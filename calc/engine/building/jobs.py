"""A building's hourly year as a run."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from calc.engine.building.groups import Group
from calc.engine.building.hourly import BuildingYear, BuildingYearResult, year_flows, year_result
from calc.engine.climate.months import hour_stamps
from calc.engine.core.jobs import Job, Progress
from calc.engine.core.units import HEAT_FLOW, TEMPERATURE

_HEADINGS = {
    Group.WALLS: "walls",
    Group.ROOFS: "roofs and ceilings",
    Group.FLOORS: "floors",
    Group.WINDOWS: "windows",
    Group.SKYLIGHTS: "skylights",
    Group.DOORS: "doors",
    Group.BRIDGES: "thermal bridges",
    Group.INFILTRATION: "infiltration",
    Group.VENTILATION: "ventilation",
}


def _compute(inputs: BuildingYear, index: int, progress: Progress) -> BuildingYearResult:
    return year_result(inputs, year_flows(inputs, progress))


def _combine(inputs: BuildingYear, parts: list[BuildingYearResult]) -> BuildingYearResult:
    return parts[0]


def _rows(inputs: BuildingYear, result: BuildingYearResult, case: int | None) -> Iterator[Sequence[Any]]:
    flows, weather = year_flows(inputs, lambda share: None), inputs.weather
    names = [*(_HEADINGS[group] for group in flows.losses), "sun", "heating"]
    headings = [f"outside air ({TEMPERATURE.unit})", *(f"{name} ({HEAT_FLOW.unit})" for name in names)]
    yield ["month", "day", "hour", *headings]
    temperature: Any = weather.temperature
    columns: list[Any] = [*flows.losses.values(), flows.sun, flows.heating]
    shown = [TEMPERATURE.from_si(temperature), *map(HEAT_FLOW.from_si, columns)]
    for stamp, values in zip(hour_stamps(weather.hours // 24), np.round(shown, 2).T.tolist(), strict=True):
        yield (*stamp, *values)


BUILDING_YEAR = Job("building_year", lambda inputs: 1, _compute, _combine, _rows)
JOBS = (BUILDING_YEAR,)
