"""The solar factor of glazing from the optics of its panes, after the method of EN 410.

The sun is one broad band at normal incidence, where the standard goes wavelength by wavelength. That is close
for clear and tinted glass, and less so where a selective coating has filtered what reaches the next pane.
"""

from collections.abc import Sequence
from typing import NamedTuple

from calc.engine.components.glazing import Glazing


class PaneOptics(NamedTuple):
    """The shares of the sun's energy that a pane lets through, and that each of its faces reflects."""

    transmittance: float
    outer_reflectance: float
    inner_reflectance: float


def solar_factor(glazing: Glazing, panes: Sequence[PaneOptics]) -> float:
    """Return g at the centre of the glass: what passes, and what the panes absorb and give to the room.

    `panes` run from outside. Each must let some of the sun through.
    """
    transmitted, absorbed = _shares(panes)
    resistances = glazing.resistances()
    # Heat that arises in a pane parts in inverse proportion to the resistances on its two sides.
    to_outside = resistances.outside + resistances.pane / 2
    given_inwards = 0.0
    for share, cavity in zip(absorbed, [*resistances.cavities, 0.0], strict=True):
        given_inwards += share * to_outside / resistances.total
        to_outside += cavity + resistances.pane
    return transmitted + given_inwards


def _shares(panes: Sequence[PaneOptics]) -> tuple[float, list[float]]:
    """Return the share that passes all the panes and the share that each absorbs, with all reflections."""
    behind = [0.0]  # the reflectance of all that lies behind each pane; the room reflects nothing
    for pane in reversed(panes[1:]):
        returned = pane.transmittance**2 * behind[0] / (1 - pane.inner_reflectance * behind[0])
        behind.insert(0, pane.outer_reflectance + returned)
    arriving, absorbed = 1.0, []
    for pane, reflectance in zip(panes, behind, strict=True):
        leaving = arriving * pane.transmittance / (1 - pane.inner_reflectance * reflectance)
        from_outside = arriving * (1 - pane.transmittance - pane.outer_reflectance)
        from_inside = leaving * reflectance * (1 - pane.transmittance - pane.inner_reflectance)
        absorbed.append(from_outside + from_inside)
        arriving = leaving
    return arriving, absorbed
