"""The pages around a building: the list, a first building, variants, sharing and downloads."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.views import redirect_to_login
from django.core.paginator import Paginator
from django.db.models import Count
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.units.quantity import current_system
from calc.engine.core.writing import write
from envelope.drawings.building import loss_chart
from envelope.projects import saving
from envelope.projects.first_building import FIRST_BOXES, Box, box_building, box_problems, example_building
from envelope.projects.models import MEMBER_ROLES, Member, Project
from envelope.projects.resolving import draft_input, result_of
from envelope.projects.variants import compare_variants
from envelope.runs.kinds.building_year import BuildingYearRequest
from envelope.runs.starting import start_run
from envelope.web.rate_limits import costly
from frontend.live.views import LiveView
from frontend.projects.extensions import project_downloads, project_or_404

_FIGURES = {
    "heat_loss_coefficient": "Heat loss coefficient",
    "design_load": "Design load",
    "heating_energy": "Yearly heating, monthly balance",
    "degree_day_energy": "Yearly heating, degree-days",
}


@contextmanager
def reported(request: HttpRequest) -> Iterator[None]:
    """Show the block's input error on the next page, and carry on."""
    try:
        yield
    except InputError as error:
        messages.error(request, " ".join(problem.message for problem in error.problems[:3]))


def show(request: HttpRequest, template: str, **context: Any) -> HttpResponse:
    return render(request, f"frontend/projects/{template}.html", context | {"section": "projects"})


def projects(request: HttpRequest) -> HttpResponse:
    text = "".join(filter(str.isprintable, request.GET.get("search", "")))
    found = (
        Project.objects.visible_to(request.user)
        .filter(base=None, name__icontains=text)
        .select_related("owner")
    )
    found = found.annotate(variant_count=Count("variants")).order_by("-updated", "id")
    return show(request, "list", page=Paginator(found, 24).get_page(request.GET.get("page")), search=text)


class NewProject(LiveView):
    document = Box
    template_name = "frontend/projects/new.html"
    page_template = "frontend/projects/live.html"
    title = "New project"
    section = "projects"

    def initial(self) -> dict[str, Any]:
        return write(FIRST_BOXES[current_system()])

    def results(self, box: Box) -> dict[str, Any]:
        with box_problems(box):
            result = result_of(draft_input(box_building(box), self.user))
        return {"result": result, "chart": loss_chart(result, 560)}

    def do_create(self, path: str, value: str) -> None:
        """A visitor signs in first, and finds the form as it was."""
        box = self.read()
        if not self.user.is_authenticated:
            self.redirect = redirect_to_login(self.request.path)["Location"]
            return
        with box_problems(box):
            project = saving.create_project(self.user, box_building(box))
        self.redirect, self.stored = project.get_absolute_url(), True


@login_required
def copy_example(request: HttpRequest) -> HttpResponse:
    if request.method == "POST":
        with reported(request):
            return redirect(saving.create_project(request.user, example_building()))
    return redirect("projects")


@login_required
def variants(request: HttpRequest, id: str) -> HttpResponse:
    project = project_or_404(request, id)
    if request.method == "POST":
        with reported(request):
            variant = saving.create_variant(project, request.user, request.POST.get("name", ""))
            messages.success(
                request,
                sentence(
                    "“{variant}” is a copy of “{project}”. Change it here, save, and compare under Variants.",
                    variant=variant,
                    project=project,
                ),
            )
            return redirect(variant)
    comparison = compare_variants(project)
    rows = [(title, field, _changes(comparison.variants, field)) for field, title in _FIGURES.items()]
    can_edit = project.can_edit(request.user)
    return show(request, "variants", project=project, comparison=comparison, rows=rows, can_edit=can_edit)


def _changes(variants: Any, field: str) -> list[tuple[Any, str]]:
    """Pair each variant with its change from the first."""
    base, *others = (getattr(variant, field) for variant in variants)
    changes = [
        f"{value / base - 1:+z.1%}".replace("-", "−") if base and value is not None else ""
        for value in others
    ]
    return list(zip(variants, ["", *changes], strict=True))


@login_required
def sharing(request: HttpRequest, id: str) -> HttpResponse:
    project, username = project_or_404(request, id), request.POST.get("username", "").strip()
    if request.method == "POST":
        role = request.POST.get("role")
        with reported(request):
            saving.share_project(project, request.user, username, role if role in MEMBER_ROLES else None)
            return redirect(request.path if project.role_of(request.user) else "projects")
    members = Member.objects.filter(project=project.root_id).select_related("user")
    return show(request, "sharing", project=project, members=members, username=username)


@login_required
@require_POST
def start_year(request: HttpRequest, id: str) -> HttpResponse:
    project = project_or_404(request, id)
    with reported(request):
        return redirect("run", start_run(BuildingYearRequest(project.id), request.user).pk)
    return redirect(project)


@login_required
@require_POST
def duplicate(request: HttpRequest, id: str) -> HttpResponse:
    project = project_or_404(request, id)
    with reported(request):
        project = saving.copy_project(project, request.user)
    return redirect(project)


@login_required
def delete(request: HttpRequest, id: str) -> HttpResponse:
    project = project_or_404(request, id)
    if request.method != "POST":
        return show(request, "delete", project=project)
    with reported(request):
        saving.delete_project(project, request.user)
        messages.success(request, sentence("Deleted “{project}”.", project=project))
        return redirect("project-variants", project.base_id) if project.base_id else redirect("projects")
    return redirect("project-variants", project.id)


@login_required
@costly
def download(request: HttpRequest, id: str, slug: str) -> HttpResponse:
    project = project_or_404(request, id)
    if slug not in project_downloads():
        raise Http404
    with reported(request):
        return project_downloads()[slug].respond(request, project)
    return redirect(project)
