import pytest
from django.contrib.auth.models import AnonymousUser

from materials import curation
from materials.entry import MaterialEntry
from materials.library import library_values, with_ids
from materials.models import Material
from materials.search import Found, matching, search
from materials.search_index import SearchIndex, own_index, published_index

MEANT = {
    "rockwool": "mineral-wool-declared-0-035",
    "Rock Wool": "mineral-wool-declared-0-035",
    "drywall": "gypsum-plasterboard-700",
    "plasterboard": "gypsum-board-1-2-in",
    "plasterbaord": "gypsum-plasterboard-700",
    "fiberglass batt": "mineral-fibre-batt-r-13",
    "r19": "mineral-fibre-batt-r-19",
    "batt R-19": "mineral-fibre-batt-r-19",
    "gypsum ½": "gypsum-board-1-2-in",
    "wool 0,035": "mineral-wool-declared-0-035",
    "aluminum": "aluminium-alloy",
    "vapor barrier": "polyethylene-sheet-0-15-mm",
    "polyiso": "pur-pir-board-declared-0-024",
    "styrofoam": "xps-declared-0-035",
    "conc": "concrete-2200",
}


def store(user, name, state="private"):
    material = curation.new_material(MaterialEntry(name=name, source="Test", conductivity=0.04), user, state)
    curation.add([material], user, "test")
    return material


def test_people_find_what_they_mean(library):
    assert {text for text, id in MEANT.items() if id not in [m.id for m in search(None, text)]} == set()


def test_everyday_materials_come_first_unless_a_name_is_typed_in_full(library):
    for text in ("cork", "wool", "brick", "glass"):
        ranks = [material.rank for material in search(None, text, 100)]
        assert (ranks[0], ranks) == (0, sorted(ranks))
    assert {material.category for material in search(None, "insulation", 5)} == {"insulation"}
    assert search(None, "common brick")[0].id == "common-brick"


def test_the_picker_offers_only_what_makes_a_layer(library):
    assert search(None, "lampblack") == []
    assert len(Found([published_index()], "lampblack")) == 2
    assert {material.use for material in search(None, "")} == {"everyday"}
    assert len(search(None, "", 99)) == 17


@pytest.mark.parametrize("text", ["%", "_", "\\", "zzzzzz", "' or 1=1"])
def test_nonsense_finds_nothing(db, owner, text):
    store(owner, "Wool")
    assert search(owner, text) == []


def test_any_script_is_found_whatever_its_case_and_accents(owner):
    for name, text in (
        ("Béton allégé", "BETON"),
        ("پشم سنگ", "سنگ"),
        ("Минвата", "минв"),
        ("挤塑聚苯板", "聚苯"),
    ):
        assert [store(owner, name)] == search(owner, text)


def test_pages_of_a_long_result_hold_each_material_once(library):
    found = Found([published_index()], "1950")
    ids = [material.id for start in range(0, len(found), 70) for material in found[start : start + 70]]
    assert sorted(ids) == sorted(Material.objects.filter(name__contains="1950").values_list("id", flat=True))


def test_who_sees_and_who_is_offered_each_state(owner, stranger, curator):
    states = ("private", "proposed", "draft", "published", "retired")
    ids = {store(owner, f"Wool {state}", state).id: state for state in states}
    for user, usable, offered in (
        (AnonymousUser(), "published retired", "published"),
        (stranger, "published retired", "published"),
        (owner, "private proposed published retired", "private proposed published"),
        (curator, "proposed draft published retired", "published"),
    ):
        assert {ids[id] for id in library_values(user, ids)} == set(usable.split())
        assert {material.state for material in search(user, "wool")} == set(offered.split())


def test_values_are_found_among_any_number_of_ids(library):
    values = library_values(None, [*map(str, range(40_000)), "\0", "osb"])
    assert [(v.id, v.conductivity) for v in values.values()] == [("osb", 0.13)]


@pytest.mark.parametrize(
    ("text", "meant"),
    [("celotex", "PIR"), ("tyvek", "Breather"), ("2x4", "Softwood"), ("stud", "Softwood 500")],
)
def test_a_word_from_the_site_finds_todays_product_first(library, text, meant):
    assert meant in search(None, text)[0].name


def test_rockwool_offers_mineral_wool_before_the_rated_batts(library):
    kinds = [material.name.partition(",")[0] for material in search(None, "rockwool")]
    assert "Mineral wool" not in kinds[kinds.index("Mineral fibre batt") :]


def test_a_long_result_is_counted_and_a_rare_spelling_found_at_its_end(owner):
    entries = [MaterialEntry(name=f"Rockwool {n // 7}", source="Test", conductivity=0.04) for n in range(400)]
    curation.add([curation.new_material(entry, owner) for entry in entries], owner, "test")
    store(owner, "Rockwool slab", "published")
    mine = Material.objects.filter(source="Test")
    assert [len(Found([SearchIndex(mine)], text)) for text in ("rockwool", "rokwool")] == [401, 401]
    brand = store(owner, "Zeta Rokwool")
    assert Found([SearchIndex(mine)], "rokwool")[:20] == list(matching(mine, "rokwool")) == [brand]


def test_a_search_follows_every_kind_of_change(owner, curator):
    def names():
        return [material.name for material in search(owner, "wool")]

    assert names() == []
    first, second = store(owner, "Wool A"), store(owner, "Wool B")
    shared = store(curator, "Wool C", "published")
    assert names() == ["Wool A", "Wool B", "Wool C"]
    curation.delete(first, owner, "test")
    assert len(Found([own_index(owner)], "")) == 1
    curation.edit(shared, MaterialEntry(name="Cork", source="Test", conductivity=0.04), curator, "test")
    assert names() == ["Wool B"]
    curation.move([second], "published", curator, "test")
    assert names() == [material.name for material in search(None, "wool")] == ["Wool B"]
    curation.move([second], "retired", curator, "test")
    assert names() == []


@pytest.mark.parametrize(
    ("query", "states"),
    [
        ("", ["private", "proposed", "published"]),
        ("mine=true", ["private", "proposed"]),
        ("mine=false", ["published"]),
        ("state=published", ["published"]),
        ("state=published&mine=true", []),
        ("state=retired", ["retired"]),
        ("state=draft", []),
        ("category=other&basis=declared&use=occasional", ["private", "proposed", "published"]),
        ("category=metal", []),
        ("state=private&category=metal", []),
    ],
)
def test_the_filters_of_a_search(api, owner, stranger, query, states):
    for state in ("private", "proposed", "draft", "published", "retired"):
        store(owner, f"Wool {state}", state)
    store(stranger, "Wool of another")
    found = api(owner).get(f"/api/v1/materials/?search=wool&{query}").json()
    assert ([material["state"] for material in found["results"]], found["count"]) == (states, len(states))


def test_the_admin_is_given_more_matches_than_a_statement_has_parameters(library):
    ids = [*map(str, range(300_000)), "osb"]
    assert [material.id for material in with_ids(Material.objects.all(), ids)] == ["osb"]
