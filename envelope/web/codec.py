"""JSON in and out, through msgspec: strict, and fast enough for a batch."""

from collections.abc import Mapping
from typing import IO, Any

import msgspec
from rest_framework.parsers import BaseParser
from rest_framework.renderers import BaseRenderer

from calc.engine.core import limits
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.units.quantity import current_system
from calc.engine.core.writing import write


def parse_json(stream: IO[bytes] | Any, most_bytes: int = limits.UPLOAD_BYTES) -> Any:
    body = stream.read(most_bytes + 1)
    if len(body) > most_bytes:
        raise InputError(
            "",
            "too_large",
            sentence("The limit for a request is {megabytes} MB.", megabytes=most_bytes // 1_000_000),
        )
    # Each takes twenty times its size once it is decoded, and no real request has so many.
    if body.count(b"{") + body.count(b"[") > (most := most_bytes // 10):
        raise InputError(
            "", "too_large", sentence("The limit for a request is {most:,} objects and lists.", most=most)
        )
    try:
        return msgspec.json.decode(body.removeprefix(b"\xef\xbb\xbf"))
    except (msgspec.MsgspecError, UnicodeError, RecursionError) as error:
        raise InputError(
            "", "invalid_json", sentence("The body is not valid JSON: {error}", error=error)
        ) from None


class JsonParser(BaseParser):
    media_type = "application/json"

    def parse(self, stream: IO[Any], media_type: str | None = None, parser_context: Any = None) -> Any:
        return parse_json(stream)


class JsonRenderer(BaseRenderer):
    """Renders plain data as it is, and a document or result in the units asked for."""

    media_type = "application/json"
    format = "json"
    charset = None

    def render(
        self,
        data: Any,
        accepted_media_type: str | None = None,
        renderer_context: Mapping[str, Any] | None = None,
    ) -> bytes:
        if data is None:
            return b""
        if isinstance(data, msgspec.Struct):
            data = write(data, current_system())
        return msgspec.json.encode(data, enc_hook=str)
