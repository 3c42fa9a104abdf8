"""What a design's framing adds to its U-value, by each method."""

from calc.engine.core.results import Notice
from calc.engine.core.units import FRACTION
from calc.engine.section.framed import FramedSectionInput, FramedSectionResult, framed_section
from calc.engine.steady.methods import METHOD_TITLES
from envelope.headline import Headline
from envelope.studies.study import Study


def is_framed(study: Study) -> bool:
    return any(layer.framing_resistance is not None for layer in study.steady.layers)


def is_bridged(study: Study) -> bool:
    return is_framed(study) or "zone" in study.steady.methods  # which also counts metal ties


def method_caveats(study: Study) -> list[Notice]:
    """Return what the other methods warn of, beyond the headline's own warnings."""
    steady = study.steady
    every = dict.fromkeys(notice for method in steady.methods.values() for notice in method.warnings)
    return [notice for notice in every if notice not in steady.warnings]


def section(study: Study) -> FramedSectionResult | None:
    if not is_framed(study) or "numeric_2d" not in study.steady.methods:
        return None
    return framed_section(FramedSectionInput(study.assembly, study.design.standard, study.design.conditions))


def headline(study: Study) -> Headline:
    penalty = study.steady.framing_penalty
    if not is_framed(study) and not penalty:
        has_any = any(layer.framing for layer in study.assembly.layers)
        return Headline("None", note="Nothing framed is counted" if has_any else "No studs or joists")
    signed = f"{'+' if penalty >= 0 else ''}{FRACTION.number(penalty)}"
    return Headline(signed, "%", METHOD_TITLES[study.steady.method])
