from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.signal import lfilter

from calc.engine.core import units
from calc.engine.core.tables import read_table
from calc.engine.steady.calculators import EXAMPLE_WALL
from calc.engine.steady.methods import transmittance
from calc.engine.transient.dynamic_assembly import Curvature, dynamic_assembly_of
from calc.engine.transient.factors import ResponseFactorsInput, response_factors
from calc.engine.transient.matrices import decay_rate
from calc.engine.transient.paths import uniform_layers_of
from tests.calc.engine.transient.walls import CONCRETE, STEEL, WOOL, Modes, solid, wall
from tests.support import assembly, codes, refusal
from tests.validation import agrees

BTU = units.U_VALUE.to_si(1, units.U_VALUE.ip)
EARTH = solid(2.5, 1.5, 1800, 1100)


def factors(subject, **options):
    result = response_factors(ResponseFactorsInput(subject, **options))
    return result, np.array([result.x, result.y, result.z])


def ashrae_wall():
    def layer(feet, conductivity, density, heat):
        return solid(f"{feet} ft", f"{conductivity} Btu/(h*ft*F)", f"{density} lb/ft3", f"{heat} Btu/(lb*F)")

    return wall(
        layer(0.3333, 0.77, 125, 0.22),
        {"resistance": "0.842 h*ft2*F/Btu"},
        layer(0.16667, 0.025, 5.7, 0.3),
        layer(0.0313, 0.24, 78, 0.26),
        layer(0.0417, 0.27, 90, 0.2),
        outside="0.3333 h*ft2*F/Btu",
        inside="0.8333 h*ft2*F/Btu",
    )


def test_all_87_printed_factors_of_the_ashrae_wall():
    # ASHRAE 1981 Fundamentals, ch. 23. Three inputs have one more digit than it prints.
    rows = read_table(Path(__file__).parent / "data" / "ashrae_factors.csv")
    printed = np.array([[float(row[name]) for row in rows] for name in "xyz"])
    result, series = factors(ashrae_wall(), count=29)
    assert printed.size == 87
    for name, row, found in zip("XYZ", printed, series / BTU, strict=True):
        agrees(f"ASHRAE 1981 wall, response factors {name}", "Btu/(h·ft²·°F)", row, found, abs=1e-9)
    assert result.common_ratio == pytest.approx(0.7894782801, abs=1e-9)
    assert result.u_value / BTU == pytest.approx(0.1064609188, abs=1e-9)


def random_layers(rng):
    def spread(low, high):
        return float(np.exp(rng.uniform(np.log(low), np.log(high))))

    kinds = [
        lambda: solid(spread(0.01, 0.5), spread(0.1, 3), spread(400, 2600)),
        lambda: solid(spread(0.01, 0.3), spread(0.02, 0.06), spread(10, 200)),
        lambda: solid(spread(0.0005, 0.005), 50, 7800, 450),
        lambda: {"resistance": spread(0.01, 3)},
    ]
    return [kinds[kind]() for kind in rng.permutation([0, *rng.integers(0, 4, rng.integers(0, 6))])]


@pytest.mark.parametrize("seed", range(40))
def test_random_walls_agree_with_finite_elements(seed):
    rng = np.random.default_rng(seed)
    layers, step = random_layers(rng), float(rng.choice([60, 600, 3600, 86400]))
    power, radius = seed % 4 % 3, rng.uniform(0.02, 3)
    curvature = Curvature(("cylinder", "sphere")[power - 1], 2 * radius) if power else None
    result, series = factors(wall(*layers), time_step=step, count=100, curvature=curvature)
    modes = Modes(layers, step=step, power=power, radius=radius)
    assert series == pytest.approx(modes.factors(100), abs=1e-6)
    assert result.common_ratio == pytest.approx(np.exp(-step / modes.times[-1]), abs=1e-7)


@pytest.mark.parametrize("step", [60, 3600, 86400])
@pytest.mark.parametrize(
    "layers",
    [
        [EARTH],
        [solid(10, 1.5, 1800)],
        [STEEL],
        [STEEL, WOOL, STEEL],
        [CONCRETE, {"resistance": 100}, CONCRETE],
    ],
    ids=["earth", "ten metres", "steel", "sandwich", "twin leaves"],
)
def test_the_hard_walls_agree_with_finite_elements(layers, step):
    _, series = factors(wall(*layers, outside=0.13), time_step=step, count=1500)
    assert np.abs(series - Modes(layers, outside=0.13, step=step).factors(1500)).max() < 1e-6


