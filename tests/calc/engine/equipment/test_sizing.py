import math

import pytest

from calc.engine.core.reading import read
from calc.engine.core.units.symbols import FOOT, INCH
from calc.engine.equipment.schedule import PipeScheduleInput, pipe_schedule
from tests.calc.engine.equipment.support import PLAIN, layer, run_equipment, run_pipe
from tests.support import codes, refusal

WALL = {"shape": {"kind": "flat", "area": 2}} | {
    key: PLAIN[key] for key in ("temperature", "insulation", "ambient")
}
TERMS = {"heating": {"price": 0.05, "efficiency": 1}, "finance": {"years": 10, "discount_rate": 0}}


def plain_flow(thickness):
    radius = 0.05 + thickness
    return 200 * math.pi / (math.log(radius / 0.05) / 0.04 + 1 / (10 * radius))


@pytest.mark.parametrize(
    ("goal", "exact", "sold"),
    [
        ({"goal": "touch", "surface_temperature": 28}, 0.046, 0.05),
        ({"goal": "touch", "surface_temperature": 28, "series": "inch"}, 0.046, 2 * INCH),
        ({"goal": "touch", "surface_temperature": 28, "sizes": [0.09, 0.03, 0.075]}, 0.046, 0.075),
        ({"goal": "touch", "surface_temperature": 70}, 0.004, 0.01),
        ({"goal": "touch", "surface_temperature": 130}, 0, 0),
        ({"goal": "heat_flux", "heat_flux": 32}, 0.121, 0.14),
        ({"goal": "heat_flow", "heat_flow": 64}, 0.121, 0.14),
    ],
)
def test_a_wall_by_its_closed_form(goal, exact, sold):
    choice = run_equipment(**WALL, sizing=goal).sizing
    assert (choice.exact_thickness, choice.thickness) == pytest.approx((exact, sold), rel=1e-5)


def test_a_heat_loss_limit_on_a_pipe():
    result = run_pipe(**PLAIN, sizing={"goal": "heat_flow", "heat_flow": plain_flow(0.0625)})
    assert (result.sizing.exact_thickness, result.sizing.thickness) == pytest.approx((0.0625, 0.07))
    assert len(result.by_thickness) == 21
    for row in result.by_thickness:
        assert (row.heat_flow, row.meets_goal) == (
            pytest.approx(plain_flow(row.thickness)),
            row.thickness > 0.0625,
        )


@pytest.mark.parametrize(("limit", "met"), [(28, True), (25, False)])
def test_the_thickness_entered_is_judged_too(limit, met):
    choice = run_equipment(**WALL, sizing={"goal": "touch", "surface_temperature": limit}).sizing
    assert choice.met_as_given is met
    assert ("entered does not: it gives 27.4" in choice.summary) is not met  # 20 + 100 × 0.1 ÷ 1.35


@pytest.mark.parametrize(
    ("facing", "wind", "warned"), [("sideways", 0, False), ("sideways", 8, True), ("down", 0, True)]
)
def test_a_size_that_is_safe_only_in_moving_air_says_so(facing, wind, warned):
    hot = {
        "shape": {"kind": "flat", "area": 4, "facing": facing},
        "temperature": 250,
        "ambient": {"temperature": 25, "emittance": 0.1, "wind_speed": wind},
    }
    assert ("hot_when_calm" in codes(run_equipment(**WALL | hot, sizing={"goal": "touch"}))) is warned


def test_a_limit_that_the_jacket_alone_meets_has_no_least_thickness():
    bright = PLAIN | {"ambient": {"temperature": 20, "emittance": 0.1}}
    choice = run_pipe(**bright, sizing={"goal": "heat_flow", "heat_flow": 350}).sizing
    assert (choice.thickness, choice.exact_thickness) == (0.01, None)


