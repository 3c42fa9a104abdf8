"""The sources work in inch-pound."""

import re
from pathlib import Path

from calc.engine.core import units
from calc.engine.core.reading import read
from calc.engine.core.tables import read_table
from calc.engine.steady.target import TargetInput, reach_target
from calc.engine.steady.u_value import UValueInput, u_value

U_IP, R_IP = "Btu/(h·ft²·°F)", "h·ft²·°F/Btu"
ADVICE = re.compile(r"Add R (.+?) of continuous insulation .*?(top|outer face|inner face) of layer (\d+)")


def solve(*layers, standard="iso6946", conditions=None, method=None, **fields):
    request = {"assembly": {"layers": list(layers), **fields}, "standard": standard, "method": method}
    if conditions:
        inside, outside = conditions
        request["conditions"] = {"inside": {"temperature": inside}, "outside": {"temperature": outside}}
    return u_value(read(UValueInput, request))


def target(*layers, **request):
    return reach_target(read(TargetInput, {"assembly": {"layers": list(layers)}, **request}))


def solid(mm, conductivity, **fields):
    return {"thickness": mm / 1000, "conductivity": conductivity, **fields}


def followed(layers, advice, conductivity):
    """Return the layers with a board of the stated R put where the sentence says."""
    amount, face, number = ADVICE.match(advice).groups()
    index = int(number) if face == "inner face" else int(number) - 1
    board = solid(1000 * units.RESISTANCE.parse(amount) * conductivity, conductivity)
    return [*layers[:index], board, *layers[index:]]


def rated(resistance, at_frame=None, fraction=None):
    layer = {"resistance": f"R-{resistance}"}
    return layer | {"framing": {"resistance": f"R-{at_frame}", "fraction": fraction}} if at_frame else layer


def films(outside, inside):
    return {"outside": f"R-{outside}", "inside": f"R-{inside}"}


def u_ip(value):
    return units.U_VALUE.from_si(value, units.U_VALUE.ip)


def r_ip(value):
    return units.RESISTANCE.from_si(value, units.RESISTANCE.ip)


def table(name):
    return [
        {key: float(cell) for key, cell in row.items()}
        for row in read_table(Path(__file__).parent / "data" / name)
    ]


TIMBER = {"conductivity": 0.13, "width": 0.038, "spacing": 0.4}
CHANNEL = {"conductivity": 50, "profile": "c", "width": 0.04, "metal_thickness": 0.0012, "spacing": 0.4}


def stud_wall(framing):
    return solid(12, 0.13), solid(140, 0.036, framing=framing), solid(12.5, 0.25)
