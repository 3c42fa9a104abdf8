from django.http import HttpRequest, HttpResponse

from envelope.assemblies.climates import has_private_hours
from envelope.assemblies.models import SavedAssembly
from envelope.exchange.archive import archive_of_design, archive_of_project
from envelope.exchange.exports import idf_file, json_file
from envelope.studies.study import Study
from frontend.editor.extensions import Download
from frontend.projects.extensions import ProjectDownload


def _assembly_file(request: HttpRequest, study: Study, saved: SavedAssembly | None) -> HttpResponse:
    hours = not has_private_hours(study.design, study.user, request.user)
    return json_file(archive_of_design(study.design, study.user, hours), study.design.title)


ASSEMBLY_DOWNLOADS = (
    Download("idf", "EnergyPlus (IDF)", 60, lambda request, study, saved: idf_file(study.design)),
    Download("json", "Envelope file (JSON)", 70, _assembly_file),
)
PROJECT_DOWNLOADS = (
    ProjectDownload(
        "json",
        "Envelope file (JSON)",
        70,
        lambda request, project: json_file(archive_of_project(project), project.name),
    ),
)
