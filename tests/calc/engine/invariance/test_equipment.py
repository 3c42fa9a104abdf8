"""Insulation on a pipe or a tank gives the same in two layers as in one, and in either units.

Nominal sections are left out: two of them are really not as thick as one of twice the size.
"""

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.calc.engine.invariance.support import assert_same, curve, outcome, parts_of

BENT = curve((-40, 0.028), (10, 0.034), (100, 0.046), (200, 0.07), (300, 0.11))
MATERIALS = st.sampled_from(
    [
        {"conductivity": 0.04, "max_temperature": 250},
        {"conductivity": 0.2},
        {"conductivity_curve": BENT},
        {"conductivity_curve": BENT | {"basis": "true"}},
        {"material": "foam", "library": {"id": "foam", "name": "Foam", "conductivity": 0.03}},
    ]
)
LAYERS = st.lists(
    st.builds(lambda stuff, mm: stuff | {"thickness": mm / 1000}, MATERIALS, st.integers(3, 100)),
    min_size=1,
    max_size=2,
)
SERVICES = st.fixed_dictionaries(
    {
        "temperature": st.sampled_from([-60, 5, 90, 180, 450]),
        "ambient": st.fixed_dictionaries(
            {
                "temperature": st.just(22),
                "relative_humidity": st.just(0.8),
                "wind_speed": st.sampled_from([0, 3]),
            }
        ),
    }
)
THINGS = st.sampled_from(
    [
        ("pipe", {"outer_diameter": 0.01}),
        ("pipe", {"nominal_size": "DN 100", "orientation": "vertical"}),
        ("pipe", {"nominal_size": "DN 100", "burial": {"depth": 1, "conductivity": 1.5}}),
        ("equipment", {"shape": {"kind": "tank", "diameter": 1.2, "length": 2.4}}),
        ("equipment", {"shape": {"kind": "sphere", "diameter": 0.8}}),
    ]
)


@settings(max_examples=60)
@given(THINGS, SERVICES, LAYERS, st.sampled_from([0.5, 0.2, 0.9]))
def test_heat_loss(thing, service, layers, share):
    path, shape = thing
    request = shape | service | {"insulation": layers}
    first = outcome(path, request)
    parts = [part for layer in layers for part in parts_of(layer, share)]
    assert_same(first, outcome(path, request | {"insulation": parts}), {"layers"})
    assert_same(first, outcome(path, request, "ip"))


@settings(max_examples=15)
@given(st.data(), st.lists(st.tuples(SERVICES, LAYERS, st.integers(2, 80)), min_size=1, max_size=3))
def test_a_schedule_in_any_lengths_and_order(data, runs):
    lines = [
        service | {"nominal_size": "DN 50", "insulation": layers, "length": length}
        for service, layers, length in runs
    ]
    parts = [line | {"length": line["length"] * share} for line in lines for share in (0.3, 0.7)]
    first = outcome("pipe/schedule", {"lines": lines})
    assert_same(
        first, outcome("pipe/schedule", {"lines": data.draw(st.permutations(parts))}, "ip"), {"lines"}
    )


@settings(max_examples=15)
@given(THINGS, MATERIALS, st.sampled_from([0.5, 0.2]))
def test_sizing_the_outer_part_of_a_layer_gives_the_same_whole(thing, stuff, share):
    def total(layers):
        sizing = {"goal": "heat_flux", "heat_flux": 150, "layer": len(layers) - 1}
        request = shape | {"temperature": 180, "ambient": {"temperature": 20}, "insulation": layers}
        found = outcome(path, request | {"sizing": sizing})["sizing"]["exact_thickness"]
        return found + sum(layer["thickness"] for layer in layers[:-1])

    (path, shape), layer = thing, stuff | {"thickness": 0.01}
    assert_same(total([layer]), total(parts_of(layer, share)))
