"""What the editor and a report say under a layer's name."""

from calc.engine.core.messages import sentence
from calc.engine.core.units import FRACTION, THICKNESS
from calc.engine.model.assembly import Layer
from calc.engine.model.framing import Framing

_VENTILATION = {"none": "", "slight": "slightly ventilated", "well": "well ventilated"}
_MEMBERS = {"solid": "framing", "c": "steel channel", "z": "z-girt"}
_ARRANGEMENTS = {
    "auto": "{members}",
    "crossed": "crossed {members}",
    "in_line": "lined-up {members}",
    "independent": "independent {members}",
}


def layer_detail(layer: Layer) -> str:
    facts = [
        "" if layer.enabled else "switched off",
        _VENTILATION[layer.air.ventilation] if layer.air else "",
        _framing(layer.framing) if layer.framing else "",
        "ties or fasteners" if layer.fasteners else "",
        "tapered" if layer.taper else "",
        "typical value" if _is_typical(layer) else "",
    ]
    return " · ".join(filter(None, facts))


def _is_typical(layer: Layer) -> bool:
    has_own = layer.conductivity or layer.conductivity_curve or layer.resistance is not None
    return bool(layer.library and layer.library.basis == "typical" and not has_own)


def _framing(framing: Framing) -> str:
    words = sentence(
        _ARRANGEMENTS["crossed" if framing.crossed else framing.alignment], members=_MEMBERS[framing.profile]
    )
    if framing.width and framing.spacing:
        width, spacing = THICKNESS.number(framing.width), THICKNESS.show(framing.spacing)
        words = sentence("{framing} {width} at {spacing}", framing=words, width=width, spacing=spacing)
    if framing.fraction is None:
        return words
    is_whole_percent = (100 * framing.fraction) % 1 <= 0.01
    return f"{words}, {FRACTION.show(framing.fraction, 2 if is_whole_percent else 3)}"
