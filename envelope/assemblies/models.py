"""Saved assemblies. Every save adds a revision, which holds the material values that were used."""

from functools import cached_property
from typing import Any, Self

import msgspec
from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from calc.ids import id_field
from envelope.assemblies.design import Design

ENGINE_EDITION = 1  # raise it with any correction that changes the U-value of a saved design


def current_edition() -> int:
    return ENGINE_EDITION


class SavedDesign(models.Model):
    document = models.JSONField(editable=False)
    u_value = models.FloatField("U-value, W/(m²·K)", editable=False)  # as calculated when it was saved

    class Meta:
        abstract = True

    @cached_property
    def design(self) -> Design:
        return msgspec.convert(self.document, Design)


class SavedAssemblyQuerySet(models.QuerySet["SavedAssembly"]):
    def visible_to(self, user: Any) -> Self:
        return self.filter(owner=user) if user and user.is_authenticated else self.none()


class SavedAssembly(SavedDesign):
    """The latest revision, repeated here so that lists and projects need no join."""

    id = id_field()
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="assemblies")
    name = models.CharField(max_length=200, editable=False)
    kind = models.CharField(max_length=20, editable=False)
    revision = models.PositiveIntegerField(default=1, editable=False)
    # Of the engine that last found `u_value`. A revision keeps the figure that it was saved with.
    engine_edition = models.PositiveIntegerField(default=current_edition, editable=False)
    materials = models.ManyToManyField("materials.Material", related_name="assemblies", editable=False)
    share_key = models.CharField(max_length=40, blank=True, db_index=True, editable=False)
    created = models.DateTimeField(default=timezone.now, editable=False)
    updated = models.DateTimeField(default=timezone.now, editable=False)

    objects = SavedAssemblyQuerySet.as_manager()

    class Meta:
        verbose_name, verbose_name_plural = "assembly", "assemblies"
        ordering = ["-updated", "id"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("assembly", args=[self.id])

    @property
    def share_path(self) -> str | None:
        return reverse("shared-assembly", args=[self.share_key]) if self.share_key else None


class Revision(SavedDesign):
    assembly = models.ForeignKey(SavedAssembly, models.CASCADE, related_name="revisions")
    number = models.PositiveIntegerField(editable=False)
    created = models.DateTimeField(default=timezone.now, editable=False)

    class Meta:
        ordering = ["-number"]
        constraints = [models.UniqueConstraint(fields=["assembly", "number"], name="one_revision_per_number")]

    def __str__(self) -> str:
        return f"{self.assembly}, revision {self.number}"
