"""A year of the whole envelope, hour by hour, with the rooms as one store of heat."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np
from msgspec import Struct
from msgspec.structs import replace

from calc.engine.building.cautions import about_storage
from calc.engine.building.groups import GROUP_TITLES, GROUPS, Group
from calc.engine.building.losses import Losses
from calc.engine.building.model import BuildingInput, BuildingModel
from calc.engine.building.resolved import ResolvedBuilding
from calc.engine.building.surfaces import Surface, facing
from calc.engine.climate.synthetic import SYNTHETIC
from calc.engine.climate.weather import Weather
from calc.engine.components.foundations import Coupling
from calc.engine.core.arrays import Hours
from calc.engine.core.errors import InputError
from calc.engine.core.jobs import Progress
from calc.engine.core.measured import Energy, EnergyPerArea, HeatFlow
from calc.engine.core.messages import sentence
from calc.engine.core.results import Figures, Notice, Result
from calc.engine.transient.dynamic_assembly import DynamicAssembly, dynamic_assembly_of
from calc.engine.transient.options import Facing
from calc.engine.transient.year import Year

_WARMEST_RISE = 5.0  # K above the set point, beyond which heat is let out and not stored
_RUN_IN_HOURS = 730
_GROUND_HOURS = 730  # the soil follows the month, not the hour
_LEFT_OUT = Notice(
    "left_out",
    "The rooms are one store of heat, and walls and roofs have a solar absorptance of 0.6. Setback, cooling, "
    "moisture, the hour's wind and the plant's losses are left out.",
)


class BuildingYear(Struct, frozen=True):
    request: BuildingInput
    weather: Weather
    synthetic: bool
    project: str = ""  # the id of the one that the run's page leads back to


class YearFlows(Struct, frozen=True):
    """Each hour's heat flow [W]. Losses are those at the set point."""

    losses: dict[Group, Hours]
    sun: Hours
    heating: Hours
    warnings: tuple[Notice, ...]


class GroupYear(Figures):
    title: str
    net_loss: Energy


class BuildingYearResult(Result, kw_only=True):
    heating_energy: Energy
    heating_energy_per_area: EnergyPerArea
    peak_load: HeatFlow
    heating_hours: int
    monthly_heating: tuple[Energy, ...]
    daily_load: tuple[HeatFlow, ...]  # each day's mean
    groups: tuple[GroupYear, ...]
    sun: Energy  # through the glass
    climate: str
    synthetic: bool


def year_flows(inputs: BuildingYear, progress: Progress) -> YearFlows:
    model = BuildingModel(inputs.request)
    flows = _simulate(model, inputs.weather, progress)
    # The store is that of the monthly method, so the doubt about it is the same.
    return replace(flows, warnings=(*flows.warnings, *about_storage(model.balance())))


def _simulate(resolved: ResolvedBuilding, weather: Weather, progress: Progress) -> YearFlows:
    losses, envelope, air = Losses(resolved), _Envelope(resolved, weather), weather.temperature
    by_group: dict[Group, Hours] = defaultdict(lambda: np.zeros(len(air)))
    sun = np.zeros(len(air))
    for number, (surface, coupling) in enumerate(
        zip(resolved.surfaces, losses.yearly_couplings, strict=True)
    ):
        by_group[GROUPS[surface.kind]] += surface.area * envelope.loss(surface, coupling)
        sun += envelope.sun(surface)
        progress(number / len(resolved.surfaces))
    massless = {
        Group.BRIDGES: resolved.bridges,
        Group.INFILTRATION: losses.air.seasonal_leakage,
        Group.VENTILATION: losses.air.ventilation,
    }
    for group, coefficient in massless.items():
        if coefficient:
            by_group[group] = coefficient * (resolved.inside - air)
    shortfall = sum(by_group.values()) - sun - resolved.internal_gains
    heating = _heating(shortfall, losses)
    return YearFlows(dict(by_group), sun, heating, (*resolved.notices, *envelope.notices()))


def _heating(shortfall: Hours, losses: Losses) -> Hours:
    """Return each hour's heating, after a month's run-in. A surplus warms the rooms, and is used up first."""
    time_constant_h = float(losses.time_constant_h)
    most_stored = float(losses.yearly_coefficient) * time_constant_h * _WARMEST_RISE  # Wh: H τ ΔT
    kept_share = float(np.exp(-1 / time_constant_h))  # of the stored heat, after an hour
    stored, heating = 0.0, []
    for needed in np.concatenate((shortfall[-_RUN_IN_HOURS:], shortfall)).tolist():
        surplus = min(stored * kept_share - needed, most_stored)
        heating.append(max(-surplus, 0.0))
        stored = max(surplus, 0.0)
    return np.array(heating[-len(shortfall) :])


