"""How an assembly meets the weather and the room, and the settings of the Thermal mass tab."""

from typing import Annotated

from msgspec import Meta

from calc.engine.core import limits, units
from calc.engine.core.errors import InputError
from calc.engine.core.schema import Document, about, measure
from calc.engine.model.conditions import AirTemperature

Azimuth = Annotated[
    float,
    measure(units.ANGLE, ge=0, le=360),
    about("Faces", "Clockwise from north: 90° is east. By default, the equator."),
]
Slope = Annotated[
    float,
    measure(units.ANGLE, ge=0, le=180),
    about("Slope", "0° faces up, 90° is a wall and 180° faces down. By default, the assembly's."),
]
Absorptance = Annotated[
    float,
    measure(units.NUMBER, ge=0, le=1),
    about("Solar absorptance", "The colour: about 0.3 for light, 0.6 for medium and 0.9 for dark."),
]
Reflectance = Annotated[float, measure(units.NUMBER, ge=0, le=1), about("Ground reflectance")]
TimeStep = Annotated[
    float, measure(units.DURATION, ge=60, le=86_400), about("Time step", "From “1 min” to “1 day”.")
]
FactorCount = Annotated[int, Meta(ge=1, le=limits.RESPONSE_FACTORS), about("Number of factors")]
Sun = Annotated[bool, about("Sun and sky", "Without them, the outdoor air acts alone.")]
Hour = Annotated[int, Meta(ge=0, le=24)]


class Facing(Document):
    """The outer face of an assembly."""

    azimuth: Azimuth | None = None
    slope: Slope | None = None
    absorptance: Absorptance = 0.6
    ground_reflectance: Reflectance = 0.2


class Setback(Document):
    """Another inside temperature for part of each day, in local standard time."""

    temperature: AirTemperature = 16.0
    start: Annotated[Hour, about("From hour")] = 22
    end: Annotated[Hour, about("Until hour")] = 6

    def __post_init__(self) -> None:
        if not self.hours:
            raise InputError(
                "end", "out_of_range", "The setback must start and end at different times of day."
            )

    @property
    def hours(self) -> int:
        return (self.end - self.start) % 24


Schedule = Annotated[
    tuple[AirTemperature, ...],
    Meta(min_length=24, max_length=24),
    about(
        "Inside temperature by the hour", "At 1 to 24 o'clock. It replaces the temperature and the setback."
    ),
]


class MassOptions(Document):
    """The settings of the Thermal mass tab."""

    facing: Facing = Facing()
    sun: Sun = True
    inside_temperature: Annotated[AirTemperature, about("Inside, through the year")] = 20.0
    summer_temperature: Annotated[AirTemperature, about("Inside, on the design day")] = 24.0
    setback: Annotated[Setback | None, about("Night setback")] = None
    time_step: TimeStep = 3600.0
    count: FactorCount = 48
