from contextlib import suppress
from functools import cached_property
from typing import Annotated, Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.views import redirect_to_login
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from msgspec.structs import replace

from calc.engine.climate.climate import Climate
from calc.engine.climate.degree_days import climate_zone, degree_days
from calc.engine.climate.months import MONTHS
from calc.engine.climate.summary import DegreeDaysInput, count_degree_days, if_known
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.schema import Document, about
from calc.engine.core.writing import write
from calc.engine.model.conditions import AirTemperature
from envelope.climates.models import StoredClimate
from envelope.drawings.climate import climate_charts, degree_day_chart
from envelope.web.errors import status_of
from envelope.web.rate_limits import spend
from frontend.live.views import LiveView

_PER_PAGE = 50


def _visible(request: HttpRequest, id: str) -> StoredClimate:
    return get_object_or_404(
        StoredClimate.objects.visible_to(request.user), id=id if id.isprintable() else ""
    )


def _figures(climate: Climate) -> dict[str, Any]:
    return {
        "climate": climate,
        "heating": if_known(degree_days, climate),
        "zone": if_known(climate_zone, climate),
    }


def climates(request: HttpRequest) -> HttpResponse:
    text = request.GET.get("search", "")
    found = StoredClimate.objects.visible_to(request.user).search(text)
    page = Paginator(found, _PER_PAGE).get_page(request.GET.get("page"))
    rows = [{"stored": stored, **_figures(stored.climate)} for stored in page]
    context = {"page": page, "rows": rows, "search": text, "section": "climates"}
    return render(request, "frontend/climates/list.html", context)


@login_required
def upload(request: HttpRequest) -> HttpResponse:
    context: dict[str, Any] = {"name": request.POST.get("name", ""), "section": "climates"}
    if request.method != "POST":
        return render(request, "frontend/climates/upload.html", context)
    spend(request, costly=True)
    try:
        return redirect(
            StoredClimate.objects.upload(request.user, request.FILES.get("file"), context["name"])
        )
    except InputError as error:
        context["problems"] = error.problems
        return render(request, "frontend/climates/upload.html", context, status=status_of(error))


@login_required
def delete(request: HttpRequest, id: str) -> HttpResponse:
    stored = get_object_or_404(StoredClimate.objects.owned_by(request.user), id=id)
    if request.method != "POST":
        return render(request, "frontend/climates/delete.html", {"stored": stored, "section": "climates"})
    try:
        stored.discard()
    except InputError as error:
        messages.error(request, str(error))
        return redirect(stored)
    messages.success(request, sentence("Deleted “{name}”.", name=stored.name))
    return redirect("climates")


class DegreeDayBase(Document):
    base: Annotated[AirTemperature, about("Base temperature")] = 18.0


class ClimatePage(LiveView):
    document = DegreeDayBase
    template_name = "frontend/climates/climate.html"
    section = "climates"
    remember = False

    @cached_property
    def record(self) -> StoredClimate:
        return _visible(self.request, self.kwargs["id"])

    def initial(self) -> dict[str, Any]:
        self.title = self.record.name
        return {}

    def results(self, choice: DegreeDayBase) -> dict[str, Any]:
        with suppress(InputError):  # it may hold design conditions alone
            days = count_degree_days(DegreeDaysInput(self.record.climate, choice.base))
            return {"days": days, "days_chart": degree_day_chart(days)}
        return {}

    def context(self, results: dict[str, Any]) -> dict[str, Any]:
        climate = self.record.climate
        columns = (
            climate.temperature,
            climate.daily_range,
            climate.relative_humidity,
            climate.irradiation_kwh_per_m2,
        )
        months = zip(MONTHS, *(column or [None] * len(MONTHS) for column in columns), strict=True)
        return {
            "stored": self.record,
            "charts": climate_charts(climate),
            "months": months,
            **_figures(climate),
        }


class NewClimate(LiveView):
    """A climate typed from nothing, or `?from=` another."""

    document = Climate
    template_name = "frontend/climates/new.html"
    title = "New climate"
    section = "climates"

    def initial(self) -> dict[str, Any]:
        if "from" not in self.request.GET:
            return {}
        # The counted totals would overrule whatever is changed in the months.
        uncounted = dict.fromkeys(("hdd18", "cdd18", "cdd10", "daily_temperature"))
        climate = _visible(self.request, self.request.GET["from"]).climate
        source = sentence("Adapted from {name}", name=climate.name)[:200]
        return write(replace(climate, name="", country=None, source=source, **uncounted))

    def results(self, climate: Climate) -> dict[str, Any]:
        return {"charts": climate_charts(climate), **_figures(climate)}

    def do_save(self, path: str, value: str) -> None:
        climate = self.read()
        if self.user.is_authenticated:
            self.redirect = StoredClimate.objects.add(self.user, climate).get_absolute_url()
            self.stored = True
        else:
            self.redirect = redirect_to_login(self.request.get_full_path())["Location"]
