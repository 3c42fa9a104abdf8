"""What a layer's thickness may be chosen for."""

from collections.abc import Sequence
from typing import Annotated, ClassVar, Literal

from msgspec import Meta

from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.schema import Document, Noun, about, measure
from calc.engine.core.units.quantity import Quantity
from calc.engine.economics.finance import ServiceLife
from calc.engine.economics.money import DEAREST, PRICE_PER_LENGTH, AreaPrice, VolumePrice
from calc.engine.economics.options import (
    CostTerms,
    PriceList,
    ProductThickness,
    lists_an_example,
    still_example,
)
from calc.engine.equipment.balance import HeatBalance
from calc.engine.equipment.insulated import Insulated, ServiceTemperature
from calc.engine.equipment.wording import HEAT_FLOW, HEAT_FLUX, NO_SWEATING, SAFE_TO_TOUCH, LimitWording
from calc.engine.steady.target import LayerIndex

Hours = Annotated[float, measure(Quantity("time", "h", "h"), ge=0, le=8784), about("In service a year")]


_DewMargin = Annotated[
    float, measure(units.TEMPERATURE_DIFFERENCE, ge=0, le=20), about("Margin above the dew point")
]
_MostFlux = Annotated[float, measure(units.HEAT_FLUX, gt=0, le=1e7), about("Most per area of jacket")]


class FurtherLimits(Document, kw_only=True):
    """What the chosen size must meet besides its goal."""

    dry: Annotated[bool, about("No sweating")] = False
    margin: _DewMargin = 0.0
    heat_flux: _MostFlux | None = None
    surface_temperature: Annotated[ServiceTemperature | None, about("Hottest surface")] = None

    def __post_init__(self) -> None:
        if self.margin and not self.dry:
            raise InputError(
                "margin", "conflict", "A margin is for a dry surface. Ask for that, or clear it."
            )

    @property
    def limits(self) -> list["SizingLimit"]:
        limits: list[SizingLimit] = [NoSweating(margin=self.margin)] if self.dry else []
        if self.heat_flux is not None:
            limits.append(FluxLimit(heat_flux=self.heat_flux))
        if self.surface_temperature is not None:
            limits.append(SafeToTouch(surface_temperature=self.surface_temperature))
        return limits


class SizingGoal(Document, kw_only=True, tag_field="goal"):
    # The page places these four itself, after the goal's own fields.
    layer: Annotated[
        LayerIndex | None,
        about("Layer to size", "Counted from 0. By default, the best insulator.", hidden=True),
    ] = None
    series: Annotated[
        Literal["metric", "inch"],
        about("Usual sizes", labels={"metric": "10 to 300 mm", "inch": "½ to 10 in"}, hidden=True),
    ] = "metric"
    sizes: Annotated[
        tuple[ProductThickness, ...],
        Meta(max_length=40),
        about(
            "Own sizes",
            "They replace the usual ones. A price list replaces both.",
            hidden=True,
            row=Noun("Own size", "own size"),
        ),
    ] = ()
    also: Annotated[FurtherLimits | None, about("Meet further limits", hidden=True)] = None

    @property
    def limits(self) -> list["SizingLimit"]:
        """All that a size must meet."""
        return self.also.limits if self.also else []


class SizingLimit(SizingGoal, kw_only=True):
    """Keeps one figure of the heat balance on one side of a bound."""

    figure: ClassVar[str]  # an attribute of HeatBalance
    quantity: ClassVar[Quantity]
    words: ClassVar[LimitWording]

    @property
    def limits(self) -> list["SizingLimit"]:
        return [self, *super().limits]

    def bound(self, item: Insulated) -> float:
        raise NotImplementedError

    def reached(self, balance: HeatBalance) -> float:
        return abs(getattr(balance, self.figure))

    def excess(self, item: Insulated, balance: HeatBalance) -> float:
        """Return how far the balance is from the goal: zero or less meets it."""
        return self.reached(balance) - self.bound(item)

    def wording(self, item: Insulated) -> str:
        """Name the limit, with its bound."""
        return self.words.name.format(bound=self.quantity.show(self.bound(item)))

    def say(self, text: str, item: Insulated, size: str, balance: HeatBalance) -> str:
        """Fill in one of the sentences in `words`, for a size and its heat balance."""
        bound, reached = self.quantity.show(self.bound(item)), self.quantity.show(self.reached(balance))
        return sentence(text, size=size, bound=bound, reached=reached)


class _SurfaceLimit(SizingLimit, kw_only=True):
    figure, quantity = "surface_temperature", units.TEMPERATURE

    def reached(self, balance: HeatBalance) -> float:
        return balance.surface_temperature


class SafeToTouch(_SurfaceLimit, kw_only=True, tag="touch"):
    words = SAFE_TO_TOUCH
    surface_temperature: Annotated[
        ServiceTemperature,
        about(
            "Hottest surface",
            "60 °C (140 °F) is usual in industry, for a brief touch. Go lower where the public can reach it.",
        ),
    ] = 60.0

    def bound(self, item: Insulated) -> float:
        if item.is_cold:
            message = (
                "This is colder than the air, so it cannot be too hot. Size it against sweating or heat gain."
            )
            raise InputError("sizing", "conflict", message)
        return self.surface_temperature


