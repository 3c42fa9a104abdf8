"""Starting and stopping Envelope's own processes, in ways that Windows has too."""

import os
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager

_SUPERVISED = "ENVELOPE_SUPERVISED"


def on_stop(action: Callable[[], object]) -> None:
    """Call `action` at Ctrl+C, SIGTERM or Windows's Ctrl+Break."""
    for name in ("SIGINT", "SIGTERM", "SIGBREAK"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), lambda *_: action())


@contextmanager
def running(
    module: str,
    *arguments: str,
    grace: float,
    variables: Mapping[str, str] | None = None,
    files: Sequence[int] = (),
    output: int = subprocess.DEVNULL,
) -> Iterator["subprocess.Popen[bytes]"]:
    """Run `module` for the length of the block, then give it `grace` seconds to end. Windows passes no `files`."""
    # The child imports from where we do. Without -P it would look in the current folder first.
    command = [sys.executable, "-P", "-m", module, *arguments]
    environment = {
        **os.environ,
        **(variables or {}),
        _SUPERVISED: "1",
        "PYTHONPATH": os.pathsep.join(sys.path),
    }
    with subprocess.Popen(
        command, env=environment, stdin=subprocess.PIPE, stdout=output, pass_fds=files
    ) as child:
        try:
            yield child
        finally:
            child.terminate()
            try:
                child.wait(grace)
            except subprocess.TimeoutExpired:
                child.kill()


def follow_parent(end: Callable[[], object]) -> bool:
    """If `running` started this process, return True, and call `end` when the pipe from the parent closes."""
    if not os.environ.pop(_SUPERVISED, ""):
        return False
    # On Windows, a read that waits on standard input can hold up the loading of libraries that look at it.
    pipe = os.dup(0)
    with open(os.devnull, "rb") as nothing:  # noqa: PTH123
        os.dup2(nothing.fileno(), 0)

    def watch() -> None:
        os.read(pipe, 1)
        end()

    threading.Thread(target=watch, daemon=True).start()
    return True
