"""The changes that cure an assembly, each verified by making the same check again."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from msgspec.structs import replace

from calc.engine.core import limits
from calc.engine.model.assembly import Assembly
from calc.engine.moisture.air import Periods
from calc.engine.moisture.changes import (
    Remedy,
    RemedyKind,
    Trial,
    membrane_moves,
    outside_insulation,
    vapour_controls,
)
from calc.engine.moisture.glaser.grid import VapourGrid, grids_of
from calc.engine.moisture.surface import surface_check
from calc.engine.steady.stack import LayerStack, stack_of


class Judge(NamedTuple):
    """A check, as a remedy must pass it."""

    periods: Periods
    grade: Callable[[VapourGrid], int]  # 0 for dry; more is worse
    outcomes: tuple[str, ...]  # the words for each grade that a remedy may end at
    resolve: Callable[[Assembly], LayerStack] = stack_of

    def of(self, stack: LayerStack) -> int:
        return max(map(self.grade, grids_of(stack, self.periods)))


def remedies(stack: LayerStack, judge: Judge) -> tuple[Remedy, ...]:
    """Return the least change of each kind that gives the best verdict, if that is better than today's."""
    grade, mouldy = judge.of(stack), surface_check(stack, judge.periods, cures=False).mould_risk

    def best(kind: RemedyKind, trials: Iterable[Trial], *, warms: bool = False) -> Remedy | None:
        against_mould = mouldy and warms
        if not grade and not against_mould:
            return None
        found, to_beat = None, (against_mould, grade)
        for action, layers in trials:
            if len(layers) > limits.LAYERS:
                continue
            changed = judge.resolve(replace(stack.assembly, layers=layers))
            still_mouldy = against_mould and surface_check(changed, judge.periods, cures=False).mould_risk
            new_grade = judge.of(changed)
            if (still_mouldy, new_grade) >= to_beat or new_grade > min(grade, len(judge.outcomes) - 1):
                continue
            outcome = judge.outcomes[new_grade]
            if against_mould and not still_mouldy:
                outcome += " The inside surface is then safe from mould."
            found, to_beat = Remedy(kind, action, outcome, changed.assembly), (still_mouldy, new_grade)
            if not any(to_beat):
                break
        return found

    found = (
        best("move_membrane", membrane_moves(stack)),
        best("vapour_control", vapour_controls(stack)),
        best("outside_insulation", outside_insulation(stack), warms=True),
    )
    return tuple(filter(None, found))
