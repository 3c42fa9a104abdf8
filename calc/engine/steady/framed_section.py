"""A framed assembly as a section across its members, solved in two dimensions."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from msgspec import Struct

from calc.engine.conduction.mesh import Block, Surround
from calc.engine.conduction.solver import Solution, solve
from calc.engine.core import limits
from calc.engine.steady.alignment import Frame, frames_of
from calc.engine.steady.bridging import mixed_resistance, slices_of
from calc.engine.steady.estimate import OutOfRange, spacing_of
from calc.engine.steady.stack import Course, Stack
from calc.engine.steady.touching import framed_alike, runs_of

TOLERANCE = 0.005
_MOST_CELLS = min(12_000, limits.SECTION_CELLS)  # the editor and the batch wait for these
_MOST_FRAMED_LAYERS = 10  # so that their edges alone fit in that mesh
_THINNEST = 1e-6  # m
_MOST_CONDUCTIVE = 1e6  # W/(m·K), for a rated layer of next to no resistance


class Stratum(Struct, frozen=True):
    """A course as a slab of one material."""

    course: Course
    start: float  # from the outer surface
    end: float
    conductivity: float


class Cut(Struct, frozen=True):
    """One spacing of an assembly, with x along it and y from the outer surface inwards.

    The air is at 0 outside and 1 inside, so each temperature is a temperature factor.
    """

    leading: Course  # the framing that sets the direction and the spacing
    spacing: float
    strata: list[Stratum]
    blocks: tuple[Block, ...]
    crossed: tuple[Course, ...]  # framing that does not line up with it, spread through its layer
    solution: Solution

    @property
    def resistance(self) -> float:
        return self.spacing / self.solution.heat_flow


def strata_of(stack: Stack, resistances: Mapping[int, float]) -> list[Stratum]:
    """Lay the courses out, those in `resistances` (by layer) with that figure in place of their own.

    A rated layer with no thickness gets so little that it carries no heat sideways.
    """
    strata, start = [], 0.0
    for course in stack.courses:
        resistance = resistances.get(course.index, course.resistance)
        depth = course.layer.depth if has_thickness(course) else min(resistance / 10, 0.001)
        if resistance and depth >= _THINNEST:
            strata.append(Stratum(course, start, start + depth, _conductivity(depth, resistance)))
            start += depth
    return strata


def has_thickness(course: Course) -> bool:
    return course.layer.depth >= _THINNEST


def _conductivity(depth: float, resistance: float) -> float:
    return depth / max(resistance, depth / _MOST_CONDUCTIVE)


def spread(stack: Stack, framed: Sequence[Course], total: float) -> dict[int, float]:
    """Return resistances for `framed` as uniform layers, which bring the assembly to `total`."""
    mixed = {course.index: mixed_resistance(course) for course in framed}
    rest = stack.resistance - sum(course.resistance for course in framed)
    scale = max((total - rest) / (sum(mixed.values()) or 1), 1)
    return {index: resistance * scale for index, resistance in mixed.items()}


def drawable_framing(stack: Stack) -> list[Course]:
    """Return the framed courses that a section holds, or raise `OutOfRange`."""
    framed = stack.framed
    if not framed:
        raise OutOfRange.because("A section is drawn across framing, and no layer that counts has any.")
    if (count := len(runs_of(stack, framed, framed_alike))) > _MOST_FRAMED_LAYERS:
        raise OutOfRange.because(f"A section holds up to {_MOST_FRAMED_LAYERS} framed layers, not {count}.")
    for course in framed:
        if not (has_thickness(course) and course.resistance):
            title = stack.assembly.layer_title(course.index)
            missing = "resistance" if has_thickness(course) else "thickness"
            raise OutOfRange.because(f"To draw a section, give {title} a {missing} above zero.")
    return framed


def cut_of(stack: Stack) -> Cut:
    """Solve the section across the frame that matters most."""
    return next(cuts_of(stack))


def cuts_of(stack: Stack) -> Iterator[Cut]:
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
        yield _cut(stack, drawn, [course for frame in others for course in frame], uniform)


def _loss(courses: Sequence[Course]) -> float:
    """Return how much resistance their framing takes away, rounded so that equals stay in order."""
    return round(sum(abs(course.resistance - mixed_resistance(course)) for course in courses), 9)


def _leading_first(stack: Stack, frame: Frame) -> list[Course]:
    runs = sorted(runs_of(stack, frame, framed_alike), key=lambda run: -_loss(run))
    return [course for run in runs for course in run]


def _cut(stack: Stack, drawn: list[Course], crossed: Sequence[Course], uniform: Mapping[int, float]) -> Cut:
    spacing, strata = spacing_of(drawn[0]), strata_of(stack, uniform)
    inner, outside, inside = strata[-1].end, stack.outside_film, stack.inside_film
    blocks = [
        Block(0, -1, spacing, 0, Surround(0.0, outside, outside)),
        Block(0, inner, spacing, inner + 1, Surround(1.0, inside, inside)),
    ]
    layers = {course.index for course in drawn}
    for stratum in strata:
        blocks.append(
            Block(0, stratum.start, spacing, stratum.end, stratum.conductivity, stratum.course.layer.label)
        )
        if stratum.course.index in layers:
            blocks += _members(stratum, spacing)
    return Cut(drawn[0], spacing, strata, tuple(blocks), tuple(crossed), solved(tuple(blocks)))


def _members(stratum: Stratum, spacing: float) -> list[Block]:
    course, depth = stratum.course, stratum.end - stratum.start
    conductivity = _conductivity(depth, course.bridge or 0)
    name = course.members.label or "Framing"
    blocks, bottom = [], stratum.start
    for cut in slices_of(course):
        top = min(bottom + cut.share * depth, stratum.end)
        blocks += [Block(a * spacing, bottom, b * spacing, top, conductivity, name) for a, b in cut.spans]
        bottom = top
    return blocks


@lru_cache(maxsize=32)  # one edit asks for the same section from several tabs
def solved(blocks: tuple[Block, ...]) -> Solution:
    return solve(blocks, TOLERANCE, _MOST_CELLS)
