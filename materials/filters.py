"""The filters of the Materials page and the API."""

from typing import Any

from django_filters.rest_framework import BooleanFilter, ChoiceFilter, FilterSet

from materials.entry import BASES, USES
from materials.models import CATEGORIES, MaterialQuerySet, State
from materials.search import Found
from materials.search_index import SearchIndex, own_index, published_index


class MaterialFilter(FilterSet):
    category = ChoiceFilter(choices=list(CATEGORIES.items()))
    use = ChoiceFilter(choices=list(USES.items()))
    basis = ChoiceFilter(choices=list(BASES.items()))
    state = ChoiceFilter(choices=State.choices, help_text="By default, the published ones and your own.")
    mine = BooleanFilter(method="_mine")

    def _mine(self, materials: MaterialQuerySet, name: str, mine: bool) -> Any:
        return materials.owned_by(self.request.user) if mine else materials.filter(owner=None)

    def found(self, text: str) -> Found:
        """Return what `text` finds under the filters that are valid."""
        self.is_valid()
        asked = self.form.cleaned_data
        state, mine = asked.get("state"), asked.get("mine")
        if state and state != State.PUBLISHED:
            return Found([SearchIndex(self.qs)], text)
        own = [] if state or mine is False else [own_index(self.request.user)]
        facets = {name: asked[name] for name in ("category", "use", "basis") if asked.get(name)}
        return Found(own if mine else [*own, published_index()], text, **facets)
