"""Wall-years as a run."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from calc.engine.climate.months import hour_stamps
from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.jobs import Job, Progress
from calc.engine.core.messages import sentence
from calc.engine.transient.hourly import HourlyResult, WallYear, WallYears, hourly_result, wall_years

CASES_PER_CHUNK = 100


def _count(inputs: WallYears) -> int:
    return math.ceil(inputs.count / CASES_PER_CHUNK)


def _compute(inputs: WallYears, index: int, progress: Progress) -> list[WallYear]:
    first = index * CASES_PER_CHUNK
    cases = range(first, min(first + CASES_PER_CHUNK, inputs.count))
    done = []
    for summary, _ in wall_years(inputs, cases):
        done.append(summary)
        progress(len(done) / len(cases))
    return done


def _combine(inputs: WallYears, parts: list[list[WallYear]]) -> HourlyResult:
    return hourly_result(inputs, [case for part in parts for case in part])


def hour_rows(inputs: WallYears, case: int | None = None) -> Iterator[Sequence[Any]]:
    """The hours are worked out again, which is quicker than reading them back would be."""
    if case is not None and case >= inputs.count:
        raise InputError(
            "case", "out_of_range", sentence("The cases are numbered 0 to {last}.", last=inputs.count - 1)
        )
    cases = range(inputs.count) if case is None else range(case, case + 1)
    degrees, flux = units.TEMPERATURE, units.HEAT_FLUX
    yield [
        *("case", "assembly", "weather", "month", "day", "hour"),
        *(f"{name} ({degrees.unit})" for name in ("outside air", "sol-air", "inside air", "inside surface")),
        *(f"{name} ({flux.unit})" for name in ("heat loss", "steady-state heat loss")),
    ]
    calendar = hour_stamps(inputs.weather.hours // 24)
    source = "synthetic" if inputs.synthetic else "recorded"
    for number, (summary, flow) in zip(cases, wall_years(inputs, cases), strict=True):
        temperatures: tuple[Any, ...] = (
            inputs.weather.temperature,
            flow.sol_air,
            inputs.inside_hours,
            flow.surface_temperature,
        )
        fluxes: tuple[Any, ...] = (flow.loss, flow.steady_loss)
        shown = [*map(degrees.from_si, temperatures), *map(flux.from_si, fluxes)]
        for stamp, values in zip(calendar, np.round(shown, 4).T.tolist(), strict=True):
            yield (number, summary.name, source, *stamp, *values)


HOURLY = Job("hourly", _count, _compute, _combine, lambda inputs, result, case: hour_rows(inputs, case))
JOBS = (HOURLY,)
