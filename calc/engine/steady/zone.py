"""The zone method for metal beams and rods: ASHRAE 1981 Fundamentals, ch. 23, Eq 7 and Example 2."""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise

from msgspec import Struct

from calc.engine.core.messages import all_of, sentence
from calc.engine.core.results import Notice, Step, Working
from calc.engine.core.units import FRACTION, RESISTANCE, THICKNESS
from calc.engine.steady.alignment import frames_of
from calc.engine.steady.bridging import bands_of, mixed_resistance
from calc.engine.steady.estimate import (
    METAL,
    Estimate,
    OutOfRange,
    has_rods,
    is_metal_framed,
    is_metal_sheet,
    spacing_of,
)
from calc.engine.steady.fasteners import fixings_of
from calc.engine.steady.stack import LayerStack, ResolvedLayer
from calc.engine.steady.touching import evened, layer_numbers
from calc.engine.steady.tracks import fraction_cautions

ZONES_MEET = "zones_meet"
METAL_LINED_UP = "metal_lined_up"
_LEAST_DEPTH = 0.0127  # m: the half inch that stands for still air


class _Slab(Struct, frozen=True):
    """A section parallel to the surfaces."""

    depth: float
    resistance: float  # beside the metal
    size: float = 0.0  # the width or the diameter of the metal
    through_metal: float = 0.0


def zone(stack: LayerStack) -> Estimate:
    """Zone A, round the metal, has isothermal planes. Zone B, the rest, lies in parallel with it."""
    stack = evened(stack)
    beams = [resolved for resolved in stack.layers if is_metal_framed(resolved)]
    bridged = beams or [resolved for resolved in stack.layers if has_rods(resolved)]
    if not bridged:
        raise OutOfRange.because("The zone method is for metal members or rods, and there are none.")
    _refuse_skins(stack, bridged)
    cut, cover = _beams(stack, beams) if beams else _rods(stack, bridged)
    layers = {resolved.index for resolved in bridged}
    slabs = [
        slab
        for resolved in stack.layers
        for slab in (
            cut(resolved)
            if resolved.index in layers
            else [_Slab(resolved.layer.depth, mixed_resistance(resolved))]
        )
    ]
    ends = [_terminal(slabs), _terminal(slabs[::-1])]
    width = max(size + 2 * depth for size, depth in ends)
    share, films = min(cover(width), 1.0), stack.outside_film + stack.inside_film
    terms = [_in_zone(slab, min(cover(slab.size) / share, 1.0)) for slab in slabs]
    zone_a, zone_b = films + sum(terms), films + sum(slab.resistance for slab in slabs)
    if not zone_a:
        raise OutOfRange.because("With films of zero, the zone round the metal has no resistance.")
    total = 1 / (share / zone_a + (1 - share) / zone_b)
    r = RESISTANCE.number
    widths = all_of(f"{THICKNESS.number(m)} + 2 × {THICKNESS.number(d)}" for m, d in ends)
    in_series = " + ".join(
        r(term, 4) for term in (stack.outside_film, *filter(None, terms), stack.inside_film)
    )
    steps = (
        Step(
            "Width of zone A" if beams else "Diameter of zone A",
            f"the larger of {widths}",
            THICKNESS.show(width, 4),
        ),
        Step(f"Zone A, {FRACTION.show(share, 3)} of the area", in_series, RESISTANCE.show(zone_a, 4)),
        Step("Zone B", "without the metal", RESISTANCE.show(zone_b, 4)),
        Step(
            "Both zones",
            f"1 ÷ ({share:.4f} ÷ {r(zone_a, 4)} + {1 - share:.4f} ÷ {r(zone_b, 4)})",
            RESISTANCE.show(total, 4),
        ),
    )
    working = Working("Zone method", "ASHRAE 1981 Fundamentals, ch. 23, Eq 7", steps)
    return Estimate(total, working, tuple(_cautions(stack, bridged, share)), rods_counted=not beams)


Shape = tuple[Callable[[ResolvedLayer], list[_Slab]], Callable[[float], float]]


def _beams(stack: LayerStack, layers: list[ResolvedLayer]) -> Shape:
    """Return how to cut a layer into slabs, and the share of the area that a width covers."""
    spacing = spacing_of(layers[0])
    directions = {resolved.members.crossed for resolved in layers}
    if len(directions) > 1 or any(abs(spacing_of(resolved) / spacing - 1) > 0.02 for resolved in layers):
        raise OutOfRange.because("The zone method needs metal members that run one way, at one spacing.")

    def cut(resolved: ResolvedLayer) -> list[_Slab]:
        return [
            _Slab(
                band.share * resolved.layer.depth,
                band.share * resolved.resistance,
                band.width * spacing,
                band.share * (resolved.bridge or 0),
            )
            for band in bands_of(resolved)
        ]

    return cut, lambda width: width / spacing


