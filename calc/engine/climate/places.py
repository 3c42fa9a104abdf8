"""The bundled places."""

from functools import cache
from pathlib import Path

from calc.engine.climate.climate import MILD_DESIGN, Climate, ClimateNote
from calc.engine.climate.countries import COUNTRIES
from calc.engine.climate.months import MONTHS
from calc.engine.core.reading import read
from calc.engine.core.tables import read_table

_COLUMNS = {
    "latitude": "latitude",
    "longitude": "longitude",
    "elevation": "elevation_m",
    "utc_offset_h": "utc_offset",
    "heating_design_temperature": "heating_design_C",
    "cooling_design_temperature": "cooling_design_C",
    "cooling_daily_range": "cooling_daily_range_K",
    "wind_speed": "mean_wind_m_s",
    "hdd18": "hdd18_Kd",
    "cdd18": "cdd18_Kd",
    "cdd10": "cdd10_Kd",
}


@cache
def places() -> dict[str, Climate]:
    """Return each bundled climate by its id."""
    return {row["id"]: _climate(row) for row in read_table(Path(__file__).parent / "data" / "places.csv")}


def _climate(row: dict[str, str]) -> Climate:
    def monthly(column: str) -> tuple[float, ...]:
        return tuple(float(row[column.format(month[:3].lower())]) for month in MONTHS)

    notes = [MILD_DESIGN] if row["design_basis"] == "percentile" else []
    if row["note"]:
        notes.append(read(ClimateNote, {"subject": row["note_subject"], "message": row["note"]}))
    parts = [part for part in (row["name"], row["region"], COUNTRIES[row["country"]].name) if part]
    fields = {
        "name": ", ".join(dict.fromkeys(parts)),  # Singapore is named once
        "country": row["country"],
        "source": row["source"],
        "temperature": monthly("temp_{}_C"),
        "relative_humidity": [percent / 100 for percent in monthly("rh_{}_pct")],
        "daily_range": monthly("range_{}_K"),
        "irradiation_kwh_per_m2": monthly("ghi_{}_kWh_m2"),
        "notes": notes,
    }
    return read(Climate, fields | {name: float(row[column]) for name, column in _COLUMNS.items()})
