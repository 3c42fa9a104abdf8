"""Every change to a project, for pages and API alike. Each function checks what the user may do.

A save calculates first (`prepare_…`) and then stores (`store_…`), because on SQLite a transaction holds the
only write lock. To save several things as one, prepare them all and store them in one transaction.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from django.contrib.auth import get_user_model
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone
from msgspec.structs import asdict, replace

from calc.engine.building.document import Building
from calc.engine.climate.climate import Climate
from calc.engine.core.calculators import calculators
from calc.engine.core.errors import InputError, within
from calc.engine.core.messages import sentence
from calc.engine.core.reading import read
from calc.engine.core.schema import Document, Name
from calc.engine.core.writing import write
from calc.engine.model.assembly import Assembly
from calc.engine.steady.designed import designed
from envelope.assemblies.climates import with_common_climate
from envelope.assemblies.design import Design
from envelope.assemblies.models import SavedAssembly
from envelope.assemblies.saving import prepare_assembly, store_assembly
from envelope.documents import read_document
from envelope.projects.models import EDITORS, Member, Project, SavedCalculation, project_copied
from envelope.projects.resolving import designs_for, draft_input, require_calculable

MOST_VARIANTS = 20
MOST_CALCULATIONS = 200
Inline = Mapping[str, Assembly]  # not saved yet, with their materials filled in, by the building's ids


@dataclass(frozen=True)
class PreparedBuilding:
    """A building that has been calculated, and names only assemblies of its future owner."""

    building: Building
    climate: Climate
    copies: tuple[SavedAssembly, ...]  # those of them that are to be stored with it


def require(project: Project, user: Any, *roles: str) -> None:
    if project.role_of(user) in roles:
        return
    if "edit" in roles:
        raise PermissionDenied("Only its owner or an editor can do that to this project.")
    raise PermissionDenied("Only its owner can do that to this project.")


def create_project(owner: Any, building: Building) -> Project:
    """Save a new project. The starters that it names are saved as the owner's assemblies."""
    return store_project(owner, prepare_project(owner, building))


def prepare_project(
    owner: Any, building: Building, unstored: Iterable[SavedAssembly] = (), climate: Climate | None = None
) -> PreparedBuilding:
    """Calculate the building of a new project or variant.

    It may name `unstored` assemblies, and have a `climate` that is not stored yet. The caller stores those first.
    """
    source = None
    if climate:
        source = Project(owner=owner)  # a project's own copy of its climate needs no stored one
        source.building, source.climate = building, climate
    return _prepare(owner, building, owner, source, pending={saved.id: saved.design for saved in unstored})


def store_project(owner: Any, prepared: PreparedBuilding) -> Project:
    return _store(Project(owner=owner), prepared)


def copy_project(project: Project, user: Any) -> Project:
    """Give `user` a project of their own, also from one that they can only view."""
    building = replace(project.building, name=f"{project.name[:190]} (copy)")
    prepared = _prepare(user, building, user, project)
    with transaction.atomic():
        _hold(project.id)
        copy = _with_calculations(store_project(user, prepared), project)
        project_copied.send(Project, source=project, copy=copy)
    return copy


def create_variant(
    project: Project, user: Any, name: str, building: Building | None = None, assemblies: Inline | None = None
) -> Project:
    """Save `building`, by default the project's own, as a variant. `assemblies` are saved as the owner's."""
    _require_room_for_variant(project, user)
    building = replace(building or project.building, name=_name(name))
    designs = {
        id: Design(**asdict(designed(assembly, building.standard)))
        for id, assembly in (assemblies or {}).items()
    }
    return store_variant(project, user, _prepare(project.owner, building, user, project, designs))


@transaction.atomic
def store_variant(project: Project, user: Any, prepared: PreparedBuilding) -> Project:
    _hold(project.root_id)
    _require_room_for_variant(project, user)
    variant = Project(owner=project.owner, base_id=project.root_id)
    return _with_calculations(_store(variant, prepared), project)


