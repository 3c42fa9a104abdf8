"""A design's verdicts in a few words, as the editor's strip and a report's first page both give them."""

from collections.abc import Callable

from calc.engine.climate.months import MONTHS
from calc.engine.codes.verdicts import CodeCheck, CodeLine
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.units import FRACTION, RESISTANCE, THICKNESS, U_VALUE
from calc.engine.core.units.rounding import rounded_up
from calc.engine.economics.thickness import EconomicThickness
from calc.engine.moisture.glaser.annual import AnnualResult
from calc.engine.moisture.glaser.check import AnyResult
from calc.engine.moisture.glaser.condensation import CondensationResult
from calc.engine.moisture.glaser.din4108 import Din4108Result
from calc.engine.moisture.glaser.figures import WATER, WATER_RATE
from calc.engine.moisture.surface import SurfaceCheck
from calc.engine.steady.methods import METHOD_TITLES
from calc.engine.steady.standards import STANDARDS
from calc.engine.transient.dynamics import HOURS
from envelope.headline import Headline, Tone
from envelope.studies import analyses, mass
from envelope.studies.study import Study

MOISTURE_VERDICTS = {
    "dry": Headline("Stays dry", tone="good"),
    "dries_out": Headline("Dries out", tone="caution"),
    "accumulates": Headline("Gets wetter", tone="bad"),
    "condenses": Headline("Condenses", tone="bad"),
    "passes": Headline("Dries out", tone="good"),
    "fails": Headline("Too wet", tone="bad"),
}


def attempt(headline: Callable[[Study], Headline], study: Study) -> Headline:
    try:
        return headline(study)
    except InputError:
        return Headline("–", note="Needs more input")


def u_value(study: Study) -> Headline:
    steady = study.steady
    note = f"R {RESISTANCE.number(steady.r_total)} · {STANDARDS[steady.standard].title}"
    low, high = (U_VALUE.number(u, 2) for u in steady.u_range or (steady.u_value, steady.u_value))
    if low != high:
        note = f"{low} to {high} by the materials' ranges"
    return Headline(U_VALUE.number(steady.u_value, 2), U_VALUE.unit, note)


def framing(study: Study) -> Headline:
    penalty = study.steady.framing_penalty
    if not analyses.is_framed(study) and not penalty:
        has_any = any(layer.framing for layer in study.assembly.layers)
        return Headline("None", note="Nothing framed is counted" if has_any else "No studs or joists")
    signed = f"{'+' if penalty >= 0 else ''}{FRACTION.number(penalty)}"
    return Headline(signed, "%", METHOD_TITLES[study.steady.method])


def moisture(study: Study) -> Headline:
    if study.design.moisture.check == "annual":
        if study.assembly.exposure in ("ground", "indoor"):
            return Headline("–", note="Not exposed to the weather")
        if not study.climate:
            return Headline("–", note="Choose a climate")
    result = study.once(analyses.moisture)
    surface, verdict = result.surface, MOISTURE_VERDICTS.get(result.verdict or "")
    if (surface.condenses or surface.mould_risk) and (not verdict or verdict.tone != "bad"):
        value = "Wet surface" if surface.condenses else "Mould risk"
        return Headline(value, note="On the inside face", tone="bad")
    if not verdict:
        return Headline("No verdict", note="Vapour data are missing")
    return Headline(verdict.value, note=_amount(result), tone=moisture_tone(result))


def moisture_tone(result: AnyResult) -> Tone:
    """Only a verdict with room to spare is green."""
    if not result.verdict or any(
        notice.code in ("little_margin", "sky_cooling") for notice in result.warnings
    ):
        return "caution"
    return MOISTURE_VERDICTS[result.verdict].tone


def _amount(result: AnyResult) -> str:
    if dampest := result.dampest:
        when = f"in {MONTHS[dampest.month - 1]}" if dampest.month else "at the set conditions"
        return (
            f"Up to {dampest.humidity} humid {'by DIN 4108-3' if isinstance(result, Din4108Result) else when}"
        )
    if isinstance(result, AnnualResult):
        if result.growth:
            return f"By {WATER.show(result.growth)} a year"
        return f"After a peak of {WATER.show(result.peak)}" if result.peak else "In every month"
    if isinstance(result, CondensationResult):
        return WATER_RATE.show(result.rate) if result.rate else "At the set conditions"
    return f"{WATER.show(result.condensate)} by DIN 4108-3" if result.condensate else "By DIN 4108-3"


def surface_verdict(surface: SurfaceCheck) -> Headline:
    if surface.condenses:
        return Headline("Water condenses on it.", tone="bad")
    if surface.mould_risk:
        return Headline("It is dry, but humid enough for mould.", tone="bad")
    return Headline("It is safe from condensation and mould.", tone="good")


def delay(study: Study) -> Headline:
    wave = study.once(mass.dynamics)
    if wave.delay_h is None:
        return Headline("No wave", note="The day's swing does not get through")
    note = f"{FRACTION.show(wave.decrement_factor)} of the daily swing passes"
    if any(notice.code == "massless_layer" for notice in wave.warnings):
        note = "Without the mass of the rated layers"
    return Headline(f"{wave.delay_h:.1f}", HOURS.unit, note)


def code(study: Study) -> Headline:
    check = study.once(analyses.code_without_remedy)
    details = [f" · limit {line.limit}" for line in check.routes[0].lines]
    details += [
        f" · U {U_VALUE.show(line.u_value)} by {METHOD_TITLES[line.method]}"
        for line in check.routes[0].lines
        if line.u_value and line.method and any(notice.code == "code_method" for notice in check.warnings)
    ]
    return code_verdict(check, "".join(details))


def economic_code(study: Study, result: EconomicThickness) -> Headline:
    """Say in a sentence whether the economic thickness meets the energy code, and if not what does."""
    check = analyses.code_at_thickness(study, result.layer, result.optimum.thickness)
    if check is None or check.verdict == "incomplete":
        return Headline(
            "That thickness is not checked against an energy code: see the code check.", tone="caution"
        )
    if check.verdict == "no_limit":
        return Headline(sentence("{title} sets no limit for this assembly.", title=check.title))
    (line,) = check.routes[0].lines
    limit = f"{'a limit' if check.confirmed else 'an unconfirmed limit'} of {line.limit}"
    found = sentence(
        "That {verdict_title} {title}: U is {line}, against {limit}.",
        verdict_title=check.verdict_title.lower(),
        title=check.title,
        line=line.value,
        limit=limit,
    )
    if line.method and line.method != result.method:
        found += sentence(" The check is by “{method}”.", method=METHOD_TITLES[line.method])
    if check.verdict == "fails":
        best = result.within_limit
        found += (
            sentence(
                " The cheapest that meets it is {thickness}.",
                thickness=THICKNESS.show(rounded_up(THICKNESS, best.thickness)),
            )
            if best
            else " No size meets it."
        )
    return Headline(found, tone=code_tone(check))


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
    return Headline(text if line.confirmed else f"{text} (unconfirmed limit)", note=line.remedy, tone=tone)
