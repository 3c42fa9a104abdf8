"""The lines of a building's code check, with their methods, their remedies and what qualifies them."""

from collections.abc import Sequence

from msgspec.structs import replace

from calc.engine.building.model import Balance, BuildingModel
from calc.engine.building.surfaces import named_notice
from calc.engine.codes.remedies import insulation_advice
from calc.engine.codes.verdicts import ROUTE_TITLES, CodeCheck, CodeLine, CodeRoute, Comparison
from calc.engine.core.results import Notice


def code_routes_of(balance: Balance) -> list[CodeRoute]:
    routes = []
    for route, comparisons in balance.code_routes.items():
        pairs = zip(comparisons, balance.surest_code_routes[route], strict=True)
        lines = [_line(balance.model, comparison, surest) for comparison, surest in pairs]
        routes.append(CodeRoute.from_lines(ROUTE_TITLES[route], lines))
    return routes


def _is_opaque(model: BuildingModel, comparison: Comparison) -> bool:
    return bool(comparison.surfaces) and not model.surfaces[comparison.surfaces[0]].opening_type


def _line(model: BuildingModel, comparison: Comparison, surest: Comparison) -> CodeLine:
    if not _is_opaque(model, comparison):
        return CodeLine.judged(comparison, surest)
    parts = [model.judged[position] for position in comparison.surfaces]
    return CodeLine.judged(comparison, surest, parts, model.limits[comparison.surfaces[0]])


def with_remedies(check: CodeCheck, balance: Balance) -> CodeCheck:
    """Return the check of `balance` with what to add to each opaque part that does not pass."""
    routes = []
    for route, comparisons in zip(check.routes, balance.code_routes.values(), strict=True):
        lines = list(route.lines)
        for index, comparison in enumerate(comparisons):
            if not lines[index].passes and _is_opaque(balance.model, comparison):
                lines[index] = replace(lines[index], remedy=_remedy(balance, comparison.surfaces))
        routes.append(replace(route, lines=tuple(lines)))
    return replace(check, routes=tuple(routes))


def _remedy(balance: Balance, positions: Sequence[int]) -> str:
    model = balance.model
    limit, code = model.limits[positions[0]], model.code
    assert limit
    assert code
    areas = [model.surfaces[position].area for position in positions]

    def figure(u_values: Sequence[float]) -> float:
        if limit.with_soil:
            changed = dict(zip(positions, u_values, strict=True))
            couplings = balance.couple([changed.get(at, u) for at, u in enumerate(balance.u_values)])
            u_values = [float(couplings[position].steady) for position in positions]
        if limit.averaged:
            return sum(area * u for area, u in zip(areas, u_values, strict=True)) / sum(areas)
        return max(u_values)

    return insulation_advice([model.judged[position] for position in positions], limit, code, figure)


def method_notices_of(model: BuildingModel) -> list[Notice]:
    """Say which assemblies the code judges by another method than their own, or with a doubt."""
    notices = (
        named_notice(surface.construction, part.notice)
        for surface, part, limit in zip(model.surfaces, model.judged, model.limits, strict=True)
        if part.notice and limit
    )
    return list(dict.fromkeys(notices))


def case_notices_of(model: BuildingModel) -> list[Notice]:
    assert model.code
    places = {surface.place for surface in model.surfaces if surface.place}
    case_limits = {place: place.case_limits(model.code, model.zone) for place in places}
    notices = []
    for surface, part, limit in zip(model.surfaces, model.judged, model.limits, strict=True):
        if place := surface.place:
            name = surface.construction if surface.opening_type or surface.solved else surface.element.label
            found = place.case_notices(part.u_value, limit, case_limits[place])
            notices += [named_notice(name, notice) for notice in found]
    return list(dict.fromkeys(notices))
