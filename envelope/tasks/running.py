"""Work that nobody waits for. A thread sees it through, and keeps its `Task` up to date."""

import logging
import shutil
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from contextvars import copy_context
from dataclasses import replace
from datetime import timedelta
from typing import Any

from django.contrib.auth import get_user_model
from django.db import OperationalError, connection, transaction
from django.db.models.functions import Now
from django.http import HttpResponse

from calc.engine.core.errors import InputError, Problem
from calc.engine.core.limits import limit
from calc.engine.core.messages import sentence
from calc.models import State
from envelope.tasks.child import Step, call_in_child
from envelope.tasks.models import Task, TaskQuerySet
from envelope.tasks.turns import TURNS
from envelope.tasks.work import Work
from envelope.web.codec import JsonRenderer
from envelope.web.outages import outage_behind
from envelope.web.rate_limits import RateLimitError

ACTIVE_TASKS = limit("ACTIVE_TASKS", 5)  # for each user
KEPT_TASKS = 10  # that have ended, for each user
SILENCE = timedelta(seconds=90)  # longer than a heartbeat waits for a busy database, twice over
_HEARTBEAT = 5  # seconds
_LOST = Problem("", "work_stopped", "The server stopped during this work. Start it again.")
_FAULT = Problem("", "server_error", "The work met a fault in Envelope, which the server's log describes.")
logger = logging.getLogger(__name__)


class _WithdrawnError(Exception):
    """The task has been cancelled or deleted."""


def tasks_of(user: Any) -> TaskQuerySet:
    """Return a user's tasks, after failing those whose web process has gone."""
    tasks = Task.objects.visible_to(user)
    lost = tasks.active().filter(heartbeat__lt=Now() - SILENCE)
    if lost.exists():  # so that asking for progress does not queue for SQLite's write lock
        lost.fail(_LOST)
    return tasks


def start_task(work: Work) -> Task:
    """Return the task for `work`. If that is small, it has already ended."""
    task = _new_task(work)
    if work.needs_child:
        with _recording_failure(task):
            work = _with_own_file(work)
            # The copied context carries the request's unit system.
            threading.Thread(target=copy_context().run, args=[_see_through, task, work], daemon=True).start()
    else:
        with _recording_failure(task):
            _complete(task, work, work.calculate_here())
    task.refresh_from_db()
    return task


def cancel_task(task: Task) -> None:
    """Stop `task`, unless it has already ended."""
    _row(task).end(State.CANCELLED)
    task.refresh_from_db(fields=["state", "step", "progress", "errors", "headers", "finished"])


def _row(task: Task) -> TaskQuerySet:
    return Task.objects.filter(pk=task.pk).active()


@transaction.atomic
def _new_task(work: Work) -> Task:
    # Hold the account, so that requests sent together are counted one after another.
    list(get_user_model().objects.filter(pk=work.user.pk).select_for_update(no_key=True).values_list("pk"))
    if tasks_of(work.user).active().count() >= ACTIVE_TASKS:
        message = sentence(
            "The limit is {limit} unfinished reports and imports. Wait for one to end.",
            limit=ACTIVE_TASKS,
        )
        raise InputError("", "too_many", message)
    ended = Task.objects.filter(owner=work.user, finished__isnull=False).order_by("-finished")
    Task.objects.filter(pk__in=list(ended.values_list("pk", flat=True)[KEPT_TASKS:])).delete()
    return Task.objects.create(owner=work.user, kind=work.kind, name=work.name[:200])


def _with_own_file(work: Work) -> Work:
    """The request's file goes with the request. This one goes when it is closed, or with the process."""
    if work.file is None:
        return work
    file = tempfile.TemporaryFile()  # noqa: SIM115
    shutil.copyfileobj(work.file, file)
    return replace(work, file=file)


def _see_through(task: Task, work: Work) -> None:
    heart = _Heart(task)
    try:
        with _recording_failure(task), work.file or nullcontext():
            with TURNS.turn(task.owner_id, heart.beat_in_line):
                value = call_in_child(work.calculate, work.file, heart.beat)
            _complete(task, work, value)
    finally:
        connection.close()


class _Heart:
    """Shows that a task is alive and how far it is, and raises once it is no longer wanted."""

    def __init__(self, task: Task) -> None:
        self.task, self.due = task, time.monotonic() + _HEARTBEAT
        self.step: Step | None = None

    def beat_in_line(self) -> None:
        """Many may wait, so they ask seldom and keep no connection."""
        if time.monotonic() >= self.due:
            self.beat(None)
            connection.close()

    def beat(self, step: Step | None) -> None:
        try:
            if step == self.step and time.monotonic() < self.due:
                is_wanted = _row(self.task).exists()
            else:
                news = {"state": State.RUNNING, "progress": step.share, "step": step.title} if step else {}
                is_wanted = bool(_row(self.task).update(heartbeat=Now(), **news))
                self.step, self.due = step, time.monotonic() + _HEARTBEAT
        except OperationalError:  # the work goes on, and the next beat connects afresh
            connection.close()
            return
        if not is_wanted:
            raise _WithdrawnError


@transaction.atomic
def _complete(task: Task, work: Work, value: Any) -> None:
    """Store and end as one, so that a cancelled task has stored nothing, and one that has stored is done."""
    if not _row(task).select_for_update().values_list("pk"):
        raise _WithdrawnError
    outcome = work.store(value)
    if not isinstance(outcome, HttpResponse):
        outcome = HttpResponse(JsonRenderer().render(outcome), "application/json")
    _row(task).end(State.DONE, progress=1, content=outcome.content, headers=dict(outcome.headers))


@contextmanager
def _recording_failure(task: Task) -> Iterator[None]:
    try:
        with suppress(_WithdrawnError):
            yield
    except InputError as error:
        _row(task).fail(*error.problems)
    except RateLimitError as error:
        _row(task).fail(Problem("", "rate_limited", str(error)))
    except Exception as error:
        logger.exception("Task %s failed", task.pk)
        outage = outage_behind(error)
        _row(task).fail(outage.problem if outage else _FAULT)
