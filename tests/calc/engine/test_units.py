import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.units.quantity import Quantity, unit_system
from tests.support import refusal

QUANTITIES = {name: q for name, q in vars(units).items() if isinstance(q, Quantity)}


@pytest.mark.parametrize(
    ("text", "metres"),
    [
        ("140", 0.14),
        ("14 cm", 0.14),
        ("14CM", 0.14),
        ('5 1/2"', 0.1397),
        ("5-1/2 in.", 0.1397),
        ("5½ in", 0.1397),
        ("½″", 0.0127),
        ("1' 4\"", 0.4064),
        ("1'-4 1/2\"", 0.4191),
        ("1 ft 4 in", 0.4064),
        ("0,035 m", 0.035),
        ("16,0022", 0.0160022),
        ("16.0022", 0.0160022),
        ("1 250", 1.25),
        ("1,250.5", 1.2505),
        ("1.250,5", 1.2505),
        ("۱۴۰", 0.14),
        ("\u200f١٢٫٥", 0.0125),
        ("6 mil", 0.0001524),
        ("1.4e2", 0.14),
    ],
)
def test_lengths_as_people_type_them(text, metres):
    assert units.THICKNESS.parse(text, "mm") == pytest.approx(metres, rel=1e-12)


@pytest.mark.parametrize(
    ("quantity", "text", "code"),
    [
        ("THICKNESS", "1,250", "ambiguous"),
        ("RESISTANCE", "R2.5", "ambiguous"),
        ("MU", "5/10", "ambiguous"),
        ("THICKNESS", "14 kg", "unknown_unit"),
        ("THICKNESS", "14 1", "unknown_unit"),
        ("THICKNESS", "10² mm", "unknown_unit"),
        ("THICKNESS", "100-140", "unknown_unit"),
        ("THICKNESS", "2x4", "unknown_unit"),
        ("THICKNESS", "1/0", "unknown_unit"),
        ("NUMBER", "1/0", "unknown_unit"),
        ("NUMBER", "0.5-1", "unknown_unit"),
        ("THICKNESS", "1.2.3", "not_a_number"),
        ("THICKNESS", "nan", "not_a_number"),
        ("THICKNESS", "1e999", "not_a_number"),
        ("THICKNESS", "", "not_a_number"),
        ("TEMPERATURE", "20 m", "unknown_unit"),
    ],
)
def test_what_is_unclear_is_refused(quantity, text, code):
    assert refusal(QUANTITIES[quantity].parse, text).code == code


# ASHRAE 1981 Fundamentals, ch. 23, Table 18.
@pytest.mark.parametrize(
    ("quantity", "text", "published"),
    [
        ("CONDUCTIVITY", "1 Btu*in/(h*ft2*F)", 0.1442279),
        ("CONDUCTIVITY", "1 BTU·in/hr·ft²·°F", 0.1442279),
        ("U_VALUE", "1 Btu/h ft^2 F", 5.678263),
        ("RESISTANCE", "1 h*ft2*F/Btu", 0.1761102),
        ("RESISTANCE", "R-1", 0.1761102),
        ("HEAT_FLUX", "1 Btu/(h·ft²)", 3.154591),
        ("DENSITY", "1 pcf", 16.01846),
    ],
)
def test_published_factors(quantity, text, published):
    assert QUANTITIES[quantity].parse(text) == pytest.approx(published, rel=1e-6)


