"""Which way layers run, by the rules of each format. The names give no hint, except where that is the point."""

import pytest

from envelope.assemblies.models import SavedAssembly
from envelope.exchange.readers.formats import read_file
from envelope.projects.models import Project
from tests.envelope.exchange.files import codes_of, named, project_of, sample_model
from tests.envelope.exchange.made_up import PANEL, flat, gbxml, ifc, ifc_wall, upright
from tests.support import LivePage

TWO_LAYERS = PANEL | {"Pair": [("First", 0.1, 0.04), ("Last", 0.02, 0.2)]}
FLOOR, ROOF = ("ExposedFloor", "a", flat(0, up=False)), ("Roof", "a", flat(3))
COLD_SHELL = ("ExteriorWall", "b", upright(20))
ROOM_SIDE = """BuildingSurface:Detailed, Ceiling, Ceiling, Loft floor, Room, , Zone, Loft, NoSun, NoWind, , 4,
  0,4,2.5,  0,0,2.5,  6,0,2.5,  6,4,2.5;"""
LOFT_SIDE = """Construction, From above, Board, Wool;
BuildingSurface:Detailed, Deck, Floor, From above, Loft, , Zone, Room, NoSun, NoWind, , 4,
  6,4,2.5,  6,0,2.5,  0,0,2.5,  0,4,2.5;"""


def against(project, beyond):
    """Return the kind, exposure and layers of the assembly of each element that lies against something."""
    elements = [element for element in project.building.elements if element.beyond == beyond]
    designs = [SavedAssembly.objects.get(id=element.assembly).design for element in elements]
    return sorted((d.kind, d.exposure, [layer.name for layer in d.layers]) for d in designs)


class TestPartitions:
    @pytest.mark.parametrize(
        "faces",
        [
            ROOM_SIDE,
            LOFT_SIDE,
            LOFT_SIDE.replace("Zone, Room", "Surface, Ceiling")
            + ROOM_SIDE.replace("Zone, Loft", "Surface, Deck"),
            ROOM_SIDE.replace("Zone, Loft", "Surface, Deck")
            + LOFT_SIDE.replace("Zone, Room", "Surface, Ceiling"),
        ],
        ids=["the room's face", "the loft's face", "the loft's first", "the room's first"],
    )
    def test_energyplus_has_the_last_layer_towards_the_surfaces_own_zone(self, importer, faces):
        project = project_of(importer, importer.preview("cabin.idf", (ROOM_SIDE, faces)))
        assert against(project, "Loft") == [("ceiling", "unheated", ["Wool", "Board"])]

    @pytest.mark.parametrize(
        ("label", "corners", "kind", "others"),
        [
            ("Ceiling", flat(3), "ceiling", [FLOOR]),
            ("InteriorFloor", flat(0, up=False), "floor", [ROOF]),
            ("InteriorWall", upright(10), "wall", [FLOOR, ROOF]),
        ],
        ids=["attic", "crawl space", "garage"],
    )
    def test_gbxml_has_the_last_layer_towards_the_first_space(self, importer, label, corners, kind, others):
        for spaces, drawn, layers in (
            ("ab", corners, ["First", "Last"]),
            ("ba", corners[::-1], ["Last", "First"]),
        ):
            content = gbxml(
                (label, spaces, drawn, "Pair"), *others, COLD_SHELL, constructions=TWO_LAYERS, unheated="b"
            )
            project = project_of(importer, importer.preview("house.xml", content=content))
            assert against(project, "b") == [(kind, "unheated", layers)]

    def test_a_construction_used_both_ways_becomes_two_assemblies(self, importer):
        walls = (
            ("ExteriorWall", "a", upright(0, east=False), "Pair"),
            ("InteriorWall", "ba", upright(10, east=False), "Pair"),
        )
        content = gbxml(*walls, FLOOR, COLD_SHELL, constructions=TWO_LAYERS, unheated="b")
        preview = importer.preview("house.xml", content=content)
        assert [(a["name"], a["mirror_of"], a["area"]) for a in preview["assemblies"][1:]] == [
            ("Pair", None, 30),
            ("Pair, reversed", 1, 30),
        ]
        for choices, outer in ({}, ["First", "Last"]), ({"reverse": [1]}, ["Last", "First"]):
            project = project_of(importer, preview, **choices)
            assert ("wall", "outdoor", outer) in against(project, "outdoor")
            assert against(project, "b") == [("wall", "unheated", outer[::-1])]
        assert len(importer.revise(preview, unheated=[])["assemblies"]) == 2

    def test_a_lining_that_the_rule_would_put_in_the_attic_stays_in_the_room(self, importer):
        lined = PANEL | {"Lined": [("Wool", 0.1, 0.04), ("Plasterboard", 0.02, 0.2)]}
        ceiling = ("InteriorFloor", "ba", flat(3, up=False), "Lined")
        preview = importer.preview(
            "house.xml", content=gbxml(ceiling, FLOOR, COLD_SHELL, constructions=lined, unheated="b")
        )
        assert (preview["assemblies"][1]["reverse"], codes_of(preview["assemblies"][1])) == (
            False,
            {"layer_order"},
        )

    @pytest.mark.parametrize("by_hand", [False, True])
    def test_on_the_page_the_layers_turn_when_a_space_becomes_unheated(
        self, importer, client, owner, by_hand
    ):
        client.force_login(owner)
        content = gbxml(
            ("InteriorFloor", "ba", flat(3, up=False), "Pair"), FLOOR, COLD_SHELL, constructions=TWO_LAYERS
        )
        page = LivePage(client, "/import/").do(
            "load", "", importer.preview("house.xml", content=content)["token"]
        )
        if by_hand:
            page.do("reverse", "0", True)
        page.do("heated", "1", False).do("accept")
        assert against(Project.objects.get(), "b") == [("ceiling", "unheated", ["Last", "First"])]


