"""`calc/year/`: one assembly's year, which is short enough to answer at once. It needs a stored climate's hours."""

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calc.engine.transient.hourly import YearResult, single_year
from envelope.api.access import OpenAccess
from envelope.api.bodies import examples
from envelope.documents import read_document
from envelope.runs.kinds.hourly import EXAMPLE_YEAR, YearRequest, wall_years_of


class SingleYear(APIView):
    permission_classes = [OpenAccess]

    @extend_schema(
        request=YearRequest,
        responses=YearResult,
        examples=examples(EXAMPLE_YEAR),
    )
    def post(self, request: Request) -> Response:
        """One assembly for a year: heat flux and inside surface temperature by the hour, with their totals."""
        asked = read_document(YearRequest, request.data, request.user)
        return Response(single_year(wall_years_of(asked, request.user)))


urlpatterns = [path("calc/year/", SingleYear.as_view(), name="calc-year")]
