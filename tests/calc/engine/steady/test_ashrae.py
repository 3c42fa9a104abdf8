"""ASHRAE 1981 Fundamentals, chapter 23. Printed figures are tested to their rounding."""

import pytest

from calc.engine.model.assembly import Air
from calc.engine.physics.radiation import effective_emittance
from calc.engine.steady.standards import STANDARDS
from tests.calc.engine.steady.support import R_IP, U_IP, films, r_ip, rated, solve, table, target, u_ip
from tests.support import codes, fahrenheit
from tests.validation import FITTED, agrees

ASHRAE = STANDARDS["ashrae"]


def air_space(gap, angle, mean, difference, emittance):
    air = Air(emittances=(emittance, 1))
    return r_ip(ASHRAE.air_space(gap * 0.0254, air, angle, (mean - 32) / 1.8, difference / 1.8))


def test_example_1_bounds():
    methods = solve(rated(0.5), rated(8, 1, 0.1), rated(1), films=films(0.25, 0.5), standard="ashrae").methods
    assert u_ip(methods["parallel_path"].u_value) == pytest.approx(0.1185741, rel=1e-4)
    assert u_ip(methods["isothermal_planes"].u_value) == pytest.approx(0.1437632, rel=1e-4)
    bounds = [u_ip(methods[name].u_value) for name in ("parallel_path", "isothermal_planes")]
    agrees("ASHRAE 1981, Example 1: the two bounds", U_IP, (0.119, 0.144), bounds, abs=0.0005)


@pytest.mark.parametrize(
    ("fraction", "exact", "printed"), [(0.20, 0.0810483, 0.081), (0.15, 0.0781112, 0.078)]
)
def test_example_3_framing(fraction, exact, printed):
    result = solve(rated(11, 4.38, fraction), rated(2.58), films=films(0.17, 0.68), standard="ashrae")
    assert result.method == "parallel_path"
    assert u_ip(result.u_value) == pytest.approx(exact, rel=1e-4)
    agrees(f"ASHRAE 1981, Example 3: {fraction:.0%} framing", U_IP, printed, u_ip(result.u_value), abs=0.0005)
    assert result.framing_penalty == pytest.approx(exact * 14.43 - 1, rel=1e-4)


@pytest.mark.parametrize(("before", "added"), [(0.20, 9.285714), (0.206, 9.431345)])
def test_example_4_added_resistance(before, added):
    result = target(rated(1 / before - r_ip(0.17)), target_u="0.07 Btu/(h·ft²·°F)")
    assert r_ip(result.added_resistance) == pytest.approx(added, rel=1e-4)


def test_example_5_inside_surface():
    result = solve(rated(4 - 1 / 1.46), films=films(0, 1 / 1.46), conditions=("70 F", "-20 F"))
    surface = fahrenheit(result.interfaces[-1].temperature)
    assert surface == pytest.approx(54.58904, rel=1e-4)
    agrees("ASHRAE 1981, Example 5: the inside surface", "°F", 54.6, surface, abs=0.05)


def test_example_6_behind_the_tile():
    slab = rated(1 / 0.14 - 1 / 1.63 - 1 / 0.8)
    result = solve(slab, rated(1 / 0.8), films=films(0, 1 / 1.63), conditions=("70 F", "-20 F"))
    assert fahrenheit(result.interfaces[1].temperature) == pytest.approx(46.51994, rel=1e-4)  # printed 46.5


def test_table_1_still_air():
    positions = [
        ({"kind": "roof"}, (1.63, 0.91, 0.76)),
        ({"kind": "roof", "slope": 45}, (1.60, 0.88, 0.73)),
        ({"kind": "wall"}, (1.46, 0.74, 0.59)),
        ({"kind": "roof", "slope": 45, "season": "summer"}, (1.32, 0.60, 0.45)),
        ({"kind": "floor"}, (1.08, 0.37, 0.22)),
    ]
    computed = [
        1 / r_ip(solve(rated(1), standard="ashrae", inside_emittance=emittance, **fields).inside_film)
        for fields, _ in positions
        for emittance in (0.9, 0.2, 0.05)
    ]
    agrees(
        "ASHRAE 1981, Table 1: still air",
        U_IP,
        [row for _, row in positions],
        computed,
        abs=0.005,
        basis=FITTED,
    )


@pytest.mark.parametrize(("season", "printed"), [("winter", 6.0), ("summer", 4.0)])
def test_table_1_moving_air(season, printed):
    assert 1 / r_ip(solve(rated(1), standard="ashrae", season=season).outside_film) == pytest.approx(printed)


