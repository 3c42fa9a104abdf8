import math

import pytest

from calc.engine.components.ground import GroundInput, ground
from calc.engine.core.reading import read
from tests.support import codes, refusal
from tests.validation import agrees


def solve(kind, area, perimeter, resistance=0.0, soil=2.0, foundation=None, **fields):
    foundation = {"type": kind, "perimeter": perimeter, **(foundation or {})}
    data = {
        "foundation": foundation,
        "area": area,
        "floor_resistance": resistance,
        "soil": {"conductivity": soil},
    }
    return ground(read(GroundInput, data | fields))


def edge(resistance, extent, position="horizontal"):
    return {"resistance": resistance, "thickness": 0, "extent": extent, "position": position}


def test_the_slab_of_irish_technical_guidance_document_l():
    result = solve("slab", 63.4375, 23.25, 5, foundation={"wall_thickness": 0.35, "shared_perimeter": 8.75})
    agrees("Irish Technical Guidance Document L 2022, A4: slab", "W/(m²·K)", 0.15, result.u_value, abs=0.005)
    assert result.u_value == pytest.approx(0.15079, abs=5e-6)  # worked unrounded


@pytest.mark.parametrize(
    ("area", "perimeter", "resistance", "printed"), [(660, 120, 0, 0.35), (48, 20, 0.7, 0.42)]
)
def test_cibse_guide_a_examples(area, perimeter, resistance, printed):
    result = solve("slab", area, perimeter, resistance, 1.5, {"shared_perimeter": 8}, floor_film=0.14)
    agrees(f"CIBSE Guide A: slab of {area} m²", "W/(m²·K)", printed, result.u_value, abs=0.005)


def test_the_slab_of_macquette():
    assert solve("slab", 100, 50, 0.1, 2, {"wall_thickness": 0.5}).u_value == pytest.approx(0.7316, abs=1e-4)


# ISO 13370 by hand, for 80 m² with 40 m of edge, so B = 4 m, on soil of 1.5, with a deck of R 0.2:
#   Uf = 1 / (0.17 + 0.2 + 0.17) = 1.85185
#   dg = 0.3 + 1.5 × (0.17 + 0.04) = 0.615, and Ug = 3 / (4π + 0.615) × ln(4π / 0.615 + 1) = 0.69756
#   Ux = 2 × 0.3 × 1.5 / 4 + 1450 × 0.003 × 5 × fw / 4 = 0.225 + 5.4375 fw
#   U = 1 / (1 / Uf + 1 / (Ug + Ux))
@pytest.mark.parametrize(
    ("shelter", "by_hand"),
    [
        ("sheltered", 0.6624),  # fw 0.02: 1 / (0.54 + 1 / 1.03131)
        ("average", 0.7261),  # fw 0.05: 1 / (0.54 + 1 / 1.19444)
        ("exposed", 0.8183),  # fw 0.10: 1 / (0.54 + 1 / 1.46631)
    ],
)
def test_a_suspended_floor(shelter, by_hand):
    result = solve("suspended", 80, 40, 0.2, 1.5, {"vents_mm2": 3000, "shelter": shelter})
    assert result.u_value == pytest.approx(by_hand, abs=5e-5)


def test_a_heated_basement():
    # ISO 13370 by hand, for B = 4 m and z = 2.5 m in soil of 2:
    #   dt = 0.3 + 2 × (0.17 + 2 + 0.04) = 4.72. As dt + z/2 = 5.97 exceeds B, Ubf = 2 / (0.457 × 4 + 5.97) = 0.25648
    #   dw = 2 × (0.13 + 2.5 + 0.04) = 5.34, which exceeds dt, so
    #   Ubw = 4 / 2.5π × (1 + 0.5 × 4.72 / 7.22) × ln(2.5 / 5.34 + 1) = 0.50930 × 1.32687 × 0.38401 = 0.25950
    #   H = 80 × 0.25648 + 2.5 × 40 × 0.25950 = 46.47
    result = solve("basement", 80, 40, 2, foundation={"depth": 2.5}, wall_resistance=2.5)
    assert (result.u_value, result.wall_u_value) == pytest.approx((0.2565, 0.2595), abs=5e-5)
    assert result.heat_loss_coefficient == pytest.approx(46.47, abs=0.005)