def _require_room_for_variant(project: Project, user: Any) -> None:
    require(project, user, *EDITORS)
    if project.family().count() > MOST_VARIANTS:
        raise InputError(
            "",
            "too_many",
            sentence("The limit is {limit} variants. Delete one first.", limit=MOST_VARIANTS),
        )


def revise_project(project: Project, user: Any, building: Building, based_on: int | None) -> Project:
    """Save a change, unless there is none. If `based_on` is no longer the latest revision, refuse."""
    require(project, user, *EDITORS)
    row = Project.objects.filter(id=project.id)
    latest = _revisable(row.first(), building, based_on)
    if latest.building == building:
        return latest
    prepared = _prepare(latest.owner, building, user, latest)
    with transaction.atomic():
        latest = _revisable(row.select_for_update().first(), building, based_on)
        require(latest, user, *EDITORS)
        if latest.building == building:
            return latest
        latest.revision += 1
        return _store(latest, prepared)


def _revisable(latest: Project | None, building: Building, based_on: int | None) -> Project:
    if latest is None:
        raise _deleted()
    if based_on not in (None, latest.revision) and latest.building != building:
        message = sentence(
            "This project was saved as revision {revision} while you worked on it.", revision=latest.revision
        )
        raise InputError("revision", "edit_conflict", message)
    return latest


def _deleted() -> InputError:
    return InputError("revision", "edit_conflict", "This project was deleted while you worked on it.")


def _hold(project_id: str) -> None:
    if not Project.objects.filter(id=project_id).select_for_update().values_list("id"):
        raise _deleted()


def hold_for_editing(project: Project, user: Any) -> None:
    """Until the transaction ends, keep others from changing a project. Refuse if it is gone, or not editable."""
    _hold(project.id)
    require(project, user, *EDITORS)


@transaction.atomic
def delete_project(project: Project, user: Any) -> None:
    """Delete a project or a variant. Its assemblies stay."""
    roles = EDITORS if project.base_id else ("owner",)
    require(project, user, *roles)
    # Wait for a variant that is being stored, so that it is seen.
    list(Project.objects.filter(id=project.id).select_for_update().values_list("id"))
    if names := ", ".join(f"“{variant}”" for variant in project.variants.defer("document")):
        raise InputError(
            "",
            "in_use",
            sentence("“{project}” has variants: {names}. Delete them first.", project=project, names=names),
        )
    project.delete()


def share_project(project: Project, user: Any, username: str, role: str | None) -> None:
    """Let another account view or edit a project and its variants, or with no role remove it. Anyone can leave."""
    if role or username != user.username:
        require(project, user, "owner")
    found = get_user_model().objects.filter(username=username).first() if username.isprintable() else None
    if found is None:
        message = sentence("There is no account named “{username}”.", username=username[:60])
        raise InputError("username", "not_found", message)
    if found.pk == project.owner_id:
        raise InputError("username", "conflict", "The owner has every right already.")
    if role:
        Member.objects.update_or_create(project_id=project.root_id, user=found, defaults={"role": role})
    else:
        Member.objects.filter(project=project.root_id, user=found).delete()


def read_calculation(calculator: str, data: object, user: Any) -> Document:
    """Return JSON data as the input of the calculator at that path."""
    if calculator not in calculators():
        raise InputError(
            "calculator",
            "invalid_choice",
            sentence("Choose one of: {calculators}.", calculators=", ".join(calculators())),
        )
    with within("input"):
        return read_document(calculators()[calculator].input, data, user)


def keep_calculation(
    project: Project, user: Any, calculator: str, name: str, request: Document
) -> SavedCalculation:
    """Keep the input of the calculator at that path. It replaces one of the same calculator and name."""
    require(project, user, *EDITORS)
    return store_calculation(project, user, prepare_calculation(calculator, name, request))


