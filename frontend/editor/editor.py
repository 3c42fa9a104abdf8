"""The editor page, for a new, a saved or a shared assembly."""

import copy
from contextlib import suppress
from functools import cached_property
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.mixins import LoginRequiredMixin
from django.contrib.auth.views import redirect_to_login
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.decorators import method_decorator

from calc.engine.core.errors import InputError, within
from calc.engine.core.messages import sentence
from calc.engine.core.reading import read
from calc.engine.core.writing import write
from calc.engine.model.material import material_uses, with_library
from envelope.assemblies import presets, saving
from envelope.assemblies.climates import check_climate, has_private_hours, with_copied_climate
from envelope.assemblies.design import Design
from envelope.assemblies.gallery import FIRST_STARTER, starters
from envelope.assemblies.models import Revision, SavedAssembly
from envelope.assemblies.setting import design_settings
from envelope.drawings.assembly import section_drawing
from envelope.studies.study import Study
from frontend.editor.comparison import add_to_comparison
from frontend.editor.extensions import Tab, downloads, headlines, tabs
from frontend.editor.rows import layer_rows
from frontend.live.views import LiveView, UserChange
from frontend.live.widgets import control_id
from materials.library import library_values

_NEW_LAYERS: dict[str, dict[str, Any]] = {"air": {"thickness": 0.025, "air": {}}, "own": {}}


class Editor(LiveView):
    document = Design
    template_name = "frontend/editor/editor.html"
    title = "Editor"
    section = "editor"
    row_numbers = {
        "layers": " ".join(
            f"{setting.name}.{setting.layer_number}" for setting in design_settings() if setting.layer_number
        )
    }
    saved: Any = None

    def initial(self) -> dict[str, Any]:
        start = self.request.GET.get("start", FIRST_STARTER)
        if start == "blank":
            return {"layers": []}
        if start not in starters():
            raise Http404
        return write(starters()[start].design)

    @property
    def tab(self) -> Tab:
        return tabs().get(self.view.get("tab", ""), next(iter(tabs().values())))

    def results(self, design: Design) -> dict[str, Any]:
        study = Study(design, self.user)
        with within("", replacing="assembly"):
            results = {"study": study, "steady": study.steady, "updated": self._updated(design)}
        try:
            results["panel"] = self.tab.panel(study)
        except InputError as error:
            results["obstacles"] = error.moved("assembly", "").problems
        return results

    def context(self, results: dict[str, Any]) -> dict[str, Any]:
        study = results.get("study")
        return {
            "rows": layer_rows(self.form["layers"], study, self.view.get("open", ""), self.read_only),
            "strip": headlines(study),
            "drawing": study and (results.get("panel", {}).get("drawing") or section_drawing(study.assembly)),
            "tabs": tuple(tabs().values()),
            "downloads": tuple(downloads().values()),
            "saved": self.saved,
            "quiet": not len(self.form["layers"]),  # an empty page is a beginning, not an error
        }

    def _refreshed(self, design: Design) -> Design:
        ids = {use.material for use in material_uses(design) if use.material}
        return with_library(design, library_values(self.user, ids), refresh=True)

    def _updated(self, design: Design) -> Study | None:
        """Return the design with today's library values, if they differ and it can take them."""
        if self.read_only or self.view.get("up_to_date"):
            return None
        with suppress(InputError):
            if (refreshed := self._refreshed(design)) == design:
                self.view["up_to_date"] = "yes"
            elif (study := Study(refreshed, self.user)).steady:
                return study
        return None

    def apply(self, change: UserChange) -> None:
        # Typing brings in no old values, and comparing with the library at each key would add a seventh to it.
        if change.action != "enter":
            self.view.pop("up_to_date", None)
        super().apply(change)

    def do_update_library(self, path: str, value: str) -> None:
        self.draft.data = write(self._refreshed(self.read()))

    def _append(self, layer: dict[str, Any]) -> str:
        """Add an innermost layer, and return its path."""
        layers = self.draft.get("layers")
        path = f"layers.{len(layers) if isinstance(layers, list) else 0}"
        self.draft.insert(path, copy.deepcopy(layer))
        return path

    def do_add_material(self, _: str, material: str) -> None:
        path = self._append({})
        self.draft.enter(f"{path}.material", material)
        self.focus = control_id(f"{path}.thickness")

    def do_add_layer(self, _: str, kind: str) -> None:
        path = self._append(_NEW_LAYERS[kind])
        self.view["open"] = path
        self.focus = control_id(f"{path}.{'name' if kind == 'own' else 'thickness'}")

    def do_framing_layout(self, path: str, name: str) -> None:
        layout = presets.value_of(presets.FRAMING_LAYOUTS, name)
        self.draft.put(path, dict(layout))
        self.draft.enter(f"{path}.material", layout["material"])

    def do_lumber(self, path: str, name: str) -> None:
        self.draft.put(path, presets.value_of(presets.LUMBER_DEPTHS, name))

    def do_move(self, path: str, value: str) -> None:
        super().do_move(path, value)
        self.view["open"] = self.focus.removeprefix(control_id("")) if self.view.get("open") == path else ""

    def do_remove(self, path: str, value: str) -> None:
        super().do_remove(path, value)
        if path.rpartition(".")[0] == "layers":
            self.view["open"], self.focus = "", "add-layer"

    def do_compare(self, path: str, value: str) -> None:
        add_to_comparison(self.request, self.read(), self.user)
        self.redirect = reverse("compare")

    def to_save(self) -> Design:
        """Return the design as the signed-in user may store it."""
        design = self.read()
        check_climate(design, self.request.user, self.saved.design if self.saved else None)
        return design

    def do_save(self, path: str, value: str) -> None:
        """Save as a new assembly. A visitor signs in first, and finds the draft waiting."""
        if not self.request.user.is_authenticated:
            self.read()  # a bad field is shown before anyone is sent to sign in
            messages.info(self.request, "Your design will wait for you. Sign in, then press Save again.")
            self.redirect = redirect_to_login(self.request.headers.get("X-Page", "/"))["Location"]
            return
        design = self.to_save()
        create = (
            saving.duplicate_assembly
            if self.saved and design.name == self.saved.design.name
            else saving.create_assembly
        )
        saved = create(self.request.user, design)
        messages.success(self.request, sentence("Saved “{assembly}”.", assembly=saved))
        self.redirect, self.stored = saved.get_absolute_url(), True