def test_no_sweating():
    humid = {"temperature": "80 F", "relative_humidity": 0.7, "film_coefficient": 10}
    result = run_equipment(**WALL | {"temperature": "0 F", "ambient": humid}, sizing={"goal": "dry"})
    # The dew point is 69.338 °F by Hyland and Wexler.
    assert result.sizing.exact_thickness == pytest.approx(0.004 * 69.338 / (80 - 69.338), rel=0.005)
    assert result.sizing.thickness == 0.03


@pytest.mark.parametrize(
    "change",
    [
        {"sizing": {"goal": "touch", "surface_temperature": 15}},
        {"sizing": {"goal": "heat_flow", "heat_flow": 1}},
        {"sizing": {"goal": "dry"}, "temperature": 5, "ambient": {"temperature": 20, "relative_humidity": 1}},
        {"sizing": {"goal": "touch"}, "insulation": [layer(1, 0.3, max_temperature=80)]},
        {"sizing": {"goal": "cost"}, "insulation": [layer(1, 0.3, max_temperature=80)]},
    ],
)
def test_a_goal_that_cannot_be_met_gives_no_thickness(change):
    result = run_pipe(**PLAIN | change)
    assert (result.sizing.thickness, result.sizing.exact_thickness) == (None, None)
    assert "target_not_met" in codes(result)


def test_an_inner_layer_is_made_thick_enough_to_protect_the_outer():
    layers = [
        {"thickness": 0.01, "conductivity": 0.1},
        {"thickness": 0.036, "conductivity": 0.04, "max_temperature": 75},
    ]
    # The joint is at 20 + 100 ÷ (1 + 10·x), which is 75 at 82 mm.
    assert (
        run_equipment(**WALL | {"insulation": layers}, sizing={"goal": "touch", "layer": 0}).sizing.thickness
        == 0.09
    )
    assert run_equipment(**WALL | {"insulation": layers}, sizing={"goal": "touch"}).sizing.layer == 1


def test_nominal_sizes_use_their_real_walls():
    given = PLAIN | {"outer_diameter": "8.625 in", "insulation": [layer(2, 0.3, nominal=True)]}
    result = run_pipe(**given, sizing={"goal": "touch"})
    assert [row.real_thickness / INCH for row in result.by_thickness] == pytest.approx(
        [0, 1.52, 2.02, 2.65, 3.15, 3.65, 4.15]
    )
    assert result.sizing.thickness == pytest.approx(1.5 * INCH)
    assert codes(result) == {"sizes_left_out"}


def test_lowest_life_cycle_cost_of_a_wall():
    goal = {
        "goal": "cost",
        "hours_per_year": 5000,
        "terms": TERMS,
        "price": {"basis": "rate", "fixed": 40, "per_volume": 1000},
    }
    result = run_equipment(**WALL, sizing=goal)
    # √(100 K × 5 kh × 0.05 × 10 × 0.04 ÷ 1000) − 0.004 is 96 mm.
    assert result.sizing.thickness == 0.1
    chosen = next(row for row in result.by_thickness if row.thickness == 0.1)
    assert chosen.life_cycle_cost == pytest.approx(2 * (40 + 100 + 250 / 2.6))
    assert not result.warnings


@pytest.mark.parametrize(("years", "words"), [(1, "over one year."), (10, "over 10 years.")])
def test_the_study_period_is_worded_for_its_length(years, words):
    terms = TERMS | {"finance": {"years": years, "discount_rate": 0}}
    result = run_pipe(**PLAIN, sizing={"goal": "cost", "hours_per_year": 5000, "terms": terms})
    assert words in result.sizing.summary


