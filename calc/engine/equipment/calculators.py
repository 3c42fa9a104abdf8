from typing import Any

from calc.engine.core.calculators import Calculator
from calc.engine.equipment.pipe import pipe
from calc.engine.equipment.radiation import radiation
from calc.engine.equipment.schedule import pipe_schedule
from calc.engine.equipment.surface import film_coefficient
from calc.engine.equipment.vessel import equipment


# Each example takes the material of its insulation: the pages name one from the library.
def _steam_main(**material: Any) -> dict[str, Any]:
    return {
        "nominal_size": "DN 100",
        "steam_gauge_pressure": "10 bar",
        "insulation": [{"thickness": 0.05, **material}],
        "ambient": {"temperature": 20, "emittance": 0.1},
    }


def example_pipe(**material: Any) -> dict[str, Any]:
    return _steam_main(**material) | {"sizing": {"goal": "touch", "surface_temperature": 50}}


def example_schedule(**material: Any) -> dict[str, Any]:
    main = {"name": "Steam main", "length": 60, "fittings": [{"count": 6}], "cost": 4200}
    condensate = {
        "name": "Condensate",
        "length": 60,
        "hours_per_year": 6000,
        "cost": 1500,
        "nominal_size": "DN 40",
        "temperature": 90,
        "insulation": [{"thickness": 0.025, **material}],
        "ambient": {"temperature": 20},
    }
    return {"lines": [main | _steam_main(**material), condensate]}


def example_tank(**material: Any) -> dict[str, Any]:
    return {
        "shape": {"kind": "tank", "diameter": 1.2, "length": 2.4},
        "temperature": 150,
        "insulation": [{"thickness": 0.08, **material}],
        "ambient": {"temperature": 15, "emittance": 0.1},
        "sizing": {"goal": "heat_flow", "heat_flow": 700},
    }


CALCULATORS = (
    Calculator("pipe", pipe, example_pipe(conductivity=0.05)),
    Calculator("pipe/schedule", pipe_schedule, example_schedule(conductivity=0.05), costly=True),
    Calculator("equipment", equipment, example_tank(conductivity=0.045)),
    Calculator(
        "radiation",
        radiation,
        {
            "geometry": {"kind": "enclosed", "area": 1},
            "first": {"temperature": 80},
            "second": {"temperature": 18},
        },
    ),
    Calculator(
        "film-coefficient", film_coefficient, {"size": 0.06, "temperature": 120, "air_temperature": 20}
    ),
)
