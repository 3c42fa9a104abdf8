"""A whole building against a code: by element and, where the code allows, by total UA."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from calc.engine.building.document import Building
from calc.engine.building.surfaces import Surface, limits_of
from calc.engine.codes.energy_code import SPECIAL_SUBJECTS, SUBJECT_TITLES, CodeLimit, EnergyCode
from calc.engine.codes.verdicts import Comparison, Route
from calc.engine.components.foundations import Coupling, EdgeInsulation, Slab
from calc.engine.core.arrays import Truths, Values
from calc.engine.core.messages import all_of
from calc.engine.core.units import HEAT_LOSS_COEFFICIENT

_GLAZED = ("window", "curtain_wall", "skylight")
_OPENING_NAMES = {
    "window": "window",
    "curtain_wall": "curtain wall",
    "door": "door",
    "skylight": "skylight",
}
_TRADED = {"traded_window": ("window", "curtain_wall"), "traded_skylight": ("skylight",)}


class Proposal(NamedTuple):
    """The figures that a code judges. The sequences follow the building's surfaces."""

    u_values: Sequence[Values]
    couplings: Sequence[Coupling]
    solar_factors: Mapping[str, Values | None]
    ach50: Values | None
    has_insulation: Sequence[Truths] = ()  # that the code takes in place of its limit on U


class _Part(NamedTuple):
    """A surface under a limit, with the U-value that the limit is on."""

    surface: Surface
    u_value: Values
    position: int
    has_insulation: Truths


def routes(
    building: Building, surfaces: Sequence[Surface], proposal: Proposal, code: EnergyCode, zone: str | None
) -> dict[Route, list[Comparison]]:
    """Return the comparisons of each way to comply."""
    limits = code.limits_in(zone)
    judged: dict[CodeLimit, list[_Part]] = defaultdict(list)
    for position, limit in enumerate(limits_of(surfaces, code, zone)):
        if limit:
            u_value = proposal.couplings[position].steady if limit.with_soil else proposal.u_values[position]
            has_insulation = proposal.has_insulation[position] if proposal.has_insulation else False
            judged[limit].append(_Part(surfaces[position], u_value, position, has_insulation))
    always = [
        *_slab_edges(building, limits),
        *_solar_factor(surfaces, proposal, limits),
        *_airtightness(building, proposal, limits),
    ]
    found = {Route.BY_ELEMENT: [*_by_element(judged), *always]}
    if code.total_ua and judged:
        found[Route.BY_TOTAL_UA] = [*_total_ua(judged, limits), *always]
    return found


def _mean(pairs: Iterable[tuple[Surface, Values]]) -> Values:
    listed = list(pairs)
    return sum(surface.area * value for surface, value in listed) / sum(surface.area for surface, _ in listed)


def _mean_u(parts: Iterable[_Part]) -> Values:
    return _mean((part.surface, part.u_value) for part in parts)


def _by_element(judged: Mapping[CodeLimit, list[_Part]]) -> Iterator[Comparison]:
    for limit, parts in judged.items():
        if limit.averaged:
            yield _compare(limit, _title_of_mean(limit, parts), _mean_u(parts), parts)
            continue
        # Parts that a reader could not tell apart share a line, at the highest of their U-values.
        alike = defaultdict(list)
        for part in parts:
            surface = part.surface
            declared = not surface.opening_type and not surface.element.assembly
            name = surface.element.label if declared else surface.construction
            # A door that takes the limit of a window is still a door.
            subject = surface.kind if limit.subject == "window" else limit.subject
            alike[subject, name].append(part)
        for (subject, name), group in alike.items():
            highest = reduce(np.maximum, (part.u_value for part in group))
            yield _compare(limit, _title(subject, name), highest, group)


def _title(subject: str, name: str) -> str:
    title = SUBJECT_TITLES[subject]
    return title if name == title else f"{title}: {name}"  # not "Wall: Wall"


