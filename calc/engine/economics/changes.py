"""What a measure applies to, and what it makes of the building."""

from collections.abc import Iterable
from functools import cache, partial
from typing import NamedTuple

from msgspec.structs import replace

from calc.engine.building.document import Building, Element
from calc.engine.building.model import BuildingInput, NamedAssembly
from calc.engine.components.quantities import AIR_CHANGES
from calc.engine.core import units
from calc.engine.core.errors import InputError, within
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.core.schema import spec_of
from calc.engine.economics.plan import FabricMeasure, Insulate, Measure, Rebuild, Reglaze, Resize, Tighten
from calc.engine.model.assembly import Assembly, Films, Layer
from calc.engine.steady.addition import has_waterproofing, place_to_add
from calc.engine.steady.adjustments import above_waterproofing
from calc.engine.steady.designed import designed, with_usable_method
from calc.engine.steady.methods import transmittance
from calc.engine.steady.stack import LayerStack, stack_of
from calc.engine.steady.standards import StandardName
from calc.engine.steady.target import (
    least_thickness,
    main_insulation,
    not_resizable,
    resizable_layers,
    with_thickness,
)

KINDS = {"wall": "Walls", "roof": "Roofs", "ceiling": "Ceilings", "floor": "Floors"}
# A plan may also name a kind so. Stored plans hold these words, so they do not follow the titles.
_KIND_ALIASES = {"wall": "Walls", "roof": "Roofs", "ceiling": "Ceilings", "floor": "Floors"}
_LEAST_U = 0.01  # that an element can declare

Construction = Assembly | float  # or a declared U-value


class Target(NamedTuple):
    """What a measure applies to: some elements, an opening type, or with neither the leakage."""

    title: str
    elements: tuple[int, ...] = ()
    opening_type: str = ""
    alias: str = (
        ""  # what a measure may call it besides its key, such as the name that a user gave an assembly
    )

    @property
    def claims(self) -> frozenset[int | str]:
        """Two targets that share a claim cannot both be changed."""
        return frozenset(self.elements or (self.opening_type,))


def parts_of(request: BuildingInput) -> dict[str, Target]:
    """Return the groups of elements that a measure can name: by kind, by assembly, and by their own name."""
    assembly_names = {named.id: named.assembly.name or named.id for named in request.assemblies}
    kinds: dict[str, list[int]] = {}
    assemblies: dict[str, list[int]] = {}
    names: dict[str, list[int]] = {}
    for index, element in enumerate(request.building.elements):
        if element.net_area:
            if element.beyond != "indoor":
                kinds.setdefault(element.kind, []).append(index)
            if element.assembly:
                assemblies.setdefault(element.assembly, []).append(index)
            if element.name:
                names.setdefault(element.name, []).append(index)
    parts: dict[str, Target] = {}
    for kind, indices in kinds.items():
        parts[kind] = Target(KINDS[kind], tuple(indices), alias=_KIND_ALIASES[kind])
    for id, indices in assemblies.items():
        name = assembly_names.get(id, id)
        parts.setdefault(id, Target(name, tuple(indices), alias=name))
    for name, indices in names.items():
        parts.setdefault(name, Target(name, tuple(indices)))
    return parts


def target_of(request: BuildingInput, parts: dict[str, Target], measure: Measure) -> Target:
    """Find what `measure` names, or raise under its own field."""
    building = request.building
    if isinstance(measure, Tighten):
        by_rate = building.leakage.method == "air_change"
        if by_rate and measure.ach50 is not None:
            message = "The building's leakage is given in air changes, so give this instead."
            raise InputError("air_changes_per_hour", "required", message)
        if not by_rate and measure.ach50 is None:
            message = "The building's leakage is given by a blower-door test, so give this instead."
            raise InputError("ach50", "required", message)
        return Target("Airtightness")
    if isinstance(measure, Reglaze):
        parts = {name: Target(name, opening_type=name) for name in opening_areas(building)}
    if measure.part in parts:
        return parts[measure.part]
    for part in parts.values():
        if part.alias and part.alias == measure.part:
            return part
    if parts:
        known = [part.alias or key for key, part in parts.items()]
        message = sentence(
            "The building has no “{part}”. It has: {parts}.", part=measure.part, parts=", ".join(known[:12])
        )
    else:
        message = sentence(
            "The building has no “{part}”, and nothing else that this measure applies to.", part=measure.part
        )
    raise InputError("part", "not_found", message)


