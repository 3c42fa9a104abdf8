"""How a resolved building is coupled to outdoors, through its fabric and by its air, in any energy model."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from calc.engine.building.resolved import ResolvedBuilding
from calc.engine.building.transmission import couplings
from calc.engine.climate.months import MONTH_DAYS
from calc.engine.components.air import DESIGN_WIND
from calc.engine.components.foundations import Coupling
from calc.engine.components.openings import mean_u_value
from calc.engine.core.arrays import Values


class AirLoss(NamedTuple):
    """Heat loss coefficients [W/K]."""

    design_leakage: Values
    seasonal_leakage: Values
    ventilation: float


class Losses:
    """The heat loss coefficients of a building as it stands, or of many variants of it.

    Variants give their own `u_values`, one for each surface, or their own leakage: `ach50` as in
    `Leakage.with_ach50`, or `air_changes` as in `Leakage.with_air_changes`. The totals are kept, since every
    month of a balance asks for them.
    """

    def __init__(
        self,
        resolved: ResolvedBuilding,
        u_values: Sequence[Values] | None = None,
        ach50: Values | None = None,
        air_changes: Values | None = None,
    ) -> None:
        self.resolved, building = resolved, resolved.building
        self.u_values = [surface.u_value for surface in resolved.surfaces] if u_values is None else u_values
        self.leakage = building.leakage if ach50 is None else building.leakage.with_ach50(0.0)
        self.ach50 = building.ach50 if ach50 is None and air_changes is None else ach50
        self._air_changes = air_changes
        self.couplings = self.couple(self.u_values)

    def couple(self, u_values: Sequence[Values]) -> list[Coupling]:
        """Return each surface's coupling, per area, if the surfaces had these U-values."""
        resolved = self.resolved
        wind = resolved.climate.wind_speed
        return couplings(resolved.building, resolved.surfaces, u_values, resolved.elevation, wind)

    def _total(self, parts: Sequence[Coupling]) -> Coupling:
        areas, bridges = [surface.area for surface in self.resolved.surfaces], self.resolved.bridges
        steady = bridges + sum(area * part.steady for area, part in zip(areas, parts, strict=True))
        periodic = bridges + sum(area * part.periodic for area, part in zip(areas, parts, strict=True))
        return Coupling(steady, periodic)

    @cached_property
    def fabric(self) -> Coupling:
        """Transmission [W/K], thermal bridges included."""
        return self._total(self.couplings)

    @property
    def yearly_couplings(self) -> list[Coupling]:
        """As `couplings`, with credit for the time that shading devices are in place."""
        u_values = []
        for surface, u_value in zip(self.resolved.surfaces, self.u_values, strict=True):
            shading = surface.opening_type.shading if surface.opening_type else None
            u_values.append(mean_u_value(u_value, shading) if shading else u_value)
        return self.couple(u_values)

    @cached_property
    def yearly_fabric(self) -> Coupling:
        if not any(opening_type.shading for opening_type in self.resolved.building.opening_types):
            return self.fabric  # spares a search a second sum over all its variants, a third of its balance
        return self._total(self.yearly_couplings)

    @cached_property
    def air(self) -> AirLoss:
        building, per_air_change = self.resolved.building, self.resolved.per_air_change
        design, seasonal = self._leakage_rates()
        unrecovered = building.ventilation.rate(building.volume) * (1 - building.ventilation.heat_recovery)
        return AirLoss(design * per_air_change, seasonal * per_air_change, unrecovered * per_air_change)

    def _leakage_rates(self) -> tuple[Values, Values]:
        """Return the air changes an hour at design, and over the heating season."""
        resolved, leakage = self.resolved, self.leakage
        if self.ach50 is None:
            if self._air_changes is None:
                return leakage.stated_rates()
            return self._air_changes, self._air_changes * leakage.seasonal_share
        wind = 0.0
        if leakage.method == "lbl":
            (wind,) = resolved.climate.need("wind_speed", purpose="The LBL model")
        design_difference = resolved.inside - resolved.design_temperature
        design_share = leakage.share_of_test(design_difference, max(DESIGN_WIND, wind), design=True)
        differences = resolved.inside - resolved.outside
        shares = [leakage.share_of_test(difference, wind, design=False) for difference in differences]
        weights = np.maximum(differences, 1e-9) * MONTH_DAYS  # the cold months count most
        return self.ach50 * design_share, self.ach50 * float(np.average(shares, weights=weights))

    def loss(self, fabric: Coupling, air: Values, outside: Values) -> Values:
        """Return the heat flow [W] at an outdoor temperature. The ground feels only part of the swing."""
        inside, mean = self.resolved.inside, self.resolved.yearly_mean
        return fabric.steady * (inside - mean) + fabric.periodic * (mean - outside) + air * (inside - outside)

    @property
    def heat_loss_coefficient(self) -> Values:
        return self.fabric.steady + self.air.seasonal_leakage + self.air.ventilation

    @property
    def design_load(self) -> Values:
        air = self.air.design_leakage + self.air.ventilation
        return np.maximum(self.loss(self.fabric, air, self.resolved.design_temperature), 0.0)

    @property
    def yearly_coefficient(self) -> Values:
        return self.yearly_fabric.steady + self.air.seasonal_leakage + self.air.ventilation

    @property
    def time_constant_h(self) -> Values:
        """τ = C / H."""
        return self.resolved.heat_capacity / 3600 / np.maximum(self.yearly_coefficient, 1e-6)
