from typing import Annotated, Any

from calc.engine.core.schema import Document, Name, about
from calc.engine.economics.decisions import check_search
from calc.engine.economics.jobs import SEARCH
from calc.engine.economics.plan import Plan
from calc.engine.economics.search import SearchInput
from envelope.plans.planning import plan_input, plan_of
from envelope.projects.resolving import project_named
from envelope.runs.starting import RunKind


class SearchRequest(Document, tag_field="kind", tag=SEARCH.kind):
    """Every combination of a plan's measures on a project, for the front of first cost against energy."""

    project: Annotated[Name, about(description="The id of a project.")]
    plan: Annotated[Plan | None, about(description="By default, the project's own.")] = None


def _freeze(request: SearchRequest, user: Any) -> tuple[SearchInput, str]:
    project = project_named(request.project, user)
    search = plan_input(project, request.plan or plan_of(project).plan)
    check_search(search)
    return search, project.name


KINDS = (
    RunKind(
        SEARCH,
        "Search of variants",
        SearchRequest,
        _freeze,
        {"kind": SEARCH.kind, "project": "the-id-of-a-project"},
    ),
)
