"""The formulas are those of Wilkes (1950), who gives no figures: the expected values are worked by hand."""

import pytest

from calc.engine.core.reading import read
from calc.engine.core.units import CONDUCTIVITY
from calc.engine.core.units.quantity import unit_system
from calc.engine.core.writing import write
from calc.engine.laboratory.laboratory import LaboratoryInput, laboratory_test
from tests.support import codes, refusal
from tests.validation import agrees

K = CONDUCTIVITY.ip
PLATE = {
    "apparatus": "hot_plate",
    "power": 10,
    "area": "2 ft2",
    "thickness": "1 in",
    "hot": "110 F",
    "cold": "70 F",
}
BOX = {"power": 50, "area": "1024 in2", "hot": "70 F", "cold": "0 F"}
CORK = {"conductivity": f"0.27 {K}", "thickness": "2 in", "temperature_drop": "40 F"}
COPPER = {"conductivity": f"2680 {K}", "spacing": "3 in", "reach": "3.3 in"}
STEEL = {"conductivity": f"110 {K}", "near": "400 F", "far": "300 F", "spacing": "1 in", "reach": "1.1 in"}
PIPE = {"power": 20, "length": "1 ft", "inner_diameter": "8.62 in", "outer_diameter": "12.62 in"}
BARS = {
    "hot_bar": COPPER | {"far": "200 F", "near": "190 F"},
    "cold_bar": COPPER | {"near": "150 F", "far": "141 F"},
}
# Wilkes counts 454 g to the pound.
SAMPLE = {"mass": f"{10 / 454} lb", "foil_mass": f"{0.5 / 454} lb", "foil_specific_heat": "0.22 Btu/(lb F)"}
CALORIMETER = {
    "apparatus": "calorimeter",
    "heat_capacity": "0.15 Btu/F",
    "before": "70 F",
    "after": "75 F",
    "hot": "212 F",
} | SAMPLE


def run(*runs, **options):
    return laboratory_test(read(LaboratoryInput, {"runs": list(runs), **options}))


def reported(conductivity, hot, cold=None):
    return {"apparatus": "reported", "conductivity": conductivity, "hot": hot, "cold": cold}


@pytest.mark.parametrize(
    ("readings", "name", "expected"),
    [
        (PLATE, "conductivity", 0.4265),
        (
            PLATE | {"power": 100, "wattmeter": {"heater_ohms": 50, "coil_ohms": 5000}},
            "conductivity",
            0.04265 * 99,
        ),
        (BOX | {"apparatus": "hot_box"}, "conductance", 0.3427232),
        (BOX | {"apparatus": "hot_box", "air_to_air": True}, "u_value", 0.3427232),
        (
            {"apparatus": "air_space", "heat_flow": 50, "area": "1024 in2", "hot": "70 F", "cold": "0 F"},
            "conductance",
            0.3427232,
        ),
        (PIPE | {"apparatus": "pipe", "hot": "400 F", "cold": "110 F"}, "conductivity", 0.171314),
        (
            {"apparatus": "heat_flow_meter", "reference_slab": CORK, "hot": "60 F", "cold": "0 F"},
            "conductance",
            0.09,
        ),
        (
            {
                "apparatus": "heat_flow_meter",
                "heat_flux": "5 Btu/(h ft2)",
                "thickness": "2 in",
                "hot": "40 F",
                "cold": "0 F",
            },
            "conductivity",
            0.25,
        ),
        (
            {
                "apparatus": "comparative",
                "reference_slab": CORK,
                "thickness": "1 in",
                "hot": "85 F",
                "cold": "70 F",
            },
            "conductivity",
            0.36,
        ),
        (
            {"apparatus": "comparative_bars", "thickness": "0.4 in", "cold_bar": STEEL, "hot": "560 F"},
            "conductivity",
            29.33333,
        ),
        (BARS | {"apparatus": "comparative_bars", "thickness": "0.75 in"}, "conductivity", 167.0604),
        ({"apparatus": "emissivity", "apparent": "1800 °R", "actual": "2000 °R"}, "emittance", 0.6561),
        (CALORIMETER, "specific_heat", 0.2375401),
    ],
)
def test_each_apparatus_in_inch_pound(readings, name, expected):
    # Wilkes takes 1 W as 3.412 Btu/h, which is 0.004 % low.
    assert write(run(readings), "ip")["runs"][0][name] == pytest.approx(expected, rel=1e-4)


