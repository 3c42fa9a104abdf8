"""An assembly in section, to scale. The outside is on top; for a floor it is below."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import accumulate

from django.utils.safestring import SafeString

from calc.engine.core.errors import InputError
from calc.engine.core.units import TEMPERATURE, THICKNESS
from calc.engine.model.assembly import EXPOSURES, Assembly, Layer
from calc.engine.model.framing import Framing
from calc.engine.steady.alignment import frames_of
from calc.engine.steady.stack import stack_of
from calc.engine.steady.u_value import UValueResult
from envelope.drawings.chart import Axis
from envelope.drawings.hatches import hatch_of, hatched, patterns
from envelope.drawings.svg import drawing, element, label, line, paint, rect, spread

_WIDTH, _LEFT, _RIGHT = 600, 62.0, 548.0
_THINNEST = 3.0  # so that a membrane can be seen and pointed at
_OPEN_SPACE = 40  # for a roof space, which has no thickness
_BALLOON_GAP = 21
_NOMINAL_SPACING = 0.4  # for framing that is given only as a fraction
_STAGGER = 0.382  # of a spacing: the golden section, so that no two frames fall together


class SectionFrame:
    """Where the layers that are switched on fall in a picture."""

    def __init__(self, assembly: Assembly, left: float, right: float, middle: float, height: float) -> None:
        self.left, self.right = left, right
        self.layers = [(index, layer) for index, layer in enumerate(assembly.layers) if layer.enabled]
        spacings = [
            _spacing(a.framing)
            for _, a in self.layers
            if a.framing and a.framing.share and not a.framing.crossed
        ]
        self.spacing = max(spacings, default=0.0)
        self.shifts = _shifts(assembly) if len(spacings) > 1 else {}
        self.profiles = {index: layers for layers in assembly.steel_profiles() for index in layers}
        depths = [layer.depth for _, layer in self.layers]
        height -= _OPEN_SPACE * any(layer.air and not layer.depth for _, layer in self.layers)
        self.scale = min(height / max(sum(depths), 0.12), (right - left) / max(1.3 * self.spacing, 0.3))
        drawn = [
            max(d * self.scale, _OPEN_SPACE if a.air and not d else _THINNEST)
            for d, (_, a) in zip(depths, self.layers, strict=True)
        ]
        self.inwards = -1 if assembly.kind == "floor" else 1
        self.faces = [middle + self.inwards * (y - sum(drawn) / 2) for y in accumulate(drawn, initial=0.0)]
        self.top, self.bottom = min(self.faces), max(self.faces)

    def y(self, face: float) -> float:
        """Return the height of a face, counted from 0 at the outer surface; 1.5 is the middle of the second layer."""
        before = min(int(face), len(self.layers) - 1)
        return self.faces[before] + (face - before) * (self.faces[before + 1] - self.faces[before])


@dataclass(frozen=True)
class Profile:
    """A line of temperatures through the section: pairs of a face, as `SectionFrame.y` counts, and °C."""

    name: str
    points: Sequence[tuple[float, float]]
    colour: str = paint("warm")
    dashes: str | None = None


def section_drawing(
    assembly: Assembly, profiles: Sequence[Profile] = (), overlay: Callable[[SectionFrame], str] | None = None
) -> SafeString:
    """Draw the numbered, dimensioned section, with temperature `profiles` or any `overlay` over it."""
    trial = SectionFrame(assembly, _LEFT, _RIGHT, 0, 280)
    body = max(trial.bottom - trial.top, _BALLOON_GAP * len(trial.layers)) + 24
    frame = SectionFrame(assembly, _LEFT, _RIGHT, 34 + body / 2, 280)
    outer = "OUTSIDE" if assembly.exposure == "outdoor" else EXPOSURES[assembly.exposure].upper()
    above, below = (outer, "INSIDE") if frame.inwards > 0 else ("INSIDE", outer)
    side = {"fill": paint("muted"), "font_size": 11, "letter_spacing": 1}
    total = THICKNESS.show(sum(layer.depth for _, layer in frame.layers), 4)
    parts = [
        patterns(),
        *_layers(frame),
        *_dimensions(frame),
        *_balloons(frame),
        *([overlay(frame)] if overlay else []),
        element("text", above, x=_LEFT, y=frame.top - 22, **side),
        element("text", below, x=_LEFT, y=frame.bottom + 30, **side),
        label(_RIGHT, frame.top - 26, f"{total} overall", "end", paint("muted")),
        *(_profiles(frame, profiles, body + 70) if profiles else []),
    ]
    title = f"Section through {assembly.name}, {total} thick" if assembly.name else f"Section, {total} thick"
    return drawing(title, _WIDTH, body + (118 if profiles else 62), *parts)


def thumbnail(assembly: Assembly) -> SafeString:
    return drawing(
        f"Section through {assembly.name}",
        300,
        170,
        patterns(),
        *_layers(SectionFrame(assembly, 1, 299, 85, 150)),
    )


def _spacing(framing: Framing) -> float:
    return framing.spacing or (framing.width / framing.share if framing.width else _NOMINAL_SPACING)


def _shifts(assembly: Assembly) -> dict[int, float]:
    """Return by what part of its spacing each layer's framing is moved along, so that only what lines up does."""
    try:
        frames = [frame for frame in frames_of(stack_of(assembly)) if not frame[0].members.crossed]
    except InputError:  # it can be drawn although it cannot be solved
        return {}
    # The most widely spaced frame comes first and stays in place, because it is the one that is dimensioned.
    frames.sort(key=lambda frame: -max(resolved.members.spacing or 0 for resolved in frame))
    return {resolved.index: number * _STAGGER for number, frame in enumerate(frames) for resolved in frame}


