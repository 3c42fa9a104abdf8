"""The two hand bounds on a framed assembly: parallel paths and isothermal planes."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np
from msgspec import Struct

from calc.engine.core.errors import InputError
from calc.engine.steady.alignment import Frame, frames_of
from calc.engine.steady.stack import LEAST_RESISTANCE, LayerStack, ResolvedLayer

Span = tuple[float, float]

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


class _FramePath(NamedTuple):
    """A way through the layers of one frame. A `HeatPath` takes one of these through each frame."""

    fraction: float  # of the area
    shares: dict[
        int, float
    ]  # by position in the stack, the part of each layer's thickness that is in framing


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
    # Each band runs from one depth to the next, measured from the layer's outer face.
    (outside, inside), depth = resolved.profile_beyond, resolved.layer.depth
    gauge = framing.metal_thickness
    lip = max(framing.lip or 0, gauge)
    first, last = -outside, depth + inside
    depths = [
        min(max(y, 0), depth) for y in (first, first + gauge, first + lip, last - lip, last - gauge, last)
    ]
    outlines = [(outer,), (web, outer_lip), (web,), (web, inner_lip), (inner,)]
    bands = [
        ProfileBand((b - a) / depth, spans) for (a, b), spans in zip(pairwise(depths), outlines, strict=True)
    ]
    return [band for band in bands if band.share > 1e-12]


def _paths_through(stack: LayerStack, frame: Frame) -> list[_FramePath]:
    """Return the paths through members that line up, the one with least framing first."""
    positions = {resolved.index: position for position, resolved in enumerate(stack.layers)}
    layers = {positions[resolved.index]: bands_of(resolved) for resolved in frame}
    edges = {edge for bands in layers.values() for band in bands for span in band.spans for edge in span}
    fractions: dict[tuple[float, ...], float] = defaultdict(float)
    for left, right in pairwise(sorted(edges | {0.0, 1.0})):
        if right - left > 1e-12:
            shares = tuple(_share_at(bands, (left + right) / 2) for bands in layers.values())
            fractions[shares] += right - left
    return [
        _FramePath(fraction, dict(zip(layers, shares, strict=True)))
        for shares, fraction in sorted(fractions.items())
    ]


def _share_at(bands: list[ProfileBand], x: float) -> float:
    """Return the part of a layer's thickness that is in the member at `x`, rounded so that like paths match."""
    return round(sum(band.share for band in bands for left, right in band.spans if left < x < right), 12)


def _paths_by_frame(stack: LayerStack) -> list[list[_FramePath]]:
    return [_paths_through(stack, frame) for frame in frames_of(stack)]


def path_count(stack: LayerStack) -> int:
    return math.prod(map(len, _paths_by_frame(stack)))


def paths_of(stack: LayerStack) -> list[HeatPath]:
    """Return the distinct paths, the one between the framing first.

    Independent frames overlap by the product of their fractions. Where that makes over `MOST_PATHS`, only the
    principal ones are returned, and their fractions do not add up to 1.
    """
    frames = _paths_by_frame(stack)
    is_few = math.prod(map(len, frames)) <= MOST_PATHS
    combinations = product(*frames) if is_few else _principal(stack, frames)
    return [_joined(stack, parts) for parts in combinations]


def _principal(stack: LayerStack, frames: list[list[_FramePath]]) -> Iterable[Sequence[_FramePath]]:
    """Return the widest paths through one frame alone, and those through all the frames on one side of a plane.

    Those make that plane its coldest or its warmest, and one of them resists least of all.
    """
    # A choice numbers the path that is taken through each frame. Path 0 is the one between the members.
    clear = [0] * len(frames)
    weakest = [min(range(len(paths)), key=lambda n: _resistance(stack, paths[n])) for paths in frames]
    alone = [(at, n) for at, paths in enumerate(frames) for n in range(1, len(paths))]
    alone.sort(key=lambda place: -round(frames[place[0]][place[1]].fraction, 9))
    choices = [clear]
    for at, n in alone[:_MOST_OF_A_KIND]:
        choices.append([*clear[:at], n, *clear[at + 1 :]])
    for at in range(0, len(frames), math.ceil(len(frames) / _MOST_OF_A_KIND)):
        choices += [clear[:at] + weakest[at:], weakest[:at] + clear[at:]]
    for choice in dict.fromkeys(map(tuple, choices)):
        yield [paths[n] for paths, n in zip(frames, choice, strict=True)]


def _resistance(stack: LayerStack, path: _FramePath) -> float:
    """Return that of a frame's own layers, along one of its paths."""
    return sum(_through(stack.layers[position], share) for position, share in path.shares.items())


def _through(resolved: ResolvedLayer, share: float) -> float:
    return (1 - share) * resolved.resistance + share * (resolved.bridge or 0)


def _joined(stack: LayerStack, parts: Sequence[_FramePath]) -> HeatPath:
    in_framing = {position: share for part in parts for position, share in part.shares.items()}
    shares = [in_framing.get(position, 0.0) for position in range(len(stack.layers))]
    return path_with(stack, math.prod(part.fraction for part in parts), shares)


def path_with(stack: LayerStack, fraction: float, shares: Sequence[float]) -> HeatPath:
    """Return the path that runs through framing for these `shares` of each layer."""
    resistances = tuple(map(_through, stack.layers, shares))
    total = stack.outside_film + sum(resistances) + stack.inside_film
    return HeatPath(fraction, tuple(shares), resistances, total)


def framing_volumes(stack: LayerStack) -> list[float]:
    """Return the part of each layer's volume that is framing."""
    return [
        0.0 if resolved.bridge is None else sum(band.share * band.width for band in bands_of(resolved))
        for resolved in stack.layers
    ]


def mixed_resistance(resolved: ResolvedLayer) -> float:
    """Return the resistance of a layer whose faces are each at one temperature.

    Its bands lie in series, and in each the member lies in parallel with the fill: 1/R = f/R_member + (1 − f)/R_fill.
    """
    if resolved.bridge is None or not resolved.resistance:
        return resolved.resistance
    bridge, fill = resolved.bridge, resolved.resistance
    return sum(band.share / (band.width / bridge + (1 - band.width) / fill) for band in bands_of(resolved))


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
    """Return Σ f/R over every path. Independent frames can make too many paths to list."""
    resolved, *others = stack.framed
    if not others and resolved.members.profile == "solid":
        # There are two paths. Adding them directly spares two fifths of a batch of timber frames.
        fraction = resolved.members.share
        through = stack.resistance - resolved.resistance + (resolved.bridge or 0)
        return fraction / through + (1 - fraction) / stack.resistance
    unframed = sum(resolved.resistance for resolved in stack.layers if resolved.bridge is None)
    terms = [[(1.0, stack.outside_film + unframed + stack.inside_film)]]
    for paths in _paths_by_frame(stack):
        terms.append([(path.fraction, _resistance(stack, path)) for path in paths])
    return _mean_reciprocal(terms)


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
