"""A pytest plugin that declares three more properties before Django starts, as a developer would in the source."""

from typing import Annotated

from calc.engine.core import units
from calc.engine.core.schema import Document, about, measure
from calc.engine.model import material
from calc.engine.model.listing import Listing

Share = Annotated[float, measure(units.NUMBER, ge=0, le=1)]


class Isotherm(Document):
    humidity: Share
    water: material.Density


class LibraryValues(material.LibraryValues):
    added_porosity: Share | None = None
    added_water: Annotated[material.Density | None, about("Free saturation"), Listing("mass", "Water")] = None
    added_isotherm: Isotherm | None = None


material.LibraryValues = LibraryValues
