from itertools import product

import numpy as np
import pytest

from calc.engine.building.analysis import analyse_building
from calc.engine.building.model import BuildingInput, BuildingModel
from calc.engine.core.reading import read
from calc.engine.economics import search, solving
from calc.engine.economics.changes import applied
from calc.engine.economics.constraints import code_notices
from calc.engine.economics.decisions import measures_in
from tests.calc.engine.economics.buildings import (
    HOUSE,
    INSIDE,
    LOFT,
    OUTSIDE,
    ROOF,
    SEALING,
    WALL,
    WINDOWS,
    WOOL,
    planned,
)
from tests.support import codes, refusal

MEASURES = (OUTSIDE, LOFT, WINDOWS, INSIDE, SEALING)


def ignore(share):
    pass


def run(request):
    prepared = search.prepare(request, ignore)
    return search.conclude(
        prepared, [search.scan(prepared, index, ignore) for index in range(search.chunks(request))]
    )


@pytest.fixture(autouse=True)
def small_chunks(monkeypatch):
    monkeypatch.setattr(search, "CHUNK", 7)
    monkeypatch.setattr(search, "_CELLS", 20)


@pytest.fixture(scope="module")
def by_hand():
    """Each of the 60 variants typed out, analysed as a building of its own, and priced year by year."""
    found = []
    walls = [(None, 0), *product(("outside", "inside"), (0.06, 0.14))]
    for (side, added), loft, windows, sealed in product(walls, (0.1, 0.2, 0.3), (0, 1), (0, 1)):
        wool = [WOOL | {"thickness": added}]
        layers = wool * (side == "outside") + WALL["layers"] + wool * (side == "inside")
        roof = ROOF | {"layers": [ROOF["layers"][0] | {"thickness": loft}, *ROOF["layers"][1:]]}
        glass = {
            "name": "Sash",
            "rating": {"method": "declared", "u_value": (4.8, 1.2)[windows]},
            "solar_factor": (0.6, 0.4)[windows],
        }
        building = HOUSE["building"] | {
            "opening_types": [glass],
            "leakage": {"method": "blower_door", "ach50": (9, 3)[sealed]},
        }
        assemblies = [{"id": "brick", "assembly": {"layers": layers}}, {"id": "joists", "assembly": roof}]
        result = analyse_building(
            read(BuildingInput, HOUSE | {"building": building, "assemblies": assemblies})
        )
        cost = (
            83 * ({None: 0, "outside": 60, "inside": 25}[side] + 150 * added) + 5400 * windows + 800 * sealed
        )
        cost += 80 * (3 + 70 * (loft - 0.1)) if loft > 0.1 else 0
        bills = sum(result.heating_energy * 0.1 / 1.03**year for year in range(1, 31))
        renewal = 5400 * windows * (1.03**-20 - 0.5 * 1.03**-30)
        found.append(
            {
                "point": (cost, result.heating_energy),
                "life_cycle": cost + renewal + bills,
                "budget": cost <= 9000,
                "wall_thickness": added < 0.1,
                "meets_code": result.code.verdict == "meets",
                "stays_dry": side == "outside",
            }
        )
    return found


@pytest.mark.parametrize(
    "constraints",
    [
        {},
        {"budget": 9000},
        {"wall_thickness": 0.3},
        {"meets_code": True},
        {"stays_dry": "dry", "meets_code": True, "budget": 9000},
    ],
)
def test_the_search_matches_brute_force(by_hand, constraints):
    result = run(planned(*MEASURES, constraints=constraints))
    feasible = [variant for variant in by_hand if all(variant[name] for name in constraints)]
    points = [variant["point"] for variant in feasible]
    front = sorted(p for p in points if not any(q != p and q[0] <= p[0] and q[1] <= p[1] for q in points))
    assert (result.variants, result.feasible) == (60, len(feasible))
    np.testing.assert_allclose([(point.first_cost, point.energy_kwh) for point in result.front], front)
    assert result.best.life_cycle_cost == pytest.approx(min(variant["life_cycle"] for variant in feasible))
    assert {c.name: c.failed for c in result.constraints} == {
        n: sum(not v[n] for v in by_hand) for n in constraints
    }


