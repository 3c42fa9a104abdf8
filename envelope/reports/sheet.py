"""An assembly on one page: its verdicts, section and layers, and what qualifies them."""

from collections.abc import Callable, Iterator
from typing import Any

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.units import CONDUCTIVITY, RESISTANCE, THICKNESS, U_VALUE
from calc.engine.model.assembly import Layer
from calc.engine.moisture.glaser.cautions import LEFT_OUT
from calc.engine.steady.u_value import LayerResult
from envelope.assemblies.gallery import current_notes
from envelope.drawings.assembly import section_drawing, temperature_profiles
from envelope.reports.blocks import fixed, number, reasons, shown, warnings
from envelope.reports.content import Block, Cell, Column, HeadlineRow, Paragraph, Picture, Table
from envelope.studies import analyses, headlines, mass
from envelope.studies.layers import layer_detail
from envelope.studies.study import Study

_HEADLINES = {
    "U-value": headlines.u_value,
    "Framing": headlines.framing,
    "Moisture": headlines.moisture,
    "Delay": headlines.delay,
}


def sheet(study: Study, drawing: str, *, with_code: bool) -> Iterator[Block]:
    steady = study.steady
    figures = _HEADLINES | ({"Energy code": headlines.code} if with_code else {})
    yield HeadlineRow({label: headlines.attempt(headline, study) for label, headline in figures.items()})
    inside, outside = shown(steady, "inside_temperature"), shown(steady, "outside_temperature")
    yield Picture(
        drawing,
        section_drawing(study.assembly, temperature_profiles(steady)),
        sentence(
            "Section to scale ({unit}), with the temperatures for {inside} inside and {outside} outside.",
            unit=THICKNESS.unit,
            inside=inside,
            outside=outside,
        ),
    )
    yield _layers(study)
    if notes := current_notes(study.design):
        yield Paragraph(notes)
    yield from _small_print(study, with_code)


def _small_print(study: Study, with_code: bool) -> Iterator[Block]:
    """Say what qualifies each verdict of the strip, or why there is none."""
    behind: dict[str, Callable[[Study], Any]] = {"Moisture": analyses.moisture, "Delay": mass.dynamics}
    notices, remarks = list(study.steady.warnings), []
    for label, analysis in (behind | ({"Energy code": analyses.code} if with_code else {})).items():
        try:
            result = study.once(analysis)
        except InputError as error:
            remarks.append(f"{label}: {reasons(error)}")
            continue
        notices += result.warnings
        if analysis is analyses.moisture and result.verdict:
            remarks.append(f"{label}: {result.summary} {LEFT_OUT}")
        elif analysis is analyses.code:
            remarks.append(f"{label}: {result.scope}")
    yield from warnings(notices)
    yield from (Paragraph(remark, is_small=True) for remark in remarks)


def _layers(study: Study) -> Table:
    steady = study.steady
    columns = [
        Column("Layer, from outside to inside", share=1),
        Column("Thickness", THICKNESS.unit),
        Column("λ", CONDUCTIVITY.unit),
        Column("R", RESISTANCE.unit),
    ]
    layers = enumerate(zip(study.assembly.layers, steady.layers, strict=True), 1)
    whole = "The whole, with any framing and corrections"
    rows: list[list[Cell | str]] = [
        ["Outside film", "", "", fixed(steady.outside_film, RESISTANCE, 2)],
        *(_layer(place, layer, result) for place, (layer, result) in layers if layer.enabled),
        ["Inside film", "", "", fixed(steady.inside_film, RESISTANCE, 2)],
        [
            f"{whole}: U {U_VALUE.show(steady.u_value)}",
            number(study.assembly.depth, THICKNESS, 4),
            "",
            number(steady.r_total, RESISTANCE),
        ],
    ]
    return Table("", columns, rows, has_total=True)


def _layer(place: int, layer: Layer, result: LayerResult) -> list[Cell | str]:
    conductivity = None
    if layer.kind == "solid":  # with a curve, it is the one that the calculation arrived at
        conductivity = layer.depth / result.resistance if result.resistance else layer.value("conductivity")
    return [
        Cell(f"{place} {layer.label}", note=layer_detail(layer)),
        number(layer.depth or None, THICKNESS),
        number(conductivity, CONDUCTIVITY),
        "not counted" if result.resistance is None else fixed(result.resistance, RESISTANCE, 2),
    ]


def sources(title: str, study: Study) -> Table:
    return Table(title, [Column(share=2), Column(share=5)], study.sources)