class NoSweating(_SurfaceLimit, kw_only=True, tag="dry"):
    words = NO_SWEATING
    margin: _DewMargin = 0.0

    def bound(self, item: Insulated) -> float:
        if item.is_buried:
            raise InputError(
                "sizing", "conflict", "A buried pipe has no air to sweat in. Choose another goal."
            )
        if (dew_point := item.ambient.dew_point) is None:
            raise InputError(
                "ambient.relative_humidity", "required", "Give the humidity at which it must not sweat."
            )
        return dew_point + self.margin

    def excess(self, item: Insulated, balance: HeatBalance) -> float:
        return -super().excess(item, balance)


class FluxLimit(SizingLimit, kw_only=True, tag="heat_flux"):
    words = HEAT_FLUX
    figure, quantity = "heat_flux", units.HEAT_FLUX
    heat_flux: _MostFlux

    def bound(self, item: Insulated) -> float:
        return self.heat_flux


class PipeLossLimit(SizingLimit, kw_only=True, tag="heat_flow"):
    words = HEAT_FLOW
    figure, quantity = "heat_flow", units.LINEAR_HEAT_FLOW
    heat_flow: Annotated[float, measure(units.LINEAR_HEAT_FLOW, gt=0, le=1e7), about("Most loss or gain")]

    def bound(self, item: Insulated) -> float:
        return self.heat_flow


class EquipmentLossLimit(SizingLimit, kw_only=True, tag="heat_flow"):
    words = HEAT_FLOW
    figure, quantity = "heat_flow", units.HEAT_FLOW
    heat_flow: Annotated[float, measure(units.HEAT_FLOW, gt=0, le=1e9), about("Most loss or gain")]

    def bound(self, item: Insulated) -> float:
        return self.heat_flow


class InstalledRate(Document, tag="rate", tag_field="basis"):
    fixed: Annotated[AreaPrice, about("Jacket and labour", "By the layer's outer area.")] = 45.0
    per_volume: Annotated[VolumePrice, about("Insulation", "By its volume.")] = 900.0

    @property
    def is_example(self) -> bool:
        example = InstalledRate()
        return still_example(self.fixed, example.fixed) or still_example(self.per_volume, example.per_volume)


class PipePrice(Document):
    thickness: ProductThickness
    price: Annotated[float, measure(PRICE_PER_LENGTH, ge=0, le=DEAREST), about("Installed price")]


_EXAMPLE_SIZES = (PipePrice(0.025, 30.0), PipePrice(0.05, 50.0), PipePrice(0.1, 105.0))


class PipePriceList(Document, tag="list", tag_field="basis"):
    sizes: Annotated[
        tuple[PipePrice, ...], Meta(min_length=1, max_length=40), about(row=Noun("Size", "size"))
    ] = _EXAMPLE_SIZES

    def __post_init__(self) -> None:
        seen = [round(size.thickness, 6) for size in self.sizes]
        if len(set(seen)) < len(seen):
            raise InputError("sizes", "duplicate", "List each thickness once.")

    @property
    def is_example(self) -> bool:
        return lists_an_example(self.sizes, _EXAMPLE_SIZES)


_PRICES = about("Price of the layer", labels={"rate": "By area and volume", "list": "Price list of sizes"})


class _LeastCost(SizingGoal, kw_only=True):
    hours_per_year: Hours = 8760.0
    service_life: ServiceLife = None
    terms: Annotated[CostTerms, about("Energy and finance")] = CostTerms()


class PipeLeastCost(_LeastCost, kw_only=True, tag="cost"):
    price: Annotated[InstalledRate | PipePriceList, _PRICES] = InstalledRate()


class EquipmentLeastCost(_LeastCost, kw_only=True, tag="cost"):
    price: Annotated[InstalledRate | PriceList, _PRICES] = InstalledRate()


LeastCost = PipeLeastCost | EquipmentLeastCost
_GOALS = about(
    "Find the thickness for",
    labels={
        "touch": "A surface that is safe to touch",
        "dry": "No sweating",
        "heat_flow": "A limit on heat loss or gain",
        "heat_flux": "A limit per area of jacket",
        "cost": "The lowest life-cycle cost",
    },
)
PipeGoal = Annotated[SafeToTouch | NoSweating | PipeLossLimit | FluxLimit | PipeLeastCost | None, _GOALS]
EquipmentGoal = Annotated[
    SafeToTouch | NoSweating | EquipmentLossLimit | FluxLimit | EquipmentLeastCost | None, _GOALS
]


def worst_excess(limits: Sequence[SizingLimit], item: Insulated, balance: HeatBalance) -> float:
    """Return a figure that is zero or less only if every limit is met."""
    return max(limit.excess(item, balance) for limit in limits)


def require_cooling(item: Insulated, terms: CostTerms, path: str) -> None:
    if item.is_cold and terms.cooling is None:
        raise InputError(
            path, "required", "Heat is gained by what is colder than the air. Give the price of cooling."
        )


def yearly_bill(terms: CostTerms, heat_kwh: float) -> float:
    """Return the cost of making up a loss, or of removing a gain, which is negative."""
    return terms.bill(max(heat_kwh, 0), max(-heat_kwh, 0))
