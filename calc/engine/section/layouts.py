"""Each junction drawn as blocks. The wall's outer face is at x = 0, and the room is to its right."""

from collections.abc import Callable

from msgspec import Struct
from msgspec.structs import replace

from calc.engine.conduction.mesh import Block, Surround
from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.model.assembly import ORDINARY_EMITTANCE, Assembly
from calc.engine.section.junction_types import Balcony, Corner, Detail, FloorEdge, Insert, Parapet
from calc.engine.steady.estimate import METAL, is_metal_framed, member_conductivity
from calc.engine.steady.framed_section import SectionLayer, section_layers_of, spread
from calc.engine.steady.methods import Transmittance
from calc.engine.steady.stack import LayerStack
from calc.engine.steady.touching import framed_alike, groups_of

_FAR = float("inf")
_LOADBEARING = (0.06, 0.09)  # the least thickness and conductivity of a leaf that carries a floor


class JunctionElement(Struct, frozen=True):
    """An assembly as uniform layers, which lose what it does with its framing."""

    stack: LayerStack
    section_layers: list[SectionLayer]
    u_value: float  # of those layers and the films: without taper, corrections or workmanship

    @property
    def thickness(self) -> float:
        return self.section_layers[-1].end

    @property
    def leaf(self) -> SectionLayer:
        """What carries a floor or roof in a wall."""
        return _loadbearing(self.section_layers)[-1]

    @property
    def insulation(self) -> SectionLayer:
        return max(self.section_layers, key=lambda layer: _depth(layer) / layer.conductivity)

    @property
    def reach(self) -> float:
        """How far it runs from a junction before it is cut off (ISO 10211)."""
        return max(1.0, 3 * self.thickness)


def _depth(layer: SectionLayer) -> float:
    return layer.end - layer.start


def _loadbearing(section_layers: list[SectionLayer]) -> list[SectionLayer]:
    """Return those that could carry load. If none is thick enough, it is a sheet such as a steel deck."""
    bearing = [layer for layer in section_layers if _could_bear(layer)]
    return bearing or [max(section_layers, key=lambda layer: _depth(layer) * layer.conductivity)]


def _deck(section_layers: list[SectionLayer]) -> SectionLayer:
    """Return what a floor or roof rests on the wall with. Between joists, that is solid with their material."""
    deck = max(_loadbearing(section_layers), key=_depth)
    if (joists := member_conductivity(deck.resolved)) and not is_metal_framed(deck.resolved):
        return replace(deck, conductivity=joists)
    return deck


def _roof_deck(roof: JunctionElement) -> SectionLayer:
    """Ballast or soil on the insulation is no structure, but a slab is if only linings lie under it."""
    under = [layer for layer in roof.section_layers if layer.start >= roof.insulation.start]
    carried = any(_could_bear(layer) or layer.conductivity >= METAL for layer in under)
    return _deck(under if carried else roof.section_layers)


def _could_bear(layer: SectionLayer) -> bool:
    resolved, (thinnest, weakest) = layer.resolved, _LOADBEARING
    solid = not resolved.layer.air and layer.conductivity >= weakest
    return _depth(layer) >= thinnest and (solid or resolved.bridge is not None)


def _whole(stack: LayerStack, section_layers: list[SectionLayer]) -> list[SectionLayer]:
    """Join the parts of a leaf or a slab that was entered as several layers, so that it bears as one."""
    by_layer = {layer.resolved.index: layer for layer in section_layers}
    joined = []
    for group in groups_of(stack, (layer.resolved for layer in section_layers), framed_alike):
        parts = [by_layer[resolved.index] for resolved in group]
        resistance = sum(_depth(part) / part.conductivity for part in parts)
        start, end = parts[0].start, parts[-1].end
        joined.append(SectionLayer(group[0], start, end, (end - start) / resistance))
    return joined


def element_of(result: Transmittance) -> JunctionElement:
    stack = result.stack
    section_layers = _whole(stack, section_layers_of(stack, spread(stack, stack.framed, result.resistance)))
    if not section_layers or section_layers[-1].end < 0.01:
        message = sentence(
            "To be drawn, the layers that count must be at least {thickness} thick in all.",
            thickness=units.THICKNESS.show(0.01),
        )
        raise InputError("assembly.layers", "no_thickness", message)
    resistance = sum(_depth(layer) / layer.conductivity for layer in section_layers)
    return JunctionElement(stack, section_layers, 1 / (stack.outside_film + resistance + stack.inside_film))


