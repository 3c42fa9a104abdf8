"""The heat that an assembly stores, and how long it takes to fill (Wilkes 1950, ch. 7)."""

import math
from typing import Annotated

import numpy as np

from calc.engine.core import units
from calc.engine.core.results import Figures, Result, Step, Working
from calc.engine.core.schema import about, measure
from calc.engine.core.units.quantity import Quantity
from calc.engine.transient.dynamic_assembly import DynamicAssembly, DynamicAssemblyInput
from calc.engine.transient.dynamics import HOURS, Capacity, Duration
from calc.engine.transient.laplace import step_response
from calc.engine.transient.paths import DynamicPath, capacity_of

DIFFUSIVITY = Quantity("diffusivity", "m²/s", "ft²/h", metric="mm²/s")
STORED_HEAT = Quantity("heat per area", "J/m²", "Btu/ft²", metric="kJ/m²")
StoredHeat = Annotated[float, measure(STORED_HEAT)]


class WarmUpInput(DynamicAssemblyInput):
    temperature_rise: Annotated[
        float,
        measure(units.TEMPERATURE_DIFFERENCE, gt=0, le=2000),
        about(description="Of the inside air, all at once, from the temperature outside."),
    ] = 20.0
    share: Annotated[
        float,
        measure(units.FRACTION, ge=0.01, le=0.999),
        about(
            "Warm at", "The share of its final value that the heat flow leaving the outside has then reached."
        ),
    ] = 0.9


class LayerStorage(Figures):
    layer: int
    name: str
    heat_capacity: Capacity
    diffusivity: Annotated[float, measure(DIFFUSIVITY)] | None  # between the framing
    diffusion_time_h: Duration  # thickness² / diffusivity, by which Wilkes compares heating times
    stored_heat: StoredHeat


class WarmUpResult(Result, kw_only=True):
    stored_heat: StoredHeat
    warm_up_time_h: Duration
    time_constant_h: Duration  # of the slowest mode
    layers: tuple[LayerStorage, ...]


def warm_up(request: WarmUpInput) -> WarmUpResult:
    """The heat stored and the time taken after a sudden rise in the inside air, and each layer's diffusivity."""
    return warm_up_of(request.dynamic(), request.temperature_rise, request.share)


def warm_up_of(dynamic: DynamicAssembly, rise: float, share: float = 0.9) -> WarmUpResult:
    with_films = dynamic.mean(lambda path: np.array([uniform.capacity for uniform in path.uniform_layers]))
    capacities = with_films[1:-1].tolist()
    heats = (rise * dynamic.mean(_stored_per_degree))[1:-1].tolist()
    layers, steps = [], []
    for resolved, capacity, stored in zip(dynamic.steady.stack.layers, capacities, heats, strict=True):
        layer, time = resolved.layer, resolved.resistance * capacity_of(resolved) / resolved.weight**2
        diffusivity = layer.depth**2 / time if time else None
        layers.append(LayerStorage(resolved.index, layer.label, capacity, diffusivity, time / 3600, stored))
        if stored:
            formula = f"C × mean rise of {units.TEMPERATURE_DIFFERENCE.show(stored / capacity)}"
            steps.append(Step(layer.label, formula, STORED_HEAT.show(stored)))
    hours = _time_to_reach(dynamic, share) / 3600
    until = f"until the flow outside is {units.FRACTION.show(share, 3)} of U·Δt"
    steps.append(Step("Warm-up time", until, HOURS.show(hours)))
    return WarmUpResult(
        stored_heat=sum(layer.stored_heat for layer in layers),
        warm_up_time_h=hours,
        time_constant_h=1 / dynamic.slowest / 3600,
        layers=tuple(layers),
        warnings=dynamic.notices,
        working=(
            dynamic.working,
            Working("Stored heat", "Wilkes 1950, Heat Insulation, ch. 7", tuple(steps)),
        ),
    )


def _stored_per_degree(path: DynamicPath) -> np.ndarray:
    resistances, capacities = np.array(
        [(uniform.resistance, uniform.capacity) for uniform in path.uniform_layers]
    ).T
    return capacities * (resistances.cumsum() - resistances / 2) / path.resistance


def _time_to_reach(dynamic: DynamicAssembly, share: float) -> float:
    from scipy.optimize import brentq

    def excess(log_time: float) -> float:
        return (
            dynamic.mean(lambda path: step_response(path.uniform_layers, math.exp(log_time)))
            - share * dynamic.u_value
        )

    if math.isinf(dynamic.slowest):
        return 0.0
    early, late = math.log(1e-9 / dynamic.slowest), math.log(1e3 / dynamic.slowest)
    # Where much of the area has no mass, the share may be reached at once.
    return math.exp(brentq(excess, early, late)) if excess(early) < 0 else 0.0
