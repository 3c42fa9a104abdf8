"""The ways of counting framing, and the choice among them."""

from collections.abc import Callable
from contextlib import suppress
from typing import Annotated, Literal

from msgspec import Struct

from calc.engine.core.messages import sentence
from calc.engine.core.schema import about
from calc.engine.model.assembly import Assembly
from calc.engine.model.conditions import Conditions
from calc.engine.steady.adjustments import Correction, adjusted_u, corrections_of
from calc.engine.steady.bridging import resistance_bounds
from calc.engine.steady.estimate import Estimate, OutOfRange, conductivity_of, has_rods, is_metal_framed
from calc.engine.steady.framed_section import drawable_framing
from calc.engine.steady.numeric import numeric_2d
from calc.engine.steady.stack import LayerStack, ResolvedLayer, stack_of
from calc.engine.steady.steel_studs import aisi_s250, effective_r
from calc.engine.steady.zone import METAL_LINED_UP, ZONES_MEET, zone

METHOD_TITLES = {
    "parallel_path": "Parallel path",
    "isothermal_planes": "Isothermal planes",
    "combined": "Combined method",
    "numeric_2d": "2-D section",
    "zone": "Zone method",
    "aisi_s250": "AISI S250",
    "effective_r": "Effective-R table",
}
Method = Annotated[
    Literal[
        "parallel_path", "isothermal_planes", "combined", "numeric_2d", "zone", "aisi_s250", "effective_r"
    ],
    about(labels=METHOD_TITLES),
]
Bounds = tuple[float, float]  # the upper and the lower total resistance

_ESTIMATORS: dict[Method, Callable[[LayerStack], Estimate]] = {
    "numeric_2d": numeric_2d,
    "zone": zone,
    "aisi_s250": aisi_s250,
    "effective_r": effective_r,
}
_INSULATING = 0.25  # W/(m·K): up to lightweight concrete
_WIDEST_BOUNDS = 1.5  # ISO 6946
_HAND_METHOD_NAMES = {"combined": "combined method", "parallel_path": "parallel path method"}
_OUT_OF_RANGE = {
    "metal": "The {method} is out of its range, because metal bridges {layer}.",
    "wide_bounds": "The {method} is out of its range, because the upper resistance is {ratio:.2f} times the "
    "lower, and ISO 6946 sets a limit of {limit}.",
}


class Objection(Struct, frozen=True):
    """Why the two bounds and their mean are out of their range. A message has a sentence for each cause."""

    cause: Literal["metal", "wide_bounds"]
    slots: dict[str, object]  # for metal, the `layer`; for wide bounds, their `ratio` and its `limit`


class Transmittance(Struct, frozen=True):
    """A U-value without its working, for callers that need many."""

    u_value: float
    method: Method
    resistance: float  # the method's total, before taper, corrections and workmanship
    bounds: Bounds
    stack: LayerStack
    estimate: Estimate | None  # None for the two bounds and their mean

    @property
    def corrections(self) -> list[Correction]:
        return corrections_of(self.stack, bool(self.estimate and self.estimate.rods_counted))


def transmittance(
    assembly: Assembly,
    standard: str = "iso6946",
    conditions: Conditions | None = None,
    method: Method | None = None,
) -> Transmittance:
    """Return the U-value by `method`, by default the headline one.

    Whatever varies an assembly should pass the first result's `method` back in, so that U moves smoothly.
    """
    stack = stack_of(assembly, standard, conditions)
    bounds = resistance_bounds(stack)
    return by_method(stack, bounds, method or headline_method(stack, bounds))


def by_method(stack: LayerStack, bounds: Bounds, method: Method) -> Transmittance:
    """Raises `OutOfRange` where the method does not apply. With nothing to bridge the layers, all do."""
    if method in _ESTIMATORS and (stack.framed or (method == "zone" and any(map(has_rods, stack.layers)))):
        estimate = _ESTIMATORS[method](stack)
        u_value = adjusted_u(stack, estimate.resistance, estimate.rods_counted)
        return Transmittance(u_value, method, estimate.resistance, bounds, stack, estimate)
    upper, lower = bounds
    resistance = {"parallel_path": upper, "isothermal_planes": lower}.get(method, (upper + lower) / 2)
    return Transmittance(adjusted_u(stack, resistance), method, resistance, bounds, stack, None)


def methods_for(stack: LayerStack) -> list[Method]:
    """Return the methods that are meant for this kind of assembly, in their range or not."""
    methods: list[Method] = ["parallel_path", "isothermal_planes", "combined"]
    if stack.framed:
        methods.append("numeric_2d")
    if any(is_metal_framed(resolved) or has_rods(resolved) for resolved in stack.layers):
        methods.append("zone")
    if any(_is_thin_metal(resolved) for resolved in stack.layers):
        methods += ["aisi_s250", "effective_r"]
    return methods


def _is_thin_metal(resolved: ResolvedLayer) -> bool:
    return is_metal_framed(resolved) and resolved.members.profile != "solid"


def objection_to_hand_methods(stack: LayerStack, bounds: Bounds) -> Objection | None:
    for resolved in stack.framed:
        if is_metal_framed(resolved) and not resolved.layer.air and conductivity_of(resolved) <= _INSULATING:
            return Objection("metal", {"layer": stack.assembly.layer_title(resolved.index)})
    upper, lower = bounds
    if upper > _WIDEST_BOUNDS * lower:
        return Objection("wide_bounds", {"ratio": upper / lower, "limit": _WIDEST_BOUNDS})
    return None


def headline_method(stack: LayerStack, bounds: Bounds) -> Method:
    """Return the standard's own method where that is valid, and else the 2-D section. This solves no section."""
    rules = stack.standard
    if not stack.framed or not objection_to_hand_methods(stack, bounds):
        return rules.framing_method
    # The zone's width was set for heavy members, and is too wide for thin studs under insulating sheathing.
    metal = [resolved for resolved in stack.framed if is_metal_framed(resolved)]
    if rules.has_zone_method and metal and not any(map(_is_thin_metal, metal)):
        with suppress(OutOfRange):
            if all(notice.code not in (ZONES_MEET, METAL_LINED_UP) for notice in zone(stack).warnings):
                return "zone"
    with suppress(OutOfRange):
        drawable_framing(stack)
        return "numeric_2d"
    return rules.framing_method


def method_reason(result: Transmittance) -> str:
    """Say why `result` is by its method."""
    stack, rules = result.stack, result.stack.standard
    headline = headline_method(stack, result.bounds)
    if not stack.framed and not result.estimate:
        return "With no framing, the layers add in series."
    if result.method != headline:
        return sentence(
            "This method was chosen in place of the default, which here is “{method}”.",
            method=METHOD_TITLES[headline],
        )
    own = _HAND_METHOD_NAMES[rules.framing_method]
    objection = objection_to_hand_methods(stack, result.bounds)
    if objection is None:
        return sentence(
            "The {method} is that of {standard}, and this assembly is within its range.",
            method=own,
            standard=rules.title,
        )
    if headline == rules.framing_method:
        outcome = "But no section can be drawn."
    elif headline == "zone":
        outcome = sentence("So the zone method of {standard} is used.", standard=rules.title)
    else:
        outcome = "So the section is solved in two dimensions."
    return " ".join([sentence(_OUT_OF_RANGE[objection.cause], method=own, **objection.slots), outcome])
