"""What it takes to reach a target U: a thicker layer, or an added one (ASHRAE Tables 5A and 5B)."""

from collections.abc import Callable, Sequence
from typing import Annotated, NamedTuple

from msgspec.structs import replace

from calc.engine.core import limits, units
from calc.engine.core.errors import InputError
from calc.engine.core.measured import Resistance, Thickness, UValue
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice, Result, Step, Working
from calc.engine.core.schema import Document, about, measure
from calc.engine.core.units.rounding import next_size, rounded_up
from calc.engine.model.assembly import Assembly, Layer
from calc.engine.model.conditions import Conditions
from calc.engine.steady.addition import addition_advice, place_to_add, with_added
from calc.engine.steady.estimate import OutOfRange
from calc.engine.steady.methods import METHOD_TITLES, Method, Transmittance, transmittance
from calc.engine.steady.obstacles import lasting_obstacle, obstacle
from calc.engine.steady.roots import Span, beyond_mesh_noise, furthest, least
from calc.engine.steady.stack import LayerStack, ResolvedLayer
from calc.engine.steady.standards import StandardName
from calc.engine.steady.touching import resistance_of, whole_layer, whole_layers

LayerIndex = Annotated[int, measure(units.NUMBER, ge=0, le=limits.LAYERS)]
TargetU = Annotated[float, measure(units.U_VALUE, ge=0.01, le=10), about("Target U-value")]
_THICKEST = 2.0  # m
_MOST_RESISTANCE = 100.0
_MOST_SEARCHES = 6
_WASTEFUL = 2.0  # times the resistance that would do as a layer of its own


class TargetInput(Document):
    assembly: Assembly
    target_u: TargetU
    layer: Annotated[LayerIndex, about(description="Counted from 0.")] | None = None
    standard: StandardName = "iso6946"
    conditions: Conditions | None = None
    method: Method | None = None


class TargetResult(Result, kw_only=True):
    u_value: UValue  # as the assembly stands
    method: Method
    added_resistance: Resistance | None = None  # unbridged; 0 if the target is met
    thickness: Thickness | None = None  # of `layer`, to meet the target exactly
    rounded_thickness: Thickness | None = None  # up to 5 mm, or ¼ in
    rounded_resistance: Resistance | None = None  # `added_resistance`, up to the figures that are shown
    added_at: int | None = None  # the index in `layers` that the added layer takes
    advice: str = ""  # what to add and where, or why nothing will do; empty if the target is met


def with_thickness(assembly: Assembly, index: int, thickness: float) -> Assembly:
    """Return `assembly` with one layer, and the framing in it, at another thickness."""
    layer = assembly.layers[index]
    scale = thickness / layer.depth
    framing, fasteners = layer.framing, layer.fasteners
    if framing and framing.resistance:
        framing = replace(framing, resistance=framing.resistance * scale)
    if fasteners and fasteners.length:
        fasteners = replace(fasteners, length=min(fasteners.length * scale, thickness))
    resistance = layer.resistance and layer.resistance * scale
    changed = replace(layer, thickness=thickness, resistance=resistance, framing=framing, fasteners=fasteners)
    return replace(assembly, layers=(*assembly.layers[:index], changed, *assembly.layers[index + 1 :]))


def resizable_layers(stack: LayerStack) -> list[int]:
    """Return the layers whose resistance grows with their thickness, the best insulator first."""
    solid = [
        resolved
        for resolved in stack.layers
        if not resolved.layer.air and resolved.layer.depth and resolved.resistance
    ]
    wholes = whole_layers(stack)

    def rank(resolved: ResolvedLayer) -> tuple[float, float, float]:
        conductivity = round(resolved.layer.depth / resolved.resistance, 6)
        return conductivity, -resistance_of(wholes[resolved.index]), -resolved.resistance

    return [resolved.index for resolved in sorted(solid, key=rank)]


