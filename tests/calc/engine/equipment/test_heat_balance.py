import math

import pytest

from calc.engine.core.reading import read
from calc.engine.equipment import balance, film
from calc.engine.equipment.steam import steam_temperature
from calc.engine.equipment.surface import FilmInput, film_coefficient
from tests.calc.engine.equipment.support import PLAIN, ip, layer, run_equipment, run_pipe
from tests.support import codes, refusal

STILL = {"temperature": 20}


@pytest.mark.parametrize(("megapascals", "kelvin"), [(0.1, 372.755919), (1, 453.035632), (10, 584.149488)])
def test_steam_matches_the_check_values_of_iapws_if97(megapascals, kelvin):
    assert steam_temperature(megapascals * 1e6 - 101_325) + 273.15 == pytest.approx(kelvin, abs=1e-6)


def test_a_pressure_without_its_unit_is_questioned():
    assert "slight_pressure" in codes(run_pipe(**PLAIN | {"temperature": None, "steam_gauge_pressure": 10}))


@pytest.mark.parametrize("temperature", [-196, 5, 20, 300, 1500])
@pytest.mark.parametrize("wind", [0, 8])
def test_conduction_equals_what_the_surface_gives_off(temperature, wind):
    points = [{"temperature": -200, "conductivity": 0.02}, {"temperature": 1800, "conductivity": 0.42}]
    layers = [{"thickness": 0.01, "conductivity_curve": {"points": points, "basis": "true"}}] * 3
    result = run_pipe(
        outer_diameter=0.1, temperature=temperature, insulation=layers, ambient=STILL | {"wind_speed": wind}
    )
    surface = result.surface_temperature
    integral = 0.06 * (temperature - surface) + 0.0001 * (temperature**2 - surface**2)
    assert result.heat_flow == pytest.approx(2 * math.pi * integral / math.log(1.6))
    given = {"size": 0.16, "temperature": surface, "air_temperature": 20, "wind_speed": wind}
    assert result.heat_flux == pytest.approx(film_coefficient(read(FilmInput, given)).heat_flux)


def test_an_iteration_that_does_not_settle_gives_no_result(monkeypatch):
    monkeypatch.setattr(balance, "MOST_PASSES", 2)
    layers = [layer(1, {100: 0.3, 300: 0.6})] * 2
    assert refusal(run_pipe, **PLAIN | {"insulation": layers}).code == "not_converged"


def test_wind_across_a_cylinder():
    # Incropera and DeWitt's air at 300 K: ν 15.89e-6, k 0.0263. Churchill and Bernstein give Nu 40.64 at Re 6071.
    speed = 6071 * 15.89e-6 / 0.1
    assert film.forced_convection("cylinder", 0.1, speed, 26.85, 26.85) == pytest.approx(
        40.64 * 0.263, rel=0.015
    )


def test_wind_along_a_long_plate_and_past_a_sphere():
    plate = (0.037 * (10 * 5 / 15.89e-6) ** 0.8 - 871) * 0.707 ** (1 / 3)  # the textbook mixed boundary layer
    assert film.forced_convection("flat", 5, 10, 26.85, 26.85) == pytest.approx(plate * 0.0263 / 5, rel=0.015)
    ball = 2 + 0.6 * (0.1 / 15.89e-6) ** 0.5 * 0.707 ** (1 / 3)  # by Ranz and Marshall, another correlation
    assert film.forced_convection("sphere", 0.1, 1, 26.85, 26.85) == pytest.approx(ball * 0.263, rel=0.1)


def test_the_simple_rules_of_convection():
    def rules(**given):
        result = film_coefficient(
            read(FilmInput, {"temperature": "130 F", "air_temperature": "30 F", **given})
        )
        return {rule.name: rule.coefficient for rule in result.correlations}

    assert ip(rules(size="2 in")["mcadams"], "U_VALUE") == pytest.approx(1.10, abs=0.005)
    plate = rules(surface="vertical_plate", size=1, wind_speed=2)
    assert ip(plate["turbulent_vertical"], "U_VALUE") == pytest.approx(0.19 * 100**0.333, rel=0.002)
    assert plate["forced"] == pytest.approx(
        0.664 * 0.707 ** (1 / 3) * (2 / 15.89e-6) ** 0.5 * 0.0263, rel=0.015
    )


def test_a_cold_lid_convects_like_a_hot_base():
    assert film.free_convection("up", 1, 0, 40) == film.free_convection("down", 1, 40, 0)


def test_stagnant_air_under_a_hot_plate():
    # The VDI Heat Atlas's rule for a plate 4 m square, as the `ht` package computes it.
    assert film.calm_convection("down", 4, 60, 25) == pytest.approx(1.02, rel=0.01)
    assert film.calm_convection("up", 4, 18, 25) == pytest.approx(0.74, rel=0.01)
    assert film.calm_convection("up", 4, 60, 25) == film.free_convection("up", 4, 60, 25)


