from calc.engine.climate.calculators import EXAMPLE_CLIMATE
from calc.engine.core.calculators import Calculator
from calc.engine.moisture.glaser.annual import annual_condensation
from calc.engine.moisture.glaser.condensation import condensation
from calc.engine.moisture.glaser.din4108 import din4108
from calc.engine.moisture.humid_air import humid_air
from calc.engine.moisture.surface_calculator import check_surface
from calc.engine.steady.calculators import EXAMPLE_WALL

_WINTER = {
    "inside": {"temperature": 20, "relative_humidity": 0.5},
    "outside": {"temperature": -5, "relative_humidity": 0.8},
}
_INDOOR = {"temperature": 20, "humidity_class": 3}

CALCULATORS = (
    Calculator("condensation", condensation, {"assembly": EXAMPLE_WALL, "conditions": _WINTER}),
    Calculator(
        "condensation/annual",
        annual_condensation,
        {"assembly": EXAMPLE_WALL, "climate": EXAMPLE_CLIMATE, "indoor": _INDOOR},
    ),
    Calculator("condensation/din4108", din4108, {"assembly": EXAMPLE_WALL}),
    Calculator("condensation/surface", check_surface, {"assembly": EXAMPLE_WALL, "conditions": _WINTER}),
    Calculator("dew-point", humid_air, {"temperature": 20, "relative_humidity": 0.5}),
)
