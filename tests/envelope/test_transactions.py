"""Saves calculate before their transaction, and notice what others do in between."""

import pytest
from django.core.exceptions import PermissionDenied
from django.db import transaction
from msgspec.structs import replace

from calc.engine.building.document import Building
from calc.engine.core.errors import InputError
from calc.engine.core.reading import read
from envelope.assemblies import saving as assemblies
from envelope.assemblies.design import Design
from envelope.assemblies.gallery import starters
from envelope.assemblies.models import SavedAssembly
from envelope.plans import planning
from envelope.projects import saving as projects
from envelope.projects.models import Project
from tests.envelope.projects.support import building_data, house, sites_and_codes, wall  # noqa: F401


@pytest.fixture
def meanwhile(monkeypatch):
    """Return `meanwhile(place, name, act)`, which acts once, just after that function has calculated."""

    def arrange(place, name, act):
        calculate = getattr(place, name)

        def interrupted(*arguments, **options):
            monkeypatch.setattr(place, name, calculate)
            result = calculate(*arguments, **options)
            act()
            return result

        monkeypatch.setattr(place, name, interrupted)

    return arrange


def building_of(*ids):
    return read(Building, building_data(*({"assembly": id, "area": 10} for id in ids)))


def test_the_guard_sees_a_calculation_in_a_transaction(owner, no_calculation_in_a_transaction):
    design = wall(owner).design
    assert not no_calculation_in_a_transaction
    transaction.atomic(assemblies.create_assembly)(owner, design)
    assert "prepare_assembly" in no_calculation_in_a_transaction.pop()


def test_a_revision_saved_during_the_calculation_is_a_conflict(owner, meanwhile):
    saved = wall(owner)
    theirs, mine = (replace(saved.design, name=name) for name in ("Theirs", "Mine"))
    meanwhile(Design, "steady", lambda: assemblies.revise_assembly(saved, theirs, 1))
    with pytest.raises(InputError, match="Revision 2 was saved"):
        assemblies.revise_assembly(saved, mine, 1)
    assert SavedAssembly.objects.get().name == "Theirs"


def test_an_assembly_deleted_during_the_calculation_leaves_nothing_stored(owner, meanwhile):
    saved = wall(owner)
    building = building_of(saved.id, next(iter(starters())))
    prepared = projects.prepare_project(owner, building)
    assemblies.delete_assembly(saved)
    with pytest.raises(InputError, match="was deleted"):
        projects.store_project(owner, prepared)
    assert not Project.objects.exists()
    assert not SavedAssembly.objects.exists()


def test_an_assembly_revised_during_the_calculation_is_followed_and_not_copied(owner, meanwhile):
    saved = wall(owner)
    changed = replace(saved.design, name="Changed")
    meanwhile(projects, "require_calculable", lambda: assemblies.revise_assembly(saved, changed, 1))
    project = projects.create_project(owner, building_of(saved.id))
    assert project.assemblies.get() == SavedAssembly.objects.get() == saved


def test_a_project_saved_during_the_calculation_is_a_conflict(owner, house, meanwhile):  # noqa: F811
    theirs, mine = (replace(house.building, name=name) for name in ("Theirs", "Mine"))
    meanwhile(projects, "require_calculable", lambda: projects.revise_project(house, owner, theirs, 1))
    with pytest.raises(InputError, match="saved as revision 2"):
        projects.revise_project(house, owner, mine, 1)


SAVES = {
    "revision": lambda project, user: projects.revise_project(
        project, user, replace(project.building, name="New"), None
    ),
    "variant": lambda project, user: projects.create_variant(project, user, "New"),
    "plan": lambda project, user: planning.save_plan(project, user, planning.plan_of(project).plan, None),
}


@pytest.mark.parametrize("save", SAVES)
@pytest.mark.parametrize("event", ["deleted", "unshared"])
def test_a_project_lost_during_the_calculation_is_not_written(owner, stranger, house, meanwhile, save, event):  # noqa: F811
    projects.share_project(house, owner, "stranger", "edit")
    act, refusal = {
        "deleted": (lambda: projects.delete_project(Project.objects.get(), owner), InputError),
        "unshared": (lambda: projects.share_project(house, owner, "stranger", None), PermissionDenied),
    }[event]
    meanwhile(*((planning, "measures_of") if save == "plan" else (projects, "require_calculable")), act)
    with pytest.raises(refusal):
        SAVES[save](house, stranger)
    assert not Project.objects.filter(name="New").exists()


def test_a_project_can_be_prepared_on_assemblies_and_a_climate_that_are_not_stored(owner, house):  # noqa: F811
    new = assemblies.prepare_assembly(owner, replace(wall(owner).design, name="New"))
    building = building_of(new.id)
    building = replace(building, site=replace(building.site, climate="not-stored-yet"))
    prepared = projects.prepare_project(owner, building, [new], house.climate)
    with transaction.atomic():
        assemblies.store_assembly(new)
        project = projects.store_project(owner, prepared)
    assert (project.assemblies.get(), project.climate) == (new, house.climate)
