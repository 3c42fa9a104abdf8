"""The U-value section of an assembly's report."""

from collections.abc import Iterator

from calc.engine.core.messages import sentence
from envelope.reports.blocks import (
    result_table,
    shown,
    working,
)
from envelope.reports.content import Block
from envelope.reports.extensions import AssemblySection, SmallPrint, SummaryFigure
from envelope.studies import heat_flow
from envelope.studies.study import Study


def _blocks(study: Study) -> Iterator[Block]:
    steady = study.steady
    yield from working(steady.working)
    fields = {"Depth": "position", "Temperature": "temperature:5"}
    if steady.interfaces[0].framing_temperature is not None:
        fields["At framing"] = "framing_temperature:5"
    note = sentence(
        "With {inside} inside and {outside} outside, the heat flux outwards is {heat_flux}.",
        inside=shown(steady, "inside_temperature"),
        outside=shown(steady, "outside_temperature"),
        heat_flux=shown(steady, "heat_flux"),
    )
    if not study.design.conditions:
        note += " These two are only for the picture: U is for the standard's reference conditions."
    yield result_table(
        "Temperatures", "Face", zip(heat_flow.faces(study), steady.interfaces, strict=True), fields, note
    )


def _small_print(study: Study) -> SmallPrint:
    return SmallPrint(study.steady.warnings)


SECTIONS = (AssemblySection("U-value", 10, _blocks),)
SUMMARY_FIGURES = (SummaryFigure("heat-flow", "U-value", 10, heat_flow.headline, _small_print),)
