from dataclasses import replace
from itertools import islice, product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import nnls

from calc.engine.climate.calculators import EXAMPLE_CLIMATE
from calc.engine.climate.climate import Climate
from calc.engine.climate.places import places
from calc.engine.core.reading import read
from calc.engine.moisture.air import months_of
from calc.engine.moisture.glaser.annual import AnnualInput, annual_condensation, annual_verdict
from calc.engine.moisture.glaser.diffusion import advance
from calc.engine.moisture.glaser.grid import TRACE, grids_of
from calc.engine.moisture.glaser.year import ACCUMULATES, DRIES_OUT, DRY, repeated_years, year_of
from calc.engine.moisture.options import Indoor
from calc.engine.physics.psychrometrics import saturation_pressure
from calc.engine.steady.stack import stack_of
from tests.calc.engine.moisture.support import (
    COOLED,
    DAY,
    FOIL,
    TIMBER_WALL,
    TROPICS,
    WOOL,
    from_library,
    over_year,
)
from tests.support import assembly, codes, refusal
from tests.validation import agrees

sheets = st.fixed_dictionaries({"sd": st.sampled_from([0.1, 2, 10, 100])})
solids = st.fixed_dictionaries(
    {
        "thickness": st.sampled_from([0.012, 0.05, 0.15]),
        "conductivity": st.sampled_from([0.035, 0.13, 1.0]),
        "mu": st.sampled_from([1, 10, 100]),
    }
)
walls = st.tuples(
    st.lists(sheets | solids, min_size=1, max_size=3), st.lists(sheets | solids, max_size=3)
).map(lambda sides: [*sides[0], WOOL, *sides[1]])
sites = st.sampled_from(
    ["oslo-norway", "yellowknife-nt-canada", "dunedin-new-zealand", "shanghai-china"]
).map(places().get)
rooms = st.sampled_from([Indoor(), Indoor(humidity_class=4), Indoor(temperature=4, relative_humidity=0.8)])


def grid_of(layers, climate, indoor):
    return grids_of(stack_of(assembly(*layers)), months_of(climate, indoor))[0]


def over_ice(climate):
    """Restate humidities that a case gives relative to ice."""
    t = np.array(climate["temperature"], dtype=float)
    ratio = saturation_pressure(t) / saturation_pressure(t, ice=False)
    return climate | {"relative_humidity": (ratio * climate["relative_humidity"]).tolist()}


def test_timber_wall_month_by_month():
    # Worked by hand for its one plane, in g/m².
    expected = [205.1, 272.7, 288.5, 212.9, 37.1, 0, 0, 0, 0, 0, 40.3, 123.4]
    result = over_year(*TIMBER_WALL, climate=over_ice(EXAMPLE_CLIMATE))
    assert [1000 * month.stored for month in result.months] == pytest.approx(expected, abs=0.05)
    assert (result.verdict, result.peak, result.growth) == ("dries_out", pytest.approx(0.2885, abs=5e-5), 0)
    assert "in March, and is gone in June" in result.summary


def test_flat_roof_of_iso_13788_annex_c():
    # Its inputs, and the results that the independent solver of Cenn0/FirstBlick publishes for them.
    outside = [-1, 0, 4, 9, 14, 18, 19, 19, 15, 10, 5, 1]
    humidity = np.array([85, 84, 78, 72, 68, 69, 73, 75, 79, 83, 88, 88]) / 100
    periods = months_of(
        read(Climate, over_ice({"temperature": outside, "relative_humidity": humidity})), Indoor()
    )
    indoors = np.array([39, 40, 44, 49, 54, 58, 59, 59, 55, 50, 45, 41]) / 100
    layers = [
        {"resistance": 0.05, "sd": 5000},
        {"resistance": 3, "sd": 15},
        {"sd": 1000},
        {"resistance": 0.075, "sd": 0.12},
    ]

    def year(humidity):
        air = replace(periods, inside_pressure=humidity * saturation_pressure(periods.inside_temperature))
        return year_of(grids_of(stack_of(assembly(*layers, kind="roof")), air)[0])

    normal, high = year(indoors), year(indoors + 0.1)
    assert normal.grade == DRIES_OUT
    assert (high.grade, high.first) == (ACCUMULATES, 9)
    case = "ISO 13788, Annex C: condensation inside a flat roof"
    agrees(f"{case}, at its peak", "g/m²", 0.567, 1000 * max(normal.stored), abs=0.0005)
    agrees(f"{case}, yearly growth over a humid room", "g/m²", 0.930, 1000 * high.growth, abs=0.0005)


