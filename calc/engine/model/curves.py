"""Conductivity curves over layers in series, where one material may be entered as several layers."""

from collections.abc import Sequence
from itertools import groupby

from calc.engine.model.material import Curve, MaterialUse


def material_groups(parts: Sequence[MaterialUse]) -> list[list[int]]:
    """Return the positions of `parts`, grouped where neighbours conduct alike."""

    def material(position: int) -> object:
        curve, conductivity = (parts[position].value(name) for name in ("conductivity_curve", "conductivity"))
        return curve or conductivity or (position,)

    return [list(group) for _, group in groupby(range(len(parts)), material)]


def whole_layer_factor(curve: Curve, faces: Sequence[tuple[float, float]]) -> float:
    """Return the factor on the conductivities of a layer's parts that makes them conduct as the whole does.

    A curve against a specimen's mean temperature is read at the mean of the whole layer. Unless it is straight,
    that differs from reading it for each part. For a curve of the true conductivity the factor is 1.
    """
    if len(faces) == 1:
        return 1.0
    first, last = faces[0][0], faces[-1][1]
    in_parts = sum(curve.mean(start, end) * (end - start) for start, end in faces)
    return curve.mean(first, last) * (last - first) / in_parts if abs(last - first) > 1e-6 else 1.0
