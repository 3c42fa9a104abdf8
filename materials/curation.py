"""Every write to the library goes through here, so that each change outside a user's own shelf is recorded."""

import math
from collections.abc import Iterable, Sequence
from datetime import datetime
from operator import attrgetter
from typing import Any

from django.db import connection, transaction
from django.utils import timezone

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from materials import bulk
from materials.entry import FIELDS, MaterialEntry, slug, stored_values
from materials.library import among
from materials.models import Change, Material, State

_RECORDED = ("state", *FIELDS)
_recorded_values = attrgetter(*_RECORDED)
_OWNED = (State.PRIVATE, State.PROPOSED)
_ROUTE_WORDS = {"new", "import", "export", "compare"}  # they stand where an id would in an address


def snapshot(material: Material) -> dict[str, Any]:
    return dict(zip(_RECORDED, _recorded_values(material), strict=True))


def differences(before: dict[str, Any], after: dict[str, Any]) -> dict[str, list[Any]]:
    """Return `{field: [before, after]}`, passing over the rounding of a trip through other units."""
    return {
        name: [old, new]
        for name, new in after.items()
        if (old := before.get(name)) != new and not same(old, new)
    }


def same(first: Any, second: Any) -> bool:
    if first == second:
        return True
    if isinstance(first, float | int) and isinstance(second, float | int):
        return math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-10)
    if isinstance(first, dict) and isinstance(second, dict):
        return not differences(first, second)
    if isinstance(first, list | tuple) and isinstance(second, list | tuple):
        return len(first) == len(second) and all(map(same, first, second))
    return False


def new_material(entry: MaterialEntry, user: Any, state: str = State.PRIVATE) -> Material:
    """Return an unsaved material: the user's own if it is private or proposed, or else the library's."""
    place = {"state": state, "owner_id": user.pk if state in _OWNED else None}
    material = bulk.instance(Material, stored_values(entry) | place)
    material.derive(entry)
    return material


def _turn() -> datetime:
    """Wait for other writers, and return the time. The catalogue relies on edits being stored in that order."""
    if connection.vendor != "postgresql":  # SQLite has one writer, on one machine
        return timezone.now()
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_xact_lock(hashtext('materials'))")
        cursor.execute("SELECT clock_timestamp()")  # the clocks of several machines need not agree
        return cursor.fetchone()[0]


def check_names_are_free(materials: Sequence[Material], owner_id: int | None) -> None:
    """Refuse names that an owner, or the library, has. The rest stay free until the caller's transaction ends."""
    if not materials:
        return
    _turn()
    stored = Material.objects.filter(owner=owner_id).order_by().values_list("name", flat=True)
    taken = {name.casefold() for name in stored}
    for material in materials:
        if material.name.casefold() in taken:
            message = sentence(
                "“{name}” was added while this table was being read. Import the table again.",
                name=material.name,
            )
            raise InputError("", "edit_conflict", message)


@transaction.atomic
def add(materials: Sequence[Material], user: Any, route: str) -> None:
    """Store new materials. One in the library takes its name as its id, where that is free."""
    now = _turn()
    if in_library := [material for material in materials if material.owner_id is None]:
        taken = {"", *_ROUTE_WORDS, *Material.objects.order_by().values_list("id", flat=True)}
        for material in in_library:
            if material.name.isascii() and (id := slug(material.name)) not in taken:
                material.id = id
                taken.add(id)
    for material in materials:
        material.updated = now
    bulk.insert(materials)
    _record(((material, {}) for material in materials), "added", user, route)


@transaction.atomic
def update(edits: Sequence[tuple[Material, dict[str, Any]]], user: Any, route: str) -> None:
    """Store edited materials, each given with its earlier `snapshot`. Refuse all if any was saved meanwhile."""
    now, materials = _turn(), [material for material, _ in edits]
    locked = Material.objects.select_for_update().values_list("id", "updated")
    last_saved = dict(among(locked, [material.id for material in materials]))
    for material in materials:
        if last_saved.get(material.id) != material.updated:
            raise edit_conflict(material)
        material.updated = now
    bulk.update(materials, _untouched(edits))
    _record(edits, "changed", user, route)


def _untouched(edits: Sequence[tuple[Material, dict[str, Any]]]) -> set[str]:
    """Return the fields in which no edit differs, even by rounding. These need not be written again."""
    untouched = set(_RECORDED)
    for material, before in edits:
        after = vars(material)
        untouched.difference_update([name for name in untouched if before[name] != after[name]])
    return untouched


def edit_conflict(material: Material) -> InputError:
    message = sentence(
        "“{name}” has been changed since you opened it. Open it again, and repeat your edit.",
        name=material.name,
    )
    return InputError("", "edit_conflict", message)


def can_move(material: Material, state: str) -> bool:
    if state in _OWNED:
        return material.owner_id is not None
    return not (state == State.DRAFT and material.in_library)


def placed(material: Material, state: str) -> Material:
    """Put `material` into `state`, without saving."""
    if not can_move(material, state):
        why = "was not proposed by a user" if state in _OWNED else "has been published: retire it instead"
        raise InputError("state", "conflict", f"“{material.name}” {why}.")
    material.state = state
    if material.in_library:
        material.owner = None
    material.derive()
    return material


def edit(material: Material, entry: MaterialEntry, user: Any, route: str, state: str = "") -> None:
    before = snapshot(material)
    update([(placed(material.take(entry), state or material.state), before)], user, route)


def move(materials: Iterable[Material], state: str, user: Any, route: str) -> int:
    """Put the materials into `state`, and return how many were not in it already."""
    moving = [(material, snapshot(material)) for material in materials if material.state != state]
    update([(placed(material, state), before) for material, before in moving], user, route)
    return len(moving)


@transaction.atomic
def delete(material: Material, user: Any, route: str) -> None:
    """Delete a material that was never published. Saved designs keep the values they took from it."""
    if material.in_library:
        raise InputError("", "in_use", "A published material keeps its id for good. Retire it instead.")
    _record([(material, {})], "deleted", user, route)
    material.delete()


def _record(edits: Iterable[tuple[Material, dict[str, Any]]], action: str, user: Any, route: str) -> None:
    who = {"user_id": user.pk, "at": timezone.now(), "route": route[:200], "action": action}
    changes = []
    for material, before in edits:
        if material.state == before.get("state", material.state) == State.PRIVATE:
            continue
        values = snapshot(material)
        if action == "changed":
            changed = differences(before, values)
        else:
            changed = {name: [None, v] if action == "added" else [v, None] for name, v in values.items() if v}
        if changed:
            what = {"material_id": material.id, "name": material.name, "differences": changed}
            changes.append(who | what)
    bulk.insert_values(Change, changes)
