"""Every change in the state of a run. Each is conditional, so that two processes cannot both make it."""

from collections.abc import Iterable
from datetime import timedelta
from functools import partial
from typing import Any

from django.db import transaction
from django.db.models import F
from django.db.models.functions import Now

from calc import broker
from calc.engine.core.errors import InputError
from calc.engine.core.jobs import Job
from calc.engine.core.limits import limit
from calc.engine.core.messages import sentence
from calc.engine.core.units.quantity import current_system
from calc.models import ACTIVE, PREPARING, Chunk, Run, State
from calc.packing import pack

ATTEMPTS = 3
ACTIVE_RUNS = limit("ACTIVE_RUNS", 50)  # for each user


def start(job: Job, inputs: Any, owner: Any, name: str) -> Run:
    """Store a run of `job`, and tell the workers once it is committed."""
    count, packed = max(job.count(inputs), 1), pack(inputs)
    with transaction.atomic():
        if Run.objects.filter(owner=owner).active().count() >= ACTIVE_RUNS:
            message = sentence(
                "The limit is {limit} unfinished runs. Wait for one to end, or cancel one.",
                limit=ACTIVE_RUNS,
            )
            raise InputError("", "too_many", message)
        run = Run.objects.create(
            owner=owner,
            kind=job.kind,
            name=name[:200],
            unit_system=current_system(),
            chunk_count=count,
            packed_inputs=packed,
        )
        _queue(run, [PREPARING] if job.prepare else range(count))
    return run


def cancel(run: Run) -> None:
    """Stop `run`, unless it has already ended."""
    _end(run.pk, State.CANCELLED)
    run.refresh_from_db(fields=["state", "finished"])


@transaction.atomic
def claim(chunk_id: int) -> Chunk | None:
    """Take a chunk for a new attempt. A repeated or outdated message gets None."""
    chunk = Chunk.objects.filter(pk=chunk_id)
    run_id = chunk.values_list("run", flat=True).first()
    if run_id is None or not _lock(run_id):
        return None
    if not chunk.filter(state=State.QUEUED).update(
        state=State.RUNNING, attempt=F("attempt") + 1, heartbeat=Now()
    ):
        return None
    Run.objects.filter(pk=run_id, state=State.QUEUED).update(state=State.RUNNING)
    return chunk.select_related("run").get()


@transaction.atomic
def complete(chunk: Chunk, packed: bytes) -> None:
    """Keep what an attempt has computed, unless the chunk has been taken from it."""
    if not _lock(chunk.run_id) or not chunk.held().update(state=State.DONE, progress=1, packed_part=packed):
        return
    if chunk.is_last:
        _end(chunk.run_id, State.DONE, packed_result=packed)
    elif chunk.index == PREPARING:
        _queue(chunk.run, range(chunk.run.chunk_count))
    elif not chunk.run.chunks.filter(state__in=ACTIVE).exists():
        _queue(chunk.run, [chunk.run.chunk_count])


@transaction.atomic
def fail(chunk: Chunk, reason: str) -> None:
    if _lock(chunk.run_id) and chunk.held().exists():
        _end(chunk.run_id, State.FAILED, error=reason)


@transaction.atomic
def retry(chunk: Chunk, reason: str, silence: timedelta | None = None) -> None:
    """Queue a chunk again after an attempt that came to nothing, or fail the run after the last.

    With `silence`, do so only if no heartbeat has come for that long, now that the run is held.
    """
    held = chunk.held() if silence is None else chunk.held().filter(heartbeat__lt=Now() - silence)
    if not _lock(chunk.run_id) or not held.select_for_update().values_list("pk"):
        return
    if chunk.attempt >= ATTEMPTS:
        _end(
            chunk.run_id,
            State.FAILED,
            error=sentence("{reason} It was tried {attempts} times.", reason=reason, attempts=ATTEMPTS),
        )
    else:
        chunk.held().update(state=State.QUEUED, progress=0, heartbeat=Now())
        transaction.on_commit(partial(broker.send, [chunk.pk]))


def _lock(run_id: str) -> bool:
    """Hold an active run until the transaction ends, so that of two chunks one is seen to finish last."""
    return bool(Run.objects.filter(pk=run_id).active().select_for_update().values_list("pk"))


def _queue(run: Run, indices: Iterable[int]) -> None:
    chunks = Chunk.objects.bulk_create(Chunk(run=run, index=index) for index in indices)
    transaction.on_commit(partial(broker.send, [chunk.pk for chunk in chunks]))


@transaction.atomic
def _end(run_id: str, state: State, **outcome: Any) -> None:
    if Run.objects.filter(pk=run_id).active().update(state=state, finished=Now(), **outcome):
        chunks = Chunk.objects.filter(run=run_id)
        chunks.filter(state__in=ACTIVE).update(state=state)
        chunks.update(packed_part=b"")
