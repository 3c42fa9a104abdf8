import base64
import re
import zlib

import numpy as np
import pytest

from calc import runs
from calc.models import Run
from envelope.assemblies.design import Design
from envelope.assemblies.saving import create_assembly
from envelope.documents import read_document
from envelope.drawings.thermal_mass import hour_map
from envelope.studies import thermal_mass
from envelope.studies.study import Study
from tests.bundled import put_bundled
from tests.calc.engine.transient.walls import CONCRETE
from tests.calc.support import finish
from tests.support import LivePage


@pytest.fixture
def site(client, owner):
    put_bundled()
    client.force_login(owner)
    return client


def text(response):
    return response.getvalue().decode()


def test_a_run_is_started_watched_and_read(site, stranger):
    form = LivePage(site, "/runs/new/").do("insert", "assemblies.1").do("start")
    assert (form.redirect, Run.objects.count()) == ("", 0)
    url = form.do("remove", "assemblies.1").do("enter", "name", "<b>Four</b>").do("start").redirect
    assert "Waiting to start" in text(site.get(url))
    assert "<progress" in text(site.get("/runs/"))
    assert site.get(f"{url}results.csv").status_code == 302
    finish(Run.objects.get())
    assert site.get(f"{url}progress/")["HX-Refresh"] == "true"
    page = text(site.get(f"{url}?case=3"))
    assert "facing 270°" in page
    assert "This year is synthetic" in page
    assert "<b>Four" not in page
    assert len(text(site.get(f"{url}results.csv?case=3")).splitlines()) == 8761
    site.force_login(stranger)
    replies = (
        site.get(url),
        site.get(f"{url}results.csv"),
        site.post(f"{url}cancel/"),
        site.post(f"{url}delete/"),
    )
    assert [reply.status_code for reply in replies] == [404] * 4


def test_a_cancelled_or_failed_run_says_so_and_can_be_deleted(site):
    form = LivePage(site, "/runs/new/")
    cancelled = form.do("start").redirect
    assert "was cancelled" in text(site.post(f"{cancelled}cancel/", follow=True))
    failed = form.do("start").redirect
    runs.fail(runs.claim(Run.objects.active().get().chunks.get().pk), "Out of memory.")
    assert "Out of memory." in text(site.get(failed))
    site.get(f"{failed}delete/")
    assert Run.objects.count() == 2
    site.post(f"{failed}delete/")
    assert Run.objects.get().state == "cancelled"


def test_the_tab_shows_what_it_can_and_names_what_is_missing(site):
    editor = LivePage(site, "/").do("view", "tab", "thermal-mass")
    assert "Month of a synthetic year" in editor.html
    editor.draft = {"layers": [CONCRETE]}
    # ISO 13786, Annex D.1
    assert "5.7\u00a0h later, with 51\u00a0% of its swing" in editor.do("view", "tab", "thermal-mass").html
    assert "Choose a climate for the design day" in editor.html
    assert "Give the density of layer 1" in editor.do("enter", "layers.0.density", "").html
    assert "data-stale" not in editor.html


@pytest.mark.parametrize(
    ("fold", "text"),
    [("factors", "Each series sums to U"), ("warm_up", "layers take up"), ("working", "Slowest mode")],
)
def test_a_fold_is_filled_while_it_is_open(site, fold, text):
    editor = LivePage(site, "/").do("view", "tab", "thermal-mass")
    assert text not in editor.html
    assert text in editor.do("view", fold, "open").do("enter", "layers.4.thickness", "90").html


def test_a_delay_of_more_than_a_day_is_shown_whole():
    # Without films, the lag tends to d/δ − π/4, so 2.25π δ is a day and each π/12 an hour.
    depth = np.sqrt(1.8 * 86400 / (np.pi * 2.4e6)) * (2.25 + 1 / 12) * np.pi
    data = {"layers": [CONCRETE | {"thickness": depth}], "films": {"outside": 0, "inside": 0}}
    assert thermal_mass.headline(Study(read_document(Design, data, None), None)).value == "25.0"


def test_a_tool_shows_the_standard_of_the_chosen_design(site, owner):
    saved = create_assembly(owner, read_document(Design, {"layers": [CONCRETE], "standard": "ashrae"}, owner))
    assert LivePage(site, "/tools/warm-up/").do("enter", "assembly", saved.id).draft["standard"] == "ashrae"


@pytest.mark.parametrize(("download", "rows"), [("hours", 8760), ("response-factors", 48)])
def test_the_tabs_tables_are_exported(site, download, rows):
    design = '{"climate": "london-united-kingdom", "layers": [{"resistance": 2}]}'
    assert (
        len(text(site.post("/download/", {"download": download, "design": design})).splitlines()) == rows + 1
    )


def test_the_map_has_days_across_and_midnight_at_the_bottom():
    loss = np.zeros(8760)
    loss[24 * 10] = 5
    png = base64.b64decode(re.search(r"base64,([^\"]+)", hour_map(loss, False))[1])
    pixels = np.frombuffer(zlib.decompressobj().decompress(png.partition(b"IDAT")[2]), np.uint8).reshape(
        24, 366
    )
    assert np.argwhere(pixels[:, 1:] == 0).tolist() == [[23, 10]]
