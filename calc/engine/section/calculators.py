from calc.engine.core.calculators import Calculator
from calc.engine.section.framed import framed_section
from calc.engine.section.junction import junction
from calc.engine.section.rectangles import section
from calc.engine.steady.calculators import EXAMPLE_WALL

EXAMPLE_SECTION = {
    "rectangles": [
        {"name": "Insulation", "x": 0, "y": 0, "width": 0.6, "height": 0.15, "conductivity": 0.035},
        {"name": "Concrete", "x": 0, "y": 0.15, "width": 0.6, "height": 0.1, "conductivity": 2},
        {"name": "Rib", "x": 0.25, "y": 0.05, "width": 0.1, "height": 0.1, "conductivity": 2},
    ],
    "boundaries": [
        {"side": "top", "temperature": 0, "resistance": 0.04},
        {"side": "bottom", "temperature": 20, "resistance": 0.1},
    ],
    "probes": [[0.3, 0]],
}
EXAMPLE_FLOOR = {
    "name": "Concrete floor with screed",
    "kind": "floor",
    "exposure": "indoor",
    "layers": [
        {"name": "Concrete", "thickness": 0.2, "conductivity": 2.3},
        {"name": "Impact insulation", "thickness": 0.03, "conductivity": 0.04},
        {"name": "Screed", "thickness": 0.06, "conductivity": 1.4},
    ],
}
EXAMPLE_JUNCTION = {
    "wall": {
        "name": "Concrete wall with outside insulation",
        "layers": [
            {"name": "Render", "thickness": 0.01, "conductivity": 0.8},
            {"name": "Expanded polystyrene", "thickness": 0.16, "conductivity": 0.035},
            {"name": "Concrete", "thickness": 0.18, "conductivity": 2.3},
            {"name": "Plaster", "thickness": 0.015, "conductivity": 0.57},
        ],
    },
    "detail": {
        "kind": "balcony",
        "floor": EXAMPLE_FLOOR,
        "thermal_break": {"thickness": 0.08, "conductivity": 0.12},
    },
}

CALCULATORS = (
    Calculator("section", section, EXAMPLE_SECTION, costly=True),
    Calculator("section/framed", framed_section, {"assembly": EXAMPLE_WALL}),
    Calculator("junction", junction, EXAMPLE_JUNCTION, costly=True),
)
