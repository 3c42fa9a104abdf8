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
from calc.engine.moisture.glaser.diffusion import Flow, steady_flow, straight_flow
from calc.engine.moisture.vapour import Range, VapourPath, vapour_paths, whole_range, wholes_of
from calc.engine.physics.psychrometrics import saturation_pressure
from calc.engine.steady.stack import LayerStack

TRACE = 2e-4  # kg/m²: about what the sd that stands for sheet metal lets through in a year
_UNSATURATED = 0.999  # a humidity that no rounding takes to saturation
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
    ceilings: Array  # see `glaser`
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
        is_clear = (self.humidity.max(axis=1) < _UNSATURATED).tolist()
        return [
            (straight_flow if clear else steady_flow)(self.sd, saturation_limit)
            for saturation_limit, clear in zip(self.ceilings.tolist(), is_clear, strict=True)
        ]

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
        line, under the mean ceiling, and needs no simulation.
        """
        seconds = self.periods.seconds
        mean = (seconds @ self.ceilings / seconds.sum()).tolist()
        return sum(steady_flow(self.sd, mean).rates.values()) * float(seconds.sum())

    @property
    def condenses(self) -> bool:
        return sum(self.wetting) > TRACE

    @cached_property
    def humidity(self) -> Array:
        """The relative humidity, were nothing to condense. It is left at 0 on the two surfaces."""
        outside, inside = self.ceilings[:, :1], self.ceilings[:, -1:]
        humidity = (outside + (inside - outside) * np.divide(self.sd, self.sd[-1])) / self.saturation
        humidity[:, [0, -1]] = 0.0
        return humidity

    @cached_property
    def dampest(self) -> tuple[float, int, int]:
        """The highest `humidity`, with its period and node."""
        period, node = divmod(int(self.humidity.argmax()), len(self.sd))
        return float(self.humidity[period, node]), period, node

    def pressure(self, period: int, flow: Flow) -> Array:
        return np.interp(self.sd, np.take(self.sd, flow.corners), self.ceilings[period, flow.corners])


def lines_of(
    stack: LayerStack, periods: Periods, end: Literal["worst", "best"] = "worst"
) -> list[VapourGrid]:
    """Return a line for each path, with every μ at the `end` of its range for this assembly in these periods."""
    return [_line(stack, path, periods, end) for path in vapour_paths(stack)]


def _line(stack: LayerStack, path: VapourPath, periods: Periods, end: str) -> VapourGrid:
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
        slices = np.repeat(np.asarray(by_whole) / counts, counts, axis=-1)
        return np.concatenate((np.zeros_like(slices[..., :1]), slices.cumsum(axis=-1)), axis=-1)

    share = (stack.outside_film + passed(resistances)) / total
    outside, inside = periods.outside_temperature[:, None], periods.inside_temperature[:, None]
    temperature = outside + share * (inside - outside)
    saturation = saturation_pressure(temperature)
    ceilings = saturation.copy()
    # A surface colder than the air's dew point is wet, and passes on no more than its own saturation pressure.
    ceilings[:, 0] = np.minimum(periods.outside_pressure, saturation[:, 0])
    ceilings[:, -1] = np.minimum(periods.inside_pressure, saturation[:, -1])

    choices = _choices([whole_range(stack, path, whole) for whole in wholes])
    sd = passed(choices)
    ranked = _ranked(sd, ceilings, periods.seconds)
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
        ceilings=ceilings,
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
    low, high = np.array(ranges).T
    outside = np.arange(len(low)) < np.append(np.flatnonzero(low < high), len(low))[:, None]
    return np.concatenate((np.where(outside, high, low), np.where(outside, low, high)))


def _ranked(sd: Array, ceilings: Array, seconds: Array) -> list[int]:
    """Order the rows of `sd` from best to worst, by what each node would gain if it alone were wet."""
    if len(sd) == 2 or sd.shape[1] == 2:  # no layer has a range, or no node lies inside
        return [0]
    outward, inward = sd[:, None, 1:-1], (sd[:, -1:] - sd[:, 1:-1])[:, None]
    nodes = ceilings[:, 1:-1]
    gain = (ceilings[:, -1:] - nodes) / inward - (nodes - ceilings[:, :1]) / outward
    gain *= VAPOUR_PERMEABILITY_OF_AIR * seconds[:, None]
    growth, wetting = gain.sum(axis=1).max(axis=1), gain.clip(0).sum(axis=1).max(axis=1)
    straight_line = (ceilings[:, :1] * inward + ceilings[:, -1:] * outward) / (inward + outward)
    humidity = (straight_line / nodes).max(axis=(1, 2))
    return np.lexsort((humidity, wetting, growth * (growth > TRACE))).tolist()
