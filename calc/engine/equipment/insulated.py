"""What every insulated thing has: a temperature, layers, and air around it."""

from collections.abc import Sequence
from typing import Annotated

from msgspec import Meta

from calc.engine.core import limits, units
from calc.engine.core.errors import InputError
from calc.engine.core.schema import Document, Noun, about, measure
from calc.engine.equipment.sections import Sections
from calc.engine.equipment.shapes import Face
from calc.engine.equipment.steam import GAUGE_PRESSURE, steam_temperature
from calc.engine.model.conditions import AirTemperature, Humidity
from calc.engine.model.material import Emittance, MaterialTemperature, MaterialUse, Thickness
from calc.engine.physics.psychrometrics import dew_point, saturation_pressure

ServiceTemperature = Annotated[float, measure(units.TEMPERATURE, ge=-270, le=2000)]
WindSpeed = Annotated[float, measure(units.SPEED, ge=0, le=60)]
STEEL_EMITTANCE = 0.8  # oxidised: Wilkes 1950, appendix, has 0.79


class Conductor(MaterialUse, kw_only=True):
    """A material that must have a conductivity, or a curve of it."""

    def __post_init__(self) -> None:
        if self.conductivity and self.conductivity_curve:
            raise InputError("conductivity", "conflict", "Give one conductivity or a curve, not both.")
        if not (self.awaits_library or self.value("conductivity") or self.value("conductivity_curve")):
            advice = (
                "This material has no conductivity. Give one."
                if self.material
                else "Choose a material, or give this."
            )
            raise InputError("conductivity", "required", advice)

    def conductivity_between(self, first: float, second: float) -> float:
        curve = self.value("conductivity_curve")
        return curve.mean(first, second) if curve else self.value("conductivity")


class InsulationLayer(Conductor, kw_only=True):
    thickness: Thickness
    max_temperature: Annotated[MaterialTemperature | None, about("Service limit")] = None


class Ambient(Document):
    temperature: AirTemperature
    emittance: Annotated[
        Emittance,
        about("Jacket emittance", "Typically 0.9 for paint, cloth or plastic, and 0.1 for aluminium."),
    ] = 0.9
    wind_speed: WindSpeed = 0.0
    relative_humidity: Annotated[Humidity | None, about(description="To check for sweating.")] = None
    film_coefficient: Annotated[
        Annotated[float, measure(units.U_VALUE, ge=0.01, le=1e12)] | None,
        about(description="Convection and radiation together. It replaces the emittance and the wind."),
    ] = None

    @property
    def dew_point(self) -> float | None:
        if self.relative_humidity is None:
            return None
        return dew_point(self.relative_humidity * saturation_pressure(self.temperature))


class Insulated(Document, kw_only=True):
    """Subclasses give the geometry."""

    temperature: Annotated[ServiceTemperature | None, about(description="Of the bare surface.")] = None
    steam_gauge_pressure: Annotated[
        Annotated[float, measure(GAUGE_PRESSURE, ge=-100_000, le=21_900_000)] | None,
        about("Steam pressure", "In place of a temperature. Saturated, and above the atmosphere's."),
    ] = None
    insulation: Annotated[
        tuple[InsulationLayer, ...],
        Meta(max_length=limits.LAYERS),
        about(description="From the inside outwards.", row=Noun("Insulation", "insulation")),
    ] = ()
    ambient: Ambient
    bare_emittance: Annotated[
        Emittance | None,
        about(description="To compare with no insulation. By default 0.8, or 0.45 for copper."),
    ] = None

    def __post_init__(self) -> None:
        if self.temperature is None and self.steam_gauge_pressure is None:
            raise InputError("temperature", "required", "Give a temperature, or a steam pressure.")
        if self.temperature is not None and self.steam_gauge_pressure is not None:
            message = "The pressure sets the temperature of saturated steam. Give only one of them."
            raise InputError("steam_gauge_pressure", "conflict", message)

    @property
    def service_temperature(self) -> float:
        if self.temperature is None:
            return steam_temperature(self.steam_gauge_pressure or 0)
        return self.temperature

    @property
    def is_cold(self) -> bool:
        return self.service_temperature < self.ambient.temperature

    @property
    def stated_thicknesses(self) -> list[float]:
        return [layer.thickness for layer in self.insulation]

    @property
    def stripped_emittance(self) -> float:
        """That of the surface once its insulation is taken off."""
        return self.bare_emittance or STEEL_EMITTANCE

    @property
    def is_buried(self) -> bool:
        return False

    def is_nominal(self, layer: int) -> bool:
        return False

    def sections(self, stated: Sequence[float], layer: int) -> Sections:
        """Return the sections that one of the layers is built of, at these thicknesses."""
        return (stated[layer],) if stated[layer] else ()

    def real_thicknesses(self, stated: Sequence[float]) -> list[float]:
        return list(stated)

    def fixed_film(self, depth: float) -> float | None:
        """Return the outer coefficient under that much insulation, unless it depends on the surface temperature."""
        return self.ambient.film_coefficient

    def faces(self, depths: Sequence[float]) -> list[Face]:
        """`depths` are those of the layers' faces, from 0 outwards."""
        raise NotImplementedError
