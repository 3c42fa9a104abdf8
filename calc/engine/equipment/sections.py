"""A thickness beyond the thickest that is sold, built of sections that lie one over another."""

from collections.abc import Sequence
from itertools import pairwise

from calc.engine.core.units import THICKNESS

Sections = tuple[float, ...]  # thicknesses [m], from the inside outwards


def built_up(sold: Sequence[float], most_sections: int) -> dict[float, Sections]:
    """Return each total beyond the `sold` sizes, in order, with the fewest and most even sections that make it."""
    totals: dict[float, Sections] = {}
    for count in range(2, most_sections + 1):
        for thinner, thicker in pairwise(sold):
            for thick in range(count + 1):
                sections = (thinner,) * (count - thick) + (thicker,) * thick
                total = round(sum(sections), 6)
                if total > max(totals, default=sold[-1]) + 1e-6:
                    totals[total] = sections
    return totals


def show_sections(sections: Sections) -> str:
    """Write them as a sum: `2 + 2.5 in`."""
    return THICKNESS.labelled(" + ".join(map(THICKNESS.number, sections)))
