"""Try each size that is sold, and pick the thinnest that meets a limit, or the one that costs least."""

from dataclasses import dataclass
from typing import Any

import scipy
from msgspec.structs import replace

from calc.engine import units
from calc.engine.economics.options import PriceList, example_notice
from calc.engine.equipment.balance import HeatBalance, solve
from calc.engine.equipment.cautions import overheats
from calc.engine.equipment.goals import InstalledRate, LeastCost, SizingLimit, require_cooling, yearly_bill
from calc.engine.equipment.insulated import Insulated
from calc.engine.equipment.sizes import NOMINAL_THICKNESSES
from calc.engine.errors import InputError
from calc.engine.measured import HeatFlux, Share, Temperature, Thickness
from calc.engine.results import Figures, Notice
from calc.engine.units.symbols import INCH

_MILLIMETRES = (10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 100, 120, 140, 160, 180, 200, 220, 250, 300)
_SERIES = {"metric": [mm / 1000 for mm in _MILLIMETRES], "inch": [n * INCH / 2 for n in range(1, 21)]}
_SLIVER = 1e-5  # m
Goal = SizingLimit | LeastCost


class SizeChoice(Figures):
    layer: int
    summary: str
    thickness: Thickness | None = None  # as it is sold; null if no size will do
    exact_thickness: Thickness | None = None  # the real one that just meets a limit
    # By the layers as they were entered; null if the goal is the lowest cost.
    met_as_given: bool | None = None


class SizeRow(Figures):
    """Subclasses add the heat flow and the costs, in their own units."""

    thickness: Thickness
    real_thickness: Thickness
    surface_temperature: Temperature
    heat_flux: HeatFlux
    saving: Share | None  # of the heat flow without this layer
    meets_goal: bool | None  # null when the goal is the lowest cost
    overheats: bool  # a layer passes its service limit


@dataclass(frozen=True)
class _Trial:
    size: float
    thicknesses: list[float]
    balance: HeatBalance
    overheats: bool
    excess: float | None = None
    outlay: float | None = None
    yearly_cost: float | None = None
    life_cycle_cost: float | None = None


@dataclass(frozen=True)
class Sized:
    choice: SizeChoice
    rows: list[dict[str, Any]]  # the fields of a subclass of SizeRow
    balance: HeatBalance | None  # at the chosen size
    warnings: list[Notice]


def size_layer(item: Insulated, goal: Goal, given: HeatBalance) -> Sized:
    layer = _layer(item, goal)
    if not isinstance(goal, SizingLimit):
        require_cooling(item, goal.terms, "sizing.terms.cooling")
        goal.terms.finance.check_life(goal.service_life, "sizing.terms.finance.discount_rate")
    trials, skipped = _trials(item, goal, layer)
    if isinstance(goal, SizingLimit):
        best, choice, warnings = _thinnest(item, goal, layer, trials)
        choice = _judge_given(item, goal, given, choice)
    else:
        best, choice, warnings = _cheapest(goal, layer, trials)
    if best is None:
        warnings.append(Notice("target_not_met", choice.summary))
    without = None if trials[0].size else trials[0].balance.heat_flow
    rows = [_row(trial, layer, without) for trial in trials]
    return Sized(choice, rows, best.balance if best else None, warnings + skipped)


def _layer(item: Insulated, goal: Goal) -> int:
    layers = item.insulation
    if not layers:
        raise InputError("insulation", "required", "Add a layer, whose thickness is then found.")
    if goal.layer is None:
        ends = item.service_temperature, item.ambient.temperature
        return min(range(len(layers)), key=lambda index: layers[index].conductivity_between(*ends))
    if goal.layer >= len(layers):
        raise InputError("sizing.layer", "out_of_range", f"There is no such layer: there are {len(layers)}.")
    return goal.layer


def _sizes(item: Insulated, goal: Goal, layer: int) -> list[float]:
    if not isinstance(goal, SizingLimit) and not isinstance(goal.price, InstalledRate):
        return sorted(size.thickness for size in goal.price.sizes)
    return sorted(
        set(goal.sizes or (NOMINAL_THICKNESSES if item.is_nominal(layer) else _SERIES[goal.series]))
    )


def _trials(item: Insulated, goal: Goal, layer: int) -> tuple[list[_Trial], list[Notice]]:
    """Return the sizes that can be built, starting with none at all, and a notice of those that cannot."""
    trials, refused = [], []
    for size in (0.0, *_sizes(item, goal, layer)):
        stated = item.stated_thicknesses
        stated[layer] = size
        try:
            thicknesses = item.real_thicknesses(stated)
            balance = solve(
                item, thicknesses, item.ambient.emittance if any(stated) else item.stripped_emittance
            )
        except InputError as error:
            if error.problems[0].code == "not_converged":
                raise
            refused.append((size, error.problems[0].message))
            continue
        if isinstance(goal, SizingLimit):
            figures = {"excess": goal.excess(item, balance)}
        else:
            figures = _costs(goal, layer, size, balance)
        trials.append(_Trial(size, thicknesses, balance, overheats(item, balance), **figures))
    if not any(trial.size for trial in trials):
        raise InputError("sizing", "no_sizes", f"None of the sizes can be used. {refused[-1][1]}")
    if not refused:
        return trials, []
    sizes = units.THICKNESS.labelled(", ".join(units.THICKNESS.number(size) for size, _ in refused))
    return trials, [Notice("sizes_left_out", f"Left out of the table: {sizes}. {refused[0][1]}")]


