import pytest

from calc.engine.components.openings import WindowInput, window
from calc.engine.core.reading import read
from tests.calc.engine.building.support import IP_U
from tests.support import codes, refusal
from tests.validation import LOOKED_UP, agrees

LOW_E = {"gas": "argon", "inner_emissivity": 0.03}


def solve(shading=None, **rating):
    return window(read(WindowInput, {"rating": rating, "shading": shading}))


def glass_u(*cavities, **fields):
    glass = {"method": "en673", "cavities": cavities, **fields}
    return solve(method="iso10077", glass=glass, frame_u_value=1).glass_u_value


# Worked apart from this code. Rounded to 0.1 they are the makers' familiar 5.8, 2.8, 2.7, 1.1 and 0.6.
@pytest.mark.parametrize(
    ("cavities", "expected"),
    [([], 5.75), ([{"width": 0.012}], 2.85), ([{}], 2.73), ([LOW_E], 1.10), ([LOW_E, LOW_E], 0.56)],
)
def test_glazing_follows_en_673(cavities, expected):
    assert glass_u(*cavities) == pytest.approx(expected, abs=0.005)


def test_glazing_loses_more_the_flatter_it_lies():
    assert glass_u(LOW_E) < glass_u(LOW_E, position="sloped") < glass_u(LOW_E, position="horizontal")


def test_the_whole_window_follows_iso_10077():
    glass = {"method": "declared", "u_value": 1.1}
    result = solve(method="iso10077", glass=glass, frame_u_value=1.4, frame_width=0.1, width=1.2, height=1.7)
    assert result.u_value == pytest.approx((1.5 * 1.1 + 0.54 * 1.4 + 5 * 0.06) / 2.04)
    assert result.glass_share == pytest.approx(1.5 / 2.04)


def test_a_frame_must_leave_some_glass():
    glass = {"method": "declared", "u_value": 1.1}
    assert (
        refusal(solve, method="iso10077", glass=glass, frame_u_value=1, width=0.2).field
        == "rating.frame_width"
    )


# ASHRAE 1981 Fundamentals, ch. 23, the example under Table 8. It rounds its SI and inch-pound sets apart.
@pytest.mark.parametrize(("drapes", "si", "inch_pound"), [(False, 2.5, 0.4385965), (True, 2.2, 0.3891051)])
def test_the_shading_example(drapes, si, inch_pound):
    shading = {"screen": True, "drapes": drapes}
    case = f"ASHRAE 1981, Table 8: double glazing with a screen{' and drapes' * drapes}"
    shaded = solve(shading, method="declared", u_value=2.8).shaded_u_value
    agrees(case, "W/(m²·K)", si, shaded, abs=0.05, basis=LOOKED_UP)
    result = solve(shading, method="declared", u_value=IP_U / 2.04)
    assert result.shaded_u_value / IP_U == pytest.approx(inch_pound, rel=1e-4)
    assert result.mean_u_value == pytest.approx((result.u_value + result.shaded_u_value) / 2)


@pytest.mark.parametrize(
    ("sash", "panes", "factor"),
    [("wood_60", "single", 0.80), ("wood_80", "multiple", 0.95), ("metal_80", "storm", 1.2)],
)
def test_sash_factors_of_table_8c(sash, panes, factor):
    result = solve(method="sash_factor", glass={"method": "declared", "u_value": 3}, sash=sash, panes=panes)
    assert (result.u_value, result.warnings) == (pytest.approx(3 * factor), ())


def test_a_sash_factor_on_coated_glass_is_called_optimistic():
    result = solve(method="sash_factor", glass={"method": "en673", "cavities": [LOW_E]}, sash="wood_80")
    assert codes(result) == {"sash_factor_optimistic"}


@pytest.mark.parametrize(
    ("door", "printed"),
    [
        ({"door": "solid_35"}, 0.39),
        ({"door": "thin_panel_44_single", "storm_door": "metal"}, 0.41),
        ({"door": "solid_57_double", "storm_door": "wood"}, 0.23),
        ({"door": "steel_urethane", "season": "summer"}, 0.39),
    ],
)
def test_doors_of_tables_9a_and_9b(door, printed):
    assert solve(method="door_table", **door).u_value / IP_U == pytest.approx(printed)


def test_what_the_tables_lack_is_refused():
    assert refusal(solve, method="door_table", door="steel_urethane", storm_door="wood").code == "conflict"
    glass = {"method": "declared", "u_value": 3}
    assert (
        refusal(solve, method="sash_factor", glass=glass, sash="patio_wood", panes="storm").code == "conflict"
    )
