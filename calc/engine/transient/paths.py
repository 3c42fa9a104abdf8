"""An assembly as paths side by side, each a chain of uniform layers, that together have its U-value.

Framing is counted between its two bounds, as it is in steady flow: the straight paths through the assembly, and
one path with each framed layer mixed (isothermal planes), in the proportion that gives the steady result.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from calc.engine.steady.bridging import HeatPath, framing_volumes, mixed_resistance, path_with, paths_of
from calc.engine.steady.methods import Transmittance
from calc.engine.steady.stack import LayerStack, ResolvedLayer
from calc.engine.transient.matrices import UniformLayer, decay_rate

_INSTANT = 1e-12  # s: a layer that heat crosses faster than this is massless
_MOST_PATHS = 16  # those that conduct most; the rest are lumped into one more


class _FlowPath(NamedTuple):
    """A path as steady flow sees it, before it is given its mass and the corrections to U."""

    share: float  # of the area
    resistances: Sequence[float]  # of each layer
    framing: Sequence[float]  # each layer's part in framing


@dataclass(frozen=True)
class DynamicPath:
    share: float  # of the area
    uniform_layers: tuple[UniformLayer, ...]  # the outside film, one for each layer, the inside film

    @property
    def resistance(self) -> float:
        return sum(uniform.resistance for uniform in self.uniform_layers)

    @cached_property
    def slowest(self) -> float:
        """The decay rate of the slowest mode [1/s]."""
        return decay_rate(self.uniform_layers)


def dynamic_paths_of(steady: Transmittance) -> tuple[DynamicPath, ...]:
    stack, paths = steady.stack, _flow_paths(steady)
    totals = [stack.outside_film + stack.inside_film + sum(path.resistances) for path in paths]
    # What ties, gaps, taper and workmanship do to U, they do to each path.
    correction = steady.u_value / sum(path.share / total for path, total in zip(paths, totals, strict=True))
    return tuple(
        DynamicPath(path.share, _uniform_layers(stack, path.resistances, path.framing, total / correction))
        for path, total in zip(paths, totals, strict=True)
    )


def uniform_layers_of(steady: Transmittance) -> tuple[UniformLayer, ...]:
    """Return one chain with the assembly's U-value and mass, for programs that know no framing."""
    stack = steady.stack
    framed = sum(map(mixed_resistance, stack.framed))
    gain = max(steady.resistance - steady.bounds[1], 0) / framed if framed else 0.0
    layers = [
        mixed_resistance(resolved) * (1 if resolved.bridge is None else 1 + gain) for resolved in stack.layers
    ]
    return _uniform_layers(stack, layers, framing_volumes(stack), 1 / steady.u_value)


def _main_paths(stack: LayerStack) -> list[HeatPath]:
    """Return a few paths that together have the whole area, and all the framing."""
    kept = sorted(paths_of(stack), key=lambda path: -path.fraction / path.resistance)[:_MOST_PATHS]
    rest = 1 - sum(path.fraction for path in kept)
    if rest < 1e-9:
        return kept
    shares = [
        min(max((volume - sum(path.fraction * path.shares[at] for path in kept)) / rest, 0), 1)
        for at, volume in enumerate(framing_volumes(stack))
    ]
    return [*kept, path_with(stack, rest, shares)]


def _flow_paths(steady: Transmittance) -> list[_FlowPath]:
    stack, (upper, lower) = steady.stack, steady.bounds
    if not stack.framed:
        return [_FlowPath(1.0, [resolved.resistance for resolved in stack.layers], [0.0] * len(stack.layers))]
    # The share of the straight paths solves 1 / R = straight / upper + (1 − straight) / lower.
    spread = 1 / lower - 1 / upper
    straight = min(max((1 / lower - 1 / steady.resistance) / spread, 0), 1) if spread * lower > 1e-9 else 1.0
    paths = [
        _FlowPath(straight * path.fraction, path.resistances, path.shares) for path in _main_paths(stack)
    ]
    mixed = _FlowPath(1 - straight, list(map(mixed_resistance, stack.layers)), framing_volumes(stack))
    return [path for path in (*paths, mixed) if path.share > 1e-12]


def _uniform_layers(
    stack: LayerStack, layers: Sequence[float], framing: Sequence[float], total: float
) -> tuple[UniformLayer, ...]:
    """Scale the layers' resistances to make up `total`. The films change only if the layers are too slight to."""
    films, own = stack.outside_film + stack.inside_film, sum(layers)
    scale = max((total - films) / own, 0.1) if own else 1.0
    rest = total / (films + scale * own)
    resistances = [r * rest for r in (stack.outside_film, *(r * scale for r in layers), stack.inside_film)]
    capacities = [0.0, *map(capacity_of, stack.layers, framing), 0.0]
    pairs = zip(resistances, capacities, strict=True)
    return tuple(
        UniformLayer(r, c, math.sqrt(r * c)) if r * c > _INSTANT else UniformLayer(r) for r, c in pairs
    )


def capacity_of(resolved: ResolvedLayer, in_framing: float = 0.0) -> float:
    layer = resolved.layer
    heat = 0.0 if layer.air else layer.heat_per_volume
    if in_framing and layer.framing and (members := layer.framing.heat_per_volume):
        heat += in_framing * (members - heat)
    return heat * layer.depth * resolved.weight
