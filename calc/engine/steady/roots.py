"""The least amount of insulation that does a job, in few trials, since each may solve a section."""

from collections.abc import Callable
from functools import cache

import numpy as np

Span = tuple[float, float]
_MOST_SECANTS = 8
_SAMPLES = 12
_STEPS, _HALVINGS = 40, 20
_MESH_NOISE = 1e-4  # as a share: coming any closer would only solve more sections


def beyond_mesh_noise(short: float) -> float:
    """Turn the share by which a section falls short into an excess that is zero once it is just enough."""
    return 0.0 if -_MESH_NOISE < short <= 1e-12 else short + _MESH_NOISE / 2


def least(excess: Callable[[float], float], span: Span, present: float, guess: float) -> float | None:
    """Return the least amount within `span` at which `excess` has fallen to zero, or None if none does.

    Secants start from the `present` amount and a `guess`. The far ends are tried only if those stray.
    """
    from scipy.optimize import brentq

    low, high = span
    excess = cache(excess)  # each amount is tried once, which spares a fifth of a request for a target
    last, amount = present, guess
    for _ in range(_MOST_SECANTS):
        amount = min(max(amount, low), high)
        if abs(excess(amount)) < 1e-12:
            return amount
        if amount == last:
            break
        slope = (excess(amount) - excess(last)) / (amount - last)
        if slope >= 0:
            break
        last, amount = amount, amount - excess(amount) / slope
    if excess(low) <= 0:
        return low
    enough = high if excess(high) <= 0 else _in_a_dip(excess, span)
    return None if enough is None else brentq(excess, low, enough, xtol=1e-9)


def _in_a_dip(excess: Callable[[float], float], span: Span) -> float | None:
    """Return an amount that is enough though the most is not: a correction can outgrow what a layer saves."""
    from scipy.optimize import minimize_scalar

    low, high = span
    if excess(0.9 * high + 0.1 * low) > excess(high):
        return None
    amounts = np.linspace(low, high, _SAMPLES)
    best = int(np.argmin([excess(amount) for amount in amounts]))
    around = amounts[max(best - 1, 0)], amounts[min(best + 1, _SAMPLES - 1)]
    lowest = minimize_scalar(excess, bounds=around, method="bounded")
    return float(lowest.x) if lowest.fun <= 0 else None


def furthest(holds: Callable[[float], bool], start: float, end: float) -> float:
    """Return how far one can go from `start` towards `end` while `holds` stays true."""
    # Short steps first, since a table's range has gaps that a long one would jump.
    origin, last = start, end
    for share in np.geomspace(1e-4, 1, _STEPS):
        end = origin + float(share) * (last - origin)
        if not holds(end):
            break
        start = end
    else:
        return last
    for _ in range(_HALVINGS):
        middle = (start + end) / 2
        start, end = (middle, end) if holds(middle) else (start, middle)
    return start
