"""Ties and screws, followed through all the layers that they cross."""

import math
from typing import NamedTuple

from calc.engine.model.corrections import Fasteners
from calc.engine.steady.stack import LayerStack, ResolvedLayer
from calc.engine.steady.touching import LayerGroup, depth_of, evened, groups_of, insulation_of, whole_layers


class Fixing(NamedTuple):
    """One kind of fastener, with the layers that declare it."""

    fasteners: Fasteners
    crossed: LayerGroup
    cover: LayerGroup  # more of the same insulation, which it stops short of

    @property
    def length(self) -> float:
        return sum(map(length_in, self.crossed))

    @property
    def depth(self) -> float:
        return depth_of(self.crossed + self.cover)


def length_in(resolved: ResolvedLayer) -> float:
    fasteners = resolved.layer.fasteners
    return (fasteners.length or resolved.layer.depth) if fasteners else 0.0


def fixings_of(stack: LayerStack) -> list[Fixing]:
    """Return the fasteners. Like ones in layers that touch are the same ones, and count once."""
    if not any(resolved.layer.fasteners for resolved in stack.layers):
        return []  # spares over half of a batch of plain assemblies
    stack = evened(stack)
    fastened = [resolved for resolved in stack.layers if resolved.layer.fasteners]
    insulation, wholes = {resolved.index for resolved in insulation_of(stack)}, whole_layers(stack)

    def continues(outer: ResolvedLayer, inner: ResolvedLayer) -> bool:
        a, b = outer.layer.fasteners, inner.layer.fasteners
        if not (a and b and _alike(a, b)):
            return False
        # A declared χ is that of the whole fastener. The formula is for its length in insulation.
        in_one_material = inner in wholes.get(outer.index, ())
        return a.chi is not None or in_one_material or {outer.index, inner.index} <= insulation

    fixings = []
    for group in groups_of(stack, fastened, continues):
        around = {part.index: part for resolved in group for part in wholes.get(resolved.index, ())}
        cover = [part for part in around.values() if not part.layer.fasteners and part.index in insulation]
        assert group[0].layer.fasteners
        fixings.append(Fixing(group[0].layer.fasteners, group, cover))
    return fixings


def _alike(first: Fasteners, second: Fasteners) -> bool:
    figures = [(f.count, f.area or 0, f.conductivity or 0, f.chi or 0) for f in (first, second)]
    return all(math.isclose(a, b, rel_tol=1e-3) for a, b in zip(*figures, strict=True))
