"""A solved section as a result: its mesh, its parts and its temperatures."""

import math
from collections.abc import Sequence

import numpy as np

from calc.engine.conduction.mesh import Block, Surround, grid_of
from calc.engine.conduction.solver import Solution
from calc.engine.core.arrays import Array
from calc.engine.core.measured import Conductivity, Position, Share, Temperature
from calc.engine.core.results import Figures

_FIELD_LINES = 80  # about as many as a picture can show


class MeshQuality(Figures):
    cells: int
    error: Share | None  # the most by which the mesh can put the heat flow out; None if that is unbounded
    imbalance: Share  # heat in less heat out


class SectionPart(Figures):
    name: str
    x: Position
    y: Position
    width: Position
    height: Position
    conductivity: Conductivity


class TemperatureField(Figures):
    """`temperatures[i][j]` is at `x[i]`, `y[j]`, and null in the air. Later parts cover earlier ones."""

    parts: tuple[SectionPart, ...]
    x: tuple[Position, ...]
    y: tuple[Position, ...]
    temperatures: tuple[tuple[Temperature | None, ...], ...]


def quality_of(solution: Solution) -> MeshQuality:
    return MeshQuality(solution.mesh.cells, solution.error, solution.imbalance)


def field_of(
    blocks: Sequence[Block], solution: Solution, zero: float = 0, one: float = 1
) -> TemperatureField:
    """Return the field on a thinned mesh, with the solution's 0 and 1 at the temperatures `zero` and `one`."""
    grid, mesh = grid_of(blocks), solution.mesh
    columns, rows = _thinned(mesh.x, grid.x), _thinned(mesh.y, grid.y)
    temperatures = zero + (one - zero) * solution.temperatures[np.ix_(columns, rows)]
    if (in_air := np.isnan(temperatures)).any():
        temperatures = temperatures.astype(object)
        temperatures[in_air] = None
    return TemperatureField(
        tuple(
            SectionPart(b.name, b.left, b.bottom, b.right - b.left, b.top - b.bottom, b.fill)
            for b in blocks
            if not isinstance(b.fill, Surround)
        ),
        tuple(mesh.x[columns].tolist()),
        tuple(mesh.y[rows].tolist()),
        tuple(map(tuple, temperatures.tolist())),
    )


def _thinned(lines: Array, edges: Array) -> np.ndarray:
    every = np.arange(0, len(lines), math.ceil(len(lines) / _FIELD_LINES))
    return np.union1d(every, np.searchsorted(lines, edges))
