"""`climates/`: the bundled places, and the user's uploaded and typed climates."""

from typing import Annotated, Any

from django.db.models import QuerySet
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_view
from msgspec import Meta
from rest_framework import mixins, serializers, viewsets
from rest_framework.exceptions import PermissionDenied
from rest_framework.parsers import MultiPartParser
from rest_framework.permissions import SAFE_METHODS, IsAuthenticated
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from calc.engine.climate.calculators import EXAMPLE_CLIMATE
from calc.engine.climate.climate import Climate
from calc.engine.climate.degree_days import climate_zone, degree_days
from calc.engine.climate.summary import if_known
from calc.engine.core.measured import DegreeDays, Temperature
from calc.engine.core.reading import read
from calc.engine.core.results import Figures, Notice
from calc.engine.core.units.quantity import current_system
from calc.engine.core.writing import write
from calc.ids import ID_PATTERN
from envelope.api.access import OpenAccess
from envelope.api.bodies import examples, refuse_unknown
from envelope.climates.models import StoredClimate
from envelope.web.codec import JsonParser
from envelope.web.rate_limits import spend


class ClimateRecord(Figures):
    id: str
    name: str
    source: str
    bundled: bool
    hours: Annotated[int, Meta(description="0 unless it came from a weather file.")]
    mean_temperature: Temperature | None
    heating_degree_days: Annotated[DegreeDays | None, Meta(description="To 18 °C.")]
    zone: Annotated[int | None, Meta(description="Of ASHRAE 169.")]
    climate: Climate
    warnings: tuple[Notice, ...]


class EpwUpload(serializers.Serializer):
    file = serializers.FileField(help_text="An EPW weather file.")
    name = serializers.CharField(required=False, help_text="By default, the file's place.")


def _record(stored: StoredClimate) -> dict[str, Any]:
    climate = stored.climate
    record = ClimateRecord(
        id=stored.id,
        name=stored.name,
        source=climate.source,
        bundled=stored.owner_id is None,
        hours=stored.hours,
        mean_temperature=climate.mean_temperature,
        heating_degree_days=if_known(degree_days, climate),
        zone=if_known(climate_zone, climate),
        climate=climate,
        warnings=climate.warnings(),
    )
    return write(record, current_system())


@extend_schema_view(
    destroy=extend_schema(
        responses={204: None}, description="Delete one of your own climates, unless a saved assembly uses it."
    )
)
class Climates(mixins.DestroyModelMixin, viewsets.GenericViewSet):
    queryset = StoredClimate.objects.none()
    parser_classes = [JsonParser, MultiPartParser]
    filter_backends = []
    lookup_value_regex = ID_PATTERN

    def get_permissions(self) -> list[Any]:
        return [OpenAccess() if self.request.method in SAFE_METHODS else IsAuthenticated()]

    def get_queryset(self) -> QuerySet[StoredClimate]:
        return StoredClimate.objects.visible_to(self.request.user)

    @extend_schema(parameters=[OpenApiParameter("search", str)], responses=ClimateRecord)
    def list(self, request: Request) -> Response:
        """Your own climates, then the bundled places."""
        found = StoredClimate.objects.visible_to(request.user).search(request.query_params.get("search", ""))
        return self.get_paginated_response(
            [_record(stored) for stored in self.paginate_queryset(found) or ()]
        )

    @extend_schema(responses=ClimateRecord)
    def retrieve(self, request: Request, pk: str) -> Response:
        """One climate, with its monthly and design values."""
        return Response(_record(self.get_object()))

    @extend_schema(
        request={"multipart/form-data": EpwUpload, "application/json": Climate},
        responses={201: ClimateRecord},
        examples=examples(EXAMPLE_CLIMATE, "Monthly values"),
    )
    def create(self, request: Request) -> Response:
        """Store a private climate: an EPW file with its hours, or typed monthly values or design conditions."""
        if not request.content_type.startswith("multipart/"):
            return Response(
                _record(StoredClimate.objects.add(request.user, read(Climate, request.data))), 201
            )
        spend(request, costly=True)
        refuse_unknown(request, list(EpwUpload().fields))
        stored = StoredClimate.objects.upload(
            request.user, request.FILES.get("file"), request.POST.get("name", "")
        )
        return Response(_record(stored), 201)

    def perform_destroy(self, instance: Any) -> None:
        if instance.owner_id is None:
            raise PermissionDenied("A bundled climate cannot be deleted.")
        instance.discard()


router = SimpleRouter()
router.register("climates", Climates, basename="climate")
urlpatterns = router.urls
