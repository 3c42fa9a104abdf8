"""Whether an outlay pays: Wilkes's return on it, and the measures of discounted cash flow."""

from collections.abc import Iterator, Sequence
from typing import Annotated, NamedTuple

import numpy as np
from msgspec.structs import replace

from calc.engine.core import units
from calc.engine.core.arrays import Array, Values
from calc.engine.core.measured import Kwh
from calc.engine.core.messages import sentence
from calc.engine.core.results import Figures, Notice, Result, Step, Working
from calc.engine.core.schema import about, measure
from calc.engine.economics.fuels import MASS
from calc.engine.economics.money import PRICE_OF_ENERGY, show_money
from calc.engine.economics.options import CostTerms

Rate = Annotated[float, measure(units.FRACTION)]
YearlyCharge = Annotated[
    Annotated[float, measure(units.FRACTION, ge=0, le=1)] | None,
    about(description="Interest, wear and repairs, as a share of the outlay. By default, what repays it."),
]
_NOTHING = 1e-9  # a sum or an energy below this is rounding, and no divisor
_GROWTHS = np.geomspace(0.1, 1001, 800)  # 1 + rate: where the internal rate of return is looked for


class Purchase(NamedTuple):
    outlay: float  # less credits, so it may be negative
    service_life: int | None = None


class CashFlowYear(Figures):
    year: int  # 0 is today
    saving: float
    outlay: float  # negative in the last year, for the service life that is left
    present_value: float
    cumulative: float


class Appraisal(Result, kw_only=True):
    """Savings are for one year. A figure that does not exist is null, and a warning says why."""

    outlay: float  # less credits
    heat_saved_kwh: Kwh
    cooling_saved_kwh: Kwh
    annual_saving: float  # in the first year
    co2_saved: Annotated[float, measure(MASS)] | None
    yearly_charge: float
    return_on_outlay: Rate | None  # (saving − charge) / outlay
    simple_payback_years: float | None
    discounted_payback_years: float | None
    npv: float
    irr: Rate | None
    # Of useful heat or cooling.
    saved_energy_cost_per_kwh: Annotated[float, measure(PRICE_OF_ENERGY, fixed_unit=True)] | None
    cash_flow: tuple[CashFlowYear, ...]


def appraise(
    terms: CostTerms,
    purchases: Sequence[Purchase],
    heating_kwh: float,
    cooling_kwh: float = 0.0,
    charge_rate: float | None = None,
) -> Appraisal:
    """Weigh `purchases` against the heating and cooling that they save each year."""
    finance = terms.finance
    outlay, saving = sum((p.outlay for p in purchases), 0.0), terms.bill(heating_kwh, cooling_kwh)
    paid = sum((p.outlay * finance.purchases(p.service_life) for p in purchases), np.zeros(finance.years + 1))
    saved = saving * finance.energy_prices
    present = (saved - paid) * finance.discounts
    # The life left at the end counts towards the value, but it is no cash and pays nothing back.
    cash = np.append(present[:-1], saved[-1] * finance.discounts[-1])
    repayment = float(paid @ finance.discounts) * finance.recovery_factor
    charge = repayment if charge_rate is None else charge_rate * outlay
    energy = heating_kwh + cooling_kwh
    rows = zip(saved.tolist(), paid.tolist(), present.tolist(), present.cumsum().tolist(), strict=True)
    figures = Appraisal(
        outlay=outlay,
        heat_saved_kwh=heating_kwh,
        cooling_saved_kwh=cooling_kwh,
        annual_saving=saving,
        co2_saved=terms.co2(heating_kwh, cooling_kwh),
        yearly_charge=charge,
        return_on_outlay=(saving - charge) / outlay if outlay > _NOTHING else None,
        simple_payback_years=max(outlay, 0) / saving if saving > _NOTHING else None,
        discounted_payback_years=_payback(cash) if saving > _NOTHING else None,
        npv=float(present.sum()),
        irr=_internal_rate(saved - paid) if min(outlay, saving) > _NOTHING else None,
        saved_energy_cost_per_kwh=repayment / energy if energy > _NOTHING else None,
        cash_flow=tuple(CashFlowYear(year, *row) for year, row in enumerate(rows)),
    )
    return replace(figures, warnings=tuple(_notices(figures)), working=(_working(figures, terms),))


def _payback(present: Array) -> float | None:
    """Return the years after which the running total stays above zero, renewals included."""
    totals = present.cumsum()
    behind = np.flatnonzero(totals < -_NOTHING)
    if not behind.size:
        return 0.0
    year = int(behind[-1])
    if year == len(totals) - 1:
        return None
    still_owed = -totals[year]
    return year + float(still_owed / present[year + 1])  # the next year's saving comes in evenly


def _internal_rate(flows: Array) -> float | None:
    """Return the discount rate at which `flows` are worth nothing, if there is just one."""
    from scipy.optimize import brentq

    def present_value(growth: Values) -> Array:
        return np.asarray(np.polyval(flows[::-1], 1 / growth))  # Σ flow(t) / growth^t

    crossings = np.flatnonzero(np.diff(present_value(_GROWTHS) > 0))
    if len(crossings) != 1:
        return None
    low, high = _GROWTHS[crossings[0] : crossings[0] + 2]
    return brentq(present_value, low, high, xtol=1e-13) - 1


def _notices(figures: Appraisal) -> Iterator[Notice]:
    if figures.simple_payback_years is None:
        if figures.annual_saving < -_NOTHING:
            message = "It never pays back: it raises the energy bill."
        else:
            message = "It never pays back: it does not lower the energy bill."
        yield Notice("never_pays_back", message)
    elif figures.outlay <= _NOTHING:
        yield Notice(
            "no_outlay", "After credits it costs nothing, so it pays at once and has no rate of return."
        )
    else:
        if figures.discounted_payback_years is None:
            years = len(figures.cash_flow) - 1
            message = sentence(
                "Once its savings are discounted, it does not pay back within the {years}-year study period.",
                years=years,
            )
            if figures.npv >= 0:
                message += " Its net present value rests on the credit for the life left at the end."
            yield Notice("no_payback_in_period", message)
        if figures.irr is None:
            yield Notice(
                "no_internal_rate", "It has no single internal rate of return. Go by the net present value."
            )
    if figures.co2_saved is None:
        yield Notice("no_co2_factor", "To see the CO₂ saved, give each fuel its CO₂ factor.")


def _working(figures: Appraisal, terms: CostTerms) -> Working:
    def money(value: float) -> str:
        return show_money(value, terms.currency)

    saving, outlay, factor = figures.annual_saving, figures.outlay, terms.finance.energy_factor
    steps = [
        *terms.steps(),
        Step("Saving in the first year", "energy saved × its cost", money(saving)),
        Step(
            "Present cost", "outlay + renewals − life left at the end", money(saving * factor - figures.npv)
        ),
        Step("Net present value", f"{money(saving)} × {factor:.4g} − present cost", money(figures.npv)),
    ]
    if figures.return_on_outlay is not None:
        formula = f"({money(saving)} − yearly charge {money(figures.yearly_charge)}) ÷ {money(outlay)}"
        steps.append(Step("Return on the outlay", formula, units.FRACTION.show(figures.return_on_outlay)))
    return Working("What it saves and costs", "Wilkes 1950, ch. 9; discounted cash flow", tuple(steps))
