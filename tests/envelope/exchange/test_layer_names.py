"""Suggestions for layers that have only a name. The names and their families are model-labelled."""

import pytest

from envelope.exchange.layer_names import UNCLEAR, speaks_of_framing, speaks_of_ventilation, usual_meaning
from tests.envelope.exchange.files import by_name, codes_of
from tests.envelope.exchange.made_up import ifc_wall

# A part of the material's id, the layer's thickness in mm, and names parted by " | ".
FAMILIES = [
    (
        "plasterboard",
        13,
        "GYP. BD | GypBd 5/8 in | 5/8 in gyp board | GWB Type X | Gypsum Wall Board | Drywall",
    ),
    (
        "plasterboard",
        13,
        "Finishes - Interior - Gypsum Wall Board | Gypsum Sheathing | Gipskartonplatte | BA13",
    ),
    (
        "plasterboard",
        13,
        "Plaque de plâtre | Placa de yeso laminado | Cartongesso | ГКЛ | Gypsum board on studs",
    ),
    (
        "gypsum-plaster-",
        15,
        "Plaster - Gypsum | EP_Plaster_(medium_density) | Gipsputz | Intonaco | اندود گچ",
    ),
    ("render", 20, "Stuco | Render, Beige, Smooth | Außenputz | Aussenputz | Cement plaster | Dämmputz"),
    ("mineral-wool", 100, "Fiberglass Batt | Insulation - Fiber Soft | Insulation - Mineral Hard | Rockwool"),
    (
        "mineral-wool",
        100,
        "Steinwolle | Wärmedämmung | Waermedaemmung | Laine de verre | Lana de roca | 岩棉板",
    ),
    ("mineral-wool", 100, "Минеральная вата | پشم سنگ | Cavity insulation | INSUL. | GLASS-FIBRE QUILT"),
    ("mineral-wool", 140, "Batt insulation with vapor barrier | 2x6 wood studs with batt insulation"),
    ("mineral-wool", 50, "Insulation / Thermal Barriers - Semi-rigid insulation | Acoustic mineral wool"),
    (
        "eps",
        80,
        "Insulation / Thermal Barriers - Rigid insulation | Insulation - Plastic Hard | EPS100 | PSE",
    ),
    ("eps", 80, "EIFS, Exterior Insulation | Poliestireno expandido | Polystyrène expansé | Пенополистирол"),
    ("xps", 80, "XPS300 | Expanded Polystyrene - Extruded | Polystyrène extrudé | Poliestireno extruido"),
    ("pur-pir", 80, "Foil-faced PIR | Polyiso | Polyuréthane | PUR-Hartschaum | Poliuretano"),
    ("wood-fibre", 100, "Wood fibre insulation | Holzfaserdämmung | Laine de bois | Fibra de madera"),
    ("cellulose", 200, "Blown cellulose insulation | Zellulosedämmung | Ouate de cellulose"),
    ("sheep", 100, "Sheep's wool insulation | Laine de mouton | Schafwolle"),
    ("cellular-glass", 100, "Foam glass insulation | Schaumglas | Foamglas T4"),
    ("wood-wool", 35, "Holzwolle-Leichtbauplatte | Wood wool board"),
    (
        "polyethylene",
        0,
        "Vapor Retarder | Membrane - Vapor Barrier | Damp-proofing | DPM | Dampfbremse | VCL",
    ),
    (
        "breather",
        0,
        "Air Barrier - Air Infiltration Barrier | Vapour permeable membrane | Tyvek | Pare-pluie",
    ),
    ("bitumen", 8, "Roofing Felt | Membrane - Waterproof | Bitumenbahn | Built-up Roofing | Étanchéité"),
    ("concrete-dense", 200, "Concrete, Cast In Situ | CONC. | Béton | Air-entrained concrete | Hormigón"),
    ("concrete-dense", 200, "Concrete, plastered | Concrete on metal deck | Waterproof concrete | Бетон"),
    ("reinforced-concrete", 200, "Reinforced Concrete - Prefab | Stahlbeton 65690 | Beton arme | بتن مسلح"),
    (
        "dense-concrete-block",
        200,
        "Masonry - Concrete Block | CMU 8in | Parpaing | Concrete Masonry, Floor Block",
    ),
    ("aerated", 200, "AAC | Porenbeton | Béton cellulaire | Газобетон | Concrete Masonry Units _Low Density"),
    ("lightweight-concrete", 200, "Leichtbeton 102890359 | Light weight concrete | LW conc"),
    ("screed", 60, "Concrete, Sand/Cement Screed | Zementestrich | Chape | Sand and cement"),
    (
        "clay-brickwork",
        100,
        "Brick, Common | Masonry - Brick | Vollziegel | Ladrillo | آجر | Brick (cavity wall)",
    ),
    ("calcium-silicate", 175, "Kalksandstein | KS-Mauerwerk | Sand-lime brick"),
    ("sandstone", 100, "Sandstone | Sandstein"),
    ("sand-and-gravel", 100, "Sand | Site - Hardcore | Gravel | Kies | Sable | Sand blinding"),
    ("porcelain", 10, "Tile | Ceramic Tile | Tile - Floor | Fliesen | Carrelage"),
    ("roof-tile", 30, "Tile - Roof | Roofing - Tile | CONCRETE TILES | Dachziegel | Tuiles"),
    ("carpet", 8, "Carpet tile | Teppich | Moquette"),
    ("vinyl", 3, "Vinyl Composition Tile | VCT"),
    ("acoustic-tile", 19, "Acoustic Ceiling Tile 24 x 24 | Ceiling Tile 600 x 600"),
    ("plywood", 18, "Wood - Sheathing - plywood | PLYWD | Contreplaqué | Sperrholz"),
    ("cross-laminated", 120, "CLT 5-ply | Brettsperrholz"),
    ("softwood", 22, "Softwood, Lumber | Timber - Structural | Holz | Bardage bois | Madera"),
    ("aluminium", 3, "Extruded aluminium | Aluminum"),
    ("steel", 1, "Metal Deck | Metal - Steel - 345 MPa | Trapezblech"),
    (
        "air",
        50,
        "Air | Misc. Air Layers - Air Space | Cavity-AIR-0.065 | Luftschicht | Lame d'air | Cámara de aire",
    ),
    ("framing", 92, "Metal - Stud Layer | Metal Furring | Wood - Dimensional Lumber | Air Space - Frame"),
    ("framing", 200, "Structure, Timber Joist/Rafter Layer | Holzständer | Konterlattung | Ossature bois"),
    ("framing", 100, "Metal studs with gypsum board | Structure - Steel Bar Joist Layer | MTL STUD"),
]
STRANGERS = (
    "Default Wall | Solid 397409098 | Site - Grass | No insulation | Uninsulated | Insulated concrete form | "
    "Insulated metal panel | Masonry - Glass Block | Rigid PVC | Plastic | Sandwich panel | Foam concrete | "
    "Precast concrete joists | Insulation - Thermal Break | Air barrier | Vapour barrier | Cavity tray | "
    "Glass fibre reinforced concrete | Hempcrete | Wood-effect laminate | Stair | Bentonite | Isolierglas | "
    "Concrete w/ EPS core | Block with insulation fill | PIR-backed plasterboard | Doublage placo + PSE | "
    "Cotton batt | Straw insulation | Mineraldämmplatte | Air conditioning duct"
)


