"""ASHRAE Handbook, 1981 Fundamentals, chapter 23."""

import math
from itertools import product
from pathlib import Path

import numpy as np
import pytest

from calc.engine.core.reading import read
from calc.engine.core.tables import read_table
from calc.engine.core.units.symbols import BTU, INCH
from calc.engine.equipment.schedule import PipeScheduleInput, pipe_schedule
from calc.engine.equipment.sizes import DIAMETERS, NOMINAL_THICKNESSES, real_thickness
from tests.calc.engine.equipment.support import film, ip, layer, mean_temperatures, run_equipment, run_pipe
from tests.support import fahrenheit, refusal
from tests.validation import FITTED, LOOKED_UP, agrees

DATA = Path(__file__).parent / "data"
TABLE_11, TABLE_12 = read_table(DATA / "table_11.csv"), read_table(DATA / "table_12.csv")
FLUX, FILM = "Btu/(h·ft²)", "Btu/(h·ft²·°F)"
RISES = range(50, 901, 50)
STEEL_AIR = {"temperature": "80 F", "emittance": 0.97}  # the emittance that fits Table 11


def named(prefix, size):
    whole, _, decimals = size.partition(".")
    part = {"": "", "25": "1/4", "375": "3/8", "5": "1/2", "625": "5/8", "75": "3/4"}[decimals]
    return f"{prefix} " + "-".join(text for text in (whole, part) if text not in ("", "0"))


def test_example_7_a_year_of_bare_steam_pipe():
    line = {
        "nominal_size": "NPS 2",
        "steam_gauge_pressure": "10 psig",
        "length": "165 ft",
        "hours_per_year": 4000,
    }
    result = pipe_schedule(read(PipeScheduleInput, {"lines": [line | {"ambient": STEEL_AIR}]}))
    steam, heat = fahrenheit(result.lines[0].surface_temperature), result.bare.heat_kwh * 3.6 / BTU
    agrees("ASHRAE 1981, Example 7: steam at 10 psig", "°F", 239.4, steam, abs=0.05)
    agrees("ASHRAE 1981, Example 7: a year of bare pipe", "million Btu", 171, heat, rel=0.01, basis=FITTED)
    assert result.insulated == result.bare


def test_example_7_with_the_coefficient_looked_up_in_table_11():
    row = next(row for row in TABLE_11 if row["size"] == "2")
    coefficient = np.interp(239.4 - 80, RISES, [float(row[str(rise)]) for rise in RISES])
    line = {
        "outer_diameter": f"{float(row['ft2_per_ft']) / math.pi} ft",
        "temperature": "239.4 F",
        "length": "165 ft",
        "hours_per_year": 4000,
        "ambient": film(coefficient, 80),
    }
    result = pipe_schedule(read(PipeScheduleInput, {"lines": [line]}))
    assert result.bare.heat_kwh * 3.6 / BTU == pytest.approx(171.0861, rel=1e-5)


def test_example_8_boiler_wall():
    block = {100: 0.32, 200: 0.37, 300: 0.42, 500: 0.52, 700: 0.62, 900: 0.74}
    cement = {100: 0.75, 200: 0.80, 300: 0.85, 500: 0.95}
    layers = [layer(4.5, block), layer(0.5, cement)]
    result = run_equipment(
        shape={"kind": "flat"}, temperature="1100 F", insulation=layers, ambient=film(1 / 0.56, 80)
    )
    agrees("ASHRAE 1981, Example 8: boiler wall", FLUX, 117.4, ip(result.heat_flux, "HEAT_FLUX"), abs=0.2)
    assert ip(result.heat_flux, "HEAT_FLUX") == pytest.approx(117.3458, rel=1e-4)  # iterated independently
    means = mean_temperatures(result.faces[0].layers)
    agrees("ASHRAE 1981, Example 8: mean temperatures", "°F", [660, 183], means, abs=1)


def test_example_9_with_its_last_conductivities():
    layers = [layer(3.02, 0.72), layer(2.08, 0.46)]
    result = run_pipe(
        outer_diameter="6.62 in", temperature="1200 F", insulation=layers, ambient=film(1 / 0.59, 80)
    )
    assert ip(result.heat_flux, "HEAT_FLUX") == pytest.approx(83.84746, rel=1e-4)
    assert ip(result.heat_flow, "LINEAR_HEAT_FLOW") == pytest.approx(369.2194, rel=1e-4)
    assert [fahrenheit(one.outer_temperature) for one in result.layers] == pytest.approx(
        [565.014, 129.470], rel=1e-4
    )


