"""The properties of a material, as the engine's `LibraryValues` declares them.

The columns of the database, the API, the forms, the pages and the tables all follow from here.
"""

from typing import Any, NamedTuple, get_type_hints

from calc.engine.core.schema import Spec, spec_of
from calc.engine.core.units import CONDUCTIVITY
from calc.engine.model.listing import Group, Listing
from calc.engine.model.material import LibraryValues


class MaterialProperty(NamedTuple):
    annotation: Any
    spec: Spec
    listing: Listing


def _declared() -> dict[str, MaterialProperty]:
    annotations = get_type_hints(LibraryValues, include_extras=True)
    found = {}
    for name, spec in spec_of(LibraryValues).fields.items():
        if spec.optional:
            notes = getattr(annotations[name], "__metadata__", ())
            listing = next((note for note in notes if isinstance(note, Listing)), Listing())
            found[name] = MaterialProperty(annotations[name], spec, listing)
    return found


PROPERTIES = _declared()
FIGURES = [name for name, declared in PROPERTIES.items() if declared.spec.is_number]
COMPOUND = [name for name in PROPERTIES if name not in FIGURES]  # stored as JSON
# Those that are typed as figures with a unit. Any other is typed, and written in a table, as JSON in SI.
QUANTITIES = {name: quantity for name in FIGURES if (quantity := PROPERTIES[name].spec.quantity)} | {
    "conductivity_range": CONDUCTIVITY,
    "conductivity_curve": CONDUCTIVITY,
}


def in_group(group: Group) -> list[str]:
    return [name for name, declared in PROPERTIES.items() if declared.listing.group == group]
