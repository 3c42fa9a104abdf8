"""The Materials section of an assembly's report."""

from collections.abc import Iterator

from calc.engine.core.units import CONDUCTIVITY, DENSITY, MU, SD, SPECIFIC_HEAT
from calc.engine.model.material import MaterialUse
from envelope.reports.blocks import (
    number,
)
from envelope.reports.content import Block, Cell, Column, Table
from envelope.reports.extensions import AssemblySection
from envelope.reports.sheet import sources
from envelope.studies.study import Study

_PROPERTIES = {
    "conductivity": ("λ", CONDUCTIVITY),
    "density": ("Density", DENSITY),
    "specific_heat": ("Specific heat", SPECIFIC_HEAT),
    "mu": ("μ", MU),
    "sd": ("sd", SD),
}


def _blocks(study: Study) -> Iterator[Block]:
    yield _properties(study)
    yield sources("Where the values come from", study)


def _properties(study: Study) -> Table:
    columns = [Column(quantity.caption(title), quantity.unit) for title, quantity in _PROPERTIES.values()]
    rows: list[list[Cell | str]] = []
    for place, layer in enumerate(study.assembly.layers, 1):
        if layer.enabled and not layer.air:
            rows.append([f"{place} {layer.label}", *(_property(layer, name) for name in _PROPERTIES)])
        if layer.enabled and (framing := layer.framing):
            rows.append(
                [f"{place} Framing {framing.label}", *(_property(framing, name) for name in _PROPERTIES)]
            )
    note = "Where a vapour resistance has a range, the moisture working says which end it took."
    return Table("Values", [Column("Material", share=1), *columns], rows, note)


def _property(part: MaterialUse, name: str) -> Cell:
    value, library = number(part.value(name), _PROPERTIES[name][1]), part.library
    if value.value is None or library is None or getattr(part, name, None) is not None:
        return value
    is_typical = library.basis == "typical" if name == "conductivity" else name in library.typical
    return Cell(value.text, value.value, "typical" if is_typical else "")


SECTIONS = (AssemblySection("Materials", 90, _blocks),)
