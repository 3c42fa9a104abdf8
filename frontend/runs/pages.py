"""How a kind of run shows its result."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any

from django.http import HttpRequest

from calc.engine.core.discovery import declared
from calc.models import Run


@dataclass(frozen=True)
class ResultPage:
    """Declared in a module of `frontend.runs.results`, as `PAGES`.

    The run's page includes the template once the run is done, with `run`, `result` and what `context` returns.
    """

    kind: str
    template: str
    context: Callable[[Run, HttpRequest], dict[str, Any]]


@cache
def result_pages() -> dict[str, ResultPage]:
    return {page.kind: page for page in declared("frontend.runs.results", "PAGES")}
