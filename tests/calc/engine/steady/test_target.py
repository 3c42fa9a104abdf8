"""Each piece of the target solver's advice is applied, as it is worded, and must then hold."""

import random
import re

import pytest

from calc.engine.core import units
from calc.engine.core.units.quantity import unit_system
from calc.engine.core.units.rounding import rounded_up
from tests.calc.engine.steady.support import CHANNEL, followed, solid, solve, stud_wall, target
from tests.calc.engine.steady.varied import DECK, RAIN, varied

INVERTED = solid(200, 0.035, inverted_roof=RAIN), *DECK


def reach(layers, target_u, layer=None, standard="iso6946", method=None, **fields):
    assembly = {"layers": list(layers), **fields}
    return target(assembly=assembly, target_u=target_u, layer=layer, standard=standard, method=method)


def message(result, code):
    return next(notice.message for notice in result.warnings if notice.code == code)


@pytest.mark.parametrize("system", ["si", "ip"])
@pytest.mark.parametrize("seed", range(45))
def test_advice_holds_when_followed(seed, system):
    rng = random.Random(seed)
    layers, index, settings = varied(rng)
    wanted = solve(*layers, **settings).u_value * rng.uniform(0.45, 0.98)
    with unit_system(system):
        result = reach(layers, wanted, index, **settings)
        shown = result.rounded_thickness and units.THICKNESS.show(result.rounded_thickness)
    for conductivity in (0.022, 0.04):
        reached = solve(*followed(layers, result.advice, conductivity), **settings).u_value
        # A change of the default method can overshoot. Otherwise only the rounding does.
        least = 0 if "method_changes" in {notice.code for notice in result.warnings} else 0.97 * wanted
        assert least < reached <= wanted
    if not shown:
        assert re.search("Rain|air gaps|fasteners|framing", message(result, "unreachable"))
        return
    thickness, layer = units.THICKNESS.parse(shown), layers[index]
    scale = thickness / layer["thickness"]
    resized = layer | {"thickness": thickness}
    if "resistance" in layer:
        resized["resistance"] = layer["resistance"] * scale
    assert solve(*layers[:index], resized, *layers[index + 1 :], **settings).u_value <= wanted


def test_on_an_inverted_roof_the_added_layer_goes_under_the_waterproofing():
    result = reach(INVERTED, 0.13, kind="roof")
    assert result.added_at == 2
    assert "under the waterproofing" in result.advice
    # 1/R + 0.12·(5.714/R)² = 0.13 is a quadratic in 1/R, and the roof has R = 6.025 already.
    penalty = 0.12 * (0.2 / 0.035) ** 2
    total = 2 * penalty / ((1 + 4 * penalty * 0.13) ** 0.5 - 1)
    assert result.added_resistance == pytest.approx(total - 6.025, abs=0.001)


def test_rain_is_named_where_no_thickness_will_do():
    result = reach(INVERTED, 0.13, 0, kind="roof")
    assert result.thickness is None
    assert re.search(r"p·f·x = 0\.120.*Lower f·x", message(result, "unreachable"))
    cured = [INVERTED[0] | {"inverted_roof": RAIN | {"drainage_factor": 0.001}}, *DECK]
    assert reach(cured, 0.13, 0, kind="roof").thickness < 0.3


def test_an_absurd_thickness_is_explained():
    result = reach(INVERTED, 0.15, 0, kind="roof")
    assert result.thickness > 1
    assert "p·f·x" in message(result, "diminishing_returns")


def test_a_thickness_is_found_though_a_greater_one_would_miss():
    # With R 8 under the waterproofing, 1/R + 0.12·(R₁/R)² is least near R₁ = 8.7 and then rises towards 0.12.
    layers = [solid(20, 0.035, inverted_roof=RAIN), solid(5, 0.23), {"resistance": 7.84}]
    assert solve(layers[0] | {"thickness": 2}, *layers[1:], kind="roof").u_value > 0.095
    thickness = reach(layers, 0.095, 0, kind="roof").rounded_thickness
    assert thickness < 0.3
    assert solve(layers[0] | {"thickness": thickness}, *layers[1:], kind="roof").u_value <= 0.095


def test_a_warm_roof_is_not_told_to_insulate_in_the_rain():
    layers = [solid(50, 2.0), solid(5, 0.23), solid(100, 0.025), *DECK[1:]]
    assert reach(layers, 0.13, kind="roof").added_at == 2


def test_a_ceiling_is_insulated_under_its_loft():
    layers = [{"air": {"space": "loft_felt"}}, solid(100, 0.04), solid(12.5, 0.25)]
    assert reach(layers, 0.13, kind="ceiling", exposure="unheated").added_at == 1


def test_fasteners_that_alone_exceed_the_target_are_named():
    result = reach([solid(100, 0.77), solid(100, 0.035, fasteners={"count": 10, "chi": 0.02})], 0.18)
    assert result.added_resistance is None
    assert "fasteners in layer 2 still add 0.200" in result.advice


@pytest.mark.parametrize("system", ["si", "ip"])
@pytest.mark.parametrize("method", ["aisi_s250", "effective_r", "zone"])
def test_a_tabulated_method_is_followed_within_its_range(method, system):
    studs = {"thickness": "3.5 in", "resistance": "R-13", "framing": CHANNEL}
    layers = [solid(10, 0.5), solid(10, 0.029), solid(12, 0.13), studs, solid(12.5, 0.25)]
    with unit_system(system):
        result = reach(layers, 0.3, 1, method=method)
    assert 0.29 < solve(*followed(layers, result.advice, 0.04), method=method).u_value <= 0.3
    thicker = [layers[0], layers[1] | {"thickness": result.rounded_thickness}, *layers[2:]]
    assert solve(*thicker, method=method).u_value <= 0.3


def test_a_target_beyond_a_tabulated_range_says_where_the_range_ends():
    result = reach(stud_wall(CHANNEL), 0.1, method="aisi_s250")
    assert result.added_resistance is None
    assert "R-20 outside" in message(result, "method_tabulated")


@pytest.mark.parametrize(
    ("value", "shown"), [(1.5201, "1.53"), (1.52, "1.52"), (9.991, "10.0"), (1e-5, "0.001")]
)
def test_rounding_up(value, shown):
    assert units.RESISTANCE.number(rounded_up(units.RESISTANCE, value)) == shown


SOIL, FELT, SLAB, LINING = solid(300, 0.3), solid(8, 0.23), solid(200, 2.3), solid(12.5, 0.25)


@pytest.mark.parametrize(
    ("layers", "index"),
    [
        ((SOIL, FELT, SLAB), 2),
        ((SOIL, FELT, solid(30, 0.04), SLAB), 2),
        ((FELT, solid(18, 0.13), {"air": {}, "thickness": 0.15}, LINING), 1),
        ((FELT, solid(75, 0.41), SLAB, LINING), 1),
        ((SLAB, LINING), 0),
    ],
)
def test_on_a_roof_the_added_layer_goes_under_the_covering_whatever_resists_most(layers, index):
    assert reach(layers, 0.15, kind="roof").added_at == index