@pytest.mark.parametrize(("family", "millimetres", "names"), FAMILIES)
def test_a_suggestion_is_of_the_right_family(family, millimetres, names):
    found = {name: usual_meaning(name, millimetres / 1000) for name in names.split(" | ")}
    assert {name: id for name, id in found.items() if family not in (id or "")} == {}


def test_a_name_that_only_sounds_like_a_material_gets_none():
    found = {name: usual_meaning(name, 0.1) for name in STRANGERS.split(" | ")}
    assert {name: id for name, id in found.items() if id not in (None, UNCLEAR)} == {}


def test_an_unexplained_word_leaves_a_name_without_a_suggestion():
    names = (
        "Brick tie | Brick red paint | Concrete sealer | Hemp concrete | Gravel stop | Steel wool | EPS adhesive | "
        "Polyurethane coating | Phenolic resin panel | Insulation fixings | Wood stain | Betonfarbe | Holzbeton | "
        "Putzträger | Laminate on screed | Zorbex on battens | 混凝土涂料"
    )
    assert [name for name in names.split(" | ") if usual_meaning(name, 0.01)] == []


def test_a_membrane_of_an_unknown_make_is_asked_about_and_not_switched_off(importer):
    content = ifc_wall(("Brick", 100), ("Vapour barrier paint", 0))
    assert (
        by_name(importer.preview("hut.ifc", content=content)["matches"])["Vapour barrier paint"]["use"]
        is None
    )