def main_insulation(stack: LayerStack, among: Sequence[int]) -> int:
    """Return the one of these layers that resists most, with any that touch it and are of its material."""
    layers = [resolved for resolved in stack.layers if resolved.index in among]

    def rank(resolved: ResolvedLayer) -> tuple[float, float]:
        return resistance_of(whole_layer(stack, resolved)), resolved.resistance

    return max(layers, key=rank).index


def not_resizable(field: str) -> InputError:
    return InputError(
        field, "not_resizable", "Choose a layer that counts and has a thickness and a resistance."
    )


def least_thickness(layer: Layer) -> float:
    """Return the thinnest that a layer can be made, given the steel in it."""
    framing = layer.framing
    return 1e-4 + (2 * max(framing.metal_thickness or 0, framing.lip or 0) if framing else 0)


class _Change(NamedTuple):
    """A way to change an assembly by an amount: a resistance or a thickness."""

    apply: Callable[[float], Assembly]
    span: Span
    present: float
    round_up: Callable[[float], float]


class _Found(NamedTuple):
    exact: float
    rounded: float
    then: Transmittance  # at the rounded amount


class _Missed(NamedTuple):
    nearest: Transmittance  # at the most that was tried
    refusal: str  # why the method goes no further, if it was the method that ended the search


def reach_target(request: TargetInput) -> TargetResult:
    """The continuous resistance to add, and the thickness of a chosen `layer`, that reach `target_u`.

    Each figure holds when it is applied: under `method`, or else under the default method of the changed
    assembly. A figure that no amount can reach is null, with a warning that names the cause.
    """
    now = transmittance(request.assembly, request.standard, request.conditions, request.method)
    if request.layer is not None and request.layer not in resizable_layers(now.stack):
        raise not_resizable("layer")
    result = TargetResult(
        u_value=now.u_value, method=now.method, added_resistance=0.0, rounded_resistance=0.0
    )
    steps = [Step("As it stands", METHOD_TITLES[now.method], units.U_VALUE.show(now.u_value))]
    if now.u_value > request.target_u:
        result = _by_adding(request, now, result)
    if result.rounded_resistance is not None:
        where = result.advice or "The target is met."
        steps.append(Step("Resistance to add", where, units.RESISTANCE.show(result.rounded_resistance)))
    if request.layer is not None:
        result = _by_resizing(request, request.layer, now, result)
        if result.thickness is not None:
            label = f"Thickness of {request.assembly.layer_title(request.layer)}"
            steps.append(Step(label, "solved for the target", units.THICKNESS.show(result.thickness)))
    working = Working("Reaching the target", now.stack.standard.title, tuple(steps))
    return replace(result, warnings=tuple(dict.fromkeys(result.warnings)), working=(working,))


def _by_adding(request: TargetInput, now: Transmittance, result: TargetResult) -> TargetResult:
    index = place_to_add(now.stack)
    change = _Change(
        lambda resistance: with_added(request.assembly, index, resistance),
        (0.0, _MOST_RESISTANCE),
        0.0,
        lambda resistance: rounded_up(units.RESISTANCE, resistance) if resistance else 0.0,
    )
    found = _search(request, now, change, guess=1 / request.target_u - 1 / now.u_value)
    if isinstance(found, _Missed):
        notice = _out_of_reach("No added layer reaches the target.", found, lasting_obstacle(now))
        return replace(
            result, added_resistance=None, rounded_resistance=None, advice=notice.message, warnings=(notice,)
        )
    return replace(
        result,
        added_resistance=found.exact,
        rounded_resistance=found.rounded,
        added_at=index,
        advice=addition_advice(now.stack, index, found.rounded),
        warnings=_change_of_method(now, found.then),
    )


