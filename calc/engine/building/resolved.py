"""A building with its constructions solved and its site looked up: what every energy model starts from."""

from collections.abc import Mapping, Sequence

import numpy as np

from calc.engine.building.document import Building, Element
from calc.engine.building.surfaces import Surface, exposures, surfaces_of
from calc.engine.climate.climate import Climate
from calc.engine.climate.degree_days import degree_days
from calc.engine.climate.months import MONTH_DAYS
from calc.engine.components.air import air_heat_capacity
from calc.engine.steady.designed import AnyAssembly, DesignedAssembly, placed

OBLIQUE_SUN = 0.9  # glass passes less than its rating at the angles that the sun mostly has
# J/K for each m² of floor.
HEAT_CAPACITY = {
    "very_light": 80e3,
    "light": 110e3,
    "medium": 165e3,
    "heavy": 260e3,
    "very_heavy": 370e3,
}


class ResolvedBuilding:
    """`elements` are the building's, with what their assemblies say of them to an energy code."""

    def __init__(
        self,
        building: Building,
        climate: Climate,
        assemblies: Mapping[str, DesignedAssembly],
        elements: Sequence[Element] | None = None,
    ) -> None:
        self.building, self.climate, self.assemblies = building, climate, assemblies
        self.surfaces, self.notices = surfaces_of(building, assemblies, elements)

        site, occupancy = building.site, building.occupancy
        self.elevation = (climate.elevation or 0.0) if site.elevation is None else site.elevation
        self.inside = occupancy.inside_temperature
        self.outside = np.array(climate.need("temperature", purpose="A building")[0])  # each month's mean
        self.yearly_mean = float(np.average(self.outside, weights=MONTH_DAYS))
        self.design_temperature: float = (
            climate.need("heating_design_temperature", purpose="The design load")[0]
            if site.design_temperature is None
            else site.design_temperature
        )
        base = occupancy.base_temperature
        self.degree_days = degree_days(climate, base) if site.degree_days is None else site.degree_days

        linear = sum(bridge.length * bridge.psi for bridge in building.linear_bridges)
        point = sum(bridge.count * bridge.chi for bridge in building.point_bridges)
        self.bridges = linear + point  # W/K
        self.per_air_change = air_heat_capacity(self.elevation) * building.volume  # W/K for one an hour
        self.internal_gains = occupancy.internal_gains * building.floor_area  # W
        self.heat_capacity = HEAT_CAPACITY[occupancy.thermal_mass] * building.floor_area  # J/K

    def placed(self, index: int, assembly: AnyAssembly) -> AnyAssembly:
        """Return `assembly` with the films of element `index`."""
        element = self.building.elements[index]
        return placed(assembly, element.kind, exposures(self.building)[element.beyond])

    def aperture(self, surface: Surface) -> float:
        """Return the area [m²] of an opening to outdoors that the sun would come through at a solar factor of 1."""
        return surface.area * self.building.site.sunlit * OBLIQUE_SUN
