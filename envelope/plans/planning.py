"""Keeping a project's plan, and turning a package or a search's point into a variant."""

from collections.abc import Sequence
from typing import Any

from django.db import transaction
from msgspec.structs import asdict, replace

from calc.engine.core.errors import InputError, within
from calc.engine.core.writing import write
from calc.engine.economics.changes import applied
from calc.engine.economics.decisions import measures_in
from calc.engine.economics.jobs import SEARCH
from calc.engine.economics.measures import MeasuresResult, rank_measures
from calc.engine.economics.plan import Measure, Plan, PlanInput
from calc.engine.economics.search import SearchInput
from calc.engine.economics.suggestions import suggested_plan
from calc.models import Run
from envelope.plans.models import StoredPlan
from envelope.projects.models import Project
from envelope.projects.resolving import input_of
from envelope.projects.saving import create_variant, hold_for_editing, require


def plan_of(project: Project) -> StoredPlan:
    """Return the project's plan or, at revision 0, one of example measures. A variant's has its base's terms."""
    if stored := StoredPlan.objects.filter(project=project).first():
        return stored
    plan = suggested_plan(input_of(project))
    if base := StoredPlan.objects.filter(project=project.root_id).first():
        plan = replace(base.plan, measures=plan.measures)
    return StoredPlan(project=project, document=write(plan))


def plan_input(project: Project, plan: Plan) -> SearchInput:
    return SearchInput(**asdict(input_of(project)), plan=plan, project=project.id)


def measures_of(project: Project, plan: Plan) -> MeasuresResult:
    """Rank a plan's measures on the project as it is now, with each problem under its path in the plan."""
    with within("", replacing="plan"):
        return rank_measures(plan_input(project, plan))


def save_plan(project: Project, user: Any, plan: Plan, based_on: int | None) -> StoredPlan:
    """Save a change, unless there is none. If `based_on` is no longer the latest revision, refuse."""
    require(project, user, "owner", "edit")
    measures_of(project, plan)  # what cannot be calculated is not saved
    return _store_plan(project, user, plan, based_on)


@transaction.atomic
def _store_plan(project: Project, user: Any, plan: Plan, based_on: int | None) -> StoredPlan:
    hold_for_editing(project, user)
    stored, is_new = StoredPlan.objects.get_or_create(project=project, defaults={"document": {}})
    if not is_new and stored.plan == plan:
        return stored
    if based_on not in (None, stored.revision):
        raise InputError(
            "revision", "edit_conflict", "Someone saved these measures while you worked on them."
        )
    stored.plan, stored.document, stored.revision = plan, write(plan), stored.revision + 1
    stored.save()
    return stored


def variant_from_package(project: Project, user: Any, plan: Plan, name: str = "") -> Project:
    package = measures_of(project, plan).package
    if package is None:
        raise InputError("measures", "too_few", "Put at least one measure in the package.")
    measures = [plan.measures[index] for index in package.measures]
    return _variant(
        project, user, plan_input(project, plan), measures, name or f"{project.name[:150]}, with measures"
    )


def project_of_run(run: Run, user: Any) -> Project | None:
    """Return the project that a run was of, if it was of one and `user` can still see it."""
    return Project.objects.visible_to(user).filter(id=getattr(run.inputs, "project", "")).first()


def variant_from_search(run: Run, user: Any, variant: int, name: str = "") -> Project:
    """Save a point as a variant of the building that was searched, whatever has been edited since."""
    if run.kind != SEARCH.kind or run.result is None:
        raise InputError("", "not_applicable", "Only a finished search has variants.")
    project = project_of_run(run, user)
    if project is None:
        raise InputError(
            "", "not_found", "The project that was searched is gone, or no longer shared with you."
        )
    measures = measures_in(run.inputs, variant)
    return _variant(project, user, run.inputs, measures, name or f"{project.name[:150]}, variant {variant}")


def _variant(
    project: Project, user: Any, request: PlanInput, measures: Sequence[Measure], name: str
) -> Project:
    changed = applied(request, measures)
    saved = {named.id: named.assembly for named in input_of(project).assemblies}
    unsaved = {
        named.id: named.assembly for named in changed.assemblies if named.assembly != saved.get(named.id)
    }
    return create_variant(project, user, name, changed.building, unsaved)
