"""The steady heat flow through layers whose conductivity, like the outer film, depends on the answer."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import Annotated

import scipy

from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.measured import Conductivity, Temperature, Thickness
from calc.engine.core.results import Figures
from calc.engine.core.schema import measure
from calc.engine.economics.money import MONEY
from calc.engine.equipment import film
from calc.engine.equipment.insulated import Insulated
from calc.engine.equipment.shapes import Face
from calc.engine.model.curves import material_groups, whole_layer_factor
from calc.engine.physics.radiation import radiant_coefficient

MOST_PASSES = 200
_CONVERGED = 1e-9  # the relative change in every conductivity

Coefficient = Annotated[float, measure(units.U_VALUE)]
Cost = Annotated[float, measure(MONEY)]


class LayerState(Figures):
    name: str
    thickness: Thickness  # the real one
    conductivity: Conductivity
    inner_temperature: Temperature
    outer_temperature: Temperature


@dataclass(frozen=True)
class FaceBalance:
    face: Face
    depths: list[float]
    layers: tuple[LayerState, ...]
    resistances: list[float]  # K/W, of each layer
    surface_temperature: float
    film_coefficient: float
    radiation: float | None  # its share of the film, unless the film is fixed
    heat_flow: float  # W, outwards
    groups: Sequence[Sequence[int]] = ()  # the layers, grouped where neighbours are one material

    @property
    def area(self) -> float:
        return self.face.area(self.depths[-1])

    @property
    def heat_flux(self) -> float:
        return self.heat_flow / self.area

    @property
    def main_group(self) -> Sequence[int]:
        """The layers of the material that resists most."""
        groups = self.groups or [[index] for index in range(len(self.layers))]
        return max(groups, key=lambda group: sum(self.resistances[index] for index in group))

    @property
    def main_layer(self) -> int:
        """The one of those that resists most."""
        return max(self.main_group, key=lambda index: self.resistances[index])

    def whole(self, group: Sequence[int]) -> LayerState:
        """Return the state of a group of layers, as one."""
        parts = [self.layers[index] for index in group]
        resistance = sum(self.resistances[index] for index in group)
        shape = sum(self.resistances[index] * self.layers[index].conductivity for index in group)
        return LayerState(
            parts[0].name,
            sum(part.thickness for part in parts),
            shape / resistance if resistance else parts[0].conductivity,
            parts[0].inner_temperature,
            parts[-1].outer_temperature,
        )

    @property
    def critical_radius(self) -> float | None:
        """The outer radius at which the main layer loses most (Wilkes 1950, Eqs 2-24 and 2-27)."""
        if self.face.form == "flat" or not self.depths[-1] or not self.heat_flow:
            return None
        radius = self.whole(self.main_group).conductivity / self.film_coefficient
        return 2 * radius if self.face.form == "sphere" else radius


@dataclass(frozen=True)
class HeatBalance:
    faces: list[FaceBalance]
    emittance: float

    @property
    def depths(self) -> list[float]:
        return self.faces[0].depths

    @property
    def counted(self) -> list[FaceBalance]:
        return [one for one in self.faces if one.face.counted]

    @property
    def heat_flow(self) -> float:
        return sum(one.heat_flow for one in self.counted)

    @property
    def heat_flux(self) -> float:
        return self.heat_flow / sum(one.area for one in self.counted)

    @property
    def surface_temperature(self) -> float:
        """That of the face farthest from the air's."""
        temperatures = [one.surface_temperature for one in self.faces]
        return max(temperatures) if self.heat_flow > 0 else min(temperatures)


def solve(item: Insulated, thicknesses: Sequence[float], emittance: float) -> HeatBalance:
    """Balance each face of `item`, with its layers at these real thicknesses."""
    depths = list(accumulate(thicknesses, initial=0.0))
    return HeatBalance([_solve_face(item, face, depths, emittance) for face in item.faces(depths)], emittance)


def solve_as_given(item: Insulated) -> HeatBalance:
    thicknesses = item.real_thicknesses(item.stated_thicknesses)
    own = None if any(thicknesses) else item.bare_emittance
    return solve(item, thicknesses, own or item.ambient.emittance)


