"""Each reader on the project's own small files. Expected values are worked by hand from those files."""

import re
import sys

import pytest

from envelope.exchange import found
from envelope.exchange.geometry import outline_length
from envelope.exchange.readers.formats import read_file
from tests.envelope.exchange.files import DATA, model_of, named, reason, resistance, text_of
from tests.support import codes, refusal

FOOT = 0.3048


def facing(model):
    return {s.name: round(s.azimuth) for s in model.surfaces if s.kind == "wall"}


class TestEnergyPlus:
    def test_layers_run_from_outside_whatever_their_type(self):
        wall = named(model_of("cabin.idf").constructions, "Wall")
        assert [layer.kind for layer in wall.layers] == ["solid", "air", "solid", "rated"]
        assert resistance(wall) == pytest.approx(0.125 + 0.18 + 2.5 + 0.06)
        assert (wall.uses, wall.area, wall.opening_area) == pytest.approx((4, 50, 6))

    def test_the_north_axis_turns_relative_coordinates_only(self):
        assert facing(model_of("cabin.idf")) == {"Front": 210, "Right": 120, "Back": 30, "Left": 300}
        world = model_of("cabin.idf", ("Relative;", "World, , World;"))
        assert facing(world) == {"Front": 180, "Right": 90, "Back": 0, "Left": 270}

    def test_clockwise_corners_face_the_other_way(self):
        assert facing(model_of("cabin.idf", ("Counterclockwise", "Clockwise")))["Front"] == 30

    def test_older_layouts_need_no_version(self):
        old = model_of(
            "cabin.idf",
            ("Version, 24.1;", ""),
            ("Room, , ", "Room, "),
            ("Loft, , ", "Loft, "),
            ("Front, , 2", "Front, Blinds, , 2"),
            ("Back, , , , 1", "Back, , , Blinds, , 1"),
        )
        assert old == model_of("cabin.idf")

    @pytest.mark.parametrize(
        ("kind", "ours"), [("Door", "door"), ("GlazedDoor", "door"), ("Window", "window")]
    )
    def test_an_opening_between_zones_is_read(self, kind, ours):
        hatch = f"Zone, Loft; {kind}:Interzone, Hatch, Door, Ceiling, , 2, 1, 1, 0.6, 1.25;"
        (opening,) = named(model_of("cabin.idf", ("Zone, Loft;", hatch)).surfaces, "Ceiling").openings
        assert (opening.kind, opening.area) == (ours, 1.5)

    def test_what_is_left_out_is_listed(self):
        assert {part.name for part in model_of("cabin.idf").skipped} == {
            "Window",
            "Double glass",
            "Spare",
            "Porch",
        }

    @pytest.mark.parametrize(
        ("fault", "words"),
        [
            ("Bricks, Rough, 0.1, 0.8", "“Brick” is missing"),
            ("Brick, Rough, thick, 0.8", "thickness of “Brick” is “thick”"),
            ("Brick, Rough, NaN, 0.8", "not a usable number"),
            ("Brick, Rough, 100, 0.8", "Did you mean “100 mm”?"),
            ("Brick, Rough, 0.1, -0.8", "conductivity of “Brick”"),
            ("Brick, Rough, 0,1, 0,8", "“Brick” is missing from the file or cannot be read"),
        ],
    )
    def test_a_bad_material_costs_only_its_construction(self, fault, words):
        model = model_of(
            "cabin.idf", ("Brick, Rough, 0.1, 0.8, 1800, 840", f"{fault}, 1800, 840, 0.9, 0.7, 0.7")
        )
        assert words in reason(model, "Wall")
        assert len(model.constructions) == 4

    def test_a_resistance_too_large_for_one_layer_is_kept_whole(self):
        model = model_of("cabin.idf", ("Smooth, 0.06", "Smooth, 177"))
        assert resistance(named(model.constructions, "Loft floor")) == pytest.approx(179.5)

    @pytest.mark.parametrize("position", ["", "0.5, "])
    def test_a_heated_floor_of_an_old_version_keeps_its_layers(self, position):
        heated = f"Construction:InternalSource, Slab, 1, 1, 1, 0.15, {position}Wool,"
        slab = named(model_of("cabin.idf", ("Construction, Slab,", heated)).constructions, "Slab")
        assert [layer.name for layer in slab.layers] == ["Wool", "Concrete"]

    def test_a_floor_with_only_an_f_factor_is_a_bare_slab_and_says_so(self):
        model = model_of(
            "cabin.idf",
            ("Construction, Slab, Concrete;", "Construction:FfactorGroundFloor, Slab, 1.26, 24, 20;"),
            (", Ground,", ", GroundFCfactorMethod,"),
        )
        slab = named(model.constructions, "Slab")
        assert (slab.exposure, slab.area, resistance(slab)) == ("ground", 24, 0.15 / 1.95)
        assert "1.26" in slab.warnings[0].message

    def test_a_wall_with_only_a_c_factor_has_its_reciprocal_as_resistance(self):
        rated = "Construction:CfactorUndergroundWall, Cellar, 0.4, 3; Construction, Slab,"
        wall = named(model_of("cabin.idf", ("Construction, Slab,", rated)).constructions, "Cellar")
        assert resistance(wall) == pytest.approx(2.5)

    @pytest.mark.parametrize(
        ("kind", "values", "exposure"),
        [
            ("ConditionsModel", "GroundCoupledSurface", "ground"),
            ("ConditionsModel", "GapConvectionRadiation", "outdoor"),
            ("Coefficients", "0, 1, 1, 0, 0, 0, 0, Slab temperatures", "ground"),
            ("Coefficients", "8, 0, 0, 1, 0, 0, 0", "outdoor"),
            ("Coefficients", "8, 0, 0, 0, 0, 0, 1", "indoor"),
        ],
    )
    def test_an_other_side_is_what_its_temperature_follows(self, kind, values, exposure):
        model = model_of(
            "cabin.idf",
            ("Ground, , NoSun", f"OtherSide{kind}, below, NoSun"),
            ("Zone, Room;", f"Zone, Room; SurfaceProperty:OtherSide{kind}, Below, {values};"),
        )
        assert named(model.surfaces, "Floor").exposure == exposure

    def test_a_partition_may_name_the_space_beyond_it(self):
        swaps = (
            ("Zone, Loft, NoSun", "Space, Eaves, NoSun"),
            ("Zone, Loft;", "Zone, Loft; Space, Eaves, Loft;"),
        )
        assert model_of("cabin.idf", *swaps) == model_of("cabin.idf")

    def test_spaces_around_a_name_change_nothing_in_epjson(self):
        assert model_of("shed.epJSON", ('"Wall"', '" Wall "'), ('"Brick"', '"Brick "')) == model_of(
            "shed.epJSON"
        )

    def test_epjson_sorts_its_layers_and_multiplies_its_zones(self):
        model = model_of("shed.epJSON")
        assert [layer.name for layer in named(model.constructions, "Wall").layers] == ["Brick", "Wool"]
        (front,) = model.surfaces
        assert (front.area, front.openings[0].area, front.azimuth) == pytest.approx((30, 2, 180 + 80 + 10))


