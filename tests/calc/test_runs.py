"""The rules of a run, with each race played out in one process."""

import threading
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from unittest.mock import Mock

import pytest
from django.db import OperationalError, connection, transaction
from django.db.models.functions import Now
from django.utils import timezone

from calc import broker, runs, sweeper, tasks
from calc.engine.core.errors import InputError
from calc.engine.core.jobs import Job, Progress, jobs
from calc.models import Chunk, Run
from calc.packing import pack
from calc.tasks import work_on
from tests.calc.support import finish
from tests.support import refusal

LONG_AGO = timezone.now() - timedelta(days=1000)


def invert(numbers: list[int], index: int, progress: Progress) -> float:
    if numbers[index] < 0:
        raise InputError("numbers", "out_of_range", "Give no negative number.")
    return 1 / numbers[index]


def gather(numbers: list[int], parts: list[float]) -> list[float]:
    return parts


def parse(text: str, progress: Progress) -> list[int]:
    return [int(digit) for digit in text]


INVERSES = Job("inverses", len, invert, gather, rows=None)
PARSED = Job("parsed", len, invert, gather, rows=None, prepare=parse)


@pytest.fixture
def start(owner, monkeypatch):
    for job in (INVERSES, PARSED):
        monkeypatch.setitem(jobs(), job.kind, job)
    return lambda inputs, job=INVERSES: runs.start(job, inputs, owner, "A run")


@pytest.fixture
def sent(monkeypatch):
    messages = []
    monkeypatch.setattr(broker, "send", messages.extend)
    monkeypatch.setattr(broker, "queue_length", messages.__len__)
    return messages


def test_chunks_in_any_order_and_repeated_give_one_result(start):
    run = start([1, 2, 4])
    first, second, third = run.chunks.order_by("index")
    for chunk in (third, third, first):
        work_on(chunk.pk)
    run.refresh_from_db()
    assert (run.state, run.progress, run.result) == ("running", pytest.approx(2 / 3), None)
    work_on(second.pk)
    run = finish(run)
    assert (run.state, run.progress, run.result) == ("done", 1, [1, 0.5, 0.25])
    assert set(run.chunks.values_list("attempt", flat=True)) == {1}


def test_a_preparing_step_feeds_the_chunks(start):
    assert finish(start("25", PARSED)).result == [0.5, 0.2]


def test_a_worker_that_was_given_up_cannot_write(start):
    run = start([2])
    silent = runs.claim(run.chunks.get().pk)
    Chunk.objects.update(heartbeat=LONG_AGO)
    sweeper.sweep()
    successor = runs.claim(silent.pk)
    runs.complete(silent, pack(99.0))
    runs.fail(silent, "Too late.")
    runs.complete(successor, pack(0.5))
    assert finish(run).result == [0.5]


def test_a_worker_that_beats_is_left_alone(start):
    chunk = runs.claim(start([2]).chunks.get().pk)
    sweeper.sweep()
    assert chunk.held().exists()


@pytest.mark.parametrize("attempt", [1, runs.ATTEMPTS])
def test_a_heartbeat_that_arrives_while_the_sweeper_waits_saves_the_attempt(start, monkeypatch, attempt):
    runs.claim(start([2]).chunks.get().pk)
    Chunk.objects.update(heartbeat=LONG_AGO, attempt=attempt)
    lock = runs._lock
    monkeypatch.setattr(runs, "_lock", lambda id: Chunk.objects.update(heartbeat=Now()) and lock(id))
    sweeper.sweep()
    assert Chunk.objects.get().state == Run.objects.get().state == "running"


@pytest.mark.django_db(transaction=True)
def test_silence_while_the_database_takes_no_writes_costs_no_attempt(start, sent, monkeypatch):
    monkeypatch.setattr(sweeper, "HEARTBEAT", 0.05)
    chunk = runs.claim(start([2]).chunks.get().pk)
    Chunk.objects.update(heartbeat=LONG_AGO)
    writing = threading.Event()

    def note_writes(execute, sql, *rest):
        if sql.startswith(("UPDATE", "BEGIN")) or "FOR UPDATE" in sql:
            writing.set()
        return execute(sql, *rest)

    def sweep():
        with connection.execute_wrapper(note_writes):
            sweeper.sweep()
        connection.close()

    with ThreadPoolExecutor() as pool:
        with transaction.atomic():
            Chunk.objects.update(progress=0.5)
            swept = pool.submit(sweep)
            assert writing.wait(30)
            time.sleep(4 * sweeper.HEARTBEAT)
        swept.result(30)
    assert chunk.held().exists()


