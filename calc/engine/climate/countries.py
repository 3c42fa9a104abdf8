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
# Every assigned code of ISO 3166-1 alpha-2, from the time zone database's iso3166.tab.
_ASSIGNED = """
    AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR BS BT BV BW
    BY BZ CA CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ EC EE EG EH ER ES ET FI
    FJ FK FM FO FR GA GB GD GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW GY HK HM HN HR HT HU ID IE IL IM IN
    IO IQ IR IS IT JE JM JO JP KE KG KH KI KM KN KP KR KW KY KZ LA LB LC LI LK LR LS LT LU LV LY MA MC MD ME
    MF MG MH MK ML MM MN MO MP MQ MR MS MT MU MV MW MX MY MZ NA NC NE NF NG NI NL NO NP NR NU NZ OM PA PE PF
    PG PH PK PL PM PN PR PS PT PW PY QA RE RO RS RU RW SA SB SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV
    SX SY SZ TC TD TF TG TH TJ TK TL TM TN TO TR TT TV TW TZ UA UG UM US UY UZ VA VC VE VG VI VN VU WF WS YE
    YT ZA ZM ZW
"""
COUNTRY_CODES = frozenset(_ASSIGNED.split()) | COUNTRIES.keys()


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
