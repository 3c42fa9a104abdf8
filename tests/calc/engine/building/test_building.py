from unittest import mock

import numpy as np
import pytest
from msgspec.structs import replace

from calc.engine.building import surfaces
from calc.engine.building.analysis import analyse_building
from calc.engine.building.model import BuildingModel, Changes
from calc.engine.building.monthly import heating_need
from calc.engine.climate.months import MONTH_DAYS
from calc.engine.climate.places import places
from calc.engine.components.openings import DeclaredRating
from tests.calc.engine.building.support import CODES, IP_R, IP_U, MILD, analyse, declared, ip, request
from tests.support import codes, refusal
from tests.validation import UNCITED, agrees

WALL = {"area": 100, "u_value": 0.3}
WOOL = {"name": "Wool", "layers": [{"thickness": 0.1, "conductivity": 0.04}]}
AIR = 1.2 * 1006 / 3600 * 250  # W/K for one air change an hour
MILLION_BTU = 293.07107  # kWh


def test_a_wall_with_a_door_and_a_window():
    openings = [{"type": "Door", "area": "2560 in2"}, {"type": "Window", "area": "1800 in2"}]
    door = {"name": "Door", "kind": "door", "rating": {"method": "door_table", "door": "solid_35"}}
    wall = {"area": "96 ft2", "u_value": ip(0.1), "openings": openings}
    result = analyse(wall, opening_types=[door, declared("Window", ip(1.27))])
    assert result.u_overall.wall / IP_U == pytest.approx(0.3060475, rel=1e-6)
    agrees(
        f"{UNCITED}: U_o of a wall with a door and a window",
        "Btu/(h·ft²·°F)",
        0.306,
        result.u_overall.wall / IP_U,
        abs=0.0005,
    )
    assert result.u_overall.roof is None


# Wilkes 1950, ch. 9: million Btu a year at 7400 °F·days, worked from his areas and U-values without rounding.
@pytest.mark.parametrize(
    ("window", "door", "wall", "ceiling", "losses"),
    [
        (1.13, 0.51, 0.26, 0.33, (83.57856, 38.33141, 3.532464, 52.74720)),
        (0.45, 0.35, 0.10, 0.10, (32.14560, 15.26472, 2.424240, 15.98400)),
    ],
)
def test_the_heat_losses_of_wilkes_house(window, door, wall, ceiling, losses):
    openings = [{"type": "Window", "area": "191 ft2"}, {"type": "Door", "area": "39 ft2"}]
    result = analyse(
        {"area": "2040 ft2", "u_value": ip(wall), "openings": openings},
        {"kind": "ceiling", "area": "900 ft2", "u_value": ip(ceiling), "beyond": "unheated"},
        opening_types=[declared("Window", ip(window)), declared("Door", ip(door), kind="door")],
        site={"degree_days": "7400 F*d"},
    )
    per_coefficient = result.degree_day_energy / result.heat_loss_coefficient / MILLION_BTU
    assert [s.heat_loss_coefficient * per_coefficient for s in result.surfaces] == pytest.approx(
        losses, rel=1e-6
    )
    assert result.degree_day_energy / MILLION_BTU == pytest.approx(sum(losses), rel=1e-6)


def test_design_and_seasonal_air_are_kept_apart():
    result = analyse(
        WALL,
        {"area": 50, "u_value": 2, "beyond": "indoor"},
        linear_bridges=[{"length": 20, "psi": 0.1}],
        point_bridges=[{"count": 4, "chi": 0.25}],
        leakage={"method": "blower_door", "ach50": 5},
        ventilation={"air_changes_per_hour": 0.5, "heat_recovery": 0.8},
    )
    assert result.heat_loss_coefficient == pytest.approx(33 + AIR * (5 / 20 * 0.85 + 0.1))
    assert result.design_load == pytest.approx(30 * (33 + AIR * (2 * 5 * 0.03 + 0.1)))
    assert sum(group.design_load for group in result.groups) == pytest.approx(result.design_load)
    assert sum(group.share for group in result.groups) == pytest.approx(1)
    assert result.u_overall.wall == pytest.approx(0.3)


