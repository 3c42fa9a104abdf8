"""The list of runs, one run with its progress or result, and the form for a year by the hour."""

from typing import Annotated, Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.mixins import LoginRequiredMixin
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh

from calc import runs
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.schema import Noun, about
from calc.engine.transient.options import Facing
from calc.models import Run
from calc.sweeper import KEPT_DAYS
from envelope.assemblies.design import Design
from envelope.assemblies.gallery import FIRST_STARTER
from envelope.plans.planning import project_of_run
from envelope.runs.download import run_table
from envelope.runs.kinds.hourly import EXAMPLE_YEAR, SOME, HourlyRequest
from envelope.runs.starting import kinds, start_run
from envelope.web.rate_limits import costly, spend
from frontend.live.views import LiveView
from frontend.runs.pages import result_pages

_RUNS_PER_PAGE = 30


def _own(request: HttpRequest, id: str) -> Run:
    return get_object_or_404(Run.objects.visible_to(request.user), id=id)


@login_required
def run_list(request: HttpRequest) -> HttpResponse:
    page = Paginator(Run.objects.visible_to(request.user), _RUNS_PER_PAGE).get_page(request.GET.get("page"))
    rows = [(run, kinds()[run.kind].title) for run in page]
    context = {"page": page, "rows": rows, "kept_days": KEPT_DAYS, "section": "runs"}
    return render(request, "frontend/runs/list.html", context)


@login_required
def run_page(request: HttpRequest, id: str) -> HttpResponse:
    run = _own(request, id)
    project = project_of_run(run, request.user)
    context = {"run": run, "kind": kinds()[run.kind].title, "project": project, "section": "runs"}
    if run.result:
        shown = result_pages()[run.kind]
        context |= {"result": run.result, "result_template": shown.template, **shown.context(run, request)}
    return render(request, "frontend/runs/run.html", context)


def progress(request: HttpRequest, id: str) -> HttpResponse:
    """The bar alone. Once the run has ended or gone, the page that asked is loaded again."""
    run = Run.objects.visible_to(request.user).active().filter(id=id).first()
    return (
        render(request, "frontend/runs/progress.html", {"run": run}) if run else HttpResponseClientRefresh()
    )


@login_required
@require_POST
def cancel(request: HttpRequest, id: str) -> HttpResponse:
    runs.cancel(_own(request, id))
    return redirect("run", id)


@login_required
def delete(request: HttpRequest, id: str) -> HttpResponse:
    run = _own(request, id)
    if request.method != "POST":
        return render(request, "frontend/runs/delete.html", {"run": run, "section": "runs"})
    run.delete()
    messages.success(request, sentence("Deleted “{name}”.", name=run))
    return redirect("runs")


@login_required
@costly
def table(request: HttpRequest, id: str) -> HttpResponseBase:
    try:
        return run_table(_own(request, id), request.GET.get("case"))
    except InputError as error:
        messages.error(request, error.problems[0].message)
        return redirect("run", id)


class HourlyForm(HourlyRequest, kw_only=True):
    """On the page there are always lists."""

    assemblies: Annotated[tuple[Design, ...], SOME, about(row=Noun("Assembly", "assembly"))]
    facings: Annotated[tuple[Facing, ...], SOME, about(row=Noun("Facing", "facing"))]


class NewRun(LoginRequiredMixin, LiveView):
    document = HourlyForm
    template_name = "frontend/runs/new.html"
    title = "New run"
    section = "runs"

    def initial(self) -> dict[str, Any]:
        asked = self.request.GET
        return {
            "kind": "hourly",
            "assemblies": [asked.get("assembly") or FIRST_STARTER],
            "climate": asked.get("climate") or EXAMPLE_YEAR["climate"],
            "facings": [{"azimuth": azimuth} for azimuth in (0, 90, 180, 270)],
        }

    def results(self, form: HourlyForm) -> dict[str, Any]:
        return {"count": len(form.assemblies) * (len(form.facings) if form.sun else 1)}

    def do_start(self, path: str, value: str) -> None:
        spend(self.request, costly=True)
        self.redirect, self.stored = reverse("run", args=[start_run(self.read(), self.user).pk]), True
