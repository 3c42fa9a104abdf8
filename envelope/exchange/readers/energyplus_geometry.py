"""The zones, surfaces and openings of an EnergyPlus model."""

from collections.abc import Iterator
from typing import Any

from calc.engine.core.messages import sentence
from calc.engine.model.assembly import Exposure, Kind
from envelope.exchange.found import Model, ModelSpace, Surface, SurfaceOpening, Unusable, number, plain
from envelope.exchange.geometry import Face, Point, face_of, placed
from envelope.exchange.readers.idf import Objects

Fields = dict[str, Any]
_KINDS: dict[str, Kind] = {
    "wall": "wall",
    "roof": "roof",
    "roofceiling": "roof",
    "ceiling": "ceiling",
    "floor": "floor",
}
# What lies beyond each type of rectangular surface. Detailed ones say so themselves.
_SURFACES = {
    **dict.fromkeys(
        ("buildingsurface:detailed", "wall:detailed", "roofceiling:detailed", "floor:detailed"), ""
    ),
    **dict.fromkeys(("wall:exterior", "roof"), "outdoors"),
    **dict.fromkeys(("wall:underground", "floor:groundcontact"), "ground"),
    **dict.fromkeys(("wall:adiabatic", "ceiling:adiabatic", "floor:adiabatic"), "adiabatic"),
    **dict.fromkeys(("wall:interzone", "ceiling:interzone", "floor:interzone"), "surface"),
}
_OPENINGS = (
    *("fenestrationsurface:detailed", "window", "glazeddoor", "door"),
    *("window:interzone", "glazeddoor:interzone", "door:interzone"),
)
_OTHER_SIDES = ("surfaceproperty:othersideconditionsmodel", "surfaceproperty:othersidecoefficients")
_FOLLOWED = {"external_dry_bulb": "outdoors", "ground": "ground", "zone_air": "adiabatic"}


def read_geometry(objects: Objects, model: Model) -> None:
    for name, site in objects.get("site:location", {}).items():
        with model.skipping("location", name):
            model.position = (_number(site, "latitude"), _number(site, "longitude"))
    for kind, members in objects.items():
        if kind.startswith("shading:"):
            for name in members:
                model.skip("surface", name, "It only gives shade.")
    _Geometry(objects, model).read()


def _number(fields: Fields, key: str, default: float = 0.0) -> float:
    if str(fields.get(key)).lower() == "autocalculate":
        return default
    value = number(fields.get(key), key)
    return default if value is None else value


def _key(fields: Fields, key: str) -> str:
    return str(fields.get(key) or "").strip().upper()


def _members(fields: Fields, key: str) -> list[Fields]:
    members = fields.get(key)
    return [member for member in members if isinstance(member, dict)] if isinstance(members, list) else []


def _corners(fields: Fields) -> list[Point]:
    vertices = [(vertex, "vertex") for vertex in _members(fields, "vertices")]
    vertices += [(fields, f"vertex_{n}") for n in range(1, 5) if f"vertex_{n}_x_coordinate" in fields]
    return [
        (_number(v, f"{p}_x_coordinate"), _number(v, f"{p}_y_coordinate"), _number(v, f"{p}_z_coordinate"))
        for v, p in vertices
    ]


def _rectangle_area(fields: Fields) -> float:
    area = _number(fields, "length") * (_number(fields, "height") or _number(fields, "width"))
    if area <= 0:
        raise Unusable("It has no area.")
    return area


