"""One call in a process of its own, which can be stopped at any moment and takes its memory with it.

The call and its outcome are pickled over the pipes between the two processes, and come from nowhere else.
"""

import ctypes
import logging
import os
import pickle
import queue
import shutil
import signal
import subprocess
import sys
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from contextvars import ContextVar
from pathlib import Path
from typing import IO, Any, NamedTuple

import django
from django.conf import settings
from django.db import connection

from calc import children
from calc.engine.core.errors import InputError
from calc.engine.core.limits import limit
from calc.engine.core.messages import sentence
from calc.engine.core.units.quantity import current_system, unit_system

MOST_SECONDS = limit("TASK_SECONDS", 900)
_TICK = 0.25  # seconds
_PR_SET_PDEATHSIG = 1
logger = logging.getLogger(__name__)


class Step(NamedTuple):
    share: float  # of the work that was done before it, roughly
    title: str


class _Outcome(NamedTuple):
    value: Any = None
    error: BaseException | None = None
    cause: BaseException | None = None  # pickling an error drops it


_parent: ContextVar[IO[bytes] | None] = ContextVar("parent", default=None)


def begin_step(share: float, title: str) -> None:
    """Tell the parent, if this is a child, what is being done."""
    if pipe := _parent.get():
        _send(pipe, Step(share, title))


def call_in_child(
    function: Callable[..., Any], file: IO[bytes] | None = None, watch: Callable[[Step], None] | None = None
) -> Any:
    """Return `function()`, or `function(contents of file)`, or raise what it raised.

    `watch` gets the current step several times a second. If it raises, the child is killed.
    """
    messages: queue.SimpleQueue[Step | _Outcome | None] = queue.SimpleQueue()
    # Both can be changed after the settings were read, as the tests do.
    shared = {"SECRET_KEY": settings.SECRET_KEY, "DATABASES": {"default": connection.settings_dict}}
    request = pickle.dumps(shared) + pickle.dumps((current_system(), pickle.dumps(function)))
    with children.running("envelope.tasks", grace=0, output=subprocess.PIPE) as child:
        courier = threading.Thread(target=_exchange, args=[child, request, file, messages], daemon=True)
        courier.start()
        try:
            outcome = _await_outcome(messages, watch)
        finally:
            child.kill()
            courier.join()
    if outcome is None or isinstance(outcome.error, MemoryError):
        logger.warning("A task's process was lost, with status %s.", child.returncode)
        message = (
            "The work stopped before it was done, perhaps for lack of memory on the server. "
            "Try again, or with a smaller part. If it persists, tell the operator."
        )
        raise InputError("", "work_stopped", message)
    if outcome.error:
        raise outcome.error from outcome.cause
    return outcome.value


def _exchange(child: Any, request: bytes, file: IO[bytes] | None, messages: queue.SimpleQueue[Any]) -> None:
    """Send the request, and pass on each message. None stands for the child's end."""
    try:
        with suppress(OSError, EOFError, pickle.UnpicklingError):
            # The pipe stays open, for the child ends when it closes.
            with open(child.stdin.fileno(), "wb", closefd=False) as pipe:
                pipe.write(request)
                _send(pipe, file.seek(0, os.SEEK_END) if file else None)
                if file:
                    file.seek(0)
                    shutil.copyfileobj(file, pipe)
            while True:
                messages.put(pickle.load(child.stdout))
    finally:
        messages.put(None)


def _await_outcome(messages: queue.SimpleQueue[Any], watch: Callable[[Step], None] | None) -> _Outcome | None:
    step, deadline = Step(0, "Starting"), time.monotonic() + MOST_SECONDS
    while time.monotonic() < deadline:
        if watch:
            watch(step)
        with suppress(queue.Empty):
            message = messages.get(timeout=_TICK)
            if not isinstance(message, Step):
                return message
            step = message
    message = sentence(
        "The work was stopped at the limit of {seconds} s. Try a smaller part.",
        seconds=MOST_SECONDS,
    )
    raise InputError("", "work_stopped", message)


def _send(pipe: IO[bytes], message: object) -> None:
    pipe.write(pickle.dumps(message))
    pipe.flush()


def serve_parent() -> None:
    """Be the child: answer one call."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the parent, which may let this finish
    _yield_to_parent()
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # what a library prints must not get among the messages
    _parent.set(replies)
    requests = sys.stdin.buffer
    shared, (system, pickled), size = (pickle.load(requests) for _ in range(3))
    contents = [] if size is None else [requests.read(size)]
    children.follow_parent(lambda: os._exit(0))
    for name, value in shared.items():
        setattr(settings, name, value)
    try:
        django.setup()
        with unit_system(system):
            _send(replies, _Outcome(pickle.loads(pickled)(*contents)))
    except Exception as error:
        error.add_note(f"In the child process:\n{traceback.format_exc()}")
        _send(replies, _failure(error))


def _failure(error: Exception) -> _Outcome:
    try:
        return pickle.loads(pickle.dumps(_Outcome(error=error, cause=error.__cause__)))
    except Exception:  # not every error can be pickled
        return _Outcome(error=RuntimeError("".join(traceback.format_exception(error))))


def _yield_to_parent() -> None:
    """On Linux, be the first to go when memory runs out, and end with the parent even amid a library's long call."""
    if sys.platform == "linux":
        with suppress(OSError):
            Path("/proc/self/oom_score_adj").write_text("1000")
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
