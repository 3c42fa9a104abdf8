"""An assembly reduced to films and resistances under one standard: where every analysis starts."""

from collections.abc import Sequence
from itertools import accumulate

from msgspec import Struct
from msgspec.structs import replace

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.model.assembly import Air, Assembly, Layer
from calc.engine.model.conditions import Conditions
from calc.engine.model.curves import material_groups, whole_layer_factor
from calc.engine.model.framing import Framing
from calc.engine.model.material import MaterialUse
from calc.engine.steady.standards import STANDARDS
from calc.engine.steady.standards.base import SPACE_TABLE, Standard, direction_of

_CONVERGED = 1e-7  # K
_MOST_PASSES = 300
LEAST_RESISTANCE = 1e-9


class ResolvedLayer(Struct, frozen=True):
    """A layer that counts, with its resistances [m²·K/W]."""

    index: int  # in `assembly.layers`
    layer: Layer
    resistance: float  # between the framing
    bridge: float | None  # through the framing's material, over the layer's whole thickness
    faces: tuple[float, float]  # the temperatures that both were taken at, outer first
    weight: float = 1.0  # under 1 at and outside a slightly ventilated cavity; both resistances include it
    # How far its steel profile runs on [m] through the layers outside it, and through those inside.
    profile_beyond: tuple[float, float] = (0.0, 0.0)

    @property
    def members(self) -> Framing:
        """The framing of a layer that is known to have some."""
        if self.layer.framing is None:
            raise ValueError(f"layer {self.index} has no framing")
        return self.layer.framing


class LayerStack(Struct, frozen=True):
    """The layers from outside to inside. What a ventilated space cuts off is in `outside_film`."""

    assembly: Assembly
    standard: Standard
    outside_film: float
    inside_film: float
    layers: tuple[ResolvedLayer, ...]
    resistance: float  # air to air, between the framing
    vented: int | None  # the layer that ends the assembly, if a ventilated space does
    conditions: Conditions | None
    framed: list[ResolvedLayer]  # those that have framing

    def temperatures(self, conditions: Conditions, resistances: Sequence[float] | None = None) -> list[float]:
        """Return the temperature of each layer's outer face, then of the inside surface.

        They lie between the framing, unless `resistances` gives the layers of another path.
        """
        layers = [resolved.resistance for resolved in self.layers] if resistances is None else resistances
        passed = list(accumulate(layers, initial=self.outside_film))
        flux = conditions.difference / (passed[-1] + self.inside_film)
        return [conditions.outside.temperature + flux * resistance for resistance in passed]


def stack_of(
    assembly: Assembly, standard: str = "iso6946", conditions: Conditions | None = None
) -> LayerStack:
    """Resolve `assembly`, whose materials must be filled in.

    Air spaces and conductivity curves are taken at the standard's reference state, or, with `conditions`,
    iterated to their own temperatures between the framing.
    """
    rules = STANDARDS[standard]
    stack = _resolve(assembly, rules, None, None)
    if conditions is None:
        return stack
    temperatures = stack.temperatures(conditions)
    for _ in range(_MOST_PASSES):
        stack = _resolve(assembly, rules, conditions, temperatures)
        pairs = list(zip(temperatures, stack.temperatures(conditions), strict=True))
        if max(abs(new - old) for old, new in pairs) < _CONVERGED:
            return stack
        temperatures = [old + 0.7 * (new - old) for old, new in pairs]  # damped: steep curves overshoot
    message = "The layer temperatures do not settle. Check the conductivity curves against these conditions."
    raise InputError("conditions", "not_converged", message)


def _resolve(
    assembly: Assembly, rules: Standard, conditions: Conditions | None, temperatures: list[float] | None
) -> LayerStack:
    angle = assembly.flow_angle
    counted, vented = _counted_layers(assembly, rules)
    mean, difference = rules.reference_state(assembly)
    faces = (mean - difference / 2, mean + difference / 2)
    outside, inside = _films(assembly, rules, angle, vented)
    layers: list[ResolvedLayer] = []
    for position, (index, layer) in enumerate(counted):
        if temperatures:
            faces = (temperatures[position], temperatures[position + 1])
        framing, bridge = layer.framing, None
        if framing and framing.share:
            bridge = max(_solid(framing, layer.depth, faces, bool(temperatures)), 1e-30)  # it is divided by
        if not layer.air:
            resistance = _solid(layer, layer.depth, faces, bool(temperatures))
            layers.append(ResolvedLayer(index, layer, resistance, bridge, faces))
            continue
        layers.append(ResolvedLayer(index, layer, _air(layer, layer.air, rules, angle, faces), bridge, faces))
        if share := rules.open_share(layer.air):
            # ISO 6946 blends the closed and the open total. Weighting each term gives the same sum, as layers.
            layers = [_weighted(resolved, 1 - share) for resolved in layers]
            outside += share * (_cavity_film(assembly, rules, layer.air) - outside)
    if temperatures:
        layers = _as_whole_layers(layers)
    total = outside + inside + sum([resolved.resistance for resolved in layers])
    if total < LEAST_RESISTANCE:
        raise InputError("assembly.layers", "no_resistance", "With films of zero, a layer must resist heat.")
    if beyond := _profiles_beyond(assembly):
        layers = [
            replace(resolved, profile_beyond=beyond.get(resolved.index, (0.0, 0.0))) for resolved in layers
        ]
    framed = [resolved for resolved in layers if resolved.bridge is not None]
    return LayerStack(assembly, rules, outside, inside, tuple(layers), total, vented, conditions, framed)


