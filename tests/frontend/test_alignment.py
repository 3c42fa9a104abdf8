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
def test_steel_studs_warn_of_their_tracks_once_their_sheathing_is_off(client, library):
    page = LivePage(client, "/?start=steel-stud-wall")
    assert "no tracks" not in page.html
    assert "no tracks" in page.do("put", "layers.2.enabled", "false").html
