"""A design's moisture check, and its verdicts in words."""

from calc.engine.climate.months import MONTHS
from calc.engine.core.messages import sentence
from calc.engine.moisture.glaser.annual import AnnualResult
from calc.engine.moisture.glaser.check import AnyResult, moisture_check
from calc.engine.moisture.glaser.condensation import CondensationResult
from calc.engine.moisture.glaser.din4108 import Din4108Result
from calc.engine.moisture.quantities import WATER, WATER_RATE
from calc.engine.moisture.surface import SurfaceCheck
from envelope.assemblies.settings.moisture import MOISTURE
from envelope.headline import Headline, Tone
from envelope.studies.study import Study

MOISTURE_VERDICTS = {
    "dry": Headline("Stays dry", tone="good"),
    "dries_out": Headline("Dries out", tone="caution"),
    "accumulates": Headline("Gets wetter", tone="bad"),
    "condenses": Headline("Condenses", tone="bad"),
    "passes": Headline("Dries out", tone="good"),
    "fails": Headline("Too wet", tone="bad"),
}


def check(study: Study, *, remedies: bool = False) -> AnyResult:
    design = study.design
    return moisture_check(
        study.assembly,
        MOISTURE.of(design),
        standard=design.standard,
        climate=study.climate,
        conditions=design.conditions,
        remedies=remedies,
    )


def check_with_remedies(study: Study) -> AnyResult:
    result = study.once(check)
    return check(study, remedies=True) if result.verdict != "dry" or result.surface.mould_risk else result


def headline(study: Study) -> Headline:
    if MOISTURE.of(study.design).check == "annual":
        if study.assembly.exposure in ("ground", "indoor"):
            return Headline("–", note="Not exposed to the weather")
        if not study.climate:
            return Headline("–", note="Choose a climate")
    result = study.once(check)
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
    """Say how much water there is, or with none how near it comes."""
    if dampest := result.dampest:
        humidity = dampest.humidity
        if isinstance(result, Din4108Result):
            return sentence("Up to {humidity} humid by DIN 4108-3", humidity=humidity)
        if dampest.month:
            return sentence(
                "Up to {humidity} humid in {month}", humidity=humidity, month=MONTHS[dampest.month - 1]
            )
        return sentence("Up to {humidity} humid at the set conditions", humidity=humidity)
    if isinstance(result, AnnualResult):
        if result.growth:
            return sentence("By {water} a year", water=WATER.show(result.growth))
        if result.peak:
            return sentence("After a peak of {water}", water=WATER.show(result.peak))
        return "In every month"
    if isinstance(result, CondensationResult):
        return WATER_RATE.show(result.rate) if result.rate else "At the set conditions"
    if result.condensate:
        return sentence("{water} by DIN 4108-3", water=WATER.show(result.condensate))
    return "By DIN 4108-3"


def surface_verdict(surface: SurfaceCheck) -> Headline:
    if surface.condenses:
        return Headline("Water condenses on it.", tone="bad")
    if surface.mould_risk:
        return Headline("It is dry, but humid enough for mould.", tone="bad")
    return Headline("It is safe from condensation and mould.", tone="good")
