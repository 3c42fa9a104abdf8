"""The Energy code section of an assembly's report."""

from collections.abc import Iterator

from envelope.reports import blocks
from envelope.reports.content import Block
from envelope.reports.extensions import AssemblySection, SmallPrint, SummaryFigure
from envelope.studies import code
from envelope.studies.study import Study


def _blocks(study: Study) -> Iterator[Block]:
    yield from blocks.code_blocks(study.once(code.check))


def _small_print(study: Study) -> SmallPrint:
    check = study.once(code.check)
    return SmallPrint(check.warnings, check.scope)


SECTIONS = (AssemblySection("Energy code", 30, _blocks),)
SUMMARY_FIGURES = (SummaryFigure("code", "Energy code", 60, code.headline, _small_print),)
