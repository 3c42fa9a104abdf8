"""The linear transmittance ψ and the temperature factor of a junction between assemblies (ISO 10211)."""

from collections.abc import Iterator
from typing import Annotated

from calc.engine.conduction.accuracy import mesh_cautions, mesh_steps
from calc.engine.conduction.mesh import grid_of
from calc.engine.conduction.solver import Solution, solve
from calc.engine.core import limits, units
from calc.engine.core.errors import InputError, within
from calc.engine.core.measured import LinearTransmittance
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice, Result, Step, Working
from calc.engine.core.schema import Document, about
from calc.engine.model.assembly import Assembly
from calc.engine.model.conditions import Conditions
from calc.engine.section.field import MeshQuality, TemperatureField, quality_of
from calc.engine.section.junction_types import Detail
from calc.engine.section.layouts import JunctionElement, Layout, element_of, layout_of
from calc.engine.section.surface import SurfacePoint, surface_of
from calc.engine.steady.designed import settings_of
from calc.engine.steady.framed_section import has_thickness
from calc.engine.steady.methods import Method, transmittance
from calc.engine.steady.standards import StandardName
from calc.engine.steady.u_value import ILLUSTRATIVE_CONDITIONS

_TOLERANCE = 0.002
_MOST_CELLS = min(40_000, limits.SECTION_CELLS)


class JunctionInput(Document):
    wall: Annotated[Assembly, about(description="One that you have saved, or a starter.")]
    detail: Annotated[Detail, about("Junction")]
    standard: StandardName = "iso6946"
    conditions: Annotated[Conditions | None, about(description="By default, 20 °C in and 0 °C out.")] = None
    method: Annotated[
        Method | None,
        about("Framing method", "Of the wall. By default, the headline method.", automatic=True),
    ] = None


class JunctionResult(Result, kw_only=True):
    psi_inside: LinearTransmittance  # for areas measured between the inside surfaces of each room
    psi_outside: LinearTransmittance  # for areas measured over the outside
    psi_error: LinearTransmittance  # the most that the mesh adds to either
    coupling: LinearTransmittance  # L2D: the heat flow through the whole model, per degree
    f_rsi: float
    weakest_point: SurfacePoint  # of the inside surface: in winter, the coldest
    mesh: MeshQuality
    field: TemperatureField  # with the inside film that f_rsi is found with


def junction(request: JunctionInput) -> JunctionResult:
    """The linear transmittance ψ and temperature factor f_Rsi of a corner, floor edge, balcony or parapet."""

    def adjoining(field: str, assembly: Assembly) -> JunctionElement:
        """A floor or roof keeps its own settings."""
        with within(f"detail.{field}", replacing="assembly"):
            return element_of(transmittance(assembly, *settings_of(assembly, request.standard)))

    with within("wall", replacing="assembly"):
        wall = element_of(transmittance(request.wall, request.standard, request.conditions, request.method))
    layout = layout_of(wall, request.detail, adjoining)
    if grid_of(layout.blocks).cells > _MOST_CELLS / 4:
        raise InputError(
            "detail",
            "too_large",
            sentence("So many layers need a mesh past the limit of {limit:,} cells.", limit=_MOST_CELLS),
        )
    solution = solve(layout.blocks, _TOLERANCE, _MOST_CELLS)
    conditions = request.conditions or ILLUSTRATIVE_CONDITIONS["winter"]
    surface = surface_of(layout.blocks, solution, wall.stack, conditions)
    inside = solution.heat_flow - sum(flank.u_value * flank.inside for flank in layout.flanks)
    outside = solution.heat_flow - sum(flank.u_value * flank.outside for flank in layout.flanks)
    return JunctionResult(
        psi_inside=inside,
        psi_outside=outside,
        psi_error=solution.error * solution.heat_flow,
        coupling=solution.heat_flow,
        f_rsi=surface.f_rsi,
        weakest_point=surface.point,
        mesh=quality_of(solution),
        field=surface.field,
        warnings=(*mesh_cautions(solution, _TOLERANCE), *_cautions(layout)),
        working=(
            Working(
                "Linear transmittance", "After ISO 10211", tuple(_steps(layout, solution, inside, outside))
            ),
            surface.working,
        ),
    )


def _cautions(layout: Layout) -> Iterator[Notice]:
    stacks = [element.stack for element in layout.elements]
    if any(stack.framed for stack in stacks):
        yield Notice(
            "framing_spread",
            "Framed layers enter as uniform ones that lose as much heat. Extra studs, plates and fixings at the "
            "junction are not drawn, and the surface is colder at a member than f_Rsi shows.",
        )
    if any(
        not has_thickness(section_layer.resolved)
        for element in layout.elements
        for section_layer in element.section_layers
    ):
        yield Notice(
            "no_thickness", "A rated layer with no thickness is drawn as a thin sheet. Give its thickness."
        )
    if any(stack.vented is not None for stack in stacks):
        yield Notice(
            "ventilated_space",
            "A ventilated space and all outside it count as a surface resistance, so outside dimensions run to "
            "the face of the layer behind it.",
        )


def _steps(layout: Layout, solution: Solution, inside: float, outside: float) -> Iterator[Step]:
    psi, u, length = units.LINEAR_TRANSMITTANCE, units.U_VALUE, units.LENGTH
    yield from (Step(label, value, "") for label, value in layout.notes)
    yield from mesh_steps(solution)
    yield Step("Coupling L2D", "heat flow through the model, per degree", psi.show(solution.heat_flow, 4))
    for flank in layout.flanks:
        yield Step(f"{flank.name}: U", "with framing, without corrections", u.show(flank.u_value, 4))
    for label, lengths, value in (
        ("ψ by inside dimensions", [flank.inside for flank in layout.flanks], inside),
        ("ψ by outside dimensions", [flank.outside for flank in layout.flanks], outside),
    ):
        terms = (
            f"{u.number(flank.u_value, 4)} × {length.show(extent, 4)}"
            for flank, extent in zip(layout.flanks, lengths, strict=True)
        )
        yield Step(label, " − ".join((psi.number(solution.heat_flow, 4), *terms)), psi.show(value))
