"""BRE Digest 108 (1984), Standard U-values: Tables 1 to 4."""

from calc.engine.model.assembly import Air, Assembly
from calc.engine.steady.standards.base import Standard, direction_of

# Each pair is for a high and a low emissivity.
_INSIDE_FILM = {"horizontal": (0.12, 0.30), "up": (0.10, 0.22), "down": (0.14, 0.55)}
_OUTSIDE_FILM = {"wall": (0.06, 0.07), "roof": (0.04, 0.05)}
_AIR_AT_5_MM = (0.11, 0.18)
_AIR_FROM_20_MM = {"horizontal": (0.18, 0.35), "up": (0.18, 0.35), "down": (0.21, 1.06)}
_BEHIND_CLADDING = (0.16, 0.30)


def _is_low(emittance: float) -> bool:
    """The digest's low emissivity is bare aluminium or galvanised steel, whose emittance is up to 0.25."""
    return emittance <= 0.25


class Bre108(Standard):
    name = "bre108"
    title = "BRE Digest 108"
    film_source = "BRE Digest 108, Tables 1 and 2"
    air_source = "BRE Digest 108, Tables 3 and 4"
    follows_wind = False
    follows_temperature = False

    def still_air(self, flow_angle: float, emittance: float) -> float:
        return _INSIDE_FILM[direction_of(flow_angle)][_is_low(emittance)]

    def outdoor(self, assembly: Assembly) -> float:
        films = _OUTSIDE_FILM["wall" if assembly.kind == "wall" else "roof"]
        return films[_is_low(assembly.outside_emittance)]

    def air_space(
        self, thickness: float, air: Air, flow_angle: float, mean: float, difference: float
    ) -> float:
        low = _is_low(min(air.emittances))
        narrow, wide = _AIR_AT_5_MM[low], _AIR_FROM_20_MM[direction_of(flow_angle)][low]
        if thickness < 0.005:
            return narrow * thickness / 0.005
        return narrow + (wide - narrow) * min((thickness - 0.005) / 0.015, 1)

    def open_share(self, air: Air) -> float:
        # Table 3 also covers a cavity that is ventilated only to normal standards.
        return 0.0 if air.ventilation == "slight" and not air.space else super().open_share(air)

    def ventilated_space(self, air: Air) -> float | None:
        return super().ventilated_space(air) or _BEHIND_CLADDING[_is_low(min(air.emittances))]
