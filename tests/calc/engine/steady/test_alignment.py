"""Which framed layers line up, and what follows for each analysis."""

import math
from itertools import product

import pytest

from calc.engine.moisture.vapour import vapour_paths
from calc.engine.steady.alignment import frames_of
from calc.engine.steady.methods import transmittance
from calc.engine.steady.stack import stack_of
from calc.engine.transient.paths import dynamic_paths_of, uniform_layers_of
from tests.calc.engine.steady.support import CHANNEL, TIMBER, solid, solve
from tests.support import assembly, codes, refusal

BOARD, GAP = solid(12.5, 0.25), {"thickness": 0.05, "air": {}, "resistance": 0.18}


def blocks(**framing):
    return solid(125, 0.11, framing={"conductivity": 0.88, "fraction": 0.066} | framing)


def studs(mm=89, **framing):
    return solid(mm, 0.038, framing={"conductivity": 0.13, "fraction": 0.12} | framing)


def frames(*layers):
    return [[resolved.index for resolved in frame] for frame in frames_of(stack_of(assembly(*layers)))]


def test_mortar_joints_and_studs_overlap_by_the_product_of_their_fractions():
    result = solve(solid(102, 0.77), GAP, blocks(), studs(), BOARD)
    rest = 0.17 + 0.102 / 0.77 + 0.18 + 0.05
    masonry, lining = (
        [(0.934, 0.125 / 0.11), (0.066, 0.125 / 0.88)],
        [(0.88, 0.089 / 0.038), (0.12, 0.089 / 0.13)],
    )
    upper = 1 / sum(f * g / (rest + r + s) for (f, r), (g, s) in product(masonry, lining))
    lower = rest + sum(1 / sum(f / r for f, r in layer) for layer in (masonry, lining))
    assert result.u_value == pytest.approx(2 / (upper + lower))
    assert not codes(result)
    said = {step.label: step.value for step in result.working[1].steps}
    assert said["Framing in layer 3"] == said["Framing in layer 4"] == "independent"


def many(count, **fields):
    return [
        solid(20 + 3 * n, 0.04, framing={"conductivity": 0.13, "fraction": 0.05 * 1.2**n} | fields, **fields)
        for n in range(count)
    ]


@pytest.mark.parametrize("count", [3, 5, 10])
def test_any_number_of_independent_layers_against_every_combination(count):
    layers = many(count)
    terms = [
        [(1 - f, d / 0.04), (f, d / 0.13)]
        for d, f in ((a["thickness"], a["framing"]["fraction"]) for a in layers)
    ]
    expected = sum(
        math.prod(f for f, _ in path) / (0.17 + sum(r for _, r in path)) for path in product(*terms)
    )
    result = solve(*layers)
    assert result.methods["parallel_path"].u_value == pytest.approx(expected, rel=1e-12)
    assert expected <= result.methods["numeric_2d"].u_value <= result.methods["isothermal_planes"].u_value


def test_sixty_independent_layers_follow_the_binomial_distribution():
    result = solve(*[studs(10, alignment="independent")] * 60)
    expected = sum(
        math.comb(60, n) * 0.12**n * 0.88 ** (60 - n) / (0.17 + n * 0.01 / 0.13 + (60 - n) * 0.01 / 0.038)
        for n in range(61)
    )
    assert result.methods["parallel_path"].u_value == pytest.approx(expected, rel=1e-12)


AT_400 = {"width": 0.038, "spacing": 0.4, "fraction": None}


@pytest.mark.parametrize(
    ("layers", "expected"),
    [
        ((studs(40), studs(49)), [[0, 1]]),
        ((GAP | {"framing": studs()["framing"]}, {"sd": 2}, BOARD | {"enabled": False}, studs()), [[0, 3]]),
        ((blocks(), blocks(), studs(), studs()), [[0, 1], [2, 3]]),
        ((blocks(fraction=0.12), studs()), [[0], [1]]),
        ((studs(), studs(fraction=0.2)), [[0], [1]]),
        ((studs(), BOARD, studs()), [[0], [2]]),
        ((studs(**AT_400), BOARD, studs(**AT_400 | {"width": 0.05, "spacing": "16 in"})), [[0, 2]]),
        ((studs(**AT_400), studs(**AT_400 | {"spacing": 0.6})), [[0], [1]]),
        ((blocks(**AT_400 | {"width": 0.01}), studs(**AT_400)), [[0], [1]]),
        ((studs(), studs(crossed=True), studs(crossed=True)), [[0], [1, 2]]),
        ((studs(**AT_400), studs(**AT_400, alignment="independent")), [[0], [1]]),
        ((blocks(), studs(), BOARD, studs(alignment="in_line")), [[0], [1, 3]]),
        ((blocks(), studs(), BOARD, *[studs(alignment="in_line")] * 2), [[0], [1, 3, 4]]),
        ((studs(alignment="in_line"), blocks(), studs(alignment="in_line")), [[0, 2], [1]]),
        ((studs(alignment="in_line"), studs(alignment="in_line", crossed=True)), [[0], [1]]),
    ],
)
def test_what_lines_up(layers, expected):
    assert frames(*layers) == expected


