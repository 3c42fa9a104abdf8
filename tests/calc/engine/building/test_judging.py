"""What a code takes a construction for, and that each remedy holds when it is typed back in."""

import re

import pytest

from calc.engine.codes.assembly_check import CodeCheckInput, code_check
from calc.engine.core.reading import read
from calc.engine.core.units.quantity import unit_system
from calc.engine.steady.methods import transmittance
from tests.calc.engine.building.support import CODES, IP_U, analyse, declared, ip, steel_wall
from tests.support import codes

IECC, PART_L, GEG = (CODES[name] for name in ("iecc-2021", "part-l-2021-new", "geg-2020-alteration"))
CONCRETE = {"thickness": 0.2, "conductivity": 2.0}
TIMBER = {"conductivity": 0.12, "fraction": 0.2}
CELLAR = {"type": "basement", "name": "Cellar", "perimeter": 40, "depth": 2.5}
TIGHT = {"method": "blower_door", "ach50": 2}


def check(assembly, code=IECC, zone="3", **fields):
    data = {"code": code, "assembly": assembly, "zone": zone, "standard": "ashrae", **fields}
    return code_check(read(CodeCheckInput, data))


def house(assembly, *more, zone="3", against=IECC, element=None, **fields):
    wall = {"assembly": "it", "area": 100} | (element or {})
    fields |= {"leakage": TIGHT, "code": {"zone": zone}, "standard": "ashrae"}
    return analyse(wall, *more, assemblies={"it": assembly}, against=against, **fields)


def line_of(result):
    return result.routes[0].lines[0]


def by(method, assembly):
    return transmittance(
        read(CodeCheckInput, {"code": IECC, "assembly": assembly}).assembly, "ashrae", None, method
    )


def advised(line):
    """Return the layer that a remedy asks for, as one would type it."""
    return {"resistance": re.match(r"Add R (\S+\u00a0\S+) of continuous", line.remedy)[1]}


def with_outside(assembly, layer):
    return assembly | {"layers": [layer, *assembly["layers"]]}


@pytest.mark.parametrize("method", [None, "numeric_2d", "parallel_path", "zone"])
def test_the_iecc_judges_steel_studs_by_aisi_s250(method):
    wall = steel_wall(3.5)
    assert by("numeric_2d", wall).u_value < 0.060 * IP_U < by("aisi_s250", wall).u_value
    for result in (check(wall, method=method), house(wall | {"method": method}).code):
        assert (line_of(result).method, line_of(result).u_value) == (
            "aisi_s250",
            by("aisi_s250", wall).u_value,
        )
        assert {route.verdict for route in result.routes} == {"fails"}
        assert any("AISI S250" in notice.message and "tracks" in notice.message for notice in result.warnings)


def test_the_codes_method_changes_no_load_and_raises_no_warning_outside_the_check():
    result = house(steel_wall(3.5))
    assert result.surfaces[0].u_value == by("numeric_2d", steel_wall(3.5)).u_value
    assert "code_method" not in codes(result)


@pytest.mark.parametrize(
    ("code", "method"), [(IECC, "effective_r"), (IECC, "aisi_s250"), (PART_L, "numeric_2d")]
)
def test_a_method_that_the_code_accepts_stands(code, method):
    result = check(steel_wall(3.5), code, method=method)
    assert (line_of(result).method, line_of(result).u_value) == (method, by(method, steel_wall(3.5)).u_value)
    assert not result.warnings


@pytest.mark.parametrize("framing", [{"spacing": "19.2 in"}, {"metal_thickness": "18 mil"}])
@pytest.mark.parametrize(("outside", "verdict"), [(0.5, "fails"), (7, "incomplete"), (16, "meets")])
def test_out_of_range_a_steel_wall_passes_only_with_its_stud_layer_counted_as_nothing(
    framing, outside, verdict
):
    # R-16 with the films and boards is over the that U 0.060 stands for.
    wall = steel_wall(outside, **framing)
    for result in (check(wall), house(wall).code):
        assert {route.verdict for route in result.routes} == {verdict}
        assert "code_method_out_of_range" in codes(result)


def test_a_pass_by_a_method_that_is_out_of_its_range_says_so():
    assert "code_method_doubtful" in codes(check(steel_wall(10), PART_L, method="parallel_path"))


