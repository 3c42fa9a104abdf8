"""The report on a project."""

from collections.abc import Iterator

from calc.engine.building.analysis import BuildingResult
from calc.engine.building.document import Building
from calc.engine.climate.months import MONTHS
from calc.engine.core.errors import InputError
from calc.engine.core.units import AREA, ENERGY, VOLUME
from calc.engine.steady.standards import STANDARDS
from envelope.drawings.building import loss_chart, month_chart
from envelope.plans.models import StoredPlan
from envelope.projects.models import Project
from envelope.projects.resolving import input_of, result_of, with_upgrade_notice
from envelope.reports import blocks
from envelope.reports.blocks import (
    figure,
    figure_table,
    fixed,
    result_table,
    row,
    section,
    shown,
    warnings,
    working,
)
from envelope.reports.calculations import calculation_section
from envelope.reports.content import (
    Block,
    Cell,
    Column,
    HeadlineRow,
    Pair,
    Paragraph,
    Picture,
    Report,
    Section,
    Table,
)
from envelope.reports.measures import measures
from envelope.reports.project_assemblies import assembly_sections
from envelope.studies.code import code_verdict

_CHART_WIDTH = 400  # so that two side by side keep their lettering legible
_SURFACE_FIELDS = {
    "Area": "area",
    "U": "u_value",
    "Effective U": "effective_u_value",
    "Heat loss": "heat_loss_coefficient",
    "Design load": "design_load",
}


def project_report(project: Project) -> Report:
    building = project.building
    standards = {STANDARDS[saved.design.standard].title for saved in project.assemblies.all()}
    details = blocks.job_details(building.details) | {
        "Variant of": project.base.name if project.base else "",
        "Climate": project.climate.name,
        "Heated space": f"{AREA.show(building.floor_area)}, {VOLUME.show(building.volume)}",
        "U-values by": ", ".join(sorted(standards)),
    }
    try:
        request = input_of(project)
        sections = _building_sections(building, with_upgrade_notice(result_of(request), request, project))
    except InputError as error:  # an assembly was changed after the project was saved
        sections = [Section("Summary", [blocks.obstacle(error, "The building")])]
    if stored := StoredPlan.objects.filter(project=project).first():  # without one, there are only examples
        sections.append(section("Measures", measures(project, stored.plan)))
    sections += [calculation_section(kept, place) for place, kept in enumerate(project.calculations.all(), 1)]
    sections += assembly_sections(project)
    return Report(
        "Project report", project.name, str(project.revision), details, sections, lists_contents=True
    )


def _building_sections(building: Building, result: BuildingResult) -> list[Section]:
    return [
        section("Summary", _summary(building, result), is_sheet=True),
        section("Where the heat goes", _losses(result)),
        *([section("Code check", blocks.code_blocks(result.code))] if result.code else []),
        section("Working", working(result.working)),
    ]


def _summary(building: Building, result: BuildingResult) -> Iterator[Block]:
    design = f"{shown(result, 'design_load_per_area:2')} at {shown(result, 'design_temperature')}"
    figures = [
        ("Heat loss coefficient", figure(result, "heat_loss_coefficient", "Fabric and air")),
        ("Design load", figure(result, "design_load", design)),
        ("Heating a year", figure(result, "heating_energy", shown(result, "heating_energy_per_area:2"))),
    ]
    if result.code:
        figures.append(("Code, envelope only", code_verdict(result.code)))
    yield HeadlineRow(figures)
    if building.details.notes:
        yield Paragraph(building.details.notes)
    yield Pair(
        Picture("heat-loss", loss_chart(result, _CHART_WIDTH), "Where the heat goes."),
        Picture("months", month_chart(result, _CHART_WIDTH), "The monthly balance."),
    )
    labels = {
        "heat_loss_coefficient": "Heat loss coefficient",
        "design_load": "Design load",
        "heating_energy": "A year, by the monthly balance",
        "degree_day_energy": f"A year, by {shown(result, 'degree_days:4')}",
    }
    columns = [Column(share=3), Column(), Column(is_words=True), Column(share=5)]
    rows = [(*row(label, result, name), result.left_out[name]) for name, label in labels.items()]
    yield Table("What each figure leaves out", columns, rows)
    yield from warnings([*result.warnings, *(result.code.warnings if result.code else ())])


def _losses(result: BuildingResult) -> Iterator[Block]:
    if result.groups:
        fields = {"Heat loss": "heat_loss_coefficient", "Share": "share", "Design load": "design_load"}
        yield result_table("", "Path", [(group.title, group) for group in result.groups], fields)
    overall = [
        row("Uo of the walls, openings included", result.u_overall, "wall"),
        row("Uo of the roofs and ceilings", result.u_overall, "roof"),
        row("Uo of the floors, soil included", result.u_overall, "floor"),
        *(row(f"{space.name}, at design", space, "design_temperature") for space in result.spaces),
    ]
    yield figure_table("Overall", overall)
    surfaces = [(Cell(surface.name, note=surface.construction), surface) for surface in result.surfaces]
    note = "Net areas. The effective U counts the unheated space or the soil beyond."
    yield result_table("Surfaces", "Element", surfaces, _SURFACE_FIELDS, note)
    columns = [Column(title, ENERGY.unit) for title in ("Loss", "Sun", "Internal gains", "Heating")]
    months: list[list[Cell | str]] = [
        [
            name,
            *(
                fixed(heat, ENERGY, 0)
                for heat in (month.loss, month.sun, month.internal_gains, month.heating)
            ),
        ]
        for name, month in zip(MONTHS, result.months, strict=True)
    ]
    yield Table("Month by month", [Column("Month", share=1), *columns], months)
