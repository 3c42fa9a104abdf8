"""No analysis of an assembly depends on how it is entered: in more layers, with some switched off, or in inch-pound."""

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from calc.engine.climate.places import places
from calc.engine.climate.synthetic import synthetic_year
from calc.engine.core.writing import write
from calc.engine.transient.dynamic_assembly import DynamicAssemblyInput
from calc.engine.transient.hourly import WallYears, single_year
from calc.engine.transient.options import Facing
from tests.calc.engine.building.support import CODES
from tests.calc.engine.invariance.support import (
    ASSEMBLIES,
    BITUMEN,
    CONCRETE,
    FAMILIES,
    FLOORS,
    INVERTED_ROOF,
    MESH,
    METAL_FRAME,
    PLASTER,
    RAIN,
    ROOFS,
    ROUND_OFF,
    STANDARDS,
    TIMBER_FRAME,
    WALLS,
    XPS,
    assert_same,
    has_metal_or_mortar,
    outcome,
    parts_of,
    reentered,
    split,
    with_layers_off,
)

CLIMATE = places()["chicago-il-united-states"]
SITE = {"climate": write(CLIMATE)}
WINTER = {
    "inside": {"temperature": 20, "relative_humidity": 0.55},
    "outside": {"temperature": -10, "relative_humidity": 0.8},
}
PER_LAYER = {"layers", "layer", "interfaces", "profile", "missing_layers", "added_at"}
ROUNDED_TO_THE_UNITS = {"rounded_thickness", "rounded_resistance", "remedies"}
SOME, FEW = settings(max_examples=40), settings(max_examples=15)


def holds(data, calculation, assembly, without=(), rel=None, floor=1e-9, **request):
    first = outcome(calculation, {"assembly": assembly, **request})
    assert "refused" not in first or "method" in request  # two refusals would agree, and show nothing
    other = data.draw(reentered(assembly))
    rel = rel or (MESH if has_metal_or_mortar(assembly) else ROUND_OFF)
    second = outcome(calculation, {"assembly": other, **request})
    assert_same(first, second, PER_LAYER | set(without), rel, floor)
    turned = outcome(calculation, {"assembly": assembly, **request}, "ip")
    assert_same(first, turned, ROUNDED_TO_THE_UNITS | set(without), rel, floor)
    return first, second


@pytest.mark.parametrize("family", FAMILIES)  # drawn from all at once, a whole family can be missed
@SOME
@given(st.data(), STANDARDS, st.sampled_from([None, WINTER]))
def test_u_value_by_every_method(family, data, standard, conditions):
    assembly = data.draw(FAMILIES[family])
    request = {"standard": standard, "conditions": conditions}
    first, second = holds(data, "u-value", assembly, {"error"}, MESH, **request)
    by_hand = [{**result["methods"], "numeric_2d": None} for result in (first, second)]
    assert_same(*by_hand)


@SOME
@given(st.data(), METAL_FRAME, st.sampled_from(["zone", "aisi_s250", "effective_r", "combined"]))
def test_u_value_by_a_chosen_method_for_metal(data, assembly, method):
    holds(data, "u-value", assembly, {"methods"}, ROUND_OFF, standard="ashrae", method=method)


@FEW
@given(st.data(), WALLS)
def test_framed_section(data, assembly):
    assume(any("framing" in layer for layer in assembly["layers"]))
    holds(data, "section/framed", assembly, {"mesh", "field", "x"}, MESH)


@SOME
@given(st.data(), ASSEMBLIES, st.sampled_from([0.1, 0.18]))
def test_resistance_to_reach_a_target(data, assembly, target):
    # A resistance is the difference of two totals, so the mesh's error is that of the total.
    floor = MESH / target if has_metal_or_mortar(assembly) else 1e-6
    holds(data, "u-value/target", assembly, {"rounded_resistance"}, floor=floor, target_u=target)


@pytest.mark.parametrize(
    ("calculation", "request_"),
    [
        ("condensation", {"conditions": WINTER}),
        ("condensation/surface", {"conditions": WINTER}),
        ("condensation/annual", SITE),
        ("condensation/din4108", {}),
    ],
)
@SOME
@given(st.data(), ASSEMBLIES)
def test_moisture(calculation, request_, data, assembly):
    first, second = holds(data, calculation, assembly, floor=1e-12, **request_)
    if "verdict" in first:  # only the surface is ever taken from a section
        assert_same(first, second, PER_LAYER | {"surface", "f_rsi"}, floor=1e-12)


@FEW
@given(st.data(), ASSEMBLIES)
def test_remedies_for_moisture(data, assembly):
    holds(data, "condensation", assembly, {"assembly"}, conditions=WINTER, remedies=True)


