"""Two finite-volume schemes on one mesh, which bound the dissipation from above and from below.

The dissipation is the integral of λ·|∇θ|², films included. The true field makes it least among all continuous
fields, and the true flux makes the same integral least among all fluxes that balance in every cell. So any such
field overstates the heat flow, and any such flux understates it. Each scheme finds a good one on five-point
links, and then takes the integral exactly, which the links alone overstate.
"""

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from calc.engine.conduction.network import BoundaryConductances, solve_network, totals
from calc.engine.core.arrays import Array, Indices

_LEAST_FILM = 1e-12  # m²·K/W: holds a surface at its air temperature


class Faces(Struct, frozen=True):
    """The cell faces where a solid meets air. Cells and corners are counted along y first."""

    cell: Indices
    corners: Indices  # two rows: one end of every face, and the other
    upright: NDArray[np.bool_]
    length: Array
    depth: Array  # from the face to the centre of its cell
    film: Array
    air: Array  # its temperature


def at_corners(conductivity: Array, dx: Array, dy: Array, faces: Faces) -> tuple[Array, float]:
    """Return the temperatures at the corners of the cells, and the upper bound."""
    columns, rows = conductivity.shape
    along_x, along_y = np.zeros((columns, rows + 1)), np.zeros((columns + 1, rows))
    half_x, half_y = conductivity * (dy / dx / 2), conductivity * (dx / dy / 2)
    along_x[:, :-1] = half_x
    along_x[:, 1:] += half_x
    along_y[:-1] = half_y
    along_y[1:] += half_y
    film = faces.length / np.maximum(faces.film, _LEAST_FILM)
    boundary = BoundaryConductances(
        faces.corners.ravel(), np.concatenate((film, film)) / 2, np.concatenate((faces.air, faces.air))
    )
    field, on_links = solve_network(along_x, along_y, boundary)
    rise = field[1:] - field[:-1]
    twist, (first, second) = rise[:, 1:] - rise[:, :-1], field.ravel()[faces.corners]
    in_cells = ((half_x + half_y) * twist**2).sum() / 3
    in_films = (film * (first - second) ** 2).sum() / 6
    return field, on_links - in_cells - in_films


def at_centres(conductivity: Array, dx: Array, dy: Array, faces: Faces) -> tuple[Array, float]:
    """Return the heat that enters by each face, and the lower bound."""
    with np.errstate(divide="ignore"):
        half_x, half_y = dx / dy / 2 / conductivity, dy / dx / 2 / conductivity
    along_x, along_y = 1 / (half_x[1:] + half_x[:-1]), 1 / (half_y[:, 1:] + half_y[:, :-1])
    film = faces.length / (faces.film + faces.depth / conductivity.ravel()[faces.cell])
    field, on_links = solve_network(along_x, along_y, BoundaryConductances(faces.cell, film, faces.air))
    entering = film * (faces.air - field.ravel()[faces.cell])
    # The heat that turns in each cell, from along x to along y.
    turning = totals(faces.cell, entering * faces.upright, field.size).reshape(field.shape)
    flow = along_x * (field[:-1] - field[1:])
    turning[1:] += flow
    turning[:-1] -= flow
    return entering, on_links + (np.where(conductivity > 0, half_x + half_y, 0) * turning**2).sum() / 3
