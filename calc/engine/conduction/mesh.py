"""Overlapping rectangles as a grid, and the meshes graded from it."""

import math
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np
from msgspec import Struct

from calc.engine.core.arrays import Array, Indices

SNAP = 1e-8  # m: edges closer than this are one edge
NOTHING = -1


class Surround(Struct, frozen=True):
    """Air at one temperature, behind a surface resistance."""

    temperature: float
    upright_film: float  # on the faces that run along y
    level_film: float  # on those that run along x


class Block(Struct, frozen=True):
    """A rectangle of air, or of a solid given by its conductivity. Later blocks cover earlier ones."""

    left: float
    bottom: float
    right: float
    top: float
    fill: float | Surround
    name: str = ""


class Grid(Struct, frozen=True):
    """Lines across the extent of the solids, and the block that fills each cell.

    `owner` is indexed [x, y] and has one more cell on every side, for what lies beyond. A face that
    meets `NOTHING` is adiabatic.
    """

    x: Array
    y: Array
    owner: Indices

    @property
    def cells(self) -> int:
        return (len(self.x) - 1) * (len(self.y) - 1)


def grid_of(blocks: Sequence[Block]) -> Grid:
    """Return the coarsest grid that holds every edge."""
    solids = [block for block in blocks if not isinstance(block.fill, Surround)]
    x = _lines((e for b in solids for e in (b.left, b.right)), (e for b in blocks for e in (b.left, b.right)))
    y = _lines((e for b in solids for e in (b.bottom, b.top)), (e for b in blocks for e in (b.bottom, b.top)))
    owner = np.full((len(x) + 1, len(y) + 1), NOTHING, dtype=np.intp)
    for index, block in enumerate(blocks):
        owner[_covered(x, block.left, block.right), _covered(y, block.bottom, block.top)] = index
    return Grid(np.array(x), np.array(y), owner)


def _lines(solid_edges: Iterable[float], edges: Iterable[float]) -> list[float]:
    first, *_, last = sorted(solid_edges)
    lines = [first]
    for edge in sorted(edges):
        if lines[-1] + SNAP < edge <= last:
            lines.append(edge)
    return lines


def _covered(lines: list[float], low: float, high: float) -> slice:
    return slice(
        bisect_right(lines, low + SNAP / 2), bisect_right(lines, high + SNAP / 2) + (high > lines[-1] + SNAP)
    )


def graded(grid: Grid, density: float) -> Grid:
    """Subdivide `grid`. Cells grow away from each of its lines, by a factor of e in `density` cells."""
    # Heat turns a corner within a distance like the section's thickness, however wide the parts are.
    reach = min(grid.x[-1] - grid.x[0], grid.y[-1] - grid.y[0]) / 16
    x, columns = _graded_axis(grid.x.tolist(), reach, density)
    y, rows = _graded_axis(grid.y.tolist(), reach, density)
    return Grid(x, y, grid.owner.repeat(columns, 0).repeat(rows, 1))


def _graded_axis(edges: list[float], reach: float, density: float) -> tuple[Array, list[int]]:
    """Return the lines, and the number of cells that each old one has become.

    A cell's size is in proportion to its distance from the nearer edge, plus that edge's own scale.
    """
    widths = [high - low for low, high in pairwise(edges)]
    scales = [min(4 * min(beside), reach) / density for beside in pairwise([widths[0], *widths, widths[-1]])]
    lines, counts = [edges[0]], [1]
    for (low, high), (first, last) in zip(pairwise(edges), pairwise(scales), strict=True):
        middle = min(max((high - low + last - first) / 2, 0), high - low)
        rising = math.log1p(middle / first)
        total = rising + math.log1p((high - low - middle) / last)
        count = math.ceil(total * density)
        for step in range(1, count):
            at = total * step / count
            lines.append(
                low + first * math.expm1(at) if at < rising else high - last * math.expm1(total - at)
            )
        lines.append(high)
        counts.append(count)
    return np.array(lines), [*counts, 1]
