"""Finding, reading and comparing materials, and tables of them."""

from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from calc.engine.core.messages import sentence
from calc.engine.core.units import CONDUCTIVITY
from envelope.drawings.chart import ranked_bars
from envelope.web.rate_limits import costly, spend
from frontend.materials.charts import curves_chart
from materials import curation, display
from materials.entry import USES
from materials.filters import MaterialFilter
from materials.library import among
from materials.models import CATEGORIES, Material, State, is_curator
from materials.plausibility import doubts
from materials.properties import PROPERTIES, QUANTITIES
from materials.search import Found
from materials.tables.exporting import download
from materials.tables.upload import ImportForm, preview_or_apply

ROUTE = "the Materials page"
_PAGE = 50
_LISTED = {name: declared.listing.column for name, declared in PROPERTIES.items() if declared.listing.column}
_MOST_COMPARED = 6
_MOST_USES = 20
_TABULATED = [name for name in PROPERTIES if name != "conductivity_curve"]  # the curve is drawn


def _render(request: HttpRequest, template: str, **context: Any) -> HttpResponse:
    return render(request, f"frontend/materials/{template}.html", context | {"section": "materials"})


def _found(request: HttpRequest) -> Found:
    chosen = MaterialFilter(request.GET, Material.objects.visible_to(request.user), request=request)
    return chosen.found(request.GET.get("search", ""))


def _ticked(request: HttpRequest) -> list[Material]:
    ids = request.GET.getlist("id")[:_PAGE]
    return sorted(among(Material.objects.visible_to(request.user), ids), key=lambda m: ids.index(m.id))


def own_material(request: HttpRequest, id: str) -> Material:
    own = Material.objects.owned_by(request.user).filter(state__in=(State.PRIVATE, State.PROPOSED))
    return get_object_or_404(own, id=id)


def materials(request: HttpRequest) -> HttpResponse:
    found: Any = _found(request)
    page = Paginator(found, _PAGE).get_page(request.GET.get("page"))
    columns = [(name, display.title(name, short), QUANTITIES[name].unit) for name, short in _LISTED.items()]
    ticked = _ticked(request)  # they stay on top through further searches
    rows = [(m, m in ticked, _cells(m)) for m in dict.fromkeys([*ticked, *page])]
    return _render(request, "list", page=page, columns=columns, rows=rows, categories=CATEGORIES, uses=USES)


def _cells(material: Material) -> list[tuple[str, bool]]:
    """Each listed figure, and whether it is only typical."""
    cells = {name: display.number(name, getattr(material, name)) for name in _LISTED}
    entry = material.entry
    if entry.conductivity_curve and not entry.conductivity:
        cells["conductivity"] = "curve"
    return [(text, name in material.typical) for name, text in cells.items()]


def material(request: HttpRequest, id: str) -> HttpResponse:
    material = get_object_or_404(Material.objects.visible_to(request.user), id=id)
    values = {name: getattr(material, name) for name in _TABULATED}
    return _render(
        request,
        "material",
        material=material,
        entry=(entry := material.entry),
        properties=[
            (name, display.title(name), value) for name, value in values.items() if value is not None
        ],
        missing=display.missing(material),
        warnings=doubts(entry),
        drawing=curves_chart([entry]),
        used_in=material.assemblies.filter(owner=request.user.pk)[:_MOST_USES] if request.user.pk else (),
        own=material.owner_id == request.user.pk and material.editable_by(request.user),
        curated=material.state != State.PRIVATE and is_curator(request.user),
    )


def compare(request: HttpRequest) -> HttpResponse:
    ticked = _ticked(request)
    chosen = ticked[:_MOST_COMPARED]
    entries = [material.entry for material in chosen]
    rows = [(name, display.title(name), [(m, getattr(m, name)) for m in chosen]) for name in _TABULATED]
    bars = [(entry.name, value) for entry in entries if (value := entry.nominal_conductivity)]
    return _render(
        request,
        "compare",
        materials=chosen,
        most=_MOST_COMPARED if len(ticked) > _MOST_COMPARED else None,
        rows=[row for row in rows if any(value is not None for _, value in row[2])],
        bars=bars and ranked_bars("Conductivity", bars, CONDUCTIVITY),
        drawing=curves_chart(entries),
    )


@require_safe
@costly
def export(request: HttpRequest, kind: str) -> HttpResponse:
    return download(_found(request), kind)


@login_required
def import_table(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return _render(request, "import", form=ImportForm(request.user))
    spend(request, costly=True)
    return preview_or_apply(request)


@login_required
@require_POST
def propose(request: HttpRequest, id: str) -> HttpResponse:
    """Offer one's own material to the curators, or take the offer back."""
    state = State.PRIVATE if "withdraw" in request.POST else State.PROPOSED
    curation.move([own_material(request, id)], state, request.user, ROUTE)
    return redirect("material", id)


@login_required
def delete(request: HttpRequest, id: str) -> HttpResponse:
    material = own_material(request, id)
    if request.method != "POST":
        return _render(request, "delete", material=material)
    curation.delete(material, request.user, ROUTE)
    messages.success(request, sentence("Deleted “{name}”.", name=material.name))
    return redirect("materials")
