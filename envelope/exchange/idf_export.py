"""An assembly as EnergyPlus objects, in a small model that runs as it stands."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from calc.engine.core.messages import sentence
from calc.engine.model.assembly import Layer
from calc.engine.steady.methods import Transmittance
from calc.engine.steady.stack import stack_of
from calc.engine.transient.paths import uniform_layers_of
from envelope.assemblies.design import Design

# What EnergyPlus accepts.
_MOST_LAYERS = 10
_LEAST_RESISTANCE = 0.001  # of a layer with no mass
_LEAST_SPECIFIC_HEAT = 100.0
_TEST_CELL = Path(__file__).parent / "data" / "test_cell.idf"


class _IdfLayer(NamedTuple):
    """A uniform layer, as EnergyPlus takes it."""

    name: str
    resistance: float
    thickness: float = 0.0
    capacity: float = 0.0  # J/(m²·K)
    specific_heat: float = 1000.0
    air: bool = False


def idf_of(design: Design) -> str:
    """With the design's own surface resistances, the construction has the design's U-value."""
    steady = design.steady()
    plain = stack_of(replace(design, layers=(Layer(resistance=1),)), design.standard)
    idf_layers = _idf_layers(steady, 1 / steady.u_value - plain.outside_film - plain.inside_film)
    title = _safe(design.title, 50)
    names = [f"{title} {n} {_safe(idf_layer.name, 45)}" for n, idf_layer in enumerate(idf_layers, 1)]
    faces = {len(idf_layers) - 1: design.inside_emittance, 0: design.outside_emittance}
    notes = [
        sentence(
            "{title}, from Envelope. Layers run from outside to inside, without the surface films.",
            title=title,
        ),
        sentence(
            "U-value {u_value:.4f} W/m2-K, with films of {outside_film:.3f} and {inside_film:.3f} m2-K/W.",
            u_value=steady.u_value,
            outside_film=plain.outside_film,
            inside_film=plain.inside_film,
        ),
        "Framed layers are uniform equivalents, and corrections to U are spread over the layers.",
        *_omissions(steady),
    ]
    objects = [
        _material(name, idf_layer, faces.get(n))
        for n, (name, idf_layer) in enumerate(zip(names, idf_layers, strict=True))
    ]
    layers = {"Outside Layer" if n == 1 else f"Layer {n}": name for n, name in enumerate(names, 1)}
    objects.append(_object("Construction", {"Name": title, **layers}))
    cell = _TEST_CELL.read_text(encoding="utf-8").replace("CONSTRUCTION_NAME", title)
    return "\n".join(["".join(f"! {note}\n" for note in notes), *objects, cell])


def _idf_layers(steady: Transmittance, resistance: float) -> list[_IdfLayer]:
    """Return at most ten layers that have the assembly's heat capacity and `resistance` between them."""
    idf_layers = []
    for resolved, uniform in zip(steady.stack.layers, uniform_layers_of(steady)[1:-1], strict=True):
        layer = resolved.layer
        name = f"{layer.label} with framing" if resolved.bridge is not None else layer.label
        heat = max(layer.value("specific_heat") or 1000.0, _LEAST_SPECIFIC_HEAT)
        if uniform.capacity or uniform.resistance >= _LEAST_RESISTANCE:
            idf_layers.append(
                _IdfLayer(name, uniform.resistance, layer.depth, uniform.capacity, heat, bool(layer.air))
            )
    # The engine counts a ventilated space as a larger outside film, which EnergyPlus would not know of.
    shelter = resistance - sum(idf_layer.resistance for idf_layer in idf_layers)
    if not idf_layers or (shelter >= _LEAST_RESISTANCE and _is_ventilated(steady)):
        idf_layers.insert(
            0, _IdfLayer("Ventilated space" if idf_layers else "Thin layers", max(shelter, _LEAST_RESISTANCE))
        )
    while len(idf_layers) > _MOST_LAYERS:
        at = min(range(len(idf_layers) - 1), key=lambda n: _delay(_merged(*idf_layers[n : n + 2])))
        idf_layers[at : at + 2] = [_merged(*idf_layers[at : at + 2])]
    scale = max(resistance, _LEAST_RESISTANCE / 1000) / sum(idf_layer.resistance for idf_layer in idf_layers)
    return [idf_layer._replace(resistance=idf_layer.resistance * scale) for idf_layer in idf_layers]


def _is_ventilated(steady: Transmittance) -> bool:
    return steady.stack.vented is not None or steady.stack.layers[0].weight < 1


def _merged(a: _IdfLayer, b: _IdfLayer) -> _IdfLayer:
    return _IdfLayer(
        f"{a.name} + {b.name}",
        a.resistance + b.resistance,
        a.thickness + b.thickness,
        a.capacity + b.capacity,
    )


def _delay(idf_layer: _IdfLayer) -> float:
    return idf_layer.resistance * idf_layer.capacity


def _omissions(steady: Transmittance) -> Iterator[str]:
    counted = {resolved.index for resolved in steady.stack.layers}
    for index, layer in enumerate(steady.stack.assembly.layers):
        if not layer.enabled:
            continue
        name = _safe(layer.label, 60)
        if index not in counted:
            yield sentence("{name} lies in outside air and is left out.", name=name)
        elif layer.kind == "membrane":
            yield sentence("{name} resists only vapour and is left out.", name=name)
        elif layer.kind == "solid" and not layer.heat_per_volume:
            yield sentence("{name} lacks a density or a specific heat and so stores no heat.", name=name)


def _material(name: str, idf_layer: _IdfLayer, emittance: float | None) -> str:
    """`emittance` is given for the layers at the two faces, where EnergyPlus allows no air gap."""
    face = {} if emittance is None else {"Thermal Absorptance": min(emittance, 0.99999)}
    if idf_layer.capacity:
        fields = {
            "Thickness {m}": idf_layer.thickness,
            "Conductivity {W/m-K}": idf_layer.thickness / idf_layer.resistance,
            "Density {kg/m3}": idf_layer.capacity / idf_layer.thickness / idf_layer.specific_heat,
            "Specific Heat {J/kg-K}": idf_layer.specific_heat,
        }
        return _object("Material", {"Name": name, "Roughness": "MediumRough", **fields, **face})
    resistance = {"Thermal Resistance {m2-K/W}": max(idf_layer.resistance, _LEAST_RESISTANCE)}
    if idf_layer.air and not face:
        return _object("Material:AirGap", {"Name": name, **resistance})
    return _object("Material:NoMass", {"Name": name, "Roughness": "MediumRough", **resistance, **face})


def _object(kind: str, fields: dict[str, str | float]) -> str:
    lines = [f"{kind},"]
    for position, (label, value) in enumerate(fields.items(), 1):
        text = value if isinstance(value, str) else f"{value:.7g}"
        lines.append(f"    {text + (';' if position == len(fields) else ','):<40} !- {label}")
    return "\n".join(lines) + "\n"


def _safe(name: str, most_bytes: int) -> str:
    """IDF has no quoting, so its punctuation cannot stay in a name; and it counts a name's length in bytes."""
    words = re.sub(r"[,;!#]", " ", name).split()
    return " ".join(words).encode()[:most_bytes].decode(errors="ignore").strip() or "Unnamed"
