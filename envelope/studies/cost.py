"""A design's economic thickness, held against its energy code."""

from msgspec.structs import replace

from calc.engine.codes.judging import judge_trial, steel_studs
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.units import THICKNESS
from calc.engine.core.units.rounding import rounded_up
from calc.engine.economics.thickness import (
    CostPoint,
    EconomicThickness,
    EconomicThicknessInput,
    economic_thickness,
)
from calc.engine.model.assembly import Assembly
from calc.engine.steady.methods import METHOD_TITLES
from envelope.assemblies.settings.cost import COST
from envelope.headline import Headline
from envelope.studies import code
from envelope.studies.study import Study

# By the verdict, and by whether the limit is confirmed.
_AGAINST_CODE = {
    ("meets", True): "That meets {code}: U is {u_value}, against a limit of {limit}.",
    ("meets", False): "That meets {code}: U is {u_value}, against an unconfirmed limit of {limit}.",
    ("fails", True): "That does not meet {code}: U is {u_value}, against a limit of {limit}.",
    ("fails", False): "That does not meet {code}: U is {u_value}, against an unconfirmed limit of {limit}.",
}


def economic(study: Study) -> EconomicThickness:
    design = study.design
    request = EconomicThicknessInput(
        study.assembly,
        study.climate,
        COST.of(design),
        design.standard,
        design.method,
        None,
        design.conditions,
    )
    if design.season == "summer":  # a code limits the winter's U
        return economic_thickness(request)
    try:
        check, judged = study.once(code.code_input), study.once(code.judged_design)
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


def economic_code(study: Study, result: EconomicThickness) -> Headline:
    """Say whether the economic thickness meets the energy code, and if not what does."""
    check = code.code_at_thickness(study, result.layer, result.optimum.thickness)
    if check is None or check.verdict == "incomplete":
        return Headline(
            "That thickness is not checked against an energy code: see the code check.", tone="caution"
        )
    if check.verdict == "no_limit":
        return Headline(sentence("{code} sets no limit for this assembly.", code=check.title))
    (line,) = check.routes[0].lines
    wording = _AGAINST_CODE[check.verdict, check.confirmed]
    sentences = [sentence(wording, code=check.title, u_value=line.value, limit=line.limit)]
    if line.method and line.method != result.method:
        sentences.append(sentence("The check is by “{method}”.", method=METHOD_TITLES[line.method]))
    if check.verdict == "fails":
        sentences.append(_cheapest_to_code(result))
    return Headline(" ".join(sentences), tone=code.code_tone(check))


def _cheapest_to_code(result: EconomicThickness) -> str:
    if result.within_limit is None:
        return "No size meets it."
    thickness = rounded_up(THICKNESS, result.within_limit.thickness)
    return sentence("The cheapest that meets it is {thickness}.", thickness=THICKNESS.show(thickness))
