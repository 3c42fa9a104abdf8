"""`materials/`: the library and the user's own materials, one at a time or as tables."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

import msgspec
from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import re_path
from django_filters.rest_framework import DjangoFilterBackend
from django_filters.utils import translate_validation
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers, viewsets
from rest_framework.decorators import action
from rest_framework.exceptions import PermissionDenied
from rest_framework.parsers import MultiPartParser
from rest_framework.permissions import SAFE_METHODS, IsAuthenticated
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.reading import read
from calc.engine.core.results import Figures, Notice
from calc.engine.core.schema import about
from calc.engine.core.units.quantity import current_system
from calc.engine.core.writing import write
from calc.ids import ID_PATTERN
from envelope.api.access import OpenAccess
from envelope.api.bodies import (
    examples,
    refuse_unknown,
    without,
)
from envelope.web.rate_limits import spend
from materials import curation
from materials.entry import FIELDS, MaterialEntry
from materials.filters import MaterialFilter
from materials.models import Material, State, is_curator
from materials.plausibility import doubts
from materials.search import Found
from materials.tables.columns import BARE_UNITS
from materials.tables.exporting import MEDIA_TYPES, download
from materials.tables.importing import DESTINATIONS, TableImport
from materials.tables.upload import ImportForm

StateName = Literal["private", "proposed", "draft", "published", "retired"]
_EXAMPLE = {
    "name": "Acme slab 35",
    "category": "insulation",
    "conductivity": 0.035,
    "source": "Data sheet, 2026",
}
_SENT = examples(_EXAMPLE, "A declared product")
_SEARCH = OpenApiParameter(
    "search", str, description="Words in any order; trade names and slips are understood."
)


class MaterialEdit(MaterialEntry, kw_only=True):
    """A material as it is sent. A reply can be sent back as it came."""

    state: Annotated[
        StateName | None,
        about(description="Users choose `private` or `proposed`; the rest are for curators."),
    ] = None
    updated: Annotated[
        str | None, about(description="If given, the edit is refused when someone has saved since.")
    ] = None


class MaterialRecord(MaterialEntry, kw_only=True):
    id: str | None  # None in the preview of an import
    state: StateName
    updated: str
    warnings: tuple[Notice, ...]


class ImportedRow(Figures):
    row: int
    name: str
    action: Literal["add", "change", "keep", "refuse"]
    changed: list[str]


class ImportReport(Figures):
    materials: list[MaterialRecord]
    rows: list[ImportedRow]
    warnings: list[Notice]


class TableUpload(serializers.Serializer):
    file = serializers.FileField(help_text="CSV or XLSX, which may be zipped.")
    dry_run = serializers.BooleanField(default=False, help_text="Store nothing.")
    into = serializers.ChoiceField(
        list(DESTINATIONS), default="private", help_text="The others are for curators."
    )
    encoding = serializers.CharField(required=False)
    bare_units = serializers.ChoiceField(
        list(BARE_UNITS),
        required=False,
        help_text="For numbers that the table gives no unit. Thickness is in m for si, and in mm for si_mm.",
    )


def _record(material: Material, stored: bool = True) -> dict[str, Any]:
    values = {name: getattr(material, name) for name in FIELDS}
    if current_system() == "ip":
        values |= write(material.entry, "ip")
    return {
        "id": material.id if stored else None,
        **values,
        "state": material.state,
        "updated": material.updated.isoformat(),
        "warnings": doubts(material.entry) if material.doubtful else (),
    }


def _read(data: Any, base: dict[str, Any] | None = None) -> tuple[MaterialEntry, MaterialEdit]:
    if isinstance(data, dict):
        data = (base or {}) | without(data, ("id", "warnings"))
    edit = read(MaterialEdit, data)
    return msgspec.convert(edit, MaterialEntry, from_attributes=True), edit


@extend_schema(responses=MaterialRecord)
class Materials(viewsets.GenericViewSet):
    queryset = Material.objects.none()
    filterset_class = MaterialFilter
    filter_backends = [DjangoFilterBackend]
    lookup_value_regex = ID_PATTERN

    def get_permissions(self) -> list[Any]:
        return [OpenAccess() if self.request.method in SAFE_METHODS else IsAuthenticated()]

    def get_queryset(self) -> QuerySet[Material]:
        return Material.objects.visible_to(self.request.user)

    def get_object(self) -> Material:
        material = get_object_or_404(self.get_queryset(), id=self.kwargs["pk"])
        if self.request.method not in SAFE_METHODS and not material.editable_by(self.request.user):
            raise PermissionDenied("Only a curator can change the library. Post a copy to have your own.")
        return material

    def _found(self) -> Found:
        chosen = MaterialFilter(self.request.query_params, self.get_queryset(), request=self.request)
        if not chosen.is_valid():
            raise translate_validation(chosen.errors)
        return chosen.found(self.request.query_params.get("search", ""))

    def _check_state(self, state: str) -> None:
        if state not in (State.PRIVATE, State.PROPOSED) and not is_curator(self.request.user):
            raise PermissionDenied(
                "Only a curator can put a material in the library. Set its state to proposed."
            )

    @extend_schema(parameters=[_SEARCH])
    def list(self, request: Request) -> Response:
        """Every published material and your own, everyday ones first."""
        page: Any = self.paginate_queryset(self._found())  # type: ignore[arg-type]
        return self.get_paginated_response([_record(material) for material in page])

    def retrieve(self, request: Request, pk: str) -> Response:
        """One material. A retired one is no longer listed, but keeps its id."""
        return Response(_record(self.get_object()))

    @extend_schema(request=MaterialEdit, responses={201: MaterialRecord}, examples=_SENT)
    def create(self, request: Request) -> Response:
        """Store a material. It is private unless `state` says otherwise."""
        entry, edit = _read(request.data)
        self._check_state(state := edit.state or State.PRIVATE)
        curation.add([material := curation.new_material(entry, request.user, state)], request.user, "API")
        return Response(_record(material), 201)

    @extend_schema(request=MaterialEdit, examples=_SENT)
    def update(self, request: Request, pk: str) -> Response:
        """Replace a material's values. Saved designs keep those they were made with."""
        return self._save(self.get_object(), {})

    @extend_schema(
        request=OpenApiTypes.OBJECT,
        examples=examples({"state": "proposed"}, "Propose"),
    )
    def partial_update(self, request: Request, pk: str) -> Response:
        """Change only the fields that are sent; null clears one."""
        material = self.get_object()
        return self._save(material, {name: getattr(material, name) for name in FIELDS})

    def _save(self, material: Material, base: dict[str, Any]) -> Response:
        entry, edit = _read(self.request.data, base)
        if edit.updated not in (None, material.updated.isoformat()):
            raise curation.edit_conflict(material)
        self._check_state(state := edit.state or material.state)
        curation.edit(material, entry, self.request.user, "API", state)
        return Response(_record(material))

    @extend_schema(responses={204: None})
    def destroy(self, request: Request, pk: str) -> Response:
        """Delete one of your own materials, or a draft. Saved designs keep its values."""
        material = self.get_object()
        if material.owner_id not in (None, request.user.pk):
            raise PermissionDenied("This is a user's proposal. To decline it, set its state to private.")
        curation.delete(material, request.user, "API")
        return Response(status=204)

    @extend_schema(request=TableUpload, responses={200: ImportReport, 201: ImportReport})
    @action(["post"], detail=False, url_path="import", parser_classes=[MultiPartParser], filter_backends=[])
    def import_table(self, request: Request) -> Response:
        """Import a table: every row, or none. A dry run with refused rows gives its report beside the `errors`."""
        spend(request, costly=True)
        refuse_unknown(request, list(TableUpload().fields))
        dry_run = _is_dry_run(request)
        plan = ImportForm(request.user, request.POST, request.FILES).plan()
        if not dry_run:
            plan.apply()
        report = {
            "materials": [
                _record(o.material, not dry_run or o.action != "add") for o in plan.outcomes if o.material
            ],
            "rows": [ImportedRow(o.row, o.name, o.action, list(o.differences)) for o in plan.outcomes],
            "warnings": [*plan.warnings, *_row_warnings(plan)],
        }
        if plan.problems:
            return Response({"errors": plan.problems, **report}, 400)
        return Response(report, 200 if dry_run else 201)

    @extend_schema(
        parameters=[_SEARCH, OpenApiParameter("kind", str, OpenApiParameter.PATH, enum=[*MEDIA_TYPES])],
        filters=True,
        responses={(200, media.partition(";")[0]): OpenApiTypes.BINARY for media in MEDIA_TYPES.values()},
    )
    def export(self, request: Request, kind: str) -> HttpResponse:
        """The materials that the same filters would list, as a table that imports back unchanged."""
        spend(request, costly=True)
        return download(self._found(), kind)

    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        return super().perform_content_negotiation(request, force or "kind" in self.kwargs)


def _row_warnings(plan: TableImport) -> Iterator[Notice]:
    for outcome in plan.outcomes:
        for warning in outcome.warnings:
            place = sentence("Row {row}", row=outcome.row)
            yield Notice(warning.code, f"{place}: {warning.message}")


def _is_dry_run(request: Request) -> bool:
    """Also from the address: one that was meant and missed would store a table."""
    given = request.POST.get("dry_run", request.query_params.get("dry_run", "false")).lower()
    if given not in serializers.BooleanField.TRUE_VALUES | serializers.BooleanField.FALSE_VALUES:
        raise InputError("dry_run", "invalid_type", "Give true or false.")
    return given in serializers.BooleanField.TRUE_VALUES


router = SimpleRouter()
router.register("materials", Materials, basename="material")
urlpatterns = [
    re_path(
        r"^materials/export\.(?P<kind>csv|xlsx)$",
        Materials.as_view({"get": "export"}),
        name="material-export",
    ),
    *router.urls,
]
