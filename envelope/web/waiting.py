"""A request that only waits for another process need not count among the threads that answer requests."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from django.db import connections
from waitress.task import ThreadedTaskDispatcher

_this_thread = threading.local()


class Threads(ThreadedTaskDispatcher):
    def __init__(self, count: int) -> None:
        super().__init__()
        self._count, self._resizing = 0, threading.Lock()
        self.grow(count)

    def grow(self, more: int) -> None:
        with self._resizing:
            self._count += more
            self.set_thread_count(self._count)

    def handler_thread(self, number: int) -> None:
        _this_thread.pool = self
        super().handler_thread(number)
        connections.close_all()  # or PostgreSQL would count this thread's until the next full collection


@contextmanager
def stepping_aside() -> Iterator[None]:
    """Have another thread answer requests in the place of this one. Outside our server, do nothing."""
    pool: Threads | None = getattr(_this_thread, "pool", None)
    if pool is None:
        yield
        return
    pool.grow(1)
    try:
        yield
    finally:
        pool.grow(-1)
