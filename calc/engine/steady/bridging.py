"""The two hand bounds on a framed assembly: parallel paths and isothermal planes."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import pairwise, product

import numpy as np
from msgspec import Struct

from calc.engine.core.errors import InputError
from calc.engine.steady.alignment import frames_of
from calc.engine.steady.stack import LEAST_RESISTANCE, LayerStack, ResolvedLayer

Span = tuple[float, float]
_Strip = tuple[float, dict[int, float]]  # its share of the area, and by position each layer's part in framing

MOST_PATHS = 32  # their number doubles with each independent frame
_MOST_OF_A_KIND = 10  # of the three kinds of principal path
_LOG_STEP = 0.25  # the trapezoidal rule is then out by exp(−π²/0.25), which is below round-off


class ProfileBand(Struct, frozen=True):
    """A part of a framed layer's thickness in which the member keeps one outline."""

    share: float  # of the layer's thickness
    spans: tuple[Span, ...]  # where the member is, across one spacing that runs from 0 to 1

    @property
    def width(self) -> float:
        return sum(right - left for left, right in self.spans)


class HeatPath(Struct, frozen=True):
    """A straight line through the assembly, and the part of the area that is like it."""

    fraction: float
    shares: tuple[float, ...]  # for each layer, the part of its thickness that lies in framing
    resistances: tuple[float, ...]  # for each layer
    resistance: float  # air to air


def bands_of(resolved: ResolvedLayer) -> list[ProfileBand]:
    """Cut a framed layer, from outside to inside. Members are centred on the spacing."""
    framing = resolved.members
    flange = framing.share
    if not framing.metal_thickness or not framing.width:
        return [ProfileBand(1.0, ((0.5 - flange / 2, 0.5 + flange / 2),))]
    metal = flange * framing.metal_thickness / framing.width
    start = 0.5 - (flange if framing.profile == "c" else metal) / 2
    web, inner = (start, start + metal), (start, start + flange)
    outer = inner if framing.profile == "c" else (web[1] - flange, web[1])
    inner_lip = (inner[1] - metal, inner[1])
    outer_lip = inner_lip if framing.profile == "c" else (outer[0], outer[0] + metal)
    # Each part runs from one depth to the next, measured from the layer's outer face.
    (outside, inside), depth = resolved.profile_beyond, resolved.layer.depth
    sheet, lip = framing.metal_thickness, max(framing.lip or 0, framing.metal_thickness)
    first, last = -outside, depth + inside
    depths = [
        min(max(y, 0), depth) for y in (first, first + sheet, first + lip, last - lip, last - sheet, last)
    ]
    outlines = [(outer,), (web, outer_lip), (web,), (web, inner_lip), (inner,)]
    cuts = [
        ProfileBand((b - a) / depth, spans) for (a, b), spans in zip(pairwise(depths), outlines, strict=True)
    ]
    return [cut for cut in cuts if cut.share > 1e-12]


@lru_cache(maxsize=64)  # every analysis of an assembly asks for the same ones
def _strips(*layers: tuple[int, tuple[ProfileBand, ...]]) -> list[_Strip]:
    """Return the strips of members that line up, the one with least framing first."""
    framed = dict(layers)
    edges = {edge for cuts in framed.values() for cut in cuts for span in cut.spans for edge in span}
    widths: dict[tuple[float, ...], float] = defaultdict(float)
    for left, right in pairwise(sorted(edges | {0.0, 1.0})):
        if right - left > 1e-12:
            x = (left + right) / 2
            shares = (sum(c.share for c in cuts for a, b in c.spans if a < x < b) for cuts in framed.values())
            widths[tuple(round(share, 12) for share in shares)] += right - left
    return [(width, dict(zip(framed, shares, strict=True))) for shares, width in sorted(widths.items())]


def _frame_strips(stack: LayerStack) -> list[list[_Strip]]:
    positions = {resolved.index: position for position, resolved in enumerate(stack.layers)}
    return [
        _strips(*((positions[resolved.index], tuple(bands_of(resolved))) for resolved in frame))
        for frame in frames_of(stack)
    ]


def path_count(stack: LayerStack) -> int:
    return math.prod(map(len, _frame_strips(stack)))


def paths_of(stack: LayerStack) -> list[HeatPath]:
    """Return the distinct paths, the one between the framing first.

    Independent frames overlap by the product of their fractions. Where that makes over `MOST_PATHS`, only the
    principal ones are returned, and their fractions do not add up to 1.
    """
    frames = _frame_strips(stack)
    is_few = math.prod(map(len, frames)) <= MOST_PATHS
    return [_path(stack, strips) for strips in (product(*frames) if is_few else _principal(stack, frames))]


