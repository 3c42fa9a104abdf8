import json
import re

import pytest

from tests.support import LivePage

# By the closed form, √(0.1 × 3000 × 0.024 × 25 × 0.04 / 120) − 0.04 × 0.17 = 238 mm.
WALL = {
    "layers": [{"name": "Wool", "thickness": 0.1, "conductivity": 0.04}],
    "cost": {
        "heating": {"price": 0.1, "efficiency": 1},
        "heating_degree_days": 3000,
        "finance": {"years": 25, "discount_rate": 0},
        "price": {"basis": "rate", "per_thickness": 120},
    },
}


@pytest.fixture
def tab(client, db):
    return LivePage(client, "/?start=blank").do("put", "", json.dumps(WALL)).do("view", "tab", "cost")


def test_the_tab_offers_the_economic_thickness(tab):
    assert "<b>238\u00a0mm</b>" in tab.html
    assert "Make it 240\u00a0mm" in tab.html


def test_thicker_brickwork_is_not_offered(tab):
    tab.do("enter", "layers.0.conductivity", "0.77")
    assert "hardly insulates" in tab.html
    assert "Make it" not in tab.html


def test_a_price_typed_in_inch_pound_means_the_same(tab, client):
    client.cookies["units"] = "ip"
    tab.do("enter", "cost.price.per_thickness", "0.28317")  # 120 a m³, by the board foot
    assert "<b>9.4\u00a0in</b>" in tab.html


def test_a_price_list_is_filled_in_row_by_row(tab):
    assert "Still at the example value" in tab.do("enter", "cost.price", "list").html
    tab.do("insert", "cost.price.sizes.3")
    tab.do("enter", "cost.price.sizes.3.thickness", "220").do("enter", "cost.price.sizes.3.price", "20")
    assert "Make it 220\u00a0mm" in tab.html
    assert "Economic thickness at example prices" in tab.html  # the first three rows


def test_without_a_climate_the_tab_says_what_it_needs(tab):
    assert "Choose a climate" in tab.do("enter", "cost.heating_degree_days", "").html


def test_a_layer_that_cannot_be_priced_can_be_unchosen(tab):
    assert "Choose a layer that counts" in tab.do("enter", "cost.layer", "7").html
    assert "<b>238\u00a0mm</b>" in tab.do("enter", "cost.layer", "").html


def test_the_tool_says_in_words_that_it_never_pays(client, db):
    page = LivePage(client, "/tools/payback/").do("enter", "parts.0.u_after", "2")
    assert "It never pays back: it raises the energy bill." in page.html


@pytest.mark.parametrize(
    ("price", "words", "size"),
    [
        (120, "That does not meet Passive House (guide values for central Europe): U is 0.163", 260),
        (60, "That meets Passive House", 340),
    ],
)
def test_the_tab_says_whether_the_optimum_meets_the_code_and_offers_a_size_that_does(tab, price, words, size):
    # U 0.15 takes 0.04 × (1 / 0.15 − 0.17) = 259.9 mm
    tab.do("enter", "cost.price.per_thickness", str(price))
    assert words in tab.html
    assert f"Make it {size}\u00a0mm" in tab.html
    assert ("The cheapest that meets it is 260\u00a0mm" in tab.html) == (price == 120)


def test_rounding_never_takes_the_offer_past_the_limit(tab):
    # At this λ the limit takes 261.2 mm, and the optimum is 261.6 mm
    tab.do("enter", "layers.0.conductivity", "0.0402").do("enter", "cost.price.per_thickness", "100.4")
    assert "That meets" in tab.html
    assert "Make it 265\u00a0mm" in tab.html


@pytest.mark.parametrize("conductivity", ["0.0402", "0.0371", "0.045"])
def test_the_cheapest_size_to_code_meets_it_when_it_is_typed_in(tab, conductivity):
    tab.do("enter", "layers.0.conductivity", conductivity).do("enter", "cost.price.per_thickness", "200")
    size = re.search(r"Cheapest to code</th>\s*<td[^>]*>([\d.]+)", tab.html)[1]
    # The limit is U 0.15.
    assert 0 <= float(size) - 1000 * float(conductivity) * (1 / 0.15 - 0.17) < 1.1
