"""The assembly: the one description of a wall, roof or floor that every analysis takes."""

from itertools import groupby
from typing import Annotated, ClassVar, Literal

from msgspec import Meta

from calc.engine.core import limits, units
from calc.engine.core.errors import InputError
from calc.engine.core.schema import Document, Name, Noun, Text, about, measure
from calc.engine.core.units.quantity import Quantity
from calc.engine.model.corrections import AirGaps, Fasteners, InvertedRoof, Taper
from calc.engine.model.framing import Framing, Size
from calc.engine.model.material import Emittance, MaterialUse, Mu, Resistance, Sd, Thickness

ORDINARY_EMITTANCE = 0.9
_THICKEST_MEMBRANE = 0.01
_OPENINGS = Quantity("opening area", "mm²/m", "in²/ft")

Direction = Literal["up", "horizontal", "down"]
Kind = Literal["wall", "roof", "ceiling", "floor"]
Exposure = Literal["outdoor", "unheated", "indoor", "ground"]
Space = Literal[
    "loft_tiles",
    "loft_felt",
    "loft_sheeted",
    "loft_boarded",
    "loft_reflective",
    "behind_tiles",
    "corrugated",
    "multifoil",
]
SPACES = {
    "loft_tiles": "Roof space under tiles with no felt",
    "loft_felt": "Roof space under tiles on felt",
    "loft_sheeted": "Roof space under sheeting",
    "loft_boarded": "Roof space under boards and felt",
    "loft_reflective": "Roof space with a low-emittance face",
    "behind_tiles": "Gap behind roof tiles or tile hanging",
    "corrugated": "Flat and corrugated sheets in contact",
    "multifoil": "Multiple foil with an air space on one side",
}
VENTILATION = {"none": "Unventilated", "slight": "Slightly ventilated", "well": "Well ventilated"}
KINDS = {"wall": "Wall", "roof": "Roof", "ceiling": "Ceiling", "floor": "Floor"}
EXPOSURES = {
    "outdoor": "Outdoor air",
    "unheated": "Unheated space",
    "indoor": "Another room",
    "ground": "Ground",
}
_Openings = Annotated[
    float,
    measure(_OPENINGS, ge=500, le=1500, fixed_unit=True),
    about(
        "Openings",
        "Of a slightly ventilated space: mm² per m of wall or per m² of roof. Default 1000.",
    ),
]


class Air(Document):
    """What makes a layer an air space."""

    ventilation: Annotated[Literal["none", "slight", "well"], about(labels=VENTILATION)] = "none"
    emittances: Annotated[
        tuple[
            Annotated[Emittance, about("Outer face emittance")],
            Annotated[Emittance, about("Inner face emittance")],
        ],
        about(description="Of the outer and the inner face: 0.9 for most materials, 0.05 for bright foil."),
    ] = (ORDINARY_EMITTANCE, ORDINARY_EMITTANCE)
    openings_mm2: _Openings | None = None
    width: Annotated[Size, about("Void width", "Of a narrow void, under ISO 6946.")] | None = None
    space: Annotated[Space | None, about("Tabulated space", labels=SPACES)] = None

    @property
    def is_loft(self) -> bool:
        """Whether it stands for a roof space and the roof above it."""
        return (self.space or "").startswith("loft")


