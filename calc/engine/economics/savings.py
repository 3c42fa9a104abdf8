"""What lowering some U-values saves over a season of degree-days (Wilkes 1950, ch. 9)."""

from typing import Annotated

from msgspec import Meta
from msgspec.structs import asdict, replace

from calc.engine.core import limits, units
from calc.engine.core.errors import InputError
from calc.engine.core.measured import Kwh
from calc.engine.core.results import Figures, Step, Working
from calc.engine.core.schema import Document, Name, Noun, about, measure
from calc.engine.economics.appraisal import Appraisal, Purchase, YearlyCharge, appraise
from calc.engine.economics.finance import DiscountRate, Escalation, Finance, ServiceLife, Years
from calc.engine.economics.fuels import Efficiency, Fuel
from calc.engine.economics.money import DEAREST, PRICE_OF_ENERGY, Currency, Money
from calc.engine.economics.options import CostTerms, Credit, DegreeDays

_UValue = Annotated[float, measure(units.U_VALUE, ge=0, le=100)]
_Loss = Annotated[float, measure(units.ENERGY, ge=0, le=1e10, fixed_unit=True)]


def seasonal_heat(coefficient: float, degree_days: float) -> float:
    """Return the heat [kWh] that passes a `coefficient` [W/K] in a season of `degree_days` [K·d]."""
    return coefficient * degree_days * 24 / 1000


class ImprovedPart(Document, kw_only=True):
    name: Name = ""
    area: Annotated[float, measure(units.AREA, gt=0, le=1e7)]
    u_before: Annotated[_UValue, about("U before")]
    u_after: Annotated[_UValue, about("U after")]


class EconomicsInput(Document, kw_only=True):
    parts: Annotated[
        tuple[ImprovedPart, ...],
        Meta(min_length=1, max_length=limits.ELEMENTS),
        about(row=Noun("Part", "part")),
    ]
    degree_days: Annotated[DegreeDays, about("Heating degree-days")]
    air_loss_before_kwh: Annotated[_Loss, about("Air leakage loss before", "A year.")] = 0.0
    air_loss_after_kwh: Annotated[_Loss, about("Air leakage loss after", "A year.")] = 0.0
    currency: Currency = ""
    fuel_price_per_kwh: Annotated[
        Annotated[float, measure(PRICE_OF_ENERGY, ge=0, le=DEAREST, fixed_unit=True)] | None,
        about(description="With `efficiency`, in place of `heating`.", hidden=True),
    ] = None
    efficiency: Annotated[Efficiency | None, about(hidden=True)] = None
    heating: Fuel | None = None
    cooling: Fuel | None = None
    cooling_degree_days: Annotated[DegreeDays, about("Cooling degree-days")] = 0.0
    cost: Annotated[Money, about(description="Material, labour and incidentals.")]
    credit: Credit = 0.0
    plant_credit: Annotated[Money, about("Credit for a smaller plant")] = 0.0
    service_life: ServiceLife = None
    yearly_charge: YearlyCharge = None
    years: Annotated[Years, about("Study period")]
    discount_rate: DiscountRate
    escalation: Escalation = 0.0

    def __post_init__(self) -> None:
        for field in ("fuel_price_per_kwh", "efficiency"):
            given = getattr(self, field) is not None
            if given and self.heating:
                raise InputError(field, "conflict", "The heating fuel already gives this. Leave one out.")
            if not given and not self.heating:
                raise InputError(
                    field, "required", "Give a price per kWh and an efficiency, or a heating fuel."
                )
        if self.cooling_degree_days and not self.cooling:
            raise InputError("cooling", "required", "Say what the cooling costs, or clear its degree-days.")
        Finance(self.years, self.discount_rate).check_life(self.service_life, "discount_rate")

    @property
    def terms(self) -> CostTerms:
        # A heat pump stands for any unnamed source: it takes every efficiency and claims no CO₂ factor.
        heating = self.heating or Fuel(
            kind="heat_pump", price=self.fuel_price_per_kwh or 0, efficiency=self.efficiency
        )
        finance = Finance(self.years, self.discount_rate, self.escalation)
        return CostTerms(currency=self.currency, heating=heating, cooling=self.cooling, finance=finance)


class PartLoss(Figures):
    name: str
    before_kwh: Kwh
    after_kwh: Kwh


class EconomicsResult(Appraisal, kw_only=True):
    losses: tuple[PartLoss, ...]  # in the heating season
    useful_heat_price_per_kwh: Annotated[float, measure(PRICE_OF_ENERGY, fixed_unit=True)]
    bill_before: float  # for heating these parts
    bill_after: float


def economics(request: EconomicsInput) -> EconomicsResult:
    """The heat, money and CO₂ that better U-values save, with payback, net present value and rate of return.

    Savings fall at the end of each year, the first unescalated. If it never pays back, the payback is null.
    """
    terms, days = request.terms, request.degree_days
    losses = [
        PartLoss(
            part.name or f"Part {number}",
            *(seasonal_heat(part.area * u, days) for u in (part.u_before, part.u_after)),
        )
        for number, part in enumerate(request.parts, 1)
    ]
    if request.air_loss_before_kwh or request.air_loss_after_kwh:
        losses.append(PartLoss("Air leakage", request.air_loss_before_kwh, request.air_loss_after_kwh))
    before, after = sum(loss.before_kwh for loss in losses), sum(loss.after_kwh for loss in losses)
    lowered = sum(part.area * (part.u_before - part.u_after) for part in request.parts)
    purchases = [
        Purchase(request.cost - request.credit, request.service_life),
        Purchase(-request.plant_credit),
    ]
    cooling = seasonal_heat(lowered, request.cooling_degree_days)
    figures = appraise(terms, purchases, before - after, cooling, request.yearly_charge)

    formula = f"24 h × {units.DEGREE_DAYS.show(days)} × {units.HEAT_LOSS_COEFFICIENT.show(lowered, 4)}"
    step = Step("Heat saved through the parts", formula, units.ENERGY.show(seasonal_heat(lowered, days), 4))
    season = Working("The heating season", "Wilkes 1950, ch. 9", (step,))
    return EconomicsResult(
        **asdict(replace(figures, working=(season, *figures.working))),
        losses=tuple(losses),
        useful_heat_price_per_kwh=terms.heating.useful_price,
        bill_before=terms.bill(before),
        bill_after=terms.bill(after),
    )
