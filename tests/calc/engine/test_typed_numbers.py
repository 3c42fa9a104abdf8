"""A number is read as it was meant, or is asked about. It is never read as another."""

import pytest

from calc.engine.core import units
from calc.engine.core.units import (
    AREA,
    CONDUCTIVITY,
    DENSITY,
    FRACTION,
    MU,
    NUMBER,
    RESISTANCE,
    SD,
    TEMPERATURE,
    THICKNESS,
    U_VALUE,
)
from tests.support import refusal

INCH = 0.0254


def named(value):
    return value.name if isinstance(value, units.Quantity) else None


@pytest.mark.parametrize(
    ("quantity", "text", "shown", "si"),
    [
        (THICKNESS, "۱۲/۵", "mm", 0.0125),
        (THICKNESS, "١٢/٥", "mm", 0.0125),
        (THICKNESS, "\u202b۲/۵ cm\u202c", "mm", 0.025),
        (THICKNESS, "۱/۲", "mm", 0.0012),
        (THICKNESS, "۱۰/۰", "mm", 0.01),
        (THICKNESS, "۱٬۲۵۰/۵", "mm", 1.2505),
        (THICKNESS, "۱ ۲۵۰/۵", "mm", 1.2505),
        (THICKNESS, "۱۲،۵", "mm", 0.0125),
        (THICKNESS, "۱۲ر۵", "mm", 0.0125),
        (THICKNESS, "۱/۵", "in", 1.5 * INCH),
        (THICKNESS, "۵ ۱/۲ in", "mm", 5.5 * INCH),
        (THICKNESS, "۵-۱/۲ اینچ", "mm", 5.5 * INCH),
        (THICKNESS, "۵½", "in", 5.5 * INCH),
        (THICKNESS, "۱' ۴/۵\"", "in", 16.5 * INCH),
        (THICKNESS, "2/5 سانتیمتر", "mm", 0.025),
        (THICKNESS, "5¹⁄₂", "in", 5.5 * INCH),
        (THICKNESS, "5/4", "in", 1.25 * INCH),
        (THICKNESS, "7/16 in", None, 7 / 16 * INCH),
        (THICKNESS, "1/2 m", None, 0.5),
        (THICKNESS, "1'250", "mm", 1.25),
        (THICKNESS, "1'250 mm", None, 1.25),
        (CONDUCTIVITY, "۱/۵", None, 1.5),
        (CONDUCTIVITY, "۰/۰۴", None, 0.04),
        (CONDUCTIVITY, "۰٬۰۳۵", None, 0.035),
        (CONDUCTIVITY, "3,5×10⁻²", None, 0.035),
        (CONDUCTIVITY, "3.5 x 10^-2 W/mK", None, 0.035),
        (RESISTANCE, "RSI ۲/۵", None, 2.5),
        (TEMPERATURE, "-۲/۵", None, -2.5),
        (TEMPERATURE, "20½", "°C", 20.5),
        (DENSITY, "۱٬۸۰۰", "kg/m³", 1800),
        (DENSITY, "1.225", "kg/m³", 1.225),
        (DENSITY, "1.800 g/cm3", "kg/m³", 1800),
        (DENSITY, "1.800", None, 1.8),
        (MU, "۱/۵", "", 1.5),
        (FRACTION, "1/3", None, 1 / 3),
        (FRACTION, "۱/۵", "%", 0.015),
        (FRACTION, "2 1/2", "%", 0.025),
        (NUMBER, "۰/۹", "", 0.9),
    ],
    ids=named,
)
def test_a_number_is_read_as_it_was_meant(quantity, text, shown, si):
    assert quantity.parse(text, shown, typed=shown is not None) == pytest.approx(si, rel=1e-12)


@pytest.mark.parametrize(
    ("quantity", "text", "shown", "words"),
    [
        (CONDUCTIVITY, "1/4", None, "type 1.4"),
        (CONDUCTIVITY, "0/04", None, "type 0.04"),
        (CONDUCTIVITY, "½", None, "never written as a fraction"),
        (CONDUCTIVITY, "1 1/2", None, "never written as a fraction"),
        (U_VALUE, "1/8", None, "1.8 or 0.125"),
        (RESISTANCE, "2/5", None, "2.5 or 0.4"),
        (TEMPERATURE, "20/5", None, "20.5 or 4"),
        (NUMBER, "0/9", None, "type 0.9"),
        (NUMBER, "3/2", None, "3.2 or 1.5"),
        (THICKNESS, "12/5", "mm", "12.5 or 2.4"),
        (THICKNESS, "2/5 cm", None, "2.5 or 0.4"),
        (THICKNESS, "51/2", "in", "51.2 or 25.5"),
        (THICKNESS, "۱/۲", "in", "1.2 or 0.5"),
        (THICKNESS, "۳/۴ اینچ", "mm", "3.4 or 0.75"),
        (THICKNESS, "۱-۱/۲", "mm", "two values"),
        (THICKNESS, "۱۰-۱۲/۵", "mm", "two values"),
        (THICKNESS, "100-140", "mm", "Type one number"),
        (THICKNESS, "0 035", "mm", "Type one number"),
        (CONDUCTIVITY, "0.035 ± 0.002", None, "Type one number"),
        (NUMBER, "0.5/1", None, "not a unit"),
        (NUMBER, "۵-", None, "not a unit"),
        (MU, "۵/۱۰", "", "damp and dry"),
        (FRACTION, "1/3", "%", "33.33 % or 0.3333 %"),
        (DENSITY, "1.800", "kg/m³", "1800 or 1.8"),
        (DENSITY, "۱/۸۰۰", "kg/m³", "1800 or 1.8"),
        (MU, "10.000", "", "10000 or 10"),
        (SD, "1.500 m", "m", "1500 or 1.5"),
        (AREA, "1.200", "m²", "1200 or 1.2"),
        *(
            (THICKNESS, date, "mm", "is a date")
            for date in ("04-Sep", "1. Mai", "Jan-25", "1/2/2026", "01.05.26")
        ),
    ],
    ids=named,
)
def test_what_could_be_another_number_is_asked_about(quantity, text, shown, words):
    assert words in refusal(lambda: quantity.parse(text, shown, typed=True)).message


