"""Which framed layers line up. Those that do form a frame, and frames are independent of one another."""

import math
from itertools import accumulate, combinations, product

from calc.engine.steady.estimate import METAL, is_metal_framed, member_conductivity
from calc.engine.steady.stack import LayerStack, ResolvedLayer
from calc.engine.steady.touching import groups_of, touch

Frame = list[ResolvedLayer]  # from outside to inside

_SAME_SIZE = 0.02  # so that 400 mm is 16 in
_SAME_CONDUCTIVITY = 0.1
_LIGHTEST_MASONRY = 0.25  # W/(m·K): no timber conducts more


def frames_of(stack: LayerStack) -> list[Frame]:
    """Return the framed layers, grouped by what lines up, the outermost frame first."""
    frames = [[resolved] for resolved in stack.framed]
    for outer, inner in combinations(stack.framed, 2):
        if _line_up(stack, outer, inner):
            frames = _joined(frames, outer, inner)
    for frame in list(frames):
        # Said to be in line, but with no other framing so marked.
        if all(resolved.members.alignment == "in_line" for resolved in frame) and _is_one_piece(stack, frame):
            frames = _with_nearest(stack, frames, frame)
    return frames


def _joined(frames: list[Frame], first: ResolvedLayer, second: ResolvedLayer) -> list[Frame]:
    met = [frame for frame in frames if any(resolved is first or resolved is second for resolved in frame)]
    if len(met) == 1:
        return frames
    whole = sorted(met[0] + met[1], key=lambda resolved: resolved.index)
    return [whole if frame is met[0] else frame for frame in frames if frame is not met[1]]


def _is_one_piece(stack: LayerStack, frame: Frame) -> bool:
    return len(groups_of(stack, frame, _are_one_member)) == 1


def _line_up(stack: LayerStack, outer: ResolvedLayer, inner: ResolvedLayer) -> bool:
    if not _may_line_up(outer, inner):
        return False
    a, b = outer.members, inner.members
    if a.alignment == b.alignment == "in_line":
        return True
    if a.spacing and b.spacing:
        # Battens are fixed to studs, but mortar joints at the same spacing fall where they will.
        same_kind = _is_masonry(outer) == _is_masonry(inner)
        return _same_size(a.spacing, b.spacing) and (same_kind or _same_size(a.share, b.share))
    return _are_one_member(outer, inner) and touch(stack, outer, inner)


def _may_line_up(first: ResolvedLayer, second: ResolvedLayer) -> bool:
    a, b = first.members, second.members
    return a.crossed == b.crossed and "independent" not in (a.alignment, b.alignment)


def _with_nearest(stack: LayerStack, frames: list[Frame], frame: Frame) -> list[Frame]:
    """Join `frame` to the framing that is nearest to it and can line up with it."""
    depths = accumulate((resolved.layer.depth for resolved in stack.layers), initial=0.0)
    starts = {resolved.index: start for resolved, start in zip(stack.layers, depths, strict=False)}

    def gap(other: Frame) -> float:
        pairs = (sorted(pair, key=lambda resolved: resolved.index) for pair in product(frame, other))
        return round(min(starts[b.index] - starts[a.index] - a.layer.depth for a, b in pairs), 6)

    others = [other for other in frames if other is not frame and _may_line_up(frame[0], other[0])]
    return _joined(frames, frame[0], min(others, key=gap)[0]) if others else frames


def _are_one_member(outer: ResolvedLayer, inner: ResolvedLayer) -> bool:
    """Parts of one member are of one material and, unless it is a metal section, cover the same area."""
    first, second = member_conductivity(outer), member_conductivity(inner)
    is_unknown = not (first and second)  # a rating with no thickness
    one_material = is_unknown or math.isclose(first, second, rel_tol=_SAME_CONDUCTIVITY)
    if curve := outer.members.value("conductivity_curve"):
        one_material = one_material or curve == inner.members.value("conductivity_curve")
    is_metal = is_metal_framed(outer) and is_metal_framed(inner)
    return one_material and (is_metal or _same_size(outer.members.share, inner.members.share))


def _is_masonry(resolved: ResolvedLayer) -> bool:
    return _LIGHTEST_MASONRY < round(member_conductivity(resolved), 9) < METAL


def _same_size(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=_SAME_SIZE)
