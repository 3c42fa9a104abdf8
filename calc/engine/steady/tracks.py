"""What a result for steel studs leaves out or assumes: their tracks, and the meaning of an area fraction."""

from collections.abc import Iterator

from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice, Step
from calc.engine.core.units import FRACTION, LENGTH, THICKNESS
from calc.engine.steady.estimate import is_metal_framed, spacing_of
from calc.engine.steady.stack import LayerStack, ResolvedLayer

_STOREY = 2.4384  # m: 8 ft, with a track at the top and at the bottom
_NEGLIGIBLE = 0.03  # of U: what ISO 6946 lets its corrections leave out


def _lacks_tracks(stack: LayerStack, resolved: ResolvedLayer) -> bool:
    """An area fraction takes in the tracks, as it does the plates of a timber wall."""
    framing = resolved.members
    is_stud = stack.assembly.kind == "wall" and framing.profile == "c" and is_metal_framed(resolved)
    return is_stud and framing.fraction is None and not framing.crossed


def _tracks_share(stack: LayerStack, resolved: ResolvedLayer, resistance: float) -> float:
    """Return roughly what tracks add to U, if each length of track loses as much as that length of stud."""
    return (1 - resistance / stack.resistance) * 2 * spacing_of(resolved) / _STOREY


def track_steps(stack: LayerStack, resolved: ResolvedLayer, resistance: float) -> Iterator[Step]:
    if _lacks_tracks(stack, resolved):
        basis = f"two, in a wall {LENGTH.show(_STOREY)} high, losing as much per length as a stud"
        share = FRACTION.show(_tracks_share(stack, resolved, resistance))
        yield Step("Tracks, which are left out", basis, f"up to {share} on U")


def track_cautions(stack: LayerStack, resolved: ResolvedLayer, resistance: float) -> Iterator[Notice]:
    share = _tracks_share(stack, resolved, resistance)
    if _lacks_tracks(stack, resolved) and share > _NEGLIGIBLE:
        yield Notice(
            "tracks_left_out",
            sentence(
                "This section holds one stud of {layer} and no tracks, so U is lower than that of the "
                "whole wall. In a wall {storey} high, the top and bottom tracks can add up to {share}. "
                "For an energy code, use AISI S250 or the code's own table.",
                layer=stack.assembly.layer_title(resolved.index),
                storey=LENGTH.show(_STOREY),
                share=FRACTION.show(share),
            ),
        )


def fraction_cautions(stack: LayerStack, resolved: ResolvedLayer) -> Iterator[Notice]:
    """Say what an area fraction has made of a steel profile's spacing."""
    framing, spacing = resolved.members, spacing_of(resolved)
    if framing.profile != "solid" and not (framing.spacing and abs(spacing / framing.spacing - 1) <= 0.01):
        yield Notice(
            "spacing_from_fraction",
            sentence(
                "The area fraction of {share} in {layer} is all taken as whole steel members, {spacing} "
                "apart, with no holes in their webs. That can overstate U against a table with the same "
                "framing factor. To use the real spacing, give it and clear the fraction.",
                share=FRACTION.show(framing.share),
                layer=stack.assembly.layer_title(resolved.index),
                spacing=THICKNESS.show(spacing),
            ),
        )
