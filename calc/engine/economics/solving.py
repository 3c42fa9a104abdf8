"""Each option solved once: its U-values and its price, and whether it is thin enough and stays dry."""

from collections import defaultdict

from msgspec import Struct
from msgspec.structs import replace

from calc.engine.building.model import BuildingModel
from calc.engine.codes.judging import Judged, judge_result
from calc.engine.core.errors import InputError
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.economics.changes import (
    Construction,
    Target,
    construction_of,
    name_of,
    opening_areas,
    placing_notice,
    rebuilt,
)
from calc.engine.economics.plan import (
    Constraints,
    FabricMeasure,
    Insulate,
    Measure,
    PlanInput,
    Reglaze,
    Resize,
    Tighten,
)
from calc.engine.model.assembly import Assembly
from calc.engine.moisture.glaser.annual import annual_verdict
from calc.engine.steady.designed import (
    DesignedAssembly,
    designed,
    method_notices,
    settings_of,
)
from calc.engine.steady.methods import Transmittance, transmittance


class SolvedOption(Struct, frozen=True, kw_only=True):
    """One way to have a target. Only the fields for its kind of target are set."""

    outlay: float = 0.0
    service_life: int | None = None
    u_values: dict[int, float] = {}  # by element
    wall_thickness: float = 0.0  # of the thickest wall among them
    stays_dry: bool = True
    opening: tuple[str, float, float | None] | None = None  # the type's name, U and solar factor
    leakage: float | None = None  # ACH50, or air changes if the building's is given so
    code_u_values: dict[int, float] = {}  # by element: the U that a pass of the energy code rests on
    has_insulation: dict[int, bool] = {}  # by element: what the code takes in place of a U-value


