import numpy as np
import pytest
from scipy.signal import fftconvolve

from calc.engine.climate.climate import Climate
from calc.engine.climate.epw import read_epw
from calc.engine.climate.places import places
from calc.engine.climate.synthetic import synthetic_year
from calc.engine.climate.weather import Weather
from calc.engine.core import units
from calc.engine.core.reading import read
from calc.engine.transient.design_day import DesignDayInput, design_day
from calc.engine.transient.dynamic_assembly import DynamicAssemblyInput, dynamic_assembly_of
from calc.engine.transient.hourly import WallYears, single_year
from calc.engine.transient.options import Facing, Setback
from calc.engine.transient.year import Outside, Year, angles_of, inside_day
from tests.calc.engine.transient.walls import CONCRETE, WOOL, Modes, solid, wall
from tests.support import assembly, codes, refusal, sample

CHICAGO = places()["chicago-il-united-states"]
ROOM = np.full(8760, 20.0)


def year_of(subject, weather, facing=None, climate=CHICAGO, standard="iso6946"):
    inputs = WallYears(
        walls=(DynamicAssemblyInput(subject, standard),),
        facings=(facing,),
        inside=(20.0,) * 24,
        climate=climate,
        weather=weather,
        synthetic=False,
    )
    return single_year(inputs)


def still(temperature=0.0, **hours):
    arrays = {name: np.full(8760, value) for name, value in {"temperature": temperature, **hours}.items()}
    return Weather(latitude=45, longitude=0, utc_offset_h=0, **arrays)


@pytest.mark.parametrize("layers", [[WOOL, CONCRETE], [solid(2.5, 1.5, 1800)]])
def test_a_year_with_setback_agrees_with_finite_elements_run_in_from_earlier_years(layers):
    outside = synthetic_year(CHICAGO).temperature + np.random.default_rng(1).normal(0, 3, 8760)
    inside = np.tile(inside_day(20, Setback()), 365)
    _, y, z = Modes(layers).factors(3 * 8760)
    expected = (fftconvolve(np.tile(inside, 3), z) - fftconvolve(np.tile(outside, 3), y))[2 * 8760 : 3 * 8760]
    flow = Outside(outside).heat_flow(dynamic_assembly_of(wall(*layers)), inside)
    assert np.abs(flow.loss - expected).max() < 1e-5
    assert np.abs(flow.surface_temperature - (inside - 0.13 * expected)).max() < 1e-5


def test_a_setback_covers_the_hours_that_end_within_it():
    assert list(inside_day(20, Setback(15, 22, 6))) == [15] * 6 + [20] * 16 + [15] * 2
    assert refusal(Setback, 15, 6, 6).field == "end"


def test_sol_air_temperature_by_hand():
    black = units.STEFAN_BOLTZMANN * 273.15**4
    weather = still(global_horizontal=100.0, direct_normal=0.0, diffuse_horizontal=100.0, infrared=black - 50)
    year, subject = Year(weather), dynamic_assembly_of(wall(WOOL))

    def at_midnight(slope):
        return year.heat_flow(
            subject, Facing(slope=slope, absorptance=0.5, ground_reflectance=0.2), ROOM
        ).sol_air[0]

    assert at_midnight(0) == pytest.approx(0.04 * (0.5 * 100 - 0.9 * 50))
    assert at_midnight(90) == pytest.approx(0.04 * (0.5 * (50 + 10) - 0.9 * 25))
    assert at_midnight(180) == pytest.approx(0.04 * 0.5 * 20)


def test_the_skys_radiation_is_estimated_as_in_the_energyplus_example():
    # Clear, 20 °C and a dew point of 10 °C: an emittance of 0.815.
    deficit = Year(still(20.0, relative_humidity=0.525, sky_cover=0.0)).sky_deficit[0]
    assert 1 - deficit / (units.STEFAN_BOLTZMANN * 293.15**4) == pytest.approx(0.815, abs=5e-4)
    assert "sky_estimated" in codes(year_of(wall(WOOL), still(global_horizontal=0.0), Facing()))


