import pytest

from calc.engine.building.analysis import analyse_building
from calc.engine.economics.changes import KINDS, applied
from calc.engine.economics.measures import rank_measures, targets_of
from tests.calc.engine.economics.buildings import (
    CHILLER,
    DESERT,
    HOUSE,
    INSIDE,
    LOFT,
    OUTSIDE,
    SEALING,
    WINDOWS,
    WOOL,
    planned,
)
from tests.support import codes, refusal

CHOSEN = {"chosen": True}


def with_wall(*layers):
    return HOUSE | {"assemblies": [{"id": "brick", "assembly": {"layers": layers}}, HOUSE["assemblies"][1]]}


def wall_after(measure, house):
    request = planned(measure, house=house)
    return applied(request, request.plan.measures).assemblies[-1].assembly.layers


def test_wilkes_house_as_a_project():
    """Wilkes 1950, ch. 9. His storm sash is three measures here: windows, doors and the leakage."""

    def u(value):
        return f"{value} Btu/(h ft2 F)"

    def rated(value):
        return {"method": "declared", "u_value": u(value)}

    openings = [{"type": "Windows", "area": "191 ft2"}, {"type": "Doors", "area": "39 ft2"}]
    leakage = (
        50 * 293.07107 * 1000 / (7400 / 1.8 * 24) / (1.2 * 1006 / 3600) / 500
    )  # air changes that lose 50 MMBtu
    building = {
        "site": {"degree_days": "7400 F*d"},
        "floor_area": 167,
        "volume": 500,
        "elements": [
            {"u_value": u(0.26), "area": "2040 ft2", "openings": openings},
            {"kind": "ceiling", "u_value": u(0.33), "area": "900 ft2"},
        ],
        "opening_types": [
            {"name": "Windows", "rating": rated(1.13)},
            {"name": "Doors", "rating": rated(0.51)},
        ],
        "leakage": {"air_changes_per_hour": leakage},
    }
    measures = [
        {"kind": "reglaze", "part": "Windows", "rating": rated(0.45), "cost": 190},
        {"kind": "reglaze", "part": "Doors", "rating": rated(0.35)},
        {"kind": "tighten", "air_changes_per_hour": leakage / 2},
        {"kind": "rebuild", "part": "wall", "u_value": u(0.1), "price": "0.15 /ft2"},
        {"kind": "rebuild", "part": "ceiling", "u_value": u(0.1), "price": "0.15 /ft2"},
    ]
    oil = {
        "kind": "oil",
        "price": 0.12,
        "unit": "gallon",
        "efficiency": 0.7,
        "heating_value_kwh": "144000 Btu",
    }
    request = planned(
        *(measure | CHOSEN for measure in measures),
        house=HOUSE | {"building": building},
        heating=oil,
        energy_method="degree_days",
        yearly_charge=0.1,
    )
    result = rank_measures(request)
    returns = {
        entry.measures: entry.appraisal.return_on_outlay for entry in result.ranking + result.combinations
    }
    cases = [(0, 1, 2), (3,), (4,), (0, 1, 2, 4), (0, 1, 2, 3, 4)]
    assert result.bill == pytest.approx(271.6543, rel=1e-6)
    assert [100 * returns[case] for case in cases] == pytest.approx(
        [20.81135, 12.55238, 22.41905, 21.47916, 17.41609], rel=1e-5
    )


def test_each_saving_is_the_difference_of_two_whole_buildings():
    request = planned(OUTSIDE | CHOSEN, INSIDE, LOFT | CHOSEN, WINDOWS | CHOSEN, SEALING | CHOSEN)
    result, before = rank_measures(request), analyse_building(request).heating_energy
    for entry in (*result.ranking, result.package):
        after = analyse_building(applied(request, [request.plan.measures[index] for index in entry.measures]))
        assert entry.appraisal.heat_saved_kwh == pytest.approx(before - after.heating_energy)
    values = [entry.appraisal.npv for entry in result.ranking]
    assert values == sorted(values, reverse=True)
    assert len(result.combinations) == 11


def test_outlays_follow_net_area_and_added_thickness():
    result = rank_measures(planned(OUTSIDE, LOFT, WINDOWS, SEALING))
    outlays = {entry.measures[0]: entry.appraisal.outlay for entry in result.ranking}
    assert outlays == pytest.approx({0: 83 * (60 + 9), 1: 80 * (3 + 14), 2: 12 * 450, 3: 800})
    assert result.package is None


def test_a_smaller_plant_is_credited():
    (entry,) = rank_measures(planned(WINDOWS, plant_price="200 /kW")).ranking
    credit = 0.2 * 12 * (4.8 - 1.2) * 30
    assert (entry.plant_credit, entry.appraisal.outlay) == pytest.approx((credit, 5400 - credit))


