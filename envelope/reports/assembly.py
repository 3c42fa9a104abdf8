"""The report on one assembly."""

from collections.abc import Iterator
from typing import Any

from calc.engine.core.messages import sentence
from calc.engine.core.units import CONDUCTIVITY, DENSITY, MU, SD, SPECIFIC_HEAT
from calc.engine.economics.options import CostOptions, PriceList
from calc.engine.model.assembly import EXPOSURES
from calc.engine.model.material import MaterialUse
from calc.engine.steady.methods import METHOD_TITLES
from calc.engine.steady.standards import STANDARDS
from envelope.assemblies.models import SavedAssembly
from envelope.drawings.economics import cost_curves
from envelope.drawings.field import framed_drawing
from envelope.drawings.methods import methods_drawing
from envelope.reports import blocks
from envelope.reports.blocks import (
    cell,
    money,
    number,
    result_table,
    section,
    shown,
    unit,
    warnings,
    working,
)
from envelope.reports.content import Block, Cell, Column, Paragraph, Picture, Report, Table
from envelope.reports.moisture import moisture
from envelope.reports.sheet import sheet, sources
from envelope.reports.thermal_mass import thermal_mass
from envelope.studies import analyses, headlines
from envelope.studies.study import Study

_PROPERTIES = {
    "conductivity": ("λ", CONDUCTIVITY),
    "density": ("Density", DENSITY),
    "specific_heat": ("Specific heat", SPECIFIC_HEAT),
    "mu": ("μ", MU),
    "sd": ("sd", SD),
}


def assembly_report(study: Study, saved: SavedAssembly | None, reader: Any) -> Report:
    """`saved` is None for a design with unsaved changes. `reader` is told only of a project that they can see."""
    design, steady = study.design, study.steady
    details = _project_details(saved, reader) | {
        "Element": f"{design.kind.capitalize()}, facing {EXPOSURES[design.exposure].lower()}",
        "Standard": STANDARDS[steady.standard].title + (", in summer" if design.season == "summer" else ""),
        "Climate": study.climate.name if study.climate else "",
    }
    sections = [
        section("Summary", sheet(study, "section", with_code=True), is_sheet=True),
        section("U-value", _heat_flow(study)),
        *([section("Framing", _framing(study))] if analyses.is_bridged(study) else []),
        section("Energy code", _code(study)),
        section("Moisture", moisture(study)),
        section("Thermal mass", thermal_mass(study)),
        *([section("Economic thickness", _cost(study))] if design.cost != CostOptions() else []),
        section("Materials", [_properties(study), sources("Where the values come from", study)]),
    ]
    revision = str(saved.revision) if saved else "Not saved"
    return Report("Assembly report", design.title, revision, details, sections)


def _project_details(saved: SavedAssembly | None, reader: Any) -> dict[str, str]:
    """An assembly that serves several projects names none, lest one client see another's details."""
    if saved is None or len(projects := saved.projects.filter(base=None)[:2]) != 1:
        return {}
    if not (reader.is_authenticated and projects[0].role_of(reader)):
        return {}
    return {"Project": projects[0].name, **blocks.job_details(projects[0].building.details)}


def _heat_flow(study: Study) -> Iterator[Block]:
    steady = study.steady
    yield from working(steady.working)
    fields = {"Depth": "position", "Temperature": "temperature:5"}
    if steady.interfaces[0].framing_temperature is not None:
        fields["At framing"] = "framing_temperature:5"
    note = sentence(
        "With {steady} inside and {other_steady} outside, the heat flux outwards is {other_other_steady}.",
        steady=shown(steady, "inside_temperature"),
        other_steady=shown(steady, "outside_temperature"),
        other_other_steady=shown(steady, "heat_flux"),
    )
    if not study.design.conditions:
        note += " These two are only for the picture: U is for the standard's reference conditions."
    yield result_table(
        "Temperatures", "Face", zip(analyses.faces(study), steady.interfaces, strict=True), fields, note
    )


