"""What a user should know before relying on a U-value."""

from collections.abc import Iterator

from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.core.units import CONDUCTIVITY, FRACTION, TEMPERATURE, THICKNESS
from calc.engine.model.assembly import ORDINARY_EMITTANCE, Air
from calc.engine.steady.alignment import frames_of
from calc.engine.steady.estimate import is_metal_sheet
from calc.engine.steady.fasteners import fixings_of
from calc.engine.steady.methods import Transmittance, objection_to_hand_methods
from calc.engine.steady.stack import LayerStack, ResolvedLayer
from calc.engine.steady.standards.base import direction_of
from calc.engine.steady.touching import depth_of, whole_layer
from calc.engine.steady.waterproofing import rain_cautions

_REFLECTIVE = 0.5  # emittance, up to that of aluminium paint
_MAJOR_SHARE = 0.25  # of the total resistance
_THICKEST_LIKELY = 1.5  # m
_FLOW_REVERSED = {
    "winter": "At these temperatures heat flows the other way than in winter, which the films and air spaces "
    "assume. Change the season.",
    "summer": "At these temperatures heat flows the other way than in summer, which the films and air spaces "
    "assume. Change the season.",
}
_ONLY_BRACKETED = {
    "metal": "The hand methods only bracket this assembly, because metal bridges {layer}.",
    "wide_bounds": "The hand methods only bracket this assembly, because the upper resistance is {ratio:.2f} "
    "times the lower, and ISO 6946 sets a limit of {limit}.",
}


def cautions(result: Transmittance) -> tuple[Notice, ...]:
    stack = result.stack
    found = list(_about_surfaces(stack))
    for position, resolved in enumerate(stack.layers):
        if air := resolved.layer.air:
            found += _about_air(stack, resolved, air)
            found += _about_faces(stack, position, air)
        else:
            found += _about_solid(stack, resolved)
    found += _about_corrections(stack)
    if stack.framed:
        found += _about_framing(result)
    if result.estimate:
        found += result.estimate.warnings
    return (*found, *_about_reflective_spaces(stack))


def _about_surfaces(stack: LayerStack) -> Iterator[Notice]:
    assembly = stack.assembly
    if stack.vented is not None:
        yield Notice(
            "ventilated_space",
            sentence(
                "Outside air moves through {layer}, so that layer and all outside it count only as a "
                "surface resistance.",
                layer=assembly.layer_title(stack.vented),
            ),
        )
    if assembly.exposure == "ground":
        yield Notice(
            "ground_not_included",
            "This is the construction alone, with no outer film. The soil adds a resistance that depends on the "
            "size of the building.",
        )
    if assembly.wind_speed is not None and not (stack.standard.follows_wind and assembly.meets_open_air):
        yield Notice("wind_ignored", "The wind speed has no effect under this standard and exposure.")
    difference = stack.conditions.difference if stack.conditions else 0.0
    against_season = difference < 0 if assembly.season == "winter" else difference > 0
    if against_season and assembly.flow_angle != 90 and not assembly.heat_flow_direction:
        yield Notice("flow_reversed", _FLOW_REVERSED[assembly.season])


def _about_air(stack: LayerStack, resolved: ResolvedLayer, air: Air) -> Iterator[Notice]:
    layer, rules = resolved.layer, stack.standard
    if layer.resistance is not None:
        return
    title = stack.assembly.layer_title(resolved.index)
    if air.space and rules.name != "bre108":
        yield Notice(
            "borrowed_value",
            sentence(
                "{standard} has no figure for {layer}; that of BRE Digest 108 is used.",
                standard=rules.title,
                layer=title,
            ),
        )
    if layer.depth > rules.deepest_air_space:
        deepest = THICKNESS.show(rules.deepest_air_space)
        yield Notice(
            "out_of_range",
            sentence(
                "{standard} covers air spaces up to {deepest}, so {layer} counts as that deep.",
                standard=rules.title,
                deepest=deepest,
                layer=title,
            ),
        )
    if air.ventilation == "slight" and air.openings_mm2 is None and rules.open_share(air):
        yield Notice(
            "openings_assumed",
            sentence(
                "No openings are given for {layer}, so it counts as midway between closed and well "
                "ventilated.",
                layer=title,
            ),
        )
    if stack.conditions and not -46 <= sum(resolved.faces) / 2 <= 80:
        yield Notice(
            "out_of_range",
            sentence("The temperature in {layer} is beyond the data for air spaces.", layer=title),
        )


