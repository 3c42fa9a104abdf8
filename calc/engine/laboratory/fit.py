"""Conductivity as a polynomial in temperature, fitted to tests that each span a range of it."""

from collections.abc import Sequence

import numpy as np
from numpy.polynomial import Polynomial

_DISTINCT = 5.0  # K between mean temperatures; closer tests are repeats, and say nothing of the slope


def span_mean(polynomial: Polynomial, first: float, second: float) -> float:
    """Return the mean over a span (Wilkes 1950, Eq 4-1). Simpson's rule is exact up to a cubic."""
    return float(polynomial(first) + 4 * polynomial((first + second) / 2) + polynomial(second)) / 6


def fit(spans: Sequence[tuple[float, float]], means: Sequence[float], most_degree: int) -> Polynomial:
    """Return the polynomial whose mean over each span is nearest to the one measured, by least squares.

    Its degree is lower than `most_degree` where the tests stand at too few temperatures.
    """
    distinct: list[float] = []
    for middle in sorted(sum(span) / 2 for span in spans):
        if not distinct or middle - distinct[-1] >= _DISTINCT:
            distinct.append(middle)
    degree = min(most_degree, len(distinct) - 1)
    domain = (distinct[0] - 1, distinct[-1] + 1)  # scaled, to keep the equations well conditioned
    terms = [Polynomial.basis(power, domain) for power in range(degree + 1)]
    design = [[span_mean(term, *span) for term in terms] for span in spans]
    return Polynomial(np.linalg.lstsq(np.array(design), np.array(means))[0], domain).convert()
