"""Any section that can be drawn as rectangles (ISO 10211)."""

from collections.abc import Iterator
from itertools import combinations
from typing import Annotated, Literal

import numpy as np
from msgspec import Meta

from calc.engine.conduction.accuracy import mesh_cautions, mesh_steps
from calc.engine.conduction.mesh import NOTHING, SNAP, Block, Grid, Surround, graded, grid_of
from calc.engine.conduction.solver import Solution, fitted, solve, solve_on
from calc.engine.core import limits, units
from calc.engine.core.errors import InputError
from calc.engine.core.measured import LinearHeatFlow, Temperature
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice, Result, Step, Working
from calc.engine.core.schema import Document, Name, Noun, about, measure
from calc.engine.model.conditions import Temperature as GivenTemperature
from calc.engine.model.material import Conductivity
from calc.engine.section.field import MeshQuality, TemperatureField, field_of

Coordinate = Annotated[float, measure(units.THICKNESS, ge=-100, le=100)]
Extent = Annotated[float, measure(units.THICKNESS, ge=0.00001, le=100)]
_SIDES = {"top": "top", "bottom": "bottom", "left": "left", "right": "right"}  # as messages call them
_OPPOSITES = ({"left", "right"}, {"top", "bottom"})
_STEADY_PROBES = 0.001  # of the range of the boundary temperatures
_PROBE_DENSITY = 3.0


class Rectangle(Document):
    """Placed by its lower left corner, with y upwards."""

    x: Coordinate
    y: Coordinate
    width: Extent
    height: Extent
    conductivity: Conductivity
    name: Name = ""


class Boundary(Document):
    """The air along one side of the section."""

    side: Literal["top", "bottom", "left", "right"]
    temperature: GivenTemperature
    resistance: Annotated[float, measure(units.RESISTANCE, ge=0, le=10), about("Surface resistance")] = 0.0


class SectionInput(Document):
    rectangles: Annotated[
        tuple[Rectangle, ...],
        Meta(min_length=1, max_length=1000),
        about(
            description="Together they fill a rectangle. Later ones cover earlier ones.",
            row=Noun("Rectangle", "rectangle"),
        ),
    ]
    boundaries: Annotated[
        tuple[Boundary, ...],
        Meta(min_length=1, max_length=4),
        about(description="No heat crosses the other sides.", row=Noun("Boundary", "boundary")),
    ]
    probes: Annotated[
        tuple[tuple[Annotated[Coordinate, about("x")], Annotated[Coordinate, about("y")]], ...],
        Meta(max_length=1000),
        about(description="Points whose temperature is wanted.", row=Noun("Probe", "probe")),
    ] = ()
    tolerance: Annotated[
        float, measure(units.FRACTION, ge=0.0001, le=0.05), about(description="On the heat flow.")
    ] = 0.002

    def __post_init__(self) -> None:
        sides = [boundary.side for boundary in self.boundaries]
        for index, side in enumerate(sides):
            if side in sides[:index]:
                raise InputError(
                    f"boundaries.{index}.side",
                    "conflict",
                    sentence("The {side} side is given twice.", side=_SIDES[side]),
                )


class SectionResult(Result, kw_only=True):
    heat_flow: LinearHeatFlow | None  # warm to cold; None if unbounded
    probe_temperatures: tuple[Temperature, ...]
    probe_change: Annotated[float, measure(units.TEMPERATURE_DIFFERENCE)]  # the most, from a coarser mesh
    mesh: MeshQuality
    field: TemperatureField


def section(request: SectionInput) -> SectionResult:
    """Steady heat flow and temperatures in a section made of rectangles, per metre of its length.

    The mesh is refined until the heat flow is certain to within `tolerance`, and the probes have settled.
    """
    blocks = [
        Block(r.x, r.y, r.x + r.width, r.y + r.height, r.conductivity, r.name) for r in request.rectangles
    ]
    grid = _checked_grid(blocks, request)
    blocks += [_air(boundary, grid) for boundary in request.boundaries]
    unbounded = list(_unbounded_corners(request))
    probed, change = _converged_probes(blocks, request)
    solution = probed
    if not unbounded and probed.error > request.tolerance:
        solution = solve(blocks, request.tolerance, limits.SECTION_CELLS)
    heat_flow = None if unbounded else solution.heat_flow
    warnings = unbounded or list(mesh_cautions(solution, request.tolerance))
    if change > _probe_tolerance(request):
        moved = units.TEMPERATURE_DIFFERENCE.show(change)
        warnings.append(
            Notice(
                "probes_unsettled",
                sentence("On the finest mesh allowed, a probe still moved {change}.", change=moved),
            )
        )
    steps = () if unbounded else tuple(mesh_steps(solution))
    flow = Step(
        "Heat flow", "", "unbounded" if heat_flow is None else units.LINEAR_HEAT_FLOW.show(heat_flow, 4)
    )
    finest = max(solution, probed, key=lambda found: found.mesh.cells)
    return SectionResult(
        heat_flow=heat_flow,
        probe_temperatures=tuple(finest.at(*probe) for probe in request.probes),
        probe_change=change,
        mesh=MeshQuality(solution.mesh.cells, None if unbounded else solution.error, solution.imbalance),
        field=field_of(blocks, finest),
        warnings=tuple(warnings),
        working=(Working("Conduction in two dimensions", "Finite volumes, after ISO 10211", (*steps, flow)),),
    )