def _rods(stack: LayerStack, layers: list[ResolvedLayer]) -> Shape:
    counts = {resolved.layer.fasteners.count for resolved in layers if resolved.layer.fasteners}
    if len(counts) > 1:
        raise OutOfRange.because(
            "The zone method needs the same number of rods in each layer that they cross."
        )
    (count,) = counts
    lengths = {}
    for fixing in fixings_of(stack):
        left = fixing.length
        for resolved in reversed(fixing.crossed):  # a recess is on the outer side
            lengths[resolved.index] = min(left, resolved.layer.depth) if left > 1e-9 else 0.0
            left -= lengths[resolved.index]

    def cut(resolved: ResolvedLayer) -> list[_Slab]:
        rods, depth, resistance = resolved.layer.fasteners, resolved.layer.depth, mixed_resistance(resolved)
        assert rods
        length, diameter = lengths[resolved.index], math.sqrt(4 * (rods.area or 0) / math.pi)
        return [
            _Slab(depth - length, resistance * (1 - length / depth)),
            _Slab(
                length,
                resistance * length / depth,
                diameter if length else 0.0,
                resolved.weight * length / (rods.conductivity or METAL),
            ),
        ]

    return cut, lambda diameter: count * math.pi * diameter**2 / 4


def _terminal(slabs: list[_Slab]) -> tuple[float, float]:
    """Return m and d at one end of the metal: its size, and its depth below the surface."""
    first = next((position for position, slab in enumerate(slabs) if slab.size), 0)
    return slabs[first].size, max(sum(slab.depth for slab in slabs[:first]), _LEAST_DEPTH)


def _in_zone(slab: _Slab, metal: float) -> float:
    """Return R of a slab of which the share `metal` is metal: 1/R = metal/R_metal + (1 − metal)/R_beside."""
    if not metal:
        return slab.resistance
    weighted = metal * slab.resistance + (1 - metal) * slab.through_metal
    return slab.resistance * slab.through_metal / weighted if weighted else 0.0


def _refuse_skins(stack: LayerStack, bridged: list[ResolvedLayer]) -> None:
    layers = {resolved.index for resolved in bridged}
    for pair in pairwise(
        resolved for resolved in stack.layers if resolved.resistance or resolved.index in layers
    ):
        for member, skin in (pair, pair[::-1]):
            if member.index in layers and is_metal_sheet(skin):
                title = stack.assembly.layer_title(skin.index)
                raise OutOfRange.because(
                    sentence(
                        "The zone method does not cover metal fixed to a metal skin, as {layer} is.",
                        layer=title,
                    )
                )


def _cautions(stack: LayerStack, bridged: list[ResolvedLayer], share: float) -> Iterator[Notice]:
    if share == 1:
        yield Notice(
            ZONES_MEET,
            "The metal lies so deep that its zones meet. The zone method is then the bound of isothermal planes, "
            "and overstates U.",
        )
    if sum(any(map(is_metal_framed, frame)) for frame in frames_of(stack)) > 1:
        yield Notice(
            METAL_LINED_UP,
            sentence(
                "The zone method takes the metal members of {layers} to line up, though the other "
                "methods take them as independent. That errs towards a higher U.",
                layers=layer_numbers(resolved.index for resolved in bridged),
            ),
        )
    for resolved in stack.layers:
        if resolved.resistance and not resolved.layer.depth:
            yield Notice(
                "no_thickness",
                sentence(
                    "The width of the zone depends on how deep the metal lies, and {layer} has no "
                    "thickness. Without it, U comes out low.",
                    layer=stack.assembly.layer_title(resolved.index),
                ),
            )
    framing = bridged[0].layer.framing
    if is_metal_framed(bridged[0]):
        yield from fraction_cautions(stack, bridged[0])
    if is_metal_framed(bridged[0]) and framing and not (framing.width or framing.spacing):
        spacing = THICKNESS.show(spacing_of(bridged[0]))
        yield Notice(
            "spacing_assumed",
            sentence(
                "With only an area fraction given, the members are put {spacing} apart.", spacing=spacing
            ),
        )