# The tables of the UK building regulations, printed to 0.01, for λ 1.5 and walls of 0.3 m.
@pytest.mark.parametrize(
    ("ratio", "slabs", "basements"),
    [
        (0.1, (0.22, 0.18, 0.16, 0.13), (0.20, 0.19, 0.16)),
        (0.3, (0.49, 0.38, 0.31, 0.23), ()),
        (0.5, (0.70, 0.50, 0.40, 0.28), (0.61, 0.55, 0.43)),
        (1.0, (1.05, 0.68, 0.50, 0.33), (0.89, 0.77, 0.54)),
    ],
)
def test_uk_tables_of_floors(ratio, slabs, basements):
    found = [solve("slab", 2000, 2000 * ratio, r, 1.5).u_value for r in (0, 0.5, 1, 2)]
    agrees(f"UK building regulations: slabs at P/A {ratio}", "W/(m²·K)", slabs, found, abs=0.01)
    depths = (0.5, 1, 2.5)[: len(basements)]
    found = [solve("basement", 2000, 2000 * ratio, 0, 1.5, {"depth": z}).u_value for z in depths]
    assert found == pytest.approx(basements, abs=0.01)


@pytest.mark.parametrize(
    ("width", "printed"),
    [(0.5, (-0.13, -0.18, -0.22)), (1, (-0.20, -0.27, -0.34)), (1.5, (-0.23, -0.33, -0.42))],
)
def test_uk_table_of_edge_insulation(width, printed):
    found = [solve("slab", 400, 80, 0, 1.5, {"edge_insulation": [edge(r, width)]}) for r in (0.5, 1, 2)]
    case = f"UK building regulations: ψ of edge insulation {width} m wide"
    agrees(case, "W/(m·K)", printed, [result.edge_psi for result in found], abs=0.01)
    assert found[0].u_value == pytest.approx(
        solve("slab", 400, 80, 0, 1.5).u_value + found[0].edge_psi * 80 / 400
    )


def test_vertical_insulation_counts_double_and_only_the_better_strip_counts():
    def u_with(*edges):
        return solve("slab", 400, 80, foundation={"edge_insulation": edges}).u_value

    assert u_with(edge(2, 0.6, "vertical"), edge(1, 1)) == pytest.approx(u_with(edge(2, 1.2)))


def test_edge_insulation_cannot_beat_insulating_the_whole_floor():
    result = solve("slab", 4, 8, foundation={"edge_insulation": [edge(5, 3)]})
    assert result.u_value == pytest.approx(solve("slab", 4, 8, 5).u_value)
    assert "wide_edge_insulation" in codes(result)


def test_the_periodic_coefficient_of_a_bare_slab():
    # ISO 13370 gives sand a penetration depth of 3.2 m, to two figures.
    expected = 0.37 * 40 * 2 * math.log(3.2 / 0.72 + 1)
    assert solve("slab", 100, 40).periodic_coefficient == pytest.approx(expected, rel=0.01)


def test_the_ashrae_rules():
    btu = 0.527528  # W/K in a Btu/(h·°F)
    assert solve("slab", "625 ft2", "100 ft").ashrae_coefficient / btu == pytest.approx(81, rel=1e-5)
    basement = solve("basement", "625 ft2", "100 ft", foundation={"depth": "6 ft"})
    assert basement.ashrae_coefficient / btu == pytest.approx(0.1 * 625 + 0.2 * 600, rel=1e-5)


def test_a_perimeter_that_is_impossible_for_the_area():
    problem = refusal(solve, "slab", 100, 1000)
    assert (problem.field, problem.code) == ("foundation.perimeter", "impossible_perimeter")


@pytest.mark.parametrize(("kind", "more"), [("slab", {}), ("suspended", {}), ("basement", {"depth": 2})])
def test_the_exposed_edge_alone_is_enough(kind, more):
    alone = solve(kind, 48, 12, foundation=more)
    whole = solve(kind, 48, 12, foundation=more | {"shared_perimeter": 16})
    assert alone.heat_loss_coefficient == whole.heat_loss_coefficient
    assert codes(alone) - codes(whole) == {"short_perimeter"}
