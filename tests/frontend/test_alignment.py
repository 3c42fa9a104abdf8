"""What the editor says, and lets one say, of framing."""

import pytest

from tests.support import LivePage


@pytest.mark.django_db
def test_the_studs_of_a_double_wall_can_be_staggered(client, library):
    page = LivePage(client, "/?start=double-stud-wall")
    index = max(n for n, layer in enumerate(page.draft["layers"]) if layer.get("framing"))
    page.do("view", "open", f"layers.{index}")
    assert "Position against other framing" in page.html
    page.do("enter", f"layers.{index}.framing.alignment", "independent")
    assert page.draft["layers"][index]["framing"]["alignment"] == "independent"
    assert "independent framing" in page.html
    assert "data-stale" not in page.html


@pytest.mark.django_db
def test_steel_studs_warn_of_their_tracks_even_under_sheathing(client, library):
    assert "no tracks" in LivePage(client, "/?start=steel-stud-wall").html
