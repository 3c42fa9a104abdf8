import json

import pytest

from calc.engine.section.calculators import EXAMPLE_JUNCTION
from calc.models import Run
from envelope.projects.models import Project
from envelope.projects.saving import create_variant, keep_calculation, read_calculation, share_project
from frontend.projects.building import PANELS
from tests.calc.support import finish
from tests.envelope.projects.support import wall
from tests.support import LivePage


@pytest.fixture
def live(client, owner, house):
    client.force_login(owner)
    return LivePage(client, house.get_absolute_url())


def test_a_visitor_can_try_a_first_building(client):
    assert "Where the heat goes" in client.get("/projects/new/").text


def saved(house):
    return Project.objects.get(id=house.id).building


@pytest.mark.parametrize("panel", PANELS)
def test_each_panel_shows_with_a_good_and_a_bad_draft(live, panel):
    assert "28.0" in live.do("view", "tab", panel).html
    assert "more than the 5.000" in live.do("enter", "elements.0.area", "5").html


def test_a_declared_u_value_replaces_the_assembly(live, house):
    assert "Unsaved changes" in live.do("enter", "elements.0.u_value", "0.5").html
    assert "Unsaved changes" not in live.do("save").html
    assert (saved(house).elements[0].u_value, house.assemblies.count()) == (0.5, 0)


def test_an_assembly_keeps_its_standard_and_the_working_tells_of_other_films(api, owner, house, live):
    poor = {"name": "Wall", "standard": "ashrae", "layers": [{"resistance": 0.33}]}
    api(owner).put(f"/api/v1/assemblies/{house.assemblies.get().id}/", poor)
    # ASHRAE's films are 0.03 and 0.12 m²·K/W outdoors, and 0.12 twice in still air.
    (wall, _) = api(owner).get(f"/api/v1/projects/{house.id}/results/").json()["surfaces"]
    assert wall["u_value"] == pytest.approx(1 / 0.48, rel=0.002)
    assert "As drawn" not in live.do("view", "tab", "working").html
    working = live.do("enter", "elements.0.beyond", "unheated").html.replace("\u00a0", " ")
    assert "As drawn, it has U 2.08 W/(m²·K)." in working
    assert "1.75 W/(m²·K)" in working
    assert "on its own" not in live.do("view", "tab", "elements").html


def test_renaming_a_type_carries_its_openings_past_an_empty_and_a_taken_name(live):
    live.do("insert", "opening_types.1", json.dumps({"name": "Door"}))
    for text in ("G", "", "Door", "Door glass"):
        live.do("enter", "opening_types.0.name", text)
    assert live.draft["elements"][0]["openings"][0]["type"] == "Door glass"
    live.do("enter", "opening_types.1.name", "Hatch")
    assert live.draft["elements"][0]["openings"][0]["type"] == "Door glass"


def test_after_a_conflict_the_draft_becomes_a_variant(live, client, house):
    LivePage(client, house.get_absolute_url()).do("enter", "volume", "300").do("save")
    assert "Someone saved" in live.do("enter", "volume", "200").do("save").html
    live.do("save_variant")
    assert [project.building.volume for project in house.family()] == [300, 200]


def test_a_viewer_can_look_but_not_save(client, owner, stranger, house):
    share_project(house, owner, "stranger", "view")
    wall(owner, name="Private")
    client.force_login(stranger)
    page = LivePage(client, house.get_absolute_url()).do("view", "tab", "elements")
    assert "South" in page.html
    assert "Private" not in page.html
    body = {"draft": page.draft | {"volume": 1}, "view": page.view, "changes": [{"action": "save"}]}
    assert client.post(page.url, body, content_type="application/json").status_code == 403
    assert saved(house).volume == 250


@pytest.mark.parametrize("page", ["", "variants/", "sharing/", "calculations/", "delete/"])
def test_pages_are_for_members_only(client, owner, stranger, house, page):
    create_variant(house, owner, "Other")
    statuses = [client.get(f"/projects/{house.id}/{page}").status_code]
    for user in (stranger, owner):
        client.force_login(user)
        statuses.append(client.get(f"/projects/{house.id}/{page}").status_code)
    assert statuses == [302, 404, 200]


def test_sharing_and_deleting_from_the_pages(live, client, stranger, house):
    client.post(f"/projects/{house.id}/sharing/", {"username": "stranger", "role": "edit"})
    assert house.role_of(stranger) == "edit"
    assert (
        "no account named"
        in client.post(f"/projects/{house.id}/sharing/", {"username": "x", "role": "view"}).text
    )
    assert client.post(f"/projects/{house.id}/delete/", follow=True).status_code == 200
    assert not Project.objects.exists()


def test_a_kept_calculation_opens_again_in_its_tool(live, client, house):
    sent = {"project": house.id, "tool": "infiltration", "name": "Hall"}
    entered = {"volume": 123, "air_changes_per_hour": 1, "temperature_difference": 10}
    listing = client.post("/projects/keep/", sent | {"input": json.dumps(entered)}, follow=True)
    assert LivePage(client, listing.context["rows"][0][2]).do("redraw").draft["volume"] == 123


def test_a_kept_junction_becomes_a_bridge(live, owner, house):
    kept = keep_calculation(
        house, owner, "junction", "Balcony", read_calculation("junction", EXAMPLE_JUNCTION, owner)
    )
    live.do("add_junction", "linear_bridges.0", f"{kept.id} outside").do(
        "enter", "linear_bridges.0.length", "4"
    )
    live.do("save")
    assert saved(house).linear_bridges[0].psi == pytest.approx(kept.calculate().psi_outside, abs=1e-4)


def test_the_hourly_year_runs_from_the_page(live, client, house):
    started = client.post(f"/projects/{house.id}/year/")
    run = Run.objects.get()
    finish(run)
    text = client.get(started.url).text
    assert "This year is synthetic" in text
    assert f'href="{house.get_absolute_url()}">Back to the project' in text
    rows = client.get(f"/api/v1/runs/{run.id}/results.csv").getvalue().splitlines()
    assert (len(rows), rows[-1].split(b",")[:3]) == (8761, [b"12", b"31", b"24"])


def test_the_infiltration_tool_follows_its_method(client):
    page = (
        LivePage(client, "/tools/infiltration/")
        .do("enter", "method", "blower_door")
        .do("enter", "ach50", "3")
    )
    assert 'name="air_changes_per_hour"' not in page.html
    assert "data-stale" not in page.html


def test_the_editors_strip_says_when_a_limit_is_unconfirmed(client, owner):
    client.force_login(owner)
    page = LivePage(client, wall(owner).get_absolute_url())
    assert "Does not meet" in page.html  # U 0.2 against Passive House's 0.15
    page.do("enter", "climate", "chicago-il-united-states")
    assert "Does not meet" not in page.html
    assert "Unconfirmed limit" in page.do("enter", "code.mass_wall", "insulated_outside").html
