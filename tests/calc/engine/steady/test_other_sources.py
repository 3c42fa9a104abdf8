"""The examples of BRE Digest 108, of Wilkes (1950), and worked examples that have no citable publication."""

import pytest

from tests.calc.engine.steady.support import U_IP, films, r_ip, rated, solid, solve, u_ip
from tests.support import fahrenheit
from tests.validation import UNCITED, agrees


def inches(thickness, k):
    return {"thickness": f"{thickness} in", "conductivity": f"{k} Btu·in/(h·ft²·°F)"}


def cavity_wall(cavity):
    return solid(100, 0.84), cavity, solid(100, 0.19), solid(10, 0.19)


@pytest.mark.parametrize(
    ("number", "layers", "exact", "printed", "rounding"),
    [
        (1, (solid(215, 0.84),), 2.293829, 2.3, 0.01),
        (2, cavity_wall({"thickness": 0.05, "air": {}}), 0.9451841, 0.94, 0.01),
        (3, cavity_wall(solid(50, 0.026)), 0.3570062, 0.36, 0.005),
    ],
)
def test_bre_examples(number, layers, exact, printed, rounding):
    u_value = solve(*layers, standard="bre108").u_value
    assert u_value == pytest.approx(exact, rel=1e-4)
    agrees(f"BRE Digest 108, Example {number}", "W/(m²·K)", printed, u_value, abs=rounding)


@pytest.mark.parametrize(
    ("kind", "emittance", "outside", "inside", "narrow", "wide"),
    [
        ("wall", 0.9, 0.06, 0.12, 0.11, 0.18),
        ("wall", 0.05, 0.07, 0.30, 0.18, 0.35),
        ("roof", 0.9, 0.04, 0.10, 0.11, 0.18),
        ("roof", 0.05, 0.05, 0.22, 0.18, 0.35),
        ("floor", 0.9, 0.04, 0.14, 0.11, 0.21),
        ("floor", 0.05, 0.05, 0.55, 0.18, 1.06),
    ],
)
def test_bre_tables_1_to_3(kind, emittance, outside, inside, narrow, wide):
    spaces = [{"thickness": d, "air": {"emittances": [emittance, 0.9]}} for d in (0.005, 0.02)]
    result = solve(
        *spaces, standard="bre108", kind=kind, inside_emittance=emittance, outside_emittance=emittance
    )
    resistances = [result.outside_film, result.inside_film, *(layer.resistance for layer in result.layers)]
    assert resistances == pytest.approx([outside, inside, narrow, wide])


@pytest.mark.parametrize(
    ("air", "printed"),
    [
        ({"ventilation": "well"}, 0.16),
        ({"ventilation": "well", "emittances": [0.9, 0.05]}, 0.30),
        ({"space": "loft_sheeted"}, 0.14),
        ({"space": "loft_reflective"}, 0.25),
        ({"space": "loft_tiles"}, 0.11),
        ({"space": "loft_felt"}, 0.18),
        ({"space": "behind_tiles"}, 0.12),
    ],
)
def test_bre_table_4_with_the_tiles_neglected(air, printed):
    result = solve(
        solid(15, 1), {"thickness": 0.05, "air": air}, solid(100, 0.04), standard="bre108", kind="roof"
    )
    assert result.r_total == pytest.approx(0.04 + printed + 2.5 + 0.10)


def test_wilkes_wall():
    result = solve(
        inches(2, 0.9), inches(4, 0.27), films=films(1 / 1.53, 1 / 1.53), conditions=("70 F", "10 F")
    )
    assert result.heat_flux / 3.154591 == pytest.approx(3.270784, rel=1e-4)
    faces = [fahrenheit(face.temperature) for face in result.interfaces]
    assert faces == pytest.approx([12.13777, 19.40618, 67.86223], rel=1e-4)
    agrees("Wilkes: the inside surface of a wall", "°F", 67.9, faces[-1], abs=0.05)


@pytest.mark.parametrize(("insulation", "printed"), [((), (3.9, 127.8)), ((inches(1, 0.33),), (47, 90.2))])
def test_wilkes_swing_in_a_roof_slab(insulation, printed):
    layers = (rated(1 / 3.6), *insulation, inches(6, 12))
    results = [solve(*layers, films=films(0, 1 / 1.2), conditions=("70 F", f"{t} F")) for t in (-10, 140)]
    assert [fahrenheit(result.interfaces[-2].temperature) for result in results] == pytest.approx(
        printed, abs=0.2
    )


