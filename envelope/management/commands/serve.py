import errno
import gc
import signal
import socket
import sys
from contextlib import nullcontext
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError, CommandParser
from django.db import connection

from calc.workers import background_worker
from envelope.accounts.links import needs_administrator, setup_path
from envelope.installation import installing, load_bundled, migrate
from envelope.server import bind, server_on

_EVERY_INTERFACE = ("0.0.0.0", "::", "")


class Command(BaseCommand):
    help = "Bring the database up to date, then serve the site and start a worker."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="default: %(default)s")
        parser.add_argument("--port", type=int, default=8000, help="default: %(default)s")
        parser.add_argument("--no-worker", action="store_true", help="leave runs to `worker` and `sweep`")

    def handle(self, *args: Any, host: str, port: int, no_worker: bool, **options: Any) -> None:
        for stop in (signal.SIGINT, signal.SIGTERM):
            signal.signal(stop, lambda *_: sys.exit())
        listener = _claim(host, port)
        name = "localhost" if host in _EVERY_INTERFACE else f"[{host}]" if ":" in host else host
        settings.ALLOWED_HOSTS.append(name)
        with installing():
            migrate()
            load_bundled()
        server = server_on(listener, settings.THREADS)
        self._announce(settings.PUBLIC_URL or f"http://{name}:{listener.getsockname()[1]}")
        connection.close()
        # What is loaded now lives for good. Sweeping it again would add tens of milliseconds to some edits.
        gc.collect()
        gc.freeze()
        gc.set_threshold(
            20_000
        )  # an edit makes thousands of objects, and nearly all go without the collector
        with nullcontext() if no_worker else background_worker():
            server.run()

    def _announce(self, url: str) -> None:
        self.stdout.write(f"Envelope is at {url}/ (Ctrl+C stops it). Its data folder is {settings.HOME}")
        if needs_administrator():
            self.stdout.write(f"Create the administrator at this one-time link:\n{url}{setup_path()}")
        self.stdout.flush()


def _claim(host: str, port: int) -> socket.socket:
    try:
        return bind(host, port)
    except (OSError, OverflowError) as error:
        if isinstance(error, OSError) and error.errno == errno.EADDRINUSE:
            raise CommandError(
                f"Port {port} is already in use. Stop what is using it, or choose another with --port."
            ) from None
        raise CommandError(f"Cannot listen on {host}, port {port}: {error}") from None
