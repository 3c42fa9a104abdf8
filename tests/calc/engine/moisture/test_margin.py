import math

import pytest

from tests.calc.engine.moisture.support import BOARD, FOIL, WOOL, air, at_conditions, over_year
from tests.support import codes


def saturation(temperature):
    return 610.5 * math.exp(17.269 * temperature / (237.3 + temperature))


def behind_the_board(retarder):
    """The humidity by hand, with 20 °C and 50 % inside, and 5 °C and 80 % outside."""
    outside, inside = 0.8 * saturation(5), 0.5 * saturation(20)
    pressure = outside + (inside - outside) * 2 / (2.1 + retarder)
    return pressure / saturation(5 + 15 * 0.14 / 2.77)


@pytest.mark.parametrize(("retarder", "is_near"), [(50, False), (2.5, True)])
def test_a_dry_verdict_gives_the_highest_humidity_and_warns_near_saturation(retarder, is_near):
    result = at_conditions(BOARD, WOOL, {"sd": retarder}, conditions=air(outside=(5, 0.8)))
    assert result.verdict == "dry"
    assert result.dampest.relative_humidity == pytest.approx(behind_the_board(retarder))
    assert result.dampest.position == pytest.approx(0.01)
    assert "between layer 1 (Board) and layer 2 (Wool)" in result.summary
    assert ("little_margin" in [notice.code for notice in result.warnings]) == is_near


def test_the_margin_is_that_of_the_dampest_month_which_is_the_one_drawn():
    climate = {"temperature": [15] * 10 + [5, 15], "relative_humidity": [0.5] * 10 + [0.8, 0.5]}
    indoor = {"temperature": 20, "relative_humidity": 0.5}
    result = over_year(BOARD, WOOL, {"sd": 5}, climate=climate, indoor=indoor)
    assert result.dampest.relative_humidity == pytest.approx(behind_the_board(5))
    assert result.dampest.month == result.month == 11


def test_a_wet_assembly_has_no_margin():
    assert at_conditions(FOIL, WOOL).dampest is None


def test_a_damper_month_that_only_follows_the_weather_does_not_hide_a_near_miss():
    climate = {"temperature": [5] + [19] * 11, "relative_humidity": [0.8] + [0.995] * 11}
    indoor = {"temperature": 20, "relative_humidity": 0.5}
    result = over_year(
        BOARD | {"thickness": 0.001, "mu": 1}, BOARD, WOOL, {"sd": 2.5}, climate=climate, indoor=indoor
    )
    assert result.verdict == "dry"
    assert result.dampest.month > 1
    assert "little_margin" in codes(result)


@pytest.mark.parametrize(("layers", "wets"), [((WOOL, FOIL), True), ((FOIL, WOOL), False)])
def test_a_muggy_site_warns_of_a_lining_that_air_conditioning_would_wet(layers, wets):
    # The outdoor dew point is 23.7 °C: below the continental model's summer room, and above a cooled one.
    muggy = {"temperature": [28] * 12, "relative_humidity": [0.775] * 12}
    usual, cooled = (over_year(*layers, climate=muggy, indoor=room) for room in ({}, {"temperature": 22}))
    assert usual.verdict == "dry"
    assert (cooled.verdict != "dry") == wets
    assert ("little_margin" in codes(usual)) == wets
