"""The full answer for one assembly: every method, each layer, the temperatures and the working."""

from typing import Annotated, Any

from msgspec.structs import replace

from calc.engine.core.measured import HeatFlux, Resistance, Share, Temperature, Thickness, UValue
from calc.engine.core.results import Figures, Notice, Result
from calc.engine.core.schema import Document, about
from calc.engine.model.assembly import Assembly
from calc.engine.model.conditions import AirState, Conditions
from calc.engine.steady.adjustments import Correction, adjusted_u
from calc.engine.steady.bridging import paths_of
from calc.engine.steady.cautions import cautions
from calc.engine.steady.estimate import OutOfRange
from calc.engine.steady.methods import (
    Method,
    Transmittance,
    by_method,
    method_reason,
    methods_for,
    transmittance,
)
from calc.engine.steady.numeric import along_member
from calc.engine.steady.stack import LayerStack
from calc.engine.steady.standards import StandardName
from calc.engine.steady.working import working_of

ILLUSTRATIVE_CONDITIONS = {
    "winter": Conditions(AirState(20.0), AirState(0.0)),
    "summer": Conditions(AirState(24.0), AirState(32.0)),
}


class UValueInput(Document):
    assembly: Assembly
    standard: StandardName = "iso6946"
    conditions: Annotated[
        Conditions | None, about(description="If given, air spaces and conductivity curves follow them.")
    ] = None
    method: Annotated[
        Method | None, about(description="By default, the headline method.", automatic=True)
    ] = None


class MethodResult(Figures):
    u_value: UValue
    r_total: Resistance
    error: Share | None = None  # the most by which it can be out
    warnings: tuple[Notice, ...] = ()  # about this method alone


class LayerResult(Figures):
    name: str
    thickness: Thickness
    resistance: Resistance | None  # None if the layer is off, or cut off by a ventilated space
    framing_resistance: Resistance | None


class Interface(Figures):
    position: Thickness  # from the outer surface
    temperature: Temperature  # between the framing
    # From the 2-D section if that is used, else with no sideways flow.
    framing_temperature: Temperature | None


class UValueResult(Result, kw_only=True):
    u_value: UValue
    r_total: Resistance  # 1 / u_value, films included
    standard: StandardName
    method: Method
    method_reason: str
    methods: dict[str, MethodResult]
    methods_out_of_range: dict[str, str]  # each with the reason
    u_range: tuple[UValue, UValue] | None  # from the materials' ranges of conductivity
    u_between_framing: UValue
    framing_penalty: Share  # what the framing adds to that
    outside_film: Resistance
    inside_film: Resistance
    layers: tuple[LayerResult, ...]
    corrections: tuple[Correction, ...]
    inside_temperature: Temperature
    outside_temperature: Temperature
    heat_flux: HeatFlux  # outwards, over the whole area
    interfaces: tuple[Interface, ...]


def u_value(request: UValueInput) -> UValueResult:
    """The U-value of a wall, roof or floor by each framing method, with its temperatures and working.

    Without `conditions` the temperatures are for 20 °C inside and 0 °C outside (in summer, 24 °C and 32 °C).
    """
    result = transmittance(request.assembly, request.standard, request.conditions, request.method)
    stack = result.stack
    conditions = request.conditions or ILLUSTRATIVE_CONDITIONS[request.assembly.season]
    clear = adjusted_u(stack, stack.resistance)
    every, refused = _every_method(result)
    return UValueResult(
        u_value=result.u_value,
        r_total=1 / result.u_value,
        standard=request.standard,
        method=result.method,
        method_reason=method_reason(result),
        methods={other.method: _method_result(other) for other in every},
        methods_out_of_range=refused,
        u_range=_u_range(request, result.method),
        u_between_framing=clear,
        framing_penalty=result.u_value / clear - 1,
        outside_film=stack.outside_film,
        inside_film=stack.inside_film,
        layers=_layers(stack),
        corrections=tuple(result.corrections),
        inside_temperature=conditions.inside.temperature,
        outside_temperature=conditions.outside.temperature,
        heat_flux=result.u_value * conditions.difference,
        interfaces=_interfaces(result, conditions),
        warnings=cautions(result),
        working=working_of(result, every),
    )


def _every_method(result: Transmittance) -> tuple[list[Transmittance], dict[str, str]]:
    found = []
    refused: dict[str, str] = {}
    for method in dict.fromkeys([*methods_for(result.stack), result.method]):
        try:
            found.append(
                result if method == result.method else by_method(result.stack, result.bounds, method)
            )
        except OutOfRange as error:
            refused[method] = error.problems[0].message
    return found, refused


def _method_result(result: Transmittance) -> MethodResult:
    (upper, lower), estimate = result.bounds, result.estimate
    if estimate:
        return MethodResult(result.u_value, 1 / result.u_value, estimate.error, estimate.warnings)
    # ISO 6946: e = (R_upper − R_lower) / (2·R), where R is their mean.
    error = max((upper - lower) / (upper + lower), 0.0) if result.method == "combined" else None
    return MethodResult(result.u_value, 1 / result.u_value, error)


def _u_range(request: UValueInput, method: Method) -> tuple[float, float] | None:
    layers = request.assembly.layers
    parts = [part for layer in layers if layer.enabled for part in (layer, layer.framing) if part]
    if not any(part.value("conductivity_range") for part in parts):
        return None

    def taken(part: Any, end: int) -> Any:
        span = part and part.value("conductivity_range")
        return replace(part, conductivity=span[end]) if span else part

    def at(end: int) -> float:
        varied = tuple(replace(taken(layer, end), framing=taken(layer.framing, end)) for layer in layers)
        assembly = replace(request.assembly, layers=varied)
        return transmittance(assembly, request.standard, request.conditions, method).u_value

    try:
        return at(0), at(1)
    except OutOfRange:  # a table covers the usual value, but not these
        return None


def _layers(stack: LayerStack) -> tuple[LayerResult, ...]:
    counted = {resolved.index: (resolved.resistance, resolved.bridge) for resolved in stack.layers}
    return tuple(
        LayerResult(layer.label, layer.depth, *counted.get(index, (None, None)))
        for index, layer in enumerate(stack.assembly.layers)
    )


def _interfaces(result: Transmittance, conditions: Conditions) -> tuple[Interface, ...]:
    """Return the faces of every layer that is switched on. Those cut off by ventilation are at outside air."""
    stack = result.stack
    layers = [layer for layer in stack.assembly.layers if layer.enabled]
    cut_off = [conditions.outside.temperature] * (len(layers) - len(stack.layers))
    between = cut_off + stack.temperatures(conditions)
    through = _through_framing(result, conditions)
    through = through and cut_off + through
    return tuple(
        Interface(
            sum(layer.depth for layer in layers[:face]), temperature, through[face] if through else None
        )
        for face, temperature in enumerate(between)
    )


def _through_framing(result: Transmittance, conditions: Conditions) -> list[float] | None:
    stack = result.stack
    if result.method == "numeric_2d" and stack.framed:
        return [conditions.outside.temperature + f * conditions.difference for f in along_member(stack)]
    _between, *through_framing = paths_of(stack)
    # Of paths that resist alike, take the last, which meets the most framing.
    bridge = min(reversed(through_framing), key=lambda path: path.resistance, default=None)
    return stack.temperatures(conditions, bridge.resistances) if bridge else None
