"""Try each size that is sold, and pick the thinnest that meets a limit, or the one that costs least."""

from dataclasses import dataclass
from typing import Any

import scipy
from msgspec.structs import replace

from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.measured import HeatFlux, Share, Temperature, Thickness
from calc.engine.core.messages import sentence
from calc.engine.core.results import Figures, Notice
from calc.engine.core.units.rounding import rounded_up
from calc.engine.economics.options import LAYER_PRICE, example_notice
from calc.engine.equipment.balance import HeatBalance, solve
from calc.engine.equipment.goals import LeastCost, SizingLimit, require_cooling, worst_excess
from calc.engine.equipment.insulated import Insulated
from calc.engine.equipment.sections import show_sections
from calc.engine.equipment.shortfall import why_overheated, why_short
from calc.engine.equipment.trials import Goal as Goal
from calc.engine.equipment.trials import Trial, trials_of

_SLIVER = 1e-5  # m


class SizeChoice(Figures):
    layer: int
    summary: str
    thickness: Thickness | None = None  # as it is sold; null if no size will do
    exact_thickness: Thickness | None = None  # the real one that just meets a limit
    # By the layers as they were entered; null if there is no limit to meet.
    met_as_given: bool | None = None
    sections: tuple[Thickness, ...] = ()  # that make up `thickness`, from the inside outwards
    nominal: bool = False  # `thickness` and `sections` are nominal sizes

    @property
    def least(self) -> str:
        """`exact_thickness` in a sentence, rounded up so that it still meets the limit."""
        if not self.exact_thickness:
            return ""
        least = units.THICKNESS.show(rounded_up(units.THICKNESS, self.exact_thickness))
        if self.nominal:
            return sentence("The least real wall that would do is {thickness}.", thickness=least)
        return sentence("The least that would do is {thickness}.", thickness=least)


class SizeRow(Figures):
    """Subclasses add the heat flow and the costs, in their own units."""

    thickness: Thickness
    real_thickness: Thickness
    surface_temperature: Temperature
    heat_flux: HeatFlux
    saving: Share | None  # of the heat flow without this layer
    meets_goal: bool | None  # null if there is no limit to meet
    overheats: bool  # a layer passes its service limit
    sections: tuple[Thickness, ...]  # that make up `thickness`, from the inside outwards

    @property
    def make_up(self) -> str:
        """The sections as a sum, if there are several."""
        return show_sections(self.sections) if len(self.sections) > 1 else ""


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
    for limit in goal.limits:
        limit.bound(item)  # refuses one that makes no sense for this item
    trials, skipped = trials_of(item, goal, layer)
    if not any(trial.meets_limits and not trial.overheats for trial in trials):
        best, choice, warnings = _none_will_do(item, goal, layer, trials)
    elif isinstance(goal, SizingLimit):
        best, choice, warnings = _thinnest(item, goal, layer, trials)
    else:
        best, choice, warnings = _cheapest(item, goal, layer, trials)
    choice = replace(choice, nominal=item.is_nominal(layer))
    if goal.limits:
        choice = _judge_given(item, goal, given, choice)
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
        raise InputError(
            "sizing.layer",
            "out_of_range",
            sentence("There is no such layer. The number of layers is {count}.", count=len(layers)),
        )
    return goal.layer


_Pick = tuple[Trial | None, SizeChoice, list[Notice]]


def _limit_names(item: Insulated, goal: Goal) -> str:
    return "; ".join(limit.wording(item) for limit in goal.limits)


def _missed(item: Insulated, goal: Goal, balance: HeatBalance) -> list[SizingLimit]:
    return [limit for limit in goal.limits if limit.excess(item, balance) > 0]


def _how_to_build(trial: Trial) -> list[str]:
    if len(trial.sections) < 2:
        return []
    advice = sentence(
        "Build it of {count} layers, {sections} from the inside, with staggered joints.",
        count=len(trial.sections),
        sections=show_sections(trial.sections),
    )
    return [advice]


def _none_will_do(item: Insulated, goal: Goal, layer: int, trials: list[Trial]) -> _Pick:
    enough = [trial for trial in trials if trial.meets_limits]
    if not enough:
        size, balance = units.THICKNESS.show(trials[-1].size), trials[-1].balance
        missed = _missed(item, goal, balance)
        sentences = [limit.say(limit.words.out_of_reach, item, size, balance) for limit in missed]
        sentences.append(why_short(item, goal.limits, layer, balance))
        return None, SizeChoice(layer, " ".join(sentences)), []
    failure = "Every size takes a layer past its service limit."
    if goal.limits:
        failure = sentence(
            "Every size that meets the goal ({limits}) takes a layer past its service limit.",
            limits=_limit_names(item, goal),
        )
    return None, SizeChoice(layer, f"{failure} {why_overheated(item, enough[-1].balance)}"), []


