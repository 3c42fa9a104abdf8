"""What a result for steel studs says of its tracks and of an area fraction."""

import pytest

from tests.calc.engine.steady.support import CHANNEL, solid, solve, stud_wall
from tests.support import codes


def test_a_section_of_steel_studs_says_that_it_has_no_tracks():
    bare = solve(*stud_wall(CHANNEL))
    # Two tracks are a third as long as the studs, so they add 3 % where the studs carry 9 % of the heat.
    lightly, sheathed = (solve(solid(mm, 0.022), *stud_wall(CHANNEL)) for mm in (50, 500))
    assert lightly.framing_penalty > 0.1 > sheathed.framing_penalty
    assert codes(lightly) == {"tracks_left_out"}
    assert (codes(bare), codes(sheathed)) == ({"tracks_left_out"}, set())
    for result in (bare, sheathed):
        assert any(step.label.startswith("Tracks") for stage in result.working for step in stage.steps)
    assert not codes(solve(*stud_wall(CHANNEL), kind="floor"))
    assert not codes(solve(*stud_wall(CHANNEL), method="aisi_s250"))


@pytest.mark.parametrize("method", ["numeric_2d", "zone", "aisi_s250"])
@pytest.mark.parametrize("spacing", [0.4, None])
def test_an_area_fraction_on_steel_studs_says_what_spacing_it_makes(method, spacing):
    (warning,) = solve(
        *stud_wall(CHANNEL | {"fraction": 0.04 / 0.152, "spacing": spacing}), method=method
    ).warnings
    assert warning.code == "spacing_from_fraction"
    assert "152\xa0mm apart" in warning.message
