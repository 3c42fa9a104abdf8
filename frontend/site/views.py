from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect, JsonResponse
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_GET, require_POST

from envelope.documents import references
from envelope.web.units import COOKIE

_YEAR = 365 * 86400


@login_not_required
@require_POST
def switch_units(request: HttpRequest) -> HttpResponse:
    back = request.POST.get("next", "")
    is_ours = back.isprintable() and url_has_allowed_host_and_scheme(back, allowed_hosts=None)
    response = HttpResponseRedirect(back if is_ours else "/")
    response.set_cookie(
        COOKIE, "ip" if request.POST.get("units") == "ip" else "si", max_age=_YEAR, samesite="Lax"
    )
    return response


@require_GET
def options(request: HttpRequest, kind: str) -> HttpResponse:
    """What a picker offers for the text `q`."""
    if kind not in references():
        raise Http404
    found = references()[kind].search(request.user, request.GET.get("q", "")[:200])
    return JsonResponse({"options": [option._asdict() for option in found]})
