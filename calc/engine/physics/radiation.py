"""Long-wave radiation between grey faces: in air spaces, in glazing and off warm surfaces."""

from calc.engine.core.units import KELVIN, STEFAN_BOLTZMANN


def effective_emittance(first: float, second: float) -> float:
    """Return E of two large parallel faces."""
    return 1 / (1 / first + 1 / second - 1)


def radiant_coefficient(emittance: float, first: float, second: float) -> float:
    """Return h_r [W/(m²·K)] between two temperatures [°C]. Where they are equal, it is ε·4σT³."""
    first, second = first + KELVIN, second + KELVIN
    return emittance * STEFAN_BOLTZMANN * (first * first + second * second) * (first + second)
