import math

import pytest
from scipy.integrate import dblquad, quad

from tests.calc.engine.steady.support import solid, solve
from tests.support import codes, refusal
from tests.validation import agrees

W = solid(100, 0.04, mu=1)
BRICK = solid(100, 0.77)
STUDS = {"conductivity": 0.13, "fraction": 0.1}


def air(mm, **fields):
    return {"thickness": mm / 1000, "air": fields}


# Irish Technical Guidance Document L, Appendix A.
def test_timber_wall_2011_a2():
    core = solid(150, 0.023, framing={"conductivity": 0.12, "fraction": 0.15})
    result = solve(solid(102, 0.77), {"resistance": 0.18}, solid(12, 0.13), core, solid(13, 0.25))
    assert result.methods["parallel_path"].r_total == pytest.approx(5.0294, rel=1e-4)  # printed 5.028
    assert result.methods["isothermal_planes"].r_total == pytest.approx(4.621, abs=0.0005)
    assert result.methods["combined"].error == pytest.approx((5.0294 - 4.6214) / (5.0294 + 4.6214), abs=1e-4)
    assert (result.method, result.u_value) == ("combined", pytest.approx(0.20724, rel=1e-4))
    agrees("Irish TGD L 2011, A2: timber frame wall", "W/(m²·K)", 0.21, result.u_value, abs=0.005)


def test_cavity_wall_2022_a1():
    outer = (solid(19, 1.0), solid(100, 1.33), {"resistance": 0.44})
    result = solve(*outer, solid(100, 0.021), solid(100, 1.33), solid(13, 0.18))
    assert result.u_value == pytest.approx(0.17814, rel=1e-4)
    agrees("Irish TGD L 2022, A1: cavity wall", "W/(m²·K)", 0.18, result.u_value, abs=0.005)


def test_loft_2022_a3():
    joists = solid(100, 0.04, framing={"conductivity": 0.13, "fraction": 0.09})
    result = solve(
        solid(15, 1), {"air": {"space": "loft_felt"}}, solid(150, 0.04), joists, solid(13, 0.25), kind="roof"
    )
    bounds = [result.methods[name].r_total for name in ("parallel_path", "isothermal_planes")]
    agrees("Irish TGD L 2022, A3: the two bounds of a loft", "m²·K/W", (6.438, 6.221), bounds, abs=0.0005)
    assert result.u_value == pytest.approx(0.15799, rel=1e-4)
    agrees("Irish TGD L 2022, A3: loft", "W/(m²·K)", 0.16, result.u_value, abs=0.005)


def test_beyond_a_loft_is_outdoor_air_even_if_the_ceiling_is_said_to_face_an_unheated_space():
    result = solve({"air": {"space": "loft_felt"}}, solid(12.5, 0.25), kind="ceiling", exposure="unheated")
    assert result.r_total == pytest.approx(0.04 + 0.2 + 0.05 + 0.10)


@pytest.mark.parametrize(
    ("direction", "printed"),
    [
        ("up", (0.11, 0.13, 0.15, 0.16, 0.16, 0.16, 0.16, 0.16)),
        ("horizontal", (0.11, 0.13, 0.15, 0.17, 0.18, 0.18, 0.18, 0.18)),
        ("down", (0.11, 0.13, 0.15, 0.17, 0.19, 0.21, 0.22, 0.23)),
    ],
)
def test_annex_d_gives_the_table_of_air_layers(direction, printed):
    results = [solve(air(mm), heat_flow_direction=direction) for mm in (5, 7, 10, 15, 25, 50, 100, 300)]
    computed = [result.layers[0].resistance for result in results]
    agrees(f"ISO 6946: air layers, heat flow {direction}", "m²·K/W", printed, computed, abs=0.005)


def test_low_emittance_cavity_of_br_443():
    cavity = solve(air(25, emittances=[0.2, 0.9])).layers[0]
    agrees("BR 443: a cavity with one face of emittance 0.2", "m²·K/W", 0.44, cavity.resistance, abs=0.005)