def test_silence_during_an_outage_of_the_database_costs_no_attempt(start, monkeypatch):
    chunk = runs.claim(start([2]).chunks.get().pk)
    Chunk.objects.update(heartbeat=LONG_AGO)
    monkeypatch.setattr(sweeper, "connection", Mock())
    monkeypatch.setattr(sweeper, "prune", Mock(side_effect=OperationalError("database is locked")))
    sweeper.keep_sweeping(stop=Mock(**{"wait.side_effect": [False, False, True]}))
    assert chunk.held().exists()


def test_finished_work_waits_for_a_busy_database(start, monkeypatch):
    run, complete = start([2]), runs.complete

    def busy_once(*arguments):
        if not refused:
            refused.append(True)
            raise OperationalError("database is locked")
        complete(*arguments)

    refused = []
    monkeypatch.setattr(runs, "complete", busy_once)
    monkeypatch.setattr(tasks, "connection", Mock())
    monkeypatch.setattr(tasks, "time", Mock())
    assert finish(run).result == [0.5]
    assert set(run.chunks.values_list("attempt", flat=True)) == {1}


def test_three_dead_workers_fail_the_run_visibly(start):
    run = start([1, 2])
    for _ in range(3):
        assert runs.claim(run.chunks.get(index=0).pk)
        run.chunks.filter(index=0).update(heartbeat=LONG_AGO)
        sweeper.sweep()
    run = finish(run)
    assert run.state == "failed"
    assert "tried 3 times" in run.error


@pytest.mark.parametrize(
    ("number", "attempts", "words"), [(-1, 1, "no negative"), (0, 3, "a fault in Envelope")]
)
def test_bad_input_fails_at_once_and_a_fault_after_three_attempts(start, number, attempts, words):
    run = finish(start([number]))
    assert (run.state, run.chunks.get().attempt) == ("failed", attempts)
    assert words in run.error


def test_a_cancelled_run_stays_cancelled_and_a_finished_one_finished(start):
    run, finished = start([1]), finish(start([1]))
    work_on(run.chunks.get().pk)
    last = runs.claim(run.chunks.get(index=1).pk)
    runs.cancel(run)
    runs.cancel(finished)
    runs.complete(last, pack([1.0]))
    assert (finish(run).state, finish(run).result, finished.state) == ("cancelled", None, "done")


def test_a_run_deleted_under_its_worker_is_dropped(start):
    chunk = runs.claim(start([1]).chunks.get().pk)
    Run.objects.all().delete()
    runs.complete(chunk, pack(1.0))
    work_on(chunk.pk)
    assert not Chunk.objects.exists()


def test_lost_messages_are_sent_again_but_waiting_ones_are_not(
    start, sent, django_capture_on_commit_callbacks
):
    with django_capture_on_commit_callbacks(execute=True):
        start([1, 2])
        assert not sent
    first = list(sent)
    Chunk.objects.update(heartbeat=LONG_AGO)
    sweeper.sweep()
    assert sent == first
    sent.clear()
    sweeper.sweep()
    assert len(sent) == 2


def test_only_runs_that_ended_long_ago_are_pruned(start, monkeypatch):
    old, recent, waiting = finish(start([1])), finish(start([1])), start([1])
    Run.objects.update(created=LONG_AGO)
    Run.objects.filter(pk=old.pk).update(finished=LONG_AGO)
    monkeypatch.setattr(sweeper, "connection", Mock())  # closing it would end the test's transaction
    sweeper.keep_sweeping(stop=Mock(**{"wait.side_effect": [False, True]}))
    assert set(Run.objects.all()) == {recent, waiting}


def test_unfinished_runs_are_limited(start, monkeypatch):
    monkeypatch.setattr(runs, "ACTIVE_RUNS", 1)
    finish(start([1]))
    start([1])
    assert refusal(start, [1]).code == "too_many"
