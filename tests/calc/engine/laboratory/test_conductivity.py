import pytest

from calc.engine.core.reading import read
from calc.engine.core.units import CONDUCTIVITY
from calc.engine.laboratory.conductivity import MASONRY, ByMoisture, ConductivityInput, conductivity_in_use
from tests.support import codes, refusal
from tests.validation import LOOKED_UP, agrees


def adjusted(by, **fields):
    return conductivity_in_use(read(ConductivityInput, {"adjustment": {"by": by, **fields}}))


def damp(conductivity, measured_at, used_at):
    return adjusted(
        "moisture", conductivity=conductivity, measured_at=measured_at, used_at=used_at
    ).conductivity


def test_masonry_gives_the_brickwork_of_bre_example_1():
    found = adjusted("masonry", density=1700, exposure="exposed").conductivity
    assert found == pytest.approx(0.845)  # midway between two rows of Table 5
    agrees(
        "BRE Digest 108, Example 1: exposed brickwork of 1700 kg/m³",
        "W/(m·K)",
        0.84,
        found,
        abs=0.01,
        basis=LOOKED_UP,
    )


@pytest.mark.parametrize(
    ("measured", "before", "after", "expected"),
    [(0.71, 0.01, 0.03, 0.8738462), (0.71, 0.01, 0.05, 0.9557692), (0.66, 0.03, 0.10, 0.86625)],
)
def test_moisture_follows_bre_table_6(measured, before, after, expected):
    assert damp(measured, before, after) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(("column", "moisture"), [("protected_concrete", 0.03), ("exposed", 0.05)])
def test_bre_table_6_turns_the_dry_column_of_table_5_into_the_others(column, moisture):
    scaled = [damp(conductivity, 0.01, moisture) for conductivity in MASONRY["protected_brickwork"]]
    case = f"BRE Digest 108, Table 5: masonry at {100 * moisture:g} % moisture, from that at 1 %"
    agrees(case, "W/(m·K)", MASONRY[column], scaled, abs=0.012)  # both columns are rounded to 0.01


@pytest.mark.parametrize(("by_weight", "density"), [(0.10, "10 lb/ft3"), (0.05, "20 lb/ft3")])
def test_moisture_by_weight_becomes_wilkes_1_6_per_cent_by_volume(by_weight, density):
    given = read(
        ByMoisture, {"conductivity": 1, "measured_at": by_weight, "used_at": 0.2, "density": density}
    )
    case = f"Wilkes, ch. 4: {100 * by_weight:g} % moisture by weight, as a share of volume"
    agrees(case, "%", 1.6, 100 * given.by_volume(by_weight), rel=0.002)  # he rounds water to 62.5 lb/ft³


def test_moisture_beyond_the_table_is_refused():
    assert refusal(damp, 0.7, 0.01, 0.4).field == "adjustment.used_at"


@pytest.mark.parametrize(("gravity", "expected"), [(0.16, 0.3874), (0.76, 1.2214)])
def test_timber_follows_maclean(gravity, expected):
    conductivity = adjusted("timber", specific_gravity=gravity).conductivity
    assert CONDUCTIVITY.from_si(conductivity, CONDUCTIVITY.ip) == pytest.approx(expected)


KINKED = [{"temperature": t, "conductivity": k} for t, k in ((0, 0.04), (100, 0.04), (200, 0.08))]


@pytest.mark.parametrize(("basis", "expected"), [("true", 0.05), ("mean", 0.04)])
def test_the_mean_over_a_span_depends_on_what_the_curve_is_of(basis, expected):
    curve = {"points": KINKED, "basis": basis}
    result = adjusted("temperature", insulation={"conductivity_curve": curve}, hot=200, cold=0)
    assert (result.conductivity, result.warnings) == (pytest.approx(expected), ())


def test_the_service_limit_and_the_end_of_the_data_are_reported():
    library = {"id": "a", "name": "A", "conductivity_curve": {"points": KINKED}, "max_temperature": 250}
    result = adjusted("temperature", insulation={"material": "a", "library": library}, hot=400, cold=100)
    assert codes(result) == {"too_hot", "beyond_curve"}


def test_a_material_with_no_curve_is_refused():
    assert (
        refusal(adjusted, "temperature", insulation={"conductivity": 0.04}, hot=9, cold=0).code == "required"
    )
