import numpy as np
import pytest
from scipy.optimize import brentq

from calc.engine.core import units
from calc.engine.transient.dynamics import DynamicsInput, dynamics
from calc.engine.transient.warm_up import DIFFUSIVITY, STORED_HEAT, WarmUpInput, warm_up
from tests.calc.engine.transient.walls import CONCRETE, WOOL, solid, wall
from tests.support import codes
from tests.validation import agrees

BECALIB = [
    *(solid(0.02, 0.9, 1400, 840), solid(0.05, 0.035, 175, 840), solid(0.12, 0.8, 1800, 840)),
    *(solid(0.08, 0.35, 750, 840), {"resistance": 0.18}, solid(0.1, 1.8, 2400)),
]


@pytest.mark.parametrize(
    ("layers", "published"),
    [
        # ISO 13786, Annex D.1 and D.2, and the test wall of becalib: U, Y11, Y22, Y12, lag, f, κ1 and κ2 in kJ.
        ([CONCRETE], "3.557 5.704 11.592 1.827 5.68 0.514 86.2 170.9"),
        ([solid(0.005, 1, 1200, 1500), WOOL, CONCRETE], "0.359 5.942 0.847 0.0606 8.11 0.169 82.3 12.5"),
        (BECALIB, "0.447 6.0131 1.9639 0.0269 13.38 0.06014 82.966 27.034"),
    ],
)
def test_iso_13786_cases_to_their_last_digit(layers, published):
    r = dynamics(DynamicsInput(wall(*layers)))
    found = (
        *(r.u_value, r.inside_admittance.amplitude, r.outside_admittance.amplitude, r.periodic_transmittance),
        *(r.time_shift_h, r.decrement_factor, r.inside_heat_capacity / 1000, r.outside_heat_capacity / 1000),
    )
    texts = published.split()
    assert [f"{value:.{len(text.split('.')[1])}f}" for value, text in zip(found, texts, strict=True)] == texts


def test_the_figures_as_they_are_printed():
    slab, case = dynamics(DynamicsInput(wall(CONCRETE))), "ISO 13786 Annex D.1"
    flows = slab.inside_admittance.amplitude, slab.outside_admittance.amplitude, slab.periodic_transmittance
    agrees(
        f"{case}, admittances and periodic transmittance", "W/(m²·K)", (5.70, 11.59, 1.83), flows, abs=0.005
    )
    agrees(f"{case}, time shift", "h", 5.7, slab.time_shift_h, abs=0.05)
    layered, case = dynamics(DynamicsInput(wall(*BECALIB))), "becalib's six-layer wall"
    agrees(f"{case}, decrement factor", "", 0.06014, layered.decrement_factor, abs=5e-6)
    agrees(f"{case}, time shift", "h", 13.38, layered.time_shift_h, abs=0.005)
    kappas = layered.inside_heat_capacity / 1000, layered.outside_heat_capacity / 1000
    agrees(f"{case}, areal heat capacities", "kJ/(m²·K)", (82.966, 27.034), kappas, abs=5e-4)
    ovens, case = [oven(4, 0.284, 15), oven(4, 0.234, 3), oven(4, 0.24, 0.19)], "Wilkes's three ovens"
    diffusivities = [DIFFUSIVITY.from_si(each.layers[0].diffusivity, "ft2/h") for each in ovens]
    agrees(f"{case}, diffusivity", "ft²/h", (0.0099, 0.060, 0.92), diffusivities, rel=0.005)
    times = [each.warm_up_time_h / ovens[2].warm_up_time_h for each in ovens[:2]]
    agrees(f"{case}, heating time over that of foil", "", (93, 15), times, abs=0.5)


def test_the_admittances_of_iso_13786_d1_lead():
    result = dynamics(DynamicsInput(wall(CONCRETE)))
    assert (result.inside_admittance.lead_h, result.outside_admittance.lead_h) == pytest.approx(
        (0.95, 1.87), abs=0.005
    )