def _layers(frame: SectionFrame) -> list[str]:
    parts: list[str] = []
    width = frame.right - frame.left
    for face, (index, layer) in enumerate(frame.layers):
        top, bottom = sorted(frame.faces[face : face + 2])
        if layer.kind == "membrane":
            y = (top + bottom) / 2
            body: list[str] = [line([(frame.left, y), (frame.right, y)], width=2, stroke_dasharray="9 4")]
        else:
            fill = [] if layer.air else [hatched(hatch_of(layer), frame.left, top, width, bottom - top)]
            edges = [line([(frame.left, y), (frame.right, y)], width=0.8) for y in (top, bottom)]
            body = [
                *fill,
                *edges,
                *_members(frame, index, layer, top, bottom),
                *_air_flow(frame, layer, top, bottom),
            ]
        highlight = rect(
            frame.left, top, width, bottom - top, paint("accent"), fill_opacity=0, class_="highlight"
        )
        parts.append(element("g", element("title", layer.label), *body, highlight, data_layer=index))
    return parts


def _air_flow(frame: SectionFrame, layer: Layer, top: float, bottom: float) -> list[str]:
    if not layer.air or layer.air.ventilation == "none" or bottom - top < 8:
        return []
    x, y = frame.left + 0.3 * (frame.right - frame.left), (top + bottom) / 2
    arrow = [(x, y), (x + 40, y), (x + 34, y - 3), (x + 40, y), (x + 34, y + 3)]
    return [
        line(
            arrow, paint("accent"), 1.2, stroke_dasharray="3 2" if layer.air.ventilation == "slight" else None
        )
    ]


def _members(frame: SectionFrame, index: int, layer: Layer, top: float, bottom: float) -> list[str]:
    framing = layer.framing
    if not framing or not framing.share:
        return []
    if framing.crossed:  # it runs along the cut, and is seen beyond it
        beyond = (frame.left, top + 1.5, frame.right - frame.left, max(bottom - top - 3, 0))
        return [
            rect(
                *beyond,
                paint("timber"),
                fill_opacity=0.45,
                stroke=paint("ink"),
                stroke_width=0.7,
                stroke_dasharray="5 3",
            )
        ]
    if layers := frame.profiles.get(index):  # one profile through several layers is drawn once, over the last
        if index != layers[-1]:
            return []
        first_face = [number for number, _ in frame.layers].index(layers[0])
        top, bottom = min(top, frame.faces[first_face]), max(bottom, frame.faces[first_face])
    pitch = max(_spacing(framing) * frame.scale, 6)
    width = framing.width * frame.scale if framing.width else framing.share * pitch
    shift = frame.shifts.get(index, 0) % 1 * pitch
    first = (frame.left + frame.right - frame.spacing * frame.scale) / 2 + shift
    count = int((frame.right - frame.left) / pitch) + 1
    centres = [first + n * pitch for n in range(-count, count + 1)]
    lefts = [x - width / 2 for x in centres if frame.left <= x - width / 2 and x + width / 2 <= frame.right]
    return [_member(framing, x, top, width, bottom - top, (framing.lip or 0) * frame.scale) for x in lefts]


