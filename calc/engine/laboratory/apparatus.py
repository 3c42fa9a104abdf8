"""The readings of each kind of test, and the property that follows (Wilkes 1950, chapters 3 and 7)."""

from math import log, pi
from typing import Annotated

from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.results import Step
from calc.engine.core.schema import Document, about, measure
from calc.engine.core.units import (
    AREA,
    CONDUCTIVITY,
    KELVIN,
    SPECIFIC_HEAT,
    TEMPERATURE_DIFFERENCE,
)
from calc.engine.core.units.quantity import Quantity
from calc.engine.laboratory.comparative import ComparativeBars, ComparativeSlabs, HeatFlowMeter
from calc.engine.laboratory.readings import (
    Area,
    Cold,
    Distance,
    Finding,
    Hot,
    Readings,
    drop_between,
    found_coefficient,
    found_conductance,
    found_conductivity,
)
from calc.engine.model.material import Conductivity, Emittance, MaterialTemperature, SpecificHeat
from calc.engine.physics.radiation import radiant_coefficient

POWER = Quantity("power", "W", "W")  # wattmeters read watts everywhere
MASS = Quantity("mass", "kg", "g", metric="g", slips=("g",))
HEAT_CAPACITY = Quantity("heat capacity", "J/K", "Btu/°F")
Power = Annotated[float, measure(POWER, ge=1e-4, le=1e6)]
Ohms = Annotated[float, measure(units.NUMBER, ge=0.001, le=1e9)]


class Wattmeter(Document):
    """For a meter whose reading includes the loss in its own voltage coil."""

    heater_ohms: Annotated[Ohms, about("Heater resistance, Ω")]
    coil_ohms: Annotated[Ohms, about("Voltage coil resistance, Ω")]

    def __post_init__(self) -> None:
        if self.coil_ohms <= self.heater_ohms:
            raise InputError("coil_ohms", "out_of_range", "The coil's resistance must exceed the heater's.")


class GuardedHotPlate(Readings, tag="hot_plate"):
    power: Power
    area: Annotated[Area, about("Metered area", "Of both specimens together, where there are two.")]
    thickness: Annotated[Distance, about(description="Of one specimen.")]
    hot: Hot
    cold: Cold
    wattmeter: Annotated[Wattmeter | None, about("Correct for the wattmeter")] = None

    def finding(self) -> Finding:
        loss = self.wattmeter.heater_ohms / self.wattmeter.coil_ohms if self.wattmeter else 0
        power = self.power * (1 - loss)
        how = f"{POWER.show(power, 4)} ÷ {AREA.show(self.area)}"
        return found_conductivity(power / self.area, how, self.thickness, self.hot, self.cold)


_AirToAir = Annotated[bool, about("These are air temperatures", "Otherwise, those of the surfaces.")]


class GuardedHotBox(Readings, tag="hot_box"):
    power: Power
    area: Annotated[Area, about("Metered area")]
    hot: Annotated[MaterialTemperature, about("Hot side")]
    cold: Annotated[MaterialTemperature, about("Cold side")]
    air_to_air: _AirToAir = False

    def finding(self) -> Finding:
        if not self.air_to_air:
            return found_conductance(self.power / self.area, self.hot, self.cold)
        u_value, step = found_coefficient("U-value", self.power / self.area, self.hot, self.cold)
        return Finding(self.hot, self.cold, step, u_value=u_value)


class PipeTester(Readings, tag="pipe"):
    power: Power
    length: Annotated[float, measure(units.LENGTH, ge=0.01, le=100), about("Metered length")]
    inner_diameter: Annotated[Distance, about(description="Of the insulation.")]
    outer_diameter: Distance
    hot: Annotated[MaterialTemperature, about("Pipe")]
    cold: Annotated[MaterialTemperature, about("Outer surface")]

    def finding(self) -> Finding:
        if self.outer_diameter < 1.001 * self.inner_diameter:
            raise InputError("outer_diameter", "out_of_range", "This must exceed the inner diameter.")
        drop, ratio = drop_between(self.hot, self.cold, "hot"), self.outer_diameter / self.inner_diameter
        conductivity = self.power * log(ratio) / (2 * pi * self.length * drop)
        divisor = f"2π × {units.LENGTH.show(self.length)} × {TEMPERATURE_DIFFERENCE.show(drop)}"
        formula = f"{POWER.show(self.power, 4)} × ln {ratio:.4g} ÷ ({divisor})"
        step = Step("Conductivity", formula, CONDUCTIVITY.show(conductivity, 4))
        return Finding(self.hot, self.cold, step, conductivity)


class AirSpaceTest(Readings, tag="air_space"):
    heat_flow: Annotated[float, measure(units.HEAT_FLOW, ge=1e-4, le=1e6), about("Heat to the calorimeter")]
    area: Area
    hot: Hot
    cold: Cold

    def finding(self) -> Finding:
        return found_conductance(self.heat_flow / self.area, self.hot, self.cold)


