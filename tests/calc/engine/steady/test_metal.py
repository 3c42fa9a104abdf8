"""The hand methods for metal."""

import math

import pytest

from calc.engine.core.reading import read
from calc.engine.steady.target import TargetInput, reach_target
from tests.calc.engine.steady.support import CHANNEL, U_IP, films, rated, solid, solve, stud_wall, u_ip
from tests.support import codes, refusal
from tests.validation import agrees


def inches(thickness, k, steel_width=None):
    layer = {"thickness": f"{thickness} in", "conductivity": f"{k} Btu·in/(h·ft²·°F)"}
    tee = {"conductivity": "312 Btu·in/(h·ft²·°F)", "width": f"{steel_width} in", "spacing": "24 in"}
    return layer | {"framing": tee} if steel_width else layer


def deck_on_tees(*lowest):
    upper = (
        {"thickness": "0.375 in", "resistance": "R-0.33333"},
        inches(1.125, 1.66),
        inches(0.625, 1.66, 0.625),
    )
    return solve(*upper, *lowest, kind="roof", standard="ashrae", films=films(1 / 6, 1 / 1.63))


def test_ashrae_example_2():
    flange = inches(0.125, 1, 2) | {"conductivity": None, "resistance": 0}  # it stands proud, in the air film
    result = deck_on_tees(inches(1, 0.25, 0.125), flange)
    assert result.method == "zone"
    agrees("ASHRAE 1981, Example 2: the zone method", U_IP, 0.217, u_ip(result.u_value), abs=0.001)
    # Its sums unrounded, less the flange's own 0.0024, which a layer of no resistance cannot hold.
    assert u_ip(result.u_value) == pytest.approx((1 / (6.27036 - 0.0024) + 0.27529) / 2, rel=1e-4)
    assert "resistance above zero" in result.methods_out_of_range["numeric_2d"]


def test_the_section_of_example_2_is_near_its_hot_box_tests():
    # With the flange sunk flush into the board, as a section needs. The two laboratories differ by 6 %.
    result = deck_on_tees(inches(0.875, 0.25, 0.125), inches(0.125, 0.25, 2))
    assert u_ip(result.methods["numeric_2d"].u_value) == pytest.approx((0.206 + 0.219) / 2, rel=0.06)


def test_the_zone_round_a_rod_is_a_circle_and_replaces_the_fastener_correction():
    area, count = math.pi * 0.005**2, 4
    rods = {"count": count, "area": area, "conductivity": 50}
    result = solve(solid(60, 2), solid(100, 0.04, fasteners=rods), solid(100, 2), method="zone")
    circle = math.pi * (0.01 + 2 * 0.1) ** 2 / 4
    zone_a = 0.25 / circle + 0.1 / (50 * area + 0.04 * (circle - area))
    assert result.u_value == pytest.approx(count / zone_a + (1 - count * circle) / 2.75)
    assert not result.corrections


def steel_studs(depth=3.5, cavity=13, spacing=16, sheathing=0, mils=43, **changes):
    studs = {
        "conductivity": 50,
        "profile": "c",
        "width": "1.625 in",
        "metal_thickness": f"{mils / 1000} in",
        "spacing": f"{spacing} in",
    }
    fill = {"thickness": f"{depth} in", "resistance": f"R-{cavity}", "framing": studs | changes}
    return rated(0.07), rated(sheathing), rated(0.56), fill, rated(0.56)


def solve_studs(method=None, **sizes):
    return solve(*steel_studs(**sizes), standard="ashrae", films=films(0.17, 0.68), method=method)


AISI_S250 = {
    (3.5, 13, 16): (0.129, 0.076, 0.058),
    (3.5, 13, 24): (0.109, 0.069, 0.053),
    (6, 19, 16): (0.108, 0.066, 0.052),
    (6, 19, 24): (0.088, 0.058, 0.046),
    (8, 25, 16): (0.093, 0.060, 0.047),
    (8, 25, 24): (0.074, 0.051, 0.042),
}


def test_the_18_tabulated_values_of_aisi_s250():
    computed = [
        u_ip(solve_studs("aisi_s250", depth=depth, cavity=cavity, spacing=spacing, sheathing=r).u_value)
        for depth, cavity, spacing in AISI_S250
        for r in (0, 4, 8)
    ]
    agrees("AISI S250-21: steel-stud walls", U_IP, list(AISI_S250.values()), computed, abs=0.0005)


def test_aisi_s250_interpolates_between_thicknesses():
    low, middle, high = (solve_studs("aisi_s250", mils=mils).u_value for mils in (43, 48, 54))
    assert low < middle < high


@pytest.mark.parametrize(("depth", "cavity", "spacing", "layer"), [(3.5, 13, 16, 6.0), (6, 21, 24, 9.0)])
def test_the_effective_r_of_10_cfr_434(depth, cavity, spacing, layer):
    result = solve_studs(depth=depth, cavity=cavity, spacing=spacing, sheathing=5)
    assert u_ip(result.methods["effective_r"].u_value) == pytest.approx(1 / (7.04 + layer))


@pytest.mark.parametrize(
    ("change", "refused", "words"),
    [
        ({"spacing": 20}, {"aisi_s250", "effective_r"}, "apart"),
        ({"spacing": 12}, {"effective_r"}, "16 or 24 in apart"),
        ({"mils": 97}, {"aisi_s250", "effective_r"}, "steel of"),
        ({"mils": 18}, {"aisi_s250"}, "33 to 68 mil"),
        ({"cavity": 17}, {"effective_r"}, "R-11"),
        ({"sheathing": 30}, {"aisi_s250"}, "R-20"),
        ({"profile": "z"}, {"aisi_s250", "effective_r"}, "channels"),
        ({"conductivity": 160}, {"aisi_s250", "effective_r"}, "carbon steel"),
    ],
)
def test_a_rule_out_of_its_range_says_why(change, refused, words):
    result = solve_studs(**change)
    assert set(result.methods_out_of_range) == refused
    assert not refused & set(result.methods)
    for method in refused:
        assert words in result.methods_out_of_range[method]
        assert refusal(solve_studs, method, **change).field == "method"


def test_the_zone_method_does_not_cover_a_metal_skin():
    result = solve(solid(0.7, 50), *stud_wall(CHANNEL)[1:])
    assert "metal skin" in result.methods_out_of_range["zone"]


def test_a_table_cannot_follow_a_deeper_stud():
    request = {"assembly": {"layers": steel_studs()}, "target_u": 0.2, "method": "effective_r"}
    studs = next(index for index, layer in enumerate(steel_studs()) if "framing" in layer)
    result = reach_target(read(TargetInput, request | {"layer": studs}))
    assert result.added_resistance == pytest.approx(1 / 0.2 - 1 / result.u_value)  # the table is in series
    assert (result.thickness, codes(result)) == (None, {"method_tabulated"})
