"""A framed assembly as a section across its members, solved in two dimensions."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from msgspec import Struct

from calc.engine.conduction.mesh import Block, Surround
from calc.engine.conduction.solver import Solution, solve
from calc.engine.core import limits
from calc.engine.core.messages import sentence
from calc.engine.steady.alignment import Frame, frames_of
from calc.engine.steady.bridging import bands_of, mixed_resistance
from calc.engine.steady.estimate import OutOfRange, spacing_of
from calc.engine.steady.stack import LayerStack, ResolvedLayer
from calc.engine.steady.touching import framed_alike, groups_of

TOLERANCE = 0.005
_MOST_CELLS = min(12_000, limits.SECTION_CELLS)  # the editor and the batch wait for these
_MOST_FRAMED_LAYERS = 10  # so that their edges alone fit in that mesh
_THINNEST = 1e-6  # m
_MOST_CONDUCTIVE = 1e6  # W/(m·K), for a rated layer of next to no resistance


class SectionLayer(Struct, frozen=True):
    """A layer as a slab of one material."""

    resolved: ResolvedLayer
    start: float  # from the outer surface
    end: float
    conductivity: float


class SectionCut(Struct, frozen=True):
    """One spacing of an assembly, with x along it and y from the outer surface inwards.

    The air is at 0 outside and 1 inside, so each temperature is a temperature factor.
    """

    leading: ResolvedLayer  # the framing that sets the direction and the spacing
    spacing: float
    section_layers: list[SectionLayer]
    blocks: tuple[Block, ...]
    crossed: tuple[ResolvedLayer, ...]  # framing that does not line up with it, spread through its layer
    solution: Solution

    @property
    def resistance(self) -> float:
        return self.spacing / self.solution.heat_flow


def section_layers_of(stack: LayerStack, resistances: Mapping[int, float]) -> list[SectionLayer]:
    """Lay the layers out, those in `resistances` (by layer) with that figure in place of their own.

    A rated layer with no thickness gets so little that it carries no heat sideways.
    """
    section_layers, start = [], 0.0
    for resolved in stack.layers:
        resistance = resistances.get(resolved.index, resolved.resistance)
        depth = resolved.layer.depth if has_thickness(resolved) else min(resistance / 10, 0.001)
        if resistance and depth >= _THINNEST:
            section_layers.append(
                SectionLayer(resolved, start, start + depth, _conductivity(depth, resistance))
            )
            start += depth
    return section_layers


def has_thickness(resolved: ResolvedLayer) -> bool:
    return resolved.layer.depth >= _THINNEST


def _conductivity(depth: float, resistance: float) -> float:
    return depth / max(resistance, depth / _MOST_CONDUCTIVE)


def spread(stack: LayerStack, framed: Sequence[ResolvedLayer], total: float) -> dict[int, float]:
    """Return resistances for `framed` as uniform layers, which bring the assembly to `total`."""
    mixed = {resolved.index: mixed_resistance(resolved) for resolved in framed}
    rest = stack.resistance - sum(resolved.resistance for resolved in framed)
    scale = max((total - rest) / (sum(mixed.values()) or 1), 1)
    return {index: resistance * scale for index, resistance in mixed.items()}


def drawable_framing(stack: LayerStack) -> list[ResolvedLayer]:
    """Return the framed layers that a section holds, or raise `OutOfRange`."""
    framed = stack.framed
    if not framed:
        raise OutOfRange.because("A section is drawn across framing, and no layer that counts has any.")
    if (count := len(groups_of(stack, framed, framed_alike))) > _MOST_FRAMED_LAYERS:
        raise OutOfRange.because(
            sentence(
                "A section holds up to {limit} framed layers, not {count}.",
                limit=_MOST_FRAMED_LAYERS,
                count=count,
            )
        )
    for resolved in framed:
        layer = stack.assembly.layer_title(resolved.index)
        if not has_thickness(resolved):
            raise OutOfRange.because(
                sentence("To draw a section, give {layer} a thickness above zero.", layer=layer)
            )
        if not resolved.resistance:
            raise OutOfRange.because(
                sentence("To draw a section, give {layer} a resistance above zero.", layer=layer)
            )
    return framed


def cut_of(stack: LayerStack) -> SectionCut:
    """Solve the section across the frame that matters most."""
    return next(cuts_of(stack))


def cuts_of(stack: LayerStack) -> Iterator[SectionCut]:
    """Solve a section across each frame in turn, from the one that matters most.

    Every other frame is solved first, on its own, and enters as uniform layers that lose as much.
    """
    drawable_framing(stack)
    frames = sorted((_leading_first(stack, frame) for frame in frames_of(stack)), key=lambda f: -_loss(f))
    for drawn in frames:
        others = [frame for frame in frames if frame is not drawn]
        uniform: dict[int, float] = {}
        for frame in others:
            uniform |= spread(stack, frame, _cut(stack, frame, (), {}).resistance)
        yield _cut(stack, drawn, [resolved for frame in others for resolved in frame], uniform)


def _loss(layers: Sequence[ResolvedLayer]) -> float:
    """Return how much resistance their framing takes away, rounded so that equals stay in order."""
    return round(sum(abs(resolved.resistance - mixed_resistance(resolved)) for resolved in layers), 9)


def _leading_first(stack: LayerStack, frame: Frame) -> list[ResolvedLayer]:
    groups = sorted(groups_of(stack, frame, framed_alike), key=lambda group: -_loss(group))
    return [resolved for group in groups for resolved in group]


def _cut(
    stack: LayerStack,
    drawn: list[ResolvedLayer],
    crossed: Sequence[ResolvedLayer],
    uniform: Mapping[int, float],
) -> SectionCut:
    spacing, section_layers = spacing_of(drawn[0]), section_layers_of(stack, uniform)
    inner, outside, inside = section_layers[-1].end, stack.outside_film, stack.inside_film
    blocks = [
        Block(0, -1, spacing, 0, Surround(0.0, outside, outside)),
        Block(0, inner, spacing, inner + 1, Surround(1.0, inside, inside)),
    ]
    drawn_indices = {resolved.index for resolved in drawn}
    for layer in section_layers:
        name = layer.resolved.layer.label
        blocks.append(Block(0, layer.start, spacing, layer.end, layer.conductivity, name))
        if layer.resolved.index in drawn_indices:
            blocks += _members(layer, spacing)
    return SectionCut(drawn[0], spacing, section_layers, tuple(blocks), tuple(crossed), solved(tuple(blocks)))


def _members(layer: SectionLayer, spacing: float) -> list[Block]:
    resolved, depth = layer.resolved, layer.end - layer.start
    conductivity = _conductivity(depth, resolved.bridge or 0)
    name = resolved.members.label or "Framing"
    blocks, bottom = [], layer.start
    for band in bands_of(resolved):
        top = min(bottom + band.share * depth, layer.end)
        blocks += [Block(a * spacing, bottom, b * spacing, top, conductivity, name) for a, b in band.spans]
        bottom = top
    return blocks


@lru_cache(maxsize=32)  # several analyses need the same section: spares a quarter of an edit to steel studs
def solved(blocks: tuple[Block, ...]) -> Solution:
    return solve(blocks, TOLERANCE, _MOST_CELLS)
