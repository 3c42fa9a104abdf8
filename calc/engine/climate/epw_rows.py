"""The text of an EPW file as header records and one whole year of rows, however it was saved."""

import csv
import math
import re
import unicodedata
from array import array
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from itertools import chain, islice, takewhile
from typing import NamedTuple

import numpy as np

from calc.engine.climate.months import MONTHS, hour_stamps
from calc.engine.core.arrays import Array
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence

COLUMNS = 24  # through opaque sky cover, the last that is used
_FLAGS, _PRESSURE, _WHOLE_ROW = 5, 9, 35
_MOST_HEADER_LINES = 40
_MOST_LINES = 1_100_000  # a leap year by the minute, with an empty line after each row
_DIVISORS_OF_60 = tuple(count for count in range(1, 61) if 60 % count == 0)
_LOCATION = re.compile(r"""^[ \t,;"']*LOCATION[ "']*([,;\t|])""", re.IGNORECASE | re.MULTILINE)
_ACCOUNTANTS_MINUS = re.compile(r"\(([\d.,]+)\)|([\d.,]+)-")
_THOUSANDS_SPACE = re.compile(r"(?<=\d) (?=\d{3}\b)")
Stamp = tuple[float, ...]  # month, day and hour


class Row(NamedTuple):
    line: int
    cells: list[str]

    def number(self, column: int) -> float:
        """Return a cell's value, or NaN if it holds none or the row stops short of it."""
        try:
            cell = unicodedata.normalize("NFKC", self.cells[column])  # full-width points and signs
            if negative := _ACCOUNTANTS_MINUS.fullmatch(cell):
                cell = f"-{negative[1] or negative[2]}"
            cell = _THOUSANDS_SPACE.sub("", cell)
            # No EPW quantity that is used reaches 1000 with decimals, so a comma is a decimal comma.
            return float(cell.replace(",", ".").replace("−", "-"))
        except (IndexError, ValueError):
            return math.nan

    def numbers(self) -> list[float]:
        """Return the values of an hourly row by column."""
        # Nearly every row holds plain numbers. Trying that first spares two thirds of the time of an upload.
        try:
            values = [*map(float, self.cells[:_FLAGS]), 0.0, *map(float, self.cells[_FLAGS + 1 : COLUMNS])]
        except ValueError:
            values = []
        return values if len(values) == COLUMNS else list(map(self.number, range(COLUMNS)))


def bad_file(code: str, message: str) -> InputError:
    return InputError("file", code, message)


class _Records(NamedTuple):
    """The rows after the header. Their text is not kept, because there may be half a million."""

    values: Array
    lines: list[int]
    widths: list[int]  # in cells


def split_epw(text: str) -> tuple[dict[str, Row], Array]:
    """Return the header records by keyword, and the values by hour from 1 January, record and column."""
    rows = _rows(text)
    header: dict[str, Row] = {}
    for count, row in enumerate(rows):
        if all(map(math.isfinite, row.numbers()[:4])):
            break
        if count > _MOST_HEADER_LINES:
            message = sentence(
                "Line {line}: an hourly row should start with its year, month, day and hour.", line=row.line
            )
            raise bad_file("not_epw", message)
        header.setdefault(" ".join(row.cells[0].upper().split()), row)
    else:
        raise _no_hours(text)
    _check_decimals(row)
    periods = header.get("DATA PERIODS")
    first_rows = [row, *islice(rows, 2 * 60)]
    per_hour = _records_per_hour(periods, first_rows)
    # One row past a leap year is enough to refuse a longer file.
    records = _records(islice(chain(first_rows, rows), 366 * 24 * per_hour + 1))
    first_hour = _check_year(records, per_hour, periods)
    return header, np.roll(records.values.reshape(-1, per_hour, COLUMNS), first_hour, axis=0)


def _no_hours(text: str) -> InputError:
    lines = text.strip().count("\n") + 1
    if re.search(r"(?im)^\W*LOCATION.*DATA PERIODS", text[:20_000]):
        message = sentence(
            "Line {line}: the file has no line breaks, as when its text is copied from a web page. "
            "Download the file itself.",
            line=1,
        )
        return bad_file("not_epw", message)
    message = sentence("Line {line}: the file ends before its first hour.", line=lines)
    return bad_file("truncated", message)


def _check_decimals(row: Row) -> None:
    """Decimal commas between commas move every value along, and leave no air pressure in its place."""
    is_too_long = any(row.cells[_WHOLE_ROW:]) and "." not in "".join(row.cells)
    if is_too_long and row.number(_PRESSURE) < 1000:
        message = sentence(
            "Line {line}: commas both part the values and mark their decimals. Write the decimals with "
            "points.",
            line=row.line,
        )
        raise bad_file("not_epw", message)


def _records_per_hour(periods: Row | None, first_rows: list[Row]) -> int:
    """Return the header's count, once the rows of the first hour bear it out."""
    stated = periods.number(2) if periods else math.nan
    first_hour = first_rows[0].numbers()[1:4]
    counted = len(list(takewhile(lambda row: row.numbers()[1:4] == first_hour, first_rows)))
    if periods is None or not stated > 0:
        return counted if 60 % counted == 0 else 1
    if stated not in _DIVISORS_OF_60:
        message = sentence(
            "Line {line}: the records in an hour must divide 60, and {stated:g} does not.",
            line=periods.line,
            stated=stated,
        )
        raise bad_file("invalid_hour", message)
    if counted != stated and counted < len(first_rows):
        message = sentence(
            "Line {line}: DATA PERIODS gives {stated:g} as the records in an hour, but the first hour has"
            " {counted}.",
            line=periods.line,
            stated=stated,
            counted=counted,
        )
        raise bad_file("invalid_hour", message)
    return int(stated)


