import math

import pytest

from calc.engine.components.infiltration import InfiltrationInput, infiltration
from calc.engine.core.reading import read
from tests.support import codes, refusal
from tests.validation import LOOKED_UP, agrees


def solve(**fields):
    return infiltration(read(InfiltrationInput, {"volume": 300, "temperature_difference": 25} | fields))


# ASHRAE 1981 Fundamentals, ch. 23, Table 7: Btu/(h·ft³) at 25, 50, 75 and 100 °F. It prints 1.36 for 1.35.
TABLE_7 = [
    ("office_0", (0.23, 0.45, 0.68, 0.90), None),
    ("office_1", (0.34, 0.68, 1.02, 1.36), None),
    ("office_2", (0.68, 1.35, 2.02, 2.70), None),
    ("office_3", (0.90, 1.80, 2.70, 3.60), None),
    ("vestibule", (1.35, 2.70, 4.05, 5.40), None),
    ("industrial", (0.90, 1.80, 2.70, 3.60), (1.35, 2.70, 4.05, 5.40)),
    ("house", (0.45, 0.90, 1.35, 1.80), (0.68, 1.35, 2.02, 2.70)),
    ("public", (0.68, 1.35, 2.03, 2.70), (1.35, 2.70, 4.05, 5.40)),
]


def test_table_7():
    printed, found = [], []
    for room_type, least, most in TABLE_7:
        for difference, *ends in zip((25, 50, 75, 100), least, most or least, strict=True):
            result = solve(room_type=room_type, volume="1000 ft3", temperature_difference=f"{difference} F")
            printed += ends if most else ends[:1]
            found += [watts / 293.07107 for watts in result.heat_loss_range or [result.heat_loss]]
    agrees("ASHRAE 1981, Table 7: infiltration", "Btu/(h·ft³)", printed, found, abs=0.011, basis=LOOKED_UP)


def test_air_is_lighter_at_altitude():
    # The standard atmosphere has 84.556 kPa at 1500 m.
    ratio = solve(air_changes_per_hour=1, elevation=1500).heat_loss / solve(air_changes_per_hour=1).heat_loss
    assert ratio == pytest.approx(84.556 / 101.325, rel=1e-4)


@pytest.mark.parametrize(
    "result", [{"ach50": 4}, {"q50": 3, "envelope_area": 400}, {"cfm50": "1200 m3/h"}, {"cfm50": 706.2933}]
)
def test_a_blower_door_result_in_any_form(result):
    found = solve(method="blower_door", shelter="open", height=12, **result)
    assert found.air_changes_per_hour == pytest.approx(2 * 4 * 0.05 * 1.2)  # EN 12831
    assert found.seasonal_air_changes_per_hour == pytest.approx(4 / 20)


def test_the_lbl_model():
    season = {"seasonal_temperature_difference": 12, "seasonal_wind_speed": 3}
    result = solve(method="lbl", leakage_area="500 cm2", wind_speed=6, **season)
    assert result.air_flow * 1000 == pytest.approx(500 * math.sqrt(0.00029 * 25 + 0.000231 * 36))
    litres = 500 * math.sqrt(0.00029 * 12 + 0.000231 * 9)
    assert result.seasonal_air_changes_per_hour == pytest.approx(litres * 3.6 / 300)
    assert result.ach50 * 300 / 3600 * (4 / 50) ** 0.65 * math.sqrt(1.2 / 8) == pytest.approx(0.05)


def test_heat_recovery_leaves_leakage_alone():
    result = solve(air_changes_per_hour=0.5, ventilation={"flow": "150 m3/h", "heat_recovery": 0.8})
    assert result.heat_loss == solve(air_changes_per_hour=0.5).heat_loss
    assert result.ventilation_heat_loss == pytest.approx(0.2 * result.heat_loss)


def test_a_field_of_another_method_is_named():
    assert codes(solve(air_changes_per_hour=1, ach50=3)) == {"not_used"}


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({}, "air_changes_per_hour"),
        ({"method": "blower_door", "ach50": 3, "cfm50": 900}, "cfm50"),
        ({"method": "lbl", "q50": 3}, "envelope_area"),
    ],
)
def test_refusals(fields, field):
    assert refusal(solve, **fields).field == field
