"""The film coefficient of a surface at a known temperature, with the textbook rules beside it."""

from typing import Annotated, Literal

from calc.engine.core import units
from calc.engine.core.measured import HeatFlux
from calc.engine.core.results import Figures, Result, Step, Working
from calc.engine.core.schema import Document, about, measure
from calc.engine.core.units.symbols import INCH
from calc.engine.equipment import film
from calc.engine.equipment.balance import Coefficient
from calc.engine.equipment.insulated import ServiceTemperature, WindSpeed
from calc.engine.model.conditions import AirTemperature
from calc.engine.model.material import Emittance
from calc.engine.physics.radiation import radiant_coefficient

_SURFACES: dict[str, tuple[film.Form, film.Orientation]] = {
    "horizontal_pipe": ("cylinder", "horizontal"),
    "vertical_pipe": ("cylinder", "vertical"),
    "sphere": ("sphere", "horizontal"),
    "vertical_plate": ("flat", "vertical"),
    "plate_facing_up": ("flat", "up"),
    "plate_facing_down": ("flat", "down"),
}
_FORCED = {"cylinder": "Churchill and Bernstein", "sphere": "Whitaker", "flat": "Nu = 0.664·Re^½·Pr^⅓"}
SurfaceKind = Literal[
    "horizontal_pipe", "vertical_pipe", "sphere", "vertical_plate", "plate_facing_up", "plate_facing_down"
]


class FilmInput(Document, kw_only=True):
    surface: SurfaceKind = "horizontal_pipe"
    size: Annotated[
        float,
        measure(units.THICKNESS, ge=0.0001, le=200),
        about(description="The diameter, or a plate's length along the wind."),
    ]
    temperature: Annotated[ServiceTemperature, about("Surface temperature")]
    air_temperature: AirTemperature
    emittance: Emittance = 0.9
    wind_speed: WindSpeed = 0.0


class ConvectionRule(Figures):
    name: Literal["heilman", "mcadams", "turbulent_vertical", "forced"]
    title: str
    coefficient: Coefficient


class FilmResult(Result, kw_only=True):
    film_coefficient: Coefficient
    convection: Coefficient
    radiation: Coefficient
    heat_flux: HeatFlux
    correlations: tuple[ConvectionRule, ...]


def film_coefficient(request: FilmInput) -> FilmResult:
    """The heat that a surface gives to the air and the room, by convection and radiation."""
    (form, orientation), surface, air = (
        _SURFACES[request.surface],
        request.temperature,
        request.air_temperature,
    )
    convection = film.convection(form, orientation, request.size, request.wind_speed, surface, air)
    radiation = radiant_coefficient(request.emittance, surface, air)
    total, show = convection + radiation, units.U_VALUE.show
    flux, difference = total * (surface - air), units.TEMPERATURE_DIFFERENCE.show(surface - air)
    steps = (
        Step("Convection", "∛(Heilman³ + forced³)" if request.wind_speed else "Heilman", show(convection)),
        Step("Radiation", f"{request.emittance:g} × σ·(Ts⁴ − Ta⁴) ÷ (Ts − Ta)", show(radiation)),
        Step("Heat flux", f"{show(total)} × {difference}", units.HEAT_FLUX.show(flux)),
    )
    return FilmResult(
        film_coefficient=total,
        convection=convection,
        radiation=radiation,
        heat_flux=flux,
        correlations=tuple(_rules(request)),
        warnings=tuple(film.film_cautions(form, request.size, surface - air)),
        working=(
            Working("Outer film", "As in ASHRAE 1981 Fundamentals, ch. 23, Table 11, for still air", steps),
        ),
    )


def _rules(request: FilmInput) -> list[ConvectionRule]:
    (form, orientation), size = _SURFACES[request.surface], request.size
    ends = request.temperature, request.air_temperature
    fahrenheit = 1.8 * abs(ends[0] - ends[1])
    rules = [ConvectionRule("heilman", "Still air: Heilman", film.free_convection(orientation, size, *ends))]
    if request.surface == "horizontal_pipe":
        btu = 0.415 * (fahrenheit * INCH / size) ** 0.25
        rules.append(
            ConvectionRule("mcadams", "Still air: McAdams, 0.415·(Δt ÷ D)^¼", btu * film.BTU_COEFFICIENT)
        )
    if orientation == "vertical":
        btu = 0.19 * fahrenheit ** (1 / 3)
        rules.append(
            ConvectionRule(
                "turbulent_vertical", "Still air: turbulent, 0.19·Δt^⅓", btu * film.BTU_COEFFICIENT
            )
        )
    if request.wind_speed:
        turbulent = form == "flat" and film.reynolds(request.wind_speed, size, sum(ends) / 2) > film.TURBULENT
        title = "Wind alone: " + ("laminar, then turbulent" if turbulent else _FORCED[form])
        rules.append(
            ConvectionRule("forced", title, film.forced_convection(form, size, request.wind_speed, *ends))
        )
    return rules
