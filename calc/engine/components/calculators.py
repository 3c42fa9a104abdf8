from calc.engine.components.attic import attic
from calc.engine.components.ground import ground
from calc.engine.components.infiltration import infiltration
from calc.engine.components.openings import window
from calc.engine.components.spaces import unheated_space
from calc.engine.core.calculators import Calculator

EXAMPLE_WINDOW = {
    "method": "iso10077",
    "glass": {"method": "en673", "cavities": [{"width": "16 mm", "gas": "argon", "inner_emissivity": 0.03}]},
    "frame_u_value": 1.3,
}
EXAMPLE_SLAB = {
    "type": "slab",
    "perimeter": 36,
    "edge_insulation": [{"resistance": 2, "thickness": 0.07, "extent": 0.6}],
}

CALCULATORS = (
    Calculator("window", window, {"rating": EXAMPLE_WINDOW}),
    Calculator("ground", ground, {"foundation": EXAMPLE_SLAB, "area": 80, "floor_resistance": 2.5}),
    Calculator(
        "unheated-space",
        unheated_space,
        {
            "inner": [{"name": "Ceiling", "area": 90, "u_value": 0.35}],
            "space": {
                "surfaces": [
                    {"name": "Roof", "area": 110, "u_value": 2.8},
                    {"name": "Gables", "area": 18, "u_value": 1.7},
                ],
                "volume": 100,
                "air_changes_per_hour": 1,
            },
            "outside_temperature": -5,
        },
    ),
    Calculator(
        "attic",
        attic,
        {
            "ceiling_resistance": 3,
            "ventilation": "0.5 L/(s*m2)",
            "air_temperature": 32,
            "sol_air_temperature": 60,
        },
    ),
    Calculator(
        "infiltration",
        infiltration,
        {"method": "air_change", "volume": 350, "air_changes_per_hour": 0.6, "temperature_difference": 25},
    ),
)
