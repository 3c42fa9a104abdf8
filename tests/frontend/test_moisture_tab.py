import json
from types import SimpleNamespace

import pytest

from calc.engine.core.results import Notice
from envelope.studies.moisture import moisture_tone
from tests.bundled import put_bundled
from tests.calc.engine.moisture.support import BOARD, FILMS, FOIL, TIMBER_WALL, WOOL, air
from tests.support import LivePage


@pytest.fixture
def tab(client, db):
    def open_with(*layers, **design):
        page = LivePage(client, "/?start=blank").do("view", "tab", "moisture")
        return page.do("put", "", json.dumps({"layers": layers, **design}))

    return open_with


def test_the_year_needs_a_climate_and_follows_the_indoor_air(tab):
    page = tab(*TIMBER_WALL)
    assert "Choose a climate" in page.html
    put_bundled()
    assert " humid in " in page.do("enter", "climate", "rome-italy").html
    page.do("enter", "moisture.indoor.model", "humidity_class").do(
        "enter", "moisture.indoor.humidity_class", "5"
    )
    assert "It peaks at" in page.html
    assert "Glaser diagram, July" in page.do("enter", "moisture.month", "7").html


def test_the_other_checks_need_no_climate(tab):
    assert "130\u00a0g/(m²·d)" in tab(FOIL, WOOL, moisture={"check": "conditions"}).html
    assert "269\u00a0g/m² by DIN 4108-3" in tab(*TIMBER_WALL, moisture={"check": "din4108"}).html


def test_the_ground_is_not_taken_for_winter_air(tab):
    floor = {"kind": "floor", "exposure": "ground", "moisture": {"check": "conditions"}}
    assert "Give the design conditions" in tab(FOIL, WOOL, **floor).html
    html = tab(FOIL, WOOL, **floor, conditions=air(outside=(5, 1))).html
    assert "Water condenses" in html
    assert "of mineral wool" not in html


def test_a_layer_with_no_vapour_data_is_named(tab):
    html = tab({"name": "Board", "resistance": 0.2}, WOOL, moisture={"check": "din4108"}).html
    assert "No verdict" in html
    assert "missing for layer 1 (Board)" in html
    assert "safe from condensation and mould" in html


def test_a_mouldy_surface_is_never_headed_dry(tab):
    html = tab(
        {"thickness": 0.3, "conductivity": 0.8, "mu": 10}, {"sd": 100}, moisture={"check": "conditions"}
    ).html
    assert "Mould risk" in html
    assert "Stays dry" not in html


@pytest.mark.parametrize(("retarder", "tone", "humidity"), [(50, "good", 78), (2.5, "caution", 98)])
def test_a_dry_verdict_shows_its_margin_and_is_green_only_with_some(tab, retarder, tone, humidity):
    mild = {"moisture": {"check": "conditions"}, "conditions": air(outside=(5, 0.8))}
    html = tab(BOARD, WOOL, {"sd": retarder}, films=FILMS, **mild).html
    assert f"Up to {humidity}\u00a0% humid" in html
    assert f'<p class="verdict {tone}">No water condenses' in html


def test_a_roof_that_the_night_sky_would_wet_is_not_green():
    dry = SimpleNamespace(verdict="dry", warnings=[Notice("sky_cooling", "")])
    assert moisture_tone(dry) == "caution"
