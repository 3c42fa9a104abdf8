"""Insulation drawn to scale with its temperatures, and the charts of pipes and equipment."""

import math
from collections.abc import Callable, Sequence
from itertools import accumulate

from django.utils.safestring import SafeString

from calc.engine.core.units import ENERGY, LENGTH, TEMPERATURE, THICKNESS
from calc.engine.economics.money import MONEY, PRICE_PER_LENGTH
from calc.engine.equipment.balance import LayerState
from calc.engine.equipment.goals import SizingLimit
from calc.engine.equipment.pipe import PipeInput, PipeResult
from calc.engine.equipment.schedule import PipeScheduleResult
from calc.engine.equipment.vessel import EquipmentInput, EquipmentResult
from envelope.drawings.chart import Axis, Chart, ranked_bars
from envelope.drawings.economics import MoneyAxis
from envelope.drawings.svg import drawing, element, label, line, paint, ramp, rect, spread

_WIDTH, _RADIUS, _TEXT = 600, 125.0, 300.0
_SHADES = 12  # in a layer
_LONGEST_NAME = 32


def pipe_rings(request: PipeInput, result: PipeResult) -> SafeString:
    around = f"Ground, {LENGTH.show(request.burial.depth)} deep" if request.burial else "Air"
    name = request.nominal_size or "Pipe"
    return _section(
        name, result.outer_diameter, result.layers, result.temperature, around, request.ambient.temperature
    )


def equipment_section(request: EquipmentInput, result: EquipmentResult) -> SafeString:
    """The first face: a tank's side, or the whole of any other shape."""
    face = result.faces[0]
    return _section(
        face.name, face.diameter, face.layers, result.temperature, "Air", request.ambient.temperature
    )


def _section(
    name: str,
    diameter: float | None,
    states: Sequence[LayerState],
    inside: float,
    around: str,
    ambient: float,
) -> SafeString:
    """Rings, or flat bands without a `diameter`. Either way the outside is at the top, as in the list beside it."""
    layers = [layer for layer in states if layer.thickness]
    core = diameter / 2 if diameter else 0.25 * sum(layer.thickness for layer in layers) or 1.0
    radii = list(accumulate((layer.thickness for layer in layers), initial=core))
    notes = [(core / 2, f"{name}, {THICKNESS.show(diameter)} across" if diameter else name, False)]
    notes.append((core, TEMPERATURE.show(inside), True))
    for layer, radius in zip(layers, radii[1:], strict=True):
        title = layer.name if len(layer.name) <= _LONGEST_NAME else layer.name[: _LONGEST_NAME - 1] + "…"
        notes.append((radius - layer.thickness / 2, f"{THICKNESS.show(layer.thickness)} {title}", False))
        notes.append((radius, TEMPERATURE.show(layer.outer_temperature), True))
    height = max(2 * _RADIUS + 44, 21.0 * len(notes) + 50)
    x, y = _RADIUS + 2, height / 2 + 12
    scale, foot = (_RADIUS / radii[-1], y) if diameter else (2 * _RADIUS / radii[-1], y + _RADIUS)

    def shape(radius: float, fill: str = "none", **style: object) -> SafeString:
        if diameter:
            return element("circle", cx=x, cy=y, r=radius * scale, fill=fill, **style)
        return rect(x - _RADIUS, foot - radius * scale, 2 * _RADIUS, radius * scale, fill, **style)

    def colour(temperature: float) -> str:
        share = (temperature - ambient) / (inside - ambient) if inside != ambient else 0.0
        return ramp(0.55 + 0.45 * share if inside >= ambient else 0.45 - 0.45 * share)

    parts = [shape(radius, colour(t)) for radius, t in reversed(_shades(layers, radii, bool(diameter)))]
    parts += [shape(core, paint("wash")), shape(core, stroke=colour(inside), stroke_width=3)]
    parts += [shape(radius, stroke=paint("hatch"), stroke_width=1.3) for radius in radii]
    rows = spread([foot - radius * scale for radius, _, _ in reversed(notes)], 21)
    shift = max(36 - rows[0], min(height - 10 - rows[-1], 0))
    for (radius, text, is_temperature), row in zip(reversed(notes), rows, strict=True):
        start = (x if diameter else x + _RADIUS - 20, foot - radius * scale)
        parts += _note(start, row + shift, text, is_temperature)
    parts.append(label(_TEXT, 12, f"{around}: {TEMPERATURE.show(ambient)}", fill=paint("muted")))
    return drawing("The layers to scale, with their temperatures", _WIDTH, height, *parts)


