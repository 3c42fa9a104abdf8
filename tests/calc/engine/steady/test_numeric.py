"""The two-dimensional method, and the choice of the headline."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse
from scipy.sparse.linalg import cg

from calc.engine.steady.bridging import paths_of
from calc.engine.steady.framed_section import cut_of, solved
from calc.engine.steady.methods import transmittance
from calc.engine.steady.target import with_thickness
from tests.calc.engine.steady.support import CHANNEL, TIMBER, solid, solve, stud_wall, target
from tests.support import assembly, codes, refusal

RIBS = (
    solid(60, 2),
    solid(100, 0.035, framing={"conductivity": 2, "width": 0.05, "spacing": 0.6}),
    solid(100, 2),
)


@pytest.mark.parametrize(("framing", "expected"), [(TIMBER, 0.2871), (CHANNEL, 0.5536)])
def test_stud_walls_match_converged_finite_elements(framing, expected):
    # From scikit-fem; benchmarks/section.py solves them again.
    result = solve(*stud_wall(framing)).methods["numeric_2d"]
    assert result.u_value == pytest.approx(expected, rel=0.001)
    assert result.error <= 0.005


sizes = {"width": st.floats(0.02, 0.1), "spacing": st.floats(0.2, 1.2)}
members = st.fixed_dictionaries({"conductivity": st.floats(0.05, 60), **sizes})
fractions = st.fixed_dictionaries({"conductivity": st.floats(0.05, 3), "fraction": st.floats(0.01, 1)})
profiles = st.fixed_dictionaries(
    {
        "conductivity": st.floats(15, 200),
        "profile": st.sampled_from("cz"),
        "metal_thickness": st.floats(0.0005, 0.003),
        "lip": st.none() | st.floats(0.004, 0.012),
        **sizes,
    }
)
depths, framings = st.floats(0.025, 0.3), members | fractions | profiles
framed = st.one_of(
    st.fixed_dictionaries({"thickness": depths, "framing": framings, key: values})
    for key, values in (
        ("conductivity", st.floats(0.02, 1)),
        ("resistance", st.floats(0.1, 6)),
        ("air", st.sampled_from([{}, {"ventilation": "slight"}])),
    )
)
plain = st.lists(
    st.builds(solid, st.floats(0.5, 200), st.floats(0.02, 50))
    | st.sampled_from([{"resistance": 0.3}, {"sd": 1}]),
    max_size=2,
)
walls = st.builds(
    lambda outer, core, inner: assembly(*outer, *core, *inner),
    plain,
    st.lists(framed, min_size=1, max_size=2),
    plain,
)


@given(walls)
def test_the_section_lies_between_the_hand_bounds(wall):
    result = transmittance(wall, method="combined")
    (upper, lower), cut = result.bounds, cut_of(result.stack)
    slack = 1 + cut.solution.error + 1e-6
    assert lower / slack <= cut.resistance <= upper * slack
    assert cut.solution.imbalance < 1e-4
    assert 1 / upper == pytest.approx(sum(path.fraction / path.resistance for path in paths_of(result.stack)))


def test_temperatures_at_the_framing_come_from_the_section():
    same = solve(solid(100, 0.04, framing=TIMBER | {"conductivity": 0.04}), {"sd": 1}, method="numeric_2d")
    assert [face.framing_temperature for face in same.interfaces] == pytest.approx(
        [0.8 / 2.67, 50.8 / 2.67, 50.8 / 2.67]
    )
    # Heat spreads sideways into a steel web, so the surface over it is warmer than a path on its own shows.
    solved, by_hand = (
        solve(*stud_wall(CHANNEL), method=m).interfaces[-1] for m in ("numeric_2d", "combined")
    )
    assert by_hand.framing_temperature + 2 < solved.framing_temperature < solved.temperature - 2


def test_lips_add_to_the_loss_and_a_z_girt_is_close_to_a_channel():
    plain, lipped, girt = (
        solve(*stud_wall(CHANNEL | change)).u_value for change in ({}, {"lip": 0.012}, {"profile": "z"})
    )
    assert plain < lipped < 1.02 * plain
    assert girt == pytest.approx(plain, rel=0.01)


@pytest.mark.parametrize(
    ("given_sizes", "drawn", "code"),
    [
        ({"width": 0.038, "spacing": 0.4}, (0.038, 0.038 / 0.15), {"spacing_from_fraction"}),
        ({"spacing": 0.6}, (0.09, 0.6), set()),
        ({}, (0.06, 0.4), {"spacing_assumed"}),
    ],
)
def test_how_an_area_fraction_becomes_a_geometry(given_sizes, drawn, code):
    result = solve(*stud_wall({"conductivity": 0.13, "fraction": 0.15} | given_sizes), method="numeric_2d")
    explicit = solve(
        *stud_wall({"conductivity": 0.13, "width": drawn[0], "spacing": drawn[1]}), method="numeric_2d"
    )
    assert result.u_value == pytest.approx(explicit.u_value, rel=1e-4)
    assert codes(result) == code


def u_of_cubes(conductivity, size):
    """Solve a block of cubes, indexed [x, y, inwards], between the films of a wall."""
    index = np.arange(conductivity.size).reshape(conductivity.shape)
    half, links = size / 2 / conductivity.ravel(), 0
    for axis in range(3):
        a, b = np.delete(index, -1, axis).ravel(), np.delete(index, 0, axis).ravel()
        links = links + sparse.coo_array((1 / (half[a] + half[b]), (a, b)), shape=(index.size,) * 2)
    outside, inside = np.zeros((2, index.size))
    for film, face, resistance in ((outside, index[..., 0], 0.04), (inside, index[..., -1], 0.13)):
        film[face] = 1 / (half[face] + resistance)
    links = links + links.T
    temperatures, _ = cg(sparse.diags_array(links.sum(0) + outside + inside) - links, inside, rtol=1e-9)
    return outside @ temperatures / index[..., 0].size


def test_crossed_battens_are_close_to_a_solution_in_three_dimensions():
    cubes = np.full((20, 20, 24), 0.035)  # a quarter of a 200 mm square, in 5 mm cubes
    cubes[:, :, :2], cubes[:, :, 22:], cubes[:4, :, 2:14], cubes[:, :4, 14:22] = 0.13, 0.25, 0.13, 0.13
    studs = {"conductivity": 0.13, "width": 0.04, "spacing": 0.2}
    layers = solid(60, 0.035, framing=studs), solid(40, 0.035, framing=studs | {"crossed": True})
    result = solve(solid(10, 0.13), *layers, solid(10, 0.25), method="numeric_2d")
    assert result.u_value == pytest.approx(u_of_cubes(cubes, 0.005), rel=0.01)
    assert codes(result) == {"three_dimensional"}


BEAM = {"conductivity": 50, "width": 0.01, "spacing": 1}
FURRED = (solid(100, 0.04), {"thickness": 0.025, "air": {}, "framing": CHANNEL}, solid(12.5, 0.25))


@pytest.mark.parametrize(
    ("layers", "standard", "method", "reason"),
    [
        (stud_wall(TIMBER), "iso6946", "combined", "within its range"),
        (stud_wall(TIMBER), "ashrae", "parallel_path", "within its range"),
        (FURRED, "iso6946", "combined", "within its range"),
        (stud_wall(CHANNEL), "iso6946", "numeric_2d", "metal bridges layer 2"),
        (stud_wall(CHANNEL), "ashrae", "numeric_2d", "metal bridges layer 2"),
        (stud_wall(BEAM), "ashrae", "zone", "metal bridges layer 2"),
        ((solid(600, 0.5), *stud_wall(BEAM)), "ashrae", "numeric_2d", "metal bridges layer 3"),
        (stud_wall(BEAM), "bre108", "numeric_2d", "metal bridges layer 2"),
        (RIBS, "iso6946", "numeric_2d", "times the lower"),
    ],
)
def test_the_headline_and_its_reason(layers, standard, method, reason):
    result = solve(*layers, standard=standard)
    assert (result.method, result.u_value) == (method, result.methods[method].u_value)
    assert reason in result.method_reason
    assert codes(result) == ({"tracks_left_out"} if layers == stud_wall(CHANNEL) else set())


def test_a_chosen_method_stands_and_is_flagged_out_of_its_range():
    result = solve(*stud_wall(CHANNEL), method="combined")
    assert (result.method, codes(result)) == ("combined", {"method_out_of_range"})
    assert "chosen" in result.method_reason


@pytest.mark.parametrize(
    "layers",
    [[{"resistance": 4, "framing": {"resistance": 0.05, "fraction": 0.05}}], stud_wall(CHANNEL) * 11],
    ids=["no thickness", "too many"],
)
def test_framing_that_cannot_be_drawn_keeps_the_hand_method_with_a_warning(layers):
    result = solve(*layers)
    assert (result.method, codes(result)) == ("combined", {"method_out_of_range"})
    assert "numeric_2d" in result.methods_out_of_range
    assert refusal(solve, *layers, method="numeric_2d").field == "method"


def test_what_a_section_leaves_out_is_said():
    ties = solid(50, 0.03, fasteners={"count": 4, "chi": 0.005})
    result = solve(ties, *stud_wall(CHANNEL), {"resistance": 0.1})
    assert codes(result) == {"three_dimensional", "no_thickness", "tracks_left_out"}
    assert result.u_value - solve(
        solid(50, 0.03), *stud_wall(CHANNEL), {"resistance": 0.1}
    ).u_value == pytest.approx(0.02)


def test_u_falls_smoothly_with_thickness_though_the_mesh_changes():
    wall = assembly(solid(20, 0.03), *stud_wall(CHANNEL))
    steps = np.diff([transmittance(with_thickness(wall, 0, d)).u_value for d in np.linspace(0.02, 0.06, 41)])
    assert (steps < 0).all()
    assert (np.diff(steps) > -2e-5).all()


def test_a_steel_wall_meets_its_target_in_two_dimensions():
    result = target(solid(20, 0.03), *stud_wall(CHANNEL), target_u=0.2, layer=0)
    reached = solve(solid(1000 * result.thickness, 0.03), *stud_wall(CHANNEL))
    assert (result.method, reached.u_value) == ("numeric_2d", pytest.approx(0.2, rel=1e-4))


def test_a_target_takes_few_sections():
    solved.cache_clear()
    target(solid(20, 0.03), *stud_wall(CHANNEL), target_u=0.2, layer=0)
    # The wall itself, and for each of the two answers three trials and the wall at the rounded figure.
    assert solved.cache_info().misses <= 1 + 2 * (3 + 1)


def test_a_target_keeps_its_method_and_warns_where_the_default_would_change():
    result = target(solid(10, 0.035), *RIBS, target_u=0.15, layer=0)
    layers = solid(1000 * result.thickness, 0.035), *RIBS
    assert solve(*layers, method="numeric_2d").u_value == pytest.approx(0.15, rel=1e-4)
    assert (solve(*layers).method, codes(result)) == ("combined", {"method_changes"})
