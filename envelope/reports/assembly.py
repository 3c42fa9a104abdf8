"""The report on one assembly: its sheet, and then the sections that the analyses declare."""

from typing import Any

from calc.engine.core.messages import sentence
from calc.engine.model.assembly import KINDS
from calc.engine.steady.standards import STANDARDS
from envelope.assemblies.models import SavedAssembly
from envelope.reports import blocks
from envelope.reports.blocks import (
    section,
)
from envelope.reports.content import Report
from envelope.reports.extensions import assembly_report_sections
from envelope.reports.sheet import sheet
from envelope.studies.study import Study

_ELEMENTS = {
    "outdoor": "{kind}, facing outdoor air",
    "unheated": "{kind}, facing unheated space",
    "indoor": "{kind}, facing another room",
    "ground": "{kind}, facing ground",
}


def assembly_report(study: Study, saved: SavedAssembly | None, reader: Any) -> Report:
    """`saved` is None for a design with unsaved changes. `reader` is told only of a project that they can see."""
    design, standard = study.design, STANDARDS[study.steady.standard].title
    details = _project_details(saved, reader) | {
        "Element": sentence(_ELEMENTS[design.exposure], kind=KINDS[design.kind]),
        "Standard": sentence("{standard}, in summer", standard=standard)
        if design.season == "summer"
        else standard,
        "Climate": study.climate.name if study.climate else "",
    }
    sections = [section("Summary", sheet(study, "section", with_code=True), is_sheet=True)]
    sections += [
        section(one.title, one.blocks(study)) for one in assembly_report_sections() if one.applies(study)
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
