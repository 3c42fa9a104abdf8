"""`tasks/`: reports and imports that can be followed and cancelled."""

from datetime import datetime
from functools import partial
from typing import Annotated, Any, Literal

from django.db.models import QuerySet
from django.http import HttpResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_view
from msgspec import Meta
from rest_framework import mixins, viewsets
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse
from rest_framework.views import APIView

from calc.engine.core.errors import InputError, Problem, not_found
from calc.engine.core.messages import sentence
from calc.engine.core.reading import read
from calc.engine.core.results import Figures
from calc.engine.core.schema import Document, Name, about
from calc.engine.core.writing import write
from envelope.api.bodies import examples
from envelope.api.endpoints.exchange import EXAMPLE_CHOICES, ModelUpload, work_on_upload
from envelope.assemblies.models import SavedAssembly
from envelope.exchange.choices import ImportChoices
from envelope.exchange.work import import_work, preview_work
from envelope.projects.models import Project
from envelope.projects.resolving import project_named
from envelope.reports import files
from envelope.reports.pdf import Paper
from envelope.reports.work import ToFile, report_work
from envelope.tasks.models import Task
from envelope.tasks.running import cancel_task, start_task, tasks_of
from envelope.tasks.work import Work


class TaskRecord(Figures):
    id: str
    kind: Literal["report", "preview", "import"]
    name: str
    state: Literal["queued", "running", "done", "failed", "cancelled"]
    progress: Annotated[float, Meta(description="From 0 to 1, roughly.")]
    step: Annotated[str, Meta(description="What is being done, in words.")]
    errors: Annotated[list[Problem], Meta(description="Why it failed.")]
    created: datetime
    finished: datetime | None
    result: Annotated[
        dict[str, Any] | None,
        Meta(description="Once done, what `imports/` or `imports/accept/` gives. Lists leave it out."),
    ]


class ReportRequest(Document, kw_only=True):
    """Name either a project or a saved assembly."""

    project: Annotated[Name, about(description="The id of a project.")] | None = None
    assembly: Annotated[Name, about(description="The id of a saved assembly.")] | None = None
    file: Literal["report.pdf", "report.xlsx", "drawings.zip"] = "report.pdf"
    paper: Annotated[Paper | None, about(description="By default A4, or Letter with `units=ip`.")] = None

    def __post_init__(self) -> None:
        if bool(self.project) == bool(self.assembly):
            raise InputError("project", "conflict", "Name either a project or an assembly.")


def _record(task: Task, with_result: bool = False) -> dict[str, Any]:
    kind: Any = task.kind
    state: Any = task.state
    times = task.created, task.finished
    record = TaskRecord(
        task.id, kind, task.name, state, task.progress, task.step, task.problems, *times, None
    )
    return write(record) | {"result": task.result if with_result else None}


def _started(work: Work) -> Response:
    task = start_task(work)
    location = reverse("api:task-detail", [task.id])
    return Response(_record(task, with_result=True), 202, headers={"Location": location})


def _subject(asked: ReportRequest, user: Any) -> Project | SavedAssembly:
    if not asked.assembly:
        return project_named(asked.project or "", user)
    saved = SavedAssembly.objects.visible_to(user).filter(id=asked.assembly).first()
    if saved is None:
        raise not_found("assembly", "assembly", asked.assembly)
    return saved


class StartReport(APIView):
    costly = True

    @extend_schema(
        request=ReportRequest,
        responses={202: TaskRecord},
        examples=examples({"project": "the-id-of-a-project", "file": "report.pdf"}),
    )
    def post(self, request: Request) -> Response:
        """Start a report. A short one is done when the reply comes."""
        asked = read(ReportRequest, request.data)
        writers: dict[str, ToFile] = {
            "report.pdf": partial(files.pdf_file, paper=asked.paper or files.usual_paper()),
            "report.xlsx": files.xlsx_file,
            "drawings.zip": files.drawings_file,
        }
        return _started(report_work(_subject(asked, request.user), request.user, writers[asked.file]))


class StartPreview(APIView):
    parser_classes = [MultiPartParser]
    costly = True

    @extend_schema(request=ModelUpload, responses={202: TaskRecord})
    def post(self, request: Request) -> Response:
        """Start what `imports/` does. A small file has been read when the reply comes."""
        return _started(work_on_upload(request))


class StartImport(APIView):
    costly = True

    @extend_schema(request=ImportChoices, responses={202: TaskRecord}, examples=examples(EXAMPLE_CHOICES))
    def post(self, request: Request) -> Response:
        """Start what `imports/accept/` does. If it fails or is cancelled, nothing is stored."""
        choices = read(ImportChoices, request.data)
        return _started((preview_work if choices.dry_run else import_work)(choices, request.user))


_FILES: Any = {(200, files.MEDIA_TYPES[ending]): OpenApiTypes.BINARY for ending in ("pdf", "xlsx", "zip")}


@extend_schema_view(destroy=extend_schema(responses={204: None}, description="Stop a task and delete it."))
class Tasks(mixins.DestroyModelMixin, viewsets.GenericViewSet):
    queryset = Task.objects.none()
    search_fields = ["name"]
    filterset_fields = ["kind", "state"]

    def get_queryset(self) -> QuerySet[Task]:
        return tasks_of(self.request.user)

    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        """A download is what it is, whatever the Accept header says. A refusal is JSON."""
        return super().perform_content_negotiation(request, force=True)

    @extend_schema(responses=TaskRecord)
    def list(self, request: Request) -> Response:
        """Your tasks, the newest first. Each is kept for an hour after it has ended."""
        page = self.paginate_queryset(self.filter_queryset(self.get_queryset()))
        return self.get_paginated_response([_record(task) for task in page or ()])

    @extend_schema(responses=TaskRecord)
    def retrieve(self, request: Request, pk: str) -> Response:
        """A task's state and progress, and an import's result once it is done."""
        return Response(_record(self.get_object(), with_result=True))

    @extend_schema(request=None, responses=TaskRecord)
    def cancel(self, request: Request, pk: str) -> Response:
        """Stop a task. One that has already ended stays as it is."""
        task = self.get_object()
        cancel_task(task)
        return Response(_record(task, with_result=True))

    @extend_schema(responses=_FILES)
    def download(self, request: Request, pk: str) -> HttpResponse:
        """The file of a finished report, with its own media type and name."""
        task = self.get_object()
        if task.kind != "report":
            raise InputError("", "not_applicable", "Only a report has a file. Read this task's “result”.")
        if task.state != "done":
            raise InputError(
                "",
                "not_done",
                sentence("This task has no file, because its state is “{state}”.", state=task.state),
            )
        return HttpResponse(bytes(task.content), headers=task.headers)


urlpatterns = [
    path("tasks/", Tasks.as_view({"get": "list"}), name="task-list"),
    path("tasks/reports/", StartReport.as_view(), name="start-report"),
    path("tasks/imports/", StartPreview.as_view(), name="start-preview"),
    path("tasks/imports/accept/", StartImport.as_view(), name="start-import"),
    path("tasks/<slug:pk>/", Tasks.as_view({"get": "retrieve", "delete": "destroy"}), name="task-detail"),
    path("tasks/<slug:pk>/cancel/", Tasks.as_view({"post": "cancel"}), name="task-cancel"),
    path("tasks/<slug:pk>/download/", Tasks.as_view({"get": "download"}), name="task-download"),
]