class SavedEditor(LoginRequiredMixin, Editor):
    """`?revision=` opens an earlier revision, which saving restores as the next."""

    @cached_property
    def saved(self) -> Any:
        """None if it was deleted while its page was open. The draft then carries on as a new assembly."""
        found = SavedAssembly.objects.visible_to(self.request.user).filter(id=self.kwargs["id"]).first()
        if found is None and self.request.method != "POST":
            raise Http404
        return found

    def context(self, results: dict[str, Any]) -> dict[str, Any]:
        if not self.saved:
            self.notice = "This assembly has been deleted. Saving makes a new one."
        return super().context(results)

    def initial(self) -> dict[str, Any]:
        self.title, number = self.saved.name, self.request.GET.get("revision", "")
        if not number:
            return self.saved.document
        if not (number.isdecimal() and len(number) < 10):
            raise Http404
        self.notice = sentence("This is revision {number}. Saving makes it the latest.", number=number)
        return get_object_or_404(Revision, assembly=self.saved, number=int(number)).document

    def initial_view(self) -> dict[str, str]:
        return {"revision": str(self.saved.revision)}

    def do_revise(self, path: str, value: str) -> None:
        if not self.saved:
            self.do_save(path, value)
            return
        self.saved = saving.revise_assembly(self.saved, self.to_save(), read(int, self.view["revision"]))
        self.view["revision"], self.stored = str(self.saved.revision), True
        self.notice = sentence("Saved as revision {revision}.", revision=self.saved.revision)
        if "revision" in self.request.GET:
            self.redirect = self.saved.get_absolute_url()

    def do_share(self, path: str, value: str) -> None:
        if self.saved:
            saving.share_assembly(self.saved, value == "open")
            self.focus = "share-link" if value == "open" else "share-open"


@method_decorator(login_not_required, name="dispatch")
class SharedEditor(Editor):
    """Anyone with the link can look at the latest revision, and save a copy."""

    read_only = True

    @cached_property
    def saved(self) -> SavedAssembly:
        return get_object_or_404(SavedAssembly, share_key=self.kwargs["key"])

    @property
    def user(self) -> Any:
        return self.saved.owner

    def initial(self) -> dict[str, Any]:
        self.title = self.saved.name
        return self.saved.document

    def read(self) -> Design:
        return self.saved.design  # never the visitor's draft, which could name the owner's other things

    def to_save(self) -> Design:
        if has_private_hours(self.read(), self.user, self.request.user):
            messages.info(
                self.request,
                "Your copy has the climate's monthly figures. The weather file stays with its owner, "
                "so results by the hour can differ until you upload your own.",
            )
        return with_copied_climate(self.read(), self.user, self.request.user)
