"""The solar factor, against closed forms and against following the sun from pane to pane."""

import numpy as np
import pytest

from calc.engine.components.glazing import Glazing, GlazingCavity
from calc.engine.components.solar_factor import PaneOptics, solar_factor


def test_a_single_pane_gives_the_room_its_share_of_what_it_absorbs():
    outwards, inwards = 1 / 25 + 0.002, 1 / 7.7 + 0.002
    expected = 0.6 + 0.3 * outwards / (outwards + inwards)
    assert solar_factor(Glazing(), [PaneOptics(0.6, 0.1, 0.2)]) == pytest.approx(expected)


@pytest.mark.parametrize("count", [2, 3, 5])
def test_panes_that_absorb_nothing_follow_stokes_pile_of_plates(count):
    glazing = Glazing(cavities=(GlazingCavity(),) * (count - 1))
    assert solar_factor(glazing, [PaneOptics(0.9, 0.1, 0.1)] * count) == pytest.approx(
        0.9 / (1 + (count - 1) * 0.1)
    )


def test_three_unlike_panes_agree_with_tracing_each_reflection():
    panes = [PaneOptics(0.5, 0.2, 0.35), PaneOptics(0.8, 0.07, 0.07), PaneOptics(0.6, 0.3, 0.15)]
    through, outer, inner = np.array(panes).T
    inwards, outwards = np.array([1.0, 0, 0, 0]), np.zeros(4)  # in the four airs, from outside
    for _ in range(100):
        inwards[1:] = through * inwards[:-1] + inner * outwards[1:]
        outwards[:-1] = through * outwards[1:] + outer * inwards[:-1]
    net = inwards - outwards
    glazing = Glazing(cavities=(GlazingCavity(), GlazingCavity(gas="argon", inner_emissivity=0.03)))
    parts = glazing.resistances()
    # The panes' temperatures, with the air at zero on both sides.
    links = 1 / np.array(
        [parts.outside + 0.002, *(gap + 0.004 for gap in parts.cavities), parts.inside + 0.002]
    )
    balance = np.diag(links[:-1] + links[1:]) - np.diag(links[1:-1], 1) - np.diag(links[1:-1], -1)
    temperatures = np.linalg.solve(balance, net[:-1] - net[1:])
    assert solar_factor(glazing, panes) == pytest.approx(inwards[-1] + temperatures[-1] * links[-1])
