"""What the pages offer in one click, and what a starter brings with it."""

import html
import re

import pytest

from calc.engine.building.document import Building
from calc.engine.core.reading import read
from calc.engine.core.writing import write
from envelope.assemblies.gallery import starters
from envelope.projects.first_building import FIRST_BOXES, box_building
from envelope.projects.saving import create_project
from tests.envelope.projects.support import sites_and_codes  # noqa: F401
from tests.envelope.reports.files import pages, squeezed
from tests.support import LivePage

BUTTON = re.compile(r'data-action="put" data-path="(layers\.\d+)" value="([^"]*)">\s*Make layer')


@pytest.mark.parametrize("units", ["si", "ip"])
@pytest.mark.parametrize("starter", ["timber-frame-wall", "steel-stud-wall", "inverted-roof", "loft-ceiling"])
def test_each_button_reaches_the_target(client, starter, units):
    client.cookies["units"] = units
    wanted = f"{0.85 * starters()[starter].design.steady().u_value} W/(m²·K)"

    def opened():
        return LivePage(client, f"/?start={starter}").do("enter", "target_u", wanted)

    buttons = BUTTON.findall(opened().html)
    assert buttons
    for path, value in buttons:
        assert "is met." in opened().do("put", path, html.unescape(value)).html


def test_a_starters_blurb_stays_in_the_gallery(client, owner):
    blurb = "43 mil studs at 16 in"
    assert blurb in client.get("/gallery/").text
    assert blurb in client.get("/api/v1/starters/?search=steel stud").json()["results"][0]["notes"]
    assert not LivePage(client, "/?start=steel-stud-wall").draft.get("notes")
    project = create_project(owner, box_building(FIRST_BOXES["ip"]))
    assert {saved.design.notes for saved in project.assemblies.all()} == {""}


def test_a_name_that_states_sizes_is_questioned_once_they_change(client):
    page, note = LivePage(client, "/?start=steel-stud-wall"), "The name still gives"
    assert note not in page.html
    studs = next(index for index, layer in enumerate(page.draft["layers"]) if layer.get("framing"))
    assert note in page.do("enter", f"layers.{studs}.thickness", "4 in").html
    assert note not in page.do("enter", "name", "North wall").html


@pytest.mark.parametrize(("choice", "figures"), [("add", (210, 553)), ("keep", (140, 378))])
def test_a_basement_is_counted_in_one_click(client, owner, choice, figures):
    data = write(box_building(FIRST_BOXES["si"]))
    data["foundations"] = [{"type": "basement", "name": "Slab", "perimeter": 34, "depth": 2.5}]
    client.force_login(owner)
    page = LivePage(client, create_project(owner, read(Building, data)).get_absolute_url())
    assert "seems to be missing" in page.html
    assert "seems to be missing" not in page.do("count_basements", "", choice).html
    assert (page.draft["floor_area"], page.draft["volume"]) == figures


def test_a_wide_ammonia_line_gets_five_inches_in_one_request(client):
    # Trade tables for ammonia lines give 5 in of XPS here (unconfirmed; the air and the jacket are typical).
    line = {
        "nominal_size": "NPS 24",
        "temperature": "-100 F",
        "insulation": [
            {
                "material": "extruded-polystyrene-cut-cell-surface-to-170-f",
                "thickness": "2 in",
                "nominal": True,
            }
        ],
        "ambient": {
            "temperature": "100 F",
            "relative_humidity": 0.9,
            "wind_speed": "7.5 mph",
            "emittance": 0.4,
        },
        "sizing": {"goal": "dry", "also": {"heat_flux": "8 Btu/(h*ft2)"}},
    }
    reply = client.post("/api/v1/calc/pipe/?units=ip", line, content_type="application/json")
    assert reply.json()["sizing"]["sections"] == pytest.approx([2.5, 2.5])


@pytest.mark.parametrize("is_printed", [True, False])
def test_a_stored_blurb_is_printed_only_while_it_is_true(api, owner, is_printed):
    starter = starters()["steel-stud-wall"]
    data = write(starter.design) | {"notes": f"{starter.blurb} Ask the engineer."}
    if not is_printed:
        next(layer for layer in data["layers"] if layer.get("framing"))["framing"]["spacing"] = "24 in"
    saved = api(owner).post("/api/v1/assemblies/", data, format="json").json()
    first = pages(api(owner).get(f"/api/v1/assemblies/{saved['id']}/report.pdf"))[0]
    assert (squeezed("43 mil studs at 16 in") in first) == is_printed
    assert squeezed("Ask the engineer.") in first
    assert saved["notes"] == data["notes"]
