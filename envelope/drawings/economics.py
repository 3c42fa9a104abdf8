"""The cost curves, the cash flow and a search's front."""

from collections.abc import Callable
from dataclasses import dataclass

from django.utils.safestring import SafeString

from calc.engine.core.units import ENERGY, FRACTION, THICKNESS
from calc.engine.economics.appraisal import Appraisal
from calc.engine.economics.money import PRICE_PER_AREA, show_money
from calc.engine.economics.search import SearchPoint, SearchResult
from calc.engine.economics.thickness import FLAT, EconomicThickness
from envelope.drawings.chart import Axis, Chart, Scale
from envelope.drawings.svg import element, line, paint, series

_HEADROOM = 2.0  # thin layers cost many times the optimum, and would flatten the curves


@dataclass
class MoneyAxis(Axis):
    currency: str = ""

    @property
    def caption(self) -> str:
        unit = self.currency + self.quantity.unit
        return f"{self.title}, {unit}" if unit else self.title


def cost_curves(result: EconomicThickness, listed: bool = False) -> SafeString:
    """Insulation, energy and their sum against thickness. The sizes of a `listed` product get dots."""
    best, current = result.optimum, result.current
    ceiling = max(_HEADROOM * best.yearly_total, current.yearly_total if current else 0.0)
    shown = [point for point in result.curve if listed or point.yearly_total <= ceiling]
    thicknesses = [point.thickness for point in shown]
    costs = MoneyAxis("Yearly cost", PRICE_PER_AREA, zero=True, currency=result.currency)
    chart = Chart("Yearly cost against thickness", Axis("Thickness", THICKNESS, zero=True), costs)
    chart.line(thicknesses, [point.yearly_total for point in shown], "Sum")
    chart.line(thicknesses, [point.yearly_energy for point in shown], "Energy", "7 4")
    chart.line(thicknesses, [point.yearly_insulation for point in shown], "Insulation", "2 3")
    if listed:
        chart.points(thicknesses, [point.yearly_total for point in shown], colour=series(0))
    if result.flat_range[0] < result.flat_range[1]:
        chart.band(*result.flat_range, f"Within {FRACTION.show(FLAT, 1)}")
    if current and abs(current.thickness - best.thickness) > thicknesses[-1] / 6:
        chart.mark(current.thickness, current.yearly_total, "Now")
    chart.mark(best.thickness, best.yearly_total, f"Least cost: {THICKNESS.show(best.thickness, 2)}")
    return chart.svg()


def cash_flow_chart(appraisal: Appraisal, currency: str, width: int = 600) -> SafeString:
    years = appraisal.cash_flow
    chart = Chart(
        "Discounted cash flow", Axis("Year"), MoneyAxis("Present value", zero=True, currency=currency), width
    )
    numbers, flows = [year.year for year in years], [year.present_value for year in years]

    def bars(x: Scale, y: Scale) -> str:
        thick = round(min(0.6 * (x(1) - x(0)), 12), 1)
        stems = (
            line([(x(n), y(0)), (x(n), y(flow))], series(5), thick)
            for n, flow in zip(numbers, flows, strict=True)
        )
        return element("g", *stems)

    chart.add(bars, numbers, flows)
    chart.points([], [], "Each year", series(5))
    chart.line(numbers, [year.cumulative for year in years], "Running total")
    if payback := appraisal.discounted_payback_years:
        chart.mark(payback, 0.0, "Paid back")
    return chart.svg()


def front_chart(result: SearchResult, link: Callable[[SearchPoint], str] | None = None) -> SafeString:
    """First cost against yearly energy. With `link`, each point of the front leads to that address."""
    costs, energy = MoneyAxis("First cost", currency=result.currency), Axis("Energy a year", ENERGY)
    chart = Chart("The least energy for each first cost", costs, energy, 600, 340)

    def places(points: tuple[SearchPoint, ...]) -> tuple[list[float], list[float]]:
        return [point.first_cost for point in points], [point.energy_kwh for point in points]

    def dots(x: Scale, y: Scale) -> str:
        def dot(point: SearchPoint) -> str:
            cost = show_money(point.first_cost, result.currency)
            words = f"Variant {point.variant}: {cost}, {ENERGY.show(point.energy_kwh)}"
            style = {"r": 7, "fill": series(1)} if point == result.best else {"r": 4}
            circle = element(
                "circle", element("title", words), cx=x(point.first_cost), cy=y(point.energy_kwh), **style
            )
            return element("a", circle, href=link(point), tabindex=-1) if link else circle

        shown = [point for point in thinned(result.front) if point != result.best]
        shown += [result.best] if result.best else []
        return element("g", *map(dot, shown), fill=series(0), stroke=paint("paper"))

    chart.points(*places(result.others), "A sample of the others", paint("concrete"))
    chart.line(*places(result.front), "The best for each budget", colour=series(0))
    if result.present != result.best:
        chart.mark(result.present.first_cost, result.present.energy_kwh, "As it stands")
    if result.best:
        # Named in the legend: beside it, the words would lie across the front.
        chart.points([], [], "Lowest life-cycle cost", series(1))
    xs, ys = places((result.best,) if result.best else ())
    chart.add(dots, xs, [*ys, 1.03 * result.present.energy_kwh])  # with room for a label
    return chart.svg(has_links=bool(link))


def thinned(front: tuple[SearchPoint, ...], most: int = 200) -> list[SearchPoint]:
    """Return the front, or `most` of its points spread evenly, both ends among them."""
    count = min(len(front), most)
    return [front[round(step * (len(front) - 1) / max(count - 1, 1))] for step in range(count)]
