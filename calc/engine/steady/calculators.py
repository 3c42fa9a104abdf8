from calc.engine.core.calculators import Calculator
from calc.engine.steady.air_space import air_space
from calc.engine.steady.target import reach_target
from calc.engine.steady.u_value import u_value

EXAMPLE_WALL = {
    "name": "Timber frame wall",
    "layers": [
        {
            "name": "Brick",
            "thickness": "102 mm",
            "conductivity": 0.77,
            "density": 1700,
            "specific_heat": 1000,
            "mu": 10,
        },
        {"thickness": 0.05, "air": {"ventilation": "none"}},
        {
            "name": "OSB",
            "thickness": 0.012,
            "conductivity": 0.13,
            "density": 650,
            "specific_heat": 1700,
            "mu": 50,
        },
        {
            "name": "Mineral wool",
            "thickness": 0.14,
            "conductivity": 0.035,
            "density": 30,
            "specific_heat": 1030,
            "mu": 1,
            "framing": {
                "conductivity": 0.13,
                "density": 500,
                "specific_heat": 1600,
                "mu": 50,
                "width": 0.038,
                "spacing": 0.4,
            },
        },
        {"name": "Vapour control layer", "sd": 50},
        {
            "name": "Plasterboard",
            "thickness": "1/2 in",
            "conductivity": 0.25,
            "density": 900,
            "specific_heat": 1000,
            "mu": 10,
        },
    ],
}

CALCULATORS = (
    Calculator("u-value", u_value, {"assembly": EXAMPLE_WALL, "standard": "iso6946"}),
    Calculator("u-value/target", reach_target, {"assembly": EXAMPLE_WALL, "target_u": 0.18, "layer": 3}),
    Calculator("air-space", air_space, {"thickness": "25 mm", "emittances": [0.9, 0.2]}),
)
