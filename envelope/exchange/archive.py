"""Envelope's own file: an assembly or a project with all that it names, for another installation.

The format is permanent. A later release may add optional fields; any other change takes a new version.
"""

from dataclasses import fields
from typing import Annotated, Any, Literal, Self

import msgspec
import numpy as np
from msgspec import Meta
from msgspec.structs import asdict, replace

from calc.engine.building.document import Building
from calc.engine.climate.climate import Climate, Latitude, Longitude, UtcOffset
from calc.engine.climate.weather import Weather
from calc.engine.core import limits, units
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.schema import Document, Name, about, measure
from calc.engine.core.writing import write
from envelope.assemblies.design import Design
from envelope.assemblies.models import SavedAssembly
from envelope.climates.models import StoredClimate
from envelope.projects.models import Project
from envelope.projects.saving import MOST_CALCULATIONS, MOST_VARIANTS

VERSION = 1
_YEAR = Meta(min_length=8760, max_length=8784)
_Shares = Annotated[tuple[Annotated[float, measure(units.FRACTION, ge=0, le=1)], ...], _YEAR]
_Radiation = Annotated[tuple[Annotated[float, measure(units.HEAT_FLUX, ge=0, le=2000)], ...], _YEAR]
_Speeds = Annotated[tuple[Annotated[float, measure(units.SPEED, ge=0, le=100)], ...], _YEAR]


class ArchivedWeather(Document, kw_only=True):
    """Each hour of a year, from the one that ends at 01:00 on 1 January."""

    latitude: Latitude
    longitude: Longitude
    utc_offset_h: UtcOffset
    temperature: Annotated[tuple[Annotated[float, measure(units.TEMPERATURE, ge=-90, le=80)], ...], _YEAR]
    relative_humidity: _Shares | None = None
    global_horizontal: _Radiation | None = None
    direct_normal: _Radiation | None = None
    diffuse_horizontal: _Radiation | None = None
    infrared: _Radiation | None = None
    sky_cover: _Shares | None = None
    wind_speed: _Speeds | None = None

    def __post_init__(self) -> None:
        lengths = {len(hours) for hours in asdict(self).values() if isinstance(hours, tuple)}
        if lengths not in ({8760}, {8784}):
            raise InputError("", "wrong_count", "Give 8760 hours of every quantity, or 8784 of every one.")

    @classmethod
    def of(cls, weather: Weather) -> Self:
        values = {field.name: np.asarray(getattr(weather, field.name)).tolist() for field in fields(weather)}
        return msgspec.convert(values, cls)

    @property
    def weather(self) -> Weather:
        values: dict[str, Any] = {
            k: np.array(v) if isinstance(v, tuple) else v for k, v in asdict(self).items()
        }
        return Weather(**values)


class ArchivedClimate(Document):
    id: Name
    climate: Climate
    weather: ArchivedWeather | None = None


class ArchivedAssembly(Document):
    id: Name
    design: Design


class ArchivedCalculation(Document):
    calculator: Annotated[Name, about(description="Its path under `calc/`.")]
    name: Name
    input: dict[str, Any]


class ArchivedProject(Document):
    building: Building
    calculations: Annotated[tuple[ArchivedCalculation, ...], Meta(max_length=MOST_CALCULATIONS)] = ()


class Archive(Document, kw_only=True):
    """Its ids only tie its own parts together. Each part gets a new one when it is imported."""

    format: Literal["envelope"]
    version: Literal[1]
    project: ArchivedProject | None = None
    variants: Annotated[tuple[ArchivedProject, ...], Meta(max_length=MOST_VARIANTS)] = ()
    assemblies: Annotated[tuple[ArchivedAssembly, ...], Meta(max_length=2 * limits.ELEMENTS)] = ()
    climates: Annotated[tuple[ArchivedClimate, ...], Meta(max_length=200)] = ()

    def __post_init__(self) -> None:
        if not self.project and (self.variants or not self.assemblies):
            raise InputError("project", "required", "Give a project, or assemblies alone.")
        assemblies, climates = {a.id for a in self.assemblies}, {c.id for c in self.climates}
        if (len(assemblies), len(climates)) != (len(self.assemblies), len(self.climates)):
            raise InputError("", "duplicate", "Two assemblies, or two climates, have the same id.")
        for building in (project.building for project in self.projects):
            if missing := (set(building.assembly_ids) - assemblies) or ({building.site.climate} - climates):
                raise InputError(
                    "",
                    "not_found",
                    sentence(
                        "“{name}” names “{missing}”, which the file lacks.",
                        name=building.name,
                        missing=min(missing),
                    ),
                )

    @property
    def projects(self) -> tuple[ArchivedProject, ...]:
        return (self.project, *self.variants) if self.project else ()

    def to_json(self) -> bytes:
        return msgspec.json.format(msgspec.json.encode(write(self)), indent=1) + b"\n"


def archive_of_design(design: Design, owner: Any, hours: bool = True) -> Archive:
    """Without `hours`, the climate goes with its monthly figures alone."""
    archive = _archive(owner, (ArchivedAssembly("assembly", design),), [])
    if hours:
        return archive
    return replace(archive, climates=tuple(replace(climate, weather=None) for climate in archive.climates))


def archive_of_project(project: Project) -> Archive:
    """Whichever of its variants is given, the whole project goes."""
    family = sorted(project.family().prefetch_related("calculations"), key=lambda p: p.base_id is not None)
    used = SavedAssembly.objects.filter(projects__in=family).distinct().order_by("created", "id")
    return _archive(project.owner, tuple(ArchivedAssembly(saved.id, saved.design) for saved in used), family)


def _archive(owner: Any, designs: tuple[ArchivedAssembly, ...], family: list[Project]) -> Archive:
    # A project keeps its own copy of its climate, which may since have been deleted.
    sites = {project.building.site.climate: project.climate for project in family}
    named = StoredClimate.objects.visible_to(owner).filter(id__in={a.design.climate for a in designs})
    climates = {id: ArchivedClimate(id, climate) for id, climate in sites.items()}
    for stored in [*named, *StoredClimate.objects.filter(id__in=sites)]:
        weather = ArchivedWeather.of(stored.weather) if stored.weather else None
        climates[stored.id] = ArchivedClimate(stored.id, sites.get(stored.id, stored.climate), weather)
    projects = [
        ArchivedProject(
            project.building,
            tuple(ArchivedCalculation(c.calculator, c.name, c.document) for c in project.calculations.all()),
        )
        for project in family
    ]
    return Archive(
        format="envelope",
        version=1,
        project=next(iter(projects), None),
        variants=tuple(projects[1:]),
        assemblies=designs,
        climates=tuple(climates.values()),
    )
