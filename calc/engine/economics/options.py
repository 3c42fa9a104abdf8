"""The prices and terms that a user sets. Every starting value is an example, and results say so."""

import math
from collections.abc import Sequence
from typing import Annotated, Any, Protocol

from msgspec import Meta

from calc.engine.climate.climate import Climate
from calc.engine.climate.degree_days import degree_days
from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice, Result, Step
from calc.engine.core.schema import Document, Noun, about, measure
from calc.engine.economics.finance import Finance, ServiceLife
from calc.engine.economics.fuels import Fuel
from calc.engine.economics.money import AreaPrice, Currency, Money, VolumePrice
from calc.engine.steady.target import LayerIndex

EXAMPLE_FUEL = Fuel(price=0.11)
LAYER_PRICE = "the price of the layer"  # its name among the examples
DegreeDays = Annotated[float, measure(units.DEGREE_DAYS, ge=0, le=50_000)]
ProductThickness = Annotated[float, measure(units.THICKNESS, ge=0.001, le=2)]
Credit = Annotated[Money, about("Credit", "For material and labour that it replaces, or a grant.")]
PricedLayer = Annotated[
    LayerIndex | None, about(description="Counted from 0. By default, the one that resists most.")
]
_Base = Annotated[float, measure(units.TEMPERATURE, ge=-40, le=40)]
_COOLING_BASE = 24.0
_SAME_SIZE = 1e-4  # m
_HOT_SITE = 0.1  # cooling degree-days for each one of heating


def example_notice(names: list[str]) -> tuple[Notice, ...]:
    """Return the warning that the prices in `names` are still at their starting values, if any are."""
    if not names:
        return ()
    message = sentence(
        "Still at the example value: {names}. Examples are rough typical figures, the same in every "
        "country and currency, so yours may be a fraction or a multiple. Enter them before relying on "
        "the result.",
        names=", ".join(names),
    )
    return (Notice("example_prices", message),)


def at_example_prices(result: Result) -> bool:
    """Tell whether the sums of money in a result rest on an example price."""
    return any(warning.code == "example_prices" for warning in result.warnings)


def still_example(given: float, example: float) -> bool:
    """Tell whether a figure is still its example, which it may have left for inch-pound units and back."""
    return math.isclose(given, example, rel_tol=1e-9)


class CostTerms(Document, kw_only=True):
    """What energy costs, and how future bills are weighed."""

    currency: Currency = ""
    heating: Fuel = EXAMPLE_FUEL
    cooling: Annotated[Fuel | None, about(description="Leave it out if nothing is cooled.")] = None
    finance: Finance = Finance()

    @property
    def examples(self) -> list[str]:
        """The names of the prices that the user has not changed."""
        return ["the fuel price"] if still_example(self.heating.price, EXAMPLE_FUEL.price) else []

    def bill(self, heating_kwh: Any, cooling_kwh: Any = 0.0) -> Any:
        """Return the cost of delivering and removing that much heat. Arrays work too."""
        cooling = self.cooling.useful_price if self.cooling else 0.0
        return heating_kwh * self.heating.useful_price + cooling_kwh * cooling

    def co2(self, heating_kwh: float, cooling_kwh: float = 0.0) -> float | None:
        """Return the CO₂ [kg] of the same, or None if a fuel that is used has no factor."""
        heating = self.heating.co2(heating_kwh)
        cooling = self.cooling.co2(cooling_kwh) if self.cooling and cooling_kwh else 0.0
        return None if heating is None or cooling is None else heating + cooling

    def uncooled_notice(self, climate: Climate | None) -> tuple[Notice, ...]:
        """Return the warning that cooling has no price, on a site where it would matter."""
        if self.cooling or climate is None or climate.temperature is None:
            return ()
        if degree_days(climate, _COOLING_BASE, "cooling") <= _HOT_SITE * degree_days(climate):
            return ()
        message = (
            "The site is hot, but only heating is counted. If the building is cooled, give cooling a price."
        )
        return (Notice("cooling_not_priced", message),)

    def steps(self) -> list[Step]:
        """Write out the cost of heating and cooling, and the present value of a bill."""
        cooling = [self.cooling.step(self.currency, "Cost of cooling")] if self.cooling else []
        return [self.heating.step(self.currency), *cooling, self.finance.step()]


class PriceByThickness(Document, tag="rate", tag_field="basis"):
    fixed: Annotated[AreaPrice, about("Fixed cost", "Labour and fixings, whatever the thickness.")] = 12.0
    per_thickness: Annotated[VolumePrice, about("Cost per thickness", "Installed.")] = 140.0

    def at(self, thickness: float) -> float:
        return self.fixed + self.per_thickness * thickness

    @property
    def is_example(self) -> bool:
        example = PriceByThickness()
        pairs = (self.fixed, example.fixed), (self.per_thickness, example.per_thickness)
        return any(still_example(*pair) for pair in pairs)


class ProductSize(Document):
    thickness: ProductThickness
    price: Annotated[AreaPrice, about("Installed price")]


class _PricedSize(Protocol):
    @property
    def thickness(self) -> float: ...

    @property
    def price(self) -> float: ...


def lists_an_example(sizes: Sequence[_PricedSize], examples: Sequence[_PricedSize]) -> bool:
    """Tell whether a price list still has one of the example sizes at its example price."""
    return any(
        abs(size.thickness - example.thickness) < _SAME_SIZE and still_example(size.price, example.price)
        for size in sizes
        for example in examples
    )


_EXAMPLE_SIZES = (ProductSize(0.1, 26.0), ProductSize(0.15, 33.0), ProductSize(0.2, 44.0))


class PriceList(Document, tag="list", tag_field="basis"):
    sizes: Annotated[
        tuple[ProductSize, ...], Meta(min_length=1, max_length=40), about(row=Noun("Size", "size"))
    ] = _EXAMPLE_SIZES

    def __post_init__(self) -> None:
        seen = [round(size.thickness, 6) for size in self.sizes]
        for index, thickness in enumerate(seen):
            if thickness in seen[:index]:
                raise InputError(f"sizes.{index}.thickness", "duplicate", "This size is already in the list.")

    def at(self, thickness: float) -> float | None:
        return next((size.price for size in self.sizes if abs(size.thickness - thickness) < _SAME_SIZE), None)

    @property
    def is_example(self) -> bool:
        return lists_an_example(self.sizes, _EXAMPLE_SIZES)


class CostOptions(CostTerms, kw_only=True):
    """What is needed, beside an assembly and its climate, to find a layer's economic thickness."""

    layer: PricedLayer = None
    price: Annotated[
        PriceByThickness | PriceList,
        about(
            "Price of the layer",
            labels={"rate": "Fixed cost and cost per thickness", "list": "Price list of sizes"},
        ),
    ] = PriceByThickness()
    service_life: ServiceLife = None
    heating_base: Annotated[_Base, about(description="Heating degree-days are counted below this.")] = 18.0
    cooling_base: Annotated[_Base, about(description="Cooling degree-days are counted above this.")] = (
        _COOLING_BASE
    )
    heating_degree_days: Annotated[
        DegreeDays | None, about("Heating degree-days", "By default, the climate's.")
    ] = None
    cooling_degree_days: Annotated[
        DegreeDays | None, about("Cooling degree-days", "By default, the climate's.")
    ] = None

    @property
    def examples(self) -> list[str]:
        return super().examples + ([LAYER_PRICE] if self.price.is_example else [])
