import numpy as np
import pytest

from calc.engine.core import limits
from calc.engine.core.reading import read
from calc.engine.section import rectangles
from calc.engine.section.rectangles import SectionInput, section
from tests.support import codes, refusal
from tests.validation import agrees


def box(x, y, width, height, conductivity):
    return {"x": x, "y": y, "width": width, "height": height, "conductivity": conductivity}


def air(side, temperature, resistance=0):
    return {"side": side, "temperature": temperature, "resistance": resistance}


def solve(boxes, boundaries, **fields):
    return section(read(SectionInput, {"rectangles": boxes, "boundaries": boundaries, **fields}))


ACROSS = [air("left", 20, 0.13), air("right", 0, 0.04)]


def test_iso_10211_case_1():
    published = {
        1.75: (9.7, 13.4, 14.7, 15.1),
        1.50: (5.3, 8.6, 10.3, 10.8),
        1.25: (3.2, 5.6, 7.0, 7.5),
        1.00: (2.0, 3.6, 4.7, 5.0),
        0.75: (1.3, 2.3, 3.0, 3.2),
        0.50: (0.7, 1.4, 1.8, 1.9),
        0.25: (0.3, 0.6, 0.8, 0.9),
    }
    probes = [[x, y] for y in published for x in (0.25, 0.5, 0.75, 1)]
    result = solve([box(0, 0, 1, 2, 1)], [air("top", 20), air("left", 0), air("bottom", 0)], probes=probes)
    agrees("ISO 10211, case 1: temperatures", "°C", [*published.values()], result.probe_temperatures, abs=0.1)
    n = np.arange(1, 200, 2) * np.pi
    series = [(80 / n * np.sin(n * x / 2) * np.sinh(n * y / 2) / np.sinh(n)).sum() for x, y in probes]
    assert result.probe_temperatures == pytest.approx(series, abs=0.02)
    assert (result.heat_flow, result.mesh.error, codes(result)) == (None, None, {"unbounded_heat_flow"})


def test_iso_10211_case_2():
    parts = [
        (0, 0, 500, 47.5, 0.029),
        (0, 41.5, 500, 6, 1.15),
        (0, 36.5, 15, 5, 0.12),
        (0, 0, 500, 1.5, 230),
        (0, 0, 1.5, 36.5, 230),
        (0, 35, 15, 1.5, 230),
    ]
    published = {
        (0, 47.5): 7.1,
        (500, 47.5): 0.8,
        (0, 41.5): 7.9,
        (15, 41.5): 6.3,
        (500, 41.5): 0.8,
        (0, 36.5): 16.4,
        (15, 36.5): 16.3,
        (0, 0): 16.8,
        (500, 0): 18.3,
    }
    result = solve(
        [box(*(mm / 1000 for mm in sizes), conductivity) for *sizes, conductivity in parts],
        [air("top", 0, 0.06), air("bottom", 20, 0.11)],
        probes=[[x / 1000, y / 1000] for x, y in published],
    )
    agrees("ISO 10211, case 2: temperatures", "°C", [*published.values()], result.probe_temperatures, abs=0.1)
    agrees("ISO 10211, case 2: heat flow", "W/m", 9.5, result.heat_flow, abs=0.1)
    assert result.mesh.error <= 0.002
    assert result.mesh.imbalance < 1e-4
    assert not codes(result)


@pytest.mark.parametrize("tolerance", [0.05, 0.01, 0.002])
def test_the_stated_error_holds_on_a_chequerboard(tolerance):
    # Keller and Dykhne: a square of four squares conducts as the geometric mean of its two materials.
    boxes = [box(0, 0, 2, 2, 1), box(0, 0, 1, 1, 3), box(1, 1, 1, 1, 3)]
    result = solve(boxes, [air("top", 1), air("bottom", 0)], tolerance=tolerance)
    assert abs(result.heat_flow / 3**0.5 - 1) <= result.mesh.error <= tolerance


def test_layers_in_series_are_exact():
    result = solve([box(-1, 5, 0.1, 2, 0.04), box(-0.9, 5, 0.2, 2, 2)], ACROSS, probes=[[-0.9, 6]])
    assert result.heat_flow == pytest.approx(2 * 20 / 2.77)
    assert result.probe_temperatures == pytest.approx([20 * 0.14 / 2.77])


@pytest.mark.parametrize("boundaries", [[air("top", 5, 0.1)], [air("top", 5), air("left", 5)]])
def test_one_temperature_drives_no_heat(boundaries):
    result = solve([box(0, 0, 1, 1, 1)], boundaries, probes=[[0.3, 0.3]])
    assert (result.heat_flow, result.probe_temperatures) == (0, (5,))


def test_with_three_temperatures_the_flow_is_all_that_enters():
    # So conductive a square is at one temperature, the mean of its three airs: 10 °C.
    boundaries = [air("top", 30, 1), air("left", 6, 1), air("right", -6, 1)]
    assert solve([box(0, 0, 1, 1, 2500)], boundaries).heat_flow == pytest.approx(20, rel=1e-3)


def test_a_mesh_that_runs_out_of_room_says_so(monkeypatch):
    monkeypatch.setattr(limits, "SECTION_CELLS", 2000)
    boxes = [box(0, 0, 2, 2, 0.01), box(0, 0, 1, 1, 50), box(1, 1, 1, 1, 50)]
    result = solve(boxes, [air("top", 1), air("bottom", 0)])
    assert result.mesh.cells <= 2000
    assert "mesh_limit" in codes(result)


@pytest.mark.parametrize(
    ("boxes", "boundaries", "fields", "expected"),
    [
        ([box(0, 0, 1, 1, 1), box(1.001, 0, 1, 1, 1)], ACROSS, {}, ("rectangles", "gap")),
        ([box(0, 0, 1, 1, 1), box(1, 0, 1, 0.5, 1)], ACROSS, {}, ("rectangles", "gap")),
        ([box(0, 0, 1, 1, 1)], [], {}, ("boundaries", "too_few")),
        ([box(0, 0, 1, 1, 1)], [air("top", 1), air("top", 2)], {}, ("boundaries.1.side", "conflict")),
        ([box(0, 0, 1, 1, 1)], ACROSS, {"probes": [[0, 0], [1, 1.1]]}, ("probes.1", "out_of_range")),
        ([box(0, 0, 0, 1, 1)], ACROSS, {}, ("rectangles.0.width", "out_of_range")),
        ([box(n / 1000, n / 1000, 1, 1, 1) for n in range(300)], ACROSS, {}, ("rectangles", "too_large")),
    ],
)
def test_bad_input_is_refused_before_anything_is_solved(monkeypatch, boxes, boundaries, fields, expected):
    monkeypatch.delattr(rectangles, "solve_on")
    problem = refusal(solve, boxes, boundaries, **fields)
    assert (problem.field, problem.code) == expected


def test_edges_that_differ_only_by_rounding_leave_no_gap():
    boxes = [box(0, 0, 0.7, 1, 1), box(0.7, 0, 0.1, 1, 1), box(0.8, 0, 0.2, 1, 1)]
    assert solve(boxes, ACROSS).heat_flow == pytest.approx(20 / 1.17)
