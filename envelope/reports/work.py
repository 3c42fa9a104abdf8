"""The making of a report's file, as work that leaves the web process when the report is long."""

from collections.abc import Callable
from functools import partial
from typing import Any

from django.http import HttpResponse

from calc.engine.core.errors import InputError
from envelope.assemblies.models import SavedAssembly
from envelope.plans.models import StoredPlan
from envelope.projects.models import Project
from envelope.reports.assembly import assembly_report
from envelope.reports.content import Report
from envelope.reports.project import project_report
from envelope.studies.study import Study
from envelope.tasks.child import begin_step
from envelope.tasks.work import Work

ToFile = Callable[[Report], HttpResponse]
# A process keeps the memory of the longest PDF that it has set, so the web process sets only short ones.
_MOST_PAGES = 10
_ROWS_ON_A_PAGE = 20
_MOST_LAYERS = 20


def report_work(subject: Project | SavedAssembly, user: Any, to_file: ToFile) -> Work:
    if isinstance(subject, SavedAssembly):
        return study_report_work(Study(subject.design, subject.owner), subject, user, to_file)
    return Work(
        kind="report",
        name=subject.name,
        user=user,
        is_large=_varying_pages(subject) > _MOST_PAGES,
        calculate=partial(_file, partial(_latest_report, subject.id), to_file),
    )


def study_report_work(study: Study, saved: SavedAssembly | None, user: Any, to_file: ToFile) -> Work:
    """`saved` is None for a design with unsaved changes."""
    return Work(
        kind="report",
        name=study.design.title,
        user=user,
        is_large=len(study.design.layers) > _MOST_LAYERS,
        calculate=partial(_file, partial(assembly_report, study, saved, user), to_file),
    )


def _varying_pages(project: Project) -> float:
    """Estimate the pages that come on top of those of every project's report."""
    building = project.building
    rows = sum(1 + len(element.openings) for element in building.elements) + len(building.linear_bridges)
    if stored := StoredPlan.objects.filter(project=project).first():
        rows += 2 * len(stored.plan.measures)
    sheets = {(element.assembly, element.kind, element.beyond) for element in building.elements}
    return rows / _ROWS_ON_A_PAGE + len(sheets) + 2 * project.calculations.count()


def _file(make_report: Callable[[], Report], to_file: ToFile) -> HttpResponse:
    begin_step(0.1, "Calculating and drawing")
    report = make_report()
    begin_step(0.4, "Writing the file")
    return to_file(report)


def _latest_report(project_id: str) -> Report:
    """Read the project when its turn comes, so that it agrees with its assemblies."""
    project = Project.objects.filter(id=project_id).first()
    if project is None:
        raise InputError("", "edit_conflict", "This project was deleted while its report waited.")
    return project_report(project)
