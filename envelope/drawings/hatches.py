"""How each kind of material is hatched in a section."""

from django.utils.safestring import SafeString

from calc.engine.model.material import MaterialUse
from envelope.drawings.svg import element, paint, rect

_DOTS = "M2 2h.1M8 4h.1M4 8h.1M10 10h.1"
# The ground colour, and the marks in a tile of 12 units.
_HATCHES = {
    "masonry": ("masonry", "M-1 1L1 -1M0 12L12 0M11 13L13 11M0 6L6 0M6 12L12 6"),
    "concrete": ("concrete", "M2 5l2 -3l1.5 3zM9 3h.1M9 9h.1M4 10h.1"),
    "batt": ("insulation", ""),
    "foam": ("foam", "M0 12L12 0M0 0L12 12"),
    "timber": ("timber", "M0 3q3 -2 6 0t6 0M0 9q3 2 6 0t6 0"),
    "board": ("board", _DOTS),
    "earth": ("earth", "M1 3h4M7 9h4M9 3h.1M3 9h.1"),
    "metal": ("metal", ""),
    "plain": ("concrete", ""),
}
_BY_CATEGORY = {
    "masonry": "masonry",
    "stone": "masonry",
    "concrete": "concrete",
    "timber": "timber",
    "wood board": "timber",
    "board": "board",
    "plaster and render": "board",
    "soil and fill": "earth",
    "metal": "metal",
    "roofing": "metal",
    "cladding": "timber",
    "refractory": "masonry",
}
_FOAMS = ("eps", "xps", "pir", "pur", "poly", "foam", "cellular", "vacuum")
_BY_CONDUCTIVITY = ((0.07, "batt"), (0.2, "timber"), (0.5, "board"), (1.2, "masonry"), (10, "concrete"))


def hatch_of(part: MaterialUse) -> str:
    """Choose by the library's category, or else by what conducts as much. It affects only the picture."""
    if part.library and part.library.category != "insulation":
        return _BY_CATEGORY.get(part.library.category, "plain")
    conductivity = 0.04 if part.library else part.conductivity
    if conductivity is None:
        return "plain"
    hatch = next((name for most, name in _BY_CONDUCTIVITY if conductivity < most), "metal")
    return "foam" if hatch == "batt" and any(word in part.label.lower() for word in _FOAMS) else hatch


def hatched(hatch: str, x: float, y: float, width: float, height: float) -> SafeString:
    """Return a hatched rectangle. The drawing must also hold `patterns()`."""
    ground, marks = _HATCHES[hatch]
    parts = [rect(x, y, width, height, f"url(#hatch-{hatch})" if marks else paint(ground))]
    if hatch == "batt" and height > 6:
        parts.append(_loops(x, y, width, height))
    return element("g", *parts)


def _loops(x: float, y: float, width: float, height: float) -> SafeString:
    """The draughtsman's sign for quilt."""
    count = max(round(width / min(height / 2.2, 26)), 1)
    pitch, reach = width / count, (height - 2) / 2
    bulge = pitch * 0.62
    loop = (
        f"c{bulge:.2f} 0 {bulge:.2f} {reach / 2:.2f} {pitch / 4:.3f} {reach:.2f}"
        f"s{pitch / 4 - bulge:.2f} {reach:.2f} {pitch / 4:.3f} {reach:.2f}"
        f"s{bulge:.2f} {-reach / 2:.2f} {pitch / 4:.3f} {-reach:.2f}"
        f"s{pitch / 4 - bulge:.2f} {-reach:.2f} {pitch / 4:.3f} {-reach:.2f}"
    )
    return element(
        "path", d=f"M{x:.2f} {y + 1:.2f}{loop * count}", fill="none", stroke=paint("hatch"), stroke_width=0.7
    )


def patterns() -> SafeString:
    tiles = [
        element(
            "pattern",
            rect(0, 0, 12, 12, paint(ground)),
            element(
                "path", d=marks, fill="none", stroke=paint("hatch"), stroke_width=0.7, stroke_linecap="round"
            ),
            id=f"hatch-{name}",
            width=12,
            height=12,
            patternUnits="userSpaceOnUse",
        )
        for name, (ground, marks) in _HATCHES.items()
        if marks
    ]
    return element("defs", *tiles)
