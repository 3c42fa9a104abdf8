"""What the pages of a project share. `{% load projects %}`."""

from typing import Any

from django import template

from envelope.projects.models import Project
from envelope.studies.code import code_verdict, line_verdict
from frontend.live.views import LiveView
from frontend.projects.extensions import project_downloads, project_tabs

register = template.Library()
register.filter(code_verdict)
register.filter(line_verdict)


@register.inclusion_tag("frontend/projects/header.html", takes_context=True)
def project_header(context: Any, project: Project, unsaved: bool = False) -> dict[str, Any]:
    """The project's name, menus and tabs."""
    request, page = context["request"], context.get("page")
    return {
        "project": project,
        "is_editable": isinstance(page, LiveView) and not page.read_only,
        "role": project.role_of(request.user),
        "tabs": project_tabs(),
        "current": request.resolver_match.url_name,
        "downloads": project_downloads().values(),
        "unsaved": unsaved,
    }


@register.simple_tag(takes_context=True)
def editable_projects(context: Any) -> Any:
    return Project.objects.editable_by(context["request"].user).only("name")
