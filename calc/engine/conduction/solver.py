"""Solve a section twice on one mesh, and refine it until the two answers agree.

The true heat flow lies between the two, so their mean is the answer and half their difference bounds its error.
"""

import math
from collections.abc import Sequence

import numpy as np
from msgspec import Struct
from msgspec.structs import astuple, replace
from numpy.typing import NDArray

from calc.engine.conduction.mesh import Block, Grid, Surround, graded, grid_of
from calc.engine.conduction.network import totals
from calc.engine.conduction.schemes import Faces, at_centres, at_corners
from calc.engine.core.arrays import Array, Indices

_ACROSS, _UPWARDS = np.array([[-1, 1, 0, 0], [0, 0, -1, 1]])  # to the cell beyond each side
_FIRST_DENSITY = 2.2  # enough for 0.5 % in most steel-stud walls, so that they are solved once


class Solution(Struct, frozen=True):
    mesh: Grid
    temperatures: Array  # at the corners of the cells, [x, y]; NaN in the air
    heat_flow: float  # W/m, from warm to cold
    error: float  # the most by which the mesh can put the heat flow out, as a share of it
    imbalance: float  # heat in less heat out, as a share of the flow
    surface: dict[float, Indices]  # by air temperature: the corners that face it, counted along y first

    def at(self, x: float, y: float) -> float:
        """Return the temperature at a point in a section with no air inside its extent."""
        column = min(max(int(np.searchsorted(self.mesh.x, x)), 1), len(self.mesh.x) - 1)
        sides = [np.interp(y, self.mesh.y, line) for line in self.temperatures[column - 1 : column + 1]]
        return float(np.interp(x, self.mesh.x[column - 1 : column + 1], sides))

    def coldest(self, air_temperature: float) -> tuple[float, float, float]:
        """Return the lowest temperature on the surface that faces this air, and its x and y."""
        nodes = self.surface[air_temperature]
        i, j = np.unravel_index(nodes[self.temperatures.ravel()[nodes].argmin()], self.temperatures.shape)
        return float(self.temperatures[i, j]), float(self.mesh.x[i]), float(self.mesh.y[j])


def solve(blocks: Sequence[Block], tolerance: float, most_cells: int) -> Solution:
    """Refine until the error is within `tolerance`, or the mesh has no more room under `most_cells`."""
    grid = grid_of(blocks)
    density, mesh = fitted(grid, _FIRST_DENSITY, most_cells)
    solution = solve_on(mesh, blocks)
    while solution.error > tolerance:
        # The error falls with the square of the density; aim a little past the tolerance.
        wanted = density * min(1.1 * math.sqrt(solution.error / tolerance), 4)
        density, mesh = fitted(grid, wanted, most_cells)
        finer = solve_on(mesh, blocks) if mesh.cells > solution.mesh.cells else solution
        if density < wanted:
            return min(finer, solution, key=lambda found: found.error)
        solution = finer
    return solution


def fitted(grid: Grid, density: float, most_cells: int) -> tuple[float, Grid]:
    """Return the density nearest to that asked for whose mesh fits, and the mesh. `grid` always fits."""
    mesh = graded(grid, density)
    while mesh.cells > max(most_cells, grid.cells):
        density *= 0.97 * math.sqrt(most_cells / mesh.cells)
        mesh = graded(grid, density)
    return density, mesh


def solve_on(mesh: Grid, blocks: Sequence[Block]) -> Solution:
    """Solve on this one mesh."""
    fills = [*(block.fill for block in blocks), 0.0]  # the extra one is what `NOTHING` indexes
    conductivity = np.array([0.0 if isinstance(fill, Surround) else fill for fill in fills])[mesh.owner]
    faces, block = _faces(mesh, conductivity > 0, fills)
    air, base = faces.air, faces.air.min()
    faces = replace(faces, air=air - base)
    cells = conductivity[1:-1, 1:-1], np.diff(mesh.x)[:, None], np.diff(mesh.y)[None, :]
    corners, most = at_corners(*cells, faces)
    entering, least = at_centres(*cells, faces)

    heat_flow = error = imbalance = 0.0
    if least and (work := (entering * (faces.air - faces.air.max() / 2)).sum()):
        inflows = totals(block, entering, len(blocks))
        passing = np.abs(inflows).sum() / 2
        # Between two temperatures, this is the mean dissipation over their difference.
        heat_flow = passing / abs(work) * (most + least) / 2
        error, imbalance = abs(most - least) / (most + least), abs(inflows.sum()) / passing
    touches = conductivity[1:] + conductivity[:-1]
    temperatures = np.where(touches[:, 1:] + touches[:, :-1] > 0, corners + base, np.nan)
    surface = {temperature: faces.corners[:, air == temperature].ravel() for temperature in set(air.tolist())}
    return Solution(mesh, temperatures, float(heat_flow), float(error), float(imbalance), surface)


def _faces(mesh: Grid, solid: NDArray[np.bool_], fills: list[float | Surround]) -> tuple[Faces, Indices]:
    """Return the faces where a solid meets air, and the block of air at each."""
    airs = np.array([astuple(fill) if isinstance(fill, Surround) else (math.nan,) * 3 for fill in fills])
    is_air = ~np.isnan(airs[:, 0])[mesh.owner]
    beside = np.array([is_air[:-2, 1:-1], is_air[2:, 1:-1], is_air[1:-1, :-2], is_air[1:-1, 2:]])
    side, i, j = np.nonzero(beside & solid[1:-1, 1:-1])  # sides: left, right, below, above
    block = mesh.owner[i + _ACROSS[side] + 1, j + _UPWARDS[side] + 1]
    upright, dx, dy, rows = side < 2, np.diff(mesh.x)[i], np.diff(mesh.y)[j], len(mesh.y) - 1
    corner = (i + (side == 1)) * (rows + 1) + j + (side == 3)
    temperature, upright_film, level_film = airs[block].T
    faces = Faces(
        cell=i * rows + j,
        corners=np.array([corner, corner + np.where(upright, 1, rows + 1)]),
        upright=upright,
        length=np.where(upright, dy, dx),
        depth=np.where(upright, dx, dy) / 2,
        film=np.where(upright, upright_film, level_film),
        air=temperature,
    )
    return faces, block
