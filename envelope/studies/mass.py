"""A design's thermal mass under its own settings. Each function suits `Study.once`."""

from calc.engine.core.errors import InputError
from calc.engine.transient.design_day import DesignDayResult, design_day_of
from calc.engine.transient.dynamic_assembly import DynamicAssembly, dynamic_assembly_of
from calc.engine.transient.dynamics import DynamicsResult, dynamics_of
from calc.engine.transient.factors import ResponseFactorsResult, response_factors_of
from calc.engine.transient.hourly import WallYears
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
    options = study.design.thermal_mass
    return response_factors_of(study.once(dynamic_assembly), options.time_step, options.count)


def design_day(study: Study) -> DesignDayResult:
    options = study.design.thermal_mass
    if study.climate is None:
        raise InputError(*_NO_CLIMATE)
    facing = options.facing if options.sun else None
    return design_day_of(study.once(dynamic_assembly), study.climate, facing, options.summer_temperature)


def year_inputs(study: Study) -> WallYears:
    design, options = study.design, study.design.thermal_mass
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
