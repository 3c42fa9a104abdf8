"""The dew point of air, and the surface temperatures that are safe in it."""

from typing import Annotated

from calc.engine.core import units
from calc.engine.core.measured import Pressure, Temperature
from calc.engine.core.results import Result, Step, Working
from calc.engine.core.schema import Document, about, measure
from calc.engine.model.conditions import AirTemperature
from calc.engine.moisture.surface import MOULD_HUMIDITY
from calc.engine.physics.psychrometrics import dew_point, saturation_pressure


class DewPointInput(Document):
    temperature: Annotated[AirTemperature, about("Air temperature")]
    relative_humidity: Annotated[float, measure(units.FRACTION, ge=0.01, le=1)]


class DewPointResult(Result, kw_only=True):
    dew_point: Temperature  # over water
    frost_point: Temperature | None  # over ice, where that is below freezing: a surface frosts at this
    mould_temperature: Temperature  # a colder surface is over 80 % humid
    vapour_pressure: Pressure
    saturation_pressure: Pressure


def humid_air(request: DewPointInput) -> DewPointResult:
    """The dew point and vapour pressure of air, and the surface temperature below which mould can grow.

    Below freezing, the humidity is relative to ice, as in ISO 13788.
    """
    saturated = saturation_pressure(request.temperature)
    pressure = request.relative_humidity * saturated
    dew, frost = dew_point(pressure, ice=False), dew_point(pressure)
    steps = (
        Step(
            "Saturation pressure",
            f"at {units.TEMPERATURE.show(request.temperature)}",
            units.PRESSURE.show(saturated, 4),
        ),
        Step(
            "Vapour pressure",
            f"{units.FRACTION.show(request.relative_humidity)} of that",
            units.PRESSURE.show(pressure, 4),
        ),
        Step("Dew point", "where that pressure saturates over water", units.TEMPERATURE.show(dew)),
    )
    return DewPointResult(
        dew_point=dew,
        frost_point=frost if frost < 0 else None,
        mould_temperature=dew_point(pressure / MOULD_HUMIDITY),
        vapour_pressure=pressure,
        saturation_pressure=saturated,
        working=(Working("Dew point", "ISO 13788, saturation pressure", steps),),
    )