def test_the_prices_of_pipe_insulation():
    goal = {"goal": "cost", "hours_per_year": 5000, "terms": TERMS}
    rated = run_pipe(**PLAIN, sizing=goal | {"sizes": [0.05]})
    assert rated.by_thickness[1].outlay == pytest.approx(math.pi * (45 * 0.2 + 900 * (0.1**2 - 0.05**2)))
    assert codes(rated) == {"example_prices", "thickest_size"}
    half_priced = goal | {"sizes": [0.05], "price": {"basis": "rate", "per_volume": 500}}
    assert "example_prices" in codes(run_pipe(**PLAIN, sizing=half_priced))
    free_money = {"service_life": 100, "terms": TERMS | {"finance": {"years": 30, "discount_rate": -0.05}}}
    assert refusal(run_pipe, **PLAIN, sizing=goal | free_money).field == "sizing.terms.finance.discount_rate"
    sizes = [
        {"thickness": 0.025, "price": 20},
        {"thickness": 0.05, "price": 30},
        {"thickness": 0.1, "price": 70},
    ]
    listed = run_pipe(**PLAIN, sizing=goal | {"price": {"basis": "list", "sizes": sizes}})
    assert listed.sizing.thickness == 0.05
    assert listed.by_thickness[2].life_cycle_cost == pytest.approx(30 + 2.5 * plain_flow(0.05))


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"sizing": {"goal": "dry"}}, "ambient.relative_humidity"),
        ({"sizing": {"goal": "touch"}, "temperature": -30}, "sizing"),
        ({"sizing": {"goal": "touch"}, "insulation": []}, "insulation"),
        ({"sizing": {"goal": "touch", "layer": 1}}, "sizing.layer"),
        ({"sizing": {"goal": "cost"}, "temperature": 5}, "sizing.terms.cooling"),
    ],
)
def test_refusals(change, field):
    assert refusal(run_pipe, **PLAIN | change).field == field


def schedule(*lines, **terms):
    return pipe_schedule(read(PipeScheduleInput, TERMS | {"lines": list(lines), **terms}))


def test_a_schedule_of_a_hot_and_a_cold_line():
    hot = PLAIN | {"length": 10, "hours_per_year": 1000, "cost": 200}
    cold = hot | {"temperature": 0, "name": "Brine"}
    result = schedule(hot, cold, cooling={"kind": "heat_pump", "price": 0.3, "efficiency": 3})
    saved = 10 * (plain_flow(0) - plain_flow(0.05))
    assert result.heat_saved_kwh == pytest.approx(1.2 * saved)
    assert result.annual_saving == pytest.approx(saved * (0.05 + 0.2 * 0.1))
    assert (result.simple_payback_years, result.npv) == pytest.approx(
        (400 / (0.07 * saved), 0.7 * saved - 400)
    )
    assert refusal(schedule, cold).field == "cooling"
    assert schedule(hot, hot | {"cost": None}).npv is None


def test_fittings_lose_by_their_areas_in_table_14():
    fittings = [{"kind": "tee", "count": 2, "extra_heavy": True}, {"kind": "elbow", "insulated": True}]
    line = PLAIN | {"outer_diameter": None, "nominal_size": "DN 100"}
    result, flow = schedule(line | {"length": 0, "fittings": fittings}), run_pipe(**line).heat_flow
    assert result.bare.heat_flow == pytest.approx(1000 * (2 * 7.07 + 3.53) * FOOT**2)
    assert result.insulated.heat_flow == pytest.approx(
        1000 * 2 * 7.07 * FOOT**2 + flow * 3.53 / 1.178 * FOOT, rel=1e-4
    )
    assert refusal(schedule, PLAIN | {"length": 1, "fittings": [{}]}).field == "lines.0.fittings.0.area"


@pytest.mark.parametrize("insulated", [True, False])
def test_bare_fittings_sweat_on_a_line_that_is_dry(insulated):
    line = PLAIN | {"temperature": 5, "length": 1, "fittings": [{"area": 0.1, "insulated": insulated}]}
    line["ambient"] = PLAIN["ambient"] | {"relative_humidity": 0.6}
    result = schedule(line, cooling={"kind": "heat_pump", "price": 0.3, "efficiency": 3})
    assert ("sweating" in codes(result)) is not insulated
