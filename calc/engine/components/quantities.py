"""The quantities and number types of a building and its components."""

from typing import Annotated

from calc.engine.core import units
from calc.engine.core.schema import about, measure
from calc.engine.core.units.quantity import Quantity

AIR_CHANGES = Quantity("air change rate", "1/h", "1/h", most_decimals=3)
AIR_FLOW = Quantity("air flow", "m³/s", "cfm", metric="m³/h", slips=("m³/h", "L/s", "cfm"))
AIR_PERMEABILITY = Quantity("air permeability", "m³/(h·m²)", "cfm/ft²")


GivenArea = Annotated[float, measure(units.AREA, ge=0.0001, le=1e6)]
GivenVolume = Annotated[float, measure(units.VOLUME, ge=0.1, le=1e7)]
GivenU = Annotated[float, measure(units.U_VALUE, ge=0.01, le=50), about("U-value")]
GivenAirChanges = Annotated[float, measure(AIR_CHANGES, ge=0, le=100), about("Air changes")]
GivenAzimuth = Annotated[float, measure(units.ANGLE, ge=0, le=360)]
GivenShare = Annotated[float, measure(units.FRACTION, ge=0, le=1)]

AirChanges = Annotated[float, measure(AIR_CHANGES)]
