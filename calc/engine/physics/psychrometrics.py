"""Water vapour in air, by the formulas of ISO 13788. Each function takes a number or an array."""

from typing import TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from calc.engine.core.arrays import Array

Values = TypeVar("Values", float, Array)
_AT_FREEZING = 610.5  # Pa
_WATER, _ICE = (17.269, 237.3), (21.875, 265.5)
_DRIEST = 1e-6  # Pa: air with no vapour has no dew point, and this puts it near -130 °C


def saturation_pressure(temperature: Values, *, ice: bool = True) -> Values:
    """Return the saturation vapour pressure [Pa] at `temperature` [°C].

    It is 610.5·exp(a·θ / (b + θ)). Below freezing it is over ice, unless `ice` is false: weather records give
    humidity relative to water.
    """
    a, b = _coefficients(np.less(temperature, 0) & ice)
    return _like(temperature, _AT_FREEZING * np.exp(a * temperature / (b + temperature)))


def dew_point(pressure: Values, *, ice: bool = True) -> Values:
    """Return the temperature [°C] at which vapour at `pressure` [Pa] saturates; with `ice`, the frost point."""
    log = np.log(np.maximum(pressure, _DRIEST) / _AT_FREEZING)
    a, b = _coefficients((log < 0) & ice)
    return _like(pressure, b * log / (a - log))


def _coefficients(frozen: NDArray[np.bool_]) -> tuple[Array, Array]:
    return np.where(frozen, _ICE[0], _WATER[0]), np.where(frozen, _ICE[1], _WATER[1])


def _like(given: Values, result: Array | float) -> Values:
    return cast(Values, result if np.ndim(given) else float(result))