@pytest.mark.parametrize(
    ("quantity", "text", "si"),
    [
        (RESISTANCE, "1/2", 0.5),
        (RESISTANCE, "RSI 2/5", 0.4),
        (U_VALUE, "1/8", 0.125),
        (units.LINEAR_TRANSMITTANCE, "1/20", 0.05),
        (THICKNESS, "1/5 m", 0.2),
        (THICKNESS, "11/2 in", 5.5 * INCH),
        (THICKNESS, "5 0/16 in", 5 * INCH),
        (NUMBER, "3/2", 1.5),
    ],
    ids=named,
)
def test_a_fraction_from_a_program_is_a_fraction(quantity, text, si):
    assert quantity.parse(text) == pytest.approx(si, rel=1e-12)


@pytest.mark.parametrize(
    ("quantity", "text"),
    [(CONDUCTIVITY, "1/4"), (U_VALUE, "0/35"), (RESISTANCE, "1/05"), (THICKNESS, "10-12/5 mm")],
    ids=named,
)
def test_a_program_is_asked_about_a_slash_that_makes_no_fraction(quantity, text):
    assert refusal(quantity.parse, text).code == "ambiguous"


SPELLINGS = [
    (
        RESISTANCE,
        1,
        ["(m²·K)/W", "(m2 K)/W", "[m2K/W]", "(K·m²)/W", "m2 K W-1", "m² K W⁻¹", "m 2 K/W", "mqK/W"],
    ),
    (RESISTANCE, 1, ["(W/m2K)^-1", "1/(W/m2K)", "متر مربع کلوین بر وات"]),
    (RESISTANCE, 0.1761102, ["(h·ft²·°F)/Btu", "(hr-sq ft-F)/Btu"]),
    (
        CONDUCTIVITY,
        1,
        ["W/(m·K)", "(W/mK)", "W m-1 K-1", "W·m⁻¹·K⁻¹", "W m–1 K–1", "W m -1 K -1", "W (m K)-1"],
    ),
    (CONDUCTIVITY, 1, ["W/(m x K)", "W/m°K", "W/m.oC", "W m^(-1) K^{-1}", "watts per metre kelvin"]),
    (CONDUCTIVITY, 1, ["وات بر متر کلوین", "وات بر متر درجه سانتی‌گراد"]),
    (CONDUCTIVITY, 0.1442279, ["(Btu·in)/(h·ft²·°F)", "Btu/(h·ft²·°F/in)"]),
    (DENSITY, 1, ["kg m-3", "Kg/mc", "kg par mètre cube", "kg per cubic metre", "كيلوگرم بر مترمكعب"]),
    (DENSITY, 1000, ["gr/cm3", "kg/dm³", "t/m³", "گرم بر سانتی متر مکعب"]),
    (
        THICKNESS,
        0.01,
        ["سانتیمتر", "سانتی‌متر", "سانتي متر", "سانت", "Zentimeter", "centímetros", "centimètres"],
    ),
    (THICKNESS, 0.001, ["میلیمتر", "میلی متر", "millimetres", "millimetri"]),
    (FRACTION, 0.01, ["٪", "درصد"]),
    (TEMPERATURE, 1, ["درجه سانتیگراد", "Grad Celsius", "degrees C", "degrees Celsius", "deg C"]),
]


@pytest.mark.parametrize(
    ("quantity", "si", "unit"),
    [(q, si, unit) for q, si, spellings in SPELLINGS for unit in spellings],
    ids=named,
)
def test_units_as_people_spell_them(quantity, si, unit):
    # The two inch-pound factors are those of ASHRAE 1981 Fundamentals, ch. 23, Table 18.
    assert quantity.parse(f"1 {unit}") == pytest.approx(si, rel=1e-6)
