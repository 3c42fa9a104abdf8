"""The slab and the basement that a model's surfaces against the ground make."""

import math
from collections.abc import Iterator
from typing import Any

from envelope.exchange.found import Surface
from envelope.exchange.geometry import face_of, outline_length

_BELOW_GROUND = 0.3  # m: a floor that lies less deep is a slab
_USUAL_DEPTH = 2.5  # m, where the walls have no corners and no floor


def foundations_of(surfaces: list[Surface]) -> Iterator[tuple[dict[str, Any], list[Surface]]]:
    """Yield the data of each foundation, with the floors and walls among `surfaces` that lie against it."""
    walls, floors = (
        [s for s in surfaces if (s.kind, s.exposure) == (k, "ground")] for k in ("wall", "floor")
    )
    heights = [z for wall in walls for _, _, z in wall.corners]
    ground_level = max(heights, default=math.inf)
    deep: list[Surface] = []
    slabs: list[Surface] = []
    for floor in floors:
        below = walls and all(z < ground_level - _BELOW_GROUND for _, _, z in floor.corners)
        (deep if below else slabs).append(floor)
    if walls:
        area = sum(wall.area for wall in walls)
        perimeter = _perimeter(deep) or area / ((heights and max(heights) - min(heights)) or _USUAL_DEPTH)
        depth = max(area / perimeter, 0.05)  # the mean, where the ground slopes
        data = {
            "type": "basement",
            "name": "Basement",
            "perimeter": round(perimeter, 2),
            "depth": round(depth, 2),
            "counted": True,  # a model's floor area and volume are those of all its heated spaces
        }
        yield data, [*deep, *walls]
    if slabs:
        whole = _perimeter(slabs)
        shared = (
            (whole + _perimeter(deep) - _perimeter(floors)) / 2 if all(f.corners for f in floors) else 0.0
        )
        shared = min(max(shared, 0.0), 0.9 * whole)
        edges = {"perimeter": round(whole - shared, 2), "shared_perimeter": round(shared, 2)}
        yield {"type": "slab", "name": "Slab", **edges}, slabs


def _perimeter(floors: list[Surface]) -> float:
    """That of the floors' outline, or that of a square if some have no corners."""
    area = sum(floor.area for floor in floors)
    if not (floors and all(floor.corners for floor in floors)):
        return 4 * math.sqrt(area)
    # A zone's multiplier adds area that has no corners of its own. The shape is kept.
    copies = area / sum(face_of(floor.corners).area for floor in floors)
    return max(copies * outline_length(floor.corners for floor in floors), 2 * math.sqrt(math.pi * area))
