"""What holds for every request, whichever view answers it."""

from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.middleware.common import CommonMiddleware
from django.utils.deprecation import MiddlewareMixin
from django_htmx.http import HttpResponseClientRedirect

from calc.engine.core.errors import Problem
from envelope.web.outages import BODY_ERROR
from envelope.web.rate_limits import RateLimitError, spend
from envelope.web.refusals import is_api, refuse, unavailable

_POLICY = (
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; "
    "form-action 'self'; frame-ancestors 'none'"
)
_POLICY_BY_TYPE = {
    # A drawing opened by itself carries its own styles, and may do nothing else.
    "image/svg+xml": "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
    "application/pdf": "frame-ancestors 'none'",  # browsers show a PDF through an embedded viewer
}


class ContentSecurityPolicy(MiddlewareMixin):
    def process_response(self, request: HttpRequest, response: HttpResponseBase) -> HttpResponseBase:
        media_type = response.get("Content-Type", "").partition(";")[0]
        response.setdefault("Content-Security-Policy", _POLICY_BY_TYPE.get(media_type, _POLICY))
        return response


class SlashForPages(CommonMiddleware):
    def should_redirect_with_slash(self, request: HttpRequest) -> bool:
        # A redirected POST comes back as a GET without its body, so the API says what is wrong instead.
        return request.method in ("GET", "HEAD") and super().should_redirect_with_slash(request)


class Outages(MiddlewareMixin):
    """Says so when a request fails for a full disk or a busy database."""

    def process_request(self, request: HttpRequest) -> None:
        if error := request.META.get(BODY_ERROR):
            raise error

    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        return unavailable(request, exception)


class Screening(MiddlewareMixin):
    """Refuses addresses that no view can use, and limits the rate of pages. The API has its own throttle."""

    def process_request(self, request: HttpRequest) -> HttpResponse | None:
        texts = [("", request.path), *((key, key + "".join(values)) for key, values in request.GET.lists())]
        for field, text in texts:
            if "\0" in text:
                return refuse(
                    request, 400, Problem(field, "invalid", "An address cannot hold a NUL character.")
                )
        if is_api(request) and request.GET.get("units", "si") not in ("si", "ip"):
            return refuse(request, 400, Problem("units", "invalid_choice", "Choose one of: si, ip."))
        return None

    def process_view(self, request: HttpRequest, view: Callable[..., Any], *_: Any) -> HttpResponse | None:
        try:
            if not is_api(request) and request.path != "/healthz":
                spend(request)
        except RateLimitError as error:
            return self.process_exception(request, error)
        return None

    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        if not isinstance(exception, RateLimitError):
            return None
        response = refuse(request, 429, Problem("", "rate_limited", f"{exception.detail}"))
        response["Retry-After"] = exception.wait
        return response


class AccountRequired(LoginRequiredMiddleware):
    """With `ENVELOPE_REQUIRE_ACCOUNT`, sends visitors to sign in, except from `@login_not_required` pages."""

    def process_view(self, request: HttpRequest, *view: Any) -> HttpResponseBase | None:
        redirect = super().process_view(request, *view) if settings.REQUIRE_ACCOUNT else None
        if redirect is not None and "HX-Request" in request.headers:
            return HttpResponseClientRedirect(redirect["Location"].partition("?")[0])
        return redirect
