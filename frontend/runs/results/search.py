from typing import Any

from django.http import HttpRequest

from calc.engine.economics.decisions import decisions_of
from calc.engine.economics.jobs import SEARCH
from calc.engine.economics.search import SearchPoint
from calc.models import Run
from envelope.drawings.economics import front_chart, thinned
from envelope.plans.planning import project_of_run
from envelope.projects.resolving import input_of
from frontend.runs.pages import ResultPage


def _context(run: Run, request: HttpRequest) -> dict[str, Any]:
    result, searched, project = run.result, run.inputs, project_of_run(run, request.user)
    # Worded afresh, so that they follow the unit switch.
    labels = [decision.labels for decision in decisions_of(searched)]
    now = project and input_of(project)

    def options(point: SearchPoint) -> list[str]:
        return [words[pick] if pick else "" for words, pick in zip(labels, point.options, strict=True)]

    points = dict.fromkeys([*thinned(result.front), *([result.best] if result.best else [])])
    return {
        "can_edit": project and project.can_edit(request.user),
        "is_outdated": now
        and (now.building, set(now.assemblies)) != (searched.building, set(searched.assemblies)),
        "currency": result.currency,
        "chart": result.best and front_chart(result, lambda point: f"#variant-{point.variant}"),
        "best_options": result.best and list(zip(result.decisions, options(result.best), strict=True)),
        "rows": [(point, options(point)) for point in sorted(points, key=lambda point: point.first_cost)],
    }


PAGES = (ResultPage(SEARCH.kind, "frontend/economics/search.html", _context),)