def prepare_calculation(calculator: str, name: str, request: Document) -> SavedCalculation:
    name = _name(name)
    with within("input"):
        calculators()[calculator].function(request)  # what cannot be calculated is not kept
    return SavedCalculation(calculator=calculator, name=name, document=write(request))


@transaction.atomic
def store_calculation(project: Project, user: Any, prepared: SavedCalculation) -> SavedCalculation:
    hold_for_editing(project, user)
    calculator, name = prepared.calculator, prepared.name
    if project.calculations.exclude(calculator=calculator, name=name).count() >= MOST_CALCULATIONS:
        raise InputError(
            "",
            "too_many",
            sentence(
                "The limit is {limit} calculations in a project.",
                limit=MOST_CALCULATIONS,
            ),
        )
    return project.calculations.update_or_create(
        calculator=calculator, name=name, defaults={"document": prepared.document}
    )[0]


def drop_calculation(calculation: SavedCalculation, user: Any) -> None:
    require(calculation.project, user, *EDITORS)
    calculation.delete()


def _name(text: str) -> str:
    if not text.strip():
        raise InputError("name", "required", "Give a name.")
    with within("name"):
        return read(Name, text.strip())


def _prepare(
    owner: Any,
    building: Building,
    user: Any,
    source: Project | None,
    inline: Mapping[str, Design] | None = None,
    pending: Mapping[str, Design] | None = None,
) -> PreparedBuilding:
    """`inline` designs take the place of those with their ids. `pending` ones will be stored under theirs."""
    inline, pending = inline or {}, pending or {}
    known = {**designs_for(building, user, source), **inline, **pending}
    designs = {id: known[id] for id in building.assembly_ids if id in known}
    request = draft_input(building, user, source, designs)
    require_calculable(request)  # what cannot be calculated is not saved
    # A project uses only its owner's assemblies, so nobody else can change or hold them. Others are copied.
    own = SavedAssembly.objects.visible_to(owner)
    kept = {*pending, *own.filter(id__in=designs).values_list("id", flat=True)} - set(inline)
    copies: list[SavedAssembly] = []
    new_ids = {}
    for id, design in designs.items():
        if id in kept:
            continue
        design = with_common_climate(design, user, owner)
        twin = next((one for one in (*copies, *own.filter(name=design.title)) if one.design == design), None)
        if twin is None:
            twin = prepare_assembly(owner, design)
            copies.append(twin)
        new_ids[id] = twin.id
    return PreparedBuilding(_renamed(building, new_ids), request.climate, tuple(copies))


def _renamed(building: Building, new_ids: Mapping[str, str]) -> Building:
    elements = (
        replace(e, assembly=new_ids[e.assembly]) if e.assembly and e.assembly in new_ids else e
        for e in building.elements
    )
    return replace(building, elements=tuple(elements)) if new_ids else building


@transaction.atomic
def _store(project: Project, prepared: PreparedBuilding) -> Project:
    for copy in prepared.copies:
        store_assembly(copy)
    building = prepared.building
    # One that was revised since is still used, as a project follows its assemblies.
    own = SavedAssembly.objects.visible_to(project.owner).filter(id__in=building.assembly_ids)
    used = list(own.order_by("id").select_for_update().only("id"))
    if len(used) != len(building.assembly_ids):
        message = "An assembly of this building was deleted while it was being saved. Choose another."
        raise InputError("elements", "edit_conflict", message)
    project.building, project.document = building, write(building)
    project.name, project.updated = building.name or "Untitled project", timezone.now()
    project.climate, project.climate_document = prepared.climate, write(prepared.climate)
    project.saved_under_one_standard = False
    project.save()
    project.assemblies.set(used)
    return project


def _with_calculations(project: Project, source: Project) -> Project:
    SavedCalculation.objects.bulk_create(
        SavedCalculation(project=project, calculator=old.calculator, name=old.name, document=old.document)
        for old in source.calculations.all()
    )
    return project
