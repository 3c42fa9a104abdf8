"""Every change to a saved assembly, for pages and API alike.

A save calculates first and then stores, because on SQLite a transaction holds the only write lock.
"""

from typing import Any

from django.db import transaction
from django.db.models import ProtectedError, RestrictedError
from django.utils import timezone
from msgspec.structs import replace

from calc.engine.core.errors import InputError, within
from calc.engine.core.messages import sentence
from calc.engine.core.writing import write
from calc.engine.model.material import material_uses
from calc.ids import new_id
from envelope.assemblies.design import Design
from envelope.assemblies.models import SavedAssembly
from materials.models import Material


def create_assembly(owner: Any, design: Design) -> SavedAssembly:
    """Save `design`, whose materials must be filled in, as a new assembly."""
    return store_assembly(prepare_assembly(owner, design))


def prepare_assembly(owner: Any, design: Design) -> SavedAssembly:
    """Calculate a new assembly, and return it with its id but not yet stored."""
    return _with_design(SavedAssembly(owner=owner), design, _u_value(design))


@transaction.atomic
def store_assembly(saved: SavedAssembly) -> SavedAssembly:
    """Store what `prepare_assembly` gave. This calculates nothing, so a larger transaction may hold it."""
    saved.updated = timezone.now()
    saved.save()
    saved.revisions.create(number=saved.revision, document=saved.document, u_value=saved.u_value)
    ids = {use.material for use in material_uses(saved.design)}
    saved.materials.set(Material.objects.visible_to(saved.owner).filter(id__in=ids).only("id"))
    return saved


def revise_assembly(saved: SavedAssembly, design: Design, based_on: int | None) -> SavedAssembly:
    """Add a revision, unless nothing changed. If `based_on` is no longer the latest, refuse."""
    row = SavedAssembly.objects.filter(id=saved.id)
    latest = _revisable(row.first(), design, based_on)
    if latest.design == design:
        return latest
    u_value = _u_value(design)
    with transaction.atomic():
        latest = _revisable(row.select_for_update().first(), design, based_on)
        if latest.design == design:
            return latest
        latest.revision += 1
        return store_assembly(_with_design(latest, design, u_value))


def _revisable(latest: SavedAssembly | None, design: Design, based_on: int | None) -> SavedAssembly:
    if latest is None:
        raise InputError(
            "revision", "edit_conflict", "This assembly was deleted meanwhile. Save yours as a copy."
        )
    if based_on not in (None, latest.revision) and latest.design != design:
        message = sentence(
            "Revision {latest} was saved while you worked on {based_on}. Save yours as a copy, or "
            "reload and discard it.",
            latest=latest.revision,
            based_on=based_on,
        )
        raise InputError("revision", "edit_conflict", message)
    return latest


def _u_value(design: Design) -> float:
    with within("", replacing="assembly"):
        return design.steady().u_value


def _with_design(saved: SavedAssembly, design: Design, u_value: float) -> SavedAssembly:
    saved.name, saved.kind, saved.u_value = design.title, design.kind, u_value
    saved.design, saved.document = design, write(design)
    return saved


def duplicate_assembly(owner: Any, design: Design) -> SavedAssembly:
    return create_assembly(owner, replace(design, name=sentence("{name} (copy)", name=design.title[:190])))


def share_assembly(saved: SavedAssembly, shared: bool) -> None:
    """Open a read-only link, or withdraw it for good: a later one has another address."""
    saved.share_key = (saved.share_key or new_id()) if shared else ""
    saved.save(update_fields=["share_key"])


@transaction.atomic
def delete_assembly(saved: SavedAssembly) -> None:
    # Wait for a project that is being stored with it, so that its use is seen.
    list(SavedAssembly.objects.filter(id=saved.id).select_for_update().values_list("id"))
    try:
        saved.delete()
    except (ProtectedError, RestrictedError) as error:
        users = ", ".join(sorted({f"“{row}”" for row in error.args[1]}))
        raise InputError(
            "",
            "in_use",
            sentence("“{assembly}” is used by {users}. Replace it there first.", assembly=saved, users=users),
        ) from None
