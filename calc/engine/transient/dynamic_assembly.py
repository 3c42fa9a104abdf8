"""An assembly made ready for heat flow that changes with time."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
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
_STORAGE = ("density", "specific_heat")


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

    @cached_property
    def u_value(self) -> float:
        return self.mean(lambda path: 1 / path.resistance)

    @property
    def slowest(self) -> float:
        """The decay rate of the slowest mode [1/s]."""
        return min(path.slowest for path in self.paths)

    def mean(self, figure: Callable[[DynamicPath], Any]) -> Any:
        """Return a strip's `figure`, averaged over the area."""
        if len(self.paths) == 1:
            return figure(self.paths[0])
        return sum(path.share * figure(path) for path in self.paths)

    def factors(self, step: float, count: int) -> Factors:
        return self.mean(lambda path: response_series(path.uniform_layers, path.slowest, step, count))

    def periodic_factors(self, hours: int) -> Factors:
        return self.mean(lambda path: periodic_series(path.uniform_layers, 3600, hours))

    def in_summer(self) -> "DynamicAssembly":
        """Return the wall with the films and air spaces of summer, when heat flows inwards and the wind is less."""
        winter = self.steady
        if winter.stack.assembly.season == "summer":
            return self
        assembly = replace(winter.stack.assembly, season="summer", heat_flow_direction=None)
        stack = stack_of(assembly, winter.stack.standard.name)
        bounds = resistance_bounds(stack)
        if winter.estimate and abs(bounds[0] / winter.bounds[0] - 1) < _SLIGHT:
            total = winter.resistance * bounds[1] / winter.bounds[1]  # saves solving a second section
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
        """Return the wall as a shell, with its figures per m² of the outer surface."""
        surface = self.outer_diameter(curvature) / 2
        depths = [0.0, *(resolved.layer.depth / surface for resolved in self.steady.stack.layers), 0.0]
        radii = list(accumulate(depths[:0:-1], initial=curvature.inner_diameter / 2 / surface))[::-1]
        bend = partial(_bent, curvature.shape)
        return DynamicAssembly(
            self.steady,
            tuple(
                DynamicPath(s.share, tuple(map(bend, s.uniform_layers, radii, depths))) for s in self.paths
            ),
        )

    @cached_property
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

    @cached_property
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
        terms = " + ".join(f"{s.share:.4g} / {units.RESISTANCE.number(s.resistance, 4)}" for s in self.paths)
        source = "C = ρ·c·d. Any correction to U scales the layers' resistances."
        if stack.framed:
            source += sentence(
                " The strips, side by side, are weighted to give U by: {method}.",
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
    """Reduce `assembly` to strips, or raise for each solid layer that lacks a density or a specific heat."""
    steady = transmittance(assembly, standard, conditions, method)
    check_storage(steady.stack)
    return DynamicAssembly(steady, dynamic_paths_of(steady))


def check_storage(stack: LayerStack) -> None:
    problems = [
        Problem(
            f"assembly.layers.{resolved.index}.{name}",
            "no_mass_data",
            sentence(
                "Give the {replace} of {layer}.",
                replace=name.replace("_", " "),
                layer=stack.assembly.layer_title(resolved.index),
            ),
        )
        for resolved in stack.layers
        for name in _STORAGE
        if resolved.layer.value(name) is None and resolved.layer.kind == "solid" and resolved.layer.depth
    ]
    if problems:
        raise InputError.of(problems)


def _about_storage(stack: LayerStack, resolved: ResolvedLayer) -> list[Notice]:
    layer, found = resolved.layer, []
    more_than_a_rating = layer.depth or layer.material or layer.density or layer.specific_heat
    if layer.kind == "rated" and more_than_a_rating and not layer.heat_per_volume * layer.depth:
        message = "stores no heat here, since that needs its thickness, density and specific heat."
        found.append(
            Notice("massless_layer", f"The rated {stack.assembly.layer_title(resolved.index)} {message}")
        )
    if resolved.bridge is not None and layer.framing and not layer.framing.heat_per_volume:
        message = "lacks a density or a specific heat, so its own mass is not counted."
        found.append(
            Notice(
                "massless_framing", f"The framing in {stack.assembly.layer_title(resolved.index)} {message}"
            )
        )
    return found


def _bent(shape: str, uniform: UniformLayer, inner: float, depth: float) -> UniformLayer:
    """Return a flat sheet as a shell. Its inner radius and depth are shares of the wall's outer radius."""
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
