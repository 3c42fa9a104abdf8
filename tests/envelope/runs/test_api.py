import csv
import io

import pytest
from celery import current_app
from kombu import Connection

from calc.engine.climate.climate import Climate
from calc.engine.climate.places import places
from calc.engine.climate.synthetic import synthetic_year
from calc.models import Run
from envelope.climates.models import StoredClimate
from tests.calc.engine.transient.walls import CONCRETE, WOOL
from tests.calc.support import finish

RUNS = "/api/v1/runs/"
WALL = {"name": "=Wall", "layers": [WOOL, CONCRETE]}
CHICAGO = places()["chicago-il-united-states"]
LOSS = 8.76 * (20 - CHICAGO.mean_temperature) / (0.17 + 2.5 + 0.2 / 1.8)


@pytest.fixture
def asked(owner):
    climate = StoredClimate.objects.add(owner, CHICAGO)
    return {
        "kind": "hourly",
        "assembly": WALL,
        "climate": climate.pk,
        "inside_temperature": "68 F",
        "sun": False,
    }


def done(client, request):
    response = client.post(RUNS, request)
    assert response.status_code == 202, response.json()
    finish(response.json()["id"])
    return client.get(response["Location"]).json()


def table(response):
    return list(csv.DictReader(io.StringIO(response.getvalue().decode("utf-8-sig"))))


def test_a_run_from_request_to_download(api, owner, asked):
    client = api(owner)
    queued = client.post(RUNS, asked).json()
    url = f"{RUNS}{queued['id']}/"
    assert (queued["state"], queued["progress"], queued["result"]) == ("queued", 0, None)
    assert client.get(f"{url}results.csv").json()["errors"][0]["code"] == "not_done"
    StoredClimate.objects.all().delete()  # the run has its own copy
    finish(queued["id"])
    run = client.get(url).json()
    assert (run["state"], run["progress"], run["result"]["synthetic"]) == ("done", 1, True)
    assert run["result"]["net_loss_kwh_per_m2"] == pytest.approx(LOSS)
    assert run["result"]["warnings"][0]["code"] == "synthetic_year"
    rows = table(client.get(f"{url}results.csv", HTTP_ACCEPT="text/csv"))
    assert sum(float(row["heat loss (W/m²)"]) for row in rows) / 1000 == pytest.approx(LOSS)
    assert list(rows[-1].values())[:6] == ["0", "'=Wall", "synthetic", "12", "31", "24"]
    assert table(client.get(f"{url}results.csv?units=ip"))[-1]["inside air (°F)"] == "68.0"
    assert client.get(f"{url}?units=ip").json()["result"]["cases"][0]["u_value"] == pytest.approx(
        0.06332, abs=1e-5
    )


def test_a_saved_design_keeps_its_u_value_unless_the_request_has_a_standard(api, owner, asked):
    client = api(owner)
    framed = WOOL | {"framing": {"conductivity": 0.13, "fraction": 0.2}}
    settings = {"standard": "ashrae", "method": "isothermal_planes"}
    saved = client.post("/api/v1/assemblies/", {"layers": [framed, CONCRETE], **settings}).json()
    by_iso = 1 / (0.17 + 0.1 / (0.8 * 0.04 + 0.2 * 0.13) + 0.2 / 1.8)
    assert saved["u_value"] != pytest.approx(by_iso, rel=1e-3)
    for path in ("u-value", "dynamics", "response-factors"):
        url, named = f"/api/v1/calc/{path}/", {"assembly": saved["id"]}
        assert client.post(url, named).json()["u_value"] == pytest.approx(saved["u_value"])
        assert client.post(url, named | {"standard": "iso6946"}).json()["u_value"] == pytest.approx(by_iso)
    both = asked | {"assembly": None, "assemblies": [saved["id"], {"layers": [CONCRETE]}]}
    for more, expected in (({}, saved["u_value"]), ({"standard": "iso6946"}, by_iso)):
        cases = done(client, both | more)["result"]["cases"]
        assert [case["u_value"] for case in cases] == pytest.approx([expected, 1 / (0.17 + 0.2 / 1.8)])


