"""Several web processes on one port. Gunicorn starts them, replaces one that dies or hangs, and stops them.

Each runs `envelope.operation.server`, because gunicorn's own workers leave a thread waiting on each slow client.
Gunicorn runs as a child of `serve` and loads no Django, so it forks neither threads nor database connections.
"""

import os
import signal
import socket
import sys
from typing import Any

from gunicorn.app.base import BaseApplication
from gunicorn.workers.base import Worker

from calc import children

_HUNG_SECONDS = 120  # without a turn of a process's loop; a long request does not stop the loop


class WebProcess(Worker):
    def run(self) -> None:
        from django.conf import settings
        from django.urls import get_resolver

        from envelope.operation.server import server_on

        get_resolver().check()  # loads every page, so that no request waits for that
        server = server_on(socket.socket(fileno=self.sockets[0].detach()), settings.THREADS)
        while self.alive and self.ppid == os.getppid():
            self.notify()
            server.step()
        server.finish()

    def handle_quit(self, *_: Any) -> None:
        """Ctrl+C lets requests finish, as SIGTERM does."""
        self.alive = False


class _Site(BaseApplication):
    def __init__(self, listener: str, processes: str, grace: str) -> None:
        self._options = {
            "bind": f"fd://{listener}",
            "workers": int(processes),
            "worker_class": WebProcess,
            "timeout": _HUNG_SECONDS,
            "graceful_timeout": int(grace),
            "loglevel": "warning",
            "control_socket_disable": True,
        }
        super().__init__()

    def load_config(self) -> None:
        for name, value in self._options.items():
            self.cfg.set(name, value)

    def load(self) -> Any:
        from envelope.wsgi import application

        return application


if __name__ == "__main__":
    children.follow_parent(lambda: os.kill(os.getpid(), signal.SIGTERM))
    _Site(*sys.argv[1:]).run()
