from collections.abc import Sequence
from itertools import cycle

from django.utils.safestring import SafeString

from calc.engine.core.units import CONDUCTIVITY, TEMPERATURE
from calc.engine.model.material import Curve
from envelope.drawings.chart import Axis, Chart
from envelope.drawings.svg import series
from materials.entry import MaterialEntry


def temperature_chart(of_means: bool = False) -> Chart:
    x = Axis("Mean temperature" if of_means else "Temperature", TEMPERATURE)
    return Chart("Conductivity against temperature", x, Axis("Conductivity", CONDUCTIVITY, zero=True))


def coordinates(curve: Curve) -> tuple[list[float], list[float]]:
    return [point.temperature for point in curve.points], [point.conductivity for point in curve.points]


def curves_chart(entries: Sequence[MaterialEntry]) -> SafeString | None:
    """Draw the conductivity curves of those materials that have one."""
    curves = [(entry.name, entry.conductivity_curve) for entry in entries if entry.conductivity_curve]
    if not curves:
        return None
    chart = temperature_chart(all(curve.basis == "mean" for _, curve in curves))
    for index, ((name, curve), dashes) in enumerate(zip(curves, cycle((None, "7 4", "2 3")))):
        chart.line(*coordinates(curve), name[:70] if len(entries) > 1 else "", dashes, series(index))
        chart.points(*coordinates(curve), colour=series(index))
    return chart.svg()
