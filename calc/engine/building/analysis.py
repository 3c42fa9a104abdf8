"""The full answer for one building: where its heat goes, what it needs, and the code check."""

from collections import defaultdict

from msgspec.structs import replace

from calc.engine.building.cautions import LEFT_OUT, building_cautions
from calc.engine.building.groups import GROUP_TITLES, GROUPS, Group
from calc.engine.building.lines import case_notices_of, code_routes_of, method_notices_of, with_remedies
from calc.engine.building.model import Balance, BuildingInput, BuildingModel
from calc.engine.building.transmission import reduction_factors
from calc.engine.building.working import building_working
from calc.engine.codes.verdicts import CodeCheck, conclude
from calc.engine.components.quantities import AirChanges
from calc.engine.core.errors import InputError
from calc.engine.core.measured import (
    Area,
    DegreeDays,
    Energy,
    EnergyPerArea,
    HeatFlow,
    HeatFlux,
    HeatLossCoefficient,
    Share,
    Temperature,
    UValue,
)
from calc.engine.core.results import Figures, Result

_OF_THE_CHECK_ALONE = ("code_method", "code_method_doubtful", "special_case")  # they change no other figure


class SurfaceLoss(Figures):
    """The opaque part of an element, or its openings of one type."""

    element: int
    name: str
    kind: str
    construction: str
    area: Area  # net
    u_value: UValue  # of the construction alone
    effective_u_value: UValue  # to outdoors, through any unheated space or soil
    heat_loss_coefficient: HeatLossCoefficient
    design_load: HeatFlow


class LossGroup(Figures):
    title: str
    heat_loss_coefficient: HeatLossCoefficient
    share: Share
    design_load: HeatFlow


class OverallU(Figures):
    """U_o: the mean over the gross area, openings included, heated neighbours left out."""

    wall: UValue | None
    roof: UValue | None
    floor: UValue | None


class SpaceState(Figures):
    name: str
    reduction_factor: Share
    design_temperature: Temperature


class HeatingMonth(Figures):
    loss: Energy
    sun: Energy
    internal_gains: Energy
    heating: Energy


class BuildingResult(Result, kw_only=True):
    heat_loss_coefficient: HeatLossCoefficient  # transmission, the season's leakage and ventilation
    transmission_coefficient: HeatLossCoefficient
    design_load: HeatFlow
    design_load_per_area: HeatFlux
    design_temperature: Temperature
    heating_energy: Energy  # a year, by the monthly balance
    heating_energy_per_area: EnergyPerArea
    degree_day_energy: Energy
    degree_days: DegreeDays
    u_overall: OverallU
    ach50: AirChanges | None
    design_air_changes: AirChanges  # of leakage alone
    seasonal_air_changes: AirChanges
    groups: tuple[LossGroup, ...]  # largest first
    surfaces: tuple[SurfaceLoss, ...]
    spaces: tuple[SpaceState, ...]
    months: tuple[HeatingMonth, ...]
    code: CodeCheck | None
    left_out: dict[str, str]  # by the figure's field


def analyse_building(request: BuildingInput) -> BuildingResult:
    """A building's heat loss, design load, yearly heating and code check.

    Each element names one of `assemblies` by its `id`. `climate` and `code` rule over the ids in the building.
    Energies are in kWh of useful heat.
    """
    balance = BuildingModel(request).balance()
    result = _result(balance)
    return replace(result, code=with_remedies(result.code, balance)) if result.code else result


def analyse_without_remedies(request: BuildingInput) -> BuildingResult:
    """For a caller that shows no line of the code check. Finding what to add can solve several sections."""
    return _result(BuildingModel(request).balance())


