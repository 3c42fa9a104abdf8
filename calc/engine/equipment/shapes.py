"""Equipment as faces that heat crosses in one direction, and their mean areas (Wilkes 1950, ch. 2)."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Literal

from calc.engine.core import units
from calc.engine.core.schema import Document, about, measure
from calc.engine.equipment.film import Form, Orientation

Dimension = Annotated[float, measure(units.LENGTH, ge=0.001, le=200)]


@dataclass(frozen=True)
class Face:
    """Depths are measured outwards from the bare surface."""

    name: str
    form: Form
    orientation: Orientation
    width: float  # the bare diameter, or a flat face's length along the wind
    area: Callable[[float], float]  # at a depth
    rule: str = "√(A₁·A₂)"  # how the mean area follows from the inner and the outer one
    correction: float = 1.0  # of the mean area
    counted: bool = True  # False for a spot that is only checked for its temperatures

    def outer_width(self, depth: float) -> float:
        return self.width if self.form == "flat" else self.width + 2 * depth

    def mean_area(self, start: float, end: float) -> float:
        inner, outer = self.area(start), self.area(end)
        if self.form == "cylinder" and outer > inner * (1 + 1e-9):
            return (outer - inner) / math.log(outer / inner)
        return self.correction * math.sqrt(inner * outer)

    def volume(self, start: float, end: float) -> float:
        # Simpson's rule is exact here: every area is at most quadratic in the depth.
        return (end - start) * (self.area(start) + 4 * self.area((start + end) / 2) + self.area(end)) / 6


def cylinder(name: str, orientation: Orientation, diameter: float, length: float) -> Face:
    def area(depth: float) -> float:
        return math.pi * (diameter + 2 * depth) * length

    return Face(name, "cylinder", orientation, diameter, area, "(A₂ − A₁) ÷ ln(A₂ ÷ A₁)")


def _ball(name: str, diameter: float, share: float = 1.0) -> Face:
    return Face(
        name, "sphere", "horizontal", diameter, lambda depth: share * math.pi * (diameter + 2 * depth) ** 2
    )


class FlatShape(Document, tag="flat", tag_field="kind"):
    area: Annotated[float, measure(units.AREA, ge=0.0001, le=100_000)] = 1.0
    facing: Annotated[Literal["sideways", "up", "down"], about("Outside faces")] = "sideways"

    def faces(self, depths: Sequence[float], cold: bool) -> list[Face]:
        orientation: Orientation = "vertical" if self.facing == "sideways" else self.facing
        return [Face("Surface", "flat", orientation, math.sqrt(self.area), lambda depth: self.area, "A")]


class TankShape(Document, tag="tank", tag_field="kind"):
    diameter: Dimension
    length: Annotated[Dimension, about("Length or height", "Of the straight side.")]
    orientation: Literal["vertical", "horizontal"] = "vertical"
    ends: Literal["flat", "hemispherical"] = "flat"
    on_base: Annotated[bool, about("If vertical, leave out the bottom: it stands on a base")] = False

    def faces(self, depths: Sequence[float], cold: bool) -> list[Face]:
        ends: list[tuple[str, Orientation, int]] = [("Ends", "vertical", 2)]
        if self.orientation == "vertical":
            ends = [("Top", "up", 1)] if self.on_base else [("Top", "up", 1), ("Bottom", "down", 1)]
        return [
            cylinder("Side", self.orientation, self.diameter, self.length),
            *(self._end(*end) for end in ends),
        ]

    def _end(self, name: str, orientation: Orientation, count: int) -> Face:
        if self.ends == "hemispherical":
            return _ball(name, self.diameter, count / 2)
        # The disc widens to cover the side's insulation, which allows for the rim.
        return Face(
            name,
            "flat",
            orientation,
            self.diameter,
            lambda depth: count * math.pi * (self.diameter / 2 + depth) ** 2,
        )


class SphereShape(Document, tag="sphere", tag_field="kind"):
    diameter: Dimension

    def faces(self, depths: Sequence[float], cold: bool) -> list[Face]:
        return [_ball("Shell", self.diameter)]


class BoxShape(Document, tag="box", tag_field="kind"):
    length: Annotated[Dimension, about("Inside length")]
    width: Annotated[Dimension, about("Inside width")]
    height: Annotated[Dimension, about("Inside height")]
    mean_area: Annotated[
        Literal["edges", "geometric"],
        about(labels={"edges": "With edges and corners", "geometric": "Geometric mean (reads high)"}),
    ] = "edges"

    def area(self, depth: float) -> float:
        a, b, c = (edge + 2 * depth for edge in (self.length, self.width, self.height))
        return 2 * (a * b + b * c + c * a)

    def effective_area(self, wall: float) -> tuple[float, str]:
        """Return the area of a flat wall that would pass as much heat, and its equation."""
        edges = (self.length, self.width, self.height)
        inner, outer, total = self.area(0), self.area(wall), 4 * sum(edges)
        if self.mean_area == "geometric":
            return math.sqrt(inner * outer), "√(A₁·A₂), Eq. 2-11"
        match sum(edge < wall / 5 for edge in edges):
            case 0:
                return inner + 0.54 * wall * total + 1.2 * wall**2, "A₁ + 0.54·l·Σe + 1.2·l², Eq. 2-7"
            case 1:
                return inner + 0.465 * wall * total, "A₁ + 0.465·l·Σe, Eq. 2-8"
            case 2:
                area = 2.78 * max(edges) * wall / math.log10(outer / inner)
                return area, "2.78·E·l ÷ log(A₂ ÷ A₁), Eq. 2-9"
        return 0.79 * math.sqrt(inner * outer), "0.79·√(A₁·A₂), Eq. 2-10"

    def faces(self, depths: Sequence[float], cold: bool) -> list[Face]:
        # The equations are for one material. The layers share the whole wall's resistance by their geometric means.
        wall, span = depths[-1], max(self.length, self.width)
        effective, rule = self.effective_area(wall)
        shares = sum((b - a) / math.sqrt(self.area(a) * self.area(b)) for a, b in pairwise(depths))
        correction = shares * effective / wall if wall else 1.0
        # The corners run nearer the air's temperature than the faces do, so the mean surface is not the worst.
        middle = "Middle of the top" if cold else "Middle of the bottom"
        return [
            Face("Whole box", "flat", "vertical", span, self.area, rule, correction),
            Face(
                middle, "flat", "up" if cold else "down", span, lambda depth: 1.0, "Unit area", counted=False
            ),
        ]


Shape = FlatShape | TankShape | SphereShape | BoxShape
