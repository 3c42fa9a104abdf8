"""What a report says, apart from how it is presented. All text is plain, and in the current unit system."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date

from django.utils import timezone

from envelope.drawings.svg import standalone
from envelope.headline import Headline, Tone
from envelope.version import VERSION
from materials.tables.formulas import NOT_IN_XML


@dataclass(frozen=True)
class Cell:
    """`value` is the number that `text` rounds, for a spreadsheet. `note` goes under the text."""

    text: str
    value: float | None = None
    note: str = ""
    tone: Tone = ""


@dataclass(frozen=True)
class Column:
    """Columns share the free width by their `share`. One with none takes what it needs, and holds figures."""

    title: str = ""
    unit: str = ""
    share: int = 0
    is_words: bool = False  # although it has no share


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell | str]]
    note: str = ""
    has_total: bool = False

    @property
    def cells(self) -> list[list[Cell]]:
        return [[Cell(cell) if isinstance(cell, str) else cell for cell in row] for row in self.rows]


@dataclass(frozen=True)
class Paragraph:
    """One with a `tone` is a verdict."""

    text: str
    tone: Tone = ""
    is_small: bool = False


@dataclass(frozen=True)
class Warnings:
    messages: Sequence[str]


@dataclass(frozen=True)
class HeadlineRow:
    """Large figures, each with its label."""

    headlines: Sequence[tuple[str, Headline]]


@dataclass(frozen=True)
class Picture:
    """`name` is that of its file, and is public."""

    name: str
    svg: str
    caption: str = ""

    @property
    def file(self) -> str:
        return NOT_IN_XML.sub("", standalone(self.svg))


@dataclass(frozen=True)
class Pair:
    """Two blocks that stand side by side, and so must fit on one page."""

    left: "Block"
    right: "Block"


Block = Table | Paragraph | Warnings | HeadlineRow | Picture | Pair


@dataclass(frozen=True)
class Section:
    """A sheet has a page to itself, and its drawing shrinks to keep it on one."""

    title: str
    blocks: Sequence[Block]
    is_sheet: bool = False

    def flat(self) -> Iterator[Block]:
        for block in self.blocks:
            yield from (block.left, block.right) if isinstance(block, Pair) else (block,)


@dataclass(frozen=True)
class Report:
    kind: str
    title: str
    revision: str
    details: dict[str, str]
    sections: Sequence[Section]  # the first stands under the title, without its own
    lists_contents: bool = False
    day: date = field(default_factory=timezone.localdate)

    @property
    def facts(self) -> dict[str, str]:
        """Return the details that are filled in, then the date, the revision and the version."""
        return {label: text for label, text in self.details.items() if text} | {
            "Date": f"{self.day.day} {self.day:%B %Y}",
            "Revision": self.revision,
            "Calculated with": f"Envelope {VERSION}",
        }

    @property
    def drawings(self) -> dict[str, str]:
        blocks = (block for section in self.sections for block in section.flat())
        return {block.name: block.file for block in blocks if isinstance(block, Picture)}
