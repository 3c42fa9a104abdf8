"""From a method's total resistance to the U-value: taper, the ISO 6946 corrections, workmanship."""

from calc.engine.core.measured import Resistance, UValue
from calc.engine.core.results import Figures
from calc.engine.steady.bridging import mixed_resistance
from calc.engine.steady.estimate import has_rods
from calc.engine.steady.fasteners import Fixing, fixings_of, length_in
from calc.engine.steady.stack import LayerStack
from calc.engine.steady.touching import LayerGroup, depth_of, framed_alike, groups_of, resistance_of
from calc.engine.steady.waterproofing import above_waterproofing, rain_penalties

AIR_GAP_PENALTY = {"none": 0.0, "through": 0.01, "circulating": 0.04}


class Correction(Figures):
    """An addition to U: `penalty` × (`resistance` / total resistance between the framing)²."""

    cause: str
    layer: int  # the first of `layers`
    delta_u: UValue
    penalty: UValue
    resistance: Resistance
    layers: tuple[int, ...] = ()  # all that it is taken over


def corrections_of(stack: LayerStack, rods_counted: bool = False) -> list[Correction]:
    """Return what the layers declare. All are applied, though ISO 6946 lets a sum under 3 % be left out.

    Each goes with the square of a resistance, so it is taken once over all the layers that share its cause.
    With `rods_counted`, the method has already taken in the metal fasteners.
    """
    gapped = [resolved for resolved in stack.layers if resolved.layer.air_gaps != "none"]
    found = [_air_gaps(stack, group) for group in groups_of(stack, gapped)]
    for fixing in fixings_of(stack):
        if not (rods_counted and has_rods(fixing.crossed[0])):
            found.append(_fasteners(stack, fixing))
    if wet := above_waterproofing(stack):
        found.append(_scaled("inverted_roof", stack, wet, max(rain_penalties(stack)), resistance_of(wet)))
    return found


def _scaled(
    cause: str, stack: LayerStack, group: LayerGroup, penalty: float, resistance: float
) -> Correction:
    delta_u = penalty * (resistance / stack.resistance) ** 2
    return Correction(
        cause, group[0].index, delta_u, penalty, resistance, tuple(resolved.index for resolved in group)
    )


def _air_gaps(stack: LayerStack, group: LayerGroup) -> Correction:
    resistance = resistance_of(group)
    weighted = sum(AIR_GAP_PENALTY[resolved.layer.air_gaps] * resolved.resistance for resolved in group)
    return _scaled("air_gaps", stack, group, weighted / resistance if resistance else 0.0, resistance)


def _fasteners(stack: LayerStack, fixing: Fixing) -> Correction:
    fasteners, group = fixing.fasteners, fixing.crossed
    if fasteners.chi is not None:
        return _scaled("fasteners", stack, group, fasteners.count * fasteners.chi, stack.resistance)
    pierced = sum(resolved.resistance * length_in(resolved) / resolved.layer.depth for resolved in group)
    conductance = (fasteners.conductivity or 0) * (fasteners.area or 0) * fasteners.count / fixing.depth
    # ISO 6946: α·λ·A·n/d, with α = 0.8 × length/d. Ties across an empty cavity bridge no insulation.
    penalty = 0.0 if group[0].layer.air else 0.8 * fixing.length / fixing.depth * conductance
    return _scaled("fasteners", stack, group, penalty, pierced)


def tapered_u(stack: LayerStack, resistance: float) -> float:
    """Return 1 / `resistance`, or its mean over the wedge if a layer is tapered."""
    for resolved in stack.layers:
        if resolved.layer.taper and resolved.resistance:
            resisting = [other for other in stack.layers if other.resistance]
            whole = next(group for group in groups_of(stack, resisting, framed_alike) if resolved in group)
            # Framing runs on through the wedge, unless this is the path between the members.
            is_clear = resistance == stack.resistance
            layer = resistance_of(whole) if is_clear else sum(map(mixed_resistance, whole))
            return resolved.layer.taper.u_value(resistance, depth_of(whole) / layer)
    return 1 / resistance


def adjusted_u(stack: LayerStack, resistance: float, rods_counted: bool = False) -> float:
    """Return the U-value that follows from a method's total `resistance`."""
    corrections = corrections_of(stack, rods_counted)
    corrected = tapered_u(stack, resistance) + sum(correction.delta_u for correction in corrections)
    return corrected * (1 + stack.assembly.workmanship)
