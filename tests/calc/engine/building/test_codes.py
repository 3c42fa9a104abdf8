import pytest

from calc.engine.climate.places import places
from calc.engine.codes.assembly_check import CodeCheckInput, code_check
from calc.engine.core.reading import read
from tests.calc.engine.building.support import CODES, IP_U, analyse, declared, ip
from tests.support import codes, refusal

IECC, PART_L, GEG = (CODES[name] for name in ("iecc-2021", "part-l-2021-new", "geg-2020-alteration"))


def check(code, u_value, assembly=None, **fields):
    films = {"films": {"outside": 0, "inside": 0}, "layers": [{"resistance": 1 / u_value}]}
    return code_check(read(CodeCheckInput, {"code": code, "assembly": films | (assembly or {}), **fields}))


@pytest.mark.parametrize(
    ("code", "assembly", "fields", "limit"),
    [
        (IECC, {}, {"zone": "3"}, 0.060 * IP_U),
        (IECC, {}, {"climate": places()["chicago-il-united-states"]}, 0.045 * IP_U),
        (IECC, {"kind": "floor", "exposure": "unheated"}, {"zone": "4"}, 0.047 * IP_U),
        (IECC, {"kind": "floor", "exposure": "unheated"}, {"zone": "4C"}, 0.033 * IP_U),
        (PART_L, {"kind": "ceiling"}, {}, 0.16),
        (PART_L, {}, {"mass_wall": "insulated_inside"}, 0.26),
        (GEG, {"kind": "roof"}, {}, 0.20),
        (GEG, {"kind": "roof", "slope": 35}, {}, 0.24),
        (GEG, {"exposure": "unheated"}, {}, 0.30),
    ],
)
def test_an_assembly_gets_the_limit_of_its_place(code, assembly, fields, limit):
    result = check(code, 0.9 * limit, assembly, **fields)
    assert (result.summary, result.routes[0].lines[0].margin) == ("Meets", pytest.approx(0.1))
    assert check(code, 1.001 * limit, assembly, **fields).summary == "Does not meet"


def test_a_loft_is_not_a_flat_roof():
    loft = {"kind": "roof", "layers": [{"air": {"space": "loft_felt"}}, {"resistance": 4.2}]}  # U is 0.22
    assert check(GEG, 1, loft | {"films": None}).summary == "Meets"
    building = analyse(
        {"kind": "roof", "area": 1, "assembly": "loft"}, assemblies={"loft": loft}, against=GEG
    )
    assert building.code.summary == "Meets"


@pytest.mark.parametrize(("u_value", "summary"), [(0.3, "Meets"), (0.6, "Does not meet")])
def test_a_verdict_on_an_unconfirmed_limit_says_so(u_value, summary):
    result = check(IECC, u_value, zone="5", mass_wall="insulated_outside")
    assert (result.summary, result.confirmed) == (f"{summary} (unconfirmed limit)", False)
    assert "unconfirmed_limit" in codes(result)


def test_a_limit_that_counts_the_soil_cannot_fail_an_assembly_alone():
    slab = {"kind": "floor", "exposure": "ground"}
    assert [check(PART_L, u_value, slab).verdict for u_value in (0.17, 0.22)] == ["meets", "incomplete"]


def test_where_a_code_sets_no_limit():
    assert check(IECC, 2, {"exposure": "indoor"}, zone="5").verdict == "no_limit"
    assert check(CODES["geg-2020-alteration-cool"], 2, {"exposure": "unheated"}).verdict == "no_limit"


def test_zoned_limits_need_a_zone():
    assert refusal(check, IECC, 0.2).field == "zone"


def american(wall, window, *more, **fields):
    return analyse(
        {"area": "1200 ft2", "u_value": ip(wall), "openings": [{"type": "Glass", "area": "200 ft2"}]},
        {"kind": "ceiling", "area": "1000 ft2", "u_value": ip(0.024), "beyond": "unheated"},
        *more,
        opening_types=[declared("Glass", ip(window), solar_factor=0.4)],
        against=IECC,
        **{"code": {"zone": "5"}, "leakage": {"method": "blower_door", "ach50": 3}} | fields,
    ).code


def test_values_at_the_limit_meet_it():
    assert [route.verdict for route in american(0.045, 0.30).routes] == ["meets", "meets"]


def test_total_ua_trades_a_poor_wall_for_good_windows():
    result = american(0.055, 0.20)
    assert (result.verdict, [route.verdict for route in result.routes]) == ("meets", ["fails", "meets"])
    assert result.routes[1].lines[0].margin == pytest.approx(1 - (55 + 40 + 24) / (45 + 60 + 24))


def test_a_failure_on_a_confirmed_limit_is_confirmed():
    assert american(0.09, 0.30).summary == "Does not meet"


def test_without_a_blower_door_result_the_check_is_incomplete():
    assert american(0.045, 0.30, leakage={"air_changes_per_hour": 0.5}).verdict == "incomplete"


@pytest.mark.parametrize(
    ("depths", "verdict"), [([], "fails"), (["2 ft"], "fails"), (["2 ft", "4 ft"], "meets")]
)
def test_the_iecc_asks_a_slab_for_edge_insulation(depths, verdict):
    edges = [{"resistance": "R-10", "thickness": "2 in", "extent": depth} for depth in depths]
    slab = {"type": "slab", "name": "Slab", "perimeter": 40, "edge_insulation": edges}
    floor = {"kind": "floor", "area": 93, "u_value": 4, "beyond": "Slab"}
    assert american(0.045, 0.30, floor, foundations=[slab]).verdict == verdict


def test_part_l_takes_means_and_the_floor_with_its_soil():
    result = analyse(
        {"area": 90, "u_value": 0.2},
        {"area": 10, "u_value": 0.6},
        {"kind": "floor", "area": 63.4375, "u_value": 1 / 5.17, "beyond": "Slab"},
        foundations=[
            {
                "type": "slab",
                "name": "Slab",
                "perimeter": 23.25,
                "shared_perimeter": 9,
                "wall_thickness": 0.35,
            }
        ],
        leakage={"method": "blower_door", "q50": 6},
        against=PART_L,
    ).code
    wall, floor, air = result.routes[0].lines
    assert (wall.u_value, floor.u_value, air.margin) == pytest.approx((0.24, 0.15079, 0.25), abs=1e-5)
    assert result.verdict == "meets"


def test_an_iecc_basement_wall_does_not_pass_thanks_to_its_soil():
    result = analyse(
        {"area": 100, "u_value": ip(1 / 11.5), "beyond": "Cellar"},
        foundations=[{"type": "basement", "name": "Cellar", "perimeter": 40, "depth": 2.5}],
        leakage={"method": "blower_door", "ach50": 2},
        against=IECC,
        code={"zone": "4"},
    )
    assert result.code.summary == "Does not meet"


def test_a_door_is_called_a_door_under_the_limit_of_a_window():
    types = [declared("Window", 1.2), declared("Front", 1.8, kind="door")]
    wall = {"u_value": 0.2, "area": 50, "openings": [{"type": t["name"], "area": 2} for t in types]}
    code = {"name": "Glass only", "limits": [{"subject": "window", "value": 1.4}]}
    (route,) = analyse(wall, opening_types=types, against=code).code.routes
    assert [(line.title, line.passes) for line in route.lines] == [("Window", True), ("Door: Front", False)]
