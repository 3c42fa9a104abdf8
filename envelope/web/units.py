"""Which unit system a request is answered in."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse

from calc.engine.core.units.quantity import unit_system

COOKIE = "units"


def unit_system_middleware(
    get_response: Callable[[HttpRequest], HttpResponse],
) -> Callable[[HttpRequest], HttpResponse]:
    """`?units=` decides. Pages fall back on the switch's cookie; the API never does."""

    def middleware(request: HttpRequest) -> HttpResponse:
        remembered = None if request.path.startswith("/api/") else request.COOKIES.get(COOKIE)
        with unit_system("ip" if request.GET.get("units", remembered) == "ip" else "si"):
            return get_response(request)

    return middleware
