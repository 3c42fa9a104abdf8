"""Where the waterproofing of an inverted roof lies, and which insulation the rain runs under."""

from collections.abc import Iterator

from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.core.units import U_VALUE
from calc.engine.steady.estimate import conductivity_of
from calc.engine.steady.stack import LayerStack, ResolvedLayer
from calc.engine.steady.touching import LayerGroup, depth_of, insulation_of, whole_layer

_MOST_OPEN_SD = 0.5  # m: a fleece or a breather sheet is not the waterproofing
_THICKEST_FLEECE = 0.003  # m
_LIGHTEST_BALLAST = 0.25  # W/(m·K): gravel, paving and soil conduct more


def rain_penalties(stack: LayerStack) -> list[float]:
    """Return p·fx for each layer that is marked as above the waterproofing."""
    rains = [resolved.layer.inverted_roof for resolved in stack.layers if resolved.layer.inverted_roof]
    return [rain.rainfall_mm_per_day * rain.drainage_factor for rain in rains]


def above_waterproofing(stack: LayerStack) -> LayerGroup:
    """Return the insulation of an inverted roof, marked so or not; nothing for any other assembly."""
    marked = [resolved for resolved in stack.layers if resolved.layer.inverted_roof]
    if not marked:
        return []
    seal = _waterproofing(stack)
    boards = [resolved for resolved in insulation_of(stack) if not seal or resolved.index < seal.index]
    boards += [resolved for resolved in marked if conductivity_of(resolved) <= _LIGHTEST_BALLAST]
    wet = {resolved.index for resolved in boards or marked}
    return [resolved for resolved in stack.layers if resolved.index in wet]


def _waterproofing(stack: LayerStack) -> ResolvedLayer | None:
    """Return the first layer under the marked ones that is not insulation and may hold water back."""
    last = max(resolved.index for resolved in stack.layers if resolved.layer.inverted_roof)
    insulation = {resolved.index for resolved in insulation_of(stack)}
    for resolved in stack.layers:
        if resolved.index > last and resolved.index not in insulation and not resolved.layer.air:
            sd = _sd_of(stack, resolved)
            if sd is None or sd > _MOST_OPEN_SD:
                return resolved
    return None


def _sd_of(stack: LayerStack, resolved: ResolvedLayer) -> float | None:
    """Return that of the whole layer which `resolved` is a part of, or None if it is not given."""
    total = 0.0
    for part in whole_layer(stack, resolved):
        layer = part.layer
        if layer.sd is None and layer.depth and (mu := layer.value("mu")):
            total += mu * layer.depth
        elif (sd := layer.value("sd")) is not None:
            total += sd
        else:
            return None
    return total


def rain_cautions(stack: LayerStack) -> Iterator[Notice]:
    """Say what was assumed where the layers do not show which insulation is wet."""
    penalties, title = rain_penalties(stack), stack.assembly.layer_title
    if not penalties:
        return
    wet = above_waterproofing(stack)
    for resolved in wet:
        if not any(part.layer.inverted_roof for part in whole_layer(stack, resolved)):
            yield Notice(
                "above_waterproofing",
                sentence(
                    "The waterproofing is taken to lie under {layer}, so that layer counts as insulation "
                    "of the inverted roof, with rain running under it. If it is kept dry, put the "
                    "waterproofing between it and the marked layers above it.",
                    layer=title(resolved.index),
                ),
            )
    seal = _waterproofing(stack)
    if (
        seal
        and _may_be_a_fleece(stack, seal)
        and any(resolved.index > seal.index for resolved in insulation_of(stack))
    ):
        yield Notice(
            "waterproofing_assumed",
            sentence(
                "The waterproofing is taken to be {layer}, so the insulation under it counts as dry. If "
                "rain gets through that layer, mark the insulation under it as above the waterproofing "
                "too.",
                layer=title(seal.index),
            ),
        )
    if max(penalties) > 1.01 * min(penalties):
        yield Notice(
            "rain_differs",
            sentence(
                "The layers above the waterproofing differ in rainfall × f·x, and the largest, "
                "{penalty}, is used for all. To count a water-flow-reducing layer, give its factor in "
                "every marked layer.",
                penalty=U_VALUE.show(max(penalties)),
            ),
        )


def _may_be_a_fleece(stack: LayerStack, resolved: ResolvedLayer) -> bool:
    return _sd_of(stack, resolved) is None and depth_of(whole_layer(stack, resolved)) <= _THICKEST_FLEECE
