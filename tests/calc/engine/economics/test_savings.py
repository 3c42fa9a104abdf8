import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc.engine.core.errors import InputError
from calc.engine.core.reading import read
from calc.engine.core.writing import write
from calc.engine.economics.savings import EconomicsInput, economics
from tests.support import codes, refusal
from tests.validation import agrees

MILLION_BTU = 293.07107
# Wilkes 1950, ch. 9: ft², and U before and after in Btu/(h·ft²·°F).
HOUSE = {
    "windows": (191, 1.13, 0.45),
    "doors": (39, 0.51, 0.35),
    "walls": (1810, 0.26, 0.1),
    "ceiling": (900, 0.33, 0.1),
}
# It saves 100 W/K × 2500 K·d × 24 h = 6000 kWh, or 750 a year.
LOFT = {
    "parts": [{"area": 100, "u_before": 1.2, "u_after": 0.2}],
    "degree_days": 2500,
    "fuel_price_per_kwh": 0.1,
    "efficiency": 0.8,
    "cost": 3000,
    "years": 20,
    "discount_rate": 0.05,
}


def loft(**changes):
    return economics(read(EconomicsInput, LOFT | changes))


@pytest.mark.parametrize(
    ("improved", "cost", "printed", "recomputed"),  # million Btu, fuel $, saving $, return %
    [
        ("windows doors", 190, (178, 212, 59, 21), (179.0147, 213.1128, 58.54156, 20.81135)),
        ("walls", 271.5, (177, 211, 60, 12), (176.7567, 210.4246, 61.22971, 12.55238)),
        ("ceiling", 135, (191, 227, 44, 23), (191.4264, 227.8886, 43.76571, 22.41905)),
        ("windows doors ceiling", 325, (141, 168, 103, 22), (142.2515, 169.3470, 102.3073, 21.47916)),
        ("windows doors walls ceiling", 596.5, (90, 107, 164, 18), (90.81856, 108.1173, 163.5370, 17.41609)),
    ],
)
def test_the_five_cases_of_wilkes_house(improved, cost, printed, recomputed):
    parts = [
        {
            "area": f"{area} ft2",
            "u_before": f"{old} Btu/(h ft2 F)",
            "u_after": f"{new if name in improved else old} Btu/(h ft2 F)",
        }
        for name, (area, old, new) in HOUSE.items()
    ]
    result = loft(
        parts=parts,
        degree_days="7400 F*d",
        air_loss_before_kwh="50 MMBtu",
        air_loss_after_kwh="25 MMBtu" if "windows" in improved else "50 MMBtu",
        heating={
            "kind": "oil",
            "price": 0.12,
            "unit": "gallon",
            "efficiency": 0.7,
            "heating_value_kwh": "144000 Btu",
        },
        fuel_price_per_kwh=None,
        efficiency=None,
        cost=cost,
        yearly_charge=0.1,
    )
    loss = sum(part.after_kwh for part in result.losses) / MILLION_BTU
    found = (loss, result.bill_after, result.annual_saving, 100 * result.return_on_outlay)
    assert result.bill_before == pytest.approx(271.6543, rel=1e-6)
    assert found == pytest.approx(recomputed, rel=1e-6)
    # Wilkes rounds each loss to a whole million Btu before he adds them.
    case = f"Wilkes 1950, ch. 9: house with better {', '.join(improved.split())}"
    assert found[:2] == pytest.approx(printed[:2], abs=1.5)
    agrees(f"{case}: yearly saving", "$", printed[2], found[2], abs=1.5)
    agrees(f"{case}: return", "%", printed[3], found[3], abs=1)


@pytest.mark.parametrize(
    ("rate", "escalation"), [(0.05, 0), (0.05, 0.02), (0, 0), (0.04, 0.04), (-0.01, 0.08)]
)
def test_present_value_matches_a_year_by_year_sum(rate, escalation):
    total, saving = -3000, 750
    for year in range(1, 21):
        total += saving / (1 + rate) ** year
        saving *= 1 + escalation
    assert loft(discount_rate=rate, escalation=escalation).npv == pytest.approx(total)


