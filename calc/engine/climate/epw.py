"""Reading an EnergyPlus weather file into hours, a climate, and notes on what was wrong with it."""

from typing import Any, NamedTuple

import numpy as np

from calc.engine.climate.climate import MILD_DESIGN, Climate, ClimateNote, Subject
from calc.engine.climate.epw_rows import Row, bad_file, split_epw
from calc.engine.climate.epw_site import read_site, zone_fits
from calc.engine.climate.gaps import filled
from calc.engine.climate.weather import Weather
from calc.engine.core import limits
from calc.engine.core.arrays import Array, Hours
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.reading import read
from calc.engine.core.results import Notice
from calc.engine.files import Wanted, open_file
from calc.engine.files.text import decode
from calc.engine.physics.psychrometrics import saturation_pressure
from calc.engine.physics.sun import SunPath

_PLAUSIBLE_CLEARNESS = (0.25, 0.8)  # the bundled places lie between 0.33 and 0.73
_MOST_UNPACKED = 6 * limits.UPLOAD_BYTES  # room for a record each minute
_EPW = Wanted(
    "weather",
    (".epw",),
    _MOST_UNPACKED,
    "not_epw",
    "Weather is read from an EPW file, which starts with LOCATION.",
    "not_text",
)


class _Column(NamedTuple):
    position: int
    title: str
    subject: Subject
    missing: float  # the format's code: this value or more
    least: float
    most: float
    scale: float = 1.0


_COLUMNS = {
    "temperature": _Column(6, "air temperature", "temperature", 99.9, -70, 70),
    "dew_point": _Column(7, "dew point", "humidity", 99.9, -70, 70),
    "relative_humidity": _Column(8, "relative humidity", "humidity", 999, 0, 110, 0.01),
    "infrared": _Column(12, "infrared radiation from the sky", "sun", 9999, 40, 700),
    "global_horizontal": _Column(13, "global solar radiation", "sun", 9999, 0, 1500),
    "direct_normal": _Column(14, "direct solar radiation", "sun", 9999, 0, 1420),
    "diffuse_horizontal": _Column(15, "diffuse solar radiation", "sun", 9999, 0, 1100),
    "wind_speed": _Column(21, "wind speed", "wind", 999, 0, 40),
    "sky_cover": _Column(23, "sky cover", "sun", 99, 0, 10, 0.1),
}
_SOLAR = ("global_horizontal", "direct_normal", "diffuse_horizontal")
# By the hours that are missing and those that are implausible: 0, 1, or 2 for any more.
_FAULTS = {
    (0, 0): "",
    (1, 0): "The {quantity} is missing in 1 hour.",
    (2, 0): "The {quantity} is missing in {missing} hours.",
    (0, 1): "The {quantity} is implausible in 1 hour.",
    (0, 2): "The {quantity} is implausible in {implausible} hours.",
    (1, 1): "The {quantity} is missing in 1 hour and implausible in 1 hour.",
    (1, 2): "The {quantity} is missing in 1 hour and implausible in {implausible} hours.",
    (2, 1): "The {quantity} is missing in {missing} hours and implausible in 1 hour.",
    (2, 2): "The {quantity} is missing in {missing} hours and implausible in {implausible} hours.",
}


class WeatherFile(NamedTuple):
    climate: Climate
    weather: Weather

    @property
    def warnings(self) -> tuple[Notice, ...]:
        return self.climate.warnings()


def read_epw(data: bytes) -> WeatherFile:
    """Read one year of weather, which may be zipped, or raise under `file` with the line and the cause."""
    header, values = split_epw(_text(open_file(data, _EPW).data))
    if "LOCATION" not in header:
        raise bad_file("not_epw", "Line 1: the LOCATION line must come before the hours.")
    site, notes = read_site(header["LOCATION"])
    hours = _hours(values, notes)
    weather = Weather(**{name: site[name] for name in ("latitude", "longitude", "utc_offset_h")}, **hours)
    monthly = _monthly(weather)
    design = _stated_design(header.get("DESIGN CONDITIONS"), weather)
    if design is None:
        design = _percentile_design(weather, monthly)
        notes.append(MILD_DESIGN)
    try:
        return WeatherFile(
            read(Climate, site | monthly | design | {"notes": notes + _doubts(weather)}), weather
        )
    except InputError as error:
        message = sentence("These hours give an impossible climate. {reasons}", reasons=error)
        raise bad_file("implausible", message) from None


def _text(data: bytes) -> str:
    try:
        return decode(data)[0]
    except InputError:
        # Only names and comments depend on the code page, so one that is not Western is no reason to refuse.
        return decode(data.decode("cp1252", "replace").encode())[0]


