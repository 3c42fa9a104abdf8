from envelope.reports.content import Paragraph
from envelope.reports.extensions import AssemblySection, SummaryFigure
from envelope.studies import paint


def _blocks(study):
    yield Paragraph(f"Order {study.once(paint.litres):g} l/m².")


SECTIONS = (AssemblySection("Paint", 70, _blocks),)
SUMMARY_FIGURES = (SummaryFigure("paint", "Paint", 70, paint.headline),)
