from calc.engine.codes.assembly_check import code_check
from calc.engine.core.calculators import Calculator
from calc.engine.steady.calculators import EXAMPLE_WALL

EXAMPLE_CODE = {
    "name": "Office standard",
    "limits": [
        {"subject": "wall", "value": 0.3, "confirmed": True},
        {"subject": "window", "value": 1.4, "confirmed": True},
    ],
}

CALCULATORS = (Calculator("code-check", code_check, {"assembly": EXAMPLE_WALL, "code": EXAMPLE_CODE}),)
