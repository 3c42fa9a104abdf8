import math

import pytest
from scipy.optimize import minimize_scalar

from calc.engine.core.reading import read
from calc.engine.economics.thickness import EconomicThicknessInput, economic_thickness
from calc.engine.steady.methods import transmittance
from tests.calc.engine.economics.buildings import CHILLER, DESERT
from tests.support import assembly, codes, refusal

BRICK, WOOL = {"thickness": 0.2, "conductivity": 0.8}, {"thickness": 0.1, "conductivity": 0.04}
REST = 0.04 + 0.25 + 0.13
COST = {
    "heating": {"price": 0.09, "efficiency": 0.9},
    "heating_degree_days": 3000,
    "finance": {"years": 25, "discount_rate": 0.04},
    "price": {"basis": "rate", "fixed": 10, "per_thickness": 120},
}


def weight(rate=0.04):
    """The present cost of the energy through a U-value of 1."""
    return 0.1 * 3000 * 0.024 * (1 - (1 + rate) ** -25) / rate


def closed_form(energy):
    return math.sqrt(energy * 0.04 / 120) - 0.04 * REST


def solve(layers=(BRICK, WOOL), climate=None, **cost):
    return economic_thickness(
        read(
            EconomicThicknessInput, {"assembly": {"layers": layers}, "climate": climate, "cost": COST | cost}
        )
    )


def sizes(*pairs):
    return {"basis": "list", "sizes": [{"thickness": d, "price": price} for d, price in pairs]}


def test_an_unframed_wall_matches_the_closed_form():
    result, best = solve(), closed_form(weight())
    assert result.layer == 1
    assert result.optimum.thickness == pytest.approx(best, abs=6e-5)  # it is found to 0.1 mm
    assert result.optimum.life_cycle_cost == pytest.approx(10 + 120 * best + weight() / (REST + best / 0.04))
    assert result.current.life_cycle_cost == pytest.approx(22 + weight() / (REST + 2.5))
    assert result.without.life_cycle_cost == pytest.approx(weight() / REST)
    assert not result.warnings


def test_the_flat_range_ends_five_percent_above_the_least_cost():
    result = solve()
    totals = [10 + 120 * d + weight() / (REST + d / 0.04) for d in result.flat_range]
    assert totals == pytest.approx([1.05 * result.optimum.life_cycle_cost] * 2, rel=5e-4)
    assert (
        result.curve[0].thickness < result.flat_range[0] < result.flat_range[1] < result.curve[-1].thickness
    )


def test_each_cell_of_the_sensitivity_matches_the_closed_form():
    result = solve()
    assert [row.discount_rate for row in result.sensitivity] == pytest.approx([0.02, 0.04, 0.06, 0.08])
    for row in result.sensitivity:
        expected = [closed_form(weight(row.discount_rate) * factor) for factor in result.price_factors]
        assert row.thicknesses == pytest.approx(expected, abs=6e-5)


def test_a_framed_layer_follows_the_combined_method():
    def total(d):
        upper = 1 / (0.85 / (REST + d / 0.04) + 0.15 / (REST + d / 0.13))
        lower = REST + d / (0.85 * 0.04 + 0.15 * 0.13)
        return 10 + 120 * d + weight() * 2 / (upper + lower)

    result = solve([BRICK, WOOL | {"framing": {"conductivity": 0.13, "fraction": 0.15}}])
    best = minimize_scalar(total, bounds=(0.01, 1), options={"xatol": 1e-8})
    assert result.optimum.thickness == pytest.approx(best.x, abs=1e-4)
    assert result.optimum.life_cycle_cost == pytest.approx(best.fun, rel=1e-5)


def test_a_price_list_gives_its_cheapest_size():
    prices = [(0.2, 60), (0.05, 15), (0.14, 24), (0.25, 65)]
    result = solve(price=sizes(*prices))
    assert result.optimum.life_cycle_cost == pytest.approx(
        min(p + weight() / (REST + d / 0.04) for d, p in prices)
    )
    assert [point.thickness for point in result.curve] == [0.05, 0.14, 0.2, 0.25]
    assert result.current is None


