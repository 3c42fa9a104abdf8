"""The thicknesses that the economics advise are built, and must then have the U-value that was promised."""

import random

import pytest
from msgspec.structs import replace

from calc.engine.core.reading import read
from calc.engine.economics.changes import applied
from calc.engine.economics.measures import rank_measures
from calc.engine.economics.suggestions import suggested_plan
from calc.engine.economics.thickness import EconomicThicknessInput, economic_thickness
from calc.engine.steady.methods import transmittance
from calc.engine.steady.target import with_thickness
from tests.calc.engine.economics.buildings import HOUSE, planned
from tests.calc.engine.steady.support import CHANNEL, solid, solve, stud_wall
from tests.calc.engine.steady.varied import varied
from tests.support import codes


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


FELT, SLAB, BOARD = solid(10, 0.2), solid(200, 2.0), solid(100, 0.04)
RAIN = {"inverted_roof": {"rainfall_mm_per_day": 3, "drainage_factor": 0.04}}


def with_roof(layers, *measures):
    roof = {"kind": "roof", "assembly": "flat", "area": 80}
    house = HOUSE | {
        "building": HOUSE["building"] | {"elements": [*HOUSE["building"]["elements"], roof]},
        "assemblies": [*HOUSE["assemblies"], {"id": "flat", "assembly": {"kind": "roof", "layers": layers}}],
    }
    return planned(*measures, house=house)


@pytest.mark.parametrize(
    ("layers", "measure", "place", "dry", "wet", "warning"),
    [
        ([FELT, BOARD, SLAB], {"insulation": BOARD}, 1, 5, 0, "added_under_waterproofing"),
        ([FELT, BOARD, SLAB], {"insulation": BOARD | RAIN}, 0, 2.5, 2.5, "added_in_rain"),
        ([BOARD | RAIN, FELT, SLAB], {"insulation": solid(100, 0.08)}, 0, 0, 3.75, "added_in_rain"),
        (
            [BOARD | RAIN, FELT, SLAB],
            {"insulation": solid(200, 0.04), "place": "instead", "layer": 0},
            0,
            0,
            5,
            None,
        ),
    ],
)
def test_insulation_on_a_roof_is_either_covered_or_corrected_for_rain(
    layers, measure, place, dry, wet, warning
):
    request = with_roof(layers, {"kind": "insulate", "part": "roof", **measure})
    built = applied(request, request.plan.measures).assemblies[-1].assembly
    total = 0.04 + 0.05 + 0.1 + 0.1 + dry + wet  # the films, the felt and the slab
    assert built.layers[place].name == "Insulation"
    assert transmittance(built, "iso6946").u_value == pytest.approx(1 / total + 0.12 * (wet / total) ** 2)
    assert {code for code in codes(rank_measures(request)) if code.startswith("added_")} == {warning} - {None}


@pytest.mark.parametrize("layers", [[FELT, BOARD, SLAB], [BOARD | RAIN, FELT, SLAB]])
def test_each_suggested_measure_saves_what_it_promises_once_it_is_built(layers):
    house = with_roof(layers)
    request = replace(house, plan=suggested_plan(house))
    before = rank_measures(request)
    assert len(before.ranking) == 6
    for entry in before.ranking:
        built = applied(request, [request.plan.measures[entry.measures[0]]])
        after = rank_measures(
            replace(request, building=built.building, assemblies=built.assemblies, plan=house.plan)
        )
        assert before.heating_kwh - after.heating_kwh == pytest.approx(entry.appraisal.heat_saved_kwh)
