"""One length of pipe, in air or in the ground."""

import math
from collections.abc import Sequence
from typing import Annotated, Literal

from msgspec import Meta

from calc.engine.core import limits, units
from calc.engine.core.errors import InputError, within
from calc.engine.core.measured import LinearHeatFlow, Thickness
from calc.engine.core.messages import sentence
from calc.engine.core.schema import Noun, about, measure
from calc.engine.economics.money import PRICE_PER_LENGTH
from calc.engine.equipment.analysis import InsulatedResult, analyse
from calc.engine.equipment.balance import Coefficient, LayerState, solve_as_given
from calc.engine.equipment.goals import PipeGoal
from calc.engine.equipment.insulated import STEEL_EMITTANCE, Conductor, Insulated, InsulationLayer
from calc.engine.equipment.sections import Sections
from calc.engine.equipment.shapes import Face, cylinder
from calc.engine.equipment.sizes import DIAMETERS, NominalSize, nominal_sections, real_thickness
from calc.engine.equipment.sizing import SizeRow
from calc.engine.equipment.working import PER_LENGTH

_COPPER_EMITTANCE = 0.45  # tarnished: this reproduces ASHRAE Table 12

LinearCost = Annotated[float, measure(PRICE_PER_LENGTH)]


class PipeLayer(InsulationLayer, kw_only=True):
    nominal: Annotated[bool, about("The thickness is a nominal inch size")] = False


class Burial(Conductor, kw_only=True):
    """The soil. The ambient temperature is then the undisturbed ground's."""

    depth: Annotated[float, measure(units.LENGTH, gt=0, le=100), about("Depth to the centre")]


class Pipe(Insulated, kw_only=True):
    nominal_size: Annotated[NominalSize | None, about(labels={name: name for name in DIAMETERS})] = None
    outer_diameter: Annotated[
        Annotated[float, measure(units.THICKNESS, ge=0.0001, le=20)] | None,
        about(description="Of the bare pipe."),
    ] = None
    orientation: Literal["horizontal", "vertical"] = "horizontal"
    insulation: Annotated[
        tuple[PipeLayer, ...],
        Meta(max_length=limits.LAYERS),
        about(description="From the pipe outwards.", row=Noun("Insulation", "insulation")),
    ] = ()
    burial: Annotated[Burial | None, about("Buried")] = None

    def __post_init__(self) -> None:
        if not self.nominal_size and not self.outer_diameter:
            raise InputError("outer_diameter", "required", "Give a diameter, or choose a nominal size.")
        if self.nominal_size and self.outer_diameter:
            raise InputError("outer_diameter", "conflict", "Give a diameter or a nominal size, not both.")
        if self.burial and self.orientation == "vertical":
            raise InputError("orientation", "conflict", "A buried pipe must be horizontal.")
        super().__post_init__()

    @property
    def diameter(self) -> float:
        return self.outer_diameter or DIAMETERS[str(self.nominal_size)]

    @property
    def stripped_emittance(self) -> float:
        is_copper = str(self.nominal_size).startswith("Copper")
        return self.bare_emittance or (_COPPER_EMITTANCE if is_copper else STEEL_EMITTANCE)

    @property
    def is_buried(self) -> bool:
        return self.burial is not None

    def is_nominal(self, layer: int) -> bool:
        return self.insulation[layer].nominal

    def real_thicknesses(self, stated: Sequence[float]) -> list[float]:
        real: list[float] = []
        for index, thickness in enumerate(stated):
            with within(f"insulation.{index}"):
                is_section = thickness and self.is_nominal(index)
                real.append(
                    real_thickness(self.diameter + 2 * sum(real), thickness) if is_section else thickness
                )
        return real

    def sections(self, stated: Sequence[float], layer: int) -> Sections:
        if not stated[layer] or not self.is_nominal(layer):
            return super().sections(stated, layer)
        return nominal_sections(self.diameter + 2 * sum(self.real_thicknesses(stated[:layer])), stated[layer])

    def fixed_film(self, depth: float) -> float | None:
        """The soil acts as one: a cylinder under an isothermal plane, with a given ground film as extra cover."""
        given, radius = self.ambient.film_coefficient, self.diameter / 2 + depth
        if not self.burial:
            return given
        if self.burial.depth <= radius * 1.001:
            message = sentence(
                "The pipe would break the surface: its centre must lie deeper than {radius}.",
                radius=units.LENGTH.show(radius),
            )
            raise InputError("burial.depth", "too_shallow", message)
        soil = self.burial.conductivity_between(self.ambient.temperature, self.ambient.temperature)
        cover = self.burial.depth + (soil / given if given else 0)
        return soil / (radius * math.acosh(cover / radius))

    def faces(self, depths: Sequence[float]) -> list[Face]:
        return [cylinder("Pipe", self.orientation, self.diameter, 1.0)]


class PipeInput(Pipe, kw_only=True):
    sizing: PipeGoal = None


class PipeSizeRow(SizeRow):
    heat_flow: LinearHeatFlow
    outlay: LinearCost | None
    yearly_cost: LinearCost | None
    life_cycle_cost: LinearCost | None


class PipeResult(InsulatedResult, kw_only=True):
    heat_flow: LinearHeatFlow
    bare_heat_flow: LinearHeatFlow
    outer_diameter: Thickness  # of the bare pipe
    layers: tuple[LayerState, ...]
    film_coefficient: Coefficient | None  # null if it is buried
    critical_radius: Thickness | None
    by_thickness: tuple[PipeSizeRow, ...]


def pipe(request: PipeInput) -> PipeResult:
    """The heat flow and the temperatures of a bare, insulated or buried pipe. A gain is negative.

    With `sizing` it also tries each size of one layer, and picks the one that meets the goal.
    """
    balance = solve_as_given(request)
    (face,) = balance.faces
    return PipeResult(
        outer_diameter=request.diameter,
        layers=face.layers,
        film_coefficient=None if request.burial else face.film_coefficient,
        critical_radius=None if request.burial else face.critical_radius,
        **analyse(request, balance, request.sizing, PER_LENGTH, PipeSizeRow),
    )