def test_cooling_and_the_climate_count():
    result = solve(
        climate={"hdd18": 2000},
        heating_degree_days=None,
        cooling_degree_days=1000,
        cooling={"kind": "heat_pump", "price": 0.3},
    )
    assert result.optimum.thickness == pytest.approx(closed_form(weight()), abs=6e-5)


@pytest.mark.parametrize(
    ("cost", "code"),
    [
        ({"price": {"basis": "rate", "fixed": 500, "per_thickness": 120}}, "never_pays_back"),
        ({"heating_degree_days": 0}, "never_pays_back"),
        ({"price": {"basis": "rate", "per_thickness": 0}}, "at_thickest"),
        ({"price": {"basis": "rate"}}, "example_prices"),
        ({"price": {"basis": "rate", "per_thickness": 100}}, "example_prices"),  # the fixed cost
        ({"layer": 0}, "not_insulation"),
    ],
)
def test_an_edge_gets_words(cost, code):
    assert code in codes(solve(**cost))


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"layer": 5}, "cost.layer"),
        ({"finance": {"discount_rate": -0.02}, "service_life": 100}, "cost.finance.discount_rate"),
        ({"layers": [{"resistance": 2}]}, "assembly.layers"),
        ({"heating_degree_days": None}, "climate"),
        ({"price": sizes((0.1, 5), (0.1, 6))}, "cost.price.sizes.1.thickness"),
    ],
)
def test_bad_input_names_its_field(changes, field):
    assert refusal(solve, **changes).field == field


def test_a_steel_frame_follows_its_two_dimensional_solution():
    steel = {"profile": "c", "conductivity": 50, "width": 0.04, "spacing": 0.4, "metal_thickness": 0.0012}
    result = solve([BRICK, WOOL | {"framing": steel}])
    exact = transmittance(assembly(BRICK, WOOL | {"framing": steel, "thickness": result.optimum.thickness}))
    assert result.method == exact.method == "numeric_2d"
    assert result.optimum.u_value == pytest.approx(
        exact.u_value, rel=0.002
    )  # the mesh moves with the thickness


def test_the_layer_that_resists_most_is_priced_by_default():
    assert solve([WOOL, {"thickness": 0.025, "conductivity": 0.022}]).layer == 0


def limited(u_limit, **cost):
    request = {"assembly": {"layers": [BRICK, WOOL]}, "cost": COST | cost, "u_limit": u_limit}
    return economic_thickness(read(EconomicThicknessInput, request))


def test_a_limit_on_u_gives_the_cheapest_thickness_that_meets_it():
    tight, loose = limited(0.1), limited(0.5)
    assert tight.within_limit.thickness == pytest.approx(0.04 * (10 - REST), abs=1.1e-4)
    assert loose.within_limit == loose.optimum == tight.optimum
    assert loose.thinnest_within_limit == pytest.approx(0.04 * (2 - REST), abs=1.1e-4)
    assert limited(0.01).within_limit is None


def test_the_cheapest_listed_size_within_a_limit_need_not_be_the_thinnest():
    result = limited(0.2, price=sizes((0.1, 1), (0.2, 90), (0.25, 80)))
    assert (result.optimum.thickness, result.within_limit.thickness) == (0.1, 0.25)


@pytest.mark.parametrize(
    ("site", "given", "currency"),
    [
        ("Chicago, IL, United States", "", "$"),
        ("London, United Kingdom", "", "£"),
        ("London, United Kingdom", "CHF", "CHF"),
        ("Tokyo, Japan", "", ""),
    ],
)
def test_the_currency_starts_as_the_sites(site, given, currency):
    assert solve(climate={"name": site}, currency=given).currency == currency


def test_a_hot_site_with_no_price_for_cooling_is_named():
    assert "cooling_not_priced" in codes(solve(climate=DESERT))
    assert "cooling_not_priced" not in codes(solve(climate=DESERT, cooling=CHILLER))
