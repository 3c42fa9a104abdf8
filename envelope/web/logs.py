"""Logs name a request by its route, never by its path: share links and reset links are secrets."""

import logging
import re
from collections.abc import Callable
from time import perf_counter

from django.http import HttpRequest, HttpResponse

logger = logging.getLogger("envelope.requests")
_REGEX_MARKS = re.compile(r"\(\?P(<\w+>)[^)]*\)|[\\^$]")  # some routes are regular expressions


def route_of(request: HttpRequest) -> str:
    if not request.resolver_match:
        return "(no route)"
    return "/" + _REGEX_MARKS.sub(r"\1", request.resolver_match.route)


class HidePaths(logging.Filter):
    """Rewrites the lines in which Django itself names a request."""

    def filter(self, record: logging.LogRecord) -> bool:
        request = getattr(record, "request", None)
        if isinstance(request, HttpRequest) and isinstance(record.args, tuple) and record.args:
            record.args = (*record.args[:-1], route_of(request))  # Django puts the path last
        if record.name == "django.security.DisallowedHost":  # no fault, and our setting has another name
            record.msg, record.exc_info = f"{record.msg}".replace("ALLOWED_HOSTS", "ENVELOPE_HOSTS"), None
        return True


def request_log(get_response: Callable[[HttpRequest], HttpResponse]) -> Callable[[HttpRequest], HttpResponse]:
    def middleware(request: HttpRequest) -> HttpResponse:
        started = perf_counter()
        response = get_response(request)
        level = logging.DEBUG if request.path == "/healthz" else logging.INFO
        taken = 1000 * (perf_counter() - started)
        logger.log(level, "%s %s %d %.0f ms", request.method, route_of(request), response.status_code, taken)
        return response

    return middleware
