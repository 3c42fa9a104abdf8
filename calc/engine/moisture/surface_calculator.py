"""The check of the inside surface on its own, at one set of conditions."""

from itertools import accumulate
from typing import Annotated

from msgspec.structs import replace

from calc.engine.core.measured import Share, Temperature, Thickness
from calc.engine.core.results import Figures, Result
from calc.engine.core.schema import Document, about
from calc.engine.model.assembly import Assembly
from calc.engine.model.conditions import AirState, Conditions
from calc.engine.model.material import Conductivity
from calc.engine.moisture.air import one_period
from calc.engine.moisture.surface import (
    SurfaceCheck,
    surface_check,
    surface_warnings,
    surface_working,
    with_sheltered_film,
)
from calc.engine.physics.psychrometrics import saturation_pressure
from calc.engine.steady.stack import stack_of
from calc.engine.steady.standards import StandardName


class SurfaceInput(Document):
    assembly: Assembly
    conditions: Annotated[Conditions, about(description="The outside humidity is not needed.")]
    insulation_conductivity: Annotated[Conductivity | None, about(description="Of insulation to add.")] = None
    standard: StandardName = "iso6946"


class WettingPoint(Figures):
    """A face between the framing, and the indoor humidity that wets it if room air gets there."""

    position: Thickness  # from the outermost face that counts
    temperature: Temperature
    wetting_humidity: Share


class SurfaceResult(Result, kw_only=True):
    surface: SurfaceCheck
    thickness_against_condensation: Thickness | None
    thickness_against_mould: Thickness | None
    interfaces: tuple[WettingPoint, ...]  # outermost first


def check_surface(request: SurfaceInput) -> SurfaceResult:
    """Condensation and mould on the inside surface, the humidity that brings them, and the insulation that prevents them.

    No vapour data are needed. The inside film is 0.25 m²·K/W unless the assembly has its own.
    """
    conditions = request.conditions
    stack = stack_of(request.assembly, request.standard, conditions)
    period = one_period(replace(conditions, outside=AirState(conditions.outside.temperature, 0)), 0)
    check = surface_check(stack, period, conductivity=request.insulation_conductivity)
    room = saturation_pressure(conditions.inside.temperature)
    positions = accumulate((resolved.layer.depth for resolved in stack.layers), initial=0.0)
    faces = zip(positions, with_sheltered_film(stack).temperatures(conditions), strict=True)

    def thickness(resistance: float | None) -> float | None:
        conductivity = request.insulation_conductivity
        return None if resistance is None or conductivity is None else resistance * conductivity

    return SurfaceResult(
        surface=check,
        thickness_against_condensation=thickness(check.resistance_against_condensation),
        thickness_against_mould=thickness(check.resistance_against_mould),
        interfaces=tuple(WettingPoint(x, t, min(saturation_pressure(t) / room, 1.0)) for x, t in faces),
        warnings=tuple(surface_warnings(check)),
        working=(surface_working(check),),
    )
