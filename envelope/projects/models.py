"""A project stores one building. Its variants are projects too, and share its owner and its members."""

from functools import cached_property
from itertools import starmap
from typing import Any, Literal, Self

import msgspec
from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import connection, models
from django.db.models import Q
from django.dispatch import Signal
from django.urls import reverse
from django.utils import timezone

from calc.engine.building.document import Building
from calc.engine.climate.climate import Climate
from calc.engine.codes.energy_code import SUBJECT_TITLES, EnergyCode, limit_from_text, methods_from_text
from calc.engine.core.calculators import calculators
from calc.engine.core.errors import InputError
from calc.ids import id_field
from envelope.assemblies.models import SavedAssembly

Role = Literal["owner", "edit", "view"]
# Sent with `source` and `copy`, for apps that keep something with a project.
project_copied = Signal()


class ProjectQuerySet(models.QuerySet["Project"]):
    def visible_to(self, user: Any) -> Self:
        if not (user and user.is_authenticated):
            return self.none()
        shared = Member.objects.filter(user=user).values("project")
        return self.filter(Q(owner=user) | Q(id__in=shared) | Q(base__in=shared))

    def editable_by(self, user: Any) -> Self:
        shared = Member.objects.filter(user=user.pk, role="edit").values("project")
        return self.filter(Q(owner=user.pk) | Q(id__in=shared) | Q(base__in=shared))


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
        member = Member.objects.filter(project=self.root_id, user=user.pk).first()
        if member is None:
            return None
        return "edit" if member.role == "edit" else "view"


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


_LIMIT_COLUMNS = ("subject", "zones", "value", "averaged", "with_soil", "confirmed", "insulation")


def _rows(sql: str, *parameters: str) -> list[tuple[Any, ...]]:
    """Every edit reads a code, and the ORM takes far longer to build these queries than the database to run them."""
    with connection.cursor() as cursor:
        cursor.execute(sql, parameters)
        return cursor.fetchall()


class StoredCode(models.Model):
    id = models.SlugField(
        primary_key=True, max_length=100, help_text="Designs and projects name the code by this."
    )
    name = models.CharField(max_length=200)
    edition = models.CharField(max_length=200, blank=True)
    country = models.CharField(
        max_length=100,
        blank=True,
        help_text="The default for places whose name ends so; * for all other places.",
    )
    total_ua = models.BooleanField("trade-off by total UA", default=False)
    scope = models.TextField(
        max_length=4000, blank=True, help_text="What it applies to. Shown with each verdict."
    )
    source = models.TextField(max_length=4000, blank=True)
    steel_stud_methods = models.CharField(
        "methods for steel studs",
        max_length=200,
        blank=True,
        default="",
        help_text="Such as “aisi_s250 effective_r”. A wall of steel studs is judged by the first, unless its own "
        "method is among them. Empty accepts any.",
    )

    class Meta:
        verbose_name = "energy code"
        ordering = ["name", "edition"]

    def __str__(self) -> str:
        return f"{self.name} ({self.edition})" if self.edition else self.name

    @property
    def code(self) -> EnergyCode:
        limits = _rows(
            f"SELECT {', '.join(_LIMIT_COLUMNS)} FROM projects_storedlimit WHERE code_id = %s ORDER BY id",
            self.id,
        )
        return EnergyCode(
            name=self.name,
            edition=self.edition,
            scope=self.scope,
            source=self.source,
            total_ua=self.total_ua,
            limits=tuple(starmap(limit_from_text, limits)),
            steel_stud_methods=methods_from_text(self.steel_stud_methods),
        )

    def clean(self) -> None:
        try:
            methods_from_text(self.steel_stud_methods)
        except InputError as error:
            raise ValidationError({"steel_stud_methods": error.problems[0].message}) from None


def every_code() -> list[StoredCode]:
    columns = ", ".join(field.attname for field in StoredCode._meta.concrete_fields)
    return list(starmap(StoredCode, _rows(f"SELECT {columns} FROM projects_storedcode")))


class StoredLimit(models.Model):
    code = models.ForeignKey(StoredCode, models.CASCADE, related_name="limits")
    subject = models.CharField(max_length=40, choices=list(SUBJECT_TITLES.items()))
    zones = models.CharField(max_length=40, blank=True, help_text="Such as “4C 5 6”. Empty means all.")
    value = models.CharField(
        max_length=60, blank=True, help_text="As published, with its unit. Empty lifts the limit."
    )
    averaged = models.BooleanField(default=False, help_text="The limit is on the area-weighted mean U.")
    with_soil = models.BooleanField(default=False, help_text="U includes the soil, by ISO 13370.")
    confirmed = models.BooleanField(default=False, help_text="You have seen it in a source.")
    insulation = models.CharField(
        "or insulation",
        max_length=200,
        blank=True,
        default="",
        help_text="What meets the limit in place of U, such as “R-15 ci | R-19 | R-13 + R-5 ci”. “ci” is continuous.",
    )

    class Meta:
        verbose_name = "limit"
        ordering = ["id"]

    def __str__(self) -> str:
        return self.get_subject_display()

    def clean(self) -> None:
        try:
            limit_from_text(*(getattr(self, name) for name in _LIMIT_COLUMNS))
        except InputError as error:
            problem = error.problems[0]
            raise ValidationError({problem.field.partition(".")[0] or "value": problem.message}) from None