class _Envelope:
    def __init__(self, resolved: ResolvedBuilding, weather: Weather) -> None:
        self.resolved, self.year, self.air = resolved, Year(weather), weather.temperature
        self.sunny = weather.has_sun
        self.foundations = {foundation.name for foundation in resolved.building.foundations}
        wrapped = np.pad(self.air, (_GROUND_HOURS // 2, _GROUND_HOURS // 2 - 1), "wrap")
        self.slow_air = np.convolve(wrapped, np.full(_GROUND_HOURS, 1 / _GROUND_HOURS), "valid")
        self.assemblies: dict[tuple[str, str, str], DynamicAssembly | None] = {}
        self.massless: list[str] = []

    def loss(self, surface: Surface, coupling: Coupling) -> Hours:
        """Return each hour's heat flux."""
        inside, element, mean = self.resolved.inside, surface.element, float(self.air.mean())
        steady, periodic = float(coupling.steady), float(coupling.periodic)
        if element.beyond in self.foundations:
            return steady * (inside - mean) + periodic * (mean - self.slow_air)
        if not steady or (dynamic := self._dynamic(surface)) is None:
            return steady * (inside - self.air)
        slope, azimuth = facing(element.tilt, element.azimuth)
        sunlit = Facing(azimuth, slope) if self.sunny and element.beyond == "outdoor" else None
        flow = self.year.heat_flow(dynamic, sunlit, np.full(len(self.air), inside))
        return flow.loss * (steady / dynamic.u_value)

    def sun(self, surface: Surface) -> Hours | float:
        factor, element = surface.opening_type.solar_factor if surface.opening_type else None, surface.element
        if not (factor and self.sunny and surface.is_opening_to_outdoors):
            return 0.0
        return (
            factor * self.resolved.aperture(surface) * self.year.sky.irradiance(element.tilt, element.azimuth)
        )

    def _dynamic(self, surface: Surface) -> DynamicAssembly | None:
        """Return the surface's assembly with its mass, if that is known. Each is solved once in each place."""
        element = surface.element
        if surface.solved is None or not element.assembly:
            return None
        key = element.assembly, element.kind, element.beyond
        if key not in self.assemblies:
            try:
                stack, method = surface.solved.stack, surface.solved.method
                self.assemblies[key] = dynamic_assembly_of(
                    stack.assembly, stack.standard.name, stack.conditions, method
                )
            except InputError:
                self.assemblies[key] = None
                self.massless.append(surface.construction)
        return self.assemblies[key]

    def notices(self) -> Iterator[Notice]:
        if not self.sunny:
            yield Notice("no_sun", "The weather has no solar radiation, so there is neither sun nor sky.")
        if self.massless:
            names = ", ".join(dict.fromkeys(self.massless))
            yield Notice(
                "no_mass_data",
                sentence(
                    "These lack a density or a specific heat, so store no heat and get no sun: {names}.",
                    names=names,
                ),
            )


def year_result(inputs: BuildingYear, flows: YearFlows) -> BuildingYearResult:
    heating, request = flows.heating, inputs.request
    groups = (
        GroupYear(GROUP_TITLES[group], float(loss.sum()) / 1000) for group, loss in flows.losses.items()
    )
    return BuildingYearResult(
        heating_energy=float(heating.sum()) / 1000,
        heating_energy_per_area=float(heating.sum()) / 1000 / request.building.floor_area,
        peak_load=float(heating.max()),
        heating_hours=int(np.count_nonzero(heating)),
        monthly_heating=tuple((np.bincount(inputs.weather.month, heating) / 1000).tolist()),
        daily_load=tuple(heating.reshape(-1, 24).mean(axis=1).tolist()),
        groups=tuple(sorted(groups, key=lambda group: -group.net_loss)),
        sun=float(flows.sun.sum()) / 1000,
        climate=request.climate.name,
        synthetic=inputs.synthetic,
        warnings=(
            *([SYNTHETIC] if inputs.synthetic else []),
            *flows.warnings,
            *request.climate.warnings("temperature", "sun"),
            _LEFT_OUT,
        ),
    )
