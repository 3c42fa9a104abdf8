"""From a building's ids to what they stand for, in a fixed number of queries."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

from django.db.models import Q, QuerySet
from msgspec.structs import replace

from calc.engine.building.analysis import BuildingResult, analyse_building, analyse_without_remedies
from calc.engine.building.document import Building
from calc.engine.building.model import BuildingInput, NamedAssembly
from calc.engine.climate.climate import Climate
from calc.engine.core.errors import InputError, not_found, within
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.steady.standards import STANDARDS
from envelope.assemblies.design import Design
from envelope.assemblies.gallery import starters
from envelope.assemblies.models import SavedAssembly
from envelope.assemblies.settings.code import CODE, SPECIAL_CASE
from envelope.codes.references import code_for
from envelope.documents import references
from envelope.projects.models import AssemblyUse, Project


def project_named(id: str, user: Any) -> Project:
    """Return the project that a request's field `project` names."""
    project = Project.objects.visible_to(user).filter(id=id).first()
    if project is None:
        raise not_found("project", "project", id)
    return project


def usable_assemblies(user: Any, project: Project | None) -> QuerySet[SavedAssembly]:
    """Return the saved assemblies that `user` may put in a building: their own, and those the project has."""
    own = Q(owner=user.pk)
    if project is None:
        return SavedAssembly.objects.filter(own)
    used = AssemblyUse.objects.filter(project__in=project.family()).values("assembly")
    return SavedAssembly.objects.filter(own | Q(id__in=used))


def designs_for(building: Building, user: Any, project: Project | None = None) -> dict[str, Design]:
    """Return the design behind each assembly id that `user` may use. Other ids are left out."""
    saved = usable_assemblies(user, project).filter(id__in=building.assembly_ids)
    return {one.id: one.design for one in saved} | _starters_in(building)


def draft_input(
    building: Building, user: Any, project: Project | None = None, designs: Mapping[str, Design] | None = None
) -> BuildingInput:
    """Return the engine's input for a building that is not saved yet, perhaps an edit of `project`."""
    climate_id = building.site.climate
    if project and climate_id == project.building.site.climate:
        climate = project.climate
    elif not climate_id:
        raise InputError("site.climate", "required", "Choose the site's climate.")
    elif (climate := references()["climate"].find(user, climate_id)) is None:
        raise not_found("site.climate", "climate", climate_id)
    saved: Iterable[SavedAssembly] = ()
    if designs is None:
        saved = usable_assemblies(user, project).filter(id__in=building.assembly_ids)
        designs = _starters_in(building)
    request = _input(building, climate, saved, designs)
    if building.code.code and request.code is None:
        raise not_found("code.code", "code", building.code.code)
    return request


def input_of(project: Project) -> BuildingInput:
    """Return the engine's input for a project, with its assemblies and its code at their latest."""
    return _input(project.building, project.climate, project.assemblies.all(), {})


def result_of(request: BuildingInput, project: Project | None = None) -> BuildingResult:
    """Analyse a building. `project` is the stored one that it comes from."""
    return _analysed(analyse_building, request, project)


def result_without_remedies(request: BuildingInput, project: Project | None = None) -> BuildingResult:
    """As `result_of`, for a page that shows the code's verdict but none of its lines."""
    return _analysed(analyse_without_remedies, request, project)


def require_calculable(request: BuildingInput) -> None:
    """Raise the `InputError` that `result_of` would."""
    result_without_remedies(request)


def _analysed(
    analyse: Callable[[BuildingInput], BuildingResult], request: BuildingInput, project: Project | None
) -> BuildingResult:
    """Give each problem the path that it has in the building."""
    with within("", replacing="building"):
        try:
            result = analyse(request)
        except InputError as error:
            if error.problems[0].field.startswith("climate"):
                raise InputError("site.climate", error.problems[0].code, error.problems[0].message) from None
            raise
    return with_upgrade_notice(result, request, project) if project else result


def with_upgrade_notice(result: BuildingResult, request: BuildingInput, project: Project) -> BuildingResult:
    """Tell a project that release 0.1.0 saved which of its assemblies have left its standard."""
    if not project.saved_under_one_standard:
        return result
    return replace(result, warnings=(*_own_settings_notices(request), *result.warnings))


def _own_settings_notices(request: BuildingInput) -> Iterator[Notice]:
    standard = request.building.standard
    names = [
        f"“{named.assembly.name or named.id}”"
        for named in request.assemblies
        if named.assembly.standard != standard or named.assembly.method or named.assembly.conditions
    ]
    if names:
        message = sentence(
            "This project was saved by a version that worked out every assembly by {standard}. These now "
            "follow their own standard, method and conditions, as in the editor: {names}. So figures "
            "can differ from an earlier report. To change a standard, open the assembly. This note "
            "goes when you save a change to the project.",
            standard=STANDARDS[standard].title,
            names=", ".join(names),
        )
        yield Notice("own_settings", message)


def _starters_in(building: Building) -> dict[str, Design]:
    return {name: starters()[name].design for name in building.assembly_ids if name in starters()}


def _named(id: str, design: Design) -> NamedAssembly:
    return NamedAssembly(
        id,
        design.designed_assembly,
        special_case=SPECIAL_CASE.of(design),
        mass_wall=CODE.of(design).mass_wall,
    )


def _input(
    building: Building, climate: Climate, saved: Iterable[SavedAssembly], unsaved: Mapping[str, Design]
) -> BuildingInput:
    return BuildingInput(
        building=building,
        assemblies=(
            *(_named(one.id, one.design) for one in saved),
            *(_named(id, design) for id, design in unsaved.items()),
        ),
        climate=climate,
        code=code_for(building.code.code, climate),
    )
