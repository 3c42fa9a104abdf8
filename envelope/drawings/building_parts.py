"""Sketches of a window, a ground floor and an attic, with their figures written in."""

from collections.abc import Sequence

from django.utils.safestring import SafeString

from calc.engine.components.foundations import Basement, Slab, SuspendedFloor
from calc.engine.components.ground import GroundInput, GroundResult
from calc.engine.components.openings import FramedWindow, Rating, TabulatedDoor, WindowResult
from calc.engine.core.units import CONDUCTIVITY, LENGTH, THICKNESS, U_VALUE
from envelope.drawings.svg import Point, drawing, label, line, paint, rect

_INK, _MUTED = paint("ink"), paint("muted")


def _part(x: float, y: float, width: float, height: float, fill: str) -> SafeString:
    return rect(x, y, width, height, paint(fill), stroke=_INK)


def _shape(points: Sequence[Point], fill: str) -> SafeString:
    return line([*points, points[0]], fill=paint(fill))


def _callout(start: Point, x: float, text: str) -> list[str]:
    return [line([start, (x - 6, start[1])], _MUTED), label(x, start[1], text)]


def window_drawing(rating: Rating, result: WindowResult) -> SafeString:
    """An elevation: to scale where the rating has a size, and else a sketch."""
    framed = rating if isinstance(rating, FramedWindow) else None
    is_door = isinstance(rating, TabulatedDoor)
    size = (
        (framed.width, framed.height, framed.frame_width) if framed else (0.9 if is_door else 1.7, 2.0, 0.14)
    )
    width, height, frame = (side * 220 / max(size) for side in size)
    left, top = 290 - width, 122 - height / 2
    parts: list[str] = [
        _part(left, top, width, height, "timber"),
        _part(
            left + frame, top + frame, width - 2 * frame, height - 2 * frame, "timber" if is_door else "foam"
        ),
        label(330, 190, f"Whole unit: U {U_VALUE.show(result.u_value)}", font_weight=600),
    ]
    if result.glass_u_value:
        parts += _callout((left + width / 2, 122), 330, f"Glass: Ug {U_VALUE.show(result.glass_u_value)}")
    if framed:
        parts += [
            *_callout(
                (290 - frame / 2, min(top + height / 4, 100)),
                330,
                f"Frame: Uf {U_VALUE.show(framed.frame_u_value)}",
            ),
            label(left + width / 2, top + height + 13, THICKNESS.show(framed.width, 4), "middle", _MUTED),
            label(left - 8, 122, THICKNESS.show(framed.height, 4), "end", _MUTED),
        ]
    return drawing("The window or door", 600, 256, *parts)


def ground_drawing(request: GroundInput, result: GroundResult) -> SafeString:
    """A section through the edge of the floor, not to scale."""
    foundation, grade = request.foundation, 96
    floor = {Slab: grade - 16, SuspendedFloor: grade - 44, Basement: grade + 84}[type(foundation)]
    parts: list[str] = [rect(0, grade, 600, 150, paint("earth")), line([(0, grade), (600, grade)])]
    if isinstance(foundation, Basement):
        assert result.wall_u_value
        parts += [
            rect(200, grade - 2, 400, 88, paint("paper")),
            label(212, grade + 16, f"Wall: U {U_VALUE.show(result.wall_u_value)}"),
            label(164, grade + 42, f"{LENGTH.show(foundation.depth)} deep", "end"),
        ]
    if isinstance(foundation, SuspendedFloor):
        parts.append(label(390, grade - 14, "Ventilated void", "middle", _MUTED))
    for edge in foundation.edge_insulation if isinstance(foundation, Slab) else ():
        reach = min(30 + 60 * edge.extent, 130)
        x, y, across, down = (
            (162, floor, 12, reach) if edge.position == "vertical" else (200, grade, reach, 12)
        )
        parts.append(_part(x, y, across, down, "insulation"))
    parts += [
        _part(174, 4, 26, max(floor, grade) + 40, "masonry"),
        _part(200, floor, 400, 16, "timber" if isinstance(foundation, SuspendedFloor) else "concrete"),
        label(390, floor - 14, f"Floor: U {U_VALUE.show(result.u_value)}", "middle", font_weight=600),
        label(12, 20, "Outdoors", fill=_MUTED),
        label(12, 230, f"Soil: λ {CONDUCTIVITY.show(request.soil.k)}"),
    ]
    return drawing("A section through the edge of the floor", 600, 246, *parts)


def attic_drawing(outside: str, space: str, inside: str, flow: str) -> SafeString:
    """A roof over a ceiling, with a few words in each place."""
    parts = [
        _shape([(90, 150), (300, 22), (510, 150)], "wash"),
        _part(120, 150, 360, 14, "insulation"),
        _part(108, 150, 12, 86, "masonry"),
        _part(480, 150, 12, 86, "masonry"),
        label(12, 30, outside),
        label(300, 112, space, "middle", font_weight=600),
        label(300, 186, flow, "middle", paint("warm")),
        label(300, 214, inside, "middle"),
    ]
    return drawing("The space between the rooms and outdoors", 600, 240, *parts)
