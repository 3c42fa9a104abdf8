from typing import Any

from calc.engine.climate.climate import Climate
from envelope.climates.models import StoredClimate
from envelope.documents import Option, Reference

_MOST_OPTIONS = 20


def _find(user: Any, climate_id: str) -> Climate | None:
    stored = StoredClimate.objects.find(user, climate_id)
    return stored.climate if stored else None


def _search(user: Any, text: str) -> list[Option]:
    found = StoredClimate.objects.visible_to(user).search(text)[:_MOST_OPTIONS]
    return [
        Option(stored.id, stored.name, "Yours" if stored.owner_id else stored.climate.source)
        for stored in found
    ]


REFERENCES = (Reference("climate", _find, _search, "Unnamed climate"),)