def _about_faces(stack: LayerStack, position: int, air: Air) -> Iterator[Notice]:
    """A space counts only between two surfaces, and each surface only once (ASHRAE, Tables 1 and 2)."""
    layers, resolved = stack.layers, stack.layers[position]
    outer = layers[position - 1].layer if position else None
    inner = layers[position + 1].layer if position + 1 < len(layers) else None
    on_ground = stack.assembly.exposure == "ground" and stack.vented is None
    if not air.space and (not inner or inner.air or not (outer or on_ground)):
        yield Notice(
            "open_air_space",
            sentence(
                "Nothing parts {layer} from the air beside it, but it counts as a closed space, so U is "
                "too low. Add the sheet that closes it, or take it out.",
                layer=stack.assembly.layer_title(resolved.index),
            ),
        )
    for facing, emittance in zip((outer, inner), air.emittances, strict=True):
        own = facing.value("emittance") if facing and emittance == ORDINARY_EMITTANCE else None
        if facing and own and own <= _REFLECTIVE and resolved.layer.resistance is None:
            yield Notice(
                "reflective_face_unused",
                sentence(
                    "{facing} can have an emittance of {emittance:g}, but {layer} takes no credit for that until "
                    "you set its emittances.",
                    facing=facing.label,
                    emittance=own,
                    layer=stack.assembly.layer_title(resolved.index),
                ),
            )


def _about_solid(stack: LayerStack, resolved: ResolvedLayer) -> Iterator[Notice]:
    layer, library = resolved.layer, resolved.layer.library
    yield from _about_unit_slips(resolved)
    curve = layer.value("conductivity_curve") if library else layer.conductivity_curve
    is_curve_read = stack.conditions or not layer.value("conductivity")
    if curve and is_curve_read and not curve.covers(*_ends(stack, resolved)):
        message = (
            "Layer {number} ({name}) runs beyond its conductivity data, which is extended in a straight line."
        )
        yield _layer_notice("beyond_curve", message, resolved)
    limit = library.max_temperature if library else None
    if limit and stack.conditions and max(resolved.faces) > limit:
        message = "Layer {number} ({name}) passes its service limit of {limit}."
        yield _layer_notice("too_hot", message, resolved, limit=TEMPERATURE.show(limit))
    rated = library and library.resistance and library.thickness
    if rated and layer.resistance is None and layer.kind == "rated" and _is_scaled(stack, resolved, rated):
        message = "Layer {number} ({name}) is rated at {thickness}; its R is scaled in proportion."
        yield _layer_notice("rating_scaled", message, resolved, thickness=THICKNESS.show(rated))
    yield from _about_fasteners(stack, resolved)


def _layer_notice(code: str, message: str, resolved: ResolvedLayer, **slots: str) -> Notice:
    return Notice(code, sentence(message, number=resolved.index + 1, name=resolved.layer.label, **slots))


def _is_scaled(stack: LayerStack, resolved: ResolvedLayer, rated: float) -> bool:
    """A batt is not scaled where it is as thick as its rating, alone or with its other parts."""
    whole = whole_layer(stack, resolved)
    return all(abs(depth / rated - 1) > 0.02 for depth in (resolved.layer.depth, depth_of(whole)))


def _ends(stack: LayerStack, resolved: ResolvedLayer) -> tuple[float, float]:
    """Return the temperatures at the faces of the whole layer that `resolved` is a part of."""
    whole = whole_layer(stack, resolved)
    return whole[0].faces[0], whole[-1].faces[1]


def _about_corrections(stack: LayerStack) -> Iterator[Notice]:
    title = stack.assembly.layer_title
    yield from rain_cautions(stack)
    for fixing in fixings_of(stack):
        last = fixing.crossed[-1].index
        if fixing.fasteners.chi is None and any(resolved.index > last for resolved in fixing.cover):
            yield Notice(
                "fasteners_stop_short",
                sentence(
                    "The fasteners in {layer} end within the insulation, so they count as recessed. If "
                    "they go right through, give them in each layer that they cross.",
                    layer=title(last),
                ),
            )