@pytest.mark.parametrize("method", ["parallel_path", "combined"])
def test_a_hopeful_method_does_not_pass_steel_joists_that_the_section_fails(method):
    floor = steel_wall(1.5) | {"kind": "floor"}
    assert by(method, floor).u_value < 0.064 * IP_U < by("numeric_2d", floor).u_value
    alone = check(floor, zone="2", method=method)
    built = house(floor | {"method": method}, zone="2", element={"kind": "floor"}).code
    assert {route.verdict for result in (alone, built) for route in result.routes} == {"incomplete"}
    assert line_of(alone).u_value == by(method, floor).u_value
    mended = floor | {"layers": [advised(line_of(alone)), *floor["layers"]]}
    assert check(mended, zone="2", method=method).verdict == check(mended, zone="2").verdict == "meets"


def basement(continuous=0, cavity=0):
    layers = [{"resistance": f"R-{continuous}", "thickness": f"{continuous / 5} in"}] if continuous else []
    studs = [{"resistance": f"R-{cavity}", "thickness": "3.5 in", "framing": TIMBER}] if cavity else []
    return {"exposure": "ground", "layers": [*layers, CONCRETE, *studs]}


# Table R402.1.3, as PNNL's Building America Solution Center copies it.
@pytest.mark.parametrize(
    ("zone", "continuous", "cavity", "verdict"),
    [
        ("2", 0, 0, "meets"),
        ("3", 0, 0, "fails"),
        ("3", 5, 0, "meets"),
        ("4", 9, 0, "fails"),
        ("4", 10, 0, "meets"),
        ("4", 0, 13, "meets"),
        ("5", 11, 0, "fails"),
        ("5", 15, 0, "meets"),
        ("5", 0, 15, "fails"),
        ("5", 0, 19, "meets"),
        ("5", 5, 13, "meets"),
        ("5", 3, 15, "fails"),
    ],
)
def test_an_iecc_basement_wall_passes_as_the_table_of_r_values_says(zone, continuous, cavity, verdict):
    wall = basement(continuous, cavity)
    built = house(wall, zone=zone, element={"beyond": "Cellar"}, foundations=[CELLAR]).code
    for result in (check(wall, zone=zone), built):
        assert (result.verdict, result.confirmed) == (verdict, True)


def test_a_basement_walls_u_value_leaves_out_the_soil():
    built = house(basement(11), zone="5", element={"beyond": "Cellar"}, foundations=[CELLAR]).code
    concrete = 0.1 * IP_U
    assert line_of(built).u_value == pytest.approx(IP_U / (11 + concrete + 0.68), rel=1e-3)
    with unit_system("ip"):
        assert line_of(check(basement(11), zone="5")).remedy.startswith("Add R 4.00")


def test_insulation_between_steel_studs_does_not_count_for_the_r_route():
    wall = steel_wall(0.5) | {"exposure": "ground"}
    assert check(wall, zone="4").verdict == "fails"


@pytest.mark.parametrize("units", ["si", "ip"])
@pytest.mark.parametrize(
    ("wall", "zone"),
    [
        (steel_wall(3.5), "3"),
        (steel_wall(1), "5"),
        (steel_wall(7, spacing="19.2 in"), "3"),
        (basement(11), "5"),
        (basement(0, 11), "5"),
        ({"workmanship": 0.2, "layers": [{"thickness": 0.09, "conductivity": 0.04, "framing": TIMBER}]}, "5"),
    ],
)
def test_a_remedy_is_enough_and_not_much_more(wall, zone, units):
    element = {"beyond": "Cellar"} if wall.get("exposure") else {}
    with unit_system(units):
        line = line_of(check(wall, zone=zone))
        assert (
            line_of(house(wall, zone=zone, element=element, foundations=[CELLAR]).code).remedy == line.remedy
        )
    number, unit = advised(line)["resistance"].split("\u00a0")
    for share, passes in ((1, True), (0.95, False)):
        board = {"resistance": f"{share * float(number)} {unit}", "thickness": 0.002}
        assert (check(with_outside(wall, board), zone=zone).verdict == "meets") == passes


def test_a_remedy_for_a_mean_holds_when_added_to_each_part():
    def walls(added):
        parts = ({"area": 80, "u_value": 1 / (1 / 0.2 + added)}, {"area": 20, "u_value": 1 / (1 / 2 + added)})
        return line_of(analyse(*parts, against=PART_L).code)

    added = float(advised(walls(0))["resistance"].split()[0])
    assert [walls(share * added).passes for share in (1, 0.98)] == [True, False]


