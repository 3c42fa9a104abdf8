"""Studs, joists, ribs and steel profiles that bridge a layer."""

from typing import Annotated, Literal

from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.schema import about, measure
from calc.engine.model.material import MaterialUse, Mu, Resistance

Size = Annotated[float, measure(units.THICKNESS, ge=0.00005, le=10)]
PROFILES = {"solid": "Solid", "c": "Steel channel", "z": "Z-girt"}
ALIGNMENTS = {
    "auto": "Automatic",
    "in_line": "Lines up with it",
    "independent": "Independent of it",
}
_Alignment = Annotated[
    Literal["auto", "in_line", "independent"],
    about(
        "Position against other framing",
        "Automatic lines up one member's parts, and equal spacings.",
        labels=ALIGNMENTS,
    ),
]
_MemberResistance = Annotated[
    Resistance, about(description="Through the member, in place of a conductivity.")
]
_AreaFraction = Annotated[
    float,
    measure(units.FRACTION, ge=0, le=1),
    about("Area fraction", "With plates and headers. It overrides width over spacing."),
]


class Framing(MaterialUse, kw_only=True):
    """Members that run through the whole thickness of their layer."""

    resistance: _MemberResistance | None = None
    mu: Mu | None = None
    width: Annotated[Size, about(description="Of a steel profile, its flange.")] | None = None
    spacing: Annotated[Size, about(description="Centre to centre.")] | None = None
    fraction: _AreaFraction | None = None
    crossed: Annotated[bool, about(description="Runs at right angles to the framing not so marked.")] = False
    profile: Annotated[Literal["solid", "c", "z"], about(labels=PROFILES)] = "solid"
    metal_thickness: Size | None = None
    lip: Annotated[Size, about(description="The return on each flange, if there is one.")] | None = None
    alignment: _Alignment = "auto"

    def __post_init__(self) -> None:
        if self.conductivity is not None and self.resistance is not None:
            raise InputError("resistance", "conflict", "Give a conductivity or a resistance, not both.")
        if not self.awaits_library and not (
            self.value("conductivity") or self.value("conductivity_curve") or self.value("resistance")
        ):
            message = "Give the framing a material, a conductivity or a resistance above zero."
            raise InputError("conductivity", "required", message)
        if self.fraction is None and (self.width is None or self.spacing is None):
            missing = "width" if self.width is None else "spacing"
            raise InputError(missing, "required", "Give a width and a spacing, or an area fraction.")
        if self.width and self.spacing and self.width > self.spacing:
            message = sentence(
                "The spacing is centre to centre, so at least the width, {width}.",
                width=units.THICKNESS.show(self.width),
            )
            raise InputError("spacing", "out_of_range", message)
        self._check_profile()

    def _check_profile(self) -> None:
        if self.profile == "solid":
            if self.metal_thickness or self.lip:
                field = "metal_thickness" if self.metal_thickness else "lip"
                raise InputError(field, "conflict", "Only a steel profile has this. Choose one, or clear it.")
        elif self.resistance is not None:
            raise InputError("resistance", "conflict", "A steel profile needs a conductivity instead.")
        elif self.width is None:
            raise InputError("width", "required", "Give the width of the flange.")
        elif self.metal_thickness is None:
            raise InputError("metal_thickness", "required", "Give the thickness of the metal.")
        elif 2 * self.metal_thickness >= self.width:
            raise InputError("metal_thickness", "out_of_range", "The metal must be under half the flange.")
        elif self.profile == "z" and self.share > 0.5:
            raise InputError("width", "out_of_range", "A Z-girt's two flanges must fit within the spacing.")

    @property
    def outline(self) -> tuple[object, ...]:
        """What the parts of one steel profile have in common, whatever units each was typed in."""
        sizes = (self.width, self.share, self.metal_thickness, self.lip, self.conductivity)
        return (self.profile, self.crossed, self.material, *(f"{size or 0:.4g}" for size in sizes))

    @property
    def share(self) -> float:
        """The part of the area that the members cover; for a steel profile, that one flange covers."""
        if self.fraction is not None:
            return self.fraction
        return self.width / self.spacing if self.width and self.spacing else 0.0
