"""The example house against a hand calculation that shares only the climate's monthly means with the engine."""

import numpy as np
import pytest

from calc.engine.climate.places import places
from envelope.projects.first_building import example_building
from envelope.projects.resolving import draft_input, result_of
from tests.envelope.projects.support import LONDON

DAYS = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
# Net area × U to two figures. The garage is nearly as cold as outdoors.
FABRIC = 147.3 * 0.18 + 21.84 * 1.3 + 5.04 * 1.4 + 4 * 1.2 + 69.1 * 0.14 + 69.1 * 0.17
BRIDGES = 33.6 * 0.12 + 33.6 * 0.08 + 21.2 * 0.06 + 86 * 0.04 + 2 * 0.1
AIR = 0.33 * 345.6 * (0.4 + 4 * 316.4 / 345.6 / 20 * 0.85)
# Area × solar factor, by degrees from south.
GLASS = {0: 9.1 * 0.42 + 5.04 * 0.48, 90: 3.64 * 0.42, 180: 7.28 * 0.42, -90: 1.82 * 0.42}


def sun_on_a_wall(climate, facing):
    """Each month's kWh/m², from its middle day: Page's diffuse share, an even sky and an albedo of 0.2."""
    latitude, turn = np.radians([climate.latitude, facing])
    hour = np.linspace(-np.pi, np.pi, 96, endpoint=False)[:, None]
    declination = np.radians(23.45) * np.sin(2 * np.pi * (284 + DAYS.cumsum() - 15) / 365)
    along, across = np.cos(declination) * np.cos(hour), np.sin(declination)
    up = np.maximum(np.cos(latitude) * along + np.sin(latitude) * across, 0)
    south, west = np.sin(latitude) * along - np.cos(latitude) * across, np.cos(declination) * np.sin(hour)
    onto_wall = np.maximum(south * np.cos(turn) + west * np.sin(turn), 0) * (up > 0)
    horizontal = np.array(climate.irradiation_kwh_per_m2)
    diffuse = 1 - 1.13 * horizontal / (1.367 * 24 * DAYS * up.mean(axis=0))
    return horizontal * ((1 - diffuse) * onto_wall.sum(axis=0) / up.sum(axis=0) + diffuse / 2 + 0.1)


def test_the_example_house_matches_a_hand_calculation(owner):
    result, climate = result_of(draft_input(example_building(), owner)), places()[LONDON]
    coefficient = FABRIC + BRIDGES + AIR
    loss = coefficient * (20 - np.array(climate.temperature)) * DAYS * 0.024
    sun = 0.75 * 0.9 * sum(glass * sun_on_a_wall(climate, facing) for facing, glass in GLASS.items())
    gain = sun + 3 * 138.2 * DAYS * 0.024
    ratio, power = gain / loss, 1 + 260e3 * 138.2 / 3600 / coefficient / 15
    heating = loss - gain * (1 - ratio**power) / (1 - ratio ** (power + 1))

    assert result.heat_loss_coefficient == pytest.approx(coefficient, rel=0.01)
    # Two models of the sky, and by hand the ground does not damp the seasons.
    assert sum(month.sun for month in result.months) == pytest.approx(sun.sum(), rel=0.1)
    assert result.heating_energy == pytest.approx(heating.sum(), rel=0.05)
