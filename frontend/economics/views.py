from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.reading import read
from calc.models import Run
from envelope.plans.planning import variant_from_search


@login_required
@require_POST
def add_variant(request: HttpRequest, id: str) -> HttpResponse:
    run = get_object_or_404(Run.objects.visible_to(request.user), id=id)
    try:
        variant = variant_from_search(run, request.user, read(int, request.POST.get("variant")))
    except InputError as error:
        messages.error(request, error.problems[0].message)
        return redirect("run", run.id)
    messages.success(request, sentence("“{variant}” has been added.", variant=variant))
    return redirect("project-variants", variant.id)
