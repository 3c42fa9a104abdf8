"""The test room of ASHRAE Standard 140-2020, on the monthly means of its Denver weather file.

The published figures are the means of the six programs in its Table B8-1. A monthly balance does not pass that
standard: the tolerances are the accuracy that the manual and the `much_sun` warning claim.
"""

import pytest

from calc.engine.building.analysis import analyse_building
from calc.engine.building.hourly import BuildingYear, year_flows
from calc.engine.climate.places import places
from calc.engine.climate.synthetic import synthetic_year
from tests.calc.engine.building.support import declared, request
from tests.support import codes
from tests.validation import agrees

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


@pytest.mark.parametrize(
    ("case", "glass", "thermal_mass", "published"),
    [
        (600, SOUTH, "very_light", 4213),
        (620, EAST_AND_WEST, "very_light", 4413),
        (900, SOUTH, "heavy", 1626),
        (920, EAST_AND_WEST, "heavy", 3326),
    ],
)
def test_yearly_heating_is_near_that_of_the_reference_programs(case, glass, thermal_mass, published):
    result, is_sunny = analyse_building(room(glass, thermal_mass)), glass is SOUTH
    title = f"ASHRAE Standard 140-2020, case {case}: a year's heating, against the mean of six programs"
    agrees(title, "kWh", published, result.heating_energy, rel=0.33 if is_sunny else 0.1)
    assert ("much_sun" in codes(result)) == is_sunny


def test_the_hourly_year_of_the_light_room_lies_among_the_reference_programs():
    building = room(SOUTH, "very_light")
    flows = year_flows(BuildingYear(building, synthetic_year(building.climate), True), lambda share: None)
    assert 3993 < flows.heating.sum() / 1000 < 4504
    assert "much_sun" in codes(flows)
