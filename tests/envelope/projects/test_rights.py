"""Whose assemblies a project may take, and who is offered a project to change."""

import pytest

from envelope.projects.models import AssemblyUse
from envelope.projects.saving import create_variant, share_project
from tests.envelope.projects.support import building_data, wall
from tests.support import LivePage


@pytest.mark.parametrize("role", [None, "edit"])
def test_an_assembly_in_another_project_is_out_of_reach(api, client, owner, stranger, house, role):
    """The stranger works on a project of their own, or on another of the owner's."""
    theirs = house.assemblies.get().id
    holder = owner if role else stranger
    plain = building_data({"area": 10, "assembly": wall(holder, name="Other").id})
    id = api(holder).post("/api/v1/projects/", plain).json()["id"]
    if role:
        share_project(holder.projects.get(id=id), owner, "stranger", role)
    taking = building_data({"area": 10, "assembly": theirs})

    for reply in (
        api(stranger).post("/api/v1/projects/", taking),
        api(stranger).put(f"/api/v1/projects/{id}/", taking),
    ):
        assert (reply.status_code, reply.json()["errors"][0]["code"]) == (400, "not_found")
    client.force_login(stranger)
    page = LivePage(client, f"/projects/{id}/")
    page.draft["elements"][0]["assembly"] = theirs
    assert not page.do("save").stored
    assert AssemblyUse.objects.filter(assembly=theirs).count() == 1


@pytest.mark.parametrize(("role", "offered"), [("edit", True), ("view", False)])
def test_a_tool_offers_only_projects_that_the_user_may_change(client, owner, stranger, house, role, offered):
    variant = create_variant(house, owner, "Other")
    share_project(house, owner, "stranger", role)
    client.force_login(stranger)
    page = client.get("/tools/air-space/").text
    assert (house.id in page, variant.id in page) == (offered, offered)
