"""Every combination of a plan's options: the front of first cost against energy, and the lowest life-cycle cost.

`prepare` solves each option once, `scan` covers one chunk of the variants, and `conclude` merges the chunks.
"""

import math
from collections.abc import Sequence
from typing import Annotated

import numpy as np
from msgspec import Struct
from numpy.typing import ArrayLike

from calc.engine.building.model import BuildingModel
from calc.engine.core.arrays import Array, Indices
from calc.engine.core.errors import within
from calc.engine.core.jobs import Progress
from calc.engine.core.measured import Kwh
from calc.engine.core.results import Figures, Notice, Result, Working
from calc.engine.core.schema import measure
from calc.engine.economics.changes import Target
from calc.engine.economics.constraints import (
    FAULTS,
    ConstraintEffect,
    code_notices,
    effects_of,
    faults_of,
    nothing_left,
)
from calc.engine.economics.decisions import count_variants, decisions_of, picks_of
from calc.engine.economics.fuels import MASS
from calc.engine.economics.plan import PlanInput
from calc.engine.economics.solving import Solver
from calc.engine.economics.variants import Options, Variants, plan_notices

CHUNK = 12_500  # variants
_CELLS = 4_000_000  # surfaces × variants in memory at once
_SAMPLE = 500  # of the variants behind the front
_OVER_BUDGET = 1  # the faults of a variant that breaks nothing else


class SearchInput(PlanInput, kw_only=True):
    project: str = ""  # the id of the one that a variant would be added to


class PreparedSearch(Struct, frozen=True):
    request: SearchInput
    options: tuple[Options, ...]  # for each decision, then for the elements that none changes
    notices: tuple[Notice, ...]

    @property
    def shape(self) -> list[int]:
        return [len(options) for options in self.options]

    def variants(self, model: BuildingModel, numbers: ArrayLike) -> Variants:
        return Variants(model, self.request.plan, self.options, picks_of(numbers, self.shape))


class Scanned(Struct, frozen=True):
    """What some variants come to. The lists hold variants' numbers."""

    counts: list[int]  # by faults
    contenders: list[int]  # their front and their lowest life-cycle cost
    sample: list[int]
    cheapest_over_budget: float | None


class SearchPoint(Figures):
    variant: int  # 0 is the building as it stands
    options: tuple[int, ...]  # for each of `decisions`
    first_cost: float
    energy_kwh: Kwh  # a year's useful heating and cooling
    bill: float  # in the first year
    life_cycle_cost: float
    co2: Annotated[float, measure(MASS)] | None


class SearchDecision(Figures):
    title: str
    options: tuple[str, ...]


class SearchResult(Result, kw_only=True):
    currency: str
    variants: int
    feasible: int
    decisions: tuple[SearchDecision, ...]
    present: SearchPoint  # whether or not it meets the constraints
    best: SearchPoint | None  # the lowest life-cycle cost; it need not lie on the front
    front: tuple[SearchPoint, ...]  # cheapest first: each uses less energy than any that costs no more
    others: tuple[SearchPoint, ...]  # a sample of those that meet the constraints
    constraints: tuple[ConstraintEffect, ...]


def chunks(request: SearchInput) -> int:
    return math.ceil(count_variants(request) / CHUNK)


def prepare(request: SearchInput, progress: Progress) -> PreparedSearch:
    solver, decisions = Solver(request, request.plan.constraints), decisions_of(request)
    total, solved = sum(len(decision.measures) for decision in decisions), []
    done = 0
    for target, measures in decisions:
        options = [solver.solve(target)]
        for index, option in measures:
            with within(f"plan.measures.{index}"):
                options.append(solver.solve(target, option))
            progress((done := done + 1) / total)
        solved.append(tuple(options))
    changed = {index for decision in decisions for index in decision.target.elements}
    rest = tuple(
        i for i, element in enumerate(request.building.elements) if element.net_area and i not in changed
    )
    if rest:
        solved.append((solver.solve(Target("", rest)),))
    return PreparedSearch(request, tuple(solved), tuple(solver.notices))


