"""Preview and acceptance through the API. Expected values are worked by hand from the fixtures."""

import pytest
from django.apps import apps

from calc.engine.core import limits
from calc.engine.core.errors import InputError
from envelope.assemblies.models import SavedAssembly
from envelope.exchange import matching, storing
from envelope.projects.models import Project
from materials.models import Material
from tests.envelope.exchange.files import building_of, by_name, codes_of, named
from tests.support import SAMPLES, sample

FOOT = 0.3048
UNKNOWN = "Layer 4 of Outer wall"


def rows():
    return {model: model.objects.count() for model in apps.get_models()}


def error(reply, status=400):
    assert reply.status_code == status
    return reply.json()["errors"][0]


def test_the_preview_sets_stated_beside_calculated_and_stores_nothing(importer):
    before = rows()
    wall = by_name(importer.preview("studio.xml")["assemblies"])["Façade"]
    assert (wall["stated_u"], wall["u_value"]) == pytest.approx(
        (0.33, 1 / (0.04 + 0.2 + 0.18 + 2.4655 + 0.13)), rel=2e-3
    )
    assert not codes_of(wall)
    assert rows() == before


def test_a_stated_u_that_differs_is_explained(importer):
    def warned(stated):
        return codes_of(importer.preview("studio.xml", (">0.33<", f">{stated}<"))["assemblies"][0])

    assert warned(0.351) == {"stated_without_films"}
    assert warned(0.8) == {"stated_u_differs"}


def test_gbxml_becomes_a_project(importer):
    building = building_of(importer, "studio.xml")
    south = named(building.elements, "Façade, south")
    assert [(e.kind, e.azimuth) for e in building.elements if e.kind == "wall"] == [
        ("wall", a) for a in (0, 90, 180, 270)
    ]
    assert (south.area, *(o.area for o in south.openings)) == pytest.approx(
        [a * FOOT**2 for a in (200, 20, 21)], abs=1e-4
    )
    assert [(t.kind, t.rating.u_value, t.solar_factor) for t in building.opening_types] == [
        ("window", 1.6, 0.55),
        ("door", pytest.approx(2.839, rel=1e-3), None),
    ]
    assert (building.floor_area, building.volume, building.foundations[0].perimeter) == pytest.approx(
        (200 * FOOT**2, 2000 * FOOT**3, 60 * FOOT), abs=0.005
    )
    assert building.site.climate.startswith("london")
    assert "Air leakage is set to" in building.details.notes


def test_a_floor_listed_from_the_top_is_turned_round_unless_the_user_objects(importer):
    preview = importer.preview("studio.xml")
    assert "layer_order" in codes_of(by_name(preview["assemblies"])["Slab"])
    for choices, outermost in (({}, "Concrete"), ({"reverse": []}, "Carpet")):
        id = by_name(importer.accept(preview, **choices)["assemblies"])["Slab"]["id"]
        assert SavedAssembly.objects.get(id=id).design.layers[0].name == outermost


def test_an_unheated_loft_lies_in_series_with_its_floor(importer):
    building = building_of(importer, "cabin.idf")
    ((roof,),) = [space.surfaces for space in building.spaces]
    assert (roof.area, roof.u_value) == pytest.approx((24, 1 / (0.04 + 0.3 + 0.10)), abs=1e-4)
    assert [(e.kind, e.area) for e in building.elements if e.beyond == "Loft"] == [("ceiling", 24)]
    assert (building.floor_area, building.volume) == (24, 60)
    # EN 673 gives 2.85 for 4-12-4 with air.
    assert named(building.opening_types, "Double glass").rating.u_value == pytest.approx(2.85, abs=0.005)


def test_a_loft_marked_as_heated_brings_its_roof_into_the_envelope(importer):
    building = building_of(importer, "cabin.idf", unheated=[])
    assert {e.kind for e in building.elements} == {"wall", "roof", "floor"}
    assert (building.spaces, building.volume) == ((), 72)


