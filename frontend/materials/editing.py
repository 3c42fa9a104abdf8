"""The form of a user's own material."""

import dataclasses
from functools import cached_property
from typing import Any

from django.contrib.auth.mixins import LoginRequiredMixin
from django.shortcuts import get_object_or_404
from django.urls import reverse
from msgspec.structs import replace

from calc.engine.core.messages import sentence
from calc.engine.core.writing import write
from calc.engine.model.listing import GROUPS, Group
from frontend.live.views import LiveView
from frontend.materials.charts import curves_chart
from frontend.materials.views import ROUTE, own_material
from materials import curation
from materials.display import title
from materials.entry import FIELDS, MaterialEntry
from materials.models import Material
from materials.plausibility import doubts
from materials.properties import in_group

_LEADING = (
    "density",
    "specific_heat",
    "emittance",
)  # they fill a row, so that those of vapour share the next


def _names_in(group: Group) -> list[str]:
    """Return the properties of a group, in the order in which the form shows them."""
    names = in_group(group)
    return [name for name in dict.fromkeys((*_LEADING, *FIELDS)) if name in names]


class NewMaterial(LoginRequiredMixin, LiveView):
    document = MaterialEntry
    template_name = "frontend/materials/edit.html"
    title = "New material"
    section = "materials"

    @cached_property
    def original(self) -> Material | None:
        """The material that the form started from."""
        id = self.request.GET.get("copy")
        return get_object_or_404(Material.objects.visible_to(self.user), id=id) if id else None

    def initial(self) -> dict[str, Any]:
        if not self.original:
            return {}
        source = sentence(
            "Adapted from “{name}”: {source}", name=self.original.name, source=self.original.source
        )
        # A copy is made to be altered, and then no table stands behind it.
        basis = "typical" if self.original.basis == "published" else self.original.basis
        return write(self.original.entry) | {
            "name": f"{self.original.name[:190]} (copy)",
            "source": source[:4000],
            "basis": basis,
        }

    def results(self, entry: MaterialEntry) -> dict[str, Any]:
        return {"warnings": doubts(entry), "drawing": curves_chart([entry])}

    def context(self, results: dict[str, Any]) -> dict[str, Any]:
        # An empty form is a beginning, not an error.
        if untouched := self.request.method == "GET":
            self.form = dataclasses.replace(self.form, errors={})
        return {"quiet": untouched, **self._property_fields()}

    def _property_fields(self) -> dict[str, Any]:
        """Heat stands beside its warnings and its chart, and every other group in the second column."""
        groups = [
            (heading, [(self.form[name], title(name)) for name in _names_in(group)])
            for group, heading in GROUPS.items()
            if group != "heat"
        ]
        return {"heat": " ".join(_names_in("heat")), "groups": groups}

    def entry(self) -> MaterialEntry:
        """The draft, in which a value that the user has typed over is no longer marked as typical."""
        entry = self.read()
        typical = (
            name
            for name in entry.typical
            if curation.same(getattr(entry, name), getattr(self.original, name, None))
        )
        return replace(entry, typical=tuple(typical))

    def store(self, entry: MaterialEntry) -> Material:
        curation.add([material := curation.new_material(entry, self.user)], self.user, ROUTE)
        return material

    def do_save(self, path: str, value: str) -> None:
        self.redirect, self.stored = reverse("material", args=[self.store(self.entry()).id]), True


class EditMaterial(NewMaterial):
    title = "Edit material"

    @cached_property
    def original(self) -> Material:
        return own_material(self.request, self.kwargs["id"])

    def initial(self) -> dict[str, Any]:
        return write(self.original.entry)

    def context(self, results: dict[str, Any]) -> dict[str, Any]:
        self.view.setdefault("opened", self.original.updated.isoformat())
        return {"material": self.original, **self._property_fields()}

    def store(self, entry: MaterialEntry) -> Material:
        if self.view.get("opened") != self.original.updated.isoformat():
            raise curation.edit_conflict(self.original)
        curation.edit(self.original, entry, self.user, ROUTE)
        return self.original
