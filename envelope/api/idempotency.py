"""`Idempotency-Key`: a POST that is sent again gets its first reply, and makes no second copy.

The view runs in no transaction of ours, since it may calculate for long. So the key is claimed before it, and the
reply recorded after it. In between, each write of the view marks the key in the view's own transaction. A key left
by a request that died therefore tells whether anything was stored.
"""

import hashlib
import logging
import re
import zlib
from collections.abc import Callable
from datetime import timedelta
from functools import wraps
from typing import Any

import msgspec
from django.db import DatabaseError, connection
from django.db.models import QuerySet
from django.http import QueryDict
from django.urls import URLPattern
from django.utils import timezone
from django.utils.crypto import salted_hmac
from drf_spectacular.utils import OpenApiParameter
from nacl.exceptions import CryptoError
from nacl.secret import SecretBox
from rest_framework.exceptions import APIException
from rest_framework.request import Request
from rest_framework.response import Response

from calc.engine.core.errors import InputError
from envelope.accounts.models import IdempotencyKey, digest_of
from envelope.api.access import OpenAccess
from envelope.web.codec import JsonRenderer

HEADER = "Idempotency-Key"
KEY_PARAMETER = OpenApiParameter(
    HEADER,
    str,
    OpenApiParameter.HEADER,
    description=(
        "A value of your own for this request, such as a UUID. "
        "For 24 hours, a retry with it gets the first reply and makes no second copy."
    ),
)
PATIENCE = timedelta(minutes=5)  # until a request that has given no reply is taken to be dead
_KEY = re.compile(r"[ !#-~]{1,255}")  # printable ASCII but the quotation mark
_WRITE = re.compile(r"\s*(INSERT|UPDATE|DELETE)\b", re.IGNORECASE)
logger = logging.getLogger(__name__)


class KeyReusedError(APIException):
    status_code = 422
    default_code = "key_reused"
    default_detail = "This Idempotency-Key was sent with another request. Give each request a new key."


class UnderWayError(APIException):
    status_code = 409
    default_code = "request_under_way"
    default_detail = "A request with this Idempotency-Key is still under way. Send it again in a moment."
    wait = 1  # becomes Retry-After


class ReplyLostError(APIException):
    status_code = 409
    default_code = "reply_lost"
    default_detail = (
        "The first request with this Idempotency-Key stored something, but its reply was lost. "
        "Look for what it made. If that is not there, send the request with a new key."
    )


class _Reply(msgspec.Struct):
    status: int
    body: bytes
    location: str | None


