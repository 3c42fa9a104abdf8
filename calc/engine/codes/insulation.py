"""The R-value route of a code, which counts the insulation alone."""

import re
from typing import Annotated

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.schema import Document, about, measure
from calc.engine.core.units import RESISTANCE
from calc.engine.steady.estimate import is_metal_framed
from calc.engine.steady.stack import LayerStack, ResolvedLayer
from calc.engine.steady.touching import insulation_of

_Resistance = Annotated[float, measure(RESISTANCE, ge=0, le=1000)]
_MOST_CONDUCTIVITY = 0.065  # W/(m·K): timber, gypsum and lightweight concrete conduct more
LABEL_ROUNDING = RESISTANCE.to_si(0.05, RESISTANCE.ip)  # products are rated to a tenth


class Insulation(Document, kw_only=True):
    cavity: Annotated[_Resistance, about(description="Between framing that is not of metal.")] = 0.0
    continuous: _Resistance = 0.0

    def lack(self, wanted: "Insulation") -> float:
        """Return the continuous R that this lacks, or less than 0. Continuous can stand in for a cavity's."""
        lack = wanted.cavity + wanted.continuous - self.cavity - self.continuous
        return max(lack, wanted.continuous - self.continuous) if wanted.continuous else lack

    def as_found(self) -> str:
        """Say that a construction has this."""
        return self._worded(
            both="It has R {cavity} between framing and R {continuous} continuous.",
            cavity="It has R {cavity} between framing.",
            continuous="It has R {continuous} continuous.",
            neither="It has no insulation.",
        )

    def as_accepted(self) -> str:
        """Say that a code takes this in place of its limit."""
        return self._worded(
            both="In place of the U-value, the code accepts R {cavity} between framing and R {continuous} "
            "continuous.",
            cavity="In place of the U-value, the code accepts R {cavity} between framing.",
            continuous="In place of the U-value, the code accepts R {continuous} continuous.",
            neither="In place of the U-value, the code accepts no insulation.",
        )

    def _worded(self, *, both: str, cavity: str, continuous: str, neither: str) -> str:
        if self.cavity and self.continuous:
            text = both
        elif self.cavity:
            text = cavity
        else:
            text = continuous if self.continuous else neither
        return sentence(
            text, cavity=RESISTANCE.show(self.cavity), continuous=RESISTANCE.show(self.continuous)
        )


def insulating_layers(stack: LayerStack) -> list[ResolvedLayer]:
    return [resolved for resolved in insulation_of(stack, _MOST_CONDUCTIVITY) if resolved.weight == 1]


def insulation_in(stack: LayerStack) -> Insulation:
    layers = [resolved for resolved in insulating_layers(stack) if not is_metal_framed(resolved)]
    return Insulation(
        cavity=sum(resolved.resistance for resolved in layers if resolved.bridge is not None),
        continuous=sum(resolved.resistance for resolved in layers if resolved.bridge is None),
    )


def insulation_from_text(text: str) -> tuple[Insulation, ...]:
    """Read alternatives as a code's table has them: `R-15 ci | R-19 | R-13 + R-5 ci`."""
    return tuple(map(_alternative, text.split("|"))) if text.strip() else ()


def _alternative(text: str) -> Insulation:
    amounts = {"cavity": 0.0, "continuous": 0.0}
    for term in text.split("+"):
        amount, is_continuous = re.subn(r"\s*ci$", "", term.strip(), flags=re.IGNORECASE)
        resistance = RESISTANCE.parse(amount)
        if resistance != RESISTANCE.parse(amount, RESISTANCE.ip):
            raise InputError(
                "",
                "ambiguous",
                sentence("Is that inch-pound or SI? Type R-{amount} or RSI {amount}.", amount=amount),
            )
        if resistance < 0:
            raise InputError("", "out_of_range", "A resistance cannot be negative.")
        amounts["continuous" if is_continuous else "cavity"] += resistance
    return Insulation(**amounts)
