"""An assembly made ready for heat flow that changes with time."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import accumulate
from typing import Annotated, Any, Literal

from msgspec.structs import replace

from calc.engine.core import units
from calc.engine.core.errors import InputError, Problem
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice, Step, Working
from calc.engine.core.schema import Document, measure
from calc.engine.core.units.quantity import Quantity
from calc.engine.model.assembly import Assembly
from calc.engine.model.conditions import Conditions
from calc.engine.steady.adjustments import adjusted_u
from calc.engine.steady.bridging import resistance_bounds
from calc.engine.steady.cautions import cautions
from calc.engine.steady.methods import METHOD_TITLES, Method, Transmittance, by_method, transmittance
from calc.engine.steady.stack import LayerStack, ResolvedLayer, stack_of
from calc.engine.steady.u_value import UValueInput
from calc.engine.transient.laplace import Factors, periodic_series, response_series
from calc.engine.transient.matrices import CylindricalShell, SphericalShell, UniformLayer
from calc.engine.transient.paths import DynamicPath, dynamic_paths_of

HEAT_CAPACITY = Quantity("heat capacity per area", "J/(m²·K)", "Btu/(ft²·°F)", metric="kJ/(m²·K)")
_SLIGHT = 0.05  # a change in resistance that metal framing follows in proportion to its lower bound
_STORAGE = {"density": "Give the density of {layer}.", "specific_heat": "Give the specific heat of {layer}."}


class DynamicAssemblyInput(UValueInput):
    """As for `u-value/`, so that both speak of the same U."""

    def dynamic(self) -> "DynamicAssembly":
        return dynamic_assembly_of(self.assembly, self.standard, self.conditions, self.method)


class Curvature(Document):
    """Bends the assembly into a shell, with its inside towards the centre."""

    shape: Literal["cylinder", "sphere"]
    inner_diameter: Annotated[float, measure(units.THICKNESS, ge=0.001, le=200)]


@dataclass(frozen=True, eq=False)
class DynamicAssembly:
    steady: Transmittance
    paths: tuple[DynamicPath, ...]

    @property
    def u_value(self) -> float:
        return self.mean(lambda path: 1 / path.resistance)

    @property
    def slowest(self) -> float:
        """The decay rate of the slowest mode [1/s]."""
        return min(path.slowest for path in self.paths)

    def mean(self, figure: Callable[[DynamicPath], Any]) -> Any:
        """Return a path's `figure`, averaged over the area."""
        return sum(path.share * figure(path) for path in self.paths)

    def factors(self, step: float, count: int) -> Factors:
        return self.mean(lambda path: response_series(path.uniform_layers, path.slowest, step, count))

    def periodic_factors(self, hours: int) -> Factors:
        return self.mean(lambda path: periodic_series(path.uniform_layers, 3600, hours))

    def in_summer(self) -> "DynamicAssembly":
        """Return the assembly with the films and air spaces of summer, when heat flows inwards and the wind is less."""
        winter = self.steady
        if winter.stack.assembly.season == "summer":
            return self
        assembly = replace(winter.stack.assembly, season="summer", heat_flow_direction=None)
        stack = stack_of(assembly, winter.stack.standard.name)
        bounds = resistance_bounds(stack)
        if winter.estimate and abs(bounds[0] / winter.bounds[0] - 1) < _SLIGHT:
            # R follows its lower bound, which spares solving a second 2-D section.
            total = winter.resistance * bounds[1] / winter.bounds[1]
            u_value = adjusted_u(stack, total, winter.estimate.rods_counted)
            summer = Transmittance(u_value, winter.method, total, bounds, stack, winter.estimate)
        else:
            summer = by_method(stack, bounds, winter.method)
        return DynamicAssembly(summer, dynamic_paths_of(summer))

    def outer_diameter(self, curvature: Curvature) -> float:
        return curvature.inner_diameter + 2 * sum(
            resolved.layer.depth for resolved in self.steady.stack.layers
        )

    def curved(self, curvature: Curvature) -> "DynamicAssembly":
        """Return the assembly as a shell, with its figures per m² of the outer surface."""
        surface = self.outer_diameter(curvature) / 2
        depths = [0.0, *(resolved.layer.depth / surface for resolved in self.steady.stack.layers), 0.0]
        # Each layer's inner radius is that of the shell, with the depths of all the layers inside it.
        innermost = curvature.inner_diameter / 2 / surface
        radii = list(accumulate(reversed(depths[1:]), initial=innermost))[::-1]
        bend = partial(_bent, curvature.shape)
        return DynamicAssembly(
            self.steady,
            tuple(
                DynamicPath(path.share, tuple(map(bend, path.uniform_layers, radii, depths)))
                for path in self.paths
            ),
        )

    @property
    def notices(self) -> tuple[Notice, ...]:
        stack = self.steady.stack
        found = [notice for resolved in stack.layers for notice in _about_storage(stack, resolved)]
        if stack.framed:
            message = (
                "Framing is counted between parallel paths and isothermal planes, in the mix that gives the "
                "U-value. Totals are right, but the daily wave is approximate: its delay to about an hour."
            )
            found.append(Notice("framing_approximate", message))
        return (*cautions(self.steady), *found)

    @property
    def working(self) -> Working:
        stack, steps = self.steady.stack, []
        names = ["Outside film", *(resolved.layer.label for resolved in stack.layers), "Inside film"]
        for position, name in enumerate(names):
            uniform_layers = [path.uniform_layers[position] for path in self.paths]
            resistances = " | ".join(
                units.RESISTANCE.number(uniform.resistance) for uniform in uniform_layers
            )
            capacities = " | ".join(HEAT_CAPACITY.number(uniform.capacity) for uniform in uniform_layers)
            both = (
                f"R = {units.RESISTANCE.labelled(resistances)}",
                f"C = {HEAT_CAPACITY.labelled(capacities)}",
            )
            steps.append(Step(name, *both))
        terms = " + ".join(
            f"{path.share:.4g} / {units.RESISTANCE.number(path.resistance, 4)}" for path in self.paths
        )
        source = "C = ρ·c·d. Any correction to U scales the layers' resistances."
        if stack.framed:
            source += " " + sentence(
                "The paths, side by side, are weighted to give U by: {method}.",
                method=METHOD_TITLES[self.steady.method],
            )
        steps.append(Step("U-value", terms, units.U_VALUE.show(self.u_value)))
        return Working("Resistance and heat capacity", source, tuple(steps))


