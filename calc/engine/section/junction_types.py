"""The junctions on offer, as their user describes them."""

from typing import Annotated

from calc.engine.core import units
from calc.engine.core.schema import Document, about, measure
from calc.engine.model.material import Conductivity
from calc.engine.steady.designed import DesignedAssembly

InsertThickness = Annotated[float, measure(units.THICKNESS, ge=0.001, le=1)]
Floor = Annotated[
    DesignedAssembly, about(description="A floor's layers run from the underside up, and a ceiling's down.")
]
Bearing = Annotated[
    float,
    measure(units.THICKNESS, ge=0, le=10),
    about(description="How far the structure runs into the wall. By default, through its loadbearing layer."),
]


class Insert(Document):
    """A piece of insulation. For a product with steel in it, give the maker's equivalent conductivity."""

    thickness: InsertThickness
    conductivity: Conductivity


class Corner(Document, tag="corner", tag_field="kind"):
    """Outside corner: the wall turns a right angle, with every layer continuous."""


_EdgeInsert = Annotated[Insert, about(description="Against the outer edge of the floor.")]


class FloorEdge(Document, tag="floor_edge", tag_field="kind"):
    """Intermediate floor edge: a floor between two heated rooms bears on the wall."""

    floor: Floor
    bearing: Bearing | None = None
    edge_insulation: _EdgeInsert | None = None


class Balcony(Document, tag="balcony", tag_field="kind"):
    """Balcony slab: the structure of a floor runs out through the wall."""

    floor: Floor
    projection: Annotated[float, measure(units.LENGTH, ge=0.1, le=5)] = 1.5
    thermal_break: Annotated[Insert, about(description="In line with the wall's insulation.")] | None = None


_FootCourse = Annotated[Insert, about(description="A course at its foot, on the roof's structure.")]


class Parapet(Document, tag="parapet", tag_field="kind"):
    """Parapet: the wall runs on above a flat roof."""

    roof: DesignedAssembly
    height: Annotated[
        float, measure(units.THICKNESS, ge=0.05, le=3), about(description="Above the roof.")
    ] = 0.6
    bearing: Bearing | None = None
    wrap: Annotated[Insert, about("Insulation on the back and top")] | None = None
    thermal_break: _FootCourse | None = None


Detail = Corner | FloorEdge | Balcony | Parapet
