"""A temperature field over its section: bands of colour, isotherms and the edges of the materials."""

import math
from collections.abc import Iterator, Sequence
from itertools import count, pairwise
from typing import Any

import numpy as np
from contourpy import contour_generator
from django.utils.safestring import SafeString

from calc.engine.conduction.mesh import NOTHING, Block, grid_of
from calc.engine.core.arrays import Array
from calc.engine.core.units import TEMPERATURE, THICKNESS
from calc.engine.section.field import TemperatureField
from calc.engine.section.framed import FramedSectionResult, LayerExtent
from calc.engine.section.junction import JunctionResult
from calc.engine.section.surface import SurfacePoint
from envelope.drawings.svg import PALETTE, Point, drawing, element, label, line, paint, ramp, rect, spread

_WIDTH, _MARGIN, _TOP, _TALLEST, _LEAST_SIDE = 600, 44.0, 28.0, 420.0, 60.0
_INK = PALETTE["ink"]  # the bands are the same in light and dark, so what lies on them is too


class _Frame:
    """Where a field falls in the picture. It is to scale, unless that would leave only a sliver."""

    def __init__(self, field: TemperatureField, y_upwards: bool) -> None:
        self.field, self.y_upwards = field, y_upwards
        across, along = field.x[-1] - field.x[0], field.y[-1] - field.y[0]
        scale = min((_WIDTH - 2 * _MARGIN) / across, _TALLEST / along)
        self.width, self.height = max(across * scale, _LEAST_SIDE), max(along * scale, _LEAST_SIDE)
        self.to_scale = min(across, along) * scale >= _LEAST_SIDE
        self.left, self.right = (_WIDTH - self.width) / 2, (_WIDTH + self.width) / 2
        self.bottom = _TOP + self.height
        temperatures: Any = np.array(field.temperatures, dtype=float)
        shown = np.transpose(TEMPERATURE.from_si(temperatures))
        self.levels = _levels(np.nanmin(shown), np.nanmax(shown))
        self.contours: Any = contour_generator(self.x(*field.x), self.y(*field.y), shown, corner_mask=False)

    def x(self, *positions: float) -> list[float]:
        return np.interp(positions, (self.field.x[0], self.field.x[-1]), (self.left, self.right)).tolist()

    def y(self, *positions: float) -> list[float]:
        ends = (self.bottom, _TOP) if self.y_upwards else (_TOP, self.bottom)
        return np.interp(positions, (self.field.y[0], self.field.y[-1]), ends).tolist()


def framed_drawing(result: FramedSectionResult, is_floor: bool = False) -> SafeString:
    """One spacing of a framed assembly, the same way up as its section drawing."""
    frame = _Frame(result.field, y_upwards=is_floor)
    above, below = ("INSIDE", "OUTSIDE") if is_floor else ("OUTSIDE", "INSIDE")
    return _drawing(
        "Temperatures across one spacing of the framing",
        frame,
        *_figures(frame),
        *_layers(frame, result.layers),
        _side(frame.left, _TOP - 14, above),
        _side(frame.left, frame.bottom + 16, below),
        *_marker(frame, result.weakest_point, upwards=is_floor),
    )


def junction_drawing(result: JunctionResult) -> SafeString:
    frame = _Frame(result.field, y_upwards=True)
    # The room is in the lower right of the picture, except that a corner has its second wall there.
    is_corner = result.field.temperatures[-1][0] is not None
    return _drawing(
        "Temperatures through the junction",
        frame,
        *_names(frame),
        _side(frame.left, _TOP - 14, "OUTSIDE"),
        _side(frame.right - 10, _TOP + 30 if is_corner else frame.bottom - 30, "INSIDE", "end"),
        *_marker(frame, result.weakest_point, upwards=is_corner),
    )


def _side(x: float, y: float, name: str, anchor: str = "start") -> SafeString:
    return label(x, y, name, anchor, paint("muted"), font_size=11, letter_spacing=1)


def _drawing(title: str, frame: _Frame, *overlay: str) -> SafeString:
    field = frame.field
    size = f"{THICKNESS.number(field.x[-1] - field.x[0], 4)} × {THICKNESS.show(field.y[-1] - field.y[0], 4)}"
    caption = size if frame.to_scale else f"{size}, not to scale"
    return drawing(
        f"{title}, from {frame.levels[0][1]} to {TEMPERATURE.labelled(frame.levels[-1][1])}",
        _WIDTH,
        frame.bottom + 84,
        *_bands(frame),
        _edges(frame),
        *overlay,
        label(_WIDTH - _MARGIN, _TOP - 14, caption, "end", paint("muted")),
        *_key(frame.levels, frame.bottom + 44),
    )


def _levels(low: float, high: float) -> list[tuple[float, str]]:
    """Return about a dozen round temperatures, as shown, that span the field."""
    step = next(m * 10.0**p for p in count(-1) for m in (1, 2, 5) if (high - low) / (m * 10.0**p) <= 12)
    first = math.floor(low / step + 1e-6)
    marks = [n * step for n in range(first, max(math.ceil(high / step - 1e-6), first + 1) + 1)]
    return [(mark, f"{mark:zg}".replace("-", "−")) for mark in marks]


def _colour(band: int, levels: list[tuple[float, str]]) -> str:
    return ramp(0.08 + 0.84 * (band + 0.5) / (len(levels) - 1))  # not the ends, which would hide the lines


def _outline(points: Array) -> str:
    return "M" + " ".join(f"{x:.1f} {y:.1f}" for x, y in points.tolist()) + "z"