class Solver:
    """Solves options for one building. `notices` gathers what could not be checked."""

    def __init__(self, request: PlanInput, constraints: Constraints) -> None:
        self.request, self.constraints, self.model = request, constraints, BuildingModel(request)
        self.notices: dict[Notice, None] = {}
        self._positions = {
            s.element_index: n for n, s in enumerate(self.model.surfaces) if not s.opening_type
        }

    def solve(self, target: Target, measure: Measure | None = None) -> SolvedOption:
        """Solve `measure` on its target, or without one the target as it stands."""
        match measure:
            case None:
                return self._as_it_stands(target)
            case Reglaze():
                option = self._opening(target.opening_type, measure)
            case Tighten():
                option = SolvedOption(
                    leakage=measure.air_changes_per_hour if measure.ach50 is None else measure.ach50
                )
            case _:
                option = self._fabric(target.elements, measure)
        return replace(
            option, outlay=option.outlay + measure.cost - measure.credit, service_life=measure.service_life
        )

    def _as_it_stands(self, target: Target) -> SolvedOption:
        if target.opening_type:
            return self._opening(target.opening_type, None)
        if target.elements:
            return self._fabric(target.elements, None)
        building = self.request.building
        tested = building.ach50
        return SolvedOption(leakage=building.leakage.stated_rates()[0] if tested is None else tested)

    def _opening(self, name: str, measure: Reglaze | None) -> SolvedOption:
        building = self.request.building
        present = next(kind for kind in building.opening_types if kind.name == name)
        u_value = (measure or present).rating.solve().u_value
        if measure is None:
            return SolvedOption(opening=(name, u_value, present.solar_factor))
        if present.solar_factor is None and measure.solar_factor:
            message = sentence(
                "“{opening_type}” has no solar factor now, so the new one would be credited with all its sun. "
                "Give the present one in the project first.",
                opening_type=name,
            )
            raise InputError("solar_factor", "conflict", message)
        factor = present.solar_factor if measure.solar_factor is None else measure.solar_factor
        return SolvedOption(
            outlay=measure.price * opening_areas(building)[name], opening=(name, u_value, factor)
        )

    def _fabric(self, indices: tuple[int, ...], measure: FabricMeasure | None) -> SolvedOption:
        elements, standard = self.request.building.elements, self.request.building.standard
        alike = defaultdict(list)
        for index in indices:
            element = elements[index]
            alike[element.assembly, element.u_value, element.kind, element.beyond].append(index)
        u_values: dict[int, float] = {}
        judged: dict[int, Judged] = {}
        outlay, thickest, dry = 0.0, 0.0, True
        for group in alike.values():
            first = elements[group[0]]
            present = construction_of(self.request, first)
            new = rebuilt(measure, present, standard) if measure else present
            if isinstance(new, Assembly):
                new = self.model.placed(group[0], designed(new, standard))
                solved = (
                    self._solved(new) if measure else self.model.surfaces[self._positions[group[0]]].solved
                )
                assert solved
                if measure and (notice := placing_notice(measure, solved.stack)):
                    self.notices[notice] = None
                u_value, part = solved.u_value, self._judged(solved)
                thickest = max(thickest, _depth(new) if first.kind == "wall" else 0.0)
                dry = self._stays_dry(new) and dry
            else:
                u_value, part = new, Judged.declared(new)
                self._unchecked(first.label, first.kind == "wall")
            u_values |= dict.fromkeys(group, u_value)
            judged |= dict.fromkeys(group, part)
            if measure:
                outlay += _price(measure, present, new) * sum(elements[index].net_area for index in group)
        option = SolvedOption(outlay=outlay, u_values=u_values, wall_thickness=thickest, stays_dry=dry)
        return self._with_code(option, judged) if self.constraints.meets_code else option

    def _judged(self, solved: Transmittance) -> Judged:
        if not (self.constraints.meets_code and self.model.code):
            return Judged.declared(solved.u_value)
        part, assembly = judge_result(solved, self.model.code), solved.stack.assembly
        if part.notice and part.highest_u > part.u_value:
            self._note_about(assembly, part.notice)
        return part

    def _with_code(self, option: SolvedOption, judged: dict[int, Judged]) -> SolvedOption:
        limits = {index: self.model.limits[self._positions[index]] for index in judged}
        return replace(
            option,
            code_u_values={index: part.highest_u for index, part in judged.items()},
            has_insulation={index: part.has_insulation_for(limits[index]) for index, part in judged.items()},
        )

    def _solved(self, assembly: DesignedAssembly) -> Transmittance:
        result = transmittance(assembly, *settings_of(assembly))
        for notice in method_notices(result):
            self._note_about(assembly, notice)
        return result

    def _stays_dry(self, assembly: DesignedAssembly) -> bool:
        wanted, request = self.constraints.stays_dry, self.request
        if wanted is None or assembly.exposure == "indoor":
            return True
        try:
            verdict = annual_verdict(
                assembly,
                request.climate,
                self.constraints.indoor,
                assembly.standard or request.building.standard,
            )
        except InputError as error:
            problem = error.problems[0]
            if problem.code == "not_applicable":
                self._note("not_checked", "Parts against the ground are not checked for moisture.")
                return True
            if problem.code != "no_vapour_data":
                raise
            outcome = sentence("{assembly} is not counted as staying dry.", assembly=name_of(assembly))
            self._note(problem.code, f"{outcome} {problem.message}")
            return False
        return verdict in ("dry", wanted)

    def _unchecked(self, label: str, is_wall: bool) -> None:
        moisture, thickness = self.constraints.stays_dry, is_wall and self.constraints.wall_thickness
        if moisture and thickness:
            text = "With a declared U-value, {element} is not checked for moisture or thickness."
        elif moisture:
            text = "With a declared U-value, {element} is not checked for moisture."
        elif thickness:
            text = "With a declared U-value, {element} is not checked for thickness."
        else:
            return
        self._note("not_checked", sentence(text, element=label))

    def _note_about(self, assembly: Assembly, notice: Notice) -> None:
        self._note(notice.code, f"{name_of(assembly)}: {notice.message}")

    def _note(self, code: str, message: str) -> None:
        self.notices[Notice(code, message)] = None


def _depth(construction: Construction) -> float:
    return construction.depth if isinstance(construction, Assembly) else 0.0


def _price(measure: FabricMeasure, present: Construction, new: Construction) -> float:
    """Return the cost per area."""
    if isinstance(measure, Insulate):
        return measure.price + measure.per_thickness * measure.insulation.depth
    if isinstance(measure, Resize):
        return measure.price + measure.per_thickness * (_depth(new) - _depth(present))
    return measure.price
