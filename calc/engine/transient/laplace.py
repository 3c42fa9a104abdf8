"""From an assembly's transfer functions to its response in time.

The inverse Laplace transform is a trapezoid sum along a hyperbola round the negative real axis (Weideman and
Trefethen 2007). It passes outside all the poles at once, so it costs the same, and is as exact, for metres of
earth or coinciding roots as for a plain wall. Time is in steps. One hyperbola serves a band of times 50 to 1.
"""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np

from calc.engine.core.arrays import Array
from calc.engine.transient.matrices import Complex, UniformLayer, least_decay_rate, transfer

Factors = Array  # rows X, Y and Z [W/(m²·K)]
_BAND = 24  # the last step of a band over its first
_FADED = 30.0  # exp(−30) is below the error of the sum
_UNDERFLOW = 700.0
_FOREVER = 1e9  # steps


def _hyperbola(nodes: int = 48, span: float = 50.0, tilt: float = 0.94) -> tuple[Complex, Complex]:
    """Return the upper half's nodes and weights, for times from 1 / `span` to 1."""
    margin = 4 * tilt - math.pi
    reach = math.acosh(((math.pi - 2 * tilt) * span + margin) / (margin * math.sin(tilt)))
    size, along = math.pi * margin * nodes / reach, 1j * np.linspace(0, reach, nodes + 1) - tilt
    weights = size * reach / nodes / math.pi * np.cos(along)
    weights[0] /= 2
    return size * (1 + np.sin(along)), weights


_NODES, _WEIGHTS = _hyperbola()
# Factors 0 and 1 are r(1) and r(2) − 2 r(1), where r is the response to a ramp.
_EARLY_NODES = _NODES / 49
_EARLY = (np.exp(np.outer([1, 2], _EARLY_NODES)) * _WEIGHTS / 49 / _EARLY_NODES**2).T @ [[1, -2], [0, 1]]


def step_response(uniform_layers: Sequence[UniformLayer], time: float) -> float:
    """Return the heat flow [W/m²] from one side, `time` seconds after the other is raised by 1 K."""
    through = transfer(uniform_layers, _NODES / (5 * time))[1]
    return float((through * np.exp(_NODES / 5) / _NODES @ _WEIGHTS).real)


def response_series(
    uniform_layers: Sequence[UniformLayer], slowest: float, step: float, count: int
) -> Factors:
    """Return the first `count` responses to a triangular pulse. `slowest` is the assembly's first decay rate."""
    rate = slowest * step
    # Moving the hyperbola up to the first pole takes out its decay, so that tiny late factors keep their digits.
    end, shift = (min(count, 2 + _UNDERFLOW / rate), rate) if rate < _UNDERFLOW else (2, 0.0)
    return _series(uniform_layers, step, max(count, 2), end, shift)[:, :count]


def periodic_series(uniform_layers: Sequence[UniformLayer], step: float, period: int) -> Factors:
    """Return the responses to a pulse that has come every `period` steps for ever. Each row sums to U."""
    end = 2 + _FADED / (least_decay_rate(uniform_layers) * step)
    series = _series(uniform_layers, step, period, min(end, _FOREVER))
    if end > _FOREVER:  # what is slower still is spread evenly
        series += (
            1 / sum(uniform.resistance for uniform in uniform_layers) - series.sum(axis=1, keepdims=True)
        ) / period
    return series


def _series(
    uniform_layers: Sequence[UniformLayer], step: float, period: int, end: float, shift: float = 0.0
) -> Factors:
    """Return the factors up to step `end`, those beyond `period` added to the earlier ones."""
    series = np.zeros((3, period))
    if not any(uniform.root_time for uniform in uniform_layers):
        series[:, 0] = 1 / sum(uniform.resistance for uniform in uniform_layers)
        return series
    bands = list(_bands(period, end))
    nodes = [_NODES / (_BAND * first + 1) - shift for first, _ in bands]
    if shift or not bands:  # otherwise the first band's nodes are the early ones
        nodes.insert(0, _EARLY_NODES)
    values = transfer(uniform_layers, np.array(nodes) / step)
    series[:, :2] = (values[:, 0] @ _EARLY).real
    for band, (first, last) in enumerate(bands, start=-len(bands)):
        s, rows = nodes[band], min(last - first, period)
        pulse = (np.expm1(s) / s) ** 2
        if last - first > period:
            pulse *= np.expm1(s * (last - first)) / np.expm1(s * period)
        used, start = min(rows, math.ceil(end) - first), first % period
        sums = np.conj(values[:, band] * pulse).view(float) @ _powers(first, rows)[:, :used]
        if shift:
            sums *= np.exp(-shift * np.arange(first - 1, first - 1 + used))
        series[:, start : start + used] += sums
    return series


def _bands(period: int, end: float) -> Iterator[tuple[int, int]]:
    """Yield ranges of steps, each within the first period or made of whole ones."""
    first = 2
    while first < end:
        last = min(_BAND * first, period) if first < period else _BAND * first
        yield first, last
        first = last


# The same for every assembly. Without the cache a run takes ten times as long, and an edit of thermal mass twice.
@lru_cache(maxsize=12)
def _powers(first: int, rows: int) -> Array:
    """Return weight × exp(node × time) as real and imaginary rows: only the real part of each sum is wanted."""
    latest = _BAND * first + 1
    powers = np.exp(np.outer(np.arange(first - 1, first - 1 + rows), _NODES / latest)) * (_WEIGHTS / latest)
    return powers.view(float).T.copy()
