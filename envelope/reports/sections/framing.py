"""The Framing section of an assembly's report."""

from collections.abc import Iterator

from calc.engine.core.messages import sentence
from calc.engine.section.framed import FramedSectionResult
from calc.engine.steady.methods import METHOD_TITLES
from envelope.drawings.field import framed_drawing
from envelope.drawings.methods import methods_drawing
from envelope.reports.blocks import (
    result_table,
    shown,
    warnings,
)
from envelope.reports.content import Block, Cell, Paragraph, Picture
from envelope.reports.extensions import AssemblySection, SummaryFigure
from envelope.studies import framing
from envelope.studies.study import Study


def _blocks(study: Study) -> Iterator[Block]:
    steady = study.steady
    yield Paragraph(steady.method_reason)
    methods = [
        (Cell(METHOD_TITLES[name], note="headline" if name == steady.method else ""), method)
        for name, method in steady.methods.items()
    ]
    yield result_table("", "Method", methods, {"U": "u_value", "Error, at most": "error"})
    yield Picture("methods", methods_drawing(steady), "The shaded band runs between the two hand bounds.")
    for name, why in steady.methods_out_of_range.items():
        yield Paragraph(sentence("{method}: Out of range. {reason}", method=METHOD_TITLES[name], reason=why))
    yield from warnings(framing.method_caveats(study))
    if cut := framing.section(study):
        caption = _caption(cut, is_winter=steady.inside_temperature >= steady.outside_temperature)
        yield Picture("isotherms", framed_drawing(cut, is_floor=study.design.kind == "floor"), caption)
        yield from warnings(cut.warnings, besides=[*steady.warnings, *framing.method_caveats(study)])


def _caption(cut: FramedSectionResult, is_winter: bool) -> str:
    weakest_point = sentence(
        "The coldest point of the inside surface, ringed, is at {temperature}."
        if is_winter
        else "The warmest point of the inside surface, ringed, is at {temperature}.",
        temperature=shown(cut.weakest_point, "temperature"),
    )
    factor = sentence(
        "Its temperature factor fRsi is {factor}, with an inside film of {film}. For timber, the "
        "moisture check allows for doubled studs, so its factor can be lower.",
        factor=shown(cut, "f_rsi:2"),
        film=shown(cut, "inside_film"),
    )
    return f"{weakest_point} {factor}"


SECTIONS = (AssemblySection("Framing", 20, _blocks, applies=framing.is_bridged),)
SUMMARY_FIGURES = (SummaryFigure("framing", "Framing", 20, framing.headline),)
