"""The thicknesses that the economics advise are built, and must then have the U-value that was promised."""

import random

import pytest

from calc.engine.economics.thickness import EconomicThicknessInput, economic_thickness
from calc.engine.reading import read
from calc.engine.steady.methods import transmittance
from calc.engine.steady.target import with_thickness
from tests.calc.engine.steady.support import CHANNEL, solid, solve, stud_wall
from tests.calc.engine.steady.varied import varied


def advised(layers, index, u_limit, standard="iso6946", method=None, **fields):
    """Return the result, and a function that gives U with the layer built at a thickness."""
    data = {
        "assembly": {"layers": layers, **fields},
        "standard": standard,
        "method": method,
        "u_limit": u_limit,
    }
    request = read(EconomicThicknessInput, data | {"cost": {"heating_degree_days": 3000, "layer": index}})

    def built(thickness):
        return transmittance(
            with_thickness(request.assembly, index, thickness), standard, None, method
        ).u_value

    return economic_thickness(request), built


@pytest.mark.parametrize("seed", range(42))
def test_the_economic_thickness_and_the_thinnest_within_a_limit(seed):
    rng = random.Random(seed)
    layers, index, settings = varied(rng)
    limit = solve(*layers, **settings).u_value * rng.uniform(0.4, 0.95)
    result, built = advised(layers, index, limit, **settings)
    # U is shown to three figures.
    assert built(result.optimum.thickness) == pytest.approx(result.optimum.u_value, rel=0.005)
    if result.within_limit:
        assert built(result.within_limit.thickness) <= limit
        assert built(result.thinnest_within_limit) <= limit


def test_a_tabulated_method_is_priced_within_its_range():
    result, built = advised([solid(20, 0.03), *stud_wall(CHANNEL)], 0, 0.25, method="aisi_s250")
    assert built(result.thinnest_within_limit) <= 0.25 < built(result.thinnest_within_limit - 0.0005)
    # It stops at R-20 outside the studs, on a grid of 0.1 mm.
    assert result.optimum.thickness == pytest.approx(20 * 0.17611 * 0.03, abs=1e-4)
