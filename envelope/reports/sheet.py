"""An assembly on one page: its verdicts, section and layers, and what qualifies them."""

from collections.abc import Iterator

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.core.units import CONDUCTIVITY, RESISTANCE, THICKNESS, U_VALUE
from calc.engine.model.assembly import Layer
from calc.engine.steady.u_value import LayerResult
from envelope.assemblies.gallery import current_notes
from envelope.drawings.assembly import section_drawing, temperature_profiles
from envelope.reports.blocks import fixed, number, reasons, shown, warnings
from envelope.reports.content import Block, Cell, Column, HeadlineRow, Paragraph, Picture, Table
from envelope.reports.extensions import SmallPrint, SummaryFigure, summary_figures
from envelope.studies.layers import layer_detail
from envelope.studies.study import Study, attempt


def sheet(study: Study, drawing: str, *, with_code: bool) -> Iterator[Block]:
    steady = study.steady
    figures = [figure for figure in summary_figures() if with_code or figure.slug != "code"]
    yield HeadlineRow([(figure.label, attempt(figure.headline, study)) for figure in figures])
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
    yield from _small_print(study, figures)


def _small_print(study: Study, figures: list[SummaryFigure]) -> Iterator[Block]:
    """Say what qualifies each headline, or why there is none."""
    notices: list[Notice] = []
    remarks = []
    for figure in figures:
        try:
            small_print = figure.small_print(study)
        except InputError as error:
            small_print = SmallPrint(remark=reasons(error))
        notices += small_print.warnings
        if small_print.remark:
            remarks.append(f"{figure.label}: {small_print.remark}")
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
    rows: list[list[Cell | str]] = [
        ["Outside film", "", "", fixed(steady.outside_film, RESISTANCE, 2)],
        *(_layer(place, layer, result) for place, (layer, result) in layers if layer.enabled),
        ["Inside film", "", "", fixed(steady.inside_film, RESISTANCE, 2)],
        [
            sentence(
                "The whole, with any framing and corrections: U {u_value}",
                u_value=U_VALUE.show(steady.u_value),
            ),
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
