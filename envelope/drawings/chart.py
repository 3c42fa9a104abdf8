"""Charts with labelled axes, in the current unit system. Values go in as SI."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from django.utils.safestring import SafeString

from calc.engine.core.units import NUMBER
from calc.engine.core.units.quantity import Quantity
from envelope.drawings.svg import drawing, element, label, line, paint, rect, series

MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
_LETTER = 6.8  # the mean width of a character

Scale = Callable[[float], float]
Ticks = list[tuple[float, str]]  # each one's place and text


@dataclass
class Axis:
    """A scale that widens to round figures around what it is shown. With `names`, the values are 0, 1, 2…"""

    title: str
    quantity: Quantity = NUMBER
    names: Sequence[str] = ()
    zero: bool = False  # include the zero of the shown unit
    step: float | None = None  # between ticks, in the shown unit
    values: list[float] = field(default_factory=list)

    @property
    def caption(self) -> str:
        return f"{self.title}, {self.quantity.unit}" if self.quantity.unit else self.title

    def scale(self, start: float, end: float) -> tuple[Scale, Ticks]:
        """Return the mapping from an SI value to a position between `start` and `end`, and the ticks."""
        if self.names:
            low, high, ticks = -0.5, len(self.names) - 0.5, [(float(i), n) for i, n in enumerate(self.names)]
        else:
            finite = list(filter(math.isfinite, self.values))
            shown = [self.quantity.from_si(extreme(finite)) for extreme in (min, max) if finite]
            ticks = _ticks([*shown, 0.0] if self.zero or not shown else shown, self.step)
            low, high = ticks[0][0], ticks[-1][0]

        stretch = (end - start) / (high - low)

        def place(shown_value: float) -> float:
            return start + stretch * (shown_value - low)

        marks = [(place(shown_value), text) for shown_value, text in ticks]
        return lambda value: place(self.quantity.from_si(value)), marks


def _ticks(values: list[float], step: float | None) -> Ticks:
    low, high = min(values), max(values)
    if high - low <= 1e-9 * max(abs(high), 1e-21):
        low, high = (low - abs(low) / 10, high + abs(high) / 10) if abs(high) > 1e-21 else (0, 1)
    power = 10.0 ** math.floor(math.log10((high - low) / 6))
    step = step or next(m * power for m in (1, 2, 5, 10) if (high - low) / (m * power) <= 6.001)
    decimals = max(0, -math.floor(math.log10(step) + 1e-9))
    first = math.floor(low / step + 1e-9)
    marks = [n * step for n in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]
    return [(v, f"{v:z,.{decimals}f}".replace(",", "\u202f").replace("-", "−")) for v in marks]


class Chart:
    """Add marks, then call `svg()`. Named series take the next colour and join the legend."""

    def __init__(self, title: str, x: Axis, y: Axis, width: int = 600, height: int = 300) -> None:
        self.title, self.x, self.y, self.width, self.height = title, x, y, width, height
        self._marks: list[Callable[[Scale, Scale], str]] = []
        self._legend: list[tuple[str, str, str | None, bool]] = []  # name, colour, dashes, is a line

    def add(
        self, mark: Callable[[Scale, Scale], str], xs: Iterable[float] = (), ys: Iterable[float] = ()
    ) -> None:
        """Add any mark, drawn from the two scales, and make room for `xs` and `ys`."""
        self.x.values.extend(xs)
        self.y.values.extend(ys)
        self._marks.append(mark)

    def _series(self, name: str, colour: str | None, dashes: str | None = None, is_line: bool = False) -> str:
        colour = colour or series(len(self._legend))
        if name:
            self._legend.append((name, colour, dashes, is_line))
        return colour

    def line(
        self,
        xs: Sequence[float],
        ys: Sequence[float],
        name: str = "",
        dashes: str | None = None,
        colour: str | None = None,
    ) -> None:
        """`dashes`, such as "6 4", tell lines apart without colour."""
        stroke = self._series(name, colour, dashes, is_line=True)

        def curve(x: Scale, y: Scale) -> str:
            return line(zip(map(x, xs), map(y, ys), strict=True), stroke, 2, stroke_dasharray=dashes)

        self.add(curve, xs, ys)

    def points(
        self, xs: Sequence[float], ys: Sequence[float], name: str = "", colour: str | None = None
    ) -> None:
        fill = self._series(name, colour)

        def dots(x: Scale, y: Scale) -> str:
            return element(
                "g",
                *(element("circle", cx=x(a), cy=y(b), r=3) for a, b in zip(xs, ys, strict=True)),
                fill=fill,
            )

        self.add(dots, xs, ys)

    def bars(
        self,
        values: Sequence[float],
        name: str = "",
        slot: tuple[int, int] = (0, 1),
        colour: str | None = None,
    ) -> None:
        """Bars at x = 0, 1, 2… `slot` (1, 2) is the second of two side by side."""
        fill, width = self._series(name, colour), 0.72 / slot[1]
        lefts = [i - 0.36 + slot[0] * width for i in range(len(values))]

        def bars(x: Scale, y: Scale) -> str:
            boxes = [
                rect(x(left), min(y(0), y(value)), x(left + width) - x(left), abs(y(value) - y(0)), fill)
                for left, value in zip(lefts, values, strict=True)
            ]
            return element("g", *boxes)

        self.add(bars, [lefts[0], lefts[-1] + width] if lefts else [], [0, *values])

    def band(self, start: float, end: float, name: str = "") -> None:
        """Shade a range of x, behind the other marks."""

        def shade(x: Scale, y: Scale) -> str:
            box = rect(
                x(start), self._top, x(end) - x(start), self._bottom - self._top, paint("accent"), opacity=0.1
            )
            return element(
                "g", box, label((x(start) + x(end)) / 2, self._top + 9, name, "middle", paint("muted"))
            )

        self.x.values += [start, end]
        self._marks.insert(0, shade)

    def level(self, value: float, name: str = "") -> None:
        """Rule a limit or a target across the chart."""

        def rule(x: Scale, y: Scale) -> str:
            dashed = line([(self._left, y(value)), (self._right, y(value))], stroke_dasharray="4 4")
            return element("g", dashed, label(self._right, y(value) - 9, name, "end", halo=True))

        self.add(rule, ys=[value])

    def mark(self, at_x: float, at_y: float, name: str) -> None:
        """Ring and name one point."""

        def ring(x: Scale, y: Scale) -> str:
            across = (x(at_x) - self._left) / (self._right - self._left)
            anchor = "start" if across < 0.15 else "end" if across > 0.85 else "middle"
            dot = element(
                "circle",
                cx=x(at_x),
                cy=y(at_y),
                r=5,
                fill=paint("paper"),
                stroke=paint("ink"),
                stroke_width=2,
            )
            return element("g", dot, label(x(at_x), y(at_y) - 15, name, anchor, halo=True, font_weight=600))

        self.add(ring, [at_x], [at_y])

    def svg(self, has_links: bool = False) -> SafeString:
        self._top, self._bottom, self._right = 30.0, self.height - 44.0, self.width - 18.0
        y, y_ticks = self.y.scale(self._bottom, self._top)
        self._left = 14 + _LETTER * max(len(text) for _, text in y_ticks)
        x, x_ticks = self.x.scale(self._left, self._right)
        axes = self._axes(x_ticks, y_ticks)
        legend, legend_height = self._legend_parts()
        marks = [mark(x, y) for mark in self._marks]
        height, role = self.height + legend_height, "group" if has_links else "img"
        return drawing(self.title, self.width, height, *axes, *marks, *legend, role=role)

    def _axes(self, x_ticks: Ticks, y_ticks: Ticks) -> list[str]:
        left, right, bottom, muted = self._left, self._right, self._bottom, paint("muted")
        parts: list[str] = [label(0, 9, self.y.caption, fill=muted)]
        for at, text in y_ticks:
            parts.append(line([(left, at), (right, at)], paint("rule")))
            parts.append(label(left - 7, at, text, "end", muted))
        for at, text in x_ticks:
            parts.append(line([(at, bottom), (at, bottom + 4)], muted))
            parts.append(label(at, bottom + 14, text, "middle", muted))
        parts.append(label((left + right) / 2, bottom + 33, self.x.caption, "middle", muted))
        return parts

    def _legend_parts(self) -> tuple[list[str], float]:
        parts: list[str] = []
        x, y = self._left, self.height + 10.0
        for name, colour, dashes, is_line in self._legend:
            room = 44 + _LETTER * len(name)
            if x + room > self.width and parts:
                x, y = self._left, y + 20
            key = line([(x, y), (x + 20, y)], colour, 2, stroke_dasharray=dashes)
            parts += [key if is_line else rect(x + 8, y - 6, 12, 12, colour), label(x + 26, y, name)]
            x += room
        return parts, y + 12 - self.height if parts else 0


def ranked_bars(
    title: str, rows: Sequence[tuple[str, float]], quantity: Quantity, width: int = 600
) -> SafeString:
    """One labelled horizontal bar for each row, on one scale from zero."""
    names = [name if len(name) <= 32 else name[:31] + "…" for name, _ in rows]
    figures = [quantity.show(value) for _, value in rows]
    start = 12 + _LETTER * max(map(len, names), default=0)
    room = width - start - 10 - _LETTER * max(map(len, figures), default=0)
    low, high = min([0, *(v for _, v in rows)]), max([0, *(v for _, v in rows)])
    scale = room / (high - low or 1)
    parts = []
    for row, (name, figure, (_, value)) in enumerate(zip(names, figures, rows, strict=True)):
        y, left = 14.0 + 26 * row, start + (min(value, 0) - low) * scale
        parts += [
            label(start - 10, y, name, "end"),
            rect(left, y - 8, abs(value) * scale, 16, series(0), rx=2),
            label(left + abs(value) * scale + 7, y, figure),
        ]
    return drawing(title, width, 26 * len(rows) + 4, *parts)
