"""The thickness of a layer at which insulation and energy together cost least (Wilkes 1950, Fig. 9-1)."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from msgspec.structs import replace
from numpy.typing import ArrayLike

from calc.engine.climate.climate import Climate
from calc.engine.climate.degree_days import Season, degree_days
from calc.engine.core import units
from calc.engine.core.arrays import Array, Indices
from calc.engine.core.errors import InputError
from calc.engine.core.measured import Share, Thickness, UValue
from calc.engine.core.messages import sentence
from calc.engine.core.results import Figures, Notice, Result, Step, Working
from calc.engine.core.schema import Document, about, measure
from calc.engine.economics.finance import Finance
from calc.engine.economics.money import PRICE_PER_AREA, local_currency, show_money
from calc.engine.economics.options import CostOptions, PriceList, example_notice
from calc.engine.economics.savings import seasonal_heat
from calc.engine.economics.u_curve import Resizing
from calc.engine.model.assembly import Assembly, Layer
from calc.engine.steady.cautions import cautions
from calc.engine.steady.designed import DesignConditions, as_designed, designed
from calc.engine.steady.estimate import OutOfRange
from calc.engine.steady.methods import METHOD_TITLES, Method, Transmittance, transmittance
from calc.engine.steady.standards import StandardName
from calc.engine.steady.target import (
    TargetU,
    least_thickness,
    main_insulation,
    not_resizable,
    resizable_layers,
    with_thickness,
)

FLAT = 0.05  # how far above the least total cost the flat range reaches
PRICE_FACTORS = (0.5, 0.75, 1.0, 1.5, 2.0)
_THICKEST = 1.0  # m
_STEP = 1e-4  # m
_LEAST_RANGE = 1.5  # thickest over thinnest: a method that covers less leaves nothing to choose
_CURVE_POINTS = 60
_MOST_LISTED = 200
_STRIDE = 100  # steps between the sizes that are tried against a code
_INSULATION = 0.12  # W/(m·K): a layer that conducts more is hardly bought for its resistance
_NOT_OUTDOORS = {
    "unheated": "Degree-days are those of outdoor air. If the space beyond stays warmer, lower them to suit.",
    "indoor": "Degree-days are those of outdoor air. Against a heated room there is no heat to save.",
    "ground": "The soil is left out, so this thickness is too great. A project's What pays tab counts the soil.",
}
_NO_DEGREE_DAYS = {
    "heating": "Choose a climate, or give the heating degree-days.",
    "cooling": "Choose a climate, or give the cooling degree-days.",
}

AreaCost = Annotated[float, measure(PRICE_PER_AREA)]


class EconomicThicknessInput(Document):
    assembly: Assembly
    climate: Annotated[Climate | None, about(description="Not needed if `cost` gives degree-days.")] = None
    cost: CostOptions = CostOptions()
    standard: StandardName = "iso6946"
    method: Method | None = None
    u_limit: Annotated[TargetU | None, about("Highest U-value", "Such as an energy code's limit.")] = None
    conditions: DesignConditions = None


class CostPoint(Figures):
    """One thickness, per unit of area. Yearly costs are level payments over the study period."""

    thickness: Thickness
    u_value: UValue
    first_cost: AreaCost
    yearly_insulation: AreaCost
    yearly_energy: AreaCost
    yearly_total: AreaCost
    life_cycle_cost: AreaCost


class OptimaAtRate(Figures):
    discount_rate: Share
    thicknesses: tuple[Thickness, ...]  # one for each of `price_factors`


class EconomicThickness(Result, kw_only=True):
    layer: int
    layer_name: str
    method: Method
    currency: str
    optimum: CostPoint
    flat_range: tuple[Thickness, Thickness]  # where the total is within 5 % of its least
    within_limit: (
        CostPoint | None
    )  # the cheapest that meets `u_limit`; null if none does, or there is no limit
    thinnest_within_limit: Thickness | None
    current: CostPoint | None  # null if the price list lacks the present thickness
    without: CostPoint | None  # with no such layer, and so no fixed cost; null if nothing else resists heat
    curve: tuple[CostPoint, ...]
    price_factors: tuple[float, ...]  # on the price of energy
    sensitivity: tuple[OptimaAtRate, ...]


@dataclass(frozen=True)
class _Sizes:
    """Thicknesses to choose from, each with its U-value, first cost and first year's bill."""

    thickness: Array
    u_value: Array
    first_cost: Array
    bill: Array
    life: int | None

    def totals(self, finance: Finance, price_factor: float = 1.0) -> Array:
        """Return the life-cycle costs, with energy at `price_factor` times its price."""
        energy = self.bill * finance.energy_factor * price_factor
        return self.first_cost * finance.outlay_factor(self.life) + energy

    def optima(self, finance: Finance) -> tuple[float, ...]:
        """Return the thickness that costs least at each of `PRICE_FACTORS`."""
        return tuple(float(self.thickness[self.totals(finance, factor).argmin()]) for factor in PRICE_FACTORS)

    def points(self, finance: Finance, indices: Sequence[int]) -> list[CostPoint]:
        present, recovery = self.totals(finance), finance.recovery_factor
        total, energy = present * recovery, self.bill * finance.energy_factor * recovery
        return [
            CostPoint(
                thickness=float(self.thickness[index]),
                u_value=float(self.u_value[index]),
                first_cost=float(self.first_cost[index]),
                yearly_insulation=float(total[index] - energy[index]),
                yearly_energy=float(energy[index]),
                yearly_total=float(total[index]),
                life_cycle_cost=float(present[index]),
            )
            for index in indices
        ]


