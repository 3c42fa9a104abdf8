"""The test room of ASHRAE Standard 140-2020, on the monthly means of its Denver weather file.

Each range is that of the six programs in its Table B8-1. Envelope does not pass that standard: the cases that miss
their range are marked, and docs/validation.md holds their figures.
"""

import pytest

from calc.engine.building.analysis import analyse_building
from calc.engine.building.hourly import BuildingYear, year_flows
from calc.engine.climate.places import places
from calc.engine.climate.synthetic import synthetic_year
from tests.calc.engine.building.support import declared, request
from tests.support import codes
from tests.validation import against_range

WALLS = {0: 21.6, 90: 16.2, 180: 21.6, 270: 16.2}  # m², by facing
SOUTH, EAST_AND_WEST = {180: 12}, {90: 6, 270: 6}


def room(glass, thermal_mass):
    walls = [
        {
            "area": area,
            "u_value": 0.53,
            "azimuth": facing,
            "openings": [{"type": "Glass", "area": glass[facing]}] if facing in glass else [],
        }
        for facing, area in WALLS.items()
    ]
    return request(
        *walls,
        {"kind": "roof", "area": 48, "u_value": 0.33},
        {"kind": "floor", "area": 48, "u_value": 0.038},
        opening_types=[declared("Glass", 2.1, solar_factor=0.769)],
        climate=places()["denver-co-united-states"],
        site={"sunlit": 1},
        floor_area=48,
        volume=129.6,
        leakage={"air_changes_per_hour": 0.5},
        occupancy={"internal_gains": 200 / 48, "thermal_mass": thermal_mass},
    )


CASES = {  # the glass, the thermal mass, and the least and the most yearly heating of the programs, in kWh
    600: (SOUTH, "very_light", 3993, 4504),
    620: (EAST_AND_WEST, "very_light", 4094, 4719),
    900: (SOUTH, "heavy", 1379, 1814),
    920: (EAST_AND_WEST, "heavy", 2956, 3607),
}


@pytest.mark.parametrize("case", CASES)
def test_the_monthly_balance_against_the_reference_programs(case):
    glass, thermal_mass, *published = CASES[case]
    result = analyse_building(room(glass, thermal_mass))
    title = f"ASHRAE Standard 140-2020, case {case}: yearly heating by the monthly balance"
    against_range(title, "kWh", *published, result.heating_energy, misses=case != 620)
    assert ("much_sun" in codes(result)) == (glass is SOUTH)


@pytest.mark.parametrize("case", CASES)
def test_the_hourly_year_against_the_reference_programs(case):
    glass, thermal_mass, *published = CASES[case]
    building = room(glass, thermal_mass)
    flows = year_flows(BuildingYear(building, synthetic_year(building.climate), True), lambda share: None)
    title = f"ASHRAE Standard 140-2020, case {case}: yearly heating by the hourly year"
    against_range(title, "kWh", *published, flows.heating.sum() / 1000, misses=case == 900)
    assert ("much_sun" in codes(flows)) == (glass is SOUTH)
