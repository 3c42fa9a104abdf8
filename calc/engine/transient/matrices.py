"""Uniform layers, flat or curved, and their transmission matrices.

A matrix [[A, B], [C, D]] gives temperature and inward heat flow at the outer face from those at the inner one.
Flow, resistance and capacity are per m² of the whole assembly's outer surface, so that curved layers chain too.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Complex = NDArray[np.inexact]
Matrix = tuple[Any, Any, Any, Any]


@dataclass(frozen=True, slots=True)
class UniformLayer:
    """A flat layer, or a massless one of any shape."""

    resistance: float  # m²·K/W
    capacity: float = 0.0  # J/(m²·K)
    root_time: float = 0.0  # thickness / √diffusivity [√s]

    def matrix(self, p: Complex) -> Matrix:
        """Return the matrix at p = √s × `root_time`, over exp(p): in metres of earth it would overflow."""
        sinh = -0.5 * np.expm1(-2 * p)
        cosh = 1 - sinh
        return cosh, self.resistance * sinh / p, sinh * p / self.resistance, cosh

    def wave(self, angle: float) -> Matrix:
        """Return the matrix at p = i × `angle`, where it is real."""
        sine, cosine = math.sin(angle), math.cos(angle)
        return cosine, self.resistance * sine / angle, -sine * angle / self.resistance, cosine


@dataclass(frozen=True, slots=True, kw_only=True)
class Shell(UniformLayer):
    inner: float  # radius, in thicknesses of the shell

    def wave(self, angle: float) -> Matrix:
        a, b, c, d = (np.array(self.matrix(np.array(1j * angle))) * np.exp(1j * angle)).real.tolist()
        return a, b, c, d


class CylindricalShell(Shell):
    def matrix(self, p: Complex) -> Matrix:
        from scipy.special import ive, kve

        x = np.array([p * self.inner, p * (self.inner + 1)])
        i0, i1 = (ive(order, x) * np.exp(-1j * x.imag) for order in (0, 1))
        k0, k1 = kve(0, x), kve(1, x)
        fade, scale = np.exp(-2 * p), self.resistance / math.log1p(1 / self.inner)
        return (
            x[0] * (i0[1] * k1[0] + k0[1] * i1[0] * fade),
            scale * (i0[1] * k0[0] - k0[1] * i0[0] * fade),
            x[0] * x[1] / scale * (i1[1] * k1[0] - k1[1] * i1[0] * fade),
            x[1] * (i1[1] * k0[0] + k1[1] * i0[0] * fade),
        )


class SphericalShell(Shell):
    def matrix(self, p: Complex) -> Matrix:
        cosh, b, c, _ = UniformLayer.matrix(self, p)
        inner, outer, sinh_over_p = self.inner, self.inner + 1, b / self.resistance
        curvature = (cosh - sinh_over_p) / (self.resistance * inner * outer)
        return (inner * cosh + sinh_over_p) / outer, b, c + curvature, (outer * cosh - sinh_over_p) / inner


def transfer(uniform_layers: Sequence[UniformLayer], s: Complex) -> Complex:
    """Return X = D/B, Y = 1/B and Z = A/B of the whole chain, as rows, at each Laplace variable `s` [1/s]."""
    root = np.sqrt(s)
    a, b, c, d = 1.0, 0.0, 0.0, 1.0
    for uniform in uniform_layers:
        if uniform.root_time:
            e, f, g, h = uniform.matrix(root * uniform.root_time)
            a, b, c, d = a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h
        else:
            b, d = b + a * uniform.resistance, d + c * uniform.resistance
    root_time = sum(uniform.root_time for uniform in uniform_layers)
    fade = np.exp(-root * root_time)  # what the matrices were divided by
    rows = np.empty((3, *root.shape), root.dtype)
    rows[0], rows[1], rows[2] = d, fade, a
    return rows / b


def least_decay_rate(uniform_layers: Sequence[UniformLayer]) -> float:
    """Return a rate [1/s] that no mode is slower than; infinite without mass.

    The modes' time constants sum to that of each capacity with the resistances to both sides in parallel.
    """
    total, outside, time = sum(uniform.resistance for uniform in uniform_layers), 0.0, 0.0
    for uniform in uniform_layers:
        worst = min(max(total / 2, outside), outside + uniform.resistance)  # the place nearest the middle
        time += uniform.capacity * worst * max(1 - worst / total, 1e-15)
        outside += uniform.resistance
    return 1 / time if time else math.inf


def decay_rate(uniform_layers: Sequence[UniformLayer], number: int = 1) -> float:
    """Return the rate β [1/s] of the `number`th slowest mode, for which B(−β) = 0; infinite without mass.

    The nth mode is the one whose temperature profile has n half-waves, so no root can be missed, however
    close it lies to the next.
    """
    from scipy.optimize import brentq

    low = 0.999 * math.sqrt(least_decay_rate(uniform_layers))  # the search is for √β
    if math.isinf(low):
        return low

    def excess(root: float) -> float:
        """As smooth as B, but changing sign only at the root that is wanted."""
        crossings, size = _profile(uniform_layers, root)
        return (size + 1e-100) * (1 if crossings >= number else -1)  # never zero, as B is at the other roots

    while excess(1.5 * low) < 0:
        low *= 1.5
    return brentq(excess, low, 1.5 * low, xtol=1e-13 * low, maxiter=500) ** 2


def _profile(uniform_layers: Sequence[UniformLayer], root: float) -> tuple[int, float]:
    """Follow a profile that decays at `root`², from zero inside: count its zeros (Sturm), and return |B| too."""
    temperature, flow, crossings = 0.0, 1.0, 0
    for uniform in reversed(uniform_layers):
        if angle := root * uniform.root_time:
            a, b, c, d = uniform.wave(angle)
            temperature, flow, odd = a * temperature + b * flow, c * temperature + d * flow, b < 0
            if angle > 2:  # whole half-waves: near angle / π in any shape, and odd where B is negative
                crossings += 2 * round((angle / math.pi - 0.375 - odd) / 2) + odd
        else:
            temperature, odd = temperature + uniform.resistance * flow, False
        crossings += (temperature < 0) != odd
        if not 0 <= temperature < 1e100:
            scale = -1.0 if -1e100 < temperature < 0 else 1 / temperature
            temperature, flow = temperature * scale, flow * scale
    return crossings, temperature
