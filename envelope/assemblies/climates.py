"""A design names its climate by id. These rules keep a private climate with its owner when the design moves."""

from typing import Any

from msgspec.structs import replace

from calc.engine.core.errors import not_found
from envelope.assemblies.design import Design
from envelope.climates.models import StoredClimate


def _climate_of(design: Design, user: Any) -> StoredClimate | None:
    return StoredClimate.objects.find(user, design.climate) if design.climate else None


def check_climate(design: Design, user: Any, before: Design | None = None) -> None:
    """Refuse a climate that `user` cannot see, unless the design named it `before` this change too."""
    unchanged = before is not None and before.climate == design.climate
    if design.climate is not None and not unchanged and _climate_of(design, user) is None:
        raise not_found("climate", "climate", design.climate)


def with_common_climate(design: Design, *users: Any) -> Design:
    """Return the design, without its climate unless all these users can see it."""
    if all(_climate_of(design, user) for user in users):
        return design
    return replace(design, climate=None)


def with_copied_climate(design: Design, giver: Any, taker: Any) -> Design:
    """Return the design as `taker` may keep it. They get a private climate's monthly figures, but not its hours."""
    stored = _climate_of(design, giver)
    if stored is None or _climate_of(design, taker):
        return with_common_climate(design, taker)
    namesakes = StoredClimate.objects.owned_by(taker).filter(name=stored.name)
    twin = next((own for own in namesakes if own.climate == stored.climate), None)
    return replace(design, climate=(twin or StoredClimate.objects.add(taker, stored.climate)).id)


def has_private_hours(design: Design, owner: Any, reader: Any) -> bool:
    """Whether the design's climate has a weather file that `owner` may read and `reader` may not."""
    stored = _climate_of(design, owner)
    return bool(stored and stored.hours and not _climate_of(design, reader))