def test_each_assembly_is_taken_with_each_facing(api, owner, asked):
    facings = [{"azimuth": azimuth} for azimuth in range(0, 360, 5)]
    more = {"assembly": None, "assemblies": [WALL, {"layers": [CONCRETE]}], "facings": facings, "sun": True}
    run = done(api(owner), asked | more)
    cases = run["result"]["cases"]
    assert [(c["assembly"], c["azimuth"]) for c in cases] == [
        (a, f["azimuth"]) for a in (0, 1) for f in facings
    ]
    assert cases[36]["net_loss_kwh_per_m2"] < cases[0]["net_loss_kwh_per_m2"]  # south and north
    rows = table(api(owner).get(f"{RUNS}{run['id']}/results.csv?case=120"))
    assert sum(float(row["heat loss (W/m²)"]) for row in rows) / 1000 == pytest.approx(
        cases[120]["net_loss_kwh_per_m2"]
    )
    for case in ("144", "-1", "x"):
        assert api(owner).get(f"{RUNS}{run['id']}/results.csv?case={case}").status_code == 400


def test_recorded_hours_are_used_where_there_are_any(api, owner, asked):
    weather = synthetic_year(Climate(temperature=(10.0,) * 12))
    climate = StoredClimate.objects.add(owner, CHICAGO, weather)
    result = done(api(owner), asked | {"climate": climate.pk, "schedule": [10] * 12 + [20] * 12})["result"]
    assert (result["synthetic"], result["warnings"]) == (False, [])
    assert result["net_loss_kwh_per_m2"] == pytest.approx(8.76 * 5 / (0.17 + 2.5 + 0.2 / 1.8))


def test_one_wall_year_is_answered_in_the_request(api, owner, asked):
    del asked["kind"]
    result = api(owner).post("/api/v1/calc/year/", asked).json()
    assert sum(result["heat_loss"]) / 1000 == pytest.approx(LOSS)
    assert not Run.objects.exists()


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"kind": "weekly"}, "kind"),
        ({"kind": []}, "kind"),
        ({"climate": "atlantis"}, "climate"),
        ({"assembly": None}, "assembly"),
        ({"assemblies": [WALL]}, "assemblies"),
        (
            {"assembly": None, "assemblies": [WALL, {"layers": [WOOL | {"density": None}]}]},
            "assemblies.1.layers.0.density",
        ),
        ({"assembly": None, "assemblies": [WALL] * 50, "facings": [{}] * 50}, "facings"),
        ({"setback": {}, "schedule": [20] * 24}, "schedule"),
    ],
)
def test_what_cannot_run_is_refused_at_once(api, owner, asked, change, field):
    response = api(owner).post(RUNS, asked | change)
    assert (response.status_code, response.json()["errors"][0]["field"]) == (400, field)
    assert not Run.objects.exists()


def test_sun_needs_radiation(api, owner, asked):
    dark = StoredClimate.objects.add(owner, Climate(name="Typed", temperature=(10.0,) * 12))
    assert (
        api(owner).post(RUNS, asked | {"climate": dark.pk, "sun": True}).json()["errors"][0]["code"]
        == "no_sun_data"
    )


def test_cancel_list_and_delete(api, owner, asked):
    client = api(owner)
    url = client.post(RUNS, asked | {"name": "First try"})["Location"]
    client.post(RUNS, asked)
    assert client.post(f"{url}cancel/").json()["state"] == "cancelled"
    for query in ("search=first", "state=cancelled"):
        assert [run["name"] for run in client.get(f"{RUNS}?{query}").json()["results"]] == ["First try"]
    assert client.delete(url).status_code == 204
    assert client.get(RUNS).json()["count"] == 1


def test_runs_and_the_climates_they_name_are_private(api, owner, stranger, asked):
    url, other = f"{RUNS}{done(api(owner), asked)['id']}/", api(stranger)
    replies = other.get(url), other.delete(url), other.post(f"{url}cancel/"), other.get(f"{url}results.csv")
    assert [reply.status_code for reply in replies] == [404] * 4
    assert other.get(RUNS).json()["count"] == 0
    assert other.post(RUNS, asked).json()["errors"][0]["code"] == "not_found"
    assert api().post(RUNS, asked).status_code == 401


def test_a_run_is_accepted_while_redis_is_down(
    api, owner, asked, redis_server, monkeypatch, django_capture_on_commit_callbacks
):
    redis_server.kill()
    monkeypatch.setattr(current_app, "connection_for_write", lambda: Connection(redis_server.url))
    with django_capture_on_commit_callbacks(execute=True) as sends:
        response = api(owner).post(RUNS, asked)
    assert (response.status_code, len(sends), Run.objects.get().state) == (202, 1, "queued")
