"""Wilkes, Heat Insulation (1950), chapters 2 and 3. Figures are recomputed from his inputs, unless called printed."""

import math

import pytest

from calc.engine.core.reading import read
from calc.engine.core.units import STEFAN_BOLTZMANN
from calc.engine.core.units.symbols import BTU, FOOT, INCH
from calc.engine.equipment.radiation import FacingSquares, RadiationInput, radiation
from calc.engine.equipment.shapes import BoxShape, SphereShape, cylinder
from tests.calc.engine.equipment.support import film, ip, layer, run_equipment, run_pipe
from tests.support import codes, fahrenheit
from tests.validation import UNCITED, agrees

SIGMA = STEFAN_BOLTZMANN * 3600 / BTU * FOOT**2 / 1.8**4  # Btu/(h·ft²·°R⁴)


def test_mean_areas_of_a_cylinder_and_a_sphere():
    tube, (ball,) = cylinder("", "horizontal", 2, 1), SphereShape(4).faces([0], False)
    logarithmic = [7.748121, 9.064720, 11.43840, 15.61585, 26.20292]
    assert [tube.mean_area(0, wall) for wall in (0.5, 1, 2, 4, 10)] == pytest.approx(logarithmic, rel=1e-6)
    geometric = [55.29203, 62.83185, 75.39822, 100.5310, 150.7964]
    assert [ball.mean_area(0, wall) for wall in (0.2, 0.5, 1, 2, 4)] == pytest.approx(geometric, rel=1e-6)
    found = [ball.mean_area(0, wall) for wall in (0.2, 0.5, 1, 2, 4)]
    agrees("Wilkes, ch. 2: mean areas of a sphere", "in²", [55.3, 62.8, 75.3, 100.3, 151], found, rel=0.003)


def test_compound_cylinder():
    layers = [layer(2, 0.050 * 12), layer(2, 0.033 * 12)]
    result = run_pipe(outer_diameter="4 in", temperature="700 F", insulation=layers, ambient=film(2, 100))
    loss = ip(result.heat_flow, "LINEAR_HEAT_FLOW")
    agrees("Wilkes, ch. 2: compound cylinder", "Btu/(h·ft)", 139, loss, abs=0.5)
    assert loss == pytest.approx(138.8561, rel=1e-4)
    assert [fahrenheit(one.outer_temperature) for one in result.layers] == pytest.approx(
        [393.6340, 122.0996], rel=1e-4
    )


def test_steam_pipe():
    layers = [layer(0.166 * 12, 0.037 * 12)]
    result = run_pipe(
        outer_diameter="0.718 ft", temperature="400 F", insulation=layers, ambient=film(1.41, 70)
    )
    loss = ip(result.heat_flow, "LINEAR_HEAT_FLOW")
    agrees("Wilkes, ch. 3: covered steam pipe", "Btu/(h·ft)", 178, loss, abs=0.5)
    assert loss == pytest.approx(178.3888, rel=1e-4)
    assert fahrenheit(result.surface_temperature) == pytest.approx(108.3539, rel=1e-4)


def test_compound_sphere_by_equation_2_25():
    layers = [{"thickness": 0.1, "conductivity": 0.1}, {"thickness": 0.2, "conductivity": 0.05}]
    ambient = {"temperature": 20, "film_coefficient": 8}
    result = run_equipment(
        shape={"kind": "sphere", "diameter": 1}, temperature=-180, insulation=layers, ambient=ambient
    )
    resistance = (0.1 / (0.5 * 0.6 * 0.1) + 0.2 / (0.6 * 0.8 * 0.05) + 1 / (0.8**2 * 8)) / (4 * math.pi)
    assert result.heat_flow == pytest.approx(-200 / resistance)


@pytest.mark.parametrize(("rule", "area"), [("edges", 20.34), ("geometric", 26.42442)])
@pytest.mark.parametrize("walls", [[12], [3, 9]])
def test_oven(rule, area, walls):
    shape = {"kind": "box", "length": "1 ft", "width": "1.5 ft", "height": "1.5 ft", "mean_area": rule}
    layers = [layer(inches, 12) for inches in walls]
    result = run_equipment(shape=shape, temperature="170 F", insulation=layers, ambient=film(1e9, 70))
    assert ip(result.heat_flow, "HEAT_FLOW") == pytest.approx(100 * area, rel=1e-4)
    assert ip(result.faces[0].area, "AREA") == pytest.approx(66.5)


