"""Which variants break which constraints and, if every one does, which constraint is in the way."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from calc.engine.building.lines import method_notices_of
from calc.engine.building.model import BuildingModel
from calc.engine.codes.energy_code import SPECIAL_SUBJECTS
from calc.engine.core import units
from calc.engine.core.messages import sentence
from calc.engine.core.results import Figures, Notice
from calc.engine.economics.money import show_money
from calc.engine.economics.plan import Plan
from calc.engine.economics.variants import Variants

# A variant's faults are a number with one bit for each of these.
NAMES = ("budget", "wall_thickness", "meets_code", "stays_dry")
FAULTS = 2 ** len(NAMES)
_ROUNDING = 1 + 1e-9  # a variant exactly at a limit meets it


class ConstraintEffect(Figures):
    name: str
    title: str
    failed: int  # variants that break it
    failed_alone: int  # those that break nothing else
    binds: bool  # nothing is left, and this is one of the fewest constraints to drop to change that


def faults_of(variants: Variants) -> NDArray[np.int_]:
    limits, faults = variants.plan.constraints, np.zeros(variants.count, dtype=int)
    thickest = (limits.wall_thickness or np.inf) * _ROUNDING
    broken = (
        limits.budget is not None and variants.first_cost > limits.budget * _ROUNDING,
        variants.taken(lambda option: option.wall_thickness > thickest) > 0,
        limits.meets_code and np.logical_not(variants.balance.meets_code),
        variants.taken(lambda option: not option.stays_dry) > 0,
    )
    return sum((np.left_shift(fails, bit, dtype=int) for bit, fails in enumerate(broken)), faults)


def effects_of(plan: Plan, counts: NDArray[np.int_]) -> tuple[ConstraintEffect, ...]:
    """`counts` holds how many variants have each set of faults."""
    limits, present = plan.constraints, np.flatnonzero(counts).tolist()
    titles = {
        "budget": limits.budget is not None and f"the budget of {show_money(limits.budget, plan.currency)}",
        "wall_thickness": limits.wall_thickness
        and f"the wall thickness of {units.THICKNESS.show(limits.wall_thickness)}",
        "meets_code": limits.meets_code and "the energy code",
        "stays_dry": limits.stays_dry and "the moisture check",
    }
    fewest = _fewest(counts)
    return tuple(
        ConstraintEffect(
            name,
            str(titles[name]),
            failed=sum(int(counts[faults]) for faults in present if faults >> bit & 1),
            failed_alone=int(counts[1 << bit]),
            binds=any(faults >> bit & 1 for faults in fewest),
        )
        for bit, name in enumerate(NAMES)
        if titles[name]
    )


def _fewest(counts: NDArray[np.int_]) -> list[int]:
    present = np.flatnonzero(counts).tolist()
    least = min(faults.bit_count() for faults in present)
    return [faults for faults in present if faults.bit_count() == least]


def nothing_left(plan: Plan, counts: NDArray[np.int_], cheapest_over_budget: float | None) -> Notice:
    """Say what would have to give. The cost is that of the cheapest variant that breaks only the budget."""
    titles = {NAMES.index(effect.name): effect.title for effect in effects_of(plan, counts)}
    ways = [
        f"{counts[faults]:,} would pass without {' and '.join(title for bit, title in titles.items() if faults >> bit & 1)}"
        for faults in _fewest(counts)
    ]
    message = sentence("No variant meets the constraints: {ways}.", ways="; ".join(ways))
    if cheapest_over_budget is not None:
        message += sentence(
            " The cheapest that meets the rest costs {cheapest_over_budget}.",
            cheapest_over_budget=show_money(cheapest_over_budget, plan.currency),
        )
    return Notice("nothing_feasible", message)


def code_notices(model: BuildingModel) -> Iterator[Notice]:
    """Yield what "meets the code" does not vouch for."""
    comparisons = [comparison for route in model.balance().code_routes.values() for comparison in route]
    if any(comparison.is_slab_edge and not comparison.passes for comparison in comparisons):
        yield Notice(
            "slab_edge",
            "The code asks for more edge insulation on the slab, which no measure adds. Add it in the project.",
        )
    if any(comparison.subject.startswith("mass_wall") for comparison in comparisons):
        yield Notice(
            "mass_wall",
            "A mass wall keeps its present limit in every variant. If a measure insulates it inside or rebuilds "
            "it, a stricter one may apply: change “Mass wall” in the variant.",
        )
    if any(comparison.subject in SPECIAL_SUBJECTS for comparison in comparisons):
        yield Notice(
            "special_case",
            "A part keeps its special case, and that limit, in every variant. If a measure makes it an ordinary "
            "part, change “Special case” in the variant.",
        )
    yield from model.zone_notices
    yield from (notice for notice in method_notices_of(model) if notice.code == "code_method")
    if not comparisons:
        yield Notice("not_checked", "The energy code sets no limit on any part of this building.")
    if unknown := dict.fromkeys(c.title for c in comparisons if c.value is None):
        yield Notice(
            "not_checked",
            sentence(
                "For lack of a figure, the code check leaves out: {unknown}.", unknown=", ".join(unknown)
            ),
        )
    if not all(comparison.confirmed for comparison in comparisons):
        yield Notice("unconfirmed_limit", "Some of the code's limits have not been confirmed. Look them up.")