def test_a_surface_coefficient_splits_into_radiation_and_convection():
    readings = {
        "apparatus": "surface",
        "power": 400,
        "area": 2,
        "surface": "320 K",
        "air": "300 K",
        "emittance": 0.5,
    }
    found = run(readings).runs[0]
    assert found.surface_coefficient == pytest.approx(10)
    assert found.convection_coefficient == pytest.approx(10 - 0.5 * 5.670374e-8 * (320**4 - 300**4) / 20)


FIREBRICK = [reported(f"{k} {K}", f"{t} F") for t, k in ((500, 1.66), (1000, 2.33), (1500, 3.05))]


@pytest.mark.parametrize(
    ("cold", "hot", "expected"),
    [(500, 1500, 2.338333), (0, 500, 1.345833), (0, 1500, 2.0075), (2000, 2000, 3.82)],
)
def test_the_true_mean_of_wilkes_firebrick(cold, hot, expected):
    result = run(*FIREBRICK, span={"cold": f"{cold} F", "hot": f"{hot} F"})
    assert write(result, "ip")["mean_conductivity"] == pytest.approx(expected, rel=1e-6)
    assert ("beyond_curve" in codes(result)) == ((cold, hot) != (500, 1500))


def test_the_curve_through_three_of_wilkes_points_comes_near_his_fourth():
    found = write(run(*FIREBRICK, span={"cold": "2000 F", "hot": "2000 F"}), "ip")["mean_conductivity"]
    # Extrapolating a quadratic by one step multiplies the rounding of 0.005 by seven.
    agrees("Wilkes, ch. 5: firebrick at 2000 °F, from its three cooler values", K, 3.84, found, abs=0.035)


def test_the_working_gives_the_coefficients_in_the_units_shown():
    with unit_system("ip"):
        assert run(*FIREBRICK).working[1].steps[0].formula == "1.04 + 0.00119 t + 1e-07 t², with t in °F"


def test_runs_over_wide_spans_give_back_the_true_curve():
    # k = 0.03 + 1e-6 t² has the mean 0.03 + 1e-6 t²/3 from 0 to t.
    curve = run(
        *(reported(0.03 + 1e-6 * t**2 / 3, t, 0) for t in (100, 200, 300, 400))
    ).material.conductivity_curve
    assert curve.basis == "true"
    assert [curve.at(t) for t in (0, 200, 400)] == pytest.approx([0.03, 0.07, 0.19])


def test_repeats_at_one_temperature_are_averaged_and_their_scatter_reported():
    result = run(reported(0.030, 23), reported(0.040, 24), reported(0.035, 25), CALORIMETER)
    assert (result.material.conductivity, result.material.conductivity_curve) == (pytest.approx(0.035), None)
    assert result.material.specific_heat == result.runs[3].specific_heat
    assert codes(result) == {"wide_scatter"}


def test_only_a_surface_to_surface_result_becomes_a_resistance():
    box = {"apparatus": "hot_box", "power": 10, "area": 1, "hot": 20, "cold": 0}
    assert run(box).material.resistance == pytest.approx(2)
    in_air = run(box | {"air_to_air": True})
    assert (in_air.material.resistance, codes(in_air)) == (None, {"includes_films"})


@pytest.mark.parametrize(
    ("runs", "field"),
    [
        ([PLATE, PLATE | {"hot": "70 F"}], "runs.1.hot"),
        ([PLATE | {"power": 1e6}], "runs"),
        ([{"apparatus": "heat_flow_meter", "hot": 9, "cold": 0}], "runs.0.heat_flux"),
        ([{"apparatus": "comparative_bars", "thickness": 0.01, "cold_bar": STEEL}], "runs.0.hot"),
        ([{"apparatus": "emissivity", "apparent": 600, "actual": 500}], "runs.0.apparent"),
        ([CALORIMETER | {"foil_mass": 1}], "runs.0.foil_mass"),
        ([reported(1, 0), reported(0.01, 10), reported(1, 100)], "fit"),
    ],
)
def test_impossible_readings_are_refused_at_their_field(runs, field):
    assert refusal(run, *runs).field == field
