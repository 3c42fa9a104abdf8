"""The sun and its light in a year of weather."""

import numpy as np

from calc.engine.climate.weather import Weather
from calc.engine.core.errors import InputError
from calc.engine.physics.sun import Sky, SunPath


def check_sun(weather: Weather) -> None:
    if not weather.has_sun:
        message = "This climate has no solar radiation. Choose another, or leave the sun out."
        raise InputError("climate", "no_sun_data", message)


def sky_of(weather: Weather) -> Sky:
    check_sun(weather)
    path = SunPath.of_year(weather.latitude, weather.longitude, weather.utc_offset_h, weather.hours)
    total, direct, diffuse = weather.global_horizontal, weather.direct_normal, weather.diffuse_horizontal
    if direct is not None and diffuse is not None:
        total = direct * np.maximum(path.up, 0) + diffuse if total is None else total
        return Sky(path, total, direct * (path.up > 0), diffuse)
    assert total is not None  # `check_sun` has seen to it
    return Sky.from_total(path, total)
