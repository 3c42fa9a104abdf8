"""Calculations too long for a request. Each engine package lists its own in a `jobs` module."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, get_type_hints

from calc.engine.core.discovery import declared

# Takes the share of the chunk that is done. It is cheap to call, and raises once the run is cancelled.
Progress = Callable[[float], None]


@dataclass(frozen=True)
class Job:
    """A calculation in chunks, which may run in any order, on any worker, and more than once.

    Inputs, parts and result are stored between the steps, and read back as the types that the
    functions are annotated with. An `InputError` from any step fails the run with its message.
    """

    kind: str
    count: Callable[[Any], int]  # (inputs) -> how many chunks; aim at a few seconds each
    compute: Callable[[Any, int, Progress], Any]  # (inputs, index, progress) -> part
    combine: Callable[[Any, list[Any]], Any]  # (inputs, parts in order) -> Result
    # (inputs, result, one case or None for all) -> the rows of the CSV download, headings first
    rows: Callable[[Any, Any, int | None], Iterable[Sequence[Any]]]
    # (inputs, progress) -> what `compute` and `combine` then get in place of the inputs. It runs first.
    prepare: Callable[[Any, Progress], Any] | None = None

    @property
    def inputs(self) -> Any:
        return next(iter(get_type_hints(self.prepare or self.compute).values()))

    @property
    def prepared(self) -> Any:
        return next(iter(get_type_hints(self.compute).values()))

    @property
    def part(self) -> Any:
        return get_type_hints(self.compute)["return"]

    @property
    def result(self) -> Any:
        return get_type_hints(self.combine)["return"]


@cache
def jobs() -> dict[str, Job]:
    """Return every job by its kind."""
    return {job.kind: job for job in declared("calc.engine", "JOBS", "jobs")}
