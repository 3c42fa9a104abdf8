"""A private climate's id can be seen in a shared design. Knowing it must give nobody the climate."""

import json

import pytest

from calc.engine.building.document import Building
from calc.engine.core.reading import read
from envelope.assemblies.design import Design
from envelope.assemblies.saving import create_assembly, share_assembly
from envelope.climates.models import StoredClimate
from envelope.projects.saving import create_project, share_project
from tests.bundled import put_bundled
from tests.envelope.projects.support import LONDON, building_data
from tests.epw import epw_text
from tests.office import upload
from tests.support import LivePage

pytestmark = pytest.mark.usefixtures("library")
BRICK = {"thickness": 0.2, "conductivity": 0.8, "density": 1800, "specific_heat": 900}


def wall(owner, climate, name="Wall"):
    return create_assembly(owner, read(Design, {"name": name, "climate": climate, "layers": [BRICK]}))


@pytest.fixture
def private(owner):
    return StoredClimate.objects.upload(owner, upload("site.epw", epw_text()), "Secret site")


@pytest.fixture
def shared(owner, private):
    saved = wall(owner, private.id)
    share_assembly(saved, True)
    return saved


def test_the_editor_saves_no_climate_of_someone_else(client, stranger, private):
    client.force_login(stranger)
    own = wall(stranger, LONDON)
    for address, save in (("/", "save"), (own.get_absolute_url(), "revise")):
        page = LivePage(client, address)
        page.draft["climate"] = private.id
        assert not page.do(save).stored
        assert "no climate" in page.html
    assert [saved.design.climate for saved in stranger.assemblies.all()] == [LONDON]


def test_a_copy_from_a_link_gets_the_monthly_figures_as_its_own(client, api, stranger, private, shared):
    client.force_login(stranger)
    for _ in range(2):
        LivePage(client, shared.share_path).do("save")
    climate = stranger.climates.get()
    assert (climate.climate, climate.weather) == (private.climate, None)
    copy = stranger.assemblies.first()
    assert copy.design.climate == climate.id
    assert "stays with its owner" in client.get(copy.get_absolute_url()).text


def test_a_copy_from_a_link_keeps_a_bundled_place(client, owner, stranger):
    share_assembly(saved := wall(owner, LONDON), True)
    client.force_login(stranger)
    LivePage(client, saved.share_path).do("save")
    assert (stranger.assemblies.get().design.climate, stranger.climates.count()) == (LONDON, 0)


def test_a_stored_design_can_be_sent_back_though_its_climate_is_out_of_reach(api, stranger, private):
    address = f"/api/v1/assemblies/{wall(stranger, private.id).id}/"
    stored = api(stranger).get(address).json()
    assert api(stranger).put(address, stored | {"name": "Renamed"}).status_code == 200
    assert api(stranger).post("/api/v1/assemblies/", stored).status_code == 400


def test_a_link_gives_no_hours_of_a_weather_file(client, owner, shared):
    def download(kind):
        return client.post(f"{shared.share_path}download/", {"download": kind})

    (climate,) = json.loads(download("json").content)["climates"]
    assert (climate["climate"]["name"], climate.get("weather")) == ("Secret site", None)
    assert "does not share" in download("hours").text

    client.force_login(owner)
    assert len(json.loads(download("json").content)["climates"][0]["weather"]["temperature"]) == 8760
    assert download("hours").status_code == 200


def test_a_project_hands_no_private_climate_to_its_editor(api, owner, stranger, private):
    put_bundled()
    project = create_project(owner, read(Building, building_data({"area": 10, "u_value": 1})))
    share_project(project, owner, "stranger", "edit")
    address = f"/api/v1/projects/{project.id}/"
    elements = [{"area": 10, "assembly": wall(stranger, private.id).id}]
    assert api(stranger).patch(address, {"elements": elements}).status_code == 200
    exported = api(stranger).get(f"{address}export.json").json()
    assert [climate["id"] for climate in exported["climates"]] == [LONDON]
