"""Forgiving search: any order of words, trade names, either spelling, and slips of the keyboard."""

from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import cache, partial
from typing import Any, NamedTuple

from django.db.models import Count, Q, TextField
from django.db.models.lookups import Contains
from rapidfuzz import process
from rapidfuzz.distance import OSA

from materials.bundled import entries
from materials.models import Material, MaterialQuerySet
from materials.words import END_OF_NAME, search_text, words

_MOST_TERMS = 12
_SORTED = 300
_FIRST_OFFERS = (
    *("mineral-wool-declared-0-035", "mineral-fibre-batt-r-19", "eps-declared-0-035", "xps-declared-0-035"),
    *("pur-pir-board-declared-0-024", "gypsum-plasterboard-700", "gypsum-board-1-2-in", "osb", "plywood-500"),
    *("softwood-500", "solid-clay-brickwork-1800", "autoclaved-aerated-blockwork-500", "concrete-dense-2400"),
    *("gypsum-plaster-1000", "lime-cement-render", "polyethylene-sheet-0-15-mm", "breather-membrane"),
)
# These find the R-rated batts too, but after the materials that they stand for.
_GENERIC_NAMES = {"rockwool": "mineral wool", "stonewool": "mineral wool"}
_MAKES_A_LAYER = (
    Q(conductivity__isnull=False)
    | Q(conductivity_curve__isnull=False)
    | Q(resistance__isnull=False)
    | Q(sd__isnull=False, category__in=("membrane", "other"))
)


class _Holds(Contains):
    """For plain lower-case words, which SQLite finds half as fast again with GLOB as with LIKE."""

    def as_sqlite(self, compiler: Any, connection: Any) -> tuple[str, list[Any]]:
        text, values = self.process_lhs(compiler, connection)
        return f"{text} GLOB %s", [*values, f"*{self.rhs}*"]


TextField.register_lookup(_Holds, "holds")


class _Row(NamedTuple):
    id: str
    rank: int
    name: str
    text: str