class Flank(Struct, frozen=True):
    """A plain part of the envelope beside the junction, with its length in the model [m]."""

    name: str
    u_value: float
    inside: float
    outside: float


class Layout(Struct, frozen=True):
    blocks: list[Block]  # with the air at 0 outside and 1 inside
    flanks: list[Flank]
    notes: list[tuple[str, str]]  # what was chosen for the user: a label and its value
    elements: list[JunctionElement]


def layout_of(
    wall: JunctionElement, detail: Detail, element: Callable[[str, Assembly], JunctionElement]
) -> Layout:
    """Draw `detail`. `element` resolves the assembly in one of its fields."""
    match detail:
        case Corner():
            return _corner(wall)
        case FloorEdge():
            return _floor_edge(wall, _underside_first(element("floor", detail.floor)), detail)
        case Balcony():
            return _balcony(wall, _underside_first(element("floor", detail.floor)), detail)
        case Parapet():
            return _parapet(wall, element("roof", detail.roof), detail)


def _underside_first(floor: JunctionElement) -> JunctionElement:
    """The outer side of a ceiling or roof is its top, so its layers run downwards."""
    if floor.stack.assembly.kind not in ("ceiling", "roof"):
        return floor
    top = floor.thickness
    return replace(
        floor,
        section_layers=[
            replace(layer, start=top - layer.end, end=top - layer.start)
            for layer in floor.section_layers[::-1]
        ],
    )


def _block(layer: SectionLayer, left: float, bottom: float, right: float, top: float) -> Block:
    return Block(left, bottom, right, top, layer.conductivity, layer.resolved.layer.label)


def _outdoors(bottom: float, right: float, top: float, upright_film: float, level_film: float) -> Block:
    """The outside air stops at the cut ends of the flanks, so that no heat crosses them."""
    return Block(-_FAR, bottom, right, top, Surround(0.0, upright_film, level_film))


def _room(wall: JunctionElement, bottom: float, top: float, level_film: float) -> Block:
    return Block(wall.thickness, bottom, _FAR, top, Surround(1.0, wall.stack.inside_film, level_film))


def _corner(wall: JunctionElement) -> Layout:
    end = wall.thickness + wall.reach
    blocks = [
        _outdoors(-_FAR, end, end, wall.stack.outside_film, wall.stack.outside_film),
        _room(wall, wall.thickness, _FAR, wall.stack.inside_film),
        *(_block(layer, layer.start, layer.start, layer.end, end) for layer in wall.section_layers),
        *(_block(layer, layer.end, layer.start, end, layer.end) for layer in wall.section_layers),
    ]
    return Layout(blocks, [Flank("Walls", wall.u_value, 2 * wall.reach, 2 * end)], [], [wall])


def _storeys(
    wall: JunctionElement, floor: JunctionElement, extra: list[Block], notes: list[tuple[str, str]]
) -> Layout:
    """A wall above and below a floor, whose underside is at y = 0."""
    rules, level = wall.stack.standard, floor.thickness
    bottom, top, end = -wall.reach, level + wall.reach, wall.thickness + floor.reach
    blocks = [
        _outdoors(bottom, 0, top, wall.stack.outside_film, rules.outdoor(wall.stack.assembly)),
        _room(wall, -_FAR, 0, rules.still_air(0, ORDINARY_EMITTANCE)),
        _room(wall, level, _FAR, rules.still_air(180, ORDINARY_EMITTANCE)),
        *(_block(layer, layer.start, bottom, layer.end, top) for layer in wall.section_layers),
        *(_block(layer, wall.thickness, layer.start, end, layer.end) for layer in floor.section_layers),
        *extra,
    ]
    notes = [("Structure of the floor", _deck(floor.section_layers).resolved.layer.label), *notes]
    return Layout(blocks, [Flank("Wall", wall.u_value, 2 * wall.reach, top - bottom)], notes, [wall, floor])


def _bearing_edge(wall: JunctionElement, bearing: float | None) -> float:
    """Return the x at which a floor or roof ends in the wall."""
    if bearing is not None and bearing > wall.thickness + 1e-9:
        message = sentence(
            "This must be at most {thickness}, the thickness of the wall that counts.",
            thickness=units.THICKNESS.show(wall.thickness),
        )
        raise InputError("detail.bearing", "out_of_range", message)
    return wall.leaf.start if bearing is None else max(wall.thickness - bearing, 0)


