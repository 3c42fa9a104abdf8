"""Changes that cure an assembly, each verified by running the same check again."""

from collections.abc import Callable, Iterable, Iterator
from typing import Literal, NamedTuple

from msgspec.structs import replace

from calc.engine.core import limits, units
from calc.engine.core.messages import sentence
from calc.engine.core.results import Figures
from calc.engine.core.units.quantity import current_system
from calc.engine.model.assembly import Assembly, Layer
from calc.engine.moisture.air import Periods
from calc.engine.moisture.glaser.grid import VapourGrid, lines_of
from calc.engine.moisture.surface import surface_check
from calc.engine.steady.stack import LayerStack, ResolvedLayer, stack_of
from calc.engine.steady.touching import depth_of, resistance_of, whole_layers

RemedyKind = Literal["move_membrane", "vapour_control", "outside_insulation"]
_SHEETS = {  # sd [m]; in inch-pound, the retarders of 1, 0.5, 0.1, 0.05 and 0.01 perm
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


class Remedy(Figures):
    kind: RemedyKind
    action: str
    outcome: str  # what the same check then finds
    assembly: Assembly  # with the change made


class Judge(NamedTuple):
    """A check, as a remedy must pass it."""

    periods: Periods
    grade: Callable[[VapourGrid], int]  # 0 for dry; more is worse
    outcomes: tuple[str, ...]  # the words for each grade that a remedy may end at
    resolve: Callable[[Assembly], LayerStack] = stack_of

    def of(self, stack: LayerStack) -> int:
        return max(map(self.grade, lines_of(stack, self.periods)))


Trial = tuple[str, tuple[Layer, ...]]


def remedies(stack: LayerStack, judge: Judge) -> tuple[Remedy, ...]:
    """Return the least change of each kind that gives the best verdict, if that is better than today's."""
    grade, mouldy = judge.of(stack), surface_check(stack, judge.periods, cures=False).mould_risk

    def best(kind: RemedyKind, trials: Iterable[Trial], *, warms: bool = False) -> Remedy | None:
        against_mould = mouldy and warms
        if not grade and not against_mould:
            return None
        found, to_beat = None, (against_mould, grade)
        for action, layers in trials:
            if len(layers) > limits.LAYERS:
                continue
            changed = judge.resolve(replace(stack.assembly, layers=layers))
            still_mouldy = against_mould and surface_check(changed, judge.periods, cures=False).mould_risk
            new_grade = judge.of(changed)
            if (still_mouldy, new_grade) >= to_beat or new_grade > min(grade, len(judge.outcomes) - 1):
                continue
            outcome = judge.outcomes[new_grade]
            if against_mould and not still_mouldy:
                outcome += " The inside surface is then safe from mould."
            found, to_beat = Remedy(kind, action, outcome, changed.assembly), (still_mouldy, new_grade)
            if not any(to_beat):
                break
        return found

    found = (
        best("move_membrane", _moves(stack)),
        best("vapour_control", _sheets(stack)),
        best("outside_insulation", _overcoats(stack), warms=True),
    )
    return tuple(filter(None, found))


def _sides(stack: LayerStack) -> dict[int, str]:
    """Return where a sheet can go, by the index it would take: on the two faces of the insulation, inner first."""
    solid = [resolved for resolved in stack.layers if not resolved.layer.air and resolved.resistance]
    if not solid:
        return {}
    core = [c for c in solid if c.layer.depth and c.layer.depth * c.weight / c.resistance <= _INSULATES]
    wholes = whole_layers(stack)
    main = max((wholes[resolved.index] for resolved in solid), key=resistance_of)
    core = sorted([*core, *main], key=lambda resolved: resolved.index)
    title = stack.assembly.layer_title
    return {
        core[-1].index + 1: f"the inner face of {title(core[-1].index)}",
        core[0].index: f"the outer face of {title(core[0].index)}",
    }


def _inserted(layers: tuple[Layer, ...], at: int, layer: Layer) -> tuple[Layer, ...]:
    return (*layers[:at], layer, *layers[at:])


def _moves(stack: LayerStack) -> Iterator[Trial]:
    assembly = stack.assembly
    for resolved in [resolved for resolved in stack.layers if _movable(stack, resolved)][:3]:
        index = resolved.index
        others = (*assembly.layers[:index], *assembly.layers[index + 1 :])
        for at, face in _sides(stack).items():
            if at not in (index, index + 1):
                action = sentence("Move {layer} to {face}.", layer=assembly.layer_title(index), face=face)
                yield action, _inserted(others, at - (at > index), resolved.layer)


def _movable(stack: LayerStack, resolved: ResolvedLayer) -> bool:
    """Only in a wall: elsewhere a tight sheet may be what keeps out the rain or the damp of the ground."""
    layer = resolved.layer
    return stack.assembly.kind == "wall" and layer.kind == "membrane" and layer.value("sd") >= _RETARDS


def _sheets(stack: LayerStack) -> Iterator[Trial]:
    sides = _sides(stack)
    for sd in _SHEETS[current_system()]:
        amount = units.SD.labelled(units.SD.exact(sd))
        for at, face in sides.items():
            rating = f"sd {amount}" if current_system() == "si" else amount
            sheet = Layer(name="Vapour control layer", sd=sd)
            yield (
                sentence("Add a vapour control layer of {rating} on {face}.", rating=rating, face=face),
                _inserted(stack.assembly.layers, at, sheet),
            )


def _overcoats(stack: LayerStack) -> Iterator[Trial]:
    for at, is_covered in _outer_places(stack).items():
        where = stack.assembly.layer_title(
            next(resolved.index for resolved in stack.layers if resolved.index >= at)
        )
        cover = "" if is_covered else " It needs a cover against the weather: add that too, and check again."
        for thickness in _THICKNESSES[current_system()]:
            action = f"Add {units.THICKNESS.show(thickness)} of mineral wool outside {where}.{cover}"
            yield action, _inserted(stack.assembly.layers, at, replace(_WOOL, thickness=thickness))


def _outer_places(stack: LayerStack) -> dict[int, bool]:
    """Return where insulation can go, behind a cladding first, and whether the weather is kept off it there."""
    assembly, first = stack.assembly, stack.layers[0]
    if assembly.exposure == "ground":  # no place for mineral wool
        return {}
    if stack.vented is not None or assembly.exposure != "outdoor":
        return {first.index: True}
    outer = [resolved for resolved in stack.layers if resolved.index < min(_sides(stack), default=0)]
    if cavities := [resolved for resolved in outer if resolved.layer.air]:
        return {cavities[0].index + 1: True}
    skin = whole_layers(stack).get(first.index, [first])
    is_clad = outer and assembly.kind == "wall" and 0 < depth_of(skin) <= _THICKEST_CLADDING
    return ({skin[-1].index + 1: True} if is_clad else {}) | {first.index: False}