def u_in_series(resistances):
    first, *layers, last = map(float, resistances.split())
    return u_ip(solve(*map(rated, layers), films=films(first, last)).u_value)


# The resistances with the films, and U as recomputed and as printed.
APPENDIX_TABLE_4 = [
    (".17 1.60 4.34 .27 .66", 0.1420455, 0.14),
    (".17 1.60 .83 .42 .66", 0.2717391, 0.27),
    (".17 1.60 5.41 .42 .66", 0.1210654, 0.12),
    (".17 .80 1.00 .15 .66", 0.3597122, 0.36),
    (".17 .80 1.00 2.50 .42 .66", 0.1801802, 0.18),
    (".17 .80 1.16 .83 .42 .66", 0.2475248, 0.25),
    (".17 .80 1.16 12.07 .42 .66", 0.0654450, 0.07),
    (".17 .78 1.16 .83 .42 .66", 0.2487562, 0.25),
    (".17 .78 1.16 12.05 .42 .66", 0.0656168, 0.07),
    (".51 6.66 .42 .51", 0.1234568, 0.12),
    (".83 .71 .18 .98 1.06 6.66 .83", 0.0888889, 0.09),
]
LININGS = [
    ("0 .38 .83 0", 0.8264463, 0.83),
    ("0 .38 2.17 0", 0.3921569, 0.39),
    ("0 1.50 .83 0", 0.4291845, 0.43),
]


@pytest.mark.parametrize(
    ("case", "rows"),
    [
        ("Appendix Table 4: constructions", APPENDIX_TABLE_4),
        ("ch. 6: linings with and without foil", LININGS),
    ],
)
def test_wilkes_constructions(case, rows):
    resistances, exact, printed = zip(*rows, strict=True)
    computed = tuple(map(u_in_series, resistances))
    assert computed == pytest.approx(exact, rel=1e-4)
    agrees(f"Wilkes, {case}", U_IP, printed, computed, abs=0.005)


def test_loss_through_a_masonry_wall():
    layers = [rated(1 / conductance) for conductance in (5, 0.9, 1.1, 7.7)]
    result = solve(*layers, films=films(1 / 6, 1 / 1.5), conditions=("68 F", "10 F"))
    loss = result.heat_flux / 3.154591 * 8.5 * 12
    assert loss == pytest.approx(1858.387, rel=1e-4)
    agrees(f"{UNCITED}: the loss through a masonry wall", "Btu/h", 1854.5, loss, rel=0.005)


@pytest.mark.parametrize(("film", "exact", "printed"), [(0, 7.438743, 7.44), (0.68, 3.697797, 3.7)])
def test_two_boards(film, exact, printed):
    result = solve(
        inches(0.625, 1.11), inches(0.625, 0.8), films=films(film, film), conditions=("70 F", "60 F")
    )
    flux = result.heat_flux / 3.154591
    assert flux == pytest.approx(exact, rel=1e-4)
    agrees(f"{UNCITED}: two boards, with films of R-{film}", "Btu/(h·ft²)", printed, flux, abs=0.005)


def test_brick_wall():
    layers = [{"resistance": r} for r in (0.0984, 0.112, 0.14, 0.0778, 0.106)]
    result = solve(*layers, films={"outside": 0.029, "inside": 0.12}, conditions=(20, 0))
    assert result.heat_flux == pytest.approx(29.274, rel=1e-4)  # printed 29.3


@pytest.mark.parametrize(
    ("batt", "stud", "centres", "exact", "printed"),
    [(11, 4.26, 16, 0.0786847, 0.1044), (19, 6.707, 24, 0.0494724, 0.0587)],
)
def test_stud_walls(batt, stud, centres, exact, printed):
    """The printed totals of the whole walls hold a layer that is not listed, so only the studs' layer is as printed."""
    core = rated(batt) | {
        "framing": {"resistance": f"R-{stud}", "width": "1.5 in", "spacing": f"{centres} in"}
    }
    result = solve(rated(0.79), rated(0.75), core, rated(0.45), films=films(0.17, 0.68), standard="ashrae")
    assert 1 / r_ip(result.r_total) == pytest.approx(exact, rel=1e-4)
    alone = u_ip(solve(core, films=films(0, 0), standard="ashrae").u_value)
    agrees(f"{UNCITED}: studs with R-{batt}", U_IP, printed, alone, abs=0.00005)
