"""Worker processes that live as long as the server does."""

import logging
import os
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from celery import current_app
from celery.exceptions import SecurityWarning

from calc import children
from calc.engine.core.limits import limit
from calc.sweeper import keep_sweeping
from calc.tasks import HEARTBEAT

WORKERS = limit("WORKERS", min(os.cpu_count() or 1, 2))
# One chunk at a time in each process. The rows do the bookkeeping, so workers need not talk to each other.
WORKER_ARGUMENTS = [
    "--quiet",
    "worker",
    "--pool=solo",
    "--without-gossip",
    "--without-mingle",
    "--without-heartbeat",
]
_GRACE = 5  # seconds for a worker to finish its chunk
logger = logging.getLogger(__name__)


@contextmanager
def background_worker(count: int = WORKERS) -> Iterator[None]:
    """Keep `count` workers and the sweeper going for the length of the block."""
    stop = threading.Event()
    threads = [threading.Thread(target=job, args=[stop]) for job in [keep_sweeping, *[_supervise] * count]]
    try:
        # A signal can end the server between two starts, and the threads that run by then must be stopped.
        for thread in threads:
            thread.start()
        yield
    finally:
        stop.set()
        for thread in threads:
            if thread.is_alive():
                thread.join()


def _supervise(stop: threading.Event) -> None:
    while not stop.is_set():
        with children.running(current_app.main, "worker", grace=_GRACE) as worker:
            while worker.poll() is None and not stop.wait(HEARTBEAT):
                pass
        if not stop.wait(HEARTBEAT):
            logger.warning("A worker ended with status %s. Starting another.", worker.returncode)


def follow_supervisor() -> None:
    """In a worker: end when the server does, even if the server is killed."""
    if children.follow_parent(lambda: os._exit(0)):
        # Celery would warn of a privileged account at each start, but the account is the server's own.
        warnings.filterwarnings("ignore", category=SecurityWarning)