def test_the_lbl_model_takes_the_sites_wind_and_altitude():
    climate = {"heating_design_temperature": -10, "temperature": [4] * 12, "wind_speed": 3, "elevation": 1500}
    result = analyse(WALL, climate=climate, leakage={"method": "lbl", "leakage_area": "500 cm2"})
    changes = 500 * (0.00029 * 16 + 0.000231 * 9) ** 0.5 * 3.6 / 250
    assert result.seasonal_air_changes == pytest.approx(changes)
    assert result.heat_loss_coefficient - 30 == pytest.approx(AIR * changes * 84.556 / 101.325, rel=1e-4)


def test_an_attic_matches_a_roof_and_gables_by_hand():
    outer = [{"area": "1200 ft2", "u_value": ip(0.5)}, {"area": "200 ft2", "u_value": ip(0.3)}]
    half = {"kind": "ceiling", "area": "500 ft2", "u_value": ip(0.25), "beyond": "Attic"}
    result = analyse(half, half, spaces=[{"name": "Attic", "surfaces": outer}])
    assert 1 / result.u_overall.roof / IP_R == pytest.approx(5.515152, rel=1e-6)
    assert result.spaces[0].design_temperature == pytest.approx(-10 + 30 * 250 / 910)


def test_a_loft_among_the_layers_keeps_its_outer_film_and_is_not_counted_twice_unsaid():
    lofted = {"loft": {"kind": "ceiling", "layers": [{"air": {"space": "loft_felt"}}, {"resistance": 5}]}}
    ceiling = {"kind": "ceiling", "area": 1, "assembly": "loft", "beyond": "unheated"}
    assert analyse(ceiling, assemblies=lofted).u_overall.roof == pytest.approx(1 / (0.04 + 0.2 + 5 + 0.1))
    attic = {"name": "Attic", "surfaces": [{"area": 1, "u_value": 2}]}
    assert "loft_counted_twice" in codes(
        analyse(ceiling | {"beyond": "Attic"}, assemblies=lofted, spaces=[attic])
    )


def test_a_basement_in_pieces_matches_the_whole():
    floor = {"kind": "floor", "area": 40, "assembly": "floor", "beyond": "Cellar"}
    result = analyse(
        floor,
        floor,
        {"area": 100, "assembly": "wall", "beyond": "Cellar"},
        assemblies={"floor": {"layers": [{"resistance": 2}]}, "wall": {"layers": [{"resistance": 2.5}]}},
        foundations=[{"type": "basement", "name": "Cellar", "perimeter": 40, "depth": 2.5}],
    )
    assert result.heat_loss_coefficient == pytest.approx(46.47, abs=0.005)
    assert 46.47 * 10.7 < result.design_load < 46.47 * 30  # between the yearly mean and the design air


def test_each_assembly_is_solved_once_with_the_films_of_its_place():
    outdoors, sheltered = {"area": 10, "assembly": "w"}, {"area": 10, "assembly": "w", "beyond": "unheated"}
    with mock.patch.object(surfaces, "transmittance", wraps=surfaces.transmittance) as solver:
        result = analyse(*[outdoors, sheltered] * 20, assemblies={"w": WOOL})
    assert solver.call_count == 2
    assert [surface.u_value for surface in result.surfaces[:2]] == pytest.approx([1 / 2.67, 1 / 2.76])


def test_without_gains_the_monthly_balance_is_the_loss():
    result = analyse(WALL, occupancy={"internal_gains": 0})
    kelvin_days = sum((20 - t) * days for t, days in zip(MILD["temperature"], MONTH_DAYS, strict=True))
    assert result.heating_energy == pytest.approx(30 * kelvin_days * 0.024)


@pytest.mark.parametrize("ratio", [0.2, 0.999999, 3.0])
def test_the_utilisation_factor_of_iso_13790(ratio):
    used = (1 - ratio**4) / (1 - ratio**5)
    assert heating_need(100, 100 * ratio, 45) == pytest.approx(100 - used * 100 * ratio)


