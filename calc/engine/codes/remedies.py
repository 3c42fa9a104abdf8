"""What it takes to meet a code's limit. Each figure is found by judging the changed construction."""

from collections.abc import Callable, Sequence

from calc.engine.codes.energy_code import CodeLimit, EnergyCode
from calc.engine.codes.judging import Judged, judge_trial
from calc.engine.core.messages import sentence
from calc.engine.core.units import RESISTANCE
from calc.engine.core.units.rounding import next_size, rounded_up
from calc.engine.model.assembly import Assembly
from calc.engine.steady.addition import addition_advice, place_to_add, with_added
from calc.engine.steady.designed import as_designed
from calc.engine.steady.obstacles import lasting_obstacle
from calc.engine.steady.roots import Span, beyond_mesh_noise, least
from calc.engine.steady.target import least_thickness, with_thickness

_MOST_RESISTANCE = 100.0  # m²·K/W
_THICKEST = 1.0  # m
_MOST_SEARCHES = 4

Figure = Callable[[Sequence[float]], float]  # what a line of the check makes of its parts' U-values


def insulation_advice(
    parts: Sequence[Judged], limit: CodeLimit, code: EnergyCode, figure: Figure = max
) -> str:
    """Say how much continuous insulation, added to each of `parts`, brings `figure` within the limit."""
    distinct = {id(part.stack): part.stack for part in parts if part.stack}
    places = {key: place_to_add(stack) for key, stack in distinct.items()}

    def u_value(resistance: float) -> float:
        solved = {
            key: judge_trial(with_added(stack.assembly, places[key], resistance), code).u_against(limit)
            for key, stack in distinct.items()
        }
        # A declared U-value takes the resistance in series: U′ = 1 / (1 / U + R).
        return figure(
            [solved[id(part.stack)] if part.stack else 1 / (1 / part.u_value + resistance) for part in parts]
        )

    assert limit.value
    guess = 1 / limit.value - 1 / figure([part.u_against(limit) for part in parts])
    added = _least_enough(u_value, limit, parts, (0.0, _MOST_RESISTANCE), guess, _round_resistance)
    stacks = list(distinct.values())
    is_one_assembly = all(part.stack for part in parts) and len({s.assembly.layers for s in stacks}) == 1
    if added is None:
        cause = lasting_obstacle(as_designed(stacks[0].assembly)) if is_one_assembly else ""
        return " ".join(["No added layer meets this limit.", cause]).strip()
    if is_one_assembly:
        return addition_advice(stacks[0], places[id(stacks[0])], added)
    if len(parts) == 1:
        return sentence("Add R {resistance} of continuous insulation.", resistance=RESISTANCE.show(added))
    return sentence(
        "Add R {resistance} of continuous insulation to each of these, behind any ventilated cladding and "
        "under any waterproofing.",
        resistance=RESISTANCE.show(added),
    )


def thickness_to_meet(part: Judged, index: int, limit: CodeLimit, code: EnergyCode) -> float | None:
    """Return the size of layer `index` at which a failing assembly meets the limit, if any does."""
    assert part.stack
    assembly: Assembly = part.stack.assembly
    depth = max(assembly.layers[index].depth, least_thickness(assembly.layers[index]))

    def u_value(thickness: float) -> float:
        return judge_trial(with_thickness(assembly, index, thickness), code).u_against(limit)

    return _least_enough(u_value, limit, [part], (depth, max(depth, _THICKEST)), 1.5 * depth, next_size)


def _round_resistance(resistance: float) -> float:
    return rounded_up(RESISTANCE, max(resistance, 0.01))


def _least_enough(
    u_value: Callable[[float], float],
    limit: CodeLimit,
    parts: Sequence[Judged],
    span: Span,
    guess: float,
    round_up: Callable[[float], float],
) -> float | None:
    """Return the least rounded amount that passes. U can jump where a method ends, so each is tried."""
    is_meshed = any(part.method == "numeric_2d" or part.highest_u > part.u_value for part in parts)

    def excess(amount: float) -> float:
        short = 1 - (limit.value or 0.0) / u_value(amount)
        return beyond_mesh_noise(short) if is_meshed else short

    start, end = span
    for _ in range(_MOST_SEARCHES):
        exact = least(excess, (start, end), start, guess)
        if exact is None:
            return None
        rounded = round_up(exact)
        if excess(rounded) <= 1e-9:
            return rounded
        start, guess = 1.001 * rounded, 1.05 * rounded
    return None
