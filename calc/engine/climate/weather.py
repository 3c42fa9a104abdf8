"""A year of hourly weather."""

import io
from dataclasses import dataclass, fields
from typing import Any, Self

import numpy as np

from calc.engine.climate.months import month_days
from calc.engine.core.arrays import Hours, Indices


@dataclass(frozen=True, kw_only=True, eq=False)
class Weather:
    """8760 or 8784 hours from 1 January. Entry 0 is the hour that ends at 01:00, local standard time.

    No array has a gap. A quantity that the source lacks is None as a whole. Radiation is the hour's mean.
    """

    latitude: float  # degrees north
    longitude: float  # degrees east
    utc_offset_h: float
    temperature: Hours  # °C
    relative_humidity: Hours | None = None  # 0 to 1, over water
    global_horizontal: Hours | None = None  # W/m²
    direct_normal: Hours | None = None  # W/m²
    diffuse_horizontal: Hours | None = None  # W/m²
    infrared: Hours | None = None  # W/m², from the sky on a horizontal surface
    sky_cover: Hours | None = None  # 0 to 1, opaque cloud
    wind_speed: Hours | None = None  # m/s

    @property
    def hours(self) -> int:
        return len(self.temperature)

    @property
    def has_sun(self) -> bool:
        """Whether it has the global radiation, or both of its parts."""
        has_parts = self.direct_normal is not None and self.diffuse_horizontal is not None
        return has_parts or self.global_horizontal is not None

    @property
    def month(self) -> Indices:
        """The month of each hour, 0 for January."""
        return np.repeat(np.arange(12), 24 * np.array(month_days(self.hours // 24)))

    def monthly_mean(self, hourly: Hours) -> Hours:
        month = self.month
        return np.bincount(month, hourly) / np.bincount(month)

    def to_bytes(self) -> bytes:
        """Pack the year without loss, in about 100 kB: a NumPy `.npz` archive with one member per field."""
        members: dict[str, Any] = {field.name: getattr(self, field.name) for field in fields(self)}
        packed = io.BytesIO()
        np.savez_compressed(packed, **{name: value for name, value in members.items() if value is not None})
        return packed.getvalue()

    @classmethod
    def from_bytes(cls, packed: bytes | memoryview) -> Self:
        with np.load(io.BytesIO(packed)) as members:
            return cls(**{name: value if value.ndim else value.item() for name, value in members.items()})