def test_a_tank_is_its_side_and_its_ends():
    given = {key: PLAIN[key] for key in ("temperature", "insulation", "ambient")}
    tank = {"kind": "tank", "diameter": 1, "length": 3}
    side = 3 * run_pipe(**PLAIN | {"outer_diameter": 1}).heat_flow
    ball = run_equipment(shape={"kind": "sphere", "diameter": 1}, **given).heat_flow
    end = 100 * math.pi / (0.05 / (0.04 * 0.5 * 0.55) + 0.1 / 0.55**2)
    for change, flow in (
        ({"ends": "hemispherical"}, side + ball),
        ({"orientation": "horizontal"}, side + 2 * end),
        ({"on_base": True}, side + end),
    ):
        assert run_equipment(shape=tank | change, **given).heat_flow == pytest.approx(flow)


def test_a_box_reports_the_middle_of_its_hottest_face():
    given = {"temperature": 800, "insulation": [{"thickness": 0.2, "conductivity": 0.2}], "ambient": STILL}
    box, base = (
        run_equipment(shape=shape, **given)
        for shape in (
            {"kind": "box", "length": 1, "width": 1, "height": 1},
            {"kind": "flat", "facing": "down"},
        )
    )
    assert box.surface_temperature == pytest.approx(base.surface_temperature)
    assert box.surface_temperature > box.faces[0].surface_temperature
    assert box.heat_flow == box.faces[0].heat_flow


def test_a_buried_pipe():
    buried = PLAIN | {"ambient": {"temperature": 10}, "burial": {"depth": 1.2, "conductivity": 1.5}}
    result = run_pipe(**buried)
    # A line source and its image; this is exact to (r ÷ 2·depth)².
    soil = math.log(2 * 1.2 / 0.1) / (2 * math.pi * 1.5)
    assert result.heat_flow == pytest.approx(110 / (soil + math.log(2) / (2 * math.pi * 0.04)), rel=2e-4)
    assert result.bare_heat_flow == pytest.approx(110 * 2 * math.pi * 1.5 / math.log(48), rel=2e-4)
    assert (
        refusal(run_pipe, **buried | {"burial": {"depth": 0.09, "conductivity": 1.5}}).field == "burial.depth"
    )


def test_the_bare_comparison_does_not_take_the_jacket_s_emittance():
    copper = {"nominal_size": "Copper 2", "temperature": "210 F", "insulation": PLAIN["insulation"]}
    result = run_pipe(**copper, ambient={"temperature": "70 F", "emittance": 0.1})
    assert ip(result.bare_heat_flow, "LINEAR_HEAT_FLOW") == pytest.approx(132, abs=1)  # ASHRAE Table 12


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, set()),
        ({"insulation": [layer(2, 0.3, max_temperature=100)]}, {"service_temperature"}),
        ({"insulation": [layer(2, 0.3), layer(1, 0.3, max_temperature=100)]}, set()),
        ({"insulation": [layer(2, {0: 0.2, 100: 0.25})]}, {"conductivity_extrapolated"}),
        ({"insulation": [layer(2, 0.3), {"thickness": 0.0005, "conductivity": 200}]}, set()),
        (
            {"insulation": [{"thickness": 0.05, "library": {"id": "a", "name": "A", "conductivity": 0.04}}]},
            {"single_conductivity"},
        ),
        ({"temperature": -40, "ambient": STILL | {"relative_humidity": 0.9}}, {"sweating"}),
        ({"temperature": 900, "insulation": [], "ambient": STILL}, {"film_extrapolated"}),
        (
            {"temperature": -40, "ambient": STILL | {"relative_humidity": 0.9, "wind_speed": 9}},
            {"sweats_when_calm"},
        ),
        ({"temperature": -40, "ambient": STILL | {"relative_humidity": 0.5, "wind_speed": 9}}, set()),
        ({"insulation": [], "ambient": STILL | {"emittance": 0.1}}, {"bright_bare_surface"}),
        ({"insulation": [], "ambient": STILL | {"emittance": 0.1}, "bare_emittance": 0.1}, set()),
        ({"ambient": PLAIN["ambient"] | {"wind_speed": 3}}, {"wind_unused"}),
    ],
)
def test_warnings(change, expected):
    assert codes(run_pipe(**PLAIN | change)) == expected


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"outer_diameter": None}, "outer_diameter"),
        ({"nominal_size": "DN 50"}, "outer_diameter"),
        ({"temperature": None}, "temperature"),
        ({"steam_gauge_pressure": "3 barg"}, "steam_gauge_pressure"),
        ({"insulation": [{"thickness": 0.05}]}, "insulation.0.conductivity"),
        ({"burial": {"depth": 1}}, "burial.conductivity"),
    ],
)
def test_refusals(change, field):
    assert refusal(run_pipe, **PLAIN | change).field == field
