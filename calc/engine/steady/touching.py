"""Layers that lie against one another, so that one thing entered as several layers counts as one."""

import math
from collections.abc import Callable, Iterable

from msgspec.structs import replace

from calc.engine.core.messages import all_of
from calc.engine.steady.estimate import conductivity_of, member_conductivity
from calc.engine.steady.stack import LayerStack, ResolvedLayer

LayerGroup = list[ResolvedLayer]  # from outside to inside

_THICKEST_SHEET = 0.00101  # m: a foil or a felt parts nothing
_MOST_SHEET_RESISTANCE = 0.02  # m²·K/W
_INSULATION = 0.07  # W/(m·K): timber and the lightest concretes conduct more
_RATED_INSULATION = 0.352  # m²·K/W, for a layer with no thickness: panels and sidings have less


def touch(stack: LayerStack, outer: ResolvedLayer, inner: ResolvedLayer) -> bool:
    """Tell whether nothing but membranes and thin sheets lies between two layers."""
    between = [
        resolved
        for resolved in stack.layers
        if outer.index < resolved.index < inner.index and resolved.layer.kind != "membrane"
    ]
    return depth_of(between) <= _THICKEST_SHEET and resistance_of(between) <= _MOST_SHEET_RESISTANCE


def groups_of(
    stack: LayerStack,
    layers: Iterable[ResolvedLayer],
    alike: Callable[[ResolvedLayer, ResolvedLayer], bool] | None = None,
) -> list[LayerGroup]:
    """Put `layers` into groups, in which each touches the last and is `alike` it."""
    groups: list[LayerGroup] = []
    for resolved in layers:
        if (
            groups
            and (not alike or alike(groups[-1][-1], resolved))
            and touch(stack, groups[-1][-1], resolved)
        ):
            groups[-1].append(resolved)
        else:
            groups.append([resolved])
    return groups


def same_material(first: ResolvedLayer, second: ResolvedLayer) -> bool:
    """Tell whether two layers conduct alike. Ratings with no thickness go by their name, or else their R."""
    a, b = first.layer, second.layer
    if a.air or b.air or a.kind != b.kind or bool(a.depth) != bool(b.depth):
        return False
    if not a.depth:
        is_named = bool(a.name or a.material)
        return a.label == b.label and (is_named or math.isclose(first.resistance, second.resistance))
    if curve := a.value("conductivity_curve"):
        return bool(curve == b.value("conductivity_curve") and a.conductivity == b.conductivity)
    return math.isclose(conductivity_of(first), conductivity_of(second), rel_tol=1e-3)


def framed_alike(first: ResolvedLayer, second: ResolvedLayer) -> bool:
    """Tell whether two layers are one material, with no framing or with the same members running on."""
    if first.bridge is None or second.bridge is None:
        return first.bridge is second.bridge and same_material(first, second)
    a, b = first.members, second.members
    if a.outline != b.outline or "independent" in (a.alignment, b.alignment):
        return False
    same_members = math.isclose(member_conductivity(first), member_conductivity(second), rel_tol=1e-3)
    return same_members and same_material(first, second)


def whole_layers(stack: LayerStack) -> dict[int, LayerGroup]:
    """Return, for each layer that resists heat, the group of its own material that it is a part of."""
    groups = groups_of(stack, [resolved for resolved in stack.layers if resolved.resistance], same_material)
    return {resolved.index: group for group in groups for resolved in group}


def whole_layer(stack: LayerStack, resolved: ResolvedLayer) -> LayerGroup:
    """Return the layers of its own material that `resolved` is one of, or itself alone if it resists no heat."""
    return whole_layers(stack).get(resolved.index, [resolved])


def evened(stack: LayerStack) -> LayerStack:
    """Give the parts of a layer with a conductivity curve the mean conductivity that it has when entered whole."""
    wholes = whole_layers(stack)

    def even(resolved: ResolvedLayer) -> ResolvedLayer:
        whole = wholes.get(resolved.index, [resolved])
        if len(whole) == 1 or not resolved.layer.value("conductivity_curve"):
            return resolved
        return replace(resolved, resistance=resistance_of(whole) * resolved.layer.depth / depth_of(whole))

    layers = tuple(map(even, stack.layers))
    return replace(
        stack, layers=layers, framed=[resolved for resolved in layers if resolved.bridge is not None]
    )


def insulation_of(stack: LayerStack, up_to: float = _INSULATION) -> list[ResolvedLayer]:
    """Return the layers that conduct `up_to` so much or, with no thickness, are rated R-2 or more."""
    wholes = whole_layers(stack)

    def insulates(resolved: ResolvedLayer) -> bool:
        if resolved.layer.depth:
            return round(conductivity_of(resolved), 9) <= up_to
        return resistance_of(wholes[resolved.index]) >= _RATED_INSULATION

    return [
        resolved
        for resolved in stack.layers
        if resolved.resistance and not resolved.layer.air and insulates(resolved)
    ]


def depth_of(layers: Iterable[ResolvedLayer]) -> float:
    return sum(resolved.layer.depth for resolved in layers)


def resistance_of(layers: Iterable[ResolvedLayer]) -> float:
    return sum(resolved.resistance for resolved in layers)


def layer_numbers(indices: Iterable[int]) -> str:
    """Name layers as the page numbers them: "layer 2", "layers 2, 3 and 5"."""
    numbers = [str(index + 1) for index in indices]
    return f"layers {all_of(numbers)}" if len(numbers) > 1 else f"layer {numbers[0]}"