class Layer(MaterialUse, kw_only=True):
    """A solid layer, a rated one (`resistance`), an air space (`air`) or a membrane (only `sd`)."""

    thickness: Thickness | None = None
    resistance: Resistance | None = None
    mu: Mu | None = None
    sd: Sd | None = None
    air: Air | None = None
    framing: Framing | None = None
    air_gaps: AirGaps = "none"
    fasteners: Annotated[Fasteners | None, about("Ties or fasteners")] = None
    inverted_roof: Annotated[InvertedRoof | None, about("Above the waterproofing (inverted roof)")] = None
    taper: Annotated[Taper | None, about("Tapered")] = None
    enabled: Annotated[bool, about(description="A layer switched off is kept but not counted.")] = True

    def __post_init__(self) -> None:
        if self.resistance is not None and (self.conductivity or self.conductivity_curve):
            raise InputError("resistance", "conflict", "Give a conductivity or a resistance, not both.")
        if self.mu is not None and self.sd is not None:
            raise InputError("sd", "conflict", "Give μ or sd, not both.")
        if self.material is None and self.library is not None:
            raise InputError("material", "required", "Library values need the id of their material.")
        if self.enabled and not self.awaits_library:
            self._check_complete()
            if self.framing or self.fasteners or self.taper:
                self._check_bridges()

    def _check_complete(self) -> None:
        kind = self.kind
        if kind == "solid":
            if not self.thickness and (self.thickness is None or self.value("sd") is None):
                code = "required" if self.thickness is None else "out_of_range"
                raise InputError("thickness", code, "Give a thickness above zero.")
        elif self.air:
            if self.conductivity or self.conductivity_curve or self.material:
                raise InputError("air", "conflict", "An air space has no material and no conductivity.")
            if not self.thickness and self.resistance is None and self.air.space is None:
                raise InputError("thickness", "required", "Give the air space a thickness above zero.")
        elif kind == "membrane" and (self.value("sd") is None or self.depth > _THICKEST_MEMBRANE):
            message = "Give a material, a conductivity or a resistance; or, for a thin membrane, sd."
            raise InputError("conductivity", "required", message)

    def _check_bridges(self) -> None:
        if self.kind == "membrane":
            field = next(name for name in ("framing", "fasteners", "taper") if getattr(self, name))
            raise InputError(field, "conflict", "A membrane has no resistance to bridge. Remove this.")
        if not self.depth and (
            self.fasteners or self.taper or (self.framing and not self.framing.resistance)
        ):
            raise InputError("thickness", "required", "Framing, fasteners and tapers need the thickness.")
        if self.taper and self.kind != "solid":
            raise InputError("taper", "conflict", "Only a layer with a conductivity can be tapered.")
        if self.fasteners and (self.fasteners.length or 0) > self.depth:
            raise InputError("fasteners.length", "out_of_range", "This cannot exceed the layer's thickness.")

    @property
    def kind(self) -> Literal["solid", "rated", "air", "membrane"]:
        if self.air:
            return "air"
        if self.value("conductivity") or self.value("conductivity_curve"):
            return "solid"
        return "membrane" if self.value("resistance") is None else "rated"

    @property
    def depth(self) -> float:
        """The thickness [m], that of the material's rating if none is given, or else 0."""
        return self.thickness if self.thickness is not None else self.value("thickness") or 0.0

    @property
    def has_name(self) -> bool:
        """Whether it has a name of its own or its material's."""
        return bool(super().label)

    @property
    def label(self) -> str:
        if self.air and not self.name:
            return SPACES[self.air.space] if self.air.space else "Air space"
        return super().label or {"rated": "Rated layer", "membrane": "Membrane"}.get(self.kind, "Layer")


Film = Annotated[float, measure(units.RESISTANCE, ge=0, le=10)]


class Films(Document):
    """Surface resistances that replace the standard's."""

    outside: Annotated[Film, about("Outside film")] | None = None
    inside: Annotated[Film, about("Inside film")] | None = None
    cavity: Annotated[Film, about("Film in a ventilated cavity", "By default, as inside.")] | None = None


_Slope = Annotated[
    float, measure(units.ANGLE, ge=0, le=90), about(description="From horizontal; a wall is 90°.")
]
_Season = Annotated[Literal["winter", "summer"], about(description="In summer, heat flows inwards.")]


