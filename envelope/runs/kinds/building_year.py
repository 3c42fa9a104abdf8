from typing import Annotated, Any

from calc.engine.building.hourly import BuildingYear
from calc.engine.building.jobs import BUILDING_YEAR
from calc.engine.climate.synthetic import synthetic_year
from calc.engine.core.schema import Document, Name, about
from envelope.climates.models import StoredClimate
from envelope.projects.resolving import input_of, project_named, require_calculable
from envelope.runs.starting import RunKind


class BuildingYearRequest(Document, tag_field="kind", tag=BUILDING_YEAR.kind):
    """A project's envelope for each hour of a year, in its climate's recorded hours or else synthetic ones."""

    project: Annotated[Name, about(description="The id of a project.")]


def _freeze(request: BuildingYearRequest, user: Any) -> tuple[BuildingYear, str]:
    project = project_named(request.project, user)
    building = input_of(project)
    require_calculable(building)
    stored = StoredClimate.objects.filter(id=project.building.site.climate).first()
    recorded = stored.weather if stored else None
    weather = recorded or synthetic_year(project.climate)
    return BuildingYear(building, weather, synthetic=recorded is None, project=project.id), project.name


KINDS = (
    RunKind(
        BUILDING_YEAR,
        "Hourly year of a building",
        BuildingYearRequest,
        _freeze,
        {"kind": BUILDING_YEAR.kind, "project": "the-id-of-a-project"},
    ),
)