def test_walls_in_the_ground_make_a_basement(importer):
    building = building_of(importer, "studio.xml", ("ExteriorWall", "UndergroundWall"))
    (basement,) = building.foundations
    assert basement.counted
    assert (basement.depth, basement.perimeter) == pytest.approx((10 * FOOT, 60 * FOOT), abs=0.005)
    assert building.envelope_area == pytest.approx(1000 * FOOT**2, abs=0.001)
    assert sum(e.area for e in building.elements if e.openings and e.beyond == "outdoor") == pytest.approx(
        41 * FOOT**2, abs=0.001
    )


def test_parts_with_no_u_value_are_listed_until_the_user_gives_one(importer):
    preview = importer.preview("studio.xml", ('IdRef="double"', 'IdRef="x"'), ('IdRef="roof"', 'IdRef="x"'))
    assert {"window", "top"} <= set(by_name(preview["skipped"]))
    assert {"unrated_surfaces", "unrated_openings"} <= codes_of(preview["project"])
    id = importer.accept(preview, surface_u_value="0.2 W/m2K", opening_u_value=1.1)["project"]["id"]
    building = Project.objects.get(id=id).building
    assert [e.u_value for e in building.elements if e.kind == "roof"] == [0.2]
    assert building.opening_types[0].rating.u_value == 1.1


def test_a_model_with_no_site_needs_a_climate_or_no_project(importer):
    preview = importer.preview("shed.epJSON")
    assert error(importer.answer(preview))["field"] == "climate"
    assert not SavedAssembly.objects.exists()
    assert importer.accept(preview, project=False)["project"] is None


def test_assemblies_can_be_left_out_unless_the_project_needs_them(importer):
    preview = importer.preview("cabin.idf")
    assert list(by_name(importer.accept(preview, leave_out=[1, 2, 3, 4], project=False)["assemblies"])) == [
        "Wall"
    ]
    assert len(importer.accept(preview, leave_out=[0, 4])["assemblies"]) == 4
    assert error(importer.answer(preview, leave_out=[5]))["field"] == "leave_out"


def test_a_failure_at_the_last_step_stores_nothing(importer, monkeypatch):
    def refuse(*_):
        raise InputError("", "conflict", "No.")

    preview, before = importer.preview("studio.xml"), rows()
    monkeypatch.setattr(storing, "store_project", refuse)
    assert error(importer.answer(preview))["message"] == "No."
    assert rows() == before


def test_matches_are_suggested_changed_and_remembered_for_that_user_alone(importer, other_importer):
    preview = importer.preview("lodge.ifc")
    matches = by_name(preview["matches"])
    assert matches["Vapor Retarder"]["material"] == "polyethylene-sheet-0-15-mm"
    assert (matches[UNKNOWN]["use"], preview["assemblies"][0]["u_value"]) == (None, None)
    assert UNKNOWN in error(importer.answer(preview))["message"]

    chosen = [
        {"name": UNKNOWN, "use": "off"},
        {"name": "Brick, Common", "material": "brickwork-uk-outer-leaf"},
    ]
    wall = SavedAssembly.objects.get(id=importer.accept(preview, matches=chosen)["assemblies"][0]["id"])
    assert wall.u_value == pytest.approx(1 / (0.04 + 0.1 / 0.77 + 3 + 0.13))
    assert len(wall.design.layers) == 4

    again = by_name(importer.preview("lodge.ifc")["matches"])["Brick, Common"]
    assert (again["material"], again["origin"]) == ("brickwork-uk-outer-leaf", "remembered")
    assert by_name(other_importer.preview("lodge.ifc")["matches"]) == matches


def test_a_match_must_exist_and_suit_its_layer(importer):
    preview = importer.preview("lodge.ifc")
    unknown = importer.answer(preview, matches=[{"name": UNKNOWN, "material": "cheese"}])
    assert error(unknown)["field"] == "matches.0.material"
    foil = importer.revise(preview, matches=[{"name": UNKNOWN, "material": "breather-membrane"}])
    assert "does not suit" in foil["assemblies"][0]["problem"]


def test_a_name_is_matched_only_closely(importer):
    swaps = ("'Screed'", "'Granite 20'"), ("'Concrete'", "'Solid 397'")
    matches = by_name(importer.preview("lodge.ifc", *swaps)["matches"])
    assert (matches["Granite 20"]["material"], matches["Solid 397"]["use"]) == ("granite", None)


