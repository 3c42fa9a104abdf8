"""A material property is declared once, in `LibraryValues`, and reaches everything else from there."""

import subprocess
import sys

import pytest
from django.core.management import call_command
from django.utils.html import escape

from materials import display
from materials.library import library_values
from materials.models import Material
from materials.properties import PROPERTIES
from materials.tables.exporting import download
from materials.tables.importing import TableImport
from tests.support import ROOT

POINTS = [{"temperature": 10, "conductivity": 0.035}, {"temperature": 100, "conductivity": 0.048}]
# Those that 0.75 beside a conductivity does not suit.
SAMPLES = {
    "conductivity_range": {"conductivity_range": [0.03, 0.05]},
    "conductivity_curve": {"conductivity_curve": {"points": POINTS, "basis": "mean"}},
    "resistance": {"resistance": 0.75, "conductivity": None},
    "specific_heat": {"specific_heat": 750},
    "mu_wet": {"mu_wet": 0.75, "mu": 2},
    "added_isotherm": {"added_isotherm": {"humidity": 0.8, "water": 12}},
}


@pytest.fixture(params=PROPERTIES)
def name(request):
    return request.param


@pytest.fixture
def sent(name):
    return {"name": "Sample", "source": "Test", "conductivity": 0.04} | SAMPLES.get(name, {name: 0.75})


@pytest.fixture
def material(api, curator, sent):
    reply = api(curator).post("/api/v1/materials/", sent | {"state": "published"})
    assert reply.status_code == 201, reply.content
    return Material.objects.get()


def test_it_is_stored_and_reaches_the_api_and_a_design(api, material, name, sent):
    assert getattr(material, name) == sent[name]
    assert api().get("/api/v1/materials/sample/").json()[name] == sent[name]
    assert getattr(library_values(None, ["sample"])["sample"], name) == getattr(material.entry, name)


def test_the_pages_show_it(client, curator, material, name):
    client.force_login(curator)
    shown = escape(display.worded(name, getattr(material, name)))
    for address in ("/materials/sample/", "/materials/compare/?id=sample"):
        page = client.get(address).text
        if name == "conductivity_curve":
            assert "Conductivity against temperature" in page
        else:
            assert display.title(name) in page
            assert shown in page
    assert PROPERTIES[name].listing.column in client.get("/materials/").text
    assert f'name="{name}' in client.get("/materials/new/?copy=sample").text


def test_the_admin_form_holds_it(client, curator, material, name, sent):
    client.force_login(curator)
    page = client.get("/admin/materials/material/sample/change/")
    assert f'name="{name}"' in page.text
    typed = {field.name: field.value() for field in page.context["adminform"].form if field.value()}
    reply = client.post("/admin/materials/material/add/", typed | {"name": "Typed"})
    assert reply.status_code == 302
    assert getattr(Material.objects.get(name="Typed"), name) == sent[name]


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_it_goes_out_in_a_table_and_comes_back(owner, material, name, sent, kind):
    material.id = "elsewhere"
    TableImport(download([material], kind).content, f"table.{kind}", owner).apply()
    assert getattr(Material.objects.get(owner=owner), name) == sent[name]


def test_each_property_has_its_migration(db):
    call_command("makemigrations", "materials", check=True, dry_run=True, verbosity=0)


def test_a_plain_property_is_named_only_among_the_foreign_headings_of_tables():
    folders = ("materials", "frontend/materials", "frontend/templates/frontend/materials", "envelope/api")
    naming = [
        path.relative_to(ROOT).as_posix()
        for folder in folders
        for path in (ROOT / folder).rglob("*")
        if path.suffix in (".py", ".html")
        and path.parent.name != "migrations"
        and "max_temperature" in path.read_text(encoding="utf-8")
    ]
    assert naming == ["materials/tables/headings.py"]


def test_new_properties_need_nothing_but_their_declaration(monkeypatch):
    monkeypatch.delenv("DATABASE_URL", raising=False)  # the outer run is using that database
    options = ["-p", "tests.materials.added_properties", "--no-migrations", "-k", "added_"]
    run = subprocess.run(
        [sys.executable, "-m", "pytest", __file__, *options], cwd=ROOT, capture_output=True, text=True
    )
    assert "15 passed" in run.stdout, run.stdout + run.stderr