def _principal(stack: LayerStack, frames: list[list[_Strip]]) -> Iterable[Sequence[_Strip]]:
    """Return the widest paths through one frame alone, and those through all the frames on one side of a plane.

    Those make that plane its coldest or its warmest, and one of them resists least of all.
    """
    clear = [0] * len(frames)
    weakest = [min(range(len(strips)), key=lambda n: _resistance(stack, strips[n])) for strips in frames]
    alone = sorted(
        ((at, n) for at, strips in enumerate(frames) for n in range(1, len(strips))),
        key=lambda place: -round(frames[place[0]][place[1]][0], 9),
    )
    choices = [clear, *([*clear[:at], n, *clear[at + 1 :]] for at, n in alone[:_MOST_OF_A_KIND])]
    for at in range(0, len(frames), math.ceil(len(frames) / _MOST_OF_A_KIND)):
        choices += [clear[:at] + weakest[at:], weakest[:at] + clear[at:]]
    for choice in dict.fromkeys(map(tuple, choices)):
        yield [strips[n] for strips, n in zip(frames, choice, strict=True)]


def _resistance(stack: LayerStack, strip: _Strip) -> float:
    """Return that of a frame's own layers, along one of its strips."""
    return sum([_through(stack.layers[position], share) for position, share in strip[1].items()])


def _through(resolved: ResolvedLayer, share: float) -> float:
    return (1 - share) * resolved.resistance + share * (resolved.bridge or 0)


def _path(stack: LayerStack, strips: Sequence[_Strip]) -> HeatPath:
    in_framing = {position: share for _, shares in strips for position, share in shares.items()}
    shares = [in_framing.get(position, 0.0) for position in range(len(stack.layers))]
    return path_with(stack, math.prod(width for width, _ in strips), shares)


def path_with(stack: LayerStack, fraction: float, shares: Sequence[float]) -> HeatPath:
    """Return the path that runs through framing for these `shares` of each layer."""
    resistances = tuple(map(_through, stack.layers, shares))
    total = stack.outside_film + sum(resistances) + stack.inside_film
    return HeatPath(fraction, tuple(shares), resistances, total)


def framing_volumes(stack: LayerStack) -> list[float]:
    """Return the part of each layer's volume that is framing."""
    return [
        0.0 if resolved.bridge is None else sum(cut.share * cut.width for cut in bands_of(resolved))
        for resolved in stack.layers
    ]


def mixed_resistance(resolved: ResolvedLayer) -> float:
    """Return the resistance of a layer whose faces are each at one temperature."""
    if resolved.bridge is None or not resolved.resistance:
        return resolved.resistance
    framing, bridge, fill = resolved.members, resolved.bridge, resolved.resistance
    if framing.profile == "solid":
        return 1 / (framing.share / bridge + (1 - framing.share) / fill)
    return sum(cut.share / (cut.width / bridge + (1 - cut.width) / fill) for cut in bands_of(resolved))


def resistance_bounds(stack: LayerStack) -> tuple[float, float]:
    """Return the upper (parallel path) and the lower (isothermal planes) total resistance."""
    if not stack.framed:
        return stack.resistance, stack.resistance
    lower = stack.outside_film + sum(map(mixed_resistance, stack.layers)) + stack.inside_film
    if lower < LEAST_RESISTANCE:
        raise InputError(
            "assembly.layers", "no_resistance", "Every path through the layers must resist heat."
        )
    return 1 / _parallel_conductance(stack), lower


def _parallel_conductance(stack: LayerStack) -> float:
    """The sum over every path, without building each: a batch holds thousands of framed walls."""
    resolved, *others = stack.framed
    framing = resolved.members
    if not others and framing.profile == "solid":
        through = stack.resistance - resolved.resistance + (resolved.bridge or 0)
        return framing.share / through + (1 - framing.share) / stack.resistance
    unframed = stack.outside_film + sum([c.resistance for c in stack.layers if c.bridge is None])
    frames = [[(1.0, unframed + stack.inside_film)]]
    frames += [[(strip[0], _resistance(stack, strip)) for strip in strips] for strips in _frame_strips(stack)]
    return _mean_reciprocal(frames)


def _mean_reciprocal(terms: list[list[tuple[float, float]]]) -> float:
    """Return the mean of 1/ΣR, where each term takes one of its values of R with the probability beside it.

    1/R = ∫ exp(−t·R) dt over all t > 0, and the mean of that exponential is a product over independent terms. So the
    work grows with the number of terms, and not with that of their combinations. The integral is taken in ln t.
    """
    least = sum(min(r for _, r in term) for term in terms)
    most = sum(max(r for _, r in term) for term in terms)
    t = np.exp(np.arange(math.log(1e-16 / most), math.log(40 / max(least, 1e-40)), _LOG_STEP))
    integrand = t.copy()
    for term in terms:
        probabilities, resistances = np.array(term).T
        integrand *= probabilities @ np.exp(-np.outer(resistances, t))
    return float(integrand.sum()) * _LOG_STEP
