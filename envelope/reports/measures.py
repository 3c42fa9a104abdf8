"""The Measures section of a project's report."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from calc.engine.core.messages import sentence
from calc.engine.economics.appraisal import Appraisal
from calc.engine.economics.measures import MeasureReturn, MeasuresResult
from calc.engine.economics.options import at_example_prices
from calc.engine.economics.plan import Plan
from envelope.drawings.economics import cash_flow_chart
from envelope.plans.planning import measures_of
from envelope.plans.wording import payback, returns
from envelope.projects.models import Project
from envelope.reports.blocks import cell, figure_table, money, row, shown, unit, warnings, working
from envelope.reports.content import Block, Cell, Column, HeadlineRow, Pair, Paragraph, Picture, Table


def measures(project: Project, plan: Plan) -> Iterator[Block]:
    result, currency = measures_of(project, plan), plan.currency
    at_examples = at_example_prices(result)
    yield Paragraph(_as_it_stands(result, currency))
    yield from warnings(result.warnings)
    if result.ranking:
        title = "Each measure alone at example prices" if at_examples else "Each measure alone"
        yield _ranking(title, result.ranking, currency)
    if package := result.package:
        titles = {entry.measures[0]: entry.title for entry in result.ranking}
        chosen = "; ".join(f"{index + 1} {titles[index]}" for index in package.measures)
        yield from _package(package.appraisal, currency, chosen, at_examples)
        if package.plant_credit:
            credit = money(package, "plant_credit", currency).text
            yield Paragraph(
                sentence("The outlay is after a credit of {credit} for a smaller plant.", credit=credit)
            )
        if len(result.combinations) > 1:
            title = "Each combination within the package"
            if at_examples:
                title = "Each combination within the package at example prices"
            yield _ranking(title, result.combinations, currency)
        yield from working(result.working)


def _as_it_stands(result: MeasuresResult, currency: str) -> str:
    text = "As it stands, the building needs {heating} of heat a year, which costs {bill}."
    if result.cooling_kwh:
        text = "As it stands, the building needs {heating} of heat and {cooling} of cooling a year, which costs {bill}."
    heating, cooling = shown(result, "heating_kwh"), shown(result, "cooling_kwh")
    return sentence(text, heating=heating, cooling=cooling, bill=money(result, "bill", currency).text)


def _numbers(measure: MeasureReturn) -> str:
    return " + ".join(str(index + 1) for index in measure.measures)


def _ranking(title: str, ranked: Sequence[MeasureReturn], currency: str) -> Table:
    columns = [
        Column("Measure", share=1),
        Column("Outlay"),
        Column("Saving", "a year"),
        Column("CO₂ saved", f"{unit(ranked[0].appraisal, 'co2_saved')} a year"),
        Column("Payback", "simple"),
        Column("Return", "%"),
        Column("Net present", "value"),
    ]
    rows: list[list[Cell | str]] = [
        [
            f"{_numbers(measure)} {measure.title if len(measure.measures) == 1 else ''}",
            money(appraisal := measure.appraisal, "outlay", currency),
            money(appraisal, "annual_saving", currency),
            cell(appraisal, "co2_saved"),
            payback(appraisal.simple_payback_years),
            cell(appraisal, "return_on_outlay"),
            replace(money(appraisal, "npv", currency), tone="bad" if appraisal.npv < 0 else "good"),
        ]
        for measure in ranked
    ]
    return Table(title, columns, rows, "The return is after the yearly charge.")


def _package(appraisal: Appraisal, currency: str, chosen: str, at_examples: bool) -> Iterator[Block]:
    yield Paragraph(sentence("The package chosen is {measures}.", measures=chosen))
    yield HeadlineRow(list(returns(appraisal, currency, at_examples).items()))
    charge = money(appraisal, "yearly_charge", currency).text
    per = unit(appraisal, "saved_energy_cost_per_kwh").lstrip("/")  # a spreadsheet's cell has only the number
    yield from warnings(appraisal.warnings)
    rows = [
        row("Heat saved a year", appraisal, "heat_saved_kwh"),
        *(
            [row("Cooling saved a year", appraisal, "cooling_saved_kwh")]
            if appraisal.cooling_saved_kwh
            else []
        ),
        row("CO₂ saved a year", appraisal, "co2_saved"),
        (f"Cost of saved energy, per {per}", money(appraisal, "saved_energy_cost_per_kwh", currency), ""),
        row("Internal rate of return", appraisal, "irr"),
        row(f"Return after a yearly charge of {charge}", appraisal, "return_on_outlay"),
    ]
    yield Pair(Picture("cash-flow", cash_flow_chart(appraisal, currency, 400)), figure_table("", rows))
