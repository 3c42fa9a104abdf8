"""EnergyPlus's text format, turned into the objects of its JSON format.

Fields have come and gone between versions, and fragments state no version. Every such object ends in
required fields, so the number of fields tells which layout it has.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from calc.engine.core.messages import sentence
from envelope.exchange.found import Model, Unusable, broken, plain

Objects = dict[str, dict[str, dict[str, Any]]]  # by lower-case type, then by name

_LAYERS = " ".join(["outside_layer", *(f"layer_{n}" for n in range(2, 101))])
_OPTICS = "thermal_absorptance solar_absorptance visible_absorptance"
_GASES = " ".join(f"gas_{n}_type gas_{n}_fraction" for n in range(1, 5))
_BOUNDARY = "zone_name space_name? outside_boundary_condition outside_boundary_condition_object _ _ _ _ *"
_RECTANGLE = "azimuth_angle tilt_angle _ _ _ length height"
_PLAIN = f"construction_name zone_name space_name? {_RECTANGLE}"
_INTERZONE = f"construction_name zone_name space_name? outside_boundary_condition_object {_RECTANGLE}"
_GLAZED = "construction_name building_surface_name _? _ multiplier _ _ length height"
_BETWEEN_ZONES = "construction_name building_surface_name _ multiplier _ _ length height"
# After the name. `?` marks a field that only some versions have, `_` one not read, and `*` the vertices.
_FIELDS = {
    "building": "north_axis",
    "site:location": "latitude longitude",
    "globalgeometryrules": "vertex_entry_direction coordinate_system _ rectangular_surface_coordinate_system",
    "zone": "direction_of_relative_north x_origin y_origin z_origin _ multiplier _ volume floor_area _ _ "
    "part_of_total_floor_area",
    "space": "zone_name",
    "zonegroup": "zone_list_name zone_list_multiplier",
    "zonecontrol:thermostat": "zone_or_zonelist_name",
    "zonehvac:equipmentconnections": "",
    "airloophvac:returnplenum": "zone_name",
    "airloophvac:supplyplenum": "zone_name",
    "material": f"_ thickness conductivity density specific_heat {_OPTICS}",
    "material:nomass": f"_ thermal_resistance {_OPTICS}",
    "material:airgap": "thermal_resistance",
    "material:roofvegetation": "_ _ _ _ _ _ _ thickness conductivity_of_dry_soil density_of_dry_soil "
    "specific_heat_of_dry_soil",
    "windowmaterial:simpleglazingsystem": "u_factor solar_heat_gain_coefficient",
    "windowmaterial:glazing": "optical_data_type _ thickness solar_transmittance_at_normal_incidence "
    "front_side_solar_reflectance_at_normal_incidence back_side_solar_reflectance_at_normal_incidence _ _ _ _ "
    "front_side_infrared_hemispherical_emissivity back_side_infrared_hemispherical_emissivity",
    "windowmaterial:gas": "gas_type thickness",
    "windowmaterial:gasmixture": f"thickness _ {_GASES}",
    "construction": _LAYERS,
    "construction:internalsource": f"_ _ _ _ {_LAYERS}",
    "construction:ffactorgroundfloor": "f_factor",
    "construction:cfactorundergroundwall": "c_factor",
    "buildingsurface:detailed": f"surface_type construction_name {_BOUNDARY}",
    "fenestrationsurface:detailed": "surface_type construction_name building_surface_name _ _ _? _ multiplier _ *",
    "surfaceproperty:othersideconditionsmodel": "type_of_modeling",
    "surfaceproperty:othersidecoefficients": "_ _ _ external_dry_bulb_temperature_coefficient "
    "ground_temperature_coefficient _ zone_air_temperature_coefficient",
    "window": _GLAZED,
    "glazeddoor": _GLAZED,
    "door": "construction_name building_surface_name multiplier _ _ length height",
    **dict.fromkeys(("window:interzone", "glazeddoor:interzone", "door:interzone"), _BETWEEN_ZONES),
    **dict.fromkeys(
        ("wall:detailed", "roofceiling:detailed", "floor:detailed"), f"construction_name {_BOUNDARY}"
    ),
    **dict.fromkeys(("wall:exterior", "wall:underground", "roof", "floor:groundcontact"), _PLAIN),
    **dict.fromkeys(("wall:adiabatic", "ceiling:adiabatic", "floor:adiabatic"), _PLAIN),
    **dict.fromkeys(("wall:interzone", "ceiling:interzone", "floor:interzone"), _INTERZONE),
}
_LISTED = ("material", "windowmaterial", "construction", "shading:", "zonelist", "hvactemplate:zone:")


def objects_of(text: str, model: Model) -> Objects:
    objects: Objects = defaultdict(dict)
    for kind, name, values in _statements(text):
        with model.skipping(kind, name):
            if name in objects[kind]:
                raise Unusable("An earlier object of this type has the same name.")
            objects[kind][name] = _named(kind, values)
    return objects


def _statements(text: str) -> Iterator[tuple[str, str, list[str]]]:
    body, _, rest = re.sub(r"!.*", "", text).rpartition(";")
    if macro := re.search(r"^##\w+", body, re.MULTILINE):
        raise broken(
            sentence(
                "This file holds macros ({macro}). Expand it with EPMacro and import the result.",
                macro=plain(macro[0]),
            )
        )
    if rest := rest.strip("\x1a \t\n"):
        raise broken(
            sentence(
                "This IDF file is cut off: its last object, “{rest}”, has no semicolon.",
                rest=plain(rest)[:40],
            )
        )
    for statement in re.finditer(r"[^;]+", body):
        kind, _, fields = statement[0].partition(",")
        kind = kind.strip().lower()
        if kind in _FIELDS or kind.startswith(_LISTED):
            name, *values = (field.strip() for field in fields.split(","))
            while values and not values[-1]:
                values.pop()
            yield kind, name, values


def _named(kind: str, values: list[str]) -> dict[str, Any]:
    if kind == "zonelist":
        return {"zones": [{"zone_name": value} for value in values]}
    if kind == "construction:internalsource" and re.fullmatch(r"[\d.]*", "".join(values[4:5])):
        del values[4:5]  # a position that only late versions have
    names = _FIELDS.get(kind, "").split()
    detailed = names[-1:] == ["*"]
    if detailed:
        names.pop()
    surplus = len(values) - len(names)
    if kind in ("material", "material:nomass", "material:airgap") and surplus > 0:
        raise Unusable("It has too many fields. Look for a decimal comma or a missing semicolon.")
    is_one_short = surplus % 3 == 2 if detailed else surplus == -1
    if is_one_short:
        names = [name for name in names if not name.endswith("?")]
    fields: dict[str, Any] = {name.rstrip("?"): value for name, value in zip(names, values, strict=False)}
    if detailed:
        coordinates = values[len(names) :]
        if len(coordinates) % 3:
            raise Unusable("Its coordinates do not come in threes.")
        fields["vertices"] = [
            {
                f"vertex_{axis}_coordinate": value
                for axis, value in zip("xyz", coordinates[i : i + 3], strict=True)
            }
            for i in range(0, len(coordinates), 3)
        ]
    return fields
