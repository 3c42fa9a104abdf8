"""How far a solution can be trusted, in words."""

from collections.abc import Iterator

from calc.engine.conduction.solver import Solution
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice, Step
from calc.engine.core.units import FRACTION


def mesh_steps(solution: Solution) -> Iterator[Step]:
    columns, rows = len(solution.mesh.x) - 1, len(solution.mesh.y) - 1
    yield Step("Mesh", f"{columns} × {rows}, finest at the edges of materials", f"{columns * rows:,} cells")
    bounds = "half the gap between two bounds on the flow"
    yield Step("Greatest error from the mesh", bounds, FRACTION.show(round(solution.error, 6)))
    yield Step("Heat balance", "(in − out) ÷ flow, which should be under 1e-04", f"{solution.imbalance:.0e}")


def mesh_cautions(solution: Solution, tolerance: float) -> Iterator[Notice]:
    if solution.imbalance > 1e-4:
        yield Notice(
            "heat_imbalance",
            sentence(
                "Heat in and heat out differ by {imbalance}: the sizes and conductivities span too wide a "
                "range for the arithmetic. Do not rely on this result.",
                imbalance=FRACTION.show(solution.imbalance),
            ),
        )
    if solution.error > tolerance:
        yield Notice(
            "mesh_limit",
            sentence(
                "The mesh reached its limit with the heat flow known to {error}, short of the {tolerance} "
                "aimed for.",
                error=FRACTION.show(solution.error),
                tolerance=FRACTION.show(tolerance),
            ),
        )
