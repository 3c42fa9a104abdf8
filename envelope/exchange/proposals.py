"""From each construction in a file to the assembly that would be stored."""

from collections import Counter
from collections.abc import Iterator

from msgspec.structs import replace

from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.measured import Area, Resistance, UValue
from calc.engine.core.messages import sentence
from calc.engine.core.results import Figures, Notice
from calc.engine.model.assembly import Assembly, Exposure, Kind, Layer
from calc.engine.steady.cautions import cautions
from calc.engine.steady.methods import transmittance
from envelope.exchange.choices import ImportChoices
from envelope.exchange.found import Construction, Model
from envelope.exchange.layer_order import proposed_order
from envelope.exchange.matching import Matches, doubt, lacks_framing

_AGREEMENT = 0.05  # what different surface resistances explain
_BARE_U, _BARE_DEPTH = 4.0, 0.05  # W/(m²·K) and m: no heated building has such a wall, roof or floor


class PreviewAssembly(Figures, kw_only=True):
    name: str
    kind: Kind
    exposure: Exposure
    layers: tuple[Layer, ...]  # in the file's order; one that still needs a match is switched off
    reverse: bool = False  # the file lists them from the inside, so they are turned round when stored
    mirror_of: int | None = None  # the position of the assembly of which this is a reversed copy
    is_door: bool = False  # only openings are made of it, and they take a stated U-value
    selected: bool = True
    needed: bool = False  # by the project, so it cannot be left out
    stated_u: UValue | None = None
    takes_stated_u: bool = False  # in the project, in place of `u_value`
    u_value: UValue | None = None  # by ISO 6946; None while `problem` says what stands in the way
    resistance: Resistance | None = None  # without the films
    problem: str = ""
    uses: int = 0  # the surfaces or elements made of it
    area: Area = 0.0  # their openings included
    opening_area: Area = 0.0
    warnings: tuple[Notice, ...] = ()

    def warns_of(self, code: str) -> bool:
        return any(warning.code == code for warning in self.warnings)

    @property
    def disputes_stated_u(self) -> bool:
        return self.warns_of("stated_u_differs")

    @property
    def counts_as_stated(self) -> bool:
        return self.takes_stated_u or (self.is_door and self.stated_u is not None)

    @property
    def is_spare(self) -> bool:
        """Whether it cannot be calculated and nothing depends on it."""
        return bool(self.problem) and (self.counts_as_stated or not self.uses)

    def assembly(self, notes: str = "") -> Assembly:
        layers = self.layers[::-1] if self.reverse else self.layers
        return Assembly(name=self.name, notes=notes, kind=self.kind, exposure=self.exposure, layers=layers)


def proposals(model: Model, choices: ImportChoices, matches: Matches) -> dict[str, PreviewAssembly]:
    """Return an assembly for each construction, by its key."""
    proposed: dict[str, PreviewAssembly] = {}
    taken: Counter[str] = Counter()
    left_out, stated = set(choices.leave_out), set(choices.stated_u)
    reversed_ones = None if choices.reverse is None else set(choices.reverse)
    positions = {key: index for index, key in enumerate(model.constructions)}
    doors = {opening.construction for surface in model.surfaces for opening in surface.openings}
    doors -= {surface.construction for surface in model.surfaces}
    for key, construction in model.constructions.items():
        taken[construction.name] = copies = taken[construction.name] + 1
        layers, problem = _layers(construction, matches, model.per_foot if choices.per_inch else set())
        warnings = [*construction.warnings, *_about_layers(construction, layers)]
        index = positions[construction.mirror_of or key]  # a reversed copy follows its original
        if construction.mirror_of:
            reverse = not proposed[construction.mirror_of].reverse
        else:
            reverse, remarks = proposed_order(construction, model.format)
            if reversed_ones is None or reverse == (index in reversed_ones):
                warnings += remarks
            else:
                reverse = not reverse
        draft = PreviewAssembly(
            name=construction.name if copies == 1 else f"{construction.name[:190]} ({copies})",
            kind=construction.kind,
            exposure=construction.exposure,
            layers=layers,
            reverse=reverse,
            mirror_of=index if construction.mirror_of else None,
            is_door=key in doors,
            selected=index not in left_out,
            stated_u=construction.stated_u,
            takes_stated_u=index in stated,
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
            message = sentence(
                "“{name}” has no thickness in the file, and is given {thickness}.",
                name=layer.name,
                thickness=units.THICKNESS.show(layer.depth),
            )
            yield Notice("thickness_assumed", message)
        if given.enabled and layer.air and not given.air:
            yield Notice(
                "layer_replaced",
                sentence("“{name}” is a solid in the file, and is taken as an air space.", name=layer.name),
            )
        if lacks_framing(layer):
            yield Notice("framing_missing", _about_framing(given, layer))
        if given.enabled and not layer.enabled:
            message = sentence("“{name}” is switched off.", name=layer.name)
            if "fictitious" in layer.name.lower():
                message = sentence(
                    "“{name}” is switched off. Add any real insulation that it stands for.", name=layer.name
                )
            yield Notice("layer_replaced", message)


def _about_framing(given: Layer, layer: Layer) -> str:
    if layer.air:
        return sentence(
            "“{name}” looks like framing. Add its members and any insulation in the editor.", name=layer.name
        )
    if given.enabled and not layer.material:
        return sentence(
            "“{name}” looks like framing. If the file's value leaves out its members, add them in the "
            "editor.",
            name=layer.name,
        )
    return sentence(
        "“{name}” looks like framing, but is taken as one material throughout. Add its members in the "
        "editor.",
        name=layer.name,
    )


def _calculated(draft: PreviewAssembly) -> PreviewAssembly:
    try:
        result = transmittance(draft.assembly())
    except InputError as error:
        return replace(draft, problem=error.problems[0].message)
    resistance = result.resistance - result.stack.outside_film - result.stack.inside_film
    warnings = [*draft.warnings, *(c for c in cautions(result) if c.code != "ground_not_included")]
    is_outer = draft.exposure == "outdoor" and draft.uses and not draft.is_door
    if is_outer and result.u_value > _BARE_U and (depth := draft.assembly().depth) < _BARE_DEPTH:
        message = sentence(
            "It is only {thickness} thick and has no insulation. An export can leave out the layers whose "
            "materials have no thermal properties.",
            thickness=units.THICKNESS.show(depth),
        )
        warnings.insert(0, Notice("layers_missing", message))
    if draft.stated_u and abs(draft.stated_u / result.u_value - 1) > _AGREEMENT:
        warnings.append(_disagreement(draft.stated_u, resistance, draft.exposure))
    return replace(draft, u_value=result.u_value, resistance=resistance, warnings=tuple(warnings))


def _disagreement(stated_u: float, resistance: float, exposure: Exposure) -> Notice:
    if abs(stated_u * resistance - 1) < 0.01:
        return Notice("stated_without_films", "The stated U-value leaves out the surface resistances.")
    message = "The stated U-value does not follow from these layers."
    if exposure == "ground" and stated_u * resistance < 1:
        message += " It may include the soil."
    return Notice("stated_u_differs", message)