def _framing(study: Study) -> Iterator[Block]:
    steady = study.steady
    yield Paragraph(steady.method_reason)
    methods = [
        (Cell(METHOD_TITLES[name], note="headline" if name == steady.method else ""), method)
        for name, method in steady.methods.items()
    ]
    yield result_table("", "Method", methods, {"U": "u_value", "Error, at most": "error"})
    yield Picture("methods", methods_drawing(steady), "The shaded band runs between the two hand bounds.")
    for name, why in steady.methods_out_of_range.items():
        yield Paragraph(sentence("{name}: Out of range. {why}", name=METHOD_TITLES[name], why=why))
    yield from warnings(analyses.method_caveats(study))
    if cut := analyses.section(study):
        weakest = "coldest" if steady.inside_temperature >= steady.outside_temperature else "warmest"
        caption = sentence(
            "The {weakest} point of the inside surface, ringed, is at {weakest_point}. Its "
            "temperature factor fRsi is {cut}, with an inside film of {other_cut}. For timber, the "
            "moisture check allows for doubled studs, so its factor can be lower.",
            weakest=weakest,
            weakest_point=shown(cut.weakest_point, "temperature"),
            cut=shown(cut, "f_rsi:2"),
            other_cut=shown(cut, "inside_film"),
        )
        yield Picture("isotherms", framed_drawing(cut, is_floor=study.design.kind == "floor"), caption)
        yield from warnings(cut.warnings, besides=[*steady.warnings, *analyses.method_caveats(study)])


def _code(study: Study) -> Iterator[Block]:
    yield from blocks.code_blocks(study.once(analyses.code))


def _cost(study: Study) -> Iterator[Block]:
    result = analyses.cost(study)
    best = shown(result.optimum, "thickness:2")
    yield Paragraph(
        sentence(
            "With its energy, layer {layer} ({layer_name}) costs least at {best}.",
            layer=result.layer + 1,
            layer_name=result.layer_name,
            best=best,
        )
    )
    code = headlines.economic_code(study, result)
    yield Paragraph(code.value, code.tone)
    yield from warnings(result.warnings, besides=study.steady.warnings)
    yield Picture("cost", cost_curves(result, isinstance(study.design.cost.price, PriceList)))
    sizes = {"Thickness": "thickness", "U": "u_value"}
    costs = {
        "First cost": "first_cost",
        "Energy a year": "yearly_energy",
        "Life-cycle cost": "life_cycle_cost",
    }
    columns = [
        Column(share=1),
        *(Column(title, unit(result.optimum, name)) for title, name in (sizes | costs).items()),
    ]
    rows: list[list[Cell | str]] = [
        [
            title,
            *(cell(point, name) for name in sizes.values()),
            *(money(point, name, result.currency) for name in costs.values()),
        ]
        for title, point in analyses.cost_cases(result)
    ]
    yield Table("", columns, rows, has_total=True)
    yield from working(result.working)


def _properties(study: Study) -> Table:
    columns = [Column(quantity.caption(title), quantity.unit) for title, quantity in _PROPERTIES.values()]
    rows: list[list[Cell | str]] = []
    for place, layer in enumerate(study.assembly.layers, 1):
        if layer.enabled and not layer.air:
            rows.append([f"{place} {layer.label}", *(_property(layer, name) for name in _PROPERTIES)])
        if layer.enabled and (framing := layer.framing):
            rows.append(
                [f"{place} Framing {framing.label}", *(_property(framing, name) for name in _PROPERTIES)]
            )
    note = "Where a vapour resistance has a range, the moisture working says which end it took."
    return Table("Values", [Column("Material", share=1), *columns], rows, note)


def _property(part: MaterialUse, name: str) -> Cell:
    value, library = number(part.value(name), _PROPERTIES[name][1]), part.library
    if value.value is None or library is None or getattr(part, name, None) is not None:
        return value
    is_typical = library.basis == "typical" if name == "conductivity" else name in library.typical
    return Cell(value.text, value.value, "typical" if is_typical else "")
