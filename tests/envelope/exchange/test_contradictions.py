"""Models that contradict themselves. Heat losses are worked by hand, with ISO 6946's films."""

import pytest

from envelope.projects.models import Project
from tests.envelope.exchange.files import codes_of, project_of
from tests.envelope.exchange.made_up import PANEL, flat, gbxml, upright
from tests.support import LivePage

FLOOR_LOSS, ROOF_LOSS = 100 / (0.04 + 0.5 + 0.17), 100 / (0.04 + 0.5 + 0.10)  # W/K
FLOOR, ROOF = ("ExposedFloor", "a", flat(0, up=False)), ("Roof", "a", flat(3))
TWO_STOREYS = (FLOOR, ("ExposedFloor", "ab", flat(3)), ("Roof", "b", flat(6)))


def preview_of(importer, *surfaces, **more):
    return importer.preview("house.xml", content=gbxml(*surfaces, **more))


def fabric_loss(importer, preview, **choices):
    id = project_of(importer, preview, **choices).id
    results = importer.client.get(f"/api/v1/projects/{id}/results/").json()
    return sum(surface["heat_loss_coefficient"] for surface in results["surfaces"])


def kinds(preview):
    return sorted((e["kind"], e["beyond"], e["slope"]) for e in preview["project"]["elements"])


def test_an_exposed_floor_between_heated_rooms_loses_nothing_unless_the_user_says_so(importer):
    preview = preview_of(importer, *TWO_STOREYS)
    (row,) = preview["contradictions"]
    assert (row["code"], row["as_labelled"], row["surfaces"], row["area"]) == (
        "outer_between_spaces",
        False,
        ["s1"],
        100,
    )
    assert "surfaces_to_confirm" in codes_of(preview)
    assert fabric_loss(importer, preview) == pytest.approx(FLOOR_LOSS + ROOF_LOSS)
    assert fabric_loss(importer, preview, as_labelled=[0]) == pytest.approx(2 * FLOOR_LOSS + ROOF_LOSS)
    assert all("a space on each side" in project.building.details.notes for project in Project.objects.all())


@pytest.mark.parametrize(
    ("label", "corners"), [("ExteriorWall", upright(10)), ("UndergroundWall", upright(10)), ("Roof", flat(3))]
)
def test_any_outer_surface_towards_an_unheated_space_is_a_partition(importer, label, corners):
    preview = preview_of(importer, FLOOR, (label, "ab", corners), ("Roof", "b", flat(6)), unheated="b")
    assert sorted(beyond for _, beyond, _ in kinds(preview)) == ["b", "outdoor"]


@pytest.mark.parametrize("spaces", ["aa", "ab"])
def test_a_slab_that_names_one_room_twice_or_runs_under_two_stays_on_the_ground(importer, spaces):
    preview = preview_of(
        importer, ("SlabOnGrade", spaces, flat(0, up=False)), ROOF, ("Roof", "b", flat(3, x=10))
    )
    assert preview["contradictions"] == []
    assert ("floor", "Slab", 180) in kinds(preview)


def test_a_flat_wall_on_top_is_the_roof(importer):
    preview = preview_of(importer, FLOOR, ("ExteriorWall", "a", flat(3)))
    assert [row["code"] for row in preview["contradictions"]] == ["flat_wall"]
    assert fabric_loss(importer, preview) == pytest.approx(FLOOR_LOSS + ROOF_LOSS)
    assert ("wall", "outdoor", 0) in kinds(importer.revise(preview, as_labelled=[0]))


@pytest.mark.parametrize(
    ("surfaces", "code", "taken"),
    [
        ([FLOOR, ("ExteriorWall", "a", flat(3, up=False))], "flat_wall", ("roof", "outdoor", 0)),
        ([("ExteriorWall", "a", flat(0)), ROOF], "flat_wall", ("floor", "outdoor", 180)),
        ([("UndergroundWall", "a", flat(0, up=False)), ROOF], "flat_wall", ("floor", "Slab", 180)),
        ([FLOOR, ("Roof", "a", upright())], "upright_roof", ("wall", "outdoor", 90)),
        ([ROOF, ("RaisedFloor", "a", upright())], "upright_floor", ("wall", "outdoor", 90)),
        ([FLOOR, ("RaisedFloor", "a", flat(3))], "floor_on_top", ("roof", "outdoor", 0)),
        ([ROOF, ("Roof", "a", flat(0, up=False))], "roof_underneath", ("floor", "outdoor", 180)),
    ],
)
def test_where_a_surface_lies_goes_before_its_label(importer, surfaces, code, taken):
    preview = preview_of(importer, *surfaces)
    assert [row["code"] for row in preview["contradictions"]] == [code]
    assert taken in kinds(preview)
    assert preview["assemblies"][0]["kind"] in {kind for kind, _, _ in kinds(preview)}


def test_a_floor_or_roof_whose_corners_run_the_wrong_way_is_turned_over(importer):
    preview = preview_of(importer, ("ExposedFloor", "a", flat(0)), ("Roof", "a", flat(3, up=False)))
    assert preview["contradictions"] == []
    assert kinds(preview) == [("floor", "outdoor", 180), ("roof", "outdoor", 0)]
    assert (preview["project"]["floor_area"], preview["project"]["volume"]) == (100, 300)


