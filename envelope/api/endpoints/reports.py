"""The report on an assembly or a project, its tables and its drawings."""

from collections.abc import Callable
from functools import partial
from typing import Any, get_args

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.views import APIView

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from envelope.assemblies.models import SavedAssembly
from envelope.projects.models import Project
from envelope.reports import files
from envelope.reports.content import Report
from envelope.reports.pdf import Paper
from envelope.reports.work import ToFile, report_work
from envelope.tasks.work import outcome_of


def _gives(extension: str, *parameters: OpenApiParameter) -> Callable[[Any], Any]:
    responses: Any = {(200, files.MEDIA_TYPES[extension]): OpenApiTypes.BINARY}
    return extend_schema(responses=responses, parameters=list(parameters))


class ReportView(APIView):
    costly = True
    model: Any = None  # of what the report is on
    report: Any = None  # or a function from a user and an id, which runs in the web process

    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        """The path names the format, whatever the Accept header says. A refusal is JSON."""
        return super().perform_content_negotiation(request, force=True)

    def file(self, id: str, to_file: ToFile) -> HttpResponse:
        user = self.request.user
        if self.report:
            return to_file(self.report(user, id))
        subject = get_object_or_404(self.model.objects.visible_to(user), id=id)
        return outcome_of(report_work(subject, user, to_file))


class ReportPdf(ReportView):
    @_gives(
        "pdf",
        OpenApiParameter(
            "paper", str, enum=get_args(Paper), description="By default A4, or Letter with `units=ip`."
        ),
    )
    def get(self, request: Request, id: str) -> HttpResponse:
        """The report on the latest revision."""
        paper: Any = request.GET.get("paper", files.usual_paper())
        if paper not in get_args(Paper):
            raise InputError("paper", "invalid_choice", "Choose one of: a4, letter.")
        return self.file(id, partial(files.pdf_file, paper=paper))


class ReportXlsx(ReportView):
    @_gives("xlsx")
    def get(self, request: Request, id: str) -> HttpResponse:
        """The report's tables and warnings, with a sheet for each section."""
        return self.file(id, files.xlsx_file)


class Drawings(ReportView):
    @_gives("zip")
    def get(self, request: Request, id: str) -> HttpResponse:
        """Every drawing of the report, as SVG."""
        return self.file(id, files.drawings_file)


class Drawing(ReportView):
    @_gives("svg")
    def get(self, request: Request, id: str, name: str) -> HttpResponse:
        """One drawing of the report, such as `section` or `heat-loss`. A 404 lists those that it has."""
        return self.file(id, partial(_drawing_file, name=name))


def _drawing_file(report: Report, name: str) -> HttpResponse:
    if not report.drawings:
        raise NotFound("This report has no drawings.")
    if name not in report.drawings:
        raise NotFound(sentence("This report's drawings are: {names}.", names=", ".join(report.drawings)))
    return files.svg_file(report, name)


_VIEWS = {
    "report.pdf": ReportPdf,
    "report.xlsx": ReportXlsx,
    "drawings.zip": Drawings,
    "drawings/<slug:name>.svg": Drawing,
}
urlpatterns = [
    path(f"{subjects}/<slug:id>/{file}", view.as_view(model=model))
    for subjects, model in (("assemblies", SavedAssembly), ("projects", Project))
    for file, view in _VIEWS.items()
]