def economic_thickness(
    request: EconomicThicknessInput, *, meets: Callable[[Assembly], bool] | None = None
) -> EconomicThickness:
    """The thickness of a layer with the lowest life-cycle cost, the flat range around it, and the cost curves.

    The U-value counts framing, which deepens with the layer. `sensitivity` repeats the answer for other energy
    prices and discount rates.
    """
    cost = replace(request.cost, currency=request.cost.currency or local_currency(request.climate))
    finance = cost.finance
    finance.check_life(cost.service_life, "cost.finance.discount_rate")
    now = transmittance(request.assembly, request.standard, request.conditions, request.method)
    index = _chosen_layer(now, cost.layer)
    layer = request.assembly.layers[index]
    days = _days(request, "heating"), _days(request, "cooling") if cost.cooling else 0.0
    bill = cost.bill(*(seasonal_heat(1.0, season) for season in days))

    def priced(thickness: ArrayLike, u_value: ArrayLike, price: ArrayLike) -> _Sizes:
        thickness, u_value, price = np.atleast_1d(thickness, u_value, price)
        return _Sizes(thickness, u_value, price, u_value * bill, cost.service_life)

    resizing = Resizing(now.stack, index, request.method)
    try:
        sizes = priced(*_on_offer(resizing, cost))
    except OutOfRange:
        message = sentence(
            "The method “{method}” does not cover every thickness. Choose another.",
            method=METHOD_TITLES[now.method],
        )
        raise InputError("method", "out_of_range", message) from None
    totals = sizes.totals(finance)
    flat = sizes.thickness[totals <= totals.min() * (1 + FLAT)]
    (optimum,) = sizes.points(finance, [int(totals.argmin())])
    allowed = _within(request.u_limit, sizes, resizing)
    if meets:  # a code that judges by something other than the assembly's own U-value
        allowed = _meeting(sizes.thickness, lambda size: meets(with_thickness(request.assembly, index, size)))
    cheapest = sizes.points(finance, [int(allowed[totals[allowed].argmin()])])[0] if allowed.size else None
    price, bare = cost.price.at(layer.depth), _without(request, index)
    result = EconomicThickness(
        layer=index,
        layer_name=layer.label,
        method=now.method,
        currency=cost.currency,
        optimum=optimum,
        flat_range=(float(flat[0]), float(flat[-1])),
        within_limit=cheapest,
        thinnest_within_limit=float(sizes.thickness[allowed[0]]) if allowed.size else None,
        current=None if price is None else priced(layer.depth, now.u_value, price).points(finance, [0])[0],
        without=None if bare is None else priced(0.0, bare, 0.0).points(finance, [0])[0],
        curve=tuple(sizes.points(finance, _drawn(sizes.thickness, max(flat[-1], layer.depth)))),
        price_factors=PRICE_FACTORS,
        sensitivity=_sensitivity(sizes, finance),
    )
    return replace(
        result,
        warnings=(
            *example_notice(cost.examples),
            *cost.uncooled_notice(request.climate),
            *_notices(result, now, sizes),
            *cautions(now),
        ),
        working=(_working(result, cost, days, resizing.method_at(optimum.thickness)),),
    )


