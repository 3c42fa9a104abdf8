"""Layers whose properties are missing or misleading, and what the library offers in their place."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal

from msgspec.structs import replace

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.results import Figures
from calc.engine.model.assembly import Air, Layer
from calc.engine.model.material import LibraryValues
from envelope.exchange.choices import LayerMatch, Use
from envelope.exchange.found import Construction
from envelope.exchange.layer_names import (
    AIR,
    FRAMING,
    UNCLEAR,
    mentioned_meaning,
    names_table,
    speaks_of_framing,
    speaks_of_ventilation,
    usual_meaning,
)
from envelope.exchange.models import RememberedMatch
from materials.library import library_values
from materials.search import search
from materials.words import words

MISSING = "The file gives no usable properties."
_STILL_AIR = (
    "The file gives air as a solid, which overstates its resistance: air in a gap moves and radiates."
)
_GROUND = "It stands for the ground, which a project adds by itself."
_MOST_SEARCHES = 200  # each is a query


class PreviewMatch(Figures):
    name: str
    reason: str
    use: Use | None  # None until the user chooses
    material: str | None
    material_name: str
    origin: Literal["suggested", "remembered", "chosen"] | None
    has_values: bool  # so "file" can be chosen


def doubt(layer: Layer, construction: Construction) -> str:
    """Return why a layer needs the user's word, or "" if it does not."""
    if not layer.enabled:
        return MISSING
    if 0.02 < (layer.conductivity or 0) < 0.03 and layer.depth > 0.007 and _is_airy(layer):
        return _STILL_AIR
    stand_in = re.search(r"fictitious|(\b|_)(soil|earth)(\b|_)|\bclay$", layer.name, re.IGNORECASE)
    return _GROUND if stand_in and construction.exposure == "ground" else ""


def _is_airy(layer: Layer) -> bool:
    return layer.density < 2 if layer.density else mentioned_meaning(layer.name, layer.depth) == AIR


def lacks_framing(layer: Layer) -> bool:
    return layer.enabled and layer.framing is None and speaks_of_framing(layer.name)


class Matches:
    """The match for each doubtful name: as chosen now, or else as chosen before, or else as suggested."""

    def __init__(
        self, constructions: Iterable[Construction], chosen: Sequence[LayerMatch], user: Any
    ) -> None:
        doubtful: dict[str, tuple[Layer, str]] = {}
        for construction in constructions:
            for layer in construction.layers:
                if (reason := doubt(layer, construction)) and (
                    reason == MISSING or layer.name not in doubtful
                ):
                    doubtful[layer.name] = layer, reason
        offers: dict[str, Mapping[str, LayerMatch | None]] = {
            "chosen": {match.name: match for match in chosen},
            "remembered": _remembered(user),
            "suggested": {
                name: _suggestion(layer, reason, user, may_search=count < _MOST_SEARCHES)
                for count, (name, (layer, reason)) in enumerate(doubtful.items())
            },
        }
        ids = {m.material for offer in offers.values() for m in offer.values() if m and m.material}
        self.library = library_values(user, ids)
        for index, match in enumerate(chosen):
            if match.name not in doubtful:
                raise InputError(
                    f"matches.{index}.name", "not_found", "The preview asks about no such layer."
                )
            if match.material and match.material not in self.library:
                message = sentence("There is no material with the id “{material}”.", material=match.material)
                raise InputError(f"matches.{index}.material", "unknown_material", message)
        self.rows = {name: self._row(name, reason, offers) for name, (_, reason) in doubtful.items()}

    def _row(self, name: str, reason: str, offers: dict[Any, Any]) -> PreviewMatch:
        has_values = reason != MISSING
        for origin, offer in offers.items():
            match = offer.get(name)
            values = self.library.get(match.material) if match else None
            if match and {"material": values is not None, "file": has_values}.get(match.use, True):
                title = values.name if values else ""
                return PreviewMatch(name, reason, match.use, match.material, title, origin, has_values)
        return PreviewMatch(name, reason, None, None, "", None, has_values)

    def applied(self, layer: Layer) -> Layer:
        """Return a doubtful layer as its match makes it, or raise `InputError` if it has none that fits."""
        match = self.rows[layer.name]
        try:
            if match.material:
                return _made_of(layer, self.library[match.material])
            if match.use == "air":
                air = Air(ventilation="well" if speaks_of_ventilation(layer.name) else "none")
                return Layer(name=layer.name, thickness=layer.thickness, air=air)
        except InputError:
            message = sentence(
                "The thickness of “{name}” does not suit its match. Choose another.", name=layer.name
            )
            raise InputError("matches", "conflict", message) from None
        if match.use is None:
            raise InputError(
                "matches",
                "required",
                sentence("Choose what “{name}” is made of, or switch it off.", name=layer.name),
            )
        return replace(layer, enabled=False) if match.use == "off" else layer

    def to_remember(self, names: set[str], user: Any) -> tuple[RememberedMatch, ...]:
        return tuple(
            RememberedMatch(owner=user, name=name, use=match.use, material=match.material or "")
            for name, match in self.rows.items()
            if match.use and name in names
        )

    def remember(self, names: set[str], user: Any) -> None:
        store_matches(self.to_remember(names, user))


def store_matches(rows: Iterable[RememberedMatch]) -> None:
    RememberedMatch.objects.bulk_create(
        rows, update_conflicts=True, unique_fields=["owner", "name"], update_fields=["use", "material"]
    )


def _made_of(layer: Layer, values: LibraryValues) -> Layer:
    thickness = layer.thickness if layer.thickness or values.sd is not None else values.thickness
    return Layer(name=layer.name, thickness=thickness, material=values.id, library=values)


def _remembered(user: Any) -> dict[str, LayerMatch]:
    rows: Any = RememberedMatch.objects.filter(owner=user).values_list("name", "use", "material")
    return {name: LayerMatch(name, use, material or None) for name, use, material in rows}


def _suggestion(layer: Layer, reason: str, user: Any, may_search: bool) -> LayerMatch | None:
    if reason != MISSING:
        return LayerMatch(layer.name, "air" if reason == _STILL_AIR else "off")
    usual = usual_meaning(layer.name, layer.depth)
    if not layer.thickness:  # only a membrane can do without one
        if mentioned_meaning(layer.name) in ("polyethylene-sheet-0-15-mm", "breather-membrane"):
            return LayerMatch(layer.name, material=usual) if usual else None
        return LayerMatch(layer.name, "off") if layer.thickness == 0 else None
    if usual in (AIR, FRAMING):
        return LayerMatch(layer.name, "air")
    if usual is None and may_search:
        usual = _namesake(layer.name, user)
    return None if usual in (None, UNCLEAR) else LayerMatch(layer.name, material=usual)


def _namesake(name: str, user: Any) -> str | None:
    """Return the id of a material of the same name, figures aside. One word more can make another family."""
    if not (wanted := _letters(name)):
        return None
    for material in search(user, " ".join(wanted), 5):
        if material.conductivity and set(_letters(material.name)) == set(wanted):
            return material.id
    return None


def _letters(name: str) -> list[str]:
    return [word for word in words(name) if word.isalpha()]


def usual_names() -> list[tuple[re.Pattern[str], str]]:
    """Return each usual name that leads to a suggestion, with that suggestion."""
    return [(row.pattern, row.meaning) for row in names_table() if row.meaning != UNCLEAR]
