"""How amounts of water are measured and shown."""

from calc.engine.core.units.quantity import Quantity

WATER = Quantity("water per area", "kg/m²", "oz/ft²", metric="g/m²", figures=2, most_decimals=4)
WATER_RATE = Quantity(
    "condensation rate", "kg/(m²·s)", "gr/(h·ft²)", metric="g/(m²·d)", figures=2, most_decimals=5
)