def _about_fasteners(stack: LayerStack, resolved: ResolvedLayer) -> Iterator[Notice]:
    layer = resolved.layer
    if not layer.fasteners:
        return
    sheets = [other.index for other in stack.layers if is_metal_sheet(other)]
    if layer.framing and layer.framing.metal_thickness:
        message = (
            "Layer {number} ({name}) has fasteners in steel framing, which the correction does not cover."
        )
        yield _layer_notice("out_of_range", message, resolved)
    elif layer.fasteners.chi is None and sheets and sheets[0] < resolved.index < sheets[-1]:
        message = (
            "Layer {number} ({name}) has fasteners that may join two metal sheets, which the correction does "
            "not cover."
        )
        yield _layer_notice("out_of_range", message, resolved)


def _about_unit_slips(resolved: ResolvedLayer) -> Iterator[Notice]:
    """A conductivity per foot given as per inch, or the reverse, is out by a factor of 12."""
    layer, show = resolved.layer, CONDUCTIVITY.show
    own, usual = layer.conductivity, layer.library and layer.library.conductivity
    if own and usual and 6 < max(own / usual, usual / own) < 24:
        message = (
            "Layer {number} ({name}) has a conductivity of {given}, but its material has {usual}. Check "
            "whether the figure is per inch or per foot."
        )
        yield _layer_notice("suspect_conductivity", message, resolved, given=show(own), usual=show(usual))
    elif own and layer.conducts_too_well:
        message = "Layer {number} ({name}) is too light to conduct {given}. Check whether that is per inch or per foot."
        yield _layer_notice("suspect_conductivity", message, resolved, given=show(own))
    if layer.thickness and layer.thickness > _THICKEST_LIKELY:
        message = "Layer {number} ({name}) is {thickness} thick. Check the unit."
        yield _layer_notice("suspect_thickness", message, resolved, thickness=THICKNESS.show(layer.thickness))


def _about_framing(result: Transmittance) -> Iterator[Notice]:
    stack = result.stack
    if not result.estimate and (objection := objection_to_hand_methods(stack, result.bounds)):
        yield Notice("method_out_of_range", sentence(_ONLY_BRACKETED[objection.cause], **objection.slots))
    spacings = [
        [resolved.members.spacing for resolved in frame if resolved.members.spacing]
        for frame in frames_of(stack)
    ]
    if any(max(given) > 1.03 * min(given) for given in spacings if given):
        yield Notice(
            "framing_lined_up",
            "Framed layers with different spacings are taken to line up, which errs towards a higher U.",
        )


def _reflective_films(stack: LayerStack) -> float:
    """Return the resistance of the films of still air that lie against a reflective face."""
    assembly = stack.assembly
    if stack.vented is not None and (cavity := assembly.layers[stack.vented].air):
        outer = cavity.emittances[1]
    else:
        outer = ORDINARY_EMITTANCE if assembly.exposure == "outdoor" else assembly.outside_emittance
    films = ((stack.outside_film, outer), (stack.inside_film, assembly.inside_emittance))
    return sum(film for film, emittance in films if emittance <= _REFLECTIVE)


def _about_reflective_spaces(stack: LayerStack) -> Iterator[Notice]:
    """The caution of ASHRAE 1981 Fundamentals, ch. 23, on reflective insulation."""
    spaces = [(resolved.resistance, resolved.layer.air) for resolved in stack.layers if resolved.layer.air]
    closed = sum([r for r, air in spaces if min(air.emittances) <= _REFLECTIVE or air.space == "multifoil"])
    if (share := (closed + _reflective_films(stack)) / stack.resistance) >= _MAJOR_SHARE:
        rise = 20 if direction_of(stack.assembly.flow_angle) == "down" else 25
        message = sentence(
            "Air against reflective faces gives {share} of the resistance. Site work rarely reaches "
            "the tabulated values: allow up to {rise} % on U for workmanship.",
            share=FRACTION.show(share),
            rise=rise,
        )
        if closed and not stack.conditions:
            message += " Give the design temperatures too: convection grows with them."
        yield Notice("reflective_spaces", message)
