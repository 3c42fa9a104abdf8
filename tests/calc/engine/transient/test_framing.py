"""The paths that stand for a framed assembly, against the daily wave solved in two dimensions."""

import numpy as np
import pytest
from scipy import sparse
from scipy.sparse.linalg import spsolve

from calc.engine.transient.dynamics import DynamicsInput, dynamics
from tests.calc.engine.transient.walls import solid, wall

TIMBER = {"conductivity": 0.13, "density": 500, "specific_heat": 1600}
METAL_WEB = {"conductivity": 30, "density": 4700, "specific_heat": 450, "width": 0.004, "spacing": 0.4}
OSB, BATT, BOARD = solid(0.012, 0.13, 650, 1700), solid(0.14, 0.035, 30), solid(0.0125, 0.25, 900)


def wave_in_two_dimensions(layers, frequency):
    """Return the complex heat flux into the room for a unit wave outside, by finite volumes over half a bay."""
    rows, columns = 16, 100
    framing = next(layer["framing"] for layer in layers if "framing" in layer)
    dx = framing["spacing"] / 2 / columns
    stud = (np.arange(columns) + 0.5) * dx < framing["width"] / 2

    def field(value):
        return np.array([np.where(stud, value(a.get("framing", a)), value(a)) for a in layers]).repeat(
            rows, axis=0
        )

    k, heat = field(lambda m: m["conductivity"]), field(lambda m: m["density"] * m["specific_heat"])
    dy = np.repeat([layer["thickness"] / rows for layer in layers], rows)[:, None]
    half, cell = dy / 2 / k, np.arange(k.size).reshape(k.shape)
    links = np.concatenate(
        [dx / (half[:-1] + half[1:]), dy / (dx / 2 / k[:, :-1] + dx / 2 / k[:, 1:])], axis=None
    )
    ends = (
        np.concatenate([cell[:-1], cell[:, :-1]], axis=None),
        np.concatenate([cell[1:], cell[:, 1:]], axis=None),
    )
    between = sparse.coo_array((links, ends), shape=(k.size, k.size))
    between = between + between.T
    outside, inside = np.zeros(k.shape), np.zeros(k.shape)
    outside[0], inside[-1] = dx / (0.04 + half[0]), dx / (0.13 + half[-1])
    own = between.sum(axis=1) + (outside + inside + 1j * frequency * heat * dx * dy).ravel()
    temperature = spsolve((sparse.diags_array(own) - between).tocsc(), outside.ravel() + 0j)
    return temperature @ inside.ravel() / (dx * columns)


def studs(layer, width, spacing):
    return layer | {"framing": TIMBER | {"width": width, "spacing": spacing}}


@pytest.mark.parametrize(
    "layers",
    [
        [OSB, studs(BATT, 0.036, 0.4), BOARD],
        [OSB, BATT | {"framing": METAL_WEB}, BOARD],
        [OSB, studs(solid(0.09, 0.04, 12), 0.08, 0.4), BOARD],
        [solid(0.1, 0.77, 1700), OSB, studs(BATT, 0.06, 0.4), BOARD],
        [solid(0.06, 0.045, 160, 2100), studs(solid(0.2, 0.04, 50, 2000), 0.06, 0.6), OSB, BOARD],
        [OSB, studs(solid(0.24, 0.035, 20), 0.048, 0.6), BOARD],
        [OSB, studs(solid(0.3, 0.035, 20), 0.06, 0.4), BOARD],
    ],
)
def test_the_daily_wave_through_framing_is_as_near_as_the_warning_says(layers):
    omega = 2 * np.pi / 86400
    wave = wave_in_two_dimensions(layers, omega) / wave_in_two_dimensions(layers, 0)
    result = dynamics(DynamicsInput(wall(*layers)))
    assert result.time_shift_h == pytest.approx(-np.angle(wave) / omega / 3600 % 24, abs=1)
    assert result.decrement_factor == pytest.approx(abs(wave), abs=0.15)
