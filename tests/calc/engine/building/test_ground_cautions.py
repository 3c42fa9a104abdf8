import pytest

from calc.engine.building.document import Building
from calc.engine.building.ground_cautions import ground_cautions, uncounted_basements
from calc.engine.core.reading import read
from tests.calc.engine.building.support import analyse
from tests.support import codes


def house(storeys=2, depth=2.5, pitched=False, **fields):
    """10 by 7 m, with storeys of 2.7 m, over a basement that its floor area and volume leave out."""
    gables = 2 * 7**2 / 4 if pitched else 0  # at 45°
    roof = {"area": 70 * 2**0.5, "slope": 45} if pitched else {"area": 70}
    elements = [
        {"area": 34 * (2.7 * storeys + 2.5 - depth) + gables},
        {"kind": "roof", **roof},
        {"area": 34 * depth, "beyond": "Cellar"},
        {"kind": "floor", "area": 70, "beyond": "Cellar"},
    ]
    data = {
        "floor_area": 70 * storeys,
        "volume": 70 * 2.7 * storeys + gables / 2 * 10,
        "elements": [element | {"u_value": 0.3} for element in elements],
        "foundations": [{"type": "basement", "name": "Cellar", "perimeter": 34, "depth": depth}],
        "leakage": {"method": "blower_door", "ach50": 3},
    }
    return read(Building, data | fields)


@pytest.mark.parametrize("pitched", [False, True])
@pytest.mark.parametrize("depth", [1, 2.5])
@pytest.mark.parametrize("storeys", [1, 2, 6])
def test_a_basement_that_is_left_out_is_added_and_then_gives_no_alarm(storeys, depth, pitched):
    before = house(storeys, depth, pitched)
    found = uncounted_basements(before)
    assert (found.floor_area, found.volume) == pytest.approx((before.floor_area + 70, before.volume + 175))
    after = house(storeys, depth, pitched, floor_area=found.floor_area, volume=found.volume)
    assert list(ground_cautions(after)) == []


def test_the_warning_gives_the_figures():
    (notice,) = ground_cautions(house())
    assert notice.code == "basement_not_counted"
    assert "they are 210\u00a0m² and about 553\u00a0m³" in notice.message


def test_a_floor_area_that_has_the_basement_is_not_raised_again():
    found = uncounted_basements(house(floor_area=210))
    assert (found.floor_area, found.volume) == pytest.approx((210, 553))


def test_a_net_volume_that_has_the_basement_gives_no_alarm():
    assert uncounted_basements(house(floor_area=180, volume=0.8 * 553)) is None


def test_the_user_can_say_that_it_is_counted():
    cellar = {"type": "basement", "name": "Cellar", "perimeter": 34, "depth": 2.5, "counted": True}
    assert uncounted_basements(house(foundations=[cellar])) is None


def test_a_terraced_house_needs_only_its_exposed_edge():
    floor = {"kind": "floor", "area": 48, "u_value": 0.3, "beyond": "Slab"}
    slab = {"type": "slab", "name": "Slab", "perimeter": 12}
    alone, whole = (analyse(floor, foundations=[one]) for one in (slab, slab | {"shared_perimeter": 16}))
    assert alone.heat_loss_coefficient == whole.heat_loss_coefficient
    assert codes(alone) - codes(whole) == {"short_perimeter"}


@pytest.mark.parametrize("storeys", [1, 2])
def test_a_basement_that_only_the_floor_area_leaves_out(storeys):
    volume = 70 * (2.7 * storeys + 2.5)
    found = uncounted_basements(house(storeys, volume=volume))
    assert (found.floor_area, found.volume) == pytest.approx((70 * (storeys + 1), volume))
    assert uncounted_basements(house(storeys, volume=volume, floor_area=found.floor_area)) is None


def test_tall_storeys_over_a_deep_basement_give_no_alarm():
    assert uncounted_basements(house(storeys=4, depth=3.5, floor_area=210, volume=70 * 13.3)) is None
