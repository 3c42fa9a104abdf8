"""Why more insulation does not lower a U-value as it should, and what would."""

from calc.engine.core import units
from calc.engine.core.messages import sentence
from calc.engine.model.assembly import Assembly
from calc.engine.steady.adjustments import Correction, above_waterproofing
from calc.engine.steady.estimate import conductivity_of
from calc.engine.steady.methods import Transmittance
from calc.engine.steady.touching import layer_numbers

_TELLING_SHARE = 0.2  # of U: a smaller correction is not what stands in the way
_INSULATION = 0.1  # W/(m·K)


def obstacle(thickened: Transmittance, index: int) -> str:
    """Name the cause and its cure, given the assembly with the layer at `index` made much thicker.

    Return "" where nothing stands in the way but the target itself.
    """
    stack = thickened.stack
    largest = max(thickened.corrections, key=lambda correction: correction.delta_u, default=None)
    if largest and largest.delta_u > _TELLING_SHARE * thickened.u_value:
        return _correction(largest, stack.assembly)
    resolved = next(resolved for resolved in stack.layers if resolved.index == index)
    layer = stack.assembly.layer_title(index)
    if resolved.weight < 1:
        return sentence(
            "Outdoor air passes behind {layer}, so only part of it counts. Insulate inside the air space.",
            layer=layer,
        )
    if resolved.bridge is not None and resolved.bridge < resolved.resistance:
        return sentence(
            "The framing in {layer} grows with it, and carries heat through. Add an unbridged layer.",
            layer=layer,
        )
    if conductivity_of(resolved) > _INSULATION:
        return sentence("The material of {layer} conducts too well. Add a layer of insulation.", layer=layer)
    return ""


def lasting_obstacle(now: Transmittance) -> str:
    """Name what no added layer lessens. Other corrections shrink as the total resistance grows."""
    assembly = now.stack.assembly
    declared = [
        correction
        for correction in now.corrections
        if correction.cause == "fasteners"
        and getattr(assembly.layers[correction.layer].fasteners, "chi", None)
    ]
    wet = above_waterproofing(now.stack)
    if wet and wet[-1] is now.stack.layers[-1]:
        return "All of this roof lies in the rain. Enter its waterproofing and its deck under the insulation."
    if not declared:
        return "It is lower than insulation can reach. Check the target and its unit."
    largest = max(declared, key=lambda correction: correction.delta_u)
    return _correction(largest, assembly)


def _correction(correction: Correction, assembly: Assembly) -> str:
    is_one = len(correction.layers) == 1
    layer = assembly.layer_title(correction.layer) if is_one else layer_numbers(correction.layers)
    penalty = units.U_VALUE.show(correction.penalty)
    if correction.cause == "inverted_roof":
        return sentence(
            "Rain under the boards adds up to p·f·x = {penalty}, however thick they are. Lower f·x "
            "with a water-reducing layer over them, or insulate under the waterproofing.",
            penalty=penalty,
        )
    if correction.cause == "air_gaps":
        return sentence(
            "The air gaps in {layer} add up to {penalty}, at any thickness. Close them, or cover them "
            "with a second layer that has none.",
            layer=layer,
            penalty=penalty,
        )
    added = units.U_VALUE.show(correction.delta_u)
    return sentence(
        "The fasteners in {layer} still add {delta_u}. Use fewer, or ones that conduct less.",
        layer=layer,
        delta_u=added,
    )
