"""Ties and screws, followed through all the layers that they cross."""

import math
from typing import NamedTuple

from calc.engine.model.corrections import Fasteners
from calc.engine.steady.stack import Course, Stack
from calc.engine.steady.touching import Run, depth_of, evened, insulation_of, runs_of, whole_layers


class Fixing(NamedTuple):
    """One kind of fastener, with the layers that declare it."""

    fasteners: Fasteners
    crossed: Run
    cover: Run  # more of the same insulation, which it stops short of

    @property
    def length(self) -> float:
        return sum(map(length_in, self.crossed))

    @property
    def depth(self) -> float:
        return depth_of(self.crossed + self.cover)


def length_in(course: Course) -> float:
    fasteners = course.layer.fasteners
    return (fasteners.length or course.layer.depth) if fasteners else 0.0


def fixings_of(stack: Stack) -> list[Fixing]:
    """Return the fasteners. Like ones in layers that touch are the same ones, and count once."""
    if not any(course.layer.fasteners for course in stack.courses):
        return []
    stack = evened(stack)
    fastened = [course for course in stack.courses if course.layer.fasteners]
    insulation, wholes = {course.index for course in insulation_of(stack)}, whole_layers(stack)

    def continues(outer: Course, inner: Course) -> bool:
        a, b = outer.layer.fasteners, inner.layer.fasteners
        if not (a and b and _alike(a, b)):
            return False
        # A declared χ is that of the whole fastener. The formula is for its length in insulation.
        in_one_material = inner in wholes.get(outer.index, ())
        return a.chi is not None or in_one_material or {outer.index, inner.index} <= insulation

    fixings = []
    for run in runs_of(stack, fastened, continues):
        around = {part.index: part for course in run for part in wholes.get(course.index, ())}
        cover = [part for part in around.values() if not part.layer.fasteners and part.index in insulation]
        assert run[0].layer.fasteners
        fixings.append(Fixing(run[0].layer.fasteners, run, cover))
    return fixings


def _alike(first: Fasteners, second: Fasteners) -> bool:
    figures = [(f.count, f.area or 0, f.conductivity or 0, f.chi or 0) for f in (first, second)]
    return all(math.isclose(a, b, rel_tol=1e-3) for a, b in zip(*figures, strict=True))
