"""The lines of a building's code check, with their methods, their remedies and what qualifies them."""

from collections.abc import Sequence

from msgspec.structs import replace

from calc.engine.building.model import Balance, BuildingModel
from calc.engine.codes.remedies import insulation_advice
from calc.engine.codes.verdicts import CodeLine, CodeRoute, Comparison
from calc.engine.core.results import Notice


def code_routes_of(balance: Balance, *, remedies: bool = True) -> list[CodeRoute]:
    surest = balance.surest_code_routes
    return [
        CodeRoute.from_lines(
            title, [_line(balance, *pair, remedies) for pair in zip(route, surest[title], strict=True)]
        )
        for title, route in balance.code_routes.items()
    ]


def _line(balance: Balance, comparison: Comparison, surest: Comparison, remedy: bool) -> CodeLine:
    model, places = balance.model, comparison.surfaces
    if not places or model.surfaces[places[0]].opening_type:
        return CodeLine.judged(comparison, surest)
    limit, parts = model.limits[places[0]], [model.judged[place] for place in places]
    code = model.code
    assert limit
    assert code
    line = CodeLine.judged(comparison, surest, parts, limit)
    if line.passes or not remedy:
        return line
    areas = [model.surfaces[place].area for place in places]

    def figure(u_values: Sequence[float]) -> float:
        if limit.with_soil:
            changed = dict(zip(places, u_values, strict=True))
            couplings = balance.couple([changed.get(place, u) for place, u in enumerate(balance.u_values)])
            u_values = [float(couplings[place].steady) for place in places]
        if limit.averaged:
            return sum(area * u for area, u in zip(areas, u_values, strict=True)) / sum(areas)
        return max(u_values)

    return replace(line, remedy=insulation_advice(parts, limit, code, figure))


def method_notices_of(model: BuildingModel) -> list[Notice]:
    """Say which assemblies the code judges by another method than their own, or with a doubt."""
    notices = (
        Notice(part.notice.code, f"{surface.construction}: {part.notice.message}")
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
            notices += [Notice(notice.code, f"{name}: {notice.message}") for notice in found]
    return list(dict.fromkeys(notices))