def test_more_spellings_against_pint():
    registry = pint.UnitRegistry()
    for quantity, ours, theirs, si in [
        (units.CONDUCTIVITY, "Btu/(h·ft·°F)", "Btu_it/(hour*ft*delta_degF)", "W/m/K"),
        (units.CONDUCTIVITY, "mW/mK", "mW/m/K", "W/m/K"),
        (units.CONDUCTIVITY, "W m-1 K-1", "W/m/K", "W/m/K"),
        (units.CONDUCTIVITY, "kcal/(h·m·K)", "kcal_it/hour/m/K", "W/m/K"),
        (units.SPECIFIC_HEAT, "Btu/(lb·°F)", "Btu_it/lb/delta_degF", "J/kg/K"),
        (units.SPECIFIC_HEAT, "kJ/kgK", "kJ/kg/K", "J/kg/K"),
        (units.SPECIFIC_HEAT, "KJ/Kg K", "kJ/kg/K", "J/kg/K"),
        (units.SPEED, "km/h", "km/hour", "m/s"),
        (units.SPEED, "mph", "mph", "m/s"),
        (units.PRESSURE, "psi", "psi", "Pa"),
        (units.ENERGY_PER_AREA, "kBtu/ft²", "kBtu_it/ft**2", "kWh/m**2"),
    ]:
        assert quantity.parse(f"1 {ours}") == pytest.approx(
            registry.Quantity(1, theirs).m_as(si), rel=1e-9
        ), ours


def test_a_difference_takes_no_offset():
    assert units.TEMPERATURE.from_si(10, "°F") == pytest.approx(50)
    assert units.TEMPERATURE_DIFFERENCE.from_si(10, "°F") == pytest.approx(18)
    assert units.DEGREE_DAYS.from_si(1000, "°F·d") == pytest.approx(1800)
    assert units.TEMPERATURE.parse("293.15 K") == pytest.approx(20)


def test_permeance_is_the_inverse_of_vapour_resistance():
    # Table 18's factors, and δ0 = 2e-10 kg/(m·s·Pa).
    assert units.SD.parse("0.5 perm") == pytest.approx(2e-10 / (0.5 * 5.74525e-11))
    assert units.SD.parse("60 ng/(Pa·s·m²)") == pytest.approx(2e-10 / 60e-12)
    assert units.MU.parse("2 perm-in") == pytest.approx(2e-10 / (2 * 1.45929e-12), rel=1e-5)
    assert units.SD.parse("0 perm") == units.SD.tight


def test_figures_are_shown_in_the_current_system():
    assert units.U_VALUE.show(0.2549, 2) == "0.25\u00a0W/(m²·K)"
    assert units.U_VALUE.number(0.0999, 2) == "0.10"
    assert units.TEMPERATURE.number(-0.01) == "0.0"
    with unit_system("ip"):
        assert [units.THICKNESS.number(m) for m in (0.1397, 0.28575, 0.14)] == ["5.5", "11.25", "5.51"]


@given(st.floats(0.001, 1e4))
def test_units_round_trip(value):
    back = {name: q.parse(f"{q.from_si(value, q.ip)!r} {q.ip}") for name, q in QUANTITIES.items()}
    assert back == pytest.approx(dict.fromkeys(QUANTITIES, value), rel=1e-9)


@given(
    st.sampled_from(sorted(QUANTITIES)),
    st.text("0123456789.,/ -e'\"½²·*^()%°RFCKWmhftinperm۴\0", max_size=14) | st.text(),
)
def test_any_text_gives_a_number_or_a_clear_error(name, text):
    try:
        outcome = QUANTITIES[name].parse(text)
    except InputError as error:
        outcome = error.problems[0].code
    assert isinstance(outcome, float) or outcome in ("not_a_number", "unknown_unit", "ambiguous")


def test_british_vapour_units_are_read():
    # Still air resists with 1 / δ0 = 5 MN·s/(g·m), so 250 MN·s/g is 50 m of it.
    assert units.SD.parse("250 MNs/g") == pytest.approx(50)
    assert units.MU.parse("50 MN·s/(g·m)") == units.MU.parse("50 MNs/gm") == pytest.approx(10)
    with pytest.raises(InputError, match="not a unit"):
        units.SD.parse("50 MNs/gm")


def test_air_changes_are_read_by_their_initials():
    assert Quantity("air changes", "1/h", "1/h").parse("0.5 ach") == 0.5
