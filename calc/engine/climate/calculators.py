from calc.engine.climate.summary import count_degree_days
from calc.engine.core.calculators import Calculator

EXAMPLE_CLIMATE = {
    "name": "A temperate site",
    "temperature": [-1, 0, 4, 9, 14, 17, 19, 18, 14, 9, 4, 0],
    "relative_humidity": [0.85, 0.83, 0.78, 0.72, 0.70, 0.70, 0.70, 0.73, 0.78, 0.82, 0.85, 0.86],
}

CALCULATORS = (Calculator("degree-days", count_degree_days, {"climate": EXAMPLE_CLIMATE, "base": 15.5}),)
