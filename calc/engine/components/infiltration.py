"""Infiltration on its own, at design conditions and over the season."""

from typing import Annotated

from calc.engine.climate.climate import Elevation, Wind
from calc.engine.components.air import (
    DESIGN_WIND,
    METHOD_SOURCES,
    ROOM_TYPES,
    Leakage,
    Ventilation,
    air_heat_capacity,
)
from calc.engine.components.quantities import AIR_CHANGES, AIR_FLOW, AirChanges, GivenArea, GivenVolume
from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.measured import HeatFlow, HeatLossCoefficient
from calc.engine.core.results import Result, Step, Working
from calc.engine.core.schema import about, measure

_Difference = Annotated[float, measure(units.TEMPERATURE_DIFFERENCE, ge=-150, le=150)]
_FORMULAS = {
    "air_change": ("as given", "as given"),
    "blower_door": ("2·n50·e·ε", "n50 / 20 × (1 − 0.075 × sheltered sides)"),
    "lbl": ("AL·√(Cs·ΔT + Cw·v²) / V", "the same, at the season's means"),
}
_SeasonalDifference = Annotated[_Difference, about(description="For the LBL model.")]


class InfiltrationInput(Leakage, kw_only=True):
    volume: GivenVolume
    temperature_difference: Annotated[_Difference, about(description="Inside less outside, at design.")]
    envelope_area: Annotated[GivenArea, about(description="Needed with q50.")] | None = None
    wind_speed: Annotated[Wind, about("Design wind speed", "For the LBL model.")] = DESIGN_WIND
    seasonal_temperature_difference: _SeasonalDifference | None = None
    seasonal_wind_speed: Annotated[Wind, about(description="For the LBL model.")] | None = None
    elevation: Elevation = 0.0
    ventilation: Ventilation | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.method != "air_change" and self.q50 is not None and self.envelope_area is None:
            raise InputError("envelope_area", "required", "q50 needs the area of the envelope.")
        if (self.seasonal_temperature_difference is None) != (self.seasonal_wind_speed is None):
            field = (
                "seasonal_wind_speed"
                if self.seasonal_wind_speed is None
                else "seasonal_temperature_difference"
            )
            raise InputError(
                field, "required", "Give the season's temperature difference and its wind together."
            )


class InfiltrationResult(Result, kw_only=True):
    heat_loss: HeatFlow  # by leakage alone, at design
    heat_loss_range: tuple[HeatFlow, HeatFlow] | None  # for a room type that has a range
    heat_loss_coefficient: HeatLossCoefficient
    air_changes_per_hour: AirChanges
    air_flow: Annotated[float, measure(AIR_FLOW)]
    seasonal_air_changes_per_hour: AirChanges | None
    seasonal_heat_loss_coefficient: HeatLossCoefficient | None
    ach50: AirChanges | None
    ventilation_heat_loss: HeatFlow | None  # after heat recovery


def infiltration(request: InfiltrationInput) -> InfiltrationResult:
    """The sensible heat lost to leakage: by air changes, from a blower-door result, or by the LBL model.

    Air is lighter at an `elevation`. Ventilation, if given, is reported apart.
    """
    volume, difference = request.volume, request.temperature_difference
    tested = request.tested(volume, request.envelope_area or 0.0)
    design, seasonal = _rates(request, tested)
    per_change = air_heat_capacity(request.elevation) * volume
    per_rate = per_change * difference
    low, high = ROOM_TYPES[request.room_type][1:] if request.room_type and tested is None else (0, 0)
    ventilation = request.ventilation
    show = units.HEAT_LOSS_COEFFICIENT.show
    at_design, over_season = _FORMULAS[request.method]
    rates = (
        ("At 50 Pa", "n50", tested),
        ("At design", at_design, design),
        ("Over the season", over_season, seasonal),
    )
    steps = (
        *(Step(label, formula, AIR_CHANGES.show(rate)) for label, formula, rate in rates if rate is not None),
        Step("One air change an hour", f"ρ·c·V at {units.LENGTH.show(request.elevation)}", show(per_change)),
        Step(
            "Heat loss",
            f"{AIR_CHANGES.number(design)} × {show(per_change)} × {units.TEMPERATURE_DIFFERENCE.show(difference)}",
            units.HEAT_FLOW.show(design * per_rate),
        ),
    )
    return InfiltrationResult(
        heat_loss=design * per_rate,
        heat_loss_range=(low * per_rate, high * per_rate) if low < high else None,
        heat_loss_coefficient=design * per_change,
        air_changes_per_hour=design,
        air_flow=design * volume / 3600,
        seasonal_air_changes_per_hour=seasonal,
        seasonal_heat_loss_coefficient=None if seasonal is None else seasonal * per_change,
        ach50=tested,
        ventilation_heat_loss=(
            ventilation.rate(volume) * (1 - ventilation.heat_recovery) * per_rate if ventilation else None
        ),
        warnings=tuple(request.cautions()),
        working=(Working("Infiltration", METHOD_SOURCES[request.method], steps),),
    )


def _rates(request: InfiltrationInput, tested: float | None) -> tuple[float, float | None]:
    if tested is None:
        return request.stated_rates()[0], request.seasonal_air_changes_per_hour
    design = tested * request.share_of_test(request.temperature_difference, request.wind_speed, design=True)
    difference, wind = request.seasonal_temperature_difference, request.seasonal_wind_speed
    if request.method == "lbl" and wind is None:
        return design, None
    return design, tested * request.share_of_test(difference or 0.0, wind or 0.0, design=False)
