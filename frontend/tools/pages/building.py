from typing import Any

from msgspec.structs import replace

from calc.engine.components.attic import AtticInput, AtticResult
from calc.engine.components.infiltration import InfiltrationInput, InfiltrationResult, infiltration
from calc.engine.components.spaces import UnheatedSpaceInput, UnheatedSpaceResult
from calc.engine.core.units import HEAT_FLOW, HEAT_FLUX, RESISTANCE, TEMPERATURE, TEMPERATURE_DIFFERENCE
from envelope.drawings.building_parts import attic_drawing, ground_drawing, window_drawing
from envelope.drawings.chart import Axis, Chart
from frontend.tools.choices import clear_rivals, method_fields
from frontend.tools.tool import Tool, ToolView


def _space(request: UnheatedSpaceInput, result: UnheatedSpaceResult) -> dict[str, Any]:
    words = (
        f"Outdoors {TEMPERATURE.show(request.outside_temperature)}",
        f"Space {TEMPERATURE.show(result.temperature)}",
        f"Inside {TEMPERATURE.show(request.inside_temperature)}",
        f"{'↑' if result.heat_loss >= 0 else '↓'} {HEAT_FLOW.show(abs(result.heat_loss))}",
    )
    return {"drawing": attic_drawing(*words)}


def _attic(request: AtticInput, result: AtticResult) -> dict[str, Any]:
    words = (
        f"Roof {TEMPERATURE.show(request.sol_air_temperature)}, air {TEMPERATURE.show(request.air_temperature)}",
        f"Attic R {RESISTANCE.show(result.attic_resistance)}",
        f"Inside {TEMPERATURE.show(request.inside_temperature)}",
        f"{'↓' if result.heat_gain >= 0 else '↑'} {HEAT_FLUX.show(abs(result.heat_gain))}",
    )
    return {"drawing": attic_drawing(*words)}


def _infiltration(request: InfiltrationInput, result: InfiltrationResult) -> dict[str, Any]:
    differences = [request.temperature_difference * step / 16 for step in range(21)]
    results = [infiltration(replace(request, temperature_difference=d)) for d in differences]
    axes = Axis("Inside less outside", TEMPERATURE_DIFFERENCE), Axis("Heat loss", HEAT_FLOW, zero=True)
    chart = Chart("Heat loss against the temperature difference", *axes)
    chart.line(differences, [one.heat_loss for one in results], "Leakage")
    if request.ventilation:
        chart.line(differences, [one.ventilation_heat_loss or 0 for one in results], "Ventilation", "6 4")
    chart.mark(request.temperature_difference, result.heat_loss, HEAT_FLOW.show(result.heat_loss))
    return {"drawing": chart.svg()}


class InfiltrationView(ToolView):
    """Shows only the fields that the chosen method uses."""

    def context(self, results: dict[str, Any]) -> dict[str, Any]:
        return super().context(results) | {"method_fields": method_fields(self.form)}

    def do_enter(self, path: str, value: str | bool) -> None:
        super().do_enter(path, value)
        clear_rivals(self.draft, path, value)


def _tool(path: str, title: str, summary: str, present: Any, **more: Any) -> Tool:
    return Tool(
        path,
        title,
        summary,
        "Building",
        path,
        f"frontend/tools/{path.replace('-', '_')}.html",
        present,
        **more,
    )


TOOLS = (
    _tool(
        "window",
        "Window or door",
        "The U-value of a whole window from its glass, frame and spacer, or from the ASHRAE tables, with shading.",
        lambda request, result: {"drawing": window_drawing(request.rating, result)},
    ),
    _tool(
        "ground",
        "Ground floor",
        "A slab, a suspended floor or a basement by ISO 13370, beside the ASHRAE rules of thumb.",
        lambda request, result: {"drawing": ground_drawing(request, result)},
    ),
    _tool(
        "unheated-space",
        "Unheated space",
        "The loss through a loft or a garage, and how cold it gets.",
        _space,
    ),
    _tool(
        "attic",
        "Attic in summer",
        "What ventilation and foil do for the heat gained through an attic.",
        _attic,
    ),
    _tool(
        "infiltration",
        "Infiltration",
        "The heat lost to leakage, from air changes or from a blower-door result.",
        _infiltration,
        view=InfiltrationView,
    ),
)
