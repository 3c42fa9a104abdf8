"""The Heat flow tab: temperatures through the section, and what it takes to reach a target U."""

from typing import Any

from msgspec.structs import replace

from calc.engine.model.assembly import Layer
from calc.engine.steady.methods import transmittance
from calc.engine.steady.stack import LayerStack
from calc.engine.steady.target import TargetInput, reach_target, resizable_layers, with_thickness
from calc.engine.steady.touching import whole_layers
from envelope.assemblies.gallery import has_outgrown_name
from envelope.assemblies.settings.heat_flow import TARGET_U
from envelope.drawings.assembly import section_drawing, temperature_profiles
from envelope.studies import heat_flow
from envelope.studies.study import Study
from frontend.editor.extensions import Tab

_REMEDIES = 3


def _panel(study: Study) -> dict[str, Any]:
    return {
        "drawing": section_drawing(study.assembly, temperature_profiles(study.steady)),
        "faces": zip(heat_flow.faces(study), study.steady.interfaces, strict=True),
        "has_outgrown_name": has_outgrown_name(study.design),
        **remedies(study, TARGET_U.of(study.design)),
    }


def remedies(study: Study, target_u: float | None) -> dict[str, Any]:
    """Return the context of `remedies.html`: each way of reaching `target_u`, with the layer that results."""
    if target_u is None:
        return {}
    design, assembly = study.design, study.assembly
    request = TargetInput(assembly, target_u, None, design.standard, design.conditions, design.method)
    now = transmittance(assembly, request.standard, request.conditions, request.method)
    is_met = now.u_value <= target_u
    # A met target offers the thinnest that the main insulation may be.
    layers = _one_of_each_material(now.stack)[: 1 if is_met else _REMEDIES]
    results = {index: reach_target(replace(request, layer=index)) for index in layers}
    changes: list[tuple[int, Layer, Layer]] = []
    for index, result in results.items():
        if result.rounded_thickness:
            old = assembly.layers[index]
            new = with_thickness(assembly, index, result.rounded_thickness).layers[index]
            if _is_sensible(old, new, index == layers[0], is_met):
                changes.append((index, old, new))
    target = results[layers[0]] if layers else reach_target(request)
    return {
        "target_u": target_u,
        "is_met": is_met,
        "target": target,
        "changes": changes,
        "target_warnings": [notice for notice in target.warnings if notice.message != target.advice],
    }


def _one_of_each_material(stack: LayerStack) -> list[int]:
    """Return the layers that can be resized, the best insulator first, and one for boards that lie together."""
    wholes = whole_layers(stack)
    chosen: dict[int, int] = {}
    for index in resizable_layers(stack):
        chosen.setdefault(wholes[index][0].index, index)
    return list(chosen.values())


def _is_sensible(old: Layer, new: Layer, is_best_insulator: bool, is_met: bool) -> bool:
    """Nobody reaches a U-value by making the plasterboard ten times as thick."""
    if is_met:
        return new.depth < old.depth - 1e-6
    return is_best_insulator or new.depth < old.depth + 0.15


TABS = (
    Tab(
        "heat-flow",
        "Heat flow",
        10,
        "frontend/editor/tabs/heat_flow.html",
        _panel,
        heat_flow.headline,
        "U-value",
    ),
    Tab(
        "working",
        "Working",
        90,
        "frontend/editor/tabs/working.html",
        lambda study: {"sources": study.sources},
    ),
)
