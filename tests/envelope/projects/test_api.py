import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from calc.engine.climate.places import places
from calc.engine.core.writing import write
from calc.models import Run
from envelope.assemblies.models import SavedAssembly
from envelope.climates.models import StoredClimate
from envelope.projects.first_building import FIRST_BOXES
from envelope.projects.models import Project
from envelope.projects.saving import create_variant, share_project
from envelope.runs.kinds.building_year import BuildingYearRequest
from envelope.runs.starting import start_run
from tests.calc.support import finish
from tests.envelope.projects.support import CHICAGO, LONDON, building_data, wall
from tests.support import refusal

PROJECTS = "/api/v1/projects/"


def url(project, more=""):
    return f"{PROJECTS}{getattr(project, 'id', project)}/{more}"


def heat_loss(client, project):
    return client.get(url(project, "results/")).json()["heat_loss_coefficient"]


def fault(reply):
    error = reply.json()["errors"][0]
    return reply.status_code, error["field"], error["code"]


def test_changing_an_assembly_updates_the_project(api, owner, house):
    client = api(owner)
    assert heat_loss(client, house) == pytest.approx(28)
    client.patch(f"/api/v1/assemblies/{house.assemblies.get().id}/", {"layers": [{"resistance": 9.83}]})
    assert heat_loss(client, house) == pytest.approx(19)


def test_an_assembly_in_use_cannot_be_deleted(api, owner, house):
    client, assembly = api(owner), f"/api/v1/assemblies/{house.assemblies.get().id}/"
    reply = client.delete(assembly)
    assert fault(reply) == (409, "", "in_use")
    assert "“House”" in reply.json()["errors"][0]["message"]
    client.patch(url(house), {"elements": [{"area": 10, "u_value": 1}]})
    assert client.delete(assembly).status_code == 204


def test_deleting_the_account_takes_everything_with_it(owner, house):
    create_variant(house, owner, "Other")
    owner.delete()
    assert not Project.objects.exists()


def test_what_comes_back_in_inch_pound_can_be_sent_again(api, owner, house):
    client = api(owner)
    stored = client.get(url(house, "?units=ip")).json()
    assert stored["elements"][0]["area"].endswith("ft²")
    assert client.put(url(house), stored).status_code == 200
    assert heat_loss(client, house) == pytest.approx(28)


def test_a_stale_save_is_a_conflict(api, owner, house):
    client = api(owner)
    stored = client.get(url(house)).json()
    assert client.put(url(house), stored | {"name": "First"}).json()["revision"] == 2
    assert fault(client.put(url(house), stored | {"name": "Second"})) == (409, "revision", "edit_conflict")
    assert client.get(url(house)).json()["name"] == "First"


@pytest.mark.parametrize(
    ("change", "field", "code"),
    [
        (
            {"elements": [{"area": 1, "u_value": 1, "openings": [{"type": "Glass", "area": 2}]}]},
            "elements.0.area",
            "openings_too_large",
        ),
        ({"elements": [{"area": 1, "assembly": "gone"}]}, "elements.0.assembly", "not_found"),
        ({"site": {"climate": "atlantis"}}, "site.climate", "not_found"),
        ({"site": {}}, "site.climate", "required"),
        ({"code": {"code": "gone"}}, "code.code", "not_found"),
    ],
)
def test_a_refused_change_loses_nothing(api, owner, house, change, field, code):
    assert fault(api(owner).patch(url(house), change)) == (400, field, code)
    assert heat_loss(api(owner), house) == pytest.approx(28)


def test_someone_elses_assembly_is_not_found(api, stranger, house):
    data = building_data({"area": 1, "assembly": house.assemblies.get().id})
    assert fault(api(stranger).post(PROJECTS, data)) == (400, "elements.0.assembly", "not_found")


@pytest.mark.parametrize(
    ("role", "statuses"),
    [
        (None, (404, 404, 404, 404, 404)),
        ("view", (200, 403, 403, 403, 403)),
        ("edit", (200, 200, 201, 403, 403)),
    ],
)
def test_what_each_role_may_do(api, owner, stranger, house, role, statuses):
    variant = create_variant(house, owner, "Other")
    assert (
        api(owner).post(url(variant, "members/"), {"username": "stranger", "role": role}).status_code == 204
    )
    client = api(stranger)
    replies = (
        client.get(url(variant, "results/")),
        client.patch(url(house), {"name": "Mine"}),
        client.post(url(house, "variants/"), {"name": "Third"}),
        client.post(url(house, "members/"), {"username": "stranger", "role": "edit"}),
        client.delete(url(house)),
    )
    assert tuple(reply.status_code for reply in replies) == statuses
    assert bool(client.get(PROJECTS).json()["count"]) == bool(role)


def test_a_member_can_leave_and_a_wrong_name_is_explained(api, owner, stranger, house):
    share_project(house, owner, "stranger", "view")
    assert api(owner).get(url(house, "members/")).json()["results"] == [
        {"username": "stranger", "role": "view"}
    ]
    api(stranger).post(url(house, "members/"), {"username": "stranger", "role": None})
    assert api(stranger).get(url(house)).status_code == 404
    reply = api(owner).post(url(house, "members/"), {"username": "nobody", "role": "view"})
    assert fault(reply) == (400, "username", "not_found")


