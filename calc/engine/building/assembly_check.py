"""The code check of one assembly."""

from typing import Annotated

from calc.engine.assembly import Assembly
from calc.engine.building.codes import SUBJECT_TITLES, EnergyCode
from calc.engine.building.options import MassWall, Zone
from calc.engine.building.surfaces import placed, subject_of
from calc.engine.building.verdicts import CodeCheck, CodeRoute, Comparison, conclude, zone_for
from calc.engine.climate.climate import Climate
from calc.engine.results import Notice
from calc.engine.schema import Document, about
from calc.engine.steady.designed import DesignConditions, FramingMethod
from calc.engine.steady.methods import transmittance
from calc.engine.steady.standards import StandardName


class CodeCheckInput(Document, kw_only=True):
    assembly: Assembly
    code: EnergyCode
    zone: Annotated[Zone | None, about("Climate zone", "By default, from the climate.")] = None
    climate: Climate | None = None
    mass_wall: MassWall = "no"
    standard: StandardName = "iso6946"
    method: FramingMethod = None
    conditions: DesignConditions = None


def code_check(request: CodeCheckInput) -> CodeCheck:
    """One assembly's winter U-value against the limit of an energy code, with the margin."""
    assembly = request.assembly
    winter = placed(assembly, assembly.kind, assembly.exposure)
    conditions = request.conditions if assembly.season == "winter" else None
    return check_u_value(request, transmittance(winter, request.standard, conditions, request.method).u_value)


def check_u_value(request: CodeCheckInput, u_value: float) -> CodeCheck:
    """Return the check for a U-value that is already known."""
    assembly = request.assembly
    zone, notes = zone_for(request.code, request.zone, request.climate)
    subject = subject_of(
        assembly.kind, assembly.exposure, assembly.slope or 0.0, request.mass_wall, assembly.includes_loft
    )
    comparisons = []
    if limit := request.code.limits_in(zone).get(subject):
        comparison = Comparison.to(limit, SUBJECT_TITLES[subject], u_value)
        if limit.with_soil and not comparison.passes:
            comparison = comparison._replace(value=None)
            message = (
                "The limit counts the soil, which depends on the building. Check this assembly in a project."
            )
            notes.append(Notice("needs_soil", message))
        comparisons.append(comparison)
    return conclude(request.code, zone, [CodeRoute.of("By element", comparisons)], notes)
