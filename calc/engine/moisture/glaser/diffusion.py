"""The Glaser construction, and the water that it stores and dries.

A node is a plane in the assembly. `sd` is each node's vapour resistance from the outer surface [m], and
`saturation_limit` its saturation pressure [Pa], except at the two surfaces, where it is the air's vapour pressure.
"""

from collections.abc import Container, Sequence
from itertools import pairwise
from typing import NamedTuple

from calc.engine.core.units.quantity import VAPOUR_PERMEABILITY_OF_AIR

Water = dict[int, float]  # kg/m², by node; a dry node is absent


class Flow(NamedTuple):
    """Steady diffusion. Rates and fluxes are in kg/(m²·s)."""

    corners: list[int]  # the nodes between which the vapour pressure runs straight
    rates: dict[int, float]  # condensation at each inner corner; negative is evaporation
    inflow: float  # outwards through the inner surface
    outflow: float  # outwards through the outer surface


class PeriodOutcome(NamedTuple):
    """What a time of steady conditions leaves."""

    water: Water
    vapour_in: float  # kg/m², through the inner surface
    vapour_out: float  # through the outer


def steady_flow(sd: Sequence[float], saturation_limit: Sequence[float], wet: Container[int] = ()) -> Flow:
    """Stretch the vapour pressure under its saturation limit, as a lower convex hull that `wet` nodes pin to saturation."""
    corners = [0]
    slopes: list[float] = []
    for node in range(1, len(sd)):
        while True:
            last = corners[-1]
            slope = (saturation_limit[node] - saturation_limit[last]) / (sd[node] - sd[last])
            if not last or last in wet or slope > slopes[-1]:
                break
            corners.pop()
            slopes.pop()
        corners.append(node)
        slopes.append(slope)
    fluxes = [VAPOUR_PERMEABILITY_OF_AIR * slope for slope in slopes]
    rates = {node: inner - outer for node, (outer, inner) in zip(corners[1:], pairwise(fluxes), strict=False)}
    return Flow(corners, rates, fluxes[-1], fluxes[0])


def advance(
    sd: Sequence[float], saturation_limit: Sequence[float], water: Water, seconds: float
) -> PeriodOutcome:
    """Let `seconds` pass. The time is split wherever a node runs dry, since the flow then changes."""
    vapour_in = vapour_out = 0.0
    while seconds > 0:
        flow = steady_flow(sd, saturation_limit, water)
        lasts = {node: -water[node] / rate for node, rate in flow.rates.items() if rate < 0}
        step = min([seconds, *lasts.values()])
        spent = {node for node, time in lasts.items() if time <= step}
        stores = {node: water.get(node, 0.0) + rate * step for node, rate in flow.rates.items()}
        water = {node: store for node, store in stores.items() if node not in spent and store > 0}
        vapour_in += flow.inflow * step
        vapour_out += flow.outflow * step
        seconds -= step
    return PeriodOutcome(water, vapour_in, vapour_out)
