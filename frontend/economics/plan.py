"""The What pays page: a project's measures, ranked, and the search through them."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from django.contrib.auth.mixins import LoginRequiredMixin
from django.urls import reverse

from calc.engine.building.model import BuildingInput
from calc.engine.core.errors import within
from calc.engine.core.reading import read
from calc.engine.economics.changes import construction_of, opening_areas, parts_of
from calc.engine.economics.decisions import count_variants, decisions_of
from calc.engine.economics.plan import Plan
from calc.engine.economics.suggestions import blank_measures, keeps_example_rate
from calc.engine.model.assembly import Assembly
from envelope.drawings.economics import cash_flow_chart
from envelope.plans import planning
from envelope.plans.models import StoredPlan
from envelope.projects.models import Project
from envelope.projects.resolving import input_of
from envelope.runs.kinds.search import SearchRequest
from envelope.runs.starting import start_run
from envelope.web.rate_limits import spend
from frontend.live.form import Field
from frontend.live.views import LiveView
from frontend.live.widgets import control_id
from frontend.projects.extensions import project_or_404

_PANELS = {"measures": "Measures", "prices": "Prices", "search": "Search"}
_KINDS = {
    "insulate": "Insulate",
    "resize": "Resize a layer",
    "rebuild": "Another assembly",
    "reglaze": "Windows or doors",
    "tighten": "Tighten",
}
_PRICE = re.compile(r"(measures\.\d+)\.(cost|price|per_thickness)")
_RIVAL = re.compile(r"(measures\.\d+)\.(assembly|u_value)")


class PlanPage(LoginRequiredMixin, LiveView):
    """Someone who may only view the project can try measures and search, but not save."""

    document = Plan
    template_name = "frontend/economics/plan.html"
    section = "projects"

    @cached_property
    def project(self) -> Project:
        return project_or_404(self.request, self.kwargs["id"])

    @cached_property
    def saved(self) -> StoredPlan:
        return planning.plan_of(self.project)

    @cached_property
    def building(self) -> BuildingInput:
        return input_of(self.project)

    @cached_property
    def can_edit(self) -> bool:
        return self.project.can_edit(self.request.user)

    @property
    def panel(self) -> str:
        return self.view["tab"] if self.view.get("tab") in _PANELS else "measures"

    def initial(self) -> dict[str, Any]:
        self.title = f"What pays · {self.project.name}"
        return self.saved.document

    def initial_view(self) -> dict[str, str]:
        return {"revision": str(self.saved.revision)}

    def results(self, plan: Plan) -> dict[str, Any]:
        found: dict[str, Any] = {"plan": plan, "currency": plan.currency}
        if self.panel == "search":
            request = planning.plan_input(self.project, plan)
            with within("", replacing="plan"):
                return found | {"variants": count_variants(request), "decisions": decisions_of(request)}
        result = planning.measures_of(self.project, plan)
        chart = result.package and cash_flow_chart(result.package.appraisal, plan.currency)
        return found | {"result": result, "chart": chart}

    def context(self, results: dict[str, Any]) -> dict[str, Any]:
        blanks = blank_measures(self.building)
        return {
            "project": self.project,
            "panels": _PANELS,
            "unsaved": results.get("plan") != self.saved.plan,
            "rows": self._rows(results.get("result")) if self.panel == "measures" else (),
            "blanks": [(_KINDS[str(blank.__struct_config__.tag)], blank) for blank in blanks],
            "by_air_changes": self.project.building.leakage.method == "air_change",
        }

    def _rows(self, result: Any) -> Iterator[dict[str, Any]]:
        """Each measure's controls. One with a bad field opens by itself."""
        titles = {entry.measures[0]: entry.title for entry in result.ranking} if result else {}
        for index, field in enumerate(self.form["measures"]):
            if field.members:
                kind = field.data["kind"]
                is_bad = any(path.startswith(f"{field.path}.") for path in field.errors)
                is_open = is_bad or self.view.get("open") == field.path
                row = {
                    "field": field,
                    "kind": kind,
                    "title": titles.get(index, _KINDS[kind]),
                    "is_open": is_open,
                }
                yield row | (self._choices(field) if is_open and kind != "tighten" else {})

    def _choices(self, measure: Field) -> dict[str, Any]:
        if measure.data["kind"] == "reglaze":
            return {"parts": {name: name for name in opening_areas(self.project.building)}}
        parts, named = parts_of(self.building), measure["part"].given
        # Assemblies go by name, which outlasts their id when a project is copied.
        ids = self.project.building.assembly_ids
        choices = {part.alias if key in ids else key: part for key, part in parts.items()}
        chosen = choices.get(named) if isinstance(named, str) else None
        first = chosen and construction_of(self.building, self.project.building.elements[chosen.elements[0]])
        return {
            "parts": {key: part.title for key, part in choices.items()},
            "assembly": first if isinstance(first, Assembly) else None,
        }

    def do_enter(self, path: str, value: str | bool) -> None:
        if (rival := _RIVAL.fullmatch(path)) and value:
            self.draft.put(f"{rival[1]}.{'u_value' if rival[2] == 'assembly' else 'assembly'}", None)
        super().do_enter(path, value)
        if (priced := _PRICE.fullmatch(path)) and not keeps_example_rate(self.draft.get(priced[1])):
            self.draft.put(f"{priced[1]}.example", None)

    def do_insert(self, path: str, value: str) -> None:
        super().do_insert(path, value)
        if path.count(".") == 1:
            self.view["open"], self.focus = path, control_id(f"{path}.name")

    def do_remove(self, path: str, value: str) -> None:
        super().do_remove(path, value)
        if path.count(".") == 1:
            self.view["open"] = ""

    def do_save(self, path: str, value: str) -> None:
        self.saved = planning.save_plan(
            self.project, self.user, self.read(), read(int, self.view["revision"])
        )
        self.view["revision"], self.stored, self.notice = str(self.saved.revision), True, "Saved."

    def do_add_variant(self, path: str, value: str) -> None:
        variant = planning.variant_from_package(self.project, self.user, self.read())
        self.redirect = reverse("project-variants", args=[variant.id])

    def do_search(self, path: str, value: str) -> None:
        spend(self.request, costly=True)
        with within("", replacing="plan"):
            run = start_run(SearchRequest(self.project.id, self.read()), self.user)
        self.redirect = reverse("run", args=[run.id])
