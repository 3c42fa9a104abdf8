"""An edit in the editor, and 10,000 six-layer walls through the HTTP batch beside honeybee-energy in process."""

import json

from honeybee_energy.construction.opaque import OpaqueConstruction
from honeybee_energy.material.opaque import EnergyMaterial

from benchmarks.harness import median, p95, report, serving

TABS = ("heat-flow", "framing", "moisture", "thermal-mass", "code", "cost", "working")
WALLS = 10_000
# Thickness, conductivity, density and specific heat. The third layer differs from wall to wall.
LAYERS = [
    (0.102, 0.77, 1700, 1000),
    (0.05, 0.28, 1.2, 1005),
    (0.1, 0.035, 30, 1030),
    (0.1, 0.15, 600, 1000),
    (0.013, 0.4, 1000, 1000),
    (0.0125, 0.21, 700, 1000),
]


def main() -> None:
    walls = [[(d + (n == 2) * i * 1e-5, *rest) for n, (d, *rest) in enumerate(LAYERS)] for i in range(WALLS)]
    names = ("thickness", "conductivity", "density", "specific_heat")
    assemblies = [{"layers": [dict(zip(names, layer, strict=True)) for layer in wall]} for wall in walls]
    body = json.dumps({"assemblies": assemblies}).encode()

    def peer() -> list[float]:
        return [
            OpaqueConstruction("wall", [EnergyMaterial("m", *layer) for layer in wall]).u_factor
            for wall in walls
        ]

    with serving() as site:

        def batch() -> list[float]:
            return [
                item["u_value"]
                for item in json.loads(site.ask("/api/v1/calc/u-value/batch/", body))["results"]
            ]

        for number, tab in enumerate(TABS):
            sizes = [f"{mm}.{number}" for mm in range(100, 220)]  # none twice, or a cache would answer
            edit = site.typing("/", "layers.4.thickness", sizes, tab)
            report(
                f"An edit to the timber frame wall, {tab} tab, 95th percentile",
                1000 * p95(edit),
                "ms",
                at_most=50,
            )
        # The two differ only in their films.
        report(
            "Largest difference from honeybee-energy in U",
            100 * max(abs(a / b - 1) for a, b in zip(batch(), peer(), strict=True)),
            "%",
        )
        ours, theirs = median(batch, 7), median(peer, 7)
    report("10,000 walls through the HTTP batch", ours, "s")
    report("10,000 walls in honeybee-energy, in process", theirs, "s")
    report("Ratio of the two", ours / theirs, "×", at_most=1)


if __name__ == "__main__":
    main()