def _records(rows: Iterable[Row]) -> _Records:
    values, lines, widths = array("d"), [], []
    for row in rows:
        values.extend(row.numbers())
        lines.append(row.line)
        widths.append(len(row.cells))
    return _Records(np.frombuffer(values).reshape(-1, COLUMNS), lines, widths)


def _rows(text: str) -> Iterator[Row]:
    location = _LOCATION.search(text[:5000])
    if not location:
        message = sentence(
            "Line {line}: an EPW weather file starts with LOCATION, and this does not. Choose a file that"
            " ends in .epw.",
            line=1,
        )
        raise bad_file("not_epw", message)
    if text.count("\n") > _MOST_LINES:
        message = sentence(
            "Line {line}: the file has more lines than a year can fill. Give one year alone, with nothing"
            " after it.",
            line=_MOST_LINES,
        )
        raise bad_file("too_many_hours", message)
    delimiter = location[1]
    indent = location[0].upper().partition("LOCATION")[0].count(delimiter)  # empty columns on the left
    for number, match in enumerate(re.finditer("(?m)^.*", text), 1):
        line = match[0]
        if line.strip(' \t,;|"\x1a') and not line.startswith("#"):
            cells = _cells(line.rstrip(" ;\x1a")[:5000], delimiter)
            # A spreadsheet that read each line as one cell saves it in quotes.
            cells = _cells(cells[0], delimiter) if len(cells) == 1 else cells
            if cells := cells[indent:]:
                yield Row(number, cells)


def _cells(line: str, delimiter: str) -> list[str]:
    if '"' not in line:  # unlike `csv`, this takes a stray carriage return, and trims any kind of space
        return [cell.strip() for cell in line.split(delimiter)]
    # Line by line, because producers leave quotes open in their comments.
    cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    return [cell.strip(' "') for cell in cells]


def _check_year(records: _Records, per_hour: int, periods: Row | None) -> int:
    """Check that each hour follows the last for just one year, and return the hour of the year it starts at."""
    stamps = records.values[:, 1:4]
    leap = bool((stamps[:, :2] == (2, 29)).all(axis=1).any())
    calendar: Sequence[Stamp] = hour_stamps(366 if leap else 365)
    count, wanted = len(stamps), len(calendar) * per_hour
    if tuple(stamps[0]) not in calendar:
        message = sentence(
            "Line {line}: this is not a date with an hour from 1 to 24.", line=records.lines[0]
        )
        raise bad_file("invalid_hour", message)
    start = calendar.index(tuple(stamps[0]))
    due = np.roll(calendar, -start, axis=0).repeat(per_hour, axis=0)[:count]
    is_cut_in_a_date = count < wanted and records.widths[-1] <= 4
    whole = len(due) - 1 if is_cut_in_a_date else len(due)
    wrong = np.flatnonzero((stamps[:whole] != due[:whole]).any(axis=1))
    if len(wrong):
        first = wrong[0]
        found = tuple(stamps[first])
        raise _part_year(periods) or _out_of_turn(
            records.lines[first], due[first], found if found in calendar else None
        )
    if count > wanted:
        message = sentence(
            "Line {line}: the file goes on after a whole year. Give one year alone, with nothing after it.",
            line=records.lines[wanted],
        )
        raise bad_file("too_many_hours", message)
    if count < wanted:
        message = sentence(
            "Line {line}: the file ends after {hours} hours, and a year has {hours_in_year}. It is cut "
            "short.",
            line=records.lines[-1],
            hours=count // per_hour,
            hours_in_year=len(calendar),
        )
        raise _part_year(periods) or bad_file("truncated", message)
    if records.widths[-1] < min(COLUMNS, *records.widths[:-1]):
        message = sentence(
            "Line {line}: the file ends in the middle of its last hour. It is cut short.",
            line=records.lines[-1],
        )
        raise bad_file("truncated", message)
    return start


def _part_year(periods: Row | None) -> InputError | None:
    """Return the refusal of a file whose header says that it holds only a part of the year."""
    if periods is None:
        return None
    days = [_day_of_year(cell) for cell in periods.cells]
    spans = [(first, last) for first, last in zip(days[5::4], days[6::4], strict=False) if first and last]
    # A year is also written as 1/1 to 1/1.
    covered = sum((last - first) % 365 + 1 if last != first else 365 for first, last in spans)
    if not 0 < covered < 365:
        return None
    message = sentence(
        "Line {line}: DATA PERIODS covers only {days} days. A whole year is needed.",
        line=periods.line,
        days=covered,
    )
    return bad_file("truncated", message)


def _day_of_year(cell: str) -> int | None:
    match = re.fullmatch(r"(\d\d?) */ *(\d\d?)(?: */ *\d{4})?", cell)
    try:
        return date(2001, int(match[1]), int(match[2])).timetuple().tm_yday if match else None
    except ValueError:
        return None


def _out_of_turn(line: int, due: Stamp, found: Stamp | None) -> InputError:
    month, day, hour = map(int, due)
    slots = {"line": line, "hour": hour, "day": day, "month": MONTHS[month - 1]}
    if found is None:
        message = sentence(
            "Line {line}: hour {hour} of {day} {month} is due, but the row has no date and hour. "
            "Rows are missing, repeated or damaged.",
            **slots,
        )
    else:
        found_month, found_day, found_hour = map(int, found)
        message = sentence(
            "Line {line}: hour {hour} of {day} {month} is due, but the row has hour {found_hour} of "
            "{found_day} {found_month}. Rows are missing, repeated or damaged.",
            found_hour=found_hour,
            found_day=found_day,
            found_month=MONTHS[found_month - 1],
            **slots,
        )
    return bad_file("invalid_hour", message)
