"""The Thermal mass tab: the daily wave, the design day, the year, and the response factors."""

from functools import partial
from typing import Any

from calc.engine.climate.synthetic import SYNTHETIC
from calc.engine.core.errors import InputError
from calc.engine.core.results import Working
from calc.engine.transient.hourly import single_year
from calc.engine.transient.warm_up import WarmUpResult, warm_up_of
from envelope.drawings.thermal_mass import daily_wave, design_day_chart
from envelope.studies import thermal_mass
from envelope.studies.study import Study
from frontend.editor.extensions import Tab
from frontend.runs.figures import factor_context, warm_up_context, year_context

_RISE = 20.0  # K


def _panel(study: Study) -> dict[str, Any]:
    wave = study.once(thermal_mass.dynamics)
    panel: dict[str, Any] = {"wave": wave, "wave_chart": daily_wave(wave), "rise": _RISE}
    results: list[Any] = [wave]
    # A climate may serve for one of these two and not for the other.
    try:
        day = thermal_mass.design_day(study)
        panel |= {"day": day, "day_chart": design_day_chart(day)}
        results.append(day)
    except InputError as error:
        panel["no_day"] = error.problems
    try:
        year = single_year(thermal_mass.year_inputs(study))
        panel["year"] = year_context(year)
        results.append(year)
    except InputError as error:
        panel["no_year"] = error.problems

    def working() -> dict[Working, None]:
        every = [*results, study.once(thermal_mass.factors), study.once(_warm_up)]
        return dict.fromkeys(stage for result in every for stage in result.working)

    notices = dict.fromkeys(notice for result in results for notice in result.warnings)
    return panel | {
        "warnings": [notice for notice in notices if notice not in (SYNTHETIC, *study.steady.warnings)],
        # The template calls these, and only for a fold that is open.
        "factors": partial(_factors, study),
        "warm_up": lambda: warm_up_context(study.once(_warm_up)),
        "working": working,
    }


def _warm_up(study: Study) -> WarmUpResult:
    return warm_up_of(study.once(thermal_mass.dynamic_assembly), _RISE)


def _factors(study: Study) -> dict[str, Any]:
    factors = study.once(thermal_mass.factors)
    own = [notice for notice in factors.warnings if notice not in study.once(thermal_mass.dynamics).warnings]
    # Most heavy assemblies get this one, and it matters only to someone who copies the table.
    of_table = [notice for notice in own if notice.code == "series_unsettled"]
    others = [notice for notice in own if notice not in of_table]
    return factor_context(factors) | {"warnings": others, "table_warnings": of_table}


TABS = (
    Tab(
        "thermal-mass",
        "Thermal mass",
        40,
        "frontend/editor/tabs/thermal_mass.html",
        _panel,
        thermal_mass.headline,
        "Delay",
    ),
)
