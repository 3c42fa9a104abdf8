"""A building's measures, ranked, with the return on the chosen package and on its combinations."""

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from calc.engine.core.errors import InputError, within
from calc.engine.core.measured import Kwh
from calc.engine.core.messages import sentence
from calc.engine.core.results import Figures, Result
from calc.engine.economics.appraisal import Appraisal, Purchase, appraise
from calc.engine.economics.changes import Target, describe, parts_of, target_of
from calc.engine.economics.plan import Constraints, PlanInput
from calc.engine.economics.solving import Solver
from calc.engine.economics.variants import Variants, plan_notices

MOST_COMBINED = 5  # measures in a package whose every combination is listed


class MeasureReturn(Figures):
    measures: tuple[int, ...]  # their places in the plan
    title: str
    plant_credit: float  # already taken off the outlay
    appraisal: Appraisal


class MeasuresResult(Result, kw_only=True):
    currency: str
    heating_kwh: Kwh  # a year, as the building stands
    cooling_kwh: Kwh
    bill: float
    ranking: tuple[MeasureReturn, ...]  # each measure alone, the highest net present value first
    package: MeasureReturn | None  # the chosen measures together
    # Of two or more of them, likewise ranked. There are none if over five are chosen.
    combinations: tuple[MeasureReturn, ...]


def targets_of(request: PlanInput) -> list[Target]:
    """Return what each of the plan's measures applies to."""
    parts, targets = parts_of(request), []
    for index, measure in enumerate(request.plan.measures):
        with within(f"plan.measures.{index}"):
            targets.append(target_of(request, parts, measure))
    return targets


def package_of(request: PlanInput, targets: Sequence[Target]) -> tuple[int, ...]:
    """Return the places of the chosen measures."""
    chosen = tuple(index for index, measure in enumerate(request.plan.measures) if measure.chosen)
    for first, second in combinations(chosen, 2):
        if targets[first].claims & targets[second].claims:
            message = sentence(
                "Measures {first} and {second} change the same part. Put only one in the package.",
                first=first + 1,
                second=second + 1,
            )
            raise InputError(f"plan.measures.{second}.chosen", "conflict", message)
    return chosen


def rank_measures(request: PlanInput) -> MeasuresResult:
    """What each measure on a building saves and costs, ranked by net present value, and the chosen ones together.

    A package is worked out as one building, because the savings of its measures do not simply add.
    """
    plan, targets, solver = request.plan, targets_of(request), Solver(request, Constraints())
    chosen, options = package_of(request, targets), []
    for index, (measure, target) in enumerate(zip(plan.measures, targets, strict=True)):
        with within(f"plan.measures.{index}"):
            options.append((solver.solve(target), solver.solve(target, measure)))
    singles = [(index,) for index in range(len(options))]
    sizes = range(2, len(chosen) + 1) if len(chosen) <= MOST_COMBINED else ()
    combined = [subset for size in sizes for subset in combinations(chosen, size)]
    cases = list(dict.fromkeys([(), *singles, *combined, chosen]))
    picks = np.array([[index in case for case in cases] for index in range(len(options))], dtype=int)
    variants = Variants(solver.model, plan, options, picks.reshape(len(options), len(cases)))
    heating, cooling = variants.heating_kwh.tolist(), variants.cooling_kwh.tolist()
    plant_credits = variants.plant_credit.tolist()

    def appraised(column: int, case: tuple[int, ...]) -> MeasureReturn:
        credit = plant_credits[column]
        purchases = [Purchase(options[index][1].outlay, options[index][1].service_life) for index in case]
        saved = heating[0] - heating[column], cooling[0] - cooling[column]
        title = "; ".join(f"{targets[index].title}: {describe(plan.measures[index])}" for index in case)
        return MeasureReturn(
            case, title, credit, appraise(plan, [*purchases, Purchase(-credit)], *saved, plan.yearly_charge)
        )

    returns = {case: appraised(column, case) for column, case in enumerate(cases) if case}

    def ranked(listed: Sequence[tuple[int, ...]]) -> tuple[MeasureReturn, ...]:
        return tuple(sorted((returns[case] for case in listed), key=lambda entry: -entry.appraisal.npv))

    package = returns.get(chosen)
    return MeasuresResult(
        currency=plan.currency,
        heating_kwh=heating[0],
        cooling_kwh=cooling[0],
        bill=plan.bill(heating[0], cooling[0]),
        ranking=ranked(singles),
        package=package,
        combinations=ranked(combined),
        warnings=(*plan_notices(solver.model, plan), *solver.notices),
        working=package.appraisal.working if package else (),
    )
