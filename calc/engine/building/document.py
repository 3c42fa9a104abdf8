"""The building: what a project stores. It names its assemblies, its climate and its code by id."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Annotated, Literal

from msgspec import Meta

from calc.engine.climate.climate import Elevation, GivenDegreeDays
from calc.engine.codes.options import CodeChoice, ElementMassWall, SpecialCase, SpecialOpening
from calc.engine.components.air import Leakage, Ventilation
from calc.engine.components.foundations import Basement, Foundation, Soil
from calc.engine.components.openings import Rating, Shading
from calc.engine.components.quantities import GivenArea, GivenAzimuth, GivenShare, GivenU, GivenVolume
from calc.engine.components.spaces import UnheatedSpace
from calc.engine.core import limits, units
from calc.engine.core.errors import InputError, Problem, within
from calc.engine.core.messages import sentence
from calc.engine.core.schema import Document, Name, Noun, Text, about, measure
from calc.engine.model.assembly import KINDS, Kind
from calc.engine.model.conditions import AirTemperature
from calc.engine.steady.standards import StandardName

# What can lie beyond an element, besides the building's own spaces and foundations.
BOUNDARIES = {"outdoor": "Outdoor air", "unheated": "Vented space", "indoor": "Heated neighbour"}
_COMPASS = ("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west")

OpeningKind = Literal["window", "skylight", "door", "curtain_wall"]
_Count = Annotated[int, measure(units.NUMBER, ge=1, le=1_000_000)]
_FROM_CLIMATE = about(description="By default, the climate's.")
_FEW, _MANY = Meta(max_length=200), Meta(max_length=limits.ELEMENTS)


def compass_point(azimuth: float) -> str:
    return _COMPASS[round(azimuth / 45) % 8]


class ProjectDetails(Document, kw_only=True):
    """What a report says about the job."""

    client: Name = ""
    address: Name = ""
    prepared_by: Name = ""
    job_number: Name = ""
    notes: Text = ""


_DegreeDays = Annotated[
    GivenDegreeDays,
    about("Degree-days", "By default, the climate's."),
]


class Site(Document, kw_only=True):
    climate: Annotated[Name, about(description="The id of a climate.", picker="climate")] = ""
    design_temperature: Annotated[AirTemperature | None, _FROM_CLIMATE] = None
    degree_days: _DegreeDays | None = None
    elevation: Annotated[Elevation, _FROM_CLIMATE] | None = None
    sunlit: Annotated[
        GivenShare,
        about("Sun that reaches the glass", "After reveals, trees and neighbours. 75 % is typical."),
    ] = 0.75
    soil: Soil = Soil()


class Occupancy(Document, kw_only=True):
    inside_temperature: Annotated[float, measure(units.TEMPERATURE, ge=0, le=40)] = 20.0
    base_temperature: Annotated[
        float,
        measure(units.TEMPERATURE, ge=0, le=40),
        about("Degree-day base", "No heating is needed above it."),
    ] = 18.0
    internal_gains: Annotated[
        float,
        measure(units.HEAT_FLUX, ge=0, le=500),
        about(
            description="From people, lights and appliances, per floor area, day and night. 3 W/m² is typical."
        ),
    ] = 3.0
    thermal_mass: Literal["very_light", "light", "medium", "heavy", "very_heavy"] = "medium"


_SolarFactor = Annotated[
    float,
    measure(units.NUMBER, ge=0, le=1),
    about("Solar factor (SHGC)", "Of the whole unit: the glass's g × its share."),
]


class OpeningType(Document, kw_only=True):
    """A window, skylight or door that openings name, so that it is solved once."""

    name: Name
    kind: OpeningKind = "window"
    rating: Rating
    solar_factor: _SolarFactor | None = None
    shading: Annotated[Shading | None, about("Shading devices")] = None
    special_case: SpecialOpening = None


class Opening(Document, kw_only=True):
    type: Annotated[Name, about(description="The name of an opening type.")]
    area: Annotated[GivenArea, about(description="Of each one, frame included.")]
    count: _Count = 1
    name: Name = ""


_DeclaredU = Annotated[GivenU, about("U-value", "Declared, in place of an assembly. It leaves out the soil.")]
_Slope = Annotated[
    float,
    measure(units.ANGLE, ge=0, le=180),
    about(description="By default 90° for a wall, and 0° (flat) for a roof."),
]


class Element(Document, kw_only=True):
    """A wall, roof, ceiling or floor of the heated space."""

    name: Name = ""
    kind: Kind = "wall"
    assembly: Annotated[Name, about(description="The id of an assembly.", picker="assembly")] | None = None
    u_value: _DeclaredU | None = None
    area: Annotated[GivenArea, about(description="Gross: the openings come off it.")]
    beyond: Annotated[
        Name,
        about(
            description="outdoor, unheated (as cold as outdoors), indoor, or a space's or foundation's name."
        ),
    ] = "outdoor"
    azimuth: Annotated[GivenAzimuth, about("Facing", "Clockwise from north: south is 180°.")] = 0.0
    slope: _Slope | None = None
    mass_wall: ElementMassWall = "no"
    special_case: SpecialCase = None
    openings: Annotated[tuple[Opening, ...], _MANY, about(row=Noun("Opening", "opening"))] = ()

    def __post_init__(self) -> None:
        if self.opening_area > self.area * (1 + 1e-9):
            message = sentence(
                "The openings come to {opening_area}, more than the {area} of {element}. Its area is "
                "gross, openings included.",
                opening_area=units.AREA.show(self.opening_area, 4),
                area=units.AREA.show(self.area, 4),
                element=self.label,
            )
            raise InputError("area", "openings_too_large", message)
        if self.assembly is not None and self.u_value is not None:
            raise InputError("u_value", "conflict", "Give an assembly or a U-value, not both.")
        if not self.assembly and self.u_value is None and self.net_area:
            raise InputError("assembly", "required", "Choose an assembly, or give a U-value.")

    @property
    def opening_area(self) -> float:
        return sum(opening.area * opening.count for opening in self.openings)

    @property
    def net_area(self) -> float:
        net = self.area - self.opening_area
        return net if net > 1e-9 * self.area else 0.0

    @property
    def tilt(self) -> float:
        return {"wall": 90.0, "floor": 180.0}.get(self.kind, 0.0) if self.slope is None else self.slope

    @property
    def label(self) -> str:
        return self.name or KINDS[self.kind]


class LinearBridge(Document, kw_only=True):
    name: Name = ""
    length: Annotated[float, measure(units.LENGTH, ge=0, le=1e6)]
    psi: Annotated[
        float,
        measure(units.LINEAR_TRANSMITTANCE, ge=-5, le=20),
        about("ψ", "On the same dimensions as the areas."),
    ]


class PointBridge(Document, kw_only=True):
    name: Name = ""
    count: _Count = 1
    chi: Annotated[float, measure(units.HEAT_LOSS_COEFFICIENT, ge=-10, le=100), about("χ")]


class Building(Document, kw_only=True):
    """One heated zone on a site."""

    name: Name = ""
    details: ProjectDetails = ProjectDetails()
    site: Site = Site()
    standard: Annotated[
        StandardName, about("U-values by", "For assemblies that have no standard of their own.")
    ] = "iso6946"
    code: CodeChoice = CodeChoice()
    floor_area: Annotated[GivenArea, about("Heated floor area")]
    volume: Annotated[GivenVolume, about("Heated air volume")]
    occupancy: Occupancy = Occupancy()
    elements: Annotated[
        tuple[Element, ...],
        Meta(min_length=1, max_length=limits.ELEMENTS),
        about(row=Noun("Element", "element")),
    ]
    opening_types: Annotated[
        tuple[OpeningType, ...], _MANY, about(row=Noun("Opening type", "opening type"))
    ] = ()
    spaces: Annotated[
        tuple[UnheatedSpace, ...],
        _FEW,
        about("Unheated spaces", row=Noun("Unheated space", "unheated space")),
    ] = ()
    foundations: Annotated[tuple[Foundation, ...], _FEW, about(row=Noun("Foundation", "foundation"))] = ()
    linear_bridges: Annotated[
        tuple[LinearBridge, ...], _MANY, about(row=Noun("Linear bridge", "linear bridge"))
    ] = ()
    point_bridges: Annotated[
        tuple[PointBridge, ...], _MANY, about(row=Noun("Point bridge", "point bridge"))
    ] = ()
    leakage: Leakage
    ventilation: Ventilation = Ventilation()

    def __post_init__(self) -> None:
        count, limit = sum(len(element.openings) for element in self.elements), 5 * limits.ELEMENTS
        if count > limit:
            message = sentence(
                "The limit is {limit} openings, and there are {count}. Give like ones a count.",
                limit=limit,
                count=count,
            )
            raise InputError("elements", "too_many", message)
        if problems := [*self._name_problems(), *self._element_problems()]:
            raise InputError.of(problems[:50])
        areas = self.footprints()
        for index, foundation in enumerate(self.foundations):
            if areas[foundation.name]:
                with within(f"foundations.{index}"):
                    foundation.check_area(areas[foundation.name])

    def footprints(self) -> defaultdict[str, float]:
        """Return the area of floor over each thing that lies beyond."""
        areas = defaultdict[str, float](float)
        for element in self.elements:
            if element.kind == "floor":
                areas[element.beyond] += element.area
        return areas

    @property
    def envelope_area(self) -> float:
        return sum(element.area for element in self.elements)

    @property
    def ach50(self) -> float | None:
        """The blower-door result, if the leakage is given by one."""
        return self.leakage.tested(self.volume, self.envelope_area)

    @property
    def assembly_ids(self) -> list[str]:
        return list(dict.fromkeys(element.assembly for element in self.elements if element.assembly))

    def _name_problems(self) -> Iterator[Problem]:
        places: set[str] = set(BOUNDARIES)
        for field, taken in (("spaces", places), ("foundations", places), ("opening_types", set())):
            for index, part in enumerate(getattr(self, field)):
                if not part.name:
                    yield Problem(
                        f"{field}.{index}.name", "required", "Give a name, for elements to refer to."
                    )
                elif part.name in taken:
                    yield Problem(
                        f"{field}.{index}.name",
                        "duplicate",
                        sentence("The name “{name}” is taken.", name=part.name),
                    )
                taken.add(part.name)

    def _element_problems(self) -> Iterator[Problem]:
        foundations = {foundation.name: foundation for foundation in self.foundations}
        places = dict.fromkeys([*BOUNDARIES, *(space.name for space in self.spaces), *foundations])
        types = {opening_type.name for opening_type in self.opening_types}
        for index, element in enumerate(self.elements):
            at, foundation = f"elements.{index}", foundations.get(element.beyond)
            if element.beyond not in places:
                message = sentence(
                    "{element} lies against “{beyond}”, which is not one of: {places}.",
                    element=element.label,
                    beyond=element.beyond,
                    places=", ".join(places),
                )
                yield Problem(f"{at}.beyond", "not_found", message)
            may_touch = ("floor", "wall") if isinstance(foundation, Basement) else ("floor",)
            if foundation and element.kind not in may_touch:
                message = sentence(
                    "Only a floor, or a basement's wall, can lie against “{name}”.", name=foundation.name
                )
                yield Problem(f"{at}.beyond", "conflict", message)
            if foundation and element.openings:
                message = "A part against the ground has no openings. Enter what is above ground on its own."
                yield Problem(f"{at}.beyond", "conflict", message)
            for number, opening in enumerate(element.openings):
                if opening.type not in types:
                    message = sentence(
                        "{element} has an opening of the type “{type}”, and there is none.",
                        element=element.label,
                        type=opening.type,
                    )
                    yield Problem(f"{at}.openings.{number}.type", "not_found", message)
