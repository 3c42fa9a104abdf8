import pytest

from materials.models import Material
from tests.support import LivePage


@pytest.fixture
def signed_in(client, owner):
    client.force_login(owner)
    return client


def test_a_visitor_searches_reads_compares_and_exports(client, library):
    listed = client.get("/materials/", {"search": "asbestos cement", "category": "board"}).text
    assert "contains asbestos" in listed
    assert "historic" in listed
    page = client.get("/materials/calcium-silicate-insulation-to-1200-f/?units=ip").text
    assert all(words in page for words in ("Table 3B", "<svg", "1200\xa0°F", "Not known: specific heat"))
    compared = client.get("/materials/compare/?id=osb&id=nothing&id=cellular-glass-to-900-f").context
    assert [material.id for material in compared["materials"]] == ["osb", "cellular-glass-to-900-f"]
    assert client.get("/materials/export.csv?search=osb").text.splitlines()[1].startswith("OSB,")
    assert client.get("/materials/?page=99&category=cheese&state=draft").status_code == 200


def test_in_inch_pound_a_permeability_is_not_called_a_resistance(signed_in, library):
    for address in ("?search=osb&", "osb/?", "compare/?id=osb&", "new/?copy=osb&", "export.csv?search=osb&"):
        page = signed_in.get(f"/materials/{address}units=ip").text
        assert "Vapour permeance" in page or "Vapour permeability, damp" in page, address
        assert "Vapour resistance μ" not in page, address
    assert "Vapour permeability, damp" in signed_in.get("/materials/new/?units=ip").text


def test_a_copy_is_edited_proposed_and_deleted_by_its_owner_alone(signed_in, library, owner, stranger):
    page = LivePage(signed_in, "/materials/new/?copy=mineral-wool-declared-0-035")
    address = page.do("enter", "density", "22").do("save").redirect
    mine = Material.objects.get(owner=owner)
    assert (mine.density, mine.typical, mine.state) == (22, ["specific_heat"], "private")
    assert "Withdraw" in signed_in.post(f"{address}propose/", follow=True).text
    assert signed_in.get("/materials/osb/edit/").status_code == 404
    signed_in.force_login(stranger)
    assert {signed_in.get(address + end).status_code for end in ("", "edit/", "delete/")} == {404}
    signed_in.force_login(owner)
    signed_in.post(f"{address}delete/")
    assert not Material.objects.owned_by(owner).exists()


def test_the_later_of_two_edits_is_a_conflict(signed_in):
    new = LivePage(signed_in, "/materials/new/").do("enter", "name", "Slab").do("enter", "source", "Label")
    assert "Give a conductivity" in new.do("save").html
    address = new.do("enter", "conductivity", "0,035").do("save").redirect + "edit/"
    first, second = LivePage(signed_in, address), LivePage(signed_in, address)
    first.do("enter", "density", "30").do("save")
    assert "has been changed since" in second.do("enter", "density", "40").do("save").html
    assert Material.objects.get().density == 30


def test_a_laboratory_test_is_saved_as_a_material(signed_in):
    page = LivePage(signed_in, "/tools/laboratory-test/").do("save")
    material = Material.objects.get()
    assert page.redirect == f"/materials/{material.id}/edit/"
    # The first run of the example: 2.45 W through 0.18 m² and 50 mm, from 20 to 0 °C. The saved curve is of chords.
    assert material.entry.conductivity_curve.mean(0, 20) == pytest.approx(2.45 * 0.05 / (0.18 * 20), rel=1e-3)
    assert material.basis == "measured"


@pytest.mark.parametrize(
    ("by", "fields"),
    [
        ("timber", {"specific_gravity": "0.5"}),
        ("moisture", {"conductivity": "0.7", "measured_at": "2", "used_at": "5", "density": "1800"}),
        ("temperature", {"insulation.material": "cellular-glass-to-900-f", "hot": "300", "cold": "20"}),
    ],
)
def test_each_kind_of_adjustment_has_its_chart(client, library, by, fields):
    page = LivePage(client, "/tools/conductivity/").do("enter", "adjustment", by)
    for name, text in fields.items():
        page.do("enter", f"adjustment.{name}", text)
    assert "data-stale" not in page.html
    assert "Conductivity against" in page.html
