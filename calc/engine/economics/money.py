"""Sums of money and prices per unit. The currency is only a label: nothing is exchanged."""

from typing import Annotated

from msgspec import Meta

from calc.engine.climate.climate import Climate
from calc.engine.climate.countries import COUNTRIES
from calc.engine.core.schema import about, measure
from calc.engine.core.units.numbers import round_figures
from calc.engine.core.units.quantity import Quantity

MONEY = Quantity("money", "", "", most_decimals=2, in_thousands=True)
UNIT_PRICE = Quantity("money", "", "")  # of a unit that is named beside it
PRICE_PER_LENGTH = Quantity("price per length", "/m", "/ft", in_thousands=True)
PRICE_PER_AREA = Quantity("price per area", "/m²", "/ft²", in_thousands=True)
PRICE_PER_VOLUME = Quantity("price per volume", "/m³", "/(ft²·in)", in_thousands=True)
PRICE_PER_POWER = Quantity("price per unit of output", "/W", "/Btuh", metric="/kW")
PRICE_OF_ENERGY = Quantity("price of energy", "/kWh", "/MMBtu")
DEAREST = 1e12  # leaves room for currencies with a very small unit

Money = Annotated[float, measure(MONEY, ge=0, le=DEAREST)]
AreaPrice = Annotated[float, measure(PRICE_PER_AREA, ge=0, le=DEAREST)]
VolumePrice = Annotated[float, measure(PRICE_PER_VOLUME, ge=0, le=DEAREST)]
Currency = Annotated[
    str,
    Meta(max_length=8, pattern=r"^[^\x00-\x1f]*$"),
    about(description="A symbol or a code. It labels the figures and converts nothing."),
]


def local_currency(climate: Climate | None) -> str:
    """Return the currency symbol of the site's country, or none."""
    if climate is None or climate.country not in COUNTRIES:
        return ""
    return COUNTRIES[climate.country].currency


def show_money(value: float, currency: str, per: Quantity = MONEY) -> str:
    """Round a sum or a price for reading, in the current unit system: `€1250`, `−$3.20/ft²`, `85 CHF`."""
    amount = abs(per.from_si(value))
    if per is MONEY:
        number = f"{amount:.2f}" if 0 < amount < 10 else round_figures(amount, 1)
    else:
        number = f"{amount:.2f}" if 1 <= amount < 100 else round_figures(amount, 3, 4)
    sign = "−" if value < 0 and number.strip("0.") else ""
    priced = f"{number}\u00a0{currency}" if currency[-1:].isalpha() else currency + number
    return sign + priced + per.unit
