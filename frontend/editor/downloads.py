"""The Thermal mass tab's tables, in the editor's Export menu."""

from typing import Any

from calc.engine.core.errors import InputError
from calc.engine.core.units import U_VALUE
from calc.engine.transient.jobs import hour_rows
from envelope.assemblies.climates import has_private_hours
from envelope.runs.download import csv_response
from envelope.studies import thermal_mass
from envelope.studies.study import Study
from frontend.editor.extensions import Download


def _hours(request: Any, study: Study, saved: Any) -> Any:
    if has_private_hours(study.design, study.user, request.user):
        message = "This table holds the hours of the owner's weather file, which a link does not share. Ask them for it."
        raise InputError("", "private_weather", message)
    return csv_response(f"{study.design.title} hours", hour_rows(thermal_mass.year_inputs(study)))


def _factors(request: Any, study: Study, saved: Any) -> Any:
    result = thermal_mass.factors(study)
    headings = ["j", "time (s)", *(f"{name} ({U_VALUE.unit})" for name in "XYZ")]
    series = enumerate(zip(result.x, result.y, result.z, strict=True))
    rows = [[j, j * result.time_step, *map(U_VALUE.from_si, factors)] for j, factors in series]
    return csv_response(f"{study.design.title} response factors", [headings, *rows])


ASSEMBLY_DOWNLOADS = (
    Download("hours", "Year by the hour (CSV)", 71, _hours),
    Download("response-factors", "Response factors (CSV)", 72, _factors),
)
