from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from calc.engine.codes.energy_code import quantity_of
from envelope.projects.limit_forms import LimitForm, LimitFormSet, unit_of
from envelope.projects.models import Member, Project, StoredCode, StoredLimit


class MemberInline(admin.TabularInline):
    model = Member
    raw_id_fields = ["user"]
    extra = 0


@admin.register(Project)
class ProjectAdmin(admin.ModelAdmin):
    """Buildings are edited on their own pages. Here they can be found, shared or deleted."""

    list_display = ["name", "owner", "base", "revision", "updated"]
    list_select_related = ["owner", "base"]
    search_fields = ["name", "owner__username"]
    fields = readonly_fields = ("name", "owner", "base", "revision", "created", "updated")
    view_on_site = False

    def get_inlines(self, request: HttpRequest, obj: Any = None) -> list[Any]:
        return [] if obj and obj.base_id else [MemberInline]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False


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
