"""The Building page: the whole document as one live draft, in panels."""

import re
from functools import cached_property
from typing import Any

from django.contrib.auth.mixins import LoginRequiredMixin

from calc.engine.building.document import BOUNDARIES, Building
from calc.engine.building.ground_cautions import uncounted_basements
from calc.engine.core.errors import InputError
from calc.engine.core.reading import read
from envelope.drawings.building import loss_chart, month_chart
from envelope.projects import saving
from envelope.projects.models import Project
from envelope.projects.resolving import draft_input, result_of, result_without_remedies
from frontend.live.views import LiveView
from frontend.live.widgets import control_id
from frontend.projects import panels
from frontend.projects.extensions import project_or_404
from frontend.tools.choices import clear_rivals

PANELS = {
    "results": "Results",
    "elements": "Elements",
    "openings": "Windows and doors",
    "ground": "Ground and spaces",
    "bridges": "Thermal bridges",
    "air": "Air",
    "site": "Site and details",
    "code": "Code check",
    "working": "Working",
}
_NAME = re.compile(r"(spaces|foundations|opening_types)\.(\d{1,3})\.name")


class BuildingPage(LoginRequiredMixin, LiveView):
    document = Building
    template_name = "frontend/projects/building.html"
    page_template = "frontend/projects/live.html"
    section = "projects"
    conflict = False

    @cached_property
    def project(self) -> Project:
        return project_or_404(self.request, self.kwargs["id"])

    @cached_property
    def read_only(self) -> bool:  # type: ignore[override]
        return not self.project.can_edit(self.request.user)

    @property
    def panel(self) -> str:
        return self.view["tab"] if self.view.get("tab") in PANELS else "results"

    def initial(self) -> dict[str, Any]:
        self.title = self.project.name
        return self.project.document

    def initial_view(self) -> dict[str, str]:
        return {"revision": str(self.project.revision)}

    def results(self, building: Building) -> dict[str, Any]:
        request = draft_input(building, self.user, self.project)
        analyse = result_of if self.panel == "code" else result_without_remedies
        result = analyse(request, self.project)
        charts = (
            {"chart": loss_chart(result), "months": month_chart(result)} if self.panel == "results" else {}
        )
        return {
            "building": building,
            "climate": request.climate,
            "result": result,
            "uncounted": uncounted_basements(building),
            **charts,
        }

    def context(self, results: dict[str, Any]) -> dict[str, Any]:
        extra = panels.CONTEXTS.get(self.panel)
        return {
            "project": self.project,
            "panels": PANELS,
            "panel_template": f"frontend/projects/panels/{self.panel}.html",
            "unsaved": results.get("building") != self.project.building,
            **(extra(self, results.get("result")) if extra else {}),
        }

    def do_enter(self, path: str, value: str | bool) -> None:
        if (named := _NAME.fullmatch(path)) and isinstance(value, str):
            self._rename(named[1], int(named[2]), value)
        super().do_enter(path, value)
        clear_rivals(self.draft, path, value)

    def _rename(self, field: str, index: int, new: str) -> None:
        """Carry elements along. While the typing passes through an empty or a taken name, they keep the last good one."""
        data = self.draft.data
        rows = panels.rows_in(data, field)
        if index >= len(rows):
            return
        row, is_type = rows[index], field == "opening_types"
        peers = rows if is_type else panels.rows_in(data, "spaces") + panels.rows_in(data, "foundations")
        taken = [
            None,
            *(() if is_type else BOUNDARIES),
            *(peer.get("name") for peer in peers if peer is not row),
        ]
        waiting = self.view.pop(f"{field}.{index}", None)
        old = waiting if row.get("name") in taken else row["name"]
        if not new.strip() or new in taken:
            if isinstance(old, str):
                self.view[f"{field}.{index}"] = old
            return
        referrers, key = panels.rows_in(data, "elements"), "beyond"
        if is_type:
            referrers, key = [opening for e in referrers for opening in panels.rows_in(e, "openings")], "type"
        for referrer in referrers:
            if old and referrer.get(key) == old:
                referrer[key] = new

    def do_insert(self, path: str, value: str) -> None:
        super().do_insert(path, value)
        field, _, index = path.rpartition(".")
        self.focus = control_id(f"{path}.{'area' if field.endswith('.openings') else 'name'}")
        if field == "elements":
            self.view["page"] = str(int(index) // panels.ROWS_PER_PAGE + 1)
        elif field == "opening_types":
            self.view["open"] = path

    def do_remove(self, path: str, value: str) -> None:
        super().do_remove(path, value)
        if path.count(".") == 1:
            self.view["open"] = ""

    def do_add_junction(self, path: str, value: str) -> None:
        """Add a bridge with the ψ of a kept junction. `value` is its id, a space, and "inside" or "outside"."""
        id, _, dimensions = str(value).partition(" ")
        kept = {one.id: one for one in self.project.calculations.filter(calculator="junction")}[id]
        result = kept.calculate()
        psi = result.psi_outside if dimensions == "outside" else result.psi_inside
        self.draft.insert(path, {"name": kept.name, "psi": round(psi, 4)})
        self.focus = control_id(f"{path}.length")

    def do_count_basements(self, path: str, value: str) -> None:
        """Mark the heated basements as counted. With the value "add", first add their floor area and volume."""
        if not (uncounted := uncounted_basements(self.read())):
            return
        if value == "add":
            self.draft.put("floor_area", round(uncounted.floor_area, 2))
            self.draft.put("volume", round(uncounted.volume, 2))
        for index in uncounted.indices:
            self.draft.put(f"foundations.{index}.counted", True)

    def do_save(self, path: str, value: str) -> None:
        try:
            based_on = read(int, self.view["revision"])
            self.project = saving.revise_project(self.project, self.user, self.read(), based_on)
        except InputError as error:
            self.conflict = error.problems[0].code == "edit_conflict"
            raise
        self.draft.data = self.project.document  # a starter now has the id of its copy
        self.view["revision"], self.stored, self.notice = str(self.project.revision), True, "Saved."

    def do_save_variant(self, path: str, value: str) -> None:
        building = self.read()
        name = (
            building.name
            if building.name != self.project.building.name
            else f"{self.project.name[:190]} (variant)"
        )
        variant = saving.create_variant(self.project, self.user, name, building)
        self.redirect, self.stored = variant.get_absolute_url(), True
