"""`projects/`: stored buildings with their results, variants, members and calculations; and `codes/`."""

from datetime import datetime
from typing import Annotated, Any, Literal

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from msgspec import Meta
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter
from rest_framework.viewsets import GenericViewSet

from calc.engine.building.analysis import BuildingResult
from calc.engine.building.document import Building
from calc.engine.codes.energy_code import EnergyCode
from calc.engine.core.reading import read
from calc.engine.core.results import Figures
from calc.engine.core.schema import Document, Name
from calc.engine.core.units.quantity import current_system
from calc.engine.core.writing import write
from calc.ids import ID_PATTERN
from envelope.api.access import OpenAccess
from envelope.api.bodies import (
    RevisionNumber,
    examples,
    patched,
    revision_in,
    without,
)
from envelope.api.openapi import page_of
from envelope.codes.models import StoredCode
from envelope.documents import read_document
from envelope.projects import saving
from envelope.projects.first_building import Box, box_building, box_problems, example_building
from envelope.projects.models import Member, Project, SavedCalculation
from envelope.projects.resolving import input_of, result_of
from envelope.projects.variants import VariantComparison, compare_variants


class StoredProject(Building, kw_only=True):
    """A building with what the server adds. Those fields may be sent back, and only `revision` is then read."""

    id: str = ""
    revision: RevisionNumber = 1
    owner: str = ""
    variant_of: str | None = None
    updated: datetime | None = None


class NewVariant(Document):
    name: Name


class ProjectMember(Document):
    username: Name
    role: Annotated[
        Literal["view", "edit"] | None, Meta(description="Null takes the account off the project.")
    ]


class NewCalculation(Document):
    calculator: Annotated[Name, Meta(description="Its path under `calc/`, such as “pipe”.")]
    name: Name
    input: dict[str, Any]


class KeptCalculation(Figures):
    id: str
    calculator: str
    name: str
    input: dict[str, Any]


class ListedCode(Figures):
    id: str
    code: EnergyCode


_ADDED = set(StoredProject.__struct_fields__) - set(Building.__struct_fields__)
_SHED = {
    "name": "Garden room",
    "site": {"climate": "london-united-kingdom"},
    "floor_area": 20,
    "volume": 50,
    "elements": [
        {
            "name": "Walls",
            "assembly": "timber-frame-wall",
            "area": 45,
            "openings": [{"type": "Window", "area": 6}],
        },
        {"kind": "roof", "u_value": 0.15, "area": 20},
        {"kind": "floor", "u_value": 0.18, "area": 20},
    ],
    "opening_types": [
        {"name": "Window", "rating": {"method": "declared", "u_value": 1.2}, "solar_factor": 0.4}
    ],
    "leakage": {"method": "blower_door", "ach50": 3},
}


def _takes(request: Any, example: dict[str, Any], **more: Any) -> Any:
    return extend_schema(request=request, examples=examples(example), **more)


def _stored(project: Project) -> dict[str, Any]:
    added = {"id": project.id, "revision": project.revision, "owner": project.owner.username}
    return (
        write(project.building, current_system())
        | added
        | {"variant_of": project.base_id, "updated": project.updated}
    )


def _kept(kept: SavedCalculation) -> KeptCalculation:
    return KeptCalculation(kept.id, kept.calculator, kept.name, write(kept.input, current_system()))


