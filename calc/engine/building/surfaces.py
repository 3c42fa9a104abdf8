"""A building's elements and openings as one flat list, with each assembly and opening type solved once."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calc.engine.building.document import Building, Element, OpeningType
from calc.engine.codes.energy_code import CodeLimit, EnergyCode
from calc.engine.codes.subjects import Place, subject_of
from calc.engine.components.foundations import SuspendedFloor
from calc.engine.core.errors import InputError, not_found
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.model.assembly import Assembly, Exposure, Kind
from calc.engine.steady.cautions import cautions
from calc.engine.steady.designed import (
    method_notices,
    placed,
    settings_of,
)
from calc.engine.steady.methods import Transmittance, transmittance
from calc.engine.steady.standards import StandardName

# The name of what each exposure faces, as it stands after a colon.
FACED = {"outdoor": "outdoor air", "unheated": "unheated space", "indoor": "another room", "ground": "ground"}
_ANGLE_STEP = 5  # degrees: an imported model can have a different orientation on every surface


class Surface(NamedTuple):
    """The opaque part of an element, or its openings of one type."""

    element_index: int
    element: Element
    opening_type: OpeningType | None
    construction: str  # the name of its assembly or opening type
    area: float
    u_value: float  # of the construction alone
    subject: str  # what it is to an energy code
    solved: Transmittance | None = None  # of its assembly, in its place
    place: Place | None = None

    @property
    def kind(self) -> str:
        return self.opening_type.kind if self.opening_type else self.element.kind

    @property
    def is_opening_to_outdoors(self) -> bool:
        return self.opening_type is not None and self.element.beyond == "outdoor"


def facing(slope: float, azimuth: float) -> tuple[int, int]:
    """Round an orientation, so that nearly parallel surfaces share their sun."""
    slope, azimuth = (_ANGLE_STEP * round(angle / _ANGLE_STEP) for angle in (slope, azimuth))
    return int(slope), int(azimuth % 360 if slope % 180 else 0)


def _about(name: str, message: str) -> str:
    return sentence("{name}: {message}", name=name, message=message)


def named_notice(name: str, notice: Notice) -> Notice:
    """Return a part's notice under its name, to stand among those of the whole building."""
    return Notice(notice.code, _about(name, notice.message))


def exposures(building: Building) -> dict[str, Exposure]:
    """Return the exposure of whatever lies against each thing beyond."""
    found: dict[str, Exposure] = {"outdoor": "outdoor", "unheated": "unheated", "indoor": "indoor"}
    found |= {space.name: "unheated" for space in building.spaces}
    return found | {
        f.name: "unheated" if isinstance(f, SuspendedFloor) else "ground" for f in building.foundations
    }


def limits_of(surfaces: Sequence[Surface], code: EnergyCode, zone: str | None) -> list[CodeLimit | None]:
    """Return the limit on each surface's U-value."""
    places = [s.place or Place(s.kind, "outdoor", s.subject) for s in surfaces]
    limits = {place: place.limit(code, zone) for place in set(places)}
    return [limits[place] for place in places]


def surfaces_of(
    building: Building, assemblies: Mapping[str, Assembly], elements: Sequence[Element] | None = None
) -> tuple[list[Surface], list[Notice]]:
    """Return the surfaces, and what their constructions warn of. `elements` stand in for the building's."""
    exposure_to, surfaces = exposures(building), []
    suspended = {f.name for f in building.foundations if isinstance(f, SuspendedFloor)}
    types = {t.name: (t, t.rating.solve()) for t in building.opening_types}
    solver = _Solver(assemblies, building.standard)
    # A space with a ceiling under it is a roof space.
    attics = {space.name for space in building.spaces} & {
        element.beyond for element in building.elements if element.kind in ("ceiling", "roof")
    }
    for index, element in enumerate(elements or building.elements):
        exposure = exposure_to[element.beyond]
        if area := element.net_area:
            construction, solved = solver.solve(index, element, exposure)
            u_value = solved.u_value if solved else element.u_value or 0.0
            loft = bool(element.assembly and assemblies[element.assembly].includes_loft)
            subject = subject_of(element.kind, exposure, element.tilt, element.mass_wall, loft)
            ordinary = subject_of(element.kind, exposure, element.tilt, loft=loft)
            if element.beyond in suspended:
                subject = ordinary = "suspended_floor"
            case = element.special_case
            if case is None and element.kind == "wall" and (loft or element.beyond in attics):
                case = "attic_wall"
            place = Place(element.kind, exposure, ordinary, element.mass_wall, case)
            surfaces.append(
                Surface(index, element, None, construction, area, u_value, subject, solved, place)
            )
        areas: dict[str, float] = {}
        for opening in element.openings:
            areas[opening.type] = areas.get(opening.type, 0.0) + opening.area * opening.count
        for name, area in areas.items():
            opening_type, rated = types[name]
            subject = subject_of(opening_type.kind, exposure, element.tilt)
            place = Place(opening_type.kind, exposure, subject, special_case=opening_type.special_case)
            surfaces.append(
                Surface(index, element, opening_type, name, area, rated.u_value, subject, None, place)
            )
    notices = [named_notice(name, notice) for name, (_, rated) in types.items() for notice in rated.warnings]
    return surfaces, list(dict.fromkeys([*solver.notices, *notices]))


class _Solver:
    def __init__(self, assemblies: Mapping[str, Assembly], standard: StandardName) -> None:
        self.assemblies, self.standard = assemblies, standard
        self.solved: dict[tuple[str, Kind, Exposure], tuple[str, Transmittance]] = {}
        self.notices: list[Notice] = []

    def solve(self, index: int, element: Element, exposure: Exposure) -> tuple[str, Transmittance | None]:
        if not element.assembly:
            return "Declared U-value", None
        key, field = (element.assembly, element.kind, exposure), f"building.elements.{index}.assembly"
        if key not in self.solved:
            if element.assembly not in self.assemblies:
                raise not_found(field, "assembly", element.assembly)
            assembly = self.assemblies[element.assembly]
            name = assembly.name or element.assembly
            try:
                here = placed(assembly, element.kind, exposure)
                result = transmittance(here, *settings_of(here, self.standard))
            except InputError as error:
                problem = error.problems[0]
                raise InputError(field, problem.code, _about(name, problem.message)) from None
            self.solved[key] = name, result
            self.notices += [
                named_notice(name, notice)
                for notice in (*cautions(result), *method_notices(result))
                if notice.code not in ("ground_not_included", "ventilated_space")
            ]
        return self.solved[key]
