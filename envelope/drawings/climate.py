"""A climate's months as charts."""

from django.utils.safestring import SafeString

from calc.engine.climate.climate import Climate
from calc.engine.climate.summary import DegreeDaysResult
from calc.engine.core import units
from calc.engine.core.units.quantity import Quantity
from envelope.drawings.chart import MONTHS, Axis, Chart
from envelope.drawings.svg import paint

_TWELVE = range(len(MONTHS))


def _by_month(title: str, quantity: Quantity, *, zero: bool = True) -> Chart:
    return Chart(f"{title} by month", Axis("", names=MONTHS), Axis(title, quantity, zero=zero), 520, 250)


def climate_charts(climate: Climate) -> dict[str, SafeString]:
    """Return a chart, by its heading, for each monthly quantity that the climate has."""
    charts = {}
    if means := climate.temperature:
        chart = charts["Temperature"] = _by_month("Air temperature", units.TEMPERATURE, zero=False)
        chart.line(_TWELVE, means, "Mean", colour=paint("ink"))
        if ranges := climate.daily_range:
            for name, sign, dashes, colour in (
                ("Daily high", 1, "6 4", "warm"),
                ("Daily low", -1, "2 3", "accent"),
            ):
                ends = [mean + sign * swing / 2 for mean, swing in zip(means, ranges, strict=True)]
                chart.line(_TWELVE, ends, name, dashes, paint(colour))
    if climate.relative_humidity:
        chart = charts["Humidity"] = _by_month("Relative humidity", units.FRACTION)
        chart.y.values.append(1)
        chart.line(_TWELVE, climate.relative_humidity)
    if climate.irradiation_kwh_per_m2:
        chart = charts["Sun"] = _by_month("Irradiation on the horizontal", units.ENERGY_PER_AREA)
        chart.bars(climate.irradiation_kwh_per_m2, colour=paint("series-5"))
    return {heading: chart.svg() for heading, chart in charts.items()}


def degree_day_chart(result: DegreeDaysResult) -> SafeString:
    chart = _by_month("Degree-days", units.DEGREE_DAYS)
    chart.bars(result.monthly_heating, "Heating", (0, 2))
    chart.bars(result.monthly_cooling, "Cooling", (1, 2))
    return chart.svg()
