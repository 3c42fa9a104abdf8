"""No figure of a building depends on how its elements are cut up or ordered, its assemblies entered, or the units."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.engine.building.hourly import BuildingYear, year_flows, year_result
from calc.engine.building.model import BuildingInput
from calc.engine.climate.places import places
from calc.engine.climate.synthetic import synthetic_year
from calc.engine.core.writing import write
from calc.engine.economics.calculators import EXAMPLE_PLAN
from tests.calc.engine.building.support import CODES, declared
from tests.calc.engine.invariance.support import (
    FLOORS,
    MESH,
    ROOFS,
    ROUND_OFF,
    WALLS,
    assert_same,
    has_metal_or_mortar,
    outcome,
    reentered,
)

CLIMATE = places()["chicago-il-united-states"]
EDGE = {"resistance": 2, "thickness": 0.07, "extent": 0.6}
FOUNDATIONS = st.sampled_from(
    [{"type": "slab", "edge_insulation": [EDGE]}, {"type": "suspended"}, {"type": "basement", "depth": 2}]
)
GARAGE = {"name": "Garage", "surfaces": [{"area": 60, "u_value": 2}], "volume": 50, "air_changes_per_hour": 1}
GLASS = {"method": "en673", "cavities": [{"width": 0.016, "gas": "argon", "inner_emissivity": 0.03}]}
OPENING_TYPES = [
    {
        "name": "Window",
        "rating": {"method": "iso10077", "glass": GLASS, "frame_u_value": 1.3},
        "solar_factor": 0.4,
    },
    declared("Door", 1.8, kind="door"),
    declared("Skylight", 2.0, kind="skylight", solar_factor=0.3),
]


@st.composite
def buildings(draw):
    def element(name, assembly, area, opening=None, **fields):
        openings = [{"type": opening, "area": 1.5, "count": draw(st.sampled_from([2, 4]))}] if opening else []
        return {"name": name, "assembly": assembly, "area": area, "openings": openings, **fields}

    areas, foundation = st.integers(24, 60), draw(FOUNDATIONS)
    elements = [
        element("South", "wall", draw(areas), "Window", azimuth=180),
        element("East", "wall", draw(areas), "Window", azimuth=90),
        element("North", "other wall", draw(areas), "Window"),
        element("To the garage", "other wall", draw(areas), "Door", beyond="Garage"),
        element("Party wall", None, draw(areas), u_value=0.5, beyond="indoor"),
        element("Roof", "roof", 100, "Skylight", kind="roof"),
        element("Main floor", "floor", 70, kind="floor", beyond="Ground"),
        element("Old floor", None, 30, kind="floor", u_value=1.5, beyond="Ground"),
    ]
    if foundation["type"] == "basement":
        elements.append(element("Basement wall", "other wall", 84, beyond="Ground"))
    building = {
        "floor_area": 100,
        "volume": 260,
        "elements": elements,
        "opening_types": OPENING_TYPES,
        "spaces": [GARAGE],
        "foundations": [{"name": "Ground", "perimeter": 42, **foundation}],
        "linear_bridges": [{"length": 42, "psi": 0.1}],
        "leakage": {"method": "blower_door", "ach50": 3},
    }
    kinds = {"wall": WALLS, "other wall": WALLS, "roof": ROOFS, "floor": FLOORS}
    return {
        "building": building,
        "assemblies": [{"id": id, "assembly": draw(kind) | {"name": id}} for id, kind in kinds.items()],
        "climate": write(CLIMATE),
        "code": write(CODES[draw(st.sampled_from(sorted(CODES)))]),
    }


@st.composite
def rearranged(draw, request):
    """Cut each element in two, with half of the openings in each part, and shuffle every list."""
    building, parts = request["building"], []
    for element in building["elements"]:
        share = draw(st.sampled_from([0.5, 0.3]))
        openings = [opening | {"count": opening["count"] // 2} for opening in element["openings"]]
        parts += [element | {"area": element["area"] * s, "openings": openings} for s in (share, 1 - share)]
    lists = {"elements": parts, "opening_types": building["opening_types"]}
    shuffled = {name: draw(st.permutations(items)) for name, items in lists.items()}
    return request | {
        "building": building | shuffled,
        "assemblies": draw(st.permutations(request["assemblies"])),
    }


def _year(request):
    inputs = BuildingYear(request, synthetic_year(CLIMATE), True)
    return year_result(inputs, year_flows(inputs, lambda share: None))


def _place(row):
    if "subject" in row:  # a line of a code check, whose title lists its elements in their order
        return row["subject"], row["u_value"] or 0, row["margin"] or 0
    return str(row.get("title")), str(row.get("name"))


def unordered(result):
    """Rows that follow the order of the elements are put in an order of their own."""
    if isinstance(result, dict):
        return {name: unordered(item) for name, item in result.items()}
    if isinstance(result, list | tuple) and result and isinstance(result[0], dict):
        return sorted(map(unordered, result), key=_place)
    return result


@pytest.mark.parametrize(
    ("calculation", "more", "examples"),
    [
        ("building", {}, 25),
        ((BuildingInput, _year), {}, 6),
        ("economics/measures", {"plan": EXAMPLE_PLAN}, 6),
    ],
    ids=["load, months and code", "hourly year", "measures"],
)
def test_a_building(calculation, more, examples):
    @settings(max_examples=examples)
    @given(st.data(), buildings())
    def holds(data, request):
        def solved(entered, system="si"):
            return unordered(outcome(calculation, entered | more, system))

        first = solved(request)
        assert "refused" not in first
        assert_same(first, solved(data.draw(rearranged(request))), {"elements", "surfaces"}, floor=1e-6)
        named = request["assemblies"]
        rel = MESH if has_metal_or_mortar(*(one["assembly"] for one in named)) else ROUND_OFF
        others = [one | {"assembly": data.draw(reentered(one["assembly"]))} for one in named]
        # A mild day's load and a cash flow near payback are small differences, which magnify the mesh's error.
        small = {"daily_load", "heating_hours", "monthly_heating", "cash_flow"} if rel == MESH else set()
        assert_same(first, solved(request | {"assemblies": others}), {"layer", *small}, rel, 1e-6)
        assert_same(first, solved(request, "ip"), (), rel, 1e-6)

    holds()


SURFACES = st.lists(
    st.fixed_dictionaries({"area": st.integers(5, 200), "u_value": st.floats(0.1, 5)}), min_size=1, max_size=4
)


def halved(data, parts):
    return data.draw(
        st.permutations([part | {"area": part["area"] * s} for part in parts for s in (0.3, 0.7)])
    )


@settings(max_examples=20)
@given(st.data(), SURFACES, SURFACES)
def test_an_unheated_space(data, inner, outer):
    first, second = (
        outcome("unheated-space", {"inner": a, "space": GARAGE | {"surfaces": b}}, system)
        for a, b, system in ((inner, outer, "si"), (halved(data, inner), halved(data, outer), "ip"))
    )
    assert_same(first, second)


@settings(max_examples=20)
@given(st.data(), SURFACES)
def test_the_savings_of_parts(data, surfaces):
    parts = [{"area": s["area"], "u_before": s["u_value"], "u_after": s["u_value"] / 3} for s in surfaces]
    terms = {
        "degree_days": 2800,
        "fuel_price_per_kwh": 0.1,
        "efficiency": 0.9,
        "cost": 2400,
        "years": 30,
        "discount_rate": 0.03,
    }
    first = outcome("economics", terms | {"parts": parts})
    assert_same(first, outcome("economics", terms | {"parts": halved(data, parts)}, "ip"), {"losses"})


@settings(max_examples=20)
@given(FOUNDATIONS, st.integers(40, 100), st.floats(0, 6))
def test_a_ground_floor_in_inch_pound(foundation, area, resistance):
    request = {"foundation": foundation | {"perimeter": 42}, "area": area, "floor_resistance": resistance}
    assert_same(outcome("ground", request), outcome("ground", request, "ip"))


@settings(max_examples=20)
@given(st.integers(6, 24), st.sampled_from(["air", "argon"]), st.floats(0.02, 0.84))
def test_a_window_in_inch_pound(mm, gas, emissivity):
    glass = GLASS | {"cavities": [{"width": mm / 1000, "gas": gas, "inner_emissivity": emissivity}]}
    request = {"rating": OPENING_TYPES[0]["rating"] | {"glass": glass}}
    assert_same(outcome("window", request), outcome("window", request, "ip"))
