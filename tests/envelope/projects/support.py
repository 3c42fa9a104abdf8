import pytest

from calc.engine.building.document import Building
from calc.engine.core.reading import read
from envelope.assemblies.design import Design
from envelope.assemblies.saving import create_assembly
from envelope.projects.saving import create_project
from tests.bundled import put_bundled

LONDON, CHICAGO = "london-united-kingdom", "chicago-il-united-states"


def wall(owner, resistance=4.83, name="Wall"):
    """Save a wall. With its films the default has U 0.2."""
    return create_assembly(owner, read(Design, {"name": name, "layers": [{"resistance": resistance}]}))


def building_data(*elements, **fields):
    return {
        "name": "House",
        "site": {"climate": LONDON},
        "floor_area": 100,
        "volume": 250,
        "elements": list(elements),
        "opening_types": [{"name": "Glass", "rating": {"method": "declared", "u_value": 1}}],
        "leakage": {"method": "blower_door", "ach50": 0},
    } | fields


@pytest.fixture(autouse=True)
def sites_and_codes(db):
    put_bundled()


@pytest.fixture
def house(owner):
    """A project that loses 90 × 0.2 + 10 × 1 = 28 W/K."""
    element = {
        "name": "South",
        "assembly": wall(owner).id,
        "area": 100,
        "openings": [{"type": "Glass", "area": 10}],
    }
    return create_project(owner, read(Building, building_data(element)))
