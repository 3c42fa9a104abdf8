"""A design's analyses under its own settings, for its page and its report. Each suits `Study.once`."""

from contextlib import suppress

from calc.engine.building.assembly_check import CodeCheckInput, check_u_value, code_check
from calc.engine.building.verdicts import CodeCheck
from calc.engine.economics.thickness import (
    CostPoint,
    EconomicThickness,
    EconomicThicknessInput,
    economic_thickness,
)
from calc.engine.errors import InputError
from calc.engine.moisture.check import AnyResult, moisture_check
from calc.engine.results import Notice
from calc.engine.section.framed import FramedSectionInput, FramedSectionResult, framed_section
from envelope.assemblies.study import Study
from envelope.projects.references import code_for

_NO_INSULATION = 10.0  # W/(m²·K)


def faces(study: Study) -> list[str]:
    """Name each of the steady result's interfaces."""
    *layers, _ = [f"{n} {layer.label}" for n, layer in enumerate(study.assembly.layers, 1) if layer.enabled]
    return ["Outside surface", *(f"Behind {layer}" for layer in layers), "Inside surface"]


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


def moisture(study: Study, *, remedies: bool = False) -> AnyResult:
    design = study.design
    return moisture_check(
        study.assembly,
        design.moisture,
        standard=design.standard,
        climate=study.climate,
        conditions=design.conditions,
        remedies=remedies,
        working="other_working" in study.details,
        tables="moisture_tables" in study.details,
    )


def moisture_with_remedies(study: Study) -> AnyResult:
    result = study.once(moisture)
    return moisture(study, remedies=True) if result.verdict != "dry" or result.surface.mould_risk else result


def _code_input(study: Study) -> CodeCheckInput:
    design, options = study.design, study.design.code
    if (chosen := code_for(options.code, study.climate)) is None:
        raise InputError("code.code", "not_found", "Choose an energy code.")
    return CodeCheckInput(
        assembly=study.assembly,
        code=chosen,
        zone=options.zone,
        climate=study.climate,
        mass_wall=options.mass_wall,
        standard=design.standard,
        method=design.method,
        conditions=design.conditions,
    )


def code(study: Study) -> CodeCheck:
    request, is_winter = study.once(_code_input), study.design.season == "winter"
    # The strip's own U is judged, unless it is a summer one.
    return check_u_value(request, study.steady.u_value) if is_winter else code_check(request)


def code_at(study: Study, u_value: float) -> CodeCheck | None:
    """Judge another U of the same design. None if there is no code to go by, or the U is a summer one."""
    with suppress(InputError):
        if study.design.season == "winter":
            return check_u_value(study.once(_code_input), u_value)
    return None


def cost(study: Study) -> EconomicThickness:
    # Only a limit that the assembly can fail on its own binds: one that counts the soil does not.
    design, check = study.design, code_at(study, _NO_INSULATION)
    limit = check.routes[0].lines[0].u_limit if check and check.verdict == "fails" else None
    return economic_thickness(
        EconomicThicknessInput(
            study.assembly,
            study.climate,
            design.cost,
            design.standard,
            design.method,
            limit,
            design.conditions,
        )
    )


def cost_cases(result: EconomicThickness) -> list[tuple[str, CostPoint]]:
    """Name the thicknesses that are set side by side. The last is the one to choose."""
    cases = {"Without it": result.without, "Now": result.current, "Economic": result.optimum}
    if result.within_limit != result.optimum:
        cases["Cheapest to code"] = result.within_limit
    return [(title, point) for title, point in cases.items() if point]
