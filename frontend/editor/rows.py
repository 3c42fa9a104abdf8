"""The editor's table of layers, which must draw even while the draft is not valid."""

from contextlib import suppress
from typing import Any

from django.template.loader import render_to_string

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.reading import read
from calc.engine.core.units import RESISTANCE
from calc.engine.model.assembly import SPACES, Layer
from calc.engine.model.material import LibraryValues
from envelope.assemblies import presets
from envelope.studies.layers import layer_detail
from envelope.studies.study import Study
from frontend.live import widgets
from frontend.live.form import Field, plain
from frontend.live.parts import part

_ROW, _DETAILS = "frontend/editor/layer_row.html", "frontend/editor/layer.html"
_LABELS = {
    "thickness": "Thickness of layer {number}",
    "conductivity": "Conductivity of layer {number}",
    "resistance": "Resistance of layer {number}",
}


def layer_rows(layers: Field, study: Study | None, open_path: str, read_only: bool) -> list[str]:
    rows: list[str] = []
    steady = study.steady if study else None
    for index, field in enumerate(layers):
        layer = study.design.layers[index] if study else _valid(Layer, field)
        library = layer.library if layer else _valid(LibraryValues, field["library"])
        resistance = steady.layers[index].resistance if steady else None
        values = {
            "index": index,
            "n": str(index + 1),
            "path": field.path,
            "name": layer.label if layer else _draft_name(field, library),
            "detail": layer_detail(layer) if layer else "",
            "counts": field["enabled"].given is not False and (not steady or resistance is not None),
            "has_error": any(path.startswith(f"{field.path}.") for path in field.errors),
            "read_only": read_only,
            "details": "",
            **_controls(field, index + 1, resistance),
        }
        if field.path == open_path:
            more = {
                "layer": field,
                "library": library,
                "presets": presets,
                "is_last": index == len(layers) - 1,
            }
            values["details"] = render_to_string(_DETAILS, values | more)
        can_be_kept = layer and field.path != open_path  # only a valid layer has texts of bounded length
        rows.append(part(_ROW, **values) if can_be_kept else render_to_string(_ROW, values))
    return rows


def _controls(layer: Field, number: int, resistance: float | None) -> dict[str, str]:
    def control(name: str, placeholder: str | None = None) -> str:
        return widgets.render(layer[name], sentence(_LABELS[name], number=number), placeholder, compact=True)

    calculated = "" if resistance is None else f"{RESISTANCE.from_si(resistance):.2f}"
    return {
        "thickness": control("thickness"),
        "conductivity": "" if layer["air"] else control("conductivity"),
        "resistance": control("resistance", calculated),
    }


def _valid(declared: Any, field: Field) -> Any:
    with suppress(InputError):
        return read(declared, plain(field.spec, field.given))


def _draft_name(field: Field, library: LibraryValues | None) -> str:
    if field["air"] and not field["name"]:
        return SPACES.get(str(field["air"]["space"].given), "Air space")
    return str(field["name"].given or (library.name if library else "Layer"))
