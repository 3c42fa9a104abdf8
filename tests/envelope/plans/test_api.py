import csv

import pytest
from django.urls import reverse

from calc.models import Run
from envelope.projects.models import Project
from envelope.projects.resolving import input_of, result_of
from envelope.projects.saving import share_project
from tests.calc.support import finish
from tests.envelope.projects.support import wall

# It takes the wall from U 0.2 to 0.1, and so the house from 28 to 19 W/K.
BOARD = {
    "kind": "insulate",
    "part": "Wall",
    "insulation": {"thickness": "200 mm", "conductivity": 0.04},
    "price": 10,
}
PLAN = {"energy_method": "degree_days", "measures": [BOARD | {"chosen": True, "also_try": [0.1]}]}


@pytest.fixture
def url(house):
    return f"/api/v1/projects/{house.id}/plan/"


@pytest.fixture
def search(api, owner, house):
    reply = api(owner).post("/api/v1/runs/", {"kind": "search", "project": house.id, "plan": PLAN})
    assert reply.status_code == 202, reply.json()
    return f"/api/v1/runs/{finish(reply.json()['id']).id}/"


def coefficient(reply):
    assert reply.status_code == 201, reply.json()
    return result_of(input_of(Project.objects.get(id=reply.json()["id"]))).heat_loss_coefficient


def test_a_project_starts_with_measures_marked_as_examples(api, owner, url):
    assert api(owner).get(url).json()["revision"] == 0
    result = api(owner).get(f"{url}results/").json()
    assert len(result["ranking"]) == 3
    assert "the prices of measures 1, 2, 3" in result["warnings"][0]["message"]


def test_a_saved_package_is_priced_and_becomes_a_variant(api, owner, url):
    assert api(owner).put(url, PLAN).json()["revision"] == 1
    result = api(owner).get(f"{url}results/").json()
    assert result["package"]["appraisal"]["heat_saved_kwh"] == pytest.approx(result["heating_kwh"] * 9 / 28)
    assert coefficient(api(owner).post(f"{url}variant/", {})) == pytest.approx(19)


def test_a_copy_keeps_the_plan_even_under_another_owner(api, owner, stranger, house, url):
    api(owner).put(url, PLAN | {"measures": [BOARD | {"part": house.assemblies.get().id, "chosen": True}]})
    share_project(house, owner, stranger.username, "view")
    copy = api(stranger).post(f"/api/v1/projects/{house.id}/duplicate/").json()["id"]
    assert coefficient(api(stranger).post(f"/api/v1/projects/{copy}/plan/variant/", {})) == pytest.approx(19)


def test_a_variant_starts_with_its_projects_prices(api, owner, url):
    api(owner).put(url, PLAN | {"currency": "CHF", "heating": {"price": 0.17}})
    variant = api(owner).post(f"{url}variant/", {}).json()["id"]
    plan = api(owner).get(f"/api/v1/projects/{variant}/plan/").json()
    assert (plan["currency"], plan["heating"]["price"], plan["revision"]) == ("CHF", 0.17, 0)
    assert all(measure["example"] for measure in plan["measures"])


def test_a_plan_read_in_inch_pound_can_be_sent_back(api, owner, url):
    api(owner).put(url, PLAN)
    converted = api(owner).get(f"{url}?units=ip").json()
    assert converted["measures"][0]["price"] == "0.9290304 /ft²"
    assert api(owner).put(url, converted).json()["measures"][0]["price"] == pytest.approx(10)


def test_a_stale_plan_is_a_conflict(api, owner, url):
    api(owner).put(url, PLAN | {"revision": 0})
    assert api(owner).put(url, {"revision": 0}).status_code == 409
    assert len(api(owner).get(url).json()["measures"]) == 1


def test_a_plan_that_cannot_be_calculated_is_not_saved(api, owner, url):
    reply = api(owner).put(url, {"measures": [BOARD | {"part": "Gable"}]})
    assert reply.json()["errors"][0]["field"] == "measures.0.part"
    assert api(owner).get(url).json()["revision"] == 0


def test_a_stranger_sees_nothing_and_a_viewer_saves_nothing(api, owner, stranger, url, search):
    project = Project.objects.get()
    other = api(stranger)
    replies = [
        other.get(url),
        other.get(f"{url}results/"),
        other.put(url, PLAN),
        other.post(f"{search}variant/", {"variant": 1}),
    ]
    assert [reply.status_code for reply in replies] == [404] * 4
    assert other.post("/api/v1/runs/", {"kind": "search", "project": project.id}).status_code == 400
    share_project(project, owner, stranger.username, "view")
    run = finish(other.post("/api/v1/runs/", {"kind": "search", "project": project.id}).json()["id"])
    replies = [
        other.get(url),
        other.put(url, PLAN),
        other.post(f"/api/v1/runs/{run.id}/variant/", {"variant": 1}),
    ]
    assert [reply.status_code for reply in replies] == [200, 403, 403]


def test_a_point_of_a_search_becomes_a_variant(api, owner, search):
    front = api(owner).get(search).json()["result"]["front"]
    assert [(point["variant"], point["first_cost"]) for point in front] == [(0, 0), (2, 900)]
    assert coefficient(api(owner).post(f"{search}variant/", {"variant": 1})) == pytest.approx(10 + 90 / 7.5)
    assert api(owner).post(f"{search}variant/", {"variant": 3}).json()["errors"][0]["field"] == "variant"


def test_the_front_downloads_as_a_table(client, owner, search):
    client.force_login(owner)
    reply = client.get(reverse("run-table", args=[Run.objects.get().id]))
    rows = list(csv.DictReader(reply.getvalue().decode("utf-8-sig").splitlines()))
    assert [(row["Wall"], float(row["First cost"])) for row in rows] == [
        ("as it stands", 0),
        ("add 200\u00a0mm outside", 900),
    ]


def test_the_variant_is_of_the_building_that_was_searched(api, owner, search):
    project = Project.objects.get()
    used = project.assemblies.get()
    assert (
        api(owner).put(f"/api/v1/assemblies/{used.id}/", {"layers": [{"resistance": 1}]}).status_code == 200
    )
    assert coefficient(api(owner).post(f"{search}variant/", {"variant": 0})) == pytest.approx(28)


def test_a_search_outlives_its_project(api, client, owner, search):
    Project.objects.get().delete()
    client.force_login(owner)
    assert "The lowest life-cycle cost" in client.get(search.removeprefix("/api/v1")).content.decode()
    assert api(owner).post(f"{search}variant/", {"variant": 1}).json()["errors"][0]["code"] == "not_found"


def test_a_measure_that_does_not_fit_is_refused_before_the_run(api, owner, house):
    plan = {"measures": [{"kind": "resize", "part": "wall", "thickness": 0.2}]}
    reply = api(owner).post("/api/v1/runs/", {"kind": "search", "project": house.id, "plan": plan})
    assert reply.json()["errors"][0]["field"] == "plan.measures.0.layer"
    assert not Run.objects.exists()


def test_measures_can_name_a_saved_assembly_and_a_library_material(api, owner, url):
    wool = api(owner).get("/api/v1/materials/?search=mineral wool declared").json()["results"][0]["id"]
    rebuild = {"kind": "rebuild", "part": "South", "assembly": wall(owner, 9.83, "Better").id, "chosen": True}
    saved = api(owner).put(
        url, {"measures": [rebuild, BOARD | {"insulation": {"material": wool, "thickness": 0.1}}]}
    )
    assert saved.json()["measures"][1]["insulation"]["library"]["id"] == wool
    assert coefficient(api(owner).post(f"{url}variant/", {})) == pytest.approx(19)
