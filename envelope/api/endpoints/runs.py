"""`runs/`: calculations too long for a request."""

from datetime import datetime
from typing import Annotated, Any, Literal

from django.db.models import QuerySet
from django.http import StreamingHttpResponse
from django.urls import path, re_path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import (
    OpenApiExample,
    OpenApiParameter,
    PolymorphicProxySerializer,
    extend_schema,
    extend_schema_view,
)
from msgspec import Meta
from rest_framework import mixins, viewsets
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse

from calc import runs
from calc.engine.core.results import Figures
from calc.engine.core.units.quantity import current_system
from calc.engine.core.writing import write
from calc.ids import ID_PATTERN
from calc.models import Run
from envelope.runs.download import run_table
from envelope.runs.starting import kinds, read_request, start_run
from envelope.web.rate_limits import spend


class RunRecord(Figures):
    id: str
    kind: str
    name: str
    state: Literal["queued", "running", "done", "failed", "cancelled"]
    progress: Annotated[float, Meta(description="From 0 to 1.")]
    error: Annotated[str | None, Meta(description="Why it failed.")]
    created: datetime
    finished: datetime | None
    result: Annotated[
        dict[str, Any] | None, Meta(description="That of its kind, once done. Lists leave it out.")
    ]


def _record(run: Run, with_result: bool = False) -> dict[str, Any]:
    result = write(run.result, current_system()) if with_result and run.result else None
    state: Any = run.state
    record = RunRecord(
        run.pk, run.kind, run.name, state, run.progress, run.error or None, run.created, run.finished, result
    )
    return write(record)


_REQUESTS = PolymorphicProxySerializer(
    "RunRequest", {name: kind.request for name, kind in kinds().items()}, "kind"
)
_EXAMPLES = [OpenApiExample(kind.title, dict(kind.example), request_only=True) for kind in kinds().values()]


@extend_schema_view(destroy=extend_schema(responses={204: None}, description="Stop a run and delete it."))
class Runs(mixins.DestroyModelMixin, viewsets.GenericViewSet):
    queryset = Run.objects.none()
    search_fields = ["name"]
    filterset_fields = ["kind", "state"]

    def get_queryset(self) -> QuerySet[Run]:
        return Run.objects.visible_to(self.request.user)

    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        """A client that asks for `text/csv` gets it, and gets a refusal as JSON."""
        return super().perform_content_negotiation(request, force=True)

    @extend_schema(responses=RunRecord)
    def list(self, request: Request) -> Response:
        """Your runs, the newest first."""
        page = self.paginate_queryset(self.filter_queryset(self.get_queryset()))
        return self.get_paginated_response([_record(run) for run in page or ()])

    @extend_schema(responses=RunRecord)
    def retrieve(self, request: Request, pk: str) -> Response:
        """A run's state and progress, and its result once it is done."""
        return Response(_record(self.get_object(), with_result=True))

    @extend_schema(request=_REQUESTS, responses={202: RunRecord}, examples=_EXAMPLES)
    def create(self, request: Request) -> Response:
        """Start a run. Its inputs are frozen now, so later changes to what it names do not reach it."""
        spend(request, costly=True)
        run = start_run(read_request(request.data, request.user), request.user)
        return Response(_record(run), 202, headers={"Location": reverse("api:run-detail", [run.pk])})

    @extend_schema(request=None, responses=RunRecord)
    def cancel(self, request: Request, pk: str) -> Response:
        """Stop a run. One that has already ended stays as it is."""
        run = self.get_object()
        runs.cancel(run)
        return Response(_record(run))

    @extend_schema(
        parameters=[OpenApiParameter("case", int, description="Only this one, counted from 0.")],
        responses={(200, "text/csv"): OpenApiTypes.STR},
    )
    def table(self, request: Request, pk: str) -> StreamingHttpResponse:
        """A finished run's table: for a year, every hour of every case."""
        spend(request, costly=True)
        return run_table(self.get_object(), request.query_params.get("case"))


_RUN = f"^runs/(?P<pk>{ID_PATTERN})/"
urlpatterns = [
    path("runs/", Runs.as_view({"get": "list", "post": "create"}), name="run-list"),
    re_path(f"{_RUN}$", Runs.as_view({"get": "retrieve", "delete": "destroy"}), name="run-detail"),
    re_path(f"{_RUN}cancel/$", Runs.as_view({"post": "cancel"}), name="run-cancel"),
    re_path(rf"{_RUN}results\.csv$", Runs.as_view({"get": "table"}), name="run-table"),
]
