"""What holds for any assembly, and the iteration, targets and warnings."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc.engine.model.material import LibraryValues, with_library
from calc.engine.steady.methods import transmittance
from calc.engine.steady.target import with_thickness
from calc.engine.steady.u_value import UValueInput, u_value
from tests.calc.engine.steady.support import solid, solve, target
from tests.support import assembly, codes, refusal

W = solid(100, 0.04)
HAND_METHODS = ("parallel_path", "combined", "isothermal_planes")

framings = st.none() | st.fixed_dictionaries(
    {"conductivity": st.floats(0.05, 60), "fraction": st.floats(0, 1), "crossed": st.booleans()}
)
solids = st.builds(solid, st.floats(1, 400), st.floats(0.01, 3), framing=framings)
cavities = st.fixed_dictionaries(
    {
        "thickness": st.floats(0.001, 0.3),
        "air": st.fixed_dictionaries({"ventilation": st.sampled_from(["none", "slight", "well"])}),
    }
)
walls = st.builds(
    lambda outer, inner, kind: assembly(*outer, inner, kind=kind),
    st.lists(solids | cavities, max_size=5),
    solids,
    st.sampled_from(["wall", "roof", "floor"]),
)
standards = st.sampled_from(["iso6946", "ashrae", "bre108"])


@given(walls, standards)
def test_the_bounds_are_ordered(wall, standard):
    low, middle, high = (transmittance(wall, standard, method=method).u_value for method in HAND_METHODS)
    assert low <= middle * (1 + 1e-9)
    assert middle <= high * (1 + 1e-9)


@given(walls, standards, st.sampled_from(HAND_METHODS), st.floats(0, 0.3))
def test_under_one_method_more_insulation_never_raises_u(wall, standard, method, extra):
    thicker = with_thickness(wall, len(wall.layers) - 1, wall.layers[-1].depth + extra)
    before, after = (transmittance(a, standard, method=method).u_value for a in (wall, thicker))
    assert after <= before * (1 + 1e-9)


def curved(*points):
    return {
        "thickness": 0.1,
        "conductivity_curve": {"points": [{"temperature": t, "conductivity": k} for t, k in points]},
    }


def test_conductivity_follows_temperature():
    # With k = 0.04 + 0.0002·t from a hot face at 500 °C to a film of 0.1 into air at 0 °C, the balance
    # 10·s = (0.04 + 0.0001·(500 + s))·(500 − s)/0.1 is a quadratic in the surface temperature s.
    surface = (-1.04 + (1.04**2 + 4e-4 * 45) ** 0.5) / 2e-4
    result = solve(curved((0, 0.04), (500, 0.14)), films={"outside": 0.1, "inside": 0}, conditions=(500, 0))
    assert result.interfaces[0].temperature == pytest.approx(surface)
    assert result.heat_flux == pytest.approx(10 * surface)
    assert not codes(result)


def test_running_beyond_a_curve_is_reported():
    assert "beyond_curve" in codes(solve(curved((0, 0.04), (100, 0.06)), conditions=(500, 0)))


def test_thickness_for_a_target():
    result = target(W, target_u=0.18, layer=0)
    assert result.thickness == pytest.approx((1 / 0.18 - 0.17) * 0.04)
    assert result.rounded_thickness == 0.22


def test_a_framed_layer_meets_its_target_with_its_framing():
    framed = W | {"framing": {"conductivity": 0.13, "fraction": 0.15}}
    result = target(framed, target_u=0.18, layer=0)
    assert solve(framed | {"thickness": result.thickness}).u_value == pytest.approx(0.18)
    assert solve({"resistance": result.added_resistance}, framed).u_value == pytest.approx(0.18)


def test_a_target_that_is_met_or_out_of_reach_says_so():
    assert target(W, target_u=0.5).added_resistance == 0
    result = target(solid(200, 2), target_u=0.1, layer=0)
    assert (result.thickness, codes(result)) == (None, {"unreachable"})
    assert refusal(target, W, {"sd": 1}, target_u=0.1, layer=1).field == "layer"


def with_material(layer, **values):
    wall = with_library(assembly(layer | {"material": "m"}), {"m": LibraryValues("m", "Wool", **values)})
    return u_value(UValueInput(wall))


def test_a_conductivity_twelve_times_off_gets_a_warning():
    per_foot = {"thickness": 0.1, "conductivity": "0.25 Btu/(h·ft·°F)"}
    assert "suspect_conductivity" in codes(with_material(per_foot, conductivity=0.036))
    assert "suspect_conductivity" in codes(solve(per_foot | {"density": 30}))
    assert "suspect_conductivity" in codes(solve(solid(200, "12 Btu/(h·ft·°F)", density=2240)))  # concrete
    assert not codes(with_material(per_foot | {"conductivity": "0.25 Btu·in/(h·ft²·°F)"}, conductivity=0.036))


def test_a_foil_faced_board_gives_no_credit_until_the_space_says_so():
    def warned(emittances):
        gap = {"thickness": 0.025, "air": {"emittances": emittances}}
        wall = assembly(W, gap, W | {"enabled": False}, {"thickness": 0.1, "material": "m"})
        board = LibraryValues("m", "Board", conductivity=0.022, emittance=0.05)
        return codes(u_value(UValueInput(with_library(wall, {"m": board}))))

    assert (warned([0.9, 0.9]), warned([0.9, 0.05])) == ({"reflective_face_unused"}, set())


def test_a_range_of_conductivity_gives_a_range_of_u():
    result = with_material({"thickness": 0.1}, conductivity=0.045, conductivity_range=(0.04, 0.05))
    assert result.u_range == pytest.approx((1 / 2.67, 1 / 2.17))


def test_so_does_a_range_in_the_framing():
    wall = assembly({"thickness": 0.1, "conductivity": 0.04, "framing": {"fraction": 0.2, "material": "m"}})
    wood = LibraryValues("m", "Wood", conductivity=0.15, conductivity_range=(0.1, 0.2))
    result = u_value(UValueInput(with_library(wall, {"m": wood}), method="parallel_path"))
    assert result.u_range == pytest.approx((0.8 / 2.67 + 0.2 / 1.17, 0.8 / 2.67 + 0.2 / 0.67))


def test_a_rating_at_another_thickness_is_scaled_and_reported():
    assert with_material({}, resistance=2, thickness=0.1).r_total == pytest.approx(2.17)
    result = with_material({"thickness": 0.05}, resistance=2, thickness=0.1)
    assert (result.r_total, codes(result)) == (pytest.approx(1.17), {"rating_scaled"})


def test_summer_temperatures_on_a_winter_roof_are_reported():
    assert "flow_reversed" in codes(solve(W, kind="roof", conditions=(24, 35)))
    assert not codes(solve(W, kind="roof", season="summer", conditions=(24, 35)))


GAP, BOARD = {"thickness": 0.025, "air": {}}, solid(22, 0.13)


@pytest.mark.parametrize("layers", [(GAP, W), (W, GAP), (BOARD, GAP, W | {"enabled": False}, GAP, BOARD)])
def test_an_air_space_that_nothing_closes_is_reported(layers):
    assert codes(solve(*layers)) == {"open_air_space"}


def test_a_membrane_or_the_ground_closes_an_air_space():
    assert not codes(solve(BOARD, GAP, {"sd": 50}, GAP, BOARD))
    assert codes(solve(GAP, BOARD, kind="floor", exposure="ground")) == {"ground_not_included"}


@pytest.mark.parametrize(
    ("cavity", "fields"),
    [
        ([{"thickness": 0.1, "air": {"ventilation": "well", "emittances": [0.9, 0.05]}}], {}),
        ([], {"exposure": "unheated", "outside_emittance": 0.05}),
        ([], {"inside_emittance": 0.05}),
    ],
)
def test_a_floor_that_leans_on_the_film_over_a_foil_gets_the_caution(cavity, fields):
    assert "reflective_spaces" in codes(solve(*cavity, BOARD, kind="floor", **fields))
    assert "reflective_spaces" not in codes(solve(*cavity, W, W, kind="floor", **fields))


def test_nothing_to_resist_heat_is_refused():
    assert refusal(solve, {"sd": 1}, films={"outside": 0, "inside": 0}).code == "no_resistance"
