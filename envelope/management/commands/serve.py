import errno
import socket
import sys
from contextlib import nullcontext
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError, CommandParser
from django.db import connection

from calc import children
from calc.engine.core.messages import sentence
from calc.workers import background_worker
from envelope.accounts.links import needs_administrator, setup_path
from envelope.operation.installation import installing, load_bundled, migrate
from envelope.operation.server import GRACE_SECONDS, bind, server_on

_EVERY_INTERFACE = ("0.0.0.0", "::", "")


class Command(BaseCommand):
    help = "Bring the database up to date, then serve the site and start a worker."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="default: %(default)s")
        parser.add_argument("--port", type=int, default=8000, help="default: %(default)s")
        parser.add_argument("--no-worker", action="store_true", help="leave runs to `worker` and `sweep`")
        parser.add_argument(
            "--processes", type=int, help="web processes; default: ENVELOPE_MAX_PROCESSES, or else 1"
        )

    def handle(
        self, *args: Any, host: str, port: int, no_worker: bool, processes: int | None = None, **options: Any
    ) -> None:
        processes = settings.PROCESSES if processes is None else processes
        if processes < 1:
            raise CommandError(
                sentence("--processes must be 1 or more, not {processes}.", processes=processes)
            )
        if processes > 1 and sys.platform == "win32":
            raise CommandError("On Windows there can be only one web process. For more, use the containers.")
        children.on_stop(sys.exit)
        listener = _claim(host, port)
        name = _name_in_url(host)
        settings.ALLOWED_HOSTS.append(name)
        with installing():
            migrate()
            load_bundled()
        listener.listen()  # whoever follows the link at once waits for the site, and is not refused
        self._announce(settings.PUBLIC_URL or f"http://{name}:{listener.getsockname()[1]}")
        connection.close()
        with nullcontext() if no_worker else background_worker():
            if processes == 1:
                _serve_here(listener)
            else:
                _serve_in_children(listener, processes)

    def _announce(self, url: str) -> None:
        self.stdout.write(
            sentence(
                "Envelope is at {url}/ (Ctrl+C stops it). Its data folder is {home}",
                url=url,
                home=settings.HOME,
            )
        )
        if needs_administrator():
            self.stdout.write(
                sentence("Create the administrator at this one-time link:\n{link}", link=url + setup_path())
            )
        self.stdout.flush()


def _name_in_url(host: str) -> str:
    if host in _EVERY_INTERFACE:
        return "localhost"
    is_ipv6 = ":" in host
    return f"[{host}]" if is_ipv6 else host


def _claim(host: str, port: int) -> socket.socket:
    try:
        return bind(host, port)
    except (OSError, OverflowError) as error:
        if isinstance(error, OSError) and error.errno == errno.EADDRINUSE:
            raise CommandError(
                sentence(
                    "Port {port} is already in use. Stop what is using it, or choose another with --port.",
                    port=port,
                )
            ) from None
        raise CommandError(
            sentence("Cannot listen on {host}, port {port}: {error}", host=host, port=port, error=error)
        ) from None


def _serve_here(listener: socket.socket) -> None:
    server = server_on(listener, settings.THREADS)
    children.on_stop(server.stop)
    server.run()


def _serve_in_children(listener: socket.socket, processes: int) -> None:
    grace = GRACE_SECONDS + 3  # each supervisor waits a little longer than what it supervises
    with children.running(
        "envelope.operation.web_processes",
        *map(str, (listener.fileno(), processes, grace)),
        grace=grace + 3,
        variables={"ENVELOPE_HOSTS": ",".join(settings.ALLOWED_HOSTS)},
        files=[listener.fileno()],
    ) as gunicorn:
        listener.close()
        children.on_stop(gunicorn.terminate)
        if status := gunicorn.wait():
            raise CommandError(sentence("The web processes have ended, with status {status}.", status=status))
