"""The temperatures through a framed assembly, and the coldest place on its inside surface."""

from typing import Annotated

from calc.engine.core.errors import within
from calc.engine.core.measured import Position, Resistance, UValue
from calc.engine.core.results import Figures, Result
from calc.engine.core.schema import Document, about
from calc.engine.model.assembly import Assembly
from calc.engine.model.conditions import Conditions
from calc.engine.section.field import MeshQuality, TemperatureField, quality_of
from calc.engine.section.surface import SurfacePoint, surface_of
from calc.engine.steady.adjustments import adjusted_u
from calc.engine.steady.framed_section import cut_of
from calc.engine.steady.numeric import numeric_2d
from calc.engine.steady.stack import stack_of
from calc.engine.steady.standards import StandardName
from calc.engine.steady.u_value import ILLUSTRATIVE_CONDITIONS


class FramedSectionInput(Document):
    assembly: Assembly
    standard: StandardName = "iso6946"
    conditions: Annotated[Conditions | None, about(description="By default, as `calc/u-value/`.")] = None


class LayerExtent(Figures):
    layer: int  # counted from 0
    start: Position
    end: Position


class FramedSectionResult(Result, kw_only=True):
    u_value: UValue  # that of the method `numeric_2d`
    f_rsi: float
    inside_film: Resistance  # behind f_rsi and the field
    weakest_point: SurfacePoint  # of the inside surface: in winter, the coldest
    mesh: MeshQuality
    layers: tuple[LayerExtent, ...]  # where each lies in y
    field: TemperatureField  # x runs along one spacing, and y inwards from the outer surface


def framed_section(request: FramedSectionInput) -> FramedSectionResult:
    """The temperature field across one spacing of a framed assembly, and its temperature factor f_Rsi."""
    stack = stack_of(request.assembly, request.standard, request.conditions)
    with within("assembly", replacing="method"):
        estimate, cut = numeric_2d(stack), cut_of(stack)
    conditions = request.conditions or ILLUSTRATIVE_CONDITIONS[request.assembly.season]
    surface = surface_of(cut.blocks, cut.solution, stack, conditions)
    return FramedSectionResult(
        u_value=adjusted_u(stack, estimate.resistance),
        f_rsi=surface.f_rsi,
        inside_film=surface.film,
        weakest_point=surface.point,
        mesh=quality_of(cut.solution),
        layers=tuple(LayerExtent(s.resolved.index, s.start, s.end) for s in cut.section_layers),
        field=surface.field,
        warnings=estimate.warnings,
        working=(estimate.working, surface.working),
    )
