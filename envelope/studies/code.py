"""A design against an energy code, and the verdicts of any code check in words."""

from contextlib import suppress

from msgspec.structs import replace

from calc.engine.codes.assembly_check import (
    CodeCheckInput,
    check_judged,
    check_u_value,
    check_without_remedy,
    judged_in_winter,
)
from calc.engine.codes.insulation import insulating_layers
from calc.engine.codes.judging import Judged, judge
from calc.engine.codes.remedies import thickness_to_meet
from calc.engine.codes.verdicts import CodeCheck, CodeLine
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.units import U_VALUE
from calc.engine.steady.methods import METHOD_TITLES
from calc.engine.steady.stack import stack_of
from calc.engine.steady.target import resizable_layers, with_thickness
from envelope.assemblies.settings.code import CODE, SPECIAL_CASE
from envelope.codes.references import code_for
from envelope.headline import Headline, Tone
from envelope.studies.study import Study

_MOST_SIZES = 3


def code_input(study: Study) -> CodeCheckInput:
    design, options = study.design, CODE.of(study.design)
    if (chosen := code_for(options.code, study.climate)) is None:
        raise InputError("code.code", "not_found", "Choose an energy code.")
    return CodeCheckInput(
        assembly=study.assembly,
        code=chosen,
        zone=options.zone,
        climate=study.climate,
        mass_wall=options.mass_wall,
        special_case=SPECIAL_CASE.of(design),
        standard=design.standard,
        method=design.method,
        conditions=design.conditions,
    )


def judged_design(study: Study) -> Judged:
    request, design = study.once(code_input), study.design
    if design.season == "summer":
        return judged_in_winter(request)
    stack = stack_of(request.in_winter, design.standard, design.conditions)
    return judge(stack, study.steady.method, study.steady.u_value, request.code)


def check(study: Study) -> CodeCheck:
    return check_judged(study.once(code_input), study.once(judged_design))


def verdict(study: Study) -> CodeCheck:
    """Return `check` without the search for what would meet the code, which solves the assembly many times."""
    return check_without_remedy(study.once(code_input), study.once(judged_design))


def sizes_to_meet_code(study: Study) -> dict[int, float]:
    """Return, by index, the thickness at which each layer of insulation would meet a code that is not met."""
    request, judged = study.once(code_input), study.once(judged_design)
    limit, stack = request.limit, judged.stack
    if not limit or not stack or limit.with_soil or study.once(verdict).verdict == "meets":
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
        request = study.once(code_input)
        request = replace(request, assembly=with_thickness(study.assembly, index, thickness))
        return check_without_remedy(request, judged_in_winter(request))
    return None


def code_at(study: Study, u_value: float) -> CodeCheck | None:
    """Judge another U of the same design. None if there is no code to go by, or the U is a summer one."""
    with suppress(InputError):
        if study.design.season == "winter":
            return check_u_value(study.once(code_input), u_value)
    return None


def headline(study: Study) -> Headline:
    result = study.once(verdict)
    lines = result.routes[0].lines
    facts = [sentence("Limit {limit}", limit=line.limit) for line in lines]
    if any(notice.code == "code_method" for notice in result.warnings):
        facts += [
            sentence(
                "U {u_value} by {method}",
                u_value=U_VALUE.show(line.u_value),
                method=METHOD_TITLES[line.method],
            )
            for line in lines
            if line.u_value and line.method
        ]
    return code_verdict(result, "".join(f" · {fact}" for fact in facts))


def code_verdict(check: CodeCheck, detail: str = "") -> Headline:
    doubt = "" if check.confirmed else "Unconfirmed limit · "
    return Headline(check.verdict_title, note=f"{doubt}{check.title}{detail}", tone=code_tone(check))


def code_tone(check: CodeCheck) -> Tone:
    """Only a confirmed pass is green."""
    if check.verdict == "meets":
        return "good" if check.confirmed else "caution"
    if check.verdict == "fails":
        return "bad"
    return "caution" if check.verdict == "incomplete" else ""


def line_verdict(line: CodeLine) -> Headline:
    text = {True: "Meets", False: "Fails", None: "Not checked"}[line.passes]
    if line.passes is None and line.u_value is not None:
        text = "Not certain"
    tone: Tone = "good" if line.passes and line.confirmed else "caution"
    if line.passes is False:
        tone = "bad"
    if not line.confirmed:
        text = sentence("{verdict} (unconfirmed limit)", verdict=text)
    return Headline(text, note=line.remedy, tone=tone)
