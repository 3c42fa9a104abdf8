"""An index of the materials' words, kept in memory until the materials change.

SQL would read every row at each key that is typed. Values never come from here.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from django.db.models import BooleanField, Case, Count, Max, Q, When
from numpy.typing import NDArray

from materials.models import Material, MaterialQuerySet, State

MAKES_A_LAYER = (
    Q(conductivity__isnull=False)
    | Q(conductivity_curve__isnull=False)
    | Q(resistance__isnull=False)
    | Q(sd__isnull=False, category__in=("membrane", "other"))
)
_FACETS = ("category", "use", "basis", "makes_a_layer")


class Card(NamedTuple):
    id: str
    rank: int
    name: str
    search_text: str


class SearchIndex:
    """A card for each of `materials`, in their order."""

    def __init__(self, materials: MaterialQuerySet) -> None:
        layer = Case(When(MAKES_A_LAYER, then=True), default=False, output_field=BooleanField())
        rows = list(materials.annotate(makes_a_layer=layer).values_list(*_FACETS, *Card._fields))
        self._cards = np.fromiter((Card._make(row[len(_FACETS) :]) for row in rows), object, len(rows))
        self._facets = {name: np.array([row[at] for row in rows], str) for at, name in enumerate(_FACETS)}
        places = defaultdict(list)
        for place, card in enumerate(self._cards):
            for word in card.search_text.split():
                places[word].append(place)
        self._places = {f" {word}": np.array(found, np.int32) for word, found in places.items()}

    def cards(self, patterns: Iterable[str], facets: Mapping[str, object]) -> NDArray[np.object_]:
        """Return those with every pattern and facet. A pattern is part of a word or, after a space, its start."""
        chosen = np.ones(len(self._cards), bool)
        for name, value in facets.items():
            chosen &= self._facets[name] == str(value)
        for pattern in patterns:
            holds = np.zeros_like(chosen)
            if found := [self._places[word] for word in self._places if pattern in word]:
                holds[np.concatenate(found)] = True
            chosen &= holds
        return self._cards[chosen]


def published_index() -> SearchIndex:
    """A published material is never deleted, so the time of the last edit tells whether this is current."""
    return _published(Material.objects.filter(owner=None).aggregate(last=Max("updated"))["last"])


def own_index(user: Any) -> SearchIndex:
    state = Material.objects.owned_by(user).aggregate(last=Max("updated"), count=Count("*"))
    return _own(user.pk if state["count"] else None, **state)


# These spare each search the reading of every row. Arguments that go unused tell when an index is out of date.
@lru_cache(maxsize=1)
def _published(last: Any) -> SearchIndex:
    return SearchIndex(Material.objects.filter(state=State.PUBLISHED))


@lru_cache(maxsize=32)
def _own(owner: int | None, last: Any, count: int) -> SearchIndex:
    return SearchIndex(Material.objects.filter(owner=owner) if owner else Material.objects.none())
