"""What the endpoints share in describing and reading the body of a request."""

from collections.abc import Collection, Mapping
from typing import Annotated, Any

from drf_spectacular.utils import OpenApiExample
from msgspec import Meta
from rest_framework.request import Request

from calc.engine.core.errors import InputError, within
from calc.engine.core.messages import sentence
from calc.engine.core.reading import read

REVISION_HELP = "On a PUT, the revision you edited: 409 if it is stale."
RevisionNumber = Annotated[int, Meta(ge=1, description=REVISION_HELP)]


def examples(body: Mapping[str, Any], name: str = "Example") -> list[OpenApiExample]:
    return [OpenApiExample(name, dict(body), request_only=True)]


def refuse_unknown(request: Request, fields: Collection[str]) -> None:
    """Refuse a form that has other fields than these, as `read` refuses such JSON."""
    if unknown := sorted(set(request.data) - set(fields)):
        message = sentence("There is no such field. The fields are: {fields}.", fields=", ".join(fields))
        raise InputError(unknown[0][:100], "unknown_field", message)


def without(data: Any, added: Collection[str]) -> Any:
    """Drop the fields that the server `added`, so that a reply can be sent back as it came."""
    if not isinstance(data, dict):
        return data
    return {name: value for name, value in data.items() if name not in added}


def patched(document: dict[str, Any], changes: Any) -> Any:
    """Replace top-level fields. What is no object is passed on, for `read` to refuse."""
    return document | changes if isinstance(changes, dict) else changes


def revision_in(data: Any, otherwise: int | None) -> int | None:
    """Return the revision that the sender says they edited. A body that is only an id has none."""
    if not isinstance(data, dict) or data.get("revision") is None:
        return otherwise
    with within("revision"):
        return read(int, data["revision"])
