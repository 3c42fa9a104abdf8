"""The two hand bounds on a framed assembly: parallel paths and isothermal planes."""

from collections import defaultdict
from functools import lru_cache
from itertools import pairwise, product

from msgspec import Struct

from calc.engine.errors import InputError
from calc.engine.steady.stack import LEAST_RESISTANCE, Course, Stack

Span = tuple[float, float]


class Slice(Struct, frozen=True):
    """A part of a framed layer's thickness in which the member keeps one outline."""

    share: float  # of the layer's thickness
    spans: tuple[Span, ...]  # where the member is, across one spacing that runs from 0 to 1

    @property
    def width(self) -> float:
        return sum(right - left for left, right in self.spans)


class Path(Struct, frozen=True):
    """A straight line through the assembly, and the part of the area that is like it."""

    fraction: float
    shares: tuple[float, ...]  # for each course, the part of its thickness that lies in framing
    resistances: tuple[float, ...]  # for each course
    resistance: float  # air to air


def slices_of(course: Course) -> list[Slice]:
    """Cut a framed course, from outside to inside. Members are centred on the spacing."""
    framing = course.members
    flange = framing.share
    if not framing.metal_thickness or not framing.width:
        return [Slice(1.0, ((0.5 - flange / 2, 0.5 + flange / 2),))]
    metal = flange * framing.metal_thickness / framing.width
    start = 0.5 - (flange if framing.profile == "c" else metal) / 2
    web, inner = (start, start + metal), (start, start + flange)
    outer = inner if framing.profile == "c" else (web[1] - flange, web[1])
    inner_lip = (inner[1] - metal, inner[1])
    outer_lip = inner_lip if framing.profile == "c" else (outer[0], outer[0] + metal)
    sheet = framing.metal_thickness / course.layer.depth
    lip = max((framing.lip or 0) / course.layer.depth - sheet, 0)
    cuts = [
        Slice(sheet, (outer,)),
        Slice(lip, (web, outer_lip)),
        Slice(1 - 2 * (sheet + lip), (web,)),
        Slice(lip, (web, inner_lip)),
        Slice(sheet, (inner,)),
    ]
    return [cut for cut in cuts if cut.share]


@lru_cache(maxsize=64)  # every analysis of an assembly asks for the same ones
def _strips(*courses: tuple[int, tuple[Slice, ...]]) -> list[tuple[float, dict[int, float]]]:
    """Return the strips of members that run the same way: each one's width and its courses' shares."""
    framed = dict(courses)
    edges = {edge for cuts in framed.values() for cut in cuts for span in cut.spans for edge in span}
    widths: dict[tuple[float, ...], float] = defaultdict(float)
    for left, right in pairwise(sorted(edges | {0.0, 1.0})):
        if right - left > 1e-12:
            x = (left + right) / 2
            shares = (sum(c.share for c in cuts for a, b in c.spans if a < x < b) for cuts in framed.values())
            widths[tuple(round(share, 12) for share in shares)] += right - left
    return [(width, dict(zip(framed, shares, strict=True))) for shares, width in sorted(widths.items())]


def _directions(stack: Stack) -> list[list[tuple[float, dict[int, float]]]]:
    """Return the strips of the members that run one way, and of those that cross them."""
    directions: dict[bool, list[tuple[int, tuple[Slice, ...]]]] = {False: [], True: []}
    for position, course in enumerate(stack.courses):
        if course.bridge is not None:
            directions[course.members.crossed].append((position, tuple(slices_of(course))))
    return [_strips(*courses) for courses in directions.values()]


def paths_of(stack: Stack) -> list[Path]:
    """Return every distinct path, the one between the framing first.

    Members that run the same way are taken to line up. Crossed ones overlap by the product of their fractions.
    """
    paths = []
    for (width, along), (length, across) in product(*_directions(stack)):
        in_framing = along | across
        shares = tuple([in_framing.get(position, 0.0) for position in range(len(stack.courses))])
        resistances = tuple(
            [
                c.resistance + s * ((c.bridge or 0) - c.resistance)
                for c, s in zip(stack.courses, shares, strict=True)
            ]
        )
        total = stack.outside_film + sum(resistances) + stack.inside_film
        paths.append(Path(width * length, shares, resistances, total))
    return paths


def mixed_resistance(course: Course) -> float:
    """Return the resistance of a course whose faces are each at one temperature."""
    if course.bridge is None or not course.resistance:
        return course.resistance
    framing, bridge, fill = course.members, course.bridge, course.resistance
    if framing.profile == "solid":
        return 1 / (framing.share / bridge + (1 - framing.share) / fill)
    return sum(cut.share / (cut.width / bridge + (1 - cut.width) / fill) for cut in slices_of(course))


def resistance_bounds(stack: Stack) -> tuple[float, float]:
    """Return the upper (parallel path) and the lower (isothermal planes) total resistance."""
    if not stack.framed:
        return stack.resistance, stack.resistance
    lower = stack.outside_film + sum(map(mixed_resistance, stack.courses)) + stack.inside_film
    if lower < LEAST_RESISTANCE:
        raise InputError(
            "assembly.layers", "no_resistance", "Every path through the layers must resist heat."
        )
    return 1 / _parallel_conductance(stack), lower


def _parallel_conductance(stack: Stack) -> float:
    """The sum over `paths_of`, without building each path: a batch holds thousands of framed walls."""
    course, *others = stack.framed
    framing = course.members
    if not others and framing.profile == "solid":
        through = stack.resistance - course.resistance + (course.bridge or 0)
        return framing.share / through + (1 - framing.share) / stack.resistance
    changes = [0.0 if c.bridge is None else c.bridge - c.resistance for c in stack.courses]
    along, across = (
        [(width, sum([share * changes[at] for at, share in shares.items()])) for width, shares in strips]
        for strips in _directions(stack)
    )
    return sum([a * b / (stack.resistance + first + second) for a, first in along for b, second in across])
