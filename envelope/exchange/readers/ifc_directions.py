"""Which way an IFC element's layers run in the building.

`DirectionSense` is along one of the element's own axes, so it says nothing until the element is placed. Revit
writes POSITIVE for a floor that it lists from the top, and points that floor's z axis down.
"""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calc.engine.model.assembly import Kind

Entity = Any  # an ifcopenshell instance
Vector = NDArray[np.float64]
_AXES = {"AXIS1": 0, "AXIS2": 1, "AXIS3": 2}
_LEAST_RISE = 0.1  # of a unit vector; a slab whose layers rise less stands on edge
_FEWEST_WALLS = 3  # that can enclose anything
_EDGE = 0.05  # of the width of the plan
_MOST_ASKED = 500  # of one layer set's elements, because each wall is set against all the others
_CLEAR_MAJORITY = 0.75
_BAD_PLACEMENT = (RuntimeError, AttributeError, TypeError, ValueError, LookupError, ArithmeticError)


class Directions:
    def __init__(self, outer_walls: Iterable[Entity]) -> None:
        self.outer_walls = outer_walls

    @cached_property
    def starts(self) -> Vector:
        """Where each outer wall starts, in plan."""
        starts = [frame[:2, 3] for wall in self.outer_walls if (frame := _frame(wall)) is not None]
        return np.array(starts).reshape(-1, 2)

    def inside_first(self, kind: Kind, usages: list[tuple[Entity, Entity]]) -> bool | None:
        """Return whether elements, each with its layer set usage, list the inside first; None if unclear."""
        asked = usages[:: 1 + len(usages) // _MOST_ASKED]
        votes = [self._vote(kind, element, usage) for element, usage in asked]
        inside, outside = votes.count(True), votes.count(False)
        if not (inside or outside) or max(inside, outside) < _CLEAR_MAJORITY * (inside + outside):
            return None
        return inside > outside

    def _vote(self, kind: Kind, element: Entity, usage: Entity) -> bool | None:
        frame, run = _frame(element), _run(element, usage)
        if run is None:
            return None
        if frame is not None:
            run = frame[:3, :3] @ run
        if kind != "wall":
            return None if abs(run[2]) < _LEAST_RISE else bool(run[2] > 0) == (kind != "floor")
        return None if frame is None else self._runs_outwards(frame[:2, 3], run[:2])

    def _runs_outwards(self, start: Vector, run: Vector) -> bool | None:
        """Only a wall at the edge of the plan can tell: its outside is where no other wall lies."""
        if len(self.starts) < _FEWEST_WALLS:
            return None
        distances = (self.starts - start) @ run
        ahead, behind = distances.max(), -distances.min()
        if min(ahead, behind) >= _EDGE * (ahead + behind):
            return None
        return bool(ahead < behind)


def _run(element: Entity, usage: Entity) -> Vector | None:
    """Return the direction from the first layer to the last, in the element's own axes."""
    axis = _AXES.get(usage.LayerSetDirection)
    if axis is None or usage.DirectionSense not in ("POSITIVE", "NEGATIVE"):
        return None
    run = _extrusion_axis(element) if usage.LayerSetDirection == "AXIS3" else np.eye(3)[axis]
    return run if usage.DirectionSense == "POSITIVE" else -run


def _frame(element: Entity) -> Vector | None:
    """Return the 4 × 4 matrix that places an element, or None if it has none that can be read."""
    from ifcopenshell.util.placement import get_local_placement

    try:
        with np.errstate(all="ignore"):
            frame = get_local_placement(element.ObjectPlacement) if element.ObjectPlacement else None
    except _BAD_PLACEMENT:
        return None
    return frame if frame is not None and np.isfinite(frame).all() else None


def _extrusion_axis(element: Entity) -> Vector:
    """Return the z axis of the profile from which a slab is extruded, or else the element's own."""
    try:
        for shape in element.Representation.Representations:
            for solid in shape.Items:
                for _ in range(100):  # each cut wraps the solid, and a damaged file may do so without end
                    solid = getattr(solid, "FirstOperand", solid)
                if solid.is_a("IfcExtrudedAreaSolid"):
                    axis = np.array(solid.Position.Axis.DirectionRatios, dtype=float).reshape(3)
                    return axis / (np.linalg.norm(axis) or 1.0)
    except _BAD_PLACEMENT:
        pass  # a position and its axis are optional
    return np.eye(3)[2]
