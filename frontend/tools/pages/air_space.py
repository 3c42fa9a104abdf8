from typing import Any

import numpy as np
from msgspec.structs import replace

from calc.engine.core.units import RESISTANCE, THICKNESS
from calc.engine.steady.air_space import AirSpaceInput, AirSpaceResult, air_space
from calc.engine.steady.standards import STANDARDS
from envelope.drawings.chart import Axis, Chart
from frontend.tools.tool import Tool


def _present(space: AirSpaceInput, result: AirSpaceResult) -> dict[str, Any]:
    widths = np.linspace(0.001, max(0.1, space.thickness), 60).tolist()
    curves = [air_space(replace(space, thickness=width)).resistances for width in widths]
    chart = Chart(
        "Resistance against width", Axis("Width", THICKNESS), Axis("Resistance", RESISTANCE, zero=True)
    )
    for (name, standard), dashes in zip(STANDARDS.items(), (None, "7 4", "2 3"), strict=True):
        chart.line(widths, [curve[name] for curve in curves], standard.title, dashes)
    chart.mark(space.thickness, result.resistances["iso6946"], THICKNESS.show(space.thickness))
    return {
        "drawing": chart.svg(),
        "resistances": [(s.title, result.resistances[name]) for name, s in STANDARDS.items()],
    }


TOOLS = (
    Tool(
        "air-space",
        "Air space",
        "The resistance of a closed cavity from its width, slope and emittances, under three standards.",
        "Assemblies",
        "air-space",
        "frontend/tools/air_space.html",
        _present,
    ),
)
