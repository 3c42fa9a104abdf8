from calc.engine.core.writing import write
from envelope.assemblies.gallery import FIRST_STARTER
from envelope.documents import SETTINGS, references
from envelope.drawings.thermal_mass import stored_heat_bars
from frontend.runs.figures import factor_context, warm_up_context
from frontend.tools.tool import Tool, ToolView


class DesignTool(ToolView):
    design_field = "assembly"

    def do_enter(self, path: str, value: str | bool) -> None:
        """Choosing an assembly also fills in its settings, so that the form shows those in use."""
        super().do_enter(path, value)
        if path == self.design_field and str(value).isprintable():
            design = references()["design"].find(self.user, str(value))
            for name in SETTINGS if design else ():
                self.draft.put(name, write(getattr(design, name)))


TOOLS = (
    Tool(
        "response-factors",
        "Response factors",
        "Response factors and transfer coefficients of a wall, a cylinder or a sphere, at any time step.",
        "Assemblies",
        "response-factors",
        "frontend/tools/response_factors.html",
        lambda request, result: {"factors": factor_context(result)},
        {"assembly": FIRST_STARTER},
        DesignTool,
    ),
    Tool(
        "warm-up",
        "Warm-up",
        "The heat that an assembly stores when its inside is suddenly warmed, and the time that this takes.",
        "Assemblies",
        "warm-up",
        "frontend/tools/warm_up.html",
        lambda request, result: {"warm_up": warm_up_context(result), "drawing": stored_heat_bars(result)},
        {"assembly": FIRST_STARTER},
        DesignTool,
    ),
)
