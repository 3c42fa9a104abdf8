"""The cost and the energy of many variants of a building at once, from options that are already solved."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache, cached_property, partial
from typing import Any

import numpy as np

from calc.engine.building import monthly
from calc.engine.building.cautions import building_cautions
from calc.engine.building.model import Balance, BuildingModel, Changes
from calc.engine.core.arrays import Array, Indices, Values
from calc.engine.core.results import Notice
from calc.engine.economics.options import example_notice
from calc.engine.economics.plan import Plan, Reglaze, Tighten
from calc.engine.economics.solving import SolvedOption

Options = tuple[SolvedOption, ...]  # for one target; the first leaves it as it stands


class Variants:
    """`picks` has a row for each target and a column for each variant: the option that it takes."""

    def __init__(self, model: BuildingModel, plan: Plan, targets: Sequence[Options], picks: Indices) -> None:
        self.model, self.plan, self.count = model, plan, picks.shape[1]
        self._targets = list(zip(targets, picks, strict=True))
        self.balance = model.balance(self._changes())

    def taken(self, figure: Callable[[SolvedOption], float]) -> Array:
        """Return the sum of `figure` over the options that each variant takes."""
        columns = (np.array([figure(option) for option in options])[pick] for options, pick in self._targets)
        return sum(columns, np.zeros(self.count))

    def _changes(self) -> Changes:
        found: dict[str, dict[Any, Any]] = defaultdict(dict)
        for options, pick in self._targets:
            # Like elements share one array. An array for each makes a search of 500 elements a fifth slower.
            picked = cache(partial(np.take, indices=pick))
            figures = [dict(_figures(option)) for option in options]
            for group, key in figures[0]:
                values = picked(tuple(option[group, key] for option in figures))
                # Measures that are ranked side by side can overlap, though no variant takes two of them.
                found[group][key] = (
                    np.where(pick, values, found[group][key]) if key in found[group] else values
                )
        leakage = found.pop("leakage", {}).get(None)
        by_rate = self.model.building.leakage.method == "air_change"
        return Changes(**found, ach50=None if by_rate else leakage, air_changes=leakage if by_rate else None)

    def _each(self, values: Values) -> Array:
        return np.broadcast_to(values, self.count)

    # Each of these two is a whole monthly balance, which the energy, the bill and the life-cycle cost share.

    @cached_property
    def heating_kwh(self) -> Array:
        monthly_balance = self.plan.energy_method == "monthly"
        return self._each(
            self.balance.heating_energy_kwh if monthly_balance else self.balance.degree_day_energy_kwh
        )

    @cached_property
    def cooling_kwh(self) -> Array:
        return self._each(_cooling(self.balance, self.plan.cooling_temperature) if self.plan.cooling else 0.0)

    @property
    def energy_kwh(self) -> Array:
        return self.heating_kwh + self.cooling_kwh

    @property
    def plant_credit(self) -> Array:
        if not self.plan.plant_price:
            return self._each(0.0)
        return self._each(
            self.plan.plant_price * (self.model.balance().design_load - self.balance.design_load)
        )

    @property
    def first_cost(self) -> Array:
        return self.taken(lambda option: option.outlay) - self.plant_credit

    @property
    def bill(self) -> Values:
        return self.plan.bill(self.heating_kwh, self.cooling_kwh)

    @property
    def life_cycle_cost(self) -> Array:
        finance = self.plan.finance
        outlays = self.taken(lambda option: option.outlay * finance.outlay_factor(option.service_life))
        return outlays - self.plant_credit + self.bill * finance.energy_factor


def _figures(option: SolvedOption) -> Iterator[tuple[tuple[str, Any], float]]:
    """Yield what an option sets, by its place in `Changes`."""
    yield from ((("elements", index), u_value) for index, u_value in option.u_values.items())
    yield from ((("code_u_values", index), u_value) for index, u_value in option.code_u_values.items())
    yield from ((("has_insulation", index), has) for index, has in option.has_insulation.items())
    if option.opening:
        name, u_value, solar_factor = option.opening
        yield ("opening_types", name), u_value
        if solar_factor is not None:
            yield ("solar_factors", name), solar_factor
    if option.leakage is not None:
        yield ("leakage", None), option.leakage


def _cooling(balance: Balance, set_point: float) -> Values:
    """Return the year's sensible cooling [kWh]: ISO 13790's heating balance, with gain and loss exchanged."""
    total = 0.0
    for index, hours in enumerate(monthly.KILO_HOURS):
        loss, sun, internal, _ = balance.month(index)
        loss = loss + balance.yearly_coefficient * (set_point - balance.model.inside) * hours
        need = monthly.heating_need(sun + internal, np.maximum(loss, 0.0), balance.time_constant_h)
        total = total + need + np.maximum(-loss, 0.0)
    return total


def plan_notices(model: BuildingModel, plan: Plan) -> Iterator[Notice]:
    """Yield what a user should know before relying on any variant's figures."""
    yield from example_notice(plan.examples)
    yield from plan.uncooled_notice(model.climate)
    if plan.cooling and plan.cooling_temperature < model.inside:
        message = "The rooms are cooled to less than they are heated to, so mild months are charged for both."
        yield Notice("set_points_cross", message)
    if plan.cooling:
        message = (
            "Cooling is a monthly estimate with the windows shut. It leaves out moisture, and sun on walls and "
            "roofs. Insulation raises it wherever it keeps internal gains in."
        )
        yield Notice("cooling_estimate", message)
    sunny = {kind.name for kind in model.building.opening_types if kind.solar_factor} & model.sun.keys()
    if (plan.cooling or plan.energy_method == "monthly") and any(
        isinstance(entry, Reglaze) and entry.solar_factor is None and entry.part in sunny
        for entry in plan.measures
    ):
        message = (
            "New glazing is taken to let in as much sun as the old. Better glass usually lets in less, and so "
            "saves less heating: give its solar factor."
        )
        yield Notice("same_solar_factor", message)
    if any(isinstance(measure, Tighten) for measure in plan.measures):
        yield Notice(
            "tightening", "A tighter building may need more ventilation, which these figures leave as it is."
        )
    yield from building_cautions(model.balance())
