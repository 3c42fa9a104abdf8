"""What the user decides about an import. Whatever is left open follows the preview."""

from typing import Annotated, Literal

from msgspec import Meta

from calc.engine.components.quantities import GivenU
from calc.engine.core.errors import InputError
from calc.engine.core.schema import Document, Name, Noun, about
from envelope.exchange.found import MOST_CONSTRUCTIONS, MOST_SURFACES

Use = Literal["material", "air", "off", "file"]
USES = {
    "material": "A library material",
    "air": "An air space",
    "off": "Switch it off",
    "file": "The file's values",
}
Positions = Annotated[
    tuple[Annotated[int, Meta(ge=0, le=MOST_SURFACES)], ...], Meta(max_length=MOST_SURFACES)
]


class LayerMatch(Document):
    """What to make of the doubtful layers of one name."""

    name: Name
    use: Annotated[Use, about(labels=USES)] = "material"
    material: Annotated[Name, about(description="The id of a library material.")] | None = None

    def __post_init__(self) -> None:
        if (self.use == "material") != bool(self.material):
            raise InputError(
                "material", "conflict", "Name a material when, and only when, the use is “material”."
            )


_DryRun = Annotated[bool, about(description="Store nothing, and give the preview with these choices.")]


class ImportChoices(Document, kw_only=True):
    """Assemblies, spaces and contradictions are named by their positions in the preview, from 0."""

    token: Annotated[str, about(description="From the preview. It holds what was read from the file.")]
    dry_run: _DryRun = False
    matches: Annotated[
        tuple[LayerMatch, ...], Meta(max_length=5 * MOST_CONSTRUCTIONS), about(row=Noun("Match", "match"))
    ] = ()
    leave_out: Annotated[
        Positions, about(description="The assemblies not to import, unless the project needs them.")
    ] = ()
    reverse: Annotated[
        Positions | None, about(description="The assemblies listed from inside to outside.")
    ] = None
    per_inch: Annotated[bool, about("Read conductivities labelled Btu/(h·ft·°F) as per inch")] = False
    project: Annotated[bool, about("Make a project from the surfaces")] = True
    name: Annotated[Name, about("Project name")] = ""
    climate: Annotated[
        Name | None, about("Site climate", "By default, the nearest to the model's site.", picker="climate")
    ] = None
    surface_u_value: Annotated[GivenU, about("U of unrated surfaces")] | None = None
    opening_u_value: Annotated[GivenU, about("U of unrated openings")] | None = None
    unheated: Annotated[Positions | None, about(description="The spaces that are not heated.")] = None
    as_labelled: Annotated[
        Positions | None,
        about(description="The contradictions in which the label is believed, and not the geometry."),
    ] = None
    stated_u: Annotated[
        Positions,
        about(description="The assemblies whose surfaces take the stated U-value, not the layers'."),
    ] = ()
