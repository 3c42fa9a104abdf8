"""The zone method for metal beams and rods: ASHRAE 1981 Fundamentals, ch. 23, Eq 7 and Example 2."""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise

from msgspec import Struct

from calc.engine.core.results import Notice, Step, Working
from calc.engine.core.units import FRACTION, RESISTANCE, THICKNESS
from calc.engine.steady.alignment import frames_of
from calc.engine.steady.bridging import mixed_resistance, slices_of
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
from calc.engine.steady.stack import Course, Stack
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


def zone(stack: Stack) -> Estimate:
    """Zone A, round the metal, has isothermal planes. Zone B, the rest, lies in parallel with it."""
    stack = evened(stack)
    beams = [course for course in stack.courses if is_metal_framed(course)]
    bridged = beams or [course for course in stack.courses if has_rods(course)]
    if not bridged:
        raise OutOfRange.because("The zone method is for metal members or rods, and there are none.")
    _refuse_skins(stack, bridged)
    cut, cover = _beams(stack, beams) if beams else _rods(stack, bridged)
    layers = {course.index for course in bridged}
    slabs = [
        slab
        for course in stack.courses
        for slab in (
            cut(course) if course.index in layers else [_Slab(course.layer.depth, mixed_resistance(course))]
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
    widths = " and ".join(f"{THICKNESS.number(m)} + 2 × {THICKNESS.number(d)}" for m, d in ends)
    in_series = " + ".join(
        r(term, 4) for term in (stack.outside_film, *filter(None, terms), stack.inside_film)
    )
    steps = (
        Step(
            f"{'Width' if beams else 'Diameter'} of zone A",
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


Shape = tuple[Callable[[Course], list[_Slab]], Callable[[float], float]]


def _beams(stack: Stack, courses: list[Course]) -> Shape:
    """Return how to cut a course into slabs, and the share of the area that a width covers."""
    spacing = spacing_of(courses[0])
    directions = {course.members.crossed for course in courses}
    if len(directions) > 1 or any(abs(spacing_of(course) / spacing - 1) > 0.02 for course in courses):
        raise OutOfRange.because("The zone method needs metal members that run one way, at one spacing.")

    def cut(course: Course) -> list[_Slab]:
        return [
            _Slab(
                part.share * course.layer.depth,
                part.share * course.resistance,
                part.width * spacing,
                part.share * (course.bridge or 0),
            )
            for part in slices_of(course)
        ]

    return cut, lambda width: width / spacing


def _rods(stack: Stack, courses: list[Course]) -> Shape:
    counts = {course.layer.fasteners.count for course in courses if course.layer.fasteners}
    if len(counts) > 1:
        raise OutOfRange.because(
            "The zone method needs the same number of rods in each layer that they cross."
        )
    (count,) = counts
    lengths = {}
    for fixing in fixings_of(stack):
        left = fixing.length
        for course in reversed(fixing.crossed):  # a recess is on the outer side
            lengths[course.index] = min(left, course.layer.depth) if left > 1e-9 else 0.0
            left -= lengths[course.index]

    def cut(course: Course) -> list[_Slab]:
        rods, depth, resistance = course.layer.fasteners, course.layer.depth, mixed_resistance(course)
        assert rods
        length, diameter = lengths[course.index], math.sqrt(4 * (rods.area or 0) / math.pi)
        return [
            _Slab(depth - length, resistance * (1 - length / depth)),
            _Slab(
                length,
                resistance * length / depth,
                diameter if length else 0.0,
                course.weight * length / (rods.conductivity or METAL),
            ),
        ]

    return cut, lambda diameter: count * math.pi * diameter**2 / 4


def _terminal(slabs: list[_Slab]) -> tuple[float, float]:
    """Return m and d at one end of the metal: its size, and its depth below the surface."""
    first = next((position for position, slab in enumerate(slabs) if slab.size), 0)
    return slabs[first].size, max(sum(slab.depth for slab in slabs[:first]), _LEAST_DEPTH)


def _in_zone(slab: _Slab, metal: float) -> float:
    if not metal:
        return slab.resistance
    weighted = metal * slab.resistance + (1 - metal) * slab.through_metal
    return slab.resistance * slab.through_metal / weighted if weighted else 0.0


def _refuse_skins(stack: Stack, bridged: list[Course]) -> None:
    layers = {course.index for course in bridged}
    for pair in pairwise(course for course in stack.courses if course.resistance or course.index in layers):
        for member, skin in (pair, pair[::-1]):
            if member.index in layers and is_metal_sheet(skin):
                title = stack.assembly.layer_title(skin.index)
                raise OutOfRange.because(
                    f"The zone method does not cover metal fixed to a metal skin, as {title} is."
                )


def _cautions(stack: Stack, bridged: list[Course], share: float) -> Iterator[Notice]:
    if share == 1:
        yield Notice(
            ZONES_MEET,
            "The metal lies so deep that its zones meet. The zone method is then the bound of isothermal planes, "
            "and overstates U.",
        )
    if sum(any(map(is_metal_framed, frame)) for frame in frames_of(stack)) > 1:
        yield Notice(
            METAL_LINED_UP,
            f"The zone method takes the metal members of {layer_numbers(course.index for course in bridged)} to "
            "line up, though the other methods take them as independent. That errs towards a higher U.",
        )
    for course in stack.courses:
        if course.resistance and not course.layer.depth:
            yield Notice(
                "no_thickness",
                f"The width of the zone depends on how deep the metal lies, and {stack.assembly.layer_title(course.index)} "
                "has no thickness. Without it, U comes out low.",
            )
    framing = bridged[0].layer.framing
    if is_metal_framed(bridged[0]):
        yield from fraction_cautions(stack, bridged[0])
    if is_metal_framed(bridged[0]) and framing and not (framing.width or framing.spacing):
        spacing = THICKNESS.show(spacing_of(bridged[0]))
        yield Notice(
            "spacing_assumed", f"With only an area fraction given, the members are put {spacing} apart."
        )
