"""The monthly condensation check of an eight-layer framed wall, with every μ that has one given as a range."""

from functools import partial
from typing import Any

from benchmarks.harness import median, report
from calc.engine.climate.places import places
from calc.engine.core.reading import read
from calc.engine.moisture.glaser.annual import AnnualInput, annual_condensation, annual_verdict


def _material(name: str, conductivity: float, mu: float, mu_wet: float) -> dict[str, Any]:
    values = {"id": name, "name": name, "conductivity": conductivity, "mu": mu, "mu_wet": mu_wet}
    return {"material": name, "library": values}


def _wall(outer_sd: float, inner_sd: float) -> list[dict[str, Any]]:
    studs = _material("Softwood", 0.13, 50, 20) | {"fraction": 0.15}
    return [
        _material("Brick", 0.77, 10, 5) | {"thickness": 0.102},
        {"thickness": 0.05, "air": {}},
        {"sd": outer_sd},
        _material("OSB", 0.13, 50, 30) | {"thickness": 0.012},
        _material("Mineral wool", 0.035, 1, 1) | {"thickness": 0.14, "framing": studs},
        {"sd": inner_sd},
        _material("Wood fibre", 0.04, 5, 3) | {"thickness": 0.04},
        _material("Plasterboard", 0.25, 10, 4) | {"thickness": 0.0125},
    ]


def main() -> None:
    for layers in (_wall(0.2, 50), _wall(0.2, 1), _wall(50, 1)):
        request = read(AnnualInput, {"assembly": {"layers": layers}, "climate": places()["oslo-norway"]})
        verdict = partial(annual_verdict, request.assembly, request.climate, request.indoor)
        whole = median(partial(annual_condensation, request), 99)
        report(f"The monthly check of eight layers ({verdict()})", 1000 * whole, "ms", at_most=10)
        report("Its verdict alone", 1000 * median(verdict, 99), "ms")


if __name__ == "__main__":
    main()
