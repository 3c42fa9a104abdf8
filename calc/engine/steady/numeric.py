"""The two-dimensional method, with its working and what it has had to assume."""

from collections.abc import Iterator
from itertools import accumulate

from calc.engine.conduction.accuracy import mesh_cautions, mesh_steps
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice, Step, Working
from calc.engine.core.units import LINEAR_TRANSMITTANCE, RESISTANCE, THICKNESS
from calc.engine.steady.bridging import bands_of, resistance_bounds
from calc.engine.steady.estimate import Estimate, spacing_of
from calc.engine.steady.framed_section import TOLERANCE, SectionCut, cut_of, has_thickness
from calc.engine.steady.stack import LayerStack
from calc.engine.steady.tracks import fraction_cautions, track_cautions, track_steps


def numeric_2d(stack: LayerStack) -> Estimate:
    cut = cut_of(stack)
    resistance, error = cut.resistance, cut.solution.error
    if cut.crossed:  # no section bounds three dimensions, but the hand methods do
        upper, lower = resistance_bounds(stack)
        resistance = min(max(resistance, lower), upper)
        error = max(1 - resistance / upper, resistance / lower - 1)
    flow = cut.solution.heat_flow
    steps = (
        Step(
            "Width of the section",
            f"one spacing of {stack.assembly.layer_title(cut.leading.index)}",
            THICKNESS.show(cut.spacing, 4),
        ),
        *mesh_steps(cut.solution),
        Step("Heat flow through it", "per degree", LINEAR_TRANSMITTANCE.show(flow, 4)),
        Step("Total", "width ÷ heat flow", RESISTANCE.show(resistance, 4)),
        *track_steps(stack, cut.leading, resistance),
    )
    working = Working("Section in two dimensions", "Finite volumes, after ISO 10211", steps)
    warnings = (
        *mesh_cautions(cut.solution, TOLERANCE),
        *_assumptions(stack, cut),
        *track_cautions(stack, cut.leading, resistance),
    )
    return Estimate(resistance, working, warnings, error)


def along_member(stack: LayerStack) -> list[float]:
    """Return the temperature factor at each face of the layers, in line with a member or its web."""
    cut = cut_of(stack)
    left, right = min(bands_of(cut.leading), key=lambda band: band.width).spans[0]
    ends = {section_layer.resolved.index: section_layer.end for section_layer in cut.section_layers}
    faces = accumulate((ends.get(resolved.index, 0.0) for resolved in stack.layers), max, initial=0.0)
    return [cut.solution.at((left + right) / 2 * cut.spacing, y) for y in faces]


def _assumptions(stack: LayerStack, cut: SectionCut) -> Iterator[Notice]:
    title, framing, spacing = stack.assembly.layer_title, cut.leading.members, cut.spacing
    leading = title(cut.leading.index)
    width, apart = THICKNESS.show(framing.share * spacing), THICKNESS.show(spacing)
    if framing.profile != "solid":
        yield from fraction_cautions(stack, cut.leading)
    elif not framing.width and not framing.spacing:
        message = sentence(
            "The framing in {layer} has only an area fraction, so it is drawn as members {width} wide, "
            "{spacing} apart. Give its width: wider members lose less for their area.",
            layer=leading,
            width=width,
            spacing=apart,
        )
        yield Notice("spacing_assumed", message)
    elif framing.width and framing.spacing and abs(spacing / framing.spacing - 1) > 0.01:
        message = sentence(
            "To match its area fraction, {layer} is drawn with members {width} wide, {spacing} apart.",
            layer=leading,
            width=width,
            spacing=apart,
        )
        yield Notice("spacing_from_fraction", message)
    crossed = {resolved.index for resolved in cut.crossed}
    for resolved in stack.layers:
        if resolved.index in crossed:
            if resolved.members.crossed == framing.crossed:
                reason = sentence(
                    "The framing in {layer} does not line up with that of the section.",
                    layer=title(resolved.index),
                )
            else:
                reason = sentence(
                    "The framing in {layer} crosses the section, so the real flow is three-dimensional.",
                    layer=title(resolved.index),
                )
            treatment = (
                "It enters as a uniform layer that loses as much as it does in a section of its own, and its "
                "members do not show in the temperatures."
            )
            yield Notice("three_dimensional", f"{reason} {treatment}")
        elif resolved.bridge is not None and abs(spacing_of(resolved) / spacing - 1) > 0.01:
            yield Notice(
                "spacing_shared",
                sentence(
                    "The framing in {layer} is drawn {spacing} apart, in line with the rest, and scaled "
                    "to keep its area fraction.",
                    layer=title(resolved.index),
                    spacing=apart,
                ),
            )
        if resolved.layer.fasteners:
            yield Notice(
                "three_dimensional",
                sentence(
                    "The fasteners in {layer} are points, which no section can hold. Their correction is "
                    "added to U, and they do not show in the temperatures.",
                    layer=title(resolved.index),
                ),
            )
        if resolved.resistance and not has_thickness(resolved):
            yield Notice(
                "no_thickness",
                sentence(
                    "With no thickness, {layer} carries no heat sideways to the framing, so U comes out "
                    "low. Give its thickness.",
                    layer=title(resolved.index),
                ),
            )
