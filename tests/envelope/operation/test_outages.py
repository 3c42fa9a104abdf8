import errno
import shutil
import sqlite3
from contextlib import closing

import psycopg
import pytest
from django.db import OperationalError, connection

from envelope.assemblies.models import SavedAssembly
from envelope.web.outages import outage_behind
from tests.installation import Installation
from tests.services import free_port

WALL = {"layers": [{"thickness": 0.1, "conductivity": 0.04}]}


def sqlite_full():
    with closing(sqlite3.connect(":memory:")) as database:
        database.execute("PRAGMA max_page_count=1")
        database.execute("CREATE TABLE walls (name)")


def postgresql_full():
    raise OperationalError from psycopg.errors.DiskFull()


def file_full():
    raise OSError(errno.ENOSPC, "No space left on device")


def postgresql_away():
    psycopg.connect(host="127.0.0.1", port=free_port())


def deadlock():
    raise OperationalError from psycopg.errors.DeadlockDetected()


def fail_saves(monkeypatch, failure):
    monkeypatch.setattr(SavedAssembly, "save", lambda *_, **__: failure())


@pytest.mark.parametrize(
    ("failure", "status", "code"),
    [
        (sqlite_full, 507, "disk_full"),
        (postgresql_full, 507, "disk_full"),
        (file_full, 507, "disk_full"),
        (deadlock, 503, "database_busy"),
        (postgresql_away, 503, "database_unavailable"),
    ],
)
def test_the_api_names_the_outage(api, owner, monkeypatch, failure, status, code):
    fail_saves(monkeypatch, failure)
    reply = api(owner).post("/api/v1/assemblies/", WALL)
    assert (reply.status_code, reply.json()["errors"][0]["code"]) == (status, code)
    assert int(reply["Retry-After"]) > 0


def test_a_fault_of_ours_is_no_outage():
    with closing(sqlite3.connect(":memory:")) as database, pytest.raises(sqlite3.OperationalError) as raised:
        database.execute("SELECT * FROM missing")
    assert outage_behind(raised.value) is None
    assert outage_behind(FileNotFoundError(errno.ENOENT, "")) is None


@pytest.fixture
def locked():
    """Another connection holds the lock that a sign-in needs, and ours gives up at once."""
    other = connection.copy()
    sqlite = connection.vendor == "sqlite"
    connection.cursor().execute("PRAGMA busy_timeout=1" if sqlite else "SET lock_timeout=1")
    other.cursor().execute("BEGIN IMMEDIATE" if sqlite else "BEGIN; LOCK django_session")
    yield
    other.close()
    connection.close()


@pytest.mark.django_db(transaction=True)
def test_a_page_says_that_the_database_is_busy(client, owner, locked):
    reply = client.post("/sign-in/", {"username": "owner", "password": "a long password"})
    assert (reply.status_code, reply["Retry-After"]) == (503, "5")
    assert "The database is busy" in reply.text


_WAITS = """
from django.db import connection
from envelope.operation.server import bind, server_on

def lock_timeout():
    connection.close()
    return connection.cursor().execute("SHOW lock_timeout").fetchone()[0]

at_the_start = lock_timeout()
server_on(bind("127.0.0.1", 0), 1)
print(at_the_start, lock_timeout())
"""


@pytest.mark.parametrize(("options", "waits"), [("", ["0", "30s"]), ("-c lock_timeout=7s", ["7s", "7s"])])
def test_only_serving_limits_the_wait_for_postgresql_unless_the_operator_has(
    tmp_path, postgres_url, options, waits
):
    site = Installation(tmp_path / "home", DATABASE_URL=postgres_url, PGOPTIONS=options)
    assert site.run("shell", "-c", _WAITS).split()[-2:] == waits


def test_an_outage_outside_the_view_is_named_too(client, db, monkeypatch):
    monkeypatch.setattr("envelope.web.middleware.Screening.process_request", lambda *_: sqlite_full())
    client.raise_request_exception = False
    assert "disk is full" in client.get("/").text
    assert client.get("/", headers={"Accept": "application/json"}).json()["errors"][0]["code"] == "disk_full"


def health(client):
    reply = client.get("/healthz")
    return reply.status_code, reply.json()["status"]


def test_the_health_check_tells_of_a_full_disk(client, db, monkeypatch):
    assert health(client) == (200, "ok")
    usage = shutil.disk_usage(".")
    monkeypatch.setattr(shutil, "disk_usage", lambda path: usage._replace(free=4096))
    assert health(client) == (503, "the disk is full")


def test_the_health_check_remembers_for_a_minute_that_postgresql_was_full(api, client, owner, monkeypatch):
    fail_saves(monkeypatch, postgresql_full)
    monkeypatch.setattr("envelope.web.rate_limits.time", lambda: 6000)
    api(owner).post("/api/v1/assemblies/", WALL)
    monkeypatch.setattr("envelope.web.rate_limits.time", lambda: 6060)
    assert health(client) == (503, "the database's disk is full")
    monkeypatch.setattr("envelope.web.rate_limits.time", lambda: 6120)
    assert health(client) == (200, "ok")
