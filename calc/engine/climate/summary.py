"""The figures that are derived from a climate."""

from collections.abc import Callable
from typing import Annotated, TypeVar

from calc.engine.climate.climate import Climate
from calc.engine.climate.degree_days import climate_zone, degree_days, monthly_degree_days
from calc.engine.core.errors import InputError
from calc.engine.core.measured import DegreeDays
from calc.engine.core.results import Result
from calc.engine.core.schema import Document, about
from calc.engine.model.conditions import AirTemperature

T = TypeVar("T")


class DegreeDaysInput(Document):
    climate: Climate
    base: Annotated[AirTemperature, about("Base temperature")] = 18.0


class DegreeDaysResult(Result, kw_only=True):
    heating: DegreeDays
    cooling: DegreeDays
    monthly_heating: tuple[DegreeDays, ...]
    monthly_cooling: tuple[DegreeDays, ...]
    zone: int  # ASHRAE 169
    estimated: bool  # the months, and totals to other bases than those given, are not from daily values


def count_degree_days(request: DegreeDaysInput) -> DegreeDaysResult:
    """Heating and cooling degree-days to any base, by month and for the year, and the ASHRAE 169 zone."""
    climate, base = request.climate, request.base
    return DegreeDaysResult(
        heating=degree_days(climate, base, "heating"),
        cooling=degree_days(climate, base, "cooling"),
        monthly_heating=monthly_degree_days(climate, base, "heating"),
        monthly_cooling=monthly_degree_days(climate, base, "cooling"),
        zone=climate_zone(climate),
        estimated=climate.daily_temperature is None,
        warnings=climate.warnings("temperature"),
    )


def if_known(figure: Callable[[Climate], T], climate: Climate) -> T | None:
    """Return a derived figure, or None if the climate lacks what it needs."""
    try:
        return figure(climate)
    except InputError:
        return None
