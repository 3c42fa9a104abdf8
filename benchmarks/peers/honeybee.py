"""Reads walls as JSON, and prints honeybee-energy's U-values with the median seconds that they take."""

import json
import sys

from honeybee_energy.construction.opaque import OpaqueConstruction
from honeybee_energy.material.opaque import EnergyMaterial

from benchmarks.harness import median


def main() -> None:
    walls = json.load(sys.stdin)

    def u_values() -> list[float]:
        return [
            OpaqueConstruction("wall", [EnergyMaterial("m", *layer) for layer in wall]).u_factor
            for wall in walls
        ]

    json.dump([u_values(), median(u_values, 7)], sys.stdout)


if __name__ == "__main__":
    main()
