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
from envelope.studies import analyses
from envelope.studies.headlines import MOISTURE_VERDICTS, moisture_tone, surface_verdict
from envelope.studies.study import Study

_TWO_FACTORS = (
    "Timber framing is taken here with no sideways flow, as at doubled studs. So the 2-D section under Framing, "
    "which draws one stud, can give a higher fRsi. The verdict rests on the figure here."
)
_MONTH_FIELDS = {
    "Outside": "outside_temperature:5",
    "Outside vapour": "outside_vapour_pressure",
    "Inside": "inside_temperature:5",
    "Inside humidity": "inside_humidity",
    "Stored at its end": "stored",
}


def moisture(study: Study) -> Iterator[Block]:
    result = analyses.moisture_with_remedies(study)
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
        inside, outside = (
            f"{shown(air, 'temperature')} and {shown(air, 'relative_humidity')}"
            for air in (conditions.inside, conditions.outside)
        )
        yield Paragraph(
            sentence(
                "With {inside} inside, and {outside} outside. One set of conditions says nothing of drying.",
                inside=inside,
                outside=outside,
            )
        )
    elif not isinstance(result, AnnualResult):
        if result.condensate:
            yield Paragraph(
                sentence(
                    "Summer can dry {result}, and the limit is {other_result}.",
                    result=shown(result, "evaporation"),
                    other_result=shown(result, "limit"),
                )
            )
        yield Paragraph(
            "The periods stand for a German climate and a home that is not cooled, whatever the design's site."
        )


def _profiles(study: Study, result: AnyResult) -> Iterator[Block]:
    if not (result.verdict and result.profile):
        return
    when = f", {MONTHS[result.month - 1]}" if isinstance(result, AnnualResult) and result.month else ""
    where = f" {result.path}." if len(result.paths) > 1 else ""
    section = dew_point_section(study.assembly, result.profile)
    yield Picture("dew-point", section, f"Temperature and dew point{when}.{where}")
    yield Picture(
        "glaser",
        glaser_diagram(result.profile),
        sentence("Glaser diagram{when}. Water collects where the two lines meet.", when=when),
    )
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
    verdict, when = surface_verdict(surface), f", {MONTHS[surface.month - 1]}" if surface.month else ""
    yield Paragraph(f"The inside surface{when}: {verdict.value}", verdict.tone)
    yield figure_table("", rows)
    if surface.advice:
        yield Paragraph(surface.advice)


def _cure(surface: SurfaceCheck, harm: Literal["condensation", "mould"]) -> Row:
    label, name = f"Resistance to add against {harm}", f"resistance_against_{harm}"
    surface = replace(surface, **{name: surface.to_add(harm)})
    return row(label, surface, name) if getattr(surface, name) else (label, Cell("No amount will do"), "")
