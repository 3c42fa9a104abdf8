"""One path cut into nodes, with the pressures at each in every period."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Literal

import numpy as np

from calc.engine.core.arrays import Array
from calc.engine.core.units.quantity import VAPOUR_PERMEABILITY_OF_AIR
from calc.engine.moisture.air import Periods
from calc.engine.moisture.glaser.diffusion import Flow, steady_flow
from calc.engine.moisture.vapour import Range, VapourPath, vapour_paths, whole_range, wholes_of
from calc.engine.physics.psychrometrics import saturation_pressure
from calc.engine.steady.stack import LayerStack

TRACE = 2e-4  # kg/m²: about what the sd that stands for sheet metal lets through in a year
_THICKEST_SLICE = 0.25  # m²·K/W (ISO 13788)
_FEWEST_SLICES, _MOST_SLICES = 10, 60  # over the whole assembly


@dataclass(frozen=True, eq=False)
class VapourGrid:
    """Nodes run from the outer surface to the inner. Tables have a row for each period."""

    stack: LayerStack
    path: VapourPath
    periods: Periods
    layers: list[int]  # the layer between each node and the next; of a material in several, the first
    layer_sd: Array  # of each layer, as chosen from its range
    position: Array  # from the assembly's outer face
    sd: list[float]
    temperature: Array
    saturation: Array
    saturation_limits: Array  # saturation, but on the two surfaces the air's vapour pressure
    # The node at each layer's outer face, and then the last. Within one material, a face can lie between nodes.
    faces: tuple[float, ...] = ()

    def layers_within(self, start: float, end: float) -> tuple[int, ...]:
        """Return the layers that have some part between two places, which are counted in nodes."""
        spans = zip(self.stack.layers, pairwise(self.faces), strict=True)
        return tuple(resolved.index for resolved, (outer, inner) in spans if outer < end and inner > start)

    def whole_of(self, layer: int) -> list[int]:
        """Return the layers that are one material with this one."""
        wholes = ([self.stack.layers[at].index for at in whole] for whole in wholes_of(self.stack, self.path))
        return next(whole for whole in wholes if layer in whole)

    @cached_property
    def flows(self) -> list[Flow]:
        """Each period's flow through a dry assembly."""
        return [steady_flow(self.sd, limits) for limits in self.saturation_limits.tolist()]

    @cached_property
    def wetting(self) -> list[float]:
        """The water [kg/m²] that each period would leave in a dry assembly."""
        return [
            sum(flow.rates.values()) * time
            for flow, time in zip(self.flows, self.periods.seconds.tolist(), strict=True)
        ]

    @cached_property
    def endless_growth(self) -> float:
        """The water [kg/m²] that each repeat of the periods adds without end.

        Diffusion is linear, and only a node that never dries can gain for ever. So the mean pressure is itself a Glaser
        profile, under the mean saturation limit, and needs no simulation.
        """
        seconds = self.periods.seconds
        mean = (seconds @ self.saturation_limits / seconds.sum()).tolist()
        return sum(steady_flow(self.sd, mean).rates.values()) * float(seconds.sum())

    @property
    def condenses(self) -> bool:
        return sum(self.wetting) > TRACE

    @cached_property
    def humidity(self) -> Array:
        """The relative humidity, were nothing to condense. It is left at 0 on the two surfaces."""
        outside, inside = self.saturation_limits[:, :1], self.saturation_limits[:, -1:]
        humidity = (outside + (inside - outside) * np.divide(self.sd, self.sd[-1])) / self.saturation
        humidity[:, [0, -1]] = 0.0
        return humidity

    @cached_property
    def dampest(self) -> tuple[float, int, int]:
        """The highest `humidity`, with its period and node."""
        period, node = divmod(int(self.humidity.argmax()), len(self.sd))
        return float(self.humidity[period, node]), period, node

    def pressure(self, period: int, flow: Flow) -> Array:
        return np.interp(
            self.sd, np.take(self.sd, flow.corners), self.saturation_limits[period, flow.corners]
        )


def grids_of(
    stack: LayerStack, periods: Periods, end: Literal["worst", "best"] = "worst"
) -> list[VapourGrid]:
    """Return a grid for each path, with every μ at the `end` of its range for this assembly in these periods."""
    return [_grid(stack, path, periods, end) for path in vapour_paths(stack)]


