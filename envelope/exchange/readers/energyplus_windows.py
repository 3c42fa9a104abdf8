"""The glazing constructions of an EnergyPlus model."""

from itertools import pairwise
from statistics import fmean
from typing import Any

from calc.engine.components.glazing import UNCOATED, Glazing
from calc.engine.components.solar_factor import PaneOptics, solar_factor
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.reading import read
from envelope.exchange.found import Unusable, WindowType, number, plain

Fields = dict[str, Any]
_SHADES = (":blind", ":shade", ":screen")  # drawn only some of the time
_OPTICS = ("solar_transmittance", "front_side_solar_reflectance", "back_side_solar_reflectance")


def window_type(name: str, parts: list[tuple[str, str, Fields]]) -> WindowType:
    """`parts` are the type, the name and the fields of each layer, from outside."""
    fixed = [(kind.partition(":")[2], fields) for kind, _, fields in parts if not kind.endswith(_SHADES)]
    kinds = [kind.replace("gasmixture", "gas") for kind, _ in fixed]
    if kinds == ["simpleglazingsystem"]:
        u_value, gain = (_number(fixed[0][1], key) for key in ("u_factor", "solar_heat_gain_coefficient"))
        return WindowType(name=plain(name), u_value=u_value, solar_gain=gain)
    if kinds != ["glazing", *["gas", "glazing"] * (len(kinds) // 2)]:
        raise Unusable("It is glazing of a kind other than plain panes with gas between each two.")
    panes, gaps = [fields for _, fields in fixed[::2]], [fields for _, fields in fixed[1::2]]
    glazing = _glazing(panes, gaps)
    optics = [found for pane in panes if (found := _optics(pane))]
    gain = round(solar_factor(glazing, optics), 3) if len(optics) == len(panes) else None
    return WindowType(name=plain(name), glazing=glazing, solar_gain=gain)


def _number(fields: Fields, key: str) -> float | None:
    return number(fields.get(key), key)


def _glazing(panes: list[Fields], gaps: list[Fields]) -> Glazing:
    cavities = [
        {
            "width": _number(gap, "thickness"),
            **_filling(gap),
            "outer_emissivity": _emissivity(outer, "back"),
            "inner_emissivity": _emissivity(inner, "front"),
        }
        for gap, (outer, inner) in zip(gaps, pairwise(panes), strict=True)
    ]
    glazing = {
        "cavities": cavities,
        "pane_thickness": fmean(_number(pane, "thickness") or 0.0 for pane in panes),
        "room_emissivity": _emissivity(panes[-1], "back"),
    }
    try:
        return read(Glazing, glazing)
    except InputError as error:
        raise Unusable(sentence("It is glazing that EN 673 does not cover. {error}", error=error)) from None


def _filling(gap: Fields) -> Fields:
    """Return a gap's gas, and its share in a mixture with air."""
    if "gas_type" in gap:
        return {"gas": plain(gap["gas_type"]).lower(), "fill": 1}
    shares = {plain(gap.get(f"gas_{n}_type")).lower(): _number(gap, f"gas_{n}_fraction") for n in range(1, 5)}
    gases = [{"gas": gas, "fill": share} for gas, share in shares.items() if share and gas != "air"]
    if len(gases) > 1:
        raise Unusable("It is glazing with a mixture of gases other than one gas and air.")
    return gases[0] if gases else {"gas": "air"}


def _emissivity(pane: Fields, side: str) -> float:
    return _number(pane, f"{side}_side_infrared_hemispherical_emissivity") or UNCOATED


def _optics(pane: Fields) -> PaneOptics | None:
    """Return None for a pane that is given by a spectrum, or whose shares cannot be true."""
    if plain(pane.get("optical_data_type")).lower() not in ("", "spectralaverage"):
        return None
    through, outer, inner = (_number(pane, f"{key}_at_normal_incidence") for key in _OPTICS)
    if through is None or outer is None or inner is None:
        return None
    possible = through > 0 and min(outer, inner) >= 0 and through + max(outer, inner) <= 1.0001
    return PaneOptics(through, outer, inner) if possible and max(outer, inner) < 1 else None
