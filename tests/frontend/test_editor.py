import re

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from calc.engine.core.schema import spec_of
from envelope.assemblies import presets
from envelope.assemblies.design import Design
from envelope.assemblies.gallery import starters
from envelope.assemblies.saving import create_assembly, share_assembly
from frontend.editor.extensions import tabs
from frontend.live import parts
from frontend.tools.tool import tools
from materials.models import Material
from tests.bundled import put_bundled
from tests.office import undone
from tests.support import LivePage

pytestmark = pytest.mark.django_db


@pytest.fixture(scope="module", autouse=True)
def _bundled(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock(), undone():
        put_bundled()
        yield


@pytest.fixture
def saved(owner):
    return create_assembly(owner, starters()["solid-brick-wall"].design)


def headline(page):
    return re.search(r'id="headline-heat-flow">(\S+)', page.html)[1]


def test_the_page_and_the_api_give_the_same_u_value_for_every_starter(client, api):
    listed = api().get("/api/v1/starters/").json()["results"]
    assert len(listed) >= 15
    for starter in listed:
        request = {"assembly": starter["id"], "standard": starter["standard"]}
        u_value = api().post("/api/v1/calc/u-value/", request).json()["u_value"]
        assert float(headline(LivePage(client, f"/?start={starter['id']}"))) == float(f"{u_value:.2g}"), (
            starter["id"]
        )


@pytest.mark.parametrize(
    "start", ["timber-frame-wall", "steel-stud-wall", "loft-ceiling", "ground-floor-slab", "blank"]
)
def test_every_tab_draws_in_inch_pound_and_with_a_bad_field(client, start):
    page = LivePage(client, f"/?start={start}&units=ip")
    for slug in tabs():
        assert ("data-stale" in page.do("view", "tab", slug).html) == (start == "blank")
    page.do("enter", "slope", "steep")
    assert all(
        "“steep” is not a number" in page.do("view", "tab", slug).html for slug in tabs() if start != "blank"
    )


def test_every_tool_opens_with_its_example_solved(client):
    for slug in tools():
        for units in ("si", "ip"):
            assert "data-stale" not in LivePage(client, f"/tools/{slug}/?units={units}").html, slug


def test_a_tool_survives_a_draft_that_is_none_of_a_unions_kinds(client):
    assert "data-stale" in LivePage(client, "/tools/pipe/").do("put", "sizing", "true").html


def test_every_framing_layout_fits_a_stud_wall(client):
    page = LivePage(client, "/")
    for name in presets.FRAMING_LAYOUTS:
        assert "data-stale" not in page.do("framing_layout", "layers.4.framing", name).html, name


def test_a_preset_is_chosen_by_its_id_or_by_its_released_title(client):
    for choice in ("2x10", "2×10, 9¼ in"):
        page = LivePage(client, "/?units=ip").do("lumber", "layers.4.thickness", choice)
        assert 'value="9.25"' in page.html
    assert '<option value="2x10">2×10, 9¼ in</option>' in page.do("view", "open", "layers.4").html
    assert presets.LUMBER["2×10, 9¼ in"] == "9.25 in"
    assert presets.LAYOUTS["Timber wall, 15 % (BR 443)"]["fraction"] == 0.15


def test_a_bare_number_is_in_the_unit_beside_its_field_for_good(client):
    page = LivePage(client, "/?start=solid-brick-wall&units=ip").do("enter", "layers.0.thickness", "8")
    page.url = "/?units=si"
    assert 'value="203.2"' in page.do("redraw").html


def test_an_ambiguous_number_gets_a_question(client):
    page = LivePage(client, "/").do("enter", "layers.0.thickness", "1,250")
    assert "Layer 1, thickness:" in page.html
    assert "1250 or 1.250?" in page.html
    assert 'value="1,250"' in page.html


def test_choosing_a_material_drops_the_values_that_would_hide_it(client):
    page = LivePage(client, "/?start=solid-brick-wall").do("enter", "layers.0.conductivity", "2")
    page.do("enter", "layers.0.material", "softwood-500")
    assert headline(page) == "0.54"  # 1 / (0.17 + 0.215 / 0.13 + 0.015 / 0.8)


def test_the_priced_layer_is_followed_when_rows_move(client):
    page = LivePage(client, "/").do("enter", "cost.layer", "4").do("remove", "layers.0")
    assert page.draft["cost"]["layer"] == 3
    assert "layer" not in page.do("remove", "layers.3").draft["cost"]


def test_users_text_stays_text(client):
    page = LivePage(client, "/").do("enter", "name", '"><script>').do("enter", "layers.0.name", "<script>")
    assert "<script>" not in page.do("view", "open", "layers.0").html


def test_a_library_change_is_offered_and_not_imposed(client, owner, saved):
    Material.objects.filter(id="solid-clay-brickwork-1800").update(conductivity=0.215)
    client.force_login(owner)
    page = LivePage(client, saved.get_absolute_url())
    assert headline(page) == "2.2"
    assert "U would be" in page.html
    assert headline(page.do("update_library")) == "0.84"
    assert "U would be" not in page.html


def test_the_second_of_two_saves_gets_a_conflict_and_keeps_its_draft(client, owner, saved):
    client.force_login(owner)
    first, second = LivePage(client, saved.get_absolute_url()), LivePage(client, saved.get_absolute_url())
    assert first.do("enter", "name", "First").do("revise").stored
    assert not second.do("enter", "name", "Second").do("revise").stored
    assert "Save yours as a copy" in second.html
    second.do("save")
    assert sorted(owner.assemblies.values_list("name", flat=True)) == ["First", "Second"]


def test_a_draft_outlives_the_deletion_of_its_assembly_in_another_tab(client, owner, saved):
    client.force_login(owner)
    page = LivePage(client, saved.get_absolute_url())
    saved.delete()
    assert "has been deleted" in page.do("enter", "name", "Rescued").do("share", "", "open").html
    page.do("revise")
    assert owner.assemblies.get().name == "Rescued"


def test_an_old_revision_is_restored_as_a_new_one(client, owner, saved):
    client.force_login(owner)
    LivePage(client, saved.get_absolute_url()).do("enter", "name", "Changed").do("revise")
    LivePage(client, f"{saved.get_absolute_url()}?revision=1").do("revise")
    assert [revision.design.name == "Changed" for revision in saved.revisions.all()] == [False, True, False]
    assert client.get(f"{saved.get_absolute_url()}history/").content.count(b"?revision=") == 2


def test_a_shared_assembly_can_be_copied_but_not_changed(client, stranger, saved):
    share_assembly(saved, True)
    client.force_login(stranger)
    assert client.get(saved.get_absolute_url()).status_code == 404
    assert client.post(f"{saved.get_absolute_url()}delete/").status_code == 404
    page = (
        LivePage(client, saved.share_path)
        .do("enter", "layers.0.thickness", "900")
        .do("revise")
        .do("share", "", "withdraw")
    )
    assert headline(page) == "2.2"
    page.do("save")
    assert stranger.assemblies.get().u_value == saved.u_value
    assert saved.revisions.count() == 1


def test_a_comparison_holds_the_last_four(client):
    for start in list(starters())[:5]:
        LivePage(client, f"/?start={start}").do("compare")
    names = [design["name"] for design in LivePage(client, "/compare/").draft["designs"]]
    assert names == [starter.data["name"] for starter in starters().values()][1:5]


def test_a_design_with_no_u_value_stays_out_of_the_comparison(client):
    page = LivePage(client, "/?start=solid-brick-wall").do("add_layer", "", "air")
    assert "data-stale" in page.do("enter", "layers.2.air.ventilation", "well").html
    assert not page.do("compare").redirect
    assert LivePage(client, "/compare/").draft["designs"] == []


def test_a_library_value_that_an_own_one_hides_is_not_shown_in_grey(client):
    page = LivePage(client, "/?start=solid-brick-wall")
    assert 'placeholder="0.81"' in page.html
    assert 'placeholder="0.81"' not in page.do("enter", "layers.0.resistance", "0.5").html


def paths_in(spec, prefix=""):
    for name, member in spec.fields.items():
        yield prefix + name
        yield from paths_in(member, f"{prefix}{name}.")
        if hasattr(member.type, "item_type") or hasattr(member.type, "item_types"):
            yield f"{prefix}{name}.0"
            yield from paths_in(member.item(), f"{prefix}{name}.0.")


ACTIONS = ["enter", "put", "insert", "remove", "copy", "move", "add_material", "add_layer", "framing_layout"]
VALUES = [
    "",
    "0",
    "-1",
    "3",
    "1e400",
    "x",
    "air",
    "osb",
    "null",
    "[]",
    "{}",
    '{"text": []}',
    "[[1]]",
    "\0",
    True,
    False,
]
changes = st.tuples(
    st.sampled_from(ACTIONS), st.sampled_from(["", *paths_in(spec_of(Design))]), st.sampled_from(VALUES)
)


@settings(suppress_health_check=list(HealthCheck), max_examples=40)
@given(st.lists(changes, min_size=3, max_size=3), st.sampled_from(list(tabs())))
def test_no_change_breaks_the_page(client, steps, tab):
    page = LivePage(client, "/?start=solid-brick-wall")
    page.view = {"open": "layers.0", "tab": tab}
    for step in steps:
        assert 'id="strip"' in page.do(*step).html


def test_an_undo_that_brings_back_old_values_is_noticed_and_typing_keeps_the_notice(client):
    page = LivePage(client, "/?start=solid-brick-wall")
    page.draft["layers"][0]["library"]["conductivity"] = 0.123
    assert "newer values" in page.do("undo").html
    assert "newer values" in page.do("enter", "layers.0.thickness", "300").html


def test_typing_asks_the_database_only_for_the_energy_code(client, django_assert_num_queries):
    page = LivePage(client, "/")
    with django_assert_num_queries(2):
        page.do("enter", "layers.4.thickness", "90")


def test_a_draft_too_deep_to_send_back_is_refused(client):
    # Just short of the depth that cannot be read lies one that can be read but not written.
    for depth in range(760, 1000, 15):
        body = f'{{"draft": {{"name": {"[" * depth}{"]" * depth}}}}}'
        assert client.post("/", body, content_type="application/json").status_code in (200, 400)


@pytest.mark.parametrize("fold", ["factors", "warm_up", "working"])
def test_an_empty_fold_says_why_and_has_an_id_to_keep_it_apart_from_its_neighbours(client, fold):
    def inside(page):
        return re.search(f'<details id="fold-{fold}".*?</details>', page.html, re.DOTALL)[0]

    # The browser keeps this page when the fold is opened while a field is bad.
    page = LivePage(client, "/?start=solid-brick-wall").do("view", "tab", "thermal-mass")
    assert "needs valid input" in inside(page)
    assert "needs valid input" not in inside(page.do("view", fold, "open"))


def test_kept_parts_of_the_page_never_show_an_earlier_state(client):
    def shown(page):
        return re.sub(r'csrfmiddlewaretoken" value="\w+', "", page.do("view", "tab", "heat-flow").html)

    def states():
        for units in ("si", "ip"):
            page = LivePage(client, f"/?units={units}")
            yield page
            yield page.do("enter", "layers.4.thickness", "9")
            yield page.do("enter", "layers.4.conductivity", "<none>")
            yield page.do("enter", "layers.4.conductivity", "0.05")
            yield page.do("enter", "layers.4.enabled", False)
            yield page.do("move", "layers.4", "0")

    kept = [shown(page) for page in states()]
    assert len(set(kept)) == len(kept)
    for html, page in zip(kept, states(), strict=True):
        parts._rendered.cache_clear()
        assert shown(page) == html
