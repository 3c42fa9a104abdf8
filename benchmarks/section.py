"""Two stud walls to 0.5 % beside scikit-fem, an edit to a steel-stud wall, and a full batch of sections.

The peer is given every help: our own graded mesh, the coarsest that turns out to be within 0.5 %, and the quicker
of linear and quadratic triangles. Envelope's time also covers reading the assembly's geometry and proving its error.
"""

import json
from functools import partial
from itertools import count

import numpy as np
import skfem
from skfem.helpers import dot, grad

from benchmarks.harness import median, p95, report, serving, sized
from calc.engine.conduction.mesh import Block, Grid, Surround, graded, grid_of
from calc.engine.core import limits
from calc.engine.core.reading import read
from calc.engine.model.assembly import Assembly
from calc.engine.steady import framed_section as cut
from calc.engine.steady.methods import transmittance
from calc.engine.steady.stack import stack_of

TIMBER = {"conductivity": 0.13, "width": 0.038, "spacing": 0.4}
STEEL = {"conductivity": 50, "profile": "c", "width": 0.04, "metal_thickness": 0.0012, "spacing": 0.4}
OUTSIDE, INSIDE = 0.04, 0.13


def wall(framing: dict, depth: float = 0.14) -> dict:
    return {
        "layers": [
            {"thickness": 0.012, "conductivity": 0.13},
            {"thickness": depth, "conductivity": 0.036, "framing": framing},
            {"thickness": 0.0125, "conductivity": 0.25},
        ]
    }


conduction = skfem.BilinearForm(lambda u, v, w: w.conductivity * dot(grad(u), grad(v)))
film = skfem.BilinearForm(lambda u, v, w: u * v)
area = skfem.LinearForm(lambda v, w: v)


def peer(grid: Grid, blocks: tuple[Block, ...], element: skfem.Element) -> float:
    mesh = skfem.MeshTri.init_tensor(grid.x, grid.y)
    x, y = mesh.p[:, mesh.t].mean(axis=1)
    conductivities = np.array([0 if isinstance(block.fill, Surround) else block.fill for block in blocks])
    conductivity = conductivities[grid.owner[np.searchsorted(grid.x, x), np.searchsorted(grid.y, y)]]
    outer, inner = (
        skfem.FacetBasis(mesh, element, facets=mesh.facets_satisfying(lambda p, at=at: p[1] == at))
        for at in (grid.y[0], grid.y[-1])
    )
    matrix = conduction.assemble(skfem.Basis(mesh, element), conductivity=conductivity[:, None])
    matrix += film.assemble(outer) / OUTSIDE + film.assemble(inner) / INSIDE
    load = area.assemble(inner) / INSIDE
    return load @ (1 - skfem.solve(matrix, load)) / grid.x[-1]


def compare(name: str, framing: dict, at_least: float) -> None:
    assembly = read(Assembly, wall(framing))
    blocks = cut.cut_of(stack_of(assembly)).blocks
    grid = grid_of(blocks)
    converged = peer(graded(grid, 5), blocks, skfem.ElementTriP2())

    def ours() -> float:
        cut.solved.cache_clear()
        return transmittance(assembly, method="numeric_2d").u_value

    def just_enough(element: skfem.Element) -> Grid:
        meshes = (graded(grid, 0.3 * 1.1**step) for step in count())
        return next(mesh for mesh in meshes if abs(peer(mesh, blocks, element) / converged - 1) <= 0.005)

    elements = skfem.ElementTriP1(), skfem.ElementTriP2()
    theirs = min(median(partial(peer, just_enough(e), blocks, e), 41) for e in elements)
    seconds = median(ours, 41)
    report(f"{name} studs: U by scikit-fem, converged", 1000 * converged, "mW/m²K")
    report(
        f"{name} studs: Envelope's difference from that", 100 * abs(ours() / converged - 1), "%", at_most=0.5
    )
    report(f"{name} studs: Envelope", 1000 * seconds, "ms")
    report(f"{name} studs: scikit-fem", 1000 * theirs, "ms")
    report(f"{name} studs: times as fast", theirs / seconds, "×", at_least=at_least)


def main() -> None:
    compare("Timber", TIMBER, 1)
    compare("Steel", STEEL, 3)
    walls = [wall(STEEL, 0.1 + n / 5000) for n in range(sized(limits.BATCH_2D, 5))]
    body = json.dumps({"assemblies": walls}).encode()
    with serving() as site:
        for tab in ("heat-flow", "framing"):
            # More thicknesses than the cache of sections holds.
            edit = site.typing(
                "/?start=steel-stud-wall", "layers.2.thickness", [str(mm) for mm in range(20, 120)], tab
            )
            report(
                f"An edit to the steel-stud wall, {tab} tab, 95th percentile",
                1000 * p95(edit, 200),
                "ms",
                at_most=100,
            )
        batch = median(lambda: site.ask("/api/v1/calc/u-value/batch/", body), 3)
        report(f"{len(walls)} steel-stud walls through the HTTP batch", batch, "s")


if __name__ == "__main__":
    main()
