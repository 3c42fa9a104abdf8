"""The last step of an import: what has been calculated is stored, all or nothing."""

from dataclasses import dataclass
from typing import Any

from django.db import transaction

from envelope.assemblies.models import SavedAssembly
from envelope.assemblies.saving import store_assembly
from envelope.climates.models import StoredClimate
from envelope.exchange.matching import store_matches
from envelope.exchange.models import RememberedMatch
from envelope.projects.models import Project, SavedCalculation
from envelope.projects.saving import PreparedBuilding, store_calculation, store_project, store_variant

Stored = tuple[list[SavedAssembly], Project | None]


@dataclass(frozen=True)
class PreparedProject:
    building: PreparedBuilding
    calculations: tuple[SavedCalculation, ...] = ()


@dataclass(frozen=True)
class PreparedImport:
    """Rows that have their ids and are not stored yet. It can be pickled, so another process may prepare it."""

    assemblies: tuple[SavedAssembly, ...]
    climates: tuple[StoredClimate, ...] = ()
    matches: tuple[RememberedMatch, ...] = ()
    project: PreparedProject | None = None
    variants: tuple[PreparedProject, ...] = ()


@transaction.atomic
def store_import(prepared: PreparedImport, user: Any) -> Stored:
    """This calculates nothing, because on SQLite a transaction holds the only write lock."""
    for climate in prepared.climates:
        climate.save()
    assemblies = [store_assembly(assembly) for assembly in prepared.assemblies]
    store_matches(prepared.matches)
    if prepared.project is None:
        return assemblies, None
    project = store_project(user, prepared.project.building)
    for variant in prepared.variants:
        stored = store_variant(project, user, variant.building)
        for calculation in variant.calculations:
            store_calculation(stored, user, calculation)
    for calculation in prepared.project.calculations:  # last, because a new variant copies those of its base
        store_calculation(project, user, calculation)
    return assemblies, project
