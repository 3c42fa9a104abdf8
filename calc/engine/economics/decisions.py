"""The space that a search covers: a decision for each part, and a number for each variant."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from calc.engine.core import limits
from calc.engine.core.arrays import Indices
from calc.engine.core.errors import InputError, within
from calc.engine.core.messages import sentence
from calc.engine.economics.changes import Target, applied, describe, sizes_of
from calc.engine.economics.measures import targets_of
from calc.engine.economics.plan import Measure, PlanInput


class Decision(NamedTuple):
    """A target, and what could be done to it besides nothing: each measure with its place in the plan."""

    target: Target
    measures: list[tuple[int, Measure]]

    @property
    def labels(self) -> tuple[str, ...]:
        return ("as it stands", *(describe(measure) for _, measure in self.measures))


def decisions_of(request: PlanInput) -> list[Decision]:
    """Group the plan's measures by what they change. Raise if they cannot be searched."""
    decisions: dict[frozenset[int | str], Decision] = {}
    for index, (measure, target) in enumerate(zip(request.plan.measures, targets_of(request), strict=True)):
        for claims, other in decisions.items():
            if claims & target.claims and claims != target.claims:
                message = sentence(
                    "“{part}” and “{other_part}” partly overlap. In a search, two measures must "
                    "apply to the same elements or to none in common.",
                    part=target.title,
                    other_part=other.target.title,
                )
                raise InputError(f"plan.measures.{index}.part", "conflict", message)
        with within(f"plan.measures.{index}.insulation"):
            sizes = [(index, sized) for sized in sizes_of(measure)]
        decisions.setdefault(target.claims, Decision(target, [])).measures.extend(sizes)
    return list(decisions.values())


def shape_of(decisions: Sequence[Decision]) -> list[int]:
    return [len(decision.measures) + 1 for decision in decisions]


def count_variants(request: PlanInput) -> int:
    """Return the size of the search, or raise if it cannot be run."""
    if not request.plan.measures:
        raise InputError("plan.measures", "too_few", "Add at least one measure to search through.")
    if request.plan.constraints.meets_code and request.code is None:
        raise InputError(
            "plan.constraints.meets_code", "conflict", "The building has no energy code. Choose one first."
        )
    count = math.prod(shape_of(decisions_of(request)))
    if count > limits.VARIANTS:
        message = sentence(
            "The limit is {limit:,} variants, and these options make {count:,}. Drop some.",
            limit=limits.VARIANTS,
            count=count,
        )
        raise InputError("plan.measures", "too_large", message)
    return count


def check_search(request: PlanInput) -> None:
    """Raise now, without solving anything, what would otherwise fail the run."""
    count_variants(request)
    if request.plan.constraints.stays_dry:
        request.climate.need("relative_humidity", purpose="The moisture check")
    for decision in decisions_of(request):
        for index, measure in decision.measures:
            with within(f"plan.measures.{index}"):
                applied(request, [measure])


def picks_of(numbers: ArrayLike, shape: Sequence[int]) -> Indices:
    """Return the option that each decision takes in each variant. Variant 0 is the building as it stands."""
    return np.array(np.unravel_index(np.asarray(numbers, dtype=int), shape))


def measures_in(request: PlanInput, variant: int) -> list[Measure]:
    """Return the measures that make up a variant."""
    decisions = decisions_of(request)
    shape = shape_of(decisions)
    if not 0 <= variant < math.prod(shape):
        raise InputError(
            "variant",
            "out_of_range",
            sentence("The variants are numbered 0 to {last}.", last=math.prod(shape) - 1),
        )
    picks = picks_of(variant, shape).tolist()
    return [decision.measures[pick - 1][1] for decision, pick in zip(decisions, picks, strict=True) if pick]
