import os
import re
import signal
import socket
import subprocess
import sys
from http.client import HTTPConnection

import pytest
from django.core.management import CommandError, call_command

from envelope.version import VERSION
from tests.installation import Installation, http, posix_only


@pytest.fixture
def site(tmp_path):
    return Installation(tmp_path / "home", ENVELOPE_MAX_WORKERS="1")


@posix_only
def test_from_a_fresh_folder_to_a_clean_stop(site):
    with site.started("token", "early") as early, site.serving() as server:
        assert early.wait(300) == 0, early.output()
        assert http().get(f"{server.url}/healthz").status_code == 200
        assert re.search(rf"^{server.url}/setup/\S+$", server.output(), re.MULTILINE)

        for printed in (early.output(), site.run("token", "late", "--staff")):
            reply = http(printed.splitlines()[-1]).get(f"{server.url}/api/v1/tokens/")
            assert reply.json()["count"] == 1
        assert http().get(f"{server.url}/api/v1/climates/").json()["count"] > 0

        connection = HTTPConnection("127.0.0.1", server.port)
        connection.request("POST", "/api/v1/imports/", headers={"Content-Length": str(10**10)})
        refusal = connection.getresponse()
        assert refusal.status == 413
        assert b'"code":"too_large","message":"The limit is 200 MB' in refusal.read()

        server.send_signal(signal.SIGTERM)
        assert server.wait(60) == 0
        with pytest.raises(ProcessLookupError):  # no worker is left in its process group
            os.killpg(server.pid, 0)
    assert (site.home / "secret-key").stat().st_mode & 0o077 == 0


def test_a_taken_port_is_explained(monkeypatch):
    monkeypatch.setattr(signal, "signal", lambda *_: None)
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        with pytest.raises(CommandError, match=f"Port {port} is already in use"):
            call_command("serve", port=port)


def test_the_version_is_envelopes_own(site):
    assert site.run("--version") == f"{VERSION}\n"


def test_a_name_that_the_console_cannot_write_stops_no_command(tmp_path):
    site = Installation(tmp_path / "home", PYTHONIOENCODING="cp1252")
    assert site.run("shell", "--no-imports", "-c", "print('Łukasz')").strip() == "\\u0141ukasz"


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("ENVELOPE_REQUIRE_ACCOUNT", "ture"),
        ("ENVELOPE_URL", "example.com"),
        ("ENVELOPE_PROXIES", "-1"),
        ("DATABASE_URL", "envelope.db"),
        ("REDIS_URL", "localhost"),
        ("ENVELOPE_HEARTBEAT_SECONDS", "0"),
        ("ENVELOPE_MAX_PROCESSES", "0"),
        ("ENVELOPE_TIME_ZONE", "London"),
    ],
)
def test_a_bad_setting_stops_the_start(tmp_path, name, value):
    printed = Installation(tmp_path / "home", **{name: value}).run("serve", status=1)
    assert printed.startswith(f"{name} must be")


@pytest.mark.parametrize("entry", ["envelope.cli", "envelope.wsgi", "tests.settings"])
def test_openblas_is_given_one_thread_before_numpy_loads(site, entry):
    script = f"""
import os, sys
def stop_at_numpy(event, args):
    if event == "import" and args[0] == "numpy":
        os._exit(os.environ.get("OPENBLAS_NUM_THREADS") != "1")
sys.addaudithook(stop_at_numpy)
import {entry} as entry
sys.argv[1:] = ["check"]
getattr(entry, "main", dict)()
import numpy
sys.exit("NumPy was loaded unseen")
"""
    site.environment.pop("OPENBLAS_NUM_THREADS")
    subprocess.run([sys.executable, "-c", script], env=site.environment, check=True)