class TestGbxml:
    @pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
    def test_each_value_has_its_own_unit_in_any_encoding(self, encoding):
        model = read_file(text_of("studio.xml").encode(encoding))
        brick, cavity, batt = named(model.constructions, "Façade").layers
        assert (brick.thickness, cavity.thickness, batt.resistance) == pytest.approx(
            (0.1524, 0.05, 2.4655), rel=1e-4
        )
        assert not cavity.enabled
        assert named(model.surfaces, "south").area == pytest.approx(200 * FOOT**2)
        assert model.stated_u == {"rated-door": pytest.approx(2.839, rel=1e-3)}
        assert ("encoding_guessed" in codes(model)) == (encoding == "cp1252")

    def test_prefixes_and_the_case_of_a_choice_change_nothing(self):
        text = re.sub(
            r'(Type|unit)="\w+"', lambda found: found[1] + found[0][4:].upper(), text_of("studio.xml")
        )
        text = re.sub(r"<(/?)(?=\w)", r"<\1gb:", text).replace("xmlns=", "xmlns:gb=")
        assert read_file(text.encode()) == model_of("studio.xml")

    def test_a_declared_code_page_is_believed(self):
        text = text_of("studio.xml", ("UTF-16", "windows-1251"), ("Façade", "Стена"))
        assert named(read_file(text.encode("cp1251")).constructions, "Стена")

    def test_the_model_azimuth_turns_every_surface(self):
        model = model_of("studio.xml", ("</Location>", "<CADModelAzimuth>15</CADModelAzimuth></Location>"))
        assert facing(model) == {"south": 195, "east": 105, "north": 15, "west": 285}
        assert "model_turned" in codes(model)

    def test_materials_side_by_side_make_a_framed_layer(self):
        (layer,) = named(model_of("studio.xml").constructions, "Joisted roof").layers
        assert (layer.conductivity, layer.framing.conductivity, layer.framing.fraction) == (0.04, 0.13, 0.1)

    def test_solar_gain_is_that_at_normal_incidence(self):
        assert model_of("studio.xml").window_types["double"].solar_gain == 0.55

    @pytest.mark.parametrize(
        ("swap", "words"),
        [
            (('unit="Feet">0.5', 'unit="Cubits">0.5'), "“Cubits”"),
            (('<R-value unit="HrSquareFtFPerBTU">', "<R-value>"), "has no unit"),
            (('id="batt"', 'id="other"'), "“batt” is missing"),
        ],
    )
    def test_nothing_is_guessed(self, swap, words):
        assert words in reason(model_of("studio.xml", swap), "Façade")

    def test_entities_are_never_expanded(self):
        declared = ("<gbXML ", '<!DOCTYPE gbXML [<!ENTITY name "Wall">]><gbXML ')
        assert "DOCTYPE" in refusal(model_of, "studio.xml", declared, ("Façade", "&name;")).message


