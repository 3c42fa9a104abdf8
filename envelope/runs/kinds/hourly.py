"""A year by the hour, for one or many assemblies and facings."""

from typing import Annotated, Any

from msgspec import Meta

from calc.engine.climate.sky import check_sun
from calc.engine.climate.synthetic import synthetic_year
from calc.engine.core.errors import InputError, not_found, within
from calc.engine.core.limits import limit
from calc.engine.core.messages import sentence
from calc.engine.core.schema import Document, Name, about
from calc.engine.model.conditions import AirTemperature, Conditions
from calc.engine.steady.calculators import EXAMPLE_WALL
from calc.engine.steady.methods import Method
from calc.engine.steady.stack import stack_of
from calc.engine.steady.standards import StandardName
from calc.engine.transient.dynamic_assembly import DynamicAssemblyInput, check_storage
from calc.engine.transient.hourly import WallYears
from calc.engine.transient.jobs import HOURLY
from calc.engine.transient.options import Facing, Schedule, Setback, Sun
from calc.engine.transient.year import inside_day
from envelope.assemblies.design import Design
from envelope.climates.models import StoredClimate
from envelope.runs.starting import RunKind

WALL_YEARS = limit("WALL_YEARS", 2000)
SOME = Meta(min_length=1, max_length=WALL_YEARS)


class YearRequest(Document, kw_only=True):
    """One assembly in one year of a stored climate."""

    assembly: Design | None = None
    climate: Annotated[
        Name,
        about(description="An uploaded EPW gives its hours; any other, a synthetic year.", picker="climate"),
    ]
    inside_temperature: AirTemperature = 20.0
    setback: Annotated[Setback | None, about("Night setback")] = None
    schedule: Schedule | None = None
    sun: Sun = True
    facing: Facing | None = None
    standard: Annotated[
        StandardName | None,
        about(description="By default, the one that each assembly is saved with.", automatic=True),
    ] = None
    conditions: Annotated[Conditions | None, about(description="As for the U-value.", hidden=True)] = None
    method: Annotated[Method | None, about(description="For framing.", hidden=True)] = None


class HourlyRequest(YearRequest, kw_only=True, tag_field="kind", tag="hourly"):
    """Give `assembly` or `assemblies`, and `facing` or `facings`. Each assembly is taken with each facing."""

    name: Name = ""
    assemblies: Annotated[tuple[Design, ...], SOME] | None = None
    facings: Annotated[tuple[Facing, ...], SOME] | None = None

    def __post_init__(self) -> None:
        if self.assembly and self.assemblies:
            raise InputError("assemblies", "conflict", "Give an assembly or a list of assemblies, not both.")
        if self.facing and self.facings:
            raise InputError("facings", "conflict", "Give a facing or a list of facings, not both.")
        if (count := len(self.assemblies or [0]) * len(self.facings or [0])) > WALL_YEARS:
            message = sentence(
                "The limit is {limit} assemblies times facings in one run, and this is {count}.",
                limit=WALL_YEARS,
                count=count,
            )
            raise InputError("facings", "too_many", message)


def wall_years_of(
    request: YearRequest,
    user: Any,
    assemblies: tuple[Design, ...] | None = None,
    facings: tuple[Facing, ...] | None = None,
) -> WallYears:
    """Return the request with its weather, once it is known to be usable. The lists replace its own one of each."""
    if request.schedule and request.setback:
        raise InputError("schedule", "conflict", "Give a setback or a schedule, not both.")
    chosen = assemblies or ((request.assembly,) if request.assembly else ())
    if not chosen:
        raise InputError("assembly", "required", "Give an assembly, or the id of a saved one.")
    inputs = tuple(_dynamic_input(design, request) for design in chosen)
    for place, given in enumerate(inputs):
        with within(f"assemblies.{place}" if assemblies else "assembly", replacing="assembly"):
            check_storage(stack_of(given.assembly, given.standard))
    stored = StoredClimate.objects.find(user, request.climate)
    if stored is None:
        raise not_found("climate", "climate", request.climate)
    weather = stored.weather or synthetic_year(stored.climate)
    if request.sun:
        check_sun(weather)
    return WallYears(
        walls=inputs,
        facings=(facings or (request.facing or Facing(),)) if request.sun else (None,),
        inside=request.schedule or inside_day(request.inside_temperature, request.setback),
        climate=stored.climate,
        weather=weather,
        synthetic=stored.weather is None,
    )


def _dynamic_input(design: Design, request: YearRequest) -> DynamicAssemblyInput:
    return DynamicAssemblyInput(
        design.assembly,
        request.standard or design.standard,
        request.conditions or design.conditions,
        request.method or design.method,
    )


def _freeze(request: HourlyRequest, user: Any) -> tuple[WallYears, str]:
    inputs = wall_years_of(request, user, request.assemblies, request.facings)
    first, *others = inputs.walls
    subject = f"{len(others) + 1} assemblies" if others else first.assembly.name or "Assembly"
    return inputs, request.name or f"{subject} in {inputs.climate.name}"


EXAMPLE_YEAR = {"assembly": EXAMPLE_WALL, "climate": "chicago-il-united-states", "inside_temperature": 20}
KINDS = (RunKind(HOURLY, "Year by the hour", HourlyRequest, _freeze, {"kind": "hourly", **EXAMPLE_YEAR}),)
