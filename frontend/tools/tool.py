"""A tool: one calculator on a page of its own, opening with a filled example."""

import copy
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from calc.engine.core.calculators import Calculator, calculators
from calc.engine.core.discovery import declared
from frontend.live.views import LiveView

GROUPS = ("Assemblies", "Building", "Pipes and equipment", "Materials", "General")


@dataclass(frozen=True)
class Tool:
    """Declared in a module of `frontend.tools.pages`, as `TOOLS`.

    The template extends `frontend/tools/tool.html` and fills its blocks `figures` and `results`; the form is generated. It
    gets `input`, `result`, and what `present(input, result)` returns, in which "drawing" is the picture.
    """

    slug: str
    title: str
    summary: str
    group: str  # one of GROUPS
    path: str  # of the calculator
    template: str
    present: Callable[[Any, Any], dict[str, Any]] = lambda request, result: {}
    example: Mapping[str, Any] | None = None  # by default the calculator's
    view: "type[ToolView] | None" = None

    @property
    def calculator(self) -> Calculator:
        return calculators()[self.path]


@cache
def tools() -> dict[str, Tool]:
    found = declared("frontend.tools.pages", "TOOLS")
    return {tool.slug: tool for tool in sorted(found, key=lambda tool: GROUPS.index(tool.group))}


class ToolView(LiveView):
    section = "tools"
    tool: Any = None
    kept: Any = None  # the calculation of a project that the page was opened from

    def setup(self, *args: Any, **kwargs: Any) -> None:
        super().setup(*args, **kwargs)
        self.document, self.template_name, self.title = (
            self.tool.calculator.input,
            self.tool.template,
            self.tool.title,
        )

    def initial(self) -> dict[str, Any]:
        return copy.deepcopy(dict(self.tool.example or self.tool.calculator.example))

    def results(self, document: Any) -> dict[str, Any]:
        result = self.tool.calculator.function(document)
        return {"input": document, "result": result, **self.tool.present(document, result)}

    def context(self, results: dict[str, Any]) -> dict[str, Any]:
        return {"tool": self.tool, "actions": declared("frontend", "TOOL_ACTIONS", "urls")}
