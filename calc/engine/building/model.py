"""A building with its energy code and its monthly balance, as it stands or in many variants at once."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, reduce
from typing import Annotated

import numpy as np
from msgspec import Meta
from msgspec.structs import replace

from calc.engine.building import monthly
from calc.engine.building.compliance import Proposal, routes
from calc.engine.building.document import Building, Element
from calc.engine.building.losses import Losses
from calc.engine.building.resolved import ResolvedBuilding
from calc.engine.building.surfaces import Surface, limits_of
from calc.engine.climate.climate import Climate
from calc.engine.codes.energy_code import CodeLimit, EnergyCode
from calc.engine.codes.judging import Judged, judge_result
from calc.engine.codes.options import MassWall, SpecialCase
from calc.engine.codes.verdicts import Comparison, Route, none_fails, zone_for
from calc.engine.core import limits, units
from calc.engine.core.arrays import Array, Truths, Values
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.schema import Document, Name, Noun, about, measure
from calc.engine.steady.designed import DesignedAssembly, designed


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
        return replace(
            element,
            special_case=element.special_case or self.special_case,
            mass_wall=self.mass_wall if element.mass_wall == "no" else element.mass_wall,
        )


class BuildingInput(Document, kw_only=True):
    """A building, with what its ids stand for."""

    building: Building
    assemblies: Annotated[
        tuple[NamedAssembly, ...], Meta(max_length=limits.ELEMENTS), about(row=Noun("Assembly", "assembly"))
    ] = ()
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
    def designed_assemblies(self) -> dict[str, DesignedAssembly]:
        """The assemblies by id. One with no standard of its own has the building's."""
        return {named.id: designed(named.assembly, self.building.standard) for named in self.assemblies}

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

    elements: Mapping[int, Values] = field(default_factory=dict)  # by index: U of the construction, `placed`
    opening_types: Mapping[str, Values] = field(default_factory=dict)  # U, by name
    solar_factors: Mapping[str, Values] = field(default_factory=dict)  # by the type's name
    ach50: Values | None = None  # as in `Leakage.with_ach50`
    air_changes: Values | None = None  # as in `Leakage.with_air_changes`, in place of `ach50`
    # By the element's index: the U that a pass rests on, if it is not that in `elements`, and whether the
    # element has the insulation that the code takes in place of a U-value.
    code_u_values: Mapping[int, Values] = field(default_factory=dict)
    has_insulation: Mapping[int, Truths] = field(default_factory=dict)

    def u_value_of(self, surface: Surface) -> Values:
        if surface.opening_type:
            return self.opening_types.get(surface.construction, surface.u_value)
        return self.elements.get(surface.element_index, surface.u_value)


class BuildingModel(ResolvedBuilding):
    """A resolved building, with what its code check and its monthly balance need for any variant.

    The limits, the judged surfaces and the sun are worked out once, when first needed, and all variants share them.
    """

    def __init__(self, request: BuildingInput) -> None:
        building, climate, code = request.building, request.climate, request.code
        super().__init__(building, climate, request.designed_assemblies, request.classed_elements)
        self.u_values_alone = {named.id: named.u_value_alone for named in request.assemblies}
        self.code = code
        self.zone, self.zone_notices = zone_for(code, building.code.zone, climate) if code else (None, [])
        self.has_sun = None not in (climate.irradiation_kwh_per_m2, climate.latitude)

    def balance(self, changes: Changes | None = None) -> "Balance":
        return Balance(self, changes or Changes())

    @cached_property
    def limits(self) -> list[CodeLimit | None]:
        """The code's limit on each surface."""
        return limits_of(self.surfaces, self.code, self.zone) if self.code else [None] * len(self.surfaces)

    @cached_property
    def judged(self) -> list[Judged]:
        """Each surface as the code sees it. Those that share a solved assembly are judged once."""
        solved = {id(surface.solved): surface.solved for surface in self.surfaces if surface.solved}
        found = {key: judge_result(result, self.code) for key, result in solved.items() if self.code}
        return [
            found.get(id(surface.solved)) or Judged.declared(surface.u_value) for surface in self.surfaces
        ]

    @cached_property
    def sun(self) -> dict[str, Array]:
        """Each month's sun [kWh] that would come through each opening type at a solar factor of 1."""
        return monthly.sun_by_opening_type(self) if self.has_sun else {}


class Balance(Losses):
    """The monthly balance and the code's comparisons, of one building or of many variants."""

    def __init__(self, model: BuildingModel, changes: Changes) -> None:
        u_values = [changes.u_value_of(surface) for surface in model.surfaces]
        super().__init__(model, u_values, changes.ach50, changes.air_changes)
        self.model, self.changes = model, changes
        present = {one.name: one.solar_factor for one in model.building.opening_types}
        self.solar_factors: dict[str, Values | None] = {**present, **changes.solar_factors}

    @property
    def degree_day_energy_kwh(self) -> Values:
        return self.yearly_coefficient * self.model.degree_days * 24 / 1000

    def month(self, index: int) -> tuple[Values, Values, float, Values]:
        """Return a month's loss, sun, internal gains and heating [kWh]."""
        model, hours = self.model, monthly.KILO_HOURS[index]
        air = self.air.seasonal_leakage + self.air.ventilation
        loss = self.loss(self.yearly_fabric, air, model.outside[index]) * hours
        sun: Values = 0.0
        for name, months in model.sun.items():
            if (solar_factor := self.solar_factors[name]) is not None:
                sun = sun + solar_factor * months[index]
        internal = model.internal_gains * hours
        return loss, sun, internal, monthly.heating_need(loss, sun + internal, self.time_constant_h)

    @property
    def heating_energy_kwh(self) -> Values:
        """The year's heating, by the monthly balance."""
        return sum(self.month(index)[-1] for index in range(12))

    @cached_property
    def code_routes(self) -> dict[Route, list[Comparison]]:
        return self._routes([part.u_value for part in self.model.judged])

    @cached_property
    def surest_code_routes(self) -> dict[Route, list[Comparison]]:
        """As `code_routes`, at the highest U of each construction that the code's methods do not cover."""
        if all(part.highest_u == part.u_value for part in self.model.judged):
            return self.code_routes  # spares a second check, a fifth of a large building's analysis
        return self._routes([part.highest_u for part in self.model.judged])

    def _routes(self, present: Sequence[float]) -> dict[Route, list[Comparison]]:
        model, changes = self.model, self.changes
        if model.code is None:
            return {}
        changed = {**changes.elements, **changes.code_u_values}
        u_values: list[Values] = list(self.u_values)
        has_insulation = []
        for position, (surface, part, limit) in enumerate(
            zip(model.surfaces, model.judged, model.limits, strict=True)
        ):
            index = surface.element_index
            insulated: Truths = part.has_insulation_for(limit)
            if not surface.opening_type:
                u_values[position] = changed.get(index, present[position])
                insulated = changes.has_insulation.get(index, insulated and index not in changed)
            has_insulation.append(insulated)
        proposal = Proposal(u_values, self.couple(u_values), self.solar_factors, self.ach50, has_insulation)
        return routes(model.building, model.surfaces, proposal, model.code, model.zone)

    @property
    def meets_code(self) -> Truths:
        """Whether some route has no failure. What cannot be checked, and an unconfirmed limit, are not told."""
        if self.model.code is None:
            return True
        return reduce(np.logical_or, map(none_fails, self.surest_code_routes.values()))