def test_an_editors_assembly_is_copied_and_the_owners_others_stay_private(api, owner, stranger, house):
    share_project(house, owner, "stranger", "edit")
    client, theirs, private = api(stranger), wall(stranger, 9.83), wall(owner, name="Private")
    assert client.patch(url(house), {"elements": [{"area": 100, "assembly": private.id}]}).status_code == 400
    client.patch(url(house), {"elements": [{"area": 100, "assembly": theirs.id}]})
    assert client.delete(f"/api/v1/assemblies/{theirs.id}/").status_code == 204
    assert heat_loss(api(owner), house) == pytest.approx(10)


def test_a_viewers_copy_stands_alone(api, owner, stranger, house):
    share_project(house, owner, "stranger", "view")
    copy = api(stranger).post(url(house, "duplicate/")).json()
    owner.delete()
    assert heat_loss(api(stranger), copy["id"]) == pytest.approx(28)


def test_a_project_outlives_its_private_climate(api, owner, house):
    client, climate = api(owner), StoredClimate.objects.add(owner, places()[CHICAGO])
    client.patch(url(house), {"site": {"climate": climate.id}})
    climate.delete()
    assert client.patch(url(house), {"name": "Renamed"}).status_code == 200
    assert client.get(url(house, "results/")).json()["code"]["name"] == "IECC"


def test_variants_stand_side_by_side(api, owner, house):
    client = api(owner)
    variant = client.post(url(house, "variants/"), {"name": "Triple"}).json()
    variant["opening_types"][0]["rating"]["u_value"] = 0.5
    client.put(url(variant["id"]), variant)
    compared = client.get(url(variant["id"], "variants/")).json()
    assert [v["heat_loss_coefficient"] for v in compared["variants"]] == pytest.approx([28, 23])
    assert [d["values"] for d in compared["differences"]] == [["1\u00a0W/(m²·K)", "0.5\u00a0W/(m²·K)"]]
    assert fault(client.delete(url(house))) == (409, "", "in_use")
    assert [client.delete(url(id)).status_code for id in (variant["id"], house.id)] == [204, 204]


def test_a_calculation_is_kept_and_removed(api, owner, house):
    client, path = api(owner), url(house, "calculations/")
    for thickness in ("20 mm", "50 mm"):
        kept = client.post(
            path, {"calculator": "air-space", "name": "Gap", "input": {"thickness": thickness}}
        ).json()
    assert [row["input"]["thickness"] for row in client.get(path).json()["results"]] == [0.05]
    bad = {"calculator": "air-space", "name": "Gap", "input": {"thickness": -1}}
    assert fault(client.post(path, bad)) == (400, "input.thickness", "out_of_range")
    assert fault(client.post(path, bad | {"calculator": "x"})) == (400, "calculator", "invalid_choice")
    assert client.delete(f"{path}{kept['id']}/").status_code == 204
    assert not house.calculations.exists()


def test_the_queries_do_not_grow_with_the_elements(api, owner):
    def queries(count):
        client = api(owner)
        elements = [{"area": 10, "assembly": wall(owner, 1 + n).id} for n in range(count)]
        with CaptureQueriesContext(connection) as captured:
            assert heat_loss(client, client.post(PROJECTS, building_data(*elements)).json()["id"]) > 0
        return len(captured)

    queries(1)  # reads the climate, which is then kept
    assert queries(2) == queries(30)


def test_a_box_has_the_areas_of_its_shape(api, owner):
    box = {"climate": LONDON, "length": 10, "width": 6, "storeys": 1, "storey_height": 3, "roof": "pitched"}
    client = api(owner)
    made = client.post(f"{PROJECTS}box/", box).json()
    # Gables of 3 × 3·tan 40°, and slopes of 10 × 3 / cos 40°.
    assert [e["area"] for e in made["elements"]] == pytest.approx([30, 25.55, 30, 25.55, 39.16, 39.16, 60])
    assert made["volume"] == pytest.approx(180 + 75.52)
    client.post(f"{PROJECTS}box/", box)
    assert SavedAssembly.objects.count() == 3  # each starter is copied once
    assert fault(client.post(f"{PROJECTS}box/", box | {"roof_assembly": "gone"})) == (
        400,
        "roof_assembly",
        "not_found",
    )
    example = client.post(f"{PROJECTS}example/").json()
    assert client.get(url(example["id"], "results/")).json()["code"]["summary"] == "Meets"


def test_the_soil_can_come_from_ashrae_table_17(api):

    def u_value(**soil):
        slab = {"foundation": {"type": "slab", "perimeter": 40}, "area": 100, "soil": soil}
        return api().post("/api/v1/calc/ground/", slab).json()["u_value"]

    printed = u_value(conductivity="10 Btu*in/(h*ft2*F)")
    assert u_value(material="healy-clay-20-moisture-100-lb-ft3") == pytest.approx(printed)


def test_the_hourly_year_is_a_run(owner, stranger, house):
    assert refusal(start_run, BuildingYearRequest(house.id), stranger).code == "not_found"
    run = start_run(BuildingYearRequest(house.id), owner)
    finish(run)
    windows = next(group for group in Run.objects.get(id=run.id).result.groups if group.title == "Windows")
    assert windows.net_loss == pytest.approx(10 * (20 - places()[LONDON].mean_temperature) * 8.76)


@pytest.mark.parametrize("box", FIRST_BOXES.values())
def test_a_first_house_meets_its_code(api, owner, box):
    made = api(owner).post(f"{PROJECTS}box/", write(box)).json()
    assert api(owner).get(url(made["id"], "results/")).json()["code"]["verdict"] == "meets"
