import pytest

from calc.engine.conversion.converter import ConversionInput, convert
from tests.support import refusal


def test_wilkes_example_of_a_conductivity():
    result = convert(ConversionInput("conductivity", "0.041 kcal/(h·m·K)"))
    found = {equivalent.unit: equivalent.value for equivalent in result.equivalents}
    # Wilkes (1950), ch. 2, prints 0.0275 and 0.000114.
    assert found["Btu/(h·ft·°F)"] == pytest.approx(0.02755073, rel=1e-6)
    assert found["cal/(s·cm·K)"] == pytest.approx(0.0001138889, rel=1e-6)
    assert found["Btu·in/(h·ft²·°F)"] == pytest.approx(0.3306087, rel=1e-6)


def test_a_unit_of_another_quantity_is_refused():
    assert refusal(convert, ConversionInput("resistance", "3 in")).field == "value"
