"""A flat surface, a tank, a sphere or a thick-walled box."""

from collections.abc import Sequence
from typing import Annotated

from calc.engine.core.measured import Area, HeatFlow, Temperature, Thickness
from calc.engine.core.results import Figures
from calc.engine.core.schema import about
from calc.engine.equipment.analysis import InsulatedResult, analyse
from calc.engine.equipment.balance import Coefficient, Cost, FaceBalance, LayerState, solve_as_given
from calc.engine.equipment.goals import EquipmentGoal
from calc.engine.equipment.insulated import Insulated
from calc.engine.equipment.shapes import Face, Shape
from calc.engine.equipment.sizing import SizeRow
from calc.engine.equipment.working import WHOLE

_SHAPES = {"tank": "Tank", "flat": "Flat surface", "sphere": "Sphere", "box": "Thick-walled box"}


class EquipmentInput(Insulated, kw_only=True):
    shape: Annotated[Shape, about(labels=_SHAPES)]
    sizing: EquipmentGoal = None

    def faces(self, depths: Sequence[float]) -> list[Face]:
        return self.shape.faces(depths, self.is_cold)


class EquipmentFace(Figures):
    """Area and heat flow are null for a spot that is only checked for its temperatures."""

    name: str
    area: Area | None  # outside
    heat_flow: HeatFlow | None
    surface_temperature: Temperature
    film_coefficient: Coefficient
    diameter: Thickness | None  # bare; null if it is flat
    critical_radius: Thickness | None
    layers: tuple[LayerState, ...]


class EquipmentSizeRow(SizeRow):
    heat_flow: HeatFlow
    outlay: Cost | None
    yearly_cost: Cost | None
    life_cycle_cost: Cost | None


class EquipmentResult(InsulatedResult, kw_only=True):
    heat_flow: HeatFlow
    bare_heat_flow: HeatFlow
    faces: tuple[EquipmentFace, ...]
    by_thickness: tuple[EquipmentSizeRow, ...]


def equipment(request: EquipmentInput) -> EquipmentResult:
    """The heat flow and the temperatures of a flat surface, a tank, a sphere or a box. A gain is negative.

    With `sizing` it also tries each size of one layer, and picks the one that meets the goal.
    """
    balance = solve_as_given(request)
    shared = analyse(request, balance, request.sizing, WHOLE, EquipmentSizeRow)
    return EquipmentResult(faces=tuple(map(_face, balance.faces)), **shared)


def _face(one: FaceBalance) -> EquipmentFace:
    return EquipmentFace(
        one.face.name,
        one.area if one.face.counted else None,
        one.heat_flow if one.face.counted else None,
        one.surface_temperature,
        one.film_coefficient,
        None if one.face.form == "flat" else one.face.width,
        one.critical_radius,
        one.layers,
    )
