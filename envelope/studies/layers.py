"""What the editor and a report say under a layer's name."""

from calc.engine.core.units import FRACTION, THICKNESS
from calc.engine.model.assembly import VENTILATION, Layer
from calc.engine.model.framing import PROFILES, Framing


def layer_detail(layer: Layer) -> str:
    facts = [
        "" if layer.enabled else "switched off",
        VENTILATION[layer.air.ventilation].lower() if layer.air and layer.air.ventilation != "none" else "",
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
    words = "framing" if framing.profile == "solid" else PROFILES[framing.profile].lower()
    if framing.crossed:
        words = f"crossed {words}"
    elif framing.alignment != "auto":
        words = f"{'lined-up' if framing.alignment == 'in_line' else 'independent'} {words}"
    if framing.width and framing.spacing:
        words += f" {THICKNESS.number(framing.width)} at {THICKNESS.show(framing.spacing)}"
    if framing.fraction is not None:
        is_whole = framing.fraction * 100 % 1 <= 0.01
        words += f", {FRACTION.show(framing.fraction, 2 if is_whole else 3)}"
    return words
