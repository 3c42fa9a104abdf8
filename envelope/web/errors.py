"""Every refusal has one shape: `{"errors": [{"field", "code", "message"}]}`."""

from collections.abc import Iterator
from typing import Any

from rest_framework.exceptions import ErrorDetail
from rest_framework.response import Response
from rest_framework.views import exception_handler, set_rollback

from calc.engine.core.errors import InputError, Problem, join_path
from calc.engine.core.results import Figures

_STATUS = {"too_large": 413, "edit_conflict": 409, "in_use": 409, "work_stopped": 503}


class Errors(Figures):
    errors: list[Problem]


def status_of(error: InputError) -> int:
    return _STATUS.get(error.problems[0].code, 400)


def error_response(exception: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(exception, InputError):
        set_rollback()
        return Response(Errors(exception.problems), status=status_of(exception))
    response = exception_handler(exception, context)
    if response is not None:
        response.data = Errors(list(_flatten(response.data, "")))
    return response


def _flatten(detail: Any, path: str) -> Iterator[Problem]:
    if isinstance(detail, dict):
        for key, inner in detail.items():
            yield from _flatten(
                inner, path if key in ("detail", "non_field_errors") else join_path(path, key)
            )
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from _flatten(inner, path if isinstance(inner, str) else join_path(path, index))
    else:
        yield Problem(path, (isinstance(detail, ErrorDetail) and detail.code) or "invalid", f"{detail}")
