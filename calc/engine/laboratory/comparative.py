"""Tests that take the heat flux from a meter or from a known material (Wilkes 1950, chapter 3)."""

from typing import Annotated

from calc.engine.core.errors import InputError
from calc.engine.core.schema import Document, about, measure
from calc.engine.core.units import (
    HEAT_FLUX,
    TEMPERATURE_DIFFERENCE,
)
from calc.engine.laboratory.readings import (
    LEAST_DIFFERENCE,
    Cold,
    Distance,
    Finding,
    Hot,
    Readings,
    drop_between,
    found_conductance,
    found_conductivity,
)
from calc.engine.model.material import Conductivity, MaterialTemperature


class ReferenceSlab(Document):
    """A slab of known conductivity, in series with the specimen."""

    conductivity: Conductivity
    thickness: Distance
    temperature_drop: Annotated[float, measure(TEMPERATURE_DIFFERENCE, ge=LEAST_DIFFERENCE, le=3000)]

    @property
    def flux(self) -> float:
        return self.conductivity * self.temperature_drop / self.thickness


_UniformThickness = Annotated[Distance, about(description="Of a uniform specimen, for its conductivity.")]


class HeatFlowMeter(Readings, tag="heat_flow_meter"):
    hot: Hot
    cold: Cold
    heat_flux: Annotated[float, measure(HEAT_FLUX, ge=0.001, le=1e7), about("Meter reading")] | None = None
    reference_slab: Annotated[ReferenceSlab | None, about("Calibrated slab, in place of a reading")] = None
    thickness: _UniformThickness | None = None

    def finding(self) -> Finding:
        flux = self.reference_slab.flux if self.reference_slab else self.heat_flux
        if not flux or (self.heat_flux and self.reference_slab):
            raise InputError(
                "heat_flux",
                "conflict" if flux else "required",
                "Give a reading or a calibrated slab, not both.",
            )
        if self.thickness:
            return found_conductivity(flux, HEAT_FLUX.show(flux, 4), self.thickness, self.hot, self.cold)
        return found_conductance(flux, self.hot, self.cold)


class ComparativeSlabs(Readings, tag="comparative"):
    """Northrup's method."""

    reference_slab: ReferenceSlab
    thickness: Annotated[Distance, about("Specimen thickness")]
    hot: Hot
    cold: Cold

    def finding(self) -> Finding:
        flux = self.reference_slab.flux
        return found_conductivity(flux, HEAT_FLUX.show(flux, 4), self.thickness, self.hot, self.cold)


class ReferenceBar(Document):
    """A bar of known conductivity and of the specimen's cross-section, with two thermocouples."""

    conductivity: Conductivity
    near: Annotated[MaterialTemperature, about("Temperature near the specimen")]
    far: Annotated[MaterialTemperature, about("Temperature far from it")]
    spacing: Annotated[Distance, about("Between the two")]
    reach: Annotated[Distance, about("From the far one to the specimen")]

    def __post_init__(self) -> None:
        if self.reach < self.spacing:
            raise InputError(
                "reach", "out_of_range", "This is at least the distance between the thermocouples."
            )

    @property
    def flux(self) -> float:
        return self.conductivity * abs(self.near - self.far) / self.spacing

    @property
    def face(self) -> float:
        """The temperature of the specimen's face, by extrapolation."""
        return self.far + (self.near - self.far) * self.reach / self.spacing


class ComparativeBars(Readings, tag="comparative_bars"):
    """A small specimen on one bar (Knapp's crystals) or between two."""

    thickness: Annotated[Distance, about("Specimen length")]
    cold_bar: ReferenceBar
    hot_bar: ReferenceBar | None = None
    hot: Annotated[MaterialTemperature, about("Hot face", "Where there is no hot bar.")] | None = None

    def finding(self) -> Finding:
        drop_between(self.cold_bar.near, self.cold_bar.far, "cold_bar.near")
        if self.hot_bar and self.hot is None:
            drop_between(self.hot_bar.far, self.hot_bar.near, "hot_bar.far")
            flux, hot, field = (self.hot_bar.flux + self.cold_bar.flux) / 2, self.hot_bar.face, "hot_bar.near"
        elif self.hot is not None and not self.hot_bar:
            flux, hot, field = self.cold_bar.flux, self.hot, "hot"
        else:
            raise InputError(
                "hot", "conflict", "Give the temperature of the hot face or a hot bar, not both."
            )
        return found_conductivity(
            flux, HEAT_FLUX.show(flux, 4), self.thickness, hot, self.cold_bar.face, field
        )
