from itertools import permutations

import pytest
from msgspec.structs import replace

from calc.engine.climate.climate import Climate
from calc.engine.climate.countries import COUNTRIES
from calc.engine.climate.places import places
from calc.engine.core.reading import read
from calc.engine.economics.money import local_currency
from tests.support import refusal


def test_each_bundled_place_has_a_known_country():
    assert {climate.country for climate in places().values()} <= COUNTRIES.keys()
    assert places()["london-united-kingdom"].country == "GB"


@pytest.mark.parametrize(
    ("given", "country", "currency"),
    [
        ({"name": "Leeds, United Kingdom"}, "GB", "£"),
        ({"name": "Wien, Österreich", "country": "AT"}, "AT", "€"),
        ({"name": "Holland, United States", "country": "NL"}, "NL", "€"),
        ({"name": "Nairobi", "country": "KE"}, "KE", ""),
        ({"name": "Santa Fe, New Mexico"}, None, ""),
        ({}, None, ""),
    ],
)
def test_the_name_is_read_only_where_no_country_is_stated(given, country, currency):
    climate = read(Climate, given)
    assert (climate.country, local_currency(climate)) == (country, currency)


def test_a_renamed_place_keeps_its_currency():
    assert local_currency(replace(places()["berlin-germany"], name="برلین")) == "€"


@pytest.mark.parametrize("country", ["", "gb", "GBR", "Germany", "GB\n"])
def test_a_country_is_two_capital_letters(country):
    assert refusal(read, Climate, {"country": country}).field == "country"


@pytest.mark.parametrize("country", ["UK", "EL", "EU", "XX"])
def test_letters_that_are_no_countrys_code_are_refused(country):
    problem = refusal(read, Climate, {"country": country})
    assert problem.field == "country"
    assert "GB for the United Kingdom" in problem.message


def test_no_countrys_name_ends_with_anothers():
    """A curator's “Sudan” applies to a stored “Juba, South Sudan”, and would not once both had codes."""
    names = [country.name for country in COUNTRIES.values()]
    assert [(name, other) for name, other in permutations(names, 2) if name.endswith(other)] == []
