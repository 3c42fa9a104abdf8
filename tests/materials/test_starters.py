"""The constructions of ASHRAE 1981 Fundamentals, ch. 23, Tables 4A to 4K, as the gallery builds them."""

import pytest

from calc.engine.core.units import U_VALUE
from envelope.assemblies.gallery import starters
from envelope.studies.study import Study

# As printed, but for the first of 4A and of 4C, whose printed area weights do not add to 1.
PUBLISHED = {
    "4a": (0.206, 0.081),
    "4b": (0.257, 0.127),
    "4c": (0.290, 0.083),
    "4d": (0.171, 0.140),
    "4e": (0.204, 0.128),
    "4f": (0.308, 0.262),
    "4g": (0.210, 0.053),
    "4h": (0.211, 0.112),
    "4i": (0.159, 0.046),
    "4j": (0.158, 0.189),
    "4k": (0.206, 0.141, 0.273, 0.262),
}


def test_each_construction_has_its_published_u_value(library):
    expected = {
        f"ashrae-{table}-{n}": u for table, values in PUBLISHED.items() for n, u in enumerate(values, 1)
    }
    found = {
        id: U_VALUE.from_si(Study(starters()[id].design, None).steady.u_value, U_VALUE.ip) for id in expected
    }
    assert found == pytest.approx(expected, abs=0.001)
