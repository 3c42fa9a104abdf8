"""Turns the engine's results into a report's cells, tables and sections."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from calc.engine.building.document import ProjectDetails
from calc.engine.codes.verdicts import CodeCheck, CodeLine
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice, Working
from calc.engine.core.schema import spec_of
from calc.engine.core.units import FRACTION, NUMBER
from calc.engine.core.units.quantity import Quantity
from calc.engine.economics.money import MONEY, show_money
from envelope.headline import Headline
from envelope.reports.content import Block, Cell, Column, Paragraph, Section, Table, Warnings
from envelope.studies.code import code_tone, line_verdict

Row = tuple[str, Cell, str]  # a label, a figure and its unit


def section(title: str, blocks: Iterable[Block], is_sheet: bool = False) -> Section:
    return Section(title, list(attempted(blocks)), is_sheet)


def attempted(blocks: Iterable[Block], what: str = "") -> Iterator[Block]:
    """Yield what a generator has to say. If its analysis cannot run, say why instead of stopping the report."""
    try:
        yield from blocks
    except InputError as error:
        yield obstacle(error, what)


def obstacle(error: InputError, what: str) -> Warnings:
    """`what` names the thing that could not be calculated, unless the section's title does."""
    if not what:
        return Warnings([sentence("This could not be calculated. {reasons}", reasons=reasons(error))])
    return Warnings(
        [sentence("{name} could not be calculated. {reasons}", name=what, reasons=reasons(error))]
    )


def reasons(error: InputError) -> str:
    return " ".join(dict.fromkeys(problem.message for problem in error.problems))


def number(value: float | None, quantity: Quantity, figures: int | None = None) -> Cell:
    return Cell("–") if value is None else Cell(quantity.number(value, figures), quantity.from_si(value))


def fixed(value: float, quantity: Quantity, decimals: int) -> Cell:
    return Cell(f"{quantity.from_si(value):z.{decimals}f}".replace("-", "−"), quantity.from_si(value))


def _field(declared: type, name: str) -> tuple[str, Quantity, int | None]:
    """As in a template, "u_value:2" asks for two significant figures."""
    name, _, figures = name.partition(":")
    return name, spec_of(declared).fields[name].quantity or NUMBER, int(figures) if figures else None


def cell(result: Any, name: str) -> Cell:
    name, quantity, figures = _field(type(result), name)
    return number(getattr(result, name), quantity, figures)


def unit(result: Any, name: str) -> str:
    return _field(type(result), name)[1].unit


def row(label: str, result: Any, name: str) -> Row:
    return label, cell(result, name), unit(result, name)


def figure(result: Any, name: str, note: str = "") -> Headline:
    return Headline(cell(result, name).text, unit(result, name), note)


def shown(result: Any, name: str) -> str:
    name, quantity, figures = _field(type(result), name)
    return "–" if (value := getattr(result, name)) is None else quantity.show(value, figures)


def money(result: Any, name: str, currency: str) -> Cell:
    value, per = getattr(result, name), spec_of(type(result)).fields[name].quantity or MONEY
    return Cell("–") if value is None else Cell(show_money(value, currency, per), per.from_si(value))


def figure_table(title: str, rows: Iterable[Row]) -> Table:
    return Table(title, [Column(share=1), Column(), Column(is_words=True)], list(rows))


def result_table(
    title: str,
    heading: str,
    results: Iterable[tuple[Cell | str, Any]],
    fields: dict[str, str],
    note: str = "",
) -> Table:
    """One row for each of the labelled `results`, of which there must be one. `fields` are by column title."""
    labelled = list(results)
    columns = [Column(label, unit(labelled[0][1], name)) for label, name in fields.items()]
    rows = [[label, *(cell(result, name) for name in fields.values())] for label, result in labelled]
    return Table(title, [Column(heading, share=1), *columns], rows, note)


def warnings(notices: Iterable[Notice], besides: Sequence[Notice] = ()) -> Iterator[Warnings]:
    if messages := list(dict.fromkeys(notice.message for notice in notices if notice not in besides)):
        yield Warnings(messages)


def working(stages: Iterable[Working]) -> Iterator[Table]:
    for stage in dict.fromkeys(stages):
        is_wide = any(len(step.value) > 24 for step in stage.steps)
        columns = [Column(share=5), Column(share=5 if is_wide else 7), Column(share=5 if is_wide else 3)]
        yield Table(stage.title, columns, [(s.label, s.formula, s.value) for s in stage.steps], stage.source)


def job_details(details: ProjectDetails) -> dict[str, str]:
    return {
        "Client": details.client,
        "Address": details.address,
        "Job number": details.job_number,
        "Prepared by": details.prepared_by,
    }


def code_blocks(check: CodeCheck) -> Iterator[Block]:
    code = sentence("{code}, zone {zone}", code=check.title, zone=check.zone) if check.zone else check.title
    yield Paragraph(f"{code}: {check.summary}", code_tone(check))
    yield Paragraph(check.scope)
    yield from warnings(check.warnings)
    columns = [
        Column("What", share=3),
        Column("Design"),
        Column("Limit"),
        Column("Margin", "%"),
        Column("Result", share=3),
    ]
    for route in check.routes:
        rows = [
            (
                Cell(line.title, note=line.note),
                line.value,
                line.limit,
                number(line.margin, FRACTION),
                _outcome(line),
            )
            for line in route.lines
        ]
        note = (
            sentence("{verdict}. It is enough to meet one of the routes.", verdict=route.summary)
            if len(check.routes) > 1
            else ""
        )
        yield Table(route.title, columns, rows, note)
    if check.source:
        yield Paragraph(sentence("Source: {source}", source=check.source))


def _outcome(line: CodeLine) -> Cell:
    verdict = line_verdict(line)
    return Cell(verdict.value, note=verdict.note, tone=verdict.tone)