def _by_resizing(request: TargetInput, index: int, now: Transmittance, result: TargetResult) -> TargetResult:
    resolved = next(resolved for resolved in now.stack.layers if resolved.index == index)
    title, depth = request.assembly.layer_title(index), resolved.layer.depth
    change = _Change(
        lambda thickness: with_thickness(request.assembly, index, thickness),
        (least_thickness(resolved.layer), max(_THICKEST, depth)),
        depth,
        next_size,
    )
    lacking = result.added_resistance or 1 / request.target_u - 1 / now.u_value
    found = _search(request, now, change, guess=depth * (1 + lacking / resolved.resistance))
    if isinstance(found, _Missed):
        most = units.THICKNESS.show(found.nearest.stack.assembly.layers[index].depth)
        failure = sentence(
            "Even {thickness} of {layer} does not reach the target.", thickness=most, layer=title
        )
        notice = _out_of_reach(failure, found, obstacle(found.nearest, index))
        return replace(result, warnings=(*result.warnings, notice))
    warnings = [*result.warnings, *_change_of_method(now, found.then)]
    gained = (found.exact / depth - 1) * resolved.resistance / resolved.weight
    if result.added_resistance and gained > _WASTEFUL * result.added_resistance:
        message = sentence(
            "Thickening {layer} does little: it takes {thickness}.",
            layer=title,
            thickness=units.THICKNESS.show(found.rounded),
        )
        warnings.append(Notice("diminishing_returns", f"{message} {obstacle(found.then, index)}".strip()))
    return replace(result, thickness=found.exact, rounded_thickness=found.rounded, warnings=tuple(warnings))


def _search(request: TargetInput, now: Transmittance, change: _Change, guess: float) -> _Found | _Missed:
    """Find the least amount under one method, so that U moves smoothly, and then try it as a user would.

    If it then misses, because the default method has changed, the search goes on from there under that one.
    """

    def solve(amount: float, method: Method | None) -> Transmittance:
        return transmittance(change.apply(amount), request.standard, request.conditions, method)

    method, span, start = now.method, change.span, change.present
    for _ in range(_MOST_SEARCHES):
        try:
            exact = _least_under(solve, method, request.target_u, span, start, guess)
            if isinstance(exact, _Missed):
                return exact
            trials = {amount: solve(amount, request.method) for amount in (exact, change.round_up(exact))}
        except OutOfRange as refusal:
            return _Missed(now, refusal.problems[0].message)
        misses = [amount for amount, then in trials.items() if then.u_value > request.target_u * (1 + 1e-9)]
        if not misses:
            rounded = max(trials)
            return _Found(exact, rounded, trials[rounded])
        start = misses[0]
        method, span, guess = trials[start].method, (start, span[1]), 1.05 * start
    return _Missed(now, "")


def _least_under(
    solve: Callable[[float, Method], Transmittance],
    method: Method,
    target_u: float,
    span: Span,
    start: float,
    guess: float,
) -> float | _Missed:
    """Return the least amount that reaches `target_u`, within the range of `method`."""

    def excess(amount: float) -> float:
        """In resistance, which is nearly straight in thickness, so that few sections are solved."""
        short = 1 - target_u / solve(amount, method).u_value
        return beyond_mesh_noise(short) if method == "numeric_2d" else short

    def refusal_at(amount: float) -> str:
        try:
            solve(amount, method)
        except OutOfRange as refusal:
            return refusal.problems[0].message
        return ""

    low, high = span
    try:
        amount = least(excess, span, start, guess)
    except OutOfRange:
        low, high = (furthest(lambda amount: not refusal_at(amount), start, end) for end in span)
        amount = least(excess, (low, high), start, guess)
    if amount is not None:
        return amount
    return _Missed(solve(high, method), refusal_at(span[1]))


def _out_of_reach(failure: str, missed: _Missed, cause: str) -> Notice:
    if not missed.refusal:
        return Notice("unreachable", f"{failure} {cause}".strip())
    beyond = sentence(
        "The target lies beyond the range of “{method}”.", method=METHOD_TITLES[missed.nearest.method]
    )
    advice = "Change the framing, or choose another method."
    return Notice("method_tabulated", f"{beyond} {missed.refusal} {advice}")


def _change_of_method(now: Transmittance, then: Transmittance) -> tuple[Notice, ...]:
    if then.method == now.method:
        return ()
    message = sentence(
        "With that much insulation the default method changes from “{before}” to “{after}”, by "
        "which the target is met too.",
        before=METHOD_TITLES[now.method],
        after=METHOD_TITLES[then.method],
    )
    return (Notice("method_changes", message),)
