"""gbXML. Each value is read in its own unit, because exporters mix them within one file."""

from collections.abc import Iterator
from itertools import islice
from xml.etree.ElementTree import Element

from msgspec.structs import replace

from calc.engine.core import limits, units
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.model.assembly import Exposure, Kind, Layer
from calc.engine.model.framing import Framing
from envelope.exchange.found import (
    MOST_CONSTRUCTIONS,
    MOST_SURFACES,
    Construction,
    Model,
    ModelSpace,
    Surface,
    SurfaceOpening,
    Unusable,
    WindowType,
    broken,
    layer_of,
    number,
    plain,
    too_large,
    too_many_constructions,
)
from envelope.exchange.geometry import Face, Point, face_of
from envelope.exchange.readers.foreign import foreign, named_by_root
from envelope.exchange.readers.gbxml_units import Measures
from envelope.exchange.readers.xml_parts import parts_of

_SURFACES: dict[str, tuple[Kind, Exposure]] = {
    "exteriorwall": ("wall", "outdoor"),
    "roof": ("roof", "outdoor"),
    "raisedfloor": ("floor", "outdoor"),
    "exposedfloor": ("floor", "outdoor"),
    "slabongrade": ("floor", "ground"),
    "undergroundslab": ("floor", "ground"),
    "undergroundwall": ("wall", "ground"),
    "undergroundceiling": ("roof", "ground"),
    "interiorwall": ("wall", "indoor"),
    "interiorfloor": ("floor", "indoor"),
    "ceiling": ("ceiling", "indoor"),
}
_PART_KINDS = {"Location": "location", "Space": "space", "Surface": "surface", "WindowType": "window type"}
_MISSING = {
    "Layer": "Its layer “{id}” is missing from the file.",
    "Material": "Its material “{id}” is missing from the file.",
}
_NOT_FABRIC = {"shade": "It only gives shade.", "air": "It is an open boundary between two spaces."}
_UNHEATED = ("unconditioned", "vented", "naturallyventedonly")
_LIBRARY = ("Construction", "Layer", "Material", "WindowType")


def read_gbxml(text: str) -> Model:
    parts = parts_of(text, {*_LIBRARY, "Surface", "Space", "Location"}, {"ShellGeometry", "SpaceBoundary"})
    root = next(parts)
    if what := named_by_root(root.tag):
        raise foreign(what)
    if root.tag != "gbXML":
        message = sentence("This XML file is not gbXML: its root element is <{tag}>.", tag=plain(root.tag))
        if "ifc" in root.tag.lower() or "10303" in root.tag:
            message += " Export IFC as a plain .ifc file."
        raise broken(message)
    return _Reader(root).read(parts)


def _name(element: Element) -> str:
    return plain(element.findtext("Name")) or plain(element.get("id"))


def _choice(element: Element, attribute: str) -> str:
    """Not every exporter keeps the schema's capitals."""
    return element.get(attribute, "").strip().lower()