@pytest.mark.parametrize(
    ("label", "corners", "outer"),
    [
        ("ExteriorWall", upright(10), "Cement plaster"),
        ("ExteriorWall", upright(10), "Exterior plaster"),
        ("ExteriorWall", upright(10), "Gypsum sheathing"),
        ("ExposedFloor", flat(0, up=False), "Acoustic ceiling tile"),
    ],
)
def test_a_finish_that_can_be_outside_does_not_overrule_the_file(importer, label, corners, outer):
    layers = {"Panel": [(outer, 0.02, 0.8), ("EPS", 0.1, 0.04), ("Concrete", 0.2, 2)]}
    preview = importer.preview("house.xml", content=gbxml((label, "a", corners), constructions=layers))
    assert not preview["assemblies"][0]["reverse"]


LAYERS = [("Granite", 100), ("Concrete", 200)]
DOWN = "#30=IFCCARTESIANPOINT((0.,0.,0.));#31=IFCDIRECTION((0.,0.,-1.));#32=IFCAXIS2PLACEMENT3D(#30,#31,$);"
UPSIDE_DOWN = {
    "#33,$": f"{DOWN}#33=IFCLOCALPLACEMENT($,#32);",
    "$,#36": f"""{DOWN}#33=IFCDIRECTION((0.,0.,1.));#34=IFCEXTRUDEDAREASOLID($,#32,#33,300.);
        #35=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#34));#36=IFCPRODUCTDEFINITIONSHAPE($,$,(#35));""",
}


def slab(entity, kind, sense, placed="$,$"):
    return ifc(
        LAYERS,
        f"""#10={entity}('10',$,$,$,$,{placed},$,.{kind}.);{UPSIDE_DOWN.get(placed, "")}
        #11=IFCMATERIALLAYERSETUSAGE(#9,.AXIS3.,.{sense}.,0.,$);#12=IFCRELASSOCIATESMATERIAL('12',$,$,$,(#10),#11);""",
    )


def walls(*placed):
    """Each wall is its start, the direction of its x axis, and its sense."""
    statements = []
    for index, ((x, y), (dx, dy), sense) in enumerate(placed):
        n = 1000 + 10 * index
        statements.append(
            f"""#{n}=IFCCARTESIANPOINT(({x}.,{y}.,0.));#{n + 1}=IFCDIRECTION((0.,0.,1.));
            #{n + 2}=IFCDIRECTION(({dx}.,{dy}.,0.));#{n + 3}=IFCAXIS2PLACEMENT3D(#{n},#{n + 1},#{n + 2});
            #{n + 4}=IFCLOCALPLACEMENT($,#{n + 3});#{n + 5}=IFCWALL('{n}',$,$,$,$,#{n + 4},$,$,$);
            #{n + 6}=IFCMATERIALLAYERSETUSAGE(#9,.AXIS2.,.{sense}.,0.,$);
            #{n + 7}=IFCRELASSOCIATESMATERIAL('r{n}',$,$,$,(#{n + 5}),#{n + 6});"""
        )
    return ifc(LAYERS, "".join(statements))