def _year(wall):
    inputs = WallYears(
        walls=(wall,),
        facings=(Facing(),),
        inside=(20.0,) * 24,
        climate=CLIMATE,
        weather=synthetic_year(CLIMATE),
        synthetic=True,
    )
    return single_year(inputs)


YEAR = (DynamicAssemblyInput, _year)
SWINGING = ("design-day", YEAR)


@pytest.mark.parametrize(
    ("calculation", "request_"),
    [
        ("dynamics", {}),
        ("response-factors", {"count": 24}),
        ("warm-up", {}),
        ("design-day", SITE),
        (YEAR, {}),
    ],
    ids=["dynamics", "response factors", "warm-up", "design day", "year"],
)
@FEW
@given(st.data(), ASSEMBLIES)
def test_thermal_mass(calculation, request_, data, assembly):
    # A flux that passes through zero has the error of its whole swing, which is some 10 W/m².
    floor = 10 * MESH if has_metal_or_mortar(assembly) and calculation in SWINGING else 1e-6
    # Many sets of transfer coefficients give the same factors, and the shortest can turn on the last digit.
    holds(data, calculation, assembly, {"transfer_coefficients"}, floor=floor, **request_)


@SOME
@given(st.data(), ASSEMBLIES, st.sampled_from(sorted(CODES)))
def test_code_check(data, assembly, code):
    floor = MESH if has_metal_or_mortar(assembly) else 1e-9  # a margin is a difference
    holds(data, "code-check", assembly, floor=floor, code=write(CODES[code]), **SITE)


@pytest.mark.parametrize("marked", [(True, True), (True, False), (False, True)])
def test_an_inverted_roof_fails_part_l_in_one_board_or_two(marked):
    def check(*boards):
        below = BITUMEN | {"thickness": 0.005}, CONCRETE | {"thickness": 0.2}, PLASTER | {"thickness": 0.013}
        roof = {"kind": "roof", "layers": [*boards, *below]}
        return outcome("code-check", {"assembly": roof, "code": write(CODES["part-l-2021-new"])})

    board = XPS | {"thickness": 0.5, "inverted_roof": RAIN | {"rainfall_mm_per_day": 3}}
    halves = [
        half if mark else half | {"inverted_roof": None}
        for half, mark in zip(parts_of(board, 0.5), marked, strict=True)
    ]
    whole = check(board)
    assert whole["verdict"] == "fails"
    assert_same(whole, check(*halves), PER_LAYER)


COST = {"heating_degree_days": 4000, "price": {"basis": "rate", "fixed": 15, "per_thickness": 60}}


@FEW
@given(st.data(), ASSEMBLIES)
def test_economic_thickness(data, assembly):
    first = outcome("economics/thickness", {"assembly": assembly, "cost": COST})
    other = {"assembly": data.draw(with_layers_off(assembly)), "cost": COST}
    assert_same(first, outcome("economics/thickness", other, "ip"), PER_LAYER)


@FEW
@given(st.data(), TIMBER_FRAME | INVERTED_ROOF | FLOORS)
def test_sizing_one_part_of_a_layer_gives_the_same_whole(data, assembly):
    """A thickness is that of one layer, so it is the total that agrees. A recess grows with its own layer alone."""
    assume(not any(layer.get("fasteners", {}).get("length") for layer in assembly["layers"]))

    def totals(entered):
        best = outcome("economics/thickness", {"assembly": entered, "cost": COST})
        layers, optimum = entered["layers"], best["optimum"]
        others = sum(a.get("thickness", 0) for n, a in enumerate(layers) if n != best["layer"])
        assume(optimum["thickness"] > 0.01)  # else the other part alone is more than pays
        request = {"assembly": entered, "layer": best["layer"], "target_u": optimum["u_value"]}
        return [others + optimum["thickness"], others + outcome("u-value/target", request)["thickness"]]

    # The optimum is that of a spline through 12 thicknesses, at the bottom of a flat curve.
    assert_same(totals(assembly), totals(data.draw(split(assembly))), rel=0.01)


@settings(max_examples=12)
@given(st.data(), WALLS, FLOORS, ROOFS, st.sampled_from(["corner", "floor_edge", "balcony", "parapet"]))
def test_junction(data, wall, floor, roof, kind):
    def solved(enter, system="si"):
        others = {"corner": {}, "parapet": {"roof": roof}}.get(kind, {"floor": floor})
        detail = {"kind": kind} | {name: enter(assembly) for name, assembly in others.items()}
        return outcome("junction", {"wall": enter(wall), "detail": detail}, system)

    first = solved(dict)
    floor_of_psi = MESH * first["coupling"]  # ψ is the difference of two heat flows
    for other in (solved(lambda assembly: data.draw(reentered(assembly))), solved(dict, "ip")):
        assert_same(first, other, {"mesh", "field", "x", "y"}, MESH, floor_of_psi)
