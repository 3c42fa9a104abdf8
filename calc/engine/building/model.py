"""The building's heat balance. Solving is done once; the balance itself takes arrays, one entry a variant."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, reduce
from typing import Annotated, NamedTuple

import numpy as np
from msgspec import Meta
from msgspec.structs import replace

from calc.engine.building import monthly
from calc.engine.building.compliance import Proposal, routes
from calc.engine.building.document import Building, Element
from calc.engine.building.surfaces import exposures, limits_of, surfaces_of
from calc.engine.building.transmission import couplings
from calc.engine.climate.climate import Climate
from calc.engine.climate.degree_days import degree_days
from calc.engine.codes.energy_code import CodeLimit, EnergyCode
from calc.engine.codes.judging import Judged, judge_result
from calc.engine.codes.options import MassWall, SpecialCase
from calc.engine.codes.verdicts import Comparison, none_fails, zone_for
from calc.engine.components.air import DESIGN_WIND, air_heat_capacity
from calc.engine.components.foundations import Coupling
from calc.engine.components.openings import mean_u_value
from calc.engine.core import limits, units
from calc.engine.core.arrays import Array, Values
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.schema import Document, Name, about, measure
from calc.engine.steady.designed import AnyAssembly, DesignedAssembly, designed, placed


class NamedAssembly(Document):
    id: Name
    assembly: DesignedAssembly
    u_value_alone: Annotated[
        Annotated[float, measure(units.U_VALUE, ge=0, le=1e12)] | None,
        about(description="As it is known outside the building. The working says if it differs here."),
    ] = None
    special_case: Annotated[SpecialCase, about(description="For the elements that state none.")] = None
    mass_wall: Annotated[MassWall, about(description="For the elements that do not say they are one.")] = "no"

    def classed(self, element: Element) -> Element:
        """Return `element` with what its assembly says of it to an energy code, unless it says so itself."""
        if self.special_case is None and self.mass_wall == "no":
            return element
        return replace(
            element,
            special_case=element.special_case or self.special_case,
            mass_wall=self.mass_wall if element.mass_wall == "no" else element.mass_wall,
        )


class BuildingInput(Document, kw_only=True):
    """A building, with what its ids stand for."""

    building: Building
    assemblies: Annotated[tuple[NamedAssembly, ...], Meta(max_length=limits.ELEMENTS)] = ()
    climate: Climate
    code: Annotated[EnergyCode | None, about(description="Without one, nothing is checked.")] = None

    def __post_init__(self) -> None:
        seen = set()
        for index, named in enumerate(self.assemblies):
            if named.id in seen:
                raise InputError(
                    f"assemblies.{index}.id", "duplicate", sentence("The id “{id}” is taken.", id=named.id)
                )
            seen.add(named.id)

    @property
    def classed_elements(self) -> list[Element]:
        """The building's elements, each with its assembly's special case and mass."""
        named = {one.id: one for one in self.assemblies}
        return [
            named[element.assembly].classed(element) if element.assembly in named else element
            for element in self.building.elements
        ]


@dataclass(frozen=True)
class Changes:
    """What differs from the building as it stands. Arrays must broadcast against each other."""

    elements: Mapping[int, Values] = field(default_factory=dict)  # U of the construction alone, by index
    opening_types: Mapping[str, Values] = field(default_factory=dict)  # U, by name
    solar_factors: Mapping[str, Values] = field(default_factory=dict)  # by the type's name
    ach50: Values | None = None  # as in `Leakage.with_ach50`
    air_changes: Values | None = None  # as in `Leakage.with_air_changes`, in place of `ach50`
    # By the element's index: the U that a pass rests on, if it is not that in `elements`, and whether the
    # element has the insulation that the code takes in place of a U-value.
    code_u_values: Mapping[int, Values] = field(default_factory=dict)
    has_insulation: Mapping[int, Values] = field(default_factory=dict)


class AirLoss(NamedTuple):
    """Heat loss coefficients [W/K]."""

    design_leakage: Values
    seasonal_leakage: Values
    ventilation: float


class BuildingModel:
    """A building with its constructions solved and its site looked up."""

    def __init__(self, request: BuildingInput) -> None:
        self.building, self.climate, self.code = request.building, request.climate, request.code
        building, site = self.building, self.building.site
        self.assemblies = {
            named.id: designed(named.assembly, building.standard) for named in request.assemblies
        }
        self.u_values_alone = {named.id: named.u_value_alone for named in request.assemblies}
        self.surfaces, self.notices = surfaces_of(building, self.assemblies, request.classed_elements)
        self.elevation = (self.climate.elevation or 0.0) if site.elevation is None else site.elevation
        self.inside = building.occupancy.inside_temperature
        self.outside = np.array(self.climate.need("temperature", purpose="A building")[0])
        self.yearly_mean = float(np.average(self.outside, weights=monthly.KILO_HOURS))
        self.design_temperature: float = (
            self.climate.need("heating_design_temperature", purpose="The design load")[0]
            if site.design_temperature is None
            else site.design_temperature
        )
        base = building.occupancy.base_temperature
        self.degree_days = degree_days(self.climate, base) if site.degree_days is None else site.degree_days
        self.zone, self.zone_notices = (
            zone_for(self.code, building.code.zone, self.climate) if self.code else (None, [])
        )
        linear = sum(bridge.length * bridge.psi for bridge in building.linear_bridges)
        self.bridges = linear + sum(bridge.count * bridge.chi for bridge in building.point_bridges)
        self.per_air_change = air_heat_capacity(self.elevation) * building.volume
        self.has_sun = None not in (self.climate.irradiation_kwh_per_m2, self.climate.latitude)

    def placed(self, index: int, assembly: AnyAssembly) -> AnyAssembly:
        """Return `assembly` with the films of element `index`. Its U-value is what `Changes.elements` takes."""
        element = self.building.elements[index]
        return placed(assembly, element.kind, exposures(self.building)[element.beyond])

    def balance(self, changes: Changes | None = None) -> "Balance":
        return Balance(self, changes or Changes())

    @cached_property
    def limits(self) -> list[CodeLimit | None]:
        """The code's limit on each surface."""
        return limits_of(self.surfaces, self.code, self.zone) if self.code else [None] * len(self.surfaces)

    @cached_property
    def judged(self) -> list[Judged]:
        """Each surface as the code sees it."""
        solved = {id(surface.solved): surface.solved for surface in self.surfaces if surface.solved}
        found = {key: judge_result(result, self.code) for key, result in solved.items() if self.code}
        return [
            found.get(id(surface.solved)) or Judged.declared(surface.u_value) for surface in self.surfaces
        ]

    @cached_property
    def sun(self) -> dict[str, Array]:
        """Each month's sun [kWh] that would come through each opening type at a solar factor of 1."""
        found: dict[str, Array] = {}
        if not self.has_sun:
            return found
        areas: dict[tuple[str, tuple[int, int]], float] = defaultdict(float)
        for surface in self.surfaces:
            if surface.opening_type and surface.element.beyond == "outdoor":
                key = surface.construction, monthly.facing(surface.element.tilt, surface.element.azimuth)
                areas[key] += surface.area * self.building.site.sunlit * monthly.OBLIQUE_SUN
        for (name, facing), area in areas.items():
            found[name] = found.get(name, 0.0) + area * monthly.irradiation(self.climate, *facing)
        return found


