"""Heat flow through an assembly for each hour of a year, by sol-air temperature."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from calc.engine.climate.sky import sky_of
from calc.engine.climate.weather import Weather
from calc.engine.core import units
from calc.engine.core.arrays import Hours
from calc.engine.core.messages import sentence
from calc.engine.core.results import Notice
from calc.engine.physics.psychrometrics import dew_point, saturation_pressure
from calc.engine.physics.sun import Sky
from calc.engine.transient.dynamic_assembly import DynamicAssembly
from calc.engine.transient.options import Facing, Setback

_USUAL_HUMIDITY, _USUAL_COVER = 0.7, 0.5


class HeatFlow(NamedTuple):
    """At the end of each hour. A loss is positive from the room into the assembly, and a gain is negative."""

    sol_air: Hours  # °C
    loss: Hours  # W/m²
    steady_loss: Hours  # W/m², as if the assembly had no mass
    surface_temperature: Hours  # °C, inside


@dataclass(frozen=True, eq=False)
class Outside:
    """The sol-air temperature [°C] of a day or a year that has repeated for ever, so that it has no warm-up."""

    sol_air: Hours

    def heat_flow(self, dynamic: DynamicAssembly, inside: Hours) -> HeatFlow:
        from scipy.fft import irfft, rfft

        _, through, inner = dynamic.periodic_factors(len(inside))
        # q = U θi(0) − Y ∗ θe + Z ∗ (θi − θi(0)), where each convolution ∗ is a product of spectra.
        spectrum = rfft(through) * rfft(self.sol_air) - rfft(inner) * rfft(inside - inside[0])
        loss = dynamic.u_value * inside[0] - irfft(spectrum, len(inside))
        surface = inside - dynamic.steady.stack.inside_film * loss
        return HeatFlow(self.sol_air, loss, dynamic.u_value * (inside - self.sol_air), surface)


def inside_day(temperature: float, setback: Setback | None) -> tuple[float, ...]:
    """Return the inside air at 1 to 24 o'clock. A change takes the hour that follows its time."""
    day = np.full(24, temperature, dtype=float)
    if setback:
        day[(setback.start + np.arange(setback.hours)) % 24] = setback.temperature
    return tuple(day.tolist())


def angles_of(dynamic: DynamicAssembly, facing: Facing, latitude: float) -> tuple[float, float]:
    """Return the slope and the azimuth, with the defaults filled in."""
    assembly = dynamic.steady.stack.assembly
    usual = 90.0 if assembly.kind == "wall" else 0.0
    slope = usual if assembly.slope is None else assembly.slope
    if facing.slope is not None:
        slope = facing.slope
    elif assembly.kind == "floor":
        slope = 180 - slope
    equator = 180.0 if latitude >= 0 else 0.0
    return slope, equator if facing.azimuth is None else facing.azimuth


def radiation_gains(dynamic: DynamicAssembly, facing: Facing) -> tuple[float, float]:
    """Return the rise in sol-air temperature for each W/m² of sun, and its fall for each W/m² that the sky lacks."""
    stack = dynamic.steady.stack
    assembly, films = stack.assembly, stack.assembly.films
    if not assembly.meets_open_air:
        return 0.0, 0.0
    # The film in the open: behind ventilated cladding, the assembly's own outer film is that of still air.
    film = films.outside if films and films.outside is not None else stack.standard.outdoor(assembly)
    return film * facing.absorptance, film * assembly.outside_emittance


def exposure_notices(dynamic: DynamicAssembly, sun: bool) -> tuple[Notice, ...]:
    stack = dynamic.steady.stack
    if not stack.assembly.meets_open_air:
        message = (
            "This assembly does not face outdoor air, but is taken as if it did, without sun. The ground or "
            "another space is milder than that, so the heat flow is overstated."
        )
        return (Notice("not_outdoors", message),)
    if sun and stack.vented is not None:
        message = (
            "The ventilated space is taken to be at the sol-air temperature of what covers it. Its air carries "
            "some of the sun's heat away, so the true figures lie between these and those without sun."
        )
        return (Notice("ventilated_cladding", message),)
    return ()


class Year:
    """A year's weather, with what all assemblies in it share worked out once."""

    def __init__(self, weather: Weather) -> None:
        self.weather = weather
        # The assemblies of a run share their facings. Finding each one's sun once spares a fifth of its time.
        self._in_the_sun = lru_cache(maxsize=64)(self._sol_air)

    def heat_flow(self, dynamic: DynamicAssembly, facing: Facing | None, inside: Hours) -> HeatFlow:
        """Without a `facing` there is neither sun nor sky, and the outdoor air acts alone."""
        if facing is None:
            return Outside(self.weather.temperature).heat_flow(dynamic, inside)
        angles = angles_of(dynamic, facing, self.weather.latitude)
        outside = self._in_the_sun(*angles, facing.ground_reflectance, *radiation_gains(dynamic, facing))
        return outside.heat_flow(dynamic, inside)

    @cached_property
    def sky(self) -> Sky:
        return sky_of(self.weather)

    @cached_property
    def sky_deficit(self) -> Hours:
        """How much less the sky radiates than surroundings at air temperature would [W/m²]."""
        weather = self.weather
        black = units.STEFAN_BOLTZMANN * (weather.temperature + units.KELVIN) ** 4
        if weather.infrared is not None:
            return black - weather.infrared
        humidity = _USUAL_HUMIDITY if weather.relative_humidity is None else weather.relative_humidity
        tenths = 10 * (_USUAL_COVER if weather.sky_cover is None else weather.sky_cover)
        dew = dew_point(
            np.maximum(humidity, 0.01) * saturation_pressure(weather.temperature, ice=False), ice=False
        )
        # Clark and Allen (1978), with Walton's (1983) factor for cloud.
        clear = 0.787 + 0.764 * np.log((dew + units.KELVIN) / 273)
        return black * np.maximum(1 - clear * np.polyval([0.00028, -0.0035, 0.0224, 1], tenths), 0)

    @cached_property
    def sky_notices(self) -> tuple[Notice, ...]:
        weather, found = self.weather, []
        if weather.infrared is None and (weather.relative_humidity is None or weather.sky_cover is None):
            message = (
                "The weather gives neither the sky's radiation nor all that is needed to estimate it. Where they "
                "are missing, the sky is taken as half clouded and the air at 70 % humidity."
            )
            found.append(Notice("sky_estimated", message))
        parts, total = self.sky.irradiance(0, 0).sum(), self.sky.global_horizontal.sum()
        if abs(parts - total) > 0.1 * total > 0:
            message = sentence(
                "The weather's beam and diffuse radiation, which are used here, add up to {percent:.0f} % "
                "of its global radiation. Its sun, or its time zone, is in doubt.",
                percent=100 * parts / total,
            )
            found.append(Notice("sun_inconsistent", message))
        return tuple(found)

    def _sol_air(self, slope: float, azimuth: float, ground: float, by_sun: float, by_sky: float) -> Outside:
        means = self.sky.irradiance(slope, azimuth, ground)
        sun = (means + np.roll(means, -1)) / 2  # radiation is each hour's mean, but temperature is at its end
        sky_view = (1 + np.cos(np.radians(slope))) / 2
        return Outside(self.weather.temperature + by_sun * sun - by_sky * sky_view * self.sky_deficit)


# Each edit of thermal mass asks for the same weather. Not following its sun and sky again spares a third of the edit.
year_in = lru_cache(maxsize=4)(Year)
