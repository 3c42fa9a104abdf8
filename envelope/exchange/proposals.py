"""From each construction in a file to the assembly that would be stored."""

import re
from collections import Counter
from collections.abc import Iterator

from msgspec.structs import replace

from calc.engine import units
from calc.engine.assembly import Assembly, Exposure, Kind, Layer
from calc.engine.errors import InputError
from calc.engine.measured import Area, Resistance, UValue
from calc.engine.results import Figures, Notice
from calc.engine.steady.cautions import cautions
from calc.engine.steady.methods import transmittance
from envelope.exchange.choices import ImportChoices
from envelope.exchange.found import Construction, Model
from envelope.exchange.matching import Matches, doubt, lacks_framing

_AGREEMENT = 0.05  # what different surface resistances explain
_LINING = re.compile(r"gyp|plaster|drywall|carpet", re.IGNORECASE)
_FLOORING = re.compile(r"carpet|screed|tile|flooring|vinyl|parquet", re.IGNORECASE)


class PreviewAssembly(Figures, kw_only=True):
    name: str
    kind: Kind
    exposure: Exposure
    layers: tuple[Layer, ...]  # in the file's order; one that still needs a match is switched off
    reverse: bool = False  # the file lists them from the inside, so they are turned round when stored
    selected: bool = True
    needed: bool = False  # by the project, so it cannot be left out
    stated_u: UValue | None = None
    u_value: UValue | None = None  # by ISO 6946; None while `problem` says what stands in the way
    resistance: Resistance | None = None  # without the films
    problem: str = ""
    uses: int = 0  # the surfaces or elements made of it
    area: Area = 0.0  # their openings included
    opening_area: Area = 0.0
    warnings: tuple[Notice, ...] = ()

    def assembly(self, notes: str = "") -> Assembly:
        layers = self.layers[::-1] if self.reverse else self.layers
        return Assembly(name=self.name, notes=notes, kind=self.kind, exposure=self.exposure, layers=layers)


def proposals(model: Model, choices: ImportChoices, matches: Matches) -> dict[str, PreviewAssembly]:
    """Return an assembly for each construction, by its key."""
    proposed = {}
    taken: Counter[str] = Counter()
    left_out, reversed_ones = set(choices.leave_out), set(choices.reverse or ())
    for index, (key, construction) in enumerate(model.constructions.items()):
        taken[construction.name] = copies = taken[construction.name] + 1
        layers, problem = _layers(construction, matches, model.per_foot if choices.per_inch else set())
        warnings = [*construction.warnings, *_about_layers(construction, layers)]
        if backwards := _looks_backwards(construction, model.format):
            message = (
                f"The file seems to list the inside first, starting with “{layers[0].name}”. Check the order."
            )
            warnings.append(Notice("layer_order", message))
        draft = PreviewAssembly(
            name=construction.name if copies == 1 else f"{construction.name[:190]} ({copies})",
            kind=construction.kind,
            exposure=construction.exposure,
            layers=layers,
            reverse=backwards if choices.reverse is None else index in reversed_ones,
            selected=index not in left_out,
            stated_u=construction.stated_u,
            problem=problem,
            uses=construction.uses,
            area=construction.area,
            opening_area=construction.opening_area,
            warnings=tuple(dict.fromkeys(warnings)),
        )
        proposed[key] = draft if problem else _calculated(draft)
    return proposed


def _layers(
    construction: Construction, matches: Matches, per_inch: set[str]
) -> tuple[tuple[Layer, ...], str]:
    layers, problems = [], []
    for layer in construction.layers:
        if doubt(layer, construction):
            try:
                layer = matches.applied(layer)
            except InputError as error:
                problems.append(error.problems[0].message)
        if layer.name in per_inch and layer.conductivity:
            layer = replace(layer, conductivity=max(layer.conductivity / 12, 0.0001))
        if layer.framing and layer.framing.name in per_inch and layer.framing.conductivity:
            layer = replace(
                layer, framing=replace(layer.framing, conductivity=layer.framing.conductivity / 12)
            )
        layers.append(layer)
    return tuple(layers), " ".join(dict.fromkeys(problems))


def _about_layers(construction: Construction, layers: tuple[Layer, ...]) -> Iterator[Notice]:
    for given, layer in zip(construction.layers, layers, strict=True):
        if layer.depth and not given.depth:
            message = f"“{layer.name}” has no thickness in the file, and is given {units.THICKNESS.show(layer.depth)}."
            yield Notice("thickness_assumed", message)
        if given.enabled and layer.air and not given.air:
            yield Notice(
                "layer_replaced", f"“{layer.name}” is a solid in the file, and is taken as an air space."
            )
        if lacks_framing(layer):
            message = f"“{layer.name}” looks like framing. Add its members and any insulation in the editor."
            yield Notice("framing_missing", message)
        if given.enabled and not layer.enabled:
            advice = " Add any real insulation that it stands for." * ("fictitious" in layer.name.lower())
            yield Notice("layer_replaced", f"“{layer.name}” is switched off.{advice}")


def _looks_backwards(construction: Construction, file_format: str) -> bool:
    """EnergyPlus fixes the order. Other programs often list a floor from the top, or a wall from the room."""
    first, last = construction.layers[0].name, construction.layers[-1].name
    if file_format in ("idf", "epjson") or first == last:
        return False
    finish = _FLOORING if construction.kind == "floor" else _LINING
    from_the_top = file_format == "ifc" and construction.kind == "floor"
    return (from_the_top or bool(finish.search(first))) and not finish.search(last)


def _calculated(draft: PreviewAssembly) -> PreviewAssembly:
    try:
        result = transmittance(draft.assembly())
    except InputError as error:
        return replace(draft, problem=error.problems[0].message)
    resistance = result.resistance - result.stack.outside_film - result.stack.inside_film
    warnings = [*draft.warnings, *(c for c in cautions(result) if c.code != "ground_not_included")]
    if draft.stated_u and abs(draft.stated_u / result.u_value - 1) > _AGREEMENT:
        warnings.append(_disagreement(draft.stated_u, resistance, draft.exposure))
    return replace(draft, u_value=result.u_value, resistance=resistance, warnings=tuple(warnings))


def _disagreement(stated_u: float, resistance: float, exposure: Exposure) -> Notice:
    if abs(stated_u * resistance - 1) < 0.01:
        return Notice("stated_without_films", "The stated U-value leaves out the surface resistances.")
    soil = " It may include the soil." if exposure == "ground" and stated_u * resistance < 1 else ""
    return Notice("stated_u_differs", f"The stated U-value does not follow from these layers.{soil}")
