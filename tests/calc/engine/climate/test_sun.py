import numpy as np
import pandas as pd
import pvlib
import pytest

from calc.engine.climate.climate import Climate
from calc.engine.climate.epw import read_epw
from calc.engine.climate.months import MONTH_DAYS
from calc.engine.climate.places import places
from calc.engine.climate.sky import sky_of
from calc.engine.climate.synthetic import synthetic_year
from calc.engine.physics.sun import Sky, SunPath
from calc.engine.transient.year import Year
from tests.support import refusal, sample
from tests.validation import differs

SURFACES = [(90, 0), (90, 90), (90, 180), (90, 270), (30, 200), (0, 0), (150, 45)]


def pvlib_sun(latitude, longitude, offset, hours=8760):
    start = pd.Timestamp("2022" if hours == 8760 else "2024", tz="UTC") + pd.Timedelta(hours=0.5 - offset)
    times = pd.date_range(start, periods=hours, freq="h")
    sun = pvlib.solarposition.spa_python(times, latitude, longitude)
    return (
        sun.zenith.to_numpy(),
        sun.azimuth.to_numpy(),
        pvlib.irradiance.get_extra_radiation(times.day_of_year.to_numpy()),
    )


@pytest.mark.parametrize(
    "site", [(42, -87.9, -6), (-34, 151.2, 10), (35.7, 51.3, 3.5, 8784), (78, 15, 1), (2, -157, 14)]
)
def test_the_sun_stands_where_nrels_algorithm_puts_it(site):
    path, (zenith, azimuth, _) = SunPath.of_year(*site), pvlib_sun(*site)
    z, a = np.radians(zenith), np.radians(azimuth)
    cosine = np.sin(z) * (np.sin(a) * path.east + np.cos(a) * path.north) + np.cos(z) * path.up
    whole_hours = path.risen > 0.999999
    assert whole_hours.sum() > 3500
    assert np.degrees(np.arccos(cosine.clip(max=1)))[whole_hours].max() < 0.02


@pytest.mark.parametrize("source", ["chicago-il-united-states", "chicago-tmy3", "sydney-iwec"])
def test_irradiance_on_a_slope_agrees_with_pvlib(source):
    known = source in places()
    weather = (
        synthetic_year(places()[source]) if known else read_epw(sample(f"epw/{source}.epw").read_bytes())[1]
    )
    sky = sky_of(weather)
    zenith, azimuth, extra = pvlib_sun(weather.latitude, weather.longitude, weather.utc_offset_h)
    # In the hours of sunrise and sunset we move the sun to the middle of the lit part; pvlib does not.
    compared = (sky.path.risen > 0.999999) & (sky.diffuse_horizontal > 0)
    light = sky.direct_normal, sky.global_horizontal, sky.diffuse_horizontal
    for surface in SURFACES:
        theirs = pvlib.irradiance.get_total_irradiance(
            *surface, zenith, azimuth, *light, extra, albedo=0.2, model="perez"
        )
        theirs, ours = theirs["poa_global"][compared], sky.irradiance(*surface)[compared]
        assert ours.sum() == pytest.approx(theirs.sum(), rel=5e-4)
        # The model has steps, and 0.01° can put an hour on the other side of one.
        assert np.quantile(np.abs(ours - theirs), 0.995) < 0.5


def test_the_clear_sky_and_its_split_agree_with_pvlib():
    sky = Sky.clear(SunPath.of_day(42, 202))
    zenith = pd.Series(np.degrees(np.arccos(sky.path.up)))
    total = pvlib.clearsky.haurwitz(zenith).ghi.to_numpy()
    assert sky.global_horizontal == pytest.approx(total, abs=1e-6)
    assert sky.diffuse_horizontal == pytest.approx(
        pvlib.irradiance.erbs(total, zenith.to_numpy(), 202)["dhi"], abs=0.5
    )


@pytest.mark.parametrize(
    "climate", [*list(places().values())[::40], max(places().values(), key=lambda c: c.latitude)]
)
def test_a_synthetic_year_keeps_the_monthly_figures(climate):
    weather = synthetic_year(climate)
    assert weather.monthly_mean(weather.temperature) == pytest.approx(climate.temperature, abs=1e-9)
    totals = weather.monthly_mean(weather.global_horizontal) * 24 * np.array(MONTH_DAYS) / 1000
    assert totals == pytest.approx(climate.irradiation_kwh_per_m2, abs=1e-9)
    ranges = np.ptp(weather.temperature.reshape(-1, 24), axis=1).repeat(24)
    assert weather.monthly_mean(ranges) == pytest.approx(
        climate.daily_range, rel=0.02, abs=0.25
    )  # the season's drift
    assert weather.global_horizontal.max() < 1200


@pytest.mark.parametrize(
    "name",
    ["bologna-tmyx", "boulder-2012-leap-year", "chicago-tmy3", "miami-tmy3", "sydney-iwec", "tehran-itmy"],
)
def test_a_synthetic_year_has_about_the_sun_and_sky_of_the_year_it_sums_up(name):
    climate, weather = read_epw(sample(f"epw/{name}.epw").read_bytes())
    real, made = Year(weather), Year(synthetic_year(climate))

    def irradiation(year):
        return [year.sky.irradiance(*surface).sum() / 1000 for surface in SURFACES]

    case = f"{name.partition('-')[0].title()}'s weather file"
    differs(f"{case}: yearly sun on a slope", "kWh/m²", irradiation(real), irradiation(made))
    differs(f"{case}: mean deficit of the sky", "W/m²", real.sky_deficit.mean(), made.sky_deficit.mean())


def test_a_climate_without_radiation_gives_no_sun():
    weather = synthetic_year(Climate(temperature=(5.0,) * 12))
    assert refusal(Sky.of, weather).code == "no_sun_data"
