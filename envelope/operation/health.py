from django.contrib.auth.decorators import login_not_required
from django.db import Error
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache

from envelope.accounts.models import User
from envelope.web.outages import DATABASE_FULL, disk_is_full
from envelope.web.rate_limits import count


@login_not_required
@never_cache
def health(request: HttpRequest) -> JsonResponse:
    """200 if there is room on the disk and the database answers. Without Redis, most of the site works."""
    if disk_is_full():
        return JsonResponse({"status": "the disk is full"}, status=503)
    try:
        User.objects.exists()
    except Error:
        return JsonResponse({"status": "the database does not answer"}, status=503)
    if any(count(DATABASE_FULL.problem.code, 0, minute) for minute in (0, -1)):
        return JsonResponse({"status": "the database's disk is full"}, status=503)
    return JsonResponse({"status": "ok"})
