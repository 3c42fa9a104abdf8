"""The figures that the three checks for condensation inside an assembly share."""

from collections.abc import Iterable
from typing import Annotated, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from calc.engine.climate.months import MONTHS
from calc.engine.core import units
from calc.engine.core.measured import Position, Pressure, Share, Temperature
from calc.engine.core.results import Figures, Result, Step, Working
from calc.engine.core.schema import measure
from calc.engine.moisture.changes import Remedy
from calc.engine.moisture.glaser.diffusion import Flow
from calc.engine.moisture.glaser.grid import VapourGrid
from calc.engine.moisture.places import Place
from calc.engine.moisture.quantities import WATER, WATER_RATE
from calc.engine.moisture.surface import SurfaceCheck
from calc.engine.physics.psychrometrics import dew_point

_HAIR = 1e-6  # of a slice
Mass = Annotated[float, measure(WATER)]
Rate = Annotated[float, measure(WATER_RATE)]


class VapourProfile(Figures):
    """The state at each node of one path, from the outer surface to the inner."""

    position: tuple[Position, ...]  # from the assembly's outer face
    sd: tuple[Annotated[float, measure(units.LENGTH)], ...]  # the equivalent thickness of air passed so far
    temperature: tuple[Temperature, ...]
    dew_point: tuple[Temperature, ...]
    saturation_pressure: tuple[Pressure, ...]
    vapour_pressure: tuple[Pressure, ...]
    wet: tuple[bool, ...]
    layers: tuple[int, ...]  # the layer between each node and the next, counted from 0


class WetZone(Figures):
    """A plane or a depth in which water collects."""

    place: str
    start: Position
    end: Position  # the same as `start` for a plane
    layers: tuple[int, ...]  # those that it lies in or between


class PathCheck(Figures):
    name: str
    fraction: Share  # of the area
    verdict: str
    water: Mass  # the most in the year, that of the wetting period, or one day's


class DampestPlane(Figures):
    """Where a dry assembly comes nearest to condensing, which it would at a humidity of 100 %."""

    relative_humidity: Share
    place: str
    position: Position
    month: int | None  # from 1, in a yearly check

    @property
    def humidity(self) -> str:
        """Worded, with a decimal where it would round up to saturation."""
        return units.FRACTION.show(self.relative_humidity, 3 if self.relative_humidity > 0.99 else 2)


class MoistureResult(Result, kw_only=True):
    """The figures are those of the worst path. Without vapour data for every layer they are null."""

    summary: str
    missing_layers: tuple[int, ...]  # those with no vapour data, counted from 0
    surface: SurfaceCheck
    path: str | None = None
    paths: tuple[PathCheck, ...] = ()
    dampest: DampestPlane | None = None  # the margin of a dry verdict
    profile: VapourProfile | None = None
    remedies: tuple[Remedy, ...] = ()  # if they were asked for


class WetNodes(NamedTuple):
    """Wet nodes that belong together, and the fields of their `WetZone`."""

    nodes: list[int]
    zone: tuple[str, float, float, tuple[int, ...]]

    def place(self, grid: VapourGrid) -> Place:
        return _place(grid, self.nodes[0], self.nodes[-1])


def wet_nodes_of(grid: VapourGrid, wet: Iterable[int]) -> list[WetNodes]:
    """Group wet nodes. Neighbours join, unless they are just the two faces of a thin layer."""
    groups: list[list[int]] = []
    for node in sorted(wet):
        if groups and groups[-1][-1] == node - 1 and grid.layers.count(grid.layers[node - 1]) > 1:
            groups[-1].append(node)
        else:
            groups.append([node])
    return [WetNodes(nodes, _zone(grid, nodes[0], nodes[-1])) for nodes in groups]


def _place(grid: VapourGrid, first: int, last: int) -> Place:
    """Return the place from one node to another, or of one node."""
    layers = _touched(grid, first, last) if first == last else grid.layers_within(first, last)
    titles = tuple(map(grid.stack.assembly.layer_title, layers))
    return Place(titles, is_interface=first == last and len(layers) == 2)


def _touched(grid: VapourGrid, first: int, last: int) -> tuple[int, ...]:
    return grid.layers_within(first - _HAIR, last + _HAIR)


def _zone(grid: VapourGrid, first: int, last: int) -> tuple[str, float, float, tuple[int, ...]]:
    start, end = float(grid.position[first]), float(grid.position[last])
    return _place(grid, first, last).label, start, end, _touched(grid, first, last)