def test_a_floor_that_faces_up_at_half_height_keeps_its_label(importer):
    preview = preview_of(importer, FLOOR, ROOF, ("RaisedFloor", "a", flat(1, x=10)))
    assert [row["as_labelled"] for row in preview["contradictions"]] == [True]
    assert preview["project"]["floor_area"] == 200
    assert importer.revise(preview, as_labelled=[])["project"]["floor_area"] == 100


def test_a_mansard_and_a_leaning_wall_are_what_they_say(importer):
    steep = [(0, 0, 0), (0, 10, 0), (-1, 10, 3), (-1, 0, 3)]  # 72°
    assert (
        preview_of(importer, FLOOR, ("Roof", "a", steep), ("ExteriorWall", "a", steep))["contradictions"]
        == []
    )


def test_a_partition_with_nothing_beyond_it_can_be_put_outdoors(importer):
    preview = preview_of(importer, FLOOR, ROOF, ("InteriorWall", "a", upright()))
    assert len(kinds(preview)) == 2
    assert ("wall", "outdoor", 90) in kinds(importer.revise(preview, as_labelled=[]))


def test_energyplus_surfaces_are_judged_alike(importer):
    preview = importer.preview("cabin.idf", ("Front, Wall, Wall,", "Front, Roof, Wall,"))
    assert [row["code"] for row in preview["contradictions"]] == ["upright_roof"]
    assert kinds(preview) == kinds(importer.preview("cabin.idf"))


def test_a_stated_u_far_from_the_layers_is_warned_of_and_can_be_chosen(importer):
    preview = preview_of(importer, FLOOR, ROOF, stated_u=0.5)
    assert "stated_u_differs" in codes_of(preview["project"])
    assert fabric_loss(importer, preview) == pytest.approx(FLOOR_LOSS + ROOF_LOSS)
    assert "not the U-value that the file states" in Project.objects.get().building.details.notes
    assert fabric_loss(importer, preview, stated_u=[0]) == pytest.approx(100)
    assert "stated_u_differs" not in codes_of(importer.revise(preview, stated_u=[0])["project"])


def test_a_stated_u_serves_an_unheated_space_and_stands_in_for_unknown_layers(importer):
    surfaces = FLOOR, ("Ceiling", "ab", flat(3)), ("Roof", "b", flat(4), "Top")
    preview = preview_of(
        importer, *surfaces, constructions=PANEL | {"Top": [("X", 0.1, 0)]}, unheated="b", stated_u=2
    )
    assert importer.answer(preview).status_code == 400
    (loft,) = project_of(importer, preview, stated_u=[1]).building.spaces
    assert [(surface.area, surface.u_value) for surface in loft.surfaces] == [(100, 2)]


@pytest.mark.parametrize(
    ("stated_u", "choices"),
    [(None, {"stated_u": [0]}), (900, {"stated_u": [0]}), (1, {"stated_u": [1]}), (1, {"as_labelled": [0]})],
)
def test_a_choice_that_the_model_does_not_offer_is_refused(importer, stated_u, choices):
    reply = importer.answer(preview_of(importer, FLOOR, ROOF, stated_u=stated_u), **choices)
    assert (reply.status_code, [error["field"] for error in reply.json()["errors"]]) == (400, list(choices))


def test_a_stated_u_against_the_ground_warns_of_counting_the_soil_twice(importer):
    preview = preview_of(importer, ("SlabOnGrade", "a", flat(0, up=False)), stated_u=0.5)
    assert "soil_added" in codes_of(importer.revise(preview, stated_u=[0])["project"])


def test_an_outer_wall_of_one_thin_layer_has_probably_lost_the_others(importer):
    preview = preview_of(importer, FLOOR, ROOF, constructions={"Panel": [("Screed", 0.022, 1.0)]})
    assert "layers_missing" in codes_of(preview["assemblies"][0]) & codes_of(preview["project"])


def test_a_door_is_marked_as_one_and_takes_its_stated_u(importer):
    layered = ("</U-value></Construction>", '</U-value><LayerId layerIdRef="joists"/></Construction>')
    preview = importer.preview("studio.xml", layered)
    assert [assembly["name"] for assembly in preview["assemblies"] if assembly["is_door"]] == ["Door"]
    door = project_of(importer, preview).building.opening_types[1]
    assert door.rating.u_value == pytest.approx(2.839, rel=1e-3)


def test_unheated_spaces_that_count_as_one_keep_all_their_names(importer):
    cold = ("Ceiling", "ab", flat(3)), ("InteriorWall", "bc", upright(10)), ("Roof", "c", flat(6))
    assert ("ceiling", "b + c", 0) in kinds(preview_of(importer, FLOOR, *cold, unheated="bc"))


def test_a_heated_garage_is_pointed_out(importer):
    preview = importer.preview("studio.xml", ("<Name>Studio", "<Name>14 Garage"))
    assert "space_seems_unheated" in codes_of(preview["project"])


def test_the_page_offers_both_choices(importer, client, owner):
    client.force_login(owner)
    page = LivePage(client, "/import/").do(
        "load", "", preview_of(importer, *TWO_STOREYS, stated_u=0.5)["token"]
    )
    assert "Surfaces to confirm" in page.html
    assert "Use the stated U" in page.html
    page.do("as_labelled", "0", "yes").do("stated_u", "0", True).do("accept")
    assert [(e.kind, e.area, e.u_value) for e in Project.objects.get().building.elements] == [
        ("floor", 200, 0.5),
        ("roof", 100, 0.5),
    ]
