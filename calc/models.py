"""Runs and their chunks. These rows are the truth; a message on the broker only says where to look."""

from functools import cached_property
from typing import Any, Self

from django.conf import settings
from django.db import models
from django.db.models.functions import Now

from calc.engine.core.jobs import Job, jobs
from calc.ids import id_field
from calc.packing import unpack


class State(models.TextChoices):
    QUEUED = "queued"
    RUNNING = "running"
    DONE = "done"
    FAILED = "failed"
    CANCELLED = "cancelled"


ACTIVE = (State.QUEUED, State.RUNNING)
PREPARING = -1  # the index of the chunk that goes first, if the job has one


class RunQuerySet(models.QuerySet):
    def visible_to(self, user: Any) -> Self:
        found = self.filter(owner=user) if user.is_authenticated else self.none()
        return found.defer("packed_inputs", "packed_result")

    def active(self) -> Self:
        return self.filter(state__in=ACTIVE)


class Run(models.Model):
    """One long calculation, with everything it needs frozen at the moment it was asked for."""

    id = id_field()
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="runs")
    kind = models.CharField(max_length=40)
    name = models.CharField(max_length=200)
    unit_system = models.CharField(max_length=2, default="si")  # of the text in the result
    state = models.CharField(max_length=10, choices=State, default=State.QUEUED, db_index=True)
    chunk_count = models.PositiveIntegerField()
    packed_inputs = models.BinaryField()
    packed_result = models.BinaryField(null=True)
    error = models.TextField(blank=True)
    created = models.DateTimeField(auto_now_add=True)
    finished = models.DateTimeField(null=True)

    objects = RunQuerySet.as_manager()

    class Meta:
        ordering = ["-created", "id"]

    def __str__(self) -> str:
        return self.name

    @property
    def job(self) -> Job:
        return jobs()[self.kind]

    @property
    def is_active(self) -> bool:
        return self.state in ACTIVE

    @cached_property
    def inputs(self) -> Any:
        return unpack(self.job.inputs, self.packed_inputs)

    @cached_property
    def result(self) -> Any:
        """The job's result, or None unless the run is done."""
        if self.state != State.DONE or self.packed_result is None:
            return None
        return unpack(self.job.result, self.packed_result)

    @property
    def progress(self) -> float:
        """From 0 to 1, and 1 only when the result is there."""
        if self.state == State.DONE:
            return 1.0
        done = self.chunks.aggregate(done=models.Sum("progress", default=0.0))["done"]
        return min(done / (self.chunk_count + bool(self.job.prepare)), 0.99)


class Chunk(models.Model):
    """What one worker does at a time. The last, numbered `run.chunk_count`, combines the others' parts."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="chunks")
    index = models.IntegerField()
    state = models.CharField(max_length=10, choices=State, default=State.QUEUED, db_index=True)
    attempt = models.PositiveSmallIntegerField(default=0)
    heartbeat = models.DateTimeField(db_default=Now())  # while queued, when it was last sent
    progress = models.FloatField(default=0)
    packed_part = models.BinaryField(default=b"")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["run", "index"], name="one_chunk_per_index")]

    def __str__(self) -> str:
        return f"{self.run_id}/{self.index}"

    @property
    def is_last(self) -> bool:
        return self.index == self.run.chunk_count

    def held(self) -> models.QuerySet["Chunk"]:
        """This row, but only while this attempt still holds it. Every write goes through here."""
        return Chunk.objects.filter(pk=self.pk, state=State.RUNNING, attempt=self.attempt)
