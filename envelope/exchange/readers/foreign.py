"""Models that Envelope does not read and that have no signature, with what to export instead."""

from pathlib import PurePath

from calc.engine.core.errors import InputError

FORMATS = "Envelope imports IDF, epJSON, gbXML, IFC and its own JSON."
LADYBUG = "This file is a Honeybee or Dragonfly model. Export it as gbXML or IDF."
_DESIGN_BUILDER = "This file is a DesignBuilder model. From DesignBuilder, export IDF."
_HPXML = "This file is an HPXML house. Import the IDF that its simulation writes."
_BY_SUFFIX = {
    ".dsb .dsbxml": _DESIGN_BUILDER,
    ".hbjson .dfjson .hbpkl .dfpkl .pomf": LADYBUG,
    ".hpxml": _HPXML,
    ".rvt .rte .rfa": "This file is a Revit model. From Revit, export gbXML or IFC.",
    ".pln .pla .bpn .tpl": "This file is an Archicad project. From Archicad, export IFC or gbXML.",
    ".skp .skb": "This file is a SketchUp model. Export the model as gbXML or IFC.",
    ".vwx": "This file is a Vectorworks model. Export the model as IFC.",
    ".dgn": "This file is a MicroStation drawing. Export the model as IFC.",
    ".nwd .nwc .nwf": "This file is a Navisworks model. Export IFC from the program that the model came from.",
    ".mit .gem .cab": "This file is an IES VE model. From IES VE, export gbXML.",
    ".t3d .tbd": "This file is a Tas model. Export the model as gbXML or IDF.",
    ".inp .pd2": "This file is a DOE-2 or eQUEST model. Export gbXML from the program that the model came from.",
    ".osm .osw": "This file is an OpenStudio model. Export it as IDF or gbXML.",
    ".obj .fbx .stl .dae .3ds .glb .gltf .blend": (
        "This file is a 3-D shape, which has no layers. Export the model as gbXML or IFC."
    ),
    ".csv .tsv": "This file is a table. Import a table of materials under Materials.",
}
_BY_ROOT = {
    "dsbxml": _DESIGN_BUILDER,
    "hpxml": _HPXML,
    "ifcxml": "This file is ifcXML. Export the model as plain IFC (.ifc).",
    "citymodel": "This file is CityGML, which has no layers. Export the model as gbXML or IFC.",
}


def foreign(cause: str) -> InputError:
    return InputError("file", "unknown_format", f"{cause} {FORMATS}")


def named_by_suffix(file_name: str) -> str:
    """Return what a file is by its extension, or "" if that says nothing."""
    suffix = PurePath(file_name).suffix.lower()
    return next((what for suffixes, what in _BY_SUFFIX.items() if suffix in suffixes.split()), "")


def named_by_root(tag: str) -> str:
    """Return what an XML file is by its root element, or "" if that says nothing."""
    return _BY_ROOT.get(tag.lower(), "")
