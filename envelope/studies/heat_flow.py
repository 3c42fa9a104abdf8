"""A design's U-value and temperatures."""

from calc.engine.core.messages import sentence
from calc.engine.core.units import RESISTANCE, U_VALUE
from calc.engine.steady.standards import STANDARDS
from envelope.headline import Headline
from envelope.studies.study import Study


def faces(study: Study) -> list[str]:
    """Name each of the steady result's interfaces."""
    counted = [(number, layer) for number, layer in enumerate(study.assembly.layers, 1) if layer.enabled]
    between = [
        sentence("Behind {number} {layer}", number=number, layer=layer.label)
        for number, layer in counted[:-1]
    ]
    return ["Outside surface", *between, "Inside surface"]


def headline(study: Study) -> Headline:
    steady = study.steady
    note = f"R {RESISTANCE.number(steady.r_total)} · {STANDARDS[steady.standard].title}"
    low, high = (U_VALUE.number(u, 2) for u in steady.u_range or (steady.u_value, steady.u_value))
    if low != high:
        note = sentence("{low} to {high} by the materials' ranges", low=low, high=high)
    return Headline(U_VALUE.number(steady.u_value, 2), U_VALUE.unit, note)