class _Claim:
    """A request's hold on its key."""

    def __init__(self, request: Request, key: str) -> None:
        keys, now = IdempotencyKey.objects, timezone.now()
        named = {"user": request.user, "digest": digest_of(key)}
        self.fingerprint = _fingerprint(request)
        # A reply can hold a token's secret. To open it takes both the site's secret and the key, which is not stored.
        self.box = SecretBox(salted_hmac(HEADER, f"{request.user.pk} {key}", algorithm="sha256").digest())

        abandoned = keys.filter(**named, deadline__lt=now, has_written=False, sealed_reply=None)
        unwanted = keys.expired() | abandoned
        if unwanted.exists():  # so that a retry does not queue for SQLite's write lock
            unwanted.delete()
        self.record, self.is_first = keys.get_or_create(
            **named, defaults={"fingerprint": self.fingerprint, "deadline": now + PATIENCE}
        )

    @property
    def _held(self) -> QuerySet[IdempotencyKey]:
        """Empty once a retry has taken the key over."""
        return IdempotencyKey.objects.filter(pk=self.record.pk)

    def replay(self) -> Response:
        if self.record.fingerprint != self.fingerprint:
            raise KeyReusedError
        if self.record.sealed_reply is None:
            is_lost = self.record.has_written and self.record.deadline <= timezone.now()
            raise ReplyLostError if is_lost else UnderWayError
        try:
            packed = self.box.decrypt(bytes(self.record.sealed_reply))
        except CryptoError:  # the site's secret has changed
            raise ReplyLostError from None
        reply = msgspec.msgpack.decode(zlib.decompress(packed), type=_Reply)
        headers = {"Idempotent-Replayed": "true"} | ({"Location": reply.location} if reply.location else {})
        return Response(msgspec.Raw(reply.body) if reply.body else None, reply.status, headers=headers)

    def mark_writes(self, execute: Callable[..., Any], sql: str, *rest: Any) -> Any:
        """Mark the key before each write, not only the first, whose transaction may have been rolled back."""
        is_views_write = _WRITE.match(sql) and IdempotencyKey._meta.db_table not in sql
        if is_views_write and not self._held.update(has_written=True):
            raise UnderWayError
        return execute(sql, *rest)

    def settle(self, response: Response | None) -> None:
        """Keep a success. Free the key after a refusal, and after a fault that stored nothing."""
        if response is None or response.status_code >= 500:
            self._held.filter(has_written=False).delete()
            self._held.update(deadline=timezone.now())
        elif response.status_code >= 400:
            self._held.delete()
        else:
            body = JsonRenderer().render(response.data)
            reply = _Reply(response.status_code, body, response.get("Location"))
            self._held.update(sealed_reply=self.box.encrypt(zlib.compress(msgspec.msgpack.encode(reply))))


def _fingerprint(request: Request) -> str:
    """Digest what the request says, whatever its multipart boundary or the order of its fields."""
    body = request.data
    if isinstance(body, QueryDict):
        body = {name: [_part(value) for value in values] for name, values in body.lists()}
    said = [request.path, dict(request.query_params.lists()), body]
    return hashlib.sha256(msgspec.json.encode(said, order="sorted")).hexdigest()


def _part(value: Any) -> Any:
    if isinstance(value, str):
        return value
    digest = hashlib.sha256()
    for chunk in value.chunks():
        digest.update(chunk)
    value.seek(0)
    return [value.name, digest.hexdigest()]


def _key_in(header: str) -> str:
    """The IETF's draft puts the key in quotation marks, and most clients do not."""
    key = header[1:-1] if header.startswith('"') and header.endswith('"') else header
    if not _KEY.fullmatch(key):
        raise InputError(HEADER, "invalid", "Give 1 to 255 printable ASCII characters, such as a UUID.")
    return key


def _once(handler: Callable[..., Response]) -> Callable[..., Response]:
    @wraps(handler)
    def once(view: Any, request: Request, *args: Any, **kwargs: Any) -> Response:
        if HEADER not in request.headers or request.method != "POST":
            return handler(view, request, *args, **kwargs)
        claim = _Claim(request, _key_in(request.headers[HEADER]))
        if not claim.is_first:
            return claim.replay()
        response = None
        try:
            with connection.execute_wrapper(claim.mark_writes):
                response = handler(view, request, *args, **kwargs)
        except Exception as error:
            response = view.handle_exception(error)  # raises again what is no refusal
        finally:
            try:
                claim.settle(response)
            except DatabaseError as error:  # the caller still needs to hear what was done
                logger.warning("The outcome of a request could not be kept for a retry: %s", error)
        return response

    once.takes_key = True  # type: ignore[attr-defined]
    return once


def takes_key(view: Any) -> bool:
    """What is open to visitors stores nothing, and has no user to whom a key could belong."""
    return OpenAccess not in view.permission_classes


def taking_keys(pattern: URLPattern) -> URLPattern:
    """Have the route's POST honour the header. It acts after authentication, permissions and throttling."""
    view: Any = pattern.callback
    name = getattr(view, "actions", {}).get("post", "post")
    handler = getattr(view.cls, name, None)
    if handler and takes_key(view.cls) and not hasattr(handler, "takes_key"):
        setattr(view.cls, name, _once(handler))
    return pattern
