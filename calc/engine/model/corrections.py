"""What a layer can declare beyond its plain resistance: gaps, fasteners, rain and a taper (ISO 6946)."""

import math
from typing import Annotated, Literal

from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.schema import Document, about, measure
from calc.engine.core.units.quantity import Quantity
from calc.engine.model.framing import Size
from calc.engine.model.material import Conductivity

PER_AREA = Quantity("a count per area", "1/m²", "1/ft²")
SMALL_AREA = Quantity("area", "m²", "in²", metric="mm²", slips=("mm²",))
RAINFALL = Quantity("rainfall", "mm/d", "in/d")

AirGaps = Annotated[
    Literal["none", "through", "circulating"],
    about(
        "Air gaps in the insulation",
        labels={
            "none": "None",
            "through": "Gaps through the layer",
            "circulating": "Air circulates round it",
        },
    ),
]
_Chi = Annotated[float, measure(units.HEAT_LOSS_COEFFICIENT, ge=0, le=1), about("Or declared χ")]


class Fasteners(Document):
    """Wall ties or screws through a layer: their size and conductivity, or a declared χ."""

    count: Annotated[float, measure(PER_AREA, gt=0, le=200), about("Number")]
    area: Annotated[float, measure(SMALL_AREA, gt=0, le=0.01), about("Cross-section of one")] | None = None
    conductivity: Conductivity | None = None
    length: Annotated[Size, about("Length within the layer", "Only for a recessed fastener.")] | None = None
    chi: _Chi | None = None

    def __post_init__(self) -> None:
        if self.chi is None and not (self.area and self.conductivity):
            missing = "conductivity" if self.area else "area"
            raise InputError(missing, "required", "Give the cross-section and the conductivity, or χ.")


class InvertedRoof(Document):
    """Rain that runs under insulation laid above the waterproofing."""

    rainfall_mm_per_day: Annotated[
        float,
        measure(RAINFALL, ge=0, le=50, fixed_unit=True),
        about("Rainfall", "The mean of the heating season."),
    ]
    drainage_factor: Annotated[
        float,
        measure(units.NUMBER, ge=0, le=1),
        about("Factor f·x", "In W·d/(m²·K·mm). Typically 0.04 for butt-jointed boards under gravel."),
    ] = 0.04


SHAPES = {
    "rectangle": "Rectangle",
    "thickest_at_apex": "Triangle, thickest at its apex",
    "thinnest_at_apex": "Triangle, thinnest at its apex",
    "three_thicknesses": "Triangle with three thicknesses",
}
_MiddleRise = Annotated[Size, about(description="At the third corner, for three thicknesses.")]


class Taper(Document):
    """A wedge on top of the layer's own thickness, which is then its thinnest."""

    rise: Annotated[Size, about(description="The extra thickness at the thickest point.")]
    shape: Annotated[
        Literal["rectangle", "thickest_at_apex", "thinnest_at_apex", "three_thicknesses"],
        about("Shape in plan", labels=SHAPES),
    ] = "rectangle"
    middle_rise: _MiddleRise | None = None

    def __post_init__(self) -> None:
        if self.shape == "three_thicknesses" and not 0 < (self.middle_rise or 0) < self.rise * 0.999:
            raise InputError("middle_rise", "out_of_range", "Give a middle rise between zero and the rise.")

    def u_value(self, base: float, conductivity: float) -> float:
        """Return the mean U over the shape, where `base` is the total resistance at the thinnest point.

        Each formula is the mean of 1/(base + R) over the area, as the wedge's R rises evenly from 0 to `wedge`.
        """
        wedge = self.rise / conductivity
        growth = math.log1p(wedge / base)
        if wedge < 1e-5 * base:  # the formulas cancel to noise, and the wedge is nothing
            return 1 / base
        if self.shape == "rectangle":
            return growth / wedge
        if self.shape == "thickest_at_apex":
            return 2 / wedge * ((1 + base / wedge) * growth - 1)
        if self.shape == "thinnest_at_apex":
            return 2 / wedge * (1 - base / wedge * growth)
        middle = (self.middle_rise or 0) / conductivity
        to_middle = math.log1p(middle / base)
        terms = base * middle * growth - base * wedge * to_middle + middle * wedge * (growth - to_middle)
        return 2 * terms / (middle * wedge * (wedge - middle))