def test_every_measure_matches_its_closed_form():
    result, annuity = loft(), (1 - 1.05**-20) / 0.05
    assert (result.heat_saved_kwh, result.annual_saving, result.simple_payback_years) == pytest.approx(
        (6000, 750, 4)
    )
    assert result.npv == pytest.approx(750 * annuity - 3000)
    assert 750 * (1 - (1 + result.irr) ** -20) / result.irr == pytest.approx(3000)
    assert result.saved_energy_cost_per_kwh == pytest.approx(3000 / annuity / 6000)
    owed = 3000 - 750 * (1 - 1.05**-4) / 0.05
    assert result.discounted_payback_years == pytest.approx(4 + owed / (750 / 1.05**5))


def test_a_worn_out_measure_is_bought_again_and_its_remaining_life_credited():
    cost = 3000 * (1 + 1.05**-15 - 10 / 15 * 1.05**-20)
    assert loft(service_life=15).npv == pytest.approx(750 * (1 - 1.05**-20) / 0.05 - cost)


def test_a_renewal_that_undoes_the_payback_delays_it():
    # +750 after 5 years, −2250 once bought again, level after 8.
    assert loft(service_life=5, years=10, discount_rate=0).discounted_payback_years == pytest.approx(8)


def test_credits_come_off_the_outlay():
    assert loft(credit=1000, plant_credit=500).simple_payback_years == pytest.approx(2)


def test_cooling_adds_to_saving_and_co2():
    cooling = {"kind": "heat_pump", "price": 0.3, "efficiency": 3, "co2_kg_per_kwh": 0.6}
    heating = {"price": 0.1, "efficiency": 0.8, "co2_kg_per_kwh": 0.2}
    result = loft(
        cooling=cooling, cooling_degree_days=500, heating=heating, fuel_price_per_kwh=None, efficiency=None
    )
    assert (result.annual_saving, result.co2_saved) == pytest.approx((750 + 120, 1500 + 240))


@pytest.mark.parametrize("u_after", [1.2, 2.0])
def test_a_measure_that_saves_nothing_never_pays_back(u_after):
    result = loft(parts=[{"area": 100, "u_before": 1.2, "u_after": u_after}])
    assert (result.simple_payback_years, result.discounted_payback_years, result.irr) == (None, None, None)
    assert "never_pays_back" in codes(result)


def test_savings_below_the_interest_never_catch_up():
    result = loft(cost=20_000)
    assert result.discounted_payback_years is None
    assert result.irr < 0
    assert "no_payback_in_period" in codes(result)


def test_a_free_measure_pays_at_once():
    result = loft(credit=4000)
    assert (result.simple_payback_years, result.irr, result.return_on_outlay) == (0, None, None)
    assert "no_outlay" in codes(result)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"efficiency": None}, "efficiency"),
        ({"efficiency": 0}, "efficiency"),
        ({"heating": {"price": 1}}, "fuel_price_per_kwh"),
        ({"cooling_degree_days": 100}, "cooling"),
        ({"discount_rate": 5}, "discount_rate"),
        ({"discount_rate": -0.02, "service_life": 100}, "discount_rate"),  # 0.8 / 0.98^20 > 1
    ],
)
def test_bad_input_names_its_field(changes, field):
    assert refusal(loft, **changes).field == field


@given(
    cost=st.floats(0, 1e12),
    fuel_price_per_kwh=st.floats(0, 1e12),
    degree_days=st.floats(0, 50_000),
    discount_rate=st.floats(-0.1, 1),
    escalation=st.floats(-0.2, 1),
    years=st.integers(1, 200),
    service_life=st.integers(1, 200),
)
def test_no_figure_is_ever_infinite(**changes):
    try:
        text = json.dumps(write(loft(**changes)))
    except InputError:
        assert changes["discount_rate"] < 0
        return
    assert "Infinity" not in text
    assert "NaN" not in text


def test_the_life_left_at_the_end_pays_nothing_back():
    # 20 years bring back 15,000 of the 30,000. The 24,000 of life that is left is no saving.
    result = loft(cost=30_000, service_life=100, discount_rate=0)
    assert (result.npv, result.simple_payback_years) == pytest.approx((9000, 40))
    assert result.discounted_payback_years is None
    assert "rests on the credit for the life left" in result.warnings[0].message


def test_a_smaller_plant_is_credited_once_however_often_the_measure_is_renewed():
    assert loft(service_life=5, plant_credit=500).npv - loft(service_life=5).npv == pytest.approx(500)