def test_the_utilisation_factor_at_its_limits():
    assert heating_need(100, 100, 45) == pytest.approx(20)
    assert [heating_need(-5, 100, 45), heating_need(1, 1e6, 1e6)] == pytest.approx([0, 0], abs=1e-9)


def glazed(element, place, **fields):
    element = {"area": 10, "openings": [{"type": "Glass", "area": 10}], **element}
    types = [declared("Glass", 1, solar_factor=0.5, **fields)]
    return analyse(WALL, element, opening_types=types, climate=places()[place], site={"sunlit": 0.8})


def test_a_flat_skylight_gets_the_climates_own_irradiation():
    sun = [month.sun for month in glazed({"kind": "roof"}, "london-united-kingdom").months]
    expected = np.array(places()["london-united-kingdom"].irradiation_kwh_per_m2) * 10 * 0.5 * 0.8 * 0.9
    assert sun == pytest.approx(expected, rel=0.01)  # the sky model treats the lowest sun apart


@pytest.mark.parametrize(("place", "sunny"), [("london-united-kingdom", 180), ("canberra-act-australia", 0)])
def test_glass_towards_the_equator_saves_most(place, sunny):
    assert (
        glazed({"azimuth": sunny}, place).heating_energy
        < glazed({"azimuth": 180 - sunny}, place).heating_energy
    )


def test_drapes_count_in_the_year_but_not_in_the_load():
    bare, draped = (glazed({}, "berlin-germany", shading=s) for s in (None, {"drapes": True, "closed": 1}))
    assert draped.design_load == bare.design_load
    assert draped.degree_day_energy / bare.degree_day_energy == pytest.approx(
        (30 + 10 / (1 + 0.29 * IP_R)) / 40
    )


def test_many_variants_at_once_match_each_one_alone():
    base = request(
        {"area": 120, "u_value": 0.2, "azimuth": 180, "openings": [{"type": "Glass", "area": 20}]},
        {"kind": "ceiling", "area": 100, "u_value": 0.12, "beyond": "Attic"},
        {"kind": "floor", "area": 100, "u_value": 0.2, "beyond": "Slab"},
        opening_types=[declared("Glass", 1.2, solar_factor=0.5)],
        spaces=[{"name": "Attic", "surfaces": [{"area": 120, "u_value": 2}]}],
        foundations=[{"type": "slab", "name": "Slab", "perimeter": 40}],
        climate=places()["london-united-kingdom"],
        against=CODES["part-l-2021-new"],
    )
    variants = np.array(
        [[0.2, 0.1, 0.15, 1.4, 0.3, 3], [0.3, 0.1, 0.9, 0.8, 0.5, 1], [0.1, 0.15, 0.2, 1, 0.6, 12]]
    )
    *u_values, window, solar, ach50 = variants.T
    changes = Changes(dict(enumerate(u_values)), {"Glass": window}, {"Glass": solar}, ach50)
    together = BuildingModel(base).balance(changes)
    assert together.meets_code.tolist() == [True, False, False]
    for index, (*u_values, window, solar, ach50) in enumerate(variants.tolist()):
        building = replace(
            base.building,
            elements=tuple(
                replace(e, u_value=u) for e, u in zip(base.building.elements, u_values, strict=True)
            ),
            opening_types=(
                replace(base.building.opening_types[0], rating=DeclaredRating(window), solar_factor=solar),
            ),
            leakage=base.building.leakage.with_ach50(ach50),
        )
        alone = analyse_building(replace(base, building=building))
        assert together.heating_energy_kwh[index] == pytest.approx(alone.heating_energy)
        assert together.design_load[index] == pytest.approx(alone.design_load)
        assert together.meets_code[index] == (alone.code.verdict == "meets")


def test_other_air_changes_keep_the_seasons_proportion():
    base = request(WALL, leakage={"air_changes_per_hour": 1, "seasonal_air_changes_per_hour": 0.6})
    balance = BuildingModel(base).balance(Changes(air_changes=np.array([0.5])))
    assert balance.heat_loss_coefficient == pytest.approx([30 + 0.3 * AIR])
    assert base.building.leakage.with_air_changes(0.5).stated_rates() == pytest.approx((0.5, 0.3))


