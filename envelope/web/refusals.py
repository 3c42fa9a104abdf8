"""What a refused request gets: the API's error shape under /api/, and a page elsewhere."""

import logging
import sys
from http import HTTPStatus
from typing import Any

import msgspec
from django.core.exceptions import DisallowedHost, RequestDataTooBig
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from rest_framework.response import Response

from calc.engine.core import limits
from calc.engine.core.errors import Problem
from calc.engine.core.messages import sentence
from envelope.web.codec import JsonRenderer
from envelope.web.errors import Errors, error_response
from envelope.web.outages import DATABASE_FULL, outage_behind
from envelope.web.rate_limits import count

logger = logging.getLogger(__name__)

TOO_LARGE = Problem(
    "",
    "too_large",
    sentence(
        "The limit is {for_model} MB for a building model, and {for_others} MB for any other file or "
        "request.",
        for_model=limits.MODEL_BYTES // 1_000_000,
        for_others=limits.UPLOAD_BYTES // 1_000_000,
    ),
)
_TITLES = {
    400: "This request cannot be read",
    403: "This is not allowed",
    404: "There is nothing here",
    413: "This is too large",
    429: "Please wait a moment",
    500: "Something went wrong",
    503: "Please try again in a moment",
    507: "There is no room to store this",
}


def is_api(request: HttpRequest) -> bool:
    return request.path.startswith("/api/")


def refuse(request: HttpRequest, status: int, problem: Problem) -> HttpResponse:
    if is_api(request) or request.headers.get("Accept") == "application/json":  # as a page's script may ask
        return HttpResponse(msgspec.json.encode(Errors([problem])), "application/json", status)
    context = {"status": status, "title": _TITLES[status], "message": problem.message}
    # A fault may lie in the database, so its page is made without asking who the user is.
    known = None if status >= HTTPStatus.INTERNAL_SERVER_ERROR else request
    return HttpResponse(render_to_string("frontend/refusal.html", context, known), status=status)


def api_refusal(exception: Exception, context: dict[str, Any]) -> Response | None:
    """Refuse in JSON, also where the view would have answered in YAML, HTML or PDF."""
    request = context["request"]
    request.accepted_renderer, request.accepted_media_type = JsonRenderer(), JsonRenderer.media_type
    return error_response(exception, context)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, RequestDataTooBig):
        return refuse(request, 413, TOO_LARGE)
    if isinstance(exception, DisallowedHost):
        message = "Envelope does not answer to this host name. Its operator can add it to ENVELOPE_HOSTS."
        return refuse(request, 400, Problem("", "unknown_host", message))
    return refuse(
        request, 400, Problem("", "bad_request", "The request is malformed or has too many fields.")
    )


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return refuse(
        request, 403, Problem("", "permission_denied", f"{exception}" or "Your account may not do this.")
    )


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    message = "The form has expired, or cookies are switched off. Go back, reload the page and try again."
    return refuse(request, 403, Problem("", "stale_form", message))


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    if is_api(request):
        message = "There is no such endpoint. Paths end with a slash, and /api/v1/docs/ lists them."
    else:
        message = "The address may be mistyped, or what it led to is deleted, withdrawn or someone else's."
    return refuse(request, 404, Problem("", "not_found", message))


def unavailable(request: HttpRequest, error: BaseException | None) -> HttpResponse | None:
    """Return the refusal for a full disk or a busy database, or None if `error` is another fault."""
    outage = outage_behind(error)
    if outage is None:
        return None
    logger.error("A request was refused (%s): %s", outage.problem.code, error)
    if outage is DATABASE_FULL:  # the health check cannot look at that disk
        count(DATABASE_FULL.problem.code)
    response = refuse(request, outage.status, outage.problem)
    response["Retry-After"] = outage.retry_seconds
    return response


def server_error(request: HttpRequest) -> HttpResponse:
    if refusal := unavailable(request, sys.exception()):  # raised by middleware, outside any view
        return refusal
    message = "The fault is on the server, and is in its log. Try again; if it persists, tell the operator."
    return refuse(request, 500, Problem("", "server_error", message))