def solve_bare(item: Insulated) -> HeatBalance:
    if not any(item.stated_thicknesses):
        return solve_as_given(item)
    return solve(item, [0.0] * len(item.insulation), item.stripped_emittance)


def solve_calm(item: Insulated, balance: HeatBalance) -> HeatBalance:
    """Balance the same layers with no wind, and with air lying stagnant on any face that can hold it."""
    faces = [_solve_face(item, one.face, one.depths, balance.emittance, calm=True) for one in balance.faces]
    return HeatBalance(faces, balance.emittance)


def _solve_face(
    item: Insulated, face: Face, depths: list[float], emittance: float, *, calm: bool = False
) -> FaceBalance:
    air, fixed = item.ambient.temperature, item.fixed_film(depths[-1])
    area, width = face.area(depths[-1]), face.outer_width(depths[-1])

    def coefficient(surface: float) -> float:
        if fixed:
            return fixed
        if calm:
            convection = film.calm_convection(face.orientation, width, surface, air)
        else:
            convection = film.convection(
                face.form, face.orientation, width, item.ambient.wind_speed, surface, air
            )
        return convection + radiant_coefficient(emittance, surface, air)

    shapes = [(end - start) / face.mean_area(start, end) for start, end in pairwise(depths)]
    conductivities, temperatures, flow = _solve_layers(
        item, shapes, lambda surface: area * coefficient(surface)
    )
    layers = tuple(
        LayerState(
            layer.label or f"Layer {i + 1}",
            depths[i + 1] - depths[i],
            conductivities[i],
            *temperatures[i : i + 2],
        )
        for i, layer in enumerate(item.insulation)
    )
    resistances, surface = (
        [shape / k for shape, k in zip(shapes, conductivities, strict=True)],
        temperatures[-1],
    )
    radiation = None if fixed else radiant_coefficient(emittance, surface, air)
    groups = material_groups(item.insulation)
    return FaceBalance(
        face, depths, layers, resistances, surface, coefficient(surface), radiation, flow, groups
    )


def _conductivities(item: Insulated, temperatures: list[float]) -> list[float]:
    faces, found = list(pairwise(temperatures)), []
    for group in material_groups(item.insulation):
        curve = item.insulation[group[0]].value("conductivity_curve")
        factor = whole_layer_factor(curve, [faces[index] for index in group]) if curve else 1.0
        found += [factor * item.insulation[index].conductivity_between(*faces[index]) for index in group]
    return found


def _solve_layers(
    item: Insulated, shapes: list[float], conductance: Callable[[float], float]
) -> tuple[list[float], list[float], float]:
    """Return the conductivities, temperatures and heat flow that agree.

    A layer's resistance is its shape over its conductivity, where the shape is its thickness over its mean area.
    """
    inside, air = item.service_temperature, item.ambient.temperature

    def heat_flow(resistance: float) -> float:
        def excess(surface: float) -> float:
            return inside - surface - resistance * conductance(surface) * (surface - air)

        # The root is bracketed, so radiation cannot make this diverge.
        surface = scipy.optimize.brentq(excess, air, inside)
        return (inside - air) / (resistance + 1 / conductance(surface))

    conductivities = [layer.conductivity_between(inside, air) for layer in item.insulation]
    stride, last_change = 1.0, float("inf")
    for _ in range(MOST_PASSES):
        resistances = [shape / k for shape, k in zip(shapes, conductivities, strict=True)]
        flow = heat_flow(sum(resistances))
        temperatures = [inside - flow * behind for behind in accumulate(resistances, initial=0.0)]
        ratios = [
            new / old for new, old in zip(_conductivities(item, temperatures), conductivities, strict=True)
        ]
        change = max((abs(ratio - 1) for ratio in ratios), default=0.0)
        if change < _CONVERGED:
            return conductivities, temperatures, flow
        if change > 0.9 * last_change:  # a steep curve overshoots
            stride = max(0.7 * stride, 0.2)
        conductivities = [k * ratio**stride for k, ratio in zip(conductivities, ratios, strict=True)]
        last_change = change
    message = (
        "The temperatures did not settle, so there is no result. Look for a jump in a conductivity curve."
    )
    raise InputError("insulation", "not_converged", message)