def test_water_that_moves_to_and_fro_between_two_foils_accumulates():
    # Each face dries in its season, yet the two together gain every year.
    foil, green_bay = {"sd": 100}, places()["green-bay-wi-united-states"]
    result = over_year(foil, WOOL, foil, climate=green_bay, indoor={"humidity_class": 4})
    assert grid_of([foil, WOOL, foil], green_bay, Indoor(humidity_class=4)).endless_growth == 0
    assert result.verdict == "accumulates"


def test_a_store_dries_to_zero_and_no_further():
    drying = 2e-10 * 2 * 500 * 30 * DAY
    outcome = advance([0, 1, 2], [1000, 1500, 1000], {1: drying / 5}, 30 * DAY)
    assert outcome.water == {}
    assert outcome.vapour_out - outcome.vapour_in == pytest.approx(drying / 5)


def test_inward_drive_is_found():
    result = over_year(WOOL, FOIL, climate=TROPICS, indoor=COOLED)
    assert (result.verdict, result.zones[0].layers) == ("accumulates", (0, 1))
    assert result.summary.startswith("Vapour driven in from outside")
    assert over_year(FOIL, WOOL, climate=TROPICS, indoor=COOLED).verdict == "dry"


def test_the_southern_winter():
    result = over_year(*TIMBER_WALL[:2], climate=places()["dunedin-new-zealand"], indoor={})
    assert result.month in (6, 7, 8)


@pytest.mark.parametrize(
    ("indoor", "outside", "temperature", "pressure"),
    [
        (Indoor(), -15, 20, 0.35 * 2337),
        (Indoor(occupancy="high"), 5, 20, 0.55 * 2337),
        (Indoor(), 15, 22.5, 0.60 * 2724),
        (Indoor(), 30, 25, 0.65 * 3166),
        (Indoor(humidity_class=3), 10, 20, 0.5 * 1227.3 + 455),
        (Indoor(humidity_class=5, temperature=28), -10, 28, 0.5 * 285.6 + 1360),  # outside, over water
        (Indoor(humidity_class=1), 40, 20, 2337),  # never past saturation
        (Indoor(relative_humidity=0.4, temperature=10), 0, 10, 0.4 * 1227.3),
    ],
)
def test_indoor_air(indoor, outside, temperature, pressure):
    request = {
        "assembly": {"layers": [WOOL]},
        "climate": {"temperature": [outside] * 12, "relative_humidity": [0.5] * 12},
    }
    periods = months_of(read(AnnualInput, request).climate, indoor)
    assert periods.inside_temperature[0] == temperature
    assert periods.inside_pressure[0] == pytest.approx(pressure, abs=0.5)


def test_a_roof_is_warned_if_the_night_sky_turns_its_verdict():
    roof = [{"sd": 100}, WOOL, {"sd": 100}]
    plain, cooled = (over_year(*roof, kind="roof", sky_cooling=on) for on in (False, True))
    assert (plain.verdict, cooled.verdict) == ("dries_out", "accumulates")
    assert "sky_cooling" in codes(plain) - codes(cooled)


@pytest.mark.parametrize(
    ("kind", "exposure"), [("roof", "outdoor"), ("roof", "unheated"), ("ceiling", "unheated")]
)
def test_a_loft_is_under_the_night_sky_however_it_is_marked(kind, exposure):
    layers = [{"air": {"space": "loft_felt"}}, {"sd": 100}, WOOL, {"sd": 100}]
    loft = {"kind": kind, "exposure": exposure, "layers": layers}
    plain, cooled = (over_year(assembly=loft, sky_cooling=on) for on in (False, True))
    assert cooled.months[0].outside_temperature == pytest.approx(EXAMPLE_CLIMATE["temperature"][0] - 2)
    assert "sky_cooling" in codes(plain)
    assert any("The roof above it is not checked" in notice.message for notice in plain.warnings)


def test_an_inverted_roof_is_warned_of_the_rain_on_its_deck():
    boards = WOOL | {"inverted_roof": {"rainfall_mm_per_day": 3}}
    assert "inverted_roof" in codes(over_year(boards, FOIL, kind="roof"))


