"""The air on the two sides of an assembly."""

from typing import Annotated

from calc.engine.core import units
from calc.engine.core.schema import Document, measure

Temperature = Annotated[float, measure(units.TEMPERATURE, ge=-200, le=1500)]
AirTemperature = Annotated[float, measure(units.TEMPERATURE, ge=-70, le=80)]
Humidity = Annotated[float, measure(units.FRACTION, ge=0, le=1)]


class AirState(Document):
    temperature: Temperature
    relative_humidity: Humidity | None = None


class Conditions(Document):
    inside: AirState
    outside: AirState

    @property
    def difference(self) -> float:
        """Inside less outside [K]."""
        return self.inside.temperature - self.outside.temperature