@pytest.mark.parametrize("power", [0, 1, 2])
def test_no_root_is_missed_between_twin_leaves(power):
    layers = [CONCRETE, {"resistance": 100}, CONCRETE]
    subject = dynamic_assembly_of(wall(*layers, outside=0.13))
    subject = subject.curved(Curvature(("cylinder", "sphere")[power - 1], 100)) if power else subject
    expected = 1 / Modes(layers, outside=0.13, step=600, power=power, radius=50).times[:-9:-1]
    assert expected[1] / expected[0] < 1.01
    assert [decay_rate(subject.paths[0].uniform_layers, n) for n in range(1, 9)] == pytest.approx(
        expected, rel=1e-8
    )


@pytest.mark.parametrize("seed", range(20))
def test_no_root_is_missed_in_a_random_mirrored_wall(seed):
    leaf = random_layers(np.random.default_rng(seed))[:2]
    layers = [CONCRETE, *leaf, {"resistance": 20}, *leaf[::-1], CONCRETE]
    (path,) = dynamic_assembly_of(wall(*layers, outside=0.13)).paths
    expected = 1 / Modes(layers, outside=0.13).times[:-5:-1]
    assert [decay_rate(path.uniform_layers, n) for n in range(1, 5)] == pytest.approx(
        expected, rel=1e-6, abs=0
    )


def test_a_thick_slab_without_films_starts_as_a_semi_infinite_solid():
    # A ramp on a half-space draws 2 e √(t/π), where e is the effusivity.
    result, _ = factors(wall(EARTH, outside=0, inside=0), time_step=60, count=10_000)
    ramp = 2 * np.sqrt(1.5 * 1800 * 1100 / (np.pi * 60) * np.arange(201))
    assert result.x[:200] == pytest.approx(np.diff(ramp, 2, prepend=0), abs=1e-9)
    assert min(result.y) >= 0
    assert {"series_unsettled", "no_transfer_coefficients"} <= codes(result)


@pytest.mark.parametrize("hours", [24, 8760, 8784])
@pytest.mark.parametrize("layers", [[STEEL], [WOOL, CONCRETE], [solid(10, 0.5, 1800), WOOL]])
def test_a_periodic_series_holds_the_whole_past(layers, hours):
    series = dynamic_assembly_of(wall(*layers)).periodic_factors(hours)
    assert np.abs(series - Modes(layers).periodic(hours)).max() < 1e-8


def test_late_factors_keep_the_common_ratio():
    result, series = factors(wall(WOOL, solid(0.02, 0.2, 800)), count=200)
    assert series[1, -1] < 1e-50
    assert series[:, -1] / series[:, -2] == pytest.approx([result.common_ratio] * 3, rel=1e-9)


def test_a_massless_wall_has_one_factor():
    result, _ = factors(wall({"resistance": 1.83}), count=3)
    assert result.x == result.y == result.z == pytest.approx((0.5, 0, 0))
    assert (result.common_ratio, result.transfer_coefficients.flux) == (0, ())


STEEL_STUDS = {"conductivity": 50, "profile": "c", "width": 0.04, "spacing": 0.4, "metal_thickness": 0.0012}


@pytest.mark.parametrize("standard", ["iso6946", "ashrae"])
@pytest.mark.parametrize(
    "subject",
    [
        assembly(*EXAMPLE_WALL["layers"]),
        assembly(solid(0.012, 0.13, 650), WOOL | {"framing": STEEL_STUDS}, solid(0.0125, 0.25, 900)),
        assembly(WOOL | {"air_gaps": "circulating"}, CONCRETE, workmanship=0.1),
        assembly(STEEL, workmanship=0.5),
    ],
)
def test_the_factors_and_their_geometric_tail_sum_to_the_editors_u_value(subject, standard):
    result, series = factors(subject, standard=standard, count=400)
    tails = series[:, -1] * result.common_ratio / (1 - result.common_ratio)
    assert series.sum(axis=1) + tails == pytest.approx(
        [transmittance(subject, standard).u_value] * 3, rel=1e-8
    )
    short = factors(subject, standard=standard, count=5)[0].tail
    assert [short.x, short.y, short.z] == pytest.approx(series[:, 5:].sum(axis=1) + tails, abs=1e-9)