def _member(framing: Framing, x: float, y: float, width: float, height: float, lip: float) -> str:
    right, top, bottom = x + width, y + 1, y + height - 1
    if framing.profile != "solid":
        tip = right if framing.profile == "c" else x - width
        outline = [
            (tip, top + lip),
            (tip, top),
            (x, top),
            (x, bottom),
            (right, bottom),
            (right, bottom - lip),
        ]
        return line(outline, width=2.2)
    hatch = hatch_of(framing)
    if hatch in ("timber", "plain"):  # structural timber is crossed
        cross = line([(x, y), (right, y + height), (right, y), (x, y + height)], width=0.6)
        return element("g", rect(x, y, width, height, paint("timber"), stroke=paint("ink")), cross)
    return element("g", hatched(hatch, x, y, width, height), rect(x, y, width, height, stroke=paint("ink")))


def _middles(frame: SectionFrame, gap: float) -> list[tuple[int, Layer, float, float]]:
    """Return each layer, top down, with its middle and the place of its label."""
    ordered = [(*entry, frame.y(face + 0.5)) for face, entry in enumerate(frame.layers)][:: frame.inwards]
    return [
        (*entry, y) for entry, y in zip(ordered, spread([entry[2] for entry in ordered], gap), strict=True)
    ]


def _dimensions(frame: SectionFrame) -> list[str]:
    x, muted = frame.left - 12, paint("muted")
    parts: list[str] = [line([(x, frame.top), (x, frame.bottom)], muted, 0.7)]
    parts += [line([(x - 3, y + 3), (x + 3, y - 3)], muted) for y in frame.faces]
    sizes = [(layer, y) for _, layer, _, y in _middles(frame, 12) if layer.depth]
    parts += [
        label(x - 7, y, THICKNESS.number(layer.depth), "end", muted, font_size=11.5) for layer, y in sizes
    ]
    if any(a.framing and a.framing.spacing == frame.spacing for _, a in frame.layers):
        middle, half, y = (frame.left + frame.right) / 2, frame.spacing * frame.scale / 2, frame.bottom + 10
        parts += [line([(middle - half, y), (middle + half, y)], muted, 0.7)]
        parts += [line([(end - 3, y + 3), (end + 3, y - 3)], muted) for end in (middle - half, middle + half)]
        parts += [
            label(middle, y, THICKNESS.number(frame.spacing), "middle", muted, halo=True, font_size=11.5)
        ]
    return parts


def _balloons(frame: SectionFrame) -> list[str]:
    x = frame.right + 38
    return [
        element(
            "g",
            line([(frame.right - 6, middle), (frame.right + 8, middle), (x - 9, y)], paint("muted"), 0.7),
            element("circle", cx=x, cy=y, r=9, fill=paint("paper"), stroke=paint("ink"), stroke_width=0.8),
            label(x, y - 0.3, str(index + 1), "middle", font_size=11),
            data_layer=index,
        )
        for index, _, middle, y in _middles(frame, _BALLOON_GAP)
    ]


def _profiles(frame: SectionFrame, profiles: Sequence[Profile], baseline: float) -> list[str]:
    axis = Axis("Temperature", TEMPERATURE, values=[t for profile in profiles for _, t in profile.points])
    x, ticks = axis.scale(frame.left + 14, frame.right - 14)
    muted = paint("muted")
    parts: list[str] = [line([(frame.left, baseline), (frame.right, baseline)], muted, 0.7)]
    for at, text in ticks:
        parts += [
            line([(at, baseline), (at, baseline + 4)], muted),
            label(at, baseline + 14, text, "middle", muted),
        ]
    parts.append(label(frame.right + 10, baseline + 14, TEMPERATURE.unit, fill=muted))
    key = frame.left
    for profile in profiles:
        points = [(x(temperature), frame.y(face)) for face, temperature in profile.points]
        parts += [
            line(points, paint("paper"), 5, stroke_opacity=0.8, pointer_events="none"),
            line(points, profile.colour, 2.2, stroke_dasharray=profile.dashes, pointer_events="none"),
            line(
                [(key, baseline + 37), (key + 20, baseline + 37)],
                profile.colour,
                2.2,
                stroke_dasharray=profile.dashes,
            ),
            label(key + 26, baseline + 37, profile.name),
        ]
        key += 44 + 6.6 * len(profile.name)
    return parts


def temperature_profiles(steady: UValueResult) -> list[Profile]:
    """Return the line between the framing and, if there is framing, the one through it."""
    faces = list(enumerate(steady.interfaces))
    through = [(n, face.framing_temperature) for n, face in faces if face.framing_temperature is not None]
    main = Profile(
        "Between the framing" if through else "Temperature", [(n, face.temperature) for n, face in faces]
    )
    return [main, Profile("Through the framing", through, dashes="2 4")] if through else [main]
