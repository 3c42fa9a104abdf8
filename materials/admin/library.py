from collections.abc import Callable
from typing import Any

from django.contrib import admin, messages
from django.contrib.admin.utils import unquote
from django.core.exceptions import PermissionDenied
from django.db.models import Count, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.urls import path, reverse
from django.utils import timezone
from django.utils.formats import date_format

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.model.listing import GROUPS, Group
from materials import curation, display
from materials.admin.forms import MaterialForm
from materials.models import Material, State
from materials.plausibility import doubts
from materials.properties import in_group
from materials.search import matching
from materials.tables.exporting import download
from materials.tables.upload import ImportForm, preview_or_apply

_MOST_LISTED = 20
_ASSEMBLIES = {
    "wall": ("1 wall", "{count} walls"),
    "roof": ("1 roof", "{count} roofs"),
    "ceiling": ("1 ceiling", "{count} ceilings"),
    "floor": ("1 floor", "{count} floors"),
}
Action = Callable[[Any, HttpRequest, QuerySet[Material]], HttpResponse | None]


def _moving_to(state: State, description: str, done: str) -> Action:
    def action(page: Any, request: HttpRequest, chosen: QuerySet[Material]) -> None:
        try:
            count = curation.move(chosen, state, request.user, "admin, in bulk")
        except InputError as error:
            messages.error(
                request, sentence("Nothing was changed. {reason}", reason=error.problems[0].message)
            )
        else:
            messages.success(request, sentence(done, count=count))

    action.__name__ = f"make_{state.value}"
    return admin.action(action, description=description, permissions=["change"])


def _exporting(kind: str) -> Action:
    def action(page: Any, request: HttpRequest, chosen: QuerySet[Material]) -> HttpResponse:
        return download(chosen.iterator(), kind)

    action.__name__ = f"export_{kind}"
    return admin.action(action, description=f"Export as {kind.upper()}")


def _counted(kind: str, count: int) -> str:
    one, several = _ASSEMBLIES[kind]
    return one if count == 1 else sentence(several, count=count)


def _fieldset(group: Group) -> tuple[str, Any]:
    names = in_group(group)
    if "conductivity_curve" in names:
        names.insert(names.index("conductivity_curve") + 1, "curve_basis")
    return GROUPS[group], {"fields": names}


@admin.register(Material)
class MaterialAdmin(admin.ModelAdmin):
    form = MaterialForm
    list_display = ["name", "category", "heat", "use", "state", "changed"]
    list_filter = [
        ("state", admin.AllValuesFieldListFilter),
        "doubtful",
        "use",
        "category",
        "basis",
        "asbestos",
    ]
    search_fields = ["name"]
    search_help_text = "By name, trade name or category."
    show_full_result_count = False
    save_on_top = True
    actions = [
        _moving_to(State.PUBLISHED, "Publish", "{count} now published."),
        _moving_to(State.RETIRED, "Retire: hide from searches, keep in designs", "{count} now retired."),
        _moving_to(State.PRIVATE, "Decline: give back to the user who proposed it", "{count} now private."),
        _exporting("csv"),
        _exporting("xlsx"),
    ]
    readonly_fields = ["id", "owner", "checks", "where_used", "history"]
    fieldsets = [
        (None, {"fields": ["name", "category", "use", "state", "aliases", "asbestos", ("opened", "units")]}),
        *map(_fieldset, GROUPS),
        ("Where the values come from", {"fields": ["source", "basis", "typical", "notes"]}),
    ]

    def get_fieldsets(self, request: HttpRequest, obj: Material | None = None) -> Any:
        stored = [("In the library", {"fields": self.readonly_fields})] if obj else []
        return [*super().get_fieldsets(request, obj), *stored]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Material]:
        return Material.objects.exclude(state=State.PRIVATE)

    def get_search_results(self, request: HttpRequest, queryset: Any, search_term: str) -> tuple[Any, bool]:
        if not search_term:
            return queryset, False
        found = matching(queryset, search_term).values("id")
        return queryset.filter(id__in=found) | queryset.filter(id=search_term.strip()), False

    def get_urls(self) -> list[Any]:
        page = path("import/", self.admin_site.admin_view(self.import_view), name="materials_material_import")
        return [page, *super().get_urls()]

    def import_view(self, request: HttpRequest) -> HttpResponse:
        if not self.has_change_permission(request):
            raise PermissionDenied
        if request.method == "POST":
            return preview_or_apply(request)
        form = ImportForm(request.user, initial={"into": State.DRAFT})
        context = {"title": "Import a table", "opts": self.opts, "form": form}
        return render(
            request, "admin/materials/material/import.html", self.admin_site.each_context(request) | context
        )

    def history_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> HttpResponse:
        """Django's own log misses bulk changes, imports and the API."""
        return redirect(reverse("admin:materials_change_changelist", query={"material": unquote(object_id)}))

    def save_model(self, request: HttpRequest, obj: Material, form: Any, change: bool) -> None:
        if change:
            vars(obj).update(form.before)  # undo what the form has set, so that the edit shows in the record
            curation.edit(obj, form.entry, request.user, "admin", form.cleaned_data["state"])
        else:
            curation.add([obj.take(form.entry)], request.user, "admin")
        for doubt in doubts(form.entry):
            saved = sentence("Saved, but check “{name}”.", name=obj.name)
            messages.warning(request, f"{saved} {doubt.message}")

    def has_delete_permission(self, request: HttpRequest, obj: Material | None = None) -> bool:
        only_a_draft = obj is None or (obj.state == State.DRAFT and obj.owner_id is None)
        return only_a_draft and super().has_delete_permission(request, obj)

    def delete_model(self, request: HttpRequest, obj: Material) -> None:
        curation.delete(obj, request.user, "admin")

    def delete_queryset(self, request: HttpRequest, queryset: QuerySet[Material]) -> None:
        for material in queryset:
            curation.delete(material, request.user, "admin, in bulk")

    @admin.display(description="Conductivity or R", ordering="conductivity")
    def heat(self, material: Material) -> str:
        return display.heat(material)

    @admin.display(ordering="updated")
    def changed(self, material: Material) -> str:
        return date_format(timezone.localtime(material.updated), "Y\u2011m\u2011d")

    @admin.display(description="Plausibility")
    def checks(self, material: Material) -> str:
        stored = Material.objects.get(id=material.id)  # `material` may hold what a refused form put in it
        return (
            " ".join(doubt.message for doubt in doubts(stored.entry)) or "Nothing unusual for its category."
        )

    def where_used(self, material: Material) -> str:
        """Counts only: a curator does not see other people's designs."""
        kinds = material.assemblies.order_by("kind").values_list("kind").annotate(Count("id"))
        if not kinds:
            return "In no saved assembly."
        users = material.assemblies.values("owner").distinct().count()
        listed = ", ".join(_counted(kind, count) for kind, count in kinds)
        if users == 1:
            return sentence(
                "In {assemblies}, saved by 1 user. They keep their figures until their owners update.",
                assemblies=listed,
            )
        return sentence(
            "In {assemblies}, saved by {users} users. They keep their figures until their owners update.",
            assemblies=listed,
            users=users,
        )

    def history(self, material: Material) -> str:
        changes = material.changes.select_related("user")[:_MOST_LISTED]
        return render_to_string("admin/materials/material/history.html", {"changes": changes})
