"""`assemblies/`: a user's saved assemblies, and `starters/`."""

from datetime import datetime
from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_view
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter
from rest_framework.viewsets import GenericViewSet

from calc.engine.core.results import Notice
from calc.engine.core.units import U_VALUE
from calc.engine.core.units.quantity import current_system
from calc.engine.core.writing import write
from calc.engine.steady.calculators import EXAMPLE_WALL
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
from envelope.assemblies import saving
from envelope.assemblies.climates import check_climate
from envelope.assemblies.design import Design
from envelope.assemblies.gallery import starters
from envelope.assemblies.models import SavedAssembly
from envelope.documents import read_document
from envelope.studies.study import Study


class StoredAssembly(Design, kw_only=True):
    """A design with what the server adds. Those fields may be sent back, and only `revision` is then read."""

    id: str = ""
    u_value: float = 0.0
    revision: RevisionNumber = 1
    share_url: str | None = None
    updated: datetime | None = None
    warnings: tuple[Notice, ...] = ()


_ADDED = set(StoredAssembly.__struct_fields__) - set(Design.__struct_fields__)
_TAKES_A_DESIGN: dict[str, Any] = {
    "request": StoredAssembly,
    "examples": examples(EXAMPLE_WALL),
}


def _written(design: Design, **added: Any) -> dict[str, Any]:
    if "u_value" in added and current_system() == "ip":
        added["u_value"] = U_VALUE.from_si(added["u_value"])
    return write(design, current_system()) | added


@extend_schema(responses=StoredAssembly)
@extend_schema_view(
    create=extend_schema(**_TAKES_A_DESIGN, responses={201: StoredAssembly}),
    update=extend_schema(**_TAKES_A_DESIGN),
    partial_update=extend_schema(request=dict, examples=examples({"name": "North wall"}, "Rename")),
    destroy=extend_schema(responses={204: None}),
)
class Assemblies(GenericViewSet):
    queryset = SavedAssembly.objects.none()
    lookup_value_regex = ID_PATTERN
    search_fields = ["name"]
    filterset_fields = ["kind"]

    def get_queryset(self) -> QuerySet[SavedAssembly]:
        return SavedAssembly.objects.visible_to(self.request.user)

    def _stored(self, saved: SavedAssembly) -> dict[str, Any]:
        share_url = saved.share_path and self.request.build_absolute_uri(saved.share_path)
        return _written(
            saved.design,
            id=saved.id,
            u_value=saved.u_value,
            revision=saved.revision,
            share_url=share_url,
            updated=saved.updated,
        )

    def _reply(self, saved: SavedAssembly, code: int = 200) -> Response:
        return Response(
            self._stored(saved) | {"warnings": Study(saved.design, saved.owner).steady.warnings}, code
        )

    def _read(self, data: Any, before: Design | None = None) -> Design:
        design = read_document(Design, without(data, _ADDED), self.request.user)
        check_climate(design, self.request.user, before)
        return design

    def _revise(self, saved: SavedAssembly, data: Any, based_on: int | None) -> Response:
        design = self._read(data, saved.design)
        return self._reply(saving.revise_assembly(saved, design, revision_in(data, based_on)))

    def list(self, request: Request) -> Response:
        """Your assemblies, the latest first."""
        page = self.paginate_queryset(self.filter_queryset(self.get_queryset())) or ()
        return self.get_paginated_response([self._stored(saved) for saved in page])

    def create(self, request: Request) -> Response:
        """Save an assembly. It keeps the library's values as they are now."""
        return self._reply(saving.create_assembly(request.user, self._read(request.data)), 201)

    def retrieve(self, request: Request, pk: str) -> Response:
        """The latest revision, with its warnings."""
        return self._reply(self.get_object())

    def update(self, request: Request, pk: str) -> Response:
        """Add a revision."""
        return self._revise(self.get_object(), request.data, None)

    def partial_update(self, request: Request, pk: str) -> Response:
        """Add a revision in which the given top-level fields are replaced."""
        saved = self.get_object()
        return self._revise(saved, patched(saved.document, request.data), saved.revision)

    def destroy(self, request: Request, pk: str) -> Response:
        """Delete an assembly and its revisions. 409 while a project uses it."""
        saving.delete_assembly(self.get_object())
        return Response(status=204)

    @extend_schema(responses=page_of(StoredAssembly), filters=False)
    @action(detail=True)
    def revisions(self, request: Request, pk: str) -> Response:
        """Every revision, the latest first. PUT one back, without its `revision`, to restore it."""
        page = self.paginate_queryset(self.get_object().revisions.all()) or ()
        return self.get_paginated_response(
            [
                _written(old.design, id=pk, u_value=old.u_value, revision=old.number, updated=old.created)
                for old in page
            ]
        )

    @extend_schema(request=None, responses={201: StoredAssembly})
    @action(detail=True, methods=["post"])
    def duplicate(self, request: Request, pk: str) -> Response:
        """Save a copy."""
        return self._reply(saving.duplicate_assembly(request.user, self.get_object().design), 201)

    @extend_schema(request=None, responses={200: StoredAssembly})
    @action(detail=True, methods=["post", "delete"])
    def share(self, request: Request, pk: str) -> Response:
        """POST opens a read-only link, `share_url`. DELETE withdraws it."""
        saved = self.get_object()
        saving.share_assembly(saved, request.method == "POST")
        return self._reply(saved)


@extend_schema(responses=StoredAssembly)
class Starters(GenericViewSet):
    permission_classes = [OpenAccess]
    filter_backends = ()

    @extend_schema(parameters=[OpenApiParameter("search", str)])
    def list(self, request: Request) -> Response:
        """The gallery's assemblies. A starter's id works wherever a saved assembly's does."""
        text = request.query_params.get("search", "").casefold()
        found: Any = [starter for starter in starters().values() if text in starter.data["name"].casefold()]
        page = self.paginate_queryset(found) or ()
        return self.get_paginated_response(
            [_written(starter.design, id=starter.id, notes=starter.blurb) for starter in page]
        )


router = SimpleRouter()
router.register("assemblies", Assemblies, "assembly")
router.register("starters", Starters, "starter")
urlpatterns = router.urls
