"""The Moisture section of an assembly's report."""

from collections.abc import Iterator
from typing import Literal

from msgspec.structs import replace

from calc.engine.climate.months import MONTHS
from calc.engine.core.messages import sentence
from calc.engine.core.units import NUMBER
from calc.engine.moisture.glaser.annual import AnnualResult
from calc.engine.moisture.glaser.cautions import LEFT_OUT
from calc.engine.moisture.glaser.check import AnyResult, checked_conditions
from calc.engine.moisture.glaser.condensation import CondensationResult
from calc.engine.moisture.surface import SurfaceCheck
from envelope.drawings.moisture import dew_point_section, glaser_diagram, stored_water_chart
from envelope.reports.blocks import Row, figure_table, fixed, result_table, row, shown, warnings, working
from envelope.reports.content import Block, Cell, Column, Paragraph, Picture, Table
from envelope.reports.extensions import AssemblySection, SmallPrint, SummaryFigure
from envelope.studies.moisture import (
    MOISTURE_VERDICTS,
    check,
    check_with_remedies,
    headline,
    moisture_tone,
    surface_verdict,
)
from envelope.studies.study import Study

_TWO_FACTORS = (
    "Timber framing is taken here with no sideways flow, as at doubled studs. So the 2-D section under Framing, "
    "which draws one stud, can give a higher fRsi. The verdict rests on the figure here."
)
_CURES = {
    "condensation": "Resistance to add against condensation",
    "mould": "Resistance to add against mould",
}
_MONTH_FIELDS = {
    "Outside": "outside_temperature:5",
    "Outside vapour": "outside_vapour_pressure",
    "Inside": "inside_temperature:5",
    "Inside humidity": "inside_humidity",
    "Stored at its end": "stored",
}


def _blocks(study: Study) -> Iterator[Block]:
    result = check_with_remedies(study)
    yield Paragraph(result.summary, moisture_tone(result))
    yield from _basis(study, result)
    yield from warnings(result.warnings)
    yield Paragraph(LEFT_OUT)
    remedies = [(remedy.action, remedy.outcome) for remedy in result.remedies]
    yield Table("Remedies", [Column(share=1)] * 2, remedies, "Each has been put through the same check.")
    yield from _profiles(study, result)
    yield from _surface(result.surface)
    if len(result.paths) > 1:
        yield Paragraph(_TWO_FACTORS, is_small=True)
    if isinstance(result, AnnualResult) and result.month:
        yield result_table("Month by month", "Month", zip(MONTHS, result.months, strict=True), _MONTH_FIELDS)
        if result.peak:
            yield Picture("stored-water", stored_water_chart(result), "Water stored.")
    yield from working(result.working)


def _basis(study: Study, result: AnyResult) -> Iterator[Block]:
    if isinstance(result, CondensationResult):
        conditions = checked_conditions(study.design.conditions, study.climate)
        yield Paragraph(
            sentence(
                "With {inside_temperature} and {inside_humidity} inside, and {outside_temperature} and "
                "{outside_humidity} outside. One set of conditions says nothing of drying.",
                inside_temperature=shown(conditions.inside, "temperature"),
                inside_humidity=shown(conditions.inside, "relative_humidity"),
                outside_temperature=shown(conditions.outside, "temperature"),
                outside_humidity=shown(conditions.outside, "relative_humidity"),
            )
        )
    elif not isinstance(result, AnnualResult):
        if result.condensate:
            yield Paragraph(
                sentence(
                    "Summer can dry {evaporation}, and the limit is {limit}.",
                    evaporation=shown(result, "evaporation"),
                    limit=shown(result, "limit"),
                )
            )
        yield Paragraph(
            "The periods stand for a German climate and a home that is not cooled, whatever the design's site."
        )


def _profiles(study: Study, result: AnyResult) -> Iterator[Block]:
    if not (result.verdict and result.profile):
        return
    dew_point = "Temperature and dew point."
    glaser = "Glaser diagram. Water collects where the two lines meet."
    if isinstance(result, AnnualResult) and result.month:
        month = MONTHS[result.month - 1]
        dew_point = sentence("Temperature and dew point, {month}.", month=month)
        glaser = sentence("Glaser diagram, {month}. Water collects where the two lines meet.", month=month)
    if len(result.paths) > 1:
        dew_point = f"{dew_point} {result.path}."
    yield Picture("dew-point", dew_point_section(study.assembly, result.profile), dew_point)
    yield Picture("glaser", glaser_diagram(result.profile), glaser)
    if len(result.paths) > 1:
        paths = [(f"{path.name}: {MOISTURE_VERDICTS[path.verdict].value}", path) for path in result.paths]
        water = "Water a day" if isinstance(result, CondensationResult) else "Water"
        yield result_table("Each path", "Path", paths, {"Area": "fraction", water: "water"})


def _surface(surface: SurfaceCheck) -> Iterator[Block]:
    rows = [
        row("Temperature at its coldest place", surface, "temperature"),
        row("Dew point of the room", surface, "dew_point"),
        ("Temperature factor fRsi", fixed(surface.f_rsi, NUMBER, 2), ""),
    ]
    if (needed := surface.f_rsi_needed or 0) > 0:
        rows.append(("Factor needed against mould", fixed(needed, NUMBER, 2), ""))
    rows += [
        row("Indoor humidity that lets mould grow", surface, "mould_humidity"),
        row("Indoor humidity that wets it", surface, "wetting_humidity"),
        *([_cure(surface, "condensation")] if surface.condenses else []),
        *([_cure(surface, "mould")] if surface.mould_risk else []),
    ]
    verdict, heading = surface_verdict(surface), "The inside surface"
    if surface.month:
        heading = sentence("The inside surface, {month}", month=MONTHS[surface.month - 1])
    yield Paragraph(f"{heading}: {verdict.value}", verdict.tone)
    yield figure_table("", rows)
    if surface.advice:
        yield Paragraph(surface.advice)


def _cure(surface: SurfaceCheck, harm: Literal["condensation", "mould"]) -> Row:
    label, name = _CURES[harm], f"resistance_against_{harm}"
    surface = replace(surface, **{name: surface.to_add(harm)})
    return row(label, surface, name) if getattr(surface, name) else (label, Cell("No amount will do"), "")


def _small_print(study: Study) -> SmallPrint:
    result = study.once(check)
    return SmallPrint(result.warnings, f"{result.summary} {LEFT_OUT}" if result.verdict else "")


SECTIONS = (AssemblySection("Moisture", 40, _blocks),)
SUMMARY_FIGURES = (SummaryFigure("moisture", "Moisture", 30, headline, _small_print),)
