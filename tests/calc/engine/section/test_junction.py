import pytest
from msgspec.structs import astuple

from calc.engine.core.reading import read
from calc.engine.section.junction import JunctionInput, junction
from calc.engine.section.rectangles import SectionInput, section
from tests.calc.engine.steady.support import solid, solve
from tests.support import codes, refusal

CONCRETE, FOAM = solid(200, 2, name="Concrete"), solid(150, 0.035, name="Foam")
WALL = {"layers": [FOAM, CONCRETE]}
FLOOR = {"kind": "floor", "layers": [CONCRETE]}
ROOF = {"kind": "roof", "layers": [FOAM, CONCRETE]}
U_WALL, U_ROOF = 1 / (0.27 + 0.15 / 0.035), 1 / (0.24 + 0.15 / 0.035)
INSERT = {"thickness": 0.08, "conductivity": 0.1}


def psi(kind, wall=WALL, **detail):
    return junction(read(JunctionInput, {"wall": wall, "detail": {"kind": kind, **detail}}))


def test_a_solid_corner_has_its_known_shape_factor():
    # Langmuir's edge between isothermal faces; conformal mapping gives 1 − 2·ln 2/π = 0.559 squares.
    result = psi("corner", {"layers": [solid(300, 1.5)], "films": {"outside": 0, "inside": 0}})
    assert result.psi_inside == pytest.approx(1.5 * 0.5587, abs=result.psi_error)
    assert result.psi_outside == pytest.approx(1.5 * (0.5587 - 2), abs=result.psi_error)
    assert result.psi_error < 0.002 * result.coupling


def test_a_corner_is_colder_than_its_walls_and_coldest_in_the_angle():
    result = psi("corner")
    assert 0.7 < result.f_rsi < 1 - 0.25 / (1 / U_WALL + 0.12)
    point = result.weakest_point
    assert (point.x, point.y, point.temperature) == pytest.approx((0.35, 0.35, 20 * result.f_rsi))


def test_insulation_that_runs_past_a_floor_leaves_no_bridge():
    result = psi("floor_edge", floor=FLOOR)
    assert result.psi_outside == pytest.approx(0, abs=0.003)
    assert result.psi_inside - result.psi_outside == pytest.approx(0.2 * U_WALL)


def test_a_floor_through_the_wall_matches_the_same_drawn_as_rectangles():
    # A floor that hardly conducts along itself, so that only the plain slice of wall is left to draw.
    floor = {"kind": "floor", "layers": [solid(200, 0.0001)]}
    wall = {"layers": [solid(300, 0.5)]}
    boxes = [(0, 0, 0.3, 2.2, 0.5), (0.1, 1, 0.2, 0.2, 0.0001)]
    drawn = {
        "rectangles": [
            dict(zip(("x", "y", "width", "height", "conductivity"), b, strict=True)) for b in boxes
        ],
        "boundaries": [
            {"side": "left", "temperature": 0, "resistance": 0.04},
            {"side": "right", "temperature": 1, "resistance": 0.13},
        ],
    }
    expected = section(read(SectionInput, drawn)).heat_flow
    assert psi("floor_edge", wall, floor=floor, bearing=0.2).coupling == pytest.approx(expected, rel=0.002)


def test_a_floor_cuts_insulation_on_the_inside_and_an_edge_strip_helps():
    lined = {"layers": [CONCRETE, FOAM]}
    bare, stripped = (psi("floor_edge", lined, floor=FLOOR, edge_insulation=e) for e in (None, INSERT))
    assert bare.psi_outside > stripped.psi_outside > 0.5


def test_a_balcony_loses_less_than_its_bare_slab_would_and_less_again_with_a_break():
    plain, broken = (psi("balcony", floor=FLOOR, thermal_break=insert) for insert in (None, INSERT))
    # No more can pass than with the two faces of the insulation held at the air temperatures.
    assert 0.6 < plain.psi_outside < 0.2 * 2 / 0.15
    assert 0.1 < broken.psi_outside < 0.2 / (0.08 / 0.1)
    assert plain.f_rsi < broken.f_rsi


def test_each_remedy_improves_a_parapet():
    plain, wrapped, broken = (
        psi("parapet", roof=ROOF, **r) for r in ({}, {"wrap": INSERT}, {"thermal_break": INSERT})
    )
    assert plain.psi_inside - plain.psi_outside == pytest.approx(0.35 * (U_WALL + U_ROOF))
    assert plain.psi_outside > wrapped.psi_outside > broken.psi_outside
    assert plain.f_rsi < wrapped.f_rsi < broken.f_rsi


@pytest.mark.parametrize("structure", [solid(1, 50, name="Steel deck"), solid(150, 2, name="Slab")])
def test_a_roof_bears_with_its_structure_and_not_with_soil_or_insulation(structure):
    roof = {"kind": "roof", "layers": [solid(300, 1.5, name="Soil"), FOAM, structure]}
    assert psi("parapet", roof=roof).working[0].steps[0].formula == structure["name"]


def test_a_framed_wall_flanks_with_its_own_u_value():
    layers = [
        solid(12, 0.13),
        solid(140, 0.036, framing={"conductivity": 0.13, "fraction": 0.15}),
        solid(12, 0.25),
    ]
    result = psi("corner", {"layers": layers})
    assert result.psi_inside - result.psi_outside == pytest.approx(2 * 0.164 * solve(*layers).u_value)
    assert "framing_spread" in codes(result)


@pytest.mark.parametrize(
    ("kind", "detail", "field"),
    [
        ("floor_edge", {"floor": FLOOR, "bearing": 0.4}, "detail.bearing"),
        (
            "floor_edge",
            {"floor": FLOOR, "bearing": 0.3, "edge_insulation": INSERT},
            "detail.edge_insulation.thickness",
        ),
        ("balcony", {"floor": {"layers": [{"resistance": 1}]}}, "detail.floor.layers"),
        ("corner", {"wall": {"layers": [{"sd": 1}]}}, "wall.layers"),
    ],
)
def test_what_cannot_be_drawn_is_refused_at_its_field(kind, detail, field):
    assert refusal(psi, kind, **detail).field == field


def test_a_ceiling_is_the_same_junction_as_the_floor_above_it():
    floor = {"kind": "floor", "layers": [CONCRETE, solid(40, 0.04), solid(50, 1.4)]}
    ceiling = {"kind": "ceiling", "layers": floor["layers"][::-1]}
    from_above, from_below = (psi("balcony", floor=seen) for seen in (floor, ceiling))
    assert from_below.coupling == pytest.approx(from_above.coupling)
    assert from_below.weakest_point.y == pytest.approx(from_above.weakest_point.y)


@pytest.mark.parametrize(
    ("layers", "structure"),
    [
        ([CONCRETE, FOAM, solid(12, 0.25)], "Concrete"),
        ([solid(100, 1.5), FOAM, solid(1, 50, name="Steel deck")], "Steel deck"),
    ],
)
def test_a_roof_rests_on_its_structure_and_not_on_its_lining_or_its_soil(layers, structure):
    steps = psi("parapet", roof={"kind": "roof", "layers": layers}).working[0].steps
    assert astuple(steps[0])[:2] == ("Structure of the roof", structure)
