"""Finds the work that a dead worker or a lost message has left behind. It runs outside the workers."""

import logging
import threading
import time
from datetime import timedelta
from importlib import import_module

from django.apps import apps
from django.db import Error, connection
from django.db.models import F
from django.db.models.functions import Now

from calc import broker, runs
from calc.engine.core.discovery import exists
from calc.engine.core.limits import limit
from calc.models import Chunk, Run, State
from calc.tasks import HEARTBEAT

SILENCE = timedelta(seconds=10 * HEARTBEAT)
KEPT_DAYS = limit("RUN_DAYS", 90)
_SWEEPS_PER_PRUNING = 1000
logger = logging.getLogger(__name__)


def sweep() -> None:
    if _heartbeats_were_held_up():
        _excuse_silence()
    silent = Chunk.objects.filter(heartbeat__lt=Now() - SILENCE).order_by("pk")
    for chunk in silent.filter(state=State.RUNNING):
        runs.retry(chunk, "The worker stopped during this run, perhaps for lack of memory.", SILENCE)
    overdue = silent.filter(state=State.QUEUED)
    chunk_ids = list(overdue.values_list("pk", flat=True))
    # With a message for each, they are only waiting their turn, and more would flood the broker.
    if chunk_ids and broker.queue_length() < Chunk.objects.filter(state=State.QUEUED).count():
        overdue.update(heartbeat=Now())
        broker.send(chunk_ids)


def _heartbeats_were_held_up() -> bool:
    """Write to the rows whose heartbeats are late. If that has to wait, so had they."""
    late = Chunk.objects.filter(state=State.RUNNING, heartbeat__lt=Now() - timedelta(seconds=2 * HEARTBEAT))
    if not late.exists():
        return False
    began = time.monotonic()
    late.update(progress=F("progress"))
    return time.monotonic() - began > HEARTBEAT


def _excuse_silence() -> None:
    """Count silence from now, since a worker cannot be blamed for a database that took no writes."""
    Chunk.objects.filter(state=State.RUNNING).update(heartbeat=Now())


def prune() -> None:
    """Delete the runs that ended long ago, and call `clear()` in each app's `expired` module."""
    Run.objects.filter(finished__lt=Now() - timedelta(days=KEPT_DAYS)).only("pk").delete()
    for app in apps.get_app_configs():
        if exists(f"{app.name}.expired"):
            import_module(f"{app.name}.expired").clear()


def keep_sweeping(stop: threading.Event) -> None:
    """Sweep until `stop` is set, through any outage of the database or the broker."""
    sweeps, last_error, database_failed = 0, "", False
    while not stop.wait(HEARTBEAT):
        try:
            if database_failed:
                _excuse_silence()
                database_failed = False
            if sweeps % _SWEEPS_PER_PRUNING == 0:
                prune()
            sweep()
            last_error = ""
        except Exception as error:
            if str(error) != last_error:
                logger.warning("Runs cannot be swept just now: %s", error)
            last_error, database_failed = str(error), isinstance(error, Error)
            connection.close()
        sweeps += 1
    connection.close()