def test_cooling_in_a_hot_sunless_year_is_all_that_comes_in():
    house = HOUSE | {"climate": {"heating_design_temperature": 15, "temperature": [31] * 12}}
    request = planned(WINDOWS, house=house, cooling={"kind": "heat_pump", "price": 0.3})
    result, coefficient = rank_measures(request), analyse_building(request).heat_loss_coefficient
    assert result.cooling_kwh == pytest.approx((coefficient * 5 + 3 * 80) * 8.76)
    assert result.ranking[0].appraisal.annual_saving == pytest.approx(12 * 3.6 * 5 * 8.76 * 0.1)
    assert "cooling_estimate" in codes(result)


def test_cooling_in_a_mild_year_follows_the_utilisation_factor_of_iso_13790():
    house = HOUSE | {"climate": {"heating_design_temperature": 15, "temperature": [25] * 12}}
    request = planned(house=house, cooling={"kind": "heat_pump", "price": 0.3})
    building = analyse_building(request)
    loss, gain = building.heat_loss_coefficient * 8.76, 240 * 8.76
    ratio, a = gain / loss, 1 + 165e3 * 80 / 3600 / building.heat_loss_coefficient / 15
    assert rank_measures(request).cooling_kwh == pytest.approx(
        gain - loss * (1 - ratio**-a) / (1 - ratio ** -(a + 1))
    )


def test_insulation_adds_its_resistance_to_a_declared_u_value():
    request = planned(OUTSIDE | {"part": "floor"})
    assert applied(request, request.plan.measures).building.elements[3].u_value == pytest.approx(
        1 / (0.5 + 0.06 / 0.035)
    )


def test_outside_insulation_goes_behind_a_ventilated_cladding():
    house = with_wall(
        {"resistance": 0.1}, {"thickness": 0.03, "air": {"ventilation": "well"}}, {"resistance": 1}
    )
    assert [layer.conductivity for layer in wall_after(OUTSIDE, house)] == [None, None, 0.035, None]


def test_outside_insulation_goes_below_a_roof_space():
    house = with_wall({"air": {"space": "loft_felt"}}, {"resistance": 1})
    assert [layer.conductivity for layer in wall_after(OUTSIDE, house)] == [None, 0.035, None]


def test_filling_a_cavity_keeps_its_studs():
    studs = {"conductivity": 0.13, "fraction": 0.15}
    house = with_wall(
        {"resistance": 0.2}, {"thickness": 0.09, "air": {}, "framing": studs}, {"resistance": 0.1}
    )
    filled = wall_after(
        OUTSIDE | {"place": "instead", "layer": 1, "insulation": WOOL | {"thickness": 0.09}}, house
    )[1]
    assert (filled.air, filled.conductivity, filled.framing.fraction) == (None, 0.035, 0.15)


def test_example_prices_are_named():
    result = rank_measures(planned(OUTSIDE, LOFT | {"example": True}))
    assert "measure 2" in result.warnings[0].message


@pytest.mark.parametrize(
    ("measures", "field"),
    [
        ([OUTSIDE | {"part": "Gable"}], "0.part"),
        ([WINDOWS | {"part": "wall"}], "0.part"),
        ([LOFT | {"part": "floor"}], "0.part"),
        ([LOFT | {"layer": 1}], "0.layer"),
        ([OUTSIDE | {"place": "instead"}], "0.layer"),
        ([OUTSIDE | {"insulation": {"sd": 2}}], "0.insulation.conductivity"),
        ([{"kind": "tighten", "air_changes_per_hour": 0.3}], "0.ach50"),
        ([{"kind": "rebuild", "part": "wall"}], "0.u_value"),
        ([OUTSIDE | CHOSEN, INSIDE | CHOSEN | {"part": "South"}], "1.chosen"),
    ],
)
def test_bad_input_names_its_field(measures, field):
    assert refusal(lambda: rank_measures(planned(*measures))).field == f"plan.measures.{field}"


def test_a_negative_rate_cannot_make_an_outlay_a_gain():
    problem = refusal(planned, OUTSIDE | {"service_life": 100}, finance={"discount_rate": -0.02})
    assert problem.field == "plan.finance.discount_rate"


@pytest.mark.parametrize(
    ("measure", "terms", "code"),
    [
        (WINDOWS, {"house": HOUSE | {"climate": DESERT}}, "cooling_not_priced"),
        (WINDOWS, {"cooling": CHILLER, "cooling_temperature": 18}, "set_points_cross"),
        (WINDOWS | {"solar_factor": None}, {}, "same_solar_factor"),
    ],
)
def test_terms_that_skew_the_saving_are_named(measure, terms, code):
    assert code in codes(rank_measures(planned(measure, **terms)))
    assert code not in codes(rank_measures(planned(WINDOWS)))


def test_a_plan_finds_its_part_whatever_the_title(monkeypatch):
    monkeypatch.setitem(KINDS, "wall", "Murs")
    by_kind, by_alias = targets_of(planned(OUTSIDE, OUTSIDE | {"part": "Walls"}))
    assert by_alias == by_kind
    assert by_kind.title == "Murs"
