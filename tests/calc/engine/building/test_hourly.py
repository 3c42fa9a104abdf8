import numpy as np
import pytest

from calc.engine.building.analysis import analyse_building
from calc.engine.building.hourly import BuildingYear, year_flows, year_result
from calc.engine.climate.places import places
from calc.engine.climate.synthetic import synthetic_year
from calc.engine.climate.weather import Weather
from tests.calc.engine.building.support import declared, request
from tests.support import codes

CONCRETE = {"thickness": 0.2, "conductivity": 1.8, "density": 2400, "specific_heat": 1000}
NO_GAINS = {"internal_gains": 0}


def run(building, weather):
    inputs = BuildingYear(building, weather, False)
    flows = year_flows(inputs, lambda share: None)
    return flows, year_result(inputs, flows)


def daily_wave(mean, swing):
    air = mean + swing * np.sin(2 * np.pi * np.arange(8760) / 24)
    return Weather(latitude=50, longitude=0, utc_offset_h=0, temperature=air)


def test_in_steady_weather_every_hour_needs_the_steady_loss():
    building = request(
        {"area": 100, "assembly": "wall"},
        {"kind": "floor", "area": 100, "u_value": 1 / 0.27, "beyond": "Slab"},
        assemblies={"wall": {"layers": [CONCRETE]}},
        foundations=[{"type": "slab", "name": "Slab", "perimeter": 50, "wall_thickness": 0.5}],
        occupancy=NO_GAINS,
    )
    _, result = run(building, daily_wave(0, 0))
    watts = 20 * (355.7 + 73.16)  # the concrete wall of ISO 13786, and the slab of Macquette
    assert (result.peak_load, result.heating_energy) == pytest.approx((watts, watts * 8.76), rel=2e-4)


def test_a_heavy_wall_damps_the_day_as_iso_13786_says():
    building = request({"area": 1, "assembly": "wall"}, assemblies={"wall": {"layers": [CONCRETE]}})
    flows, _ = run(building, daily_wave(0, 5))
    # Annex D.1 gives a periodic transmittance of 1.83. Hourly sampling clips the peaks by up to 1.5 %.
    assert np.ptp(flows.losses["Walls"]) / 10 == pytest.approx(1.83, rel=0.02)


# A perfect store leaves the mean difference, 2 K. With none it is the mean of max(2 − 6 sin ωt, 0).
@pytest.mark.parametrize(("floor_area", "kelvin"), [(1e6, 2.0), (0.001, 3.017)])
def test_the_rooms_store_the_days_surplus_for_the_night(floor_area, kelvin):
    building = request({"area": 100, "u_value": 0.3}, occupancy=NO_GAINS, floor_area=floor_area)
    assert run(building, daily_wave(18, 6))[1].heating_energy == pytest.approx(30 * kelvin * 8.76, rel=0.005)


def test_the_hours_agree_with_the_monthly_balance():
    climate = places()["berlin-germany"]
    building = request(
        {"area": 300, "u_value": 0.3, "azimuth": 180, "openings": [{"type": "Glass", "area": 20}]},
        opening_types=[declared("Glass", 1.2, solar_factor=0.5)],
        ventilation={"air_changes_per_hour": 0.5},
        climate=climate,
    )
    _, result = run(building, synthetic_year(climate))
    # Two models of how much gain is useful, on the same losses and the same sun.
    assert result.heating_energy == pytest.approx(analyse_building(building).heating_energy, rel=0.05)


def test_an_assembly_with_no_mass_data_is_named():
    bare = {"name": "Wool", "layers": [{"thickness": 0.1, "conductivity": 0.04}]}
    building = request({"area": 10, "assembly": "wall"}, assemblies={"wall": bare}, occupancy=NO_GAINS)
    _, result = run(building, daily_wave(0, 5))
    assert "no_mass_data" in codes(result)
    assert result.peak_load == pytest.approx(10 * 25 / 2.67)