def _as_whole_layers(layers: list[ResolvedLayer]) -> list[ResolvedLayer]:
    """Read a conductivity curve over all the neighbouring layers that share it."""
    bodies = [resolved for resolved in layers if resolved.resistance]
    changed: dict[int, ResolvedLayer] = {}
    for positions in material_groups([resolved.layer for resolved in bodies]):
        group = [bodies[position] for position in positions]
        if len(group) > 1 and (curve := group[0].layer.value("conductivity_curve")):
            factor = whole_layer_factor(curve, [resolved.faces for resolved in group])
            changed |= {
                resolved.index: replace(resolved, resistance=resolved.resistance / factor)
                for resolved in group
            }
    return [changed.get(resolved.index, resolved) for resolved in layers]


def _profiles_beyond(assembly: Assembly) -> dict[int, tuple[float, float]]:
    beyond: dict[int, tuple[float, float]] = {}
    for indices in assembly.steel_profiles():
        depths = [assembly.layers[index].depth for index in indices]
        beyond |= {index: (sum(depths[:n]), sum(depths[n + 1 :])) for n, index in enumerate(indices)}
    return beyond


def _counted_layers(assembly: Assembly, rules: Standard) -> tuple[list[tuple[int, Layer]], int | None]:
    counted: list[tuple[int, Layer]] = []
    vented = None
    for index, layer in enumerate(assembly.layers):
        if not layer.enabled:
            continue
        if layer.material is not None and layer.awaits_library:
            message = sentence("The values of “{material}” have not been filled in.", material=layer.material)
            raise InputError(f"assembly.layers.{index}.material", "unknown_material", message)
        if layer.air and rules.open_share(layer.air) == 1:
            counted, vented = [], index
        else:
            counted.append((index, layer))
    if not counted:
        message = "Nothing lies inside this ventilated space. Layers run from outside to inside."
        raise InputError(f"assembly.layers.{vented}.air", "no_resistance", message)
    return counted, vented


def _films(assembly: Assembly, rules: Standard, angle: float, vented: int | None) -> tuple[float, float]:
    films = assembly.films
    inside = films.inside if films else None
    if inside is None:
        inside = rules.still_air(angle, assembly.inside_emittance)
    if films and films.outside is not None:
        outside = films.outside
    elif assembly.meets_open_air:
        outside = rules.outdoor(assembly)
    else:
        outside = 0.0 if assembly.exposure == "ground" else rules.still_air(angle, assembly.outside_emittance)
    if vented is None:
        return outside, inside
    layer = assembly.layers[vented]
    assert layer.air
    tabulated = (
        layer.resistance if layer.air.space and layer.resistance else rules.ventilated_space(layer.air)
    )
    if tabulated is None or (films and films.cavity is not None):
        return _cavity_film(assembly, rules, layer.air), inside
    return tabulated + outside, inside


def _cavity_film(assembly: Assembly, rules: Standard, cavity: Air) -> float:
    """The film on the inner face of a ventilated cavity. The outside film belongs to the cladding."""
    films = assembly.films
    if films and films.cavity is not None:
        return films.cavity
    if films and films.inside is not None:
        return films.inside
    return rules.still_air(assembly.flow_angle, cavity.emittances[1])


def _solid(part: MaterialUse, depth: float, faces: tuple[float, float], iterated: bool) -> float:
    curve, conductivity = part.value("conductivity_curve"), part.value("conductivity")
    if curve and (iterated or not conductivity):
        return depth / curve.mean(*faces)
    if conductivity:
        return depth / conductivity
    if (own := getattr(part, "resistance", None)) is not None:
        return own
    rating, rated_depth = part.value("resistance") or 0.0, part.library and part.library.thickness
    return rating * depth / rated_depth if rated_depth and depth else rating


def _air(layer: Layer, air: Air, rules: Standard, angle: float, faces: tuple[float, float]) -> float:
    if layer.resistance is not None:
        return layer.resistance
    if air.space:
        return float(SPACE_TABLE[air.space]["bre108_down" if direction_of(angle) == "down" else "bre108"])
    outer, inner = faces
    return rules.air_space(layer.depth, air, angle, (outer + inner) / 2, abs(inner - outer))


def _weighted(resolved: ResolvedLayer, weight: float) -> ResolvedLayer:
    bridge = None if resolved.bridge is None else resolved.bridge * weight
    return replace(
        resolved, resistance=resolved.resistance * weight, bridge=bridge, weight=resolved.weight * weight
    )