def test_the_single_chain_changes_only_the_framed_layer():
    steady = transmittance(assembly(*EXAMPLE_WALL["layers"]))
    resistances = [uniform.resistance for uniform in uniform_layers_of(steady)]
    assert sum(resistances) == pytest.approx(1 / steady.u_value)
    assert resistances[:4] == pytest.approx(
        [0.04, 0.102 / 0.77, steady.stack.layers[1].resistance, 0.012 / 0.13]
    )


def test_a_framed_layer_keeps_the_mass_of_its_studs():
    studs = {"conductivity": 0.13, "fraction": 0.1}
    weighed = dynamic_assembly_of(wall(WOOL | {"framing": studs | {"density": 500, "specific_heat": 1600}}))
    assert weighed.mean(lambda path: path.uniform_layers[1].capacity) == pytest.approx(
        0.1 * (0.9 * 30 * 1400 + 0.1 * 500 * 1600)
    )
    assert {"massless_framing", "framing_approximate"} <= codes(factors(wall(WOOL | {"framing": studs}))[0])


@pytest.mark.parametrize(
    ("layers", "step"), [([WOOL, CONCRETE], 3600), ([WOOL, CONCRETE], 600), ([EARTH], 86400)]
)
def test_transfer_coefficients_give_back_the_factors(layers, step):
    result, _ = factors(wall(*layers), time_step=step)
    found, pulse = result.transfer_coefficients, np.eye(300)[0]
    rebuilt = [lfilter(row, [1, *-np.array(found.flux)], pulse) for row in (found.x, found.y, found.z)]
    assert np.abs(rebuilt - Modes(layers, step=step).factors(300)).max() < 1e-6
    assert len(found.y) < 20


def test_the_transfer_coefficients_of_a_framed_wall_give_back_its_factors():
    result, series = factors(assembly(*EXAMPLE_WALL["layers"]), count=300)
    found, pulse = result.transfer_coefficients, np.eye(300)[0]
    assert np.abs(lfilter(found.y, [1, *-np.array(found.flux)], pulse) - series[1]).max() < 1e-6


def test_the_conduction_time_series_is_hourly_whatever_the_step():
    result, _ = factors(wall(WOOL, CONCRETE), time_step=900)
    expected = Modes([WOOL, CONCRETE]).periodic(24)[1]
    assert result.conduction_time_series == pytest.approx(expected / expected.sum(), abs=1e-8)


def test_a_solid_layer_without_mass_data_is_named():
    problem = refusal(
        factors, wall(CONCRETE, {"name": "Cork", "thickness": 0.1, "conductivity": 0.04, "density": 120})
    )
    assert (problem.field, problem.code) == ("assembly.layers.1.specific_heat", "no_mass_data")
    assert "layer 2 (Cork)" in problem.message


def test_a_rated_layer_with_a_thickness_but_no_mass_is_pointed_out():
    assert "massless_layer" in codes(factors(wall({"resistance": 0.2, "thickness": 0.2}))[0])
    assert "massless_layer" not in codes(factors(wall({"resistance": 0.2}))[0])


def ends(*values):
    return st.sampled_from(values)


EXTREME_LAYER = st.builds(
    solid, ends(1e-9, 0.0005, 0.1, 10), ends(1e-4, 1, 2500), ends(0.01, 1000, 25_000), ends(20, 15_000)
) | st.fixed_dictionaries({"resistance": ends(0, 1e-6, 100)})
SHELL = st.none() | st.builds(Curvature, ends("cylinder", "sphere"), ends(0.001, 200))


@settings(max_examples=150)
@given(st.lists(EXTREME_LAYER, min_size=1, max_size=4), ends(0, 10), ends(60, 86400), SHELL)
def test_any_wall_within_the_limits_has_finite_factors(layers, film, step, curvature):
    subject = wall(*layers, {"resistance": 1e-6}, outside=film, inside=film)
    result, series = factors(subject, time_step=step, curvature=curvature)
    assert np.isfinite(series).all()
    assert 0 <= result.common_ratio <= 1
    assert sum(result.y) <= result.u_value * (1 + 1e-6)
    assert sum(result.conduction_time_series) == pytest.approx(1, abs=1e-6)
