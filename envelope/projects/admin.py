from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from envelope.projects.models import Member, Project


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
