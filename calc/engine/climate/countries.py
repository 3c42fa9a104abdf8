"""The countries that Envelope knows by name, and the only reading of a place's name."""

from pathlib import Path
from typing import NamedTuple

from calc.engine.core.tables import read_table


class Country(NamedTuple):
    code: str  # ISO 3166-1 alpha-2
    name: str
    currency: str  # the label that prices start with, or empty


COUNTRIES = {
    row["code"]: Country(**row) for row in read_table(Path(__file__).parent / "data" / "countries.csv")
}
_CODES = {country.name: country.code for country in COUNTRIES.values()}


def country_in(place_name: str) -> str | None:
    """Return the code of the country that is the last part of a name such as “Leeds, United Kingdom”."""
    return _CODES.get(place_name.rpartition(", ")[2])


def lies_in(area: str, country: str | None, place_name: str) -> bool:
    """Whether a place lies in an `area` that a curator has typed.

    Countries are compared by their codes. Any other area, such as “CA, United States”, has no code, and neither
    has a place of unknown country. Then the place's name must end with the area.
    """
    if country and area in _CODES:
        return country == _CODES[area]
    return place_name.endswith(area)