@pytest.mark.parametrize(
    "name",
    [
        *("Insulation between rafters", "Minwool batt R13 w/ 2x4 frame", "Timber Insulated Truss", "70MStd"),
        *(
            "Zwischensparrendämmung",
            "Laine entre solives",
            "Утеплитель в каркасе",
            "Z-girts and mineral wool",
        ),
    ],
)
def test_framing_is_heard_beside_any_material(name):
    assert speaks_of_framing(name)


@pytest.mark.parametrize("name", ["Studio floor", "Batt", "Unframed board", "Ceiling Tile 24 x 48"])
def test_other_names_are_not_framing(name):
    assert not speaks_of_framing(name)


def test_a_gap_is_ventilated_only_if_its_name_says_so():
    vented = ["Ventilated cavity", "Hinterlüftung", "Lame d'air ventilée", "Cámara ventilada"]
    closed = [
        "Unventilated cavity",
        "Non-ventilated air",
        "Lame d'air non ventilée",
        "Unbelüftete Luft",
        "Air",
    ]
    assert [name for name in [*vented, *closed] if speaks_of_ventilation(name)] == vented


def test_studs_with_batts_are_insulation_that_lacks_its_framing(importer):
    studs = "2x6 wood studs with batt insulation"
    content = ifc_wall(("Plywood", 12), (studs, 140), ("Gypsum board", 13))
    preview = importer.preview("hut.ifc", content=content)
    assert by_name(preview["matches"])[studs]["material"] == "mineral-wool-declared-0-040"
    assert codes_of(preview["assemblies"][0]) == {"framing_missing"}
    solid = importer.revise(preview, matches=[{"name": studs, "material": "softwood-500"}])
    assert "framing_missing" in codes_of(solid["assemblies"][0])


def test_short_and_abbreviated_names_are_accepted_as_suggested(importer):
    content = ifc_wall(("Sand", 20), ("Hardcore", 150), ("Tile", 10), ("GYP. BD", 16))
    preview = importer.preview("hut.ifc", content=content)
    assert preview["assemblies"][0]["resistance"] == pytest.approx(0.17 / 2 + 0.01 / 1.3 + 0.016 / 0.21)
    assert len(importer.accept(preview)["assemblies"]) == 1


@pytest.mark.parametrize("name", ["Glass", "Wool", "Board", "Cellular", "Mineral"])
def test_one_word_of_a_library_name_is_no_match(importer, name):
    (match,) = importer.preview("hut.ifc", content=ifc_wall((name, 100)))["matches"]
    assert match["use"] is None


def test_a_gap_named_as_ventilated_shuts_out_the_cladding(importer):
    content = ifc_wall(("Brick", 100), ("Ventilated cavity", 50), ("Mineral wool", 82))
    (wall,) = importer.preview("hut.ifc", content=content)["assemblies"]
    assert wall["u_value"] == pytest.approx(1 / (0.13 + 0.082 / 0.041 + 0.13))


def test_a_set_that_nothing_uses_and_nothing_matches_starts_unticked(importer):
    spare = """#90=IFCMATERIAL('Unknown',$,$);#91=IFCMATERIALLAYER(#90,50.,$,$,$,$,$);
        #92=IFCMATERIALLAYERSET((#91),'Spare',$);"""
    preview = importer.preview(
        "hut.ifc", content=ifc_wall(("Mineral wool", 80), ("Concrete block", 100), more=spare)
    )
    assert [assembly["selected"] for assembly in preview["assemblies"]] == [True, False]
    assert list(by_name(importer.accept(preview)["assemblies"])) == ["Build-up"]
    matched = importer.accept(preview, matches=[{"name": "Unknown", "material": "osb"}])
    assert list(by_name(matched["assemblies"])) == ["Build-up", "Spare"]
