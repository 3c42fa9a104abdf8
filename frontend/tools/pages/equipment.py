from typing import Any

from calc.engine.core.units.quantity import current_system
from calc.engine.equipment.calculators import example_pipe, example_schedule, example_tank
from calc.engine.equipment.goals import FluxLimit, SizingLimit
from calc.engine.equipment.pipe import PipeInput, PipeResult
from calc.engine.equipment.vessel import EquipmentInput, EquipmentResult
from envelope.drawings.equipment import equipment_section, pipe_rings, schedule_bars, thickness_chart
from frontend.tools.choices import clear_rivals
from frontend.tools.tool import Tool, ToolView

_PIPE_SECTION = "mineral-fibre-pipe-insulation-to-500-f"
_RIVALS = (
    ("nominal_size", "outer_diameter"),
    ("temperature", "steam_gauge_pressure"),
    ("conductivity", "conductivity_curve"),
)


class InsulatedView(ToolView):
    row_numbers = {"insulation": "sizing.layer"}

    def initial(self) -> dict[str, Any]:
        draft = super().initial()
        if "sizing" in draft and current_system() == "ip":
            draft["sizing"]["series"] = "inch"
        return draft

    def context(self, results: dict[str, Any]) -> dict[str, Any]:
        count = len(self.form["insulation"]) if "insulation" in self.form.members else 0
        return super().context(results) | {"layer_numbers": {i: f"Layer {i + 1}" for i in range(count)}}

    def do_enter(self, path: str, value: str | bool) -> None:
        """Of two ways to say one thing, entering one empties the other."""
        super().do_enter(path, value)
        clear_rivals(self.draft, path, value, _RIVALS)
        parent, _, name = path.rpartition(".")
        if name == "burial" and value:
            group = self.draft.get(parent) if parent else self.draft.data
            group.pop("orientation", None)


def _sizes(request: PipeInput | EquipmentInput, result: PipeResult | EquipmentResult) -> dict[str, Any]:
    goal, choice = request.sizing, result.sizing
    if not goal or not choice:
        return {}
    given = request.insulation[choice.layer].thickness
    return {
        "chart": thickness_chart(request, result),
        "terms": None if isinstance(goal, SizingLimit) else goal.terms,
        "limits_flux": any(isinstance(limit, FluxLimit) for limit in goal.limits),
        "is_nominal": request.is_nominal(choice.layer),
        "differs": choice.thickness and abs(choice.thickness - given) > 1e-5,
    }


def _pipe(request: PipeInput, result: PipeResult) -> dict[str, Any]:
    return {"section": pipe_rings(request, result), **_sizes(request, result)}


def _equipment(request: EquipmentInput, result: EquipmentResult) -> dict[str, Any]:
    return {"section": equipment_section(request, result), **_sizes(request, result)}


def _tool(path: str, title: str, summary: str, **more: Any) -> Tool:
    slug = path.replace("/", "-")
    template = f"frontend/tools/equipment/{slug.replace('-', '_')}.html"
    return Tool(slug, title, summary, "Pipes and equipment", path, template, **more)


TOOLS = (
    _tool(
        "pipe",
        "Pipe",
        "A hot, cold or buried pipe: its heat flow, its temperatures, and the insulation that it needs.",
        present=_pipe,
        example=example_pipe(material=_PIPE_SECTION),
        view=InsulatedView,
    ),
    _tool(
        "equipment",
        "Tank or equipment",
        "Heat flow and insulation thickness for a tank, a flat surface, a sphere or a thick-walled box.",
        present=_equipment,
        example=example_tank(material="glass-fibre-board-organic-bonded-to-400-f"),
        view=InsulatedView,
    ),
    _tool(
        "pipe/schedule",
        "Pipe schedule",
        "What several lines and their fittings lose and cost in a year, bare against insulated.",
        present=lambda request, result: {"drawing": schedule_bars(result), "currency": request.currency},
        example=example_schedule(material=_PIPE_SECTION),
        view=InsulatedView,
    ),
    _tool(
        "film-coefficient",
        "Surface film",
        "Convection and radiation from a pipe or a plate, in still air or wind.",
    ),
    _tool(
        "radiation",
        "Radiation",
        "Heat radiated between parallel planes, facing squares, or a body and its enclosure.",
    ),
)
