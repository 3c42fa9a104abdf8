import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from calc.engine.core import limits
from envelope.climates import bundled
from envelope.climates.models import StoredClimate
from tests.epw import epw_text

URL = "/api/v1/climates/"


def upload(client, text, **fields):
    return client.post(
        URL, {"file": SimpleUploadedFile("site.epw", text.encode()), **fields}, format="multipart"
    )


def test_loading_again_changes_nothing(library):
    StoredClimate.objects.filter(id="oslo-norway").update(name="Kept")
    bundled.load()
    assert StoredClimate.objects.count() == 493
    assert StoredClimate.objects.get(id="oslo-norway").name == "Kept"


def test_search_ignores_case_and_accents_and_puts_the_closest_first(api, library):
    def first(text):
        return api().get(URL, {"search": text}).json()["results"][0]["id"]

    assert first("LODZ") == "lodz-poland"
    assert first("Zürich") == "zurich-switzerland"
    assert first("london uk") == first("london") == "london-united-kingdom"
    assert first("st johns") == "st-johns-nl-canada"
    assert first("nice") == "nice-france"  # before Venice
    assert api().get(URL, {"search": "atlantis"}).json()["count"] == 0


def test_a_place_in_both_unit_systems(api, library):
    si, ip = (api().get(f"{URL}sydney-nsw-australia/?units={units}").json() for units in ("si", "ip"))
    assert (si["source"], si["heating_degree_days"], si["zone"], si["hours"]) == ("IWEC 947670", 687, 3, 0)
    assert ip["heating_degree_days"] == pytest.approx(687 * 1.8)
    assert ip["climate"]["cooling_daily_range"] == "11.7 °F"  # a difference takes no offset


def test_an_upload_keeps_its_hours_and_is_private(api, owner, stranger):
    reply = upload(api(owner), epw_text())
    made = reply.json()
    assert (reply.status_code, made["hours"], made["warnings"]) == (201, 8760, [])
    assert made["mean_temperature"] == pytest.approx(2382 / 365, abs=1e-4)
    assert StoredClimate.objects.get(id=made["id"]).weather.temperature[14] == 4.0

    days = {"climate": made["id"], "base": 2}
    assert api(owner).post("/api/v1/calc/degree-days/", days).json()["heating"] == pytest.approx(31)
    for outsider in (api(stranger), api()):
        assert outsider.get(f"{URL}{made['id']}/").status_code == 404
        assert outsider.get(URL, {"search": "test"}).json()["count"] == 0
        assert outsider.post("/api/v1/calc/degree-days/", days).json()["errors"][0]["code"] == "not_found"
    assert api(stranger).delete(f"{URL}{made['id']}/").status_code == 404
    assert api(owner).delete(f"{URL}{made['id']}/").status_code == 204


def test_a_climate_stays_while_a_saved_assembly_uses_it(api, client, owner):
    made = api(owner).post(URL, {"name": "Site"}).json()["id"]
    wall = {"name": "North wall", "climate": made, "layers": [{"resistance": 2}]}
    saved = api(owner).post("/api/v1/assemblies/", wall).json()["id"]
    reply = api(owner).delete(f"{URL}{made}/")
    assert (reply.status_code, "North wall" in reply.json()["errors"][0]["message"]) == (409, True)
    client.force_login(owner)
    assert "North wall" in client.post(f"/climates/{made}/delete/", follow=True).text
    api(owner).delete(f"/api/v1/assemblies/{saved}/")
    assert api(owner).delete(f"{URL}{made}/").status_code == 204


def test_design_conditions_alone_can_be_typed(api, owner):
    made = api(owner).post(URL, {"name": "Site", "heating_design_temperature": "-4 F"}).json()
    assert made["climate"]["heating_design_temperature"] == pytest.approx(-20)
    assert (made["zone"], made["mean_temperature"]) == (None, None)


def test_refusals(api, owner, library, monkeypatch):
    def problem(reply):
        return reply.status_code, reply.json()["errors"][0]["field"], reply.json()["errors"][0]["code"]

    client = api(owner)
    assert problem(upload(client, epw_text()[:50_000])) == (400, "file", "truncated")
    assert problem(upload(client, "a,b", colour="red")) == (400, "colour", "unknown_field")
    assert problem(client.post(URL, {"name": "x"}, format="multipart")) == (400, "file", "required")
    assert problem(client.post(URL, {"wind_speed": 3})) == (400, "name", "required")
    assert client.delete(f"{URL}oslo-norway/").status_code == 403
    assert upload(api(), "LOCATION").status_code in (401, 403)
    monkeypatch.setattr(limits, "UPLOAD_BYTES", 10)
    assert upload(client, "LOCATION,too long").status_code == 413
    assert not owner.climates.exists()
