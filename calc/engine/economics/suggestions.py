"""Measures to start a plan from. Their products and prices are examples, and are marked so."""

from collections.abc import Iterator, Mapping
from itertools import islice

from calc.engine.building.model import BuildingInput
from calc.engine.components.openings import DeclaredRating
from calc.engine.economics.changes import KINDS, Target, opening_areas, parts_of
from calc.engine.economics.money import local_currency
from calc.engine.economics.options import still_example
from calc.engine.economics.plan import Insulate, Measure, Plan, Rebuild, Reglaze, Resize, Tighten
from calc.engine.model.assembly import Layer
from calc.engine.steady.stack import stack_of
from calc.engine.steady.target import main_insulation, resizable_layers

_FIXED_COSTS = {"wall": 20.0, "roof": 15.0, "ceiling": 3.0, "floor": 10.0}  # per m²
_PER_THICKNESS, _WINDOW_PRICE, _REBUILD_PRICE = 120.0, 150.0, 50.0
EXAMPLE_RATES = {
    "price": (*_FIXED_COSTS.values(), _WINDOW_PRICE, _REBUILD_PRICE),
    "per_thickness": (_PER_THICKNESS,),
}
_GOOD_WINDOW = 0.8  # W/(m²·K)
_MOST_WINDOW_TYPES = 3


def keeps_example_rate(measure: Mapping[str, object]) -> bool:
    """Tell whether a measure that is being edited still has a rate that it was suggested with.

    What the user has just typed is text, and is their own whatever it says.
    """
    return any(
        isinstance(rate := measure.get(name), int | float) and still_example(rate, example)
        for name, examples in EXAMPLE_RATES.items()
        for example in examples
    )


def _step(request: BuildingInput) -> float:
    """Insulation is sold by 2 in where ASHRAE's methods are used, and elsewhere by 50 mm."""
    return 0.0508 if request.building.standard == "ashrae" else 0.05


def _insulate(part: str, step: float) -> Insulate:
    insulation = Layer(thickness=2 * step, conductivity=0.035, mu=1.0)
    sizes = tuple(round(count * step, 4) for count in (1, 3, 4))
    price = _FIXED_COSTS.get(part, _FIXED_COSTS["wall"])
    return Insulate(
        part=part,
        insulation=insulation,
        also_try=sizes,
        price=price,
        per_thickness=_PER_THICKNESS,
        example=True,
    )


def _resizes(request: BuildingInput, parts: Mapping[str, Target]) -> Iterator[Resize]:
    for named in request.assemblies:
        stack = stack_of(named.assembly, request.building.standard)
        if named.id in parts and (layers := resizable_layers(stack)):
            thickness = min(named.assembly.layers[main_insulation(stack, layers)].depth + _step(request), 2.0)
            yield Resize(
                part=parts[named.id].alias, thickness=thickness, per_thickness=_PER_THICKNESS, example=True
            )


def _reglaze(part: str) -> Reglaze:
    return Reglaze(part=part, rating=DeclaredRating(_GOOD_WINDOW), price=_WINDOW_PRICE, example=True)


def _tighten(request: BuildingInput) -> Tighten:
    building = request.building
    cost = round(6 * building.floor_area, -1)
    tested = building.ach50
    if tested is None:
        return Tighten(
            air_changes_per_hour=round(building.leakage.stated_rates()[0] / 2, 2), cost=cost, example=True
        )
    return Tighten(ach50=min(round(tested / 2, 1), 100.0), cost=cost, example=True)


def blank_measures(request: BuildingInput) -> list[Measure]:
    """Return one measure of each kind that the building can take, to be edited."""
    parts, openings = parts_of(request), list(opening_areas(request.building))
    first = list(parts)[:1]
    return [
        *(_insulate(part, _step(request)) for part in first),
        *islice(_resizes(request, parts), 1),
        *(Rebuild(part=part, u_value=0.15, price=_REBUILD_PRICE, example=True) for part in first),
        *map(_reglaze, openings[:1]),
        _tighten(request),
    ]


def suggested_plan(request: BuildingInput) -> Plan:
    """Insulate each kind of element, improve the poorer windows, and halve the leakage."""
    building, parts = request.building, parts_of(request)
    used = opening_areas(building)
    windows = [
        kind.name
        for kind in building.opening_types
        if kind.name in used and kind.kind == "window" and kind.rating.solve().u_value > _GOOD_WINDOW
    ]
    insulation = [_insulate(kind, _step(request)) for kind in KINDS if kind in parts]
    measures: list[Measure] = [*insulation, *map(_reglaze, windows[:_MOST_WINDOW_TYPES]), _tighten(request)]
    return Plan(measures=tuple(measures), currency=local_currency(request.climate))
