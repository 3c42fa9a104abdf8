"""Calculations that are kept with a project, and opened again in their tool."""

import io
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.views.decorators.http import require_POST

from calc.engine.core.messages import sentence
from envelope.projects import saving
from envelope.projects.models import SavedCalculation
from envelope.web.codec import parse_json
from frontend.projects.extensions import project_or_404
from frontend.projects.views import reported, show
from frontend.tools.tool import Tool, ToolView, tools


def _tool(calculator: str) -> Tool | None:
    return next((tool for tool in tools().values() if tool.path == calculator), None)


def _row(kept: SavedCalculation) -> tuple[SavedCalculation, str, str]:
    """Return it with the title and the address of where it opens, if anywhere."""
    if tool := _tool(kept.calculator):
        return kept, tool.title, reverse("project-calculation", args=[kept.project_id, kept.id])
    return kept, kept.calculator, ""


@login_required
def calculations(request: HttpRequest, id: str) -> HttpResponse:
    project = project_or_404(request, id)
    kept = list(project.calculations.defer("document"))
    if request.method == "POST":
        for unwanted in (one for one in kept if one.id == request.POST.get("remove")):
            saving.drop_calculation(unwanted, request.user)
            messages.success(request, sentence("Removed “{calculation}”.", calculation=unwanted))
        return redirect(request.path)
    can_edit = project.can_edit(request.user)
    return show(request, "calculations", project=project, rows=list(map(_row, kept)), can_edit=can_edit)


@login_required
@require_POST
def keep(request: HttpRequest) -> HttpResponse:
    """Take a tool's draft. If it is refused, the tool still has it."""
    sent = request.POST
    project = project_or_404(request, "".join(filter(str.isprintable, sent.get("project", ""))))
    if (tool := tools().get(sent.get("tool", ""))) is None:
        raise Http404
    with reported(request):
        data = parse_json(io.BytesIO(sent.get("input", "").encode()))
        document = saving.read_calculation(tool.path, data, request.user)
        kept = saving.keep_calculation(project, request.user, tool.path, sent.get("name", ""), document)
        messages.success(
            request, sentence("“{calculation}” is kept with “{project}”.", calculation=kept, project=project)
        )
        return redirect("project-calculations", project.id)
    return redirect(f"tool-{tool.slug}")


@login_required
def reopen(request: HttpRequest, id: str, kept: str) -> HttpResponse:
    calculation = get_object_or_404(project_or_404(request, id).calculations, id=kept)
    if (tool := _tool(calculation.calculator)) is None:
        raise Http404
    tool_view: Any = tool.view or ToolView

    class Reopened(tool_view):
        kept = calculation

        def initial(self) -> dict[str, Any]:
            return calculation.document

    return Reopened.as_view(tool=tool)(request)
