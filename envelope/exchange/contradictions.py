"""Surfaces whose label says one thing, and whose geometry or neighbours say another."""

from collections import defaultdict
from collections.abc import Collection
from typing import NamedTuple

from msgspec.structs import replace

from calc.engine.core.measured import Area
from calc.engine.core.messages import sentence
from calc.engine.core.results import Figures, Notice
from calc.engine.model.assembly import Kind
from envelope.exchange.found import Model, Surface
from envelope.exchange.shell import flipped

_FLAT_WALL = 45  # a wall that slopes less, in degrees, is none
_UPRIGHT = {"roof": 15, "floor": 30}  # degrees from the vertical within which these are none; a mansard stays
_LEVEL = 0.05  # m within which a surface lies at the top or the bottom of its space
_LOWEST_SPACE = 0.5  # m
_MOST_NAMED = 20


class _Doubt(NamedTuple):
    code: str
    message: str
    labelled: str  # the two readings, as the user chooses between them
    modelled: str
    trust_label: bool = False


_PARTITION, _OUTER = "A partition", "An outer surface"
_BETWEEN_SPACES = _Doubt(
    "outer_between_spaces",
    "The file labels these as outer surfaces, but puts a space on each side of them.",
    _OUTER,
    _PARTITION,
)
_ONE_SIDED = _Doubt(
    "partition_with_one_space",
    "The file labels these as partitions, but has a space on only one side of them.",
    "Against a heated neighbour",
    "Against outdoor air",
    trust_label=True,
)
_WRONG_KIND: dict[tuple[Kind, Kind], _Doubt] = {
    ("wall", "roof"): _Doubt(
        "flat_wall", "The file labels these as walls, but they face up.", "Wall", "Roof"
    ),
    ("wall", "floor"): _Doubt(
        "flat_wall", "The file labels these as walls, but they face down.", "Wall", "Floor"
    ),
    ("roof", "wall"): _Doubt(
        "upright_roof", "The file labels these as roofs, but they stand upright.", "Roof", "Wall"
    ),
    ("floor", "wall"): _Doubt(
        "upright_floor", "The file labels these as floors, but they stand upright.", "Floor", "Wall"
    ),
    ("floor", "roof"): _Doubt(
        "floor_on_top", "The file labels these as floors, but they face up from their space.", "Floor", "Roof"
    ),
    ("roof", "floor"): _Doubt(
        "roof_underneath",
        "The file labels these as roofs, but they face down from their space.",
        "Roof",
        "Floor",
    ),
}


class PreviewContradiction(Figures, kw_only=True):
    """Surfaces of one construction about which the model contradicts itself in one way."""

    code: str
    message: str
    labelled: str  # what they are by their label
    modelled: str  # and by their geometry or their neighbours
    as_labelled: bool  # which of the two is taken
    construction: str
    count: int
    area: Area
    surfaces: tuple[str, ...]  # the names of the first few


