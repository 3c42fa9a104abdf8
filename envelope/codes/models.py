"""An energy code and its limits.

They keep the label of the projects app, on which their tables, permissions and addresses in the admin depend.
"""

from django.core.exceptions import ValidationError
from django.db import models

from calc.engine.climate.climate import Climate
from calc.engine.climate.countries import lies_in
from calc.engine.codes.energy_code import SUBJECT_TITLES, EnergyCode, limit_from_text, methods_from_text
from calc.engine.core.errors import InputError

ELSEWHERE = "*"  # the `country` of the default for places that have no code of their own
_LIMIT_COLUMNS = ("subject", "zones", "value", "averaged", "with_soil", "confirmed", "insulation")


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
        app_label = "projects"
        verbose_name = "energy code"
        ordering = ["name", "edition"]

    def __str__(self) -> str:
        return f"{self.name} ({self.edition})" if self.edition else self.name

    @property
    def code(self) -> EnergyCode:
        rows = self.limits.values_list(*_LIMIT_COLUMNS)
        return EnergyCode(
            name=self.name,
            edition=self.edition,
            scope=self.scope,
            source=self.source,
            total_ua=self.total_ua,
            limits=tuple(limit_from_text(*row) for row in rows),
            steel_stud_methods=methods_from_text(self.steel_stud_methods),
        )

    def is_local_to(self, climate: Climate) -> bool:
        if self.country in ("", ELSEWHERE):
            return False
        return lies_in(self.country, climate.country, climate.name)

    def clean(self) -> None:
        try:
            methods_from_text(self.steel_stud_methods)
        except InputError as error:
            raise ValidationError({"steel_stud_methods": error.problems[0].message}) from None


def every_code() -> list[StoredCode]:
    return list(StoredCode.objects.all())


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
        app_label = "projects"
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
