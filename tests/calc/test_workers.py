"""Real workers, killed and cut off from their broker. Each test has its own processes, files and Redis."""

import os
import signal
import subprocess
import sys
from contextlib import contextmanager

import pytest
import redis
from django.db.models import Max

from calc import runs
from calc.engine.climate.places import places
from calc.engine.climate.synthetic import synthetic_year
from calc.engine.transient.dynamic_assembly import DynamicAssemblyInput
from calc.engine.transient.hourly import WallYears
from calc.engine.transient.jobs import HOURLY
from calc.models import Run
from tests.calc.engine.transient.walls import solid, wall
from tests.installation import OnTestDatabase, posix_only
from tests.services import eventually

pytestmark = [posix_only, pytest.mark.django_db(transaction=True)]
CHICAGO = places()["chicago-il-united-states"]
# Stands for `envelope serve`, and prints the id of each worker that it starts.
SERVER = """
import django, envelope, subprocess, sys
django.setup()
from calc.workers import background_worker

class Announced(subprocess.Popen):
    def __init__(self, *args, **kwargs):
        super().__init__(*args, **kwargs)
        print(self.pid, flush=True)

subprocess.Popen = Announced
with background_worker(1):
    sys.stdin.read()
"""


@pytest.fixture
def server(tmp_path):
    """Return `server(redis_url)`, which keeps one worker and the sweeper going on the tests' database."""

    @contextmanager
    def running(redis_url=""):
        site = OnTestDatabase(tmp_path, REDIS_URL=redis_url, ENVELOPE_HEARTBEAT_SECONDS="0.1")
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        with subprocess.Popen([sys.executable, "-c", SERVER], env=site.environment, **pipes) as process:
            yield process

    return running


@pytest.fixture
def start(owner, monkeypatch):
    """Return `start(count)`, a run of earth walls whose messages are lost, as if the broker had been down."""
    monkeypatch.setattr(runs.broker, "send", lambda chunk_ids: None)

    def started(count):
        inputs = WallYears(
            walls=tuple(DynamicAssemblyInput(wall(solid(3 + n / 100, 1.5, 1800))) for n in range(count)),
            facings=(None,),
            inside=(20.0,) * 24,
            climate=CHICAGO,
            weather=synthetic_year(CHICAGO),
            synthetic=True,
        )
        return runs.start(HOURLY, inputs, owner, "Earth")

    return started


def assert_right(run):
    ended = eventually(Run.objects.filter(pk=run.pk, finished__isnull=False).first)
    assert (ended.state, ended.error) == ("done", "")
    degree_hours = 8760 * (20 - CHICAGO.mean_temperature)
    depths = [each.assembly.layers[0].thickness for each in ended.inputs.walls]
    expected = [degree_hours / 1000 / (0.17 + depth / 1.5) for depth in depths]
    assert [case.net_loss_kwh_per_m2 for case in ended.result.cases] == pytest.approx(expected)
    return ended


def under_way(run):
    return run.chunks.filter(state="running", progress__gt=0).exists


def assert_outlives_its_worker(run, process):
    """Freeze the worker first, so that it cannot finish its chunk between the look and the kill."""
    worker = int(process.stdout.readline())
    while True:
        eventually(under_way(run))
        os.kill(worker, signal.SIGSTOP)
        if under_way(run)():
            break
        os.kill(worker, signal.SIGCONT)
    os.kill(worker, signal.SIGKILL)
    ended = assert_right(run)
    assert run.chunks.aggregate(most=Max("attempt"))["most"] >= 2
    assert run.chunks.count() == 3
    return ended


def assert_finished_once(ended):
    assert Run.objects.get(pk=ended.pk).finished == ended.finished


# Starting processes takes most of the time, so each broker meets all its mishaps in one test.
@pytest.mark.any_database  # the next test kills a worker too
def test_on_files_runs_outlive_a_killed_worker_and_a_killed_server(server, start, tmp_path):
    with server() as process:
        first = assert_outlives_its_worker(start(101), process)
        second, replacement = start(101), process.stdout.readline().strip()
        eventually(under_way(second))
        process.kill()
    status = ["ps", "-o", "stat=", "-p", replacement]
    eventually(lambda: subprocess.run(status, capture_output=True).stdout.strip()[:1] in (b"", b"Z"))
    (tmp_path / "broker" / "queue" / "0_half-written.envelope.msg").touch()
    with server():
        assert_right(second)
    assert_finished_once(first)


def test_on_redis_runs_outlive_a_killed_worker_and_redis_being_emptied_or_down(server, start, redis_server):
    with server(redis_server.url) as process, redis.Redis.from_url(redis_server.url) as client:
        first = assert_outlives_its_worker(start(101), process)
        second = start(101)
        eventually(under_way(second))
        client.flushall()
        assert_right(second)
        redis_server.kill()
        third = start(1)
        redis_server.start()
        assert_right(third)
    assert_finished_once(first)
