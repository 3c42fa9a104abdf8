"""What the library needs to know of a material property, besides its type."""

from dataclasses import dataclass
from typing import Literal

Group = Literal["heat", "mass"]
GROUPS: dict[Group, str] = {"heat": "Heat", "mass": "Mass, vapour and surface"}


@dataclass(frozen=True)
class Listing:
    """An annotation for a property of `LibraryValues`. One that has none gets these defaults."""

    group: Group = "mass"  # where the forms put it
    column: str = ""  # its short heading, if the list of materials shows it
    may_be_typical: bool = True  # a material can mark this figure as only typical
    reaches_thousands: bool = False  # so that, among decimal commas, a table's 1.200 means 1200
    of_a_range: Literal["middle", "highest"] = "middle"  # what is kept where a table gives a range
