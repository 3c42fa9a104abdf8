"""The steps behind a U-value, written out to be checked by hand."""

from collections.abc import Iterable, Iterator

from calc.engine.core.messages import all_of
from calc.engine.core.results import Step, Working
from calc.engine.core.units import (
    CONDUCTIVITY,
    FRACTION,
    RESISTANCE,
    TEMPERATURE,
    TEMPERATURE_DIFFERENCE,
    THICKNESS,
    U_VALUE,
)
from calc.engine.physics.radiation import effective_emittance
from calc.engine.steady.adjustments import tapered_u
from calc.engine.steady.alignment import frames_of
from calc.engine.steady.bridging import HeatPath, mixed_resistance, path_count, paths_of
from calc.engine.steady.methods import METHOD_TITLES, Transmittance
from calc.engine.steady.stack import LayerStack, ResolvedLayer
from calc.engine.steady.standards.base import direction_of
from calc.engine.steady.touching import layer_numbers

_MOST_PATHS = 16  # independent frames can have thousands
_CORRECTION_LABELS = {
    "air_gaps": "Air gaps in {layers}",
    "fasteners": "Fasteners through {layers}",
    "inverted_roof": "Rain under {layers}",
}
_OUTER_SIDES = {
    "outdoor": "open air",
    "unheated": "still air in an unheated space",
    "indoor": "still air in another room",
    "ground": "no film against the ground",
}


def _r(resistance: float) -> str:
    return RESISTANCE.number(resistance, 4)


def _step(label: str, formula: str, resistance: float) -> Step:
    return Step(label, formula, RESISTANCE.show(resistance, 4))


def working_of(result: Transmittance, others: Iterable[Transmittance]) -> tuple[Working, ...]:
    """Write out `result`, and the methods in `others` that have a stage of their own."""
    stack, rules = result.stack, result.stack.standard
    sources = [rules.film_source]
    if any(resolved.layer.air for resolved in stack.layers):
        sources.append(rules.air_source)
    stages = [Working("Resistances in series", "; ".join(sources), tuple(_series(stack)))]
    if stack.framed:
        source = "ISO 6946, combined method; ASHRAE 1981 Fundamentals, ch. 23, Eq 6"
        stages.append(Working("Framing", source, tuple(_framing(result))))
    stages += [other.estimate.working for other in others if other.estimate]
    corrected = result.corrections or any(resolved.layer.taper for resolved in stack.layers)
    source = "Corrections and tapered layers by ISO 6946" if corrected else rules.title
    return (*stages, Working("U-value", source, tuple(_transmittance(result))))


def _series(stack: LayerStack) -> Iterator[Step]:
    assembly, films = stack.assembly, stack.assembly.films
    if stack.vented is not None:
        outside = f"stands for {assembly.layer_title(stack.vented)}, which is ventilated, and all outside it"
    elif stack.layers[0].weight < 1:
        outside = "blended with still air, for the slightly ventilated cavity"
    else:
        side = _OUTER_SIDES["outdoor" if assembly.meets_open_air else assembly.exposure]
        outside = "as given" if films and films.outside is not None else side
    yield _step("Outside surface", outside, stack.outside_film)
    for resolved in stack.layers:
        weighted = f", × {resolved.weight:.2f} for ventilation" if resolved.weight < 1 else ""
        yield _step(
            f"{resolved.index + 1} {resolved.layer.label}",
            _basis(stack, resolved) + weighted,
            resolved.resistance,
        )
    inside = f"still air, heat flow {direction_of(assembly.flow_angle)}, ε {assembly.inside_emittance:g}"
    yield _step(
        "Inside surface", "as given" if films and films.inside is not None else inside, stack.inside_film
    )
    yield _step("Total between the framing" if stack.framed else "Total", "sum", stack.resistance)


def _basis(stack: LayerStack, resolved: ResolvedLayer) -> str:
    layer = resolved.layer
    mean = TEMPERATURE.show(sum(resolved.faces) / 2)
    if layer.air and layer.resistance is None:
        if layer.air.space:
            return "tabulated"
        space = f"{THICKNESS.show(layer.depth)}, E {effective_emittance(*layer.air.emittances):.3f}"
        difference = TEMPERATURE_DIFFERENCE.show(abs(resolved.faces[1] - resolved.faces[0]))
        return f"{space}, at {mean} with {difference} across" if stack.standard.follows_temperature else space
    if layer.kind == "solid" and resolved.resistance:
        conductivity = CONDUCTIVITY.show(layer.depth * resolved.weight / resolved.resistance)
        at = f" (its curve at {mean})" if layer.value("conductivity_curve") and stack.conditions else ""
        return f"{THICKNESS.show(layer.depth, 4)} ÷ {conductivity}{at}"
    return "rated" if resolved.resistance else "too thin to count"


