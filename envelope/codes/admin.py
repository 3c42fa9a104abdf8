"""The admin of the energy codes."""

from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from calc.engine.codes.energy_code import quantity_of
from envelope.codes.limit_forms import LimitForm, LimitFormSet, unit_of
from envelope.codes.models import StoredCode, StoredLimit


class LimitInline(admin.TabularInline):
    model = StoredLimit
    form, formset = LimitForm, LimitFormSet
    fields = ["subject", "zones", "value", "read_as", "insulation", "averaged", "with_soil", "confirmed"]
    readonly_fields = ["read_as"]
    verbose_name_plural = (
        "Limits. A number without a unit keeps the unit of its row, or in a new row takes that of the others"
    )
    extra = 1

    @admin.display(description="Saved as")
    def read_as(self, limit: StoredLimit) -> str:
        if unit_of(limit.subject, limit.value) is None:
            return "No limit" if limit.pk and not limit.value else ""
        quantity = quantity_of(limit.subject)
        value = quantity.parse(limit.value)
        units = dict.fromkeys((quantity.si, quantity.ip))
        return " = ".join(f"{quantity.from_si(value, unit):.3g}\u00a0{unit}".strip() for unit in units)


@admin.register(StoredCode)
class CodeAdmin(admin.ModelAdmin):
    list_display = ["name", "edition", "country", "id"]
    search_fields = ["name", "edition"]
    inlines = [LimitInline]

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return ["id"] if obj else []
