"""Material properties as documents hold them: a library's values, and a user's own on top."""

from collections.abc import Callable, Iterator, Mapping
from functools import cache
from itertools import pairwise
from typing import Annotated, Any, Literal, TypeVar

import numpy as np
from msgspec import Meta, Struct, inspect
from msgspec.structs import replace

from calc.engine.core import units
from calc.engine.core.errors import InputError, Problem, join_path
from calc.engine.core.messages import sentence
from calc.engine.core.schema import Document, Name, Noun, Spec, Text, about, measure, spec_of
from calc.engine.model.listing import Listing

Thickness = Annotated[float, measure(units.THICKNESS, ge=0, le=10)]
Conductivity = Annotated[float, measure(units.CONDUCTIVITY, ge=0.0001, le=2500)]
Resistance = Annotated[float, measure(units.RESISTANCE, ge=0, le=100)]
Density = Annotated[float, measure(units.DENSITY, ge=0.01, le=25_000)]
SpecificHeat = Annotated[float, measure(units.SPECIFIC_HEAT, ge=20, le=15_000)]
Mu = Annotated[float, measure(units.MU, ge=0.5, le=units.MU.tight), about("Vapour resistance μ")]
Sd = Annotated[float, measure(units.SD, ge=0, le=units.SD.tight), about("Vapour resistance sd")]
Emittance = Annotated[float, measure(units.NUMBER, ge=0.01, le=1)]
MaterialTemperature = Annotated[float, measure(units.TEMPERATURE, ge=-273, le=3000)]


class CurvePoint(Document):
    temperature: MaterialTemperature
    conductivity: Conductivity


class Curve(Document):
    """Conductivity against temperature, straight between its points and beyond its ends."""

    points: Annotated[
        tuple[CurvePoint, ...], Meta(min_length=2, max_length=50), about(row=Noun("Point", "point"))
    ]
    basis: Annotated[
        Literal["mean", "true"],
        about(labels={"mean": "Against a specimen's mean temperature", "true": "At each temperature"}),
    ] = "mean"

    def __post_init__(self) -> None:
        if any(b.temperature - a.temperature < 0.01 for a, b in pairwise(self.points)):
            raise InputError("points", "not_ascending", "List the points from cold to hot, each one once.")

    def at(self, temperature: float) -> float:
        pairs = list(pairwise(self.points))
        a, b = next((pair for pair in pairs if temperature <= pair[1].temperature), pairs[-1])
        slope = (b.conductivity - a.conductivity) / (b.temperature - a.temperature)
        # The floor keeps a long extrapolation positive; `covers` tells callers to warn.
        floor = min(a.conductivity, b.conductivity) / 10
        return max(a.conductivity + slope * (temperature - a.temperature), floor)

    def mean(self, first: float, second: float) -> float:
        """Return the conductivity of a layer between two face temperatures (Wilkes 1950, ch. 4)."""
        cold, hot = sorted((first, second))
        if self.basis == "mean" or hot - cold < 1e-6:
            return self.at((cold + hot) / 2)
        nodes = [cold, *(p.temperature for p in self.points if cold < p.temperature < hot), hot]
        return float(np.trapezoid([self.at(t) for t in nodes], nodes)) / (hot - cold)

    def covers(self, first: float, second: float) -> bool:
        """Tell whether `mean` stays within the data."""
        used = ((first + second) / 2,) if self.basis == "mean" else (first, second)
        return all(self.points[0].temperature <= t <= self.points[-1].temperature for t in used)


_Range = tuple[Annotated[Conductivity, about("Lowest")], Annotated[Conductivity, about("Highest")]]


class LibraryValues(Document):
    """A library material as it was when a design took it."""

    id: Name
    name: Name
    category: Name = ""
    source: Text = ""
    # Of the conductivity or rating.
    basis: Literal["published", "declared", "measured", "typical"] = "typical"
    typical: Annotated[tuple[Name, ...], Meta(max_length=20)] = ()  # properties with no published value

    # Each optional field is a material property, and this is its one declaration. Add a new one at the end, and
    # run `makemigrations`: `materials/properties.py` takes it to the database, the API, the pages and the tables.
    conductivity: Annotated[Conductivity | None, Listing("heat", "Conductivity")] = None
    conductivity_range: Annotated[_Range | None, Listing("heat")] = None
    conductivity_curve: Annotated[Curve | None, about("Conductivity by temperature"), Listing("heat")] = None
    resistance: Annotated[
        Annotated[Resistance, about("Rated resistance", "In place of a conductivity.")] | None,
        Listing("heat", "Rated R"),
    ] = None
    thickness: Annotated[
        Annotated[Thickness, about(description="That of the rating, or a usual one.")] | None,
        Listing("heat", reaches_thousands=True),
    ] = None
    density: Annotated[Density | None, Listing("mass", "Density", reaches_thousands=True)] = None
    specific_heat: Annotated[
        SpecificHeat | None, Listing("mass", "Specific heat", reaches_thousands=True)
    ] = None
    mu: Annotated[Mu | None, Listing("mass", "Vapour μ", reaches_thousands=True)] = None
    # The wet-cup value, or the low end of a tabulated range.
    mu_wet: Annotated[
        Annotated[Mu, about("Vapour resistance μ, damp")] | None, Listing("mass", reaches_thousands=True)
    ] = None
    sd: Annotated[Sd | None, Listing("mass", "Vapour sd", reaches_thousands=True)] = None
    emittance: Annotated[Emittance | None, Listing("mass", "Emittance")] = None
    max_temperature: Annotated[
        Annotated[MaterialTemperature, about("Service limit")] | None,
        Listing("mass", may_be_typical=False, reaches_thousands=True, of_a_range="highest"),
    ] = None