def test_annex_d_above_5_kelvin_and_in_a_narrow_void():
    radiation = 4 * 5.67e-8 * 283.15**3
    alone = {"films": {"outside": 0, "inside": 0}, "conditions": (23.5, -3.5)}
    assert solve(air(50), **alone).u_value == pytest.approx(0.73 * 3 + radiation / (2 / 0.9 - 1), rel=1e-4)
    square = 1 / (1.25 + radiation / (2 / 0.9 - 2 + 2 / math.sqrt(2)))
    assert solve(air(50, width=0.05)).layers[0].resistance == pytest.approx(square, rel=1e-4)


@pytest.mark.parametrize(
    ("fields", "outside", "inside"),
    [
        ({}, 0.04, 0.13),
        ({"kind": "roof", "slope": 59}, 0.04, 0.10),
        ({"kind": "roof", "slope": 60}, 0.04, 0.13),
        ({"kind": "roof", "season": "summer"}, 0.04, 0.17),
        ({"kind": "floor"}, 0.04, 0.17),
        ({"kind": "floor", "exposure": "ground"}, 0, 0.17),
        ({"kind": "ceiling", "exposure": "unheated"}, 0.10, 0.10),
        ({"exposure": "indoor"}, 0.13, 0.13),
        ({"films": {"inside": 0}}, 0.04, 0),
    ],
)
def test_films_are_counted_once_and_fit_the_boundary(fields, outside, inside):
    assert solve(W, **fields).u_value == pytest.approx(1 / (outside + 2.5 + inside))


@pytest.mark.parametrize(("kind", "conventional"), [("roof", 0.10), ("wall", 0.13), ("floor", 0.17)])
def test_the_surface_formulas_round_to_the_conventional_films(kind, conventional):
    result = solve(W, kind=kind, inside_emittance=0.8999, wind_speed=4)
    assert (result.outside_film, result.inside_film) == pytest.approx((0.04, conventional), abs=0.002)


@pytest.mark.parametrize("standard", ["iso6946", "ashrae", "bre108"])
def test_a_ceiling_is_the_same_from_below_and_above(standard):
    common = {"exposure": "indoor", "heat_flow_direction": "up", "standard": standard}
    below, above = (
        solve(BRICK, air(50), W, kind="ceiling", **common),
        solve(W, air(50), BRICK, kind="floor", **common),
    )
    assert below.u_value == pytest.approx(above.u_value)


@pytest.mark.parametrize("films", [None, {"outside": 0.04, "inside": 0.13}])
def test_a_well_ventilated_cavity_cuts_off_the_cladding(films):
    result = solve(BRICK, air(50, ventilation="well"), W, films=films)
    assert result.u_value == pytest.approx(1 / 2.76)
    assert [face.temperature for face in result.interfaces] == pytest.approx(
        [0, 0, 20 * 0.13 / 2.76, 20 * 2.63 / 2.76]
    )
    assert "ventilated_space" in codes(result)


@pytest.mark.parametrize("openings", [500, 800, 1500])
def test_a_slightly_ventilated_cavity_lies_between_closed_and_open(openings):
    cavity = air(50, ventilation="slight", openings_mm2=openings) | {"resistance": 0.18}
    closed = 0.04 + 0.1 / 0.77 + 0.18 + 2.5 + 0.13
    expected = closed * (1500 - openings) / 1000 + 2.76 * (openings - 500) / 1000
    assert solve(BRICK, cavity, W).r_total == pytest.approx(expected)


def test_a_ventilated_cavity_on_the_inside_is_refused():
    assert refusal(solve, W, air(50, ventilation="well")).field == "assembly.layers.1.air"


def test_membranes_and_switched_off_layers_add_nothing():
    result = solve(W, {"thickness": 0, "sd": 50}, BRICK | {"enabled": False})
    assert result.u_value == pytest.approx(1 / 2.67)
    assert len(result.interfaces) == 3


@pytest.mark.parametrize(
    ("crossed", "paths"),
    [
        (False, {(0, 0): 0.8, (0, 1): 0.1, (1, 1): 0.1}),
        (True, {(0, 0): 0.72, (1, 0): 0.08, (0, 1): 0.18, (1, 1): 0.02}),
    ],
)
def test_two_framed_layers_line_up_or_cross(crossed, paths):
    battens = solid(50, 0.04, framing=STUDS | {"fraction": 0.2, "crossed": crossed, "alignment": "in_line"})
    result = solve(W | {"framing": STUDS}, battens)
    k = (0.04, 0.13)
    expected = sum(f / (0.17 + 0.1 / k[a] + 0.05 / k[b]) for (a, b), f in paths.items())
    assert result.methods["parallel_path"].u_value == pytest.approx(expected)
    assert result.methods["isothermal_planes"].r_total == pytest.approx(0.17 + 0.1 / 0.049 + 0.05 / 0.058)