def scan(search: PreparedSearch, index: int, progress: Progress) -> Scanned:
    model, total = BuildingModel(search.request), math.prod(search.shape)
    numbers = np.arange(index * CHUNK, min((index + 1) * CHUNK, total))
    batches = np.array_split(
        numbers, min(math.ceil(len(numbers) * len(model.surfaces) / _CELLS), len(numbers))
    )
    columns = []
    for done, batch in enumerate(batches, 1):
        variants = search.variants(model, batch)
        columns.append(
            (faults_of(variants), variants.first_cost, variants.energy_kwh, variants.life_cycle_cost)
        )
        progress(done / len(batches))
    faults, cost, energy, life_cycle = map(np.concatenate, zip(*columns, strict=True))
    feasible = np.flatnonzero(faults == 0)
    contenders = feasible[front_of(cost[feasible], energy[feasible])].tolist()
    contenders += feasible[np.argsort(life_cycle[feasible], kind="stable")[:1]].tolist()
    # Drawn at random, because an even stride would fall in step with some decision's options.
    sample = np.random.default_rng(index).permutation(feasible)[: math.ceil(_SAMPLE * len(numbers) / total)]
    return Scanned(
        counts=np.bincount(faults, minlength=FAULTS).tolist(),
        contenders=numbers[contenders].tolist(),
        sample=numbers[sample].tolist(),
        cheapest_over_budget=min(cost[faults == _OVER_BUDGET].tolist(), default=None),
    )


def front_of(cost: Array, energy: Array) -> Indices:
    """Return, cheapest first, the points that no other beats on one count while matching on the other."""
    order = np.lexsort((energy, cost.round(6)))
    ranked = energy[order].round(6)  # so that two sums of the same terms tie
    return order[ranked < np.minimum.accumulate(np.append(np.inf, ranked))[:-1]]


def conclude(search: PreparedSearch, parts: list[Scanned]) -> SearchResult:
    request, plan = search.request, search.request.plan
    model, decisions = BuildingModel(request), decisions_of(request)
    counts = np.sum([part.counts for part in parts], axis=0)

    def points(numbers: Sequence[int]) -> list[SearchPoint]:
        step = max(_CELLS // len(model.surfaces), 1)
        batches = (numbers[start : start + step] for start in range(0, len(numbers), step))
        return [point for batch in batches for point in _points(search, model, batch, len(decisions))]

    contenders = points(sorted({number for part in parts for number in part.contenders}))
    front = front_of(
        np.array([p.first_cost for p in contenders]), np.array([p.energy_kwh for p in contenders])
    )
    warnings = [
        *(code_notices(model) if plan.constraints.meets_code else ()),
        *plan_notices(model, plan),
        *search.notices,
    ]
    if not contenders:
        over = [part.cheapest_over_budget for part in parts if part.cheapest_over_budget is not None]
        warnings.insert(0, nothing_left(plan, counts, min(over, default=None)))
    return SearchResult(
        currency=plan.currency,
        variants=int(counts.sum()),
        feasible=int(counts[0]),
        decisions=tuple(SearchDecision(decision.target.title, decision.labels) for decision in decisions),
        present=points([0])[0],
        best=min(contenders, key=lambda point: point.life_cycle_cost, default=None),
        front=tuple(contenders[index] for index in front),
        others=tuple(points(sorted(number for part in parts for number in part.sample))),
        constraints=effects_of(plan, counts),
        warnings=tuple(warnings),
        working=(
            Working("Pricing each variant", "Wilkes 1950, ch. 9; discounted cash flow", tuple(plan.steps())),
        ),
    )


def _points(
    search: PreparedSearch, model: BuildingModel, numbers: Sequence[int], decisions: int
) -> list[SearchPoint]:
    found, picks = search.variants(model, numbers), picks_of(numbers, search.shape)[:decisions].T.tolist()
    money = np.column_stack((found.first_cost, found.energy_kwh, found.bill, found.life_cycle_cost)).tolist()
    co2 = map(found.plan.co2, found.heating_kwh.tolist(), found.cooling_kwh.tolist())
    return [
        SearchPoint(number, tuple(options), cost, energy, bill, life_cycle, emitted)
        for number, options, (cost, energy, bill, life_cycle), emitted in zip(
            numbers, picks, money, co2, strict=True
        )
    ]
