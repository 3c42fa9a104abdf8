"""The import page. Its draft is the user's choices, and holds the file that was read as a token."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

import msgspec
from django.contrib import messages
from django.urls import reverse
from msgspec.structs import replace

from calc.engine.core import limits
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.reading import read
from calc.engine.core.writing import write
from calc.engine.files.text import ENCODINGS
from envelope.exchange.choices import ImportChoices, LayerMatch
from envelope.exchange.preview import ImportPreview
from envelope.exchange.work import Imported, import_work, preview_work
from envelope.tasks.running import start_task, tasks_of
from envelope.tasks.work import outcome_of
from frontend.live.views import LiveView

_FORMATS = {"idf": "IDF", "epjson": "epJSON", "gbxml": "gbXML", "ifc": "IFC", "envelope": "Envelope file"}
_TYPED = ("name", "climate", "surface_u_value", "opening_u_value")


class ImportPage(LiveView):
    document = ImportChoices
    template_name = "frontend/exchange/import.html"
    page_template = "frontend/exchange/page.html"
    title = "Import"
    section = "assemblies"

    def initial(self) -> dict[str, Any]:
        return {"token": ""}

    def results(self, document: ImportChoices) -> dict[str, Any]:
        if not document.token or self.view.get("task"):
            return {}
        return {"preview": outcome_of(preview_work(document, self.user))}

    def context(self, results: dict[str, Any]) -> dict[str, Any]:
        if not results:
            with suppress(InputError):  # the preview stays while a typed field is bad
                results = self.results(self._clicked())
        upload = {"encodings": ENCODINGS, "most_bytes": limits.MODEL_BYTES}
        return upload | (_presented(results["preview"]) if results else {})

    def _clicked(self) -> ImportChoices:
        return read(ImportChoices, {key: value for key, value in self.data().items() if key not in _TYPED})

    def do_load(self, path: str, token: str) -> None:
        """Start from what the preview of a new file proposes."""
        self.draft.data = self.initial()
        self.stored = not token
        preview = self.results(ImportChoices(token=str(token))).get("preview")
        if preview:
            project = preview.project
            named = {"name": project.name, "climate": project.climate} if project else {}
            self.draft.data = {"token": token, **named}

    def do_include(self, position: str, ticked: bool) -> None:
        self._mark("leave_out", position, not ticked)

    def do_include_all(self, path: str, ticked: bool) -> None:
        own = [at for at, assembly in enumerate(self._preview().assemblies) if assembly.mirror_of is None]
        self.draft.put("leave_out", [] if ticked else own)

    def do_reverse(self, position: str, ticked: bool) -> None:
        self._mark("reverse", position, ticked, _reversed(self._preview()))

    def do_stated_u(self, position: str, ticked: bool) -> None:
        self._mark("stated_u", position, ticked)

    def do_heated(self, position: str, ticked: bool) -> None:
        project = self._preview().project
        unheated = [at for at, space in enumerate(project.spaces if project else ()) if not space.heated]
        with self._order_following():
            self._mark("unheated", position, not ticked, unheated)

    def do_as_labelled(self, position: str, believed: str) -> None:
        as_labelled = [at for at, row in enumerate(self._preview().contradictions) if row.as_labelled]
        with self._order_following():
            self._mark("as_labelled", position, bool(believed), as_labelled)

    @contextmanager
    def _order_following(self) -> Iterator[None]:
        """Moving the heated side turns some assemblies. Those that the user has ticked by hand turn too."""
        if (chosen := self._clicked().reverse) is None:
            yield
            return
        before = _reversed(self._preview(reverse=None))
        yield
        turned = before ^ _reversed(self._preview(reverse=None))
        self.draft.put("reverse", sorted(set(chosen) ^ turned))

    def _preview(self, **changes: Any) -> ImportPreview:
        return outcome_of(preview_work(replace(self._clicked(), **changes), self.user))

    def _mark(self, field: str, position: str, listed: bool, proposed: Iterable[int] = ()) -> None:
        """A list stays open, and follows the preview, until the user first changes it."""
        chosen, one = getattr(self._clicked(), field), {read(int, position)}
        marked = set(proposed if chosen is None else chosen)
        self.draft.put(field, sorted(marked | one if listed else marked - one))

    def do_material(self, name: str, material: str) -> None:
        self._match(name, {"material": material} if material else None)

    def do_use(self, name: str, use: str) -> None:
        self._match(name, {"use": use})

    def _match(self, name: str, choice: dict[str, str] | None) -> None:
        matches = [match for match in self._clicked().matches if match.name != name]
        matches += [read(LayerMatch, {"name": name, **choice})] if choice else []
        self.draft.put("matches", [write(match) for match in matches])

    def do_accept(self, path: str, value: str) -> None:
        if self.view.get("task"):  # the second half of a double click
            return
        work = import_work(self.read(), self.user)
        if work.needs_child:
            self.view["task"] = start_task(work).id
        else:
            self._leave_for(outcome_of(work))

    def do_follow(self, path: str, value: str) -> None:
        """Act on the end of the task that `do_accept` started. Unless it is done, the preview comes back."""
        id = self.view.pop("task", "")
        task = tasks_of(self.user).filter(id=id, kind="import").first() if id.isprintable() else None
        if task is None or task.is_active:
            message = "It is not known how the import ended. Look under Projects before you accept again."
            raise InputError("", "not_done", message)
        if task.problems:
            raise InputError.of(task.problems)
        if task.result:
            self._leave_for(msgspec.convert(task.result, Imported))
        else:
            self.notice = "The import was cancelled, and nothing was stored."

    def _leave_for(self, imported: Imported) -> None:
        assemblies, project = imported.assemblies, imported.project
        if project and len(assemblies) == 1:
            message = sentence("Imported “{name}” with 1 assembly.", name=project.name)
        elif project:
            message = sentence(
                "Imported “{name}” with {count} assemblies.", name=project.name, count=len(assemblies)
            )
        elif len(assemblies) == 1:
            message = "Imported 1 assembly."
        else:
            message = sentence("Imported {count} assemblies.", count=len(assemblies))
        messages.success(self.request, message)
        self.redirect = reverse("project", args=[project.id]) if project else reverse("assemblies")
        self.draft.data, self.stored = self.initial(), True


def _reversed(preview: ImportPreview) -> set[int]:
    return {at for at, each in enumerate(preview.assemblies) if each.reverse and each.mirror_of is None}


def _presented(preview: ImportPreview) -> dict[str, Any]:
    skipped = defaultdict(list)
    for part in preview.skipped:
        skipped[part.kind, part.reason].append(part.name)
    notices = (*preview.warnings, *(preview.project.warnings if preview.project else ()))
    selected = [assembly for assembly in preview.assemblies if assembly.selected]
    return {
        "preview": preview,
        "format": _FORMATS[preview.format],
        "fixed": preview.format == "envelope",
        "selected": len(selected),
        "blocked": sum(bool(assembly.problem) for assembly in selected),
        "unmatched": sum(match.use is None for match in preview.matches),
        "gross_area": sum(element.area for element in preview.project.elements) if preview.project else 0,
        "skipped": [(kind, reason, names) for (kind, reason), names in skipped.items()],
        "codes": {notice.code for notice in notices},
    }
