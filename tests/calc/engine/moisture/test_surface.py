import psychrolib
import pytest

from calc.engine.core.reading import read
from calc.engine.core.writing import write
from calc.engine.moisture.humid_air import DewPointInput, humid_air
from calc.engine.moisture.surface_calculator import SurfaceInput, check_surface
from calc.engine.physics.psychrometrics import dew_point, saturation_pressure
from calc.engine.section.framed import FramedSectionInput, framed_section
from tests.calc.engine.moisture.support import WOOL, air, over_year
from tests.support import assembly, codes, refusal
from tests.validation import agrees

R_IP, K_IP = "h*ft2*F/Btu", "Btu*in/(h*ft2*F)"
POUNDS_PER_SQUARE_FOOT = 47.8803  # Pa


def check(layers, conditions, films=None, **fields):
    request = {"assembly": {"layers": layers, "films": films}, "conditions": conditions, **fields}
    return check_surface(read(SurfaceInput, request))


def state(temperature, humidity):
    return humid_air(read(DewPointInput, {"temperature": temperature, "relative_humidity": humidity}))


@pytest.mark.parametrize("temperature", [-20, -5, 5, 25, 40])
def test_saturation_pressure_matches_hyland_wexler(temperature):
    psychrolib.SetUnitSystem(psychrolib.SI)
    # The two formulas differ most at -20 °C, by 0.5 %. The wrong phase would be ten times as far out.
    assert saturation_pressure(temperature) == pytest.approx(psychrolib.GetSatVapPres(temperature), rel=0.006)
    assert dew_point(saturation_pressure(temperature)) == pytest.approx(temperature)


def test_saturation_near_freezing():
    assert saturation_pressure(-10.0) == pytest.approx(259, abs=0.5)
    assert dew_point(610.5) == 0


@pytest.mark.parametrize(
    ("air_f", "humidity", "dew_f"),
    [(80, 0.7, 69.338), (70, 0.3, 37.177), (70, 0.9, 66.932), (70, 0.2, 27.125)],
)
def test_wilkes_dew_points(air_f, humidity, dew_f):
    # Wilkes 1950, ch. 8, recomputed by Hyland-Wexler: his chart is up to 1.3 °F out.
    assert write(state(f"{air_f} F", humidity), "ip")["dew_point"] == pytest.approx(dew_f, abs=0.1)


def test_wilkes_frost_point_and_vapour_pressures():
    assert write(state("70 F", 0.2), "ip")["frost_point"] == pytest.approx(27.692, abs=0.1)
    assert state("70 F", 0.3).frost_point is None
    assert state("70 F", 0.3).vapour_pressure / POUNDS_PER_SQUARE_FOOT == pytest.approx(15.694, rel=0.005)
    assert state("0 F", 0.7).vapour_pressure / POUNDS_PER_SQUARE_FOOT == pytest.approx(1.865, rel=0.005)


def test_wilkes_roof():
    roof = [{"resistance": f"{1 / 3.6} {R_IP}"}, {"thickness": "6 in", "conductivity": f"12 {K_IP}"}]
    films = {"outside": f"{1 / 5.9} {R_IP}", "inside": f"{1 / 1.96} {R_IP}"}
    mill = air(("70 F", 0.9), ("0 F", None))
    bare = write(check(roof, mill, films, insulation_conductivity=f"0.27 {K_IP}"), "ip")
    assert bare["surface"]["temperature"] == pytest.approx(45.49575, rel=1e-4)
    agrees("Wilkes, ch. 8: the ceiling of a bare roof", "°F", 45.6, bare["surface"]["temperature"], abs=0.15)
    assert bare["surface"]["condenses"]
    assert bare["thickness_against_condensation"] == pytest.approx(2.75, abs=0.02)
    assert bare["thickness_against_mould"] is None  # the room itself is over 80 %

    corked = write(check([{"thickness": "3 in", "conductivity": f"0.27 {K_IP}"}, *roof], mill, films), "ip")
    assert corked["surface"]["temperature"] == pytest.approx(67.15845, rel=1e-4)
    assert not corked["surface"]["condenses"]


