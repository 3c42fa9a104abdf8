"""How a feature joins a project: as a page among its tabs, or as a download.

A page finds its project with `project_or_404`, and starts with `{% load projects %}{% project_header project %}`.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404

from calc.engine.core.discovery import declared
from envelope.projects.models import Project


@dataclass(frozen=True)
class ProjectTab:
    """Declared in `frontend.<package>.urls`, as `PROJECT_TABS`. The route takes the project's id."""

    url_name: str
    title: str
    order: int


@dataclass(frozen=True)
class ProjectDownload:
    """An entry of the Export menu, declared in `frontend.<package>.downloads`, as `PROJECT_DOWNLOADS`.

    `respond` gets the saved project, and may raise `InputError`.
    """

    slug: str
    title: str
    order: int
    respond: Callable[[HttpRequest, Project], HttpResponse]
    report: Mapping[str, str] | None = (
        None  # what to ask `tasks/reports/` for, so that the page shows progress
    )


@cache  # the declarations are found once, as bundled data is read once
def project_tabs() -> list[ProjectTab]:
    return sorted(declared("frontend", "PROJECT_TABS", "urls"), key=lambda tab: tab.order)


@cache
def project_downloads() -> dict[str, ProjectDownload]:
    found = declared("frontend", "PROJECT_DOWNLOADS", "downloads")
    return {download.slug: download for download in sorted(found, key=lambda download: download.order)}


def project_or_404(request: HttpRequest, id: str) -> Project:
    return get_object_or_404(Project.objects.visible_to(request.user), id=id)
