"""The units of gbXML, by the names that its schema gives them."""

from xml.etree.ElementTree import Element

from calc.engine.core import units
from calc.engine.core.messages import sentence
from envelope.exchange.found import Unusable, number, plain
from envelope.exchange.geometry import Point

_LENGTHS = {"Kilometers": "km", "Meters": "m", "Centimeters": "cm", "Millimeters": "mm"}
_LENGTHS |= {"Yards": "yd", "Feet": "ft", "Inches": "in"}
_UNITS = {
    units.LENGTH: _LENGTHS,
    units.AREA: {f"Square{name}": f"{symbol}2" for name, symbol in _LENGTHS.items()},
    units.VOLUME: {f"Cubic{name}": f"{symbol}3" for name, symbol in _LENGTHS.items()},
    units.CONDUCTIVITY: {"WPerMeterK": "W/m/K", "WPerCmC": "W/cm/K", "BtuPerHourFtF": "Btu/h/ft/F"},
    units.RESISTANCE: {"SquareMeterKPerW": "m2*K/W", "HrSquareFtFPerBTU": "h*ft2*F/Btu"},
    units.U_VALUE: {"WPerSquareMeterK": "W/m2/K", "BtuPerHourSquareFtF": "Btu/h/ft2/F"},
    units.DENSITY: {
        "KgPerCubicM": "kg/m3",
        "GramsPerCubicCm": "g/cm3",
        "LbsPerCubicFt": "lb/ft3",
        "LbsPerCubicIn": "lb/in3",
    },
    units.SPECIFIC_HEAT: {"JPerKgK": "J/kg/K", "BTUPerLbF": "Btu/lb/F"},
}
_FACTORS = {
    quantity.name: {name.lower(): quantity.to_si(1, symbol) for name, symbol in names.items()}
    for quantity, names in _UNITS.items()
}
_QUANTITIES = {
    **dict.fromkeys(("Thickness", "Width", "Height", "Coordinate"), units.LENGTH),
    "Area": units.AREA,
    "Volume": units.VOLUME,
    "Conductivity": units.CONDUCTIVITY,
    "R-value": units.RESISTANCE,
    "U-value": units.U_VALUE,
    "Density": units.DENSITY,
    "SpecificHeat": units.SPECIFIC_HEAT,
}
_CLEAR_GLASS = 0.87  # the solar heat gain coefficient of the pane that has a shading coefficient of 1


class Measures:
    """Reads a file's values into SI. Only lengths, areas and volumes have a unit for the whole file."""

    def __init__(self, root: Element) -> None:
        self.defaults = {name: root.get(f"{name}Unit") for name in ("length", "area", "volume")}

    def of(self, parent: Element, tag: str) -> float | None:
        element = parent.find(tag)
        return None if element is None else self._si(element)

    def point(self, point: Element) -> Point:
        coordinates = [self._si(element) for element in point.findall("Coordinate")[:3]]
        match coordinates:
            case [float(x), float(y), float(z)]:
                return x, y, z
        raise Unusable("One of its corners lacks a coordinate.")

    def solar_gain(self, window: Element) -> float | None:
        """Return the solar heat gain coefficient of an opening or a window type, at normal incidence."""
        by_angle = {
            number(element.get("solarIncidentAngle"), "solarIncidentAngle"): element
            for element in window.iterfind("SolarHeatGainCoeff")
        }
        for angle in (0, None):  # beside values by angle, one with no angle is the mean over all of them
            if angle in by_angle:
                return _share(by_angle[angle])
        shading = window.find("ShadingCoeff")
        coefficient = None if shading is None else _share(shading)
        return round(coefficient * _CLEAR_GLASS, 3) if coefficient else None

    def _si(self, element: Element) -> float | None:
        value = number(element.text, element.tag)
        if not value:
            return value
        quantity = _QUANTITIES[element.tag].name
        unit = element.get("unit") or self.defaults.get(quantity)
        if unit is None:
            raise Unusable(
                sentence(
                    "The field “{field}” holds {value:g}, which has no unit.", field=element.tag, value=value
                )
            )
        if unit.lower() not in _FACTORS[quantity]:
            raise Unusable(
                sentence(
                    "The field “{field}” is given in “{unit}”, which is no gbXML unit for it.",
                    field=element.tag,
                    unit=plain(unit),
                )
            )
        return value * _FACTORS[quantity][unit.lower()]


def _share(element: Element) -> float | None:
    """Some exporters label a fraction as a percentage, so only a value above 1 is taken as one."""
    value = number(element.text, element.tag)
    in_percent = element.get("unit", "").lower() == "percent"
    return value / 100 if value and value > 1 and in_percent else value
