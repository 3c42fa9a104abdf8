"""The context of the blocks that the Thermal mass tab shares with a tool or a run's page."""

from itertools import zip_longest
from typing import Any

from calc.engine.core.units import U_VALUE
from calc.engine.transient.dynamic_assembly import HEAT_CAPACITY
from calc.engine.transient.factors import ResponseFactorsResult
from calc.engine.transient.hourly import Peak, YearResult
from calc.engine.transient.warm_up import DIFFUSIVITY, STORED_HEAT, WarmUpResult
from envelope.drawings.chart import MONTHS
from envelope.drawings.thermal_mass import factor_chart, hour_map, monthly_bars

_MOST_ROWS = 500


def _digits(values: tuple[float, ...], form: str) -> list[str]:
    """These are copied into other programs, so they keep more digits than a figure for reading would."""
    return [format(U_VALUE.from_si(value), form) for value in values[:_MOST_ROWS]]


def factor_context(result: ResponseFactorsResult) -> dict[str, Any]:
    context = {
        "result": result,
        "chart": factor_chart(result),
        "rows": list(
            zip(*(_digits(series, "z.8f") for series in (result.x, result.y, result.z)), strict=True)
        ),
        "tail": _digits((result.tail.x, result.tail.y, result.tail.z), "z.8f"),
        "time_series": [f"{100 * share:.2f}" for share in result.conduction_time_series],
    }
    if found := result.transfer_coefficients:
        columns = [_digits(series, ".16e") for series in (found.x, found.y, found.z)]
        flux = ["", *(f"{value:.16e}" for value in found.flux)]
        context["coefficients"] = list(zip_longest(*columns, flux, fillvalue=""))
    return context


def warm_up_context(result: WarmUpResult) -> dict[str, Any]:
    return {
        "result": result,
        "layers": [layer for layer in result.layers if layer.heat_capacity],
        "units": {"capacity": HEAT_CAPACITY.unit, "diffusivity": DIFFUSIVITY.unit, "heat": STORED_HEAT.unit},
    }


def _peak_label(title: str, peak: Peak | None) -> str:
    return f"{title}, {peak.day} {MONTHS[peak.month - 1]} at {peak.hour:02}:00" if peak else title


def year_context(result: YearResult) -> dict[str, Any]:
    (case,) = result.cases
    return {
        "result": result,
        "case": case,
        "peak_loss_label": _peak_label("Peak loss", case.peak_loss),
        "peak_gain_label": _peak_label("Peak gain", case.peak_gain),
        "bars": monthly_bars(case, result.synthetic),
        "map": hour_map(result.heat_loss, result.synthetic),
    }
