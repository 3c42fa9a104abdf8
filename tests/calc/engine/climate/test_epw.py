import gzip
import io
import re
import zipfile

import numpy as np
import pytest

from calc.engine.climate.degree_days import degree_days
from calc.engine.climate.epw import read_epw
from calc.engine.climate.weather import Weather
from tests.epw import HEADER, epw_rows, epw_text, sample_weather
from tests.support import codes, refusal, sample

TEXT = epw_text()
LINES = TEXT.splitlines()
TEMPERATURE, HUMIDITY, GLOBAL, WIND = 6, 8, 13, 21


@pytest.fixture(scope="module")
def plain():
    return read_epw(TEXT.encode())


def with_cells(column, hours, value):
    rows = epw_rows()
    for hour in hours:
        rows[hour][column] = value
    return epw_text(rows).encode()


def joined(lines):
    return "\n".join(lines).encode()


def zipped(members):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return file.getvalue()


def repeated(per_hour, periods):
    return joined([*HEADER[:7], periods, *(line for line in LINES[8:] for _ in range(per_hour))])


def located(line):
    return joined([line, *LINES[1:]])


def messages(file):
    return " ".join(notice.message for notice in file.warnings)


def test_the_figures_of_a_known_year(plain):
    climate = plain.climate
    assert (climate.name, climate.latitude, climate.utc_offset_h, climate.elevation) == (
        "Zürich Test, ZH, CHE",
        47.4,
        1,
        410,
    )
    assert climate.temperature == pytest.approx(range(1, 13))
    assert climate.daily_range == pytest.approx([6] * 12)
    assert climate.irradiation_kwh_per_m2[1] == pytest.approx(28 * 8 * 0.4)
    assert (climate.heating_design_temperature, climate.cooling_design_temperature) == (-8.5, 26.5)
    assert 0.8 < min(climate.relative_humidity) < 0.82  # pressures are averaged, and warm hours hold more
    assert climate.daily_temperature[30:32] == (1, 2)  # hour 24 belongs to its own day
    assert plain.warnings == ()


def test_the_hours_survive_storage(plain):
    stored = Weather.from_bytes(memoryview(plain.weather.to_bytes()))
    assert all(np.array_equal(value, getattr(stored, name)) for name, value in vars(plain.weather).items())


FULL_WIDTH = {ord(c): ord(c) + 0xFEE0 for c in "0123456789.-"}
SAVED_AS = {
    "byte-order mark": TEXT.encode("utf-8-sig"),
    "UTF-16 with CRLF": TEXT.replace("\n", "\r\n").encode("utf-16"),
    "Latin-1 with CR and no last line end": TEXT.strip().replace("\n", "\r").encode("latin-1"),
    "semicolons and decimal commas": TEXT.replace(",", ";").replace(".", ",").encode(),
    "full-width figures": joined([*HEADER, "\n".join(LINES[8:]).translate(FULL_WIDTH)]),
    "tabs": TEXT.replace(",", "\t").encode(),
    "padded by a spreadsheet": joined(line + "," * (40 - line.count(",")) for line in [*LINES, "", ""]),
    "every cell quoted": joined(
        ", ".join(f'"{cell}"' for cell in line.replace('"', "").split(",")) for line in LINES
    ),
    "every line one quoted cell": joined('"' + line.replace('"', '""') + '"' for line in LINES),
    "a title, column names and an open quote": joined(
        ["My site", *HEADER, 'COMMENTS 3,"open', "Year,Month", *LINES[8:], "\x1a"]
    ),
    "short rows": joined([*HEADER, *(",".join(row[:24]) for row in epw_rows())]),
    "from July to June": joined([*HEADER, *LINES[8 + 4344 :], *LINES[8 : 8 + 4344]]),
    "in a zip, as weather sites ship it": zipped({"a.stat": "x", "a.ddy": "x", "a.epw": TEXT, "a.wea": "x"}),
    "negatives in brackets": joined([*HEADER, re.sub(r"-([\d.]+)", r"(\1)", "\n".join(LINES[8:]))]),
    "spaces in thousands": TEXT.replace("2021,", "2 021,").encode(),
    "gzip": gzip.compress(TEXT.encode()),
    "a comment in another code page": TEXT.encode("latin-1").replace(b"A comment", "پرچم".encode("cp1256")),
    "fifteen records an hour": repeated(15, "DATA PERIODS,1,15,Data,Sunday,1/1,12/31"),
    "two records an hour, with no word of it": repeated(2, "COMMENTS 3,"),
    "two periods": repeated(1, "DATA PERIODS,2,1,A,Friday,1/1,6/30,B,Thursday,7/1/2021,12/31/2021"),
    "leap years observed, in a year that is none": TEXT.replace("SAVINGS,No", "SAVINGS,Yes").encode(),
    "a field after the elevation": TEXT.replace("410.0", "410.0,Cfb", 1).encode(),
    "two records an hour": joined(
        [*HEADER[:7], "DATA PERIODS,1,2", *(line for line in LINES[8:] for _ in "ab")]
    ),
}


