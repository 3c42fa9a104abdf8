"""What an energy model starts from, had without the monthly balance or a code."""

import pytest

from calc.engine.building.losses import Losses
from calc.engine.building.resolved import ResolvedBuilding
from tests.calc.engine.building.support import request


def test_a_resolved_building_gives_its_couplings_and_its_air():
    asked = request(
        {"u_value": 0.2, "area": 100},
        {"kind": "ceiling", "u_value": 0.5, "area": 100, "beyond": "Loft"},
        spaces=[{"name": "Loft", "surfaces": [{"area": 100, "u_value": 2}]}],
        linear_bridges=[{"length": 40, "psi": 0.1}],
        leakage={"air_changes_per_hour": 0.6},
        site={"elevation": 0},
    )
    losses = Losses(ResolvedBuilding(asked.building, asked.climate, asked.designed_assemblies))
    # The ceiling is in series with the roof: 1 / (1 / 0.5 + 1 / 2) = 0.4.
    assert [coupling.steady for coupling in losses.couplings] == pytest.approx([0.2, 0.4])
    assert losses.fabric.steady == pytest.approx(20 + 40 + 4)
    assert losses.air.seasonal_leakage == pytest.approx(0.6 * 250 * 1.2 * 1006 / 3600)
