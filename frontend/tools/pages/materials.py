from typing import Any

from django.contrib.auth.views import redirect_to_login
from django.urls import reverse
from django.utils import timezone
from msgspec.structs import asdict, replace

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.units import CONDUCTIVITY, DENSITY, FRACTION
from calc.engine.laboratory.apparatus import APPARATUS
from calc.engine.laboratory.conductivity import (
    MASONRY,
    AdjustedConductivity,
    ByMasonry,
    ByMoisture,
    ByTemperature,
    ConductivityInput,
)
from calc.engine.laboratory.laboratory import LaboratoryInput, LaboratoryResult, MeasuredValues
from envelope.drawings.chart import Axis, Chart
from envelope.drawings.svg import series
from frontend.materials.charts import coordinates, temperature_chart
from frontend.tools.tool import Tool, ToolView
from materials import curation
from materials.entry import MaterialEntry


def _present_conductivity(given: ConductivityInput, result: AdjustedConductivity) -> dict[str, Any]:
    case = given.adjustment
    if isinstance(case, ByTemperature):
        curve = case.insulation.value("conductivity_curve")
        chart, at = temperature_chart(curve.basis == "mean"), (case.hot + case.cold) / 2
        chart.band(min(case.cold, case.hot), max(case.cold, case.hot), "Span")
        chart.line(*coordinates(curve))
    else:
        if isinstance(case, ByMasonry):
            field, axis, values = "density", Axis("Dry density", DENSITY), MASONRY["density"]
            title = "Conductivity against dry density"
        elif isinstance(case, ByMoisture):
            field, axis = "used_at", Axis("Moisture", FRACTION)
            title = "Conductivity against moisture"
            values = [value for n in range(1, 26) if (value := n / 100 / case.by_volume(1)) <= 1]
        else:
            field, axis, values = "specific_gravity", Axis("Specific gravity"), [0.16, 0.76]
            title = "Conductivity against specific gravity"
        chart = Chart(title, axis, Axis("Conductivity", CONDUCTIVITY, zero=True))
        chart.line(values, [replace(case, **{field: value}).adjusted().conductivity for value in values])
        at = getattr(case, field)
    chart.mark(at, result.conductivity, CONDUCTIVITY.number(result.conductivity))
    return {"drawing": chart.svg()}


def _present_test(given: LaboratoryInput, result: LaboratoryResult) -> dict[str, Any]:
    runs = [
        (APPARATUS[str(run.__struct_config__.tag)], found)
        for run, found in zip(given.runs, result.runs, strict=True)
    ]
    measured = {
        (found.hot + found.cold) / 2: found.conductivity for found in result.runs if found.conductivity
    }
    if not (curve := result.material.conductivity_curve):
        return {"runs": runs}
    chart = temperature_chart()
    chart.line(*coordinates(curve), "Fitted curve")
    chart.points(list(measured), list(measured.values()), "Runs, at their mean temperatures", series(1))
    return {"runs": runs, "drawing": chart.svg(), "ends": (curve.points[0], curve.points[-1])}


class LaboratoryView(ToolView):
    def do_save(self, path: str, value: str) -> None:
        """Keep the result as a private material, and open it to be named."""
        given = self.read()
        values = self.tool.calculator.function(given).material
        if values == MeasuredValues():
            raise InputError(
                "", "required", "These runs give no property of a material, so there is nothing to save."
            )
        if not self.user.is_authenticated:
            self.redirect = redirect_to_login(self.request.path)["Location"]
            return
        today = f"{timezone.localdate():%d %b %Y}"
        kinds = dict.fromkeys(APPARATUS[run.__struct_config__.tag] for run in given.runs)
        source = sentence(
            "Laboratory readings entered on {date}: {apparatus}.", date=today, apparatus=", ".join(kinds)
        )
        entry = MaterialEntry(name=f"Specimen of {today}", source=source, basis="measured", **asdict(values))
        curation.add([material := curation.new_material(entry, self.user)], self.user, "a laboratory test")
        self.redirect = reverse("edit-material", args=[material.id])


TOOLS = (
    Tool(
        "conductivity",
        "Conductivity in use",
        "Insulation over a span of temperature, masonry by density, exposure and moisture, and timber by its weight.",
        "Materials",
        "conductivity",
        "frontend/tools/conductivity.html",
        _present_conductivity,
    ),
    Tool(
        "laboratory-test",
        "Laboratory test",
        "Readings from a hot plate, hot box, pipe tester or calorimeter, turned into a material with its curve.",
        "Materials",
        "laboratory-test",
        "frontend/tools/laboratory_test.html",
        _present_test,
        view=LaboratoryView,
    ),
)