@pytest.mark.parametrize("form", SAVED_AS)
def test_the_same_year_however_it_was_saved(form, plain):
    assert read_epw(SAVED_AS[form]).climate == plain.climate


@pytest.mark.parametrize(
    ("line", "name", "figures", "is_noted"),
    [
        ("Hilltown,-,IND,Made,999,30.5,78.0,5,5,1900", "Hilltown, IND", (30.5, 78, 5.5, 1900), True),
        ("Hilltown,-,IND,Made,999,30,5,78,0,5,5,1900,0", "Hilltown, IND", (30.5, 78, 5.5, 1900), True),
        ("Hilltown,-,IND,Made,999,30.5,78.0,5.5,1900,5", "Hilltown, IND", (30.5, 78, 5.5, 1900.5), True),
        ("Lake,ZH,CHE,Made,1,47.4,8.5,1,0,410", "Lake, ZH, CHE", (47.4, 8.5, 1, 410), True),
        ("Cove,NL,CAN,Made,999,47,62,-52,75,-3,5,140", "Cove, NL, CAN", (47.62, -52.75, -3.5, 140), True),
        ("Vale,CA,USA,Made,999999,34.5,-118.0,-8.0,200,Csb", "Vale, CA, USA", (34.5, -118, -8, 200), False),
        ("Vale,CA,USA,Made,999999,34.5,-118.0,-8.0,200.0,3", "Vale, CA, USA", (34.5, -118, -8, 200), False),
        (
            "Vale, East,CA,USA,Made,999999,34.5,-118,-8,200",
            "Vale, East, CA, USA",
            (34.5, -118, -8, 200),
            False,
        ),
        ("Port, Old,-,NLD,Made,0,52.3,4.0,1.0,2.0", "Port, Old, NLD", (52.3, 4, 1, 2), False),
        ("Vale,CA,USA,Made,34.5,-118.0,-8.0,200", "Vale, CA, USA", (34.5, -118, -8, 200), True),
        ("Port,-,NLD,Made,52.3,4.8,1.0,-3.0", "Port, NLD", (52.3, 4.8, 1, -3), True),
        ("Vale,CA,USA,Made,999999,34.5,-118.0,-8.0", "Vale, CA, USA", (34.5, -118, -8, None), True),
    ],
)
def test_a_location_with_extra_or_missing_fields(line, name, figures, is_noted):
    file = read_epw(located(f"LOCATION,{line}"))
    climate = file.climate
    assert (climate.latitude, climate.longitude, climate.utc_offset_h, climate.elevation) == figures
    assert climate.name == name
    assert ("climate_site" in codes(file)) == is_noted


def test_a_leap_year():
    climate, weather = read_epw(epw_text(epw_rows(2024)).encode())
    assert weather.hours == 8784
    assert climate.temperature == pytest.approx(range(1, 13))
    assert degree_days(climate, 3) == pytest.approx(2 * 31 + 29)


def test_a_gap_of_days_is_filled_and_never_averaged(plain):
    rows = epw_rows()
    for start, value in ((100, "99.9"), (250, ""), (400, "nan"), (550, "-999")):  # all within January
        for row in rows[start : start + 100]:
            row[TEMPERATURE] = value
    file = read_epw(epw_text(rows).encode())
    np.testing.assert_allclose(file.weather.temperature, plain.weather.temperature, atol=1e-12)
    assert "air temperature is missing in 300 hours and implausible in 100 hours" in messages(file)


def test_short_gaps_are_bridged_and_the_sun_keeps_its_hours():
    rows = epw_rows()
    rows[8][TEMPERATURE], rows[31][GLOBAL], rows[32][GLOBAL] = "99.9", "9999", "9999"
    weather = read_epw(epw_text(rows).encode()).weather
    assert weather.temperature[8] == pytest.approx(1)
    assert weather.global_horizontal[30:34].tolist() == [0, 0, 400, 400]


def test_humidity_falls_back_on_the_dew_point():
    file = read_epw(with_cells(HUMIDITY, range(8760), "999"))
    assert abs(file.weather.relative_humidity - 0.8).max() <= 0.015
    assert codes(file) == {"climate_humidity"}


def test_a_quantity_that_lacks_over_a_month_is_left_out():
    file = read_epw(with_cells(WIND, range(745), "999.0"))
    assert (file.climate.wind_speed, file.weather.wind_speed) == (None, None)
    assert "wind speed is missing in 745 hours. It is left out." in messages(file)