def path_title(stack: LayerStack, path: HeatPath) -> str:
    """Name a path by the framing that it passes through."""
    met = [
        f"framing in layer {resolved.index + 1}" if share == 1 else f"flanges in layer {resolved.index + 1}"
        for resolved, share in zip(stack.layers, path.shares, strict=True)
        if share
    ]
    return f"Through the {all_of(met)}" if met else "Between the framing"


def _alignment(stack: LayerStack) -> Iterator[Step]:
    if len(stack.framed) == 1:
        return
    frames = frames_of(stack)
    for frame in frames:
        label = f"Framing in {layer_numbers(resolved.index for resolved in frame)}"
        stated = {resolved.members.alignment for resolved in frame}
        if len(frame) > 1:
            basis = "as given" if "in_line" in stated else "assumed, as one member or at one spacing"
            yield Step(label, basis, "in line")
        elif "independent" in stated or frame[0].members.crossed:
            yield Step(label, "as given", "crossed" if frame[0].members.crossed else "independent")
        else:
            yield Step(label, "assumed, as nothing ties it to other framing", "independent")
    if len(frames) > 1:
        yield Step("Overlap of independent framing", "the product of the area fractions", "")


def _framing(result: Transmittance) -> Iterator[Step]:
    stack, (upper, lower) = result.stack, result.bounds
    yield from _alignment(stack)
    paths = paths_of(stack)[:_MOST_PATHS]
    for path in paths:
        terms = (stack.outside_film, *(r for r in path.resistances if r), stack.inside_film)
        label = f"{path_title(stack, path)}, {FRACTION.show(path.fraction, 3)} of the area"
        yield _step(label, " + ".join(map(_r, terms)), path.resistance)
    shares = " + ".join(f"{path.fraction:.4f} ÷ {_r(path.resistance)}" for path in paths)
    if others := path_count(stack) - len(paths):
        shares += f" + {others:,} more paths"
    yield _step("Upper bound: parallel paths", f"1 ÷ ({shares})", upper)
    for resolved in stack.framed:
        framing = resolved.members
        mixed = (
            f"1 ÷ ({framing.share:.4f} ÷ {_r(resolved.bridge or 0)} + "
            f"{1 - framing.share:.4f} ÷ {_r(resolved.resistance)})"
        )
        formula = (
            mixed
            if framing.profile == "solid"
            else "flanges and web in series, each in parallel with the layer"
        )
        yield _step(f"Layer {resolved.index + 1} with its framing", formula, mixed_resistance(resolved))
    terms = (stack.outside_film, *filter(None, map(mixed_resistance, stack.layers)), stack.inside_film)
    yield _step("Lower bound: isothermal planes", " + ".join(map(_r, terms)), lower)
    yield _step("Combined", f"({_r(upper)} + {_r(lower)}) ÷ 2", (upper + lower) / 2)
    error = f"({_r(upper)} − {_r(lower)}) ÷ ({_r(upper)} + {_r(lower)})"
    yield Step("Its greatest error", error, FRACTION.show(round((upper - lower) / (upper + lower), 6)))


def _transmittance(result: Transmittance) -> Iterator[Step]:
    stack = result.stack
    label = METHOD_TITLES[result.method] if stack.framed or result.estimate else "Layers in series"
    yield Step(label, f"1 ÷ {_r(result.resistance)}", U_VALUE.show(1 / result.resistance, 4))
    for resolved in stack.layers:
        if resolved.layer.taper:
            wedge = f"mean over a wedge rising {THICKNESS.show(resolved.layer.taper.rise)}"
            yield Step(
                f"Taper of layer {resolved.index + 1}",
                wedge,
                U_VALUE.show(tapered_u(stack, result.resistance), 4),
            )
    for correction in result.corrections:
        formula = (
            f"{U_VALUE.number(correction.penalty)} × ({_r(correction.resistance)} ÷ {_r(stack.resistance)})²"
        )
        label = _CORRECTION_LABELS[correction.cause].format(layers=layer_numbers(correction.layers))
        yield Step(label, formula, f"+ {U_VALUE.show(correction.delta_u, 2)}")
    if stack.assembly.workmanship:
        yield Step("Workmanship", f"× {1 + stack.assembly.workmanship:g}", U_VALUE.show(result.u_value, 4))
    yield Step("U-value", "to two significant figures", U_VALUE.show(result.u_value, 2))