def _bearing_note(wall: JunctionElement, edge: float) -> tuple[str, str]:
    return "Bearing, from the inside surface", units.THICKNESS.show(wall.thickness - edge)


def _floor_edge(wall: JunctionElement, floor: JunctionElement, detail: FloorEdge) -> Layout:
    deck, insert = _deck(floor.section_layers), detail.edge_insulation
    edge = _bearing_edge(wall, detail.bearing)
    if insert and detail.bearing is None:
        edge += insert.thickness  # it takes the place of the floor's own edge
    if insert and not insert.thickness - 1e-9 <= edge <= wall.thickness:
        message = sentence(
            "With the bearing, this must fit in the wall's {thickness}.",
            thickness=units.THICKNESS.show(wall.thickness),
        )
        raise InputError("detail.edge_insulation.thickness", "out_of_range", message)
    extra = [_block(deck, edge, deck.start, wall.thickness, deck.end)]
    if insert:
        extra.append(
            Block(edge - insert.thickness, deck.start, edge, deck.end, insert.conductivity, "Edge insulation")
        )
    return _storeys(wall, floor, extra, [_bearing_note(wall, edge)])


def _balcony(wall: JunctionElement, floor: JunctionElement, detail: Balcony) -> Layout:
    deck, insert = _deck(floor.section_layers), detail.thermal_break
    extra = [_block(deck, -detail.projection, deck.start, wall.thickness, deck.end)]
    notes = []
    if insert:
        left = max((wall.insulation.start + wall.insulation.end - insert.thickness) / 2, 0)
        extra.append(_break(insert, left, deck.start, left + insert.thickness, deck.end))
        notes.append(("Thermal break in line with", wall.insulation.resolved.layer.label))
    return _storeys(wall, floor, extra, notes)


def _break(insert: Insert, left: float, bottom: float, right: float, top: float) -> Block:
    return Block(left, bottom, right, top, insert.conductivity, "Thermal break")


def _parapet(wall: JunctionElement, roof: JunctionElement, detail: Parapet) -> Layout:
    """The ceiling is at y = 0. The wall's linings stop under the roof's structure, and the rest runs on."""
    deck = _roof_deck(roof)
    leaf, level = wall.leaf, roof.thickness
    seat, soffit = level - deck.start, level - deck.end
    top, end, edge = level + detail.height, wall.thickness + roof.reach, _bearing_edge(wall, detail.bearing)
    blocks = [
        _outdoors(-wall.reach, end, _FAR, wall.stack.outside_film, roof.stack.outside_film),
        Block(leaf.end, level, end, _FAR, Surround(0.0, roof.stack.outside_film, roof.stack.outside_film)),
        _room(wall, -_FAR, 0, roof.stack.inside_film),
        *(
            _block(layer, leaf.end, level - layer.end, end, level - layer.start)
            for layer in roof.section_layers
        ),
        *(
            _block(layer, layer.start, -wall.reach, layer.end, top if layer.start < leaf.end else soffit)
            for layer in wall.section_layers
        ),
        _block(deck, edge, soffit, wall.thickness, seat),
    ]
    if insert := detail.thermal_break:
        if seat + insert.thickness > top:
            raise InputError(
                "detail.thermal_break.thickness", "out_of_range", "This must fit in the parapet."
            )
        blocks.append(_break(insert, leaf.start, seat, leaf.end, seat + insert.thickness))
    if wrap := detail.wrap:
        back = leaf.end + wrap.thickness
        blocks.append(Block(leaf.end, level, back, top, wrap.conductivity, "Parapet insulation"))
        blocks.append(Block(0, top, back, top + wrap.thickness, wrap.conductivity, "Parapet insulation"))
    flanks = [
        Flank("Wall", wall.u_value, wall.reach, wall.reach + level),
        Flank("Roof", roof.u_value, roof.reach, end),
    ]
    notes = [
        ("Structure of the roof", deck.resolved.layer.label),
        ("Innermost layer of the parapet", leaf.resolved.layer.label),
        _bearing_note(wall, edge),
    ]
    return Layout(blocks, flanks, notes, [wall, roof])