@pytest.mark.parametrize(
    ("data", "code", "words"),
    [
        (b"", "not_epw", "Line 1:"),
        (b"Version,9.4;\nMaterial,Brick;", "not_epw", "LOCATION"),
        (b"PK\x03\x04\x00\x00\xff\xfe", "not_text", "not text"),
        (" ".join(LINES).encode(), "not_epw", "no line breaks"),
        (zipped({"a.epw": "", "b.epw": ""}), "several_files", "“a.epw”, “b.epw”"),
        (
            joined([*HEADER, *(line.replace(".", ",") for line in LINES[8:])]),
            "not_epw",
            "Line 9: commas both",
        ),
        (b"ISO-10303-21;", "not_epw", "IFC model"),
        (repeated(1, "DATA PERIODS,1,7"), "invalid_hour", "Line 8: the records in an hour must divide 60"),
        (
            repeated(1, "DATA PERIODS,1,4"),
            "invalid_hour",
            "gives 4 as the records in an hour, but the first hour has 1",
        ),
        (
            joined([*HEADER[:7], "DATA PERIODS,1,1,A,Friday,1/1,1/31", *LINES[8:752]]),
            "truncated",
            "only 31 days",
        ),
        (
            located("LOCATION,Port,-,NLD,Made,0,52,3,4,1,2"),
            "invalid_location",
            "Write its decimals with points",
        ),
        (joined(HEADER), "truncated", "Line 8:"),
        (joined(LINES[:5008]), "truncated", "Line 5008: the file ends after 5000 hours"),
        (joined([*LINES[:5008], "2021,7"]), "truncated", "Line 5009:"),
        (joined([*LINES[:-1], LINES[-1][:21]]), "truncated", "Line 8768:"),
        (joined(LINES[:100] + LINES[101:]), "invalid_hour", "Line 101: hour 21 of 4 January is due"),
        (joined([*LINES[:100], "<html>", *LINES[100:]]), "invalid_hour", "Line 101:"),
        (joined(LINES + LINES[8:]), "too_many_hours", "Line 8769:"),
        (TEXT.replace("47.4", "north", 1).encode(), "invalid_location", "Line 1: the latitude"),
        (with_cells(TEMPERATURE, range(745), "99.9"), "missing_values", "missing in 745 hours"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_broken_file_is_refused_with_its_line_and_cause(data, code, words):
    problem = refusal(read_epw, data)
    assert (problem.field, problem.code) == ("file", code)
    assert words in problem.message


# Worked out from the files by other means: hours, mean, degree-days to 18 °C, irradiation, design temperatures.
@pytest.mark.parametrize(
    ("name", "hours", "mean", "heating", "sun", "design", "doubts"),
    [
        ("chicago-tmy3", 8760, 9.99, 3430.0, 1406.6, (-20.0, 33.3), ""),
        ("miami-tmy3", 8760, 24.51, 67.4, 1753.1, (8.7, 33.2), ""),
        ("bologna-tmyx", 8760, 14.45, 2064.7, 1546.1, (-4.2, 34.4), ""),
        ("sydney-iwec", 8760, 17.85, 687.4, 1652.2, (6.0, 32.8), ""),
        ("tehran-itmy", 8760, 17.27, 1749.2, 2139.7, (-3.2, 39.0), "humidity"),
        ("boulder-2012-leap-year", 8784, 9.65, 3424.4, 1604.5, None, "sun design"),
        ("campinas-inmet-latin1", 8760, 22.04, 49.6, 1544.3, (8.9, 33.2), ""),
    ],
)
def test_real_files(name, hours, mean, heating, sun, design, doubts):
    file = sample_weather(name)
    climate = file.climate
    assert file.weather.hours == hours
    assert climate.mean_temperature == pytest.approx(mean, abs=0.005)
    assert (degree_days(climate), sum(climate.irradiation_kwh_per_m2)) == pytest.approx(
        (heating, sun), abs=0.05
    )
    assert design in (None, (climate.heating_design_temperature, climate.cooling_design_temperature))
    assert codes(file) == {f"climate_{subject}" for subject in doubts.split()}


def test_a_station_record_full_of_faults():
    path = sample("epw/aachen-2022-missing-values.epw")
    file = read_epw(path.read_bytes())
    # Five hours in June read down to -830 °C. Averaged in, they would make the mean 11.28 °C.
    stated = np.loadtxt(path, delimiter=",", skiprows=8, usecols=TEMPERATURE)
    assert file.climate.mean_temperature == pytest.approx(stated[stated > -70].mean(), abs=0.01)
    assert (file.climate.name, file.weather.hours, file.climate.wind_speed) == ("Aachen-Orsbach", 8760, None)
    for fault in (
        "temperature is implausible in 5",
        "dew point is implausible in 5",
        "irradiation is implausible",
    ):
        assert fault in messages(file)


@pytest.mark.parametrize(
    ("value", "hours", "words"),
    [
        ("99.9", [5], "missing in 1 hour."),
        ("-90", [5], "implausible in 1 hour."),
        ("-90", [5, 6], "implausible in 2 hours."),
    ],
)
def test_faulty_hours_are_counted(value, hours, words):
    assert f"The air temperature is {words}" in messages(read_epw(with_cells(TEMPERATURE, hours, value)))


def test_more_lines_than_a_year_can_fill_are_refused():
    padded = epw_text() + "\n" * 2_000_000
    assert refusal(read_epw, padded.encode()).code == "too_many_hours"
