from typing import Any

import numpy as np

from calc.engine.core.units import FRACTION, TEMPERATURE
from calc.engine.moisture.humid_air import DewPointInput, DewPointResult, humid_air
from envelope.drawings.chart import Axis, Chart
from frontend.tools.tool import Tool


def _wetting(air: DewPointResult) -> float:
    return air.dew_point if air.frost_point is None else air.frost_point


def _present(air: DewPointInput, result: DewPointResult) -> dict[str, Any]:
    humidities = np.linspace(min(0.1, air.relative_humidity), 1, 46).tolist()
    states = [humid_air(DewPointInput(air.temperature, humidity)) for humidity in humidities]
    chart = Chart(
        "Dew point against humidity",
        Axis("Relative humidity", FRACTION),
        Axis("Surface temperature", TEMPERATURE),
    )
    chart.line(humidities, list(map(_wetting, states)), "Wet below this")
    chart.line(humidities, [state.mould_temperature for state in states], "Mould below this", "6 4")
    chart.mark(air.relative_humidity, _wetting(result), TEMPERATURE.show(_wetting(result)))
    return {"drawing": chart.svg()}


TOOLS = (
    Tool(
        "dew-point",
        "Dew point",
        "How cold a surface can be in given air before mould grows on it, and before it gets wet.",
        "Assemblies",
        "dew-point",
        "frontend/tools/dew_point.html",
        _present,
    ),
)
