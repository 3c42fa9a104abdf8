import numpy as np
import pytest

from calc.engine.core.reading import read
from calc.engine.moisture.glaser.din4108 import Din4108Input, din4108
from calc.engine.physics.psychrometrics import saturation_pressure
from tests.calc.engine.moisture.support import (
    BRICK,
    DAY,
    FOIL,
    TIMBER_WALL,
    WOOL,
    air,
    at_conditions,
    from_library,
)
from tests.support import codes, refusal

INSIDE, OUTSIDE = 0.5 * 2336.95, 0.8 * 401.18
WINTER = 90 * DAY


def by_periods(*layers, kind="wall", **fields):
    return din4108(read(Din4108Input, {"assembly": {"layers": layers, "kind": kind}, **fields}))


def test_a_foil_is_dry_inside_and_wet_outside():
    assert (at_conditions(WOOL, FOIL).verdict, at_conditions(WOOL, FOIL).rate) == ("dry", 0)
    wet = at_conditions(FOIL, WOOL)
    plane = saturation_pressure(-5 + 25 * 0.04 / 2.67)
    assert wet.rate == pytest.approx(2e-10 * ((INSIDE - plane) / 0.1 - (plane - OUTSIDE) / 50), rel=1e-4)
    assert wet.rate * DAY == pytest.approx(0.130, abs=0.001)
    assert [zone.place for zone in wet.zones] == ["between layer 1 (Foil) and layer 2 (Wool)"]


def test_brick_beyond_a_ventilated_cavity_is_no_vapour_trap():
    def behind(ventilation):
        return at_conditions(BRICK, {"thickness": 0.05, "air": {"ventilation": ventilation}}, WOOL)

    assert (behind("well").verdict, behind("none").verdict) == ("dry", "condenses")
    assert behind("well").profile.position[0] == pytest.approx(0.15)
    assert "slight_ventilation" in codes(behind("slight"))


@pytest.mark.parametrize(
    ("layer", "sd"),
    [
        ({"thickness": 0, "sd": 50}, 50),
        ({"sd": "1 perm"}, 2e-10 / 5.74525e-11),
        ({"thickness": "2 in", "conductivity": 0.03, "mu": "1 perm*in"}, 2 * 2e-10 / 5.74525e-11),
        ({"thickness": 0.2, "air": {}}, 0.01),
        ({"thickness": 0.02} | from_library("board", conductivity=0.2, thickness=0.01, sd=3), 6),
    ],
)
def test_each_way_of_giving_vapour_resistance(layer, sd):
    assert at_conditions(WOOL, layer).profile.sd[-1] == pytest.approx(0.1 + sd)


def test_a_layer_with_no_vapour_data_is_named_and_the_surface_still_checked():
    result = at_conditions(WOOL, {"name": "Board", "resistance": 0.1, "mu": 5})
    assert (result.verdict, result.rate, result.missing_layers) == (None, None, (1,))
    assert "layer 2 (Board)" in result.warnings[0].message
    assert result.f_rsi == pytest.approx(1 - 0.13 / 2.77)


def test_each_path_is_checked_on_its_own():
    stud = {"conductivity": 0.13, "width": 0.1, "spacing": 0.4}
    framed = at_conditions(FOIL, WOOL | {"framing": stud | {"mu": 50}})
    solid = at_conditions(FOIL, {"thickness": 0.1, "conductivity": 0.13, "mu": 50})
    assert framed.rate == at_conditions(FOIL, WOOL).rate
    assert [path.water for path in framed.paths] == pytest.approx([framed.rate * DAY, solid.rate * DAY])

    unknown = at_conditions(FOIL, WOOL | {"framing": stud})
    assert (unknown.rate, len(unknown.paths)) == (framed.rate, 1)
    assert "framing_not_checked" in codes(unknown)


def test_the_path_through_the_framing_can_be_the_worst():
    foam = WOOL | {"mu": 1000, "framing": {"conductivity": 0.13, "mu": 20, "fraction": 0.1}}
    assert at_conditions({"sd": 5}, foam).path == "Through the framing of layer 2"


def test_a_zone_inside_one_layer_matches_the_two_tangents():
    result = at_conditions(WOOL | {"thickness": 0.3}, conditions=air((20, 0.9), (-20, 0.9)))
    sd = np.linspace(0, 0.3, 100_001)[1:-1]
    ceiling = saturation_pressure(-20 + 40 * (0.04 + sd / 0.04) / 7.67)
    inflow = ((0.9 * saturation_pressure(20.0) - ceiling) / (0.3 - sd)).max()
    outflow = ((ceiling - 0.9 * saturation_pressure(-20.0)) / sd).min()
    assert result.rate == pytest.approx(2e-10 * (inflow - outflow), rel=0.005)  # slices of 10 mm
    assert result.zones[0].place == "in layer 1 (Wool)"
    assert result.zones[0].end > result.zones[0].start


