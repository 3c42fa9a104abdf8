"""What a model's surfaces say about its constructions."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from msgspec.structs import replace

from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.model.assembly import Exposure, Kind
from envelope.exchange.found import Construction, Model, Surface
from envelope.exchange.shell import Shell, turned

_NAMED_KINDS: dict[str, Kind] = {
    "wall": "wall",
    "roof": "roof",
    "floor": "floor",
    "slab": "floor",
    "ceiling": "ceiling",
}


class _Position(NamedTuple):
    kind: Kind
    exposure: Exposure
    inside_first: bool


def describe_uses(model: Model) -> None:
    """Give each construction its area, and the position in which the file mostly has it."""
    areas: dict[str, dict[tuple[Kind, Exposure], float]] = defaultdict(lambda: defaultdict(float))
    other_faces = [turned(s) for s in model.surfaces if s.far_construction not in ("", s.construction)]
    for surface in [*model.surfaces, *(replace(face, openings=[]) for face in other_faces)]:
        parts = [(surface.construction, surface.area, _opening_area(surface))]
        parts += [(opening.construction, opening.area, 0.0) for opening in surface.openings]
        for key, area, opening_area in parts:
            if construction := model.constructions.get(key):
                construction.uses += 1
                construction.area += area
                construction.opening_area += opening_area
                areas[key][surface.kind, surface.exposure] += area
    for key, construction in model.constructions.items():
        if used := areas[key]:
            construction.kind, construction.exposure = max(used, key=lambda p: (p[1] != "indoor", used[p]))
        elif not construction.uses:
            name = construction.name.lower()
            construction.kind = next((kind for word, kind in _NAMED_KINDS.items() if word in name), "wall")
            construction.exposure = "indoor" if re.search("partition|interior|internal", name) else "outdoor"


def placed_constructions(shell: Shell) -> dict[str, Construction]:
    """Return the constructions, each in its position as the heated space sees it."""
    constructions = dict(shell.model.constructions)
    for areas in map(_areas_by_position, _from_least_to_most_weight(shell)):
        for key in areas.keys() & constructions.keys():
            kind, exposure, inside_first = max(areas[key], key=areas[key].__getitem__)
            constructions[key] = replace(
                constructions[key], kind=kind, exposure=exposure, inside_first=inside_first or None
            )
    return constructions


def add_mirrors(constructions: dict[str, Construction], shell: Shell) -> None:
    """Give the partitions that have a construction the other way round a reversed copy of their own."""
    against: dict[str, list[Surface]] = defaultdict(list)
    for surface in _partitions(shell):
        construction = constructions.get(surface.construction)
        if construction and surface.inside_first != bool(construction.inside_first):
            against[surface.construction].append(surface)
    for key, surfaces in against.items():
        original = constructions[key]
        if original.layers == original.layers[::-1]:
            continue
        message = sentence(
            "Some surfaces have “{name}” the other way round, so they get this reversed copy.",
            name=original.name,
        )
        constructions[mirror_key := f"{key}, reversed"] = mirror = replace(
            original,
            name=f"{original.name[:180]}, reversed",
            mirror_of=key,
            kind=max(surfaces, key=lambda surface: surface.area).kind,
            exposure="unheated",
            uses=len(surfaces),
            area=sum(surface.area for surface in surfaces),
            opening_area=sum(map(_opening_area, surfaces)),
            warnings=[*original.warnings, Notice("used_both_ways", message)],
        )
        constructions[key] = replace(
            original,
            uses=original.uses - mirror.uses,
            area=original.area - mirror.area,
            opening_area=original.opening_area - mirror.opening_area,
        )
        for surface in surfaces:
            surface.construction = mirror_key


def _partitions(shell: Shell) -> Iterator[Surface]:
    return (surface for group in shell.inner.values() for surface in group)


def _from_least_to_most_weight(shell: Shell) -> list[list[Surface]]:
    """A construction's place in the heated envelope counts for more than any other, whatever the areas."""
    return [
        [surface for surface in shell.model.surfaces if surface.exposure == "indoor"],
        [surface for surface in shell.model.surfaces if surface.exposure != "indoor"],
        [replace(surface, exposure="unheated") for surface in _partitions(shell)],
        shell.outer,
    ]


def _areas_by_position(surfaces: list[Surface]) -> dict[str, dict[_Position, float]]:
    areas: dict[str, dict[_Position, float]] = defaultdict(lambda: defaultdict(float))
    for surface in surfaces:
        position = _Position(surface.kind, surface.exposure, surface.inside_first)
        areas[surface.construction][position] += surface.area
    return areas


def _opening_area(surface: Surface) -> float:
    return sum(opening.area for opening in surface.openings)
