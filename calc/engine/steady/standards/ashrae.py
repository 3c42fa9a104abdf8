"""ASHRAE 1981 Fundamentals, chapter 23: Tables 1, 2 and 10. The figures here are inch-pound."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence

from calc.engine.core import units
from calc.engine.core.tables import read_table
from calc.engine.model.assembly import ORDINARY_EMITTANCE, Air, Assembly
from calc.engine.physics.radiation import effective_emittance
from calc.engine.steady.standards.base import DATA, Standard

_RESISTANCE = units.RESISTANCE.to_si(1, units.RESISTANCE.ip)
_STILL_AIR_CONVECTION = {0: 0.71, 45: 0.68, 90: 0.54, 135: 0.40, 180: 0.165}  # Table 1, less its radiation
_OUTSIDE_CONDUCTANCE = {"winter": 6.0, "summer": 4.0}  # Table 1: 15 and 7.5 mph
_OUTSIDE_RADIATION = 0.7  # the radiant part of those conductances, as the chapter gives it for Fig. 1
_ANGLES = tuple(_STILL_AIR_CONVECTION)
_GAPS = (0.5, 0.75, 1.5, 3.5)
_LARGER_DIFFERENCE = {-50: 20, 0: 20, 50: 30}  # by mean temperature; the smaller is always 10
_MEANS = (*_LARGER_DIFFERENCE, 90)
_CONVECTION = {
    (int(row.pop("flow_angle")), float(row.pop("gap_in"))): {state: float(h) for state, h in row.items()}
    for row in read_table(DATA / "ashrae_air_spaces.csv")
}


def _radiation(mean: float) -> float:
    return 0.00686 * ((mean + 460) / 100) ** 3


def _between(nodes: Sequence[float], x: float, value_at: Callable[..., float]) -> float:
    """Interpolate linearly, holding the end values."""
    index = bisect_left(nodes, x, 0, len(nodes) - 1)
    if index == 0 or x >= nodes[index]:
        return value_at(nodes[index])
    low, high = nodes[index - 1], nodes[index]
    return (value_at(low) * (high - x) + value_at(high) * (x - low)) / (high - low)


def _at_difference(row: dict[str, float], mean: int, difference: float) -> float:
    """Convection goes as a power of the difference. Below the table's 10 °F it is held, which is safe."""
    paired = min(mean, 50)  # 90 °F has one row only, and borrows its exponent
    larger = _LARGER_DIFFERENCE[paired]
    exponent = math.log(row[f"{paired}/{larger}"] / row[f"{paired}/10"], larger / 10)
    return row[f"{mean}/10"] * max(difference / 10, 1) ** exponent


def _convection(gap: float, flow_angle: float, mean: float, difference: float) -> float:
    def in_row(angle: int, node: float) -> float:
        return _between(_MEANS, mean, lambda at: _at_difference(_CONVECTION[angle, node], at, difference))

    tabulated = _between(
        _ANGLES, flow_angle, lambda angle: _between(_GAPS, gap, lambda at: in_row(angle, at))
    )
    if gap >= _GAPS[0]:
        return tabulated
    # The thin-gap rule, but a gap just under half an inch is no better than one of half an inch.
    return max(0.159 * (1 + 0.0016 * mean) / gap, tabulated)


class Ashrae(Standard):
    name = "ashrae"
    title = "ASHRAE"
    has_zone_method = True
    film_source = "ASHRAE 1981 Fundamentals, ch. 23, Tables 1 and 10"
    air_source = "ASHRAE 1981 Fundamentals, ch. 23, Table 2"

    def still_air(self, flow_angle: float, emittance: float) -> float:
        convection = _between(_ANGLES, flow_angle, _STILL_AIR_CONVECTION.__getitem__)
        return _RESISTANCE / (convection + emittance * _radiation(70))

    def outdoor(self, assembly: Assembly) -> float:
        conductance = _OUTSIDE_CONDUCTANCE[assembly.season]
        if assembly.wind_speed is not None:
            conductance = 1.65 + 0.29 * units.SPEED.from_si(assembly.wind_speed, "mph")  # reproduces Table 10
        lost = _OUTSIDE_RADIATION * (1 - assembly.outside_emittance / ORDINARY_EMITTANCE)
        return _RESISTANCE / (conductance - lost)

    def air_space(
        self, thickness: float, air: Air, flow_angle: float, mean: float, difference: float
    ) -> float:
        gap, mean_f = units.THICKNESS.from_si(thickness, "in"), mean * 1.8 + 32
        radiation = effective_emittance(*air.emittances) * _radiation(mean_f)
        return _RESISTANCE / (_convection(gap + 1e-12, flow_angle, mean_f, difference * 1.8) + radiation)

    def reference_state(self, assembly: Assembly) -> tuple[float, float]:
        # The rows that Tables 4A to 4K use: 50/10 in winter, 90/10 in summer.
        return (10.0 if assembly.season == "winter" else (90 - 32) / 1.8), 10 / 1.8
