"""The groups under which every energy model reports a building's losses."""

from enum import StrEnum


class Group(StrEnum):
    """Programs look hourly losses up by these values, so they are fixed, and never shown."""

    WALLS = "Walls"
    ROOFS = "Roofs and ceilings"
    FLOORS = "Floors"
    WINDOWS = "Windows"
    SKYLIGHTS = "Skylights"
    DOORS = "Doors"
    BRIDGES = "Thermal bridges"
    INFILTRATION = "Infiltration"
    VENTILATION = "Ventilation"


GROUP_TITLES = {
    Group.WALLS: "Walls",
    Group.ROOFS: "Roofs and ceilings",
    Group.FLOORS: "Floors",
    Group.WINDOWS: "Windows",
    Group.SKYLIGHTS: "Skylights",
    Group.DOORS: "Doors",
    Group.BRIDGES: "Thermal bridges",
    Group.INFILTRATION: "Infiltration",
    Group.VENTILATION: "Ventilation",
}
# By the kind of surface.
GROUPS = {
    "wall": Group.WALLS,
    "roof": Group.ROOFS,
    "ceiling": Group.ROOFS,
    "floor": Group.FLOORS,
    "window": Group.WINDOWS,
    "curtain_wall": Group.WINDOWS,
    "skylight": Group.SKYLIGHTS,
    "door": Group.DOORS,
}
