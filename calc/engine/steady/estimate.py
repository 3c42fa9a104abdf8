"""What the methods beyond the two hand bounds have in common."""

from msgspec import Struct

from calc.engine.core.errors import InputError
from calc.engine.core.results import Notice, Working
from calc.engine.steady.stack import ResolvedLayer

METAL = 10.0  # W/(m·K): above any stone or concrete, below stainless steel
ASSUMED_SPACING = 0.4  # m, for framing that has only an area fraction
_FOIL = 0.0001  # m: metal this thin is no sheet
_WIDEST_SPACING = 100.0  # m; members further apart than this do not feel one another


class Estimate(Struct, frozen=True):
    """A total resistance by one method, before taper, corrections and workmanship."""

    resistance: float
    working: Working
    warnings: tuple[Notice, ...] = ()
    error: float | None = None  # the most by which it can be out, as a share
    rods_counted: bool = False  # so the correction for them is left out


class OutOfRange(InputError):
    """A method does not cover this assembly."""

    @classmethod
    def because(cls, reason: str) -> "OutOfRange":
        return cls("method", "not_applicable", reason)


def member_conductivity(resolved: ResolvedLayer) -> float:
    """Return that of the layer's framing; 0 if it has none, or no thickness."""
    return resolved.layer.depth * resolved.weight / resolved.bridge if resolved.bridge else 0.0


def is_metal_framed(resolved: ResolvedLayer) -> bool:
    return member_conductivity(resolved) >= METAL - 1e-9


def has_rods(resolved: ResolvedLayer) -> bool:
    rods = resolved.layer.fasteners
    return rods is not None and rods.chi is None and (rods.conductivity or 0) >= METAL


def conductivity_of(resolved: ResolvedLayer) -> float:
    """Return that of the layer between its framing; 0 if it has no thickness or no resistance."""
    return resolved.layer.depth * resolved.weight / resolved.resistance if resolved.resistance else 0.0


def is_metal_sheet(resolved: ResolvedLayer) -> bool:
    return conductivity_of(resolved) >= METAL and resolved.layer.depth > _FOIL


def spacing_of(resolved: ResolvedLayer) -> float:
    """Return the distance between members, where an area fraction overrides the one that is given."""
    framing = resolved.members
    if framing.width:
        return min(framing.width / framing.share, _WIDEST_SPACING)
    return framing.spacing or ASSUMED_SPACING