def _costs(goal: LeastCost, layer: int, size: float, balance: HeatBalance) -> dict[str, float]:
    price, (start, end) = goal.price, balance.depths[layer : layer + 2]
    area = sum(one.face.area(end) for one in balance.counted)
    if not size:
        outlay = 0.0
    elif isinstance(price, InstalledRate):
        volume = sum(one.face.volume(start, end) for one in balance.counted)
        outlay = price.fixed * area + price.per_volume * volume
    else:
        listed = next(entry.price for entry in price.sizes if entry.thickness == size)
        outlay = listed * area if isinstance(price, PriceList) else listed
    bill = yearly_bill(goal.terms, balance.heat_flow * goal.hours_per_year / 1000)
    total = goal.terms.finance.life_cycle_cost(outlay, bill, goal.service_life)
    return {"outlay": outlay, "yearly_cost": bill, "life_cycle_cost": total}


_Pick = tuple[_Trial | None, SizeChoice, list[Notice]]


def _thinnest(item: Insulated, goal: SizingLimit, layer: int, trials: list[_Trial]) -> _Pick:
    wording, show = goal.wording(item), units.THICKNESS.show
    enough = [trial for trial in trials if (trial.excess or 0) <= 0]
    best = next((trial for trial in enough if not trial.overheats), None)
    if best is None:
        reached = goal.quantity.show(goal.reached(trials[-1].balance))
        summary = f"No size keeps {wording}. The thickest, {show(trials[-1].size)}, gives {reached}."
        if enough:
            summary = f"Every size that keeps {wording} takes a layer past its service limit."
        return None, SizeChoice(layer, summary), []
    if not best.size:
        return best, SizeChoice(layer, f"This layer is not needed to keep {wording}.", 0.0, 0.0), []
    thinner = [trial for trial in trials if trial.size < best.size and (trial.excess or 0) > 0]
    exact = _exact(item, goal, thinner[-1], best)[layer] if thinner and best is enough[0] else None
    if exact is not None and exact < _SLIVER:  # the jacket's emittance alone does it
        exact = None
    nominal = " nominal" if item.is_nominal(layer) else ""
    summary = f"{show(best.size)}{nominal} keeps {wording}."
    if best is not enough[0]:
        summary += " A thinner size would take a layer past its service limit."
    return best, SizeChoice(layer, summary, best.size, exact), []


def _judge_given(item: Insulated, goal: SizingLimit, given: HeatBalance, choice: SizeChoice) -> SizeChoice:
    """Keep the size that would do from being read as a pass for the one that was entered."""
    met = goal.excess(item, given) <= 0
    if met or choice.thickness is None:
        return replace(choice, met_as_given=met)
    entered = units.THICKNESS.show(item.stated_thicknesses[choice.layer])
    miss = f"The {entered} entered does not: it gives {goal.quantity.show(goal.reached(given))}."
    return replace(choice, summary=f"{choice.summary} {miss}", met_as_given=False)


def _exact(item: Insulated, goal: SizingLimit, thin: _Trial, thick: _Trial) -> list[float]:
    """Return the thicknesses, between two trials, that just meet the limit."""

    def between(share: float) -> list[float]:
        return [(1 - share) * a + share * b for a, b in zip(thin.thicknesses, thick.thicknesses, strict=True)]

    def excess(share: float) -> float:
        emittance = (thick if share else thin).balance.emittance
        return goal.excess(item, solve(item, between(share), emittance))

    return between(scipy.optimize.brentq(excess, 0, 1, xtol=1e-7))


def _cheapest(goal: LeastCost, layer: int, trials: list[_Trial]) -> _Pick:
    warnings = list(example_notice(goal.terms.examples + ["the price of the layer"] * goal.price.is_example))
    if all(trial.overheats for trial in trials if trial.size):
        return None, SizeChoice(layer, "Every size takes a layer past its service limit."), warnings
    best = min(
        (trial for trial in trials if not trial.overheats), key=lambda trial: trial.life_cycle_cost or 0
    )
    if best is trials[-1]:
        warnings.append(
            Notice("thickest_size", "The thickest size costs least, so a thicker one may cost less still.")
        )
    period = f"over {goal.terms.finance.years} years"
    summary = (
        f"{units.THICKNESS.show(best.size)} costs least {period}." if best.size else f"No size pays {period}."
    )
    return best, SizeChoice(layer, summary, best.size), warnings


def _row(trial: _Trial, layer: int, without: float | None) -> dict[str, Any]:
    balance = trial.balance
    return {
        "thickness": trial.size,
        "real_thickness": trial.thicknesses[layer],
        "surface_temperature": balance.surface_temperature,
        "heat_flux": balance.heat_flux,
        "saving": 1 - balance.heat_flow / without if without else None,
        "meets_goal": None if trial.excess is None else trial.excess <= 0,
        "overheats": trial.overheats,
        "heat_flow": balance.heat_flow,
        "outlay": trial.outlay,
        "yearly_cost": trial.yearly_cost,
        "life_cycle_cost": trial.life_cycle_cost,
    }
