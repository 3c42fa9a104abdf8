"""A plan: the measures that could be taken on a building, their prices, and what a result must satisfy."""

from typing import Annotated, Literal

from msgspec import Meta

from calc.engine.building.model import BuildingInput
from calc.engine.components.air import Ach50
from calc.engine.components.openings import Rating
from calc.engine.components.quantities import GivenAirChanges, GivenShare, GivenU
from calc.engine.core import limits, units
from calc.engine.core.errors import InputError
from calc.engine.core.schema import Document, Name, Noun, about, measure
from calc.engine.economics.appraisal import YearlyCharge
from calc.engine.economics.finance import ServiceLife
from calc.engine.economics.money import DEAREST, PRICE_PER_POWER, AreaPrice, Money, VolumePrice
from calc.engine.economics.options import CostTerms, Credit, PricedLayer, ProductThickness
from calc.engine.model.assembly import Layer
from calc.engine.moisture.options import Indoor
from calc.engine.steady.designed import DesignedAssembly
from calc.engine.steady.target import LayerIndex

MEASURES = limits.limit("MEASURES", 100)
PLACES = {"outside": "On the outside", "inside": "On the inside", "instead": "In place of a layer"}
ENERGY_METHODS = {"monthly": "Monthly balance, with sun and gains", "degree_days": "Degree-days"}
DRYNESS = {"dry": "Never condenses", "dries_out": "Dries out each year"}

_Part = Annotated[
    Name, about("Applies to", "An assembly's id or name, an element's name, or wall, roof, ceiling or floor.")
]
_AreaPrice = Annotated[AreaPrice, about("Cost per area")]
_Sizes = Annotated[
    tuple[Annotated[ProductThickness, about("Thickness")], ...],
    Meta(max_length=40),
    about("The search also tries", row=Noun("Thickness", "thickness")),
]


class BaseMeasure(Document, kw_only=True, tag_field="kind"):
    name: Name = ""
    chosen: Annotated[bool, about("In the package")] = False
    cost: Annotated[Money, about("Lump sum")] = 0.0
    credit: Credit = 0.0
    service_life: ServiceLife = None
    example: Annotated[bool, about(description="Its prices are only examples.", hidden=True)] = False


class Insulate(BaseMeasure, kw_only=True, tag="insulate"):
    """Add a layer of insulation, or put it in place of another layer or a cavity, whose framing stays."""

    part: _Part
    insulation: Layer
    place: Annotated[Literal["outside", "inside", "instead"], about(labels=PLACES)] = "outside"
    layer: Annotated[LayerIndex | None, about("Layer to replace", "Counted from 0.")] = None
    also_try: _Sizes = ()
    price: _AreaPrice = 0.0
    per_thickness: Annotated[VolumePrice, about("Cost per thickness")] = 0.0

    def __post_init__(self) -> None:
        if self.insulation.awaits_library:
            return
        if not self.insulation.enabled or self.insulation.kind not in ("solid", "rated"):
            raise InputError(
                "insulation.conductivity", "required", "Give a material, a conductivity or a resistance."
            )
        if not self.insulation.depth and (self.also_try or self.per_thickness):
            raise InputError(
                "insulation.thickness", "required", "Other sizes, and a price by thickness, need this."
            )


class Resize(BaseMeasure, kw_only=True, tag="resize"):
    """Change the thickness of a layer, and of the framing in it."""

    part: _Part
    layer: PricedLayer = None
    thickness: Annotated[ProductThickness, about("New thickness")]
    also_try: _Sizes = ()
    price: _AreaPrice = 0.0
    per_thickness: Annotated[
        VolumePrice, about("Cost per added thickness", "A thinner layer saves as much.")
    ] = 0.0


class Rebuild(BaseMeasure, kw_only=True, tag="rebuild"):
    """Use another assembly, or a declared U-value."""

    part: _Part
    assembly: Annotated[DesignedAssembly | None, about("New assembly")] = None
    u_value: Annotated[GivenU | None, about("Or new U-value")] = None
    price: _AreaPrice = 0.0

    def __post_init__(self) -> None:
        if (self.assembly is None) == (self.u_value is None):
            code = "required" if self.assembly is None else "conflict"
            raise InputError("u_value", code, "Give either an assembly or a U-value.")


class Reglaze(BaseMeasure, kw_only=True, tag="reglaze"):
    """Replace every window or door of one type."""

    part: Annotated[Name, about("Applies to", "The name of an opening type.")]
    rating: Rating
    solar_factor: Annotated[GivenShare | None, about("Solar factor (SHGC)", "By default, unchanged.")] = None
    price: _AreaPrice = 0.0


class Tighten(BaseMeasure, kw_only=True, tag="tighten"):
    """Seal the building to a leakage, given in the same way as its present one."""

    ach50: Ach50 | None = None
    air_changes_per_hour: GivenAirChanges | None = None

    def __post_init__(self) -> None:
        if (self.ach50 is None) == (self.air_changes_per_hour is None):
            code = "required" if self.ach50 is None else "conflict"
            raise InputError("ach50", code, "Give either ACH50 or the air changes.")


FabricMeasure = Insulate | Resize | Rebuild
Measure = Insulate | Resize | Rebuild | Reglaze | Tighten


class Constraints(Document, kw_only=True):
    """What every variant that a search returns must satisfy."""

    budget: Annotated[Money | None, about(description="The most first cost, after credits.")] = None
    wall_thickness: Annotated[
        Annotated[float, measure(units.THICKNESS, ge=0.01, le=10)] | None, about("Thickest wall")
    ] = None
    meets_code: Annotated[bool, about("Meets the project's energy code")] = False
    stays_dry: Annotated[Literal["dry", "dries_out"] | None, about("Moisture", labels=DRYNESS)] = None
    indoor: Annotated[Indoor, about("Indoor air, for the moisture check")] = Indoor()


class Plan(CostTerms, kw_only=True):
    """Measures on the same part are alternatives: a package, or a variant, takes at most one of them."""

    measures: Annotated[
        tuple[Measure, ...], Meta(max_length=MEASURES), about(row=Noun("Measure", "measure"))
    ] = ()
    constraints: Constraints = Constraints()
    energy_method: Annotated[
        Literal["monthly", "degree_days"], about("Heating by", labels=ENERGY_METHODS)
    ] = "monthly"
    cooling_temperature: Annotated[float, measure(units.TEMPERATURE, ge=10, le=40), about("Cooled to")] = 26.0
    plant_price: Annotated[
        float,
        measure(PRICE_PER_POWER, ge=0, le=DEAREST),
        about(
            "Credit for a smaller plant",
            "Per unit of design load saved, if the plant is being bought anyway.",
        ),
    ] = 0.0
    yearly_charge: YearlyCharge = None

    def __post_init__(self) -> None:
        for life in {entry.service_life for entry in self.measures}:
            self.finance.check_life(life, "finance.discount_rate")

    @property
    def examples(self) -> list[str]:
        marked = [str(number) for number, entry in enumerate(self.measures, 1) if entry.example]
        if not marked:
            return super().examples
        if len(marked) == 1:
            return [*super().examples, f"the prices of measure {marked[0]}"]
        return [*super().examples, f"the prices of measures {', '.join(marked)}"]


class PlanInput(BuildingInput, kw_only=True):
    plan: Plan