def _hours(values: Array, notes: list[ClimateNote]) -> dict[str, Any]:
    """Return each quantity without gaps, or as None, and add to `notes` what had to be done."""
    measured, faults = {}, {}
    for name, column in _COLUMNS.items():
        measured[name], faults[name] = _measured(values[:, :, column.position], column)
    temperature, stated = measured["temperature"], measured["relative_humidity"]
    vapour = saturation_pressure(measured.pop("dew_point"), ice=False)
    implied = vapour / saturation_pressure(temperature, ice=False)
    measured["relative_humidity"] = np.minimum(np.where(np.isnan(stated), implied, stated), 1)
    hours = {name: filled(hourly, smooth=name not in _SOLAR) for name, hourly in measured.items()}
    if hours["temperature"] is None:
        message = sentence("{fault} Too little is left to make a year.", fault=faults["temperature"])
        raise bad_file("missing_values", message)
    for name, fault in faults.items():
        if not fault:
            continue
        if name == "dew_point":
            action = "Those values are not used."
        elif hours[name] is None:
            action = "It is left out."
        else:
            action = "Those hours are filled from the other data."
        notes.append(ClimateNote(_COLUMNS[name].subject, f"{fault} {action}"))
    clashes = int((abs(implied - stated) > 0.25).sum())
    if clashes == 1:
        message = "The relative humidity and the dew point disagree in 1 hour. The humidity is used."
        notes.append(ClimateNote("humidity", message))
    elif clashes:
        message = sentence(
            "The relative humidity and the dew point disagree in {hours} hours. The humidity is used.",
            hours=clashes,
        )
        notes.append(ClimateNote("humidity", message))
    return hours


def _measured(records: Array, column: _Column) -> tuple[Hours, str]:
    """Return each hour's mean of its sound records, NaN where it has none, and a sentence on the others."""
    sound = (records >= column.least) & (records <= column.most)
    absent = ~(records < column.missing)  # NaN too
    missing = int(absent.any(axis=1).sum())
    implausible = int((~sound & ~absent).any(axis=1).sum())
    wording = _FAULTS[min(missing, 2), min(implausible, 2)]
    fault = sentence(wording, quantity=column.title, missing=missing, implausible=implausible)
    with np.errstate(invalid="ignore"):
        hourly = np.where(sound, records, 0).sum(axis=1) / sound.sum(axis=1)
    return hourly * column.scale, fault


def _monthly(weather: Weather) -> dict[str, Any]:
    days = weather.temperature.reshape(-1, 24)
    temperature = weather.monthly_mean(weather.temperature)
    figures = {
        "temperature": temperature,
        "daily_temperature": days.mean(axis=1),
        "daily_range": weather.monthly_mean(np.repeat(np.ptp(days, axis=1), 24)),
    }
    if weather.relative_humidity is not None:
        # Vapour pressures are averaged, not humidities: it is the pressure that drives diffusion.
        vapour = weather.monthly_mean(
            weather.relative_humidity * saturation_pressure(weather.temperature, ice=False)
        )
        figures["relative_humidity"] = np.minimum(vapour / saturation_pressure(temperature, ice=False), 1)
    if weather.global_horizontal is not None:
        figures["irradiation_kwh_per_m2"] = np.bincount(weather.month, weather.global_horizontal) / 1000
    if weather.wind_speed is not None:
        figures["wind_speed"] = np.array(weather.wind_speed.mean())
    return {name: np.round(figure, 4).tolist() for name, figure in figures.items()}


def _design(cold: float, hot: float, daily_range: float) -> dict[str, float]:
    return {
        "heating_design_temperature": cold,
        "cooling_design_temperature": hot,
        "cooling_daily_range": daily_range,
    }


def _stated_design(record: Row | None, weather: Weather) -> dict[str, float] | None:
    """Return the header's design values, if it has them and they fit the hours."""
    words = [cell.lower() for cell in record.cells] if record else []
    if not record or "heating" not in words or "cooling" not in words:
        return None
    # Each edition of the header has its own number of fields, so count from these words.
    heating, cooling = words.index("heating"), words.index("cooling")
    cold, daily_range, hot = map(record.number, (heating + 2, cooling + 2, cooling + 3))
    coldest, hottest = np.percentile(weather.temperature, (0.4, 99.6))
    fits = abs(cold - coldest) < 15 and abs(hot - hottest) < 15 and cold < hot and 0 <= daily_range <= 30
    return _design(cold, hot, daily_range) if fits else None


def _percentile_design(weather: Weather, monthly: dict[str, Any]) -> dict[str, float]:
    cold, hot = np.percentile(weather.temperature, (0.4, 99.6)).round(1).tolist()
    return _design(cold, hot, round(monthly["daily_range"][np.argmax(monthly["temperature"])], 1))


def _doubts(weather: Weather) -> list[ClimateNote]:
    """Check the year as a whole, where each hour alone looks sound."""
    notes = []
    if not zone_fits(weather.utc_offset_h, weather.longitude):
        message = "The time zone does not fit the longitude, so the sun may stand in the wrong place."
        notes.append(ClimateNote("sun", message))
    if weather.global_horizontal is not None:
        sun = SunPath.of_year(weather.latitude, weather.longitude, weather.utc_offset_h, weather.hours)
        clearness = weather.global_horizontal.sum() / (sun.extraterrestrial * sun.up * sun.risen).sum()
        if not _PLAUSIBLE_CLEARNESS[0] <= clearness <= _PLAUSIBLE_CLEARNESS[1]:
            message = sentence(
                "The solar irradiation is implausible: {clearness:.0%} of that above the atmosphere, "
                "where real sites get 30% to 75%. Do not rely on results that use the sun.",
                clearness=clearness,
            )
            notes.append(ClimateNote("sun", message))
    if weather.relative_humidity is not None and weather.relative_humidity.max() < 0.05:
        message = "The relative humidity is implausibly low all year. The file should give it in percent."
        notes.append(ClimateNote("humidity", message))
    return notes