@extend_schema(responses=StoredProject)
class Projects(GenericViewSet):
    queryset = Project.objects.none()
    lookup_value_regex = ID_PATTERN
    search_fields = ["name"]

    def get_queryset(self) -> QuerySet[Project]:
        return Project.objects.visible_to(self.request.user).select_related("owner")

    def _read(self, data: Any) -> Building:
        return read_document(Building, without(data, _ADDED), self.request.user)

    def _revise(self, project: Project, data: Any, based_on: int | None) -> Response:
        building, based_on = self._read(data), revision_in(data, based_on)
        return Response(_stored(saving.revise_project(project, self.request.user, building, based_on)))

    def _created(self, building: Building) -> Response:
        return Response(_stored(saving.create_project(self.request.user, building)), 201)

    def _page(self, rows: Any, shown: Any) -> Response:
        return self.get_paginated_response([shown(row) for row in self.paginate_queryset(rows) or ()])

    def list(self, request: Request) -> Response:
        """Your projects and their variants, and those shared with you, the latest first."""
        return self._page(self.filter_queryset(self.get_queryset()), _stored)

    @_takes(StoredProject, _SHED, responses={201: StoredProject})
    def create(self, request: Request) -> Response:
        """Save a building. A starter that it names becomes one of your assemblies, with a new id."""
        return self._created(self._read(request.data))

    @_takes(
        Box, {"climate": "london-united-kingdom", "length": 10, "width": 7}, responses={201: StoredProject}
    )
    @action(detail=False, methods=["post"])
    def box(self, request: Request) -> Response:
        """Make a first building from its length, width, storeys, roof and glazing share."""
        box = read(Box, request.data)
        with box_problems(box):
            return self._created(box_building(box))

    @extend_schema(request=None, responses={201: StoredProject})
    @action(detail=False, methods=["post"])
    def example(self, request: Request) -> Response:
        """Copy the worked example."""
        return self._created(example_building())

    def retrieve(self, request: Request, pk: str) -> Response:
        """The building as it is stored."""
        return Response(_stored(self.get_object()))

    @_takes(StoredProject, _SHED)
    def update(self, request: Request, pk: str) -> Response:
        """Replace the building."""
        return self._revise(self.get_object(), request.data, None)

    @_takes(dict, {"leakage": {"method": "blower_door", "ach50": 1.5}})
    def partial_update(self, request: Request, pk: str) -> Response:
        """Replace the given top-level fields."""
        project = self.get_object()
        return self._revise(project, patched(project.document, request.data), project.revision)

    @extend_schema(responses={204: None})
    def destroy(self, request: Request, pk: str) -> Response:
        """Delete a project or a variant, but not its assemblies. 409 while it has variants."""
        saving.delete_project(self.get_object(), request.user)
        return Response(status=204)

    @extend_schema(responses=BuildingResult)
    @action(detail=True)
    def results(self, request: Request, pk: str) -> Response:
        """Heat loss, design load, yearly heating and the code check, with the assemblies as they are now."""
        project = self.get_object()
        return Response(result_of(input_of(project), project))

    @extend_schema(request=None, responses={201: StoredProject})
    @action(detail=True, methods=["post"])
    def duplicate(self, request: Request, pk: str) -> Response:
        """Save a copy as your own project."""
        return Response(_stored(saving.copy_project(self.get_object(), request.user)), 201)

    @extend_schema(responses=VariantComparison)
    @action(detail=True)
    def variants(self, request: Request, pk: str) -> Response:
        """The project and its variants side by side, with the inputs in which they differ."""
        return Response(compare_variants(self.get_object()))

    @_takes(NewVariant, {"name": "Triple glazing"}, responses={201: StoredProject})
    @variants.mapping.post
    def add_variant(self, request: Request, pk: str) -> Response:
        """Copy this building as a variant, to be changed like any project."""
        project = self.get_object()
        return Response(
            _stored(saving.create_variant(project, request.user, read(NewVariant, request.data).name)), 201
        )

    @extend_schema(responses=page_of(ProjectMember), filters=False)
    @action(detail=True)
    def members(self, request: Request, pk: str) -> Response:
        """The accounts that the project and its variants are shared with."""
        members = Member.objects.filter(project=self.get_object().root_id).select_related("user")
        return self._page(members, lambda member: {"username": member.user.username, "role": member.role})

    @_takes(ProjectMember, {"username": "colleague", "role": "view"}, responses={204: None})
    @members.mapping.post
    def share(self, request: Request, pk: str) -> Response:
        """Give an account a role, or take it away. Only the owner can, but any member can leave."""
        project, member = self.get_object(), read(ProjectMember, request.data)
        saving.share_project(project, request.user, member.username, member.role)
        return Response(status=204)

    @extend_schema(responses=page_of(KeptCalculation), filters=False)
    @action(detail=True)
    def calculations(self, request: Request, pk: str) -> Response:
        """The calculations kept with the project. Send an `input` to its calculator for the result."""
        return self._page(self.get_object().calculations.all(), _kept)

    @_takes(
        NewCalculation,
        {"calculator": "air-space", "name": "Cavity", "input": {"thickness": 0.05}},
        responses={201: KeptCalculation},
    )
    @calculations.mapping.post
    def keep_calculation(self, request: Request, pk: str) -> Response:
        """Keep a calculator's input. It replaces one of the same calculator and name."""
        project, new = self.get_object(), read(NewCalculation, request.data)
        document = saving.read_calculation(new.calculator, new.input, request.user)
        return Response(
            _kept(saving.keep_calculation(project, request.user, new.calculator, new.name, document)), 201
        )

    @extend_schema(responses={204: None})
    @action(detail=True, methods=["delete"], url_path=f"calculations/(?P<calculation>{ID_PATTERN})")
    def drop_calculation(self, request: Request, pk: str, calculation: str) -> Response:
        """Remove a kept calculation."""
        saving.drop_calculation(
            get_object_or_404(self.get_object().calculations, id=calculation), request.user
        )
        return Response(status=204)


@extend_schema(responses=ListedCode)
class Codes(GenericViewSet):
    queryset = StoredCode.objects.all()
    permission_classes = [OpenAccess]
    search_fields = ["name", "edition", "country"]

    def list(self, request: Request) -> Response:
        """The energy codes, with their limits in SI."""
        page = self.paginate_queryset(self.filter_queryset(self.get_queryset())) or ()
        return self.get_paginated_response([write(ListedCode(stored.id, stored.code)) for stored in page])


router = SimpleRouter()
router.register("projects", Projects, "project")
router.register("codes", Codes, "code")
urlpatterns = router.urls
