"""The heat balance, and the cost, of each size of one layer."""

from dataclasses import dataclass

from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.core.units.symbols import INCH
from calc.engine.economics.options import PriceList
from calc.engine.equipment.balance import HeatBalance, solve
from calc.engine.equipment.cautions import overheats
from calc.engine.equipment.goals import InstalledRate, LeastCost, SizingLimit, worst_excess, yearly_bill
from calc.engine.equipment.insulated import Insulated
from calc.engine.equipment.sections import Sections, built_up
from calc.engine.equipment.sizes import MOST_NOMINAL_SECTIONS, NOMINAL_THICKNESSES

_MILLIMETRES = (10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 100, 120, 140, 160, 180, 200, 220, 250, 300)
_SERIES = {"metric": [mm / 1000 for mm in _MILLIMETRES], "inch": [n * INCH / 2 for n in range(1, 21)]}
Goal = SizingLimit | LeastCost


@dataclass(frozen=True)
class Trial:
    size: float
    sections: Sections
    thicknesses: list[float]
    balance: HeatBalance
    overheats: bool
    excess: float | None = None
    outlay: float | None = None
    yearly_cost: float | None = None
    life_cycle_cost: float | None = None

    @property
    def meets_limits(self) -> bool:
        return (self.excess or 0) <= 0


def trials_of(item: Insulated, goal: Goal, layer: int) -> tuple[list[Trial], list[Notice]]:
    """Return the sizes that can be built, starting with none at all, and a notice of those that cannot.

    The usual sizes go on into further sections for as long as the goal calls for more.
    """
    sold, built = _sizes(item, goal, layer)
    trials: list[Trial] = []
    refused = []
    for size in (0.0, *sold, *built):
        if size in built and not _calls_for_more(trials):
            break
        try:
            trials.append(_trial(item, goal, layer, size, built.get(size)))
        except InputError as error:
            if error.problems[0].code == "not_converged":
                raise
            refused.append((size, error.problems[0].message))
    if not any(trial.size for trial in trials):
        _, reason = refused[-1]
        raise InputError("sizing", "no_sizes", " ".join(["None of the sizes can be used.", reason]))
    if not refused:
        return trials, []
    sizes = units.THICKNESS.labelled(", ".join(units.THICKNESS.number(size) for size, _ in refused))
    left_out = sentence("These sizes are left out of the table: {sizes}.", sizes=sizes)
    _, reason = refused[0]
    return trials, [Notice("sizes_left_out", f"{left_out} {reason}")]


def _sizes(item: Insulated, goal: Goal, layer: int) -> tuple[list[float], dict[float, Sections]]:
    """Return the sizes that are sold, and the thicker ones that are built of them. A user's own list ends."""
    if not isinstance(goal, SizingLimit) and not isinstance(goal.price, InstalledRate):
        return sorted(size.thickness for size in goal.price.sizes), {}
    if goal.sizes:
        return sorted(set(goal.sizes)), {}
    if item.is_nominal(layer):
        return list(NOMINAL_THICKNESSES), built_up(NOMINAL_THICKNESSES, MOST_NOMINAL_SECTIONS)
    return _SERIES[goal.series], built_up(_SERIES[goal.series], 2)


def _calls_for_more(trials: list[Trial]) -> bool:
    enough = [trial for trial in trials if trial.meets_limits]
    if not enough:
        return True
    if enough[0].life_cycle_cost is None:
        return False
    return min(enough, key=lambda trial: trial.life_cycle_cost or 0) is trials[-1]


def _trial(item: Insulated, goal: Goal, layer: int, size: float, built: Sections | None) -> Trial:
    stated = item.stated_thicknesses
    stated[layer] = size
    thicknesses = item.real_thicknesses(stated)
    balance = solve(item, thicknesses, item.ambient.emittance if any(stated) else item.stripped_emittance)
    # A pipe knows its own nominal sections, which depend on what they fit over.
    sections = built if built and not item.is_nominal(layer) else item.sections(stated, layer)
    figures = {} if isinstance(goal, SizingLimit) else _costs(goal, layer, size, balance)
    if goal.limits:
        figures["excess"] = worst_excess(goal.limits, item, balance)
    return Trial(size, sections, thicknesses, balance, overheats(item, balance), **figures)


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