def _grid(stack: LayerStack, path: VapourPath, periods: Periods, end: str) -> VapourGrid:
    total = stack.outside_film + sum(path.resistances) + stack.inside_film
    thickest = min(max(_THICKEST_SLICE, total / _MOST_SLICES), total / _FEWEST_SLICES)
    # One material is sliced as a whole, so that the nodes do not depend on how many layers it is entered as.
    wholes = wholes_of(stack, path)
    firsts = [stack.layers[whole[0]] for whole in wholes]
    resistances = [sum(path.resistances[at] for at in whole) for whole in wholes]
    counts = np.array(
        [
            1 if resolved.layer.air else max(math.ceil(resistance / thickest - 1e-9), 1)
            for resolved, resistance in zip(firsts, resistances, strict=True)
        ]
    )

    def passed(by_whole: object) -> Array:
        """Return how much of an amount, given for each material, lies outside each node."""
        slices = np.repeat(np.asarray(by_whole) / counts, counts, axis=-1)
        return np.concatenate((np.zeros_like(slices[..., :1]), slices.cumsum(axis=-1)), axis=-1)

    share = (stack.outside_film + passed(resistances)) / total
    outside, inside = periods.outside_temperature[:, None], periods.inside_temperature[:, None]
    temperature = outside + share * (inside - outside)
    saturation = saturation_pressure(temperature)
    saturation_limits = saturation.copy()
    # A surface colder than the air's dew point is wet, and passes on no more than its own saturation pressure.
    saturation_limits[:, 0] = np.minimum(periods.outside_pressure, saturation[:, 0])
    saturation_limits[:, -1] = np.minimum(periods.inside_pressure, saturation[:, -1])

    choices = _choices([whole_range(stack, path, whole) for whole in wholes])
    sd = passed(choices)
    ranked = _ranked(sd, saturation_limits, periods.seconds)
    chosen = ranked[-1] if end == "worst" else ranked[0]
    cut_off = sum(layer.depth for layer in stack.assembly.layers[: stack.layers[0].index] if layer.enabled)
    parts = [_parts(stack, whole) for whole in wholes]
    return VapourGrid(
        stack=stack,
        path=path,
        periods=periods,
        layers=np.repeat([resolved.index for resolved in firsts], counts).tolist(),
        layer_sd=np.concatenate([sd * shares for sd, shares in zip(choices[chosen], parts, strict=True)]),
        position=cut_off + passed([sum(stack.layers[at].layer.depth for at in whole) for whole in wholes]),
        sd=sd[chosen].tolist(),
        temperature=temperature,
        saturation=saturation,
        saturation_limits=saturation_limits,
        faces=_faces(counts, parts),
    )


def _parts(stack: LayerStack, whole: list[int]) -> Array:
    """Return the share that each layer has of its material."""
    sizes = np.array([stack.layers[at].layer.depth or stack.layers[at].resistance or 1.0 for at in whole])
    return sizes / sizes.sum()


def _faces(counts: Array, parts: list[Array]) -> tuple[float, ...]:
    slices = np.concatenate([[0.0], *(count * shares for count, shares in zip(counts, parts, strict=True))])
    return tuple(slices.cumsum().round(9).tolist())


def _choices(ranges: list[Range]) -> Array:
    """Return the sets of sd that are worth trying, one in each row.

    A plane is at its wettest with all on one side of it tight and all on the other open, so only such sets count.
    """
    low, high = [ends[0] for ends in ranges], [ends[1] for ends in ranges]
    # The plane is put outside each material that has a range, and then inside them all.
    planes = [at for at in range(len(ranges)) if low[at] < high[at]] + [len(ranges)]
    tight_outside = [high[:plane] + low[plane:] for plane in planes]
    tight_inside = [low[:plane] + high[plane:] for plane in planes]
    return np.array(tight_outside + tight_inside)


def _ranked(sd: Array, saturation_limits: Array, seconds: Array) -> list[int]:
    """Order the rows of `sd`, each of which has a value for every node, from best to worst."""
    return sorted(range(len(sd)), key=lambda row: _harm(sd[row], saturation_limits, seconds))


def _harm(sd: Array, saturation_limits: Array, seconds: Array) -> tuple[float, float, float]:
    """Return the most that any node would gain over all periods, gain in its wet ones, and reach in humidity.

    Each node is taken as if it alone were wet. The tables have a row for each period and a column for each inner node.
    """
    if len(sd) == 2:  # no node lies inside
        return 0.0, 0.0, 0.0
    to_outside, to_inside = sd[1:-1], sd[-1] - sd[1:-1]
    outside, saturated, inside = (
        saturation_limits[:, :1],
        saturation_limits[:, 1:-1],
        saturation_limits[:, -1:],
    )
    # g = δ₀ t [(p_i − p_sat) / sd_i − (p_sat − p_e) / sd_e]
    gain = (inside - saturated) / to_inside - (saturated - outside) / to_outside
    gain *= VAPOUR_PERMEABILITY_OF_AIR * seconds[:, None]
    growth = gain.sum(axis=0).max()
    wetting = gain.clip(min=0).sum(axis=0).max()
    # With nothing condensing, p = (p_e sd_i + p_i sd_e) / (sd_i + sd_e).
    pressure = (outside * to_inside + inside * to_outside) / (to_inside + to_outside)
    return growth if growth > TRACE else 0.0, wetting, (pressure / saturated).max()
