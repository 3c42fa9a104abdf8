"""Release 0.1.0 stored no countries. Its climates keep the energy code and the currency that it gave them."""

import msgspec
import pytest

from calc.engine.climate.climate import Climate
from calc.engine.climate.places import places
from calc.engine.core.writing import write
from calc.engine.economics.money import local_currency
from envelope.climates.models import StoredClimate
from envelope.codes.models import StoredCode
from envelope.codes.references import code_for
from tests.epw import epw_text
from tests.office import upload

pytestmark = pytest.mark.usefixtures("library")
PART_L, GEG, PASSIVE = "England Part L, new dwelling", "German GEG, altered element", "Passive House"


def defaults(climate):
    return code_for(None, climate).name, local_currency(climate)


@pytest.mark.parametrize(
    ("name", "code", "currency"),
    [
        ("Leeds, United Kingdom", PART_L, "£"),
        ("United Kingdom", PART_L, "£"),
        ("Leeds,United Kingdom", PART_L, ""),
        ("My plot in Germany", GEG, ""),
        ("Boise, ID, United States", "IECC", "$"),
        ("Valletta, Malta", PASSIVE, "€"),
        ("San Juan, Puerto Rico", PASSIVE, ""),
        ("leeds, united kingdom", PASSIVE, ""),
        ("Leeds, GB", PASSIVE, ""),
        ("Chicago Ohare Intl Ap, IL, USA", PASSIVE, ""),
        ("", PASSIVE, ""),
    ],
)
def test_a_climate_with_only_a_name(name, code, currency):
    assert defaults(StoredClimate(document={"name": name}).climate) == (code, currency)


@pytest.mark.parametrize("area", ["Ireland", "CA, United States", "London, United Kingdom", "land", "CA"])
def test_a_curators_code_applies_to_the_places_whose_name_ends_with_its_country(area):
    stored = StoredCode(country=area)
    typed = [Climate(name=name) for name in ("Belfast, Northern Ireland", "Fresno, CA", "Cork, Ireland")]
    climates = [*places().values(), *typed]
    expected = [climate.name for climate in climates if climate.name.endswith(area)]
    assert [climate.name for climate in climates if stored.is_local_to(climate)] == expected != []


def test_of_several_codes_for_a_place_the_first_by_name_is_its_default():
    chicago = places()["chicago-il-united-states"]
    StoredCode.objects.create(id="state", name="State code", country="IL, United States")
    assert code_for(None, chicago).name == "IECC"
    StoredCode.objects.create(id="city", name="City code", country="Chicago, IL, United States")
    assert code_for(None, chicago).name == "City code"


def test_a_place_stored_without_its_country_is_the_bundled_one():
    """An import and a copied design find a climate again by this equality."""
    for climate in places().values():
        document = write(climate)
        del document["country"]
        assert msgspec.convert(document, Climate) == climate


@pytest.mark.parametrize(
    ("in_file", "name", "expected"),
    [
        ("DEU", "", (PASSIVE, "")),
        ("Germany", "", (GEG, "€")),
        ("Germany", "My plot", (PASSIVE, "")),
        ("Germany", "Leeds, United Kingdom", (PART_L, "£")),
    ],
)
def test_an_upload_goes_by_the_name_that_it_is_stored_under(owner, in_file, name, expected):
    _, hours = epw_text().split("\n", 1)
    text = f"LOCATION,Ulm,-,{in_file},Made,0,48.4,10.0,1.0,480\n{hours}"
    stored = StoredClimate.objects.upload(owner, upload("ulm.epw", text.encode()), name)
    assert defaults(stored.climate) == expected
