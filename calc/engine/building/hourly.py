"""A year of the whole envelope, hour by hour."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np
from msgspec import Struct

from calc.engine.building import monthly
from calc.engine.building.analysis import GROUPS
from calc.engine.building.cautions import about_storage
from calc.engine.building.model import Balance, BuildingInput, BuildingModel
from calc.engine.building.surfaces import Surface
from calc.engine.climate.synthetic import SYNTHETIC
from calc.engine.climate.weather import Weather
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

    losses: dict[str, Hours]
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
    balance, envelope, air = model.balance(), _Envelope(model, inputs.weather), inputs.weather.temperature
    losses: dict[str, Hours] = defaultdict(lambda: np.zeros(len(air)))
    sun = np.zeros(len(air))
    for number, (surface, coupling) in enumerate(zip(model.surfaces, balance.yearly_couplings, strict=True)):
        losses[GROUPS[surface.kind]] += surface.area * envelope.loss(surface, *coupling)
        sun += envelope.sun(surface)
        progress(number / len(model.surfaces))
    instant = {
        "Thermal bridges": model.bridges,
        "Infiltration": balance.air.seasonal_leakage,
        "Ventilation": balance.air.ventilation,
    }
    losses |= {
        title: coefficient * (model.inside - air) for title, coefficient in instant.items() if coefficient
    }
    internal = model.building.occupancy.internal_gains * model.building.floor_area
    heating = np.fromiter(_heating(balance, sum(losses.values()) - sun - internal), float)
    warnings = (*model.notices, *envelope.notices(), *about_storage(balance))
    return YearFlows(dict(losses), sun, heating[-len(air) :], warnings)


def _heating(balance: Balance, shortfall: Hours) -> Iterator[float]:
    """Yield each hour's heating, after a month's run-in. A surplus warms the rooms, and is used up first."""
    store = float(balance.yearly_coefficient * balance.time_constant_h)  # Wh/K
    kept, held = float(np.exp(-1 / balance.time_constant_h)), 0.0
    for needed in np.concatenate((shortfall[-_GROUND_HOURS:], shortfall)).tolist():
        held = min(held * kept - needed, store * _WARMEST_RISE)
        yield max(-held, 0.0)
        held = max(held, 0.0)


class _Envelope:
    def __init__(self, model: BuildingModel, weather: Weather) -> None:
        self.model, self.year, self.air = model, Year(weather), weather.temperature
        self.sunny = weather.has_sun
        self.foundations = {foundation.name for foundation in model.building.foundations}
        wrapped = np.pad(self.air, (_GROUND_HOURS // 2, _GROUND_HOURS // 2 - 1), "wrap")
        self.slow_air = np.convolve(wrapped, np.full(_GROUND_HOURS, 1 / _GROUND_HOURS), "valid")
        self.walls: dict[tuple[str, str, str], DynamicAssembly | None] = {}
        self.massless: list[str] = []

    def loss(self, surface: Surface, steady: float, periodic: float) -> Hours:
        """Return the hours' heat flux, given the surface's coupling."""
        inside, element, mean = self.model.inside, surface.element, self.air.mean()
        if element.beyond in self.foundations:
            return steady * (inside - mean) + periodic * (mean - self.slow_air)
        if not steady or (dynamic := self._wall(surface)) is None:
            return steady * (inside - self.air)
        slope, azimuth = monthly.facing(element.tilt, element.azimuth)
        facing = Facing(azimuth, slope) if self.sunny and element.beyond == "outdoor" else None
        flow = self.year.heat_flow(dynamic, facing, np.full(len(self.air), inside))
        return flow.loss * (steady / dynamic.u_value)

    def sun(self, surface: Surface) -> Hours | float:
        factor, element = surface.opening_type.solar_factor if surface.opening_type else None, surface.element
        if not (factor and self.sunny and element.beyond == "outdoor"):
            return 0.0
        aperture = surface.area * factor * self.model.building.site.sunlit * monthly.OBLIQUE_SUN
        return aperture * self.year.sky.irradiance(element.tilt, element.azimuth)

    def _wall(self, surface: Surface) -> DynamicAssembly | None:
        element = surface.element
        if surface.solved is None or not element.assembly:
            return None
        key = element.assembly, element.kind, element.beyond
        if key not in self.walls:
            try:
                stack, method = surface.solved.stack, surface.solved.method
                self.walls[key] = dynamic_assembly_of(
                    stack.assembly, stack.standard.name, stack.conditions, method
                )
            except InputError:
                self.walls[key] = None
                self.massless.append(surface.construction)
        return self.walls[key]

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
    groups = (GroupYear(title, float(loss.sum()) / 1000) for title, loss in flows.losses.items())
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