def dampest_of(grid: VapourGrid) -> DampestPlane | None:
    """Return None if water condenses, or if no node lies between the surfaces."""
    humidity, period, node = grid.dampest
    if grid.condenses or not node:
        return None
    place, position, *_ = _zone(grid, node, node)
    is_yearly = len(grid.saturation_limits) == len(MONTHS)
    return DampestPlane(min(humidity, 1.0), place, position, period + 1 if is_yearly else None)


def dry_summary(verdict: str, grid: VapourGrid) -> str:
    """Add to the words of a dry verdict how near it comes to condensing."""
    dampest = dampest_of(grid)
    if dampest is None:
        return verdict
    _, _, node = grid.dampest
    place = _place(grid, node, node)
    if dampest.month:
        margin = place.worded(
            "The humidity peaks at {humidity} between {outer} and {inner}, in {month}.",
            "The humidity peaks at {humidity} in {layers}, in {month}.",
            humidity=dampest.humidity,
            month=MONTHS[dampest.month - 1],
        )
    else:
        margin = place.worded(
            "The humidity peaks at {humidity} between {outer} and {inner}.",
            "The humidity peaks at {humidity} in {layers}.",
            humidity=dampest.humidity,
        )
    return f"{verdict} {margin}"


def profile_of(grid: VapourGrid, period: int, flow: Flow, *, wet: bool) -> VapourProfile:
    """`wet` is false where the flow leaves no more than a trace."""
    nodes = np.arange(len(grid.sd))
    places = np.union1d(nodes, grid.faces)  # so that every layer shows

    def along(values: ArrayLike) -> tuple[float, ...]:
        return tuple(np.interp(places, nodes, np.asarray(values, dtype=float)).tolist())

    pressure = along(grid.pressure(period, flow))
    layers = np.searchsorted(grid.faces, places[:-1], side="right") - 1
    return VapourProfile(
        position=along(grid.position),
        sd=along(grid.sd),
        temperature=along(grid.temperature[period]),
        dew_point=tuple(dew_point(np.array(pressure)).tolist()),
        saturation_pressure=along(grid.saturation[period]),
        vapour_pressure=pressure,
        wet=tuple(share == 1 for share in along([wet and node in flow.rates for node in nodes.tolist()])),
        layers=tuple(grid.stack.layers[at].index for at in layers.tolist()),
    )


def vapour_working(grid: VapourGrid) -> Working:
    stack, steps = grid.stack, []
    for resolved, sd, (low, high) in zip(stack.layers, grid.layer_sd.tolist(), grid.path.ranges, strict=True):
        if low < high:
            how = f"the worse end of {units.SD.number(low)} to {units.SD.show(high)}"
        else:
            how = "an air space" if resolved.layer.air else "as given, or μ × thickness"
        layer, number = resolved.layer, resolved.index + 1
        is_nameless = layer.kind == "solid" and not layer.has_name
        label = f"Layer {number}" if is_nameless else f"Layer {number} ({layer.label})"
        steps.append(Step(label, how, units.SD.show(sd)))
    steps.append(Step("All layers", "in series", units.SD.show(grid.sd[-1])))
    return Working(f"Vapour resistance: {grid.path.name}", "ISO 13788", tuple(steps))


def flow_working(grid: VapourGrid, period: int, flow: Flow, title: str) -> Working:
    def state(node: int) -> str:
        return units.PRESSURE.show(grid.saturation_limits[period, node], 4)

    steps = [Step("Vapour pressure outside", "at the outer surface", state(0))]
    for wet in wet_nodes_of(grid, flow.rates):
        node = wet.nodes[0]
        label = wet.place(grid).worded(
            "Vapour pressure between {outer} and {inner}", "Vapour pressure in {layers}"
        )
        how = f"saturation at {units.TEMPERATURE.show(grid.temperature[period, node])}"
        steps.append(Step(label, how, state(node)))
    steps += [
        Step("Vapour pressure inside", "at the inner surface", state(-1)),
        Step(
            "Flow in from the room",
            "δ₀ × Δp / Δsd, up to the first wet plane",
            WATER_RATE.show(flow.inflow, 3),
        ),
        Step(
            "Flow out to the outside",
            "δ₀ × Δp / Δsd, from the last wet plane",
            WATER_RATE.show(flow.outflow, 3),
        ),
        Step("Condensation", "in − out", WATER_RATE.show(sum(flow.rates.values()), 3)),
    ]
    return Working(title, "ISO 13788, Glaser method, δ₀ = 2×10⁻¹⁰ kg/(m·s·Pa)", tuple(steps))
