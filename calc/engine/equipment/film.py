"""Heat leaving a surface by convection and radiation. Coefficients are in W/(m²·K)."""

from typing import Literal

from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.core.units import KELVIN, TEMPERATURE_DIFFERENCE, THICKNESS, U_VALUE
from calc.engine.core.units.symbols import INCH

Form = Literal["flat", "cylinder", "sphere"]
Orientation = Literal["horizontal", "vertical", "up", "down"]  # only a cylinder or a sphere lies "horizontal"

BTU_COEFFICIENT = U_VALUE.to_si(1, U_VALUE.ip)
TURBULENT = 5e5  # the Reynolds number at which flow along a plate stops being laminar
_PRANDTL, _GRAVITY = 0.71, 9.81
_HEILMAN = {"horizontal": 1.016, "vertical": 1.394, "up": 1.79, "down": 0.89}
# Chilled air lies on a cold lid as warm air clings under a hot base.
_WHEN_COLD = {"up": "down", "down": "up"}
_WIDEST_DIFFERENCE, _THINNEST = 500.0, 0.37 * INCH  # the ends of Tables 11 and 12


def free_convection(orientation: Orientation, diameter: float, surface: float, air: float) -> float:
    """Heilman's correlation, which reproduces ASHRAE 1981 Fundamentals, ch. 23, Tables 11 and 12."""
    constant = _HEILMAN[_WHEN_COLD.get(orientation, orientation) if surface < air else orientation]
    inches = min(diameter / INCH, 24) if orientation == "horizontal" else 24
    rankine = 1.8 * ((surface + air) / 2 + KELVIN)
    return BTU_COEFFICIENT * constant * inches**-0.2 * rankine**-0.181 * (1.8 * abs(surface - air)) ** 0.266


def calm_convection(orientation: Orientation, width: float, surface: float, air: float) -> float:
    """The least to expect. Heilman's constant assumes that the air under a hot plate, or on a cold one, is stirred."""
    stirred = free_convection(orientation, width, surface, air)
    if orientation != ("up" if surface < air else "down"):
        return stirred
    mean, length = (surface + air) / 2, width / 4  # area over perimeter
    grashof = _GRAVITY * abs(surface - air) / (mean + KELVIN) * length**3 / _viscosity(mean) ** 2
    nusselt = 0.486 * (grashof * _PRANDTL) ** 0.2  # the VDI Heat Atlas's rule, for air
    return min(stirred, nusselt * _conductivity(mean) / length)


def _viscosity(temperature: float) -> float:
    """Kinematic, of dry air at sea level. This and the conductivity follow Sutherland's law."""
    kelvin = temperature + KELVIN
    return 1.458e-6 * kelvin**1.5 / (kelvin + 110.4) / (353.0 / kelvin)


def _conductivity(temperature: float) -> float:
    kelvin = temperature + KELVIN
    return 2.495e-3 * kelvin**1.5 / (kelvin + 194)


def reynolds(speed: float, width: float, temperature: float) -> float:
    return speed * width / _viscosity(temperature)


def forced_convection(form: Form, width: float, speed: float, surface: float, air: float) -> float:
    """Wind across a cylinder (Churchill and Bernstein) or a sphere (Whitaker), or along a plate."""
    if not speed:
        return 0.0
    mean = (surface + air) / 2
    re, pr = reynolds(speed, width, mean), _PRANDTL
    if form == "cylinder":
        laminar = 0.62 * re**0.5 * pr ** (1 / 3) / (1 + (0.4 / pr) ** (2 / 3)) ** 0.25
        nusselt = 0.3 + laminar * (1 + (re / 282_000) ** 0.625) ** 0.8
    elif form == "sphere":
        nusselt = 2 + (0.4 * re**0.5 + 0.06 * re ** (2 / 3)) * pr**0.4
    else:
        turbulent = 0.037 * max(re**0.8 - TURBULENT**0.8, 0)
        nusselt = (0.664 * min(re, TURBULENT) ** 0.5 + turbulent) * pr ** (1 / 3)
    return nusselt * _conductivity(mean) / width


def convection(
    form: Form, orientation: Orientation, width: float, speed: float, surface: float, air: float
) -> float:
    """Free and forced together. `width` is a diameter, or a plate's length along the wind."""
    free = free_convection(orientation, width, surface, air)
    return (free**3 + forced_convection(form, width, speed, surface, air) ** 3) ** (1 / 3)


def film_cautions(form: Form, width: float, difference: float) -> list[Notice]:
    """Say where a surface lies outside the tests behind the correlation."""
    too_far = abs(difference) > _WIDEST_DIFFERENCE + 1e-6
    too_thin = form != "flat" and width < _THINNEST
    if too_far and too_thin:
        text = (
            "The film coefficient is extrapolated: its data are for surfaces up to {difference} from the air "
            "and at least {width} across."
        )
    elif too_far:
        text = (
            "The film coefficient is extrapolated: its data are for surfaces up to {difference} from the air."
        )
    elif too_thin:
        text = "The film coefficient is extrapolated: its data are for surfaces at least {width} across."
    else:
        return []
    widest, thinnest = TEMPERATURE_DIFFERENCE.show(_WIDEST_DIFFERENCE), THICKNESS.show(_THINNEST, 2)
    return [Notice("film_extrapolated", sentence(text, difference=widest, width=thinnest))]
