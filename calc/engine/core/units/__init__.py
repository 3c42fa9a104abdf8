"""The quantities that several analyses share. One that only a single analysis needs lives with it."""

from calc.engine.core.units.quantity import Length, Quantity, Resistance, Temperature, VapourResistance

KELVIN = 273.15
STEFAN_BOLTZMANN = 5.670374419e-8

NUMBER = Quantity("a plain number", "", "", fractions="shares")
FRACTION = Quantity(
    "a fraction", "", "%", metric="%", figures=2, most_decimals=2, slips=("%",), fractions="shares"
)
ANGLE = Quantity("angle", "°", "°", most_decimals=1)
THICKNESS = Length("length", "m", "in", metric="mm", slips=("mm",))
LENGTH = Length("length", "m", "ft", slips=("mm",))
AREA = Quantity("area", "m²", "ft²", in_thousands=True)
VOLUME = Quantity("volume", "m³", "ft³", in_thousands=True)
SPEED = Quantity("speed", "m/s", "mph", figures=2)
DURATION = Quantity("time", "s", "s")
TEMPERATURE = Temperature("temperature", "°C", "°F", most_decimals=1, slips=("K",), in_thousands=True)
TEMPERATURE_DIFFERENCE = Quantity("temperature difference", "K", "°F", most_decimals=1)
DEGREE_DAYS = Quantity("degree-days", "K·d", "°F·d", most_decimals=0, in_thousands=True)
PRESSURE = Quantity("pressure", "Pa", "inHg")

CONDUCTIVITY = Quantity("conductivity", "W/(m·K)", "Btu·in/(h·ft²·°F)", fractions="none")
RESISTANCE = Resistance("thermal resistance", "m²·K/W", "h·ft²·°F/Btu", most_decimals=3)
U_VALUE = Quantity("thermal transmittance", "W/(m²·K)", "Btu/(h·ft²·°F)")
LINEAR_TRANSMITTANCE = Quantity("linear transmittance", "W/(m·K)", "Btu/(h·ft·°F)", most_decimals=3)
HEAT_LOSS_COEFFICIENT = Quantity("heat loss per degree", "W/K", "Btu/(h·°F)")
HEAT_FLOW = Quantity("heat flow", "W", "Btu/h", in_thousands=True)
HEAT_FLUX = Quantity("heat flux", "W/m²", "Btu/(h·ft²)")
LINEAR_HEAT_FLOW = Quantity("heat flow per length", "W/m", "Btu/(h·ft)")
ENERGY = Quantity("energy", "kWh", "kBtu", in_thousands=True)
ENERGY_PER_AREA = Quantity("energy per area", "kWh/m²", "kBtu/ft²")

DENSITY = Quantity("density", "kg/m³", "lb/ft³", in_thousands=True)
SPECIFIC_HEAT = Quantity("specific heat", "J/(kg·K)", "Btu/(lb·°F)", slips=("kJ/(kg·K)",), in_thousands=True)
MU = VapourResistance(
    "vapour resistance factor",
    "",
    "perm·in",
    inverse_name="Vapour permeability",
    tight=1e9,
    in_thousands=True,
)
SD = VapourResistance(
    "vapour resistance", "m", "perm", inverse_name="Vapour permeance", tight=1e5, in_thousands=True
)
