"""The floats of results, by quantity. They have no range, so they are never for a field of a `Document`.

An input's number is declared with its range, beside the document that takes it. `model.material` has a
`Thickness`, a `Conductivity` and a `Resistance` of that kind, and `model.conditions` a `Temperature`.
"""

from typing import Annotated

from calc.engine.core import units
from calc.engine.core.schema import measure

Angle = Annotated[float, measure(units.ANGLE)]
Area = Annotated[float, measure(units.AREA)]
Conductivity = Annotated[float, measure(units.CONDUCTIVITY)]
DegreeDays = Annotated[float, measure(units.DEGREE_DAYS)]
Energy = Annotated[float, measure(units.ENERGY)]
EnergyPerArea = Annotated[float, measure(units.ENERGY_PER_AREA)]
HeatFlow = Annotated[float, measure(units.HEAT_FLOW)]
HeatFlux = Annotated[float, measure(units.HEAT_FLUX)]
HeatLossCoefficient = Annotated[float, measure(units.HEAT_LOSS_COEFFICIENT)]
LinearHeatFlow = Annotated[float, measure(units.LINEAR_HEAT_FLOW)]
LinearTransmittance = Annotated[float, measure(units.LINEAR_TRANSMITTANCE)]
Position = Annotated[float, measure(units.THICKNESS)]
Pressure = Annotated[float, measure(units.PRESSURE)]
Resistance = Annotated[float, measure(units.RESISTANCE)]
Share = Annotated[float, measure(units.FRACTION)]
Temperature = Annotated[float, measure(units.TEMPERATURE)]
Thickness = Annotated[float, measure(units.THICKNESS)]
UValue = Annotated[float, measure(units.U_VALUE)]

# For the fields whose names end in these units.
Kwh = Annotated[float, measure(units.ENERGY, fixed_unit=True)]
KwhPerM2 = Annotated[float, measure(units.ENERGY_PER_AREA, fixed_unit=True)]