def test_a_given_fraction_overrides_width_and_spacing():
    assert (
        solve(W | {"framing": STUDS | {"width": 0.038, "spacing": 0.6}}).u_value
        == solve(W | {"framing": STUDS}).u_value
    )


def test_a_steel_channel_is_bounded_by_its_real_outline():
    channel = {"conductivity": 50, "width": 0.04, "spacing": 0.4, "profile": "c", "metal_thickness": 0.002}
    result = solve(W | {"framing": channel}, method="combined")
    upper = 0.9 / 2.67 + 0.005 / (0.17 + 0.1 / 50) + 0.095 / (0.17 + 0.004 / 50 + 0.096 / 0.04)
    lower = 0.17 + 0.004 / (0.1 * 50 + 0.9 * 0.04) + 0.096 / (0.005 * 50 + 0.995 * 0.04)
    assert result.methods["parallel_path"].u_value == pytest.approx(upper)
    assert result.methods["isothermal_planes"].r_total == pytest.approx(lower)
    assert "method_out_of_range" in codes(result)


TIES = {"count": 2.5, "area": "12.5 mm²", "conductivity": 17}


@pytest.mark.parametrize(
    ("fields", "delta"),
    [
        ({"air_gaps": "through"}, 0.01 * (2.5 / 2.67) ** 2),
        ({"air_gaps": "circulating"}, 0.04 * (2.5 / 2.67) ** 2),
        ({"fasteners": TIES}, 0.8 * 17 * 12.5e-6 * 2.5 / 0.1 * (2.5 / 2.67) ** 2),
        ({"fasteners": TIES | {"length": 0.05}}, 0.4 * 17 * 12.5e-6 * 2.5 / 0.1 * (1.25 / 2.67) ** 2),
        ({"fasteners": {"count": 4, "chi": 0.002}}, 0.008),
        ({"inverted_roof": {"rainfall_mm_per_day": 3}}, 3 * 0.04 * (2.5 / 2.67) ** 2),
    ],
)
def test_corrections(fields, delta):
    assert solve(W | fields).u_value == pytest.approx(1 / 2.67 + delta)


def test_workmanship_raises_u_by_its_share():
    assert solve(W, workmanship="10 %").u_value == pytest.approx(1.1 / 2.67)


@pytest.mark.parametrize(
    ("shape", "corners"),
    [
        ("thickest_at_apex", (0, 3)),
        ("thinnest_at_apex", (3, 3)),
        ("three_thicknesses", (1, 3)),
        ("rectangle", (3, 0)),
    ],
)
def test_tapers_against_numerical_integration(shape, corners):
    reach, area = (lambda x: 1, 1) if shape == "rectangle" else (lambda x: 1 - x, 0.5)
    mean = dblquad(lambda y, x: 1 / (2.67 + corners[0] * x + corners[1] * y), 0, 1, 0, reach)[0] / area
    taper = {"shape": shape, "rise": 3 * 0.04, "middle_rise": 0.04}
    assert solve(W | {"taper": taper}).u_value == pytest.approx(mean)


def test_the_framing_of_a_tapered_layer_runs_through_its_wedge():
    result = solve(W | {"framing": STUDS, "taper": {"rise": 0.2}})
    mean = quad(lambda d: 1 / (0.17 + d / (0.1 * 0.13 + 0.9 * 0.04)), 0.1, 0.3)[0] / 0.2
    assert result.methods["isothermal_planes"].u_value == pytest.approx(mean)
    assert result.u_between_framing == pytest.approx(quad(lambda d: 1 / (0.17 + d / 0.04), 0.1, 0.3)[0] / 0.2)


def test_fasteners_between_metal_sheets_are_beyond_the_correction():
    sheet, core = solid(0.6, 50), W | {"fasteners": TIES}
    assert codes(solve(sheet, core, {"sd": 50}, sheet)) == {"out_of_range"}
    assert not codes(solve(sheet, core, BRICK))