def test_table_2_every_cell():
    cells = [
        (row, emittance) for row in table("ashrae_table_2.csv") for emittance in (0.03, 0.05, 0.2, 0.5, 0.82)
    ]
    computed = [air_space(r["gap_in"], r["flow_angle"], r["mean_F"], r["difference_F"], e) for r, e in cells]
    assert len(cells) == 650
    printed = [row[str(emittance)] for row, emittance in cells]
    agrees("ASHRAE 1981, Table 2: air spaces", R_IP, printed, computed, abs=0.01, basis=FITTED)


def test_table_2b_effective_emittances():
    # Of the pairs of like faces, 0.25 and 0.5 are misprinted as 0.15 and 0.35.
    facing_ordinary = {0.05: 0.05, 0.12: 0.12, 0.2: 0.20, 0.25: 0.24, 0.5: 0.47, 0.9: 0.82, 0.84: 0.77}
    facing_itself = {0.05: 0.03, 0.12: 0.06, 0.2: 0.11, 0.84: 0.72}
    printed = {(e, 0.9): E for e, E in facing_ordinary.items()} | {
        (e, e): E for e, E in facing_itself.items()
    }
    computed = [effective_emittance(*pair) for pair in printed]
    agrees("ASHRAE 1981, Table 2B: effective emittances", "", [*printed.values()], computed, abs=0.005)


def test_table_2_as_tables_4e_and_4i_interpolate_it():
    assert air_space(2.5, 90, 30, 10, 0.82) == pytest.approx(1.10, abs=0.01)
    assert air_space(1.25, 0, 0, 10, 0.82) == pytest.approx(1.05, abs=0.01)


def test_table_2_thin_gap_rule():
    assert air_space(0.25, 90, 50, 10, 0.82) == pytest.approx(0.697803, rel=1e-4)


def test_reflective_spaces_in_series_each_settle_at_their_own_temperatures():
    # Two spaces of 0.75 in at E 0.05, between air at 55 °F and −5 °F with no films, would sit near the
    # table's 50/30 and 0/20 rows. Each must be the table's value for the temperatures that result.
    gap = {"thickness": "0.75 in", "air": {"emittances": [0.05, 1]}}
    result = solve(gap, gap, standard="ashrae", films=films(0, 0), conditions=("55 F", "-5 F"))
    faces = [fahrenheit(face.temperature) for face in result.interfaces]
    for layer, cold, warm in zip(result.layers, faces, faces[1:], strict=False):
        assert r_ip(layer.resistance) == pytest.approx(
            air_space(0.75, 90, (cold + warm) / 2, warm - cold, 0.05)
        )
        assert 2.6 < r_ip(layer.resistance) < 3.02  # well under the 3.46 of the 50/10 row
    assert "reflective_spaces" in codes(result)


# Tables 4A to 4K: shared resistances with the films, between and at the framing, its fraction, and U as
# recomputed and as printed. The printed area weights of 4A-1 and 4C-1 do not add up to 1.
TABLE_4 = {
    "4A-1": (".17 .81 1.32 .45 .68", (1.01, 4.35, 0.2), 0.205887, None),
    "4A-2": (".17 .81 1.32 .45 .68", (11, 4.35, 0.2), 0.081147, 0.081),
    "4B-1": (".17 1.60 .45 .68", (1.01, 0.94, 0.2), 0.256687, 0.257),
    "4B-2": (".17 1.60 .45 .68", (5,), 0.126582, 0.127),
    "4C-1": (".68 .45 .45 .68", (1.01, 4.38, 0.1), 0.290290, None),
    "4C-2": (".68 .45 .45 .68", (11, 4.38, 0.1), 0.082934, 0.083),
    "4D-1": (".17 .44 .10 1.72 .45 .68", (2.77, 0.94, 0.2), 0.170827, 0.171),
    "4D-2": (".17 .44 .10 2.99 .45 .68", (2.77, 0.94, 0.2), 0.139925, 0.140),
    "4E-1": (".17 .80 1.10 .71 .45 .68", (1.01, 0.94, 0.2), 0.203839, 0.204),
    "4E-2": (".17 .80 .71 .11 .68", (5.32,), 0.128370, 0.128),
    "4F-1": (".68 .39 .39 .68", (1.11,), 0.307692, 0.308),
    "4F-2": (".68 .39 .39 .68", (1.67,), 0.262467, 0.262),
    "4G-1": (".61 .47 .94 .77 .06 .05 .61", (0.93, 9.06, 0.1), 0.210658, 0.210),
    "4G-2": (".61 .47 .61", (19, 9.06, 0.1), 0.052802, 0.053),
    "4H-1": (".61 .47 2.22 .33 .17", (0.93,), 0.211416, 0.211),
    "4H-2": (".61 .47 .93 2.22 .33 .17", (4.17,), 0.112360, 0.112),
    "4I-1": (".61 1.25 .45 .78 1.39 .33 .17", (0.93, 9.06, 0.1), 0.159407, 0.159),
    "4I-2": (".61 1.25 .45 .78 .33 .17", (20.05, 9.06, 0.1), 0.045976, 0.046),
    "4J-1": (".61 .13 .93 .33 .17", (4.17,), 0.157729, 0.158),
    "4J-2": (".61 .47 .93 .33 .17", (2.78,), 0.189036, 0.189),
    "4K-1": (".62 .45 .77 .06 .44 .17", (2.17, 4.35, 0.1), 0.206885, 0.206),
    "4K-2": (".76 .45 .77 .06 .44 .25", (4.33, 4.35, 0.1), 0.141603, 0.141),
    "4K-3": (".62 .45 .77 .06 .44 .17", (0.96, 4.35, 0.1), 0.273943, 0.273),
    "4K-4": (".76 .45 .77 .06 .44 .25", (0.90, 4.35, 0.1), 0.262058, 0.262),
}


