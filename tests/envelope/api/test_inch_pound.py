"""Every calculation gives the same answer to a request in inch-pound, and the same figures in `?units=ip`."""

import pytest

from calc.engine.core.calculators import calculators
from calc.engine.core.reading import read
from calc.engine.core.writing import write
from tests.calc.engine.invariance.support import assert_same

# What is offered in trade sizes is rounded in the units of the request.
SIZES = {"rounded_thickness", "rounded_resistance", "sizing"}


@pytest.mark.parametrize("path", calculators())
def test_a_request_in_inch_pound_is_the_same_request(api, path):
    calculator = calculators()[path]
    document = read(calculator.input, calculator.example)
    result = calculator.function(document)
    for system in ("si", "ip"):
        reply = api().post(f"/api/v1/calc/{path}/?units={system}", write(document, "ip"))
        assert_same(write(result, system), reply.json(), SIZES if system == "ip" else ())
