"""The units of an IFC file, as factors to SI."""

import math
from typing import Any

from envelope.exchange.found import broken

_TYPES = {
    "length": "LENGTHUNIT",
    "area": "AREAUNIT",
    "conductivity": "THERMALCONDUCTANCEUNIT",
    "density": "MASSDENSITYUNIT",
    "specific_heat": "SPECIFICHEATCAPACITYUNIT",
    "u_value": "THERMALTRANSMITTANCEUNIT",
}
_PREFIXES = {None: 1.0, "MEGA": 1e6, "KILO": 1e3, "DECI": 0.1, "CENTI": 0.01, "MILLI": 1e-3, "MICRO": 1e-6}
_POWERS = {"SQUARE_METRE": 2, "CUBIC_METRE": 3}


class Scales:
    def __init__(self, file: Any) -> None:
        assigned = [project.UnitsInContext for project in file.by_type("IfcProject")]
        self.units = {getattr(unit, "UnitType", ""): unit for a in assigned if a for unit in a.Units}
        if "LENGTHUNIT" not in self.units:
            raise broken("This IFC file is damaged: it has no project with a unit of length.")

    def of(self, quantity: str, own_unit: Any = None) -> float:
        """Return the factor for a value in its own unit, or else the file's. With neither, it is SI."""
        unit = own_unit or self.units.get(_TYPES[quantity])
        return _factor(unit) if unit else 1.0


def _factor(unit: Any) -> float:
    if unit.is_a("IfcDerivedUnit"):
        return math.prod(_factor(element.Unit) ** element.Exponent for element in unit.Elements)
    if unit.is_a("IfcConversionBasedUnit"):
        conversion = unit.ConversionFactor
        return conversion.ValueComponent.wrappedValue * _factor(conversion.UnitComponent)
    return _PREFIXES[unit.Prefix] ** _POWERS.get(unit.Name, 1) * (1e-3 if unit.Name == "GRAM" else 1.0)
