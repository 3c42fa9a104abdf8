from calc.engine.conversion.converter import convert
from calc.engine.core.calculators import Calculator

CALCULATORS = (Calculator("units", convert, {"quantity": "conductivity", "value": "0.25 Btu*in/(h*ft2*F)"}),)