def test_ashrae_example_6():
    # 1981 Fundamentals, ch. 23: the slab behind an acoustic tile, in a roof of U 0.14.
    layers = [{"resistance": f"{1 / 0.14 - 1 / 1.63 - 1 / 0.8} {R_IP}"}, {"resistance": f"{1 / 0.8} {R_IP}"}]
    result = check(
        layers, air(("70 F", 0.3), ("-20 F", None)), {"outside": 0, "inside": f"{1 / 1.63} {R_IP}"}
    )
    slab = write(result, "ip")["interfaces"][1]
    assert slab["temperature"] == pytest.approx(46.51994, rel=1e-4)
    agrees("ASHRAE 1981, Example 6: the slab behind a tile", "°F", 46.5, slab["temperature"], abs=0.05)
    assert slab["wetting_humidity"] == pytest.approx(0.4303, abs=0.002)
    assert "own_film" in codes(result)


def test_temperature_factors_of_iso_13788_and_din_4108():
    assert check([WOOL], air((20, 0.55), (5, None))).surface.f_rsi_needed == pytest.approx(0.6057, abs=5e-5)
    assert state(20, 0.5).mould_temperature == pytest.approx(12.62, abs=0.005)
    agrees(
        "DIN 4108: the coldest surface free of mould", "°C", 12.6, state(20, 0.5).mould_temperature, abs=0.05
    )
    german = check([WOOL], air()).surface
    assert german.f_rsi_needed == pytest.approx(0.70, abs=0.005)
    assert german.f_rsi == pytest.approx(1 - 0.25 / (0.04 + 2.5 + 0.25))


def test_the_resistance_to_add_is_just_enough():
    thin = check([{"resistance": 0.3}], air())
    assert codes(thin) == {"mould_risk"}
    cured = check([{"resistance": 0.3 + thin.surface.resistance_against_mould}], air()).surface
    assert cured.humidity == pytest.approx(0.8)
    assert cured.mould_humidity == pytest.approx(0.5)


def test_the_surface_is_checked_over_the_stud():
    stud = {"conductivity": 0.13, "width": 0.04, "spacing": 0.4}
    assert check([WOOL | {"framing": stud}], air()).surface.f_rsi == pytest.approx(
        1 - 0.25 / (0.29 + 0.1 / 0.13)
    )


def test_over_steel_the_factor_is_that_of_the_section():
    channel = {"conductivity": 50, "profile": "c", "width": 0.04, "spacing": 0.6, "metal_thickness": 0.0012}
    layers = [WOOL | {"framing": channel}, {"thickness": 0.0125, "conductivity": 0.25}]
    section = framed_section(FramedSectionInput(assembly(*layers)))
    assert check(layers, air()).surface.f_rsi == pytest.approx(section.f_rsi, abs=0.003)


def test_a_concrete_rib_behind_a_concrete_leaf_does_not_wet_it():
    """Straight through the rib the factor would be 0.44, but the leaf brings heat to it from the sides."""
    ribs = {"conductivity": 2, "width": 0.03, "spacing": 1.2}
    layers = [{"thickness": depth, "conductivity": 2} for depth in (0.07, 0.15)]
    layers.insert(1, WOOL | {"framing": ribs})
    surface = check(layers, air()).surface
    assert surface.f_rsi == pytest.approx(
        framed_section(FramedSectionInput(assembly(*layers))).f_rsi, abs=0.003
    )
    assert not surface.mould_risk


@pytest.mark.parametrize("outside", [20, 30])
def test_no_factor_is_needed_unless_it_is_colder_outside(outside):
    surface = check([WOOL], air(outside=(outside, None))).surface
    assert (surface.f_rsi_needed, surface.wetting_humidity, surface.mould_risk) == (None, 1, False)


def test_the_month_with_the_highest_factor_governs():
    surface = over_year(WOOL, indoor={"relative_humidity": 0.5}).surface
    assert (surface.month, surface.f_rsi_needed) == (1, pytest.approx((12.62 + 1) / 21, abs=0.001))


def test_conditions_are_checked():
    assert refusal(check, [WOOL], air((20, None))).field == "conditions.inside.relative_humidity"
    assert refusal(check, [WOOL], air((300, 0.5))).field == "conditions.inside.temperature"
