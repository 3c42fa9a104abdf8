"""A result in a few words, as the editor, a project and a report's first page all give it."""

from dataclasses import dataclass
from typing import Literal

Tone = Literal["", "good", "caution", "bad"]


@dataclass(frozen=True)
class Headline:
    """One figure in the result strip. The words must carry the verdict without the `tone`."""

    value: str
    unit: str = ""
    note: str = ""
    tone: Tone = ""