_KnownEmittance = Annotated[
    Emittance, about(description="If known, the radiation is taken off, to leave the convection.")
]


class SurfaceTest(Readings, tag="surface"):
    power: Power
    area: Area
    surface: Annotated[MaterialTemperature, about("Surface temperature")]
    air: Annotated[MaterialTemperature, about("Air and surroundings")]
    emittance: _KnownEmittance | None = None

    def finding(self) -> Finding:
        total, step = found_coefficient(
            "Surface coefficient", self.power / self.area, self.surface, self.air, "surface"
        )
        convection = None
        if self.emittance:
            convection = total - radiant_coefficient(self.emittance, self.surface, self.air)
            if convection <= 0:
                raise InputError(
                    "emittance", "conflict", "Radiation alone would carry off more than the power given."
                )
        return Finding(
            self.surface, self.air, step, surface_coefficient=total, convection_coefficient=convection
        )


class EmissivityTest(Readings, tag="emissivity"):
    """A surface much hotter than its surroundings, seen by a radiation pyrometer."""

    apparent: Annotated[MaterialTemperature, about("Pyrometer reading")]
    actual: Annotated[MaterialTemperature, about("Thermocouple reading")]

    def finding(self) -> Finding:
        if self.apparent > self.actual:
            raise InputError("apparent", "out_of_range", "A surface cannot look hotter than it is.")
        apparent, actual = self.apparent + KELVIN, self.actual + KELVIN
        emittance = (apparent / actual) ** 4
        step = Step("Emittance", f"({apparent:.1f} K ÷ {actual:.1f} K)⁴", f"{emittance:.3f}")
        return Finding(self.actual, self.actual, step, emittance=emittance)


class Calorimeter(Readings, tag="calorimeter"):
    """A heated sample, wrapped in foil, dropped into a calorimeter."""

    heat_capacity: Annotated[
        float, measure(HEAT_CAPACITY, ge=0.01, le=1e6), about("Calorimeter heat capacity")
    ]
    before: Annotated[MaterialTemperature, about("Calorimeter before")]
    after: Annotated[MaterialTemperature, about("Calorimeter after")]
    hot: Annotated[MaterialTemperature, about("Sample before")]
    mass: Annotated[float, measure(MASS, ge=1e-5, le=100), about("Sample mass")]
    foil_mass: Annotated[float, measure(MASS, ge=0, le=100)] = 0.0
    foil_specific_heat: SpecificHeat = 900.0

    def finding(self) -> Finding:
        rise, fall = drop_between(self.after, self.before, "after"), drop_between(self.hot, self.after, "hot")
        foil = self.foil_mass * self.foil_specific_heat
        specific_heat = (self.heat_capacity * rise / fall - foil) / self.mass
        if specific_heat <= 0:
            raise InputError(
                "foil_mass", "conflict", "The foil alone would give more heat than was measured."
            )
        gained = f"{HEAT_CAPACITY.show(self.heat_capacity)} × {TEMPERATURE_DIFFERENCE.show(rise)}"
        formula = f"({gained} ÷ {TEMPERATURE_DIFFERENCE.show(fall)} − {HEAT_CAPACITY.show(foil)}) ÷ {MASS.show(self.mass)}"
        step = Step("Specific heat", formula, SPECIFIC_HEAT.show(specific_heat, 4))
        return Finding(self.hot, self.after, step, specific_heat=specific_heat)


class ReportedConductivity(Readings, tag="reported"):
    """A result from a test report, to fit a curve through."""

    conductivity: Conductivity
    hot: Annotated[MaterialTemperature, about("Hot face", "Or the one temperature at which it holds.")]
    cold: Cold | None = None

    def finding(self) -> Finding:
        if self.cold is not None:
            drop_between(self.hot, self.cold, "hot")
        step = Step("Conductivity", "as reported", CONDUCTIVITY.show(self.conductivity, 4))
        return Finding(self.hot, self.hot if self.cold is None else self.cold, step, self.conductivity)


AnyReadings = (
    GuardedHotPlate
    | GuardedHotBox
    | PipeTester
    | HeatFlowMeter
    | ComparativeSlabs
    | ComparativeBars
    | AirSpaceTest
    | SurfaceTest
    | EmissivityTest
    | Calorimeter
    | ReportedConductivity
)
APPARATUS = {
    "hot_plate": "Guarded hot plate",
    "hot_box": "Guarded hot box",
    "pipe": "Pipe tester",
    "heat_flow_meter": "Heat-flow meter",
    "comparative": "Comparative test, slabs",
    "comparative_bars": "Comparative test, bars",
    "air_space": "Air-space test",
    "surface": "Surface-coefficient test",
    "emissivity": "Emissivity test",
    "calorimeter": "Calorimeter",
    "reported": "A reported conductivity",
}
