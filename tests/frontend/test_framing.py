import pytest

from tests.bundled import put_bundled
from tests.calc.engine.steady.support import CHANNEL, solid, stud_wall
from tests.support import LivePage


@pytest.fixture
def tab(client, db):
    """Return `tab(*layers)`, the Framing tab of a wall."""

    def opened(*layers):
        page = LivePage(client, "/?start=blank")
        page.draft = {"layers": list(layers)}
        return page.do("view", "tab", "framing")

    return opened


def test_a_steel_wall_shows_the_field_the_reason_and_what_is_out_of_range(tab):
    html = tab(*stud_wall(CHANNEL)).html
    assert "Temperatures across one spacing" in html
    assert "because metal bridges layer 2" in html
    assert "Out of range. The effective-R table has" in html
    assert "0.554" in html


def test_a_method_that_does_not_apply_is_marked_at_its_field(tab):
    assert 'id="error-method"' in tab(*stud_wall(CHANNEL)).do("enter", "method", "effective_r").html


def test_framing_with_no_thickness_still_shows_the_hand_methods(tab):
    html = tab({"resistance": 2, "framing": {"resistance": 0.8, "fraction": 0.2}}).html
    assert "Every method on one scale" in html
    assert "give layer 1 (Rated layer) a thickness" in html


def test_metal_ties_bring_the_zone_method(tab):
    html = tab(solid(100, 0.04, fasteners={"count": 4, "area": 1e-4, "conductivity": 50})).html
    assert "Zone method" in html


def test_a_plain_wall_is_told_how_to_add_framing(tab):
    assert "No layer that counts has framing" in tab(solid(100, 0.04)).html


def test_the_junction_tool_answers_for_each_kind_and_for_starters(client, db):
    put_bundled()
    page = LivePage(client, "/tools/junction/").do("enter", "wall", "cavity-wall")
    for kind in ("corner", "floor_edge", "parapet", "balcony"):
        html = page.do("enter", "detail", kind).html
        assert "data-stale" not in html
        assert "Temperatures through the junction" in html
