"""What is known about a material: the one definition that pages, API, tables and bundled data are read into."""

import re
from typing import TYPE_CHECKING, Annotated, Any, Literal

from msgspec import Meta, defstruct, json, structs

from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.schema import Document, Name, Text, about, spec_of
from calc.engine.model.material import LibraryValues
from materials.properties import COMPOUND, FIGURES, PROPERTIES

_ROOM = 24.0  # 75 °F, at which the tables give their single values
_SLUG_WORD = re.compile("[a-z0-9]+")

Category = Literal[
    "insulation",
    "board",
    "wood board",
    "timber",
    "masonry",
    "concrete",
    "stone",
    "plaster and render",
    "cladding",
    "roofing",
    "membrane",
    "floor finish",
    "metal",
    "glass and plastic",
    "soil and fill",
    "refractory",
    "surface finish",
    "other",
]
# In the order in which a search ranks them.
USES = {
    "everyday": "Everyday",
    "occasional": "Occasional",
    "industrial": "Industrial",
    "historic": "Historic",
}
BASES = {
    "published": "Published table",
    "declared": "Declared value",
    "measured": "Measured",
    "typical": "Typical only",
}


class _Identity(Document, kw_only=True):
    name: Name
    category: Category = "other"
    source: Annotated[Text, about(description="The data sheet, test report or table behind the values.")]
    basis: Annotated[
        Literal["published", "declared", "measured", "typical"], about("Kind of value", labels=BASES)
    ] = "declared"


if TYPE_CHECKING:  # a type checker cannot follow `defstruct`, so it is shown the declaration itself
    Property = str

    class _WithProperties(_Identity, LibraryValues, kw_only=True):
        id: Any = ""

else:
    Property = Literal[*(name for name in FIGURES if PROPERTIES[name].listing.may_be_typical)]
    _WithProperties = defstruct(
        "_WithProperties",
        [(name, PROPERTIES[name].annotation, None) for name in (*FIGURES, *COMPOUND)],
        bases=(_Identity,),
        kw_only=True,
    )


class MaterialEntry(_WithProperties, kw_only=True):
    """A material. It needs a name, a source and at least one property."""

    typical: Annotated[
        tuple[Property, ...],
        Meta(max_length=20),
        about("Typical only", "The properties that are only typical, or borrowed.", hidden=True),
    ] = ()
    use: Annotated[
        Literal["everyday", "occasional", "industrial", "historic"],
        about(description="A search ranks them in this order.", labels=USES),
    ] = "occasional"
    asbestos: Annotated[bool, about("Contains asbestos")] = False
    aliases: Annotated[Name, about("Also known as", "Other words that a search should find it by.")] = ""
    notes: Text = ""

    def __post_init__(self) -> None:
        if not self.name.strip():
            raise InputError("name", "required", "Give the material a name.")
        if not self.source.strip():
            raise InputError("source", "required", "Give the material a source.")
        conducts = self.conductivity or self.conductivity_curve
        if conducts and self.resistance is not None:
            raise InputError("resistance", "conflict", "Give a conductivity or a resistance, not both.")
        if not conducts and {self.resistance, self.mu, self.sd, self.emittance, self.specific_heat} == {None}:
            message = (
                "Give a conductivity or a resistance; or sd for a membrane, or an emittance for a finish."
            )
            raise InputError("conductivity", "required", message)
        if self.mu is not None and self.sd is not None:
            raise InputError("sd", "conflict", "Give μ or sd, not both.")
        if self.mu_wet is not None and (self.mu is None or self.mu_wet > self.mu):
            raise InputError("mu_wet", "conflict", "The damp value needs a dry μ that is at least as high.")
        if self.conductivity_range:
            low, high = self.conductivity_range
            if not low <= (self.conductivity or 0) <= high:
                message = sentence(
                    "Give the lowest value first, and a conductivity within the range ({low} to {high}).",
                    low=units.CONDUCTIVITY.number(low),
                    high=units.CONDUCTIVITY.show(high),
                )
                raise InputError("conductivity_range", "out_of_range", message)

    @property
    def nominal_conductivity(self) -> float | None:
        """The single value; or else that of the curve, as near to room temperature as its data go."""
        if self.conductivity or not (curve := self.conductivity_curve):
            return self.conductivity
        coldest, hottest = curve.points[0].temperature, curve.points[-1].temperature
        return curve.at(min(max(_ROOM, coldest), hottest))


FIELDS = spec_of(MaterialEntry).fields


def stored_values(entry: MaterialEntry) -> dict[str, Any]:
    """Return the fields of `entry` as the database gives them back."""
    values = structs.asdict(entry)
    for name in (*COMPOUND, "typical"):
        if values[name] is not None:
            values[name] = json.decode(json.encode(values[name]))
    # Text is kept as a table gives it back, so that an export imports unchanged.
    for name in ("name", "source", "aliases", "notes"):
        values[name] = "\n".join(values[name].replace("\xa0", " ").strip().splitlines())
    return values


def slug(name: str) -> str:
    """Return the id that a library material of this name gets, if it is free."""
    return "-".join(_SLUG_WORD.findall(name.lower()))[:100]