def test_what_is_missing_is_said():
    wall = WALL | {"openings": [{"type": "Glass", "area": 2}]}
    result = analyse(wall, opening_types=[declared("Glass", 1)], climate=places()["berlin-germany"])
    assert codes(result) >= {"open_envelope", "no_bridges", "little_air", "no_solar_factor"}
    assert "no_sun" in codes(analyse(WALL))


def test_a_ground_floor_with_no_foundation_is_named():
    floor = {"kind": "floor", "area": 100, "assembly": "slab"}
    assemblies = {"slab": WOOL | {"kind": "floor", "exposure": "ground"}}
    slab = {"type": "slab", "name": "Slab", "perimeter": 40}
    assert "no_foundation" in codes(analyse(floor, assemblies=assemblies))
    founded = analyse(floor | {"beyond": "Slab"}, assemblies=assemblies, foundations=[slab])
    assert "no_foundation" not in codes(founded)


@pytest.mark.parametrize(("wall_area", "warned"), [(25, True), (90, False), (200, True)])
def test_basement_walls_that_do_not_fit_its_depth_are_named(wall_area, warned):
    result = analyse(
        {"kind": "floor", "area": 80, "u_value": 0.4, "beyond": "Cellar"},
        {"area": wall_area, "u_value": 0.4, "beyond": "Cellar"},
        foundations=[{"type": "basement", "name": "Cellar", "perimeter": 40, "depth": 2.5}],
    )
    assert ("basement_walls" in codes(result)) == warned


SLAB = {"type": "slab", "name": "Slab", "perimeter": 10}


@pytest.mark.parametrize(
    ("element", "fields", "field", "code"),
    [
        ({"openings": [{"type": "A", "area": 60, "count": 2}]}, {}, "elements.0.area", "openings_too_large"),
        ({"openings": [{"type": "A", "area": 1}]}, {}, "elements.0.openings.0.type", "not_found"),
        ({"beyond": "Garage"}, {}, "elements.0.beyond", "not_found"),
        ({"beyond": "Slab"}, {"foundations": [SLAB]}, "elements.0.beyond", "conflict"),
        (
            {"beyond": "Slab", "kind": "floor"},
            {"foundations": [SLAB | {"perimeter": 1000}]},
            "foundations.0.perimeter",
            "impossible_perimeter",
        ),
        ({}, {"foundations": [SLAB, SLAB]}, "foundations.1.name", "duplicate"),
        ({"u_value": None}, {}, "elements.0.assembly", "required"),
        ({"u_value": None, "assembly": "gone"}, {}, "elements.0.assembly", "not_found"),
        ({}, {"linear_bridges": [{"length": 100, "psi": -1}]}, "linear_bridges", "out_of_range"),
    ],
)
def test_refusals(element, fields, field, code):
    problem = refusal(analyse, WALL | element, **fields)
    assert (problem.field, problem.code) == (f"building.{field}", code)


@pytest.mark.parametrize(("base", "warned"), [(18, True), (8, False)])
def test_a_degree_day_base_above_the_inside_temperature_is_named(base, warned):
    result = analyse(WALL, occupancy={"inside_temperature": 10, "base_temperature": base})
    assert ("base_above_inside" in codes(result)) == warned


@pytest.mark.parametrize(("slope", "warned"), [(None, True), (40, False)])
def test_a_pitched_roof_that_counts_as_flat_is_named(slope, warned):
    roof = {"kind": "roof", "area": 100, "assembly": "rafters", "slope": slope}
    result = analyse(roof, assemblies={"rafters": WOOL | {"kind": "roof", "slope": 40}})
    assert ("taken_as_flat" in codes(result)) == warned


@pytest.mark.parametrize(("rate", "warned"), [(None, True), (0.4, False)])
def test_heat_recovery_with_no_ventilation_is_named(rate, warned):
    result = analyse(WALL, ventilation={"heat_recovery": 0.85, "air_changes_per_hour": rate})
    assert ("not_used" in codes(result)) == warned
