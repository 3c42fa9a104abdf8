"""Where a building's foundations disagree with the rest of it."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from calc.engine.building.document import Building
from calc.engine.building.surfaces import named_notice
from calc.engine.components.foundations import Basement
from calc.engine.core.messages import all_of, sentence
from calc.engine.core.results import Notice
from calc.engine.core.units import AREA, LENGTH, VOLUME

_WALL_SLACK = 0.25
_STOREY = (2.2, 3.0)  # m: the least and the most that a basement's rooms are taken to have
# Of a basement's volume. Under a half, since an air volume leaves out floors and partitions.
_COUNTED_SHARE = 1 / 3
_TALL_ROOMS = 3.6  # m, as a mean over the whole building
_TALLER_THAN_BASEMENT = 1.3  # a deep basement is a sign of tall storeys


class Uncounted(NamedTuple):
    """The heated basements that a building's floor area or volume seems to leave out, and its figures with them."""

    indices: tuple[int, ...]  # in `foundations`
    floor_area: float
    volume: float
    message: str


def ground_cautions(building: Building) -> Iterator[Notice]:
    floors = building.footprints()
    for foundation in building.foundations:
        if not floors[foundation.name]:
            continue
        for notice in foundation.cautions(floors[foundation.name]):
            yield named_notice(f"“{foundation.name}”", notice)
        if isinstance(foundation, Basement):
            yield from _about_walls(building, foundation)
    if uncounted := uncounted_basements(building):
        yield Notice("basement_not_counted", uncounted.message)


def _about_walls(building: Building, basement: Basement) -> Iterator[Notice]:
    given = sum(e.area for e in building.elements if e.kind == "wall" and e.beyond == basement.name)
    expected = basement.depth * basement.perimeter
    if abs(given / expected - 1) > _WALL_SLACK:
        yield Notice(
            "basement_walls",
            sentence(
                "The walls against “{name}” come to {given}, but its depth and its exposed perimeter make "
                "{expected}.",
                name=basement.name,
                given=AREA.show(given),
                expected=AREA.show(expected),
            ),
        )


def uncounted_basements(building: Building) -> Uncounted | None:
    """Return the basements that seem left out.

    Either the volume is about what the walls above ground enclose alone, or it is too great for the floor area.
    """
    floors = building.footprints()
    basements = {
        index: one
        for index, one in enumerate(building.foundations)
        if isinstance(one, Basement) and floors[one.name] and not one.counted
    }
    if not basements:
        return None
    area = sum(floors[one.name] for one in basements.values())
    below = sum(floors[one.name] * one.depth for one in basements.values())
    beyond_walls = building.volume - _volume_above_ground(building)
    lowest, highest = _STOREY
    names = all_of(f"“{one.name}”" for one in basements.values())
    indices, floor_area = tuple(basements), building.floor_area + area
    height = building.volume / building.floor_area
    if beyond_walls <= -area * highest:
        return None
    if beyond_walls >= _COUNTED_SHARE * below:
        is_tall = height > max(_TALL_ROOMS, _TALLER_THAN_BASEMENT * below / area)
        if not is_tall or building.volume / floor_area < lowest:
            return None
        message = sentence(
            "The heated floor area, {floor_area}, seems to leave out the heated basement {names}: the "
            "rooms would be {height} high. With it, the area is {whole_area}.",
            floor_area=AREA.show(building.floor_area),
            names=names,
            height=LENGTH.show(height),
            whole_area=AREA.show(floor_area),
        )
        return Uncounted(indices, floor_area, building.volume, message)
    # A shallow basement stands partly above ground, where its walls are among the others.
    added = below if below >= lowest * area else min(below - min(beyond_walls, 0), highest * area)
    volume = building.volume + added
    if height < lowest:  # rooms so low mean that the floor area has it already
        message = sentence(
            "The heated volume, {volume}, seems to leave out the heated basement {names}. With it, "
            "the volume is about {whole_volume}.",
            volume=VOLUME.show(building.volume),
            names=names,
            whole_volume=VOLUME.show(volume),
        )
        return Uncounted(indices, building.floor_area, volume, message)
    message = sentence(
        "The heated floor area and volume, {floor_area} and {volume}, seem to leave out the heated "
        "basement {names}. With it, they are {whole_area} and about {whole_volume}.",
        floor_area=AREA.show(building.floor_area),
        volume=VOLUME.show(building.volume),
        names=names,
        whole_area=AREA.show(floor_area),
        whole_volume=VOLUME.show(volume),
    )
    return Uncounted(indices, floor_area, volume, message)


def _volume_above_ground(building: Building) -> float:
    """Estimate it as the ground floors times the mean height of the walls, under a gabled roof if one is pitched."""
    floors = building.footprints()
    used = [one for one in building.foundations if floors[one.name]]
    footprint, perimeter = sum(floors[one.name] for one in used), sum(one.perimeter for one in used)
    hidden = {"indoor", *(one.name for one in used)}
    walls = sum(e.area for e in building.elements if e.kind == "wall" and e.beyond not in hidden)
    pitched = [e for e in building.elements if e.kind == "roof" and 0 < e.tilt < 90]
    if not pitched:
        return footprint * walls / perimeter
    main = max(used, key=lambda one: floors[one.name])
    # The short side of a rectangle of that perimeter P and area A: P / 4 − √((P / 4)² − A).
    quarter = (main.perimeter + main.shared_perimeter) / 4
    span = quarter - math.sqrt(max(quarter**2 - floors[main.name], 0))
    rise = sum(e.area * math.sin(math.radians(e.tilt)) for e in pitched)
    plan = sum(e.area * math.cos(math.radians(e.tilt)) for e in pitched)
    ridge = span / 2 * rise / plan  # its height over the eaves: half the span × tan(slope)
    gables = span * ridge  # two triangles
    return footprint * (walls - gables) / perimeter + plan * ridge / 2
