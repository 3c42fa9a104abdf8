"""How an assembly delays and damps a daily wave, by the method of ISO 13786."""

import cmath
import math
from typing import Annotated

import numpy as np
from msgspec.structs import replace

from calc.engine.core import units
from calc.engine.core.measured import UValue
from calc.engine.core.results import Figures, Notice, Result, Step, Working
from calc.engine.core.schema import about, measure
from calc.engine.core.units.quantity import Quantity
from calc.engine.transient.dynamic_assembly import HEAT_CAPACITY, DynamicAssembly, DynamicAssemblyInput
from calc.engine.transient.matrices import transfer

HOURS = Quantity("time", "h", "h", most_decimals=2)
Capacity = Annotated[float, measure(HEAT_CAPACITY)]
Duration = Annotated[float, measure(HOURS)]
_FAINT = 0.002
_SWEEP = np.linspace(0.01, 1, 32) ** 3


class DynamicsInput(DynamicAssemblyInput):
    period_h: Annotated[float, measure(HOURS, ge=0.1, le=8784), about("Period")] = 24.0


class Admittance(Figures):
    """The swing of heat flux into a face for a swing of 1 K in the air beside it, and how far it leads."""

    amplitude: UValue
    lead_h: Duration


class DynamicsResult(Result, kw_only=True):
    u_value: UValue
    period_h: Duration
    decrement_factor: float
    time_shift_h: Duration  # of the inward heat flux after the outside temperature, less whole periods
    delay_h: Duration | None  # the same with them; None if next to none of the wave gets through
    periodic_transmittance: UValue
    inside_admittance: Admittance
    outside_admittance: Admittance
    inside_heat_capacity: Capacity  # κ1
    outside_heat_capacity: Capacity  # κ2
    heat_capacity: Capacity  # of all the layers


def dynamics(request: DynamicsInput) -> DynamicsResult:
    """Decrement factor, time shift, admittances and areal heat capacities, films included (ISO 13786)."""
    return dynamics_of(request.dynamic(), request.period_h)


def dynamics_of(dynamic: DynamicAssembly, period_h: float = 24.0) -> DynamicsResult:
    omega, per_radian = math.tau / (3600 * period_h), period_h / math.tau
    # Followed up from the steady state, the phase also tells how many whole periods the wave is late.
    sweep = dynamic.mean(lambda path: transfer(path.uniform_layers, 1j * omega * _SWEEP))
    outside, through, inside = sweep[:, -1].tolist()
    delay = max(0.0, -float(np.unwrap(np.angle(sweep[1]))[-1]) * per_radian)
    shift, decrement = delay % period_h, abs(through) / dynamic.u_value
    warnings = list(dynamic.notices)
    if decrement < _FAINT:
        message = "Next to none of the wave gets through. The time shift leaves out whole periods, and means little."
        warnings.append(Notice("wave_absorbed", message))
    result = DynamicsResult(
        u_value=dynamic.u_value,
        period_h=period_h,
        decrement_factor=decrement,
        time_shift_h=shift,
        delay_h=delay if decrement >= _FAINT else None,
        periodic_transmittance=abs(through),
        inside_admittance=Admittance(abs(inside), cmath.phase(inside) * per_radian),
        outside_admittance=Admittance(abs(outside), cmath.phase(outside) * per_radian),
        inside_heat_capacity=abs(inside - through) / omega,  # κ1 = |Y11 − Y12| / ω
        outside_heat_capacity=abs(outside - through) / omega,
        heat_capacity=dynamic.mean(lambda path: sum(uniform.capacity for uniform in path.uniform_layers)),
        warnings=tuple(warnings),
    )
    return replace(result, working=(dynamic.working, _working(result)))


def _working(wave: DynamicsResult) -> Working:
    show, capacity = units.U_VALUE.show, HEAT_CAPACITY.show
    through = show(wave.periodic_transmittance)
    steps = (
        Step("Periodic transmittance", "|Y12| = 1 / |Z12|", through),
        Step("Decrement factor", f"{through} / {show(wave.u_value)}", f"{wave.decrement_factor:.3f}"),
        Step("Time shift", f"−arg(Y12) × {wave.period_h:g} h / 2π", HOURS.show(wave.time_shift_h)),
        Step("Inside admittance", "|Z11 / Z12|", show(wave.inside_admittance.amplitude)),
        Step("Outside admittance", "|Z22 / Z12|", show(wave.outside_admittance.amplitude)),
        Step("Inside heat capacity κ1", "|(Z11 − 1) / Z12| × T / 2π", capacity(wave.inside_heat_capacity)),
        Step("Outside heat capacity κ2", "|(Z22 − 1) / Z12| × T / 2π", capacity(wave.outside_heat_capacity)),
    )
    return Working("The periodic wave", "ISO 13786, heat transfer matrix Z", steps)
