"""The parts that every drawing is made of. Text is always escaped."""

import re
from collections.abc import Iterable, Sequence
from html import escape

from django.utils.safestring import SafeString

# A drawing names its colours, and the page's style sheet gives them a light or a dark value.
# These are the light ones, for files. The series stay apart for colour-blind readers.
PALETTE = {
    "paper": "#ffffff",
    "ink": "#1b2430",
    "muted": "#5a6675",
    "rule": "#dde2e8",
    "wash": "#f4f6f8",
    "accent": "#0b62a4",
    "warm": "#c2410c",
    "series-1": "#0b62a4",
    "series-2": "#d55e00",
    "series-3": "#00876a",
    "series-4": "#b0578f",
    "series-5": "#b98300",
    "series-6": "#4a9fd4",
    "masonry": "#ecd3c5",
    "concrete": "#dfe1e3",
    "insulation": "#fbf1c7",
    "foam": "#dcebf0",
    "timber": "#ecd9b4",
    "board": "#f0eee9",
    "earth": "#d9cdbb",
    "metal": "#4b5866",
    "hatch": "#8b8f96",
}
_RAMP = ((33, 102, 172), (103, 169, 207), (209, 229, 240), (253, 235, 200), (239, 138, 98), (178, 24, 43))

Point = tuple[float, float]


def paint(name: str) -> str:
    return f"var(--{name})"


def series(index: int) -> str:
    return paint(f"series-{index % 6 + 1}")


def ramp(share: float) -> str:
    """Return a colour from cold (0) to warm (1), the same in light and dark."""
    position = min(max(share, 0), 1) * (len(_RAMP) - 1)
    step = min(int(position), len(_RAMP) - 2)
    mixed = (
        round(a + (b - a) * (position - step)) for a, b in zip(_RAMP[step], _RAMP[step + 1], strict=True)
    )
    return "#{:02x}{:02x}{:02x}".format(*mixed)


def element(tag: str, *children: str, **attributes: object) -> SafeString:
    """`stroke_width=2` is `stroke-width="2"`; None is left out. Children that are not elements are text."""
    written = "".join(_attribute(name, value) for name, value in attributes.items() if value is not None)
    inside = "".join(child if isinstance(child, SafeString) else escape(child) for child in children)
    return SafeString(f"<{tag}{written}>{inside}</{tag}>")


def _attribute(name: str, value: object) -> str:
    text = _number(value) if isinstance(value, float) else escape(str(value))
    return f' {name.rstrip("_").replace("_", "-")}="{text}"'


def _number(value: float) -> str:
    return f"{value:z.2f}".rstrip("0").rstrip(".")


def rect(
    x: float, y: float, width: float, height: float, fill: str = "none", **attributes: object
) -> SafeString:
    return element("rect", x=x, y=y, width=width, height=height, fill=fill, **attributes)


def line(
    points: Iterable[Point], stroke: str = paint("ink"), width: float = 1, **attributes: object
) -> SafeString:
    joined = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    style = {"fill": "none", "stroke_linejoin": "round", **attributes}
    return element("polyline", points=joined, stroke=stroke, stroke_width=width, **style)


def label(
    x: float,
    y: float,
    text: str,
    anchor: str = "start",
    fill: str = paint("ink"),
    halo: bool = False,
    **attributes: object,
) -> SafeString:
    """Write `text` centred on `y`. A `halo` keeps it legible over hatching."""
    if halo:
        attributes |= {
            "stroke": paint("paper"),
            "stroke_width": 3.5,
            "paint_order": "stroke",
            "stroke_linejoin": "round",
        }
    return element("text", text, x=x, y=y + 4.2, text_anchor=anchor, fill=fill, **attributes)


def drawing(title: str, width: float, height: float, *parts: str, role: str = "img") -> SafeString:
    """Return a whole SVG. `title` is what a screen reader says of it."""
    return element(
        "svg",
        *parts,
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {width:.0f} {height:.0f}",
        class_="drawing",
        role=role,
        aria_label=title,
        font_size=12.5,
        font_family="Noto Sans, system-ui, sans-serif",
    )


def standalone(svg: str) -> str:
    """Return a drawing with its own colours, for a file or a report."""
    return re.sub(r'="var\(--([\w-]+)\)"', lambda match: f'="{PALETTE[match[1]]}"', svg)


def spread(positions: Sequence[float], gap: float) -> list[float]:
    """Move ascending label positions as little as keeps them `gap` apart."""
    # Each position is held less its rank's offset, so that the mean of a cluster places it.
    clusters: list[list[float]] = []
    for rank, position in enumerate(positions):
        clusters.append([position - rank * gap])
        while len(clusters) > 1 and _mean(clusters[-2]) > _mean(clusters[-1]):
            clusters[-2:] = [clusters[-2] + clusters[-1]]
    bases = [_mean(cluster) for cluster in clusters for _ in cluster]
    return [base + rank * gap for rank, base in enumerate(bases)]


def _mean(values: list[float]) -> float:
    return sum(values) / len(values)
