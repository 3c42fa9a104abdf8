"""IFC 2x3 and 4: the layer sets, and what the elements that use them say. Shapes are not read."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from calc.engine.core import units
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.model.assembly import Exposure, Kind, Layer
from envelope.exchange.found import Construction, Model, Unusable, broken, layer_of, number, plain
from envelope.exchange.layer_names import AIR, mentioned_meaning
from envelope.exchange.readers.ifc_directions import Directions, Entity
from envelope.exchange.readers.ifc_ground import lowest_slabs, place_floor
from envelope.exchange.readers.ifc_parsing import parse, schema_of
from envelope.exchange.readers.ifc_units import Scales

_FABRIC = ("IfcWall", "IfcSlab", "IfcRoof", "IfcCovering")
_PROPERTIES = {
    "conductivity": "ThermalConductivity",
    "density": "MassDensity",
    "specific_heat": "SpecificHeatCapacity",
}
# The parser checks no types, so damage shows only when an attribute is used.
_DAMAGE = (Unusable, RuntimeError, AttributeError, TypeError, ValueError, LookupError, ArithmeticError)


def read_ifc(text: str) -> Model:
    schema = schema_of(text)
    if "END-ISO-10303-21" not in text[-1000:]:
        raise broken("This IFC file is cut off: it does not end with END-ISO-10303-21. Export it again.")
    try:
        import ifcopenshell  # large, so an extra
    except ImportError:
        message = "Reading IFC needs an extra. On the server, run: pip install 'envelope-design[ifc]'"
        raise InputError("file", "missing_extra", message) from None
    try:
        file, faults = parse(text, schema)
        model = _Reader(file).read()
        model.warnings += _about_faults(faults, file)
        return model
    except InputError:
        raise
    except (ifcopenshell.Error, *_DAMAGE) as error:
        if "No schema loaded" in str(error):
            raise broken("This IFC file is damaged: its header cannot be read.") from None
        raise broken(sentence("This IFC file is damaged: {fault}", fault=plain(error))) from None


def _about_faults(faults: list[str], file: Entity) -> list[Notice]:
    """The parser passes over what it cannot read. That would take a layer out of its set without a word."""
    sets = {f"#{entity.id()}" for entity in file.by_type("IfcMaterialLayerSet")}
    for fault in faults:
        if sets.intersection(fault.split()):
            raise Unusable(fault)
    if not faults:
        return []
    return [
        Notice(
            "damaged_parts",
            sentence("Parts of the file cannot be read. The first fault: {fault}", fault=plain(faults[0])),
        )
    ]


def _stated(properties: Any) -> Iterator[Entity]:
    return (p for p in properties or () if p.is_a("IfcPropertySingleValue") and p.NominalValue is not None)


class _Ply(NamedTuple):
    name: str
    material: int  # its number in the file, or 0
    thickness: Any
    ventilated: Any  # True for a gap that is open to the outside air, and "UNKNOWN" for one that is not


class _Build(NamedTuple):
    name: str
    plies: tuple[_Ply, ...]


def _ply(part: Entity, thickness: Any) -> _Ply:
    material, ventilated = part.Material, getattr(part, "IsVentilated", None)
    name = material.Name if material else getattr(part, "Name", "")
    return _Ply(plain(name), material.id() if material else 0, thickness, ventilated)


def _marks_gaps(file: Entity) -> bool:
    """Whether the file keeps `IsVentilated` UNKNOWN for some layers, and does not write it for every solid."""
    layers = file.by_type("IfcMaterialLayer")
    return any(layer.Material and layer.IsVentilated in (None, False) for layer in layers)


class _Reader:
    def __init__(self, file: Entity) -> None:
        self.file, self.scales = file, Scales(file)
        self.model = Model(format="ifc")
        self.marks_gaps = _marks_gaps(file)
        self.properties: dict[int, dict[str, float | None]] = defaultdict(dict)

    def read(self) -> Model:
        from ifcopenshell.util.element import get_material

        for holder in self.file.by_type("IfcMaterialProperties"):
            if holder.Material:
                self.properties[holder.Material.id()] |= self.material_values(holder)
        # Keyed by content, because some exporters write the same set again for each element.
        sets = {entity.id(): self.layer_set(entity) for entity in self.file.by_type("IfcMaterialLayerSet")}
        users: dict[_Build, list[Entity]] = {build: [] for build in sets.values()}
        usages = defaultdict(list)
        for element in (element for name in _FABRIC for element in self.file.by_type(name)):
            material = get_material(element)
            if material and material.is_a("IfcMaterialLayerSetUsage"):
                usages[sets[material.ForLayerSet.id()]].append((element, material))
                material = material.ForLayerSet
            if build := material and (sets.get(material.id()) or self.constituents(material, element)):
                users.setdefault(build, []).append(element)
            else:
                self.model.skip("element", element.Name or element.GlobalId, self.why_not(element, material))
        walls = self.file.by_type("IfcWall")
        directions = Directions(wall for wall in walls if self.facts(wall).get("IsExternal") is not False)
        lowest = lowest_slabs(self.file)
        for key, (build, elements) in enumerate(users.items(), 1):
            name = build.name or plain(next((e.Name for e in elements), "")) or f"Layer set {key}"
            with self.model.skipping("construction", name):
                layers = [self.layer(ply, f"Layer {n} of {name}") for n, ply in enumerate(build.plies, 1)]
                construction = Construction(name=name, layers=layers)
                self.describe(construction, elements)
                place_floor(construction, elements, lowest)
                is_partition = (construction.kind, construction.exposure) == ("wall", "indoor")
                if _order_is_open(construction) and not is_partition:
                    construction.inside_first = directions.inside_first(construction.kind, usages[build])
                construction.warnings += _about_order(construction, usages[build])
                self.model.add_construction(str(key), construction)
        if any(map(_order_is_open, self.model.constructions.values())):
            message = "For some layer sets, the file does not say which end is outside. Check their order."
            self.model.warnings.append(Notice("layer_order", message))
        return self.model

    def layer_set(self, entity: Entity) -> _Build:
        plies = (_ply(layer, layer.LayerThickness) for layer in entity.MaterialLayers)
        return _Build(plain(entity.LayerSetName), tuple(plies))

    def constituents(self, material: Entity, element: Entity) -> _Build | None:
        """IFC 4's reference view lists the materials alone, and each one's width among the quantities."""
        facts, parts = self.facts(element), getattr(material, "MaterialConstituents", None) or ()
        widths = [facts.get(("Layer", part.Name)) for part in parts]
        if not widths or None in widths:
            return None
        return _Build(plain(material.Name), tuple(map(_ply, parts, widths)))

    def material_values(self, holder: Entity) -> dict[str, float | None]:
        """IFC 2x3 has an attribute for each property, and IFC 4 a list of them."""
        listed = getattr(holder, "Properties", None) or getattr(holder, "ExtendedProperties", None)
        stated = {p.Name: (p.NominalValue.wrappedValue, p.Unit) for p in _stated(listed)}
        values = {}
        for ours, theirs in _PROPERTIES.items():
            value, unit = stated.get(theirs, (getattr(holder, theirs, None), None))
            if isinstance(value, int | float) and value:
                values[ours] = value * self.scales.of(ours, unit)
        return dict(values)

    def layer(self, ply: _Ply, unnamed: str) -> Layer:
        thickness = (number(ply.thickness, "LayerThickness") or 0.0) * self.scales.of("length")
        properties = self.properties[ply.material]
        if ply.ventilated is True:
            return layer_of(ply.name or "Air gap", thickness=thickness, air={"ventilation": "well"})
        if ply.ventilated == "UNKNOWN" and "conductivity" not in properties and self.is_gap(ply):
            return layer_of(ply.name or "Air gap", thickness=thickness, air={"ventilation": "none"})
        return layer_of(ply.name or unnamed, thickness=thickness, **properties)

    def is_gap(self, ply: _Ply) -> bool:
        """Whether a layer marked UNKNOWN is the air gap that the schema makes it. Archicad marks solids so too."""
        meaning = mentioned_meaning(ply.name)
        return not ply.material or meaning == AIR or (self.marks_gaps and meaning is None)

    def describe(self, construction: Construction, elements: list[Entity]) -> None:
        facts = [self.facts(element) for element in elements]
        construction.uses = len(elements)
        for fact in facts:
            gross, net = (
                fact.get(f"{which}SideArea") or fact.get(f"{which}Area") for which in ("Gross", "Net")
            )
            construction.area += gross or 0.0
            construction.opening_area += max(gross - net, 0.0) if gross and net else 0.0
        if positions := Counter(_position(e, fact) for e, fact in zip(elements, facts, strict=True)):
            construction.kind, construction.exposure = positions.most_common(1)[0][0]
        stated = Counter(fact["ThermalTransmittance"] for fact in facts if fact.get("ThermalTransmittance"))
        if stated:
            construction.stated_u = stated.most_common(1)[0][0]
            if not math.isclose(min(stated), max(stated), rel_tol=0.01):
                message = sentence(
                    "Its elements state U-values from {lowest} to {highest}. The commonest is shown.",
                    lowest=units.U_VALUE.number(min(stated)),
                    highest=units.U_VALUE.show(max(stated)),
                )
                construction.warnings.append(Notice("stated_u_varies", message))

    def facts(self, element: Entity) -> dict[Any, Any]:
        """Return what an element, or else its type, says of its sizes, its U-value and its being external."""
        from ifcopenshell.util.element import get_type

        sets = list(getattr(get_type(element), "HasPropertySets", None) or ())
        sets += [getattr(relation, "RelatingPropertyDefinition", None) for relation in element.IsDefinedBy]
        facts: dict[Any, Any] = {}
        for definition in sets:
            for stated in _stated(getattr(definition, "HasProperties", None)):
                if stated.Name == "IsExternal":
                    facts["IsExternal"] = stated.NominalValue.wrappedValue
                elif stated.Name == "ThermalTransmittance":
                    value = stated.NominalValue.wrappedValue
                    if isinstance(value, int | float):
                        facts[stated.Name] = value * self.scales.of("u_value", stated.Unit)
            for quantity in getattr(definition, "Quantities", None) or ():
                if quantity.is_a("IfcQuantityArea"):
                    area = number(quantity.AreaValue, "AreaValue") or 0.0
                    facts[quantity.Name] = area * self.scales.of("area", quantity.Unit)
                elif quantity.is_a("IfcPhysicalComplexQuantity"):
                    widths = (part.LengthValue for part in quantity.HasQuantities if part.Name == "Width")
                    facts["Layer", quantity.Name] = next(widths, None)
        return facts

    def why_not(self, element: Entity, material: Entity) -> str:
        if element.IsDecomposedBy:
            return "It is made of parts, which are read on their own."
        reason = (
            "Its materials have no thicknesses. Export with layer sets."
            if material
            else "It has no material."
        )
        if stated := self.facts(element).get("ThermalTransmittance"):
            reason += " " + sentence(
                "It states a U-value of {u_value}.", u_value=units.U_VALUE.show(stated, 4)
            )
        return reason


def _order_is_open(construction: Construction) -> bool:
    return construction.inside_first is None and construction.layers != construction.layers[::-1]


def _about_order(construction: Construction, usages: list[tuple[Entity, Entity]]) -> list[Notice]:
    if not _order_is_open(construction) or len({usage.DirectionSense for _, usage in usages}) < 2:
        return []
    message = "The model uses these layers in both directions. Check which side is outside."
    return [Notice("layer_order", message)]


def _position(element: Entity, facts: dict[str, Any]) -> tuple[Kind, Exposure]:
    from ifcopenshell.util.element import get_type

    given, external = getattr(element, "PredefinedType", None), facts.get("IsExternal")
    if given in (None, "NOTDEFINED"):
        given = getattr(get_type(element), "PredefinedType", None)
    wholes = [element, *(relation.RelatingObject for relation in element.Decomposes)]
    if any(whole.is_a("IfcRoof") for whole in wholes) or given in ("ROOF", "ROOFING"):
        return "roof", "outdoor"
    if element.is_a("IfcWall") or given == "CLADDING":
        return "wall", "indoor" if external is False else "outdoor"
    if element.is_a("IfcSlab") or given == "FLOORING":
        if given == "BASESLAB":
            return "floor", "ground"
        return "floor", "outdoor" if external else "indoor"
    return "ceiling", "indoor"
