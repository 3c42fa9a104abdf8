"""ISO 6946: conventional films, the surface formulas behind them, and the air layers of Annex D."""

import math

from calc.engine.model.assembly import ORDINARY_EMITTANCE, Air, Assembly
from calc.engine.physics.films import INSIDE_FILM, OUTSIDE_FILM
from calc.engine.physics.radiation import radiant_coefficient
from calc.engine.steady.standards.base import Standard, direction_of

_INSIDE_CONVECTION = {"up": 5.0, "horizontal": 2.5, "down": 0.7}
_USUAL_WIND = 4.0


class Iso6946(Standard):
    name = "iso6946"
    title = "ISO 6946"
    framing_method = "combined"
    film_source = "ISO 6946, surface resistances"
    air_source = "ISO 6946, Annex D"
    deepest_air_space = 0.3

    def still_air(self, flow_angle: float, emittance: float) -> float:
        direction = direction_of(flow_angle)
        if emittance == ORDINARY_EMITTANCE:
            return INSIDE_FILM[direction]
        return 1 / (_INSIDE_CONVECTION[direction] + radiant_coefficient(emittance, 20, 20))

    def outdoor(self, assembly: Assembly) -> float:
        if assembly.wind_speed is None and assembly.outside_emittance == ORDINARY_EMITTANCE:
            return OUTSIDE_FILM
        wind = _USUAL_WIND if assembly.wind_speed is None else assembly.wind_speed
        return 1 / (4 + 4 * wind + radiant_coefficient(assembly.outside_emittance, 10, 10))

    def air_space(
        self, thickness: float, air: Air, flow_angle: float, mean: float, difference: float
    ) -> float:
        depth = min(thickness, self.deepest_air_space)
        # The rows for up to 5 K and for more meet there within 1.4 %. Taking the larger keeps R continuous.
        match direction_of(flow_angle):
            case "horizontal":
                convection = max(1.25, 0.73 * difference ** (1 / 3))
            case "up":
                convection = max(1.95, 1.14 * difference ** (1 / 3))
            case "down":
                convection = max(0.12, 0.09 * difference**0.187) * depth**-0.44
        view = 1.0
        if air.width and air.width < 10 * depth:
            aspect = depth / air.width
            view = 2 / (1 + math.hypot(1, aspect) - aspect)
        outer, inner = air.emittances
        radiation = radiant_coefficient(1 / (1 / outer + 1 / inner - 2 + view), mean, mean)
        return 1 / (max(convection, 0.025 / depth) + radiation)
