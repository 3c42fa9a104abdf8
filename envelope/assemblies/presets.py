"""Usual framing layouts and lumber sizes, in the units they are published in."""

from typing import Any, NamedTuple


class Preset(NamedTuple):
    title: str
    value: Any  # as a draft holds it


def value_of(presets: dict[str, Preset], id: str) -> Any:
    """Return a preset's value. A caller written for release 0.1.0 gives its title in place of its id."""
    by_title = {preset.title: preset for preset in presets.values()}
    return (by_title | presets)[id].value


def _timber(width: str, spacing: str, fraction: float | None = None) -> dict[str, Any]:
    material = "softwood-fir-or-pine" if width.endswith("in") else "softwood-500"
    layout = {"material": material, "width": width, "spacing": spacing}
    return {**layout, "fraction": fraction} if fraction else layout


def _steel(profile: str, flange: str, spacing: str, metal: str, **lip: str) -> dict[str, Any]:
    return {
        "material": "steel",
        "profile": profile,
        "width": flange,
        "spacing": spacing,
        "metal_thickness": metal,
        **lip,
    }


# The fractions include plates, headers and sills: ASHRAE 1981 Fundamentals, ch. 23, and BR 443.
FRAMING_LAYOUTS = {
    "timber-400": Preset("Timber studs, 38 mm at 400, studs alone", _timber("38 mm", "400 mm")),
    "timber-600": Preset("Timber studs, 38 mm at 600, studs alone", _timber("38 mm", "600 mm")),
    "timber-wall": Preset("Timber wall, 15 % (BR 443)", _timber("38 mm", "400 mm", 0.15)),
    "timber-wall-improved": Preset(
        "Timber wall, improved details, 12.5 % (BR 443)", _timber("38 mm", "600 mm", 0.125)
    ),
    "ceiling-joists": Preset("Ceiling joists, 12.8 % (BR 443)", _timber("47 mm", "400 mm", 0.128)),
    "floor-joists": Preset("Floor joists, 10.8 % (BR 443)", _timber("38 mm", "400 mm", 0.108)),
    "wood-16": Preset("Wood studs at 16 in, 20 % (ASHRAE 1981)", _timber("1.5 in", "16 in", 0.20)),
    "wood-24": Preset("Wood studs at 24 in, 15 % (ASHRAE 1981)", _timber("1.5 in", "24 in", 0.15)),
    "joists-16": Preset("Joists or rafters at 16 in, 10 % (ASHRAE 1981)", _timber("1.5 in", "16 in", 0.10)),
    "furring-16": Preset("1×3 furring at 16 in, 20 % (ASHRAE 1981)", _timber("2.5 in", "16 in", 0.20)),
    "steel-16": Preset(
        "Steel studs, 43 mil at 16 in", _steel("c", "1.625 in", "16 in", "43 mil", lip="0.5 in")
    ),
    "steel-24": Preset(
        "Steel studs, 43 mil at 24 in", _steel("c", "1.625 in", "24 in", "43 mil", lip="0.5 in")
    ),
    "channels-600": Preset("Steel channels, 1.2 mm at 600", _steel("c", "40 mm", "600 mm", "1.2 mm")),
    "z-girts-600": Preset("Z-girts, 1.5 mm at 600", _steel("z", "40 mm", "600 mm", "1.5 mm")),
}
# Actual depths: ASHRAE 1981 Fundamentals, ch. 23.
LUMBER_DEPTHS = {
    "1x": Preset("1× furring, ¾ in", "0.75 in"),
    "2x2": Preset("2×2, 1½ in", "1.5 in"),
    "2x3": Preset("2×3, 2½ in", "2.5 in"),
    "2x4": Preset("2×4, 3½ in", "3.5 in"),
    "2x6": Preset("2×6, 5½ in", "5.5 in"),
    "2x8": Preset("2×8, 7¼ in", "7.25 in"),
    "2x10": Preset("2×10, 9¼ in", "9.25 in"),
    "2x12": Preset("2×12, 11¼ in", "11.25 in"),
}
