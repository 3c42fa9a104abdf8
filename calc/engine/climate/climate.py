"""The climate that every analysis takes: bundled, read from a weather file, or typed."""

from typing import Annotated, Any, ClassVar, Literal

from msgspec import Meta
from msgspec.structs import force_setattr

from calc.engine.climate.countries import COUNTRY_CODES, country_in
from calc.engine.climate.months import MONTH_DAYS, MONTHS
from calc.engine.core import units
from calc.engine.core.errors import InputError, Problem
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.core.schema import Document, Name, Text, about, measure, spec_of
from calc.engine.model.conditions import AirTemperature, Humidity

_TWELVE = Meta(min_length=len(MONTHS), max_length=len(MONTHS))
_Range = Annotated[float, measure(units.TEMPERATURE_DIFFERENCE, ge=0, le=50)]
GivenDegreeDays = Annotated[float, measure(units.DEGREE_DAYS, ge=0, le=35_000)]
Latitude = Annotated[float, measure(units.ANGLE, ge=-90, le=90)]
Longitude = Annotated[float, measure(units.ANGLE, ge=-180, le=180)]
Elevation = Annotated[float, measure(units.LENGTH, ge=-500, le=6000)]
UtcOffset = Annotated[float, measure(units.NUMBER, ge=-12, le=14)]
Wind = Annotated[float, measure(units.SPEED, ge=0, le=40)]
_Irradiation = Annotated[float, measure(units.ENERGY_PER_AREA, ge=0, le=450, fixed_unit=True)]
Subject = Literal["site", "design", "temperature", "humidity", "sun", "wind"]


class ClimateNote(Document):
    """A gap in the data, or a doubt about them."""

    subject: Subject
    message: Text


MILD_DESIGN = ClimateNote(
    "design",
    "The design temperatures are percentiles of a single year's hours, so they can be several degrees too mild.",
)
_ColdDesign = Annotated[AirTemperature, about(description="Exceeded in 99.6 % of hours.")]
_HotDesign = Annotated[AirTemperature, about(description="Exceeded in 0.4 % of hours.")]
_CountryCode = Annotated[
    str,
    about(
        description="The two capital letters of ISO 3166-1, such as GB. It chooses the default energy code and "
        "currency. By default it is that of the country which ends the name, as in “Leeds, United Kingdom”."
    ),
]
_MonthlyHumidity = Annotated[
    tuple[Humidity, ...],
    _TWELVE,
    about("Monthly humidity", "Relative to water, also below freezing, as weather stations give it."),
]
_MonthlyIrradiation = Annotated[
    tuple[_Irradiation, ...],
    _TWELVE,
    about("Monthly irradiation", "Each month's total on a horizontal surface."),
]
_NEEDS = {
    "temperature": "{purpose} needs the climate's monthly temperature.",
    "relative_humidity": "{purpose} needs the climate's monthly humidity.",
    "heating_design_temperature": "{purpose} needs the climate's heating design temperature.",
    "cooling_design_temperature": "{purpose} needs the climate's cooling design temperature.",
    "cooling_daily_range": "{purpose} needs the climate's cooling daily range.",
    "wind_speed": "{purpose} needs the climate's mean wind speed.",
    "latitude": "{purpose} needs the climate's latitude.",
}
_NEEDS_ANOTHER = "{purpose} needs the climate's “{title}”."


class Climate(Document, kw_only=True):
    """A site's climate. Every field is optional, and each calculation names those it needs.

    Monthly values run from January to December in either hemisphere.
    """

    reference: ClassVar[str] = "climate"

    name: Name = ""
    source: Name = ""
    country: _CountryCode | None = None
    latitude: Annotated[Latitude, about(description="North is positive.")] | None = None
    longitude: Annotated[Longitude, about(description="East is positive.")] | None = None
    elevation: Elevation | None = None
    utc_offset_h: Annotated[UtcOffset, about("Time zone", "Hours ahead of UTC.")] | None = None

    heating_design_temperature: _ColdDesign | None = None
    cooling_design_temperature: _HotDesign | None = None
    cooling_daily_range: Annotated[_Range, about(description="In the hottest month.")] | None = None
    wind_speed: Annotated[Wind, about("Mean wind speed")] | None = None

    temperature: Annotated[tuple[AirTemperature, ...], _TWELVE, about("Monthly temperature")] | None = None
    relative_humidity: _MonthlyHumidity | None = None
    daily_range: Annotated[tuple[_Range, ...], _TWELVE, about("Monthly daily range")] | None = None
    irradiation_kwh_per_m2: _MonthlyIrradiation | None = None

    hdd18: Annotated[GivenDegreeDays, about("Heating degree-days", "To 18 °C (64.4 °F).")] | None = None
    cdd18: Annotated[GivenDegreeDays, about("Cooling degree-days", "To 18 °C (64.4 °F).")] | None = None
    cdd10: Annotated[GivenDegreeDays, about("Cooling degree-days, low base", "To 10 °C (50 °F).")] | None = (
        None
    )
    daily_temperature: Annotated[
        Annotated[tuple[AirTemperature, ...], Meta(min_length=365, max_length=366)] | None,
        about(description="Each day's mean. With these, degree-days to any base are exact.", hidden=True),
    ] = None
    notes: Annotated[tuple[ClimateNote, ...], Meta(max_length=50), about(hidden=True)] = ()

    def __post_init__(self) -> None:
        if self.country is None:
            force_setattr(self, "country", country_in(self.name))
        elif self.country not in COUNTRY_CODES:
            message = (
                "Give the country's two capital letters of ISO 3166-1, such as GB for the United Kingdom."
            )
            raise InputError("country", "invalid_text", message)
        cold, hot = self.heating_design_temperature, self.cooling_design_temperature
        if cold is not None and hot is not None and hot < cold:
            message = "This cannot be below the heating design temperature."
            raise InputError("cooling_design_temperature", "out_of_range", message)
        if self.cdd10 is not None and self.cdd18 is not None and self.cdd10 < self.cdd18:
            raise InputError("cdd10", "out_of_range", "A lower base cannot give fewer cooling degree-days.")

    def need(self, *names: str, purpose: str) -> tuple[Any, ...]:
        """Return the named fields, or raise under `climate.…` for each that is missing.

        `purpose` names the calculation that needs them, such as “The design load”.
        """
        missing = []
        for name in names:
            if getattr(self, name) is None:
                title = spec_of(Climate).fields[name].title
                message = sentence(_NEEDS.get(name, _NEEDS_ANOTHER), purpose=purpose, title=title)
                missing.append(Problem(f"climate.{name}", "required", message))
        if missing:
            raise InputError.of(missing)
        return tuple(getattr(self, name) for name in names)

    def warnings(self, *subjects: Subject) -> tuple[Notice, ...]:
        """Return the notes on `subjects`, by default all, for a result that rests on them."""
        notes = [note for note in self.notes if note.subject in subjects or not subjects]
        return tuple(Notice(f"climate_{note.subject}", note.message) for note in notes)

    @property
    def mean_temperature(self) -> float | None:
        if self.daily_temperature:
            return sum(self.daily_temperature) / len(self.daily_temperature)
        if self.temperature:
            return sum(mean * days for mean, days in zip(self.temperature, MONTH_DAYS, strict=True)) / 365
        return None
