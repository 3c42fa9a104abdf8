"""A first building: a box from a short form, or the worked example."""

import json
import math
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any, Literal

from calc.engine.building.document import Building, compass_point
from calc.engine.components.air import Ach50
from calc.engine.components.quantities import GivenAzimuth, GivenU
from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.reading import read
from calc.engine.core.schema import Document, Name, about, measure
from calc.engine.core.units.symbols import FOOT
from calc.engine.steady.standards import StandardName

_PITCH = 40.0
_DOOR = 2.0  # m²
_EDGE = {"resistance": 1.8, "thickness": 0.06, "extent": 1.25}  # just over the R-10 to 4 ft of the IECC
_ASHRAE_ROOFS = {"loft": "attic-ceiling", "flat": "low-slope-roof"}
_ROOFS = {"loft": "loft-ceiling", "pitched": "pitched-roof", "flat": "warm-flat-roof"}
_WALL_NAMES = {
    "north": "North wall",
    "north-east": "North-east wall",
    "east": "East wall",
    "south-east": "South-east wall",
    "south": "South wall",
    "south-west": "South-west wall",
    "west": "West wall",
    "north-west": "North-west wall",
}
_ROOF_NAMES = {
    "north": "North roof",
    "north-east": "North-east roof",
    "east": "East roof",
    "south-east": "South-east roof",
    "south": "South roof",
    "south-west": "South-west roof",
    "west": "West roof",
    "north-west": "North-west roof",
}
_Side = Annotated[float, measure(units.LENGTH, ge=2, le=300)]


class Box(Document, kw_only=True):
    """A plain building on a slab, measured inside its outer walls."""

    name: Name = "New house"
    climate: Annotated[Name, about("Site", "The id of a climate.", picker="climate")]
    length: _Side = 10.0
    width: _Side = 7.0
    storeys: Annotated[int, measure(units.NUMBER, ge=1, le=40)] = 2
    storey_height: Annotated[float, measure(units.LENGTH, ge=2, le=10)] = 2.7
    azimuth: Annotated[
        GivenAzimuth,
        about("A long side faces", "Clockwise from north: south is 180°."),
    ] = 180.0
    roof: Annotated[
        Literal["loft", "pitched", "flat"],
        about(labels={"loft": "Cold loft", "pitched": "Pitched at 40°, heated to the ridge", "flat": "Flat"}),
    ] = "loft"
    glazing_share: Annotated[
        float, measure(units.FRACTION, ge=0, le=0.9), about(description="Of each wall.")
    ] = 0.2
    wall_assembly: Annotated[Name, about(picker="assembly")] = "timber-frame-wall"
    roof_assembly: Annotated[
        Name | None, about(description="By default, one to suit the roof.", picker="assembly")
    ] = None
    floor_assembly: Annotated[Name, about(picker="assembly")] = "ground-floor-slab"
    edge_insulation: Annotated[bool, about("Insulate the slab's edge")] = True
    window_u_value: Annotated[GivenU, about("Window and door U-value")] = 1.3
    ach50: Ach50 = 3.0
    standard: Annotated[StandardName, about("U-values by")] = "iso6946"


# What the form starts from in each unit system: round figures, and a site and a way of building to suit.
FIRST_BOXES = {
    "si": Box(climate="london-united-kingdom"),
    "ip": Box(
        climate="chicago-il-united-states",
        length=32 * FOOT,
        width=24 * FOOT,
        storey_height=9 * FOOT,
        wall_assembly="steel-stud-wall",
        standard="ashrae",
        window_u_value=units.U_VALUE.parse("0.25 Btu/(h·ft²·°F)"),
    ),
}


def box_building(box: Box) -> Building:
    footprint, height = box.length * box.width, box.storeys * box.storey_height
    # A gable is a triangle: its area is ½ × width × (½ width × tan pitch).
    gable = box.width**2 / 4 * math.tan(math.radians(_PITCH)) if box.roof == "pitched" else 0.0
    walls = [_wall(box, turn, gable) for turn in range(4)]
    floor = {"name": "Ground floor", "kind": "floor", "area": footprint, "assembly": box.floor_assembly}
    slab = {"type": "slab", "name": "Slab", "perimeter": 2 * (box.length + box.width)}
    rating = {"method": "declared", "u_value": box.window_u_value}
    return read(
        Building,
        {
            "name": box.name,
            "standard": box.standard,
            "site": {"climate": box.climate},
            "floor_area": round(footprint * box.storeys, 2),
            "volume": round(footprint * height + gable * box.length, 2),
            "elements": [*walls, *_roofs(box), floor | {"beyond": "Slab"}],
            "opening_types": [
                {"name": "Window", "rating": rating, "solar_factor": 0.4},
                {"name": "Door", "kind": "door", "rating": rating},
            ],
            "foundations": [slab | {"edge_insulation": [_EDGE] if box.edge_insulation else []}],
            "leakage": {
                "method": "blower_door",
                "ach50": box.ach50,
                "height": height,
                "storeys": min(box.storeys, 3),
            },
            "ventilation": {"air_changes_per_hour": 0.4},
        },
    )


@contextmanager
def box_problems(box: Box) -> Iterator[None]:
    """Report what is wrong with the box's building at the field of the box that it came from."""
    try:
        yield
    except InputError as error:
        problem = error.problems[0]
        group, _, rest = problem.field.partition(".")
        field = "climate" if group == "site" else ""
        if group == "elements" and rest.endswith(".assembly"):
            kind = box_building(box).elements[int(rest.partition(".")[0])].kind
            field = f"{'roof' if kind == 'ceiling' else kind}_assembly"
        raise InputError(field, problem.code, problem.message) from None


def _wall(box: Box, turn: int, gable: float) -> dict[str, Any]:
    azimuth = (box.azimuth + 90 * turn) % 360
    is_front, is_end = turn == 0, turn % 2 == 1
    plain = (box.width if is_end else box.length) * box.storeys * box.storey_height
    door = _DOOR if is_front else 0.0
    areas = {"Window": min(round(box.glazing_share * plain, 2), plain - door), "Door": door}
    return {
        "name": _WALL_NAMES[compass_point(azimuth)],
        "assembly": box.wall_assembly,
        "area": round(plain + gable, 2) if is_end else plain,
        "azimuth": azimuth,
        "openings": [{"type": name, "area": area} for name, area in areas.items() if area],
    }


def _roofs(box: Box) -> list[dict[str, Any]]:
    usual = _ROOFS | (_ASHRAE_ROOFS if box.standard == "ashrae" else {})
    roof = {"kind": "roof", "assembly": box.roof_assembly or usual[box.roof], "area": box.length * box.width}
    if box.roof == "flat":
        return [roof | {"name": "Roof"}]
    if box.roof == "loft":
        return [roof | {"name": "Ceiling", "kind": "ceiling", "beyond": "unheated"}]
    slope = roof | {
        "area": round(box.length * box.width / 2 / math.cos(math.radians(_PITCH)), 2),
        "slope": _PITCH,
    }
    azimuths = (box.azimuth, (box.azimuth + 180) % 360)
    return [slope | {"name": _ROOF_NAMES[compass_point(azimuth)], "azimuth": azimuth} for azimuth in azimuths]


def example_building() -> Building:
    return read(Building, json.loads((Path(__file__).parent / "example.json").read_text(encoding="utf-8")))
