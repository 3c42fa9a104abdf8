"""What a worker does with a message."""

import logging
import os
import re
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from celery import shared_task
from django.db import Error, OperationalError, connection
from django.db.models.functions import Now

from calc import broker, runs
from calc.engine.core.errors import InputError
from calc.engine.core.jobs import Progress
from calc.engine.core.messages import sentence
from calc.engine.core.units.quantity import unit_system
from calc.models import PREPARING, Chunk
from calc.packing import pack, unpack


def _seconds(variable: str, default: str) -> float:
    text = os.environ.get(variable, default)
    if not re.fullmatch(r"\d*\.?\d+", text) or not float(text):
        raise ValueError(
            sentence("{variable} must be a number above zero, not {text!r}", variable=variable, text=text)
        )
    return float(text)


HEARTBEAT = _seconds("ENVELOPE_HEARTBEAT_SECONDS", "1")
_TRIES_TO_RECORD = 60
logger = logging.getLogger(__name__)


class _Withdrawn(Exception):
    """The run has been cancelled, or the chunk given to another worker."""


@shared_task(name=broker.TASK)
def work_on(chunk_id: int) -> None:
    chunk = runs.claim(chunk_id)
    if chunk is None:
        return
    with _heartbeat(chunk) as progress, unit_system("ip" if chunk.run.unit_system == "ip" else "si"):
        try:
            packed = pack(_compute(chunk, progress))
        except _Withdrawn:
            logger.info("Chunk %s is no longer wanted", chunk)
        except InputError as error:
            _patiently(runs.fail, chunk, str(error))
        except Exception:
            logger.exception("Chunk %s failed", chunk)
            reason = "The calculation met a fault in Envelope, which the server's log describes."
            _patiently(runs.retry, chunk, reason)
        else:
            _patiently(runs.complete, chunk, packed)


def _patiently(record: Callable[..., None], *arguments: Any) -> None:
    """Wait for a busy or absent database, since work that is not recorded counts as a dead worker's."""
    for _ in range(_TRIES_TO_RECORD - 1):
        try:
            return record(*arguments)
        except OperationalError as error:
            logger.warning("The database takes no writes just now: %s", error)
            connection.close()
            time.sleep(HEARTBEAT)
    return record(*arguments)


def _compute(chunk: Chunk, progress: Progress) -> Any:
    run, job = chunk.run, chunk.run.job
    if job.prepare and chunk.index == PREPARING:
        return job.prepare(run.inputs, progress)
    earlier = run.chunks.filter(index__lt=chunk.index if chunk.is_last else 0)
    parts = list(earlier.order_by("index").values_list("packed_part", flat=True))
    if not all(parts):  # ending a run clears them
        raise _Withdrawn
    inputs = unpack(job.prepared, parts.pop(0)) if job.prepare else run.inputs
    if chunk.is_last:
        return job.combine(inputs, [unpack(job.part, part) for part in parts])
    return job.compute(inputs, chunk.index, progress)


@contextmanager
def _heartbeat(chunk: Chunk) -> Iterator[Progress]:
    """Beat from a thread, so that a long step is not taken for a dead worker."""
    over, withdrawn, share = threading.Event(), threading.Event(), 0.0

    def progress(done: float) -> None:
        nonlocal share
        share = done
        if withdrawn.is_set():
            raise _Withdrawn

    def beat() -> None:
        while not over.wait(HEARTBEAT):
            try:
                if not chunk.held().update(heartbeat=Now(), progress=share):
                    withdrawn.set()
            except Error:
                connection.close()  # the next beat connects afresh
        connection.close()

    thread = threading.Thread(target=beat, daemon=True)
    thread.start()
    try:
        yield progress
    finally:
        over.set()
        thread.join()
