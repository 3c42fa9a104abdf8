import copy
from typing import Any

from calc.engine.section.calculators import EXAMPLE_FLOOR
from calc.engine.section.junction import JunctionInput, JunctionResult
from envelope.drawings.field import junction_drawing
from frontend.tools.pages.transient import DesignTool
from frontend.tools.tool import Tool

_FIRST_CHOICES = {"floor": EXAMPLE_FLOOR, "roof": "warm-flat-roof"}


class JunctionView(DesignTool):
    design_field = "wall"

    def do_enter(self, path: str, value: str | bool) -> None:
        """Another kind of junction opens with a floor or roof, so that it has an answer at once."""
        super().do_enter(path, value)
        if path == "detail" and value:
            for name in self.draft.spec.fields["detail"].variants[value].fields.keys() & _FIRST_CHOICES:
                if self.draft.get(f"detail.{name}") is None:
                    self.draft.put(f"detail.{name}", copy.deepcopy(_FIRST_CHOICES[name]))


def _present(request: JunctionInput, result: JunctionResult) -> dict[str, Any]:
    is_winter = not request.conditions or request.conditions.difference >= 0
    return {"drawing": junction_drawing(result), "is_winter": is_winter}


TOOLS = (
    Tool(
        "junction",
        "Junction",
        "The linear transmittance ψ and the coldest surface of a corner, floor edge, balcony or parapet.",
        "Assemblies",
        "junction",
        "frontend/tools/junction.html",
        _present,
        view=JunctionView,
    ),
)