def test_ventilated_cladding_takes_the_sun_with_the_film_of_the_open_air():
    year = Year(synthetic_year(CHICAGO))
    clad = assembly(solid(0.02, 0.13, 500), {"thickness": 0.025, "air": {"ventilation": "well"}}, WOOL)
    behind, bare = (
        year.heat_flow(dynamic_assembly_of(a), Facing(), ROOM).sol_air for a in (clad, assembly(WOOL))
    )
    assert behind == pytest.approx(bare)
    assert "ventilated_cladding" in codes(year_of(clad, year.weather, Facing()))


def test_a_floor_on_the_ground_has_no_sun_and_says_what_was_assumed():
    weather = synthetic_year(CHICAGO)
    result = year_of(assembly(CONCRETE, kind="floor", exposure="ground"), weather, Facing())
    assert result.sol_air_temperature == tuple(weather.temperature)
    assert "not_outdoors" in codes(result)


@pytest.mark.parametrize(
    ("fields", "latitude", "angles"),
    [
        ({}, 42, (90, 180)),
        ({}, -34, (90, 0)),
        ({"kind": "roof", "slope": 30}, 42, (30, 180)),
        ({"kind": "floor"}, 1, (180, 180)),
    ],
)
def test_the_default_facing(fields, latitude, angles):
    assert angles_of(dynamic_assembly_of(assembly(WOOL, **fields)), Facing(), latitude) == angles


def test_totals_and_peaks_fall_in_their_own_month():
    weather = still(20.0)
    weather.temperature[31 * 24 - 1], weather.temperature[31 * 24] = 0, 30
    (case,) = year_of(wall({"resistance": 0.83}), weather).cases
    assert (case.peak_loss.month, case.peak_loss.day, case.peak_loss.hour) == (1, 31, 24)
    assert (case.peak_gain.month, case.peak_gain.day, case.peak_gain.hour) == (2, 1, 1)
    assert case.monthly_loss_kwh_per_m2[:2] + case.monthly_gain_kwh_per_m2[:2] == pytest.approx(
        (0.02, 0, 0, 0.01)
    )
    assert year_of(wall(CONCRETE), still()).cases[0].peak_gain is None


@pytest.mark.parametrize(
    ("name", "hours", "mean"),
    [
        *(("chicago-tmy3", 8760, 9.99), ("miami-tmy3", 8760, 24.51), ("bologna-tmyx", 8760, 14.45)),
        *(("sydney-iwec", 8760, 17.85), ("tehran-itmy", 8760, 17.27), ("boulder-2012-leap-year", 8784, 9.65)),
        *(("campinas-inmet-latin1", 8760, 22.04), ("aachen-2022-missing-values", 8760, 11.622)),
    ],
)
def test_every_sample_weather_file_runs(name, hours, mean):
    climate, weather = read_epw(sample(f"epw/{name}.epw").read_bytes())
    u_value = 1 / (0.17 + 2.5 + 0.2 / 1.8)
    shaded, sunny = (year_of(wall(WOOL, CONCRETE), weather, facing, climate) for facing in (None, Facing()))
    # Over a whole year mass stores nothing. The means are given to 0.005 K; Aachen's omits 5 absurd hours.
    assert shaded.net_loss_kwh_per_m2 == pytest.approx(u_value * (20 - mean) * hours / 1000, abs=0.017)
    (case,) = sunny.cases
    assert case.net_loss_kwh_per_m2 == pytest.approx(case.steady.net_loss_kwh_per_m2)
    assert case.peak_gain.flux < case.steady.peak_gain.flux < 25
    assert len(sunny.heat_loss) == hours
    assert ("sun_inconsistent" in codes(sunny)) == name.startswith("campinas")


def chicago_day(subject, **options):
    climate = read(
        Climate, {"latitude": 42, "cooling_design_temperature": "91 F", "cooling_daily_range": "19.6 F"}
    )
    return design_day(DesignDayInput(subject, climate=climate, **options))