def opening_areas(building: Building) -> dict[str, float]:
    areas: dict[str, float] = {}
    for element in building.elements:
        for opening in element.openings:
            areas[opening.type] = areas.get(opening.type, 0.0) + opening.area * opening.count
    return areas


def sizes_of(measure: Measure) -> list[Measure]:
    """Return `measure` at each thickness that a search tries, the thinnest first."""
    if isinstance(measure, Resize):
        return [replace(measure, thickness=d) for d in sorted({measure.thickness, *measure.also_try})]
    if isinstance(measure, Insulate) and measure.also_try:
        alone = Assembly(layers=(measure.insulation,))
        sizes = sorted({measure.insulation.depth, *measure.also_try})
        return [replace(measure, insulation=with_thickness(alone, 0, d).layers[0]) for d in sizes]
    return [measure]


def describe(measure: Measure) -> str:
    """Say what a measure does, without naming its target."""
    match measure:
        case Insulate():
            return _describe_insulation(measure)
        case Resize():
            thickness = units.THICKNESS.show(measure.thickness)
            if measure.name:
                return f"{measure.name} at {thickness}"
            if measure.layer is None:
                return f"insulation at {thickness}"
            return f"layer {measure.layer + 1} at {thickness}"
        case _ if measure.name:
            return measure.name
        case Rebuild(assembly=Assembly(name=name)):
            return name or "another assembly"
        case Rebuild():
            return f"U\u00a0{units.U_VALUE.show(measure.u_value or 0, 2)}"
        case Reglaze():
            return f"U\u00a0{units.U_VALUE.show(measure.rating.solve().u_value, 2)}"
    if measure.ach50 is None:
        return f"{AIR_CHANGES.exact(measure.air_changes_per_hour or 0)} air changes an hour"
    return f"ACH50 {AIR_CHANGES.exact(measure.ach50)}"


def _describe_insulation(measure: Insulate) -> str:
    layer = measure.insulation
    size = units.THICKNESS.show(layer.depth) if layer.depth else ""
    is_named = layer.name or layer.library or not size
    material = measure.name or (layer.label if is_named else "")
    product = f"{size} {material}".strip()
    if measure.place == "instead":
        return product if measure.name else f"{product} in layer {(measure.layer or 0) + 1}"
    if measure.name:
        return f"add {product}" if size else product
    if measure.place == "outside":
        return f"add {product} outside" if size else f"{product} outside"
    return f"add {product} inside" if size else f"{product} inside"


def name_of(assembly: Assembly) -> str:
    return assembly.name or (spec_of(Assembly).fields["kind"].labels or {})[assembly.kind]


def construction_of(request: BuildingInput, element: Element) -> Construction:
    for named in request.assemblies:
        if named.id == element.assembly:
            return designed(named.assembly, request.building.standard)
    return element.u_value or 0.0


def rebuilt(measure: FabricMeasure, present: Construction, standard: StandardName) -> Construction:
    """Return what `measure` makes of a construction."""
    if isinstance(measure, Rebuild):
        return measure.assembly or measure.u_value or present
    if isinstance(present, Assembly):
        own = designed(present, standard)
        stack = stack_of(own, own.standard or standard, own.conditions)
        changed = _resized(measure, stack) if isinstance(measure, Resize) else _insulated(measure, stack)
        return replace(changed, name=f"{name_of(present)[:120]}, {describe(measure)[:75]}")
    if isinstance(measure, Resize) or measure.place == "instead":
        raise InputError(
            "part", "no_layers", "This part has a declared U-value and no layers. Add a layer to it instead."
        )
    whole = Assembly(films=Films(0, 0), layers=(Layer(resistance=1 / present), measure.insulation))
    return max(transmittance(whole, standard).u_value, _LEAST_U)


def _resized(measure: Resize, stack: LayerStack) -> Assembly:
    layers = resizable_layers(stack)
    index = main_insulation(stack, layers) if measure.layer is None and layers else measure.layer
    if index is None or index not in layers:
        raise not_resizable("layer")
    with within("thickness"):
        return _at_thickness(stack.assembly, index, measure.thickness)


def _at_thickness(assembly: Assembly, index: int, thickness: float) -> Assembly:
    if thickness < (least := least_thickness(assembly.layers[index])):
        raise InputError(
            "",
            "out_of_range",
            sentence("This layer needs at least {least}.", least=units.THICKNESS.show(least)),
        )
    return with_thickness(assembly, index, thickness)


