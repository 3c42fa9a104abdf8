"""How a response becomes a file to save."""

from typing import TypeVar

from django.http import HttpResponseBase
from django.utils.http import content_disposition_header
from django.utils.text import slugify

Response = TypeVar("Response", bound=HttpResponseBase)


def attached(response: Response, title: str, ending: str) -> Response:
    """Name the file after a user's `title`, followed by an `ending` such as ".csv" or "-report.pdf"."""
    name = (slugify(title, allow_unicode=True)[:80] or "untitled") + ending
    response["Content-Disposition"] = content_disposition_header(True, name) or ""
    return response
