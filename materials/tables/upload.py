"""The form of an import, which the admin, the Materials page and the API share."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django_htmx.http import HttpResponseClientRedirect

from calc.engine.core import limits
from calc.engine.core.errors import InputError, Problem
from calc.engine.core.messages import sentence
from calc.engine.files.text import ENCODINGS
from materials.models import State, is_curator
from materials.tables.columns import BARE_UNITS
from materials.tables.importing import DESTINATIONS, TableImport

_MOST_SHOWN = 500
_NEWEST_FIRST = "?o=-6"  # by the sixth column of the list
_ORDER = ("refuse", "change", "add", "keep")


class ImportForm(forms.Form):
    file = forms.FileField(
        label="Table",
        widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx,.zip,.gz"}),
        error_messages={"required": "Choose a CSV or XLSX file.", "empty": "The file is empty."},
    )
    bare_units = forms.ChoiceField(
        label="Units of bare numbers",
        required=False,
        choices=[("", "As the table says"), *BARE_UNITS.items()],
        error_messages={
            "invalid_choice": sentence("Choose one of: {choices}.", choices=", ".join(BARE_UNITS))
        },
    )
    encoding = forms.ChoiceField(required=False, choices=[("", "Work it out"), *((e, e) for e in ENCODINGS)])

    def __init__(self, user: Any, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.label_suffix = ""
        self.user = user
        allowed = {k: v for k, v in DESTINATIONS.items() if k == State.PRIVATE or is_curator(user)}
        self.fields["into"] = forms.ChoiceField(
            label="Import into",
            required=False,
            choices=allowed,
            error_messages={
                "invalid_choice": sentence("Choose one of: {choices}.", choices=", ".join(allowed))
            },
        )

    def plan(self) -> TableImport:
        if not self.is_valid():
            errors = self.errors.as_data().items()
            raise InputError.of(Problem(name, e.code or "invalid", e.messages[0]) for name, (e, *_) in errors)
        given = self.cleaned_data
        data = given["file"].read(limits.UPLOAD_BYTES + 1)
        return TableImport(
            data,
            given["file"].name,
            self.user,
            given["into"] or State.PRIVATE,
            given["encoding"] or None,
            given["bare_units"] or None,
        )


def preview_or_apply(request: HttpRequest) -> HttpResponse:
    """Answer the form. The file stays in the browser, and is sent again with the digest of the plan it showed."""
    try:
        plan = ImportForm(request.user, request.POST, request.FILES).plan()
        if request.POST.get("apply") == (digest := plan.digest):
            plan.apply()
            done = sentence(
                "Imported {filename}: {added} added, {changed} changed, {kept} unchanged.",
                filename=plan.filename,
                added=plan.counts["add"],
                changed=plan.counts["change"],
                kept=plan.counts["keep"],
            )
            messages.success(request, done)
            if plan.into == State.PRIVATE:
                return HttpResponseClientRedirect(reverse("materials", query={"mine": "true"}))
            return HttpResponseClientRedirect(reverse("admin:materials_material_changelist") + _NEWEST_FIRST)
    except InputError as error:
        return render(request, "materials/import_preview.html", {"problems": error.problems})
    outcomes = sorted(
        plan.outcomes,
        key=lambda outcome: (not outcome.problems, not outcome.warnings, _ORDER.index(outcome.action)),
    )
    context = {
        "plan": plan,
        "digest": digest,
        "counts": {action: plan.counts[action] for action in _ORDER},
        "outcomes": outcomes[:_MOST_SHOWN],
        "hidden": max(len(outcomes) - _MOST_SHOWN, 0),
        "stale": "apply" in request.POST,
    }
    return render(request, "materials/import_preview.html", context)