def test_water_condenses_inside_a_rated_layer_as_in_a_solid_one():
    frost = air(outside=(-20, 0.9))
    solid = at_conditions({"thickness": 0.2, "conductivity": 0.04, "mu": 5}, conditions=frost)
    rated = at_conditions({"resistance": 5, "sd": 1}, conditions=frost)
    assert (rated.verdict, rated.rate) == ("condenses", pytest.approx(solid.rate))


def test_the_worse_end_of_a_range_decides():
    def board(**values):
        return {"thickness": 0.02} | from_library("board", conductivity=0.13, **values)

    breather = {"sd": 0.3}
    assert at_conditions(breather, WOOL, board(mu=200)).verdict == "dry"
    ranged = at_conditions(breather, WOOL, board(mu=200, mu_wet=20))
    assert ranged.rate == at_conditions(breather, WOOL, board(mu=20)).rate > 0
    assert "depends_on_mu" in codes(ranged)
    assert at_conditions(board(mu=200, mu_wet=20), WOOL).rate == at_conditions(board(mu=200), WOOL).rate


def test_sheet_metal_on_both_sides_lets_in_nothing():
    steel = {"thickness": 0.0005, "conductivity": 50, "mu": "0 perm*in"}
    assert at_conditions(steel, WOOL, steel).verdict == "dry"


def test_a_wet_surface_is_reported_and_gives_a_finite_rate():
    result = at_conditions({"thickness": 0.1, "conductivity": 2, "mu": 100}, conditions=air((20, 0.9)))
    assert "surface_condensation" in codes(result)
    assert result.rate * DAY < 0.01


def test_din_4108_timber_wall():
    result = by_periods(*TIMBER_WALL)
    assert (result.condensate, result.evaporation) == pytest.approx((0.269, 0.659), abs=0.0005)
    plane = result.profile.wet.index(True)
    assert result.profile.temperature[plane] == pytest.approx(-3.97, abs=0.005)
    assert result.profile.saturation_pressure[plane] == pytest.approx(438, abs=0.5)
    assert result.verdict == "passes"
    assert by_periods(*TIMBER_WALL, kind="roof").evaporation == pytest.approx(0.659 * 800 / 500, abs=0.001)


def test_din_4108_limits():
    leaky = [*TIMBER_WALL[:2], TIMBER_WALL[3]]
    assert 0.5 < by_periods(*leaky).condensate < 1
    assert (by_periods(*leaky).verdict, by_periods(*leaky, absorbent=True).verdict) == ("fails", "passes")
    assert "can dry in summer" in by_periods({"sd": 1500}, WOOL, {"sd": 20}).summary
    assert by_periods({"sd": 1500}, WOOL, {"sd": 20}).verdict == "fails"

    board = {"thickness": 0.019} | from_library(
        "board", category="wood board", conductivity=0.127, mu=100, density=400
    )
    assert "gains 3.5\u00a0%" in by_periods(board, *TIMBER_WALL[1:]).summary  # 0.269 / (400 × 0.019)


def test_din_4108_dries_two_planes_in_turn():
    result = by_periods({"sd": 10}, WOOL, {"sd": 5}, WOOL, {"sd": 0.5})
    outer, inner = result.zones
    drive = 2e-10 * 500
    inner_lasts = inner.condensate / (drive / 0.6)
    assert inner_lasts < min(WINTER, outer.condensate / (drive / 10))
    both, alone = drive * (1 / 10 + 1 / 0.6), drive * (1 / 10 + 1 / 5.7)
    assert result.evaporation == pytest.approx(both * inner_lasts + alone * (WINTER - inner_lasts))


def test_din_4108_is_not_for_the_ground():
    request = read(Din4108Input, {"assembly": {"layers": [WOOL], "exposure": "ground"}})
    assert refusal(din4108, request).code == "not_applicable"


def test_din_credits_no_sun_to_a_roof_under_an_unheated_space():
    roof = {"layers": TIMBER_WALL, "kind": "roof"}
    sunlit, sheltered = (
        din4108(read(Din4108Input, {"assembly": roof | {"exposure": side}}))
        for side in ("outdoor", "unheated")
    )
    assert sheltered.evaporation / sunlit.evaporation == pytest.approx((1700 - 1200) / (2000 - 1200))
