"""A whole building against a code: by element and, where the code allows, by total UA."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from calc.engine.building.document import Building
from calc.engine.building.surfaces import Surface, limits_of
from calc.engine.codes.energy_code import SPECIAL_SUBJECTS, SUBJECT_TITLES, CodeLimit, EnergyCode
from calc.engine.codes.verdicts import Comparison
from calc.engine.components.foundations import Coupling, Slab
from calc.engine.core.arrays import Values
from calc.engine.core.units import HEAT_LOSS_COEFFICIENT

_GLAZED = ("window", "curtain_wall", "skylight")
_TRADED = {"traded_window": ("window", "curtain_wall"), "traded_skylight": ("skylight",)}


class Proposal(NamedTuple):
    """The figures that a code judges. The sequences follow the building's surfaces."""

    u_values: Sequence[Values]
    couplings: Sequence[Coupling]
    solar_factors: Mapping[str, Values | None]
    ach50: Values | None
    has_insulation: Sequence[Values] = ()  # that the code takes in place of its limit on U


class _Part(NamedTuple):
    """A surface under a limit, with the U-value that the limit is on."""

    surface: Surface
    u_value: Values
    position: int
    has_insulation: Values


def routes(
    building: Building, surfaces: Sequence[Surface], proposal: Proposal, code: EnergyCode, zone: str | None
) -> dict[str, list[Comparison]]:
    """Return the comparisons of each way to comply, by its title."""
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
    found = {"By element": [*_by_element(judged), *always]}
    if code.total_ua and judged:
        found["By total UA"] = [*_total_ua(judged, limits), *always]
    return found


def _mean(pairs: Iterable[tuple[Surface, Values]]) -> Values:
    listed = list(pairs)
    return sum(surface.area * value for surface, value in listed) / sum(surface.area for surface, _ in listed)


def _mean_u(parts: Iterable[_Part]) -> Values:
    return _mean((part.surface, part.u_value) for part in parts)


def _by_element(judged: Mapping[CodeLimit, list[_Part]]) -> Iterator[Comparison]:
    for limit, parts in judged.items():
        title = SUBJECT_TITLES[limit.subject]
        if limit.averaged:
            is_plain_opening = parts[0].surface.opening_type and limit.subject not in SPECIAL_SUBJECTS
            kinds = dict.fromkeys(
                SUBJECT_TITLES[part.surface.kind].lower() if is_plain_opening else title for part in parts
            )
            yield _compare(limit, f"{' and '.join(kinds).capitalize()}, mean", _mean_u(parts), parts)
            continue
        alike = defaultdict(list)
        for part in parts:
            surface = part.surface
            declared = not surface.opening_type and not surface.element.assembly
            name = surface.element.label if declared else surface.construction
            # A door that takes the limit of a window is still a door.
            kind = SUBJECT_TITLES[surface.kind] if limit.subject == "window" else title
            alike[name if name == kind else f"{kind}: {name}"].append(part)
        for label, group in alike.items():
            yield _compare(limit, label, reduce(np.maximum, (part.u_value for part in group)), group)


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
    asked = {name: limits[key] for name in ("resistance", "extent") if (key := f"slab_edge_{name}") in limits}
    areas = building.footprints()
    for slab in building.foundations:
        if isinstance(slab, Slab) and areas[slab.name]:
            options = [
                [
                    Comparison.to(
                        limit, f"{SUBJECT_TITLES[limit.subject]}: {slab.name}", getattr(edge, name, 0.0)
                    )
                    for name, limit in asked.items()
                ]
                for edge in slab.edge_insulation or (None,)
            ]
            yield from max(options, key=lambda option: min((c.margin for c in option), default=0))


def _solar_factor(
    surfaces: Sequence[Surface], proposal: Proposal, limits: Mapping[str, CodeLimit]
) -> Iterator[Comparison]:
    glazed = [
        (s, proposal.solar_factors[s.construction]) for s in surfaces if s.kind in _GLAZED and s.subject
    ]
    if glazed and (limit := limits.get("solar_factor")):
        known = all(factor is not None for _, factor in glazed)
        yield Comparison.to(limit, SUBJECT_TITLES[limit.subject], _mean(glazed) if known else None)


def _airtightness(
    building: Building, proposal: Proposal, limits: Mapping[str, CodeLimit]
) -> Iterator[Comparison]:
    for subject, scale in (("ach50", 1.0), ("q50", building.volume / building.envelope_area)):
        if limit := limits.get(subject):
            value = None if proposal.ach50 is None else proposal.ach50 * scale
            yield Comparison.to(limit, SUBJECT_TITLES[subject], value)
