"""A small EPW file of our own, whose every figure is known, and the real ones."""

import math
from datetime import date, timedelta
from functools import cache

from calc.engine.climate.epw import read_epw
from tests.support import sample

HEADER = [
    "LOCATION,Zürich Test,ZH,CHE,Own,000001,47.4,8.5,1.0,410.0",
    "DESIGN CONDITIONS,1,Own,,Heating,1,-8.5,-6,Cooling,7,9.5,26.5,20",
    "TYPICAL/EXTREME PERIODS,0",
    "GROUND TEMPERATURES,0",
    "HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0",
    'COMMENTS 1,"A comment, with a comma"',
    "COMMENTS 2,",
    "DATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31",
]


@cache
def _rows(year):
    """Each month's mean is its number in °C, and each day swings 3 K about that. 400 W/m² from 8 to 16."""
    rows = []
    for day in (date(year, 1, 1) + timedelta(n) for n in range(366)):
        for hour in range(1, 25) if day.year == year else ():
            air = day.month + 3 * math.sin(math.pi * (hour - 9) / 12)
            sun = 400 if 8 < hour <= 16 else 0
            row = f"{year},{day.month},{day.day},{hour},60,?9,{air:.1f},{air - 3.2:.1f},80,96500,0,0,300"
            rows.append(
                f"{row},{sun},{sun},{sun // 2},0,0,0,0,180,2.5,5,5,20,77777,9,999999999,0,0.1,0,88".split(",")
            )
    return rows


def epw_rows(year=2021):
    return [row.copy() for row in _rows(year)]


def epw_text(rows=None, header=HEADER):
    return "\n".join([*header, *(",".join(row) for row in rows or epw_rows())]) + "\n"


@cache
def sample_weather(name):
    return read_epw(sample(f"epw/{name}.epw").read_bytes())
