"""The Moisture tab: whether the assembly stays dry, where it does not, and what cures it."""

from typing import Any

from calc.engine.climate.months import MONTHS
from calc.engine.moisture.glaser.annual import AnnualResult, faces_sky
from calc.engine.moisture.glaser.cautions import LEFT_OUT
from calc.engine.moisture.glaser.check import checked_conditions
from calc.engine.moisture.quantities import WATER
from envelope.drawings.moisture import dew_point_section, glaser_diagram, stored_water_chart
from envelope.studies import moisture
from envelope.studies.study import Study
from frontend.editor.extensions import Tab


def _panel(study: Study) -> dict[str, Any]:
    result = moisture.check_with_remedies(study)
    panel: dict[str, Any] = {
        "result": result,
        "surface": moisture.surface_verdict(result.surface),
        "against_condensation": result.surface.to_add("condensation"),
        "against_mould": result.surface.to_add("mould"),
        "left_out": LEFT_OUT,
        "water": WATER,
        "faces_sky": faces_sky(study.assembly),
        "surface_month": result.surface.month and MONTHS[result.surface.month - 1],
        "conditions": checked_conditions(study.design.conditions, study.climate),
        "missing": [(index, study.assembly.layers[index]) for index in result.missing_layers],
    }
    if result.verdict and result.profile:
        panel |= {
            "tone": moisture.moisture_tone(result),
            "drawing": dew_point_section(study.assembly, result.profile),
            "glaser": glaser_diagram(result.profile),
            "paths": [(path, moisture.MOISTURE_VERDICTS[path.verdict]) for path in result.paths],
        }
    if isinstance(result, AnnualResult) and result.month:
        panel |= {
            "month": MONTHS[result.month - 1],
            "months": zip(MONTHS, result.months, strict=True),
            "stored": result.peak and stored_water_chart(result),
        }
    return panel


TABS = (
    Tab(
        "moisture",
        "Moisture",
        30,
        "frontend/editor/tabs/moisture.html",
        _panel,
        moisture.headline,
        "Moisture",
    ),
)
