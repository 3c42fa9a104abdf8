"""Condensation in pictures: over the section, as a Glaser diagram, and month by month."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby

import numpy as np
from django.utils.safestring import SafeString

from calc.engine.core.units import PRESSURE, SD
from calc.engine.model.assembly import Assembly
from calc.engine.moisture.glaser.annual import AnnualResult
from calc.engine.moisture.glaser.figures import VapourProfile
from calc.engine.moisture.quantities import WATER
from envelope.drawings.assembly import Profile, SectionFrame, section_drawing
from envelope.drawings.chart import MONTHS, Axis, Chart, Scale
from envelope.drawings.svg import element, label, line, paint, rect

_NARROWEST = 0.07  # of the Glaser diagram, so that a layer's pressures can be read
_WET = paint("series-6")


def dew_point_section(assembly: Assembly, profile: VapourProfile) -> SafeString:
    """Draw the temperature and the dew point through the section. Water collects where they meet."""
    first = sum(layer.enabled for layer in assembly.layers[: profile.layers[0]])
    faces = (first + _places(profile, np.ones(len(set(profile.layers))))).tolist()

    def water(frame: SectionFrame) -> str:
        parts = []
        for outer, inner in _wet_zones(profile):
            top, bottom = sorted((frame.y(faces[outer]), frame.y(faces[inner])))
            parts.append(
                rect(frame.left, top - 4, frame.right - frame.left, bottom - top + 8, _WET, opacity=0.6)
            )
            parts.append(
                label(frame.right - 12, (top + bottom) / 2, "Wet", "end", halo=True, font_weight=600)
            )
        return element("g", *parts, pointer_events="none")

    lines = (
        Profile("Temperature", list(zip(faces, profile.temperature, strict=True))),
        Profile("Dew point", list(zip(faces, profile.dew_point, strict=True)), paint("accent"), "6 4"),
    )
    return section_drawing(assembly, lines, water)


@dataclass
class _LayerAxis(Axis):
    """Runs from 0 to 1, with each layer's number at its middle."""

    middles: dict[int, float] = field(default_factory=dict)

    def scale(self, start: float, end: float) -> tuple[Scale, list[tuple[float, str]]]:
        def place(share: float) -> float:
            return start + (end - start) * share

        return place, [(place(middle), str(index + 1)) for index, middle in self.middles.items()]


def glaser_diagram(profile: VapourProfile) -> SafeString:
    """Draw vapour and saturation pressure against vapour resistance."""
    layers = list(dict.fromkeys(profile.layers))
    faces = [*map(profile.layers.index, layers), len(profile.layers)]
    shares = np.diff(np.take(profile.sd, faces)) / profile.sd[-1]
    widths = np.maximum(shares, _NARROWEST)
    xs = _places(profile, widths / widths.sum()).tolist()
    middles = {layer: (xs[faces[n]] + xs[faces[n + 1]]) / 2 for n, layer in enumerate(layers)}
    total = SD.show(profile.sd[-1])
    if (shares < _NARROWEST).any():
        title = f"Layers by vapour resistance ({total} in all, open ones widened)"
    else:
        title = f"Layers by vapour resistance ({total} in all)"
    across = _LayerAxis(title, middles=middles)
    chart = Chart("Glaser diagram", across, Axis("Pressure", PRESSURE, zero=True))
    top = max(profile.saturation_pressure)

    def edges(x: Scale, y: Scale) -> str:
        rules = (line([(x(xs[face]), y(0)), (x(xs[face]), y(top))], paint("hatch"), 0.7) for face in faces)
        return element("g", *rules)

    chart.add(edges)
    chart.line(xs, profile.saturation_pressure, "Saturation", colour=paint("warm"))
    chart.line(xs, profile.vapour_pressure, "Vapour", "6 4", paint("accent"))
    for outer, inner in _wet_zones(profile):
        if inner > outer:
            chart.band(xs[outer], xs[inner])
        middle = (outer + inner) // 2
        chart.mark(xs[middle], profile.vapour_pressure[middle], "Wet")
    return chart.svg()


def stored_water_chart(result: AnnualResult) -> SafeString:
    """Draw the water held at each month's end, from the month in which it begins to collect."""
    stored = [month.stored for month in result.months]
    emptiest = max(range(12), key=lambda month: (-stored[month], stored[(month + 1) % 12]))
    first = result.first_month - 1 if result.first_month else (emptiest + 1) % 12
    title = "The first year, starting dry" if result.first_month else "Every year"
    months = Axis(title, names=_turned(MONTHS, first))
    chart = Chart(
        "Water stored month by month", months, Axis("Water at the month's end", WATER, zero=True), height=250
    )
    chart.bars(_turned(stored, first))
    return chart.svg()


def _turned(months: Sequence, first: int) -> list:
    return [*months[first:], *months[:first]]


def _places(profile: VapourProfile, widths: np.ndarray) -> np.ndarray:
    """Return where each node falls if the layers have these widths."""
    counts = [len(list(slices)) for _, slices in groupby(profile.layers)]
    steps = np.split(np.diff(profile.sd), np.cumsum(counts)[:-1])
    slices = [width * step / step.sum() for width, step in zip(widths, steps, strict=True)]
    return np.append(0, np.concatenate(slices).cumsum())


def _wet_zones(profile: VapourProfile) -> list[tuple[int, int]]:
    """Return the first and last node of each stretch that is wet."""
    zones = (list(nodes) for wet, nodes in groupby(range(len(profile.wet)), profile.wet.__getitem__) if wet)
    return [(nodes[0], nodes[-1]) for nodes in zones]