def _title_of_mean(limit: CodeLimit, parts: Sequence[_Part]) -> str:
    if not parts[0].surface.opening_type or limit.subject in SPECIAL_SUBJECTS:
        return f"{SUBJECT_TITLES[limit.subject]}, mean"
    kinds = list(dict.fromkeys(part.surface.kind for part in parts))
    if len(kinds) == 1:
        return f"{SUBJECT_TITLES[kinds[0]]}, mean"
    return f"Openings ({all_of(_OPENING_NAMES[kind] for kind in kinds)}), mean"


def _compare(limit: CodeLimit, title: str, u_value: Values, parts: Sequence[_Part]) -> Comparison:
    comparison = Comparison.to(limit, title, u_value)._replace(
        surfaces=tuple(part.position for part in parts)
    )
    if not limit.insulation:
        return comparison
    # Each part may pass by its U-value or by its insulation.
    each = (
        comparison._replace(value=part.u_value, has_insulation=part.has_insulation).passes for part in parts
    )
    return comparison._replace(has_insulation=reduce(np.logical_and, each))


def _total_ua(
    judged: Mapping[CodeLimit, list[_Part]], limits: Mapping[str, CodeLimit]
) -> Iterator[Comparison]:
    every = [(limit, part) for limit, parts in judged.items() for part in parts]
    proposed = sum(part.surface.area * part.u_value for _, part in every)
    allowed = sum(part.surface.area * (limit.value or 0) for limit, part in every)
    confirmed = all(limit.confirmed for limit in judged)
    yield Comparison("total_ua", "Total UA", proposed, allowed, HEAT_LOSS_COEFFICIENT, confirmed)
    for subject, kinds in _TRADED.items():
        traded = [part for _, part in every if part.surface.kind in kinds]
        if traded and (cap := limits.get(subject)):
            yield Comparison.to(cap, SUBJECT_TITLES[subject], _mean_u(traded))


def _slab_edges(building: Building, limits: Mapping[str, CodeLimit]) -> Iterator[Comparison]:
    areas = building.footprints()
    for slab in building.foundations:
        if isinstance(slab, Slab) and areas[slab.name]:
            # Of two pieces of insulation, the one that comes nearer to meeting both limits is judged.
            edges = [list(_slab_edge(slab, edge, limits)) for edge in slab.edge_insulation or (None,)]
            yield from max(edges, key=_least_margin)


def _slab_edge(
    slab: Slab, edge: EdgeInsulation | None, limits: Mapping[str, CodeLimit]
) -> Iterator[Comparison]:
    resistance, extent = (edge.resistance, edge.extent) if edge else (0.0, 0.0)
    for subject, value in (("slab_edge_resistance", resistance), ("slab_edge_extent", extent)):
        if limit := limits.get(subject):
            yield Comparison.to(limit, f"{SUBJECT_TITLES[subject]}: {slab.name}", value)


def _least_margin(comparisons: Iterable[Comparison]) -> float:
    return min((float(comparison.margin) for comparison in comparisons), default=0.0)


def _solar_factor(
    surfaces: Sequence[Surface], proposal: Proposal, limits: Mapping[str, CodeLimit]
) -> Iterator[Comparison]:
    glazed = [surface for surface in surfaces if surface.kind in _GLAZED and surface.subject]
    if glazed and (limit := limits.get("solar_factor")):
        factors = ((surface, proposal.solar_factors[surface.construction]) for surface in glazed)
        known = [(surface, factor) for surface, factor in factors if factor is not None]
        mean = _mean(known) if len(known) == len(glazed) else None
        yield Comparison.to(limit, SUBJECT_TITLES[limit.subject], mean)


def _airtightness(
    building: Building, proposal: Proposal, limits: Mapping[str, CodeLimit]
) -> Iterator[Comparison]:
    for subject, scale in (("ach50", 1.0), ("q50", building.volume / building.envelope_area)):
        if limit := limits.get(subject):
            value = None if proposal.ach50 is None else proposal.ach50 * scale
            yield Comparison.to(limit, SUBJECT_TITLES[subject], value)
