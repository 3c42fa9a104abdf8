import numpy as np
import pytest
from msgspec.structs import replace

from calc.engine.climate.climate import Climate
from calc.engine.climate.degree_days import climate_zone, degree_days, monthly_degree_days
from calc.engine.climate.places import places
from tests.epw import sample_weather
from tests.support import refusal


def test_every_place_is_credited_and_its_months_sum_to_its_totals():
    assert len(places()) == 493
    for climate in places().values():
        assert climate.source
        assert sum(monthly_degree_days(climate)) == pytest.approx(climate.hdd18)
        assert sum(monthly_degree_days(climate, 10, "cooling")) == pytest.approx(climate.cdd10)


@pytest.mark.parametrize("place", ["singapore-singapore", "resolute-nu-canada", "miami-fl-united-states"])
def test_degree_days_grow_with_the_base(place):
    bases = np.arange(-10, 40, 0.5)
    assert (np.diff([degree_days(places()[place], base) for base in bases]) >= 0).all()
    assert (np.diff([degree_days(places()[place], base, "cooling") for base in bases]) <= 0).all()


@pytest.mark.parametrize(
    "name", ["chicago-tmy3", "miami-tmy3", "sydney-iwec", "tehran-itmy", "boulder-2012-leap-year"]
)
def test_estimates_against_counting_each_day(name):
    """Holds the estimate to the accuracy that the manual states for it."""
    counted = sample_weather(name).climate
    typed = Climate(temperature=counted.temperature)
    tabulated = replace(typed, hdd18=degree_days(counted))
    for base in (10, 12, 15.5, 18.3, 20):
        assert degree_days(typed, base) == pytest.approx(degree_days(counted, base), abs=100)
        assert degree_days(tabulated, base) == pytest.approx(degree_days(counted, base), abs=60)


@pytest.mark.parametrize(
    ("cdd10", "hdd18", "zone"),
    [
        (6001, 0, 0),
        (6000, 0, 1),
        (5000, 100, 2),
        (3500, 2000, 3),
        (3000, 3000, 4),
        (0, 4000, 5),
        (0, 5000, 6),
        (0, 7000, 7),
        (0, 7001, 8),
    ],
)
def test_the_bounds_of_the_ashrae_169_zones(cdd10, hdd18, zone):
    assert climate_zone(Climate(cdd10=cdd10, hdd18=hdd18)) == zone


def test_a_missing_field_is_named():
    problem = refusal(degree_days, Climate(hdd18=3000), 15)
    assert problem.field == "climate.temperature"
    assert problem.message == "Counting degree-days needs the climate's monthly temperature."
