"""A heat balance written out, to be checked by hand."""

from collections.abc import Iterator
from dataclasses import dataclass

from calc.engine.core import units
from calc.engine.core.results import Step, Working
from calc.engine.core.units import CONDUCTIVITY, TEMPERATURE, THICKNESS, U_VALUE
from calc.engine.core.units.quantity import Quantity
from calc.engine.equipment.balance import FaceBalance, HeatBalance
from calc.engine.equipment.insulated import Insulated
from calc.engine.equipment.sections import show_sections
from calc.engine.equipment.steam import GAUGE_PRESSURE

_SOURCE = "ASHRAE 1981 Fundamentals, ch. 23, Eqs 11 and 12; Wilkes 1950, ch. 2. Resistances are per unit of outer surface"


@dataclass(frozen=True)
class Basis:
    """What the figures are given for: a length of pipe, or a whole piece of equipment."""

    area: Quantity
    heat_flow: Quantity


PER_LENGTH = Basis(Quantity("area per length", "m²/m", "ft²/ft"), units.LINEAR_HEAT_FLOW)
WHOLE = Basis(units.AREA, units.HEAT_FLOW)


def working(item: Insulated, balance: HeatBalance, basis: Basis) -> list[Working]:
    stages = [
        Working(one.face.name, _SOURCE, tuple(_steps(item, one, balance.emittance, basis)))
        for one in balance.faces
    ]
    if item.steam_gauge_pressure is None:
        return stages
    pressure = f"At {GAUGE_PRESSURE.show(item.steam_gauge_pressure)}"
    boiling = Step("Saturation temperature", pressure, TEMPERATURE.show(item.service_temperature, 4))
    return [Working("Steam", "IAPWS-IF97", (boiling,)), *stages]


def _steps(item: Insulated, one: FaceBalance, emittance: float, basis: Basis) -> Iterator[Step]:
    area, air, resistance = basis.area.show(one.area, 4), item.ambient.temperature, units.RESISTANCE.show
    for index, layer in enumerate(one.layers):
        if not layer.thickness:
            continue
        mean_area = basis.area.show(one.face.mean_area(*one.depths[index : index + 2]), 4)
        ends = f"Between {TEMPERATURE.show(layer.inner_temperature)} and {TEMPERATURE.show(layer.outer_temperature)}"
        formula = f"{THICKNESS.show(layer.thickness)} ÷ {CONDUCTIVITY.number(layer.conductivity)} × {area} ÷ {mean_area}"
        yield Step(f"{layer.name}: conductivity", ends, CONDUCTIVITY.show(layer.conductivity))
        yield Step("Mean area", one.face.rule, mean_area)
        yield Step("Resistance", formula, resistance(one.resistances[index] * one.area, 4))
    if one.radiation is not None:
        surface = TEMPERATURE.show(one.surface_temperature)
        rule = f"Heilman, at {surface}"
        if item.ambient.wind_speed:
            rule = f"Heilman, at {surface}, with a wind of {units.SPEED.show(item.ambient.wind_speed)}"
        yield Step("Convection", rule, U_VALUE.show(one.film_coefficient - one.radiation))
        yield Step("Radiation", f"{emittance:g} × σ·(Ts⁴ − Ta⁴) ÷ (Ts − Ta)", U_VALUE.show(one.radiation))
    if item.is_buried:
        cover = "(depth + k ÷ h)" if item.ambient.film_coefficient else "depth"
        yield Step("Soil", f"r·arcosh({cover} ÷ r) ÷ k", resistance(1 / one.film_coefficient, 4))
    else:
        yield Step(
            "Outer film", f"1 ÷ {U_VALUE.show(one.film_coefficient)}", resistance(1 / one.film_coefficient, 4)
        )
    total = sum(one.resistances) * one.area + 1 / one.film_coefficient
    difference = units.TEMPERATURE_DIFFERENCE.show(item.service_temperature - air, 4)
    yield Step("Heat flux", f"{difference} ÷ {resistance(total, 4)}", units.HEAT_FLUX.show(one.heat_flux))
    if one.face.counted:
        yield Step(
            "Heat flow",
            f"{units.HEAT_FLUX.show(one.heat_flux)} × {area}",
            basis.heat_flow.show(one.heat_flow),
        )


def section_steps(item: Insulated) -> tuple[Step, ...]:
    """Say how each layer that is thicker than one nominal section is built up."""
    stated = item.stated_thicknesses
    steps = []
    for index, wall in enumerate(item.real_thicknesses(stated)):
        if len(sections := item.sections(stated, index)) > 1:
            formula = f"nominal sections of {show_sections(sections)}, from the pipe outwards"
            steps.append(Step(f"Real thickness of layer {index + 1}", formula, units.THICKNESS.show(wall)))
    return tuple(steps)
