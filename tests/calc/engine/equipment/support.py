"""The sources are in inch-pound, so these helpers are too."""

from calc.engine.core import units
from calc.engine.core.reading import read
from calc.engine.equipment.pipe import PipeInput, pipe
from calc.engine.equipment.vessel import EquipmentInput, equipment
from tests.support import fahrenheit


def k(value):
    return f"{value} Btu*in/(h*ft2*F)"


def film(value, air):
    return {"temperature": f"{air} F", "film_coefficient": f"{value} Btu/(h*ft2*F)"}


def layer(inches, conductivity, **more):
    """`conductivity` is a number, or k by mean temperature."""
    if not isinstance(conductivity, dict):
        return {"thickness": f"{inches} in", "conductivity": k(conductivity), **more}
    points = [{"temperature": f"{t} F", "conductivity": k(value)} for t, value in conductivity.items()]
    return {"thickness": f"{inches} in", "conductivity_curve": {"points": points}, **more}


def ip(value, quantity):
    quantity = getattr(units, quantity)
    return quantity.from_si(value, quantity.ip)


def mean_temperatures(layers):
    return [fahrenheit((one.inner_temperature + one.outer_temperature) / 2) for one in layers]


def run_pipe(**fields):
    return pipe(read(PipeInput, fields))


def run_equipment(**fields):
    return equipment(read(EquipmentInput, fields))


# 100 mm across, at 120 °C, under 50 mm at 0.04 W/(m·K), with a film of 10 W/(m²·K) to air at 20 °C.
PLAIN = {
    "outer_diameter": 0.1,
    "temperature": 120,
    "insulation": [{"thickness": 0.05, "conductivity": 0.04}],
    "ambient": {"temperature": 20, "film_coefficient": 10},
}