class TestIfc:
    def test_layers_quantities_and_directions(self):
        model = model_of("lodge.ifc")
        wall = named(model.constructions, "Outer wall")
        assert [(a.name, a.thickness, a.conductivity) for a in wall.layers] == [
            ("Brick, Common", 0.1, None),
            ("Wärmedämmung", 0.12, 0.04),
            ("Vapor Retarder", 0, None),
            ("Layer 4 of Outer wall", 0.015, None),
        ]
        assert (wall.uses, wall.area, wall.opening_area, wall.stated_u) == (2, 30, 6, 0.3)
        assert "layer_order" in codes(wall)
        assert "no thicknesses" in reason(model, "Garden wall")

    @pytest.mark.parametrize("schema", ["IFC4_ADD2", "IFC4X1", "IFC4X3", "ifc4x3_rc2"])
    def test_any_edition_is_read_even_after_a_comment(self, schema):
        text = "/* A note */\n" + text_of("lodge.ifc", ("'IFC4'", f"'{schema}'"))
        assert read_file(text.encode()) == model_of("lodge.ifc")

    def test_constituents_with_widths_are_layers(self):
        constituents = """#34=IFCMATERIALCONSTITUENTSET('Garden',$,(#60,#61));
            #60=IFCMATERIALCONSTITUENT('Face',$,#10,$,$);#61=IFCMATERIALCONSTITUENT('Core',$,#14,$,$);
            #62=IFCQUANTITYLENGTH('Width',$,$,200.,$);#63=IFCPHYSICALCOMPLEXQUANTITY('Core',$,(#62),'Layer',$,$);
            #64=IFCQUANTITYLENGTH('Width',$,$,90.,$);#65=IFCPHYSICALCOMPLEXQUANTITY('Face',$,(#64),'Layer',$,$);
            #66=IFCELEMENTQUANTITY('66',$,'Qto',$,$,(#63,#65));
            #67=IFCRELDEFINESBYPROPERTIES('67',$,$,$,(#32),#66);"""
        model = model_of("lodge.ifc", ("#34=IFCMATERIALLIST((#10,#14));", constituents))
        layers = named(model.constructions, "Garden").layers
        assert [(a.name, a.thickness) for a in layers] == [("Brick, Common", 0.09), ("Concrete", 0.2)]

    def test_a_layer_that_has_gone_missing_is_not_passed_over(self):
        assert "#21" in refusal(model_of, "lodge.ifc", ("#21=", "#99=")).message

    def test_a_damaged_header_is_named(self):
        assert "header" in refusal(model_of, "lodge.ifc", ("FILE_NAME", "stray FILE_NAME")).message

    def test_geometry_is_passed_over_but_a_reference_to_nothing_is_reported(self):
        shape = """#70=IFCCARTESIANPOINT((0.,0.,0.));#71=IFCAXIS2PLACEMENT3D(#70,$,$);
            #72=IFCLOCALPLACEMENT($,#71);#73=IFCCOLUMN('73',$,'Post',$,$,#72,$,$,$);#34="""
        assert model_of("lodge.ifc", ("#34=", shape)) == model_of("lodge.ifc")
        assert "damaged_parts" in codes(model_of("lodge.ifc", ("#34=", shape.replace("#72,", "#79,"))))

    def test_2x3_in_feet_with_unescaped_names_and_a_ventilated_gap(self):
        leaf, gap, _ = named(model_of("barn-2x3.ifc").constructions, "Barn wall").layers
        assert (leaf.name, leaf.thickness, leaf.conductivity, leaf.density) == ("Бетон", 0.1524, 2, 2400)
        assert gap.air.ventilation == "well"

    def test_without_the_extra_the_message_says_how_to_install_it(self, monkeypatch):
        monkeypatch.setitem(sys.modules, "ifcopenshell", None)
        assert (
            "pip install 'envelope-design[ifc]'"
            in refusal(read_file, (DATA / "lodge.ifc").read_bytes()).message
        )


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b" \n", "empty"),
        (b"PK\x03\x04rest", "archive is damaged"),
        (b"%PDF-1.7", "PDF"),
        (b"\xd0\xcf\x11\xe0", "From Revit, export"),
        (b"\x89PNG\0\0\0", "picture"),
        (b"name;conductivity\nBrick;0.8", "no format that is known"),
        (b"<html><body/></html>", "web page"),
        (b"<gbXML>" + b"<a>" * 200, "nested too deeply"),
        (b'{"format": "envelope", "name": "\xe9"}', "writes UTF-8"),
        (b'{"layers": []}', "not epJSON"),
        (b"\nOS:Version,\n  {1},\n  3.7.0;", "OpenStudio model"),
        (b"Version, 24.1;", "no constructions"),
        (b"##include walls.idf\nVersion, 24.1;", "EPMacro"),
        (b"Material" + b"," * 5_000_001, "5,000,000 values"),
        (b"ISO-10303-21;FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));", "AUTOMOTIVE_DESIGN"),
    ],
    ids=lambda value: value[:20],
)
def test_a_foreign_file_is_named(data, words):
    assert words in refusal(read_file, data).message


FIXTURES = ["cabin.idf", "shed.epJSON", "studio.xml", "lodge.ifc", "barn-2x3.ifc"]


@pytest.mark.parametrize("name", FIXTURES)
def test_a_file_that_is_cut_off_says_so(name):
    assert "cut off" in refusal(read_file, text_of(name).encode()[:-30]).message


@pytest.mark.parametrize("limit", ["MOST_SURFACES", "MOST_CONSTRUCTIONS"])
def test_a_model_past_a_limit_is_too_large(limit, monkeypatch):
    monkeypatch.setattr(found, limit, 2)
    assert refusal(model_of, "studio.xml").code == "too_large"


def test_floors_share_their_inner_edges():
    def floor(x, y, width, depth):
        return [(x, y, 0), (x, y + depth, 0), (x + width, y + depth, 0), (x + width, y, 0)]

    # An L of 10 × 8 m, where two small floors meet one edge of the large one; the last winds the other way.
    assert outline_length(
        [floor(0, 0, 10, 5), floor(0, 5, 3, 3), floor(3, 5.001, 3, 2.999)[::-1]]
    ) == pytest.approx(36, abs=0.01)
