"""The Cost tab: the thickness of a layer at which insulation and energy together cost least."""

import math
from typing import Any

from calc.engine.core.units.quantity import current_system
from calc.engine.economics.options import PriceList
from calc.engine.economics.thickness import CostPoint, EconomicThickness
from calc.engine.steady.target import least_thickness, with_thickness
from envelope.assemblies.settings.cost import COST
from envelope.drawings.economics import cost_curves
from envelope.studies import cost
from envelope.studies.study import Study
from frontend.editor.extensions import Tab

_SIZE_STEP = {"si": 0.005, "ip": 0.0127}  # 5 mm and ½ in


def _sizes(result: EconomicThickness, listed: bool) -> dict[float, bool]:
    """Return the thicknesses to offer, and whether each is for the code's sake. Rounding never passes its limit."""
    step = _SIZE_STEP[current_system()]

    def size(point: CostPoint, least: float) -> float:
        steps = max(round(point.thickness / step), math.ceil(least / step - 1e-9), 1)
        return point.thickness if listed else round(steps * step, 6)

    best, allowed, least = result.optimum, result.within_limit, result.thinnest_within_limit or 0.0
    if allowed is None or allowed == best:
        return {size(best, least): False}
    return {size(best, 0.0): False, size(allowed, least): True}


def _panel(study: Study) -> dict[str, Any]:
    result, listed = cost.economic(study), isinstance(COST.of(study.design).price, PriceList)
    layer = study.assembly.layers[result.layer]
    is_sensible = not any(notice.code in ("not_insulation", "never_pays_back") for notice in result.warnings)
    return {
        "result": result,
        "code": cost.economic_code(study, result),
        "warnings": [notice for notice in result.warnings if notice not in study.steady.warnings],
        "chart": cost_curves(result, listed),
        "cases": cost.cost_cases(result),
        "offers": [
            (with_thickness(study.assembly, result.layer, size).layers[result.layer], is_for_code)
            for size, is_for_code in _sizes(result, listed).items()
            if is_sensible and abs(size - layer.depth) > 1e-4 and size > least_thickness(layer)
        ],
    }


TABS = (Tab("cost", "Cost", 60, "frontend/editor/tabs/cost.html", _panel),)