def _meeting(thicknesses: Array, meets: Callable[[float], bool]) -> Indices:
    """Return the places of the sizes that meet a code. Of a fine range, it is the first unbroken stretch."""
    sizes = thicknesses.tolist()
    if len(sizes) <= _MOST_LISTED:
        return np.flatnonzero([meets(size) for size in sizes])
    tried = range(0, len(sizes), _STRIDE)
    first = next((place for place in tried if meets(sizes[place])), None)
    if first is None:
        return np.arange(0)
    beyond = next((place for place in tried if place > first and not meets(sizes[place])), None)
    start = bisect_left(sizes, True, max(first - _STRIDE, 0), first, key=meets)
    return np.arange(start, len(sizes) if beyond is None else beyond - _STRIDE + 1)


def _chosen_layer(now: Transmittance, index: int | None) -> int:
    layers = resizable_layers(now.stack)
    if not layers:
        raise InputError(
            "assembly.layers", "not_resizable", "No layer has both a thickness and a resistance to vary."
        )
    if index is not None and index not in layers:
        raise not_resizable("cost.layer")
    return main_insulation(now.stack, layers) if index is None else index


def _days(request: EconomicThicknessInput, season: Season) -> float:
    given: float | None = getattr(request.cost, f"{season}_degree_days")
    if given is not None:
        return given
    if request.climate is None:
        raise InputError("climate", "required", _NO_DEGREE_DAYS[season])
    return degree_days(request.climate, getattr(request.cost, f"{season}_base"), season)


def _on_offer(resizing: Resizing, cost: CostOptions) -> tuple[Array, Array, Array]:
    """Return each thickness that can be bought, its U-value and its price."""
    price, thinnest = cost.price, least_thickness(resizing.stack.assembly.layers[resizing.index])
    if isinstance(price, PriceList):
        for number, size in enumerate(price.sizes):
            if size.thickness < thinnest:
                message = sentence(
                    "The steel in this layer needs at least {thinnest}.",
                    thinnest=units.THICKNESS.show(thinnest),
                )
                raise InputError(f"cost.price.sizes.{number}.thickness", "out_of_range", message)
        thickness, prices = np.array(sorted((size.thickness, size.price) for size in price.sizes)).T
        return thickness, np.array([resizing.u_value(size) for size in thickness.tolist()]), prices
    thinnest, thickest = resizing.covered((thinnest, _THICKEST))
    if thickest < _LEAST_RANGE * thinnest:
        raise OutOfRange.because("It covers little but the present thickness.")
    steps = np.arange(np.ceil(thinnest / _STEP), np.floor(thickest / _STEP + 1e-9) + 1)
    thickness = steps / round(1 / _STEP)
    return thickness, resizing.curve(thickness), price.fixed + price.per_thickness * thickness


def _within(limit: float | None, sizes: _Sizes, resizing: Resizing) -> Indices:
    """Return the places of the sizes within a limit. The curve is interpolated, so the thinnest is solved too."""
    allowed = np.flatnonzero(sizes.u_value <= (limit or 0.0))
    while limit and allowed.size and resizing.u_value(float(sizes.thickness[allowed[0]])) > limit:
        allowed = allowed[1:]
    return allowed


