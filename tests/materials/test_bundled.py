"""Every bundled row, for physical sense and against the redundant columns of its source."""

from collections import Counter

import pytest
from msgspec.structs import replace

from calc.engine.core.tables import read_table
from calc.engine.core.units import CONDUCTIVITY, RESISTANCE, TEMPERATURE
from materials import bundled
from materials.models import Material
from materials.plausibility import doubts

ENTRIES = bundled.entries()
ROWS = [row for path in sorted(bundled.DATA.glob("*.csv")) for row in read_table(path)]


def printed(column):
    found = [(ENTRIES[row["id"]], row[f"printed_{column}"]) for row in ROWS if row.get(f"printed_{column}")]
    assert found
    return found


def inverts(value, text):
    """Tell whether 1/value is the printed figure. Both were rounded, the coarser to two figures (up to 4 %)."""
    return 1 / value == pytest.approx(float(text), rel=0.04, abs=0.5 * 10 ** -len(text.partition(".")[2]))


def ip(conductivity):
    return CONDUCTIVITY.from_si(conductivity, CONDUCTIVITY.ip)


def test_ids_and_names_are_unique_and_the_library_is_complete():
    assert len(ROWS) == len(ENTRIES) == len({entry.name.casefold() for entry in ENTRIES.values()})
    assert sum(bool(entry.nominal_conductivity or entry.resistance) for entry in ENTRIES.values()) > 600


def test_no_row_is_implausible_for_its_category():
    assert {id: doubts(entry) for id, entry in ENTRIES.items() if doubts(entry)} == {}


def test_resistances_invert_the_printed_conductances():
    ratings = [
        (e.name, RESISTANCE.from_si(e.resistance, RESISTANCE.ip), text) for e, text in printed("conductance")
    ]
    assert [name for name, rating, text in ratings if not inverts(rating, text)] == []


def test_conductivities_invert_the_printed_resistivities():
    for entry, text in printed("resistivity"):
        ends = zip(entry.conductivity_range or [entry.conductivity], text.split("-"), strict=True)
        assert all(inverts(ip(conductivity), end) for conductivity, end in ends), entry.name


def test_curves_pass_through_the_single_values_of_table_3a():
    for entry, other in printed("in_table_3a_as"):
        at_75_f = entry.conductivity_curve.at(TEMPERATURE.parse("75 F"))
        assert ip(at_75_f) == pytest.approx(ip(ENTRIES[other].conductivity), abs=0.005), entry.name


def test_insulation_conducts_more_when_hot_and_has_no_data_beyond_its_limit():
    for entry in ENTRIES.values():
        if (curve := entry.conductivity_curve) and entry.category == "insulation":
            assert curve.points[-1].conductivity > curve.points[0].conductivity, entry.name
            assert curve.points[-1].temperature <= (entry.max_temperature or 3000), entry.name


def test_emittances_agree_with_reflectivities_and_effective_emittances():
    for entry, text in printed("reflectivity"):
        ends = [1 - float(end) / 100 for end in text.split(" to ")]
        # Where a table gives both, they are by different investigators.
        assert min(ends) - 0.021 <= entry.emittance <= max(ends) + 0.021, entry.name
    for entry, text in printed("effective_emittance"):
        assert 1 / (1 / entry.emittance + 1 / 0.9 - 1) == pytest.approx(float(text), abs=0.005), entry.name


def test_each_series_of_vapour_tests_has_one_permeability():
    for series in ("fibreboard", "spruce", "pine"):
        factors = [entry.sd / entry.thickness for entry, name in printed("series") if name == series]
        assert max(factors) < 1.5 * min(factors)  # the samples differ fivefold in thickness


def test_bre_masonry_follows_its_own_moisture_factors():
    factors = {"1": 1.3, "3": 1.6, "5": 1.75}  # BRE Digest 108, Table 6
    dry = {entry.density: entry.conductivity for entry, moisture in printed("moisture") if moisture == "1"}
    for entry, moisture in printed("moisture"):
        assert entry.conductivity == pytest.approx(dry[entry.density] * factors[moisture] / 1.3, abs=0.012)


def test_everyday_materials_have_all_that_the_analyses_need():
    everyday = [
        entry for entry in ENTRIES.values() if entry.use == "everyday" and entry.category != "membrane"
    ]
    assert len(everyday) > 150
    assert [
        e.name for e in everyday if not (e.thickness and e.density and e.specific_heat and (e.mu or e.sd))
    ] == []


def test_what_is_not_from_a_table_says_so():
    for entry in ENTRIES.values():
        if entry.typical:
            assert any(
                word in entry.source + entry.notes
                for word in ("typical", "borrowed", "probable", "doubtful", "weight over")
            ), entry.name
    batt = ENTRIES["mineral-fibre-batt-r-19"]
    assert set(batt.typical) == {"specific_heat", "mu"}
    assert "Vapour resistance borrowed from “Glass wool roll 12”" in batt.source


def test_asbestos_products_are_marked_and_never_everyday():
    named = [entry for entry in ENTRIES.values() if "asbestos" in entry.name.lower()]
    assert Counter((entry.asbestos, entry.use == "everyday") for entry in named) == {
        (True, False): len(named)
    }


def test_loading_again_brings_corrections_but_keeps_a_curators_changes(library, monkeypatch):
    Material.objects.filter(id="osb").update(conductivity=0.14)
    Material.objects.filter(id="steel").update(state="retired")
    corrected = {id: replace(ENTRIES[id], density=1000.0) for id in ("osb", "steel")}
    monkeypatch.setattr(bundled, "entries", lambda: ENTRIES | corrected)
    bundled.load()
    osb, steel = Material.objects.filter(id__in=corrected).order_by("id")
    assert (osb.conductivity, osb.density) == (0.14, 650)
    assert (steel.density, steel.state) == (1000, "retired")
    assert Material.objects.count() == len(ENTRIES)
