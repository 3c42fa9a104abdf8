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
        """Return the values of an hourly row by column, at speed where it is sound."""
        try:
            values = [*map(float, self.cells[:_FLAGS]), 0.0, *map(float, self.cells[_FLAGS + 1 : COLUMNS])]
        except ValueError:
            values = []
        return values if len(values) == COLUMNS else list(map(self.number, range(COLUMNS)))

    def refusal(self, code: str, cause: str) -> InputError:
        return InputError("file", code, f"Line {self.line}: {cause}")


class _Records(NamedTuple):
    """The rows after the header. Their text is not kept, because there may be half a million."""

    values: Array
    lines: list[int]
    widths: list[int]  # in cells

    def row(self, index: int) -> Row:
        return Row(self.lines[index], [])


def split_epw(text: str) -> tuple[dict[str, Row], Array]:
    """Return the header records by keyword, and the values by hour from 1 January, record and column."""
    rows = _rows(text)
    header: dict[str, Row] = {}
    for count, row in enumerate(rows):
        if all(map(math.isfinite, row.numbers()[:4])):
            break
        if count > _MOST_HEADER_LINES:
            raise row.refusal("not_epw", "an hourly row should start with its year, month, day and hour.")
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
        cause = "the file has no line breaks, as when its text is copied from a web page. Download the file itself."
        return Row(1, []).refusal("not_epw", cause)
    return Row(lines, []).refusal("truncated", "the file ends before its first hour.")


def _check_decimals(row: Row) -> None:
    """Decimal commas between commas move every value along, and leave no air pressure in its place."""
    is_too_long = any(row.cells[_WHOLE_ROW:]) and "." not in "".join(row.cells)
    if is_too_long and row.number(_PRESSURE) < 1000:
        cause = "commas both part the values and mark their decimals. Write the decimals with points."
        raise row.refusal("not_epw", cause)


def _records_per_hour(periods: Row | None, first_rows: list[Row]) -> int:
    """Return the header's count, once the rows of the first hour bear it out."""
    stated = periods.number(2) if periods else math.nan
    first_hour = first_rows[0].numbers()[1:4]
    counted = len(list(takewhile(lambda row: row.numbers()[1:4] == first_hour, first_rows)))
    if periods is None or not stated > 0:
        return counted if 60 % counted == 0 else 1
    if stated not in _DIVISORS_OF_60:
        raise periods.refusal(
            "invalid_hour",
            sentence("the records in an hour must divide 60, and {stated:g} does not.", stated=stated),
        )
    if counted != stated and counted < len(first_rows):
        cause = sentence(
            "DATA PERIODS gives {stated:g} as the records in an hour, but the first hour has {counted}.",
            stated=stated,
            counted=counted,
        )
        raise periods.refusal("invalid_hour", cause)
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
        cause = (
            "an EPW weather file starts with LOCATION, and this does not. Choose a file that ends in .epw."
        )
        raise Row(1, []).refusal("not_epw", cause)
    if text.count("\n") > _MOST_LINES:
        cause = "the file has more lines than a year can fill. Give one year alone, with nothing after it."
        raise Row(_MOST_LINES, []).refusal("too_many_hours", cause)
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
    if '"' not in line:
        return [cell.strip() for cell in line.split(delimiter)]
    # Line by line, because producers leave quotes open in their comments.
    cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    return [cell.strip(' "') for cell in cells]


def _check_year(records: _Records, per_hour: int, periods: Row | None) -> int:
    """Check that each hour follows the last for just one year, and return the hour of the year it starts at."""
    stamps = records.values[:, 1:4]
    leap = bool((stamps[:, :2] == (2, 29)).all(axis=1).any())
    calendar: Sequence[Stamp] = hour_stamps(365 + leap)
    count, wanted = len(stamps), len(calendar) * per_hour
    if tuple(stamps[0]) not in calendar:
        raise records.row(0).refusal("invalid_hour", "this is not a date with an hour from 1 to 24.")
    start = calendar.index(tuple(stamps[0]))
    due = np.roll(calendar, -start, axis=0).repeat(per_hour, axis=0)[:count]
    is_cut_in_a_date = count < wanted and records.widths[-1] <= 4
    whole = len(due) - is_cut_in_a_date
    if len(wrong := np.flatnonzero((stamps[:whole] != due[:whole]).any(axis=1))):
        stamp = tuple(stamps[wrong[0]])
        found = _worded(stamp) if stamp in calendar else "no date and hour"
        cause = sentence(
            "{wrong} is due, but the row has {found}. Rows are missing, repeated or damaged.",
            wrong=_worded(due[wrong[0]]),
            found=found,
        )
        raise _part_year(periods) or records.row(wrong[0]).refusal("invalid_hour", cause)
    if count > wanted:
        cause = "the file goes on after a whole year. Give one year alone, with nothing after it."
        raise records.row(wanted).refusal("too_many_hours", cause)
    if count < wanted:
        cause = sentence(
            "the file ends after {count} hours, and a year has {other_count}. It is cut short.",
            count=count // per_hour,
            other_count=len(calendar),
        )
        raise _part_year(periods) or records.row(-1).refusal("truncated", cause)
    if records.widths[-1] < min(COLUMNS, *records.widths[:-1]):
        cause = "the file ends in the middle of its last hour. It is cut short."
        raise records.row(-1).refusal("truncated", cause)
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
    return periods.refusal(
        "truncated",
        sentence("DATA PERIODS covers only {covered} days. A whole year is needed.", covered=covered),
    )


def _day_of_year(cell: str) -> int | None:
    match = re.fullmatch(r"(\d\d?) */ *(\d\d?)(?: */ *\d{4})?", cell)
    try:
        return date(2001, int(match[1]), int(match[2])).timetuple().tm_yday if match else None
    except ValueError:
        return None


def _worded(stamp: Stamp) -> str:
    month, day, hour = map(int, stamp)
    return f"hour {hour} of {day} {MONTHS[month - 1]}"
