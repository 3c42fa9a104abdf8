"""What each layer resists of vapour, along each path through the assembly."""

from typing import NamedTuple

from calc.engine.material import MaterialUse
from calc.engine.steady.bridging import paths_of
from calc.engine.steady.estimate import is_metal_framed
from calc.engine.steady.stack import Course, Stack
from calc.engine.steady.touching import layer_numbers
from calc.engine.units import SD

Range = tuple[float, float]  # the lowest and the highest sd [m] that the data allow
_AIR_SPACE = 0.01  # m, whatever its width, because the air circulates (ISO 13788)
_LEAST = 0.001  # m: keeps neighbouring planes apart


class VapourPath(NamedTuple):
    """A straight line through the courses, with a resistance of each kind for each."""

    name: str
    fraction: float  # of the area
    framed: frozenset[int]  # the layers in which it runs through framing
    resistances: tuple[float, ...]
    ranges: tuple[Range, ...]


def missing_layers(stack: Stack) -> tuple[int, ...]:
    return tuple(course.index for course in stack.courses if _of_layer(course) is None)


def unchecked_framing(stack: Stack) -> list[Course]:
    """Return the courses whose framing has no path of its own: metal, or with no vapour data."""
    return [course for course in stack.framed if _of_framing(course) is None]


def vapour_paths(stack: Stack) -> list[VapourPath]:
    """Return the paths that can be checked, that between the framing first; none if a layer has no data."""
    if missing_layers(stack):
        return []
    found = []
    for path in paths_of(stack):
        parts = list(zip(stack.courses, path.shares, strict=True))
        ranges = [_of_framing(course) if share else _of_layer(course) for course, share in parts]
        framed = [course.index for course, share in parts if share]
        if all(ranges):
            known = tuple(filter(None, ranges))
            found.append(
                VapourPath(_name(stack, framed), path.fraction, frozenset(framed), path.resistances, known)
            )
    return found


def _name(stack: Stack, framed: list[int]) -> str:
    if not framed:
        return "Between the framing" if stack.framed else "The whole area"
    return f"Through the framing of {layer_numbers(framed)}"


def _of_layer(course: Course) -> Range | None:
    layer = course.layer
    if (by_mu := _by_mu(layer, layer.depth)) is not None:
        return by_mu
    if (sd := layer.value("sd")) is None:
        return (_AIR_SPACE, _AIR_SPACE) if layer.air else None
    # A library's sd is for the thickness that it lists.
    if layer.sd is None and layer.kind != "membrane" and layer.library and layer.library.thickness:
        sd *= layer.depth / layer.library.thickness
    return _bounded(sd, sd)


def _of_framing(course: Course) -> Range | None:
    framing = course.layer.framing
    if not framing or framing.profile != "solid" or is_metal_framed(course):
        return None
    return _by_mu(framing, course.layer.depth)


def _by_mu(part: MaterialUse, depth: float) -> Range | None:
    values = [mu * depth for name in ("mu", "mu_wet") if (mu := part.value(name))]
    return _bounded(min(values), max(values)) if values and depth else None


def _bounded(low: float, high: float) -> Range:
    return min(max(low, _LEAST), SD.tight), min(max(high, _LEAST), SD.tight)
