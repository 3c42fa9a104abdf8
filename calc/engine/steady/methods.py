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


def why_not_by_hand(stack: LayerStack, bounds: Bounds) -> str:
    """Return the reason that the two bounds and their mean are out of their range, or "" if they are not."""
    for resolved in stack.framed:
        if is_metal_framed(resolved) and not resolved.layer.air and conductivity_of(resolved) <= _INSULATING:
            return f"metal bridges {stack.assembly.layer_title(resolved.index)}"
    upper, lower = bounds
    if upper > _WIDEST_BOUNDS * lower:
        return f"the upper resistance is {upper / lower:.2f} times the lower, and ISO 6946 sets a limit of {_WIDEST_BOUNDS}"
    return ""


def headline_method(stack: LayerStack, bounds: Bounds) -> Method:
    """Return the standard's own method where that is valid, and else the 2-D section. This solves no section."""
    rules = stack.standard
    if not stack.framed or not why_not_by_hand(stack, bounds):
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
    headline, objection = headline_method(stack, result.bounds), why_not_by_hand(stack, result.bounds)
    own = f"{METHOD_TITLES[rules.framing_method].lower().removesuffix(' method')} method"
    if not stack.framed and not result.estimate:
        return "With no framing, the layers add in series."
    if result.method != headline:
        return sentence(
            "This method was chosen in place of the default, which here is “{headline}”.",
            headline=METHOD_TITLES[headline],
        )
    if not objection:
        return sentence(
            "The {own} is that of {title}, and this assembly is within its range.", own=own, title=rules.title
        )
    if headline == rules.framing_method:
        return sentence(
            "The {own} is out of its range, because {objection}, but no section can be drawn.",
            own=own,
            objection=objection,
        )
    instead = (
        f"the zone method of {rules.title} is used"
        if headline == "zone"
        else "the section is solved in two dimensions"
    )
    return sentence(
        "The {own} is out of its range, because {objection}. So {instead}.",
        own=own,
        objection=objection,
        instead=instead,
    )
