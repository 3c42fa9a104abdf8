"""One figure in each of the units that the trade uses for it."""

from typing import Annotated, Literal

from calc.engine.core import units
from calc.engine.core.errors import within
from calc.engine.core.results import Figures, Result
from calc.engine.core.schema import Document, Name, about
from calc.engine.core.units.quantity import Quantity

# Each kind's quantity, and its usual units beyond the SI and the inch-pound one.
_KINDS: dict[str, tuple[Quantity, tuple[str, ...]]] = {
    "resistance": (units.RESISTANCE, ()),
    "u_value": (units.U_VALUE, ("kcal/(h·m²·K)",)),
    "conductivity": (units.CONDUCTIVITY, ("mW/(m·K)", "Btu/(h·ft·°F)", "kcal/(h·m·K)", "cal/(s·cm·K)")),
    "length": (units.THICKNESS, ("mm", "ft", "mil")),
    "temperature": (units.TEMPERATURE, ("K",)),
    "temperature_difference": (units.TEMPERATURE_DIFFERENCE, ()),
    "degree_days": (units.DEGREE_DAYS, ()),
    "density": (units.DENSITY, ()),
    "specific_heat": (units.SPECIFIC_HEAT, ("kJ/(kg·K)", "Wh/(kg·K)")),
    "heat_flow": (units.HEAT_FLOW, ("kW",)),
    "heat_flux": (units.HEAT_FLUX, ()),
    "energy": (units.ENERGY, ("MJ", "therm")),
    "sd": (units.SD, ("ng/(Pa·s·m²)", "MN·s/g")),
    "mu": (units.MU, ("ng/(Pa·s·m)", "MN·s/(g·m)")),
}
Kind = Literal[
    "resistance", "u_value", "conductivity", "length", "temperature", "temperature_difference", "degree_days",
    "density", "specific_heat", "heat_flow", "heat_flux", "energy", "sd", "mu",
]  # fmt: skip
_LABELS = {
    "u_value": "U-value",
    "sd": "Vapour resistance sd, or permeance",
    "mu": "Vapour factor μ, or permeability",
}


class ConversionInput(Document):
    quantity: Annotated[Kind, about(labels=dict.fromkeys(_KINDS, "") | _LABELS)]
    value: Annotated[
        Name, about(description="A number with its unit, such as R-19 or 5 1/2 in. A bare one is SI.")
    ]


class Equivalent(Figures):
    unit: str
    value: float | None  # None for the permeance of what has no resistance


class ConversionResult(Result, kw_only=True):
    equivalents: tuple[Equivalent, ...]


def convert(request: ConversionInput) -> ConversionResult:
    """A figure in each of the usual units of its quantity, SI first."""
    quantity, others = _KINDS[request.quantity]
    with within("value"):
        value = quantity.parse(request.value)
    converted = {unit: quantity.from_si(value, unit) for unit in (quantity.si, quantity.ip, *others)}
    return ConversionResult(
        equivalents=tuple(Equivalent(u, v if abs(v) < 1e300 else None) for u, v in converted.items())
    )
