from calc.engine.building.calculators import EXAMPLE_BUILDING
from calc.engine.core.calculators import Calculator
from calc.engine.economics.measures import rank_measures
from calc.engine.economics.savings import economics
from calc.engine.economics.thickness import economic_thickness
from calc.engine.steady.calculators import EXAMPLE_WALL

EXAMPLE_PLAN = {
    "heating": {"kind": "gas", "price": 0.1},
    "measures": [
        {
            "kind": "insulate",
            "part": "wall",
            "insulation": {"thickness": 0.06, "conductivity": 0.035, "mu": 1},
            "also_try": [0.1, 0.14],
            "price": 8,
            "per_thickness": 130,
            "chosen": True,
        },
        {"kind": "tighten", "ach50": 1.5, "cost": 600, "service_life": 20, "chosen": True},
    ],
}

CALCULATORS = (
    Calculator(
        "economics",
        economics,
        {
            "parts": [{"name": "Loft", "area": 80, "u_before": 1.5, "u_after": 0.16}],
            "degree_days": 2800,
            "fuel_price_per_kwh": 0.1,
            "efficiency": 0.9,
            "cost": 2400,
            "years": 30,
            "discount_rate": 0.03,
        },
    ),
    Calculator(
        "economics/thickness",
        economic_thickness,
        {
            "assembly": EXAMPLE_WALL,
            "cost": {
                "heating": {"kind": "oil", "price": 1.05, "unit": "litre"},
                "heating_degree_days": 2800,
                "price": {"basis": "rate", "fixed": 15, "per_thickness": 180},
            },
        },
        costly=True,
    ),
    Calculator("economics/measures", rank_measures, EXAMPLE_BUILDING | {"plan": EXAMPLE_PLAN}, costly=True),
)
