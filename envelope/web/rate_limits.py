"""How much one caller may ask for in a minute. A user is counted by account, a visitor by address.

Every page and endpoint counts as ordinary work. Heavy work counts against a lower limit as well: an API view
says `costly = True`, and a page takes `@costly`. A page that follows the typing is never costly, but what a
visitor's slow requests really take, on any page or endpoint, counts against an allowance of processor time.
"""

import hashlib
import ipaddress
import logging
import math
import sqlite3
from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from time import thread_time, time
from typing import Any

from django.conf import settings
from django.core.cache import BaseCache, caches
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from redis import RedisError
from rest_framework.exceptions import Throttled
from rest_framework.throttling import BaseThrottle

from calc.engine.core.messages import sentence

logger = logging.getLogger(__name__)

_MINUTE = 60
_SLOW = 0.1  # seconds; an edit or a plain calculation takes far less
_TOO_MANY = {
    ("user", "ordinary"): "The limit is {most} requests a minute.",
    ("user", "costly"): "The limit is {most} heavy requests a minute.",
    ("visitor", "ordinary"): "Without signing in, the limit is {most} requests a minute.",
    ("visitor", "costly"): "Without signing in, the limit is {most} heavy requests a minute.",
}


class RateLimitError(Throttled):
    """Answered with a 429 and `Retry-After`, on a page as in the API."""

    def __init__(self, reason: str, minutes: int = 1) -> None:
        wait = math.ceil(minutes * _MINUTE - time() % _MINUTE)
        super().__init__(
            detail=sentence("{reason} Try again in {wait} s.", reason=reason, wait=wait), code="rate_limited"
        )
        self.wait = wait


def client_address(request: HttpRequest) -> str:
    """Return the caller's address. Only what our own proxies added to `X-Forwarded-For` is believed."""
    hops = [*filter(None, request.headers.get("X-Forwarded-For", "").split(",")), request.META["REMOTE_ADDR"]]
    text = hops[-1 - settings.PROXIES :][0].strip()
    if text.startswith("[") or text.count(":") == 1:  # some proxies add the port
        text = text[1:].partition("]")[0] if text.startswith("[") else text.partition(":")[0]
    try:
        address = ipaddress.IPv6Address(text)
    except ValueError:
        return text
    # One IPv6 subscriber holds a whole /64.
    return str(address.ipv4_mapped or ipaddress.IPv6Network((int(address), 64), strict=False))


def _add(cache: BaseCache, key: str, amount: int, minutes: int) -> int:
    cache.add(key, 0, timeout=minutes * _MINUTE)
    return cache.incr(key, amount)


def count(name: str, amount: int = 1, ahead: int = 0) -> int:
    """Add to the count of this minute, or of one that lies `ahead`, and return it."""
    key = f"{int(time() // _MINUTE) + ahead}:{hashlib.sha256(name.encode()).hexdigest()}"
    if "shared_rates" in settings.CACHES:
        # While Redis is away or the disk is full, each web process counts for itself.
        with suppress(RedisError, sqlite3.Error, OSError):
            return _add(caches["shared_rates"], key, amount, ahead + 2)
    return _add(caches["rates"], key, amount, ahead + 2)


def _spend(name: str, most: int, reason: str) -> None:
    used = count(name)
    if used == most + 1:
        logger.warning("Rate limit reached: %s", name.partition("\n")[0])
    if used > most:
        raise RateLimitError(reason)


def spend(request: Any, costly: bool = False) -> None:
    """Count one ordinary or one costly request, and raise `RateLimitError` if it is one too many."""
    work = "costly" if costly else "ordinary"
    if request.user.is_authenticated:
        most = settings.RATES["user", work]
        reason = sentence(_TOO_MANY["user", work], most=most)
        _spend(f"{work} work by user {request.user.pk}", most, reason)
    else:
        most = settings.RATES["visitor", work]
        reason = sentence(_TOO_MANY["visitor", work], most=most)
        _spend(f"{work} work from {client_address(request)}", most, reason)
        # The way in stays open: one visitor's script must not shut out the office that shares its address.
        if (
            not costly
            and (minutes := _minutes_spent(request))
            and request.path not in (reverse("sign-in"), reverse("sign-up"))
        ):
            most = settings.VISITOR_SECONDS
            raise RateLimitError(
                sentence(
                    "Without signing in, the limit is {most} s of heavy calculation a minute.", most=most
                ),
                minutes,
            )


def _minutes_spent(request: HttpRequest) -> int:
    """Return how many minutes, from this one on, have no processor time left for this visitor."""
    name, minutes = f"time from {client_address(request)}", 0
    while count(name, 0, minutes) >= 1000 * settings.VISITOR_SECONDS:
        minutes += 1
    return minutes


def _charge(request: HttpRequest, milliseconds: int) -> None:
    """Requests sent together all start before any is charged, so what is overdrawn comes off the next minutes."""
    name, ahead = f"time from {client_address(request)}", 0
    while milliseconds > 0:
        milliseconds = min(milliseconds, count(name, milliseconds, ahead) - 1000 * settings.VISITOR_SECONDS)
        ahead += 1


def processor_time(
    get_response: Callable[[HttpRequest], HttpResponse],
) -> Callable[[HttpRequest], HttpResponse]:
    """Middleware that charges a visitor for a slow request. Waiting for others is not counted."""

    def middleware(request: HttpRequest) -> HttpResponse:
        started = thread_time()
        response = get_response(request)
        if (taken := thread_time() - started) > _SLOW and not request.user.is_authenticated:
            _charge(request, round(1000 * taken))
        return response

    return middleware


def costly(view: Callable[..., Any]) -> Callable[..., Any]:
    """Mark a page as heavy work."""

    @wraps(view)
    def limited(request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        spend(request, costly=True)
        return view(request, *args, **kwargs)

    return limited


def account_attempt(request: HttpRequest, action: str) -> None:
    """Count one submission of a form that makes an account, changes one or sends mail."""
    most = 3 * settings.SIGN_IN_RATE
    _spend(
        f"{action} from {client_address(request)}",
        most,
        sentence("The limit is {most} attempts a minute.", most=most),
    )


def sign_in_attempt(request: HttpRequest, username: str) -> Callable[[], None]:
    """Count one try at a password, and return the function that takes it back if the password was right."""
    most, by_address = settings.SIGN_IN_RATE, f"sign-in from {client_address(request)}"
    _spend(by_address, most, sentence("The limit is {most} wrong passwords a minute.", most=most))
    # Higher than the limit for an address, so that one address cannot lock a user out. The name stays out
    # of the log, because people type passwords there.
    by_name = f"sign-in under one name\n{username.casefold()}"
    _spend(by_name, 3 * most, "There have been too many attempts on this account.")

    def forgive() -> None:
        count(by_address, -1)
        count(by_name, -1)

    return forgive


class Throttle(BaseThrottle):
    def allow_request(self, request: Any, view: Any) -> bool:
        spend(request)
        if getattr(view, "costly", False):
            spend(request, costly=True)
        return True
