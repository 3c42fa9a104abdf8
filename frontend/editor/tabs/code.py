"""The Code tab: the assembly against an energy code's limit, and what it takes to meet it."""

from typing import Any

from calc.engine.steady.target import with_thickness
from envelope.studies import code
from envelope.studies.study import Study
from frontend.editor.extensions import Tab


def _panel(study: Study) -> dict[str, Any]:
    assembly = study.assembly
    return {
        "check": study.once(code.check),
        "changes": [
            (index, assembly.layers[index], with_thickness(assembly, index, size).layers[index])
            for index, size in code.sizes_to_meet_code(study).items()
        ],
    }


TABS = (Tab("code", "Code", 60, "frontend/editor/tabs/code.html", _panel, code.headline, "Energy code"),)