def search(user: Any, text: str, limit: int = 20) -> list[Material]:
    """Return the best materials for a layer. With no text: the user's own, and an everyday selection."""
    materials = Material.objects.offered_to(user)
    if text.strip():
        return Found(materials, text, _MAKES_A_LAYER)[:limit]
    materials = materials.filter(_MAKES_A_LAYER)
    own = materials.owned_by(user).order_by("-updated")[: limit // 3]
    offers = materials.order_by().in_bulk(_FIRST_OFFERS)
    return [*own, *(offers[id] for id in _FIRST_OFFERS if id in offers)][:limit]


class Found:
    """What a text finds among `materials`, best first, to be counted and sliced as a paginator does.

    The database gives them with everyday materials first. The leading ones are then sorted by closeness.
    `only` is a condition that the search index cannot answer, and so is applied last.
    """

    def __init__(self, materials: MaterialQuerySet, text: str, only: Q | None = None) -> None:
        terms, only = words(text)[:_MOST_TERMS], only or Q()
        materials = materials.order_by(*Material._meta.ordering or ())  # counting relies on this order
        if text.strip() and not terms:
            materials = materials.none()
        self._count: int | None = None
        if correction := _correction(materials, terms, only):
            terms, self._rows, self._count = correction
        self.materials = _narrowed(materials, _holds(terms)).filter(only)
        if not correction:
            self._rows = _first_rows(self.materials)
        closest = sorted(self._rows, key=partial(_distance, terms)) if terms else self._rows
        self._leading = [row.id for row in closest]

    def __len__(self) -> int:
        if self._count is None:
            counted, rest = _remainder(self.materials, self._rows)
            self._count = counted + sum(part.count() for part in rest)
        return self._count

    def __getitem__(self, part: slice) -> list[Material]:
        ids = self._leading[part]
        stored = Material.objects.order_by().in_bulk(ids)
        found = [stored[id] for id in ids if id in stored]
        if len(self._leading) == _SORTED < part.stop:
            found += self.materials[max(part.start or 0, _SORTED) : part.stop]
        return found


def _pattern(term: str) -> str:
    # "board" should find plasterboard, but "pir" must not find "spiral". Chinese has no spaces.
    anywhere = len(term) > 4 or not term.isascii() or term[0] == "0"
    return term if anywhere else f" {term}"


def _holds(terms: Sequence[str]) -> Q:
    # A pattern that starts with a space is tried at every word, so the bare term rules out most rows first.
    longest_first = sorted(terms, key=len, reverse=True)
    patterns = dict.fromkeys(
        [*(term for term in longest_first if len(term) > 1), *map(_pattern, longest_first)]
    )
    return Q(*(("search_text__holds", pattern) for pattern in patterns))


def _narrowed(materials: MaterialQuerySet, condition: Q) -> MaterialQuerySet:
    """Filter with `condition` ahead of the rest: SQLite tests in that order, and the text rules out most rows."""
    return Material.objects.filter(condition) & materials


def _first_rows(materials: MaterialQuerySet) -> list[_Row]:
    return list(map(_Row._make, materials.values_list("id", "rank", "name", "search_text")[:_SORTED]))


def _remainder(materials: MaterialQuerySet, first: list[_Row]) -> tuple[int, list[MaterialQuerySet]]:
    """Return how many of the `first` rows are behind us, and the stretches of the index still to be read."""
    if len(first) < _SORTED:
        return len(first), []
    rank, name = first[-1].rank, first[-1].name
    behind = sum((row.rank, row.name) != (rank, name) for row in first)
    return behind, [materials.filter(rank=rank, name__gte=name), materials.filter(rank__gt=rank)]


def _correction(
    materials: MaterialQuerySet, typed: list[str], only: Q
) -> tuple[list[str], list[_Row], int | None] | None:
    """Return corrected terms, their first rows and their count if known; None if they stand as typed."""
    corrected = list(map(_corrected, typed))
    if corrected == typed:
        return None
    # One pass over the library looks for both, and looks closely only at rows that hold what they share.
    shared = max(map(_shared_part, typed, corrected), key=len)
    either = _narrowed(materials, Q(search_text__holds=shared) & (_holds(corrected) | _holds(typed)))
    first = _first_rows(either.filter(only))
    if any(all(_pattern(term) in row.text for term in typed) for row in first):
        return None
    count, rest = _remainder(either, first)
    for part in rest:
        counts = part.aggregate(either=Count("*"), typed=Count("id", filter=_holds(typed) & only))
        if counts["typed"]:
            return None
        count += counts["either"]
    return corrected, first, None if only else count


def _shared_part(first: str, second: str) -> str:
    start, _, length = SequenceMatcher(None, first, second).find_longest_match()
    return first[start : start + length]


def _distance(terms: Sequence[str], row: _Row) -> tuple[int, ...]:
    name, phrase = row.text.partition(END_OF_NAME)[0], " " + " ".join(terms)
    whole_words = sum(f" {term} " in row.text for term in terms)
    # Few insulants have the word in their name, and what has it is often a render or a fixing.
    in_name = sum(
        term in name or _GENERIC_NAMES.get(term, term) in name for term in terms if term != "insulation"
    )
    usual = _FIRST_OFFERS.index(row.id) if row.id in _FIRST_OFFERS else len(_FIRST_OFFERS)
    return name != phrase, row.rank, -whole_words, -in_name, not name.startswith(phrase), usual


@cache
def _vocabulary() -> list[str]:
    texts = (search_text(entry.name, entry.category) for entry in entries().values())
    return list(dict.fromkeys(word for text in texts for word in text.split() if word.isalpha()))


def _corrected(term: str) -> str:
    if len(term) < 4 or not term.isalpha():
        return term
    slips = 1 if len(term) < 8 else 2
    nearest = process.extractOne(term, _vocabulary(), scorer=OSA.distance, score_cutoff=slips)
    return nearest[0] if nearest else term
