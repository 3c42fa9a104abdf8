"""Whose child process runs next. Each web process keeps its own line, since it starts its own children."""

import threading
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from calc.engine.core.limits import limit
from calc.engine.core.messages import sentence
from envelope.web.rate_limits import RateLimitError

_TICK = 1  # seconds


@dataclass(eq=False)
class _Place:
    person: Hashable
    called: threading.Event = field(default_factory=threading.Event)


class Turns:
    """People are served in rotation, and each has one turn at a time, so a long line of one delays no other."""

    def __init__(self, at_once: int, most_each: int) -> None:
        self.at_once, self.most_each = at_once, most_each
        self._line: list[_Place] = []
        self._lock = threading.Lock()

    @contextmanager
    def turn(self, person: Hashable, waiting: Callable[[], None] | None = None) -> Iterator[None]:
        """Wait for a turn, and hold it for the block. `waiting` is called each second, and may raise to give up."""
        place = self._join(person)
        try:
            while not place.called.wait(_TICK):
                if waiting:
                    waiting()
            yield
        finally:
            self._leave(place)

    def _join(self, person: Hashable) -> _Place:
        with self._lock:
            if sum(place.person == person for place in self._line) >= self.most_each:
                raise RateLimitError(
                    sentence(
                        "The limit is {limit} large reports and imports at once.",
                        limit=self.most_each,
                    )
                )
            self._line.append(place := _Place(person))
            self._call()
        return place

    def _leave(self, place: _Place) -> None:
        with self._lock:
            self._line.remove(place)
            if place.called.is_set():  # the rest of theirs go to the back
                self._line.sort(key=lambda other: other.person == place.person)
            self._call()

    def _call(self) -> None:
        served = {place.person for place in self._line if place.called.is_set()}
        for place in self._line:
            if len(served) < self.at_once and place.person not in served:
                served.add(place.person)
                place.called.set()


TURNS = Turns(at_once=limit("TASKS", 2), most_each=limit("WAITING_TASKS", 50))
