import pytest

from calc.engine.climate.climate import Climate
from calc.engine.climate.places import places
from envelope.codes import bundled
from envelope.codes.models import StoredCode, StoredLimit
from envelope.codes.references import code_for
from envelope.projects.resolving import input_of, result_of


@pytest.mark.parametrize(
    ("place", "name"),
    [
        ("chicago-il-united-states", "IECC"),
        ("berlin-germany", "German GEG, altered element"),
        ("algiers-algeria", "Passive House"),
    ],
)
def test_the_default_code_follows_the_country(place, name):
    assert code_for("", places()[place]).name == name


def test_a_stated_country_chooses_the_code_whatever_the_name(library):
    assert code_for("", Climate(name="Köln, Deutschland", country="DE")).name == "German GEG, altered element"
    assert code_for("", Climate(name="Little Germany", country="US")).name == "IECC"


def test_a_curators_change_applies_and_survives_an_upgrade(house):
    assert result_of(input_of(house)).code.summary == "Meets"
    StoredLimit.objects.filter(code="part-l-2021-new", subject="wall").update(value="0.1", confirmed=False)
    bundled.load()
    assert result_of(input_of(house)).code.summary == "Does not meet (unconfirmed limit)"


@pytest.mark.parametrize(
    ("value", "zones", "saved"),
    [("0.05 Btu/(h*ft2*F)", "4c, 5", True), ("3 kg", "", False), ("0", "", False), ("0.3", "9", False)],
)
def test_a_curator_adds_a_code(admin_client, value, zones, saved):
    limit = {"limits-0-subject": "wall", "limits-0-value": value, "limits-0-zones": zones}
    form = {"id": "local", "name": "Local", "limits-TOTAL_FORMS": 1, "limits-INITIAL_FORMS": 0, **limit}
    assert admin_client.post("/admin/projects/storedcode/add/", form).status_code == (302 if saved else 200)
    assert StoredCode.objects.filter(id="local").exists() == saved
    if saved:
        assert code_for("local", None).limits_in("4C")["wall"].value == pytest.approx(0.28391, abs=1e-5)


def test_anyone_can_list_the_codes_and_check_by_id(api):
    assert [row["id"] for row in api().get("/api/v1/codes/?search=passive").json()["results"]] == [
        "passive-house"
    ]
    asked = {"code": "passive-house", "assembly": {"layers": [{"resistance": 9.83}]}}
    line = api().post("/api/v1/calc/code-check/", asked).json()["routes"][0]["lines"][0]
    assert line["margin"] == pytest.approx(1 / 3)


IP_U = "Btu/(h·ft²·°F)"


@pytest.mark.parametrize(
    ("stored", "typed", "saved"),
    [
        ([("wall", f"0.045 {IP_U}")], [("wall", "0.048")], f"0.048 {IP_U}"),
        ([("wall", f"0.045 {IP_U}")], [("wall", "0.27 W/(m²·K)")], "0.27 W/(m²·K)"),
        ([("roof", f"0.03 {IP_U}"), ("wall", "0.26")], [("roof", f"0.03 {IP_U}"), ("wall", "0.2")], "0.2"),
        ([("slab_edge_resistance", "R-10")], [("slab_edge_resistance", "15")], "15 h·ft²·°F/Btu"),
        ([("slab_edge_extent", "2 ft")], [("slab_edge_extent", "4")], "4 ft"),
        ([("wall", f"0.045 {IP_U}")], [("wall", "0.048"), ("roof", "0.03")], f"0.03 {IP_U}"),
        ([], [("wall", f"0.045 {IP_U}"), ("roof", "0.03")], f"0.03 {IP_U}"),
        ([], [("wall", f"0.045 {IP_U}"), ("ach50", "3")], "3"),
        ([], [("wall", "0.26"), ("roof", "0.16")], "0.16"),
        ([], [("wall", f"0.045 {IP_U}"), ("slab_edge_extent", "4")], None),
        ([("wall", "0.26")], [("wall", "0.26"), ("floor", f"0.03 {IP_U}"), ("roof", "0.03")], None),
    ],
)
def test_a_bare_number_is_in_the_unit_of_its_row_or_of_its_neighbours(admin_client, stored, typed, saved):
    code = StoredCode.objects.create(id="local", name="Local")
    form = {"name": "Local", "limits-TOTAL_FORMS": len(typed), "limits-INITIAL_FORMS": len(stored)}
    for row, (subject, value) in enumerate(stored):
        form[f"limits-{row}-id"] = code.limits.create(subject=subject, value=value).id
    for row, (subject, value) in enumerate(typed):
        form |= {f"limits-{row}-subject": subject, f"limits-{row}-value": value}
    reply = admin_client.post("/admin/projects/storedcode/local/change/", form)
    if saved:
        assert (reply.status_code, code.limits.last().value) == (302, saved)
    else:
        assert "more than one system of units" in reply.text


def test_the_admin_shows_each_limit_in_both_units(admin_client):
    page = admin_client.get("/admin/projects/storedcode/iecc-2021/change/").text
    assert f"0.256\u00a0W/(m²·K) = 0.045\u00a0{IP_U}" in page


@pytest.mark.parametrize(
    "fields",
    [
        {"steel_stud_methods": "guess"},
        {"limits-0-value": "1/8"},  # an eighth, or the Persian for 1.8
        {"limits-0-insulation": "15 ci"},
        {"limits-0-insulation": "R-15 ci |"},
        {"limits-0-insulation": "R-15 ci", "limits-0-averaged": "on"},
    ],
)
def test_the_admin_refuses_a_rule_that_it_cannot_read(admin_client, fields):
    limit = {"limits-0-subject": "wall", "limits-0-value": "0.3"}
    form = {"id": "local", "name": "Local", "limits-TOTAL_FORMS": 1, "limits-INITIAL_FORMS": 0, **limit}
    assert "errorlist" in admin_client.post("/admin/projects/storedcode/add/", form | fields).text
