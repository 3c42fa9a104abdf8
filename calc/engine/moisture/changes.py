"""Changes to an assembly that may cure it. A model tries them, and offers those that do as remedies."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from msgspec.structs import replace

from calc.engine.core import units
from calc.engine.core.messages import sentence
from calc.engine.core.results import Figures
from calc.engine.core.units.quantity import current_system
from calc.engine.model.assembly import Assembly, Layer
from calc.engine.steady.stack import LayerStack, ResolvedLayer
from calc.engine.steady.touching import depth_of, resistance_of, whole_layers

RemedyKind = Literal["move_membrane", "vapour_control", "outside_insulation"]
_RETARDERS = {  # sd [m]; in inch-pound, the retarders of 1, 0.5, 0.1, 0.05 and 0.01 perm
    "si": (2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 1500.0),
    "ip": tuple(units.SD.to_si(perms, "perm") for perms in (1, 0.5, 0.1, 0.05, 0.01)),
}
_THICKNESSES = {"si": [n * 20 / 1000 for n in range(1, 16)], "ip": [n * 254 / 10_000 for n in range(1, 13)]}
_WOOL = Layer(
    name="Added mineral wool", thickness=0.1, conductivity=0.035, density=90, specific_heat=1030, mu=1
)
_RETARDS = 2.0  # m of sd: a membrane that is tighter is not meant to breathe
_THICKEST_CLADDING = 0.03  # m
_INSULATES = 0.07  # W/(m·K)
Trial = tuple[str, tuple[Layer, ...]]  # what to do, in words, and the layers once it is done


class Remedy(Figures):
    kind: RemedyKind
    action: str
    outcome: str  # what the same check then finds
    assembly: Assembly  # with the change made


class _Face(NamedTuple):
    layer: str  # its title
    is_inner: bool


def _insulation_faces(stack: LayerStack) -> dict[int, _Face]:
    """Return where a membrane can go, by the index it would take: on the two faces of the insulation, inner first."""
    solid = [resolved for resolved in stack.layers if not resolved.layer.air and resolved.resistance]
    if not solid:
        return {}
    core = [resolved for resolved in solid if _insulates(resolved)]
    wholes = whole_layers(stack)
    main = max((wholes[resolved.index] for resolved in solid), key=resistance_of)
    core = sorted([*core, *main], key=lambda resolved: resolved.index)
    title = stack.assembly.layer_title
    return {
        core[-1].index + 1: _Face(title(core[-1].index), is_inner=True),
        core[0].index: _Face(title(core[0].index), is_inner=False),
    }


def _insulates(resolved: ResolvedLayer) -> bool:
    conductivity = resolved.layer.depth * resolved.weight / resolved.resistance
    return 0 < conductivity <= _INSULATES


def _inserted(layers: tuple[Layer, ...], at: int, layer: Layer) -> tuple[Layer, ...]:
    return (*layers[:at], layer, *layers[at:])


def membrane_moves(stack: LayerStack) -> Iterator[Trial]:
    """Yield each tight membrane on each face of the insulation."""
    assembly = stack.assembly
    for resolved in [resolved for resolved in stack.layers if _movable(stack, resolved)][:3]:
        index = resolved.index
        others = (*assembly.layers[:index], *assembly.layers[index + 1 :])
        for at, face in _insulation_faces(stack).items():
            if at not in (index, index + 1):
                wording = (
                    "Move {membrane} to the inner face of {layer}."
                    if face.is_inner
                    else "Move {membrane} to the outer face of {layer}."
                )
                action = sentence(wording, membrane=assembly.layer_title(index), layer=face.layer)
                among_others = at - 1 if at > index else at
                yield action, _inserted(others, among_others, resolved.layer)


def _movable(stack: LayerStack, resolved: ResolvedLayer) -> bool:
    """Only in a wall: elsewhere a tight sheet may be what keeps out the rain or the damp of the ground."""
    layer = resolved.layer
    return stack.assembly.kind == "wall" and layer.kind == "membrane" and layer.value("sd") >= _RETARDS


def vapour_controls(stack: LayerStack) -> Iterator[Trial]:
    """Yield ever tighter vapour control layers on each face of the insulation."""
    faces = _insulation_faces(stack)
    for sd in _RETARDERS[current_system()]:
        amount = units.SD.labelled(units.SD.exact(sd))
        rating = f"sd {amount}" if current_system() == "si" else amount
        membrane = Layer(name="Vapour control layer", sd=sd)
        for at, face in faces.items():
            wording = (
                "Add a vapour control layer of {rating} on the inner face of {layer}."
                if face.is_inner
                else "Add a vapour control layer of {rating} on the outer face of {layer}."
            )
            action = sentence(wording, rating=rating, layer=face.layer)
            yield action, _inserted(stack.assembly.layers, at, membrane)


def outside_insulation(stack: LayerStack) -> Iterator[Trial]:
    """Yield ever thicker mineral wool in each place outside that can take it."""
    for at, is_covered in _outer_places(stack).items():
        behind = next(resolved.index for resolved in stack.layers if resolved.index >= at)
        for thickness in _THICKNESSES[current_system()]:
            action = sentence(
                "Add {thickness} of mineral wool outside {layer}.",
                thickness=units.THICKNESS.show(thickness),
                layer=stack.assembly.layer_title(behind),
            )
            if not is_covered:
                action += " It needs a cover against the weather: add that too, and check again."
            yield action, _inserted(stack.assembly.layers, at, replace(_WOOL, thickness=thickness))


def _outer_places(stack: LayerStack) -> dict[int, bool]:
    """Return where insulation can go, behind a cladding first, and whether the weather is kept off it there."""
    assembly, first = stack.assembly, stack.layers[0]
    if assembly.exposure == "ground":  # no place for mineral wool
        return {}
    if stack.vented is not None or assembly.exposure != "outdoor":
        return {first.index: True}
    outer = [
        resolved for resolved in stack.layers if resolved.index < min(_insulation_faces(stack), default=0)
    ]
    if cavities := [resolved for resolved in outer if resolved.layer.air]:
        return {cavities[0].index + 1: True}
    skin = whole_layers(stack).get(first.index, [first])
    is_clad = outer and assembly.kind == "wall" and 0 < depth_of(skin) <= _THICKEST_CLADDING
    return ({skin[-1].index + 1: True} if is_clad else {}) | {first.index: False}
