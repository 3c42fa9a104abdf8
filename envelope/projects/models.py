"""A project stores one building. Its variants are projects too, and share its owner and its members."""

from collections.abc import Collection
from functools import cached_property
from typing import Any, Literal, Self

import msgspec
from django.conf import settings
from django.db import models
from django.db.models import Q
from django.dispatch import Signal
from django.urls import reverse
from django.utils import timezone

from calc.engine.building.document import Building
from calc.engine.climate.climate import Climate
from calc.engine.core.calculators import calculators
from calc.ids import id_field
from envelope.assemblies.models import SavedAssembly

Role = Literal["owner", "edit", "view"]
MEMBER_ROLES: tuple[Role, ...] = ("edit", "view")
EDITORS: tuple[Role, ...] = ("owner", "edit")
VIEWERS: tuple[Role, ...] = (*EDITORS, "view")
# Sent with `source` and `copy`, for apps that keep something with a project.
project_copied = Signal()


class ProjectQuerySet(models.QuerySet["Project"]):
    def held_by(self, user: Any, roles: Collection[Role]) -> Self:
        """Return the projects in which `user` has one of `roles`. A variant has the members of its base."""
        if not (user and user.is_authenticated):
            return self.none()
        shared = Member.objects.filter(user=user, role__in=roles).values("project")
        held = Q(id__in=shared) | Q(base__in=shared)
        if "owner" in roles:
            held |= Q(owner=user)
        return self.filter(held)

    def visible_to(self, user: Any) -> Self:
        return self.held_by(user, VIEWERS)

    def editable_by(self, user: Any) -> Self:
        return self.held_by(user, EDITORS)


class Project(models.Model):
    id = id_field()
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="projects")
    base = models.ForeignKey(
        "self", models.RESTRICT, null=True, editable=False, related_name="variants", verbose_name="variant of"
    )
    name = models.CharField(max_length=200, editable=False)
    document = models.JSONField(editable=False)
    # Climates never change, so a copy is always true, and it outlives the deletion of a private one.
    climate_document = models.JSONField(editable=False)
    assemblies = models.ManyToManyField(SavedAssembly, through="AssemblyUse", related_name="projects")
    # Release 0.1.0 solved every assembly under the building's standard, so its projects are told of the change.
    saved_under_one_standard = models.BooleanField(default=False, editable=False)
    revision = models.PositiveIntegerField(default=1, editable=False)
    created = models.DateTimeField(default=timezone.now, editable=False)
    updated = models.DateTimeField(default=timezone.now, editable=False)

    objects = ProjectQuerySet.as_manager()

    class Meta:
        ordering = ["-updated", "id"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("project", args=[self.id])

    @cached_property
    def building(self) -> Building:
        return msgspec.convert(self.document, Building)

    @cached_property
    def climate(self) -> Climate:
        return msgspec.convert(self.climate_document, Climate)

    @property
    def root_id(self) -> str:
        return self.base_id or self.id

    def family(self) -> "ProjectQuerySet":
        """Return the base project, then its variants from the oldest."""
        return Project.objects.filter(Q(id=self.root_id) | Q(base=self.root_id)).order_by("created")

    def role_of(self, user: Any) -> Role | None:
        if user.pk == self.owner_id:
            return "owner"
        root = Project.objects.filter(id=self.root_id)
        return next((role for role in MEMBER_ROLES if root.held_by(user, [role]).exists()), None)

    def can_edit(self, user: Any) -> bool:
        return self.role_of(user) in EDITORS


class AssemblyUse(models.Model):
    """Keeps an assembly from being deleted while a project names it."""

    project = models.ForeignKey(Project, models.CASCADE)
    assembly = models.ForeignKey(SavedAssembly, models.RESTRICT)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["project", "assembly"], name="one_use_per_assembly")]

    def __str__(self) -> str:
        return str(self.project)


class Member(models.Model):
    project = models.ForeignKey(Project, models.CASCADE, related_name="members")  # never a variant
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="memberships")
    role = models.CharField(max_length=10, choices=[("view", "Can view"), ("edit", "Can edit")])

    class Meta:
        ordering = ["user__username"]
        constraints = [models.UniqueConstraint(fields=["project", "user"], name="one_role_per_member")]

    def __str__(self) -> str:
        return f"{self.user} in {self.project}"


class SavedCalculation(models.Model):
    """A calculator's input, kept with a project. It holds what its ids stood for, so it never changes."""

    id = id_field()
    project = models.ForeignKey(Project, models.CASCADE, related_name="calculations")
    calculator = models.CharField(max_length=100)  # its path
    name = models.CharField(max_length=200)
    document = models.JSONField(editable=False)
    updated = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["calculator", "name"]
        constraints = [
            models.UniqueConstraint(fields=["project", "calculator", "name"], name="one_calculation_per_name")
        ]

    def __str__(self) -> str:
        return self.name

    @cached_property
    def input(self) -> Any:
        return msgspec.convert(self.document, calculators()[self.calculator].input)

    def calculate(self) -> Any:
        return calculators()[self.calculator].function(self.input)
