"""How an analysis joins the editor: as a tab with a figure in the strip, or as a download."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any

from django.http import HttpRequest, HttpResponse

from calc.engine.core.discovery import declared
from envelope.assemblies.models import SavedAssembly
from envelope.headline import Headline
from envelope.studies.study import Study, attempt


@dataclass(frozen=True)
class Tab:
    """Declared in a module of `frontend.editor.tabs`, as `TABS`.

    The template gets `form`, `study` and what `panel` returns, as `panel`; a "drawing" there replaces the
    section. Either function may raise `InputError`, which is then shown in place of its result alone.
    """

    slug: str
    title: str
    order: int
    template: str
    panel: Callable[[Study], dict[str, Any]]
    headline: Callable[[Study], Headline] | None = None
    headline_label: str = ""


@dataclass(frozen=True)
class Download:
    """An entry of the Export menu, declared in `frontend.<package>.downloads`, as `ASSEMBLY_DOWNLOADS`.

    `respond` gets the design as it stands, and the saved assembly if the design is exactly its latest revision.
    """

    slug: str
    title: str
    order: int
    respond: Callable[[HttpRequest, Study, SavedAssembly | None], HttpResponse]
    can_be_followed: bool = False  # `respond` answers a form that has `follow` with a task, not the file


def tabs() -> dict[str, Tab]:
    return {
        tab.slug: tab for tab in sorted(declared("frontend.editor.tabs", "TABS"), key=lambda tab: tab.order)
    }


@cache  # the search lists every package of pages, which would add a tenth to each edit
def downloads() -> dict[str, Download]:
    found = declared("frontend", "ASSEMBLY_DOWNLOADS", "downloads")
    return {download.slug: download for download in sorted(found, key=lambda download: download.order)}


def headlines(study: Study | None) -> list[tuple[Tab, Headline]]:
    return [
        (tab, attempt(tab.headline, study) if study else Headline("–"))
        for tab in tabs().values()
        if tab.headline
    ]