def _result(balance: Balance) -> BuildingResult:
    model, building = balance.model, balance.model.building
    floor_area = building.floor_area
    if balance.fabric.steady < 0:
        field = "building.linear_bridges" if building.linear_bridges else "building.point_bridges"
        raise InputError(field, "out_of_range", "The negative thermal bridges outweigh all the surfaces.")
    surfaces = _surfaces(balance)
    months = tuple(HeatingMonth(*map(float, balance.month(index))) for index in range(12))
    heating, load = sum(month.heating for month in months), float(balance.design_load)
    code = _code(balance)
    code_notices = [n for n in code.warnings if n.code not in _OF_THE_CHECK_ALONE] if code else []
    return BuildingResult(
        heat_loss_coefficient=float(balance.heat_loss_coefficient),
        transmission_coefficient=float(balance.fabric.steady),
        design_load=load,
        design_load_per_area=load / floor_area,
        design_temperature=model.design_temperature,
        heating_energy=heating,
        heating_energy_per_area=heating / floor_area,
        degree_day_energy=float(balance.degree_day_energy_kwh),
        degree_days=model.degree_days,
        u_overall=_overall(model, surfaces),
        ach50=building.ach50,
        design_air_changes=float(balance.air.design_leakage) / model.per_air_change,
        seasonal_air_changes=float(balance.air.seasonal_leakage) / model.per_air_change,
        groups=_groups(balance, surfaces),
        surfaces=surfaces,
        spaces=_spaces(balance),
        months=months,
        code=code,
        left_out=LEFT_OUT,
        warnings=(
            *building_cautions(balance),
            *code_notices,
        ),
        working=building_working(balance),
    )


def _surfaces(balance: Balance) -> tuple[SurfaceLoss, ...]:
    model = balance.model
    return tuple(
        SurfaceLoss(
            surface.element_index,
            surface.element.label,
            surface.kind,
            surface.construction,
            surface.area,
            surface.u_value,
            float(coupling.steady),
            surface.area * float(coupling.steady),
            surface.area * float(balance.loss(coupling, 0.0, model.design_temperature)),
        )
        for surface, coupling in zip(model.surfaces, balance.couplings, strict=True)
    )


def _groups(balance: Balance, surfaces: tuple[SurfaceLoss, ...]) -> tuple[LossGroup, ...]:
    model, air, total = balance.model, balance.air, float(balance.heat_loss_coefficient)
    difference = model.inside - model.design_temperature
    coefficients: dict[Group, float] = defaultdict(float)
    loads: dict[Group, float] = defaultdict(float)
    for surface in surfaces:
        coefficients[GROUPS[surface.kind]] += surface.heat_loss_coefficient
        loads[GROUPS[surface.kind]] += surface.design_load
    for group, seasonal, at_design in (
        (Group.BRIDGES, model.bridges, model.bridges),
        (Group.INFILTRATION, air.seasonal_leakage, air.design_leakage),
        (Group.VENTILATION, air.ventilation, air.ventilation),
    ):
        coefficients[group] = float(seasonal)
        loads[group] = float(at_design) * difference
    groups = [
        LossGroup(GROUP_TITLES[group], coefficient, coefficient / total if total else 0.0, loads[group])
        for group, coefficient in coefficients.items()
        if coefficient or loads[group]
    ]
    return tuple(sorted(groups, key=lambda group: -group.heat_loss_coefficient))


def _overall(model: BuildingModel, losses: tuple[SurfaceLoss, ...]) -> OverallU:
    def mean(*kinds: str) -> float | None:
        parts = [
            loss
            for surface, loss in zip(model.surfaces, losses, strict=True)
            if surface.element.kind in kinds and surface.element.beyond != "indoor"
        ]
        return sum(p.heat_loss_coefficient for p in parts) / sum(p.area for p in parts) if parts else None

    return OverallU(mean("wall"), mean("roof", "ceiling"), mean("floor"))


def _spaces(balance: Balance) -> tuple[SpaceState, ...]:
    model = balance.model
    factors = reduction_factors(model.building, model.surfaces, balance.u_values, model.elevation)
    difference = model.inside - model.design_temperature
    states = []
    for space in model.building.spaces:
        factor = float(factors[space.name])
        states.append(SpaceState(space.name, factor, model.inside - factor * difference))
    return tuple(states)


def _code(balance: Balance) -> CodeCheck | None:
    model = balance.model
    if model.code is None:
        return None
    notes = [*model.zone_notices, *method_notices_of(model), *case_notices_of(model)]
    return conclude(model.code, model.zone, code_routes_of(balance), notes)
