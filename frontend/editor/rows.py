"""The editor's table of layers, which must draw even while the draft is not valid."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from calc.engine.assembly import SPACES, Layer
from calc.engine.errors import InputError
from calc.engine.material import LibraryValues
from calc.engine.reading import read
from calc.engine.units import RESISTANCE
from envelope.assemblies.layers import layer_detail
from envelope.assemblies.study import Study
from frontend.live.form import Field, plain


@dataclass
class LayerRow:
    index: int
    field: Field
    name: str
    detail: str
    library: LibraryValues | None
    resistance: str  # as calculated
    counts: bool
    has_error: bool


def layer_rows(layers: Field, study: Study | None) -> list[LayerRow]:
    rows, steady = [], study.steady if study else None
    for index, field in enumerate(layers):
        layer = study.design.layers[index] if study else _valid(Layer, field)
        library = layer.library if layer else _valid(LibraryValues, field["library"])
        resistance = steady.layers[index].resistance if steady else None
        rows.append(
            LayerRow(
                index,
                field,
                name=layer.label if layer else _draft_name(field, library),
                detail=layer_detail(layer) if layer else "",
                library=library,
                resistance="" if resistance is None else f"{RESISTANCE.from_si(resistance):.2f}",
                counts=field["enabled"].given is not False and (not steady or resistance is not None),
                has_error=any(path.startswith(f"{field.path}.") for path in field.errors),
            )
        )
    return rows


def _valid(declared: Any, field: Field) -> Any:
    with suppress(InputError):
        return read(declared, plain(field.spec, field.given))


def _draft_name(field: Field, library: LibraryValues | None) -> str:
    if field["air"] and not field["name"]:
        return SPACES.get(str(field["air"]["space"].given), "Air space")
    return str(field["name"].given or (library.name if library else "Layer"))
