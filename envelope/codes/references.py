"""Energy codes by id, and the one that a site gets when none is chosen."""

from typing import Any

from calc.engine.climate.climate import Climate
from calc.engine.codes.energy_code import EnergyCode
from envelope.codes.models import ELSEWHERE, StoredCode, every_code
from envelope.documents import Option, Reference


def code_for(code_id: str | None, climate: Climate | None) -> EnergyCode | None:
    """Return the chosen code, or with no choice that of the site's country. None if there is no such code."""
    if code_id:
        return _find(None, code_id)
    codes = sorted(every_code(), key=str)
    local = [stored for stored in codes if climate and stored.is_local_to(climate)]
    defaults = local or [stored for stored in codes if stored.country == ELSEWHERE]
    return defaults[0].code if defaults else None


def _find(user: Any, code_id: str) -> EnergyCode | None:
    stored = StoredCode.objects.filter(id=code_id).first()
    return stored.code if stored else None


def _search(user: Any, text: str) -> list[Option]:
    words = text.casefold().split()
    return [
        Option(code.id, code.name, code.edition)
        for code in StoredCode.objects.all()
        if all(word in f"{code} {code.country}".casefold() for word in words)
    ]


REFERENCES = (Reference("code", _find, _search, "Unnamed code"),)
