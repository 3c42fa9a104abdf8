"""The pages around the editor: the gallery, the user's assemblies, their history, and downloads."""

import io
from itertools import groupby
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required, login_required
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from envelope.assemblies import saving
from envelope.assemblies.design import Design
from envelope.assemblies.gallery import Starter, starters
from envelope.assemblies.models import SavedAssembly
from envelope.documents import read_document
from envelope.drawings.assembly import thumbnail
from envelope.studies.study import Study
from envelope.web.codec import parse_json
from envelope.web.rate_limits import costly
from frontend.editor.extensions import downloads

_CARDS_PER_PAGE = 24


def _card(starter: Starter) -> dict[str, Any]:
    design = starter.design
    return {
        "id": starter.id,
        "design": design,
        "blurb": starter.blurb,
        "u_value": design.steady().u_value,
        "thumbnail": thumbnail(design),
    }


@require_safe
def gallery(request: HttpRequest) -> HttpResponse:
    groups = [
        (title, list(map(_card, group))) for title, group in groupby(starters().values(), lambda s: s.group)
    ]
    return render(request, "frontend/editor/gallery.html", {"groups": groups, "section": "editor"})


@login_required
def assemblies(request: HttpRequest) -> HttpResponse:
    text = request.GET.get("search", "")
    found = SavedAssembly.objects.visible_to(request.user).filter(name__icontains=text)
    page = Paginator(found, _CARDS_PER_PAGE).get_page(request.GET.get("page"))
    context = {"page": page, "cards": [(saved, thumbnail(saved.design)) for saved in page], "search": text}
    return render(request, "frontend/editor/assemblies.html", context | {"section": "assemblies"})


def _own(request: HttpRequest, id: str) -> SavedAssembly:
    return get_object_or_404(SavedAssembly.objects.visible_to(request.user), id=id)


@login_required
def history(request: HttpRequest, id: str) -> HttpResponse:
    saved = _own(request, id)
    page = Paginator(saved.revisions.all(), 50).get_page(request.GET.get("page"))
    return render(
        request, "frontend/editor/history.html", {"saved": saved, "page": page, "section": "assemblies"}
    )


@login_required
@require_POST
def duplicate(request: HttpRequest, id: str) -> HttpResponse:
    return redirect(saving.duplicate_assembly(request.user, _own(request, id).design))


@login_required
def delete(request: HttpRequest, id: str) -> HttpResponse:
    saved = _own(request, id)
    if request.method != "POST":
        return render(request, "frontend/editor/delete.html", {"saved": saved, "section": "assemblies"})
    try:
        saving.delete_assembly(saved)
        messages.success(request, sentence("Deleted “{assembly}”.", assembly=saved))
    except InputError as error:
        messages.error(request, str(error))
    return redirect("assemblies")


@require_POST
@costly
def download(request: HttpRequest) -> HttpResponse:
    """Export the design in the editor, saved or not."""

    def subject() -> tuple[Study, SavedAssembly | None]:
        design = read_document(
            Design, parse_json(io.BytesIO(request.POST.get("design", "").encode())), request.user
        )
        id = request.POST.get("saved", "")
        saved = (
            SavedAssembly.objects.visible_to(request.user).filter(id=id).first() if id.isprintable() else None
        )
        return Study(design, request.user), saved if saved and saved.design == design else None

    return _export(request, subject)


@login_not_required
@require_POST
@costly
def download_shared(request: HttpRequest, key: str) -> HttpResponse:
    saved = get_object_or_404(SavedAssembly, share_key=key)
    return _export(request, lambda: (Study(saved.design, saved.owner), saved))


def _export(request: HttpRequest, subject: Any) -> HttpResponse:
    if (chosen := downloads().get(request.POST.get("download", ""))) is None:
        raise Http404
    try:
        return chosen.respond(request, *subject())
    except InputError as error:
        return render(request, "frontend/editor/not_exported.html", {"problems": error.problems}, status=400)
