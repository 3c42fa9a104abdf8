from functools import partial
from typing import NamedTuple

from django.http import HttpRequest, HttpResponse, JsonResponse

from calc.engine.core.errors import InputError
from calc.engine.core.writing import write
from envelope.assemblies.models import SavedAssembly
from envelope.reports import files
from envelope.reports.pdf import Paper
from envelope.reports.work import ToFile, report_work, study_report_work
from envelope.studies.study import Study
from envelope.tasks.running import start_task
from envelope.tasks.work import outcome_of
from frontend.editor.extensions import Download
from frontend.projects.extensions import ProjectDownload


class _Entry(NamedTuple):
    slug: str
    title: str
    order: int
    to_file: ToFile
    request: dict[str, str]  # the same file, in the API's words


def _pdf(paper: Paper, title: str, order: int) -> _Entry:
    request = {"file": "report.pdf", "paper": paper}
    return _Entry(f"report-{paper}", title, order, partial(files.pdf_file, paper=paper), request)


_ENTRIES = (
    _pdf("a4", "Report (PDF, A4)", 10),
    _pdf("letter", "Report (PDF, Letter)", 11),
    _Entry("tables", "Tables (XLSX)", 20, files.xlsx_file, {"file": "report.xlsx"}),
    _Entry("drawings", "Drawings (SVG, zipped)", 30, files.drawings_file, {"file": "drawings.zip"}),
)


def _for_assembly(entry: _Entry) -> Download:
    def respond(request: HttpRequest, study: Study, saved: SavedAssembly | None) -> HttpResponse:
        work = study_report_work(study, saved, request.user, entry.to_file)
        if "follow" not in request.POST or not request.user.is_authenticated:
            return outcome_of(work)
        try:
            task = start_task(work)
        except InputError as error:
            return JsonResponse({"errors": [write(problem) for problem in error.problems]}, status=400)
        return JsonResponse({"id": task.id, "state": task.state, "errors": task.errors}, status=202)

    return Download(entry.slug, entry.title, entry.order, respond, can_be_followed=True)


def _for_project(entry: _Entry) -> ProjectDownload:
    return ProjectDownload(
        entry.slug,
        entry.title,
        entry.order,
        lambda request, project: outcome_of(report_work(project, request.user, entry.to_file)),
        entry.request,
    )


ASSEMBLY_DOWNLOADS = tuple(map(_for_assembly, _ENTRIES))
PROJECT_DOWNLOADS = tuple(map(_for_project, _ENTRIES))
