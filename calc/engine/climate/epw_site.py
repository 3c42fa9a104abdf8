"""The LOCATION line of an EPW file, whose commas often do more than part its fields."""

import math
import re
from collections.abc import Iterator
from itertools import accumulate, pairwise, product
from typing import Any, NamedTuple

from calc.engine.climate.climate import ClimateNote
from calc.engine.climate.epw_rows import Row, bad_file
from calc.engine.core.messages import sentence

_FIRST_FIGURE = 6  # after the keyword, city, state, country, source and station
_PLACEHOLDERS = ("", "-", "state", "country", "unknown")
_ELEVATIONS = (-500, 6000)
_MOST_CELLS = 30
_SPLIT = (*[r"[-+−]?\d+,\d+"] * 3, r"[-+−]?\d+,\d\d?")  # each figure as a decimal comma leaves it
_ZONE_SLACK = 3.5  # hours between a time zone and its longitude; western China has 3
_FIELDS = "LOCATION, city, state, country, source, station, latitude, longitude, time zone, elevation"


class _Limit(NamedTuple):
    least: int
    most: int
    message: str


_LIMITS = (
    _Limit(
        -90,
        90,
        "Line {line}: the latitude must be a number from {least} to {most}. The fields are: {fields}.",
    ),
    _Limit(
        -180,
        180,
        "Line {line}: the longitude must be a number from {least} to {most}. The fields are: {fields}.",
    ),
    _Limit(
        -12,
        14,
        "Line {line}: the time zone must be a number from {least} to {most}. The fields are: {fields}.",
    ),
)


class _Reading(NamedTuple):
    """One way to take figures from the line."""

    figures: tuple[float, ...]  # latitude, longitude, time zone, and elevation if there is one
    start: int
    end: int

    @property
    def broken_limits(self) -> list[_Limit]:
        pairs = zip(self.figures, _LIMITS, strict=False)
        return [limit for value, limit in pairs if not limit.least <= value <= limit.most]

    @property
    def is_possible(self) -> bool:
        return not self.broken_limits

    @property
    def is_plain(self) -> bool:
        """Whether it has all four figures, in one cell each."""
        return self.end - self.start == len(self.figures) == 4

    @property
    def is_likely(self) -> bool:
        _, longitude, zone, *_ = self.figures
        return self.is_possible and zone_fits(zone, longitude) and (4 * zone).is_integer()

    def __str__(self) -> str:
        latitude, longitude, zone, *_ = self.figures
        return f"latitude {latitude:g}, longitude {longitude:g}, UTC{zone:+g}"


def zone_fits(utc_offset_h: float, longitude: float) -> bool:
    ahead_of_the_sun = utc_offset_h - longitude / 15
    the_short_way_round = (ahead_of_the_sun + 12) % 24 - 12  # from −12 to 12 hours
    return abs(the_short_way_round) <= _ZONE_SLACK


def read_site(location: Row) -> tuple[dict[str, Any], list[ClimateNote]]:
    """Return the fields of a `Climate` that the line gives, and notes on what was odd about it."""
    cells = ["".join(filter(str.isprintable, cell)) for cell in location.cells[:_MOST_CELLS]]
    while not cells[-1]:
        cells.pop()
    row = Row(location.line, cells)
    reading = _reading(row)
    site: dict[str, Any] = dict(zip(("latitude", "longitude", "utc_offset_h"), reading.figures, strict=False))
    notes = []
    if reading.end - reading.start > len(reading.figures) or reading.start < _FIRST_FIGURE:
        message = sentence(
            "The LOCATION line has decimal commas or lacks a field. It was read as {reading}.",
            reading=reading,
        )
        notes.append(ClimateNote("site", message))
    if len(reading.figures) > 3 and _ELEVATIONS[0] <= reading.figures[3] <= _ELEVATIONS[1]:
        site["elevation"] = reading.figures[3]
    else:
        notes.append(ClimateNote("site", "The elevation is missing or implausible, and is left out."))
    source_at = max(reading.start - 2, min(reading.start, 4))
    city, *region = cells[1:source_at] or [""]
    parts = (city.title() if city.isupper() else city, *region)
    site["name"] = ", ".join(part for part in parts if part.lower() not in _PLACEHOLDERS)[:200]
    site["source"] = " ".join(cells[source_at : reading.start]).strip()[:200]
    return site, notes


def _reading(row: Row) -> _Reading:
    """Return the figures where the format puts them, unless extra or missing fields have moved them."""
    end = max((i + 1 for i in range(len(row.cells)) if math.isfinite(row.number(i))), default=0)
    in_place = _figures(row, _FIRST_FIGURE, (1, 1, 1, 1))
    if in_place.is_possible and end == in_place.end:
        return in_place
    # With a number too many there may be a decimal comma, and with one too few a lost field.
    readings = [reading for reading in _readings(row, end) if reading.is_possible]
    likely = [reading for reading in readings if reading.is_likely and _follows_station(row, reading)]
    for fitting in (
        [reading for reading in likely if len(reading.figures) == 4],
        [in_place] if in_place.is_likely else [],
        likely,
        [reading for reading in readings if reading.start > _FIRST_FIGURE and reading.is_plain],
        [in_place] if in_place.is_possible else [],
    ):
        if len(sites := dict.fromkeys(map(str, fitting))) > 1:
            first, second, *_ = sites
            message = sentence(
                "Line {line}: commas make this either {first}, or {second}. Write its decimals with points.",
                line=row.line,
                first=first,
                second=second,
            )
            raise bad_file("invalid_location", message)
        if fitting:
            return fitting[0]
    limit = in_place.broken_limits[0]
    message = sentence(limit.message, line=row.line, least=limit.least, most=limit.most, fields=_FIELDS)
    raise bad_file("invalid_location", message)


def _follows_station(row: Row, reading: _Reading) -> bool:
    """Whether the cells before a reading bear it out. A station's number is whole, and a source is no number."""
    if reading.start < _FIRST_FIGURE:
        return reading.is_plain and "." in row.cells[reading.start]
    if reading.start > _FIRST_FIGURE:
        return "." not in row.cells[reading.start - 1] and math.isnan(row.number(reading.start - 2))
    return True


def _readings(row: Row, end: int) -> Iterator[_Reading]:
    """Yield each way in which the cells up to `end` close with the figures, each of one cell or of two."""
    for count in (4, 3):
        for widths in product((1, 2), repeat=count):
            start = end - sum(widths)
            if start < 2:
                continue
            texts = _texts(row, start, widths)
            if all(
                w == 1 or re.fullmatch(form, t) for w, form, t in zip(widths, _SPLIT, texts, strict=False)
            ):
                yield _figures(row, start, widths)


def _texts(row: Row, start: int, widths: tuple[int, ...]) -> list[str]:
    edges = accumulate(widths, initial=start)
    return [",".join(row.cells[first:last]) for first, last in pairwise(edges)]


def _figures(row: Row, start: int, widths: tuple[int, ...]) -> _Reading:
    joined = Row(row.line, _texts(row, start, widths))
    return _Reading(tuple(map(joined.number, range(len(widths)))), start, start + sum(widths))
