from itertools import product

import numpy as np
import pytest

from calc.engine.components.attic import AtticInput, attic
from calc.engine.components.spaces import UnheatedSpaceInput, unheated_space
from calc.engine.core.reading import read
from tests.calc.engine.building.support import IP_R, IP_U, ip
from tests.support import codes
from tests.validation import LOOKED_UP, agrees

# ASHRAE 1981 Fundamentals, ch. 23, Table 6, row by row.
TABLE_6 = """
1.9 1.9 2.8 3.4 6.3 9.3 9.6 16 11 20   1.9 1.9 2.8 3.5 6.5 10 9.8 17 12 21    1.9 1.9 2.8 3.6 6.7 11 10 18 13 22
1.9 1.9 2.5 2.8 4.6 6.7 6.1 10 6.9 13  1.9 1.9 2.6 3.1 5.2 7.9 7.6 12 8.6 15  1.9 1.9 2.7 3.4 5.8 9.0 8.5 14 10 17
1.9 1.9 2.2 2.3 3.3 4.4 4.0 6 4.1 6.9  1.9 1.9 2.4 2.7 4.2 6.1 5.8 8.7 6.5 10 1.9 1.9 2.6 3.2 5.0 7.6 7.2 11 8.3 13
6.5 6.5 8.1 8.8 13 17 17 25 19 30      6.5 6.5 8.2 9.0 14 18 18 26 20 31      6.5 6.5 8.3 9.2 15 18 19 27 21 32
6.5 6.5 7.5 8.0 10 13 12 17 13 19      6.5 6.5 7.7 8.3 12 15 14 20 16 22      6.5 6.5 7.9 8.6 13 16 16 22 18 25
6.5 6.5 7.0 7.4 8 10 8.5 12 8.8 12     6.5 6.5 7.3 7.8 10 12 11 15 12 16      6.5 6.5 7.6 8.2 11 14 13 18 15 20
"""


def summer(reflective, air, sol_air, ventilation, ceiling, **fields):
    data = {
        "reflective": reflective,
        "air_temperature": f"{air} F",
        "sol_air_temperature": f"{sol_air} F",
        "ventilation": f"{ventilation} cfm/ft2",
        "ceiling_resistance": f"R-{ceiling}",
    }
    return attic(read(AtticInput, data | fields))


def test_table_6_at_every_grid_point():
    grid = product((False, True), (80, 90, 100), (120, 140, 160), (0, 0.1, 0.5, 1, 1.5), (10, 20))
    results = [summer(*point) for point in grid]
    found = [result.attic_resistance / IP_R for result in results]
    agrees(
        "ASHRAE 1981, Table 6: ventilated attics",
        "h·ft²·°F/Btu",
        TABLE_6.split(),
        found,
        rel=1e-6,
        basis=LOOKED_UP,
    )
    assert not any(result.warnings for result in results)


@pytest.mark.parametrize("reflective", [False, True])
def test_table_6_is_monotonic_between_its_points(reflective):
    grid = product((80, 84, 93, 100), (120, 133, 151), (0.03, 0.3, 0.8, 1.3), (10, 14, 19))
    found = np.reshape([summer(reflective, *point).attic_resistance for point in grid], (4, 3, 4, 3))
    for axis, sign in enumerate((-1, 1, 1, 1)):
        assert (sign * np.diff(found, axis=axis) > -1e-12).all()  # some neighbouring cells are equal


def test_beyond_table_6_the_edge_is_used_with_a_warning():
    result = summer(False, 90, 140, 0.5, 38, inside_temperature="75 F", roof_surface=True)
    assert result.attic_resistance / IP_R == pytest.approx(7.9 - 0.25)
    assert result.heat_gain == pytest.approx(65 / 1.8 / (45.65 * IP_R))
    assert codes(result) == {"outside_table"}


def surface(area, u_value):
    return {"area": f"{area} ft2", "u_value": ip(u_value)}


def test_a_ceiling_under_a_roof_and_gables():
    # R = 1/Cc + Ac / (Cr·Ar + Cw·Aw), by hand.
    data = {"inner": [surface(1000, 0.25)], "space": {"surfaces": [surface(1200, 0.5), surface(200, 0.3)]}}
    result = unheated_space(read(UnheatedSpaceInput, data))
    assert result.r_total / IP_R == pytest.approx(5.515152, rel=1e-6)
    assert result.temperature == pytest.approx(20 * 250 / (250 + 660))


def test_ashrae_equation_8_with_three_layers():
    data = {
        "inner": [surface(100, 0.2)],
        "between": [surface(120, 0.4)],
        "space": {"surfaces": [surface(150, 0.5)]},
    }
    result = unheated_space(read(UnheatedSpaceInput, data))
    assert IP_U / result.u_value == pytest.approx(1 / 0.2 + 1 / (1.2 * 0.4) + 1 / (1.5 * 0.5))


def test_air_changes_cool_the_space():
    space = {"surfaces": [{"area": 10, "u_value": 1}], "volume": 30, "air_changes_per_hour": 3}
    result = unheated_space(
        read(UnheatedSpaceInput, {"inner": [{"area": 20, "u_value": 0.5}], "space": space})
    )
    # ISO 6946 rounds ρ·c to 0.33.
    assert result.r_total == pytest.approx(2 + 20 / (10 + 0.33 * 90), rel=0.003)
