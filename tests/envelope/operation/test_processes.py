"""Several web processes, and what they must agree on."""

import os
import signal
import socket
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from datetime import timedelta
from itertools import chain

import psycopg
import pytest
from django.db import connection
from django.utils import timezone

from calc.models import Run
from envelope.operation.server import connection_limit
from envelope.web.shared_counts import FileCounts
from materials import curation
from materials.entry import MaterialEntry
from materials.search_index import published_index
from tests.bundled import put_bundled
from tests.calc.support import finish
from tests.installation import Installation, OnTestDatabase, http, posix_only
from tests.services import eventually, listens

WALL = {"layers": [{"thickness": 0.1, "conductivity": 1.5, "density": 1800, "specific_heat": 1000}]}


def children_of(parent):
    rows = subprocess.check_output(["ps", "-A", "-o", "pid=,ppid=,stat="], text=True).splitlines()
    return {int(pid) for pid, ppid, state in map(str.split, rows) if int(ppid) == parent and state[0] != "Z"}


def web_processes(server):
    return {pid for gunicorn in children_of(server.pid) for pid in children_of(gunicorn)}


def answer_without(frozen, ask):
    os.kill(frozen, signal.SIGSTOP)
    try:
        return ask()
    finally:
        os.kill(frozen, signal.SIGCONT)


@posix_only
@pytest.mark.django_db(transaction=True)
def test_two_web_processes_share_limits_outlive_a_death_and_stop_cleanly(tmp_path):
    site = OnTestDatabase(tmp_path / "home", ENVELOPE_MAX_VISITOR_COSTLY_RATE="1")
    with site.serving("serve", "--no-worker", "--processes", "2") as server:
        eventually(lambda: len(web_processes(server)) == 2)
        first, second = web_processes(server)

        def batch():
            url = f"{server.url}/api/v1/calc/u-value/batch/"
            return http().post(url, json={"assemblies": [WALL]}, timeout=120).status_code

        for _ in range(3):  # counts start again with each minute of the clock
            minute = timezone.now().minute
            statuses = [answer_without(frozen, batch) for frozen in (first, second)]
            if timezone.now().minute == minute:
                break
        assert statuses[1] == 429

        os.kill(first, signal.SIGKILL)
        eventually(lambda: len(web_processes(server) - {first}) == 2)
        assert answer_without(second, lambda: http().get(f"{server.url}/healthz", timeout=120)).ok
        with socket.create_connection(("127.0.0.1", server.port), 120) as client:
            client.sendall(b"POST /api/v1/imports/ HTTP/1.1\r\nContent-Length: 10000000000\r\n\r\n")
            assert b'"code":"too_large"' in client.makefile("rb").read()

        server.terminate()
        assert server.wait(60) == 0, server.output()
        with pytest.raises(ProcessLookupError):
            os.killpg(server.pid, 0)

    with site.serving("serve", "--no-worker", "--processes", "2") as server:
        assert http().get(f"{server.url}/healthz", timeout=120).ok
        server.kill()
        eventually(lambda: not listens(server.port))


@posix_only
@pytest.mark.any_database
@pytest.mark.django_db(transaction=True)
def test_with_256_open_files_the_site_answers_past_paused_results_and_idle_connections(tmp_path, api, owner):
    connection_limit(1)  # so that this process may open more files than the server
    put_bundled()
    request = {"kind": "hourly", "assemblies": [WALL] * 40, "climate": "chicago-il-united-states"}
    run = api(owner).post("/api/v1/runs/", request).json()["id"]
    finish(Run.objects.get(pk=run))
    site = OnTestDatabase(tmp_path / "home", ENVELOPE_MAX_THREADS="2")
    site.command = ["sh", "-c", 'ulimit -n 256 && exec "$@"', "sh", *site.command]
    client = http(site.run("token", "owner").split()[-1])
    with site.serving("serve", "--no-worker") as server, ExitStack() as clients:
        url = f"{server.url}/api/v1/runs/{run}/results.csv"
        paused = [clients.enter_context(client.get(url, stream=True, timeout=120)) for _ in range(3)]
        assert http().get(f"{server.url}/healthz", timeout=60).ok
        assert paused[0].content.count(b"\n") == 1 + 40 * 8760
        for _ in range(260):
            clients.enter_context(socket.create_connection(("127.0.0.1", server.port), 60))
        assert http().get(f"{server.url}/healthz", timeout=60).ok
        assert "Traceback" not in server.output()


def test_counts_in_the_file_lose_no_addition(tmp_path):
    FileCounts(tmp_path / "counts", {}).add("key", 0, timeout=60)

    def add_up(_):
        counts = FileCounts(tmp_path / "counts", {})
        return [counts.add("key", 0, timeout=60) or counts.incr("key") for _ in range(50)]

    with ThreadPoolExecutor(4) as pool:
        assert max(chain(*pool.map(add_up, range(4)))) == 200


def test_old_counts_are_deleted(tmp_path):
    counts = FileCounts(tmp_path / "counts", {})
    counts.add("old", 7, timeout=-1)
    counts.add("old", 0, timeout=60)
    assert counts.incr("old") == 1


def test_a_machine_waits_while_another_migrates(tmp_path, postgres_url):
    site = Installation(tmp_path / "home", DATABASE_URL=postgres_url)
    waiting = "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'"
    with psycopg.connect(postgres_url, autocommit=True) as other:
        other.execute("SELECT pg_advisory_lock(hashtext('installing'))")
        with site.started("token", "ada") as command:
            eventually(lambda: command.poll() is not None or other.execute(waiting).fetchone())
            assert command.poll() is None
            assert other.execute("SELECT to_regclass('django_migrations')").fetchone() == (None,)


@pytest.mark.django_db(transaction=True)
def test_a_material_stored_by_a_machine_with_a_slow_clock_reaches_the_catalogue(owner, monkeypatch):
    def publish(name):
        entry = MaterialEntry(name=name, source="Test", conductivity=0.04)
        curation.add([curation.new_material(entry, owner, "published")], owner, "test")
        return {card.name for card in published_index().cards([], {})}

    assert publish("Cork") == {"Cork"}
    now = timezone.now
    behind = timedelta(hours=connection.vendor == "postgresql")  # SQLite has one machine, and so one clock
    monkeypatch.setattr(timezone, "now", lambda: now() - behind)
    assert publish("Hemp") == {"Cork", "Hemp"}
