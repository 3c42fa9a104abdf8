from typing import Any

from django.http import HttpRequest

from calc.engine.building.jobs import BUILDING_YEAR
from calc.engine.core.units import ENERGY
from calc.models import Run
from envelope.drawings.building import year_chart
from envelope.drawings.chart import MONTHS, ranked_bars
from frontend.runs.pages import ResultPage


def _context(run: Run, request: HttpRequest) -> dict[str, Any]:
    losses = [(group.title, group.net_loss) for group in run.result.groups]
    return {
        "days": year_chart(run.result),
        "losses": ranked_bars("The year's net losses", losses, ENERGY, 520),
        "months": dict(zip(MONTHS, run.result.monthly_heating, strict=True)),
    }


PAGES = (ResultPage(BUILDING_YEAR.kind, "frontend/projects/year.html", _context),)