_HEAT = ("conductivity", "conductivity_curve", "resistance")
_VAPOUR = ("mu", "sd")
# An own value hides the library's other ways of stating the same thing.
RIVALS = dict.fromkeys((*_HEAT, "conductivity_range"), _HEAT) | dict.fromkeys((*_VAPOUR, "mu_wet"), _VAPOUR)
_MaterialId = Annotated[Name, about(description="The id of a library material.", picker="material")]

# A figure per inch that is read as per foot conducts 12 times too well. In W/(m·K) and kg/m³:
LIGHT_AS_INSULATION = 120
_MOST_FOR_INSULATION = 0.2  # low enough to catch 12 times the 0.02 of the best foams
_LIGHT_AS_MASONRY = 2600
_MOST_FOR_MASONRY = 7
_LIGHT_AS_AIR = 5  # a layer of air does conduct that well


class MaterialUse(Document, kw_only=True):
    """A part made of a library material, of the user's own values, or of both."""

    name: Name = ""
    material: _MaterialId | None = None
    library: Annotated[
        LibraryValues | None,
        about(description="Filled in from `material`. Leave it out to take today's values.", hidden=True),
    ] = None
    conductivity: Conductivity | None = None
    conductivity_curve: Annotated[Curve | None, about("Conductivity by temperature")] = None
    density: Density | None = None
    specific_heat: SpecificHeat | None = None

    @property
    def awaits_library(self) -> bool:
        """True until `with_library` has run: checks that need the material's values wait for that."""
        return self.material is not None and (self.library is None or self.library.id != self.material)

    @property
    def label(self) -> str:
        return self.name or (self.library.name if self.library else "")

    @property
    def heat_per_volume(self) -> float:
        """ρ·c [J/(m³·K)], or 0 if either is not known."""
        return (self.value("density") or 0.0) * (self.value("specific_heat") or 0.0)

    @property
    def conducts_too_well(self) -> bool:
        """Whether its own conductivity is too high for its density, as when a figure per inch is read as per foot."""
        conductivity, density = self.conductivity or 0.0, self.value("density") or 0.0
        if conductivity > _MOST_FOR_MASONRY:
            return _LIGHT_AS_AIR < density < _LIGHT_AS_MASONRY
        return conductivity > _MOST_FOR_INSULATION and _LIGHT_AS_AIR < density < LIGHT_AS_INSULATION

    def value(self, name: str) -> Any:
        """Return a property: the own value if there is one, else the library's, else None."""
        own = getattr(self, name, None)
        if own is not None or self.library is None:
            return own
        for rival in RIVALS.get(name, ()):
            if getattr(self, rival, None) is not None:
                return None
        return getattr(self.library, name)


S = TypeVar("S", bound=Struct)


def _may_use_material(spec: Spec) -> bool:
    if isinstance(spec.type, inspect.StructType):
        return issubclass(spec.type.cls, MaterialUse) or bool(_branches(spec.type.cls))
    if isinstance(spec.type, inspect.CollectionType):
        return _may_use_material(spec.item())
    return any(map(_may_use_material, spec.variants.values()))


def _find_branches(declared: Any) -> tuple[str, ...]:
    """Return the fields of a struct within which a material may be used."""
    return tuple(name for name, field in spec_of(declared).fields.items() if _may_use_material(field))


# This spares each part of a document a walk through all the types below it.
_branches: Callable[[Any], tuple[str, ...]] = cache(_find_branches)


def material_uses(document: Any) -> Iterator[MaterialUse]:
    """Yield every part of `document` that names a library material."""
    pending = [document]
    for part in pending:
        if isinstance(part, tuple | list):
            pending += part
        elif part is not None:
            if isinstance(part, MaterialUse) and part.material is not None:
                yield part
            for name in _branches(type(part)):
                pending.append(getattr(part, name))


def with_library(document: S, library: Mapping[str, LibraryValues], *, refresh: bool = False) -> S:
    """Return `document` with the values of each material it names.

    Values that it already holds stay, unless `refresh` is set and `library` still has the material.
    """
    problems: list[Problem] = []

    def fill(part: Any, path: tuple[str | int, ...]) -> Any:
        if isinstance(part, tuple | list):
            return type(part)([fill(item, (*path, index)) for index, item in enumerate(part)])
        if part is None:
            return None
        changes = {
            name: fill(branch, (*path, name))
            for name in _branches(type(part))
            if (branch := getattr(part, name))
        }
        try:
            if isinstance(part, MaterialUse) and part.material is not None:
                if part.material in library and (refresh or part.awaits_library):
                    changes["library"] = library[part.material]
                elif part.awaits_library:
                    message = sentence(
                        "There is no material with the id “{material}”.", material=part.material
                    )
                    raise InputError("material", "unknown_material", message)
            return replace(part, **changes) if changes else part
        except InputError as error:
            problems.extend(error.moved("", join_path(*path)).problems)
            return part

    filled = fill(document, ())
    if problems:
        raise InputError.of(problems)
    return filled
