"""IFC floors that lie on the ground without saying so. Revit exports a slab on grade as an internal floor."""

import re

from calc.engine.core.results import Notice
from envelope.exchange.found import Construction
from envelope.exchange.readers.ifc_directions import Entity

_ON_GRADE = re.compile(
    r"on.?(grade|ground)|ground.?(bearing|slab)|bodenplatte|sohlplatte|terre.plein|controterra|по грунту",
    re.IGNORECASE,
)


def lowest_slabs(file: Entity) -> set[Entity]:
    """Return the slabs of the lowest storey that has any."""
    from ifcopenshell.util.element import get_container

    elevations = {slab: getattr(get_container(slab), "Elevation", None) for slab in file.by_type("IfcSlab")}
    known = {slab: elevation for slab, elevation in elevations.items() if isinstance(elevation, float)}
    bottom = min(known.values(), default=None)
    return {slab for slab, elevation in known.items() if elevation == bottom}


def place_floor(construction: Construction, elements: list[Entity], lowest: set[Entity]) -> None:
    """Put an internal floor on the ground if its name says so, and warn of one that has no floor below it."""
    if (construction.kind, construction.exposure) != ("floor", "indoor"):
        return
    if _ON_GRADE.search(construction.name):
        construction.exposure = "ground"
        message = (
            "The file has this as a floor between rooms. By its name, it is taken as lying on the ground."
        )
        construction.warnings.append(Notice("ground_assumed", message))
    elif lowest.intersection(elements):
        message = (
            "The file has this as a floor between rooms, but it is used on the lowest storey. "
            "If the ground or a crawl space lies below it, say so in the editor."
        )
        construction.warnings.append(Notice("lowest_floor_indoor", message))
