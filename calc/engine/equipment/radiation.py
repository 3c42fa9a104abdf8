"""Radiation between two grey surfaces (Wilkes 1950, ch. 2)."""

import math
from typing import Annotated

from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.measured import HeatFlow
from calc.engine.core.results import Result, Step, Working
from calc.engine.core.schema import Document, about, measure
from calc.engine.equipment.insulated import ServiceTemperature
from calc.engine.equipment.shapes import Dimension
from calc.engine.model.material import Emittance
from calc.engine.physics.radiation import effective_emittance, radiant_coefficient

Area = Annotated[float, measure(units.AREA, ge=1e-6, le=1e7)]


class ParallelPlanes(Document, tag="parallel", tag_field="kind"):
    area: Area = 1.0

    def exchange(self, first: float, second: float) -> tuple[float, float, str]:
        """Return the effective emittance, the effective area and their formula."""
        return (
            effective_emittance(first, second),
            self.area,
            f"1 ÷ (1 ÷ {first:g} + 1 ÷ {second:g} − 1), Eq. 2-15",
        )


class EnclosedBody(Document, tag="enclosed", tag_field="kind"):
    area: Annotated[Area, about("Area of the body")] = 1.0
    enclosure_area: Annotated[Area | None, about(description="Leave it out for a large room.")] = None

    def __post_init__(self) -> None:
        if self.enclosure_area and self.enclosure_area < self.area:
            raise InputError("enclosure_area", "out_of_range", "This must be at least the area of the body.")

    def exchange(self, first: float, second: float) -> tuple[float, float, str]:
        ratio = self.area / (self.enclosure_area or math.inf)
        formula = f"1 ÷ (1 ÷ {first:g} + {ratio:.4g} × (1 ÷ {second:g} − 1)), Eq. 2-16"
        return 1 / (1 / first + ratio * (1 / second - 1)), self.area, formula


class FacingSquares(Document, tag="squares", tag_field="kind"):
    side: Dimension
    distance: Dimension
    area_factor: Annotated[
        Annotated[float, measure(units.NUMBER, gt=0, le=1)] | None,
        about(description="Effective over real area. By default, from the view factor."),
    ] = None
    reradiating_walls: Annotated[bool, about("Joined by walls that conduct no heat")] = True

    @property
    def view_factor(self) -> float:
        x = self.side / self.distance
        if x < 0.01:  # the closed form cancels to noise
            return x**2 / math.pi
        root = math.hypot(1, x)
        angles = root * math.atan(x / root) - math.atan(x)
        terms = math.log(root**2 / math.sqrt(1 + 2 * x**2)) + 2 * x * angles
        return 2 * terms / (math.pi * x**2)

    def exchange(self, first: float, second: float) -> tuple[float, float, str]:
        if self.area_factor:  # a factor read off a chart goes with Wilkes's own rule
            return first * second, self.area_factor * self.side**2, f"{first:g} × {second:g}"
        view = self.view_factor
        if self.reradiating_walls:
            factor = (1 + view) / 2
            emittance = 1 / (1 + factor * (1 / first + 1 / second - 2))
            formula = f"1 ÷ (1 + {factor:.4g} × (1 ÷ {first:g} + 1 ÷ {second:g} − 2))"
        else:
            factor, emittance = view, first * second / (1 - view**2 * (1 - first) * (1 - second))
            formula = f"{first:g} × {second:g} ÷ (1 − {view:.4g}² × {1 - first:g} × {1 - second:g})"
        return emittance, factor * self.side**2, f"{formula}; the view factor is {view:.4g}"


class RadiatingSurface(Document):
    temperature: ServiceTemperature
    emittance: Emittance = 0.9


class RadiationInput(Document):
    geometry: Annotated[
        EnclosedBody | ParallelPlanes | FacingSquares,
        about(
            labels={
                "enclosed": "A body in an enclosure",
                "parallel": "Parallel planes",
                "squares": "Facing squares",
            }
        ),
    ]
    first: Annotated[RadiatingSurface, about("First surface, or the body")]
    second: Annotated[RadiatingSurface, about("Second surface, or the enclosure")]


class RadiationResult(Result, kw_only=True):
    heat_flow: HeatFlow  # from the first to the second
    effective_emittance: Annotated[float, measure(units.NUMBER)]
    effective_area: Annotated[float, measure(units.AREA)]


def radiation(request: RadiationInput) -> RadiationResult:
    """The net radiation from one surface to another: parallel planes, an enclosed body, or facing squares."""
    first, second = request.first, request.second
    emittance, area, formula = request.geometry.exchange(first.emittance, second.emittance)
    difference = first.temperature - second.temperature
    flow = area * radiant_coefficient(emittance, first.temperature, second.temperature) * difference
    steps = (
        Step("Effective emittance", formula, units.NUMBER.show(emittance, 4)),
        Step(
            "Heat flow",
            f"{emittance:.4g} × {units.AREA.show(area, 4)} × σ·(T₁⁴ − T₂⁴)",
            units.HEAT_FLOW.show(flow),
        ),
    )
    working = (Working("Radiation", "Wilkes 1950, ch. 2", steps),)
    return RadiationResult(
        heat_flow=flow, effective_emittance=emittance, effective_area=area, working=working
    )
