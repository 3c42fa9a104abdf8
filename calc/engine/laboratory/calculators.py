from calc.engine.core.calculators import Calculator
from calc.engine.laboratory.conductivity import conductivity_in_use
from calc.engine.laboratory.laboratory import laboratory_test

_PLATE = {"apparatus": "hot_plate", "area": 0.18, "thickness": "50 mm"}
_RUNS = [
    _PLATE | {"power": 2.45, "hot": 20, "cold": 0},
    _PLATE | {"power": 5.9, "hot": 70, "cold": 30},
    _PLATE | {"power": 11.4, "hot": 130, "cold": 70},
]

CALCULATORS = (
    Calculator(
        "conductivity",
        conductivity_in_use,
        {"adjustment": {"by": "masonry", "density": 1700, "exposure": "exposed"}},
    ),
    Calculator("laboratory-test", laboratory_test, {"runs": _RUNS}),
)
