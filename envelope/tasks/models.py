"""What any web process can tell of a task, whichever of them has started it."""

from datetime import timedelta
from typing import Any, Self

import msgspec
from django.conf import settings
from django.db import models
from django.db.models.functions import Now

from calc.engine.core.errors import Problem
from calc.ids import id_field
from calc.models import ACTIVE, State

KEPT = timedelta(hours=1)  # after it has ended


class TaskQuerySet(models.QuerySet["Task"]):
    def visible_to(self, user: Any) -> Self:
        found = self.filter(owner=user) if user.is_authenticated else self.none()
        return found.exclude(finished__lt=Now() - KEPT).defer("content")

    def active(self) -> Self:
        return self.filter(state__in=ACTIVE)

    def end(self, state: State, **outcome: Any) -> int:
        """End those that have not ended, and return how many they were."""
        return self.active().update(state=state, step="", finished=Now(), **outcome)

    def fail(self, *problems: Problem) -> None:
        self.end(State.FAILED, errors=msgspec.to_builtins(problems))


class Task(models.Model):
    """A report or an import that someone follows. Its upload is not here, but in a temporary file."""

    id = id_field()
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="tasks")
    kind = models.CharField(max_length=40)
    name = models.CharField(max_length=200)
    state = models.CharField(max_length=10, choices=State, default=State.QUEUED)
    progress = models.FloatField(default=0)
    step = models.CharField(max_length=100, blank=True)
    heartbeat = models.DateTimeField(db_default=Now())
    errors = models.JSONField(default=list)
    content = models.BinaryField(default=b"")
    headers = models.JSONField(default=dict)  # those that go with the content
    created = models.DateTimeField(auto_now_add=True)
    finished = models.DateTimeField(null=True)

    objects = TaskQuerySet.as_manager()

    class Meta:
        ordering = ["-created", "id"]

    def __str__(self) -> str:
        return self.name

    @property
    def is_active(self) -> bool:
        return self.state in ACTIVE

    @property
    def problems(self) -> list[Problem]:
        return msgspec.convert(self.errors, list[Problem])

    @property
    def result(self) -> Any:
        """The outcome as JSON data, or None if there is none or it is a file."""
        is_json = self.headers.get("Content-Type") == "application/json"
        return msgspec.json.decode(self.content) if is_json else None
