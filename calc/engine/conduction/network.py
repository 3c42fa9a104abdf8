"""A rectangular network of conductances, tied to the air at some of its nodes."""

import numpy as np
from msgspec import Struct

from calc.engine.core.arrays import Array, Indices

_WIDEST_BAND = 112  # nodes: it holds any framed section. Beyond it a sparse factorisation is smaller


class BoundaryConductances(Struct, frozen=True):
    """Conductances from nodes, counted along y first, to air at known temperatures."""

    node: Indices
    conductance: Array
    temperature: Array


def totals(owners: Indices, amounts: Array, count: int) -> Array:
    """Return the sum of `amounts` for each of `count` owners."""
    return np.bincount(owners, amounts, count).astype(float, copy=False)


def solve_network(along_x: Array, along_y: Array, boundary: BoundaryConductances) -> tuple[Array, float]:
    """Return the node temperatures, and the dissipation: the sum of conductance × difference².

    Between two temperatures the dissipation is the heat flow times their difference. A node with no
    conductance at all is left at zero.
    """
    shape = (along_y.shape[0], along_x.shape[1])
    size = shape[0] * shape[1]
    diagonal = totals(boundary.node, boundary.conductance, size).reshape(shape)
    diagonal[:-1] += along_x
    diagonal[1:] += along_x
    diagonal[:, :-1] += along_y
    diagonal[:, 1:] += along_y
    diagonal[diagonal == 0] = 1
    source = totals(boundary.node, boundary.conductance * boundary.temperature, size).reshape(shape)
    if shape[0] >= shape[1]:
        field = _solve(diagonal, along_x, along_y, source)
    else:
        field = _solve(diagonal.T, along_y.T, along_x.T, source.T).T
    dissipation = (
        (along_x * (field[1:] - field[:-1]) ** 2).sum()
        + (along_y * (field[:, 1:] - field[:, :-1]) ** 2).sum()
        + (boundary.conductance * (field.ravel()[boundary.node] - boundary.temperature) ** 2).sum()
    )
    return field, float(dissipation)


def _solve(diagonal: Array, between_rows: Array, within_rows: Array, source: Array) -> Array:
    """Solve the five-point system, whose rows are its shorter side."""
    from scipy.linalg.lapack import dpbsv

    rows, width = diagonal.shape
    near = np.zeros((rows, width))
    near[:, :-1] = -within_rows
    far = -between_rows.ravel()
    if width <= _WIDEST_BAND:  # a banded factorisation spares two thirds of a request for a framed section
        band = np.zeros((width + 1, rows * width), order="F")
        band[0], band[1] = diagonal.ravel(), near.ravel()
        band[width, : far.size] += far
        _, field, failed = dpbsv(band, source.ravel(), lower=True, overwrite_ab=True)
        if not failed:
            return field.reshape(rows, width)

    from scipy.sparse import diags_array
    from scipy.sparse.linalg import splu

    beside = near.ravel()[:-1]
    matrix = diags_array([diagonal.ravel(), beside, beside], offsets=[0, 1, -1], format="csc")
    matrix += diags_array([far, far], offsets=[width, -width], shape=matrix.shape, format="csc")
    factors = splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    return factors.solve(source.ravel()).reshape(rows, width)