def dynamic_assembly_of(
    assembly: Assembly,
    standard: str = "iso6946",
    conditions: Conditions | None = None,
    method: Method | None = None,
) -> DynamicAssembly:
    """Reduce `assembly` to paths, or raise for each solid layer that lacks a density or a specific heat."""
    steady = transmittance(assembly, standard, conditions, method)
    check_storage(steady.stack)
    return DynamicAssembly(steady, dynamic_paths_of(steady))


def check_storage(stack: LayerStack) -> None:
    problems = [
        Problem(
            f"assembly.layers.{resolved.index}.{name}",
            "no_mass_data",
            sentence(request, layer=stack.assembly.layer_title(resolved.index)),
        )
        for resolved in stack.layers
        for name, request in _STORAGE.items()
        if resolved.layer.value(name) is None and resolved.layer.kind == "solid" and resolved.layer.depth
    ]
    if problems:
        raise InputError.of(problems)


def _about_storage(stack: LayerStack, resolved: ResolvedLayer) -> list[Notice]:
    layer, title = resolved.layer, stack.assembly.layer_title(resolved.index)
    found = []
    more_than_a_rating = layer.depth or layer.material or layer.density or layer.specific_heat
    if layer.kind == "rated" and more_than_a_rating and not layer.heat_per_volume * layer.depth:
        message = sentence(
            "The rated {layer} stores no heat here, since that needs its thickness, density and specific heat.",
            layer=title,
        )
        found.append(Notice("massless_layer", message))
    if resolved.bridge is not None and layer.framing and not layer.framing.heat_per_volume:
        message = sentence(
            "The framing in {layer} lacks a density or a specific heat, so its own mass is not counted.",
            layer=title,
        )
        found.append(Notice("massless_framing", message))
    return found


def _bent(shape: str, uniform: UniformLayer, inner: float, depth: float) -> UniformLayer:
    """Return a flat layer as a shell. Its inner radius and depth are shares of the assembly's outer radius."""
    outer = inner + depth
    if shape == "sphere":
        area, volume = inner * outer, (inner**2 + inner * outer + outer**2) / 3
    else:
        area, volume = depth / math.log1p(depth / inner) if depth else inner, (inner + outer) / 2
    if not uniform.root_time or depth < 1e-7 * inner:  # as good as flat
        resistance, capacity = uniform.resistance / area, uniform.capacity * volume
        return UniformLayer(resistance, capacity, uniform.root_time)
    shell = SphericalShell if shape == "sphere" else CylindricalShell
    return shell(uniform.resistance / area, uniform.capacity * volume, uniform.root_time, inner=inner / depth)
