"""From the text of an IFC file to its entities, less the shapes, which are most of a file and are not needed."""

import re
import threading
from array import array
from functools import cache
from typing import Any

import numpy as np

from calc.engine.core.messages import sentence
from envelope.exchange.found import broken, plain

_SCHEMA = re.compile(r"FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'", re.IGNORECASE)
# The parser knows one edition of each release. Materials and quantities are the same in the others.
_EDITIONS = {"IFC2X3": "IFC2X3", "IFC4X3": "IFC4X3_ADD2", "IFC4": "IFC4"}
_GEOMETRY = (
    *("IfcRepresentationItem", "IfcRepresentation", "IfcProductRepresentation", "IfcRepresentationMap"),
    *("IfcObjectPlacement", "IfcConnectionGeometry", "IfcProfileDef"),
)
# These say which way an element's layers run.
_PLACEMENTS = (
    *("IfcLocalPlacement", "IfcAxis2Placement3D", "IfcDirection", "IfcProductDefinitionShape"),
    *("IfcShapeRepresentation", "IfcExtrudedAreaSolid", "IfcBooleanClippingResult", "IfcBooleanResult"),
)
_ORIGIN = re.compile(r"IFCAXIS2PLACEMENT3D\s*\(\s*#(\d+)", re.IGNORECASE)
_STATEMENT = re.compile(r"#(\d{1,18})\s*=\s*(\w+)\s*\((?:[^';#]++|#\d++(?!\s*=)|'[^']*+')*+;\s*")
_NOT_FOUND = re.compile(r"reference #(\d{1,18}) .*not found")
_PARSER = threading.Lock()  # its log is shared by the whole process


def schema_of(text: str) -> str:
    stated = found[1] if (found := _SCHEMA.search(text)) else ""
    for release, edition in _EDITIONS.items():
        if stated.upper().startswith(release):
            return edition
    raise broken(
        sentence("This STEP file is not IFC 2x3 or 4: its schema is “{schema}”.", schema=plain(stated))
    )


def parse(text: str, schema: str) -> tuple[Any, list[str]]:
    """Return an ifcopenshell file, and the faults that its parser passed over."""
    import ifcopenshell

    geometry, dropped = _geometry_types(), array("q")
    origins = set(_ORIGIN.findall(text))

    def unless_geometry(statement: re.Match[str]) -> str:
        if statement[2].upper() not in geometry or statement[1] in origins:
            return statement[0]
        dropped.append(int(statement[1]))
        return ""

    text = _STATEMENT.sub(unless_geometry, text)
    text = _escaped(_SCHEMA.sub(f"FILE_SCHEMA(('{schema}'", text, count=1).lstrip())
    with _PARSER:
        file = ifcopenshell.file.from_string(text)
        faults = re.findall(r"\[error\] \[.*?\] (.*)", ifcopenshell.get_log())
    missing = [int(found[1]) if (found := _NOT_FOUND.search(fault)) else -1 for fault in faults]
    expected = np.isin(missing, dropped)
    return file, [fault for fault, ours in zip(faults, expected, strict=True) if not ours]


@cache
def _geometry_types() -> frozenset[str]:
    import ifcopenshell
    from ifcopenshell.util.schema import get_subtypes

    schemas = [ifcopenshell.schema_by_name(name) for name in ("IFC2X3", "IFC4")]
    roots: list[Any] = [schema.declaration_by_name(name) for schema in schemas for name in _GEOMETRY]
    kinds = frozenset(kind.name().upper() for root in roots for kind in get_subtypes(root))
    return kinds - {name.upper() for name in _PLACEMENTS}


def _escaped(text: str) -> str:
    """Escape the letters beyond ASCII, as the format asks. Some exporters do not, and they would be lost."""
    return re.sub(
        r"[^\x00-\x7f]+", lambda letters: f"\\X2\\{letters[0].encode('utf-16-be').hex().upper()}\\X0\\", text
    )
