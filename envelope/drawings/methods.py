"""The U-value by each framing method, on one scale."""

from django.utils.safestring import SafeString

from calc.engine.core.units import U_VALUE
from calc.engine.steady.methods import METHOD_TITLES
from calc.engine.steady.u_value import UValueResult
from envelope.drawings.chart import Axis
from envelope.drawings.svg import drawing, element, label, line, paint, rect

_WIDTH, _LEFT, _RIGHT, _ROW = 600, 160.0, 530.0, 26.0
_LEAST_SPAN = (0.95, 1.05)  # so that methods which agree are drawn together


def methods_drawing(result: UValueResult) -> SafeString:
    """The band runs between the two hand bounds. The method in use is ringed, and named in bold."""
    rows = sorted(result.methods.items(), key=lambda row: row[1].u_value)
    values = [result.u_between_framing, *(method.u_value for _, method in rows)]
    axis = Axis("U-value", U_VALUE, values=[*values, *(result.u_value * share for share in _LEAST_SPAN)])
    x, ticks = axis.scale(_LEFT, _RIGHT)
    muted, bottom = paint("muted"), _ROW * len(values) + 4
    low, high = sorted(x(result.methods[name].u_value) for name in ("parallel_path", "isothermal_planes"))
    parts = [rect(low, 0, high - low, bottom, paint("accent"), opacity=0.1)]
    for at, text in ticks:
        parts += [line([(at, 0), (at, bottom)], paint("rule")), label(at, bottom + 12, text, "middle", muted)]
    parts.append(label((_LEFT + _RIGHT) / 2, bottom + 31, axis.caption, "middle", muted))
    names = ["", *(name for name, _ in rows)]
    for row, (name, value) in enumerate(zip(names, values, strict=True)):
        y, used = 15 + _ROW * row, name == result.method
        ink, weight = paint("ink") if name else muted, 700 if used else None
        parts += [
            label(_LEFT - 16, y, METHOD_TITLES.get(name, "Without framing"), "end", ink, font_weight=weight),
            element("circle", cx=x(value), cy=y, r=4.5, fill=paint("accent") if name else muted),
            label(x(value) + 13, y, U_VALUE.number(value), fill=ink, font_weight=weight),
        ]
        if used:
            parts.append(element("circle", cx=x(value), cy=y, r=8, fill="none", stroke=ink, stroke_width=1.5))
    said = ", ".join(f"{METHOD_TITLES[name]} {U_VALUE.show(method.u_value)}" for name, method in rows)
    return drawing(f"U-value by each method: {said}", _WIDTH, bottom + 42, *parts)