@pytest.mark.parametrize(
    ("edges", "area"),
    [
        ((1, 1, 0.1), 2.4 + 0.465 * 8.4),
        ((1, 0.1, 0.1), 2.78 / math.log10(34.02 / 0.42)),
        ((0.1,) * 3, 0.79 * 1.26),
    ],
)
def test_boxes_with_short_edges_by_equations_2_8_to_2_10(edges, area):
    assert BoxShape(*edges).effective_area(1)[0] == pytest.approx(area)


def test_critical_radii():
    given = {"temperature": "100 F", "ambient": film(2, 70)}
    for conductivity, radius in ((8, 4), (300, 150)):
        result = run_pipe(outer_diameter="1 in", insulation=[layer(1, conductivity)], **given)
        case = f"Wilkes, ch. 2: critical radius at k = {conductivity}"
        agrees(case, "in", radius, result.critical_radius / INCH, rel=1e-6)
        assert codes(result) == {"critical_radius"}
    ball = run_equipment(shape={"kind": "sphere", "diameter": "1 in"}, insulation=[layer(1, 8)], **given)
    assert ball.faces[0].critical_radius == pytest.approx(8 * INCH)
    thin, critical, thick = (
        run_pipe(outer_diameter="1 in", insulation=[layer(t, 8)], **given) for t in (3.3, 3.5, 3.7)
    )
    assert thin.heat_flow < critical.heat_flow > thick.heat_flow > thick.bare_heat_flow
    assert "more heat than none" in thick.warnings[0].message


def radiate(geometry, first, second):
    surfaces = [
        {"temperature": temperature, "emittance": emittance} for temperature, emittance in (first, second)
    ]
    return radiation(
        read(RadiationInput, {"geometry": geometry, "first": surfaces[0], "second": surfaces[1]})
    )


def test_ceiling_to_floor():
    room = {"kind": "squares", "side": "15 ft", "distance": "10 ft"}
    surfaces = ("560 °R", 0.9), ("528 °R", 0.9)
    charted = radiate(room | {"area_factor": 0.61}, *surfaces)
    assert ip(charted.heat_flow, "HEAT_FLOW") * 17.2e-10 / SIGMA == pytest.approx(
        3943.738, rel=1e-4
    )  # with his σ
    assert FacingSquares(15, 10).view_factor == pytest.approx(0.320057, abs=1e-6)
    assert ip(radiate(room, *surfaces).effective_area, "AREA") == pytest.approx(0.660 * 225, rel=1e-4)


@pytest.mark.parametrize("walls", [True, False])
def test_close_squares_are_parallel_planes(walls):
    surfaces = (100, 0.5), (20, 0.2)
    planes = radiate({"kind": "parallel", "area": 100}, *surfaces)
    assert planes.effective_emittance == pytest.approx(1 / 6)
    squares = radiate(
        {"kind": "squares", "side": 10, "distance": 0.001, "reradiating_walls": walls}, *surfaces
    )
    assert squares.heat_flow == pytest.approx(planes.heat_flow, rel=0.002)


@pytest.mark.parametrize(
    ("ratio", "body", "enclosure", "effective"),
    [
        (0.2, 0.9, 0.9, 0.8823529),
        (0.2, 0.05, 0.9, 0.0499445),
        (0.05, 0.9, 0.05, 0.4851752),
        (0.05, 0.05, 0.05, 0.0477327),
    ],
)
def test_enclosed_body(ratio, body, enclosure, effective):
    result = radiate({"kind": "enclosed", "area": ratio, "enclosure_area": 1}, (100, body), (20, enclosure))
    assert result.effective_emittance == pytest.approx(effective, abs=1e-7)


def test_a_radiator_in_a_room():
    flow = ip(
        radiate({"kind": "enclosed", "area": "10 ft2"}, ("180 F", 0.9), ("40 F", 0.5)).heat_flow, "HEAT_FLOW"
    )
    assert flow == pytest.approx(1619.525, rel=1e-4)
    agrees(f"{UNCITED}: a radiator in a room, with an older σ", "Btu/h", 1623.9, flow, rel=0.003)
