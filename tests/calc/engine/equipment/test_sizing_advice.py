"""Sizes beyond one section, several limits at once, and advice that is tried by following it."""

import math
import random
import re

import pytest

from calc.engine.core import units
from calc.engine.core.reading import read
from calc.engine.core.units.quantity import unit_system
from calc.engine.core.units.symbols import INCH
from calc.engine.equipment.schedule import PipeScheduleInput, pipe_schedule
from calc.engine.equipment.sizes import DIAMETERS, real_thickness
from tests.calc.engine.equipment.support import PLAIN, ip, layer, run_equipment, run_pipe
from tests.support import codes, refusal

AMMONIA = {
    "nominal_size": "NPS 24",
    "temperature": "-100 F",
    "insulation": [layer(2, 0.21, nominal=True)],
    "ambient": {"temperature": "100 F", "relative_humidity": 0.9, "wind_speed": "7.5 mph", "emittance": 0.4},
}
WALL = PLAIN | {"shape": {"kind": "flat"}}
del WALL["outer_diameter"]


def with_thickness(item, thickness, **more):
    return item | {"insulation": [item["insulation"][0] | {"thickness": thickness, **more}]}


def test_a_nominal_size_goes_on_into_a_second_layer():
    # With a fixed film, q = ΔT / (r₂·ln(r₂/r₁)/k + 1/h) = 8 needs 4.7 in: r₂ = 16.7 gives 200 / (24.53 + 0.5).
    line = AMMONIA | {"insulation": [layer(2, 0.225, nominal=True)]}
    line["ambient"] = {"temperature": "100 F", "film_coefficient": "2 Btu/(h*ft2*F)"}
    with unit_system("ip"):
        result = run_pipe(**line, sizing={"goal": "heat_flux", "heat_flux": "8 Btu/(h*ft2)"})
    choice = result.sizing
    assert choice.exact_thickness / INCH == pytest.approx(4.7, abs=0.01)
    assert [size / INCH for size in (choice.thickness, *choice.sections)] == pytest.approx([5, 2.5, 2.5])
    assert "2 layers, 2.5 + 2.5\u00a0in" in choice.summary
    assert result.by_thickness[-1].real_thickness / INCH == pytest.approx(2 * 2.46)


UNTABULATED = ("NPS 1/4", "NPS 3/8", "Copper 1/4", "Copper 8", "Copper 10", "Copper 12")


@pytest.mark.parametrize("size", [name for name in DIAMETERS if name not in UNTABULATED and "DN" not in name])
def test_every_pipe_that_takes_one_section_takes_several(size):
    walls = [real_thickness(DIAMETERS[size], halves * INCH / 2) for halves in range(8, 19)]
    assert walls == sorted(walls)


def test_a_built_up_size_is_its_sections_entered_as_layers():
    line = AMMONIA | {"nominal_size": "NPS 2"}
    apart = line | {"insulation": [layer(2, 0.21, nominal=True), layer(2.5, 0.21, nominal=True)]}
    whole = with_thickness(line, "4.5 in")
    assert run_pipe(**whole).heat_flow == pytest.approx(run_pipe(**apart).heat_flow)
    lines = [one | {"length": 10} for one in (whole, apart)]
    schedule = pipe_schedule(read(PipeScheduleInput, {"lines": lines, "cooling": {"price": 0.2}}))
    assert schedule.lines[0].insulated.heat_flow == pytest.approx(schedule.lines[1].insulated.heat_flow)
    assert "sections of 50.8 + 63.5" in schedule.working[0].steps[0].formula


def test_equipment_goes_on_into_a_second_layer():
    # 100 K / (d / 0.04 + 0.1) = 10 W/m² needs 396 mm.
    choice = run_equipment(**WALL, sizing={"goal": "heat_flux", "heat_flux": 10}).sizing
    assert (choice.exact_thickness, choice.thickness, *choice.sections) == pytest.approx(
        (0.396, 0.4, 0.2, 0.2)
    )


@pytest.mark.parametrize("flux", [5, 8, 20])
def test_two_limits_take_the_thicker_of_their_sizes(flux):
    limit = {"heat_flux": f"{flux} Btu/(h*ft2)"}
    each = [{"goal": "dry"}, {"goal": "heat_flux", **limit}]
    thicker = max(run_pipe(**AMMONIA, sizing=goal).sizing.thickness for goal in each)
    for both in (each[0] | {"also": limit}, each[1] | {"also": {"dry": True}}):
        assert run_pipe(**AMMONIA, sizing=both).sizing.thickness == thicker
    built = run_pipe(**with_thickness(AMMONIA, thicker))
    assert -ip(built.heat_flux, "HEAT_FLUX") <= flux
    assert "sweating" not in codes(built)