class Balance:
    """The figures of one building or of many variants, each worked out when it is first asked for."""

    def __init__(self, model: BuildingModel, changes: Changes) -> None:
        self.model, self.changes, building = model, changes, model.building
        self.u_values = [
            changes.opening_types.get(s.construction, s.u_value)
            if s.opening_type
            else changes.elements.get(s.element_index, s.u_value)
            for s in model.surfaces
        ]
        present = {opening_type.name: opening_type.solar_factor for opening_type in building.opening_types}
        self.solar_factors = {**present, **changes.solar_factors}
        self.leakage = building.leakage if changes.ach50 is None else building.leakage.with_ach50(0.0)
        same_leakage = changes.ach50 is None and changes.air_changes is None
        self.ach50 = building.ach50 if same_leakage else changes.ach50
        self.couplings = self.couple(self.u_values)

    def couple(self, u_values: Sequence[Values]) -> list[Coupling]:
        model = self.model
        return couplings(model.building, model.surfaces, u_values, model.elevation, model.climate.wind_speed)

    def _total(self, parts: Sequence[Coupling]) -> Coupling:
        areas, bridges = [surface.area for surface in self.model.surfaces], self.model.bridges
        steady = bridges + sum(area * part.steady for area, part in zip(areas, parts, strict=True))
        periodic = bridges + sum(area * part.periodic for area, part in zip(areas, parts, strict=True))
        return Coupling(steady, periodic)

    @cached_property
    def fabric(self) -> Coupling:
        """Transmission [W/K], thermal bridges included."""
        return self._total(self.couplings)

    @cached_property
    def yearly_couplings(self) -> list[Coupling]:
        """As `couplings`, with credit for the time that shading devices are in place."""
        if not any(opening_type.shading for opening_type in self.model.building.opening_types):
            return self.couplings
        shadings = [s.opening_type.shading if s.opening_type else None for s in self.model.surfaces]
        return self.couple(
            [mean_u_value(u, s) if s else u for u, s in zip(self.u_values, shadings, strict=True)]
        )

    @cached_property
    def yearly_fabric(self) -> Coupling:
        return self.fabric if self.yearly_couplings is self.couplings else self._total(self.yearly_couplings)

    @cached_property
    def air(self) -> AirLoss:
        model, leakage, ventilation = self.model, self.leakage, self.model.building.ventilation
        if self.ach50 is None and self.changes.air_changes is not None:
            design, seasonal = self.changes.air_changes, self.changes.air_changes * leakage.seasonal_share
        elif self.ach50 is None:
            design, seasonal = leakage.stated_rates()
        else:
            wind = 0.0
            if leakage.method == "lbl":
                (wind,) = model.climate.need("wind_speed", purpose="The LBL model")
            differences = model.inside - model.outside
            shares = [leakage.share_of_test(difference, wind, design=False) for difference in differences]
            weights = np.maximum(differences, 1e-9) * monthly.KILO_HOURS  # the cold months count most
            seasonal = self.ach50 * float(np.average(shares, weights=weights))
            at_design = model.inside - model.design_temperature, max(DESIGN_WIND, wind)
            design = self.ach50 * leakage.share_of_test(*at_design, design=True)
        fresh = ventilation.rate(model.building.volume) * (1 - ventilation.heat_recovery)
        return AirLoss(*(rate * model.per_air_change for rate in (design, seasonal, fresh)))

    def loss(self, fabric: Coupling, air: Values, outside: Values) -> Values:
        """Return the heat flow [W] at an outdoor temperature. The ground feels only part of the swing."""
        inside, mean = self.model.inside, self.model.yearly_mean
        return fabric.steady * (inside - mean) + fabric.periodic * (mean - outside) + air * (inside - outside)

    @property
    def heat_loss_coefficient(self) -> Values:
        return self.fabric.steady + self.air.seasonal_leakage + self.air.ventilation

    @property
    def design_load(self) -> Values:
        air = self.air.design_leakage + self.air.ventilation
        return np.maximum(self.loss(self.fabric, air, self.model.design_temperature), 0.0)

    @property
    def yearly_coefficient(self) -> Values:
        return self.yearly_fabric.steady + self.air.seasonal_leakage + self.air.ventilation

    @property
    def degree_day_energy_kwh(self) -> Values:
        return self.yearly_coefficient * self.model.degree_days * 24 / 1000

    @property
    def time_constant_h(self) -> Values:
        building = self.model.building
        capacity = monthly.HEAT_CAPACITY[building.occupancy.thermal_mass] * building.floor_area
        return capacity / 3600 / np.maximum(self.yearly_coefficient, 1e-6)

    def month(self, index: int) -> tuple[Values, Values, float, Values]:
        """Return a month's loss, sun, internal gains and heating [kWh]."""
        model, hours = self.model, monthly.KILO_HOURS[index]
        air = self.air.seasonal_leakage + self.air.ventilation
        loss = self.loss(self.yearly_fabric, air, model.outside[index]) * hours
        factors = self.solar_factors
        sun = sum(
            factors[name] * months[index] for name, months in model.sun.items() if factors[name] is not None
        )
        internal = model.building.occupancy.internal_gains * model.building.floor_area * hours
        return loss, sun, internal, monthly.heating_need(loss, sun + internal, self.time_constant_h)

    @property
    def heating_energy_kwh(self) -> Values:
        """The year's heating, by the monthly balance."""
        return sum(self.month(index)[-1] for index in range(12))

    @cached_property
    def code_routes(self) -> dict[str, list[Comparison]]:
        return self._routes([part.u_value for part in self.model.judged])

    @cached_property
    def surest_code_routes(self) -> dict[str, list[Comparison]]:
        """As `code_routes`, at the highest U of each construction that the code's methods do not cover."""
        if all(part.highest_u == part.u_value for part in self.model.judged):
            return self.code_routes
        return self._routes([part.highest_u for part in self.model.judged])

    def _routes(self, present: Sequence[float]) -> dict[str, list[Comparison]]:
        model, changes = self.model, self.changes
        if model.code is None:
            return {}
        changed = {**changes.elements, **changes.code_u_values}
        u_values, has_insulation = list(self.u_values), []
        for position, (surface, part, limit) in enumerate(
            zip(model.surfaces, model.judged, model.limits, strict=True)
        ):
            index, insulated = surface.element_index, part.has_insulation_for(limit)
            if not surface.opening_type:
                u_values[position] = changed.get(index, present[position])
                insulated = changes.has_insulation.get(index, insulated and index not in changed)
            has_insulation.append(insulated)
        counts_soil = any(limit and limit.with_soil for limit in model.limits)
        couplings = self.couple(u_values) if counts_soil else self.couplings
        proposal = Proposal(u_values, couplings, self.solar_factors, self.ach50, has_insulation)
        return routes(model.building, model.surfaces, proposal, model.code, model.zone)

    @property
    def meets_code(self) -> Values:
        """Whether some route has no failure. What cannot be checked, and an unconfirmed limit, are not told."""
        return reduce(np.logical_or, map(none_fails, self.surest_code_routes.values() or [[]]))