def _bands(frame: _Frame) -> Iterator[str]:
    """Each band covers all that is warmer than its edge, and that edge is the isotherm."""
    style = {"stroke": _INK, "stroke_width": 0.5, "stroke_opacity": 0.45, "fill_rule": "evenodd"}
    for band, (level, _) in enumerate(frame.levels[:-1]):
        areas = zip(*frame.contours.filled(level if band else -np.inf, np.inf), strict=True)
        outline = "".join(_outline(points[a:b]) for points, offsets in areas for a, b in pairwise(offsets))
        yield element("path", d=outline, fill=_colour(band, frame.levels), **style)


def _figures(frame: _Frame) -> Iterator[str]:
    """Write its temperature on each isotherm that has room for it."""
    taken: list[Point] = []
    for level, text in frame.levels[1:-1]:
        for x, y in _places(frame.contours.lines(level)):
            if all(abs(x - other_x) > 22 or abs(y - other_y) > 13 for other_x, other_y in taken):
                taken.append((x, y))
                halo = {
                    "stroke": PALETTE["paper"],
                    "stroke_opacity": 0.7,
                    "stroke_width": 3,
                    "paint_order": "stroke",
                }
                yield element("g", label(x, y, text, "middle", _INK, font_size=11), **halo)
                break


def _places(isotherms: list[Array]) -> Iterator[Point]:
    """Yield places for a figure along the longest line, away from its ends."""
    if not isotherms:
        return
    longest = max(isotherms, key=lambda points: _distances_along(points)[-1])
    along = _distances_along(longest)
    distances = np.arange(24, along[-1] - 24, 28)
    yield from zip(*(np.interp(distances, along, axis).tolist() for axis in longest.T), strict=True)


def _distances_along(points: Array) -> Array:
    steps = np.diff(points, axis=0)
    return np.append(0.0, np.hypot(steps[:, 0], steps[:, 1]).cumsum())


def _edges(frame: _Frame) -> SafeString:
    """Outline what can be seen of each material."""
    parts = frame.field.parts
    grid = grid_of([Block(p.x, p.y, p.x + p.width, p.y + p.height, p.conductivity) for p in parts])
    kinds = [(part.name, part.conductivity) for part in parts]
    material = np.array([*map(kinds.index, kinds), NOTHING])[grid.owner]
    x, y = frame.x(*grid.x), frame.y(*grid.y)
    upright = np.argwhere(material[1:, 1:-1] != material[:-1, 1:-1]).tolist()
    level = np.argwhere(material[1:-1, 1:] != material[1:-1, :-1]).tolist()
    strokes = [f"M{x[i]:.1f} {y[j]:.1f}V{y[j + 1]:.1f}" for i, j in upright]
    strokes += [f"M{x[i]:.1f} {y[j]:.1f}H{x[i + 1]:.1f}" for i, j in level]
    return element("path", d="".join(strokes), stroke=_INK, stroke_width=1, stroke_linecap="square")


def _names(frame: _Frame) -> Iterator[str]:
    """Name each part to whoever points at it."""
    for part in frame.field.parts:
        (left, right), (top, bottom) = (
            frame.x(part.x, part.x + part.width),
            sorted(frame.y(part.y, part.y + part.height)),
        )
        yield element(
            "rect",
            element("title", part.name),
            x=left,
            y=top,
            width=right - left,
            height=bottom - top,
            fill_opacity=0,
        )


def _layers(frame: _Frame, layers: Sequence[LayerExtent]) -> Iterator[str]:
    """Number the layers, and let each light up with its row in the editor."""
    spans = sorted((sorted(frame.y(extent.start, extent.end)), extent.layer) for extent in layers)
    middles, x = [(top + bottom) / 2 for (top, bottom), _ in spans], frame.right + 30
    for ((top, bottom), index), middle, y in zip(spans, middles, spread(middles, 20), strict=True):
        yield element(
            "g",
            rect(
                frame.left,
                top,
                frame.width,
                bottom - top,
                paint("accent"),
                fill_opacity=0,
                class_="highlight",
            ),
            line([(frame.right, middle), (frame.right + 6, middle), (x - 9, y)], paint("muted"), 0.7),
            element("circle", cx=x, cy=y, r=9, fill=paint("paper"), stroke=paint("ink"), stroke_width=0.8),
            label(x, y - 0.3, str(index + 1), "middle", font_size=11),
            data_layer=index,
        )


def _marker(frame: _Frame, point: SurfacePoint, upwards: bool) -> list[str]:
    (x,), (y,) = frame.x(point.x), frame.y(point.y)
    inwards = -1 if x > frame.right - 70 else 1
    return [
        element("circle", cx=x, cy=y, r=4.5, fill=paint("paper"), stroke=paint("ink"), stroke_width=2),
        label(
            x + 9 * inwards,
            y + (-15 if upwards else 15),
            TEMPERATURE.show(point.temperature),
            "start" if inwards > 0 else "end",
            halo=True,
            font_weight=600,
        ),
    ]


def _key(levels: list[tuple[float, str]], y: float) -> Iterator[str]:
    left, width = 110.0, 380 / (len(levels) - 1)
    for band, (_, text) in enumerate(levels):
        x = left + band * width
        if band < len(levels) - 1:
            yield rect(x, y, width, 10, _colour(band, levels))
        yield line([(x, y), (x, y + 14)], paint("muted"), 0.7)
        yield label(x, y + 24, text, "middle", paint("muted"), font_size=11)
    yield label(left + 400, y + 5, TEMPERATURE.unit, fill=paint("muted"))