def test_example_9_from_nominal_sizes_and_curves():
    silica, silicate = (
        {500: 0.64, 700: 0.68, 900: 0.72},
        {100: 0.38, 200: 0.41, 300: 0.44, 500: 0.52, 700: 0.62},
    )
    layers = [layer(3, silica, nominal=True), layer(2, silicate, nominal=True)]
    result = run_pipe(
        nominal_size="NPS 6", temperature="1200 F", insulation=layers, ambient=film(1 / 0.59, 80)
    )
    assert [one.thickness / INCH for one in result.layers] == pytest.approx([3.02, 2.08])
    agrees("ASHRAE 1981, Example 9: two-layer pipe", FLUX, 83.8, ip(result.heat_flux, "HEAT_FLUX"), abs=0.5)
    agrees(
        "ASHRAE 1981, Example 9: mean temperatures", "°F", [883, 347], mean_temperatures(result.layers), abs=2
    )


def test_table_11_bare_steel_pipe():
    printed, found = [], []
    for row, rise in product(TABLE_11[:-3], RISES):
        result = run_pipe(
            nominal_size=named("NPS", row["size"]), temperature=f"{80 + rise} F", ambient=STEEL_AIR
        )
        printed.append(row[str(rise)])
        found.append(ip(result.film_coefficient, "U_VALUE"))
        assert not result.warnings
        # The 18 in row is misprinted 4.717 for 4.712.
        assert math.pi * ip(result.outer_diameter, "LENGTH") == pytest.approx(
            float(row["ft2_per_ft"]), abs=0.005
        )
    agrees("ASHRAE 1981, Table 11: bare steel pipe", FILM, printed, found, rel=0.015, basis=FITTED)


def test_table_11_flat_surfaces():
    printed = [row[str(rise)] for row, rise in product(TABLE_11[-3:], RISES)]
    found = []
    for facing, rise in product(["sideways", "up", "down"], RISES):
        result = run_equipment(
            shape={"kind": "flat", "facing": facing}, temperature=f"{80 + rise} F", ambient=STEEL_AIR
        )
        found.append(ip(result.heat_flux, "HEAT_FLUX") / rise)
    agrees("ASHRAE 1981, Table 11: flat surfaces", FILM, printed, found, rel=0.015, basis=FITTED)


def test_table_12_bare_copper_tube():
    printed, found, air = [], [], {"temperature": "70 F", "emittance": 0.45}
    for row, tube in product(TABLE_12, range(120, 331, 30)):
        result = run_pipe(nominal_size=named("Copper", row["size"]), temperature=f"{tube} F", ambient=air)
        printed.append(row[str(tube)])
        found.append(ip(result.heat_flow, "LINEAR_HEAT_FLOW"))
    agrees(
        "ASHRAE 1981, Table 12: bare copper tube", "Btu/(h·ft)", printed, found, abs=1, rel=0.02, basis=FITTED
    )


def test_table_13_area_of_copper_tube():
    sizes = ["0.5", "0.75", "1", "1.25", "1.5", "2", "2.5", "3", "3.5", "4", "5", "6", "8"]
    printed = [0.164, 0.229, 0.295, 0.360, 0.426, 0.556, 0.687, 0.818, 0.949, 1.080, 1.342, 1.604, 2.128]
    found = [math.pi * ip(DIAMETERS[named("Copper", size)], "LENGTH") for size in sizes]
    agrees("ASHRAE 1981, Table 13: area of copper tube", "ft²/ft", printed, found, abs=0.001, basis=LOOKED_UP)


@pytest.mark.parametrize(
    ("size", "nominal", "wall"),
    [
        ("NPS 1/2", 2.5, 2.88),
        ("DN 50", 1, 1.04),
        ("NPS 1-1/4", 1.5, 1.66),
        ("Copper 1-1/4", 1.5, 1.56),
        ("NPS 30", 4, 3.96),
    ],
)
def test_tables_15_and_16(size, nominal, wall):
    assert real_thickness(DIAMETERS[size], nominal * INCH) / INCH == pytest.approx(wall)


@pytest.mark.parametrize("size", ["NPS 1/2", "NPS 3", "NPS 6", "Copper 1", "Copper 6"])
def test_one_nominal_section_fits_over_another(size):
    for nominal in NOMINAL_THICKNESSES:
        outside = DIAMETERS[size] + 2 * real_thickness(DIAMETERS[size], nominal)
        assert real_thickness(outside, 2 * INCH) == pytest.approx(2 * INCH, abs=0.4 * INCH)


def test_a_nominal_size_that_is_not_made_is_refused():
    given = {"temperature": 90, "ambient": {"temperature": 20}, "insulation": [layer(1, 0.3, nominal=True)]}
    assert refusal(run_pipe, nominal_size="NPS 8", **given).field == "insulation.0.thickness"
    assert refusal(run_pipe, outer_diameter=0.18, **given).field == "insulation.0.nominal"
