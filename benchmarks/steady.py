"""An edit in the editor, and 10,000 six-layer walls through the HTTP batch beside honeybee-energy in process."""

import json
import subprocess
import sys
from pathlib import Path

from benchmarks.harness import median, p95, report, serving, sized

TABS = ("heat-flow", "framing", "moisture", "thermal-mass", "code", "cost", "working")
WALLS = sized(10_000, 100)
PEERS_PYTHON = Path(sys.prefix, "peers", "bin", "python")
# Thickness, conductivity, density and specific heat. The third layer differs from wall to wall.
LAYERS = [
    (0.102, 0.77, 1700, 1000),
    (0.05, 0.28, 1.2, 1005),
    (0.1, 0.035, 30, 1030),
    (0.1, 0.15, 600, 1000),
    (0.013, 0.4, 1000, 1000),
    (0.0125, 0.21, 700, 1000),
]


def peer(walls: list[list[tuple[float, ...]]]) -> tuple[list[float], float]:
    """Return honeybee-energy's U-values, and its median time for them as measured in its own process."""
    timed = subprocess.check_output(
        [PEERS_PYTHON, "-m", "benchmarks.peers.honeybee"], input=json.dumps(walls), text=True
    )
    return json.loads(timed)


def main() -> None:
    if not PEERS_PYTHON.exists():
        sys.exit("honeybee-energy is absent. `make benchmark` installs it in an environment of its own.")
    walls = [[(d + (n == 2) * i * 1e-5, *rest) for n, (d, *rest) in enumerate(LAYERS)] for i in range(WALLS)]
    names = ("thickness", "conductivity", "density", "specific_heat")
    assemblies = [{"layers": [dict(zip(names, layer, strict=True)) for layer in wall]} for wall in walls]
    body = json.dumps({"assemblies": assemblies}).encode()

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
        ours = median(batch, 7)
        u_values, theirs = peer(walls)
        # The two differ only in their films.
        report(
            "Largest difference from honeybee-energy in U",
            100 * max(abs(a / b - 1) for a, b in zip(batch(), u_values, strict=True)),
            "%",
        )
    report(f"{WALLS:,} walls through the HTTP batch", ours, "s")
    report(f"{WALLS:,} walls in honeybee-energy, in process", theirs, "s")
    report("Ratio of the two", ours / theirs, "×", at_most=1)


if __name__ == "__main__":
    main()
