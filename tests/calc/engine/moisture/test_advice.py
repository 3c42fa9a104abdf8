"""Each moisture remedy is applied as it is worded, and the same check must then find what it promised."""

import random
import re

import pytest

from calc.engine.climate.calculators import EXAMPLE_CLIMATE
from calc.engine.core import units
from calc.engine.core.reading import read
from calc.engine.core.units.quantity import unit_system
from calc.engine.moisture.glaser.annual import AnnualInput, annual_condensation
from calc.engine.moisture.glaser.condensation import CondensationInput, condensation
from calc.engine.moisture.glaser.din4108 import Din4108Input, din4108
from calc.engine.moisture.surface_calculator import SurfaceInput, check_surface
from tests.calc.engine.moisture.support import FOIL, air
from tests.calc.engine.steady.support import CHANNEL, TIMBER, followed, solid

CHECKS = {
    "year": (annual_condensation, AnnualInput, {"climate": EXAMPLE_CLIMATE, "indoor": {"humidity_class": 4}}),
    "moment": (condensation, CondensationInput, {"conditions": air((20, 0.6))}),
    "din": (din4108, Din4108Input, {}),
}
LINING = solid(12.5, 0.25, mu=8)


def run(check, layers, kind="wall", **more):
    function, document, fields = CHECKS[check]
    return function(read(document, {"assembly": {"layers": layers, "kind": kind}, **fields, **more}))


def damp(rng):
    """Return the layers and the kind of an assembly that is tight on its cold side."""
    wool = solid(rng.uniform(60, 200), 0.038, mu=1)
    studs, board = wool | {"framing": TIMBER | {"mu": 50}}, solid(15, 0.13, mu=rng.uniform(100, 300))
    cavity = {"thickness": 0.04, "air": {"ventilation": rng.choice(["none", "slight", "well"])}}
    brick = solid(rng.uniform(100, 300), 0.77, mu=rng.uniform(10, 50))
    return rng.choice(
        [
            ([brick, cavity, board, studs, LINING], "wall"),
            ([solid(10, 0.5, mu=20), FOIL, wool, LINING], "wall"),
            ([brick, wool | {"thickness": 0.04}, LINING], "wall"),
            ([solid(5, 0.23, mu=20_000), board, studs, LINING], "roof"),
        ]
    )


def applied(layers, action):
    amount = re.search(r"(?:layer of (?:sd )?|Add )([\d.]+\u00a0\w+)", action)
    numbers = [int(number) for number in re.findall(r"layer (\d+)", action)]
    index = numbers[-1] - ("inner face" not in action)
    if action.startswith("Move"):
        kept = [None if at == numbers[0] - 1 else layer for at, layer in enumerate(layers)]
        return [layer for layer in (*kept[:index], layers[numbers[0] - 1], *kept[index:]) if layer]
    new = {"thickness": amount[1], "conductivity": 0.035, "mu": 1} if "wool" in action else {"sd": amount[1]}
    return [*layers[:index], new, *layers[index:]]


@pytest.mark.parametrize("system", ["si", "ip"])
@pytest.mark.parametrize("check", CHECKS)
@pytest.mark.parametrize("seed", range(8))
def test_a_remedy_gives_its_outcome(seed, check, system):
    layers, kind = damp(random.Random(seed))
    with unit_system(system):
        before = run(check, layers, kind, remedies=True)
    assert before.verdict != "dry"
    for remedy in before.remedies:
        after = run(check, applied(layers, remedy.action), kind)
        assert after.verdict != before.verdict or "safe from mould" in remedy.outcome
        assert (after.verdict == "dry") == remedy.outcome.startswith("No water")
        assert not ("safe from mould" in remedy.outcome and after.surface.mould_risk)


COLD_SURFACES = {
    "masonry": [solid(150, 1.3, mu=10), LINING],
    "ventilated": [solid(20, 0.13, mu=50), {"thickness": 0.03, "air": {"ventilation": "slight"}}, solid(100, 2, mu=80)],
    "foil cavity": [solid(5, 2, mu=80), {"thickness": 0.03, "air": {"emittances": [0.05, 0.9]}}, solid(5, 2, mu=80)],
    "steel studs": [solid(1, 50, mu=1e6), solid(90, 0.036, mu=1, framing=CHANNEL | {"mu": 1e6}), solid(6, 0.5, mu=8)],
    "concrete ribs": [solid(50, 2, mu=80), solid(60, 0.035, mu=1, framing=TIMBER | {"conductivity": 2, "mu": 80}), LINING],
}  # fmt: skip


@pytest.mark.parametrize("system", ["si", "ip"])
@pytest.mark.parametrize("check", ["year", "moment"])
@pytest.mark.parametrize("name", COLD_SURFACES)
def test_the_resistance_against_mould_is_enough_and_no_more(name, check, system):
    layers = COLD_SURFACES[name]
    more = (
        {"conditions": air((20, 0.7))}
        if check == "moment"
        else {"indoor": {"temperature": 20, "relative_humidity": 0.7}}
    )
    with unit_system(system):
        surface = run(check, layers, **more).surface
    after = run(check, followed(layers, surface.advice, 0.04), **more).surface
    assert surface.mould_risk
    assert 0.797 < after.humidity <= 0.8


def test_the_thickness_against_condensation_is_for_the_insulation_that_is_named():
    def check(layers):
        request = {
            "assembly": {"layers": layers},
            "conditions": air((20, 0.85)),
            "insulation_conductivity": 0.08,
        }
        return check_surface(read(SurfaceInput, request))

    layers = COLD_SURFACES["steel studs"]
    thickness = check(layers).thickness_against_condensation
    assert not check([solid(1000 * thickness, 0.08), *layers]).surface.condenses
    assert check([solid(990 * thickness, 0.08), *layers]).surface.condenses


def test_no_amount_will_do_if_the_room_itself_is_damp():
    indoor = {"temperature": 20, "relative_humidity": 0.82}
    surface = run("year", COLD_SURFACES["masonry"], indoor=indoor).surface
    assert surface.resistance_against_mould is None
    assert units.RESISTANCE.show(surface.to_add("condensation")) in surface.advice
    assert "room's own air" in surface.advice


def test_wool_does_not_go_between_two_coats_of_one_render():
    coat = solid(20, 0.5, mu=5)
    layers = [coat, coat, solid(15, 0.13, mu=150), solid(100, 0.038, mu=1), LINING]
    (action,) = [
        remedy.action for remedy in run("year", layers, remedies=True).remedies if "wool" in remedy.action
    ]
    assert "outside layer 1." in action
