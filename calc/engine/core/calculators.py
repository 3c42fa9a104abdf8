"""The calculations on offer. Each engine package lists its own in a `calculators` module."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, get_type_hints

from calc.engine.core.discovery import declared


@dataclass(frozen=True)
class Calculator:
    """A function from one `Document` to one `Result`, served at `/api/v1/calc/<path>/`.

    The function's docstring is its API description. `example` is a request that works as it stands.
    """

    path: str
    function: Callable[[Any], Any]
    example: Mapping[str, Any]
    costly: bool = False  # visitors who are not signed in get a lower rate

    @property
    def input(self) -> Any:
        return next(iter(get_type_hints(self.function).values()))

    @property
    def result(self) -> Any:
        return get_type_hints(self.function)["return"]


@cache
def calculators() -> dict[str, Calculator]:
    """Return every calculator by its path."""
    return {
        calculator.path: calculator for calculator in declared("calc.engine", "CALCULATORS", "calculators")
    }
