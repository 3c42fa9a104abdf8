"""What each layer resists of vapour, along each path through the assembly."""

import math
from typing import NamedTuple

from calc.engine.core.units import SD
from calc.engine.model.material import MaterialUse
from calc.engine.steady.bridging import paths_of
from calc.engine.steady.estimate import is_metal_framed
from calc.engine.steady.stack import LayerStack, ResolvedLayer
from calc.engine.steady.touching import framed_alike, layer_numbers, same_material

Range = tuple[float, float]  # the lowest and the highest sd [m] that the data allow
_AIR_SPACE = 0.01  # m, whatever its width, because the air circulates (ISO 13788)
_LEAST = 0.001  # m: keeps neighbouring planes apart


class VapourPath(NamedTuple):
    """A straight line through the layers, with a resistance of each kind for each."""

    name: str
    fraction: float  # of the area
    framed: frozenset[int]  # the layers in which it runs through framing
    resistances: tuple[float, ...]
    ranges: tuple[Range, ...]


def missing_layers(stack: LayerStack) -> tuple[int, ...]:
    return tuple(resolved.index for resolved in stack.layers if _of_layer(resolved) is None)


def unchecked_framing(stack: LayerStack) -> list[ResolvedLayer]:
    """Return the layers whose framing has no path of its own: metal, or with no vapour data."""
    return [resolved for resolved in stack.framed if _of_framing(resolved) is None]


def vapour_paths(stack: LayerStack) -> list[VapourPath]:
    """Return the paths that can be checked, that between the framing first; none if a layer has no data."""
    if missing_layers(stack):
        return []
    found = []
    for path in paths_of(stack):
        parts = list(zip(stack.layers, path.shares, strict=True))
        ranges = [_of_framing(resolved) if share else _of_layer(resolved) for resolved, share in parts]
        framed = [resolved.index for resolved, share in parts if share]
        if all(ranges):
            known = tuple(filter(None, ranges))
            found.append(
                VapourPath(_name(stack, framed), path.fraction, frozenset(framed), path.resistances, known)
            )
    return found


def wholes_of(stack: LayerStack, path: VapourPath) -> list[list[int]]:
    """Return the positions of the layers, grouped where the path runs on through one material."""

    def continues(at: int) -> bool:
        outer, inner = stack.layers[at - 1 : at + 1]
        framed = outer.index in path.framed, inner.index in path.framed
        alike = framed_alike(outer, inner) if all(framed) else not any(framed) and same_material(outer, inner)
        if not alike or not (outer.resistance and inner.resistance):
            return False
        parts = [resolved.members if all(framed) else resolved.layer for resolved in (outer, inner)]
        if outer.layer.depth and parts[0].value("mu"):
            return all(_is_close(*(part.value(name) for part in parts)) for name in ("mu", "mu_wet"))
        sizes = [resolved.layer.depth or resolved.resistance for resolved in (outer, inner)]
        return _is_close(path.ranges[at - 1][1] / sizes[0], path.ranges[at][1] / sizes[1])

    wholes = [[0]]
    for position in range(1, len(stack.layers)):
        if continues(position):
            wholes[-1].append(position)
        else:
            wholes.append([position])
    return wholes


def _is_close(first: float | None, second: float | None) -> bool:
    return math.isclose(first or 0, second or 0, rel_tol=1e-3)


def whole_range(stack: LayerStack, path: VapourPath, whole: list[int]) -> Range:
    """Return the sd of a group from `wholes_of`, bounded once, as it would be for one layer."""
    first = stack.layers[whole[0]]
    part = first.members if first.index in path.framed else first.layer
    by_mu = _by_mu(part, sum(stack.layers[position].layer.depth for position in whole))
    low, high = (sum(path.ranges[position][end] for position in whole) for end in (0, 1))
    return by_mu or _bounded(low, high)


def _name(stack: LayerStack, framed: list[int]) -> str:
    if not framed:
        return "Between the framing" if stack.framed else "The whole area"
    return f"Through the framing of {layer_numbers(framed)}"


def _of_layer(resolved: ResolvedLayer) -> Range | None:
    layer = resolved.layer
    if (by_mu := _by_mu(layer, layer.depth)) is not None:
        return by_mu
    if (sd := layer.value("sd")) is None:
        return (_AIR_SPACE, _AIR_SPACE) if layer.air else None
    # A library's sd is for the thickness that it lists.
    if layer.sd is None and layer.kind != "membrane" and layer.library and layer.library.thickness:
        sd *= layer.depth / layer.library.thickness
    return _bounded(sd, sd)


def _of_framing(resolved: ResolvedLayer) -> Range | None:
    framing = resolved.layer.framing
    if not framing or framing.profile != "solid" or is_metal_framed(resolved):
        return None
    return _by_mu(framing, resolved.layer.depth)


def _by_mu(part: MaterialUse, depth: float) -> Range | None:
    values = [mu * depth for name in ("mu", "mu_wet") if (mu := part.value(name))]
    return _bounded(min(values), max(values)) if values and depth else None


def _bounded(low: float, high: float) -> Range:
    return min(max(low, _LEAST), SD.tight), min(max(high, _LEAST), SD.tight)