def test_a_remedy_for_a_floor_counts_the_soil():
    def floor(added):
        slab = {"type": "slab", "name": "Slab", "perimeter": 40}
        element = {"kind": "floor", "area": 100, "u_value": 1 / (1 + added), "beyond": "Slab"}
        return line_of(analyse(element, foundations=[slab], against=PART_L).code)

    added = float(advised(floor(0))["resistance"].split()[0])
    assert [floor(share * added).passes for share in (1, 0.98)] == [True, False]


PLAIN = {"layers": [{"resistance": 3.3}]}


# GEG Anlage 7, rows 5a, 5c, 6a and 6c; Approved Document L.
@pytest.mark.parametrize(
    ("code", "kind", "exposure", "fields", "limit"),
    [
        (GEG, "wall", "unheated", {"special_case": "attic_wall"}, 0.24),
        (GEG, "wall", "unheated", {"mass_wall": "insulated_outside"}, 0.30),
        (GEG, "floor", "unheated", {"special_case": "floor_rebuilt_from_above"}, 0.50),
        (GEG, "floor", "outdoor", {"special_case": "floor_rebuilt_from_above"}, 0.24),
        (GEG, "roof", "outdoor", {"special_case": "membrane_roof"}, 0.20),
        (CODES["geg-2020-alteration-cool"], "wall", "unheated", {"special_case": "attic_wall"}, 0.35),
        (CODES["part-l-2021-renovation"], "wall", "outdoor", {"special_case": "filled_cavity_wall"}, 0.55),
        (PART_L, "wall", "outdoor", {"special_case": "filled_cavity_wall"}, 0.26),
    ],
)
def test_a_special_case_takes_its_own_limit(code, kind, exposure, fields, limit):
    slope = {"slope": 30} if kind == "roof" else {}
    alone = check(PLAIN | {"kind": kind, "exposure": exposure} | slope, code, **fields)
    built = house(PLAIN, against=code, element={"kind": kind, "beyond": exposure} | slope | fields).code
    assert line_of(alone).u_limit == line_of(built).u_limit == limit


def test_a_case_that_does_not_fit_and_one_that_would_turn_the_verdict_are_told():
    assert "special_case_ignored" in codes(check(PLAIN, GEG, special_case="floor_rebuilt_from_above"))
    result = check(PLAIN | {"exposure": "unheated"}, GEG)  # U is 0.28
    assert result.verdict == "meets"
    assert "0.240" in next(notice.message for notice in result.warnings if notice.code == "special_case")


def test_a_space_over_a_ceiling_is_a_roof_space():
    spaces = [{"name": name, "surfaces": [{"area": 50, "u_value": 3}]} for name in ("Loft", "Garage")]
    result = analyse(
        {"name": "Knee", "area": 10, "u_value": 0.28, "beyond": "Loft"},
        {"name": "Side", "area": 10, "u_value": 0.28, "beyond": "Garage"},
        {"kind": "ceiling", "area": 40, "u_value": 0.2, "beyond": "Loft"},
        spaces=spaces,
        against=GEG,
    )
    assert [line.u_limit for line in result.code.routes[0].lines] == [0.24, 0.30, 0.24]


@pytest.mark.parametrize(
    ("code", "kind", "case", "limit"),
    [
        (GEG, "window", "sliding_door", 1.6),
        (GEG, "door", "sliding_door", 1.6),
        (GEG, "skylight", "glass_roof", 2.0),
        (CODES["geg-2020-alteration-cool"], "skylight", "glass_roof", 2.7),
        (PART_L, "window", "sliding_door", 1.6),
    ],
)
def test_a_special_opening_takes_its_own_limit(code, kind, case, limit):
    holder = {"area": 4, "openings": [{"type": "It", "area": 4}]}
    result = analyse(holder, opening_types=[declared("It", 1.5, kind=kind, special_case=case)], against=code)
    assert line_of(result.code).u_limit == limit


def test_a_skylight_cannot_be_traded_off_without_end():
    roof = {"kind": "roof", "area": 200, "u_value": ip(0.01), "openings": [{"type": "It", "area": 1}]}
    types = [declared("It", ip(0.9), kind="skylight", solar_factor=0.3)]
    result = analyse(roof, opening_types=types, against=IECC, code={"zone": "6"}, leakage=TIGHT)
    assert [line.subject for line in result.code.routes[1].lines if not line.passes] == ["traded_skylight"]