def test_the_design_day_of_chicago():
    # t = 91 − 19.6 × the share in the ASHRAE load manual's table.
    result = chicago_day(wall(CONCRETE), sun=False)
    air = np.array([units.TEMPERATURE.from_si(hour.air_temperature, "°F") for hour in result.hours])
    assert air[[0, 4, 8, 11, 14, 17]] == pytest.approx([73.948, 71.4, 77.084, 86.492, 91, 86.884], abs=1e-6)
    assert air.mean() == pytest.approx(79.96683, abs=1e-5)
    assert result.mean_gain == pytest.approx(((79.96683 - 32) / 1.8 - 24) / (0.17 + 0.2 / 1.8), abs=1e-4)
    assert result.steady_peak_hour == 15 < result.peak_hour


def test_the_design_days_sun_rises_in_the_east():
    east, west = (chicago_day(wall(WOOL), facing=Facing(azimuth=azimuth)) for azimuth in (90, 270))
    assert east.steady_peak_hour < 12 < west.steady_peak_hour
    assert east.hours[7].irradiance == pytest.approx(west.hours[15].irradiance)


def test_the_design_day_has_the_films_of_summer():
    # ASHRAE's outer conductance is 4 in summer and 6 in winter; under a roof it is 1.08, against 1.63.
    btu = units.U_VALUE.to_si(1, units.U_VALUE.ip)
    hours = chicago_day(assembly(CONCRETE, kind="roof"), standard="ashrae").hours
    noon, outer, inner = hours[11], 1 / (4 * btu), 1 / (1.08 * btu)
    rise = outer * (0.6 * noon.irradiance - 0.9 * 63)
    assert noon.sol_air_temperature - noon.air_temperature == pytest.approx(rise)
    steady = (noon.sol_air_temperature - 24) / (outer + 0.2 / 1.8 + inner)
    assert noon.steady_gain == pytest.approx(steady, rel=0.005)


@pytest.mark.parametrize(
    ("kind", "fill"), [("wall", WOOL), ("roof", {"thickness": 0.09, "air": {"emittances": [0.9, 0.05]}})]
)
def test_steel_framing_moved_into_summer_has_the_u_of_its_own_section(kind, fill):
    studs = {"profile": "c", "width": 0.041, "spacing": 0.4, "metal_thickness": 0.001, "conductivity": 50}
    layers = solid(0.013, 0.16, 800), fill | {"framing": studs}, solid(0.013, 0.16, 800)
    winter, summer = (
        dynamic_assembly_of(assembly(*layers, kind=kind, season=season), "ashrae", None, "numeric_2d")
        for season in ("winter", "summer")
    )
    assert winter.in_summer().u_value == pytest.approx(summer.u_value, rel=0.005)


def test_a_loft_marked_unheated_keeps_the_sun_on_its_roof():
    loft = {"air": {"space": "loft_felt"}}
    under_tiles, bare = (
        chicago_day(assembly(*layers, kind="ceiling", exposure="unheated"))
        for layers in ((loft, WOOL), (WOOL,))
    )
    noon = under_tiles.hours[11]
    assert noon.sol_air_temperature - noon.air_temperature == pytest.approx(
        0.04 * (0.6 * noon.irradiance - 0.9 * 63)
    )
    assert bare.hours[11].sol_air_temperature == noon.air_temperature
    assert "not_outdoors" in codes(bare) - codes(under_tiles)


def test_the_design_day_names_what_the_climate_lacks():
    problem = refusal(design_day, DesignDayInput(wall(WOOL), climate=Climate(cooling_design_temperature=30)))
    assert problem.field == "climate.cooling_daily_range"


@pytest.mark.parametrize(
    ("given", "warned"), [({}, True), ({"wind_speed": 3}, False), ({"season": "summer"}, False)]
)
def test_a_year_under_the_winter_film_of_ashrae_says_that_it_understates_the_sun(given, warned):
    year = year_of(assembly(WOOL, **given), synthetic_year(CHICAGO), Facing(), standard="ashrae")
    assert ("winter_film" in codes(year)) == warned
