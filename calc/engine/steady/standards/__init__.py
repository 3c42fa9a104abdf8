"""The standards that a U-value can follow."""

from typing import Annotated, Literal

from calc.engine.core.schema import about
from calc.engine.steady.standards.ashrae import Ashrae
from calc.engine.steady.standards.base import Standard
from calc.engine.steady.standards.bre108 import Bre108
from calc.engine.steady.standards.iso6946 import Iso6946

STANDARDS: dict[str, Standard] = {standard.name: standard for standard in (Iso6946(), Ashrae(), Bre108())}
StandardName = Annotated[
    Literal["iso6946", "ashrae", "bre108"], about(labels={name: s.title for name, s in STANDARDS.items()})
]
