"""Assemblies and climates that several tests share."""

from calc.engine.climate.calculators import EXAMPLE_CLIMATE
from calc.engine.core.reading import read
from calc.engine.moisture.glaser.annual import AnnualInput, annual_condensation
from calc.engine.moisture.glaser.condensation import CondensationInput, condensation

DAY = 86_400
WOOL = {"name": "Wool", "thickness": 0.1, "conductivity": 0.04, "mu": 1}
FOIL = {"name": "Foil", "sd": 50}
BOARD = {"name": "Board", "thickness": 0.01, "conductivity": 0.1, "mu": 200}
BRICK = {"name": "Brick", "thickness": 0.1, "conductivity": 0.77, "mu": 100}
FILMS = {"outside": 0.04, "inside": 0.13}
TIMBER_WALL = [  # the example of DIN 4108-3, without its ventilated cladding
    {"thickness": 0.019, "conductivity": 0.127, "mu": 100},
    {"thickness": 0.16, "conductivity": 0.04, "mu": 1},
    {"sd": 2},
    {"thickness": 0.019, "conductivity": 0.127, "mu": 50},
]
TROPICS = {"temperature": [30] * 12, "relative_humidity": [0.85] * 12}
COOLED = {"temperature": 20, "relative_humidity": 0.5}


def air(inside=(20, 0.5), outside=(-5, 0.8)):
    sides = {"inside": inside, "outside": outside}
    return {side: {"temperature": t, "relative_humidity": humidity} for side, (t, humidity) in sides.items()}


def at_conditions(*layers, conditions=None, **fields):
    request = {"assembly": {"layers": layers, "films": FILMS}, "conditions": conditions or air()}
    return condensation(read(CondensationInput, request | fields))


def over_year(*layers, kind="wall", **fields):
    request = {
        "assembly": {"layers": layers, "kind": kind},
        "climate": EXAMPLE_CLIMATE,
        "indoor": {"humidity_class": 3},
    }
    return annual_condensation(read(AnnualInput, request | fields))


def from_library(name, **values):
    return {"material": name, "library": {"id": name, "name": name, **values}}
