"""`calc/…`: one endpoint for each of the engine's calculators."""

from inspect import getdoc

from django.urls import URLPattern, path
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calc.engine.core.calculators import Calculator, calculators
from envelope.api.access import OpenAccess
from envelope.api.bodies import examples
from envelope.documents import read_document


def _endpoint(calculator: Calculator) -> URLPattern:
    class Calculation(APIView):
        permission_classes = [OpenAccess]
        costly = calculator.costly

        @extend_schema(
            request=calculator.input,
            responses={200: calculator.result},
            description=getdoc(calculator.function),
            examples=examples(calculator.example),
        )
        def post(self, request: Request) -> Response:
            return Response(calculator.function(read_document(calculator.input, request.data, request.user)))

    return path(f"calc/{calculator.path}/", Calculation.as_view(), name=f"calc-{calculator.path}")


urlpatterns = [_endpoint(calculator) for calculator in calculators().values()]
