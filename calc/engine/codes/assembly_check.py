"""The code check of one assembly."""

from typing import Annotated

from msgspec.structs import replace

from calc.engine.climate.climate import Climate
from calc.engine.codes.energy_code import SPECIAL_SUBJECTS, SUBJECT_TITLES, CodeLimit, EnergyCode
from calc.engine.codes.judging import Judged, judge_result
from calc.engine.codes.options import MassWall, SpecialCase, Zone
from calc.engine.codes.remedies import insulation_advice
from calc.engine.codes.subjects import Place, subject_of
from calc.engine.codes.verdicts import (
    ROUTE_TITLES,
    CodeCheck,
    CodeLine,
    CodeRoute,
    Comparison,
    Route,
    conclude,
    zone_for,
)
from calc.engine.core.results import Notice
from calc.engine.core.schema import Document, about
from calc.engine.model.assembly import Assembly
from calc.engine.steady.designed import DesignConditions, DesignedAssembly, FramingMethod, designed, placed
from calc.engine.steady.methods import transmittance
from calc.engine.steady.standards import StandardName


class CodeCheckInput(Document, kw_only=True):
    assembly: Assembly
    code: EnergyCode
    zone: Annotated[Zone | None, about("Climate zone", "By default, from the climate.", automatic=True)] = (
        None
    )
    climate: Climate | None = None
    mass_wall: MassWall = "no"
    special_case: SpecialCase = None
    standard: StandardName = "iso6946"
    method: FramingMethod = None
    conditions: DesignConditions = None

    @property
    def in_winter(self) -> DesignedAssembly:
        own = designed(self.assembly, self.standard)
        own = replace(own, standard=self.standard, method=self.method, conditions=self.conditions)
        return placed(own, own.kind, own.exposure)

    @property
    def place(self) -> Place:
        assembly, loft = self.assembly, self.assembly.includes_loft
        subject = subject_of(assembly.kind, assembly.exposure, assembly.slope or 0.0, loft=loft)
        case = self.special_case or ("attic_wall" if loft and assembly.kind == "wall" else None)
        return Place(assembly.kind, assembly.exposure, subject, self.mass_wall, case)

    @property
    def limit(self) -> CodeLimit | None:
        return self.place.limit(self.code, zone_for(self.code, self.zone, self.climate)[0])


def code_check(request: CodeCheckInput) -> CodeCheck:
    """One assembly's winter U-value against the limit of an energy code, with the margin and what to add.

    U is by `method`, unless the code names another for a wall of steel studs. A warning then says so.
    """
    return check_judged(request, judged_in_winter(request))


def judged_in_winter(request: CodeCheckInput) -> Judged:
    winter = request.in_winter
    return judge_result(
        transmittance(winter, request.standard, winter.conditions, winter.method), request.code
    )


def check_u_value(request: CodeCheckInput, u_value: float) -> CodeCheck:
    """Return the check for a U-value that is already known, as if it were declared."""
    return check_judged(request, Judged.declared(u_value))


def check_judged(request: CodeCheckInput, judged: Judged) -> CodeCheck:
    """Return the whole check: the verdict and, where the assembly does not pass, what to add."""
    check, limit = check_without_remedy(request, judged), request.limit
    if limit is None:
        return check
    (route,) = check.routes
    (line,) = route.lines
    if line.passes or line.u_value is None:
        return check
    line = replace(line, remedy=insulation_advice([judged], limit, request.code))
    return replace(check, routes=(replace(route, lines=(line,)),))


def check_without_remedy(request: CodeCheckInput, judged: Judged) -> CodeCheck:
    """Return the verdict and its figures alone. The search for what to add can solve several sections."""
    zone, notes = zone_for(request.code, request.zone, request.climate)
    lines = []
    if limit := request.limit:
        comparison = Comparison.to(limit, _title(request, limit), judged.u_value)
        comparison = comparison._replace(has_insulation=judged.has_insulation_for(limit))
        if limit.with_soil and not comparison.passes:
            lines.append(CodeLine.of(comparison._replace(value=None)))
            message = (
                "The limit counts the soil, which depends on the building. Check this assembly in a project."
            )
            notes.append(Notice("needs_soil", message))
        else:
            surest = comparison._replace(value=judged.highest_u)
            lines.append(CodeLine.judged(comparison, surest, [judged], limit))
        if judged.notice:
            notes.append(judged.notice)
    place = request.place
    notes += place.case_notices(judged.u_value, limit, place.case_limits(request.code, zone))
    return conclude(request.code, zone, [CodeRoute.from_lines(ROUTE_TITLES[Route.BY_ELEMENT], lines)], notes)


def _title(request: CodeCheckInput, limit: CodeLimit) -> str:
    if limit.subject in SPECIAL_SUBJECTS:
        return SUBJECT_TITLES[limit.subject]
    assembly = request.assembly
    slope, loft = assembly.slope or 0.0, assembly.includes_loft
    return SUBJECT_TITLES[subject_of(assembly.kind, assembly.exposure, slope, request.mass_wall, loft)]
