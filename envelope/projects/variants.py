"""A project's variants side by side: their results, and the inputs in which they differ."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from msgspec import Struct, inspect

from calc.engine.building.document import BOUNDARIES
from calc.engine.building.model import BuildingInput
from calc.engine.core.errors import InputError
from calc.engine.core.measured import Energy, HeatFlow, HeatLossCoefficient
from calc.engine.core.results import Figures
from calc.engine.core.schema import Spec, spec_of
from calc.engine.core.units import NUMBER, U_VALUE
from envelope.projects.models import Project
from envelope.projects.resolving import input_of, result_without_remedies

_ABSENT = "–"
Labels = tuple[str, ...]


class _Input(NamedTuple):
    """Where a value stands in a building: by the names of its fields and rows, and as it is shown."""

    path: tuple[str, ...] = ()
    titles: Labels = ()

    def within(self, name: str, title: str) -> "_Input":
        return _Input((*self.path, name), (*self.titles, title))


class VariantFigures(Figures):
    id: str
    name: str
    heat_loss_coefficient: HeatLossCoefficient | None = None
    design_load: HeatFlow | None = None
    heating_energy: Energy | None = None
    degree_day_energy: Energy | None = None
    code: str = ""  # its name and the verdict
    problem: str = ""  # why there are no figures


class InputDifference(Figures):
    title: str
    values: tuple[str, ...]  # worded, one for each variant


class VariantComparison(Figures):
    variants: tuple[VariantFigures, ...]  # the base project first
    differences: tuple[InputDifference, ...]


def compare_variants(project: Project) -> VariantComparison:
    family = list(project.family().prefetch_related("assemblies"))
    requests = [input_of(member) for member in family]
    inputs = list(map(_worded_inputs, family, requests))
    every = dict.fromkeys(at for worded in inputs for at in worded)
    rows = {at: tuple(worded.get(at, _ABSENT) for worded in inputs) for at in every}
    return VariantComparison(
        tuple(map(_figures, family, requests)),
        tuple(
            InputDifference(" › ".join(at.titles), values)
            for at, values in rows.items()
            if len(set(values)) > 1
        ),
    )


def _figures(project: Project, request: BuildingInput) -> VariantFigures:
    try:
        result = result_without_remedies(request)
    except InputError as error:
        return VariantFigures(project.id, project.name, problem=error.problems[0].message)
    figures = (
        result.heat_loss_coefficient,
        result.design_load,
        result.heating_energy,
        result.degree_day_energy,
    )
    code = f"{result.code.title}: {result.code.summary}" if result.code else ""
    return VariantFigures(project.id, project.name, *figures, code)


def _worded_inputs(project: Project, request: BuildingInput) -> dict[_Input, str]:
    building = request.building
    names = {building.site.climate: request.climate.name, **BOUNDARIES}
    names |= {building.code.code: request.code.title} if request.code and building.code.code else {}
    # Two assemblies of one name are told apart by their U-values.
    names |= {
        saved.id: f"{saved.name}, U {U_VALUE.show(saved.u_value)}" for saved in project.assemblies.all()
    }
    return dict(_leaves(spec_of(type(building)), building, _Input(), names))


def _leaves(spec: Spec, value: Any, at: _Input, names: Mapping[str, str]) -> Iterator[tuple[_Input, str]]:
    if isinstance(value, Struct):
        if tag := value.__struct_config__.tag:
            yield at, (spec.labels or {}).get(str(tag), str(tag))
        for name, field in spec_of(type(value)).fields.items():
            if name != "name" and not field.hidden:
                yield from _leaves(field, getattr(value, name), at.within(name, field.title), names)
    elif isinstance(value, tuple):
        seen: Counter[str] = Counter()
        for item in value:  # matched by name, so that adding one row does not make all later ones differ
            name = getattr(item, "name", "") or getattr(item, "type", "") or "Unnamed"
            seen[name] += 1
            title = name if seen[name] == 1 else f"{name} {seen[name]}"
            yield from _leaves(spec.item(), item, at.within(title, title), names)
    elif value not in (None, ""):
        yield at, _worded(spec, value, names)


def _worded(spec: Spec, value: Any, names: Mapping[str, str]) -> str:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(spec.type, inspect.LiteralType):
        return (spec.labels or {}).get(value, value.replace("_", " ").capitalize())
    if isinstance(value, str):
        return names.get(value, value)
    quantity = spec.quantity or NUMBER
    return quantity.labelled(quantity.exact(value))