class _Geometry:
    def __init__(self, objects: Objects, model: Model) -> None:
        self.objects, self.model = objects, model
        self.building, self.rules = (
            next(iter(objects.get(kind, {}).values()), {}) for kind in ("building", "globalgeometryrules")
        )
        self.zones = {name.upper(): fields for _, name, fields in self.each("zone")}
        self.zone_lists = {
            name.upper(): [_key(member, "zone_name") for member in _members(fields, "zones")]
            for _, name, fields in self.each("zonelist")
        }
        self.groups = {
            zone: group
            for _, _, group in self.each("zonegroup")
            for zone in self.zone_lists.get(_key(group, "zone_list_name"), ())
        }
        plenums = self.each("airloophvac:returnplenum", "airloophvac:supplyplenum")
        self.plenums = {_key(fields, "zone_name") for _, _, fields in plenums}
        # The zone of what a partition names as lying beyond it.
        self.zone_of = {
            boundary: {name.upper(): _key(fields, "zone_name") for _, name, fields in self.each(*kinds)}
            for boundary, kinds in {"surface": _SURFACES, "space": ["space"], "zone": []}.items()
        }
        self.other_sides = {name.upper(): fields for _, name, fields in self.each(*_OTHER_SIDES)}

    def each(self, *kinds: str) -> Iterator[tuple[str, str, Fields]]:
        return ((k, name, fields) for k in kinds for name, fields in self.objects.get(k, {}).items())

    def read(self) -> None:
        heated = self.heated_zones()
        for _, name, zone in self.each("zone"):
            with self.model.skipping("zone", name):
                copies = self.copies(name.upper())
                floorless = name.upper() in self.plenums or _key(zone, "part_of_total_floor_area") == "NO"
                self.model.spaces[name.upper()] = ModelSpace(
                    name=plain(name),
                    heated=not heated or name.upper() in heated,
                    floor_area=0.0 if floorless else _number(zone, "floor_area") * copies or None,
                    volume=_number(zone, "volume") * copies or None,
                )
        surfaces: dict[str, Surface] = {}
        for kind, name, fields in self.each(*_SURFACES):
            with self.model.skipping("surface", name):
                surfaces[name.upper()] = self.surface(kind, name, fields, surfaces)
                self.model.add_surface(surfaces[name.upper()])
        for kind, name, fields in self.each(*_OPENINGS):
            with self.model.skipping("opening", name):
                host = surfaces.get(_key(fields, "building_surface_name"))
                if host is None:
                    raise Unusable("The surface that holds it is missing or skipped.")
                host.openings.append(self.opening(kind, name, fields, host))

    def heated_zones(self) -> set[str]:
        """Return the zones that a system serves or its air passes through: none, if there is no system."""
        templates = [kind for kind in self.objects if kind.startswith("hvactemplate:zone:")]
        zones = set()
        for _, name, fields in self.each(
            "zonehvac:equipmentconnections", "zonecontrol:thermostat", *templates
        ):
            # IDF gives some of these objects no name, so the zone stands in its place.
            key = _key(fields, "zone_name") or _key(fields, "zone_or_zonelist_name") or name.upper()
            zones.update(self.zone_lists.get(key, [key]))
        return zones | self.plenums if zones & set(self.zones) else set()

    def copies(self, zone: str) -> float:
        own = _number(self.zones.get(zone, {}), "multiplier", 1)
        return max(own * _number(self.groups.get(zone, {}), "zone_list_multiplier", 1), 1)

    def surface(self, kind: str, name: str, fields: Fields, earlier: dict[str, Surface]) -> Surface:
        zone, beyond = _key(fields, "zone_name"), _key(fields, "outside_boundary_condition_object")
        boundary = _SURFACES[kind] or _key(fields, "outside_boundary_condition").lower()
        given = _key(fields, "surface_type").lower() or kind.partition(":")[0]
        if given not in _KINDS:
            raise Unusable(
                sentence("Its type, “{kind}”, is not wall, roof, ceiling or floor.", kind=plain(given))
            )
        if boundary.startswith("otherside") and beyond in self.other_sides:
            boundary = _other_side(self.other_sides[beyond], given)
        exposure = _exposure(boundary)
        if boundary == "surface" and beyond in earlier:
            earlier[beyond].far_construction = _key(fields, "construction_name")
            raise Unusable("It is the other face of a partition.")
        spaces = [zone]
        if boundary in self.zone_of:
            spaces.append(self.zone_of[boundary].get(beyond, beyond))
        face, corners = self.shape(kind, fields, self.zones.get(zone, {}))
        upper: Kind = "roof" if exposure in ("outdoor", "ground") else "ceiling"
        return Surface(
            name=plain(name),
            kind=upper if _KINDS[given] in ("roof", "ceiling") else _KINDS[given],
            exposure=exposure,
            construction=_key(fields, "construction_name"),
            area=face.area * self.copies(zone),
            azimuth=face.azimuth,
            tilt=face.tilt,
            spaces=spaces,
            corners=corners,
        )

    def shape(self, kind: str, fields: Fields, zone: Fields) -> tuple[Face, list[Point]]:
        """Return a surface's face, turned to true north, and its corners in the building's frame."""
        detailed = not _SURFACES[kind]
        system = _key(
            self.rules, "coordinate_system" if detailed else "rectangular_surface_coordinate_system"
        )
        # World coordinates ignore both north angles.
        relative = system not in ("WORLD", "ABSOLUTE", "WORLDCOORDINATESYSTEM")
        north = _number(self.building, "north_axis") * relative
        turn = _number(zone, "direction_of_relative_north") * relative
        if not detailed:
            tilt = _number(fields, "tilt_angle", {"w": 90, "f": 180}.get(kind[0], 0))
            azimuth = _number(fields, "azimuth_angle") + turn + north
            return Face(_rectangle_area(fields), azimuth % 360, tilt), []
        corners = _corners(fields)
        if _key(self.rules, "vertex_entry_direction") in ("CLOCKWISE", "CW"):
            corners.reverse()
        if relative:
            origin = (_number(zone, "x_origin"), _number(zone, "y_origin"), _number(zone, "z_origin"))
            corners = placed(corners, turn, origin)
        face = face_of(corners)
        return face._replace(azimuth=(face.azimuth + north) % 360), corners

    def opening(self, kind: str, name: str, fields: Fields, host: Surface) -> SurfaceOpening:
        area = face_of(_corners(fields)).area if kind == _OPENINGS[0] else _rectangle_area(fields)
        return SurfaceOpening(
            name=plain(name),
            kind="door" if "door" in (_key(fields, "surface_type").lower() or kind) else "window",
            area=area * max(_number(fields, "multiplier", 1), 1) * self.copies(host.spaces[0]),
            construction=_key(fields, "construction_name"),
        )


def _other_side(fields: Fields, surface_type: str) -> str:
    """Return the plain boundary that an other-side model or a set of coefficients stands for."""
    if model := _key(fields, "type_of_modeling"):
        return "ground" if "GROUND" in model else "outdoors"
    for temperature, boundary in _FOLLOWED.items():
        if _number(fields, f"{temperature}_temperature_coefficient") > 0.5:
            return boundary
    if surface_type == "floor":  # the slab and basement preprocessors give the ground as a schedule
        return "ground"
    raise Unusable("What lies beyond it is a set temperature, not outdoor air, ground or a zone.")


def _exposure(boundary: str) -> Exposure:
    if boundary == "outdoors":
        return "outdoor"
    if boundary.startswith("ground") or boundary == "foundation":
        return "ground"
    if boundary in ("surface", "zone", "space", "adiabatic"):
        return "indoor"
    raise Unusable(
        sentence(
            "What lies beyond it, “{boundary}”, is not outdoor air, ground or a zone.",
            boundary=plain(boundary),
        )
    )
