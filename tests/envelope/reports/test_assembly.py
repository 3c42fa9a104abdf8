import pytest
from django.urls import reverse
from django.utils import timezone
from msgspec.structs import replace

from calc.engine.building.document import Building
from calc.engine.climate.synthetic import SYNTHETIC
from calc.engine.core.reading import read
from envelope.assemblies.design import Design
from envelope.assemblies.gallery import starters
from envelope.assemblies.saving import create_assembly, revise_assembly, share_assembly
from envelope.codes.models import StoredLimit
from envelope.projects.saving import create_project
from envelope.reports.assembly import assembly_report
from envelope.reports.content import Warnings
from envelope.studies.study import Study
from envelope.version import VERSION
from frontend.editor.extensions import headlines
from tests.bundled import put_bundled
from tests.envelope.projects.support import LONDON, building_data, wall
from tests.envelope.reports.files import pages, rows, squeezed, words, workbook

WOOL = {"name": "Wool", "thickness": 0.1, "conductivity": 0.04, "density": 30, "specific_heat": 1000, "mu": 1}
FOIL = {"name": "Foil", "sd": 100}


@pytest.fixture
def get(api, owner):
    def report(file, *layers, **fields):
        saved = create_assembly(owner, read(Design, {"layers": layers, **fields}))
        return api(owner).get(f"/api/v1/assemblies/{saved.id}/{file}")

    return report


def test_the_first_page_stands_alone(api, owner):
    saved = wall(owner, name="North wall")
    revise_assembly(saved, read(Design, {"name": "North wall", "layers": [WOOL, FOIL], "climate": LONDON}), 1)
    first, second, *_ = pages(api(owner).get(f"/api/v1/assemblies/{saved.id}/report.pdf"))
    today = timezone.localdate()
    for expected in (
        "North wall",
        "Revision 2",
        f"Envelope {VERSION}",
        f"{today.day} {today:%B %Y}",
        "U-value 0.37 W/(m²·K)",  # 1 / (0.04 + 2.5 + 0.13)
        "1 Wool 100 0.0400 2.50",
        "100 mm overall",  # from the drawing
        "Moisture Stays dry",
        "One air leak can carry more water than all diffusion",
        "Energy code Does not meet",
    ):
        assert squeezed(expected) in first
    assert squeezed("100 mm ÷ 0.0400 W/(m·K) 2.500") in second


def test_tables_hold_unrounded_numbers_in_the_units_asked_for(get):
    sheet = workbook(get("report.xlsx?units=ip", WOOL))["Summary"]
    assert rows(sheet)["Layer, from outside to inside"][0] == "Thickness (in)"
    assert rows(sheet)["1 Wool"][:3] == pytest.approx([100 / 25.4, 0.04 * 6.933472, 2.5 * 5.678263])
    assert next(row for row in sheet.rows if row[0].value == "1 Wool")[3].number_format == "0.00"


def test_an_analysis_that_cannot_run_says_why(get):
    book = workbook(get("report.xlsx", {"thickness": 0.1, "conductivity": 1}))
    assert "needs a climate" in words([book["Moisture"]])
    assert "needs a climate" in words([book["Summary"]])
    assert "density" in words([book["Thermal mass"]])
    assert "Total" in words([book["U-value"]])


def test_the_daily_wave_is_given_without_a_climate(get):
    text = words([workbook(get("report.xlsx", WOOL))["Thermal mass"]])
    assert "Decrement factor" in text
    assert "The year could not be calculated. Choose a climate" in text


def test_doubts_are_printed(get):
    StoredLimit.objects.update(confirmed=False)
    library = {
        "id": "brick",
        "name": "Brick",
        "conductivity": 0.8,
        "density": 1800,
        "specific_heat": 840,
        "mu": 10,
    }
    brick = {
        "material": "brick",
        "thickness": 0.1,
        "library": library | {"source": "Recalled.", "typical": ["mu"]},
    }
    cost = {"currency": "CHF"}
    first, *rest = pages(get("report.pdf", brick, WOOL | {"thickness": 0.3}, climate=LONDON, cost=cost))
    for doubt in ("Meets Unconfirmed limit", "a limit that has not been confirmed", "1 Brick typical value"):
        assert squeezed(doubt) in first
    for doubt in (
        SYNTHETIC.message,
        "Meets (unconfirmed limit)",
        "10.0 typical",
        "Recalled.",
        "example value",
        "against an unconfirmed limit of",
    ):
        assert squeezed(doubt) in "".join(rest)


@pytest.mark.parametrize(
    ("check", "said"),
    [("annual", "Month by month"), ("conditions", "says nothing of drying"), ("din4108", "German climate")],
)
def test_a_wet_wall_gets_its_verdict_and_remedies_by_each_check(get, check, said):
    book = workbook(get("report.xlsx", FOIL, WOOL, climate=LONDON, moisture={"check": check}))
    assert rows(book["Summary"])["Moisture"][0] in ("Gets wetter", "Condenses", "Too wet")
    assert said in words([book["Moisture"]])
    assert "Remedies" in rows(book["Moisture"])


def test_every_starter_says_what_the_editor_says(owner):
    put_bundled()
    for starter in starters().values():
        study = Study(starter.design, owner)
        summary = assembly_report(study, None, owner).sections[0].blocks
        assert summary[0].headlines == [(tab.headline_label, headline) for tab, headline in headlines(study)]
        printed = [message for block in summary if isinstance(block, Warnings) for message in block.messages]
        assert {notice.message for notice in study.steady.warnings} <= set(printed)


def test_the_client_is_named_only_for_a_sole_project_and_only_to_its_members(api, client, owner):
    saved = wall(owner)
    building = read(Building, building_data({"assembly": saved.id, "area": 10}, details={"client": "Acme"}))
    url = f"/api/v1/assemblies/{saved.id}/report.xlsx"
    create_project(owner, building)
    assert rows(workbook(api(owner).get(url))["Summary"])["Client"][0] == "Acme"

    share_assembly(saved, True)
    shared = client.post(reverse("download-shared-assembly", args=[saved.share_key]), {"download": "tables"})
    assert "Acme" not in words(workbook(shared))

    create_project(owner, replace(building, name="Another"))
    assert "Acme" not in words(workbook(api(owner).get(url)))
