from django.contrib import admin
from django.http import HttpRequest

from envelope.climates.models import StoredClimate


@admin.register(StoredClimate)
class ClimateAdmin(admin.ModelAdmin):
    """For finding and removing climates. Their figures are fixed."""

    list_display = ["name", "owner", "hours", "created"]
    list_filter = [("owner", admin.EmptyFieldListFilter)]
    search_fields = ["name", "keywords", "id"]
    fields = readonly_fields = ("id", "name", "owner", "hours", "created", "document")

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: StoredClimate | None = None) -> bool:
        """A bundled place would only come back at the next start."""
        return super().has_delete_permission(request, obj) and (obj is None or obj.owner_id is not None)
