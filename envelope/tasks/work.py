"""Work that may be too heavy for the web process, and how a request waits for it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import IO, Any

from django.db import connection

from envelope.tasks.child import call_in_child
from envelope.tasks.turns import TURNS
from envelope.web.waiting import stepping_aside


@dataclass(frozen=True, kw_only=True)
class Work:
    """`calculate` can be killed at any moment, so it stores nothing. It and its value must pickle."""

    kind: str
    name: str
    user: Any
    is_large: bool
    calculate: Callable[..., Any]  # gets the contents of `file`, if there is one
    file: IO[bytes] | None = None
    # From that value to the outcome: a result, or a response that is a file. It runs in the web process.
    store: Callable[[Any], Any] = lambda value: value

    @property
    def needs_child(self) -> bool:
        """Small work is done before a child could start, and a child cannot see into the caller's transaction."""
        return self.is_large and not connection.in_atomic_block

    def calculate_here(self) -> Any:
        return self.calculate(self.file.read()) if self.file else self.calculate()


def outcome_of(work: Work) -> Any:
    """Do the work, and wait for it. A request that waits holds neither a web thread nor a database connection."""
    if not work.needs_child:
        return work.store(work.calculate_here())
    connection.close()
    with stepping_aside(), TURNS.turn(work.user.pk):  # visitors count as one person
        value = call_in_child(work.calculate, work.file)
    return work.store(value)