def test_without_mass_the_wave_passes_whole_and_at_once():
    subject = wall({"resistance": 2})
    result = dynamics(DynamicsInput(subject))
    assert (result.decrement_factor, result.time_shift_h, result.inside_heat_capacity) == pytest.approx(
        (1, 0, 0)
    )
    assert warm_up(WarmUpInput(subject)).warm_up_time_h == 0


def test_a_thick_slab_delays_the_wave_by_more_than_a_day():
    # Without films, Y = λk / sinh(kd), whose lag tends to d/δ − π/4.
    depth = np.sqrt(1.8 * 86400 / (np.pi * 2.4e6))
    result = dynamics(DynamicsInput(wall(solid(8 * depth, 1.8, 2400), outside=0, inside=0)))
    expected = (8 - np.pi / 4) * 24 / (2 * np.pi)
    assert (result.delay_h, result.time_shift_h) == pytest.approx((expected, expected - 24), abs=1e-5)


def test_a_wave_that_underflows_still_has_figures():
    result = dynamics(DynamicsInput(wall(solid(10, 0.001, 20_000))))
    assert (result.decrement_factor, result.delay_h) == (0, None)
    assert 0 <= result.time_shift_h < 24
    assert "wave_absorbed" in codes(result)


def oven(inches, heat, density):
    layer = solid(f"{inches} in", "0.042 Btu/(h*ft*F)", f"{density} lb/ft3", f"{heat} Btu/(lb*F)")
    rise = units.TEMPERATURE_DIFFERENCE.parse("420 F")
    return warm_up(WarmUpInput(wall(layer, outside=0, inside=0), temperature_rise=rise))


@pytest.mark.parametrize(
    ("heat", "density", "btu_per_ft3", "diffusivity", "against_foil"),
    [
        (0.284, 15, 894.6, 0.00985916, 93.42105),
        (0.234, 3, 147.42, 0.0598291, 15.39474),
        (0.24, 0.19, 9.576, 0.921053, 1),
    ],
)
def test_wilkes_three_ovens(heat, density, btu_per_ft3, diffusivity, against_foil):
    # Wilkes 1950, ch. 7, recomputed: his stored heats take the mean temperature, 290, for the mean rise, 210.
    result = oven(4, heat, density)
    assert STORED_HEAT.from_si(result.stored_heat, "Btu/ft2") * 3 == pytest.approx(btu_per_ft3, rel=1e-4)
    assert DIFFUSIVITY.from_si(result.layers[0].diffusivity, "ft2/h") == pytest.approx(diffusivity, rel=1e-4)
    assert result.warm_up_time_h / oven(4, 0.24, 0.19).warm_up_time_h == pytest.approx(against_foil, rel=1e-4)


def test_wilkes_cork_follows_the_square_law_from_780_minutes_at_six_inches():
    minutes = [
        780 * oven(inches, 0.43, 8).warm_up_time_h / oven(6, 0.43, 8).warm_up_time_h for inches in (1, 2, 4)
    ]
    assert minutes == pytest.approx([21.6667, 86.6667, 346.667], rel=1e-4)


@pytest.mark.parametrize("share", [0.01, 0.9, 0.999])
def test_a_slab_warms_as_its_fourier_series_says(share):
    n = np.arange(1, 200)
    fourier = brentq(lambda f: 1 + 2 * np.sum((-1.0) ** n * np.exp(-f * (n * np.pi) ** 2)) - share, 0.01, 2)
    result = warm_up(WarmUpInput(wall(CONCRETE, outside=0, inside=0), share=share))
    assert result.warm_up_time_h * 3600 == pytest.approx(fourier * 0.2**2 * 2400 * 1000 / 1.8, rel=1e-8)


def test_mass_inside_the_insulation_stores_more():
    result = warm_up(WarmUpInput(wall({"resistance": 2.5}, CONCRETE), temperature_rise=10))
    slab = 0.2 / 1.8
    assert result.stored_heat == pytest.approx(480_000 * 10 * (2.54 + slab / 2) / (2.67 + slab))
