"""What a document can name by id: a material, and a saved or starter assembly."""

from collections.abc import Iterator
from typing import Any

from calc.engine.core.units import CONDUCTIVITY, RESISTANCE, SD, U_VALUE
from calc.engine.model.assembly import Assembly
from calc.engine.model.material import LibraryValues
from calc.engine.steady.designed import DesignedAssembly
from envelope.assemblies.design import Design
from envelope.assemblies.gallery import starters
from envelope.assemblies.models import SavedAssembly
from envelope.documents import Option, Reference
from materials.library import library_values
from materials.models import Material
from materials.search import search

_OPTIONS = 30


def _find_design(user: Any, id: str) -> Design | None:
    found = starters().get(id) or SavedAssembly.objects.visible_to(user).filter(id=id).first()
    return found.design if found else None


def _find_assembly(user: Any, id: str) -> Assembly | None:
    design = _find_design(user, id)
    return design.assembly if design else None


def _find_designed_assembly(user: Any, id: str) -> DesignedAssembly | None:
    design = _find_design(user, id)
    return design.designed_assembly if design else None


def _search_assemblies(user: Any, text: str) -> Iterator[Option]:
    own = SavedAssembly.objects.visible_to(user).filter(name__icontains=text).defer("document")
    for saved in own[:_OPTIONS]:
        yield Option(saved.id, saved.name, f"Yours · U {U_VALUE.show(saved.u_value, 2)}")
    for starter in starters().values():
        if all(word in starter.data["name"].casefold() for word in text.casefold().split()):
            yield Option(starter.id, starter.data["name"], starter.group)


def _find_material(user: Any, id: str) -> LibraryValues | None:
    return library_values(user, [id]).get(id)


def _search_materials(user: Any, text: str) -> list[Option]:
    return [
        Option(material.id, material.name, _summary(material)) for material in search(user, text, _OPTIONS)
    ]


def _summary(material: Material) -> str:
    facts = [
        material.conductivity and f"λ {CONDUCTIVITY.show(material.conductivity)}",
        material.resistance and f"R {RESISTANCE.show(material.resistance)}",
        material.sd and not material.conductivity and SD.show(material.sd, 2),
        material.basis == "typical" and "typical value",
        material.use in ("historic", "industrial") and material.use,
        material.asbestos and "contains asbestos",
    ]
    return " · ".join(fact for fact in facts if isinstance(fact, str))


REFERENCES = (
    Reference("assembly", _find_assembly, _search_assemblies, "Unnamed assembly"),
    Reference("designed_assembly", _find_designed_assembly, _search_assemblies, "Unnamed assembly"),
    Reference("design", _find_design, _search_assemblies, "Unnamed design"),
    Reference("material", _find_material, _search_materials, "Unnamed material"),
)
