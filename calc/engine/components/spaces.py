"""Unheated spaces: heat flow in series through unequal areas."""

from collections.abc import Iterable
from itertools import accumulate
from typing import Annotated

from msgspec import Meta

from calc.engine.components.air import air_heat_capacity
from calc.engine.components.quantities import GivenAirChanges, GivenArea, GivenU
from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.measured import HeatFlow, HeatLossCoefficient, Resistance, Share, Temperature, UValue
from calc.engine.core.results import Result, Step, Working
from calc.engine.core.schema import Document, Name, Noun, about, measure
from calc.engine.model.conditions import AirTemperature


class SpaceSurface(Document, kw_only=True):
    name: Name = ""
    area: GivenArea
    u_value: GivenU


_Surface = Annotated[SpaceSurface, about("Surface")]
_Surfaces = Annotated[
    tuple[_Surface, ...], Meta(min_length=1, max_length=50), about(row=Noun("Surface", "surface"))
]


def _conductance(surfaces: Iterable[SpaceSurface]) -> float:
    return sum(surface.area * surface.u_value for surface in surfaces)


class UnheatedSpace(Document, kw_only=True):
    """An attic, a garage or a porch."""

    name: Name = ""
    surfaces: Annotated[_Surfaces, about("Surfaces to outdoors")]
    volume: Annotated[float, measure(units.VOLUME, ge=0, le=1e7)] = 0.0
    air_changes_per_hour: Annotated[GivenAirChanges, about("Air changes", "With outdoor air.")] = 0.0

    def __post_init__(self) -> None:
        if self.air_changes_per_hour and not self.volume:
            raise InputError("volume", "required", "Air changes need the volume of the space.")

    def conductance(self, elevation: float) -> float:
        """Return the heat lost to outdoors [W/K]."""
        draught = air_heat_capacity(elevation) * self.volume * self.air_changes_per_hour
        return _conductance(self.surfaces) + draught


class UnheatedSpaceInput(Document, kw_only=True):
    inner: Annotated[_Surfaces, about("Surfaces from the heated rooms")]
    between: Annotated[
        tuple[_Surface, ...],
        Meta(max_length=10),
        about(
            "Further layers in series",
            "Crossed in turn before the space, such as a floor over the ceiling.",
            row=Noun("Surface", "surface"),
        ),
    ] = ()
    space: UnheatedSpace
    inside_temperature: AirTemperature = 20.0
    outside_temperature: AirTemperature = 0.0


class UnheatedSpaceResult(Result, kw_only=True):
    u_value: UValue  # inside to outdoors, on the inner area
    r_total: Resistance
    heat_loss_coefficient: HeatLossCoefficient
    heat_loss: HeatFlow
    temperature: Temperature  # of the space
    reduction_factor: Share  # the loss, as a share of that with outdoor air beyond the inner surfaces


def unheated_space(request: UnheatedSpaceInput) -> UnheatedSpaceResult:
    """The heat lost through an attic or another unheated space, and its temperature. Sun is left out."""
    inner = _conductance(request.inner)
    stages = [
        ("Inner surfaces", inner),
        *((f"Layer {n}", _conductance([layer])) for n, layer in enumerate(request.between, 1)),
        ("Outer surfaces and air", request.space.conductance(0.0)),
    ]
    *_, to_space, total = accumulate(1 / conductance for _, conductance in stages)  # K/W
    area = sum(surface.area for surface in request.inner)
    loss = (request.inside_temperature - request.outside_temperature) / total
    temperature = request.inside_temperature - loss * to_space
    steps = (
        *(Step(label, "Σ U·A", units.HEAT_LOSS_COEFFICIENT.show(h)) for label, h in stages),
        Step(
            "R on the inner area",
            f"{units.AREA.show(area)} × Σ 1 / (U·A)",
            units.RESISTANCE.show(area * total),
        ),
        Step("The space", "inside, less the drop up to it", units.TEMPERATURE.show(temperature)),
    )
    return UnheatedSpaceResult(
        u_value=1 / (area * total),
        r_total=area * total,
        heat_loss_coefficient=1 / total,
        heat_loss=loss,
        temperature=temperature,
        reduction_factor=1 / (total * inner),
        working=(
            Working("Series flow through unequal areas", "ASHRAE 1981 Fundamentals, ch. 23, Eq 8", steps),
        ),
    )
