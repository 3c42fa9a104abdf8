from typing import Any

from calc.engine.building.analysis import analyse_building
from calc.engine.codes.calculators import EXAMPLE_CODE
from calc.engine.components.calculators import EXAMPLE_SLAB, EXAMPLE_WINDOW
from calc.engine.core.calculators import Calculator
from calc.engine.steady.calculators import EXAMPLE_WALL

EXAMPLE_BUILDING: dict[str, Any] = {
    "building": {
        "name": "Bungalow",
        "floor_area": 80,
        "volume": 200,
        "elements": [
            {
                "name": "South",
                "assembly": "frame",
                "area": 27,
                "azimuth": 180,
                "openings": [{"type": "Casement", "area": 1.82, "count": 4}],
            },
            {
                "name": "Other walls",
                "assembly": "frame",
                "area": 70,
                "openings": [{"type": "Casement", "area": 1.82, "count": 3}],
            },
            {"kind": "ceiling", "u_value": 0.13, "area": 80, "beyond": "unheated"},
            {"kind": "floor", "u_value": 0.25, "area": 80, "beyond": "Slab"},
        ],
        "opening_types": [{"name": "Casement", "rating": EXAMPLE_WINDOW, "solar_factor": 0.42}],
        "foundations": [{"name": "Slab", **EXAMPLE_SLAB}],
        "linear_bridges": [{"name": "Wall to floor", "length": 36, "psi": 0.1}],
        "leakage": {"method": "blower_door", "ach50": 3},
        "ventilation": {"air_changes_per_hour": 0.4},
    },
    "assemblies": [{"id": "frame", "assembly": EXAMPLE_WALL}],
    "climate": {
        "heating_design_temperature": -8,
        "temperature": [1, 2, 5, 9, 14, 17, 19, 18, 14, 10, 5, 2],
    },
    "code": EXAMPLE_CODE,
}

CALCULATORS = (Calculator("building", analyse_building, EXAMPLE_BUILDING, costly=True),)