class _Reader:
    def __init__(self, root: Element) -> None:
        self.measures = Measures(root)
        self.model = Model(format="gbxml")
        self.library: dict[tuple[str, str], Element] = {}
        self.north = 0.0

    def read(self, parts: Iterator[Element]) -> Model:
        model, constructions = self.model, []
        readers = {"Location": self.location, "Space": self.space, "Surface": self.surface}
        readers["WindowType"] = self.window_type
        for count, part in enumerate(parts):
            if count > 2 * MOST_SURFACES:
                raise too_large(
                    "The limit for a model is {most:,} surfaces, spaces and materials.", 2 * MOST_SURFACES
                )
            if part.tag in readers:
                with model.skipping(_PART_KINDS[part.tag], _name(part)):
                    readers[part.tag](part)
            elif part.tag == "Construction":
                constructions.append(part)
            else:
                self.library.setdefault((part.tag, part.get("id", "")), part)
        if len(constructions) > MOST_CONSTRUCTIONS:
            raise too_many_constructions()
        for part in constructions:
            with model.skipping("construction", _name(part)):
                model.add_construction(part.get("id", ""), self.construction(part))
        for surface in model.surfaces:
            surface.azimuth = (surface.azimuth + self.north) % 360
        return model

    def location(self, location: Element) -> None:
        self.north = number(location.findtext("CADModelAzimuth"), "CADModelAzimuth") or 0.0
        if self.north % 360:
            message = sentence(
                "The model's north lies {north:g}° clockwise of true north. The orientations allow for it.",
                north=self.north,
            )
            self.model.warnings.append(Notice("model_turned", message))
        latitude, longitude = (number(location.findtext(tag), tag) for tag in ("Latitude", "Longitude"))
        if latitude is not None and longitude is not None:
            self.model.position = (latitude, longitude)

    def space(self, space: Element) -> None:
        self.model.spaces[space.get("id", "")] = ModelSpace(
            name=_name(space),
            heated=_choice(space, "conditionType") not in _UNHEATED,
            floor_area=self.measures.of(space, "Area"),
            volume=self.measures.of(space, "Volume"),
        )

    def window_type(self, window: Element) -> None:
        self.model.window_types[window.get("id", "")] = WindowType(
            name=_name(window),
            u_value=self.measures.of(window, "U-value"),
            solar_gain=self.measures.solar_gain(window),
        )

    def surface(self, surface: Element) -> None:
        given = _choice(surface, "surfaceType")
        if given not in _SURFACES:
            raise Unusable(
                _NOT_FABRIC.get(
                    given, sentence("Its type, “{kind}”, is no wall, roof or floor.", kind=plain(given))
                )
            )
        kind, exposure = _SURFACES[given]
        face, corners = self.shape(surface)
        openings = []
        for opening in surface.iterfind("Opening"):
            with self.model.skipping("opening", _name(opening)):
                openings.append(self.opening(opening))
        self.model.add_surface(
            Surface(
                name=_name(surface),
                kind=kind,
                exposure=exposure,
                construction=surface.get("constructionIdRef", ""),
                area=face.area,
                azimuth=face.azimuth,
                tilt=face.tilt,
                spaces=[space.get("spaceIdRef", "") for space in surface.iterfind("AdjacentSpaceId")],
                corners=corners,
                openings=openings,
            )
        )

    def opening(self, opening: Element) -> SurfaceOpening:
        given = _choice(opening, "openingType")
        if given == "air":
            raise Unusable("It is a hole with no window or door, and counts as part of its surface.")
        return SurfaceOpening(
            name=_name(opening),
            kind="door" if "door" in given else "window",
            area=self.shape(opening)[0].area,
            construction=opening.get("windowTypeIdRef") or opening.get("constructionIdRef", ""),
            u_value=self.measures.of(opening, "U-value"),
            solar_gain=self.measures.solar_gain(opening),
        )

    def shape(self, element: Element) -> tuple[Face, list[Point]]:
        """The area is the polygon's. Stated angles go first, since not every exporter winds it rightly."""
        points = element.iterfind("PlanarGeometry/PolyLoop/CartesianPoint")
        corners = [self.measures.point(point) for point in points]
        rectangle = element.find("RectangularGeometry")
        if rectangle is None:
            return face_of(corners), corners
        azimuth, tilt = (number(rectangle.findtext(tag), tag) for tag in ("Azimuth", "Tilt"))
        if corners:
            face = face_of(corners)
        else:
            width, height = (self.measures.of(rectangle, tag) or 0.0 for tag in ("Width", "Height"))
            if min(width, height) <= 0:
                raise Unusable("It has neither a polygon nor a width and a height.")
            face = Face(width * height, 0.0, 90.0)
        stated = Face(
            face.area, face.azimuth if azimuth is None else azimuth, face.tilt if tilt is None else tilt
        )
        return stated, corners

    def construction(self, element: Element) -> Construction:
        construction = Construction(
            name=_name(element), layers=[], stated_u=self.measures.of(element, "U-value")
        )
        for layer in self.linked(element, "Layer"):
            layers = [self.material(material, construction) for material in self.linked(layer, "Material")]
            shares = [
                number(m.get("percentOfLayer"), "percentOfLayer") or 100 for m in layer.iterfind("MaterialId")
            ]
            if not layers:
                raise Unusable(sentence("Its layer “{layer}” has no material.", layer=_name(layer)))
            construction.layers += layers if min(shares) >= 100 else [_framed(layers, shares)]
            if len(construction.layers) > limits.LAYERS:
                break
        return construction

    def linked(self, element: Element, tag: str) -> Iterator[Element]:
        for link in islice(element.iterfind(f"{tag}Id"), limits.LAYERS + 1):  # one more is too many
            key = link.get(f"{tag.lower()}IdRef", "")
            if (tag, key) not in self.library:
                raise Unusable(sentence(_MISSING[tag], id=plain(key)))
            yield self.library[tag, key]

    def material(self, material: Element, construction: Construction) -> Layer:
        tags = {"thickness": "Thickness", "conductivity": "Conductivity", "resistance": "R-value"}
        tags |= {"density": "Density", "specific_heat": "SpecificHeat"}
        values = {key: self.measures.of(material, tag) for key, tag in tags.items()}
        layer = layer_of(_name(material), **values)
        if any(_choice(each, "unit") == "btuperhourftf" for each in material.iterfind("Conductivity")):
            self.model.per_foot.add(layer.name)
        if layer.conductivity and (stated := values["resistance"]):
            resistance = layer.depth / layer.conductivity
            if abs(resistance - stated) > 0.05 * stated + 0.005:
                message = sentence(
                    "“{name}” states {stated}, but its thickness and conductivity give {resistance}, "
                    "which is used.",
                    name=layer.name,
                    stated=units.RESISTANCE.show(stated),
                    resistance=units.RESISTANCE.show(resistance),
                )
                construction.warnings.append(Notice("resistance_differs", message))
        return layer


def _framed(materials: list[Layer], percentages: list[float]) -> Layer:
    """Two materials side by side in one layer: the smaller share is the framing."""
    if len(materials) != 2 or abs(sum(percentages) - 100) > 1 or min(percentages) < 0:
        raise Unusable("It has a mixed layer that is not two materials whose shares make 100 %.")
    fill, member = materials if percentages[0] >= percentages[1] else reversed(materials)
    if not (fill.enabled and fill.depth and member.conductivity):
        raise Unusable("It has a mixed layer whose materials lack a thickness or a conductivity.")
    framing = Framing(
        name=member.name,
        conductivity=member.conductivity,
        density=member.density,
        specific_heat=member.specific_heat,
        fraction=min(percentages) / 100,
    )
    return replace(fill, framing=framing)
