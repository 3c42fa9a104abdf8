"""From a fuel's price, as it is bought, to the cost of useful heat (Wilkes 1950, ch. 9)."""

from pathlib import Path
from typing import Annotated, Literal

from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.results import Step
from calc.engine.core.schema import Document, about, measure
from calc.engine.core.tables import read_table
from calc.engine.core.units.quantity import Quantity
from calc.engine.core.units.symbols import BTU, FOOT, GALLON, POUND
from calc.engine.economics.money import DEAREST, PRICE_OF_ENERGY, UNIT_PRICE, show_money

MASS = Quantity("mass", "kg", "lb")
EMISSION_FACTOR = Quantity("emission factor", "kg/kWh", "lb/MMBtu", slips=("g/kWh",))
EFFICIENCY = Quantity("efficiency", "", "", slips=("%",))
_KWH_PER_BTU = BTU / 3.6e6
_BEST_BOILER = 1.11  # a condensing boiler, rated on the net heating value

KINDS = {
    "gas": "Natural gas",
    "oil": "Heating oil",
    "propane": "Propane",
    "wood": "Firewood",
    "pellets": "Wood pellets",
    "district_heat": "District heat",
    "electricity": "Direct electricity",
    "heat_pump": "Heat pump or air conditioner",
}
# What each unit measures, its size in kWh, m³ or kg, and its label.
_UNITS = {
    "kwh": ("energy", 1.0, "kWh"),
    "mwh": ("energy", 1e3, "MWh"),
    "gj": ("energy", 1e3 / 3.6, "GJ"),
    "therm": ("energy", 1e5 * _KWH_PER_BTU, "therm"),
    "mmbtu": ("energy", 1e6 * _KWH_PER_BTU, "million Btu"),
    "m3": ("volume", 1.0, "m³"),
    "ccf": ("volume", 100 * FOOT**3, "100 ft³"),
    "litre": ("volume", 1e-3, "litre"),
    "gallon": ("volume", GALLON, "US gallon"),
    "cord": ("volume", 128 * FOOT**3, "cord"),
    "kg": ("mass", 1.0, "kg"),
    "pound": ("mass", POUND, "lb"),
    "tonne": ("mass", 1e3, "tonne"),
    "ton": ("mass", 2000 * POUND, "US ton"),
}
_TYPICAL = {row["kind"]: row for row in read_table(Path(__file__).parent / "data" / "fuels.csv")}
# Gas is metered as a vapour and propane sold as a liquid: the other's units would be out 270-fold.
_VOLUMES = {"gas": ("m3", "ccf"), "propane": ("litre", "gallon"), "wood": ("m3", "cord")}

FuelKind = Literal["gas", "oil", "propane", "wood", "pellets", "district_heat", "electricity", "heat_pump"]
FuelUnit = Literal[
    "kwh",
    "mwh",
    "gj",
    "therm",
    "mmbtu",
    "m3",
    "ccf",
    "litre",
    "gallon",
    "cord",
    "kg",
    "pound",
    "tonne",
    "ton",
]
Efficiency = Annotated[float, measure(EFFICIENCY, ge=0.05, le=10)]
_HeatingValue = Annotated[
    float,
    measure(units.ENERGY, ge=0.001, le=1e5, fixed_unit=True),
    about("Heating value", "Of one unit of volume or mass. By default, typical and gross."),
]
_EmissionFactor = Annotated[
    float,
    measure(EMISSION_FACTOR, ge=0, le=2, fixed_unit=True),
    about("CO₂ factor", "Of the energy bought. Known by default for gas, oil and propane."),
]


class Fuel(Document, kw_only=True):
    """What is bought to heat or to cool, at what price, and how well it is used."""

    kind: Annotated[FuelKind, about("Source", labels=KINDS)] = "gas"
    price: Annotated[float, measure(UNIT_PRICE, ge=0, le=DEAREST)]
    unit: Annotated[FuelUnit, about("Per", labels={name: unit[2] for name, unit in _UNITS.items()})] = "kwh"
    efficiency: Annotated[
        Efficiency | None,
        about(
            "Efficiency or COP", "Over the season: 0.9 for a boiler, 3 for a heat pump. By default, typical."
        ),
    ] = None
    heating_value_kwh: _HeatingValue | None = None
    co2_kg_per_kwh: _EmissionFactor | None = None

    def __post_init__(self) -> None:
        if self.kind != "heat_pump" and self.seasonal_efficiency > _BEST_BOILER:
            message = sentence(
                "Only a heat pump can exceed {efficiency}. Choose one, or lower this.",
                efficiency=_BEST_BOILER,
            )
            raise InputError("efficiency", "out_of_range", message)
        measures, _, label = _UNITS[self.unit]
        if measures == "energy" and self.heating_value_kwh:
            message = sentence("A price per {unit} needs no heating value. Clear this.", unit=label)
            raise InputError("heating_value_kwh", "conflict", message)
        if not self.kwh_per_unit:
            message = sentence(
                "{fuel} has no usual heating value per {unit}. Give one, or change the unit.",
                fuel=KINDS[self.kind],
                unit=label,
            )
            raise InputError("heating_value_kwh", "required", message)

    @property
    def seasonal_efficiency(self) -> float:
        return self.efficiency or float(_TYPICAL[self.kind]["efficiency"])

    @property
    def kwh_per_unit(self) -> float:
        """The energy in one unit as it is bought; 0 if that is not known."""
        measures, size, _ = _UNITS[self.unit]
        if measures == "energy":
            return size
        if self.heating_value_kwh:
            return self.heating_value_kwh
        typical = _TYPICAL[self.kind]
        btu = typical[f"btu_by_{measures}"]
        if not btu or (measures == "volume" and self.unit not in _VOLUMES.get(self.kind, _UNITS)):
            return 0.0
        return float(btu) * _KWH_PER_BTU * size / _UNITS[typical[f"{measures}_unit"]][1]

    @property
    def useful_price(self) -> float:
        """The cost of one kWh of heat delivered, or removed."""
        return self.price / (self.kwh_per_unit * self.seasonal_efficiency)

    def co2(self, heat_kwh: float) -> float | None:
        """Return the CO₂ [kg] emitted for `heat_kwh` of useful heat, or None without a factor."""
        factor, typical = self.co2_kg_per_kwh, _TYPICAL[self.kind]["co2"]
        if factor is None and typical:
            factor = float(typical) / (1e6 * _KWH_PER_BTU)
        return None if factor is None else heat_kwh / self.seasonal_efficiency * factor

    def step(self, currency: str, label: str = "Cost of useful heat") -> Step:
        """Write out the cost of useful heat."""
        price = f"{show_money(self.price, currency, UNIT_PRICE)} per {_UNITS[self.unit][2]}"
        typical = "" if self.efficiency else ", typical"
        return Step(
            label,
            f"{price} ÷ ({units.ENERGY.show(self.kwh_per_unit, 4)} × {self.seasonal_efficiency:g}{typical})",
            show_money(self.useful_price, currency, PRICE_OF_ENERGY),
        )
