"""An installation of Envelope in processes of its own, as an operator runs it."""

import io
import os
import signal
import subprocess
import sys
from contextlib import contextmanager, redirect_stdout, suppress

import pytest
import requests
from django.conf import settings as django_settings
from django.core.management import call_command
from django.db import connection

from tests.services import eventually, free_port, listens
from tests.support import ROOT

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs signals, modes or tools that Windows lacks")


class Installation:
    def __init__(self, home, **settings):
        self.home, self.command = home, [sys.executable, "-m", "envelope"]
        ours = ("ENVELOPE_", "DATABASE_URL", "REDIS_URL", "DJANGO_")
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
        self.environment |= {"ENVELOPE_HOME": str(home), "PYTHONPATH": str(ROOT), **settings}

    def run(self, *arguments, status=0):
        """Run `envelope ARGUMENTS` to its end, and return all that it printed."""
        with self.started(*arguments) as process:
            assert process.wait(300) == status, process.output()
        return process.output()

    @contextmanager
    def started(self, *arguments):
        """Yield the running process, whose `output()` is what it has printed so far."""
        log = self.home.with_name(f"{self.home.name}-{os.urandom(4).hex()}.log")
        command = [*self.command, *map(str, arguments)]
        with log.open("w") as stream:
            process = subprocess.Popen(
                command,
                env=self.environment,
                cwd=log.parent,
                stdout=stream,
                stderr=stream,
                start_new_session=True,
            )
        process.output = lambda: log.read_text(encoding="utf-8", errors="replace")
        try:
            yield process
        finally:
            process.kill()  # on Windows, its children must follow by themselves
            if os.name == "posix":
                with suppress(ProcessLookupError, PermissionError):
                    os.killpg(process.pid, signal.SIGKILL)
            process.wait()

    @contextmanager
    def serving(self, *arguments, port=None):
        """Yield the process of `envelope serve` once it answers, with its `port` and `url`."""
        port = port or free_port()
        with self.started(*(arguments or ["serve"]), "--port", port) as server:
            eventually(lambda: listens(port) or server.poll() is not None)
            assert server.poll() is None, server.output()
            server.port, server.url = port, f"http://127.0.0.1:{port}"
            yield server


class OnTestDatabase(Installation):
    """Shares the database of a transactional test, which saves a migration, and a process for each short command."""

    def __init__(self, home, **settings):
        name = connection.settings_dict["NAME"]
        base, _, query = os.environ.get("DATABASE_URL", "").partition("?")
        on_server = f"{base.rpartition('/')[0]}/{name}?{query}"
        url = f"sqlite:///{name}" if connection.vendor == "sqlite" else on_server
        super().__init__(home, DATABASE_URL=url, ENVELOPE_SECRET_KEY=django_settings.SECRET_KEY, **settings)

    def run(self, *arguments):
        with redirect_stdout(io.StringIO()) as printed:
            call_command(*arguments)
        return printed.getvalue()


def http(token=None):
    session = requests.Session()
    session.trust_env = False
    if token:
        session.headers["Authorization"] = f"Token {token}"
    return session
