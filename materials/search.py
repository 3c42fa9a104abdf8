"""Forgiving search: any order of words, trade names, either spelling, and slips of the keyboard."""

from collections.abc import Iterator, Sequence
from functools import cache, partial
from typing import Any

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import OSA

from materials.bundled import entries
from materials.library import among, with_ids
from materials.models import Material, MaterialQuerySet
from materials.search_index import MAKES_A_LAYER, Card, SearchIndex, own_index, published_index
from materials.words import END_OF_NAME, search_text, words

_MOST_TERMS = 12
_SORTED = 300
_READ_AT_ONCE = 900
_FIRST_OFFERS = (
    *("mineral-wool-declared-0-035", "mineral-fibre-batt-r-19", "eps-declared-0-035", "xps-declared-0-035"),
    *("pur-pir-board-declared-0-024", "gypsum-plasterboard-700", "gypsum-board-1-2-in", "osb", "plywood-500"),
    *("softwood-500", "solid-clay-brickwork-1800", "autoclaved-aerated-blockwork-500", "concrete-dense-2400"),
    *("gypsum-plaster-1000", "lime-cement-render", "polyethylene-sheet-0-15-mm", "breather-membrane"),
)
# These find the R-rated batts too, but after the materials that they stand for.
_GENERIC_NAMES = {"rockwool": "mineral wool", "stonewool": "mineral wool"}


def search(user: Any, text: str, limit: int = 20) -> list[Material]:
    """Return the best materials for a layer. With no text: the user's own, and an everyday selection."""
    if text.strip():
        return Found([own_index(user), published_index()], text, makes_a_layer=True)[:limit]
    materials = Material.objects.offered_to(user).filter(MAKES_A_LAYER)
    own = materials.owned_by(user).order_by("-updated")[: limit // 3]
    offers = materials.order_by().in_bulk(_FIRST_OFFERS)
    return [*own, *(offers[id] for id in _FIRST_OFFERS if id in offers)][:limit]


class Found:
    """What a text finds in `indexes`, to be counted and sliced as a paginator does.

    The leading ones are sorted by closeness, and the rest stay in their order.
    """

    def __init__(self, indexes: Sequence[SearchIndex], text: str, **facets: object) -> None:
        self._cards = np.empty(0, object)
        for terms in _readings(text):
            patterns = list(map(_pattern, terms))
            found = [index.cards(patterns, facets) for index in indexes]
            self._cards = np.concatenate([self._cards, *found])
            if terms and len(self):
                leading = sorted(self._cards[:_SORTED], key=partial(_distance, terms))
                self._cards[:_SORTED] = np.fromiter(leading, object)
                break

    def __len__(self) -> int:
        return len(self._cards)

    @property
    def ids(self) -> list[str]:
        return [card.id for card in self._cards]

    def __getitem__(self, part: slice) -> list[Material]:
        ids = [card.id for card in self._cards[part]]
        stored = {material.id: material for material in among(Material.objects.all(), ids)}
        return [stored[id] for id in ids if id in stored]

    def __iter__(self) -> Iterator[Material]:
        for start in range(0, len(self), _READ_AT_ONCE):
            yield from self[start : start + _READ_AT_ONCE]


def matching(materials: MaterialQuerySet, text: str) -> MaterialQuerySet:
    """Return what `text` finds among `materials` as a query, for the admin to sort and filter further."""
    return with_ids(materials, Found([SearchIndex(materials)], text).ids)


def _readings(text: str) -> Iterator[list[str]]:
    """Yield the words as typed and then, for when those find nothing, with their slips corrected."""
    typed = words(text)[:_MOST_TERMS]
    if typed or not text.strip():
        yield typed
    if (corrected := list(map(_corrected, typed))) != typed:
        yield corrected


def _pattern(term: str) -> str:
    # "board" should find plasterboard, but "pir" must not find "spiral". Chinese has no spaces.
    anywhere = len(term) > 4 or not term.isascii() or term[0] == "0"
    return term if anywhere else f" {term}"


def _distance(terms: Sequence[str], card: Card) -> tuple[int, ...]:
    """Return a key that sorts the closest first. Each part settles the ties of those before it."""
    name, phrase = card.search_text.partition(END_OF_NAME)[0], " " + " ".join(terms)
    whole_words = sum(f" {term} " in card.search_text for term in terms)
    # Few insulants have the word in their name, and what has it is often a render or a fixing.
    in_name = sum(
        term in name or _GENERIC_NAMES.get(term, term) in name for term in terms if term != "insulation"
    )
    usual = _FIRST_OFFERS.index(card.id) if card.id in _FIRST_OFFERS else len(_FIRST_OFFERS)
    is_whole_name, starts_name = name == phrase, name.startswith(phrase)
    return not is_whole_name, card.rank, -whole_words, -in_name, not starts_name, usual


@cache
def _vocabulary() -> list[str]:
    """Return the words of the bundled materials, towards which slips are corrected."""
    texts = (search_text(entry.name, entry.category) for entry in entries().values())
    return list(dict.fromkeys(word for text in texts for word in text.split() if word.isalpha()))


def _corrected(term: str) -> str:
    if len(term) < 4 or not term.isalpha():
        return term
    slips = 1 if len(term) < 8 else 2
    nearest = process.extractOne(term, _vocabulary(), scorer=OSA.distance, score_cutoff=slips)
    return nearest[0] if nearest else term