def _without(request: EconomicThicknessInput, index: int) -> float | None:
    layers = list(request.assembly.layers)
    layers[index] = Layer(resistance=0.0)
    try:
        bare = designed(replace(request.assembly, layers=tuple(layers)), request.standard)
        return as_designed(replace(bare, conditions=request.conditions, method=request.method)).u_value
    except InputError:
        return None


def _drawn(thicknesses: Array, reach: float) -> Sequence[int]:
    """Pick the points of the curve: every listed size, or an even spread to half as far again as `reach`."""
    if len(thicknesses) <= _CURVE_POINTS:
        return range(len(thicknesses))
    last = np.searchsorted(thicknesses[:-1], max(1.5 * reach, thicknesses[0] + 0.05))
    return np.linspace(0, last, _CURVE_POINTS).round().astype(int).tolist()


def _sensitivity(sizes: _Sizes, finance: Finance) -> tuple[OptimaAtRate, ...]:
    rate = finance.discount_rate
    rates = sorted({rate, max(rate - 0.02, min(rate, 0.0)), rate + 0.02, rate + 0.04})
    return tuple(OptimaAtRate(other, sizes.optima(replace(finance, discount_rate=other))) for other in rates)


def _notices(result: EconomicThickness, now: Transmittance, sizes: _Sizes) -> Iterator[Notice]:
    best, assembly = result.optimum, now.stack.assembly
    resolved = next(resolved for resolved in now.stack.layers if resolved.index == result.layer)
    title = assembly.layer_title(result.layer)
    if result.without and result.without.yearly_total <= best.yearly_total:
        message = sentence(
            "At these prices {layer} never pays back: leaving it out costs less than any thickness.",
            layer=title,
        )
        yield Notice("never_pays_back", message)
    elif best.thickness == sizes.thickness[-1]:
        thickest = units.THICKNESS.show(best.thickness)
        yield Notice(
            "at_thickest",
            sentence(
                "The thickest size tried, {thickest}, costs least. More may pay still.", thickest=thickest
            ),
        )
    if resolved.layer.depth / resolved.resistance > _INSULATION:
        yield Notice(
            "not_insulation",
            sentence("The layer priced is {layer}, which hardly insulates. Add insulation.", layer=title),
        )
    if resolved.bridge is not None:
        yield Notice("framing_deepens", "The framing deepens with this layer. Count that in its price.")
    if assembly.exposure != "outdoor":
        yield Notice("not_outdoors", _NOT_OUTDOORS[assembly.exposure])


def _working(
    result: EconomicThickness, cost: CostOptions, days: tuple[float, float], method: Method
) -> Working:
    def money(value: float) -> str:
        return show_money(value, cost.currency, PRICE_PER_AREA)

    best, finance = result.optimum, cost.finance
    u_value = units.U_VALUE.show(best.u_value)
    heat = [seasonal_heat(best.u_value, season) for season in days]
    bill, outlay = money(cost.bill(*heat)), finance.outlay_factor(cost.service_life)
    seasons = zip(("Heat lost", "Heat gained"), days, heat, strict=True)
    steps = (
        Step(f"U at {units.THICKNESS.show(best.thickness)}", METHOD_TITLES[method], u_value),
        *(
            Step(
                label, f"24 h × {units.DEGREE_DAYS.show(season)} × {u_value}", units.ENERGY_PER_AREA.show(kwh)
            )
            for label, season, kwh in seasons
            if season
        ),
        *cost.steps(),
        Step("Present cost of an outlay of 1", "1 + renewals − life left at the end", f"{outlay:.4g}"),
        Step(
            "Life-cycle cost",
            f"{money(best.first_cost)} × {outlay:.4g} + {bill} × {finance.energy_factor:.4g}",
            money(best.life_cycle_cost),
        ),
        Step("As a level yearly cost", f"× {finance.recovery_factor:.4g}", money(best.yearly_total)),
    )
    return Working("Economic thickness", "Wilkes 1950, ch. 9; discounted cash flow", steps)
