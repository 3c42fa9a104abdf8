"""Response factors, and the shorter forms that other programs take."""

import heapq
import itertools
import math
from functools import partial
from typing import Annotated

import numpy as np

from calc.engine.core import units
from calc.engine.core.measured import Share, Thickness
from calc.engine.core.results import Figures, Notice, Result, Step, Working
from calc.engine.core.schema import about, measure
from calc.engine.transient.dynamic_assembly import Curvature, DynamicAssembly, DynamicAssemblyInput
from calc.engine.transient.laplace import Factors
from calc.engine.transient.matrices import decay_rate
from calc.engine.transient.options import FactorCount, TimeStep

Factor = Annotated[float, measure(units.U_VALUE)]
_MOST_FLUX_TERMS, _MOST_TERMS = 16, 64
_TOLERANCE = 1e-6  # of U


class ResponseFactorsInput(DynamicAssemblyInput):
    time_step: TimeStep = 3600.0
    count: FactorCount = 48
    curvature: Annotated[Curvature | None, about("Curved into a shell")] = None


class FactorTails(Figures):
    """The sum of all the factors after those listed. With it, each series sums to U."""

    x: Factor
    y: Factor
    z: Factor


class TransferCoefficients(Figures):
    """Inward flux at the inside face: q(t) = Σ y[j]·To(t−j) − Σ z[j]·Ti(t−j) + Σ flux[j]·q(t−1−j).

    At the outside face, x takes the place of y, and y that of z.
    """

    x: tuple[Factor, ...]
    y: tuple[Factor, ...]
    z: tuple[Factor, ...]
    flux: tuple[float, ...]


class ResponseFactorsResult(Result, kw_only=True):
    u_value: Factor  # of a shell, like its factors, per m² of the outer surface
    outer_diameter: Thickness | None
    time_step: Annotated[float, measure(units.DURATION)]
    x: tuple[Factor, ...]  # outside
    y: tuple[Factor, ...]
    z: tuple[Factor, ...]  # inside
    common_ratio: float
    tail: FactorTails
    transfer_coefficients: TransferCoefficients | None
    conduction_time_series: tuple[Share, ...]  # 24, always by the hour


def response_factors(request: ResponseFactorsInput) -> ResponseFactorsResult:
    """Air-to-air response factors of a flat or curved assembly, with its conduction transfer coefficients
    and 24-hour conduction time series.

    Factor j is the heat flux j steps after the peak of a triangular pulse of 1 K, two steps wide.
    """
    return response_factors_of(request.dynamic(), request.time_step, request.count, request.curvature)


def response_factors_of(
    dynamic: DynamicAssembly, step: float, count: int, curvature: Curvature | None = None
) -> ResponseFactorsResult:
    dynamic = dynamic.curved(curvature) if curvature else dynamic
    series = dynamic.factors(step, max(count, 2 * _MOST_TERMS))
    series[1] = np.maximum(series[1], 0)  # before the heat arrives, only rounding error is left
    listed = series[:, :count]
    tails = dynamic.u_value - listed.sum(axis=1)
    coefficients = transfer_coefficients(dynamic, step, series[:, : 2 * _MOST_TERMS])
    daily = dynamic.periodic_factors(24)[1]
    x, y, z = map(tuple, listed.tolist())
    return ResponseFactorsResult(
        u_value=dynamic.u_value,
        outer_diameter=dynamic.outer_diameter(curvature) if curvature else None,
        time_step=step,
        x=x,
        y=y,
        z=z,
        common_ratio=math.exp(-dynamic.slowest * step),
        tail=FactorTails(*tails.tolist()),
        transfer_coefficients=coefficients,
        conduction_time_series=tuple(np.maximum(daily / dynamic.u_value, 0).tolist()),
        warnings=(*dynamic.notices, *_notices(dynamic, step, listed, coefficients)),
        working=(dynamic.working, _working(dynamic, step, listed[1].sum(), tails[1])),
    )


def transfer_coefficients(
    dynamic: DynamicAssembly, step: float, series: Factors
) -> TransferCoefficients | None:
    """Return the shortest set that gives back U to a millionth, or None if no set of a usable length does.

    Each flux term takes one mode out of the series, which then ends sooner but loses digits.
    """
    history, found = np.ones(1), []
    rates = heapq.merge(
        *(map(partial(decay_rate, path.uniform_layers), itertools.count(1)) for path in dynamic.paths)
    )
    for rate in itertools.islice(rates, _MOST_FLUX_TERMS + 1):
        rows = np.array([np.convolve(row, history)[: series.shape[1]] for row in series])
        misses = np.abs(rows.cumsum(axis=1) / (history.sum() * dynamic.u_value) - 1).max(axis=0)
        terms = int(np.flatnonzero(misses > _TOLERANCE).max(initial=-1)) + 2
        if terms <= _MOST_TERMS:
            found.append((terms + len(history), rows[:, :terms].tolist(), (-history[1:]).tolist()))
        ratio = math.exp(-rate * step)
        history = np.convolve(history, [1, -ratio])
        if ratio < _TOLERANCE or history.sum() < 1e-9:
            break
    if not found:
        return None
    _, (x, y, z), flux = min(found)
    return TransferCoefficients(tuple(x), tuple(y), tuple(z), tuple(flux))


def _notices(dynamic: DynamicAssembly, step: float, listed: Factors, coefficients: object) -> list[Notice]:
    found, rate = [], dynamic.slowest * step
    geometric = listed[:, -1] * (math.exp(-rate) / -math.expm1(-rate))
    if np.abs((listed.sum(axis=1) + geometric) / dynamic.u_value - 1).max() > 1e-3:
        message = (
            "The factors have not yet settled to the common ratio, so a series continued with it would miss U. "
            "Ask for more factors or a longer step."
        )
        found.append(Notice("series_unsettled", message))
    if coefficients is None:
        message = (
            "This assembly has too many slow modes for conduction transfer coefficients at this step: rounding would spoil "
            "them. The response factors are exact. Use those, or a longer step."
        )
        found.append(Notice("no_transfer_coefficients", message))
    return found


def _working(dynamic: DynamicAssembly, step: float, listed: float, tail: float) -> Working:
    show, ratio = units.U_VALUE.show, math.exp(-dynamic.slowest * step)
    slowest = (
        f"{dynamic.slowest * 3600:.6g} per hour"
        if math.isfinite(dynamic.slowest)
        else "none: there is no mass"
    )
    return Working(
        "Response factors",
        "ASHRAE 1981 Fundamentals, ch. 23, eqs. 14 and 15",
        (
            Step("Slowest mode β", "first root of B(−β) = 0", slowest),
            Step("Common ratio", f"exp(−β × {step / 3600:.4g} h)", f"{ratio:.6f}"),
            Step(
                "ΣY", f"{show(listed, 5)} listed + {show(round(tail, 12), 5)} after", show(dynamic.u_value, 5)
            ),
        ),
    )
