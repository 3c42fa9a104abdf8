"""A design's thermal mass under its own settings."""

from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.units import FRACTION
from calc.engine.transient.design_day import DesignDayResult, design_day_of
from calc.engine.transient.dynamic_assembly import DynamicAssembly, dynamic_assembly_of
from calc.engine.transient.dynamics import HOURS, DynamicsResult, dynamics_of
from calc.engine.transient.factors import ResponseFactorsResult, response_factors_of
from calc.engine.transient.hourly import WallYears
from envelope.assemblies.settings.thermal_mass import THERMAL_MASS
from envelope.headline import Headline
from envelope.runs.kinds.hourly import YearRequest, wall_years_of
from envelope.studies.study import Study

_NO_CLIMATE = ("climate", "required", "Choose a climate for the design day and the year.")


def dynamic_assembly(study: Study) -> DynamicAssembly:
    return dynamic_assembly_of(
        study.assembly, study.design.standard, study.design.conditions, study.design.method
    )


def dynamics(study: Study) -> DynamicsResult:
    return dynamics_of(study.once(dynamic_assembly))


def factors(study: Study) -> ResponseFactorsResult:
    options = THERMAL_MASS.of(study.design)
    return response_factors_of(study.once(dynamic_assembly), options.time_step, options.count)


def design_day(study: Study) -> DesignDayResult:
    options = THERMAL_MASS.of(study.design)
    if study.climate is None:
        raise InputError(*_NO_CLIMATE)
    facing = options.facing if options.sun else None
    return design_day_of(study.once(dynamic_assembly), study.climate, facing, options.summer_temperature)


def year_inputs(study: Study) -> WallYears:
    design, options = study.design, THERMAL_MASS.of(study.design)
    if design.climate is None or study.climate is None:
        raise InputError(*_NO_CLIMATE)
    request = YearRequest(
        assembly=design,
        climate=design.climate,
        inside_temperature=options.inside_temperature,
        setback=options.setback,
        sun=options.sun,
        facing=options.facing,
    )
    return wall_years_of(request, study.user)


def headline(study: Study) -> Headline:
    wave = study.once(dynamics)
    if wave.delay_h is None:
        return Headline("No wave", note="The day's swing does not get through")
    note = sentence("{share} of the daily swing passes", share=FRACTION.show(wave.decrement_factor))
    if any(notice.code == "massless_layer" for notice in wave.warnings):
        note = "Without the mass of the rated layers"
    return Headline(f"{wave.delay_h:.1f}", HOURS.unit, note)