def test_every_usual_name_leads_to_a_material(importer):
    ids = {id for _, id in matching.usual_names()} - {"air", "framing"}
    assert Material.objects.filter(id__in=ids).count() == len(ids)


def test_refusals(importer, api, monkeypatch):
    assert api().post("/api/v1/imports/", {}, "multipart").status_code == 401
    assert error(importer.client.post("/api/v1/imports/", {}, "multipart"))["code"] == "required"
    assert error(importer.send("a.idf", b"x", dry_run="true"))["code"] == "unknown_field"
    assert error(importer.answer({"token": importer.preview("cabin.idf")["token"][:-2]}))["code"] == "expired"
    monkeypatch.setattr(limits, "MODEL_BYTES", 10)
    assert error(importer.send("a.idf", b"Version, 24.1;"), 413)["code"] == "too_large"


def sample_preview(importer, name):
    return importer.preview(name.partition("/")[2], content=sample(name).read_bytes())


def test_conductivities_that_are_per_inch_get_a_warning_and_a_remedy(importer):
    preview = sample_preview(importer, "gbxml/box-ip-materials-utf16.gbxml")
    assert "conductivity_per_inch" in codes_of(preview)
    assert preview["assemblies"][0]["resistance"] == pytest.approx(0.5333, abs=5e-5)
    assert importer.revise(preview, per_inch=True)["assemblies"][0]["resistance"] == pytest.approx(
        6.3998, abs=5e-5
    )


def test_a_cavity_with_only_a_thickness_gives_the_stated_u(importer):
    preview = sample_preview(importer, "gbxml/iesve2017-detached-house.xml")
    # The stated value implies 0.18 for the cavity; ISO 6946's formula gives 0.183.
    assert by_name(preview["assemblies"])["EP_ExternalWall_Cavity"]["u_value"] == pytest.approx(
        1.416645, rel=0.005
    )


def test_the_oddities_of_a_revit_house(importer):
    preview = sample_preview(importer, "gbxml/revit2020-house-si-utf16.xml")
    found = by_name(preview["assemblies"])
    assert len(found) == 12
    assert found["Basic Wall: Cavity wall_sliders (2)"]["layers"][1]["air"]
    assert "framing_missing" in codes_of(found["Basic Wall: Cavity wall_sliders"])
    assert found["Basic Wall: SIP 202mm Wall - conc clad"]["stated_u"] == pytest.approx(47.5, abs=0.05)
    assert "stated_without_films" in codes_of(found["Basic Wall: CL_W1"])
    walls = [e for e in preview["project"]["elements"] if e["kind"] == "wall"]
    assert [sum(e[key] for e in walls) for key in ("area", "opening_area")] == pytest.approx(
        [394.21, 219.21], abs=0.01
    )


def test_every_sample_is_stored(importer):
    sample("README.md")
    pytest.importorskip("ifcopenshell", reason="it is the extra `ifc`")
    paths = [path for folder in ("idf", "gbxml", "ifc") for path in (SAMPLES / folder).iterdir()]
    for path in paths:
        preview = importer.preview(path.name, content=path.read_bytes())
        unknown = [
            {"name": match["name"], "material": "osb"} for match in preview["matches"] if not match["use"]
        ]
        imported = importer.accept(preview, matches=unknown)
        assert len(imported["assemblies"]) == len(preview["assemblies"]) > 0
        assert bool(imported["project"]) == (
            path.suffix != ".ifc" and "materials.idf" not in path.name and "composite" not in path.name
        )
    assert len(paths) == 14


def test_fictitious_insulation_is_switched_off_and_the_real_one_asked_for(importer):
    made_up = "Material:NoMass, Fictitious, Rough, 5; Construction, Slab, Fictitious,"
    preview = importer.preview("cabin.idf", ("Construction, Slab,", made_up))
    slab = next(assembly for assembly in preview["assemblies"] if assembly["name"] == "Slab")
    assert slab["resistance"] == pytest.approx(0.2 / 2)
    assert "Add any real insulation" in slab["warnings"][0]["message"]
