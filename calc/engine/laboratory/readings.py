"""What the readings of every apparatus share, and what follows from them."""

from typing import Annotated

from calc.engine.core.errors import InputError
from calc.engine.core.measured import Conductivity, Temperature, UValue
from calc.engine.core.messages import sentence
from calc.engine.core.results import Figures, Step
from calc.engine.core.schema import Document, about, measure
from calc.engine.core.units import (
    AREA,
    CONDUCTIVITY,
    HEAT_FLUX,
    SPECIFIC_HEAT,
    TEMPERATURE,
    TEMPERATURE_DIFFERENCE,
    THICKNESS,
    U_VALUE,
)
from calc.engine.model.material import MaterialTemperature

LEAST_DIFFERENCE = 0.01

Area = Annotated[float, measure(AREA, ge=1e-6, le=1000)]
Distance = Annotated[float, measure(THICKNESS, ge=1e-5, le=10)]
Hot = Annotated[MaterialTemperature, about("Hot face")]
Cold = Annotated[MaterialTemperature, about("Cold face")]


class Finding(Figures):
    """What one run measured, between the temperatures `hot` and `cold`."""

    hot: Temperature
    cold: Temperature
    step: Step
    conductivity: Conductivity | None = None
    conductance: UValue | None = None  # surface to surface
    u_value: UValue | None = None  # air to air
    surface_coefficient: UValue | None = None
    convection_coefficient: UValue | None = None
    emittance: float | None = None
    specific_heat: Annotated[float, measure(SPECIFIC_HEAT)] | None = None


def drop_between(warmer: float, cooler: float, field: str) -> float:
    if warmer - cooler < LEAST_DIFFERENCE:
        raise InputError(
            field,
            "out_of_range",
            sentence("This must be warmer than {cooler}.", cooler=TEMPERATURE.show(cooler)),
        )
    return warmer - cooler


def found_conductivity(
    flux: float, how: str, thickness: float, hot: float, cold: float, field: str = "hot"
) -> Finding:
    drop = drop_between(hot, cold, field)
    conductivity = flux * thickness / drop
    formula = f"{how} × {THICKNESS.show(thickness)} ÷ {TEMPERATURE_DIFFERENCE.show(drop)}"
    return Finding(hot, cold, Step("Conductivity", formula, CONDUCTIVITY.show(conductivity, 4)), conductivity)


def found_coefficient(
    label: str, flux: float, hot: float, cold: float, field: str = "hot"
) -> tuple[float, Step]:
    drop = drop_between(hot, cold, field)
    formula = f"{HEAT_FLUX.show(flux, 4)} ÷ {TEMPERATURE_DIFFERENCE.show(drop)}"
    return flux / drop, Step(label, formula, U_VALUE.show(flux / drop, 4))


def found_conductance(flux: float, hot: float, cold: float) -> Finding:
    conductance, step = found_coefficient("Conductance", flux, hot, cold)
    return Finding(hot, cold, step, conductance=conductance)


class Readings(Document, tag_field="apparatus"):
    """One steady set of readings."""
