"""What the benchmarks share: timing, a scratch installation, and one way to report.

Each other module here is one benchmark with a `main()`. Run one with `python -m benchmarks.NAME`.
"""

import atexit
import http.client
import json
import os
import shutil
import socket
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from typing import Any, TypeVar

T = TypeVar("T")
QUICK = "ENVELOPE_BENCHMARK_QUICK"  # set by `python -m benchmarks --quick`


def sized(full: T, quick: T) -> T:
    """Choose the amount of work. The quick amount shows only that a benchmark runs."""
    return quick if os.environ.get(QUICK) else full


def timings(work: Callable[[], object], repeats: int) -> list[float]:
    """Return the seconds that each of `repeats` calls takes, after one to warm up."""
    work()
    seconds = []
    for _ in range(sized(repeats, 2)):
        start = time.perf_counter()
        work()
        seconds.append(time.perf_counter() - start)
    return seconds


def median(work: Callable[[], object], repeats: int = 9) -> float:
    return statistics.median(timings(work, repeats))


def p95(work: Callable[[], object], repeats: int = 100) -> float:
    return statistics.quantiles(timings(work, repeats), n=20)[-1]


def yardstick() -> float:
    """Return the milliseconds that a fixed loop takes now. On a shared host that varies severalfold."""
    return 1000 * median(lambda: sum(n & 7 for n in range(1_000_000)), 5)


def report(
    what: str, value: float, unit: str, at_most: float | None = None, at_least: float | None = None
) -> None:
    """Print one figure, and whether it meets its target."""
    verdict = ""
    if at_most is not None:
        verdict = f"{'meets' if value <= at_most else 'MISSES'} at most {at_most:g}"
    if at_least is not None:
        verdict = f"{'meets' if value >= at_least else 'MISSES'} at least {at_least:g}"
    verdict = sized(verdict, "")
    if verdict and unit in ("s", "ms"):
        verdict += f" (yardstick {yardstick():.0f} ms)"
    print(f"{what:<72}{value:>10.3g} {unit:<6}{verdict}", flush=True)


def _scratch_environment() -> dict[str, str]:
    home = tempfile.mkdtemp(prefix="envelope-benchmark-")
    atexit.register(shutil.rmtree, home, ignore_errors=True)
    return {
        "ENVELOPE_HOME": home,
        "DATABASE_URL": "",
        "REDIS_URL": "",
        "DJANGO_SETTINGS_MODULE": "envelope.settings",
    }


@cache
def set_up_django() -> None:
    """Start Django in this process on an empty SQLite database. Import models only after this."""
    import django
    from django.core.management import call_command

    os.environ.update(_scratch_environment(), ENVELOPE_HOSTS="testserver")
    django.setup()
    call_command("migrate", verbosity=0)


class Site:
    """One kept-alive connection to a running server."""

    def __init__(self, port: int, token: str) -> None:
        self.connection = http.client.HTTPConnection("127.0.0.1", port)
        secret = "b" * 32  # any value passes the CSRF check if cookie and header agree
        self.headers = {
            "Authorization": f"Token {token}",
            "Cookie": f"csrftoken={secret}",
            "X-CSRFToken": secret,
        }

    def ask(self, path: str, body: bytes | None = None) -> bytes:
        headers = self.headers | {"Content-Type": "application/json"}
        self.connection.request("GET" if body is None else "POST", path, body, headers)
        reply = self.connection.getresponse()
        content = reply.read()
        if reply.status >= 400:
            raise RuntimeError(f"{path}: {reply.status} {content[:300]!r}")
        return content

    def typing(self, page: str, path: str, texts: list[str], tab: str = "") -> Callable[[], Any]:
        """Return a function that makes one edit on a live page, as a browser does, with the next of `texts`."""
        state = json.loads(
            self.ask(page).partition(b'id="live-state" type="application/json">')[2].partition(b"</")[0]
        )

        def edit() -> Any:
            texts.append(texts.pop(0))
            change = {"action": "enter", "path": path, "value": texts[0]}
            body = {"draft": state["draft"], "view": state["view"] | {"tab": tab}, "changes": [change]}
            reply = json.loads(self.ask(page, json.dumps(body).encode()))
            if "data-stale" in reply["html"]:
                raise RuntimeError(f"{page} refused {change}")
            return reply

        return edit


@contextmanager
def serving() -> Iterator[Site]:
    """Run `envelope serve` on a scratch data folder."""
    environment, command = os.environ | _scratch_environment(), [sys.executable, "-m", "envelope"]
    environment.pop("ENVELOPE_HOSTS", None)
    token = subprocess.check_output([*command, "token", "benchmark"], env=environment, text=True).split()[-1]
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    server = subprocess.Popen(
        [*command, "serve", "--port", str(port)], env=environment, stdout=subprocess.DEVNULL
    )
    try:
        for _ in range(300):
            with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
                break
            time.sleep(0.2)
        time.sleep(sized(5, 0))  # the worker starts too, and would compete for a core
        yield Site(port, token)
    finally:
        server.terminate()
        server.wait()
