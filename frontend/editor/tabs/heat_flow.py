"""The Heat flow tab: temperatures through the section, and what it takes to reach a target U."""

from typing import Any

from calc.engine.assembly import Layer
from calc.engine.steady.stack import stack_of
from calc.engine.steady.target import TargetInput, reach_target, resizable_layers, with_thickness
from envelope.assemblies import analyses, headlines
from envelope.assemblies.study import Study
from envelope.drawings.assembly import section_drawing, temperature_profiles
from frontend.editor.extensions import Tab

_REMEDIES = 3


def _panel(study: Study) -> dict[str, Any]:
    return {
        "drawing": section_drawing(study.assembly, temperature_profiles(study.steady)),
        "faces": zip(analyses.faces(study), study.steady.interfaces, strict=True),
        **remedies(study, study.design.target_u),
    }


def remedies(study: Study, target_u: float | None) -> dict[str, Any]:
    """Return the context of `remedies.html`: each way of reaching `target_u`, with the layer that results."""
    design, assembly = study.design, study.assembly
    if target_u is None:
        return {}
    layers = resizable_layers(stack_of(assembly, design.standard))[:_REMEDIES]
    is_met = study.steady.u_value <= target_u
    # A met target offers the thinnest that the main insulation may be.
    indices: list[int | None] = [*layers[: 1 if is_met else None]] or [None]
    settings = (design.standard, design.conditions, study.steady.method)
    results = [reach_target(TargetInput(assembly, target_u, index, *settings)) for index in indices]
    changes: list[tuple[int, Layer, Layer]] = [
        (
            index,
            assembly.layers[index],
            with_thickness(assembly, index, result.rounded_thickness).layers[index],
        )
        for index, result in zip(indices, results, strict=True)
        if index is not None and result.rounded_thickness
    ]
    return {
        "target_u": target_u,
        "is_met": is_met,
        "target": results[0],
        "changes": [
            (index, old, new) for index, old, new in changes if _is_sensible(old, new, index == layers[0])
        ],
    }


def _is_sensible(old: Layer, new: Layer, is_best_insulator: bool) -> bool:
    """Nobody reaches a U-value by making the plasterboard ten times as thick."""
    return abs(new.depth - old.depth) > 1e-6 and (is_best_insulator or new.depth < old.depth + 0.15)


TABS = (
    Tab(
        "heat-flow",
        "Heat flow",
        10,
        "frontend/editor/tabs/heat_flow.html",
        _panel,
        headlines.u_value,
        "U-value",
    ),
    Tab(
        "working",
        "Working",
        90,
        "frontend/editor/tabs/working.html",
        lambda study: {"sources": study.sources},
        details=("other_methods", "steady_working"),
    ),
)
