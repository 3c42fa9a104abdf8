"""A design's analyses under its own settings, for its page and its report. Each suits `Study.once`."""

from contextlib import suppress

from msgspec.structs import replace

from calc.engine.codes.assembly_check import (
    CodeCheckInput,
    check_judged,
    check_u_value,
    judged_in_winter,
)
from calc.engine.codes.insulation import insulating_layers
from calc.engine.codes.judging import Judged, judge, judge_trial, steel_studs
from calc.engine.codes.remedies import thickness_to_meet
from calc.engine.codes.verdicts import CodeCheck
from calc.engine.core.errors import InputError
from calc.engine.core.results import Notice
from calc.engine.core.units import THICKNESS
from calc.engine.core.units.rounding import rounded_up
from calc.engine.economics.thickness import (
    CostPoint,
    EconomicThickness,
    EconomicThicknessInput,
    economic_thickness,
)
from calc.engine.model.assembly import Assembly
from calc.engine.moisture.glaser.check import AnyResult, moisture_check
from calc.engine.section.framed import FramedSectionInput, FramedSectionResult, framed_section
from calc.engine.steady.stack import stack_of
from calc.engine.steady.target import resizable_layers, with_thickness
from envelope.codes.references import code_for
from envelope.studies.study import Study

_MOST_SIZES = 3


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
        special_case=design.special_case,
        standard=design.standard,
        method=design.method,
        conditions=design.conditions,
    )


def _judged(study: Study) -> Judged:
    request, design = study.once(_code_input), study.design
    if design.season == "summer":
        return judged_in_winter(request)
    stack = stack_of(request.in_winter, design.standard, design.conditions)
    return judge(stack, study.steady.method, study.steady.u_value, request.code)


def code(study: Study) -> CodeCheck:
    return check_judged(study.once(_code_input), study.once(_judged))


def code_without_remedy(study: Study) -> CodeCheck:
    return check_judged(study.once(_code_input), study.once(_judged), remedy=False)


def sizes_to_meet_code(study: Study) -> dict[int, float]:
    """Return, by index, the thickness at which each layer of insulation would meet a code that is not met."""
    request, judged = study.once(_code_input), study.once(_judged)
    limit, stack = request.limit, judged.stack
    if not limit or not stack or limit.with_soil or study.once(code_without_remedy).verdict == "meets":
        return {}
    insulating = {resolved.index for resolved in insulating_layers(stack)}
    layers = [index for index in resizable_layers(stack) if index in insulating][:_MOST_SIZES]
    sizes = {index: thickness_to_meet(judged, index, limit, request.code) for index in layers}
    return {index: size for index, size in sizes.items() if size}


def code_at_thickness(study: Study, index: int, thickness: float) -> CodeCheck | None:
    """Check the design with one layer at another thickness. None in summer, or with no code to go by."""
    if study.design.season == "summer":
        return None
    with suppress(InputError):
        request = study.once(_code_input)
        request = replace(request, assembly=with_thickness(study.assembly, index, thickness))
        return check_judged(request, judged_in_winter(request), remedy=False)
    return None


def code_at(study: Study, u_value: float) -> CodeCheck | None:
    """Judge another U of the same design. None if there is no code to go by, or the U is a summer one."""
    with suppress(InputError):
        if study.design.season == "winter":
            return check_u_value(study.once(_code_input), u_value)
    return None


def cost(study: Study) -> EconomicThickness:
    design = study.design
    request = EconomicThicknessInput(
        study.assembly, study.climate, design.cost, design.standard, design.method, None, design.conditions
    )
    if design.season == "summer":  # a code limits the winter's U
        return economic_thickness(request)
    try:
        check, judged = study.once(_code_input), study.once(_judged)
        limit = check.limit
    except InputError:
        return economic_thickness(request)
    # Only a limit that the assembly can fail on its own binds: one that counts the soil does not.
    if limit is None or limit.value is None or limit.with_soil:
        return economic_thickness(request)
    has_steel_rule = check.code.steel_stud_methods and judged.stack and steel_studs(judged.stack)
    if not (has_steel_rule or limit.insulation or judged.highest_u > judged.u_value):
        return economic_thickness(replace(request, u_limit=limit.value))
    highest = limit.value

    def meets(assembly: Assembly) -> bool:
        return (
            judge_trial(replace(check, assembly=assembly).in_winter, check.code).u_against(limit) <= highest
        )

    return economic_thickness(request, meets=meets)


def cost_cases(result: EconomicThickness) -> list[tuple[str, CostPoint]]:
    """Name the thicknesses that are set side by side. The last is the one to choose."""
    cases = {"Without it": result.without, "Now": result.current, "Economic": result.optimum}
    if (cheapest := result.within_limit) and cheapest != result.optimum:
        # Rounded up, so that it still meets the code as it is shown.
        cases["Cheapest to code"] = replace(cheapest, thickness=rounded_up(THICKNESS, cheapest.thickness))
    return [(title, point) for title, point in cases.items() if point]
