"""Where the sun stands, and what falls on a sloping surface. Angles are in degrees."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Self

import numpy as np

from calc.engine.core.arrays import Hours
from calc.engine.core.tables import read_table

DATA = Path(__file__).parent / "data"
_SOLAR_CONSTANT = 1366.1  # W/m², as in pvlib. Today's 1361 is 0.4 % lower, but the sky models are older
_PEREZ = np.array([list(row.values()) for row in read_table(DATA / "perez.csv")], dtype=float)
# A weather year has no date of its own. These are 1 January 2022 and 2024, in days from the epoch J2000.
_NEW_YEAR = {8760: 8035.5, 8784: 8765.5}
_HALF_HOUR = np.pi / 24
_LOW_SUN = 0.065  # the cosine of the zenith angle below which a beam cannot be told from the total


@dataclass(frozen=True, eq=False)
class SunPath:
    """The unit vector towards the sun, hour by hour."""

    east: Hours
    north: Hours
    up: Hours
    extraterrestrial: Hours  # W/m², normal to the beam
    risen: Hours  # the share of the hour for which the sun is up

    @classmethod
    def of_year(cls, latitude: float, longitude: float, utc_offset_h: float, hours: int = 8760) -> Self:
        """Place the sun at the middle of the sunlit part of each hour of local standard time."""
        universal = np.arange(hours) + 0.5 - utc_offset_h
        declination, equation_of_time, normal = _orbit(_NEW_YEAR[hours] + universal / 24)
        angle = (np.radians(15 * universal + longitude) + equation_of_time) % (2 * np.pi) - np.pi
        sunset = np.arccos(np.clip(-np.tan(np.radians(latitude)) * np.tan(declination), -1, 1))
        sunset[sunset == np.pi] = np.inf  # the midnight sun
        start, end = (np.clip(angle + side * _HALF_HOUR, -sunset, sunset) for side in (-1, 1))
        middle = np.where(end > start, (start + end) / 2, angle)
        return cls(*_direction(latitude, declination, middle), normal, (end - start) / (2 * _HALF_HOUR))

    @classmethod
    def of_day(cls, latitude: float, day: int) -> Self:
        """Place the sun at 1 to 24 o'clock, solar time, on a day of the year counted from 1."""
        declination, _, normal = _orbit(np.full(24, _NEW_YEAR[8760] + day - 0.5))
        east, north, up = _direction(latitude, declination, np.radians(15.0 * (np.arange(1, 25) - 12)))
        return cls(east, north, up, normal, (up > 0).astype(float))


def _orbit(days: Hours) -> tuple[Hours, Hours, Hours]:
    """Return declination and equation of time [rad], and the irradiance outside the air [W/m²].

    These are the low-precision formulas of the Astronomical Almanac, good to about 0.01°.
    """
    mean_longitude = np.radians(280.460 + 0.9856474 * days)
    anomaly = np.radians(357.528 + 0.9856003 * days)
    longitude = mean_longitude + np.radians(1.915 * np.sin(anomaly) + 0.020 * np.sin(2 * anomaly))
    obliquity = np.radians(23.439 - 4e-7 * days)
    ascension = np.arctan2(np.cos(obliquity) * np.sin(longitude), np.cos(longitude))
    distance = 1.00014 - 0.01671 * np.cos(anomaly) - 0.00014 * np.cos(2 * anomaly)
    declination = np.arcsin(np.sin(obliquity) * np.sin(longitude))
    return declination, mean_longitude - ascension, _SOLAR_CONSTANT / distance**2


def _direction(latitude: float, declination: Hours, hour_angle: Hours) -> tuple[Hours, Hours, Hours]:
    sine, cosine = np.sin(np.radians(latitude)), np.cos(np.radians(latitude))
    polar, meridian = np.sin(declination), np.cos(declination) * np.cos(hour_angle)
    east = -np.cos(declination) * np.sin(hour_angle)
    return east, cosine * polar - sine * meridian, sine * polar + cosine * meridian


@dataclass(frozen=True, eq=False)
class Sky:
    """The sun and its light [W/m²], hour by hour."""

    path: SunPath
    global_horizontal: Hours
    direct_normal: Hours
    diffuse_horizontal: Hours

    @classmethod
    def from_total(cls, path: SunPath, total: Hours) -> Self:
        """Split global radiation into beam and diffuse (Erbs, Klein and Duffie 1982)."""
        height = np.maximum(path.up, _LOW_SUN)
        clearness = total / (path.extraterrestrial * height * np.maximum(path.risen, 0.01))
        cloudy = np.polyval([12.336, -16.638, 4.388, -0.1604, 0.9511], clearness)
        share = np.select(
            [path.up < _LOW_SUN, clearness <= 0.22, clearness <= 0.8],
            [1.0, 1 - 0.09 * clearness, cloudy],
            0.165,
        )
        return cls(path, total, (1 - share) * total / height, share * total)

    @classmethod
    def clear(cls, path: SunPath) -> Self:
        """Return a cloudless sky (Haurwitz 1945)."""
        height = np.maximum(path.up, 1e-6)
        return cls.from_total(path, 1098 * height * np.exp(-0.059 / height))

    def irradiance(self, slope: float, azimuth: float, ground_reflectance: float = 0.2) -> Hours:
        """Return beam, sky and ground light [W/m²] on an unshaded surface, by the Perez (1990) sky.

        `slope` is 0 facing up and 90 for a wall. `azimuth` runs clockwise from north.
        """
        path, tilt, facing = self.path, np.radians(slope), np.radians(azimuth)
        sideways = np.sin(facing) * path.east + np.cos(facing) * path.north
        incidence = np.maximum(np.sin(tilt) * sideways + np.cos(tilt) * path.up, 0)
        dome, disc, horizon = self._diffuse_parts
        sky = np.maximum(dome * ((1 + np.cos(tilt)) / 2) + disc * incidence + horizon * np.sin(tilt), 0)
        ground = self.global_horizontal * (ground_reflectance * (1 - np.cos(tilt)) / 2)
        return self.direct_normal * incidence + sky + ground

    @cached_property  # this takes fifteen times as long as the rest of `irradiance`, and every surface shares it
    def _diffuse_parts(self) -> tuple[Hours, Hours, Hours]:
        """The even dome, the disc round the sun and the band at the horizon. Twilight is all dome."""
        path, diffuse = self.path, self.diffuse_horizontal
        zenith = np.arccos(np.clip(path.up, 0, 1))
        # Kasten and Young.
        air_mass = 1 / (np.cos(zenith) + 0.50572 * (96.07995 - np.degrees(zenith)) ** -1.6364)
        brightness = diffuse * air_mass / path.extraterrestrial
        clearness = 1 + self.direct_normal / np.maximum(diffuse, 1e-9) / (1 + 1.041 * zenith**3)
        sky_class = np.digitize(clearness, _PEREZ[1:, 0])
        f11, f12, f13, f21, f22, f23 = np.where(path.up > 0, _PEREZ[sky_class, 1:].T, 0)
        disc = diffuse * np.maximum(f11 + f12 * brightness + f13 * zenith, 0)
        horizon = diffuse * (f21 + f22 * brightness + f23 * zenith)
        return diffuse - disc, disc / np.maximum(path.up, np.cos(np.radians(85))), horizon
