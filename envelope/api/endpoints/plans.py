"""`projects/ID/plan/`: a project's measures and what they pay; and a search's point as a variant."""

from typing import Annotated

from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.utils import extend_schema
from msgspec import Meta
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calc.engine.core.reading import read
from calc.engine.core.results import Figures
from calc.engine.core.schema import Document, Name
from calc.engine.core.units.quantity import current_system
from calc.engine.core.writing import write
from calc.engine.economics.calculators import EXAMPLE_PLAN
from calc.engine.economics.measures import MeasuresResult
from calc.engine.economics.plan import Plan
from calc.models import Run
from envelope.api.bodies import (
    REVISION_HELP,
    examples,
)
from envelope.documents import read_document
from envelope.plans import planning
from envelope.plans.models import StoredPlan
from envelope.projects.models import Project


class ProjectPlan(Plan, kw_only=True):
    revision: Annotated[int, Meta(ge=0, description=REVISION_HELP)] | None = None


class PackageVariant(Document, kw_only=True):
    name: Name = ""


class SearchVariant(PackageVariant, kw_only=True):
    variant: Annotated[int, Meta(ge=0, description="The number of a point in the result.")]


class AddedVariant(Figures):
    id: str  # under `projects/`
    name: str


def _project(request: Request, id: str) -> Project:
    return get_object_or_404(Project.objects.visible_to(request.user), id=id)


def _shown(stored: StoredPlan) -> Response:
    return Response(write(stored.plan, current_system()) | {"revision": stored.revision})


class PlanOfProject(APIView):
    @extend_schema(responses=ProjectPlan)
    def get(self, request: Request, id: str) -> Response:
        """The project's measures, prices and constraints. Until some are saved, examples at revision 0."""
        return _shown(planning.plan_of(_project(request, id)))

    @extend_schema(request=ProjectPlan, responses=ProjectPlan, examples=examples(EXAMPLE_PLAN))
    def put(self, request: Request, id: str) -> Response:
        """Replace the plan."""
        project, sent = _project(request, id), read_document(ProjectPlan, request.data, request.user)
        plan = Plan(**{name: getattr(sent, name) for name in Plan.__struct_fields__})
        return _shown(planning.save_plan(project, request.user, plan, sent.revision))


class PlanResults(APIView):
    costly = True

    @extend_schema(responses=MeasuresResult)
    def get(self, request: Request, id: str) -> Response:
        """The plan's measures ranked, and the cash flow of its package, on the building as it is now."""
        project = _project(request, id)
        return Response(planning.measures_of(project, planning.plan_of(project).plan))


class VariantFromPackage(APIView):
    @extend_schema(
        request=PackageVariant, responses={201: AddedVariant}, examples=examples({"name": "Retrofit"})
    )
    def post(self, request: Request, id: str) -> Response:
        """Add a variant in which the plan's chosen measures are carried out."""
        project, name = _project(request, id), read(PackageVariant, request.data).name
        variant = planning.variant_from_package(project, request.user, planning.plan_of(project).plan, name)
        return Response(AddedVariant(variant.id, variant.name), 201)


class VariantFromSearch(APIView):
    @extend_schema(request=SearchVariant, responses={201: AddedVariant}, examples=examples({"variant": 1}))
    def post(self, request: Request, id: str) -> Response:
        """Add one of a finished search's variants to its project."""
        run = get_object_or_404(Run.objects.visible_to(request.user), id=id)
        sent = read(SearchVariant, request.data)
        variant = planning.variant_from_search(run, request.user, sent.variant, sent.name)
        return Response(AddedVariant(variant.id, variant.name), 201)


urlpatterns = [
    path("projects/<slug:id>/plan/", PlanOfProject.as_view(), name="project-plan"),
    path("projects/<slug:id>/plan/results/", PlanResults.as_view(), name="project-plan-results"),
    path("projects/<slug:id>/plan/variant/", VariantFromPackage.as_view(), name="project-plan-variant"),
    path("runs/<slug:id>/variant/", VariantFromSearch.as_view(), name="run-variant"),
]
