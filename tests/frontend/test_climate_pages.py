import pytest

from calc.engine.climate.climate import Climate
from envelope.climates.models import StoredClimate
from tests.bundled import put_bundled
from tests.support import LivePage

pytestmark = pytest.mark.django_db


def test_find_a_place_and_read_its_page_in_inch_pound(client):
    put_bundled()
    assert 'href="/climates/gdansk-poland/"' in client.get("/climates/", {"search": "gdansk"}).text
    page = LivePage(client, "/climates/gdansk-poland/?units=ip")
    assert "probably too warm" in page.html
    assert page.html.count('class="drawing"') == 4
    assert "°F·d</b> of heating" in page.do("enter", "base", "65").html


def test_type_a_climate_of_design_conditions_alone(client, owner):
    page = LivePage(client, "/climates/new/").do("enter", "heating_design_temperature", "-12")
    assert "next=/climates/new/" in page.do("save").redirect
    client.force_login(owner)
    assert "Give the climate a name." in page.do("save").html
    saved = page.do("enter", "name", "Hill <farm>").do("save").redirect
    assert owner.climates.get().climate == Climate(name="Hill <farm>", heating_design_temperature=-12)
    assert "Hill &lt;farm&gt;" in client.get(saved).text


def test_an_adapted_copy_follows_its_months(client):
    put_bundled()
    draft = LivePage(client, "/climates/new/?from=oslo-norway").draft
    assert (len(draft["temperature"]), "hdd18" in draft) == (12, False)


def test_an_adapted_copy_takes_the_country_of_its_own_name(client, owner):
    put_bundled()
    client.force_login(owner)
    page = LivePage(client, "/climates/new/?from=oslo-norway").do("enter", "name", "Kiel, Germany")
    page.do("enter", "name", "Lerwick, United Kingdom").do("save")
    assert owner.climates.get().climate.country == "GB"


def test_only_its_owner_sees_or_deletes_a_climate(client, owner, stranger):
    stored = StoredClimate.objects.add(owner, Climate(name="Private"))
    url = stored.get_absolute_url()
    client.force_login(stranger)
    replies = client.get(url), client.get(f"/climates/new/?from={stored.id}"), client.post(f"{url}delete/")
    assert [reply.status_code for reply in replies] == [404] * 3
    assert "Private" not in client.get("/climates/").text + client.get("/options/climate/").text
    client.force_login(owner)
    assert client.get("/options/climate/?q=priv").json()["options"][0]["id"] == stored.id
    assert client.get(f"{url}delete/").status_code == 200
    assert client.post(f"{url}delete/").status_code == 302
    assert not owner.climates.exists()
