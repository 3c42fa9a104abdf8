"""Rounding for advice, which must still hold when the figure that was shown is typed back in."""

import math

from calc.engine.core.units.quantity import Quantity, current_system

_SIZE_STEP = {"si": 0.005, "ip": 0.00635}  # 5 mm and ¼ in
_NOISE = 1e-9


def rounded_up(quantity: Quantity, value: float, figures: int | None = None) -> float:
    """Return the least SI value from a positive `value` upwards that `quantity.show` writes exactly."""
    shown = quantity.from_si(value)
    magnitude = math.floor(math.log10(shown))
    decimals = min(max((figures or quantity.figures) - 1 - magnitude, 0), quantity.most_decimals)
    steps = max(math.ceil(shown * 10**decimals - _NOISE), 1)
    return quantity.to_si(steps / 10**decimals, quantity.unit)


def next_size(thickness: float) -> float:
    """Round a thickness [m] up to 5 mm, or to ¼ in."""
    step = _SIZE_STEP[current_system()]
    return round(math.ceil(thickness / step - _NOISE) * step, 6)