def outermost(importer, content):
    (stored,) = importer.accept(importer.preview("hut.ifc", content=content))["assemblies"]
    return SavedAssembly.objects.get(id=stored["id"]).design.layers[0].name


class TestIfc:
    @pytest.mark.parametrize(
        ("entity", "kind", "outside"),
        [
            *[("IFCSLAB", "ROOF", "top"), ("IFCROOF", "FLAT_ROOF", "top"), ("IFCCOVERING", "CEILING", "top")],
            *[
                ("IFCSLAB", "BASESLAB", "bottom"),
                ("IFCSLAB", "FLOOR", "bottom"),
                ("IFCCOVERING", "FLOORING", "bottom"),
            ],
        ],
    )
    def test_positive_lists_the_layers_upwards(self, importer, entity, kind, outside):
        upwards, downwards = (
            {"bottom": "Granite", "top": "Concrete"},
            {"top": "Granite", "bottom": "Concrete"},
        )
        assert outermost(importer, slab(entity, kind, "POSITIVE")) == upwards[outside]
        assert outermost(importer, slab(entity, kind, "NEGATIVE")) == downwards[outside]

    @pytest.mark.parametrize("placed", UPSIDE_DOWN)
    def test_upwards_is_along_the_slabs_own_axis(self, importer, placed):
        assert outermost(importer, slab("IFCSLAB", "ROOF", "POSITIVE", placed)) == "Granite"

    def test_a_slab_that_is_part_of_a_roof_is_a_roof(self):
        whole = b"#20=IFCROOF('20',$,$,$,$,$,$,$,$);#21=IFCRELAGGREGATES('21',$,$,$,#20,(#10));#11="
        (roof,) = read_file(
            slab("IFCSLAB", "NOTDEFINED", "POSITIVE").replace(b"#11=", whole)
        ).constructions.values()
        assert (roof.kind, roof.inside_first) == ("roof", True)

    @pytest.mark.parametrize(
        ("sense", "against_it", "first"),
        [("POSITIVE", "NEGATIVE", "Granite"), ("NEGATIVE", "POSITIVE", "Concrete")],
    )
    def test_a_walls_outside_is_away_from_the_other_walls(self, importer, sense, against_it, first):
        # Three run anticlockwise, so their y axes point indoors. The fourth is drawn the other way.
        content = walls(
            ((0, 0), (1, 0), sense),
            ((9000, 0), (0, 1), sense),
            ((9000, 6000), (-1, 0), sense),
            ((0, 0), (0, 1), against_it),
        )
        assert outermost(importer, content) == first
        preview = importer.preview("hut.ifc", content=content)
        assert "layer_order" not in codes_of(preview) | codes_of(preview["assemblies"][0])

    def test_a_lone_wall_is_left_to_the_user(self, importer):
        preview = importer.preview("hut.ifc", content=walls(((0, 0), (1, 0), "NEGATIVE")))
        assert "layer_order" in codes_of(preview)
        assert not preview["assemblies"][0]["reverse"]

    @pytest.mark.parametrize(
        ("file", "name", "inside_first"),
        [
            ("revit2011-duplex-ifc2x3-m", "Basic Wall:Exterior - Brick on Block", False),
            ("revit2011-duplex-ifc2x3-m", "Basic Roof:Live Roof over Wood Joist Flat Roof", False),
            ("revit2011-duplex-ifc2x3-m", "Floor:Finish Floor - Wood", True),
            ("revit2015-house-ifc4-mm", "Floor:Floor-Grnd-Susp_65Scr-80Ins-100Blk-75PC", True),
            ("renga-house-ifc2x3-mm", "Перекрытие 300", True),
        ],
    )
    def test_real_files_have_their_brick_and_grass_outside_and_their_flooring_inside(
        self, file, name, inside_first
    ):
        assert named(sample_model(f"ifc/{file}.ifc").constructions, name).inside_first is inside_first

    @pytest.mark.parametrize(
        ("name", "others", "is_gap"),
        [
            ("", "$", True),
            ("", ".U.", True),
            ("Cavity", ".U.", True),
            ("Zone 2", ".F.", True),
            ("Zone 2", ".U.", False),
            ("Brick", "$", False),
        ],
    )
    def test_unknown_ventilation_is_a_closed_gap_unless_the_layer_is_a_solid(self, name, others, is_gap):
        (wall,) = read_file(
            ifc_wall(("Brick", 100, others), (name, 50, ".U."), ("Brick", 100, others))
        ).constructions.values()
        assert [layer.air.ventilation for layer in wall.layers if layer.air] == (["none"] if is_gap else [])
