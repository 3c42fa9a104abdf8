"""A layer of continuous insulation added to an assembly: where it counts in full, and how to say where."""

from msgspec.structs import replace

from calc.engine.core import units
from calc.engine.core.messages import sentence
from calc.engine.model.assembly import Assembly, Layer
from calc.engine.steady.adjustments import above_waterproofing
from calc.engine.steady.stack import LayerStack, ResolvedLayer, stack_of
from calc.engine.steady.touching import depth_of, insulation_of, resistance_of, whole_layers

# Beside metal, a board of the same resistance does a little less as it gets thicker, since heat spreads in it.
# So the trial board is a poor insulation, and the advice holds for any better one.
_BOARD_CONDUCTIVITY = 0.04
_THICKEST_WATERPROOFING = 0.025  # m: mastic asphalt


def with_added(
    assembly: Assembly, index: int, resistance: float, conductivity: float | None = None
) -> Assembly:
    """Return `assembly` with a board of `resistance` put in, so that it becomes the layer at `index`."""
    if not resistance:
        return assembly
    conductivity = conductivity or _BOARD_CONDUCTIVITY
    board = Layer(thickness=resistance * conductivity, conductivity=conductivity)
    return replace(assembly, layers=(*assembly.layers[:index], board, *assembly.layers[index:]))


def place_to_add(stack: LayerStack) -> int:
    """Return the outermost index at which a new layer is clear of outdoor air and of rain."""
    exposed = [resolved.index for resolved in stack.layers if _lets_air_in(resolved)]
    sheltered = [resolved for resolved in stack.layers if resolved.index > max(exposed, default=-1)]
    if wet := above_waterproofing(stack):
        below = [resolved for resolved in sheltered if resolved.index > wet[-1].index]
        sheltered = _past_the_first_seal(stack, below)
    elif has_waterproofing(stack):
        sheltered = _under_the_covering(stack)
    return sheltered[0].index if sheltered else stack.layers[-1].index + 1


def _lets_air_in(resolved: ResolvedLayer) -> bool:
    air = resolved.layer.air
    return resolved.weight < 1 or (air is not None and (air.is_loft or air.space == "behind_tiles"))


def has_waterproofing(stack: LayerStack) -> bool:
    """Whether rain runs on one of the layers that count, rather than on a covering over a vented space."""
    if above_waterproofing(stack):
        return True
    is_open_roof = stack.assembly.kind == "roof" and stack.assembly.exposure == "outdoor"
    return is_open_roof and stack.vented is None and not any(map(_lets_air_in, stack.layers))


def _past_the_first_seal(stack: LayerStack, layers: list[ResolvedLayer]) -> list[ResolvedLayer]:
    """Leave out the places at which the correction for rain would count a new board too."""
    boards = len(above_waterproofing(stack))

    def is_dry(resolved: ResolvedLayer) -> bool:
        trial = stack_of(with_added(stack.assembly, resolved.index, 1.0), stack.standard.name)
        return len(above_waterproofing(trial)) == boards

    return [resolved for resolved in layers if is_dry(resolved)]


def _under_the_covering(stack: LayerStack) -> list[ResolvedLayer]:
    """Leave out what covers a roof: all above its main insulation or, with none, down to its first thin layer."""
    wholes = whole_layers(stack)
    groups = [wholes.get(resolved.index, [resolved]) for resolved in stack.layers]
    thin = [
        group
        for group in groups
        if group[0].layer.kind == "membrane" or 0 < depth_of(group) <= _THICKEST_WATERPROOFING
    ]
    boards = [wholes[resolved.index] for resolved in insulation_of(stack)]
    if boards:
        first = max(boards, key=resistance_of)[0].index
    else:
        # A thin layer with nothing but thin ones below it is a lining, unless the roof begins with it.
        deck = max((group[0].index for group in groups if group not in thin), default=0)
        seals = [group for group in thin if group[0] is stack.layers[0] or group[0].index < deck]
        first = seals[0][-1].index + 1 if seals else 0
    return [resolved for resolved in stack.layers if resolved.index >= first]


def addition_advice(stack: LayerStack, index: int, resistance: float) -> str:
    """Say in a sentence what to add at `index`."""
    amount, last = units.RESISTANCE.show(resistance), stack.layers[-1].index
    layer = stack.assembly.layer_title(min(index, last))
    if index > last:
        return sentence(
            "Add R {resistance} of continuous insulation on the inner face of {layer}.",
            resistance=amount,
            layer=layer,
        )
    if has_waterproofing(stack):
        return sentence(
            "Add R {resistance} of continuous insulation under the waterproofing, on top of {layer}.",
            resistance=amount,
            layer=layer,
        )
    return sentence(
        "Add R {resistance} of continuous insulation on the outer face of {layer}.",
        resistance=amount,
        layer=layer,
    )
