import pytest

from calc.engine.core import limits
from tests.calc.engine.steady.support import CHANNEL, TIMBER, stud_wall


def wall(thickness):
    return {"layers": [{"thickness": thickness, "conductivity": 0.04}]}


def post(api, assemblies, query=""):
    return api().post(f"/api/v1/calc/u-value/batch/{query}", {"assemblies": assemblies})


def test_results_keep_their_order_and_a_bad_one_stops_no_other(api):
    unknown = {"layers": [{"material": "unobtainium", "thickness": 0.1}]}
    first, negative, no_material, no_object, last = post(
        api, [wall(0.1), wall(-1), unknown, 7, wall("200 mm")]
    ).json()["results"]
    assert [first["u_value"], last["u_value"]] == pytest.approx([1 / 2.67, 1 / 5.17])
    assert "errors" not in first
    assert list(negative) == ["errors"]
    assert [item["errors"][0]["field"] for item in (negative, no_material, no_object)] == [
        "assemblies.1.layers.0.thickness",
        "assemblies.2.layers.0.material",
        "assemblies.3",
    ]


def test_inch_pound(api):
    (result,) = post(api, [wall(0.1)], "?units=ip").json()["results"]
    assert result == {"u_value": pytest.approx(1 / 2.67 / 5.678263), "method": "combined", "warnings": []}


def test_a_batch_past_the_limit_is_refused_with_the_limit(api):
    reply = post(api, [{}] * (limits.BATCH + 1))
    assert reply.status_code == 413
    assert str(limits.BATCH) in reply.json()["errors"][0]["message"]


def test_only_headlines_in_two_dimensions_count_towards_their_limit(api, monkeypatch):
    monkeypatch.setattr(limits, "BATCH_2D", 2)
    timber, steel = ({"layers": stud_wall(framing)} for framing in (TIMBER, CHANNEL))
    results = post(api, [timber, steel, timber, steel, timber]).json()["results"]
    assert [item["method"] for item in results] == ["combined", "numeric_2d"] * 2 + ["combined"]
    assert results[1]["u_value"] == pytest.approx(0.5536, rel=0.001)
    reply = post(api, [steel] * 3)
    assert reply.status_code == 413
    assert "limit is 2" in reply.json()["errors"][0]["message"]


def test_a_visitor_has_lower_limits(api, owner, settings):
    settings.VISITOR_BATCH, settings.VISITOR_BATCH_2D = 2, 1
    for batch, most in (([wall(0.1)] * 3, 2), ([{"layers": stud_wall(CHANNEL)}] * 2, 1)):
        (error,) = post(api, batch).json()["errors"]
        assert error["message"].startswith(f"Without signing in, the limit is {most} assemblies")
        assert post(api, batch[1:]).status_code == post(lambda: api(owner), batch).status_code == 200