def _thinnest(item: Insulated, goal: SizingLimit, layer: int, trials: list[Trial]) -> _Pick:
    enough = [trial for trial in trials if trial.meets_limits]
    best = next(trial for trial in enough if not trial.overheats)
    size = units.THICKNESS.show(best.size)
    if item.is_nominal(layer):
        size = f"{size} nominal"
    if not best.size:
        sentences = [limit.say(limit.words.not_needed, item, size, best.balance) for limit in goal.limits]
        return best, SizeChoice(layer, " ".join(sentences), 0.0, 0.0), []
    thinner = [trial for trial in trials if trial.size < best.size and not trial.meets_limits]
    exact = _exact(item, goal, thinner[-1], best)[layer] if thinner and best is enough[0] else None
    if exact is not None and exact < _SLIVER:  # the jacket's emittance alone does it
        exact = None
    sentences = [limit.say(limit.words.kept, item, size, best.balance) for limit in goal.limits]
    sentences += _how_to_build(best)
    if best is not enough[0]:
        sentences.append("A thinner size would take a layer past its service limit.")
    return best, SizeChoice(layer, " ".join(sentences), best.size, exact, sections=best.sections), []


def _judge_given(item: Insulated, goal: Goal, given: HeatBalance, choice: SizeChoice) -> SizeChoice:
    """Keep the size that would do from being read as a pass for the one that was entered."""
    missed = _missed(item, goal, given)
    if not missed or choice.thickness is None:
        return replace(choice, met_as_given=not missed)
    entered = units.THICKNESS.show(item.stated_thicknesses[choice.layer])
    if isinstance(goal, SizingLimit) and len(goal.limits) == 1 and len(choice.sections) <= 1:
        # The summary has just named the only limit.
        misses = [goal.say("The {size} entered does not: it gives {reached}.", item, entered, given)]
    else:
        misses = [limit.say(limit.words.missed_as_entered, item, entered, given) for limit in missed]
    return replace(choice, summary=" ".join([choice.summary, *misses]), met_as_given=False)


def _exact(item: Insulated, goal: SizingLimit, thin: Trial, thick: Trial) -> list[float]:
    """Return the thicknesses, between two trials, that just meet the limit."""

    def between(share: float) -> list[float]:
        return [(1 - share) * a + share * b for a, b in zip(thin.thicknesses, thick.thicknesses, strict=True)]

    def excess(share: float) -> float:
        emittance = (thick if share else thin).balance.emittance
        return worst_excess(goal.limits, item, solve(item, between(share), emittance))

    return between(scipy.optimize.brentq(excess, 0, 1, xtol=1e-7))


def _cost_verdict(item: Insulated, goal: LeastCost, best: Trial) -> str:
    size, years = units.THICKNESS.show(best.size), goal.terms.finance.years
    if not best.size:
        text = "No size pays over one year." if years == 1 else "No size pays over {years} years."
        return sentence(text, years=years)
    if not goal.limits:
        text = "{size} costs least over one year." if years == 1 else "{size} costs least over {years} years."
        return sentence(text, size=size, years=years)
    if years == 1:
        text = "Of the sizes that meet the goal ({limits}), {size} costs least over one year."
    else:
        text = "Of the sizes that meet the goal ({limits}), {size} costs least over {years} years."
    return sentence(text, limits=_limit_names(item, goal), size=size, years=years)


def _cheapest(item: Insulated, goal: LeastCost, layer: int, trials: list[Trial]) -> _Pick:
    examples = [*goal.terms.examples, LAYER_PRICE] if goal.price.is_example else goal.terms.examples
    warnings = list(example_notice(examples))
    if all(trial.overheats for trial in trials if trial.size):
        return _none_will_do(item, goal, layer, trials)
    usable = [trial for trial in trials if trial.meets_limits and not trial.overheats]
    best = min(usable, key=lambda trial: trial.life_cycle_cost or 0)
    if best is trials[-1]:
        warnings.append(
            Notice("thickest_size", "The thickest size costs least, so a thicker one may cost less still.")
        )
    summary = " ".join([_cost_verdict(item, goal, best), *_how_to_build(best)])
    return best, SizeChoice(layer, summary, best.size, sections=best.sections), warnings


def _row(trial: Trial, layer: int, without: float | None) -> dict[str, Any]:
    balance = trial.balance
    return {
        "thickness": trial.size,
        "sections": trial.sections,
        "real_thickness": trial.thicknesses[layer],
        "surface_temperature": balance.surface_temperature,
        "heat_flux": balance.heat_flux,
        "saving": 1 - balance.heat_flow / without if without else None,
        "meets_goal": None if trial.excess is None else trial.meets_limits,
        "overheats": trial.overheats,
        "heat_flow": balance.heat_flow,
        "outlay": trial.outlay,
        "yearly_cost": trial.yearly_cost,
        "life_cycle_cost": trial.life_cycle_cost,
    }
