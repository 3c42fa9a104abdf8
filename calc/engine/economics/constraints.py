"""Which variants break which constraints and, if every one does, which constraint is in the way."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from calc.engine.building.lines import method_notices_of
from calc.engine.building.model import BuildingModel
from calc.engine.codes.energy_code import SPECIAL_SUBJECTS
from calc.engine.core import units
from calc.engine.core.messages import all_of, sentence
from calc.engine.core.results import Figures, Notice
from calc.engine.economics.money import show_money
from calc.engine.economics.plan import Plan
from calc.engine.economics.variants import Variants

# A variant's faults are a number with one bit for each of these.
NAMES = ("budget", "wall_thickness", "meets_code", "stays_dry")
FAULTS = 2 ** len(NAMES)
_BITS = {name: 1 << place for place, name in enumerate(NAMES)}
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
    broken = {
        "budget": limits.budget is not None and variants.first_cost > limits.budget * _ROUNDING,
        "wall_thickness": variants.taken(lambda option: option.wall_thickness > thickest) > 0,
        "meets_code": limits.meets_code and np.logical_not(variants.balance.meets_code),
        "stays_dry": variants.taken(lambda option: not option.stays_dry) > 0,
    }
    for name, fails in broken.items():
        faults += np.where(fails, _BITS[name], 0)
    return faults


def _titles(plan: Plan) -> dict[str, str]:
    """Return the title of each constraint that is set."""
    limits, titles = plan.constraints, {}
    if limits.budget is not None:
        titles["budget"] = f"the budget of {show_money(limits.budget, plan.currency)}"
    if limits.wall_thickness:
        titles["wall_thickness"] = f"the wall thickness of {units.THICKNESS.show(limits.wall_thickness)}"
    if limits.meets_code:
        titles["meets_code"] = "the energy code"
    if limits.stays_dry:
        titles["stays_dry"] = "the moisture check"
    return titles


def effects_of(plan: Plan, counts: NDArray[np.int_]) -> tuple[ConstraintEffect, ...]:
    """`counts` holds how many variants have each set of faults."""
    fewest = _fewest(counts)
    return tuple(
        ConstraintEffect(
            name,
            title,
            failed=sum(int(count) for faults, count in enumerate(counts) if faults & _BITS[name]),
            failed_alone=int(counts[_BITS[name]]),
            binds=any(faults & _BITS[name] for faults in fewest),
        )
        for name, title in _titles(plan).items()
    )


def _fewest(counts: NDArray[np.int_]) -> list[int]:
    present = np.flatnonzero(counts).tolist()
    least = min(faults.bit_count() for faults in present)
    return [faults for faults in present if faults.bit_count() == least]


def nothing_left(plan: Plan, counts: NDArray[np.int_], cheapest_over_budget: float | None) -> Notice:
    """Say what would have to give. The cost is that of the cheapest variant that breaks only the budget."""
    sentences: list[str] = []
    for faults in _fewest(counts):
        broken = [title for name, title in _titles(plan).items() if faults & _BITS[name]]
        if sentences:
            text = "Another {count:,} would pass without {constraints}."
        else:
            text = "No variant meets the constraints: {count:,} would pass without {constraints}."
        sentences.append(sentence(text, count=counts[faults], constraints=all_of(broken)))
    if cheapest_over_budget is not None:
        cost = show_money(cheapest_over_budget, plan.currency)
        sentences.append(sentence("The cheapest that meets the rest costs {cost}.", cost=cost))
    return Notice("nothing_feasible", " ".join(sentences))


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
            sentence("For lack of a figure, the code check leaves out: {parts}.", parts=", ".join(unknown)),
        )
    if not all(comparison.confirmed for comparison in comparisons):
        yield Notice("unconfirmed_limit", "Some of the code's limits have not been confirmed. Look them up.")
