"""The Framing tab: what the framing costs by every method, and the temperatures round it."""

from typing import Any

from calc.engine.steady.methods import METHOD_TITLES
from envelope.drawings.field import framed_drawing
from envelope.drawings.methods import methods_drawing
from envelope.studies import framing
from envelope.studies.study import Study
from frontend.editor.extensions import Tab


def _panel(study: Study) -> dict[str, Any]:
    steady, design = study.steady, study.design
    if not framing.is_bridged(study):
        return {"is_bridged": False}
    panel = {
        "is_bridged": True,
        "chart": methods_drawing(steady),
        "methods": [(METHOD_TITLES[name], name == steady.method, m) for name, m in steady.methods.items()],
        "caveats": framing.method_caveats(study),
        "out_of_range": [(METHOD_TITLES[name], why) for name, why in steady.methods_out_of_range.items()],
    }
    if (section := framing.section(study)) is None:
        return panel
    return panel | {
        "section": section,
        "is_winter": steady.inside_temperature >= steady.outside_temperature,
        "drawing": framed_drawing(section, is_floor=design.kind == "floor"),
    }


TABS = (
    Tab(
        "framing",
        "Framing",
        20,
        "frontend/editor/tabs/framing.html",
        _panel,
        framing.headline,
        "Framing",
    ),
)