def test_different_spacings_that_are_said_to_line_up_are_reported():
    def wall(alignment):
        return solve(studs(**AT_400), studs(**AT_400 | {"spacing": 0.6}, alignment=alignment))

    assert (codes(wall("in_line")), codes(wall("auto"))) == ({"framing_lined_up"}, set())


def test_a_section_takes_independent_framing_as_it_does_crossed_framing():
    independent, crossed, lined_up = (
        solve(blocks(), studs(**framing), BOARD, method="numeric_2d")
        for framing in ({}, {"crossed": True}, {"alignment": "in_line"})
    )
    assert independent.u_value == crossed.u_value < lined_up.u_value
    assert "three_dimensional" in codes(independent) - codes(lined_up)


@pytest.mark.parametrize("independent", [{"alignment": "independent"}, {"spacing": None, "fraction": 0.005}])
def test_the_zone_method_lines_up_independent_metal_and_says_so(independent):
    def wall(framing, method=None):
        ribbed = solid(50, 0.04, framing={"conductivity": 50, "width": 0.003, "spacing": 0.6} | framing)
        return solve(BOARD, ribbed, BOARD, ribbed, BOARD, standard="ashrae", method=method)

    in_line, apart = wall({}), wall(independent, "zone")
    assert (in_line.method, wall(independent).method) == ("zone", "numeric_2d")
    assert apart.u_value == pytest.approx(in_line.u_value)
    assert codes(apart) - codes(in_line) == {"metal_lined_up"}


def test_thermal_mass_keeps_the_u_value_and_all_the_mass_of_many_frames():
    layers = many(10, density=30, specific_heat=1000)
    for layer in layers:
        layer["framing"]["density"] = 500
    expected = sum(a["thickness"] * 1000 * (30 + 470 * a["framing"]["fraction"]) for a in layers)
    steady = transmittance(assembly(*layers))
    strips = dynamic_paths_of(steady)
    assert sum(strip.share / strip.resistance for strip in strips) == pytest.approx(steady.u_value)
    assert sum(s.share * sheet.capacity for s in strips for sheet in s.sheets) == pytest.approx(expected)
    assert sum(sheet.capacity for sheet in uniform_layers_of(steady)) == pytest.approx(expected)


def test_moisture_is_checked_where_independent_framing_overlaps():
    def checked(count):
        return {path.framed for path in vapour_paths(stack_of(assembly(*many(count, mu=20))))}

    assert len(checked(5)) == 2**5
    alone = {frozenset([n]) for n in range(10)}
    sides = {frozenset(side) for n in range(11) for side in (range(n), range(n, 10))}
    assert checked(10) == alone | sides


def test_one_channel_through_two_layers_has_two_flanges():
    lipped = CHANNEL | {"lip": 0.0127}
    parts = [solid(mm, 0.036, framing=lipped) for mm in (5, 95, 52)]
    whole, split = solve(BOARD, solid(152, 0.036, framing=lipped), BOARD), solve(BOARD, *parts, BOARD)
    assert set(split.methods) == set(whole.methods) >= {"zone", "aisi_s250"}
    for name, method in whole.methods.items():
        assert split.methods[name].u_value == pytest.approx(method.u_value, rel=2 * (method.error or 1e-9))
    assert refusal(solve, BOARD, parts[0], BOARD).field == "assembly.layers.1.framing.lip"


def test_framing_in_one_layer_needs_no_word_on_alignment():
    working = solve(solid(100, 0.04, framing=TIMBER)).working[1]
    assert not [step for step in working.steps if step.label.startswith("Framing in")]
