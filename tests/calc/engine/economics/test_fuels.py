import pytest

from calc.engine.core.reading import read
from calc.engine.core.units.quantity import unit_system
from calc.engine.core.writing import write
from calc.engine.economics.fuels import Fuel
from calc.engine.economics.money import (
    PRICE_OF_ENERGY,
    PRICE_PER_AREA,
    PRICE_PER_POWER,
    PRICE_PER_VOLUME,
    show_money,
)
from calc.engine.economics.options import CostOptions
from tests.support import refusal


def test_wilkes_oil_costs_1_19_per_million_btu():
    oil = read(
        Fuel,
        {
            "kind": "oil",
            "price": 0.12,
            "unit": "gallon",
            "efficiency": "70 %",
            "heating_value_kwh": "144000 Btu",
        },
    )
    assert PRICE_OF_ENERGY.from_si(oil.useful_price, "/MMBtu") == pytest.approx(1e6 * 0.12 / (144_000 * 0.7))


# 1 kWh is 3412.14 Btu. The heating values are those of the bundled table, converted by hand.
@pytest.mark.parametrize(
    ("kind", "unit", "kwh"),
    [
        ("gas", "therm", 29.307),
        ("gas", "ccf", 30.069),
        ("gas", "m3", 10.619),
        ("oil", "gallon", 40.444),
        ("oil", "litre", 10.684),
        ("propane", "litre", 7.0453),
        ("propane", "kg", 13.891),
        ("wood", "cord", 5861.4),
        ("pellets", "tonne", 5330.4),
        ("district_heat", "gj", 277.78),
        ("electricity", "mwh", 1000),
    ],
)
def test_energy_in_the_unit_that_is_bought(kind, unit, kwh):
    assert Fuel(kind=kind, unit=unit, price=1).kwh_per_unit == pytest.approx(kwh, rel=1e-4)


def test_a_heat_pump_divides_price_and_co2_by_its_cop():
    pump = Fuel(kind="heat_pump", price=0.3, efficiency=4, co2_kg_per_kwh=0.2)
    assert (pump.useful_price, pump.co2(1000)) == pytest.approx((0.075, 50))


def test_co2_is_known_for_gas_and_never_guessed_for_electricity():
    assert Fuel(price=1, efficiency=1).co2(293.071) == pytest.approx(53.06, rel=1e-5)  # 40 CFR 98, Table C-1
    assert Fuel(kind="electricity", price=1).co2(1000) is None


@pytest.mark.parametrize(
    ("fields", "field", "code"),
    [
        ({"efficiency": 3}, "efficiency", "out_of_range"),
        ({"efficiency": 90}, "efficiency", "out_of_range"),
        ({"kind": "electricity", "unit": "litre"}, "heating_value_kwh", "required"),
        ({"kind": "gas", "unit": "litre"}, "heating_value_kwh", "required"),
        ({"kind": "propane", "unit": "m3"}, "heating_value_kwh", "required"),
        ({"heating_value_kwh": 10}, "heating_value_kwh", "conflict"),
    ],
)
def test_a_fuel_that_makes_no_sense_is_refused(fields, field, code):
    problem = refusal(read, Fuel, {"price": 1, **fields})
    assert (problem.field, problem.code) == (field, code)


def test_a_price_per_unit_converts_against_its_unit():
    assert PRICE_PER_AREA.parse("1 /ft2") == pytest.approx(10.76391)
    assert PRICE_PER_VOLUME.parse("1", PRICE_PER_VOLUME.ip) == pytest.approx(423.776)  # board feet in a m³
    assert PRICE_PER_POWER.parse("100 /kW") == pytest.approx(0.1)
    with unit_system("ip"):
        assert show_money(-107.6391, "$", PRICE_PER_AREA) == "−$10.00/ft²"


def test_settings_survive_inch_pound_and_stay_marked_as_examples():
    back = read(CostOptions, write(CostOptions(), "ip"))
    assert (back.price.fixed, back.price.per_thickness) == pytest.approx((12, 140))
    assert back.examples == ["the fuel price", "the price of the layer"]


def test_a_currency_code_follows_its_sum():
    assert show_money(1234.5678, "CHF") == "1235\u00a0CHF"