def _checked_grid(blocks: list[Block], request: SectionInput) -> Grid:
    grid, show = grid_of(blocks), units.THICKNESS.show
    cells = grid.cells if grid.cells > limits.SECTION_CELLS else graded(grid, 1).cells
    if cells > limits.SECTION_CELLS:
        message = sentence(
            "These edges need a mesh of {cells:,} cells or more, and the limit is {limit:,}.",
            cells=cells,
            limit=limits.SECTION_CELLS,
        )
        raise InputError("rectangles", "too_large", message)
    if len(uncovered := np.argwhere(grid.owner[1:-1, 1:-1] == NOTHING)):
        i, j = uncovered[0]
        message = sentence(
            "Nothing covers x {left} to {right}, y {bottom} to {top}. Together they must fill a rectangle.",
            left=show(grid.x[i], 6),
            right=show(grid.x[i + 1], 6),
            bottom=show(grid.y[j], 6),
            top=show(grid.y[j + 1], 6),
        )
        raise InputError("rectangles", "gap", message)
    left, bottom, right, top = grid.x[0], grid.y[0], grid.x[-1], grid.y[-1]
    for index, (x, y) in enumerate(request.probes):
        if not (left - SNAP <= x <= right + SNAP and bottom - SNAP <= y <= top + SNAP):
            message = sentence(
                "This point must lie in the section: x {left} to {right}, y {bottom} to {top}.",
                left=show(left),
                right=show(right),
                bottom=show(bottom),
                top=show(top),
            )
            raise InputError(f"probes.{index}", "out_of_range", message)
    return grid


def _air(boundary: Boundary, grid: Grid) -> Block:
    left, bottom, right, top = grid.x[0], grid.y[0], grid.x[-1], grid.y[-1]
    corners = {
        "left": (left - 1, bottom, left, top),
        "right": (right, bottom, right + 1, top),
        "bottom": (left, bottom - 1, right, bottom),
        "top": (left, top, right, top + 1),
    }
    return Block(
        *corners[boundary.side], Surround(boundary.temperature, boundary.resistance, boundary.resistance)
    )


def _unbounded_corners(request: SectionInput) -> Iterator[Notice]:
    for a, b in combinations(request.boundaries, 2):
        if (
            a.temperature != b.temperature
            and a.resistance + b.resistance < 1e-9
            and {a.side, b.side} not in _OPPOSITES
        ):
            yield Notice(
                "unbounded_heat_flow",
                sentence(
                    "The {first} and {second} sides meet at different temperatures with no surface "
                    "resistance, so the heat flow at that corner has no limit. The temperatures elsewhere "
                    "hold.",
                    first=_SIDES[a.side],
                    second=_SIDES[b.side],
                ),
            )


def _probe_tolerance(request: SectionInput) -> float:
    temperatures = [boundary.temperature for boundary in request.boundaries]
    return _STEADY_PROBES * (max(temperatures) - min(temperatures))


def _converged_probes(blocks: list[Block], request: SectionInput) -> tuple[Solution, float]:
    """Double the cells until no probe moves. Return the last solution, and the most that one moved."""
    grid = grid_of(blocks)
    density, mesh = fitted(grid, _PROBE_DENSITY, limits.SECTION_CELLS // 4)
    solution, change = solve_on(mesh, blocks), 0.0
    while request.probes:
        wanted, coarser = density * 1.5, solution
        density, mesh = fitted(grid, wanted, limits.SECTION_CELLS)
        solution = solve_on(mesh, blocks)
        change = max(abs(solution.at(*probe) - coarser.at(*probe)) for probe in request.probes)
        if change <= _probe_tolerance(request) or 2 * mesh.cells > limits.SECTION_CELLS:
            break
    return solution, change