class Assembly(Document, kw_only=True):
    """A wall, roof, ceiling or floor. Layers run from outside to inside, without the surface films."""

    reference: ClassVar[str] = "assembly"

    name: Name = ""
    notes: Text = ""
    kind: Annotated[Kind, about(labels=KINDS)] = "wall"
    exposure: Annotated[Exposure, about("Outer side faces", labels=EXPOSURES)] = "outdoor"
    slope: _Slope | None = None
    season: _Season = "winter"
    heat_flow_direction: Annotated[
        Direction | None, about(description="By default, from kind and season.", automatic=True)
    ] = None
    wind_speed: Annotated[float, measure(units.SPEED, ge=0, le=50)] | None = None
    outside_emittance: Emittance = ORDINARY_EMITTANCE
    inside_emittance: Emittance = ORDINARY_EMITTANCE
    films: Films | None = None
    workmanship: Annotated[
        float,
        measure(units.FRACTION, ge=0, le=1),
        about("Workmanship allowance", "The share by which U is raised for defects on site."),
    ] = 0.0
    layers: Annotated[
        tuple[Layer, ...], Meta(min_length=1, max_length=limits.LAYERS), about(row=Noun("Layer", "layer"))
    ]

    def __post_init__(self) -> None:
        active = [index for index, layer in enumerate(self.layers) if layer.enabled]
        if not active:
            raise InputError("layers", "too_few", "At least one layer must be switched on.")
        tapered = [index for index in active if self.layers[index].taper]
        if len(tapered) > 1:
            raise InputError(f"layers.{tapered[1]}.taper", "conflict", "Only one layer can be tapered.")
        for indices in self.steel_profiles():
            self._check_profile_fits(indices)

    def _check_profile_fits(self, indices: list[int]) -> None:
        layers = [self.layers[index] for index in indices]
        framing = layers[0].framing
        if not framing or any(layer.awaits_library for layer in layers):
            return
        if 2 * max(framing.metal_thickness or 0, framing.lip or 0) >= sum(layer.depth for layer in layers):
            field = f"layers.{indices[0]}.framing.{'lip' if framing.lip else 'metal_thickness'}"
            raise InputError(field, "out_of_range", "This must be under half the layer.")

    def steel_profiles(self) -> list[list[int]]:
        """Return the layers that each channel or Z-girt runs through: those side by side that give the same one.

        It ends at a ventilated space, so that the layers which count keep both flanges.
        """

        def member(index: int) -> object:
            layer = self.layers[index]
            if not layer.framing or not layer.framing.metal_thickness:
                return None
            is_vented = layer.air and layer.air.ventilation != "none"
            return index if is_vented or layer.framing.alignment == "independent" else layer.framing.outline

        bodies = [
            index
            for index, layer in enumerate(self.layers)
            if layer.enabled and (layer.framing or layer.kind != "membrane")
        ]
        return [list(indices) for key, indices in groupby(bodies, member) if key is not None]

    @property
    def flow_angle(self) -> float:
        """The direction of heat flow in degrees: 0 is up, 90 horizontal and 180 down."""
        direction = self.heat_flow_direction
        if direction == "horizontal" or (direction is None and self.kind == "wall" and self.slope is None):
            return 90.0
        if direction:
            upwards = direction == "up"
        elif self.kind == "floor":
            upwards = self.season == "summer"
        else:
            upwards = self.season == "winter"
        return (self.slope or 0.0) if upwards else 180.0 - (self.slope or 0.0)

    @property
    def depth(self) -> float:
        """The thickness [m] of the layers that are switched on."""
        return sum(layer.depth for layer in self.layers if layer.enabled)

    @property
    def includes_loft(self) -> bool:
        return any(layer.enabled and layer.air and layer.air.is_loft for layer in self.layers)

    @property
    def meets_open_air(self) -> bool:
        """A loft among the layers is itself the unheated space, and its roof is outdoors."""
        return self.exposure == "outdoor" or (self.exposure == "unheated" and self.includes_loft)

    def layer_title(self, index: int) -> str:
        """Name a layer in a message, numbered as on the page."""
        layer = self.layers[index]
        if layer.kind == "solid" and not layer.has_name:
            return f"layer {index + 1}"
        return f"layer {index + 1} ({layer.label})"
