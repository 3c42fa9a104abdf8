"""Which energy code to check against, as a design or a building stores it."""

from typing import Annotated, Literal

from calc.engine.core.schema import Document, Name, about

Zone = Annotated[
    Literal["0", "1", "2", "3", "4", "4C", "5", "6", "7", "8"], about(labels={"4C": "4, marine"})
]
_Mass = Literal["no", "insulated_outside", "insulated_inside"]
_MASS_LIMITS = "The IECC has its own limits for walls of concrete, masonry, earth or solid timber."
_MASS_LABELS = {
    "insulated_outside": "Yes, insulated mainly outside",
    "insulated_inside": "Yes, over half the insulation inside",
}
MassWall = Annotated[_Mass, about("Mass wall", _MASS_LIMITS, labels={"no": "No", **_MASS_LABELS})]
ElementMassWall = Annotated[
    _Mass, about("Mass wall", _MASS_LIMITS, labels={"no": "Only if its assembly is one", **_MASS_LABELS})
]
SPECIAL_CASES = {
    "attic_wall": "Wall to an unheated roof space",
    "filled_cavity_wall": "Existing cavity wall, filled",
    "crawl_wall": "Wall of a crawl space",
    "membrane_roof": "Pitched roof with a membrane",
    "floor_rebuilt_from_above": "Floor rebuilt from above",
}
SPECIAL_OPENINGS = {"sliding_door": "Sliding or folding glazed door", "glass_roof": "Glass roof"}
_OWN_LIMITS = "Some energy codes give these a limit of their own."
SpecialCase = Annotated[
    Literal["attic_wall", "filled_cavity_wall", "crawl_wall", "membrane_roof", "floor_rebuilt_from_above"]
    | None,
    about("Special case", _OWN_LIMITS, labels=SPECIAL_CASES),
]
SpecialOpening = Annotated[
    Literal["sliding_door", "glass_roof"] | None, about("Special case", _OWN_LIMITS, labels=SPECIAL_OPENINGS)
]


class CodeChoice(Document, kw_only=True):
    code: Annotated[
        Name | None, about("Energy code", "By default, the one for the site's country.", picker="code")
    ] = None
    zone: Annotated[
        Zone | None, about("Climate zone", "By default, from the site's degree-days.", automatic=True)
    ] = None


class CodeOptions(CodeChoice, kw_only=True):
    """The settings of one assembly's code check."""

    mass_wall: MassWall = "no"