def table_4_u(shared, core):
    first, *layers, last = map(float, shared.split())
    result = solve(
        rated(*core), *map(rated, layers), films=films(first, last), standard="ashrae", method="parallel_path"
    )
    return u_ip(result.u_value)


def test_table_4():
    computed = {name: table_4_u(shared, core) for name, (shared, core, *_) in TABLE_4.items()}
    assert computed == pytest.approx({name: exact for name, (*_, exact, _) in TABLE_4.items()}, rel=1e-4)
    printed, found = zip(*((u, computed[name]) for name, (*_, u) in TABLE_4.items() if u), strict=True)
    agrees("ASHRAE 1981, Tables 4A to 4K: constructions", U_IP, printed, found, abs=0.001)


def test_table_4k_with_its_films_and_air_space_looked_up():
    rafters = {"resistance": "R-4.35", "fraction": 0.1}
    space = {"thickness": "3.5 in", "air": {"emittances": [0.9, 0.05]}, "framing": rafters}
    roof = solve(rated(1.27), space, rated(0.45), standard="ashrae", kind="roof", slope=45, season="summer")
    assert u_ip(roof.u_value) == pytest.approx(0.141, abs=0.001)


def test_table_4l():
    # 7.19 is misprinted 7.91; the total shows it.
    roofs = {4.22: 0.20, 6.37: 0.14, 7.19: 0.13, 7.52: 0.12, 9.90: 0.09, 11.36: 0.08}
    walls = {5.08: 0.17, 5.78: 0.15, 7.94: 0.11}
    computed = [
        u_ip(solve(rated(tested), standard="ashrae", kind=kind).u_value)
        for kind, rows in (("roof", roofs), ("wall", walls))
        for tested in rows
    ]
    agrees("ASHRAE 1981, Table 4L: metal buildings", U_IP, [*(roofs | walls).values()], computed, abs=0.005)


@pytest.mark.parametrize(
    ("name", "resistance"), [("5A", float), ("5B", lambda conductance: 1 / float(conductance))]
)
def test_table_5(name, resistance):
    printed, computed = [], []
    for row in table(f"ashrae_table_{name.lower()}.csv"):
        before = rated(1 / row.pop("u"))
        printed += row.values()
        computed += [u_ip(solve(before, rated(resistance(add)), films=films(0, 0)).u_value) for add in row]
    # Five cells are ties, rounded up.
    agrees(f"ASHRAE 1981, Table {name}: added insulation", U_IP, printed, computed, abs=0.0051)


def test_table_10_wind():
    printed, computed = [], []
    for row in table("ashrae_table_10.csv"):
        wall = rated(1 / row.pop("15") - 1 / 6)
        printed += row.values()
        for mph in row:
            result = solve(wall, standard="ashrae", films={"inside": 0}, wind_speed=f"{mph} mph")
            computed.append(u_ip(result.u_value))
    agrees("ASHRAE 1981, Table 10: U against the wind", U_IP, printed, computed, abs=0.0015, basis=FITTED)