def test_each_point_turns_into_the_building_that_it_stands_for():
    request = planned(*MEASURES)
    for point in run(request).front:
        building = analyse_building(applied(request, measures_in(request, point.variant)))
        assert building.heating_energy == pytest.approx(point.energy_kwh)


def test_each_option_is_solved_once(monkeypatch):
    solved, solve = [], solving.transmittance
    monkeypatch.setattr(solving, "transmittance", lambda *args: solved.append(args) or solve(*args))
    run(planned(*MEASURES))
    assert len(solved) == len(set(solved)) == 6


def test_the_lowest_life_cycle_cost_can_lie_off_the_front():
    flimsy, lasting = SEALING | {"cost": 800, "service_life": 3}, SEALING | {"cost": 900}
    result = run(planned(flimsy, lasting))
    assert ([point.variant for point in result.front], result.best.variant) == ([0, 1], 2)


@pytest.mark.parametrize(
    ("constraints", "binding", "words"),
    [
        (
            {"budget": 1000, "meets_code": True, "stays_dry": "dry"},
            {"budget"},
            "the rest costs 6723",
        ),
        ({"budget": 1000, "meets_code": True}, {"budget", "meets_code"}, "the rest costs 3818"),
        (
            {"wall_thickness": 0.2, "budget": 1e6},
            {"wall_thickness"},
            "60 would pass without the wall thickness of 200",
        ),
        (
            {"wall_thickness": 0.2, "meets_code": True},
            {"wall_thickness"},
            "24 would pass without the wall thickness",
        ),
    ],
)
def test_when_nothing_is_left_the_binding_constraint_is_named(constraints, binding, words):
    result = run(planned(*MEASURES, constraints=constraints))
    assert (result.feasible, result.best, result.front) == (0, None, ())
    assert {constraint.name for constraint in result.constraints if constraint.binds} == binding
    assert words in result.warnings[0].message


def test_a_part_that_no_measure_changes_is_still_constrained():
    assert run(planned(SEALING, constraints={"wall_thickness": 0.2})).feasible == 0


def test_a_code_limit_that_no_measure_can_reach_is_named():
    code = {"name": "Test", "limits": [{"subject": "slab_edge_resistance", "value": 1.8}]}
    result = run(planned(SEALING, house=HOUSE | {"code": code}, constraints={"meets_code": True}))
    assert [warning.code for warning in result.warnings[:2]] == ["nothing_feasible", "slab_edge"]


def test_missing_vapour_data_never_pass_as_dry():
    unknown = OUTSIDE | {"insulation": WOOL | {"mu": None}}
    result = run(planned(OUTSIDE, unknown, constraints={"stays_dry": "dry"}))
    assert result.feasible == 2
    assert {"no_vapour_data", "not_checked"} <= codes(result)


@pytest.mark.parametrize(
    ("measures", "code"),
    [
        ([], "too_few"),
        ([OUTSIDE, INSIDE | {"part": "South"}], "conflict"),
        (
            [LOFT | {"also_try": [n / 100 for n in range(1, 41)]}] * 10
            + [OUTSIDE | {"also_try": [n / 100 for n in range(1, 41)]}] * 10,
            "too_large",
        ),
    ],
)
def test_a_search_that_cannot_run_is_refused(measures, code):
    assert refusal(search.chunks, planned(*measures)).code == code


@pytest.mark.parametrize(("mass_wall", "warned"), [("insulated_outside", True), ("no", False)])
def test_the_search_says_that_a_mass_wall_keeps_its_limit(mass_wall, warned):
    building = HOUSE["building"] | {"elements": [{"area": 50, "assembly": "brick", "mass_wall": mass_wall}]}
    code = {"name": "Test", "limits": [{"subject": "mass_wall", "value": 0.5}]}
    model = BuildingModel(planned(INSIDE, house=HOUSE | {"building": building, "code": code}))
    assert ("mass_wall" in [notice.code for notice in code_notices(model)]) == warned