def test_what_is_missing_is_named():
    bare = {"thickness": 0.1, "conductivity": 1}
    assert (over_year(bare, WOOL).verdict, over_year(bare, WOOL).missing_layers) == (None, (0,))
    assert refusal(annual_verdict, assembly(bare), places()["oslo-norway"], Indoor()).code == "no_vapour_data"
    assert refusal(over_year, WOOL, climate={"temperature": [5] * 12}).field == "climate.relative_humidity"
    assert refusal(over_year, WOOL, indoor={"humidity_class": 2, "relative_humidity": 0.5}).code == "conflict"


@settings(max_examples=60)
@given(walls, sites, rooms)
def test_water_is_conserved(layers, climate, indoor):
    result = annual_condensation(AnnualInput(assembly(*layers), climate, indoor))
    for index, month in enumerate(result.months):
        before = 0 if index + 1 == result.first_month else result.months[index - 1].stored
        # A year counts as periodic if it gains no more than a trace.
        slack = TRACE if result.verdict == "dries_out" else 1e-9
        assert month.stored - before == pytest.approx(month.vapour_in - month.vapour_out, abs=slack)
        assert month.stored == pytest.approx(sum(zone.stored[index] for zone in result.zones))
        assert all(zone.stored[index] >= 0 for zone in result.zones)


@settings(max_examples=60)
@given(walls, sites, rooms, st.integers(0, 11))
def test_the_verdict_does_not_depend_on_the_starting_month(layers, climate, indoor, first):
    grid = grid_of(layers, climate, indoor)
    year = year_of(grid)
    *_, last = islice(repeated_years(grid, first), 10)
    growth = sum(outcome.vapour_in - outcome.vapour_out for outcome in last)
    stored = [sum(outcome.water.values()) for outcome in last]
    assert year.grade == (ACCUMULATES if growth > TRACE else DRIES_OUT if max(stored) > TRACE else DRY)
    if year.grade == DRIES_OUT:
        assert year.stored == pytest.approx(stored, abs=1e-6)

    turned = replace(
        grid.periods, **{name: np.roll(table, first) for name, table in vars(grid.periods).items()}
    )
    again = year_of(grids_of(grid.stack, turned)[0])
    assert (again.grade, again.growth) == (year.grade, pytest.approx(year.growth))
    assert again.stored == pytest.approx(np.roll(year.stored, first))


def test_growth_is_what_later_years_add():
    grid = grid_of([FOIL, WOOL, {"sd": 2}], places()["oslo-norway"], Indoor(humidity_class=4))
    *_, fifth = islice(repeated_years(grid, 0), 5)
    assert year_of(grid).growth == pytest.approx(
        sum(outcome.vapour_in - outcome.vapour_out for outcome in fifth)
    )


def test_several_planes_match_small_implicit_steps():
    """Each step is solved as a complementarity problem, with no hull and no events."""
    layers = [{"sd": 3}, WOOL, {"sd": 2}, WOOL | {"mu": 5}, {"sd": 0.5}]
    grid = grid_of(layers, places()["oslo-norway"], Indoor(humidity_class=4))
    links = 2e-10 / np.diff(grid.sd)
    conductance = np.diag(links[:-1] + links[1:]) - np.diag(links[1:-1], 1) - np.diag(links[1:-1], -1)
    root = np.linalg.cholesky(conductance)
    water, totals = np.zeros(len(conductance)), []
    for month in (*range(8, 12), *range(8)):
        step = grid.periods.seconds[month] / 200
        gain = np.diff(links * np.diff(grid.saturation_limits[month]))  # if every node were saturated
        for _ in range(200):
            deficit = nnls(root.T, -np.linalg.solve(root, gain + water / step))[0]
            water = water + step * (gain + conductance @ deficit)
        totals.append(water.sum())
    year = next(repeated_years(grid, 8))
    assert max(len(outcome.water) for outcome in year) > 1
    assert [sum(outcome.water.values()) for outcome in year] == pytest.approx(np.roll(totals, 8), abs=1e-4)


@settings(max_examples=25)
@given(st.lists(solids, min_size=2, max_size=4), sites, rooms)
def test_no_choice_of_mu_within_the_ranges_is_worse(layers, climate, indoor):
    order = ["dry", "dries_out", "accumulates"].index
    ranged = [
        {"thickness": a["thickness"]}
        | from_library("a", conductivity=a["conductivity"], mu=4 * a["mu"], mu_wet=a["mu"])
        for a in layers
    ]
    corners = product(*([a, a | {"mu": 4 * a["mu"]}] for a in layers))
    worst = max((annual_verdict(assembly(*corner), climate, indoor) for corner in corners), key=order)
    assert annual_verdict(assembly(*ranged), climate, indoor) == worst
