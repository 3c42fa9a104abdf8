"""How an analysis joins an assembly's report: with a section, and with a figure on the first page."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calc.engine.core.discovery import declared
from calc.engine.core.results import Notice
from envelope.headline import Headline
from envelope.reports.content import Block
from envelope.studies.study import Study

_PACKAGE = "envelope.reports.sections"


@dataclass(frozen=True)
class AssemblySection:
    """Declared in a module of `envelope.reports.sections`, as `SECTIONS`.

    `blocks` is a generator. If it raises `InputError`, the section says why, and the report goes on.
    """

    title: str
    order: int
    blocks: Callable[[Study], Iterable[Block]]
    applies: Callable[[Study], bool] = lambda study: True


class SmallPrint(NamedTuple):
    """What qualifies a headline."""

    warnings: Sequence[Notice] = ()
    remark: str = ""


@dataclass(frozen=True)
class SummaryFigure:
    """A headline on an assembly's sheet, declared beside its section, as `SUMMARY_FIGURES`.

    Either function may raise `InputError`. The small print then says why there is no figure.
    """

    slug: str
    label: str
    order: int
    headline: Callable[[Study], Headline]
    small_print: Callable[[Study], SmallPrint] = lambda study: SmallPrint()


def assembly_report_sections() -> list[AssemblySection]:
    return sorted(declared(_PACKAGE, "SECTIONS"), key=lambda section: section.order)


def summary_figures() -> list[SummaryFigure]:
    return sorted(declared(_PACKAGE, "SUMMARY_FIGURES"), key=lambda figure: figure.order)
