"""A table of 20 thicknesses: two layers whose conductivity follows temperature, with a computed film in wind."""

from functools import partial
from typing import Any

from benchmarks.harness import median, report
from calc.engine.core.reading import read
from calc.engine.equipment.pipe import PipeInput, pipe
from calc.engine.equipment.vessel import EquipmentInput, equipment


def _layer(thickness: float, *conductivities: float) -> dict[str, Any]:
    points = [{"temperature": 100 * step, "conductivity": k} for step, k in enumerate(conductivities)]
    return {"thickness": thickness, "conductivity_curve": {"points": points}}


def main() -> None:
    hot = {
        "temperature": 450,
        "insulation": [
            _layer(0.04, 0.053, 0.06, 0.069, 0.081, 0.094),
            _layer(0.05, 0.034, 0.046, 0.063, 0.085),
        ],
        "ambient": {"temperature": 20, "emittance": 0.1, "wind_speed": 2},
        "sizing": {"goal": "touch", "surface_temperature": 45},
    }
    line = partial(pipe, read(PipeInput, hot | {"nominal_size": "DN 150"}))
    tank = partial(
        equipment, read(EquipmentInput, hot | {"shape": {"kind": "tank", "diameter": 1.5, "length": 3}})
    )
    report("A pipe sized from 20 thicknesses, with its working", 1000 * median(line, 49), "ms", at_most=50)
    report("The same for a tank of three faces", 1000 * median(tank, 49), "ms", at_most=50)


if __name__ == "__main__":
    main()