def test_the_cheapest_size_that_is_safe_to_touch():
    goal = {"goal": "cost", "hours_per_year": 100}
    assert run_equipment(**WALL, sizing=goal).sizing.thickness < 0.05
    # The surface is 20 + 100 × 0.1 / (d / 0.04 + 0.1), which is 25 °C at 76 mm.
    choice = run_equipment(**WALL, sizing=goal | {"also": {"surface_temperature": 25}}).sizing
    assert (choice.thickness, choice.met_as_given) == (0.08, False)


def test_a_further_limit_that_makes_no_sense_is_refused():
    assert refusal(run_pipe, **PLAIN, sizing={"goal": "touch", "also": {"dry": True}}).code == "required"
    assert (
        refusal(run_pipe, **PLAIN, sizing={"goal": "touch", "also": {"margin": 1}}).field
        == "sizing.also.margin"
    )


def test_a_limit_beyond_the_air_is_named():
    saturated = AMMONIA | {"ambient": AMMONIA["ambient"] | {"relative_humidity": 1}}
    assert "Dry the air" in run_pipe(**saturated, sizing={"goal": "dry"}).summary
    assert "Raise the limit" in run_pipe(**PLAIN, sizing={"goal": "touch", "surface_temperature": 20}).summary


def test_a_layer_past_its_service_limit_is_named():
    hot = with_thickness(PLAIN, 0.05, name="Foam", max_temperature=80)
    assert "Foam reaches 120" in run_pipe(**hot, sizing={"goal": "touch"}).summary


def test_a_bright_jacket_is_named_and_painting_it_works():
    goal = {"goal": "touch", "surface_temperature": 32, "sizes": [0.05]}
    bright, painted = (PLAIN | {"ambient": {"temperature": 20, "emittance": e}} for e in (0.05, 0.9))
    assert "painted" in run_pipe(**bright, sizing=goal).summary
    assert run_pipe(**painted, sizing=goal).sizing.met_as_given


def test_the_thickness_that_it_would_take_is_given():
    # 100 K / (d / 0.04 + 0.1) = 5 W/m² needs 796 mm.
    assert (
        "thickness of 800\u00a0mm"
        in run_equipment(**WALL, sizing={"goal": "heat_flux", "heat_flux": 5}).summary
    )


@pytest.mark.parametrize("system", ["si", "ip"])
@pytest.mark.parametrize("seed", range(12))
def test_the_size_and_the_least_thickness_meet_the_limits_as_shown(seed, system):
    rng = random.Random(seed)
    is_cold, is_pipe = seed % 2, seed % 3
    item = {
        "temperature": rng.uniform(-60, 0) if is_cold else rng.uniform(150, 500),
        "insulation": [{"thickness": 0.05, "conductivity": rng.uniform(0.025, 0.06)}],
        "ambient": {"temperature": 25, "emittance": rng.choice([0.1, 0.9]), "relative_humidity": 0.7},
    }
    flux = rng.uniform(15, 40) if is_cold else rng.uniform(60, 200)
    goal = {"goal": "dry" if is_cold else "touch", "also": {"heat_flux": flux}}
    goal["series"] = "inch" if system == "ip" else "metric"
    if is_pipe:
        item["nominal_size"] = rng.choice(["NPS 1", "NPS 4", "NPS 12", "NPS 24", "Copper 2"])
        item = with_thickness(item, 0.05, nominal=is_pipe == 1)
    else:
        item["shape"] = {"kind": "tank", "diameter": 2, "length": 3}
    run = run_pipe if is_pipe else run_equipment
    with unit_system(system):
        choice = run(**item, sizing=goal).sizing
        least = re.search(r"is (.+)\.", choice.least)[1]
        size = units.THICKNESS.show(choice.thickness)
    assert math.isclose(sum(choice.sections), choice.thickness)
    real = with_thickness(item, least, **({"nominal": False} if is_pipe else {}))
    for followed in (with_thickness(item, size), real):
        assert run(**followed, sizing=goal).sizing.met_as_given


def test_each_of_several_limits_has_a_sentence():
    # 100 K / (d / 0.04 + 0.1) is 38.5 W/m² at 100 mm, 42.6 at 90 mm and 74.1 at the 50 mm entered.
    goal = {"goal": "touch", "surface_temperature": 30, "also": {"heat_flux": 40}}
    assert run_equipment(**WALL, sizing=goal).summary.replace("\u00a0", " ") == (
        "100 mm keeps the surface at or below 30.0 °C. 100 mm keeps the heat flux within 40.0 W/m². "
        "The 50 mm entered does not keep the heat flux within 40.0 W/m²: it gives 74.1 W/m²."
    )
