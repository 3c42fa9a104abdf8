"""What the Building page's panels need besides the form and the result."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from typing import Any

from django.core.paginator import Paginator

from calc.engine.building.analysis import BuildingResult
from calc.engine.building.document import BOUNDARIES
from envelope.assemblies.gallery import starters
from envelope.projects.resolving import usable_assemblies
from frontend.tools.choices import as_choice, method_fields

ROWS_PER_PAGE = 25


def rows_in(data: Mapping[str, Any], field: str) -> list[dict[str, Any]]:
    rows = data.get(field)
    return [row for row in rows if isinstance(row, dict)] if isinstance(rows, list | tuple) else []


def _names(page: Any, *fields: str) -> dict[str, str]:
    names = (row.get("name") for field in fields for row in rows_in(page.draft.data, field))
    return {name: name for name in names if isinstance(name, str)}


def _elements(page: Any, result: BuildingResult | None) -> dict[str, Any]:
    saved = usable_assemblies(page.user, page.project).order_by("name").values_list("id", "name", "owner")
    assemblies = {id: name for id, name, _ in saved}
    assemblies |= {id: f"Starter: {starter.data['name']}" for id, starter in starters().items()}
    own = {id for id, _, owner in saved if owner == page.user.pk}
    places, types = BOUNDARIES | _names(page, "spaces", "foundations"), _names(page, "opening_types")
    losses = defaultdict(list)
    for surface in result.surfaces if result else ():
        losses[surface.element].append(surface)
    elements = page.form["elements"]
    shown = Paginator(range(len(elements)), ROWS_PER_PAGE).get_page(page.view.get("page"))
    rows = []
    for index in shown:
        element, surfaces = elements[index], losses[index]
        rows.append(
            {
                "field": element,
                "number": str(index + 1),
                "assembly": as_choice(element["assembly"], assemblies),
                "is_own": str(element["assembly"].given) in own,
                "beyond": as_choice(element["beyond"], places),
                "opaque": next((s for s in surfaces if s.kind == (element["kind"].given or "wall")), None),
                "total": sum(surface.heat_loss_coefficient for surface in surfaces) if surfaces else None,
                "openings": [(opening, as_choice(opening["type"], types)) for opening in element["openings"]],
            }
        )
    return {
        "rows": rows,
        "shown": shown,
        "new_opening": {"type": next(iter(types))} if types else None,
        "new_element": {"assembly": next((row["assembly"].given for row in rows), None)},
    }


def _openings(page: Any, result: BuildingResult | None) -> dict[str, Any]:
    u_values: list[float | None] = [None] * len(page.form["opening_types"])
    if result:
        u_values = [opening_type.rating.solve().u_value for opening_type in page.read().opening_types]
    return {"types": list(zip(page.form["opening_types"], u_values, strict=True))}


CONTEXTS: dict[str, Callable[[Any, BuildingResult | None], dict[str, Any]]] = {
    "elements": _elements,
    "openings": _openings,
    "bridges": lambda page, result: {"junctions": page.project.calculations.filter(calculator="junction")},
    "air": lambda page, result: {"method_fields": method_fields(page.form["leakage"])},
}
