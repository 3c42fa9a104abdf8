"""A project's assemblies as it uses them: an index, and a sheet for each."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from calc.engine.building.surfaces import FACED, exposures
from calc.engine.core.errors import InputError
from calc.engine.core.limits import limit
from calc.engine.core.messages import sentence
from calc.engine.core.units import AREA, THICKNESS, U_VALUE
from calc.engine.steady.designed import placed, with_usable_method
from calc.engine.steady.standards import STANDARDS
from envelope.assemblies.design import Design
from envelope.projects.models import Project
from envelope.reports.blocks import number, section
from envelope.reports.content import Block, Cell, Column, Paragraph, Section, Table
from envelope.reports.sheet import sheet, sources
from envelope.studies.study import Study

MOST_SHEETS = limit("REPORT_SHEETS", 50)
_AS_USED = {
    "wall": "Revision {revision}, as this project uses it: a wall, facing {exposure}, by {standard}, "
    "in the project's climate.",
    "roof": "Revision {revision}, as this project uses it: a roof, facing {exposure}, by {standard}, "
    "in the project's climate.",
    "ceiling": "Revision {revision}, as this project uses it: a ceiling, facing {exposure}, by {standard}, "
    "in the project's climate.",
    "floor": "Revision {revision}, as this project uses it: a floor, facing {exposure}, by {standard}, "
    "in the project's climate.",
}


class _SiteStudy(Study):
    """A design at a project's site, with the U-value that the building's heat balance takes."""

    def __init__(self, design: Design, project: Project) -> None:
        super().__init__(design, project.owner)
        self.climate = project.climate


@dataclass(frozen=True)
class _Use:
    id: str
    study: Study
    revision: int
    area: float

    @property
    def place(self) -> str:
        design = self.study.design
        return f"{design.kind}, facing {FACED[design.exposure]}"


def assembly_sections(project: Project) -> Iterator[Section]:
    if not (uses := _uses(project)):
        return
    columns = [
        Column("Assembly", share=1),
        Column("Revision"),
        Column("Thickness", THICKNESS.unit),
        Column("Net area", AREA.unit),
        Column("U", U_VALUE.unit),
    ]
    note = "An assembly that serves in two kinds of place has two lines, since its films differ."
    if len(uses) > MOST_SHEETS:
        cut = sentence("Only the {count} with the largest areas have a sheet here.", count=MOST_SHEETS)
        note = f"{note} {cut}"
    yield Section("Assemblies", [Table("", columns, [_line(*entry) for entry in enumerate(uses, 1)], note)])
    for place, use in enumerate(uses[:MOST_SHEETS], 1):
        yield section(f"A{place} {use.study.design.title}", _sheet(place, use), is_sheet=True)
    studies = {use.id: use.study for use in uses}.values()
    yield Section("Where the values come from", [sources(study.design.title, study) for study in studies])


def _uses(project: Project) -> list[_Use]:
    """Return each assembly in each kind of place, the largest area first."""
    saved = {assembly.id: assembly for assembly in project.assemblies.all()}
    exposure_to, areas = exposures(project.building), defaultdict[tuple[str, Design], float](float)
    for element in project.building.elements:
        if element.assembly and element.net_area:
            design = placed(saved[element.assembly].design, element.kind, exposure_to[element.beyond])
            with suppress(InputError):  # its sheet says why
                design = with_usable_method(design)
            areas[element.assembly, design] += element.net_area
    uses = [
        _Use(id, _SiteStudy(design, project), saved[id].revision, area)
        for (id, design), area in areas.items()
    ]
    return sorted(uses, key=lambda use: -use.area)


def _line(place: int, use: _Use) -> list[Cell]:
    design = use.study.design
    try:
        u = design.steady().u_value
    except InputError:  # its sheet says why
        u = None
    return [
        Cell(f"A{place} {design.title}", note=use.place),
        Cell(str(use.revision), use.revision),
        number(design.depth, THICKNESS, 4),
        number(use.area, AREA),
        number(u, U_VALUE),
    ]


def _sheet(place: int, use: _Use) -> Iterator[Block]:
    study, design = use.study, use.study.design
    standard = STANDARDS[design.standard].title
    yield Paragraph(
        sentence(
            _AS_USED[design.kind], revision=use.revision, exposure=FACED[design.exposure], standard=standard
        )
    )
    yield from sheet(study, f"section-a{place}", with_code=False)  # the project has its own code check
