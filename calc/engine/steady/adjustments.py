"""From a method's total resistance to the U-value: taper, the ISO 6946 corrections, workmanship."""

from calc.engine.corrections import Fasteners
from calc.engine.measured import Resistance, UValue
from calc.engine.results import Figures
from calc.engine.steady.bridging import mixed_resistance
from calc.engine.steady.estimate import has_rods
from calc.engine.steady.stack import Course, Stack

AIR_GAP_PENALTY = {"none": 0.0, "through": 0.01, "circulating": 0.04}


class Correction(Figures):
    """An addition to U: `penalty` × (`resistance` / total resistance between the framing)²."""

    cause: str
    layer: int
    delta_u: UValue
    penalty: UValue
    resistance: Resistance


def corrections_of(stack: Stack, rods_counted: bool = False) -> list[Correction]:
    """Return what the layers declare. All are applied, though ISO 6946 lets a sum under 3 % be left out.

    With `rods_counted`, the method has already taken in the metal fasteners.
    """
    found = []
    for course in stack.courses:
        layer = course.layer
        if layer.air_gaps != "none":
            found.append(_scaled("air_gaps", stack, course, AIR_GAP_PENALTY[layer.air_gaps]))
        if layer.fasteners and not (rods_counted and has_rods(course)):
            found.append(_fasteners(stack, course, layer.fasteners))
        if rain := layer.inverted_roof:
            found.append(
                _scaled("inverted_roof", stack, course, rain.rainfall_mm_per_day * rain.drainage_factor)
            )
    return found


def _scaled(cause: str, stack: Stack, course: Course, penalty: float, reach: float = 1.0) -> Correction:
    resistance = course.resistance * reach
    return Correction(
        cause, course.index, penalty * (resistance / stack.resistance) ** 2, penalty, resistance
    )


def _fasteners(stack: Stack, course: Course, fasteners: Fasteners) -> Correction:
    depth = course.layer.depth
    if fasteners.chi is not None:
        delta = fasteners.count * fasteners.chi
        return Correction("fasteners", course.index, delta, delta, stack.resistance)
    reach = (fasteners.length or depth) / depth
    conductance = (fasteners.conductivity or 0) * (fasteners.area or 0) * fasteners.count / depth
    # Ties across an empty cavity bridge no insulation.
    return _scaled("fasteners", stack, course, 0.0 if course.layer.air else 0.8 * reach * conductance, reach)


def tapered_u(stack: Stack, resistance: float) -> float:
    """Return 1 / `resistance`, or its mean over the wedge if a layer is tapered."""
    for course in stack.courses:
        if course.layer.taper and course.resistance:
            # Framing runs on through the wedge, unless this is the path between the members.
            layer = course.resistance if resistance == stack.resistance else mixed_resistance(course)
            return course.layer.taper.u_value(resistance, course.layer.depth / layer)
    return 1 / resistance


def adjusted_u(stack: Stack, resistance: float, rods_counted: bool = False) -> float:
    """Return the U-value that follows from a method's total `resistance`."""
    corrected = tapered_u(stack, resistance) + sum([c.delta_u for c in corrections_of(stack, rods_counted)])
    return corrected * (1 + stack.assembly.workmanship)
