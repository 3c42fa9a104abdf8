"""Which of a model's surfaces enclose the heated space, and how large that space is."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from statistics import fmean

from msgspec.structs import replace

from calc.engine.model.assembly import Kind
from envelope.exchange.found import Model, Skipped, Surface

_WALL = (60, 120)  # the tilts between which a partition is a wall
_MOST_NAMED = 3
_SELDOM_HEATED = re.compile(
    r"garage|attic|crawl|unheated|unconditioned|unbeheizt|dachboden|comble|^(loft|roof)( space| void)?$",
    re.IGNORECASE,
)


class Shell:
    """Unheated spaces that adjoin count as one, under the key of one of them."""

    def __init__(self, model: Model, unheated: set[str]) -> None:
        self.model, self.unheated = model, unheated
        self.outer: list[Surface] = []  # from heated air to outdoors or the ground
        self.inner: dict[str, list[Surface]] = defaultdict(list)  # from heated air to each unheated space
        self.beyond: dict[str, list[Surface]] = defaultdict(list)  # from each unheated space outwards
        self.skipped: list[Skipped] = []
        self.group = group = self._groups()
        partitions = []
        for surface in model.surfaces:
            near, far = (group.get(key) for key in [*surface.spaces, None, None][:2])
            if surface.exposure != "indoor":
                (self.outer if near is None else self.beyond[near]).append(surface)
            elif near is None and far is not None:
                partitions.append((surface, far))
            elif near is not None and far is None and len(surface.spaces) > 1:
                partitions.append((turned(surface), near))
            else:
                self._skip(surface, "It lies between rooms that are heated alike.")
        for surface, key in partitions:
            if key in self.beyond:
                self.inner[key].append(replace(surface, kind=_kind(surface.tilt)))
            else:
                self._skip(surface, "The unheated space beyond it has no outer surface.")
        for key in [key for key in self.beyond if key not in self.inner]:
            for surface in self.beyond.pop(key):
                self._skip(surface, "It belongs to an unheated space that adjoins no heated one.")

    def _skip(self, surface: Surface, reason: str) -> None:
        self.skipped.append(Skipped("surface", surface.name, reason))

    def _groups(self) -> dict[str | None, str]:
        neighbours = defaultdict(list)
        for surface in self.model.surfaces:
            if len(surface.spaces) == 2 and self.unheated.issuperset(surface.spaces):
                first, second = surface.spaces
                neighbours[first].append(second)
                neighbours[second].append(first)
        group: dict[str | None, str] = {}
        for start in self.model.spaces:
            pending = [start] if start in self.unheated else []
            for key in pending:
                if key not in group:
                    group[key] = start
                    pending += neighbours[key]
        return group

    def name_of(self, key: str) -> str:
        """Return the name of an unheated space, which stands for all that adjoin it."""
        names = [
            self.model.spaces[member].name or "Space"
            for member, first in self.group.items()
            if member and first == key
        ]
        return " + ".join(names if len(names) <= _MOST_NAMED else [*names[:_MOST_NAMED], "…"])[:190]

    def seemingly_unheated(self) -> list[str]:
        """Return the names of the heated spaces that sound like unheated ones."""
        heated = (space.name for key, space in self.model.spaces.items() if key not in self.unheated)
        return [name for name in heated if _SELDOM_HEATED.search(name)]

    def size(self) -> tuple[float, float]:
        """Return the heated floor area and volume: as each space states them, or else as its surfaces give."""
        around = defaultdict(list)
        for key, surface in self._faces():
            around[key].append(surface)
        floor_area = volume = 0.0
        for key in (around.keys() | self.model.spaces.keys()) - self.unheated:
            space = self.model.spaces.get(key)
            measured = sum(_plan_area(s) for s in around[key] if s.tilt > _WALL[1])
            floor_area += measured if space is None or space.floor_area is None else space.floor_area
            volume += (space and space.volume) or _volume(around[key])
        return floor_area, volume

    def _faces(self) -> Iterator[tuple[str, Surface]]:
        """Yield each surface as each of its spaces sees it."""
        for surface in self.model.surfaces:
            yield next(iter(surface.spaces), ""), surface
            if surface.exposure == "indoor" and len(set(surface.spaces)) == 2:
                yield surface.spaces[1], turned(surface)


def flipped(surface: Surface) -> Surface:
    """Return a surface with its normal reversed."""
    return replace(surface, azimuth=(surface.azimuth + 180) % 360, tilt=180 - surface.tilt)


def turned(surface: Surface) -> Surface:
    """Return a partition as its second space sees it: with that face's own construction, or else the layers turned."""
    other_face = replace(flipped(surface), kind=_kind(180 - surface.tilt), spaces=surface.spaces[::-1])
    if surface.far_construction:
        return replace(
            other_face, construction=surface.far_construction, far_construction=surface.construction
        )
    return replace(other_face, inside_first=not surface.inside_first)


def _kind(tilt: float) -> Kind:
    return "ceiling" if tilt < _WALL[0] else "floor" if tilt > _WALL[1] else "wall"


def _plan_area(surface: Surface) -> float:
    return surface.area * abs(math.cos(math.radians(surface.tilt)))


def _volume(surfaces: list[Surface]) -> float:
    """Add up the prisms between each ceiling or roof and the lowest corner."""
    base = min((z for surface in surfaces for _, _, z in surface.corners), default=0.0)
    tops = [surface for surface in surfaces if surface.tilt < 90 and surface.corners]
    return sum(_plan_area(top) * (fmean(z for _, _, z in top.corners) - base) for top in tops)
