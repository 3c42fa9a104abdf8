"""What every result carries besides its figures. Their text is in the current unit system."""

from typing import dataclass_transform

from msgspec import Struct, field


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
class Figures(Struct, frozen=True):
    """A result, or a part of one. Its floats are declared with `measure`, so that they convert."""


class Notice(Figures):
    """Something the user should know before relying on a result."""

    code: str
    message: str


class Step(Figures):
    """One line of working: what it is, how it follows (with the numbers in), and what comes out."""

    label: str
    formula: str
    value: str


class Working(Figures):
    """One stage of a calculation, to be checked by hand against its source."""

    title: str
    source: str
    steps: tuple[Step, ...]


class Result(Figures, kw_only=True):
    warnings: tuple[Notice, ...] = ()
    working: tuple[Working, ...] = ()
