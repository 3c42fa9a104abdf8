"""Saturated steam, given by its gauge pressure."""

import math

from calc.engine.core.units import KELVIN
from calc.engine.core.units.quantity import Quantity

ATMOSPHERE = 101_325.0
_N = (
    0.11670521452767e4,
    -0.72421316703206e6,
    -0.17073846940092e2,
    0.12020824702470e5,
    -0.32325550322333e7,
    0.14915108613530e2,
    -0.48232657361591e4,
    0.40511340542057e6,
    -0.23855557567849,
    0.65017534844798e3,
)


class _GaugePressure(Quantity):
    """Also reads `psig` and `barg`."""

    def _factor(self, unit: str) -> float:
        return super()._factor(unit[:-1] if unit.lower() in ("psig", "barg") else unit)


GAUGE_PRESSURE = _GaugePressure("gauge pressure", "Pa", "psig", metric="barg")


def steam_temperature(gauge_pressure: float) -> float:
    """Return the boiling point [°C] at that pressure [Pa] above one atmosphere (IAPWS-IF97, Eq. 31)."""
    n1, n2, n3, n4, n5, n6, n7, n8, n9, n10 = _N
    beta = ((gauge_pressure + ATMOSPHERE) / 1e6) ** 0.25
    e = beta**2 + n3 * beta + n6
    f = n1 * beta**2 + n4 * beta + n7
    g = n2 * beta**2 + n5 * beta + n8
    d = 2 * g / (-f - math.sqrt(f**2 - 4 * e * g))
    return (n10 + d - math.sqrt((n10 + d) ** 2 - 4 * (n9 + n10 * d))) / 2 - KELVIN
