"""EnergyPlus models, as IDF or epJSON. Names match whatever their case, as they do in EnergyPlus."""

import math
from collections.abc import Iterator
from typing import Any

from calc.engine.core import units
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.model.assembly import Layer
from envelope.exchange.found import Construction, Model, Unusable, broken, layer_of, number, plain
from envelope.exchange.readers.energyplus_geometry import read_geometry
from envelope.exchange.readers.energyplus_windows import window_type
from envelope.exchange.readers.idf import Objects, objects_of

Material = tuple[str, str, dict[str, Any]]  # type, name, fields
_MOST_RESISTANCE = 100  # of one layer
# EnergyPlus builds such a floor from this concrete, over a made-up layer that stands for the ground.
_F_FACTOR_SLAB = Layer(
    name="Concrete slab", thickness=0.15, conductivity=1.95, density=2240, specific_heat=900
)


def read_idf(text: str) -> Model:
    model = Model(format="idf")
    return _read(objects_of(text, model), model)


def read_epjson(data: dict[str, Any]) -> Model:
    for kind, members in data.items():
        if not isinstance(members, dict) or not all(isinstance(m, dict) for m in members.values()):
            raise broken(
                sentence(
                    "This JSON file is not epJSON: “{kind}” does not hold named objects.", kind=plain(kind)
                )
            )
    objects = {
        kind.lower(): {name.strip(): fields for name, fields in members.items()}
        for kind, members in data.items()
    }
    return _read(objects, Model(format="epjson"))


def _read(objects: Objects, model: Model) -> Model:
    materials = {
        name.upper(): (kind, name, fields)
        for kind, members in objects.items()
        if kind.partition(":")[0] in ("material", "windowmaterial")
        for name, fields in members.items()
    }
    used: set[str] = set()
    for kind, members in objects.items():
        if kind.partition(":")[0] == "construction":
            for name, fields in members.items():
                used.update(layer.upper() for layer in _layer_names(fields))
                with model.skipping("construction", name):
                    _construction(kind, name, fields, materials, model)
    for key, (kind, name, _) in materials.items():
        if key not in used and not kind.startswith("window"):
            model.skip("material", name, "No construction uses it.")
    read_geometry(objects, model)
    return model


def _layer_names(fields: dict[str, Any]) -> Iterator[str]:
    keys = ("outside_layer", *(f"layer_{n}" for n in range(2, len(fields) + 10)))
    return (str(fields[key]).strip() for key in keys if fields.get(key))


def _construction(
    kind: str, name: str, fields: dict[str, Any], materials: dict[str, Material], model: Model
) -> None:
    warnings = []
    if kind == "construction:cfactorundergroundwall" and (c := number(fields.get("c_factor"), "c_factor")):
        layers = [layer_of("Wall of the stated C-factor", resistance=1 / c)]
    elif kind == "construction:ffactorgroundfloor":
        layers, warnings = [_F_FACTOR_SLAB], [_about_f_factor(fields)]
    elif kind not in ("construction", "construction:internalsource"):
        raise Unusable(sentence("Its type, {kind}, has no layers that can be read.", kind=plain(kind)))
    else:
        parts = []
        for layer in _layer_names(fields):
            if layer.upper() not in materials:
                raise Unusable(
                    sentence(
                        "Its material “{material}” is missing from the file or cannot be read.",
                        material=plain(layer),
                    )
                )
            parts.append(materials[layer.upper()])
        if any(part[0].startswith("window") for part in parts):
            model.window_types[name.upper()] = window_type(name, parts)
            raise Unusable("It is glazing, which serves the windows and is no assembly.")
        layers = [layer for part in parts for layer in _layers(*part)]
    model.add_construction(name.upper(), Construction(name=plain(name), layers=layers, warnings=warnings))


def _about_f_factor(fields: dict[str, Any]) -> Notice:
    stated = units.LINEAR_TRANSMITTANCE.show(number(fields.get("f_factor"), "f_factor") or 0.0)
    message = sentence(
        "The file gives an F-factor of {f_factor} and no layers, so this is a bare concrete slab. Add "
        "the insulation that the F-factor stands for.",
        f_factor=stated,
    )
    return Notice("f_factor_replaced", message)


def _layers(kind: str, name: str, fields: dict[str, Any]) -> list[Layer]:
    if kind == "material:infraredtransparent":
        raise Unusable(sentence("“{name}” stands for an open boundary, not a material.", name=plain(name)))
    suffix = "_of_dry_soil" if kind == "material:roofvegetation" else ""
    keys = {"thickness": "thickness", "resistance": "thermal_resistance"}
    keys |= {key: key + suffix for key in ("conductivity", "density", "specific_heat")}
    values = {ours: number(fields.get(theirs), theirs, owner=plain(name)) for ours, theirs in keys.items()}
    # Modellers shut off a surface with a huge resistance, which takes several layers to hold.
    pieces = min(max(math.ceil((values["resistance"] or 0) / _MOST_RESISTANCE), 1), 10)
    values["resistance"] = (values["resistance"] or 0) / pieces
    air = {"ventilation": "none"} if kind == "material:airgap" else None
    return [layer_of(name, **values, air=air)] * pieces
