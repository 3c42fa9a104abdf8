"""The ISO 6946 corrections, where their cause runs through several layers."""

import pytest

from tests.calc.engine.steady.support import solid, solve
from tests.support import codes

RAIN = {"inverted_roof": {"rainfall_mm_per_day": 3}}
DECK = solid(5, 0.23), solid(200, 2.3), solid(13, 0.21)
REST = 0.04 + 0.005 / 0.23 + 0.2 / 2.3 + 0.013 / 0.21 + 0.1
OFF = solid(50, 0.02, enabled=False, inverted_roof={"rainfall_mm_per_day": 9})
SCREWS = {"count": 5, "area": 2e-5, "conductivity": 50}


def xps(mm, **fields):
    return solid(mm, 0.035, **fields)


def roof(*boards):
    return solve(*boards, *DECK, kind="roof")


def by_hand(insulation, penalty, corrected=None):
    total = REST + insulation
    return 1 / total + penalty * ((corrected or insulation) / total) ** 2


@pytest.mark.parametrize(
    "boards",
    [
        (xps(200, **RAIN),),
        (xps(100, **RAIN), xps(100, **RAIN)),
        (xps(100, **RAIN), xps(100)),
        (xps(100), xps(100, **RAIN)),
        (xps(50), xps(30, **RAIN), OFF, xps(120)),
        (xps(100, **RAIN), {"sd": 100}, xps(100, **RAIN)),
        (xps(100, **RAIN), {"sd": 0.02}, xps(100)),
        (xps(100, **RAIN), {"thickness": 0.001, "mu": 5, "resistance": 0}, xps(100)),
    ],
)
def test_rain_runs_under_all_the_insulation_above_the_waterproofing(boards):
    result = roof(*boards)
    assert result.u_value == pytest.approx(by_hand(0.2 / 0.035, 0.12))
    assert round(result.u_value, 3) == 0.274
    assert len(result.corrections) == 1
    assert not codes(result)


@pytest.mark.parametrize(("waterproofing", "own"), [({"sd": 100}, 0), (solid(4, 0.2), 0.02)])
def test_insulation_under_the_waterproofing_stays_dry(waterproofing, own):
    result = roof(xps(100, **RAIN), waterproofing, xps(100))
    assert result.u_value == pytest.approx(by_hand(0.2 / 0.035 + own, 0.12, 0.1 / 0.035))


@pytest.mark.parametrize(("ballast", "board"), [({}, RAIN), (RAIN, RAIN), (RAIN, {})])
def test_ballast_is_not_insulation(ballast, board):
    result = roof(solid(300, 0.5, **ballast), xps(200, **board))
    assert result.u_value == pytest.approx(by_hand(0.2 / 0.035 + 0.6, 0.12, 0.2 / 0.035))


@pytest.mark.parametrize(
    ("between", "own"),
    [
        (solid(1, 0.2, mu=5), 0.005),
        (solid(2, 0.2, sd=0.02), 0.01),
        ({"thickness": 0.005, "air": {}, "resistance": 0.11}, 0.11),
    ],
)
def test_a_fleece_or_a_gap_between_boards_is_not_the_waterproofing(between, own):
    result = roof(xps(100, **RAIN), between, xps(100))
    assert result.u_value == pytest.approx(by_hand(0.2 / 0.035 + own, 0.12, 0.2 / 0.035))


def test_a_sheet_that_may_be_a_fleece_is_reported_where_it_keeps_insulation_dry():
    assert codes(roof(xps(100, **RAIN), solid(1, 0.2), xps(100))) == {"waterproofing_assumed"}
    assert not codes(roof(xps(100, **RAIN), solid(1, 0.2, mu=50_000), xps(100)))
    assert not codes(roof(xps(100, **RAIN), solid(1, 0.2)))


def test_the_worst_of_two_drainage_factors_holds_and_is_reported():
    sheet = {"sd": 0.02, "inverted_roof": {"rainfall_mm_per_day": 3, "drainage_factor": 0.001}}
    result = roof(sheet, xps(200, **RAIN))
    assert result.u_value == pytest.approx(by_hand(0.2 / 0.035, 0.12))
    assert codes(result) == {"rain_differs"}


def test_other_insulation_with_no_waterproofing_over_it_is_counted_and_reported():
    result = roof(xps(70, **RAIN), solid(100, 0.025))
    assert result.u_value == pytest.approx(by_hand(6, 0.12))
    assert codes(result) == {"above_waterproofing"}
    assert result.working[-1].steps[1].label == "Rain under layers 1 and 2"


def test_gaps_in_boards_that_touch_are_one_correction():
    board = xps(70, air_gaps="circulating")
    assert roof(board, OFF, {"sd": 2}, board).u_value == pytest.approx(by_hand(4, 0.04))
    assert roof(board, xps(70, air_gaps="through")).u_value == pytest.approx(by_hand(4, 0.025))


def test_gaps_count_only_where_they_are_declared_and_apart_where_a_wall_parts_them():
    board = xps(70, air_gaps="circulating")
    assert roof(board, xps(70)).u_value == pytest.approx(by_hand(4, 0.04, 2))
    assert roof(board, solid(100, 1), board).u_value == pytest.approx(by_hand(4.1, 2 * 0.04, 2))


def test_a_declared_chi_counts_once_for_a_tie_through_several_layers():
    ties = {"fasteners": {"count": 4, "chi": 0.002}}
    cavity = {"thickness": 0.05, "air": {}, "resistance": 0.18}
    result = roof(solid(100, 1), cavity | ties, xps(70, **ties), xps(70, **ties))
    assert result.u_value == pytest.approx(1 / (REST + 4.28) + 0.008)


def test_screws_through_two_kinds_of_insulation_take_their_whole_thickness_and_resistance():
    result = roof(xps(70, fasteners=SCREWS), solid(100, 0.025, fasteners=SCREWS))
    assert result.u_value == pytest.approx(by_hand(6, 0.8 * 50 * 2e-5 * 5 / 0.17))


@pytest.mark.parametrize(
    "boards",
    [
        (xps(210, fasteners=SCREWS | {"length": 0.14}),),
        (xps(70), xps(140, fasteners=SCREWS)),
        (xps(140, fasteners=SCREWS | {"length": 0.07}), xps(70, fasteners=SCREWS)),
        (xps(35), xps(175, fasteners=SCREWS | {"length": 0.14})),
    ],
)
def test_a_recessed_screw_is_the_same_in_any_boards(boards):
    result = roof(*boards)
    assert result.u_value == pytest.approx(by_hand(6, 0.8 * (140 / 210) * 50 * 2e-5 * 5 / 0.21, 4))
    assert not codes(result)


def test_screws_that_do_not_reach_the_deck_are_reported():
    assert codes(roof(xps(100, fasteners=SCREWS), xps(100))) == {"fasteners_stop_short"}
