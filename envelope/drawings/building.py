"""Charts of a building's results."""

from django.utils.safestring import SafeString

from calc.engine.building.analysis import BuildingResult
from calc.engine.building.hourly import BuildingYearResult
from calc.engine.core.units import ENERGY, HEAT_FLOW, HEAT_LOSS_COEFFICIENT
from envelope.drawings.chart import MONTHS, Axis, Chart, ranked_bars
from envelope.drawings.svg import series


def loss_chart(result: BuildingResult, width: int = 520) -> SafeString:
    rows = [(group.title, group.heat_loss_coefficient) for group in result.groups]
    return ranked_bars("Where the heat goes", rows, HEAT_LOSS_COEFFICIENT, width)


def year_chart(result: BuildingYearResult) -> SafeString:
    axes = Axis("Month", names=MONTHS), Axis("Mean heating load", HEAT_FLOW, zero=True)
    chart = Chart("The heating load, day by day", *axes, 520, 260)
    days = len(result.daily_load)
    in_months = [len(MONTHS) * (day + 0.5) / days - 0.5 for day in range(days)]
    chart.line(in_months, result.daily_load, colour=series(1))
    return chart.svg()


def month_chart(result: BuildingResult, width: int = 520) -> SafeString:
    chart = Chart(
        "The monthly balance", Axis("Month", names=MONTHS), Axis("Heat", ENERGY, zero=True), width, 260
    )
    months = range(len(MONTHS))
    chart.bars([month.heating for month in result.months], "Heating", colour=series(1))
    chart.line(months, [month.loss for month in result.months], "Loss", colour=series(0))
    gains = [month.sun + month.internal_gains for month in result.months]
    chart.line(months, gains, "Sun and internal gains", "6 4", series(2))
    return chart.svg()
