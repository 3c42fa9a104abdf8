"""The special cases that some codes give a limit of their own, and the parts that each can be."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from calc.engine.codes.energy_code import SUBJECT_TITLES, CodeLimit, EnergyCode
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.core.units import U_VALUE
from calc.engine.model.assembly import Exposure

_IN_AIR = ("outdoor", "unheated")
# The kinds of part that each case can be, and what they can face.
_CASES = {
    "attic_wall": (("wall",), _IN_AIR),
    "filled_cavity_wall": (("wall",), _IN_AIR),
    "crawl_wall": (("wall",), ("ground",)),
    "membrane_roof": (("roof",), ("outdoor",)),
    "floor_rebuilt_from_above": (("floor",), ("ground", "unheated")),
    "sliding_door": (("door", "window"), _IN_AIR),
    "glass_roof": (("skylight", "curtain_wall"), _IN_AIR),
}
_MASS_SUBJECTS = {"insulated_outside": ("mass_wall",), "insulated_inside": ("mass_wall_inside", "mass_wall")}


class Place(NamedTuple):
    """All that decides which of a code's limits a part takes."""

    kind: str
    exposure: Exposure
    subject: str  # as an ordinary part of that kind
    mass_wall: str = "no"
    special_case: str | None = None

    def can_be(self, case: str) -> bool:
        kinds, exposures = _CASES[case]
        return self.kind in kinds and self.exposure in exposures

    def limit(self, code: EnergyCode, zone: str | None) -> CodeLimit | None:
        narrower = [self.special_case] if self.special_case and self.can_be(self.special_case) else []
        if self.kind == "wall" and self.exposure in _IN_AIR:
            narrower += _MASS_SUBJECTS.get(self.mass_wall, ())
        return code.limit_for(self.subject, zone, narrower)

    def case_limits(self, code: EnergyCode, zone: str | None) -> dict[str, float]:
        """Return the confirmed limit of each case that the part could be, if it states none."""
        if self.special_case:
            return {}
        limits = {
            case: self._replace(special_case=case).limit(code, zone) for case in filter(self.can_be, _CASES)
        }
        return {
            case: limit.value for case, limit in limits.items() if limit and limit.value and limit.confirmed
        }

    def case_notices(
        self, u_value: float, limit: CodeLimit | None, case_limits: Mapping[str, float]
    ) -> Iterator[Notice]:
        """Tell of a case that does not fit the part, and of one that was not stated but would turn its verdict."""
        if self.special_case and not self.can_be(self.special_case):
            title = SUBJECT_TITLES[self.special_case]
            message = sentence(
                "The special case “{case}” is left out: it does not fit this kind of part, or what it faces.",
                case=title,
            )
            yield Notice("special_case_ignored", message)
        if limit is None or limit.value is None or limit.with_soil:
            return
        for case, other in case_limits.items():
            if (u_value <= other) != (u_value <= limit.value):
                message = sentence(
                    "The limit is {limit} for “{case}”. If that is what this is, choose it as the "
                    "special case.",
                    limit=U_VALUE.show(other),
                    case=SUBJECT_TITLES[case],
                )
                yield Notice("special_case", message)


_FLAT = 10.0  # degrees of slope
_SUBJECT_OF_MASS_WALL = {"insulated_outside": "mass_wall", "insulated_inside": "mass_wall_inside"}
_SUBJECTS = {
    "wall": {
        "outdoor": "wall",
        "unheated": "sheltered_wall",
        "ground": "basement_wall",
        "indoor": "party_wall",
    },
    "floor": {"outdoor": "floor", "unheated": "sheltered_floor", "ground": "ground_floor", "indoor": ""},
}


def subject_of(kind: str, exposure: Exposure, slope: float, mass_wall: str = "no", loft: bool = False) -> str:
    """Return what an energy code calls a part, or "" if no code limits it."""
    if kind == "wall" and exposure in ("outdoor", "unheated") and mass_wall in _SUBJECT_OF_MASS_WALL:
        return _SUBJECT_OF_MASS_WALL[mass_wall]
    if kind in _SUBJECTS:
        return _SUBJECTS[kind][exposure]
    if exposure == "indoor":
        return ""
    # Under a loft, the slope is that of the ceiling and not of the roof.
    if kind in ("roof", "skylight") and exposure == "outdoor" and slope <= _FLAT and not loft:
        return f"flat_{kind}"
    return "roof" if kind == "ceiling" else kind
