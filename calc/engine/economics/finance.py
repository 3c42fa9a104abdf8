"""Present values. Running costs fall at the end of each year, the first at today's prices."""

import math
from typing import Annotated

import numpy as np

from calc.engine.core import units
from calc.engine.core.arrays import Array
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.results import Step
from calc.engine.core.schema import Document, about, measure
from calc.engine.core.units.quantity import Quantity

YEARS = Quantity("time", "years", "years", most_decimals=1)
Years = Annotated[int, measure(YEARS, ge=1, le=200)]
DiscountRate = Annotated[
    float,
    measure(units.FRACTION, ge=-0.1, le=1),
    about(description="A year. Take it and the escalation both with inflation, or both without."),
]
Escalation = Annotated[
    float, measure(units.FRACTION, ge=-0.2, le=1), about("Price escalation", "Of energy, a year.")
]
ServiceLife = Annotated[
    Years | None, about(description="It is bought again when it wears out. By default, the study period.")
]


class Finance(Document):
    """How future money is weighed against today's."""

    years: Annotated[Years, about("Study period")] = 30
    discount_rate: DiscountRate = 0.03
    escalation: Escalation = 0.0

    # Sums, not closed forms: those divide by zero when the rate is zero or equals the escalation.

    @property
    def discounts(self) -> Array:
        """What one unit is worth today, when paid now and at the end of each year."""
        return (1 + self.discount_rate) ** -np.arange(self.years + 1.0)

    @property
    def energy_prices(self) -> Array:
        """What a yearly bill of one unit comes to, now (nothing) and at the end of each year."""
        return np.append(0.0, (1 + self.escalation) ** np.arange(float(self.years)))

    @property
    def energy_factor(self) -> float:
        """The present value of a yearly energy bill of one unit."""
        return float(self.discounts @ self.energy_prices)

    @property
    def recovery_factor(self) -> float:
        """The level yearly payment that repays one unit, with interest, over the study period."""
        return float(1 / self.discounts[1:].sum())

    def purchases(self, service_life: int | None = None) -> Array:
        """Return what an outlay of one unit costs, now and at the end of each year.

        It is bought again whenever it wears out, and the life that is left at the end is credited pro rata.
        Over N years, with a life of L, it is bought n = ⌈N / L⌉ times, and the credit is (n·L − N) / L.
        """
        life = service_life or self.years
        times_bought = math.ceil(self.years / life)
        years_left = times_bought * life - self.years
        paid = np.zeros(self.years + 1)
        paid[: self.years : life] = 1.0
        paid[-1] = -years_left / life
        return paid

    def outlay_factor(self, service_life: int | None = None) -> float:
        """Return the present cost of an outlay of one unit: 1 if it lasts just the study period."""
        return float(self.discounts @ self.purchases(service_life))

    def check_life(self, service_life: int | None, field: str) -> None:
        """Refuse terms on which buying anything at all would be a gain."""
        if self.outlay_factor(service_life) <= 0:
            message = sentence(
                "At this negative rate, what is left of a {service_life}-year life after year {years} "
                "is worth more than the outlay. Raise the rate, or make the study period as "
                "long as the life.",
                service_life=service_life,
                years=self.years,
            )
            raise InputError(field, "conflict", message)

    def life_cycle_cost(self, outlay: float, yearly_bill: float, service_life: int | None = None) -> float:
        """Return the present cost of buying something and paying its energy bills."""
        return outlay * self.outlay_factor(service_life) + yearly_bill * self.energy_factor

    def step(self) -> Step:
        """Write out the present value of a yearly bill."""
        growth, discount = f"{1 + self.escalation:g}", f"{1 + self.discount_rate:g}"
        formula = f"Σ {growth}^(t − 1) ÷ {discount}^t, for t = 1 to {self.years}"
        return Step("Present value of a yearly bill of 1", formula, units.NUMBER.show(self.energy_factor, 4))
