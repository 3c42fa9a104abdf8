import math

import pytest

from tests.calc.engine.equipment.support import PLAIN
from tests.support import LivePage


def post(client, body, query=""):
    return client.post(f"/api/v1/calc/pipe/{query}", body, content_type="application/json").json()


def test_the_api_in_both_unit_systems(client, db):
    flow = 200 * math.pi / (math.log(2) / 0.04 + 1)
    reply = post(client, PLAIN)
    assert (reply["heat_flow"], reply["surface_temperature"]) == pytest.approx(
        (flow, 20 + flow / (2 * math.pi))
    )
    sized = post(client, PLAIN | {"sizing": {"goal": "touch", "sizes": [0.05]}}, "?units=ip")
    assert sized["heat_flow"] == sized["by_thickness"][1]["heat_flow"] == pytest.approx(flow * 1.040021)


def test_ashrae_example_9_and_a_soil_from_the_library(client, library):
    layers = [
        {"material": "diatomaceous-silica-to-1600-f", "thickness": "3 in", "nominal": True},
        {"material": "calcium-silicate-insulation-to-1200-f", "thickness": "2 in", "nominal": True},
    ]
    given = {
        "nominal_size": "NPS 6",
        "temperature": "1200 F",
        "insulation": layers,
        "ambient": {"temperature": "80 F"},
    }
    assert post(client, given, "?units=ip")["heat_flux"] == pytest.approx(
        83.8, abs=0.5
    )  # with our film for its chart's
    soils = ({"material": "healy-clay-20-moisture-100-lb-ft3"}, {"conductivity": "10 Btu*in/(h*ft2*F)"})
    named, typed = (post(client, given | {"burial": soil | {"depth": 1}})["heat_flow"] for soil in soils)
    assert named == pytest.approx(typed)


def test_entering_one_of_two_rivals_empties_the_other(client, library):
    page = (
        LivePage(client, "/tools/pipe/").do("enter", "temperature", "70").do("enter", "outer_diameter", "54")
    )
    assert not {"steam_gauge_pressure", "nominal_size"} & set(page.draft)
    assert "Pipe, 54\u00a0mm across" in page.html
    page.do("enter", "orientation", "vertical").do("enter", "burial", True).do("enter", "burial.depth", "1")
    assert "Against the soil" in page.do("enter", "burial.conductivity", "1.5").html


@pytest.mark.parametrize("shape", ["flat", "tank", "sphere", "box"])
def test_each_shape_is_drawn_and_costed(client, library, shape):
    page = LivePage(client, "/tools/equipment/").do("enter", "shape", shape).do("enter", "sizing", "cost")
    if shape == "box":
        page.do("enter", "shape.width", "1").do("enter", "shape.height", "1")
    assert "Life-cycle cost against thickness" in page.html
    assert "The layers to scale" in page.do("enter", "sizing", "").do("remove", "insulation.0").html


def test_the_layer_to_size_stays_the_same_one_when_another_is_removed(client, library):
    page = LivePage(client, "/tools/pipe/").do("copy", "insulation.0").do("enter", "sizing.layer", "1")
    assert page.do("remove", "insulation.0").draft["sizing"]["layer"] == 0
    assert "layer" not in page.do("remove", "insulation.0").draft["sizing"]
