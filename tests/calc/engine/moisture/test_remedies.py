from msgspec.structs import replace

from calc.engine.core.units.quantity import unit_system
from calc.engine.core.writing import write
from tests.calc.engine.moisture.support import (
    BRICK,
    COOLED,
    FOIL,
    TIMBER_WALL,
    TROPICS,
    WOOL,
    at_conditions,
    over_year,
)


def by_kind(result):
    return {remedy.kind: remedy for remedy in result.remedies}


def verdict(layers):
    return over_year(*map(write, layers)).verdict


def test_a_dry_wall_needs_none():
    assert over_year(WOOL, FOIL, remedies=True).remedies == ()


def test_a_foil_on_the_cold_side_is_moved():
    moved = by_kind(over_year(FOIL, WOOL, remedies=True))["move_membrane"]
    assert moved.action == "Move layer 1 (Foil) to the inner face of layer 2 (Wool)."
    assert [layer.name for layer in moved.assembly.layers] == ["Wool", "Foil"]


def test_the_waterproofing_of_a_roof_is_never_moved():
    assert "move_membrane" not in by_kind(over_year(FOIL, WOOL, kind="roof", remedies=True))


def test_each_remedy_is_the_least_that_works():
    found = by_kind(over_year(*TIMBER_WALL, remedies=True))
    outer, wool, sheet, *inner = layers = found["vapour_control"].assembly.layers
    assert verdict(layers) == "dry"
    assert verdict([outer, wool, replace(sheet, sd=sheet.sd / 2), *inner]) != "dry"

    added, *rest = layers = found["outside_insulation"].assembly.layers
    assert verdict(layers) == "dry"
    assert verdict([replace(added, thickness=added.thickness - 0.02), *rest]) != "dry"


def test_in_the_tropics_the_sheet_goes_outside():
    found = by_kind(over_year(WOOL, FOIL, climate=TROPICS, indoor=COOLED, remedies=True))
    assert found["vapour_control"].action.endswith("the outer face of layer 1 (Wool).")


def test_insulation_goes_behind_the_cladding():
    cavity = {"thickness": 0.05, "air": {"ventilation": "well"}}
    layers = by_kind(over_year(BRICK, cavity, *TIMBER_WALL, remedies=True))[
        "outside_insulation"
    ].assembly.layers
    assert layers[2].name == "Added mineral wool"


def test_insulation_goes_behind_a_siding_if_that_works():
    siding = {"thickness": 0.01, "conductivity": 0.2, "mu": 5}
    remedy = by_kind(over_year(siding, *TIMBER_WALL, remedies=True))["outside_insulation"]
    assert remedy.action.endswith("outside layer 2.")


def test_a_mouldy_surface_is_insulated_in_the_users_sizes():
    with unit_system("ip"):
        (remedy,) = at_conditions(BRICK | {"mu": 5}, remedies=True).remedies
    assert remedy.action.startswith("Add 1\u00a0in of mineral wool outside layer 1 (Brick).")
    assert "safe from mould" in remedy.outcome