class Contradictions:
    """A model's contradictions, and its surfaces as the user decides them."""

    def __init__(self, model: Model, as_labelled: Collection[int] | None = None) -> None:
        self.model, self.heights = model, _heights(model.surfaces)
        self.surfaces = [self._facing_out(surface) for surface in model.surfaces]
        groups: dict[tuple[_Doubt, str], dict[int, Surface]] = defaultdict(dict)
        for index, surface in enumerate(self.surfaces):
            if found := self._other_reading(surface):
                doubt, other = found
                groups[doubt, surface.construction][index] = other
        self.rows: list[PreviewContradiction] = []
        chosen = None if as_labelled is None else set(as_labelled)
        for position, ((doubt, key), others) in enumerate(groups.items()):
            keeps_label = doubt.trust_label if chosen is None else position in chosen
            self.rows.append(self._row(doubt, key, list(others.values()), keeps_label))
            for index, other in others.items():
                self.surfaces[index] = _by_label(self.surfaces[index]) if keeps_label else other

    def notices(self) -> list[Notice]:
        """Return what was decided, to be kept with the project."""
        notices = []
        for row in self.rows:
            names = ", ".join(row.surfaces[:3]) + (", …" if row.count > 3 else "")
            taken = row.labelled if row.as_labelled else row.modelled
            decision = sentence(
                "They are {surfaces}, and are taken as “{reading}”.", surfaces=names, reading=taken
            )
            notices.append(Notice(row.code, f"{row.message} {decision}"))
        return notices

    def _row(
        self, doubt: _Doubt, key: str, surfaces: list[Surface], keeps_label: bool
    ) -> PreviewContradiction:
        construction = self.model.constructions.get(key)
        return PreviewContradiction(
            code=doubt.code,
            message=doubt.message,
            labelled=doubt.labelled,
            modelled=doubt.modelled,
            as_labelled=keeps_label,
            construction=construction.name if construction else "",
            count=len(surfaces),
            area=sum(surface.area for surface in surfaces),
            surfaces=tuple(surface.name for surface in surfaces[:_MOST_NAMED]),
        )

    def _other_reading(self, surface: Surface) -> tuple[_Doubt, Surface] | None:
        spaces = [key for key in dict.fromkeys(surface.spaces) if key in self.model.spaces]
        shaped = _kind_by_tilt(surface)
        if surface.exposure == "indoor":
            # EnergyPlus says "adiabatic" on purpose. gbXML has no such word.
            if self.model.format == "gbxml" and len(surface.spaces) == 1:
                return _ONE_SIDED, replace(surface, kind=shaped, exposure="outdoor")
            return None
        if len(spaces) == 2 and not self._spans(surface, spaces):
            return _BETWEEN_SPACES, replace(surface, exposure="indoor")
        if shaped == surface.kind:
            return None
        doubt = _WRONG_KIND[surface.kind, shaped]
        if "wall" not in (surface.kind, shaped) and self._on_top(surface, next(iter(spaces), "")) is None:
            doubt = doubt._replace(trust_label=True)  # only the order of its corners speaks against the label
        return doubt, replace(surface, kind=shaped)

    def _spans(self, surface: Surface, spaces: list[str]) -> bool:
        """Whether a surface runs over or under both its spaces, and not between them."""
        first, second = (self._on_top(surface, key) for key in spaces)
        return first is not None and first == second

    def _facing_out(self, surface: Surface) -> Surface:
        """Turn over a flat surface that is only drawn the wrong way round, as EnergyPlus does."""
        faces_up = surface.tilt < 90
        if min(surface.tilt, 180 - surface.tilt) >= _FLAT_WALL:
            return surface
        if surface.kind != "wall" and faces_up == (surface.kind != "floor"):
            return surface
        if surface.exposure == "indoor" and len(surface.spaces) == 2 and self._spans(surface, surface.spaces):
            return surface
        on_top = self._on_top(surface, next(iter(surface.spaces), ""))
        return surface if on_top in (None, faces_up) else flipped(surface)

    def _on_top(self, surface: Surface, space: str) -> bool | None:
        """Return True for a surface at the very top of a space, False at its very bottom, and else None."""
        bottom, top = self.heights.get(space, (0.0, 0.0))
        heights = [z for _, _, z in surface.corners]
        if not heights or top - bottom < _LOWEST_SPACE:
            return None
        if min(heights) > top - _LEVEL:
            return True
        return False if max(heights) < bottom + _LEVEL else None


def _by_label(surface: Surface) -> Surface:
    """An outer floor or roof faces the way its label says, or the heated floor area would miss it."""
    faces_wrongly = {"floor": surface.tilt < _FLAT_WALL, "roof": surface.tilt > 180 - _FLAT_WALL}
    is_outer = surface.exposure != "indoor"
    return flipped(surface) if is_outer and faces_wrongly.get(surface.kind) else surface


def _kind_by_tilt(surface: Surface) -> Kind:
    """Return what an outer surface is. Its label stands wherever its tilt allows."""
    lean = abs(surface.tilt - 90)
    is_upright = lean <= _UPRIGHT.get(surface.kind, 90 - _FLAT_WALL)
    return "wall" if is_upright else "roof" if surface.tilt < 90 else "floor"


def _heights(surfaces: list[Surface]) -> dict[str, tuple[float, float]]:
    """Return the lowest and the highest corner of each space."""
    heights: dict[str, list[float]] = defaultdict(list)
    for surface in surfaces:
        for key in surface.spaces:
            heights[key] += [z for _, _, z in surface.corners]
    return {key: (min(found), max(found)) for key, found in heights.items() if found}