def _insulated(measure: Insulate, stack: LayerStack) -> Assembly:
    assembly, new, index = stack.assembly, measure.insulation, measure.layer
    layers = list(assembly.layers)
    if not new.name and not new.library:
        new = replace(new, name="Insulation")
    if measure.place == "outside":
        layers.insert(*_outside(stack, new))
    elif measure.place == "inside":
        layers.append(new)
    elif index is None or index not in [resolved.index for resolved in stack.layers]:
        raise InputError("layer", "required", "Choose the layer to replace, from those that count.")
    else:
        old = layers[index]
        if old.depth and new.depth:
            with within("insulation.thickness"):
                old = _at_thickness(assembly, index, new.depth).layers[index]
        with within("insulation"):
            layers[index] = replace(
                new,
                framing=new.framing or old.framing,
                fasteners=new.fasteners or old.fasteners,
                inverted_roof=new.inverted_roof or old.inverted_roof,
            )
    return replace(assembly, layers=tuple(layers))


def _outside(stack: LayerStack, new: Layer) -> tuple[int, Layer]:
    """Return the outermost place at which `new` counts, and the layer as it lies there.

    On an inverted roof that is in the rain, with the other boards. Any other roof keeps its covering on top.
    """
    marks = [resolved.layer.inverted_roof for resolved in stack.layers if resolved.layer.inverted_roof]
    if marks:
        return above_waterproofing(stack)[0].index, replace(new, inverted_roof=new.inverted_roof or marks[0])
    if new.inverted_roof and has_waterproofing(stack):
        return stack.layers[0].index, new
    return place_to_add(stack), new


def placing_notice(measure: FabricMeasure, changed: LayerStack) -> Notice | None:
    """Say on which side of a roof's waterproofing a measure puts insulation that it adds outside."""
    if not (isinstance(measure, Insulate) and measure.place == "outside" and has_waterproofing(changed)):
        return None
    if above_waterproofing(changed):
        message = (
            "Insulation added outside an inverted roof lies in the rain, and its saving allows for that. "
            "Use boards that are made for it."
        )
        return Notice("added_in_rain", message)
    message = "Insulation added outside a roof is put under the waterproofing. Count new waterproofing in its price."
    return Notice("added_under_waterproofing", message)


def applied(request: BuildingInput, measures: Iterable[Measure]) -> BuildingInput:
    """Return the building with `measures` carried out. The assemblies that they change get new ids."""
    building, parts = request.building, parts_of(request)
    elements, types = list(building.elements), {kind.name: kind for kind in building.opening_types}
    present = [
        replace(named, assembly=designed(named.assembly, building.standard)) for named in request.assemblies
    ]
    ids = {named.assembly: named.id for named in present}
    classed = request.classed_elements  # a changed part keeps its limit, though it leaves its assembly
    added: list[NamedAssembly] = []
    for measure in measures:
        target = target_of(request, parts, measure)
        if isinstance(measure, Tighten):
            leakage = building.leakage
            if measure.ach50 is None:
                leakage = leakage.with_air_changes(measure.air_changes_per_hour or 0.0)
            else:
                leakage = leakage.with_ach50(measure.ach50)
            building = replace(building, leakage=leakage)
        elif isinstance(measure, Reglaze):
            old = types[target.opening_type]
            factor = old.solar_factor if measure.solar_factor is None else measure.solar_factor
            types[old.name] = replace(old, rating=measure.rating, solar_factor=factor)
        else:
            # Most elements share a construction. Rebuilding each anew triples the check of a large search.
            rebuild = cache(partial(rebuilt, measure, standard=building.standard))
            for index in target.elements:
                element = elements[index]
                new = rebuild(construction_of(request, element))
                element = classed[index]
                if not isinstance(new, Assembly):
                    elements[index] = replace(element, assembly=None, u_value=new)
                    continue
                new = designed(new, building.standard)
                if new not in ids:
                    ids[new] = f"changed assembly {len(ids)}"
                    added.append(NamedAssembly(ids[new], with_usable_method(new)))
                elements[index] = replace(element, assembly=ids[new], u_value=None)
    return BuildingInput(
        building=replace(building, elements=tuple(elements), opening_types=tuple(types.values())),
        assemblies=(*present, *added),
        climate=request.climate,
        code=request.code,
    )