def _shades(layers: list[LayerState], radii: list[float], curved: bool) -> list[tuple[float, float]]:
    """Return the outer radius and the temperature of thin bands, from the inside outwards."""
    along: Callable[[float], float] = math.log if curved else float
    bands = []
    for layer, inner, outer in zip(layers, radii, radii[1:], strict=False):
        for step in range(1, _SHADES + 1):
            middle = inner + layer.thickness * (step - 0.5) / _SHADES
            share = (along(middle) - along(inner)) / (along(outer) - along(inner) or 1)
            drop = layer.inner_temperature - layer.outer_temperature
            bands.append((inner + layer.thickness * step / _SHADES, layer.inner_temperature - share * drop))
    return bands


def _note(start: tuple[float, float], row: float, text: str, is_temperature: bool) -> list[SafeString]:
    ink = paint("ink" if is_temperature else "muted")
    return [
        line([start, (2 * _RADIUS + 8, start[1]), (_TEXT - 16, row), (_TEXT - 6, row)], paint("hatch"), 0.7),
        element("circle", cx=start[0], cy=start[1], r=2.2, fill=paint("hatch")),
        label(_TEXT, row, text, fill=ink, font_weight=600 if is_temperature else None),
    ]


def thickness_chart(
    request: PipeInput | EquipmentInput, result: PipeResult | EquipmentResult
) -> SafeString | None:
    """The figure that the goal is about, against the sizes. There is no chart without a goal."""
    goal, choice = request.sizing, result.sizing
    if not goal or not choice:
        return None
    rows = [row for row in result.by_thickness if row.thickness]  # the bare surface would flatten the curve
    sizes, across = [row.thickness for row in rows], Axis("Thickness", THICKNESS, zero=True)
    if isinstance(goal, SizingLimit):
        is_surface = goal.quantity is TEMPERATURE
        values = [getattr(row, goal.figure) if is_surface else abs(getattr(row, goal.figure)) for row in rows]
        upwards = Axis(goal.words.axis_title, goal.quantity, zero=not is_surface)
        chart = Chart(goal.words.chart_title, across, upwards)
        chart.line(sizes, values)
        for limit in goal.limits:
            if limit.figure == goal.figure:
                chart.level(limit.bound(request), "Limit")
    else:
        values, outlays = [row.life_cycle_cost or 0 for row in rows], [row.outlay or 0 for row in rows]
        money = PRICE_PER_LENGTH if isinstance(result, PipeResult) else MONEY
        costs = MoneyAxis("Present cost", money, zero=True, currency=goal.terms.currency)
        chart, finance = Chart("Life-cycle cost against thickness", across, costs), goal.terms.finance
        chart.line(sizes, values, "Sum")
        chart.line(sizes, [(row.yearly_cost or 0) * finance.energy_factor for row in rows], "Energy", "7 4")
        chart.line(
            sizes, [cost * finance.outlay_factor(goal.service_life) for cost in outlays], "Insulation", "2 3"
        )
    chart.points(sizes, values, colour=paint("series-1"))
    if choice.thickness:
        chart.mark(choice.thickness, values[sizes.index(choice.thickness)], THICKNESS.show(choice.thickness))
    return chart.svg()


def schedule_bars(result: PipeScheduleResult) -> SafeString:
    """Bare and insulated, for the ten lines that would lose most."""
    rows = []
    for one in sorted(result.lines, key=lambda one: -one.bare.heat_kwh)[:10]:
        rows += [(f"{one.name[:20]}, bare", one.bare.heat_kwh), ("insulated", one.insulated.heat_kwh)]
    return ranked_bars("Heat a year, bare and insulated", rows, ENERGY)
