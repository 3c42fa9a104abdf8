"""Every write to the library goes through here, so that each change outside a user's own shelf is recorded."""

import math
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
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
_OWNED = (State.PRIVATE, State.PROPOSED)
_ROUTE_WORDS = {"new", "import", "export", "compare"}  # they stand where an id would in an address

_Edit = tuple[Material, dict[str, Any]]


def snapshot(material: Material) -> dict[str, Any]:
    return {name: getattr(material, name) for name in _RECORDED}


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
    owner_id = user.pk if state in _OWNED else None
    material = Material(**stored_values(entry), state=state, owner_id=owner_id)
    material.derive(entry)
    return material


def _turn() -> datetime:
    """Wait for other writers, and return the time. The search index relies on edits being stored in that order."""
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


class Batch:
    """New materials and edited ones, each edit with its earlier `snapshot`.

    Their records are made at once, so that `store` keeps other writers waiting no longer than it must.
    """

    def __init__(self, added: Sequence[Material], edits: Sequence[_Edit], user: Any, route: str) -> None:
        self._added = added
        self._edited = [material for material, _ in edits]
        self._records = [
            *_records(((material, {}) for material in added), "added", user, route),
            *_records(edits, "changed", user, route),
        ]

    @transaction.atomic
    def store(self) -> None:
        """Store all of it, or nothing if an edited material was saved meanwhile."""
        now = _turn()
        _check_not_saved_since(self._edited)
        _give_library_ids(self._added)
        for material in (*self._added, *self._edited):
            material.updated = now
        for material, change in self._records:
            change.material_id, change.at = material.id, now
        bulk.insert(self._added)
        bulk.insert(self._edited, update_conflicts=True)
        bulk.insert([change for _, change in self._records])


def _check_not_saved_since(materials: Sequence[Material]) -> None:
    locked = Material.objects.select_for_update().values_list("id", "updated")
    last_saved = dict(among(locked, [material.id for material in materials]))
    for material in materials:
        if last_saved.get(material.id) != material.updated:
            raise edit_conflict(material)


def _give_library_ids(materials: Sequence[Material]) -> None:
    """A new material of the library takes its name as its id, where that is free."""
    if in_library := [material for material in materials if material.owner_id is None]:
        taken = {"", *_ROUTE_WORDS, *Material.objects.order_by().values_list("id", flat=True)}
        for material in in_library:
            if material.name.isascii() and (id := slug(material.name)) not in taken:
                material.id = id
                taken.add(id)


def add(materials: Sequence[Material], user: Any, route: str) -> None:
    Batch(materials, (), user, route).store()


def update(edits: Sequence[_Edit], user: Any, route: str) -> None:
    Batch((), edits, user, route).store()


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
        if state in _OWNED:
            message = sentence("“{name}” was not proposed by a user.", name=material.name)
        else:
            message = sentence("“{name}” has been published: retire it instead.", name=material.name)
        raise InputError("state", "conflict", message)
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
    for _, change in _records([(material, {})], "deleted", user, route):
        change.save()
    material.delete()


def _records(edits: Iterable[_Edit], action: str, user: Any, route: str) -> Iterator[tuple[Material, Change]]:
    """Yield an unsaved record of each edit that changes something, unless its material is and was private."""
    for material, before in edits:
        if material.state == before.get("state", material.state) == State.PRIVATE:
            continue
        if changed := _changed_by(action, before, snapshot(material)):
            change = Change(
                material_id=material.id,
                name=material.name,
                user_id=user.pk,
                action=action,
                route=route[:200],
                differences=changed,
            )
            yield material, change


def _changed_by(action: str, before: dict[str, Any], values: dict[str, Any]) -> dict[str, list[Any]]:
    if action == "added":
        return {name: [None, value] for name, value in values.items() if value}
    if action == "deleted":
        return {name: [value, None] for name, value in values.items() if value}
    return differences(before, values)
