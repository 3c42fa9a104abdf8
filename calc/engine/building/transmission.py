"""From each construction's own U-value to its coupling with outdoors, through spaces and soil."""

from collections import defaultdict
from collections.abc import Sequence

from calc.engine.building.document import Building
from calc.engine.building.surfaces import Surface
from calc.engine.components.foundations import Basement, Coupling
from calc.engine.core.arrays import Values


def reduction_factors(
    building: Building, surfaces: Sequence[Surface], u_values: Sequence[Values], elevation: float
) -> dict[str, Values]:
    """Return, for each kind of air beyond, its share of the difference between inside and outdoors."""
    factors: dict[str, Values] = {"outdoor": 1.0, "unheated": 1.0, "indoor": 0.0}
    inner: dict[str, Values] = {space.name: 0.0 for space in building.spaces}
    for surface, u_value in zip(surfaces, u_values, strict=True):
        if surface.element.beyond in inner:
            inner[surface.element.beyond] = inner[surface.element.beyond] + surface.area * u_value
    for space in building.spaces:
        outer = space.conductance(elevation)
        factors[space.name] = outer / (outer + inner[space.name])
    return factors


def couplings(
    building: Building,
    surfaces: Sequence[Surface],
    u_values: Sequence[Values],
    elevation: float,
    wind: float | None,
) -> list[Coupling]:
    """Return each surface's coupling, per area."""
    factors = reduction_factors(building, surfaces, u_values, elevation)
    foundations = {foundation.name: foundation for foundation in building.foundations}
    footprints, soil = building.footprints(), building.site.soil
    # The mean U of each basement's floor, which its walls feel.
    floors: dict[str, Values] = defaultdict(float)
    for surface, u_value in zip(surfaces, u_values, strict=True):
        beyond = surface.element.beyond
        if surface.kind == "floor" and isinstance(foundations.get(beyond), Basement):
            floors[beyond] = floors[beyond] + u_value * surface.area / footprints[beyond]
    found = []
    for surface, u_value in zip(surfaces, u_values, strict=True):
        beyond = surface.element.beyond
        foundation = foundations.get(beyond)
        if foundation is None:
            effective = u_value if beyond == "outdoor" else u_value * factors[beyond]
            found.append(Coupling(effective, effective))
        elif isinstance(foundation, Basement) and surface.kind == "wall":
            found.append(foundation.wall(u_value, floors.get(beyond), soil))
        else:
            found.append(foundation.floor(u_value, footprints[beyond], soil, wind))
    return found
