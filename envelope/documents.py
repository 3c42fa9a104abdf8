"""Reading a user's document: its ids become what they name, and its materials get their values."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache, partial
from typing import Any, NamedTuple

from msgspec.structs import replace

from calc.engine.building.model import BuildingInput
from calc.engine.codes.assembly_check import CodeCheckInput
from calc.engine.core.discovery import declared
from calc.engine.core.reading import Lookups, read
from calc.engine.core.schema import spec_of
from calc.engine.model.material import S, material_uses, with_library
from calc.engine.section.junction import JunctionInput
from materials.library import library_values

SETTINGS = ("standard", "method", "conditions")  # those on which a design's U-value depends


class Option(NamedTuple):
    """One line in a picker."""

    id: str
    label: str
    detail: str = ""


@dataclass(frozen=True)
class Reference:
    """A kind of stored object that a document can name by id. Apps declare them in `references.REFERENCES`.

    Each function takes the user first, and sees only what that user may see.
    """

    name: str  # the `reference` of its document, or the `picker` of a field
    find: Callable[[Any, str], Any]  # the document, or None; it has a `name`
    search: Callable[[Any, str], Iterable[Option]]
    unnamed: str = "Unnamed"  # what a form shows for one that has no name


@cache
def references() -> dict[str, Reference]:
    return {reference.name: reference for reference in declared("envelope", "REFERENCES", "references")}


def lookups_for(user: Any) -> Lookups:
    return {name: cache(partial(reference.find, user)) for name, reference in references().items()}


def read_document(declared_type: type[S], data: object, user: Any) -> S:
    """Return `data` checked and complete, ready for the engine, or raise `InputError`."""
    lookups = lookups_for(user)
    if declared_type is CodeCheckInput and isinstance(data, dict):
        data = _with_code_settings(data, lookups)
    document = read(declared_type, data, lookups)
    if isinstance(data, dict):
        document = _as_designed(document, data, lookups)
        if isinstance(document, BuildingInput):
            given = data.get("assemblies", ())
            classed = map(partial(_as_classed, lookups=lookups), document.assemblies, given)
            document = replace(document, assemblies=tuple(classed))
            document = _under_given_standard(document, data["building"], given)
        if isinstance(document, JunctionInput) and "standard" in data:
            document = replace(document, detail=_without_own_standards(document.detail, data["detail"]))
    wanted = {
        use.material for use in material_uses(document) if use.material is not None and use.awaits_library
    }
    return with_library(document, library_values(user, wanted)) if wanted else document


def _as_designed(document: Any, data: dict[str, Any], lookups: Lookups) -> Any:
    """An assembly named by its id brings the settings that the request leaves out, so that it keeps its U-value."""
    for name, field in spec_of(type(document)).fields.items():
        if field.reference == "assembly" and isinstance(data.get(name), str):
            design = lookups["design"](data[name])
            left_out = [key for key in SETTINGS if hasattr(document, key) and key not in data]
            return replace(document, **{key: getattr(design, key) for key in left_out})
    return document


def _classes(design: Any) -> dict[str, Any]:
    """Return what a design says of itself that decides which of a code's limits it takes."""
    return {"mass_wall": design.code.mass_wall, "special_case": design.special_case}


def _with_code_settings(data: dict[str, Any], lookups: Lookups) -> dict[str, Any]:
    """A code check by id takes what it leaves out from the design's Code tab, so that the verdicts agree."""
    id = data.get("assembly")
    design = isinstance(id, str) and id.isprintable() and lookups["design"](id)
    if not design:
        return data
    brought = _classes(design) | {"code": design.code.code}
    if "zone" not in data and "climate" not in data:  # either one says where the building is
        brought["zone"] = design.code.zone
        if design.climate and lookups["climate"](design.climate):  # it may have been deleted
            brought["climate"] = design.climate
    return {key: value for key, value in brought.items() if value is not None} | data


def _as_classed(named: Any, data: dict[str, Any], lookups: Lookups) -> Any:
    if not isinstance(data.get("assembly"), str):
        return named
    brought = _classes(lookups["design"](data["assembly"]))
    return replace(named, **{key: value for key, value in brought.items() if key not in data})


def _under_given_standard(request: Any, building: dict[str, Any], given: list[dict[str, Any]]) -> Any:
    if "standard" not in building:
        return request
    return replace(request, assemblies=tuple(map(_without_own_standards, request.assemblies, given)))


def _without_own_standards(part: Any, data: dict[str, Any]) -> Any:
    """A standard that the request gives for the whole rules over those that the ids in `part` bring."""
    brought = {
        name: replace(getattr(part, name), standard=None)
        for name, field in spec_of(type(part)).fields.items()
        if field.reference == "designed_assembly" and isinstance(data.get(name), str)
    }
    return replace(part, **brought)
